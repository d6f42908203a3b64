import type { Quantity } from "../../../sheet/quantity.ts";
import type { Objections } from "../../../sheet/refusal.ts";
import { passes } from "../../../sheet/result.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { type Crank, largestBore } from "../crank.ts";
import { exceeds, within } from "../limits.ts";
import type { ShaftInput } from "../schema.ts";
import { m53 } from "./wording.ts";

type Fit = NonNullable<ShaftInput["shrinkFit"]>;

export function objectToShrinkFit(input: ShaftInput, fit: Fit, objections: Objections): void {
  if (input.throw.construction === "solid") {
    objections.add("shrinkFit", m53.fitOnSolid);
    return;
  }
  const DS = fit.diameter.value;
  const room = input.engine.stroke.value - input.pin.diameter.value;
  within(objections, fit.diameter, input.journal.diameter.value, Infinity, "DS ≥ dJ");
  if (!exceeds(room, DS)) objections.add(fit.diameter.id, fill(m53.fitReachesPin, { room }));
  if (fit.webDiameter.value <= DS) objections.add(fit.webDiameter.id, fill(m53.webWithinFit, { DS }));
  for (const oversize of [fit.minOversize, fit.maxOversize]) {
    if (exceeds(oversize.value, 0.01 * DS))
      objections.add(oversize.id, fill(m53.oversize, { value: oversize, limit: 0.01 * DS }));
  }
  if (!exceeds(fit.minOversize.value, 0.01 * DS))
    within(objections, fit.maxOversize, fit.minOversize.value, Infinity, "Z2 ≥ Z1");
}

/** M53.8. */
export function checkShrinkFit(outer: Sheet, { input: { journal, pin }, R }: Crank, fit: Fit, Mmax: Quantity): void {
  const { diameter: DS, length: LS, modulus: E, friction: μ, slipSafety: SR, webYield: σSW, journalYield: σSP } = fit;
  outer.section(m53.shrinkFit);
  const sheet = outer.within("shrinkFit", { labelledAs: "shrinkFit", title: m53.shrinkFit });
  const clause = sheet.clause("M53.8", "parallel");
  if (exceeds(μ.value, 0.2) || exceeds(2, SR.value)) sheet.warn("needs-tests", m53.needsTests);

  const y = sheet.clause("M53.8", "derived").step("gap", "y", "mm")`${R} - ${pin.diameter} / 2 - ${DS} / 2`;
  clause.checkAtLeast("gap", y, clause.step("requiredGap", "y_min", "mm")`0.05 * ${DS}`);
  if (exceeds(0.1 * DS.value, y.value)) sheet.warn("shrink-fit-near-pin", fill(m53.nearPin, { y }));
  const radius = clause.step(
    "requiredRadius",
    "r_min",
    "mm",
  )`max(0.015 * ${journal.diameter}, 0.5 * (${DS} - ${journal.diameter}))`;
  clause.checkAtLeast("radius", journal.filletRadius, radius);

  const p = clause.step("pressure", "p", "MPa")`2 * ${SR} * ${Mmax} / (${μ} * pi * ${DS}^2 * ${LS})`;
  const QA = clause.step("webRatio", "Q_A", "")`${DS} / ${fit.webDiameter}`;
  const QS = clause.step("boreRatio", "Q_S", "")`${largestBore(journal)} / ${DS}`;
  if (2 * p.base <= σSP.base) clause.step("maxBore", "d_max", "mm")`${DS} * sqrt(1 - 2 * ${p} / ${σSP})`;
  const bore = clause.check("bore", p, clause.step("allowedPressure", "[p]", "MPa")`${σSP} * (1 - ${QS}^2) / 2`);
  if (!passes(bore)) sheet.warn("shrink-fit-plastic", m53.plastic);

  const slip = clause.step(
    "slipOversize",
    "Z_s",
    "mm",
  )`(2 * ${p} * ${DS} / ${E}) * ((1 - ${QA}^2 * ${QS}^2) / ((1 - ${QA}^2) * (1 - ${QS}^2)))`;
  const yielding = clause.step("yieldOversize", "Z_y", "mm")`${σSW} * ${DS} / ${E}`;
  const required = clause.step("requiredOversize", "Z_min", "mm")`max(${slip}, ${yielding})`;
  clause.checkAtLeast("minOversize", fit.minOversize, required);
  const allowed = clause.step("allowedOversize", "Z_max", "mm")`${DS} * (${σSW} / ${E} + 0.0008)`;
  clause.check("maxOversize", fit.maxOversize, allowed);
  sheet.highlight(required, allowed);
}
