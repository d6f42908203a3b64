import type { Objections } from "../../sheet/refusal.ts";
import { fill } from "../../sheet/text.ts";
import { type FlangeInput, type JointInput, MAX_CYCLES } from "./schema.ts";
import { THREADS, type ThreadRow } from "./tables/threads.ts";
import { refusals } from "./wording/refusals.ts";

/** A design exactly at a limit is within it, whatever the last binary digits say. */
export const exceeds = (value: number, limit: number) => value > limit + 1e-9;

export function flangesOf({ flange, mate }: JointInput): (readonly ["flange" | "mate", FlangeInput])[] {
  return mate
    ? [
        ["flange", flange],
        ["mate", mate],
      ]
    : [["flange", flange]];
}

export const threadOf = ({ bolts }: JointInput) => THREADS[bolts.thread] as ThreadRow;

/** What neither standard can calculate: parts that do not fit together, and the range of 1.3. */
export function objectToJoint(input: JointInput, objections: Objections): void {
  const { flange, mate, cover, otherRegimes = [], fatigue } = input;
  const clamped = flange.type === "clamped";
  if (cover && (mate || clamped)) objections.add("cover", mate ? refusals.coverWithMate : refusals.coverWithClamps);
  if (cover?.type === "spherical" && !cover.rimThickness) objections.add("cover.rimThickness", refusals.rimRequired);
  if (mate && clamped !== (mate.type === "clamped")) objections.add("mate.type", refusals.oneClamped);
  if (clamped && !threadOf(input).clamp) {
    const sizes = Object.keys(THREADS).filter((name) => THREADS[name]?.clamp);
    objections.add("bolts.thread", fill(refusals.noClamp, { sizes }));
  }

  const otherCycles = otherRegimes.reduce((total, regime) => total + regime.cycles.value, 0);
  if (!fatigue && otherCycles > 0) objections.add("fatigue", refusals.cyclesWithoutFatigue);
  if (fatigue && fatigue.assemblies.value + fatigue.cycles.value + otherCycles > MAX_CYCLES) {
    objections.add("fatigue.cycles", fill(refusals.tooManyCycles, { limit: MAX_CYCLES }));
  }

  for (const [name, part] of flangesOf(input)) {
    // The mate mostly repeats the flange, and would repeat its faults.
    if (name === "flange" || objections.list.length === 0) objectToProportions(name, part, input, objections);
    objectToFit(part, input, objections);
  }
}

function objectToProportions(name: string, part: FlangeInput, input: JointInput, objections: Objections): void {
  const D = part.innerDiameter.value;
  const Do = part.outerDiameter.value;
  const S0 = part.shellThickness.value;
  const within = (field: string, value: number, min: number, max: number, rule: string) => {
    if (!exceeds(min, value) && !exceeds(value, max)) return;
    objections.add(
      `${name}.${field}`,
      fill(value < min ? refusals.atLeast : refusals.atMost, { limit: value < min ? min : max, rule }),
    );
  };

  if (Do <= D) objections.add(`${name}.outerDiameter`, fill(refusals.above, { limit: part.innerDiameter }));
  within("outerDiameter", Do, 0, 5 * D, "Do/D ≤ 5");
  within("thickness", part.thickness.value, (Do - D) / 8, Infinity, "2h/(Do − D) ≥ 1/4");
  if (part.corrosion.value >= S0) objections.add(`${name}.corrosion`, fill(refusals.corrodedThrough, { S0 }));
  if (part.hubThickness) {
    within("hubThickness", part.hubThickness.value, S0, 5 * S0, "1 ≤ S1/S0 ≤ 5");
    if (part.filletRadius)
      within("filletRadius", part.filletRadius.value, part.hubThickness.value / 20, Infinity, "r/S1 ≥ 1/20");
    else if (input.fatigue) objections.add(`${name}.filletRadius`, refusals.filletRequired);
  }
  if (part.type === "clamped" && !part.beadRadius) objections.add(`${name}.beadRadius`, refusals.beadRequired);
  if (part.ring) {
    const Dk = part.ring.innerDiameter.value;
    within("ring.innerDiameter", Dk, D + 2 * S0, Infinity, "Dk ≥ D + 2·S0");
    if (Dk + 2 * part.ring.chamfer.value >= Do)
      objections.add(`${name}.ring.innerDiameter`, fill(refusals.ringSlipsOff, { Do }));
  }
}

/** The bolts must stand on the flange, and the gasket between the bore and the bolts. */
function objectToFit(part: FlangeInput, input: JointInput, objections: Objections): void {
  const { bolts, gasket, flange } = input;
  const d = threadOf(input).diameter;
  const Do = part.outerDiameter.value;
  const Db = bolts.circleDiameter?.value ?? flange.outerDiameter.value - 2 * (flange.beadRadius?.value ?? 0);
  if (bolts.circleDiameter) {
    const min = part.ring ? Do + d : 0;
    const max = (part.ring?.outerDiameter.value ?? Do) - d;
    if (exceeds(Db, max)) objections.add("bolts.circleDiameter", fill(refusals.boltsOffRim, { max }));
    if (exceeds(min, Db)) objections.add("bolts.circleDiameter", fill(refusals.boltsThroughStub, { min }));
  }
  const Dg = gasket.meanDiameter.value;
  const min = part.innerDiameter.value + gasket.width.value;
  const max = Math.min(Do, Db - d) - gasket.width.value;
  if (exceeds(min, Dg) || exceeds(Dg, max)) {
    objections.add(
      "gasket.meanDiameter",
      fill(min > max ? refusals.noRoomForGasket : refusals.gasketOffFace, { min, max }),
    );
  }
}
