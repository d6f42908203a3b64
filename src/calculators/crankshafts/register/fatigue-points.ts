import { type Extremes, extremesOf } from "../../../numerics/statistics.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { Sheet } from "../../../sheet/sheet.ts";
import type { Forces } from "../dynamics.ts";
import { type Loading, rangeOfPair } from "../loading.ts";
import { overCycle, standIn } from "../over-cycle.ts";
import type { NeckName } from "../schema.ts";
import { bendingStresses, type Centrifugal, pinTorque, type ThrowPoint } from "./bending.ts";
import type { Endurance } from "./endurance.ts";
import type { FatigueFactors } from "./fatigue-factors.ts";
import type { Shaft } from "./shaft.ts";

/** All that the fatigue checks stand on. */
export interface Ground {
  readonly shaft: Shaft;
  readonly loading: Loading;
  readonly k: FatigueFactors;
  readonly endurance: Endurance;
  readonly C: Centrifugal;
  /** Only to the letter. */
  readonly ΔM: Quantity | undefined;
}

export const FATIGUE_CHECKS = [
  "journalHole",
  "journalFillet",
  "pinHole",
  "pinFillet",
  "pinFlank",
  "webJournalSide",
  "webPinSide",
] as const;

export interface FatiguePoint {
  /** `journal.3.fillet`, `throw.2.rearWeb.pinSide`. */
  readonly id: string;
  readonly check: (typeof FATIGUE_CHECKS)[number];
  /** The neck whose section, factors and size apply, and its number from 0. */
  readonly neck: NeckName;
  readonly number: number;
  readonly isHole: boolean;
  readonly torque: Extremes;
  readonly kτ: Quantity;
  /** A journal is taken as not bent (4.3.1). */
  readonly bending?: {
    readonly name: ThrowPoint;
    readonly j: number;
    readonly forces: Forces;
    readonly stresses: Float64Array;
    readonly kσ: Quantity;
  };
}

/** The extremes of each pin's torque, in N·mm. */
export function pinTorques({ shaft, loading: { cycle } }: Ground): Extremes[] {
  if (!cycle) return shaft.input.loads?.pinTorque?.map(rangeOfPair) ?? [];
  const [Sb, T] = [standIn("N·mm"), standIn("N")];
  const Mt = pinTorque(new Sheet(), shaft, Sb, T);
  return cycle.throws.map((forces, j) =>
    extremesOf(
      overCycle([
        [Sb, cycle.torques[j] as Float64Array],
        [T, forces.T],
      ])(Mt),
    ),
  );
}

export function fatiguePoints({ shaft, loading, k, C, ΔM }: Ground, pins: readonly Extremes[]): FatiguePoint[] {
  const ofJournals = loading.journals.flatMap((torque, number) => {
    const common = { neck: "journal", number, torque } as const;
    const id = `journal.${number + 1}`;
    const fillet: FatiguePoint = {
      id: `${id}.fillet`,
      check: "journalFillet",
      isHole: false,
      kτ: k.journalFillet.torsion,
      ...common,
    };
    const kτ = k.journalHole;
    return kτ ? [{ id: `${id}.hole`, check: "journalHole", isHole: true, kτ, ...common } as const, fillet] : [fillet];
  });

  const [T, Z] = [standIn("N"), standIn("N")];
  const formulas = bendingStresses(
    new Sheet(),
    shaft,
    C,
    ΔM,
    () => T,
    () => Z,
  );
  const ofThrows = loading.throws.flatMap((forces, j) => {
    const valuesOf = overCycle([
      [T, forces.T],
      [Z, forces.Z],
    ]);
    const point = (
      name: ThrowPoint,
      check: FatiguePoint["check"],
      { bending, torsion }: typeof k.pinHole,
      journal?: number,
    ): FatiguePoint => ({
      id: `throw.${j + 1}.${name}`,
      check,
      neck: journal === undefined ? "pin" : "journal",
      number: journal ?? j,
      isHole: name === "pinHole",
      torque: (journal === undefined ? pins[j] : loading.journals[journal]) as Extremes,
      kτ: torsion,
      bending: { name, j, forces, stresses: valuesOf(formulas[name]()), kσ: bending },
    });
    return [
      point("pinHole", "pinHole", k.pinHole),
      point("pinFillet", "pinFillet", k.pinFillet),
      point("pinFlank", "pinFlank", { ...k.pinFillet, bending: k.pinFlank }),
      point("frontWeb.journalSide", "webJournalSide", k.journalFillet, j),
      point("frontWeb.pinSide", "webPinSide", k.pinFillet),
      point("rearWeb.journalSide", "webJournalSide", k.journalFillet, j + 1),
      point("rearWeb.pinSide", "webPinSide", k.pinFillet),
    ];
  });
  return [...ofJournals, ...ofThrows];
}
