import { normalQuantile } from "../numerics/distributions.ts";
import { createRandom } from "../numerics/random.ts";
import type { Scatter } from "./scatter.ts";

/** Each sample has a random stream of its own, so it is the same whichever worker draws it. */
export function ranksOf(seed: number, sample: number, count: number): number[] {
  const { uniform } = createRandom(seed, sample);
  const ranks = new Array<number>(count);
  for (let at = 0; at < count; at++) ranks[at] = uniform() || Number.EPSILON / 4;
  return ranks;
}

/** The value below which the share `rank` of the distribution lies. */
function exactQuantile({ distribution, mean, spread }: Scatter, rank: number): number {
  if (distribution === "uniform") return mean + spread * (2 * rank - 1);
  if (distribution === "normal") return mean + spread * normalQuantile(rank);
  const logVariance = Math.log1p((spread / mean) ** 2);
  return mean * Math.exp(Math.sqrt(logVariance) * normalQuantile(rank) - logVariance / 2);
}

export function quantileOf(scatter: Scatter, rank: number): number {
  const value = exactQuantile(scatter, rank);
  return scatter.whole ? Math.round(value) : value;
}

export function sampleOf(scatters: readonly Scatter[], seed: number, sample: number): number[] {
  return ranksOf(seed, sample, scatters.length).map((rank, at) => quantileOf(scatters[at] as Scatter, rank));
}
