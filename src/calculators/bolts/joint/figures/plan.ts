import type { Point, Shape, Sketch } from "../../../../sheet/figure.ts";
import { fill, type Words } from "../../../../sheet/text.ts";
import { box, line, size } from "../../shapes.ts";
import { shown } from "../../steps.ts";
import type { Joint } from "../joint.ts";
import type { BoltLoads } from "../loads.ts";
import { drawn } from "../wording/messages.ts";

/** More labels than this would overlap; then only the governing bolts have one. */
const MAX_LABELLED = 24;

function faceShapes({ input: { face: sizes }, face }: Joint): Shape[] {
  if (!face) return [];
  const [x, y] = [face.b.value / 2, face.l.value / 2];
  if (face.shape === "ring") {
    const disc = (radius: number, colour: "light" | "white"): Shape => ({
      kind: "circle",
      centre: [0, 0],
      radius,
      fill: colour,
      stroke: "thin",
    });
    const bore = sizes.innerDiameter?.value ? [disc(sizes.innerDiameter.value / 2, "white")] : [];
    return [disc(x, "light"), ...bore, { ...size(face.b, [-x, 0], [x, 0], "below"), diameter: "full" }];
  }
  const [u, v] = [(sizes.innerWidth?.value ?? 0) / 2, (sizes.innerLength?.value ?? 0) / 2];
  return [
    box([-x, -y], [x, y], "light", "thin"),
    ...(face.shape === "window" ? [box([-u, -v], [u, v], "white", "thin")] : []),
    size(face.b, [-x, -y], [x, -y], "below"),
    size(face.l, [-x, -y], [-x, y], "left"),
  ];
}

function patternShapes({
  input: {
    bolts: { circle, rectangle },
  },
  pattern: {
    layout: { points },
  },
}: Joint): Shape[] {
  if (circle && points.length > 1) {
    const radius = circle.diameter.value / 2;
    return [
      { kind: "circle", centre: [0, 0], radius, stroke: "centre" },
      { ...size(circle.diameter, [-radius, 0], [radius, 0], "below"), diameter: "full" },
    ];
  }
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  return [
    ...(right > left
      ? [size(rectangle?.width ?? shown("b_b", right - left, "mm"), [left, bottom], [right, bottom], "below")]
      : []),
    ...(top > bottom
      ? [size(rectangle?.length ?? shown("l_b", top - bottom, "mm"), [left, bottom], [left, top], "left")]
      : []),
  ];
}

const kilonewtons = (load: number) => (Math.abs(load) < 1e-6 ? 0 : Number((load / 1000).toPrecision(3)));

/** The pattern seen from +z, about its centroid. */
export function sketchPlan(joint: Joint, { loads, axial, shear, Fl, Q, mostPulled, mostSheared }: BoltLoads): Sketch {
  const { points } = joint.pattern.layout;
  const hole = joint.bolt.d0.value / 2;
  const reach = (axis: 0 | 1) =>
    1.12 *
    Math.max(
      ...points.map((point) => Math.abs(point[axis]) + 3 * hole),
      (joint.face?.[axis === 0 ? "b" : "l"].value ?? 0) / 2,
    );
  const [right, top] = [reach(0), reach(1)];
  const governing = [Fl && (loads.momentX || loads.momentY) && mostPulled, Q && loads.momentZ && mostSheared];

  const label = (at: number): Words => {
    const pull = fill(drawn.pull, { load: kilonewtons(axial[at] ?? 0) });
    const sheared = fill(drawn.shear, { load: kilonewtons(shear[at] ?? 0) });
    const isPulled = loads.forceZ || loads.momentX || loads.momentY;
    return fill(drawn.boltLoads, {
      number: at + 1,
      loads: isPulled && Q ? fill(drawn.bothLoads, { pull, shear: sheared }) : Q ? sheared : pull,
    });
  };
  const bolts = points.flatMap((centre, at): Shape[] => {
    const governs = governing.includes(at);
    const mark: Shape = {
      kind: "circle",
      centre,
      radius: hole,
      fill: governs ? "accent" : "white",
      stroke: governs ? "accent" : "outline",
    };
    if (points.length > MAX_LABELLED && !governs && at > 0) return [mark];
    const angle = Math.atan2(centre[1], centre[0]);
    const offset: Point = [centre[0] < 0 ? -12 : 12, joint.input.bolts.circle ? 16 * Math.sin(angle) + 4 : 12];
    return [mark, { kind: "callout", at: centre, offset, label: label(at) }];
  });
  const axes: Shape[] = [
    line([-right, 0], [right, 0], "centre"),
    line([0, -top], [0, top], "centre"),
    { kind: "text", at: [1.03 * right, 0], text: "x", anchor: "start" },
    { kind: "text", at: [0, 1.07 * top], text: "y" },
  ];
  return { kind: "sketch", height: 240, shapes: [...faceShapes(joint), ...patternShapes(joint), ...axes, ...bolts] };
}
