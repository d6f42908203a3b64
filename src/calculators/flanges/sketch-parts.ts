import type { Fill, Point, Shape } from "../../sheet/figure.ts";
import type { Quantity } from "../../sheet/quantity.ts";
import type { FlangeInput, JointInput } from "./schema.ts";

// The parts of a half-section: x is the radius, and y runs along the axis.
// Holes, nuts, welds and clamps are not inputs: they are drawn in usual proportions and carry no dimensions.

/** One side of the joint. */
export interface Side {
  /** From a distance behind the sealing face to y. */
  readonly at: (distance: number) => number;
  readonly fill: "hatch" | "back-hatch";
}

/** The bolt's axis and diameter. */
export interface Bolt {
  readonly x: number;
  readonly d: number;
}

export interface Part {
  readonly shapes: readonly Shape[];
  /** Distances behind the face: to where the nut or clamp bears, and to where the drawing breaks off. */
  readonly seat: number;
  readonly end: number;
}

export const radius = (diameter: Quantity) => diameter.value / 2;

export function box(x0: number, y0: number, x1: number, y1: number): Point[] {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

function solid({ at }: Side, points: readonly Point[], fill: Fill): Shape {
  return { kind: "polygon", points: points.map(([x, y]) => [x, at(y)]), fill };
}

function hole(side: Side, { x, d }: Bolt, from: number, to: number): Shape {
  return solid(side, box(x - 0.57 * d, from, x + 0.57 * d, to), "white");
}

/** The wavy edge where a part is broken off, with both its ends. */
export function breakLine([x0, y0]: Point, [x1, y1]: Point): Point[] {
  return Array.from({ length: 13 }, (_, index) => {
    const [along, aside] = [index / 12, 0.06 * Math.sin((index * Math.PI) / 6)];
    return [x0 + (x1 - x0) * along - (y1 - y0) * aside, y0 + (y1 - y0) * along + (x1 - x0) * aside];
  });
}

export function flangePart(flange: FlangeInput, side: Side, bolt: Bolt): Part {
  const { thickness, shellThickness, hubThickness = shellThickness, hubLength, ring, beadRadius } = flange;
  const [inner, outer, h] = [radius(flange.innerDiameter), radius(flange.outerDiameter), thickness.value];
  const shell = inner + shellThickness.value;
  const neck = h + (hubLength?.value ?? 0);
  const beadHeight = flange.beadHeight?.value ?? 0;
  const seat = h + (ring?.thickness.value ?? beadHeight);
  const end = Math.max(neck + 0.7 * bolt.d, seat + (beadRadius ? 2.2 : 1.5) * bolt.d);
  const bead = Array.from({ length: beadRadius ? 13 : 0 }, (_, index): Point => {
    const angle = (index * Math.PI) / 12;
    return [outer - (beadRadius?.value ?? 0) * (1 - Math.cos(angle)), h + beadHeight * Math.sin(angle)];
  });
  const outline: Point[] = [
    [inner, 0],
    [outer, 0],
    [outer, h],
    ...bead,
    [inner + hubThickness.value, h],
    [shell, neck],
    ...breakLine([shell, end], [inner, end]),
  ];
  const shapes = [solid(side, outline, side.fill)];
  if (ring) {
    const [bore, rim] = [radius(ring.innerDiameter), radius(ring.outerDiameter)];
    const chamfer = Math.min(ring.chamfer.value, ring.thickness.value);
    const section: Point[] = [
      [bore + chamfer, h],
      [rim, h],
      [rim, seat],
      [bore, seat],
      [bore, h + chamfer],
    ];
    shapes.push(solid(side, section, side.fill === "hatch" ? "back-hatch" : "hatch"), hole(side, bolt, h, seat));
  } else if (flange.type !== "clamped") shapes.push(hole(side, bolt, 0, h));
  const leg = Math.min(shellThickness.value, bolt.x - bolt.d - shell);
  if (flange.type === "flat" && leg > 0)
    shapes.push(
      solid(
        side,
        [
          [shell, h],
          [shell + leg, h],
          [shell, h + leg],
        ],
        "dark",
      ),
    );
  return { shapes, seat, end };
}

/** It is broken off at the radius `cut`. */
export function coverPart(
  cover: NonNullable<JointInput["cover"]>,
  side: Side,
  bolt: Bolt,
  { cut, inner, outer }: { cut: number; inner: number; outer: number },
): Part {
  const thickness = cover.thickness.value;
  const seat = cover.rimThickness?.value ?? thickness;
  let middle: Point[] = [[inner, seat], [inner, thickness], ...breakLine([cut, thickness], [cut, 0])];
  if (cover.radius) {
    const sphere = Math.max(cover.radius.value, 1.05 * inner);
    const rise = (x: number, r: number) => Math.sqrt(r ** 2 - x ** 2);
    const centre = Math.max(0.85 * seat - rise(inner, sphere + thickness), -rise(inner, sphere));
    const arc = (r: number) =>
      Array.from({ length: 9 }, (_, index): Point => {
        const x = inner + ((cut - inner) * index) / 8;
        return [x, centre + rise(x, r)];
      });
    const edge = breakLine([cut, centre + rise(cut, sphere + thickness)], [cut, centre + rise(cut, sphere)]);
    middle = [[inner, seat], ...arc(sphere + thickness), ...edge, ...arc(sphere).reverse(), [inner, 0]];
  }
  const shapes = [solid(side, [[outer, 0], [outer, seat], ...middle], side.fill), hole(side, bolt, 0, seat)];
  return { shapes, seat, end: Math.max(...middle.map(([, y]) => y)) };
}

/** One jaw of a clamp, which bears on the bead at the radius `bearing`. Its heel meets the other at `middle`. */
export function jawPart(side: Side, { x, d }: Bolt, bearing: number, seat: number, middle: number): Shape[] {
  const [tip, heel, back] = [bearing - 0.4 * d, x + 0.7 * d, seat + 0.9 * d];
  const outline: Point[] = [
    [tip, seat],
    [heel, seat],
    [heel, middle],
    [heel + 0.5 * d, middle],
    [heel + 0.5 * d, back],
    [bearing, back],
    [tip, seat + 0.4 * d],
  ];
  return [solid(side, outline, "light")];
}

/** A washer, then a bolt's head or a nut with the threaded end, seen across the corners. Fasteners are not sectioned. */
export function boltEnd(side: Side, { x, d }: Bolt, seat: number, washer: number, kind: "head" | "nut"): Shape[] {
  const from = seat + washer;
  const to = from + (kind === "head" ? 0.65 : 0.8) * d;
  const across = (points: readonly Point[]): Point[] => [
    ...points.map(([u, y]): Point => [x + u * d, y]),
    ...points.map(([u, y]): Point => [x - u * d, y]).reverse(),
  ];
  const shapes = [
    solid(
      side,
      across([
        [0.85, from],
        [0.85, to - 0.08 * d],
        [0.72, to],
      ]),
      "white",
    ),
    solid(
      side,
      across([
        [0.425, from],
        [0.425, to - 0.08 * d],
        [0.2, to],
      ]),
      "white",
    ),
  ];
  if (washer > 0)
    shapes.push(
      solid(
        side,
        across([
          [0.95, seat],
          [0.95, from],
        ]),
        "white",
      ),
    );
  if (kind === "head") return shapes;
  const tip = to + 0.35 * d;
  const roots = [-0.41, 0.41].map(
    (u): Shape => ({
      kind: "line",
      points: [
        [x + u * d, side.at(to)],
        [x + u * d, side.at(tip)],
      ],
      stroke: "thin",
    }),
  );
  return [
    ...shapes,
    solid(
      side,
      across([
        [0.5, to],
        [0.5, tip - 0.09 * d],
        [0.41, tip],
      ]),
      "white",
    ),
    ...roots,
  ];
}
