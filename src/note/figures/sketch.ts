import type { Fill, Point, Shape, Sketch, Stroke } from "../../sheet/figure.ts";
import { Quantity } from "../../sheet/quantity.ts";
import type { Words } from "../../sheet/text.ts";
import {
  ACCENT,
  type Attributes,
  Canvas,
  COST,
  type Drawing,
  INK,
  MARGIN,
  MAX_HEIGHT,
  MAX_WIDTH,
  OUTLINE,
  type Spot,
  THIN,
} from "./canvas.ts";
import { type ColourScale, colourScale, SPECTRUM } from "./colour-scale.ts";
import { drawDimensions, type Measure } from "./dimensions.ts";
import { drawFacets } from "./facets.ts";
import { type Box, between, boxAround, clamp, corners, isDrawable, union } from "./geometry.ts";
import { cut, type FigureOptions, type Label, labelOf, widthOf } from "./lettering.ts";

type ToPaper = (point: Point) => Point;
type Of<Kind extends Shape["kind"]> = Extract<Shape, { kind: Kind }>;

const STROKES: Readonly<Record<Stroke, Attributes>> = {
  outline: OUTLINE,
  thin: THIN,
  dashed: { ...THIN, "stroke-width": 0.55, "stroke-dasharray": "3.5 2" },
  centre: { ...THIN, "stroke-dasharray": "12 2 1.5 2" },
  accent: { stroke: ACCENT, "stroke-width": 1.2 },
  none: {},
};
const FILLS: Readonly<Record<Fill, { colour: string; hatching?: readonly (1 | -1)[]; pitch?: number }>> = {
  none: { colour: "none" },
  white: { colour: "#fff" },
  hatch: { colour: "#fff", hatching: [1] },
  "back-hatch": { colour: "#fff", hatching: [-1] },
  "cross-hatch": { colour: "#fff", hatching: [1, -1], pitch: 3.5 },
  light: { colour: "#e3e6ea" },
  dark: { colour: "#4a4f57" },
  accent: { colour: "#eeb49f" },
};
const MAX_LABEL_WIDTH = 170;
/** Of texts, arrows, callouts and dimensions each: more could not be read. */
const MAX_NOTES = 400;

function pointsOf(shape: Shape): readonly Point[] {
  switch (shape.kind) {
    case "polygon":
    case "line":
      return shape.points;
    case "circle":
      return corners(boxAround([shape.centre], Math.abs(shape.radius)));
    case "text":
    case "callout":
      return [shape.at];
    case "facets":
      return shape.polygons.flat().filter(isPoint);
    case "arrow":
      return [shape.from, shape.to];
    case "dimension": {
      const { from, to, at, side } = shape;
      return at === undefined
        ? [from, to]
        : [from, to, side === "left" || side === "right" ? [at, to[1]] : [to[0], at]];
    }
  }
}

function isPoint([x, y]: Point): boolean {
  return isDrawable(x) && isDrawable(y);
}

function drawBody(canvas: Canvas, shape: Shape, paper: ToPaper, zoom: number, scale: ColourScale): void {
  if (shape.kind === "line") canvas.lines([shape.points.map(paper)], STROKES[shape.stroke ?? "outline"]);
  if (shape.kind === "facets") {
    const { polygons, values } = shape;
    const facets = polygons.flatMap((points, index) => {
      const colour = values && (scale.colourOf(values[index] ?? Number.NaN) ?? "#ccc");
      return points.length > 2 && points.every(isPoint) ? [{ points: points.map(paper), colour }] : [];
    });
    drawFacets(canvas, facets);
  }
  if (shape.kind !== "polygon" && shape.kind !== "circle") return;
  const { colour, hatching, pitch } = FILLS[shape.fill ?? "none"];
  const stroke = STROKES[shape.stroke ?? "outline"];
  const trace = (style: Attributes) => {
    if (shape.kind === "polygon") canvas.polygons([shape.points.map(paper)], style);
    else {
      const radius = Math.abs(shape.radius) * zoom;
      // A full outline would blot out a small circle.
      const width = Math.min(Number(style["stroke-width"] ?? 0), Math.max(0.2, radius / 3));
      canvas.circle(paper(shape.centre), Math.max(radius, 0.3), { ...style, "stroke-width": width || undefined });
    }
  };
  if (!hatching) {
    trace({ fill: colour, ...stroke });
    return;
  }
  trace({ fill: colour });
  const outline = (shape.kind === "polygon" ? shape.points : ring(shape)).map(paper);
  for (const slant of hatching) canvas.hatch([outline], slant, pitch);
  trace({ fill: "none", ...stroke });
}

function ring({ centre: [x, y], radius }: Of<"circle">): Point[] {
  const angles = Array.from({ length: 72 }, (_, index) => (index * Math.PI) / 36);
  return angles.map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
}

function drawArrow(canvas: Canvas, from: Point, to: Point): void {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length < 0.5) return;
  const head = Math.min(8, length * 0.7);
  canvas.line(from, between(to, from, (0.8 * head) / length), { stroke: ACCENT, "stroke-width": head / 6.5 });
  canvas.arrowhead(from, to, ACCENT, head, 0.3);
  canvas.reserveLine(from, to);
}

/** Behind the tail, beside the shaft or beyond the tip, whichever is clearest. */
function arrowSpots(from: Point, to: Point): Spot[] {
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const beside = ([x, y]: Point, turn: number): Spot => {
    const [u, v] = [Math.cos(angle + turn), Math.sin(angle + turn)];
    return { at: [x + 4 * u, y + 8 * v], anchor: Math.abs(u) < 0.3 ? "middle" : u > 0 ? "start" : "end" };
  };
  const middle = between(from, to, 0.5);
  return [beside(from, Math.PI), beside(to, 0), beside(middle, -Math.PI / 2), beside(middle, Math.PI / 2)];
}

