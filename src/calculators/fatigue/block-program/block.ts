import { round, total } from "../common.ts";
import { stepOf } from "../counting/totals.ts";
import type { Spectrum } from "../spectrum.ts";

export interface Level {
  readonly amplitude: number;
  readonly mean: number;
  readonly cycles: number;
}

/** A step of the block: `cycles` of it are run once in `everyBlocks` blocks. Loads are before the load factor. */
export interface Step extends Level {
  readonly everyBlocks: number;
  readonly isKept: boolean;
  /** Cycles per block. */
  readonly average: number;
  /** Cycles of the largest amplitude per block that do the same damage. */
  readonly damage: number;
}

export interface Part {
  readonly label: string;
  readonly step: Step;
  readonly cycles: number;
  readonly share: number;
  readonly cumulativeShare: number;
}

export async function rowsOf(spectrum: Spectrum): Promise<Level[]> {
  const rows: Level[] = [];
  await spectrum.each((amplitude, mean, cycles) => rows.push({ amplitude, mean, cycles }));
  return rows;
}

/** 4.3.2, figure 3. A step's mean is the mean of its cycles' means. */
export async function cut(spectrum: Spectrum, count: number): Promise<Level[]> {
  const sums = Array.from({ length: count }, () => ({ cycles: 0, means: 0 }));
  await spectrum.each((amplitude, mean, cycles) => {
    const sum = sums[stepOf(amplitude / spectrum.top, count)] as (typeof sums)[0];
    sum.cycles += cycles;
    sum.means += cycles * mean;
  });
  return sums.map(({ cycles, means }, at) => ({
    amplitude: (spectrum.top * (count - at)) / count,
    mean: cycles > 0 ? means / cycles : 0,
    cycles,
  }));
}

interface Scaling {
  readonly factor: number;
  readonly rounding: number;
  readonly slope: number;
  readonly top: number;
  readonly omitBelow: number;
}

/** Note to figure 5. Plain rounding would delete the top step, so a rare one is run in some blocks only (4.3.3). */
export function scaled(levels: readonly Level[], { factor, rounding: q, slope, top, omitBelow }: Scaling): Step[] {
  return levels.map((level) => {
    const exact = level.cycles * factor;
    const isRare = exact > 0 && exact < q;
    const [cycles, everyBlocks] = isRare ? [q, round(q / exact)] : [q * round(exact / q), 1];
    const average = cycles / everyBlocks;
    const isKept = level.amplitude >= omitBelow * (1 - 1e-12);
    return { ...level, cycles, everyBlocks, isKept, average, damage: average * (level.amplitude / top) ** slope };
  });
}

/** 4.3.3, figure 4: from the middle step up to the first, down to the last, and up again. Shares are formula (2). */
export function partsOf(steps: readonly Step[]): Part[] {
  const count = steps.length;
  const middle = Math.floor((count + 1) / 2);
  const run = (from: number, to: number, suffix: string) =>
    Array.from({ length: Math.abs(to - from) + 1 }, (_, at) => ({ number: from + at * Math.sign(to - from), suffix }));
  const order = [
    ...run(middle, 2, "s"),
    ...run(1, 1, ""),
    ...run(2, count - 1, "f"),
    ...run(count, count, ""),
    ...run(count - 1, middle + 1, "s"),
  ];
  const all = total(steps.map(({ isKept, damage }) => (isKept ? damage : 0)));
  let cumulativeShare = 0;
  return order.map(({ number, suffix }) => {
    const step = steps[number - 1] as Step;
    const whole = step.isKept ? step.cycles : 0;
    const cycles = suffix === "s" ? Math.ceil(whole / 2) : suffix === "f" ? Math.floor(whole / 2) : whole;
    const share = cycles > 0 ? ((cycles / whole) * step.damage) / all : 0;
    cumulativeShare += share;
    return { label: number + suffix, step, cycles, share, cumulativeShare };
  });
}
