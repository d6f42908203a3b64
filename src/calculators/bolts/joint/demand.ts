import { largest, type Operand, sum, type Term, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { nil } from "../steps.ts";
import { atEdge, type Face } from "./face.ts";
import type { Joint } from "./joint.ts";
import { type BoltLoads, type Loads, resultant } from "./loads.ts";
import { requiredSafety } from "./margins.ts";
import { isDynamic } from "./schema/fields.ts";
import { headings } from "./wording/messages.ts";

/** The preload stresses that the loads call for. One that is not needed is absent. */
export interface Demand {
  readonly opening: Quantity | undefined;
  readonly face: Quantity | undefined;
  readonly slip: Quantity | undefined;
  /** What slip needs of each bolt, before heat is allowed for. */
  readonly gripForce: Quantity | undefined;
}

const ifPositive = (value: Quantity) => (value.value > 0 ? value : undefined);

export const demandedStress = ({ opening, face, slip }: Demand) =>
  Math.max(opening?.value ?? 0, face?.value ?? 0, slip?.value ?? 0);

/** (2.21): the joint must hold both cold and hot. */
function hot({ thermalStress, material: { E20, E } }: Joint, stress: Operand): Operand {
  if (!thermalStress && E === E20) return stress;
  const cooled = thermalStress ? term`${stress} - ${thermalStress}` : stress;
  return term`max(${stress}, ${E === E20 ? cooled : term`${cooled} * ${E20} / ${E}`})`;
}

const basisOf = ({ thermalStress, material }: Joint, cold: "example" | "source") =>
  thermalStress || material.E !== material.E20 ? "derived" : cold;

/** The other end of a variable load's cycle, which can govern only if the load reverses. A dynamic load is already taken at its worst. */
const otherState = ({ input }: Joint, { R }: Loads) => (R && R.value < 0 && !isDynamic(input) ? R : undefined);

/** The greatest of 0 and uniform + bending, over the cycle. Bending lifts one edge whichever way it acts. */
export function worstEdge(
  joint: Joint,
  loads: Loads,
  uniform: Operand | undefined,
  bending: Operand | undefined,
): Operand {
  const R = otherState(joint, loads);
  const reversed =
    R && sum([uniform ? term`${R} * ${uniform}` : undefined, bending ? term`abs(${R}) * ${bending}` : undefined]);
  return largest([0, sum([uniform, bending]), reversed]);
}

/** 2.3.8. */
function againstOpening(sheet: Sheet, joint: Joint, { Fl }: BoltLoads, χ: Quantity) {
  const stress = Fl
    ? sheet.clause("(2.20)", "example").step("preload.loadStress", "σ_l", "MPa")`${Fl} / ${joint.bolt.A1}`
    : nil(sheet, "preload.loadStress", "MPa");
  if (!stress || χ.value === 1) {
    nil(sheet, "preload.minimumStress", "MPa");
    return nil(sheet, "preload.openingStress", "MPa");
  }
  const least = sheet
    .clause("(2.19), (2.21)", basisOf(joint, "example"))
    .step("preload.minimumStress", "σ_min", "MPa")`${hot(joint, term`(1 - ${χ}) * ${stress}`)}`;
  const ν = requiredSafety(sheet, joint.input, "opening");
  return sheet.clause("(2.23)", "example").step("preload.openingStress", "σ_op", "MPa")`${ν} * ${least}`;
}

/** 2.4.2.5, 2.4.3.2. */
function againstLifting(sheet: Sheet, joint: Joint, { loads, plane }: BoltLoads) {
  const { input, face, pattern, bolt } = joint;
  const { forceZ: Fz, momentX: Mx, momentY: My } = loads;
  if (input.model === "flange" || !face || !(Fz || Mx || My)) return nil(sheet, "preload.faceStress", "MPa");
  const k0 = input.base.modulus;
  const clause = sheet.clause(k0 ? "(2.79)" : "(2.70)–(2.72)", "derived");
  const pull = k0
    ? term`${k0} * ${worstEdge(joint, loads, plane.level, atEdge(face, plane.gx, plane.gy))}`
    : worstEdge(
        joint,
        loads,
        Fz && term`${Fz} / ${face.A}`,
        atEdge(face, My && term`${My} / ${face.Jy}`, Mx && term`${Mx} / ${face.Jx}`),
      );
  const p = ifPositive(clause.step("face.pull", "p_e", "MPa")`${pull}`);
  if (!p) return nil(sheet, "preload.faceStress", "MPa");
  const kf = requiredSafety(sheet, input, "faceOpening");
  return clause.step(
    "preload.faceStress",
    "σ_ed",
    "MPa",
  )`${hot(joint, term`${kf} * ${p} * ${face.A} / (${pattern.n} * ${bolt.A1})`)}`;
}

/** (5.24)-(5.27): on a solid rectangle, at the middle of a long side. */
function faceShearStress(sheet: Sheet, { b, l, A }: Face, { forceX, forceY, momentZ: Mz }: Loads): Quantity {
  const [s1, s2, along, across] = l.value >= b.value ? [l, b, forceY, forceX] : [b, l, forceX, forceY];
  const twisting = Mz && term`${Mz} * (3 + 1.8 * ${s2} / ${s1}) / (${s1} * ${s2}^2)`;
  const lengthwise = (along || Mz) && sum([along && term`${along} / ${A}`, twisting]);
  return sheet
    .clause("(5.24)–(5.27)", Mz ? "recalled" : "example")
    .step("slip.shearStress", "τ_f", "MPa")`${resultant(across && term`${across} / ${A}`, lengthwise)}`;
}

/** The shear that the friction of one bolt must hold at the peak load. */
function frictionLoad(
  sheet: Sheet,
  { input, face, pattern: { n } }: Joint,
  { loads, Q }: BoltLoads,
): Quantity | undefined {
  const { forceX: Fx, forceY: Fy, momentZ: Mz } = loads;
  if (!Fx && !Fy && !Mz) return undefined;
  if (isDynamic(input) && face?.shape === "rectangle") {
    const τ = faceShearStress(sheet, face, loads);
    return sheet.clause("(5.24)–(5.27)", "example").step("slip.load", "q", "N")`${τ} * ${face.A} / ${n}`;
  }
  if (input.slip.model !== "face" || !face) return Q;
  const total = sum([(Fx || Fy) && resultant(Fx, Fy), Mz && term`abs(${Mz}) * ${face.A} / ${face.Sp}`]);
  return sheet.clause("(3.9), (3.14)", "derived").step("slip.load", "q", "N")`${total} / ${n}`;
}

/** 3.3.3. Of a pressing force the face gets only the share 1 − χ, though the source credits it in full. */
function againstSlip(sheet: Sheet, joint: Joint, shared: BoltLoads, χ: Quantity) {
  const {
    input,
    pattern: { n },
    bolt: { A1 },
  } = joint;
  const none = () => ({ slip: nil(sheet, "preload.slipForce", "N"), gripForce: undefined });
  const q = input.bolts.fit === "clearance" && frictionLoad(sheet, joint, shared);
  if (!q) return none();
  const ks = requiredSafety(sheet, input, "slip");
  const Fz = input.slip.includeNormalForce ? shared.loads.forceZ : undefined;
  const grip = (shear: Operand, normal: Quantity | Term | undefined) => {
    const isRelieved = normal && normal.base < 0 && input.model !== "compliant-base";
    const lost = normal && (isRelieved ? term`(1 - ${χ}) * ${normal} / ${n}` : term`${normal} / ${n}`);
    return sum([term`${ks} * ${shear} / (${input.face.count} * ${input.face.friction})`, lost]);
  };
  const R = Fz && otherState(joint, shared.loads);
  const states = [
    Fz && Fz.value < 0 ? 0 : undefined,
    grip(q, Fz),
    R && Fz && grip(term`abs(${R}) * ${q}`, term`${R} * ${Fz}`),
  ];
  const gripForce = ifPositive(
    sheet.clause("(3.5), (3.13), (3.14)", "source").step("slip.gripForce", "F_s", "N")`${largest(states)}`,
  );
  if (!gripForce) return none();
  const slip = sheet
    .clause("3.3.3", basisOf(joint, "source"))
    .step("preload.slipStress", "σ_sl", "MPa")`${hot(joint, term`${gripForce} / ${A1}`)}`;
  sheet.unlisted().clause("3.3.3", "source").step("preload.slipForce", "F_sl", "N")`${slip} * ${A1}`;
  return { slip, gripForce };
}

export function requiredPreload(sheet: Sheet, joint: Joint, shared: BoltLoads, χ: Quantity): Demand {
  sheet.section(headings.preload);
  return {
    opening: againstOpening(sheet, joint, shared, χ),
    face: againstLifting(sheet, joint, shared),
    ...againstSlip(sheet, joint, shared, χ),
  };
}
