import type { Dimension, Point, Shape, Sketch } from "../../sheet/figure.ts";
import { Quantity } from "../../sheet/quantity.ts";
import { threadOf } from "./limits.ts";
import type { FlangeInput, JointInput } from "./schema.ts";
import {
  boltEnd,
  box,
  breakLine,
  coverPart,
  flangePart,
  jawPart,
  type Part,
  radius,
  type Side,
} from "./sketch-parts.ts";

function size(label: Quantity, from: Point, to: Point, side: Dimension["side"]): Dimension {
  return { kind: "dimension", from, to, side, label };
}

function diameter(label: Quantity, cut: number, y: number, side: Dimension["side"]): Dimension {
  return { ...size(label, [cut, y], [radius(label), y], side), diameter: "half" };
}

function flangeDimensions(
  flange: FlangeInput,
  { at }: Side,
  { seat, end }: Part,
  cut: number,
  side: "above" | "below",
): Dimension[] {
  const { thickness, shellThickness, hubThickness, hubLength, ring } = flange;
  const [inner, outer, h] = [radius(flange.innerDiameter), radius(flange.outerDiameter), thickness.value];
  const shell = inner + shellThickness.value;
  const all = [
    diameter(flange.innerDiameter, cut, at(end), side),
    diameter(flange.outerDiameter, cut, at(h), side),
    size(thickness, [outer, at(0)], [outer, at(h)], "right"),
    size(shellThickness, [inner, at(end)], [shell, at(end)], side),
  ];
  if (hubThickness && hubLength) {
    const foot: Point = [inner + hubThickness.value, at(h)];
    all.push(
      size(hubThickness, [inner, at(end)], foot, side),
      size(hubLength, foot, [shell, at(h + hubLength.value)], "left"),
    );
  }
  if (ring) {
    const rim = radius(ring.outerDiameter);
    all.push(
      diameter(ring.innerDiameter, cut, at(seat), side),
      diameter(ring.outerDiameter, cut, at(seat), side),
      size(ring.thickness, [rim, at(h)], [rim, at(seat)], "right"),
    );
  }
  return all;
}

/** A half-section through a bolt, to scale: the flange below, its mate or the cover above. */
export function sketchJoint(input: JointInput): Sketch {
  const { flange, mate = flange, cover, tubeSheet, gasket, bolts, contact } = input;
  const [inner, outer, hg] = [radius(flange.innerDiameter), radius(flange.outerDiameter), gasket.thickness.value];
  const rim = radius(flange.ring?.outerDiameter ?? flange.outerDiameter);
  const cut = Math.max(0, Math.min(inner, radius(mate.innerDiameter)) - 0.75 * (rim - inner));
  const gap = tubeSheet ? 2 * hg + tubeSheet.thickness.value : hg;
  const d = threadOf(input).diameter;
  const bolt = {
    d,
    x: bolts.circleDiameter ? radius(bolts.circleDiameter) : Math.max(outer, radius(mate.outerDiameter)) + 0.65 * d,
  };
  const below: Side = { at: (distance) => -distance, fill: "hatch" };
  const above: Side = { at: (distance) => gap + distance, fill: "back-hatch" };
  const lower = flangePart(flange, below, bolt);
  const upper = cover ? coverPart(cover, above, bolt, { cut, inner, outer: rim }) : flangePart(mate, above, bolt);
  const shapes: Shape[] = [...lower.shapes, ...upper.shapes];

  const edges = ({ meanDiameter, width }: Pick<typeof gasket, "meanDiameter" | "width">) =>
    [radius(meanDiameter) - width.value / 2, radius(meanDiameter) + width.value / 2] as const;
  for (const belt of contact ? [gasket, contact] : [gasket]) {
    const [from, to] = edges(belt);
    for (const y of tubeSheet ? [0, gap - hg] : [0]) {
      shapes.push({ kind: "polygon", points: box(from, y, to, y + hg), fill: "dark" });
    }
    shapes.push(size(belt.width, [from, gap], [to, gap], "above"), diameter(belt.meanDiameter, cut, gap, "above"));
  }
  const [gasketBore, gasketRim] = edges(gasket);
  shapes.push(size(gasket.thickness, [gasketBore, 0], [gasketBore, hg], "left"));
  if (tubeSheet) {
    const points: Point[] = [[gasketRim, hg], [gasketRim, gap - hg], ...breakLine([cut, gap - hg], [cut, hg])];
    shapes.push(
      { kind: "polygon", points, fill: "light" },
      size(tubeSheet.thickness, [cut, hg], [cut, gap - hg], "left"),
    );
  }

  const jaw = flange.beadRadius ? 0.9 * d : 0;
  const washer = (input.washers?.thickness.value ?? 0) / 2;
  const [bottom, top] = [below.at(lower.seat + jaw), above.at(upper.seat + jaw)];
  const reach = washer + 1.35 * d;
  shapes.push({ kind: "polygon", points: box(bolt.x - d / 2, bottom, bolt.x + d / 2, top), fill: "white" });
  if (flange.beadRadius) {
    const bearing = outer - flange.beadRadius.value;
    shapes.push(
      ...jawPart(below, bolt, bearing, lower.seat, -gap / 2),
      ...jawPart(above, bolt, bearing, upper.seat, -gap / 2),
    );
  }
  shapes.push(
    ...boltEnd(below, bolt, lower.seat + jaw, washer, bolts.type === "stud" ? "nut" : "head"),
    ...boltEnd(above, bolt, upper.seat + jaw, washer, "nut"),
    {
      kind: "line",
      points: [
        [bolt.x, bottom - reach],
        [bolt.x, top + reach],
      ],
      stroke: "centre",
    },
    {
      kind: "callout",
      at: [bolt.x + 0.65 * d, top + washer + 0.4 * d],
      offset: [18, 22],
      label: `${bolts.count.value} × ${bolts.thread}`,
    },
  );
  if (bolts.circleDiameter) shapes.push(diameter(bolts.circleDiameter, cut, top + reach, "above"));

  const own = flangeDimensions(flange, below, lower, cut, "below");
  shapes.push(...own);
  if (cover) {
    const thickness = cover.rimThickness ?? cover.thickness;
    shapes.push(size(thickness, [rim, gap], [rim, above.at(upper.seat)], "right"));
    if (cover.radius) {
      const at: Point = [cut + 0.1 * (inner - cut), above.at(upper.end - 0.8 * cover.thickness.value)];
      shapes.push({ kind: "callout", at, offset: [-18, 16], label: cover.thickness });
      shapes.push({ kind: "callout", at, offset: [-18, -20], label: cover.radius });
    } else if (cover.rimThickness) shapes.push(size(cover.thickness, [cut, gap], [cut, above.at(upper.end)], "left"));
  } else {
    // The mate is dimensioned only where it differs.
    const isRepeated = ({ label }: Dimension) => own.some((other) => areAlike(label, other.label));
    shapes.push(...flangeDimensions(mate, above, upper, cut, "above").filter((dimension) => !isRepeated(dimension)));
  }
  return { kind: "sketch", shapes };
}

function areAlike(a: Dimension["label"], b: Dimension["label"]): boolean {
  return a instanceof Quantity && b instanceof Quantity && a.symbol === b.symbol && a.value === b.value;
}
