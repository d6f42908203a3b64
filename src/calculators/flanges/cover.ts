import type { Quantity } from "../../sheet/quantity.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { rimThickness } from "./bolts.ts";
import { plateTerm } from "./flange-shape.ts";
import type { Rules } from "./rules.ts";
import type { FlangeInput, JointInput } from "./schema.ts";

type CoverInput = NonNullable<JointInput["cover"]>;

/** 3.8 for a flat cover; 3.6.2 and 3.6.3 for a spherical one. That δ is the rim follows from plate theory. */
export function coverCompliance(
  sheet: Sheet,
  cover: CoverInput,
  flange: FlangeInput,
  rules: Rules,
  Dg: Quantity,
  E20: Quantity,
): Quantity {
  const { thickness: hc, radius: Rc } = cover;
  const delta = rimThickness(cover);
  const Dc = flange.ring?.outerDiameter ?? flange.outerDiameter;
  const clause = rules.cite(sheet, Rc ? "3.6.3" : "3.8", "parallel");
  const K = clause.step("cover.diameterRatio", "K_c", "")`${Dc} / ${Rc ? flange.innerDiameter : Dg}`;
  const compliance = clause.step("cover.compliance", "y_c", "1/(N·mm)");
  if (!Rc) {
    const X = clause.step("cover.plateFactor", "X_c", "")`
      0.67 * ${plateTerm(K)} / ((${K} - 1) * (${K}^2 - 1 + (1.857 * ${K}^2 + 1) * (${hc} / ${delta})^3))`;
    return compliance`${X} / (${E20} * ${delta}^3)`;
  }
  const lambda = clause.step("cover.lambda", "λ_1", "")`${delta} / ${flange.innerDiameter} * sqrt(${Rc} / ${hc})`;
  const omega = clause.step("cover.omega", "ω_1", "")`
    1 / (1 + 1.285 * ${lambda} + 1.63 * ${lambda} * (${delta} / ${hc})^2 * lg(${K}))`;
  return compliance`(1 - ${omega} * (1 + 1.285 * ${lambda})) * (${K} + 1) / ((${K} - 1) * ${E20} * ${delta}^3)`;
}
