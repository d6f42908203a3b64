import type { Fill, Shape, Sketch } from "../../../sheet/figure.ts";
import type { PressFitInput } from "./schema.ts";

/** The joint in section, to scale. */
export function jointSketch({ diameter, length, hub, shaft }: PressFitInput): Sketch {
  const [l, r, outer, inner] = [length.value, diameter.value / 2, hub.outerDiameter.value / 2, shaft.bore.value / 2];
  const overhang = 0.3 * Math.max(l, r);
  const [left, right] = [-overhang, l + overhang];
  const band = (from: number, to: number, low: number, high: number, fill: Fill): Shape => ({
    kind: "polygon",
    points: [
      [from, low],
      [to, low],
      [to, high],
      [from, high],
    ],
    fill,
  });
  const across = (x: number, radius: number, side: "left" | "right", label: typeof length): Shape => ({
    kind: "dimension",
    from: [x, -radius],
    to: [x, radius],
    side,
    label,
    diameter: "full",
  });
  const bore = [
    band(left, right, inner, r, "back-hatch"),
    band(left, right, -r, -inner, "back-hatch"),
    across(left, inner, "left", shaft.bore),
  ];
  return {
    kind: "sketch",
    height: 200,
    shapes: [
      band(0, l, r, outer, "hatch"),
      band(0, l, -outer, -r, "hatch"),
      band(left, right, -r, r, "white"),
      ...(inner > 0 ? bore : []),
      {
        kind: "line",
        points: [
          [1.2 * left, 0],
          [right + 0.2 * overhang, 0],
        ],
        stroke: "centre",
      },
      across(right, r, "right", diameter),
      across(l, outer, "right", hub.outerDiameter),
      { kind: "dimension", from: [0, outer], to: [l, outer], side: "above", label: length },
    ],
  };
}
