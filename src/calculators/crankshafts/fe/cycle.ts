import type { Host } from "../../../input/host.ts";
import { type Dynamics, forcesAt } from "../dynamics.ts";
import { at, greatest } from "../over-cycle.ts";
import type { Criterion } from "../spots/criterion.ts";
import { History } from "./history.ts";
import { type JournalModel, SPOTS, type Spot, type ThrowModel } from "./model/models.ts";
import type { Solution } from "./model/solve.ts";
import { indices, ORIGIN, type Vector } from "./model/vector.ts";
import type { FeInput } from "./schema.ts";
import { type Notch, type Worst, worstOf } from "./search.ts";
import { type LoadedShaft, type LoadedThrow, type Shaft, shaftLoader } from "./weights.ts";
import { stages } from "./wording/messages.ts";

export type Place = Spot | "journalHole";

/** The solved models, and the shaft that they stand for. */
export interface Analysis {
  readonly input: FeInput;
  readonly dynamics: Dynamics;
  readonly model: ThrowModel;
  readonly journal: JournalModel | undefined;
  readonly shaft: Shaft;
}

/** One kind of spot, on each throw or journal in turn. */
export interface Survey {
  readonly place: Place;
  readonly solution: Solution;
  readonly notch: Notch;
  readonly worst: readonly Worst[];
}

/** The journal's hole has no given angle, so the worst of this many is taken. */
const HOLE_ANGLES = 12;

/** At the shaft's `angles`, in degrees. */
export function loadShaft({ dynamics, model, shaft }: Analysis, angles: Float64Array): LoadedShaft[] {
  const { throws, torques } = forcesAt(dynamics, angles);
  const load = shaftLoader(model, shaft);
  return Array.from(angles, (angle, index) =>
    load({
      angle: (angle * Math.PI) / 180,
      throws: throws.map(({ T, Z }, j) => ({
        radial: at(Z, index),
        tangential: at(T, index),
        torque: at(torques[j] as Float64Array, index),
      })),
    }),
  );
}

const ofThrow = (instants: readonly LoadedShaft[], j: number) => instants.map(({ throws }) => throws[j] as LoadedThrow);

export const weightsOf = (instants: readonly LoadedShaft[], j: number) =>
  ofThrow(instants, j).map(({ weights }) => weights);

/** The cycles of moments to try on journal k. Only clamped throws put different ones on its two halves. */
function journalMoments({ shaft, dynamics }: Analysis, instants: readonly LoadedShaft[], k: number): Vector[][] {
  const sides = [
    ...(k < dynamics.lags.length ? [ofThrow(instants, k).map(({ front }) => front)] : []),
    ...(k > 0 ? [ofThrow(instants, k - 1).map(({ rear }) => rear)] : []),
  ];
  const [first = []] = sides;
  if (shaft.supports !== "clamped" && k === 0) return [first.map(() => ORIGIN)];
  if (shaft.supports === "pinned") return [first.map(([torque]) => [torque, 0, 0])];
  return (shaft.supports === "clamped" ? sides : [first]).flatMap((moments) =>
    indices(HOLE_ANGLES).map((turn) => {
      const angle = (2 * Math.PI * turn) / HOLE_ANGLES;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      return moments.map(([x, y, z]): Vector => [x, y * cos + z * sin, z * cos - y * sin]);
    }),
  );
}

/** 5.5.2 and 5.5.3: every node of every spot of every throw and journal, through all the `instants`. */
export function surveySpots(analysis: Analysis, criterion: Criterion, instants: readonly LoadedShaft[], host: Host) {
  const { input, model, journal } = analysis;
  const throws = indices(input.engine.throws.value);
  const notchAt = (place: Place): Notch => ({
    criterion,
    diameter: input[place.startsWith("pin") ? "pin" : "journal"].diameter,
    hardeningFactor: input.surface[place.endsWith("Hole") ? "holeHardening" : "filletHardening"],
  });
  const surveys = SPOTS.map((place, done): Survey => {
    const notch = notchAt(place);
    const worst = throws.map((j) => {
      host.progress?.(stages.superposing, (done + j / throws.length) / SPOTS.length);
      return worstOf(new History(model, weightsOf(instants, j)), model.spots[place], notch);
    });
    return { place, solution: model, notch, worst };
  });
  if (!journal) return surveys;

  const notch = notchAt("journalHole");
  const worst = indices(throws.length + 1).map((k): Worst => {
    const trials = journalMoments(analysis, instants, k).map((moments) =>
      worstOf(new History(journal, moments), journal.hole, notch),
    );
    const { peak } = greatest(trials, (trial) => trial.peak.stress);
    return { ...greatest(trials, (trial) => trial.reducedAmplitude), peak };
  });
  return [...surveys, { place: "journalHole", solution: journal, notch, worst } satisfies Survey];
}
