import { line } from "d3-shape";
import type { Point } from "../../sheet/figure.ts";
import { type Box, boxAround, corners, grown, hatchLines, NOWHERE, sharedArea, union } from "./geometry.ts";
import { FONT_SIZE, type Label, SCRIPT_SCALE, widthOf } from "./lettering.ts";

export interface Drawing {
  readonly svg: string;
  /** In points. */
  readonly width: number;
  readonly height: number;
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** `at` is level with the middle of the lettering. `turn` is in degrees, anticlockwise. */
export interface Spot {
  readonly at: Point;
  readonly anchor?: "start" | "middle" | "end";
  readonly turn?: number;
}

export const MAX_WIDTH = 480;
export const MAX_HEIGHT = 400;
export const MARGIN = 3;
export const INK = "#1a1a1a";
export const ACCENT = "#b3401f";
export const ARROW_LENGTH = 6;

export const THIN: Attributes = { stroke: INK, "stroke-width": 0.45 };
export const OUTLINE: Attributes = { stroke: INK, "stroke-width": 1.05 };

/** How much it matters that a label covers a square point of each. */
export const COST = { lettering: 30, line: 3, area: 0.5 } as const;

const polyline = line<Point>().digits(2);

function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

function escaped(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "").replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function written(attributes: Attributes): string {
  return Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${typeof value === "number" ? rounded(value) : escaped(String(value))}"`)
    .join("");
}

export function element(name: string, attributes: Attributes, content?: string): string {
  return `<${name}${written(attributes)}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

/** Scripts are shifted with `dy`, which every renderer knows. */
function spans(runs: Label): string {
  let level = 0;
  return runs
    .map(({ text, script }) => {
      const dy = (script === "sub" ? 0.22 : script === "super" ? -0.4 : 0) * FONT_SIZE - level;
      level += dy;
      // A space at the edge of a span would collapse.
      const content = escaped(text).replace(/^ | $/g, "\u00a0");
      if (!script && dy === 0) return content;
      return element("tspan", { dy, "font-size": script && FONT_SIZE * SCRIPT_SCALE }, content);
    })
    .join("");
}

export function textBox(runs: Label, { at: [x, y], anchor = "start", turn = 0 }: Spot): Box {
  const width = widthOf(runs);
  const left = -width * { start: 0, middle: 0.5, end: 1 }[anchor];
  const [cos, sin] = [Math.cos((turn * Math.PI) / 180), Math.sin((turn * Math.PI) / 180)];
  const level = corners({ left, right: left + width, top: -0.55 * FONT_SIZE, bottom: 0.6 * FONT_SIZE });
  return boxAround(level.map(([u, v]) => [x + u * cos + v * sin, y - u * sin + v * cos]));
}

/** Collects SVG elements in points, y down. It knows how far they reach and where lettering would be in the way. */
export class Canvas {
  bounds = NOWHERE;
  private readonly elements: string[] = [];
  private readonly obstacles: { box: Box; cost: number }[] = [];

  add(markup: string, box: Box = NOWHERE): void {
    this.elements.push(markup);
    this.bounds = union(this.bounds, box);
  }

  group(attributes: Attributes, draw: () => void): void {
    this.add(`<g${written(attributes)}>`);
    draw();
    this.add("</g>");
  }

  lines(lines: readonly (readonly Point[])[], style: Attributes): void {
    this.path(lines, "", { fill: "none", ...style });
  }

  line(from: Point, to: Point, style: Attributes = THIN): void {
    this.lines([[from, to]], style);
  }

  polygons(polygons: readonly (readonly Point[])[], style: Attributes): void {
    this.path(polygons, "Z", style);
  }

  hatch(polygons: readonly (readonly Point[])[], slant: 1 | -1, pitch = 6, stroke = INK): void {
    const lines = polygons.flatMap((polygon) => hatchLines(polygon, slant, pitch));
    this.lines(lines, { stroke, "stroke-width": 0.4 });
  }

  circle(centre: Point, r: number, style: Attributes): void {
    this.add(element("circle", { cx: centre[0], cy: centre[1], r, ...style }), boxAround([centre], r));
  }

  /** A filled head with its tip at `tip`, on a shaft that comes from `from`. */
  arrowhead(from: Point, tip: Point, fill = INK, length = ARROW_LENGTH, slenderness = 0.2): void {
    const angle = Math.atan2(from[1] - tip[1], from[0] - tip[0]);
    const barb = (turn: number): Point => [
      tip[0] + length * Math.cos(angle + turn),
      tip[1] + length * Math.sin(angle + turn),
    ];
    this.polygons([[tip, barb(slenderness), barb(-slenderness)]], { fill });
  }

  /** `backed` clears the paper under the lettering. */
  text(runs: Label, spot: Spot, { fill, backed }: { fill?: string; backed?: boolean } = {}): void {
    if (runs.length === 0) return;
    const box = textBox(runs, spot);
    if (backed) this.polygons([corners(grown(box, 0.4))], { fill: "#fff" });
    const [x, y] = spot.at;
    const attributes = {
      x,
      y: y + 0.35 * FONT_SIZE,
      "text-anchor": spot.anchor,
      transform: spot.turn ? `rotate(${-spot.turn} ${rounded(x)} ${rounded(y)})` : undefined,
      fill,
    };
    this.add(element("text", attributes, spans(runs)), box);
    this.reserve(grown(box, 1), COST.lettering);
  }

  reserve(box: Box, cost: number): void {
    this.obstacles.push({ box, cost });
  }

  reserveLine(from: Point, to: Point): void {
    const pieces = Math.min(60, Math.ceil(Math.min(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])) / 4)) || 1;
    const at = (piece: number): Point => [
      from[0] + ((to[0] - from[0]) * piece) / pieces,
      from[1] + ((to[1] - from[1]) * piece) / pieces,
    ];
    for (let piece = 0; piece < pieces; piece += 1) this.reserve(boxAround([at(piece), at(piece + 1)], 0.5), COST.line);
  }

  crowding(box: Box): number {
    return this.obstacles.reduce((sum, obstacle) => sum + obstacle.cost * sharedArea(box, obstacle.box), 0);
  }

  /** The spot at which a label covers least. Earlier ones are preferred. */
  clearest(runs: Label, spots: readonly Spot[], within?: Box): Spot {
    let best: { spot: Spot; cost: number } = { spot: { at: [0, 0] }, cost: Infinity };
    for (const [index, spot] of spots.entries()) {
      if (best.cost <= index) break;
      const box = textBox(runs, spot);
      const outside = within ? sharedArea(box, box) - sharedArea(box, within) : 0;
      const cost = index + this.crowding(box) + outside * COST.lettering;
      if (cost < best.cost) best = { spot, cost };
    }
    return best.spot;
  }

  /** The picture is cropped to what was drawn, and shrunk if that outgrew the page. */
  finish(): Drawing {
    const box = grown(this.bounds.left <= this.bounds.right ? this.bounds : boxAround([[0, 0]]), MARGIN);
    const [across, down] = [box.right - box.left, box.bottom - box.top];
    const shrink = Math.min(1, MAX_WIDTH / across, MAX_HEIGHT / down);
    const [width, height] = [rounded(across * shrink), rounded(down * shrink)];
    const attributes = {
      xmlns: "http://www.w3.org/2000/svg",
      width: `${width}pt`,
      height: `${height}pt`,
      viewBox: [box.left, box.top, across, down].map(rounded).join(" "),
      "font-family": "DejaVu Sans, Verdana, Arial, sans-serif",
      "font-size": FONT_SIZE,
      fill: INK,
      "stroke-linejoin": "round",
    };
    const paper = element("rect", { x: box.left, y: box.top, width: across, height: down, fill: "#fff" });
    return { svg: element("svg", attributes, paper + this.elements.join("")), width, height };
  }

  private path(parts: readonly (readonly Point[])[], end: string, style: Attributes): void {
    const drawn = parts.filter((points) => points.length > 1);
    if (drawn.length === 0) return;
    const d = drawn.map((points) => polyline(points) + end).join("");
    this.add(element("path", { d, ...style }), boxAround(drawn.flat()));
  }
}
