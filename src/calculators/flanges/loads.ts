import { type Operand, sum, term } from "../../sheet/formula.ts";
import type { Quantity } from "../../sheet/quantity.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { fill } from "../../sheet/text.ts";
import { bothSides, rimThickness } from "./bolts.ts";
import type { Condition } from "./conditions.ts";
import type { Joint } from "./joint.ts";
import type { Metal } from "./steel.ts";
import { axialCompliance, type Stiffness } from "./stiffness.ts";
import { remarks, warnings } from "./wording/messages.ts";

/** What one condition pulls the joint apart with. */
export interface Forces {
  readonly condition: Condition;
  readonly Qp: Quantity;
  readonly QM: Quantity;
  readonly Q: Quantity;
  readonly Rg: Quantity;
}

export interface Loading {
  readonly forces: Forces;
  /** None where the thermal load is left out. */
  readonly Qt: Quantity | undefined;
  /** The tightening load that keeps the joint tight in this condition. */
  readonly P1: Quantity;
}

/** 5.1, 5.2 and 1.6. */
export function forcesOf(outer: Sheet, { rules, gasket }: Joint, condition: Condition): Forces {
  const { p, F, M } = condition;
  const { Dg, b0, m } = gasket;
  const sheet = condition.on(outer);
  const Qp = rules.cite(sheet, "5.1", "example").step("load.pressure", "Q_p", "N")`0.785 * ${Dg}^2 * ${p}`;
  const external = rules.cite(sheet, "5.4", "example");
  const QM = external.step("load.moment", "Q_M", "N")`4 * abs(${M}) / ${Dg}`;
  const Q = external.step("load.total", "Q", "N")`${Qp} + ${F} + ${QM}`;
  const Rg = rules
    .cite(sheet, "5.2", "example")
    .step("gasket.reaction", "R_g", "N")`pi * ${Dg} * ${b0} * ${m} * ${rules.sealedPressure(p)}`;
  return { condition, Qp, QM, Q, Rg };
}

/** 5.3: how much more the clamped parts grow with heat than the bolts. */
export function thermalMismatch(sheet: Sheet, joint: Joint, { metals, spacers }: Condition): Quantity {
  const { input, rules, bolts, flanges } = joint;
  const growth = (metal: Metal, length: Operand) =>
    metal.temperature ? term`${metal.get("expansion")} * ${length} * ${rules.heating(metal.temperature)}` : 0;
  const parts = sum([
    bothSides(input, flanges, ({ name, shape: { input: part, h } }) => {
      const { body, ring } = metals.flanges[name];
      return sum([
        growth(body, sum([h, bolts.clamp && part.beadHeight])),
        ring && part.ring && growth(ring, part.ring.thickness),
      ]);
    }),
    metals.cover && input.cover && growth(metals.cover, rimThickness(input.cover)),
    ...spacers.map(({ metal, thickness }) => growth(metal, thickness)),
  ]);
  const clause = rules.cite(sheet, "5.3", input.cover || bolts.clamp ? "derived" : "example");
  return clause.step("load.thermalMismatch", "Δ", "mm")`${parts} - ${growth(metals.bolts, rules.growingLength(bolts))}`;
}

export function noThermalLoad(sheet: Sheet, { rules }: Joint): Quantity {
  return rules.cite(sheet, "5.3", "source").given("load.thermal", "Q_t", 0, "N", { source: remarks.testIsCold });
}

/** 5.1 to 5.4 for one condition. */
export function loadingOf(outer: Sheet, joint: Joint, stiffness: Stiffness, condition: Condition): Loading {
  const forces = forcesOf(outer, joint, condition);
  const sheet = condition.on(outer);
  const clause = joint.rules.cite(sheet, "5.3", "example");
  const compliance = condition.isTest ? stiffness.eta : axialCompliance(joint, condition.metals);
  const etaT = clause.step("joint.thermalCompliance", "η_t", "mm/N")`${compliance}`;
  if (condition.isTest) {
    noThermalLoad(sheet, joint);
    return tighten(outer, joint, stiffness, forces, undefined);
  }
  const Qt = clause.step("load.thermal", "Q_t", "N")`${thermalMismatch(sheet, joint, condition)} / ${etaT}`;
  return tighten(outer, joint, stiffness, forces, Qt);
}

/** 5.4. A thermal load counts only when it slackens the bolts. */
export function tighten(
  outer: Sheet,
  { rules }: Joint,
  { alpha, alphaM }: Stiffness,
  forces: Forces,
  Qt: Quantity | undefined,
): Loading {
  const { condition, Qp, QM, Rg } = forces;
  const opening = term`${alpha} * (${Qp} + ${condition.F}) + ${Rg} + abs(${alphaM}) * ${QM}`;
  const step = rules.cite(condition.on(outer), "5.4", "example").step("bolts.tightnessLoad", "P_b1", "N");
  return { forces, Qt, P1: Qt ? step`${opening} - min(${Qt}, 0)` : step`${opening}` };
}

/** 5.5: what the condition adds to the tightening load. */
export function loadIncrement(sheet: Sheet, { rules }: Joint, stiffness: Stiffness, { forces, Qt }: Loading): Quantity {
  const { alpha, Bm, alphaM } = stiffness;
  const { condition, Qp, QM } = forces;
  return rules.cite(sheet, "5.5", "example").step("bolts.loadIncrement", "ΔP_b", "N")`${sum([
    term`(1 - ${alpha}) * (${Qp} + ${condition.F})`,
    Qt,
    term`${rules.momentShare(Bm, alphaM)} * ${QM}`,
  ])}`;
}

/** α gives the pressure on a cover the arm bc, but a flat plate's is Dg/8, so α is too low for a thin cover. */
export function warnOfFlexibleCover(
  sheet: Sheet,
  joint: Joint,
  { eta }: Stiffness,
  { forces, P1 }: Loading,
  P: Quantity,
): void {
  const { cover, gasket, input } = joint;
  if (!cover || input.cover?.type !== "flat") return;
  const needed = joint.rules.cite(sheet, "5.4", "derived").step("cover.tightnessLoad", "P_bc", "N")`
    ${P1} + ${cover.yc} * ${cover.bc} * max(0, ${gasket.Dg} / 8 - ${cover.bc}) * max(0, ${forces.Qp}) / ${eta}`;
  if (needed.value > P.value) sheet.warn("cover-flexible", fill(warnings.coverFlexible, { needed, P }));
}

export function operatingLoad(sheet: Sheet, { rules }: Joint, P: Quantity, increment: Quantity): Quantity {
  return rules.cite(sheet, "5.5", "example").step("bolts.operatingLoad", "P_b^op", "N")`${P} + ${increment}`;
}
