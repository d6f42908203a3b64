import type { Plot } from "../../../sheet/figure.ts";
import { bearingShare, type Piece } from "./profile.ts";
import { words } from "./wording.ts";

/** `residual` starts at the point `offset` of `heights`. */
export function plotProfile(heights: Float64Array, residual: Float64Array, offset: number, step: number): Plot {
  const x = heights.map((_, index) => index * step);
  const meanLine = residual.map((y, index) => (heights[index + offset] as number) - y);
  return {
    kind: "plot",
    x: { label: words.along, unit: "mm" },
    y: { label: words.height, unit: "µm" },
    series: [
      { style: "line", label: words.profile, x, y: heights },
      {
        style: "line",
        label: words.meanLine,
        x: x.subarray(offset, offset + residual.length),
        y: meanLine,
        dashed: true,
      },
    ],
  };
}

/** The mean over the sampling lengths, as tp is. */
export function plotBearingCurve(
  residuals: readonly Float64Array[],
  pieces: readonly Piece[],
  level: number,
  tp: number,
): Plot {
  const levels = Array.from({ length: 51 }, (_, index) => 2 * index);
  const shareAt = (p: number) =>
    pieces.reduce(
      (total, { rp, rv, rzIso }, index) =>
        total + bearingShare(residuals[index] as Float64Array, p === 100 ? -rv : rp - (p / 100) * rzIso),
      0,
    ) / pieces.length;
  return {
    kind: "plot",
    x: { label: words.level, unit: "%", min: 0, max: 100 },
    y: { label: words.bearing, unit: "%", min: 0, max: 100 },
    series: [{ style: "line", x: levels, y: levels.map(shareAt) }],
    marks: [{ at: [level, tp], label: "t_p" }],
  };
}
