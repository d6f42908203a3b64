import { normalCdf } from "../../../numerics/distributions.ts";
import { findMinimum, findRoot } from "../../../numerics/roots.ts";

export type Law = "normal" | "uniform";

/** The measuring error. Every length here is a share of the tolerance, measured from its middle. */
export interface Sorting {
  readonly sigma: number;
  readonly law: Law;
  readonly guardBand: number;
}

/** The share of all parts that may be accepted beyond the overrun (ГОСТ 8.051-81). */
const BEYOND_OVERRUN = 0.0027;
const INTERVALS = 96;

function simpson(curve: (x: number) => number, from: number, to: number): number {
  const step = (to - from) / INTERVALS;
  let total = curve(from) + curve(to);
  for (let index = 1; index < INTERVALS; index++) total += (index % 2 ? 4 : 2) * curve(from + index * step);
  return (total * step) / 3;
}

/** The share of all parts with sizes from `from` to `to`, either side of the middle, that are accepted or rejected. */
function share(
  { sigma, law, guardBand }: Sorting,
  process: number,
  from: number,
  to: number,
  accepted: boolean,
): number {
  const limit = 0.5 - guardBand;
  const reach = (law === "normal" ? 8 : Math.sqrt(3)) * sigma;
  const below = (error: number) =>
    law === "normal" ? normalCdf(error / sigma) : Math.min(1, Math.max(0, 0.5 + error / (2 * reach)));
  const chance = (x: number) =>
    accepted ? below(limit - x) - below(-limit - x) : below(x - limit) + below(-limit - x);
  const density = (x: number) => (chance(x) * Math.exp(-0.5 * (x / process) ** 2)) / (process * Math.sqrt(2 * Math.PI));
  const end = Math.min(to, accepted ? limit + reach : to, Math.max(from, limit - reach) + 10 * process);
  // The uniform law has corners at these points, and the normal one does all its changing between them.
  const corners = [limit - reach, reach - limit, limit + reach]
    .filter((x) => x > from && x < end)
    .sort((a, b) => a - b);
  const edges = end > from ? [from, ...corners, end] : [];
  return 2 * edges.slice(1).reduce((total, edge, index) => total + simpson(density, edges[index] as number, edge), 0);
}

export const falseAccept = (sorting: Sorting, process: number) => share(sorting, process, 0.5, Infinity, true);
export const falseReject = (sorting: Sorting, process: number) => share(sorting, process, 0, 0.5, false);

/** How far outside its limits an accepted part may be. It is taken with no guard band. */
export function overrun(sorting: Sorting, process: number): number {
  const excess = (beyond: number) =>
    share({ ...sorting, guardBand: 0 }, process, 0.5 + beyond, Infinity, true) - BEYOND_OVERRUN;
  return excess(0) <= 0 ? 0 : (findRoot(excess, 0, 8 * sorting.sigma, 1e-7 * sorting.sigma) ?? 0);
}

/** The range of T/σp over which an unknown process is taken at its worst. */
export const PROCESS_RANGE = [0.5, 6] as const;

export function atWorst(risk: (process: number) => number): number {
  const [least, most] = PROCESS_RANGE;
  const step = 0.25;
  let best = { ratio: least as number, value: -1 };
  for (let ratio = least as number; ratio <= most; ratio += step) {
    const value = risk(1 / ratio);
    if (value > best.value) best = { ratio, value };
  }
  const refined = findMinimum(
    (ratio) => -risk(1 / ratio),
    Math.max(least, best.ratio - step),
    Math.min(most, best.ratio + step),
    1e-3,
  );
  return Math.max(best.value, -refined.value);
}
