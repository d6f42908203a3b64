import type { Point } from "../../sheet/figure.ts";

/** On paper: in points, y down. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const NOWHERE: Box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** Finite, and small enough for a difference of two to be finite too. */
export function isDrawable(value: number): boolean {
  return Math.abs(value) <= 1e300;
}

export function boxAround(points: Iterable<Point>, margin = 0): Box {
  let { left, top, right, bottom } = NOWHERE;
  for (const [x, y] of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return grown({ left, top, right, bottom }, margin);
}

export function grown({ left, top, right, bottom }: Box, margin: number): Box {
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

export function union(a: Box, b: Box): Box {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

export function sharedArea(a: Box, b: Box): number {
  const width = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const height = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return width > 0 && height > 0 ? width * height : 0;
}

export function contains(box: Box, [x, y]: Point): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

export function corners({ left, top, right, bottom }: Box): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

export function between(from: Point, to: Point, share: number): Point {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

export function segments(points: readonly Point[], closed = false): (readonly [Point, Point])[] {
  const all = points.map((point, index) => [point, points[(index + 1) % points.length] ?? point] as const);
  return closed ? all : all.slice(0, -1);
}

/** The parts of a polyline that lie in a box (Liang and Barsky). */
export function clipLine(points: readonly Point[], box: Box): Point[][] {
  const parts: Point[][] = [];
  let open: Point[] | undefined;
  for (const [from, to] of segments(points)) {
    let [enter, leave] = [0, 1];
    for (const [axis, low, high] of [
      [0, box.left, box.right],
      [1, box.top, box.bottom],
    ] as const) {
      const run = to[axis] - from[axis];
      if (run === 0) {
        if (from[axis] < low || from[axis] > high) leave = -1;
        continue;
      }
      const [a, b] = [(low - from[axis]) / run, (high - from[axis]) / run];
      enter = Math.max(enter, Math.min(a, b));
      leave = Math.min(leave, Math.max(a, b));
    }
    if (enter <= leave) {
      if (!open) {
        open = [between(from, to, enter)];
        parts.push(open);
      }
      open.push(between(from, to, leave));
    }
    if (leave < 1) open = undefined;
  }
  return parts;
}

/** The part of a polygon that lies in a box (Sutherland and Hodgman). */
export function clipPolygon(points: readonly Point[], box: Box): readonly Point[] {
  const sides = [
    [0, box.left, 1],
    [0, box.right, -1],
    [1, box.top, 1],
    [1, box.bottom, -1],
  ] as const;
  return sides.reduce(
    (polygon, [axis, edge, sign]) =>
      segments(polygon, true).flatMap(([from, to]) => {
        const [a, b] = [sign * (from[axis] - edge), sign * (to[axis] - edge)];
        return [...(a >= 0 ? [from] : []), ...(a >= 0 !== b >= 0 ? [between(from, to, a / (a - b))] : [])];
      }),
    points,
  );
}

/**
 * Lines at 45° across a polygon, rising to the right if `slant` is 1. All lie on one lattice, so neighbours join up.
 * Real lines, unlike an SVG pattern, need no id that could clash on a page, and stay sharp in every renderer.
 */
export function hatchLines(polygon: readonly Point[], slant: 1 | -1, pitch: number): Point[][] {
  const crossings = new Map<number, Point[]>();
  for (const [from, to] of segments(polygon, true)) {
    const [a, b] = [(from[0] + slant * from[1]) / pitch, (to[0] + slant * to[1]) / pitch];
    for (let line = Math.ceil(Math.min(a, b)); line < Math.max(a, b); line += 1) {
      const found = crossings.get(line) ?? [];
      found.push(between(from, to, (line - a) / (b - a)));
      crossings.set(line, found);
    }
  }
  return [...crossings.values()].flatMap((points) =>
    segments(points.sort((p, q) => p[0] - q[0]))
      .filter((_, index) => index % 2 === 0)
      .map((pair) => [...pair]),
  );
}

/** Moves ascending positions as little as it can until they are `gap` apart (pooling adjacent violators). */
export function spread(positions: readonly number[], gap: number): number[] {
  const pools: { sum: number; count: number }[] = [];
  positions.forEach((position, index) => {
    const pool = { sum: position - index * gap, count: 1 };
    for (let last = pools.at(-1); last && last.sum / last.count > pool.sum / pool.count; last = pools.at(-1)) {
      pool.sum += last.sum;
      pool.count += last.count;
      pools.pop();
    }
    pools.push(pool);
  });
  return pools.flatMap(({ sum, count }) => Array<number>(count).fill(sum / count)).map((at, index) => at + index * gap);
}
