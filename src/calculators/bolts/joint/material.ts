import { propertyClass } from "../../../catalog/fasteners.ts";
import { fold } from "../../../input/letters.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { Objections, refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import type { JointInput } from "./schema/fields.ts";
import { GRADES, type Grade } from "./tables.ts";
import { sources, warnings } from "./wording/messages.ts";
import { refusals } from "./wording/refusals.ts";

export interface Material {
  readonly yieldStrength: Quantity;
  readonly tensileStrength: Quantity;
  /** At 20 °C, and at the working temperature. */
  readonly E20: Quantity;
  readonly E: Quantity;
  readonly type: Grade["type"];
  /** Its property class, or its row of Table 2.10. */
  readonly className: string | undefined;
  readonly grade: Grade | undefined;
}

const WORDS_BEFORE =
  /^(?:property\s*class|class|класс(?:\s*прочности)?|кл\.?(?:\s*пр\.?)?|steel|сталь|ст\.?(?=\s*\d\d))\s*/i;

/** 1.3 and 1.4: what the temperature asks for. */
function checkTemperature(sheet: Sheet, { material, temperature }: JointInput["bolts"]): void {
  const objections = new Objections();
  if (temperature.value > 150 && !(material.yieldStrength && material.tensileStrength)) {
    objections.add("bolts.material.yieldStrength", fill(refusals.hotStrengths, { temperature }));
  }
  for (const name of temperature.value >= 350 ? (["creepLimit", "ruptureStrength"] as const) : []) {
    if (!material[name]) objections.add(`bolts.material.${name}`, refusals.creepRequired);
  }
  objections.refuseIfAny();
  if (temperature.value < -55) sheet.warn("cold-brittleness", warnings.cold);
}

export function describeMaterial(sheet: Sheet, { bolts }: JointInput, diameter: number): Material {
  const { material } = bolts;
  const name = (material.grade ?? "").replace(WORDS_BEFORE, "").replace(",", ".");
  const row = propertyClass(name, diameter);
  const grade = row ? undefined : GRADES.find((known) => fold(known.name) === fold(name));
  if (row && diameter > row.upTo) {
    if (row.name === "9.8") refuse("bolts.material", refusals.class98);
    sheet.warn("out-of-range", fill(warnings.classBeyondRange, { name, upTo: row.upTo }));
  }
  checkTemperature(sheet, bolts);

  const strength = (field: "yieldStrength" | "tensileStrength", symbol: string) => {
    const given = material[field];
    if (given) return given;
    if (!row) return refuse(`bolts.material.${field}`, refusals.strengthsRequired);
    const source = fill(sources.propertyClass, { name });
    return sheet.clause("ISO 898-1", "parallel").given(`material.${field}`, symbol, row[field], "MPa", { source });
  };
  const [yieldStrength, tensileStrength] = [strength("yieldStrength", "σ_y"), strength("tensileStrength", "σ_u")];
  if (yieldStrength.value > tensileStrength.value) {
    refuse("bolts.material.yieldStrength", fill(refusals.yieldAboveTensile, { yieldStrength, tensileStrength }));
  }
  const E20 = material.elasticModulus;
  const type = material.type ?? row?.type ?? grade?.type ?? "alloy";
  return { yieldStrength, tensileStrength, E20, E: material.hotModulus ?? E20, type, className: row?.name, grade };
}

/** Table 2.7, at its safe end. The strengths of a class are already those of the threaded part. */
export function threadStrengthRatio(
  sheet: Sheet,
  input: JointInput,
  { className, tensileStrength }: Material,
): Quantity {
  const { value } = tensileStrength;
  const ratio = className || value < 700 ? 1 : value <= 1200 ? 1.2 : 0.9;
  const source = className ? sources.classIsThreaded : sources.safeEnd;
  return (
    input.bolts.material.threadStrengthRatio ??
    sheet.clause(sources.table("2.7"), "source").given("material.threadStrengthRatio", "k_t", ratio, "", { source })
  );
}
