import { largest, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { type Demand, worstEdge } from "./demand.ts";
import { atEdge } from "./face.ts";
import type { Joint } from "./joint.ts";
import type { BoltLoads } from "./loads.ts";
import { FRICTION } from "./tables.ts";
import { headings, remarks, sources, warnings } from "./wording/messages.ts";
import { refusals } from "./wording/refusals.ts";

/** Torque per unit of preload, in the thread and under the nut. */
interface Arms {
  readonly thread: Quantity;
  readonly bearing: Quantity;
}

export interface Preload {
  readonly stress: Quantity;
  readonly force: Quantity;
  /** Known already, if the preload came from a torque. */
  readonly arms?: Arms;
}

export interface Tightened extends Preload {
  /** The greater of the stresses as assembled and at work. */
  readonly highStress: Quantity;
  readonly threadTorque: Quantity;
  readonly wrenchTorque: Quantity;
}

const MAX_ROUNDS = 200;
const SETTLED = 1e-12;

/** The stress σ at which the loads demand σ, by repeating from `start`; 0 if they demand nothing. */
export function settle(demanded: (stress: number) => number, start: number): number {
  let stress = start;
  let [tooLow, tooHigh] = [0, 0];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const next = demanded(stress);
    if (next === 0 || Math.abs(next - stress) < SETTLED * next) return next;
    if (next > stress) tooLow = stress;
    else tooHigh = stress;
    // Near a resonance the rounds may swing about the answer for ever; halving the interval cannot.
    stress = round >= MAX_ROUNDS / 2 && tooLow && tooHigh ? (tooLow + tooHigh) / 2 : next;
  }
  return refuse("tightening.preload", refusals.unsettled);
}

/** (2.29)-(2.33). */
function frictionArms(sheet: Sheet, { input: { bolts, tightening }, bolt: { P, d2, a, d0 } }: Joint): Arms {
  const [inThread, underNut] = FRICTION[bolts.coating][tightening.lubricant];
  const table = sheet.clause(sources.table("2.5"), "source");
  const row = { source: sources.meanFriction };
  const fp = tightening.threadFriction ?? table.given("torque.threadFriction", "f_p", inThread, "", row);
  const ft = tightening.bearingFriction ?? table.given("torque.bearingFriction", "f_t", underNut, "", row);
  const ψ = sheet.clause("(2.30)", "example").step("torque.leadAngle", "ψ", "deg")`atan(${P} / (pi * ${d2}))`;
  const ρ = sheet.clause("(2.31)", "example").step("torque.frictionAngle", "ρ", "deg")`atan(${fp})`;
  return {
    thread: sheet.clause("(2.29)", "example").step("torque.threadArm", "r_p", "mm")`${d2} / 2 * tan(${ψ} + ${ρ})`,
    bearing: sheet
      .clause("(2.33)", "example")
      .step("torque.bearingArm", "r_t", "mm")`${ft} * (${a}^3 - ${d0}^3) / (3 * (${a}^2 - ${d0}^2))`,
  };
}

function fromStress(sheet: Sheet, { bolt }: Joint, stress: Quantity): Preload {
  return { stress, force: sheet.clause("2.3.8", "example").step("preload.force", "F_0", "N")`${stress} * ${bolt.A1}` };
}

/** The user's preload, in whichever way it is given. */
export function givenPreload(sheet: Sheet, joint: Joint): Preload | undefined {
  const { preload, stress, torque } = joint.input.tightening;
  if (!preload && !stress && !torque) return undefined;
  sheet.section(headings.givenPreload);
  if (stress) return fromStress(sheet, joint, sheet.echo("preload.stress", stress));
  const fromForce = (force: Quantity) => ({
    force,
    stress: sheet.clause("2.3.8", "example").step("preload.stress", "σ_0", "MPa")`${force} / ${joint.bolt.A1}`,
  });
  if (!torque) return fromForce(sheet.echo("preload.force", preload as Quantity));
  const arms = frictionArms(sheet, joint);
  return {
    arms,
    ...fromForce(
      sheet
        .clause("(2.32)", "example")
        .step("preload.force", "F_0", "N")`${torque} / (${arms.thread} + ${arms.bearing})`,
    ),
  };
}

