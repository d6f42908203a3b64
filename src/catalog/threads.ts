import { toLatin } from "../input/letters.ts";

export interface ThreadSize {
  readonly diameter: number;
  /** 1 is preferred to 2, and 2 to 3. */
  readonly choice: 1 | 2 | 3;
  /** Some third-choice sizes have none. */
  readonly coarsePitch: number | undefined;
  /** Largest first. */
  readonly finePitches: readonly number[];
}

/** In mm. */
export interface Thread {
  readonly diameter: number;
  readonly pitch: number;
}

type Row = readonly [diameter: number, choice: 1 | 2 | 3, coarsePitch: number | undefined, finePitches: number[]];

/** ISO 261 (ГОСТ 8724) up to 68 mm, model-transcribed. */
const ROWS: readonly Row[] = [
  [1, 1, 0.25, [0.2]],
  [1.1, 2, 0.25, [0.2]],
  [1.2, 1, 0.25, [0.2]],
  [1.4, 2, 0.3, [0.2]],
  [1.6, 1, 0.35, [0.2]],
  [1.8, 2, 0.35, [0.2]],
  [2, 1, 0.4, [0.25]],
  [2.2, 2, 0.45, [0.25]],
  [2.5, 1, 0.45, [0.35]],
  [3, 1, 0.5, [0.35]],
  [3.5, 2, 0.6, [0.35]],
  [4, 1, 0.7, [0.5]],
  [4.5, 2, 0.75, [0.5]],
  [5, 1, 0.8, [0.5]],
  [5.5, 3, undefined, [0.5]],
  [6, 1, 1, [0.75]],
  [7, 2, 1, [0.75]],
  [8, 1, 1.25, [1, 0.75]],
  [9, 3, 1.25, [1, 0.75]],
  [10, 1, 1.5, [1.25, 1, 0.75]],
  [11, 3, 1.5, [1, 0.75]],
  [12, 1, 1.75, [1.5, 1.25, 1]],
  [14, 2, 2, [1.5, 1.25, 1]],
  [15, 3, undefined, [1.5, 1]],
  [16, 1, 2, [1.5, 1]],
  [17, 3, undefined, [1.5, 1]],
  [18, 2, 2.5, [2, 1.5, 1]],
  [20, 1, 2.5, [2, 1.5, 1]],
  [22, 2, 2.5, [2, 1.5, 1]],
  [24, 1, 3, [2, 1.5, 1]],
  [25, 3, undefined, [2, 1.5, 1]],
  [26, 3, undefined, [1.5]],
  [27, 2, 3, [2, 1.5, 1]],
  [28, 3, undefined, [2, 1.5, 1]],
  [30, 1, 3.5, [3, 2, 1.5, 1]],
  [32, 3, undefined, [2, 1.5]],
  [33, 2, 3.5, [3, 2, 1.5]],
  [35, 3, undefined, [1.5]],
  [36, 1, 4, [3, 2, 1.5]],
  [38, 3, undefined, [1.5]],
  [39, 2, 4, [3, 2, 1.5]],
  [40, 3, undefined, [3, 2, 1.5]],
  [42, 1, 4.5, [4, 3, 2, 1.5]],
  [45, 2, 4.5, [4, 3, 2, 1.5]],
  [48, 1, 5, [4, 3, 2, 1.5]],
  [50, 3, undefined, [3, 2, 1.5]],
  [52, 2, 5, [4, 3, 2, 1.5]],
  [55, 3, undefined, [4, 3, 2, 1.5]],
  [56, 1, 5.5, [4, 3, 2, 1.5]],
  [58, 3, undefined, [4, 3, 2, 1.5]],
  [60, 2, 5.5, [4, 3, 2, 1.5]],
  [62, 3, undefined, [4, 3, 2, 1.5]],
  [64, 1, 6, [4, 3, 2, 1.5]],
  [65, 3, undefined, [4, 3, 2, 1.5]],
  [68, 2, 6, [4, 3, 2, 1.5]],
];

/** In rising order. */
export const THREAD_SIZES: readonly ThreadSize[] = ROWS.map(([diameter, choice, coarsePitch, finePitches]) => ({
  diameter,
  choice,
  coarsePitch,
  finePitches,
}));

const BY_DIAMETER = new Map(THREAD_SIZES.map((size) => [size.diameter, size]));

export function threadSize(diameter: number): ThreadSize | undefined {
  return BY_DIAMETER.get(diameter);
}

/** The coarse pitch first. */
export function pitchesOf({ coarsePitch, finePitches }: ThreadSize): readonly number[] {
  return coarsePitch === undefined ? finePitches : [coarsePitch, ...finePitches];
}

export function isStandardThread({ diameter, pitch }: Thread): boolean {
  const size = threadSize(diameter);
  return size !== undefined && pitchesOf(size).includes(pitch);
}

/** The basic profile (ISO 724, ГОСТ 24705): d2 = d − 0.649519·P and d1 = d − 1.082532·P. */
export const PITCH_DIAMETER_FACTOR = 0.649519;
export const MINOR_DIAMETER_FACTOR = 1.082532;

export const pitchDiameter = ({ diameter, pitch }: Thread) => diameter - PITCH_DIAMETER_FACTOR * pitch;
export const minorDiameter = ({ diameter, pitch }: Thread) => diameter - MINOR_DIAMETER_FACTOR * pitch;

/** `M12` for the coarse pitch, else `M12x1.25`. */
export function threadName({ diameter, pitch }: Thread): string {
  return pitch === threadSize(diameter)?.coarsePitch ? `M${diameter}` : `M${diameter}x${pitch}`;
}

/** Latin letters, `x`, a decimal point, plain hyphens, no spaces. Other letters keep their case: 6H is not 6h. */
export function tidyDesignation(typed: string): string {
  return toLatin(typed.trim())
    .replace(/(?<=\d)\s+(?=\d)/g, "_") // `M1 2` is not M12.
    .replace(/\s+/g, "")
    .replace(/[×X*✕]/g, "x")
    .replace(/[‐-―−]/g, "-")
    .replaceAll(",", ".")
    .replace(/^m/, "M");
}

/** `M12`, `м 12`, `М12х1,25`, `M12×1.25`. It need not be standard; without a written pitch, `pitch` is undefined. */
export function readThread(typed: string): { diameter: number; pitch: number | undefined } | undefined {
  const [, diameter, pitch] =
    /^M(\d{1,4}(?:\.\d{1,3})?)(?:x(\d{1,2}(?:\.\d{1,3})?))?$/.exec(tidyDesignation(typed)) ?? [];
  if (diameter === undefined) return undefined;
  return { diameter: Number(diameter), pitch: pitch === undefined ? undefined : Number(pitch) };
}