/** A leader to a shelf under the text. If something is in the way, the leader is lengthened or swung. */
function drawCallout(canvas: Canvas, point: Point, offset: Point, runs: Label): void {
  const [dx, dy] = [clamp(offset[0] || 0, -200, 200), -clamp(offset[1] || 0, -200, 200)];
  const way = dx < 0 ? -1 : 1;
  const spots = [0, 12, 26, 44].flatMap((further) =>
    [0, -6, 6, -12, 12, -24, 24].map(
      (shift): Spot => ({
        at: [point[0] + dx + way * (further + 2), point[1] + dy + shift - 6.3],
        anchor: way < 0 ? "end" : "start",
      }),
    ),
  );
  const spot = canvas.clearest(runs, spots);
  const knee: Point = [spot.at[0] - 2 * way, spot.at[1] + 6.3];
  canvas.lines([[point, knee, [knee[0] + way * (widthOf(runs) + 3), knee[1]]]], THIN);
  canvas.circle(point, 1.1, { fill: INK });
  canvas.reserveLine(point, knee);
  canvas.text(runs, spot, { backed: true });
}

function drawNotes(canvas: Canvas, shapes: readonly Shape[], paper: ToPaper, body: Box, options: FigureOptions): void {
  const all = <Kind extends Shape["kind"]>(kind: Kind) =>
    shapes.filter((shape): shape is Of<Kind> => shape.kind === kind);
  const lettered = (source: Words | Quantity, sign?: string) => cut(labelOf(source, options, sign), MAX_LABEL_WIDTH);
  const fieldOf = (source: Words | Quantity) => (source instanceof Quantity ? source.id : undefined);

  for (const shape of shapes.slice(0, MAX_NOTES)) {
    if ((shape.kind === "polygon" || shape.kind === "circle") && (shape.fill ?? "none") !== "none") {
      canvas.reserve(boxAround(pointsOf(shape).map(paper)), COST.area / 50);
    }
  }
  for (const { from, to } of all("arrow")) drawArrow(canvas, paper(from), paper(to));
  for (const { at, text, anchor = "middle" } of all("text").slice(0, MAX_NOTES)) {
    canvas.text(cut(labelOf(text, options), 2 * MAX_LABEL_WIDTH), { at: paper(at), anchor });
  }
  for (const { from, to, label } of all("arrow")
    .filter((arrow) => arrow.label)
    .slice(0, MAX_NOTES)) {
    const runs = lettered(label ?? "");
    canvas.text(runs, canvas.clearest(runs, arrowSpots(paper(from), paper(to))), { fill: ACCENT, backed: true });
  }
  const measures = all("dimension")
    .slice(0, MAX_NOTES)
    .map(
      ({ from, to, side, at, label, diameter }): Measure => ({
        from: paper(from),
        to: paper(to),
        side,
        at: at === undefined ? at : side === "left" || side === "right" ? paper([at, to[1]])[0] : paper([to[0], at])[1],
        label: lettered(label, diameter && "Ø"),
        half: diameter === "half",
        field: fieldOf(label),
      }),
    );
  drawDimensions(canvas, measures, union(body, canvas.bounds));
  for (const { at, offset, label } of all("callout").slice(0, MAX_NOTES)) {
    canvas.group({ "data-field": fieldOf(label) }, () => drawCallout(canvas, paper(at), offset, lettered(label)));
  }
}

export function drawSketch(sketch: Sketch, options: FigureOptions): Drawing {
  const shapes = sketch.shapes.filter((shape) => pointsOf(shape).every(isPoint));
  const model = boxAround(shapes.flatMap(pointsOf));
  if (model.left > model.right) return new Canvas().finish();
  const noise = Math.max(1e-290, ...Object.values(model).map((edge) => Math.abs(edge) * 1e-12));
  const size = Math.max(model.right - model.left, model.bottom - model.top, noise);
  const [across, down] = [(model.right - model.left) / size, (model.bottom - model.top) / size];
  const values = shapes.flatMap((shape) => (shape.kind === "facets" && shape.values ? [shape.values] : []));
  const scale = colourScale(sketch.scale ?? { label: "" }, values, {
    colours: SPECTRUM,
    language: options.language,
    edges: true,
  });

  /** `span` is the longer side of the model on paper. A trial leaves out the bodies, which take long and stay in their box. */
  function drawAt(span: number, isTrial: boolean): Canvas {
    const canvas = new Canvas();
    const paper: ToPaper = ([x, y]) => [((x - model.left) / size) * span, ((model.bottom - y) / size) * span];
    const body = { left: 0, top: 0, right: across * span, bottom: down * span };
    canvas.add("", body);
    if (!isTrial) for (const shape of shapes) drawBody(canvas, shape, paper, span / size, scale);
    drawNotes(canvas, shapes, paper, body, options);
    if (values.length > 0) scale.draw(canvas, canvas.bounds.right + 16, body.bottom / 2 - 90, 180);
    return canvas;
  }

  const width = MAX_WIDTH - 2 * MARGIN - 1;
  const height = clamp(sketch.height || MAX_HEIGHT, 60, MAX_HEIGHT) - 2 * MARGIN - 1;
  const largest = Math.min(width / across, height / down, width);
  let span = largest;
  for (let trial = 0; trial < 12 && span > largest / 3; trial += 1) {
    const { left, right, top, bottom } = drawAt(span, true).bounds;
    const excess = Math.max(
      (right - left - width) / Math.max(across, 0.5),
      (bottom - top - height) / Math.max(down, 0.5),
    );
    if (excess <= 0) break;
    span = Math.max(span - excess - 1, largest / 3);
  }
  return drawAt(span, false).finish();
}