export function leastPreload(sheet: Sheet, joint: Joint, { opening, face, slip }: Demand): Preload {
  if (!opening && !face && !slip) refuse("tightening.preload", refusals.noPreloadNeeded);
  sheet.remark(remarks.leastPreload);
  return fromStress(
    sheet,
    joint,
    sheet.clause("2.3.8", "example").step("preload.stress", "σ_0", "MPa")`${largest([opening, face, slip])}`,
  );
}

/** (2.80), (2.81): the base under the preload, and under the edge that the load presses down. */
function checkBase(sheet: Sheet, joint: Joint, { loads, plane }: BoltLoads, highStress: Quantity): void {
  const {
    input: {
      base: { modulus, allowablePressure },
    },
    face,
    pattern,
    bolt,
  } = joint;
  if (!modulus || !allowablePressure || !face) return;
  const clause = sheet.clause("(2.80), (2.81)", "derived");
  const assembly = clause.step(
    "base.assemblyPressure",
    "p_0",
    "MPa",
  )`${pattern.n} * ${highStress} * ${bolt.A1} / ${face.A}`;
  const tilt = atEdge(face, plane.gx, plane.gy);
  const greatest = clause.step("base.maxPressure", "p_max", "MPa");
  const pressure =
    plane.level || tilt
      ? greatest`${assembly} + ${modulus} * ${worstEdge(joint, loads, plane.level && term`-${plane.level}`, tilt)}`
      : greatest`${assembly}`;
  sheet.clause("2.4.3.4", "derived").check("base.crushing", pressure, allowablePressure);
}

/** The preload against what the loads demand, and the torque that gives it. */
export function tighten(
  sheet: Sheet,
  joint: Joint,
  preload: Preload,
  demand: Demand,
  shared: BoltLoads,
  χ: Quantity,
): Tightened {
  const {
    input,
    bolt,
    thermalStress,
    material: { E20, E },
  } = joint;
  const { stress, force } = preload;
  const { trialStress } = input.tightening;
  if (trialStress && Math.abs(stress.value - trialStress.value) > 0.1 * trialStress.value) {
    sheet.warn("trial-preload", fill(warnings.trialPreload, { stress, trialStress }));
  }
  sheet.clause("(2.24)", "example").step("preload.shankStress", "σ_0s", "MPa")`${force} / ${bolt.Ac}`;
  const isHot = thermalStress !== undefined || E !== E20;
  const softened = E === E20 ? stress : term`${stress} * ${E} / ${E20}`;
  const atWork = (isHot ? sheet : sheet.unlisted())
    .clause("(2.21)", "derived")
    .step("preload.workingStress", "σ_w", "MPa");
  const working = thermalStress ? atWork`${softened} + ${thermalStress}` : atWork`${softened}`;
  const highStress = working.value > stress.value ? working : stress;
  const lowStress = working.value < stress.value ? working : stress;

  if (demand.opening && shared.Fl) {
    const clause = sheet.clause("2.3.8", "example");
    clause.step("safety.opening", "n_op", "")`${lowStress} * ${bolt.A1} / ((1 - ${χ}) * ${shared.Fl})`;
    clause.check("opening", demand.opening, stress);
  }
  if (demand.face)
    sheet
      .clause(input.model === "rigid-base" ? "2.4.2.5" : "2.4.3.2", "derived")
      .check("face.opening", demand.face, stress);
  if (demand.slip) sheet.clause("3.3.3", "source").check("slip", demand.slip, stress);
  checkBase(sheet, joint, shared, highStress);

  sheet.section(headings.torque);
  const arms = preload.arms ?? frictionArms(sheet, joint);
  const threadTorque = sheet.clause("(2.29)", "example").step("torque.thread", "M_p", "N·m")`${force} * ${arms.thread}`;
  const bearingTorque = sheet
    .clause("(2.33)", "example")
    .step("torque.bearing", "M_t", "N·m")`${force} * ${arms.bearing}`;
  const wrenchTorque = sheet
    .clause("(2.32)", "example")
    .step("torque.wrench", "M_w", "N·m")`${threadTorque} + ${bearingTorque}`;
  return { stress, force, highStress, threadTorque, wrenchTorque };
}
