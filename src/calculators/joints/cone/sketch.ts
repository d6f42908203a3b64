import type { Point, Shape, Sketch } from "../../../sheet/figure.ts";
import { fill, t } from "../../../sheet/text.ts";
import { type Cone, inSexagesimal } from "./geometry.ts";

const ANGLE = t("α = {angle}", "α = {angle}");

/** Sizes that the case leaves open are drawn in a likely proportion, without a dimension. */
export function sketchCone({ C, alpha, D, d, L }: Cone): Sketch {
  const lengthPerDiameter = Math.min(2, 0.6 / C.value);
  const large = D?.value ?? (d ? d.value / (1 - C.value * lengthPerDiameter) : (L?.value ?? 1) / lengthPerDiameter);
  const length = L?.value ?? large * lengthPerDiameter;
  const [R, r] = [large / 2, (large - C.value * length) / 2];
  const overhang = 0.06 * Math.max(length, large);
  const corners: [Point, Point, Point, Point] = [
    [0, -R],
    [0, R],
    [length, r],
    [length, -r],
  ];
  const axis: Point[] = [
    [-overhang, 0],
    [length + overhang, 0],
  ];
  const shapes: (Shape | undefined)[] = [
    { kind: "polygon", points: corners, fill: "light" },
    { kind: "line", points: axis, stroke: "centre" },
    {
      kind: "callout",
      at: [length / 2, (R + r) / 2],
      offset: [18, 20],
      label: fill(ANGLE, { angle: inSexagesimal(alpha) }),
    },
    D && { kind: "dimension", from: corners[0], to: corners[1], side: "left", label: D },
    d && { kind: "dimension", from: corners[3], to: corners[2], side: "right", label: d },
    L && { kind: "dimension", from: corners[0], to: corners[3], side: "below", label: L },
  ];
  return { kind: "sketch", shapes: shapes.filter((shape) => shape !== undefined), height: 170 };
}
