import { type Operand, sum, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { Objections, refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { beamFlexibility, type Plate, tiltsFreely } from "../flexibility.ts";
import { type Clamped, contactSlope } from "./compliance.ts";
import type { Joint } from "./joint.ts";
import type { Component, Loads } from "./loads.ts";
import { headings, MOTION_NAMES, remarks, warnings } from "./wording/messages.ts";
import { refusals } from "./wording/refusals.ts";

type Axis = "X" | "Y" | "Z";

/** One of the six uncoupled ways in which the attached body moves. */
interface Motion {
  readonly component: Component;
  readonly axis: Axis;
  readonly turns: boolean;
  /** It stretches the bolts, and does not shear the face. */
  readonly opens: boolean;
  /** In value ids. */
  readonly name: string;
  /** In symbols. */
  readonly index: string;
}

const along = (axis: Axis): Motion => ({
  component: `force${axis}`,
  axis,
  turns: false,
  opens: axis === "Z",
  name: axis,
  index: axis.toLowerCase(),
});
const about = (axis: Axis): Motion => ({
  component: `moment${axis}`,
  axis,
  turns: true,
  opens: axis !== "Z",
  name: `About${axis}`,
  index: `φ${axis.toLowerCase()}`,
});
const MOTIONS = [along("Z"), about("X"), about("Y"), along("X"), along("Y"), about("Z")];

const inertiaField = ({ turns, axis }: Motion) => (turns ? (`inertia${axis}` as const) : "mass");

/** The amplitude of the load or the closing speed, if there is one. */
function driveOf({ input }: Joint, loads: Loads, { component, turns, axis }: Motion): Quantity | undefined {
  if (input.loads.kind === "harmonic") return loads[component];
  const speed = input.impact[turns ? (`spin${axis}` as const) : (`velocity${axis}` as const)];
  return speed.value === 0 ? undefined : speed;
}

/** (5.11)-(5.13): what the contacts dissipate, by the axis of the motion that opens the joint. */
function dissipation(
  sheet: Sheet,
  joint: Joint,
  { springs, F, bolt: λb, body: λd }: Clamped,
  driven: readonly Motion[],
) {
  const {
    input,
    face,
    bolt: { d, d1, P, nut, engagement },
    pattern: { n, Sxx, Syy },
  } = joint;
  const { faceDamping, threadDamping } = input.dynamics;
  const on = (axis?: Axis) => {
    const isUsed = driven.some((motion) => motion.opens && (axis ?? motion.axis) === motion.axis);
    return (isUsed ? sheet : sheet.unlisted()).clause("(5.11)–(5.14)", "example");
  };
  const clause = on();
  const Ap = clause.step(
    "dynamics.threadArea",
    "A_p",
    "mm²",
  )`pi * (${d}^2 - ${d1}^2) / 4 * ${(engagement ?? nut) as Quantity} / ${P}`;
  const kg = contactSlope(
    clause,
    "dynamics.bearingContact",
    "k_g",
    springs.bearingFinish,
    term`${F} / ${springs.bearingArea}`,
  );
  const kp = contactSlope(clause, "dynamics.threadContact", "k_p", springs.bearingFinish, term`${F} / ${Ap}`);
  const kc =
    face && contactSlope(clause, "dynamics.faceContact", "k_c", springs.faceFinish, term`${n} * ${F} / ${face.A}`);
  const twiceFor = (kind: string, part: Operand) => (input.bolts.kind === kind ? term`2 * ${part}` : part);
  const bearing = twiceFor("bolt", term`${faceDamping} / 2 * ${kg} / ${springs.bearingArea}`);
  const turns = twiceFor("stud", term`${threadDamping} * ${kp} / ${Ap}`);
  const B = clause.step("dynamics.boltDissipation", "B", "N/mm")`(${bearing} + ${turns}) / ${λb}^2`;
  const G = kc && clause.step("dynamics.faceDissipation", "G", "N·mm")`${faceDamping} / 2 * ${kc} / ${λd}^2`;
  return {
    Z: on("Z").step(
      "dynamics.dissipationZ",
      "K_z",
      "N/mm",
    )`${sum([term`${n} * ${B}`, G && face && term`${G} / ${face.A}`])}`,
    X: on("X").step(
      "dynamics.dissipationX",
      "K_x",
      "N·mm",
    )`${sum([term`${Syy} * ${B}`, G && face && term`${G} * (${face.l} / 2)^4 / ${face.Jx}`])}`,
    Y: on("Y").step(
      "dynamics.dissipationY",
      "K_y",
      "N·mm",
    )`${sum([term`${Sxx} * ${B}`, G && face && term`${G} * (${face.b} / 2)^4 / ${face.Jy}`])}`,
  };
}

/** 3.4.5.3: fitted bolts are the springs in the plane of the face. */
function fittedStiffness(sheet: Sheet, { input, bolt, material, pattern: { n, Sxx, Syy } }: Joint) {
  const { parts = [] } = input;
  const calculated = () => {
    if (parts.length !== 2 && parts.length !== 3) refuse("bolts.shearCompliance", refusals.shearComplianceRequired);
    const [first, second] = (parts.length === 2 ? [1] : [1, 3]).map((j) => {
      const planes = parts.length === 2 ? 1 : 2;
      const plane = {
        d: bolt.ds,
        Eb: material.E,
        outer: parts[j - 1] as Plate,
        main: parts[1] as Plate,
        planes,
      } as const;
      if (tiltsFreely(plane)) sheet.warn("thin-sheets", warnings.thinParts);
      return beamFlexibility(sheet.within(`plane.${j}`, { labelledAs: "plane", index: String(j) }), plane);
    }) as [Quantity, Quantity?];
    const step = sheet.clause("5.2.2", "derived").step("compliance.shear", "α_s", "mm/N");
    return second ? step`1 / (1 / ${first} + 1 / ${second})` : step`${first}`;
  };
  const α = sheet.echo("compliance.shear", input.bolts.shearCompliance) ?? calculated();
  return ({ turns }: Motion) => (turns ? term`(${Sxx} + ${Syy}) / ${α}` : term`${n} / ${α}`);
}

/** (5.31)-(5.33): in a friction grip the clamped plate is the spring. */
function plateStiffness(sheet: Sheet, { input, face, bolt, pattern: { n } }: Joint) {
  const { dynamics, parts = [] } = input;
  const L = bolt.L as Quantity;
  let plate: { kh: Quantity; Em: Quantity } | undefined;
  const describePlate = (A: Quantity) => {
    const holes = term`${n} * pi * ${bolt.d0}^2 / (4 * ${A})`;
    if (holes.base >= 1) refuse("face", refusals.allHoles);
    const clause = sheet.clause("5.2.1", "derived");
    const share = () => clause.step("dynamics.holeShare", "p_h", "")`${holes}`;
    const factor = (p: Quantity) => clause.step("dynamics.holeFactor", "k_h", "")`1 + 3 * ${p} / (1 - ${p})`;
    const stiffness = sum(parts.map(({ elasticModulus, thickness }) => term`${elasticModulus} * ${thickness}`));
    return {
      kh: sheet.echo("dynamics.holeFactor", dynamics.holeFactor) ?? factor(share()),
      Em: sheet.clause("(5.31)", "example").step("dynamics.meanModulus", "E_m", "MPa")`${stiffness} / ${L}`,
    };
  };
  const complianceOf = ({ turns, axis }: Motion) => {
    const name = turns ? "complianceTorsion" : axis === "X" ? "complianceX" : "complianceY";
    const id = `dynamics.${name}`;
    const given = sheet.echo(id, dynamics[name]);
    if (given) return given;
    if (face?.shape !== "rectangle") return refuse(id, refusals.plateComplianceRequired);
    plate ??= describePlate(face.A);
    const { kh, Em } = plate;
    if (turns)
      return sheet
        .clause("(5.33)", "derived")
        .step(id, "λ_φ", "rad/(N·mm)")`${kh} * 2.6 * ${L} / (${Em} * (${face.Jx} + ${face.Jy}))`;
    const [long, across] = axis === "X" ? [face.b, face.l] : [face.l, face.b];
    return sheet
      .clause("(5.31), (5.32)", "example")
      .step(id, `λ_${axis.toLowerCase()}`, "mm/N")`${kh} * ${long} / (${Em} * ${across} * ${L})`;
  };
  return (motion: Motion) => term`1 / ${complianceOf(motion)}`;
}

/** The static load that moves the body as far as the dynamic one does. */
function equivalentLoad(
  sheet: Sheet,
  { input }: Joint,
  motion: Motion,
  drive: Quantity,
  stiffness: Operand,
  dissipated?: Quantity,
) {
  const { turns, axis, name, index, component } = motion;
  const clause = sheet.clause("5.3", "derived");
  const c = clause.step(`dynamics.stiffness${name}`, `c_${index}`, turns ? "N·mm" : "N/mm")`${stiffness}`;
  if (c.value === 0)
    refuse(
      input.loads.kind === "impact" ? drive.id : `loads.${component}`,
      fill(refusals.noStiffness, { load: `loads.${component}` }),
    );
  const loss = clause.step(`dynamics.lossFactor${name}`, `η_${index}`, "");
  const η = dissipated ? loss`${dissipated} / (pi * ${c})` : loss`${input.dynamics.shearDamping} / (2 * pi)`;
  const μ = input.dynamics[inertiaField(motion)] as Quantity;
  const fn = clause.step(`dynamics.frequency${name}`, `f_${index}`, "Hz")`sqrt(${c} / ${μ}) / (2 * pi)`;

  const amplitude = (formulas: string, basis: "example" | "derived") =>
    sheet
      .clause(formulas, basis)
      .step(`dynamics.${turns ? "rotation" : "displacement"}${axis}`, `u_${index}`, turns ? "rad" : "mm");
  const size = drive.value < 0 ? term`abs(${drive})` : drive;
  const harmonic = (frequency: Quantity) => {
    const q = clause.step(`dynamics.tuning${name}`, `q_${index}`, "")`${frequency} / ${fn}`;
    if (q.value > 0.7 && q.value < 1.4)
      sheet.warn("resonance", fill(warnings.resonance, { motion: MOTION_NAMES[component], natural: fn, frequency }));
    const step = motion.opens
      ? amplitude("(5.21)–(5.23)", "example")
      : input.bolts.fit === "fitted"
        ? amplitude("(5.43)–(5.45)", "derived")
        : amplitude("(5.34)–(5.36)", "example");
    return step`${size} / (${c} * sqrt((1 - ${q}^2)^2 + ${η}^2))`;
  };
  const struck = () => {
    const μ1 = input.impact[inertiaField(motion)] as Quantity;
    const formulas = motion.opens ? "(5.8)–(5.10)" : input.bolts.fit === "fitted" ? "(5.40)–(5.42)" : "(5.28)–(5.30)";
    return amplitude(
      formulas,
      "derived",
    )`${size} * (1 + ${input.impact.restitution}) * ${μ1} / ((${μ} + ${μ1}) * 2 * pi * ${fn} * sqrt(1 - min(${η}, 1)^2 / 4))`;
  };
  const u = input.loads.frequency ? harmonic(input.loads.frequency) : struck();
  return clause.step(
    `dynamics.${component}`,
    `${turns ? "M" : "F"}_${axis.toLowerCase()}^eq`,
    turns ? "N·m" : "N",
  )`${c} * ${u}`;
}

/** 5.3. A joint that is not `clamped` has only fitted bolts in shear. */
export function equivalentLoads(sheet: Sheet, joint: Joint, loads: Loads, clamped?: Clamped): Loads {
  const {
    input,
    pattern: { n, Sxx, Syy },
  } = joint;
  const driven = MOTIONS.filter((motion) => driveOf(joint, loads, motion));
  const objections = new Objections();
  for (const field of driven.map(inertiaField)) {
    if (!input.dynamics[field]) objections.add(`dynamics.${field}`, refusals.inertiaRequired);
    if (input.loads.kind === "impact" && !input.impact[field])
      objections.add(`impact.${field}`, refusals.inertiaRequired);
  }
  objections.refuseIfAny();

  sheet.section(headings.dynamics);
  sheet.remark(remarks.motions);
  const dissipated = clamped && dissipation(sheet, joint, clamped, driven);
  let inPlane: ((motion: Motion) => Operand) | undefined;
  const equivalent: Partial<Record<Component, Quantity>> = {};
  for (const motion of driven) {
    const drive = driveOf(joint, loads, motion) as Quantity;
    sheet.subsection(fill(headings.motion, { motion: MOTION_NAMES[motion.component] }));
    if (motion.opens && clamped) {
      const stiffness = term`${{ Z: n, X: Syy, Y: Sxx }[motion.axis]} / ${clamped.joint}`;
      equivalent[motion.component] = equivalentLoad(sheet, joint, motion, drive, stiffness, dissipated?.[motion.axis]);
    } else {
      inPlane ??= input.bolts.fit === "fitted" ? fittedStiffness(sheet, joint) : plateStiffness(sheet, joint);
      equivalent[motion.component] = equivalentLoad(sheet, joint, motion, drive, inPlane(motion));
    }
  }
  return { ...equivalent, R: loads.R };
}
