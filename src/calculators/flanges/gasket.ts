import type { Quantity } from "../../sheet/quantity.ts";
import { refuse } from "../../sheet/refusal.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { fill } from "../../sheet/text.ts";
import type { Rules } from "./rules.ts";
import type { JointInput } from "./schema.ts";
import { GASKETS, type GasketKind, type GasketProperty, type GasketRow } from "./tables/gaskets.ts";
import { remarks, sources, warnings } from "./wording/messages.ts";
import { GASKET_PROPERTIES } from "./wording/properties.ts";
import { refusals } from "./wording/refusals.ts";

/** One ring of gasket material. */
export interface Belt {
  readonly Dg: Quantity;
  readonly bg: Quantity;
  readonly b0: Quantity;
  readonly yg: Quantity;
}

export interface Gasket extends Belt {
  readonly kind: GasketKind;
  readonly m: Quantity;
  readonly qs: Quantity;
  /** Soft gaskets only. */
  readonly allowable: Quantity | undefined;
  /** Contacting flanges only. */
  readonly outer: Belt | undefined;
}

type MaterialInput = JointInput["gasket"]["material"];

export function gasketRow({ grade }: MaterialInput): GasketRow | undefined {
  return grade === undefined ? undefined : GASKETS[grade];
}

export function gasketKind(material: MaterialInput): GasketKind {
  return material.kind ?? gasketRow(material)?.kind ?? refuse("gasket.material.kind", refusals.gasketKindRequired);
}

const BELTS = {
  gasket: { b0: ["gasket.effectiveWidth", "b_0"], Eg: ["gasket.modulus", "E_g"], yg: ["gasket.compliance", "y_g"] },
  contact: {
    b0: ["contact.effectiveWidth", "b_02"],
    Eg: ["contact.modulus", "E_g2"],
    yg: ["contact.compliance", "y_g2"],
  },
} as const;

/** 3.1 to 3.3 and 12.3.2. `graphiteModulus` is the outcome of Annex 6, which depends on the load. */
export function describeGasket(sheet: Sheet, input: JointInput, rules: Rules, graphiteModulus?: number): Gasket {
  const { gasket, contact } = input;
  const row = gasketRow(gasket.material);
  const kind = gasketKind(gasket.material);
  if (row?.maxThickness && gasket.thickness.value > row.maxThickness) {
    sheet.warn("gasket-too-thick", fill(warnings.gasketTooThick, { limit: row.maxThickness }));
  }

  function property(name: GasketProperty): Quantity {
    const { symbol, unit, label } = GASKET_PROPERTIES[name];
    const field = `gasket.material.${name}`;
    const typed = gasket.material[name];
    if (typed) return typed;
    const value = row?.[name] ?? refuse(field, fill(refusals.propertyRequired, { name: label }));
    const table = row?.rule === "graphite" ? sources.annex6 : sources.table4;
    return rules
      .cite(sheet, table, row?.parallel?.includes(name) ? "parallel" : "source")
      .given(field, symbol, value, unit, { source: row?.name });
  }

  const m = property("factor");
  const qs = property("seatingStress");
  const soft = kind === "soft";
  const allowable = soft ? property("allowableStress") : undefined;
  const Kg = soft ? property("compressionFactor") : undefined;
  const E0 = soft && graphiteModulus === undefined ? property("modulus") : undefined;

  function effectiveWidth([id, symbol]: readonly [string, string], bg: Quantity): Quantity {
    const clause = rules.cite(sheet, "3.1", "source");
    if (kind === "ring") return clause.step(id, symbol, "mm")`${bg} / 4`;
    if (bg.value <= 15) return clause.step(id, symbol, "mm")`${bg}`;
    return clause.step(id, symbol, "mm", { empirical: true })`3.8 * sqrt(${bg})`;
  }

  function modulus([id, symbol]: readonly [string, string], bg: Quantity, hg: Quantity): Quantity {
    if (!E0) {
      const annex = sheet.clause(sources.annex6, "derived");
      return annex.computed(id, symbol, graphiteModulus ?? Number.NaN, "MPa", { source: remarks.graphiteIteration });
    }
    const step = rules.cite(sheet, sources.table4, "source").step(id, symbol, "MPa");
    return row?.rule === "rubber" && !E0.isInput ? step`${E0} * (1 + ${bg} / (2 * ${hg}))` : step`${E0}`;
  }

  function compliance(name: keyof typeof BELTS, Dg: Quantity, bg: Quantity, hg: Quantity): Quantity {
    const [id, symbol] = BELTS[name].yg;
    const clause = name === "gasket" ? rules.cite(sheet, "3.3", "example") : sheet.clause("12.3.2", "source");
    if (!Kg) return clause.given(id, symbol, 0, "mm/N", { source: remarks.rigidGasket });
    const Eg = modulus(BELTS[name].Eg, bg, hg);
    return clause.step(id, symbol, "mm/N")`${hg} * ${Kg} / (${Eg} * pi * ${Dg} * ${bg})`;
  }

  const bg = gasket.width;
  const b0 = effectiveWidth(BELTS.gasket.b0, bg);
  const Dg = rules.reactionDiameter(sheet, input, { kind, b0 });
  const yg = compliance("gasket", Dg, bg, gasket.thickness);
  const outer = contact && {
    Dg: contact.meanDiameter,
    bg: contact.width,
    b0: effectiveWidth(BELTS.contact.b0, contact.width),
    yg: compliance("contact", contact.meanDiameter, contact.width, contact.thickness ?? gasket.thickness),
  };
  return { kind, m, qs, allowable, Dg, bg, b0, yg, outer };
}
