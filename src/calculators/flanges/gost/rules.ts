import { type Operand, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { type FlangeShape, hubFactor, plateTerm } from "../flange-shape.ts";
import type { Flange, Joint } from "../joint.ts";
import type { Rules } from "../rules.ts";
import { sources } from "../wording/messages.ts";

/** The official text was not available, so the formulas before section 7 are cited without a clause. */
export const GOST = "ГОСТ 34233.4";

interface Compliance {
  readonly l0: Quantity;
  readonly F: Quantity;
  readonly Y: Quantity;
  readonly Z: Quantity;
  readonly lambda: Quantity;
}

export type GostJoint = Joint<Compliance>;
export type GostFlange = Flange<Compliance>;

export const factorY = (K: Operand) => term`(0.69 + 5.72 * ${K}^2 * lg(${K}) / (${K}^2 - 1)) / (${K} - 1)`;

function flangeCompliance(sheet: Sheet, { input, D, h, S0, K, T, hub, E20 }: FlangeShape) {
  const asme = sheet.clause(sources.asme, "parallel");
  const F = hubFactor(asme, input, input.factors?.betaF, "factorF", "β_F", hub.F);
  const V = hubFactor(asme, input, input.factors?.betaV, "factorV", "β_V", hub.V);
  const clause = sheet.clause(GOST, "parallel");
  const l0 = clause.step("shellLength", "l_0", "mm")`sqrt(${D} * ${S0})`;
  const U = clause.step("factorU", "β_U", "")`${plateTerm(K)} / (1.36 * (${K}^2 - 1) * (${K} - 1))`;
  const Y = clause.step("factorY", "β_Y", "")`${factorY(K)}`;
  const Z = clause.step("factorZ", "β_Z", "")`(${K}^2 + 1) / (${K}^2 - 1)`;
  const lambda = clause.step(
    "lambda",
    "λ",
    "",
  )`(${F} * ${h} + ${l0}) / (${T} * ${l0}) + ${V} * ${h}^3 / (${U} * ${l0} * ${S0}^2)`;
  const yf = clause.step("compliance", "y_f", "1/(N·mm)")`0.91 * ${V} / (${E20} * ${lambda} * ${S0}^2 * ${l0})`;
  return { l0, F, Y, Z, lambda, yf };
}

export const GOST_RULES: Rules<Compliance> = {
  cite: (sheet, clause, basis) =>
    sheet.clause(fill(sources.asInRd, { clause }), basis === "derived" ? basis : "parallel"),
  isGost: true,
  reactionDiameter(sheet, { gasket: { meanDiameter, width } }, { kind, b0 }) {
    const step = sheet.clause(GOST, "parallel").step("gasket.designDiameter", "D_G", "mm");
    return kind === "ring" ? step`${meanDiameter}` : step`${meanDiameter} + ${width} - ${b0}`;
  },
  flangeCompliance,
  ringGasketIsNeutral: true,
  stiffnessFloor: false,
  heating: (temperature) => term`${temperature} - 20`,
  heated: (compliance, modulus20, modulus) => term`${compliance} * (${modulus20} / ${modulus})`,
  growingLength: ({ H }) => H,
  sealedPressure: (pressure) => (pressure.value < 0 ? term`max(${pressure}, 0)` : pressure),
  momentShare: (_Bm, alphaM) => term`1 - ${alphaM}`,
};
