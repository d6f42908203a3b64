import { inverse, Matrix } from "ml-matrix";
import { total } from "../common.ts";
import { fitLine } from "../line.ts";
import { lnDensity, lnTail } from "../statistics.ts";

export interface Specimen {
  readonly amplitude: number;
  readonly cycles: number;
  readonly isRunout: boolean;
}

/** lg N is normal, with the mean A − m·lg σ and the deviation s. */
export interface Fit {
  readonly intercept: number;
  readonly slope: number;
  readonly deviation: number;
  /** The standard error of the mean at x = lg σ, in units of the deviation. */
  readonly error: (x: number) => number;
  readonly slopeError: number;
  readonly logLikelihood?: number;
}

const MAX_STEPS = 200;
const TOLERANCE = 1e-10;

export const lgAmplitude = ({ amplitude }: Specimen) => Math.log10(amplitude);
export const lgCycles = ({ cycles }: Specimen) => Math.log10(cycles);

/** ASTM E739. */
export function leastSquares(failures: readonly Specimen[]) {
  const line = fitLine(failures.map(lgAmplitude), failures.map(lgCycles));
  return {
    ...line,
    slope: -line.slope,
    deviation: Math.sqrt(line.residualSquares / (failures.length - 2)),
    error: (x: number) => Math.sqrt(1 / failures.length + (x - line.meanX) ** 2 / line.sxx),
    slopeError: 1 / Math.sqrt(line.sxx),
  };
}

/** One term of a log-likelihood in z = p·e: ln φ(z) for a value that was seen, ln(1 − Φ(z)) for one that lies beyond. */
interface Observation {
  readonly e: readonly number[];
  readonly isBeyond: boolean;
}

const dot = (one: readonly number[], other: readonly number[]) =>
  total(one.map((value, at) => value * (other[at] ?? 0)));

/** Each value that was seen also adds ln of the last coefficient, which is 1/s. */
function likelihood(observations: readonly Observation[], p: readonly number[]) {
  const last = p.length - 1;
  const [gradient, information] = [Matrix.zeros(p.length, 1), Matrix.zeros(p.length, p.length)];
  const add = (matrix: Matrix, row: number, column: number, term: number) =>
    matrix.set(row, column, matrix.get(row, column) + term);
  let value = 0;
  for (const { e, isBeyond } of observations) {
    const z = dot(p, e);
    const k = isBeyond ? Math.exp(lnDensity(z) - lnTail(z)) : z;
    const w = isBeyond ? k * (k - z) : 1;
    for (const [row, one] of e.entries()) {
      add(gradient, row, 0, -k * one);
      for (const [column, other] of e.entries()) add(information, row, column, w * one * other);
    }
    const precision = p[last] as number;
    value += isBeyond ? lnTail(z) : lnDensity(z) + Math.log(precision);
    if (isBeyond) continue;
    add(gradient, last, 0, 1 / precision);
    add(information, last, last, 1 / precision ** 2);
  }
  return { p, value, gradient, information };
}

/** Newton's method with step halving. The likelihood is concave. `undefined` if it does not settle. */
function maximise(observations: readonly Observation[], start: readonly number[]) {
  let best = likelihood(observations, start);
  for (let count = 0; count < MAX_STEPS; count++) {
    let covariance: Matrix;
    try {
      covariance = inverse(best.information);
    } catch {
      return undefined;
    }
    const step = covariance.mmul(best.gradient).to1DArray();
    if (step.every((change, at) => Math.abs(change) <= TOLERANCE * (1 + Math.abs(best.p[at] ?? 0))))
      return { ...best, covariance };
    const { p, value } = best;
    for (let share = 1; share > TOLERANCE; share /= 2) {
      const trial = likelihood(
        observations,
        p.map((old, at) => old + share * (step[at] ?? 0)),
      );
      if (!(trial.value >= value - 1e-12 * (1 + Math.abs(value)))) continue;
      best = trial;
      break;
    }
  }
  return undefined;
}

/** Run-outs are censored. The coefficients are (A/s, −m/s, 1/s), about the middle of the failures. */
export function maxLikelihood(specimens: readonly Specimen[], start: ReturnType<typeof leastSquares>): Fit | undefined {
  const { meanX, meanY } = start;
  const observations = specimens.map((one) => ({
    e: [-1, meanX - lgAmplitude(one), lgCycles(one) - meanY],
    isBeyond: one.isRunout,
  }));
  const found = maximise(observations, [0, -start.slope / start.deviation, 1 / start.deviation]);
  if (!found) return undefined;
  const [a = 0, b = 0, precision = 1] = found.p;
  const [middle, slope] = [a / precision, -b / precision];
  const spread = (v: number[]) => Math.sqrt(dot(v, found.covariance.mmul(Matrix.columnVector(v)).to1DArray()));
  return {
    intercept: meanY + middle + slope * meanX,
    slope,
    deviation: 1 / precision,
    error: (x) => spread([1, x - meanX, slope * (x - meanX) - middle]),
    slopeError: spread([0, 1, slope]),
    logLikelihood: found.value,
  };
}

/** Probit regression of failure on lg σ: the median endurance limit and the deviation of its logarithm. */
export function probit(specimens: readonly Specimen[]) {
  const xs = specimens.map(lgAmplitude);
  const [low, high] = [Math.min(...xs), Math.max(...xs)];
  const [middle, span] = [(low + high) / 2, high - low];
  const observations = specimens.map((one) => {
    const sign = one.isRunout ? 1 : -1;
    return { e: [sign, (sign * (lgAmplitude(one) - middle)) / span], isBeyond: true };
  });
  const [a = 0, b = 0] = maximise(observations, [0, 0])?.p ?? [];
  const lgLimit = middle - (a / b) * span;
  return b > 1e-9 && lgLimit >= low && lgLimit <= high ? { limit: 10 ** lgLimit, deviation: span / b } : undefined;
}
