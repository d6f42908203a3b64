import { largest, sum, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { type Judge, judgeNow } from "../comparison.ts";
import { operatingRegime, regimesOf } from "../conditions.ts";
import type { Belt } from "../gasket.ts";
import { describeJoint } from "../joint.ts";
import { operatingLoad } from "../loads.ts";
import { assemblyLoad, leastLoads, wrenchTorque } from "../preload.ts";
import type { JointInput } from "../schema.ts";
import { headings, omissions, warnings } from "../wording/messages.ts";
import { boltAllowable, boltTestAllowable, shellAllowable } from "./allowables.ts";
import { boltsInOperation, checkBoltsAtAssembly } from "./bolt-strength.ts";
import { addCautions } from "./cautions.ts";
import { type Belts, type ContactLoading, contactLoadingOf, describeBelts, tightenBelts } from "./contact-loads.ts";
import { bendingStress, equivalent, SHELL } from "./flange-strength.ts";
import { testToCheck } from "./pressure-test.ts";
import type { AMENDED, RdFlange, RdJoint } from "./rules.ts";
import { withThermalAllowance } from "./thermal-allowance.ts";

/** Section 12: flanges that bear on a gasket belt on either side of the bolts. */
export function checkContactingJoint(sheet: Sheet, input: JointInput, rules: typeof AMENDED): void {
  const joint = describeJoint(sheet, input, rules);
  const belts = describeBelts(sheet, joint, joint.gasket.outer as Belt);
  const loadings = regimesOf(input).map((regime, position) =>
    contactLoadingOf(sheet, joint, belts, operatingRegime(sheet, joint, regime, position)),
  );
  sheet.omit(omissions.contactChecks);

  sheet.section(headings.assembly);
  const allowable20 = boltAllowable(sheet, joint, joint.cold.bolts);
  const least = leastLoads(sheet, joint, allowable20);
  const P = assemblyLoad(sheet, joint, [...loadings.map(({ P1 }) => P1), ...least]);
  withThermalAllowance(
    sheet,
    rules,
    (judge) => checkAtLoad(sheet, sheet, joint, belts, P, loadings, allowable20, judge),
    (second, judge) => {
      const cool = loadings.map(({ forces }) => tightenBelts(second, joint, belts, forces, undefined));
      const coolLoad = assemblyLoad(second, joint, [...cool.map(({ P1 }) => P1), ...least]);
      for (const loading of cool) judge(loadBolts(second, joint, belts, coolLoad, loading).comparison);
    },
  );

  const regimes = loadings.map(({ forces, P1 }) => ({ condition: forces.condition, P1 }));
  addCautions(sheet, joint, regimes, least);
  const test = testToCheck(
    sheet,
    joint,
    regimes.map(({ condition }) => condition),
  );
  if (!test) return;
  const tested = test.on(sheet);
  const loading = contactLoadingOf(sheet, joint, belts, test);
  const testLoad = assemblyLoad(tested, joint, [loading.P1, P]);
  checkAtLoad(
    sheet,
    tested,
    joint,
    belts,
    testLoad,
    [loading],
    boltTestAllowable(tested, joint, allowable20),
    judgeNow,
  );
}

/** 12.4.4 and 12.5. */
function loadBolts(
  outer: Sheet,
  joint: RdJoint,
  { alpha1 }: Belts,
  P: Quantity,
  { forces, thermal }: ContactLoading,
  testAllowable?: Quantity,
) {
  const sheet = forces.condition.on(outer);
  const dP = sheet
    .clause("12.4.4", "derived")
    .step("bolts.loadIncrement", "ΔP_b", "N")`${sum([term`${alpha1} * ${forces.Q}`, thermal?.Qt])}`;
  const load = operatingLoad(sheet, joint, P, dP);
  const allowable = testAllowable ?? boltAllowable(sheet, joint, forces.condition.metals.bolts);
  return { load, comparison: boltsInOperation(sheet, joint, load, allowable) };
}

/** 12.4.5 to 12.8 at the tightening load `P`. */
function checkAtLoad(
  outer: Sheet,
  assembled: Sheet,
  joint: RdJoint,
  belts: Belts,
  P: Quantity,
  loadings: readonly ContactLoading[],
  coldAllowable: Quantity,
  judge: Judge,
): void {
  const { gamma1, alpha2 } = belts;
  const torque = wrenchTorque(assembled, joint, P);
  if (assembled === outer) outer.highlight(P, torque);
  checkBoltsAtAssembly(assembled, joint, P, coldAllowable);
  const shares = assembled.clause("12.4.5", "derived");
  const inner = shares.step("contact.innerPreload", "R_1^a", "N")`${gamma1} * ${P}`;
  const tightened = { R1: inner, R2: shares.step("contact.outerPreload", "R_2^a", "N")`(1 - ${gamma1}) * ${P}` };

  const loaded = loadings.map((loading) => {
    const { forces, thermal } = loading;
    const { condition, Q, Rg } = forces;
    const sheet = condition.on(outer);
    sheet.section(condition.named(condition.isTest ? headings.underPressure : headings.operation));
    const { load, comparison } = loadBolts(
      outer,
      joint,
      belts,
      P,
      loading,
      condition.isTest ? coldAllowable : undefined,
    );
    judge(comparison);

    const clause = sheet.clause("12.4.5", "derived");
    const relief = thermal ? term`${alpha2} * ${Q} - ${thermal.Qt1}` : term`${alpha2} * ${Q}`;
    const R1 = clause.step("contact.innerReaction", "R_1", "N")`${inner} - ${relief}`;
    const R2 = clause.step("contact.outerReaction", "R_2", "N")`${load} - ${R1} - ${Q}`;
    if (R2.value < 0) sheet.warn("outer-belt-open", fill(warnings.outerBeltOpen, { R2 }));

    // R1 ≥ Rg, rearranged so that the tightening load is the capacity.
    const tightness = sheet.clause("12.7", "derived");
    tightness.check(
      "contact.tightness",
      tightness.step("contact.neededPreload", "R_req", "N")`max(0, ${Rg} + ${relief})`,
      inner,
    );
    for (const flange of joint.flanges)
      checkShell(flange.on(sheet), joint, flange, belts, loading, tightened, { R1, R2 });
    return { R1, R2 };
  });

  assembled.subsection(headings.gasket);
  const all = [tightened, ...loaded];
  const pressure = ({ Dg, bg }: Belt, side: "R1" | "R2") =>
    term`${largest(all.map((state) => state[side]))} / (pi * ${Dg} * ${bg})`;
  const clause = assembled.clause("12.6", "derived");
  const q = clause.step(
    "gasket.pressure",
    "q",
    "MPa",
  )`max(${pressure(joint.gasket, "R1")}, ${pressure(belts.outer, "R2")})`;
  clause.check("gasket.crushing", q, joint.gasket.allowable as Quantity);
}

type Reactions = Readonly<Record<"R1" | "R2", Quantity>>;

/** 12.4.6 and 12.8. Where the scan allows two readings, the safer is taken. */
function checkShell(
  sheet: Sheet,
  { cold }: RdJoint,
  flange: RdFlange,
  { a, b }: Belts,
  { forces }: ContactLoading,
  tightened: Reactions,
  loaded: Reactions,
): void {
  const { Q, condition } = forces;
  const { D, S0, input } = flange.shape;
  const metal = condition.metals.flanges[flange.name].body;
  const moment = ({ R1, R2 }: Reactions) => term`abs(${R1} * ${b} - ${R2} * ${a} + ${Q} * (${b} + ${flange.arms.e}))`;
  const weakening = term`${cold.flanges[flange.name].body.get("allowable")} / ${metal.get("allowable")}`;
  const Mmax = sheet
    .clause("12.4.6", "derived")
    .step("moment.max", "M_max", "N·m")`max(${moment(tightened)}, ${moment(loaded)} * ${weakening})`;

  const wall = term`${S0} - ${input.corrosion}`;
  const along = sheet.clause("12.8.1", "derived");
  const bending = along.step("shell.bending.max", "σ_0", "MPa")`${bendingStress(flange, SHELL, Mmax)}`;
  const meridional = along.step("shell.meridional", "σ_x0", "MPa")`abs(${Q}) / (pi * ${D} * ${wall}) + ${bending}`;
  const hoop = sheet
    .clause("12.8.2", "derived")
    .step("shell.hoop", "σ_h0", "MPa")`abs(${condition.p}) * ${D} / (2 * ${wall}) + 0.3 * ${bending}`;
  const clause = sheet.clause("12.8.3", "derived");
  const stress = clause.step(...SHELL.stress.operating)`${equivalent(meridional, hoop)}`;
  clause.check("shell.operating", stress, shellAllowable(sheet, "operating", metal, condition.isTest));
}
