import type { Fill, Point, Shape, Sketch } from "../../../../sheet/figure.ts";
import type { Quantity } from "../../../../sheet/quantity.ts";
import { box, hatchOf, line, size } from "../../shapes.ts";
import { type Cones, spreadOf } from "../cones.ts";
import type { Joint } from "../joint.ts";

const SIDES = [-1, 1];

/** y is 0 under the head and falls through the grip. */
function coneShapes(joint: Joint, cones: Cones, grip: number): Shape[] {
  const { coneTangent, outerDiameter } = joint.input.clamp;
  const [hole, bearing, limit] = [
    joint.bolt.d0.value / 2,
    joint.bolt.a.value / 2,
    (outerDiameter?.value ?? Infinity) / 2,
  ];
  const slope = spreadOf(joint) * coneTangent.value;
  const height = cones.height.value;
  const band = (from: number, to: number, fill: Fill, isUpper: boolean, side: number): Shape => {
    const at = (radius: number, depth: number): Point => [side * radius, isUpper ? -depth : depth - grip];
    const knee = Math.min(to, Math.max(from, (limit - bearing) / slope));
    const flank = [from, knee, to].map((depth) => at(Math.min(limit, bearing + slope * depth), depth));
    return { kind: "polygon", points: [at(hole, from), ...flank, at(hole, to)], fill, stroke: "thin" };
  };
  return (cones.count === 2 ? [true, false] : [true]).flatMap((isUpper) =>
    SIDES.flatMap((side) => [
      band(0, 0.2 * height, "accent", isUpper, side),
      band(0.2 * height, height, "light", isUpper, side),
    ]),
  );
}

function fastenerShapes({ bolt: { d, d1, a, shank, head, nut, engagement } }: Joint, grip: number): Shape[] {
  const across = (diameter: Quantity, from: number, to: number) =>
    box([-diameter.value / 2, from], [diameter.value / 2, to], "white");
  const over = (head ?? nut)?.value ?? 0;
  const top = head ? over : over + 0.3 * d.value;
  const end = -grip - (engagement?.value ?? (nut?.value ?? 0) + 0.3 * d.value);
  let y = 0;
  const plain = shank.map(({ diameter, length }) => {
    y -= length?.value ?? grip;
    return across(diameter, y, y + (length?.value ?? grip));
  });
  const roots = SIDES.map((side) => line([(side * d1.value) / 2, y], [(side * d1.value) / 2, end], "thin"));
  return [
    ...(head ? [] : [across(d, 0, top)]),
    across(d, end, y),
    ...roots,
    ...plain,
    across(a, 0, over),
    ...(engagement ? [] : [across(a, -grip - (nut?.value ?? 0), -grip)]),
    line([0, top + 0.2 * d.value], [0, end - 0.2 * d.value], "centre"),
  ];
}

/** A section through one bolt, to scale. */
export function sketchSection(joint: Joint, cones: Cones): Sketch {
  const { d, a, d0, engagement, head, nut } = joint.bolt;
  const L = joint.bolt.L as Quantity;
  const [grip, hole, base] = [L.value, d0.value / 2, cones.baseDiameter.value / 2];
  const edge = 1.35 * Math.max(base, a.value / 2);
  let depth = 0;
  const parts = (joint.input.parts ?? []).map(({ thickness }) => {
    depth += thickness.value;
    return { thickness, top: thickness.value - depth, bottom: -depth };
  });
  const tapped = engagement
    ? [box([-edge, -grip - engagement.value - 0.6 * d.value], [edge, -grip], hatchOf(parts.length))]
    : [];
  const diameter = (label: Quantity, y: number, side: "above" | "below"): Shape => ({
    ...size(label, [-label.value / 2, y], [label.value / 2, y], side),
    diameter: "full",
  });
  return {
    kind: "sketch",
    height: 270,
    shapes: [
      ...tapped,
      ...parts.flatMap(({ top, bottom }, at) =>
        SIDES.map((side) => box([side * hole, bottom], [side * edge, top], hatchOf(at))),
      ),
      ...coneShapes(joint, cones, grip),
      ...parts.flatMap(({ bottom }) =>
        SIDES.map((side) => line([side * hole, bottom], [side * edge, bottom], "outline")),
      ),
      ...fastenerShapes(joint, grip),
      ...parts.map(({ thickness, top, bottom }) => size(thickness, [edge, bottom], [edge, top], "right")),
      ...(parts.length > 1 ? [size(L, [-edge, -grip], [-edge, 0], "left")] : []),
      ...(engagement ? [size(engagement, [d.value / 2, -grip - engagement.value], [edge, -grip], "right")] : []),
      diameter(a, (head ?? nut)?.value ?? 0, "above"),
      diameter(d0, -grip, "below"),
      diameter(cones.baseDiameter, -cones.height.value, "below"),
    ],
  };
}
