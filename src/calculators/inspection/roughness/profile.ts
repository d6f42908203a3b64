import FFT from "fft.js";
import { extremesOf, meanOf } from "../../../numerics/statistics.ts";

/** The parameters of one sampling length: heights in µm, spacings in points. One that it cannot give is absent. */
export interface Piece {
  readonly ra: number;
  readonly rq: number;
  readonly rp: number;
  readonly rv: number;
  readonly rzIso: number;
  readonly rzTenPoint: number | undefined;
  readonly sm: number | undefined;
  readonly s: number | undefined;
  readonly tp: number | undefined;
}

/** ISO 16610-21: the profile less its weighted mean, without its first and last `N` points. By FFT, as N may be large. */
export function gaussianResidual(heights: Float64Array, N: number, stepOverLength: number): Float64Array {
  const size = 2 ** Math.ceil(Math.log2(Math.min(heights.length, 8 * N)));
  const fft = new FFT(size);
  const [signal, spectrum, kernel] = [0, 1, 2].map(() => new Float64Array(2 * size)) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  let total = 0;
  for (let j = -N; j <= N; j++) {
    const weight = Math.exp((-(Math.PI ** 2) / Math.LN2) * (j * stepOverLength) ** 2);
    signal[2 * ((j + size) % size)] = weight;
    total += weight;
  }
  fft.transform(kernel, signal);

  const residual = new Float64Array(heights.length - 2 * N);
  for (let start = 0; start < residual.length; start += size - 2 * N) {
    const block = heights.subarray(start, start + size);
    const level = block[0] as number;
    signal.fill(0);
    for (let index = 0; index < block.length; index++) signal[2 * index] = (block[index] as number) - level;
    fft.transform(spectrum, signal);
    // The weights are symmetric, so their spectrum is real.
    for (let index = 0; index < 2 * size; index++)
      spectrum[index] = ((spectrum[index] as number) * (kernel[index & ~1] as number)) / total;
    fft.inverseTransform(signal, spectrum);
    for (let index = N; index < block.length - N; index++) {
      residual[start + index - N] = (block[index] as number) - level - (signal[2 * index] as number);
    }
  }
  return residual;
}

/** Each whole piece of `N` points less its own least-squares line. */
export function lineResidual(heights: Float64Array, N: number): Float64Array {
  const residual = new Float64Array(heights.length - (heights.length % N));
  const middle = (N - 1) / 2;
  for (let start = 0; start < residual.length; start += N) {
    const piece = heights.subarray(start, start + N);
    const mean = meanOf(piece);
    let moment = 0;
    for (let index = 0; index < N; index++) moment += ((piece[index] as number) - mean) * (index - middle);
    const slope = (12 * moment) / (N * (N * N - 1));
    for (let index = 0; index < N; index++)
      residual[start + index] = (piece[index] as number) - mean - slope * (index - middle);
  }
  return residual;
}

function meanSpacing(positions: readonly number[]): number | undefined {
  return positions.length < 2
    ? undefined
    : ((positions.at(-1) as number) - (positions[0] as number)) / (positions.length - 1);
}

/** (5.2), (5.4). A peak starts above a tenth of Rp and lasts until a valley starts, below a tenth of Rv. */
function peaksAndValleys(y: Float64Array, rp: number, rv: number) {
  const [peaks, valleys, crossings]: [number[], number[], number[]] = [[], [], []];
  let current: number[] | undefined;
  let crossing = Number.NaN;
  for (let index = 0; index < y.length; index++) {
    const [before, height] = [y[index - 1] ?? Number.NaN, y[index] as number];
    if (before <= 0 && height > 0) crossing = index - 1 - before / (height - before);
    const side = height > 0.1 * rp ? peaks : height < -0.1 * rv ? valleys : undefined;
    if (!side) continue;
    if (side !== current) {
      if (current === valleys && !Number.isNaN(crossing)) crossings.push(crossing);
      side.push(0);
      current = side;
    }
    side[side.length - 1] = Math.max(side.at(-1) as number, Math.abs(height));
  }
  const topFive = (extremes: number[]) => meanOf(extremes.sort((left, right) => right - left).slice(0, 5));
  return {
    rzTenPoint: Math.min(peaks.length, valleys.length) < 5 ? undefined : topFive(peaks) + topFive(valleys),
    sm: meanSpacing(crossings),
  };
}

/** (5.5). A local peak stands `prominence` above the ground on both sides. */
function localPeakSpacing(y: Float64Array, prominence: number): number | undefined {
  const positions: number[] = [];
  let rising = false;
  let extreme = 0;
  for (let index = 1; index < y.length; index++) {
    const change = (y[index] as number) - (y[extreme] as number);
    const turns = rising ? change <= -prominence : change >= prominence;
    if (turns && rising) positions.push(extreme);
    if (turns || (rising ? change > 0 : change < 0)) extreme = index;
    if (turns) rising = !rising;
  }
  return meanSpacing(positions);
}

/** (5.6), (5.7): the percentage of the piece at or above `level`. */
export function bearingShare(y: Float64Array, level: number): number {
  let bearing = 0;
  for (const height of y) if (height >= level) bearing += 1;
  return (100 * bearing) / y.length;
}

/** `noise` is the height below which the piece counts as flat: what arithmetic leaves of a straight line. */
export function measurePiece(y: Float64Array, sectionLevel: number, noise: number): Piece {
  const { min, max: rp } = extremesOf(y);
  const rzIso = rp - min;
  let [absolute, squares] = [0, 0];
  for (const height of y) {
    absolute += Math.abs(height);
    squares += height * height;
  }
  const heights = { ra: absolute / y.length, rq: Math.sqrt(squares / y.length), rp, rv: -min, rzIso };
  if (rzIso <= noise) return { ...heights, rzTenPoint: undefined, sm: undefined, s: undefined, tp: undefined };
  const tp = bearingShare(y, sectionLevel === 100 ? min : rp - (sectionLevel / 100) * rzIso);
  return { ...heights, ...peaksAndValleys(y, rp, -min), s: localPeakSpacing(y, 0.1 * rzIso), tp };
}
