import type { Point } from "../../../../sheet/figure.ts";

export interface Region {
  readonly label: number;
  readonly outline: readonly Point[];
}

/** In pixels: how far an outline may stray. */
const TOLERANCE = 0.7;

/** Douglas and Peucker's thinning of a closed outline. */
function thinned(points: readonly Point[]): Point[] {
  const at = (index: number) => points[index % points.length] as Point;
  const kept = new Set([0]);
  const spans: [number, number][] = [[0, points.length]];
  for (const [from, to] of spans) {
    const [[x, y], [endX, endY]] = [at(from), at(to)];
    const length = Math.hypot(endX - x, endY - y);
    let [farthest, distance] = [0, TOLERANCE];
    for (let index = from + 1; index < to; index++) {
      const point = at(index);
      const dx = point[0] - x;
      const dy = point[1] - y;
      const away = length > 0 ? Math.abs(dx * (endY - y) - dy * (endX - x)) / length : Math.hypot(dx, dy);
      if (away > distance) [farthest, distance] = [index, away];
    }
    if (farthest === 0) continue;
    kept.add(farthest);
    spans.push([from, farthest], [farthest, to]);
  }
  return points.filter((_, index) => kept.has(index));
}

/** Clockwise along the outer sides of a patch's pixels, from the top of its first one. */
function outlineFrom(start: number, width: number, isInside: (pixel: number) => boolean): Point[] {
  const points: Point[] = [];
  let [pixel, dx, dy] = [start, 1, 0];
  do {
    points.push([(pixel % width) + 0.5 + dy / 2, Math.floor(pixel / width) + 0.5 - dx / 2]);
    const ahead = pixel + dx + dy * width;
    const aheadLeft = ahead + dy - dx * width;
    if (!isInside(ahead)) [dx, dy] = [-dy, dx];
    else if (isInside(aheadLeft)) [pixel, dx, dy] = [aheadLeft, dy, -dx];
    else pixel = ahead;
  } while (pixel !== start || dx !== 1);
  return points;
}

/**
 * The patches of equal labels in a picture with a blank border, as polygons: far fewer than the facets they stand for.
 * A patch comes before any that it encloses, so painting them in order gives the picture back.
 */
export function regionsOf(labels: Int32Array, width: number): Region[] {
  const patches = new Int32Array(labels.length).fill(-1);
  const regions: Region[] = [];
  const steps = [-1, 1, -width, width];
  for (let start = 0; start < labels.length; start++) {
    if (patches[start] !== -1) continue;
    const label = labels[start] as number;
    patches[start] = start;
    for (const open = [start]; open.length > 0; ) {
      const pixel = open.pop() as number;
      for (const step of steps) {
        const next = pixel + step;
        if (next < 0 || next >= labels.length || patches[next] !== -1 || labels[next] !== label) continue;
        patches[next] = start;
        open.push(next);
      }
    }
    if (start === 0) continue;
    const outline = thinned(outlineFrom(start, width, (pixel) => patches[pixel] === start));
    if (outline.length > 2) regions.push({ label, outline });
  }
  return regions;
}
