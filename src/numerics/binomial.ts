import { findRoot } from "./roots.ts";

/** The chance of at most `k` events in `n` trials, for a `p` of at least k/n, where the terms fall away from k. */
function lowerTail(k: number, n: number, logChoose: number, p: number): number {
  let term = Math.exp(logChoose + k * Math.log(p) + (n - k) * Math.log1p(-p));
  let sum = term;
  for (let events = k; events > 0 && term > sum * 1e-17; events--) {
    term *= (events * (1 - p)) / ((n - events + 1) * p);
    sum += term;
  }
  return sum;
}

/** The probability at which `k` or fewer events in `n` trials would happen only with the chance `risk`. */
function upperBound(k: number, n: number, risk: number): number {
  if (k === n) return 1;
  if (k === 0) return -Math.expm1(Math.log(risk) / n);
  let logChoose = 0;
  for (let step = Math.min(k, n - k); step > 0; step--) logChoose += Math.log((n - step + 1) / step);
  return findRoot((p) => lowerTail(k, n, logChoose, p) - risk, k / n, 1 - Number.EPSILON) ?? 1;
}

/** Clopper and Pearson's exact interval for a probability. With no events, or nothing else, it is one-sided. */
export function binomialInterval(events: number, trials: number, confidence: number) {
  const risk = (1 - confidence) / (events === 0 || events === trials ? 1 : 2);
  return { lower: 1 - upperBound(trials - events, trials, risk), upper: upperBound(events, trials, risk) };
}
