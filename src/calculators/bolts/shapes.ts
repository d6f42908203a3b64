import type { Dimension, Fill, Point, Shape, Stroke } from "../../sheet/figure.ts";

export function box([left, bottom]: Point, [right, top]: Point, fill: Fill, stroke: Stroke = "outline"): Shape {
  return {
    kind: "polygon",
    points: [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ],
    fill,
    stroke,
  };
}

export function line(from: Point, to: Point, stroke: Stroke): Shape {
  return { kind: "line", points: [from, to], stroke };
}

export function size(label: Dimension["label"], from: Point, to: Point, side: Dimension["side"]): Dimension {
  return { kind: "dimension", from, to, side, label };
}

/** Neighbouring parts are hatched opposite ways. */
export const hatchOf = (position: number): Fill => (position % 2 === 0 ? "hatch" : "back-hatch");
