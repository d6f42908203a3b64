import { studentQuantile } from "../../../numerics/sample-quantiles.ts";
import { extremesOf, meanOf, sampleDeviation } from "../../../numerics/statistics.ts";
import type { Plot } from "../../../sheet/figure.ts";
import { refuse } from "../../../sheet/refusal.ts";
import { fill } from "../../../sheet/text.ts";
import type { Limits } from "../common.ts";
import { words } from "./wording.ts";

const MAX_OUTLIERS = 500;

export const statisticsOf = (values: Float64Array) => ({ mean: meanOf(values), sigma: sampleDeviation(values) });

/** Grubbs's test, two-sided, repeated until the farthest reading belongs. It reorders `values`. */
export function removeOutliers(values: Float64Array, significance: number) {
  const outliers: number[] = [];
  let kept = values;
  let first: { statistic: number; critical: number } | undefined;
  while (kept.length >= 4) {
    const n = kept.length;
    const { mean, sigma } = statisticsOf(kept);
    if (sigma === 0) break;
    const { min, max } = extremesOf(kept);
    const farthest = max - mean > mean - min ? max : min;
    const t = studentQuantile(1 - significance / (2 * n), n - 2);
    const round = {
      statistic: Math.abs(farthest - mean) / sigma,
      critical: ((n - 1) / Math.sqrt(n)) * (t / Math.sqrt(n - 2 + t * t)),
    };
    first ??= round;
    if (round.statistic <= round.critical) break;
    if (outliers.push(farthest) > MAX_OUTLIERS)
      refuse("readings", fill(words.tooManyOutliers, { limit: MAX_OUTLIERS }));
    kept[kept.indexOf(farthest)] = kept[n - 1] as number;
    kept = kept.subarray(0, n - 1);
  }
  return { kept, outliers, first };
}

export function histogram(kept: Float64Array, outliers: readonly number[], limits: Limits | undefined): Plot {
  const { min, max } = extremesOf(kept);
  // Classes a whole number of the instrument's steps wide, so that rounded readings leave no false gaps.
  const sorted = kept.toSorted();
  const step = sorted.reduce(
    (least, value, index) => {
      const gap = value - (sorted[index - 1] ?? value);
      return gap > 1e-9 ? Math.min(least, gap) : least;
    },
    max - min || 0.001,
  );
  const width = step * Math.max(1, Math.round((max - min) / Math.min(30, Math.ceil(Math.sqrt(kept.length))) / step));
  const classOf = (value: number) => Math.floor((value - min + step / 2) / width);
  const counts = new Array<number>(classOf(max) + 1).fill(0);
  for (const value of kept) counts[classOf(value)] = (counts[classOf(value)] ?? 0) + 1;
  const x = counts.map((_, index) => min - step / 2 + (index + 0.5) * width);
  const marked = {
    style: "points",
    marker: "cross",
    label: words.removed,
    x: outliers,
    y: outliers.map(() => 1),
  } as const;
  return {
    kind: "plot",
    x: { label: words.reading, unit: "mm" },
    y: { label: words.number, min: 0 },
    series: [
      { style: "bars", x, y: counts, barWidth: width, ...(outliers.length > 0 && { label: words.kept }) },
      ...(outliers.length > 0 ? [marked] : []),
    ],
    rules: limits ? [limits.min, limits.max].map(({ value, symbol }) => ({ axis: "x", at: value, label: symbol })) : [],
  };
}
