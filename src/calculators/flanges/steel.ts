import { type Curve, interpolate } from "../../numerics/interpolate.ts";
import type { Basis, Quantity } from "../../sheet/quantity.ts";
import { refuse } from "../../sheet/refusal.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { fill, type Words } from "../../sheet/text.ts";
import { type SteelInput, steelTable } from "./material-schema.ts";
import type { SteelClass, SteelRow } from "./tables/steel-row.ts";
import { remarks, sources, warnings } from "./wording/messages.ts";
import { PROPERTIES, type Property, propertySymbol, type SteelPart } from "./wording/properties.ts";
import { refusals } from "./wording/refusals.ts";

type Column = "modulus" | "expansion" | "allowable" | "yield" | "tensile";

const AT_20 = {
  modulus: "modulus20",
  allowable: "allowable20",
  yield: "yield20",
  tensile: "tensile20",
  expansion: "expansion",
} as const;

/** What one part is made of. */
export interface Steel {
  readonly part: SteelPart;
  /** The field that it came from, for refusals. */
  readonly field: string;
  readonly typed: SteelInput;
  readonly row: SteelRow | undefined;
  readonly allowableColumn: "allowable" | "allowableGost";
}

export function steelOf(part: SteelPart, field: string, typed: SteelInput, thickness = 0, isGost = false): Steel {
  const row = steelTable(part).find(
    ({ grades, maxThickness = Infinity }) => thickness <= maxThickness && grades.includes(typed.grade ?? ""),
  );
  return { part, field, typed, row, allowableColumn: isGost && row?.allowableGost ? "allowableGost" : "allowable" };
}

export function classOf({ typed, row, field }: Steel): SteelClass {
  return typed.class ?? row?.class ?? refuse(`${field}.class`, refusals.classRequired);
}

export function missingProperty({ field }: Steel, property: Property): never {
  return refuse(`${field}.${property}`, fill(refusals.propertyRequired, { name: PROPERTIES[property].label }));
}

function citationOf({ part, row, allowableColumn }: Steel, column: Column, at: number): readonly [Words, Basis] {
  if (part === "bolts") {
    if (column === "modulus" || (column === "allowable" && allowableColumn === "allowableGost"))
      return ["ГОСТ 34233.4", "parallel"];
    return [column === "allowable" ? sources.table3 : sources.table8, "source"];
  }
  const isInExample = column === "yield" && row?.grades.includes("20К") && (at === 20 || at === 200);
  if (isInExample) return [sources.annex4, "example"];
  const recalled = column === "yield" || (column === "tensile" && row?.grades.includes("08Х18Н10Т"));
  return recalled ? ["ГОСТ 14249", "recalled"] : ["ГОСТ 34233.1", "parallel"];
}

const names = new Map<string, Map<Property, { id: string; symbol: string }>>();

function nameOf(part: SteelPart, property: Property) {
  const ofPart = names.get(part) ?? new Map();
  if (!ofPart.has(property)) {
    const owner = part === "flange" ? "" : `${part}.`;
    names.set(
      part,
      ofPart.set(property, { id: `${owner}material.${property}`, symbol: propertySymbol(property, part) }),
    );
  }
  return ofPart.get(property) as { id: string; symbol: string };
}

/** A steel at one temperature. A tabulated property goes on the sheet when it is first needed. */
export class Metal {
  readonly steel: Steel;
  /** None at assembly and in the test, which are at 20 °C. */
  readonly temperature: Quantity | undefined;
  private readonly sheet: Sheet;
  private readonly known: Record<Column, Quantity | undefined>;

  constructor(sheet: Sheet, steel: Steel, temperature?: Quantity) {
    this.sheet = sheet;
    this.steel = steel;
    this.temperature = temperature;
    this.known = {
      modulus: undefined,
      expansion: undefined,
      allowable: undefined,
      yield: undefined,
      tensile: undefined,
    };
  }

  get(column: Column): Quantity {
    const found = this.known[column] ?? this.steel.typed[this.propertyOf(column)] ?? this.lookUp(column);
    this.known[column] = found;
    return found;
  }

  has(column: Column): boolean {
    return (this.steel.typed[this.propertyOf(column)] ?? this.curveOf(column)) !== undefined;
  }

  /** Keeps the properties together in the note. */
  list(...columns: Column[]): this {
    for (const column of columns) if (this.has(column)) this.get(column);
    return this;
  }

  private propertyOf(column: Column): Property {
    return this.temperature ? column : AT_20[column];
  }

  private curveOf(column: Column): Curve | undefined {
    return this.steel.row?.[column === "allowable" ? this.steel.allowableColumn : column];
  }

  private lookUp(column: Column): Quantity {
    const { steel, sheet } = this;
    const property = this.propertyOf(column);
    const curve = this.curveOf(column) ?? missingProperty(steel, property);
    const grade = steel.typed.grade ?? "";
    const at = this.temperature?.value ?? 20;
    const last = curve.x[curve.x.length - 1] ?? 0;
    if (at > last + 1e-9) {
      if (column === "allowable") refuse(steel.field, fill(refusals.tooHot, { grade, last, at }));
      sheet.warn("property-held", fill(warnings.propertyHeld, { name: PROPERTIES[property].label, grade, last, at }));
    }
    const { id, symbol } = nameOf(steel.part, property);
    const [clause, basis] = citationOf(steel, column, at);
    return sheet
      .clause(clause, basis)
      .given(id, symbol, interpolate(curve, at), column === "expansion" ? "1/°C" : "MPa", {
        source: fill(remarks.gradeAt, { grade, at }),
      });
  }
}
