import { type Operand, sum, term } from "../../sheet/formula.ts";
import type { Quantity } from "../../sheet/quantity.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { bothSides } from "./bolts.ts";
import type { Flange, Joint, Metals } from "./joint.ts";
import type { Metal } from "./steel.ts";
import { headings, remarks } from "./wording/messages.ts";

export interface Stiffness {
  readonly eta: Quantity;
  readonly alpha: Quantity;
  readonly Bm: Quantity;
  readonly alphaM: Quantity;
}

export function heated({ rules }: Joint, compliance: Operand, cold: Metal, hot: Metal | undefined): Operand {
  return hot && hot !== cold ? rules.heated(compliance, cold.get("modulus"), hot.get("modulus")) : compliance;
}

/** The compliance of the whole joint along the bolts, with the moduli of `metals`. */
export function axialCompliance(joint: Joint, metals: Metals): Operand {
  const { input, cold, gasket, bolts, flanges, cover } = joint;
  const side = ({ name, compliance: { yf }, arms: { b, ring } }: Flange) => {
    const [from, to] = [cold.flanges[name], metals.flanges[name]];
    return sum([
      heated(joint, term`${yf} * ${b}^2`, from.body, to.body),
      ring && from.ring && heated(joint, term`${ring.yk} * ${ring.a}^2`, from.ring, to.ring),
    ]);
  };
  return sum([
    gasket.yg,
    heated(joint, bolts.yb, cold.bolts, metals.bolts),
    bothSides(input, flanges, side),
    cover && cold.cover && heated(joint, term`${cover.yc} * ${cover.bc}^2`, cold.cover, metals.cover),
  ]);
}

/** 4.1 and 4.2: how the joint shares an axial load and a moment between the bolts and the gasket. */
export function jointStiffness(sheet: Sheet, joint: Joint): Stiffness {
  const { rules, gasket, bolts, flanges } = joint;
  const { yg, Dg } = gasket;
  sheet.section(headings.stiffness);
  const eta = rules
    .cite(sheet, "4.1", "example")
    .step("joint.compliance", "η", "mm/N")`${axialCompliance(joint, joint.cold)}`;
  const alpha = stiffnessFactor(sheet, joint, eta);

  // Here a cover counts as a second copy of the flange.
  const pair = (of: (flange: Flange) => Operand) =>
    flanges.length === 2 ? sum(flanges.map(of)) : term`2 * ${sum(flanges.map(of))}`;
  const hasRing = flanges.some(({ arms }) => arms.ring);
  const clause = rules.cite(sheet, "4.2", joint.cover ? "derived" : hasRing ? "parallel" : "example");
  const G = clause.step("joint.gasketTerm", "G", "mm/N")`${yg} * (${bolts.Db} / ${Dg})^2`;
  const opening = pair(({ arms: { ym, b, e } }) => term`${ym} * ${b} * ${e} * (1 - ${e} / ${Dg})`);
  const yielding = pair(({ arms: { ym, b, ring } }) =>
    sum([term`${ym} * ${b}^2`, ring && term`${ring.ykm} * ${ring.a}^2`]),
  );
  const Bm = clause.step("joint.momentShare", "B_M", "")`(${opening} - ${G}) / (${bolts.yb} + ${G} + ${yielding})`;
  const alphaM = clause.step("joint.momentFactor", "α_M", "")`1 + ${Bm}`;
  return { eta, alpha, Bm, alphaM };
}

function stiffnessFactor(sheet: Sheet, { input, rules, gasket, flanges, cover }: Joint, eta: Quantity): Quantity {
  const loose = flanges.some(({ arms }) => arms.ring);
  if (loose || (gasket.kind === "ring" && rules.ringGasketIsNeutral)) {
    const source = loose ? remarks.looseFlange : remarks.ringGasket;
    return rules.cite(sheet, "4.1", "source").given("joint.stiffnessFactor", "α", 1, "", { source });
  }
  const turning = sum([
    bothSides(input, flanges, ({ compliance: { yf }, arms: { b, e } }) => term`${yf} * ${b} * ${e}`),
    cover && term`${cover.yc} * ${cover.bc}^2`,
  ]);
  const alpha = term`1 - (${gasket.yg} - ${turning}) / ${eta}`;
  const step = rules.cite(sheet, "4.1", cover ? "parallel" : "example").step("joint.stiffnessFactor", "α", "");
  return rules.stiffnessFloor ? step`max(${alpha}, 1)` : step`${alpha}`;
}
