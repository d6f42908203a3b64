import { term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { chart, type FlangeShape } from "../flange-shape.ts";
import type { Flange, Joint } from "../joint.ts";
import type { Rules } from "../rules.ts";
import { refusals } from "../wording/refusals.ts";

interface Compliance {
  readonly omega: Quantity;
}

export type RdJoint = Joint<Compliance>;
export type RdFlange = Flange<Compliance>;

/** 3.6.2 and 3.6.3: how far the flange turns under a unit moment. */
function flangeCompliance(sheet: Sheet, { input: { factors }, D, h, Se, K, E20 }: FlangeShape) {
  const clause = sheet.clause("3.6.2", "example");
  const lambda = clause.step("lambda", "λ", "")`${h} / sqrt(${D} * ${Se})`;
  const j = clause.step("j", "j", "")`${h} / ${Se}`;
  const psi1 = chart(clause, factors?.psi1, "psi1", "ψ_1")`1.28 * lg(${K})`;
  const psi2 = chart(clause, factors?.psi2, "psi2", "ψ_2")`(${K} + 1) / (${K} - 1)`;
  const omega = chart(clause, factors?.omega, "omega", "ω")`1 / (1 + 0.9 * ${lambda} * (1 + ${psi1} * ${j}^2))`;
  const yf = sheet.clause("3.6.3", "example").step("compliance", "y_f", "1/(N·mm)")`
    (1 - ${omega} * (1 + 0.9 * ${lambda})) * ${psi2} / (${E20} * ${h}^3)`;
  if (factors?.omega && yf.value <= 0) refuse(factors.omega.id, refusals.omegaTooLarge);
  return { omega, yf };
}

/** РД 26-15-88 with Amendment 1. */
export const AMENDED: Rules<Compliance> = {
  cite: (sheet, clause, basis) => sheet.clause(clause, basis),
  isGost: false,
  reactionDiameter: (_sheet, input) => input.gasket.meanDiameter,
  flangeCompliance,
  ringGasketIsNeutral: false,
  stiffnessFloor: true,
  heating: (temperature) => term`${temperature} - 20`,
  heated: (compliance, modulus20, modulus) => term`${compliance} * (${modulus20} / ${modulus})`,
  growingLength: ({ Lb, clamp }) => (clamp ? term`${Lb} - 2 * ${clamp.stop}` : Lb),
  sealedPressure: (pressure) => (pressure.value < 0 ? term`abs(${pressure})` : pressure),
  momentShare: (Bm) => term`abs(${Bm})`,
};

/** The text of 1988 counts heat from 0 °C and has the moduli upside down. Its worked example does the same. */
export const ORIGINAL: Rules<Compliance> = {
  ...AMENDED,
  ringGasketIsNeutral: true,
  stiffnessFloor: false,
  heating: (temperature) => temperature,
  heated: (compliance, modulus20, modulus) => term`${compliance} * (${modulus} / ${modulus20})`,
};
