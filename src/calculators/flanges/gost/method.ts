import { largest, type Operand, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { Objections } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { type Comparison, judgeBothRuns, judgeNow, withoutThermal } from "../comparison.ts";
import { type Condition, operatingRegime, pressureTest, regimesOf } from "../conditions.ts";
import { describeJoint } from "../joint.ts";
import { exceeds, flangesOf, objectToJoint } from "../limits.ts";
import { type Loading, loadIncrement, loadingOf, operatingLoad, tighten, warnOfFlexibleCover } from "../loads.ts";
import { assemblyLoad, leastLoads, wrenchTorque } from "../preload.ts";
import type { JointInput } from "../schema.ts";
import { jointStiffness, type Stiffness } from "../stiffness.ts";
import { headings, omissions, remarks, sources, warnings } from "../wording/messages.ts";
import { refusals } from "../wording/refusals.ts";
import {
  assemblyMoment,
  checkMembranes,
  checkRotation,
  checkStresses,
  type Membranes,
  operatingMoment,
  type Rated,
  type Run,
  rate,
} from "./flange-strength.ts";
import { GOST_RULES, type GostJoint } from "./rules.ts";

const TIGHTENING_FACTORS = { uncontrolled: 1, torque: 1.1, elongation: 1.3 };

function refuseWhatIsNotCovered(input: JointInput, typed: Readonly<Record<string, unknown>>): void {
  const objections = new Objections();
  if (typed.edition !== undefined) objections.add("edition", refusals.editionIsRd);
  for (const field of ["contact", "fatigue"]) if (typed[field] !== undefined) objections.add(field, refusals.notInGost);
  for (const [
    name,
    { type, shellThickness, hubThickness = shellThickness, hubLength, shellAllowableFactor },
  ] of flangesOf(input)) {
    const taper = hubThickness.value - shellThickness.value;
    if (type === "clamped") objections.add(`${name}.type`, refusals.notInGost);
    else if (taper === 0 && !shellAllowableFactor)
      objections.add(`${name}.shellAllowableFactor`, refusals.shellLimitRequired);
    if (hubLength && exceeds(taper / 0.4, hubLength.value)) {
      objections.add(`${name}.hubLength`, fill(refusals.atLeast, { limit: taper / 0.4, rule: "(S1 − S0)/l ≤ 2/5" }));
    }
  }
  objectToJoint(input, objections);
  objections.refuseIfAny();
}

/** What the runs share. */
interface Ground {
  readonly joint: GostJoint;
  readonly stiffness: Stiffness;
  readonly rated: readonly Rated[];
  readonly Kz: Quantity;
  readonly membranes: Map<Condition, Membranes[]>;
}

export function checkToGost(sheet: Sheet, input: JointInput, typed: Readonly<Record<string, unknown>>): void {
  refuseWhatIsNotCovered(input, typed);
  sheet.cite(sources.gost);
  sheet.warn("method-restored", warnings.gostRestored);
  sheet.omit(omissions.gostFatigue);

  const joint = describeJoint(sheet, input, GOST_RULES);
  const stiffness = jointStiffness(sheet, joint);
  const rated = joint.flanges.map((flange) => rate(sheet, joint, flange));
  const loadings = regimesOf(input).map((regime, position) =>
    loadingOf(sheet, joint, stiffness, operatingRegime(sheet, joint, regime, position)),
  );

  sheet.section(headings.assembly);
  const least = leastLoads(sheet, joint, joint.cold.bolts.get("allowable"));
  const Kz = sheet
    .clause("7", "parallel")
    .given("bolts.tighteningFactor", "K_z", TIGHTENING_FACTORS[input.bolts.tightening], "", {
      source: remarks.byTightening,
    });
  const ground: Ground = { joint, stiffness, rated, Kz, membranes: new Map() };
  const run = (
    assembled: Sheet,
    cases: readonly Loading[],
    floor: readonly Operand[],
    thermal: boolean,
    judge: Run["judge"],
  ): Run => ({
    P: assemblyLoad(assembled, joint, [...cases.map(({ P1 }) => P1), ...floor]),
    KT: assembled.clause("8.5", "parallel").given("thermalFactor", "K_T", thermal ? 1.3 : 1, "", {
      source: thermal ? remarks.withThermal : remarks.withoutThermal,
    }),
    isTest: cases.some(({ forces }) => forces.condition.isTest),
    judge,
  });

  const withThermal: Comparison[] = [];
  const first = run(sheet, loadings, least, true, (comparison) => withThermal.push(comparison));
  sheet.highlight(first.P, wrenchTorque(sheet, joint, first.P));
  checkStrength(sheet, sheet, ground, first, loadings, true);

  sheet.section(headings.secondRun);
  sheet.remark(remarks.secondRun);
  const second = withoutThermal(sheet);
  const cool = loadings.map(({ forces }) => tighten(second, joint, stiffness, forces, undefined));
  const without: Comparison[] = [];
  checkStrength(
    second,
    second,
    ground,
    run(second, cool, least, false, (comparison) => without.push(comparison)),
    cool,
    false,
  );
  sheet.section(headings.conditions);
  judgeBothRuns(withThermal, without);

  if (!input.test) return;
  sheet.section(headings.test);
  const test = pressureTest(joint, input.test);
  const tested = test.on(sheet);
  const loading = [loadingOf(sheet, joint, stiffness, test)];
  const testRun = run(tested, loading, [first.P], false, judgeNow);
  wrenchTorque(tested, joint, testRun.P);
  checkStrength(sheet, tested, ground, testRun, loading, true);
}

/** Sections 7 to 9 at one tightening load. The run that is not `reported` stays under one heading. */
function checkStrength(
  outer: Sheet,
  assembled: Sheet,
  ground: Ground,
  run: Run,
  loadings: readonly Loading[],
  reported: boolean,
): void {
  const { joint, stiffness, rated, Kz } = ground;
  const { P, KT, isTest, judge } = run;
  const { bolts, gasket, cold } = joint;
  const compareBolts = (sheet: Sheet, when: string, mark: string, load: Quantity, nominal: Operand) => {
    const clause = sheet.clause("7", "parallel");
    const demand = clause.step(`bolts.stress.${when}`, `σ_b^${mark}`, "MPa")`${load} / ${bolts.Ab}`;
    const allowable = clause.step(`bolts.allowable.${when}`, `[σ]_b^${mark}`, "MPa");
    const capacity = isTest ? allowable`1.35 * ${Kz} * ${KT} * ${nominal}` : allowable`${Kz} * ${KT} * ${nominal}`;
    judge({ sheet, id: `bolts.${when}`, clause: "7", basis: "parallel", demand, capacity });
  };

  compareBolts(assembled, "assembly", "a", P, term`1.2 * ${cold.bolts.get("allowable")}`);
  for (const each of rated) {
    if (reported && joint.input.mate) outer.subsection(headings[each.flange.name]);
    const sheet = each.flange.on(assembled);
    checkStresses(sheet, each, run, cold, assemblyMoment(sheet, each, P), P);
  }

  const loads = loadings.map((loading) => {
    const { condition } = loading.forces;
    const regime = condition.on(outer);
    const heading = condition.named(isTest ? headings.underPressure : headings.operation);
    if (reported) regime.section(heading);
    else regime.subsection(heading);
    const Pr = operatingLoad(regime, joint, P, loadIncrement(regime, joint, stiffness, loading));
    if (reported) warnOfFlexibleCover(regime, joint, stiffness, loading, P);
    compareBolts(regime, "operating", "op", Pr, condition.metals.bolts.get("allowable"));

    const membranes = ground.membranes.get(condition) ?? [];
    ground.membranes.set(condition, membranes);
    rated.forEach((each, position) => {
      if (reported && joint.input.mate) outer.subsection(headings[each.flange.name]);
      const sheet = each.flange.on(regime);
      membranes[position] ??= checkMembranes(sheet, each.flange, condition);
      const Mf = operatingMoment(sheet, each, Pr, loading.forces);
      checkStresses(sheet, each, run, condition.metals, Mf, Pr, membranes[position]);
      checkRotation(sheet, joint, each, run, condition.metals, Mf, Pr);
    });
    return Pr;
  });

  if (joint.input.mate || loadings.length > 1) outer.subsection(headings.gasket);
  const demand = assembled
    .clause("7", "parallel")
    .step("gasket.pressure", "q", "MPa")`${largest([P, ...loads])} / (pi * ${gasket.Dg} * ${gasket.bg})`;
  if (gasket.allowable)
    judge({
      sheet: assembled,
      id: "gasket.crushing",
      clause: "7",
      basis: "parallel",
      demand,
      capacity: gasket.allowable,
    });
}
