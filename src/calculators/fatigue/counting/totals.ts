import { round } from "../common.ts";
import type { Correction } from "../mean-stress.ts";
import { kernelFor } from "./kernel.ts";
import type { Cycles } from "./rainflow.ts";

export const SPECTRUM_STEPS = 8;
/** The bins of the cumulative spectrum's curve. */
export const BINS = 256;
export const MAX_RANGES = 100;
const RANGE_DIGITS = 12;

/** 4.3.2, figure 3: a cycle goes to the nearest step, ties upward; the last step takes all smaller ones. From 0. */
export function stepOf(relativeAmplitude: number, steps: number): number {
  return steps - Math.max(1, Math.min(steps, round(steps * relativeAmplitude)));
}

const isSmallAndWhole = (m: number) => (m & 15) === m;

/** x^m. The usual slopes are whole and small, and `**` costs more than all the rest of the counting. */
export function power(x: number, m: number): number {
  if (!isSmallAndWhole(m)) return x ** m;
  const square = x * x;
  const fourth = square * square;
  return (m & 1 ? x : 1) * (m & 2 ? square : 1) * (m & 4 ? fourth : 1) * (m & 8 ? fourth * fourth : 1);
}

export interface TotalsOptions {
  readonly slope: number;
  readonly correction?: Correction | undefined;
  /** The amplitude of the spectrum's first step. Without it there is no spectrum. */
  readonly spectrumTop?: number | undefined;
}

/** The sums over cycles that the spectrum and the equivalent amplitude come from. */
export class Totals {
  cycles = 0;
  /** The largest amplitude. */
  top = 0;
  /** Σ h·(a/top)^m: relative, so that no size of load overflows it. */
  damage = 0;
  /** Cycles by their range, until there are too many ranges to list. */
  ranges: Map<number, number> | undefined = new Map();
  readonly steps = new Float64Array(SPECTRUM_STEPS);
  readonly bins = new Float64Array(BINS);
  private readonly options: TotalsOptions;
  private readonly rounded = new Map<number, number>();
  private amplitudes = new Float64Array(0);

  constructor(options: TotalsOptions) {
    this.options = options;
  }

  add(cycles: Cycles): void {
    const { from, to, count } = cycles;
    for (let at = 0; at < from.length && this.ranges; at++) {
      this.addRange(Math.abs((from[at] as number) - (to[at] as number)), count);
    }
    const { slope, spectrumTop, correction } = this.options;
    const kernel = !correction && isSmallAndWhole(slope) ? kernelFor(from.length) : undefined;
    const amplitudes = kernel && !spectrumTop ? undefined : this.amplitudesOf(cycles);
    let damage = 0;
    if (kernel) {
      const { sum, max } = kernel.powers(cycles, this.top, slope);
      damage = max > this.top ? kernel.powers(cycles, max, slope).sum : sum;
      this.raise(max);
    } else if (amplitudes) {
      for (let at = 0; at < from.length; at++) this.raise(amplitudes[at] as number);
      for (let at = 0; at < from.length; at++) damage += power((amplitudes[at] as number) / this.top, slope);
    }
    if (this.top > 0) this.damage += count * damage;
    this.cycles += count * from.length;
    if (amplitudes && spectrumTop) this.addToSpectrum(amplitudes, count, spectrumTop);
  }

  /** Takes in the cycles of a part that was counted elsewhere. */
  join(cycles: number, top: number, damage: number): void {
    this.raise(top);
    if (top > 0) this.damage += damage * (top / this.top) ** this.options.slope;
    this.cycles += cycles;
  }

  addRange(exact: number, count: number): void {
    const { ranges, rounded } = this;
    if (!ranges) return;
    let range = rounded.get(exact);
    if (range === undefined) {
      if (rounded.size > 100 * MAX_RANGES) rounded.clear();
      range = Number(exact.toPrecision(RANGE_DIGITS));
      rounded.set(exact, range);
    }
    ranges.set(range, (ranges.get(range) ?? 0) + count);
    if (ranges.size > MAX_RANGES) this.ranges = undefined;
  }

  private amplitudesOf({ from, to }: Cycles): Float64Array {
    if (this.amplitudes.length < from.length) this.amplitudes = new Float64Array(2 * from.length);
    const { amplitudes } = this;
    const { correction } = this.options;
    for (let at = 0; at < from.length; at++) {
      const start = from[at] as number;
      const end = to[at] as number;
      const amplitude = Math.abs(start - end) / 2;
      amplitudes[at] = correction ? correction(amplitude, (start + end) / 2) : amplitude;
    }
    return amplitudes.subarray(0, from.length);
  }

  private addToSpectrum(amplitudes: Float64Array, count: number, top: number): void {
    const { steps, bins } = this;
    for (let at = 0; at < amplitudes.length; at++) {
      const relative = (amplitudes[at] as number) / top;
      const step = stepOf(relative, SPECTRUM_STEPS);
      const bin = Math.min(BINS - 1, (relative * BINS) | 0);
      steps[step] = (steps[step] as number) + count;
      bins[bin] = (bins[bin] as number) + count;
    }
  }

  private raise(top: number): void {
    if (top <= this.top) return;
    this.damage *= (this.top / top) ** this.options.slope;
    this.top = top;
  }
}
