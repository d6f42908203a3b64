import type { Point } from "../../sheet/figure.ts";

/** In points: finer than a line is thick. */
const COLUMN = 0.5;
const MAX_LINE_POINTS = 6000;
const MAX_GAPS = 500;
const MAX_MARKERS = 2500;

/** The ends of a stretch and its extremes along the given axes, in their order. */
function outline(stretch: readonly Point[], axes: readonly (0 | 1)[]): readonly Point[] {
  if (stretch.length <= 2) return stretch;
  const kept = new Set([stretch[0], stretch.at(-1)]);
  for (const axis of axes) {
    kept.add(stretch.reduce((a, b) => (b[axis] < a[axis] ? b : a)));
    kept.add(stretch.reduce((a, b) => (b[axis] > a[axis] ? b : a)));
  }
  return stretch.filter((point) => kept.has(point));
}

/** A line on paper, broken where a point is NaN, with no more points than can be seen and all its peaks. */
export function thinLine(count: number, pointAt: (index: number) => Point): Point[][] {
  let runs: Point[][] = [];
  let run: Point[] = [];
  let column: Point[] = [];
  for (let index = 0; index <= count; index += 1) {
    const point = index < count ? pointAt(index) : undefined;
    const isGap = !point || Number.isNaN(point[0] + point[1]);
    if (column[0] && (isGap || Math.abs(point[0] - column[0][0]) > COLUMN)) {
      run.push(...outline(column, [1]));
      column = [];
    }
    if (!isGap) column.push(point);
    else if (run.length > 0) {
      runs.push(run);
      run = [];
    }
  }
  if (runs.length > MAX_GAPS) runs = [runs.flat()];
  // A line that doubles back, such as a loop, does not thin by columns.
  const total = runs.reduce((sum, points) => sum + points.length, 0);
  if (total <= MAX_LINE_POINTS) return runs;
  const size = Math.ceil((6 * total) / MAX_LINE_POINTS);
  return runs.map((points) =>
    Array.from({ length: Math.ceil(points.length / size) }, (_, part) =>
      outline(points.slice(part * size, (part + 1) * size), [0, 1]),
    ).flat(),
  );
}

/** One marker to a cell, in a grid as fine as the limit allows: the cloud keeps its shape and its outliers. */
export function thinScatter(points: readonly Point[]): readonly Point[] {
  let kept = points;
  for (let cell = 0.5; kept.length > MAX_MARKERS; cell *= 1.4) {
    const cells = new Map<number, Point>();
    for (const point of kept) cells.set(Math.round(point[0] / cell) * 4096 + Math.round(point[1] / cell), point);
    kept = [...cells.values()];
  }
  return kept;
}
