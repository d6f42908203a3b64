import type { Dimension, Point } from "../../sheet/figure.ts";
import { ARROW_LENGTH, type Canvas, type Spot, THIN, textBox } from "./canvas.ts";
import { type Box, grown, sharedArea } from "./geometry.ts";
import { type Label, widthOf } from "./lettering.ts";

/** A dimension on paper. */
export interface Measure {
  readonly from: Point;
  readonly to: Point;
  readonly side: Dimension["side"];
  readonly at?: number | undefined;
  readonly label: Label;
  readonly half?: boolean;
  readonly field?: string | undefined;
}

/** Positions along the dimension line: its ends, the middle of its text, and how far the line with its text reaches. */
interface Layout {
  readonly measure: Measure;
  readonly low: number;
  readonly high: number;
  readonly text: number;
  readonly start: number;
  readonly end: number;
  readonly arrowsOutside: boolean;
  readonly level: number;
}

const ROW = 15;
const OVERSHOOT = 2.5;
const TAIL = ARROW_LENGTH + 4;

function axesOf(side: Measure["side"]) {
  const upright = side === "left" || side === "right";
  return {
    upright,
    along: upright ? (1 as const) : (0 as const),
    across: upright ? (0 as const) : (1 as const),
    point: (u: number, v: number): Point => (upright ? [v, u] : [u, v]),
  };
}

function feetOf({ from, to, half }: Measure): Point[] {
  return half ? [to] : [from, to];
}

/** The text goes in the middle, else where no extension line crosses it, else beyond an end. */
function layOut(measure: Measure, crossings: readonly number[], middle: number): Omit<Layout, "level"> {
  const { along } = axesOf(measure.side);
  const [a, b] = [measure.from[along], measure.to[along]];
  const [low, high] = [Math.min(a, b), Math.max(a, b)];
  const arrowsOutside = !measure.half && high - low < 2 * ARROW_LENGTH + 3;
  const half = widthOf(measure.label) / 2 + 2;
  const clear = arrowsOutside ? ARROW_LENGTH : 1;
  const stops = [low, ...crossings.filter((at) => at > low && at < high).sort((p, q) => p - q), high];
  const inside = [(low + high) / 2, ...stops.slice(1).map((stop, index) => (stop + (stops[index] ?? low)) / 2)];
  const ends = [low - clear - half, high + clear + half];
  const outside = measure.half
    ? [a < b ? b - ARROW_LENGTH - half : b + ARROW_LENGTH + half]
    : low + high < 2 * middle
      ? ends
      : ends.toReversed();
  const spots = [...inside.filter((at) => at - half >= low && at + half <= high), ...outside];
  const text = spots.find((at) => crossings.every((line) => Math.abs(line - at) > half - 1)) ?? spots[0] ?? low;
  const tail = arrowsOutside ? TAIL : 0;
  return {
    measure,
    low,
    high,
    text,
    arrowsOutside,
    start: Math.min(low - tail, text - half),
    end: Math.max(high + tail, text + half),
  };
}

/** Shortest nearest, each in the first row beyond all that it overlaps. A chain of dimensions shares a row. */
function stack(
  measures: readonly Measure[],
  side: Measure["side"],
  body: Box,
  lines: readonly number[],
  others: readonly Layout[],
): Layout[] {
  const { along, upright } = axesOf(side);
  const length = ({ from, to }: Measure) => Math.abs(to[along] - from[along]);
  const sorted = measures.filter((measure) => measure.side === side).sort((a, b) => length(a) - length(b));
  const middle = upright ? (body.top + body.bottom) / 2 : (body.left + body.right) / 2;
  // Text stands above or to the left of its line, so the first row below or to the right needs more room.
  const first = { above: body.top - 11, below: body.bottom + 19, left: body.left - 11, right: body.right + 19 }[side];
  const way = side === "above" || side === "left" ? -1 : 1;
  const placed: (Layout & { row: number })[] = [];
  sorted.forEach((measure, index) => {
    const longer = sorted.slice(index + 1).flatMap((other) => feetOf(other).map((foot) => foot[along]));
    const layout = layOut(measure, [...longer, ...lines], middle);
    const under = placed.filter((other) => other.start < layout.end - 0.01 && other.end > layout.start + 0.01);
    const inRow = (row: number) => ({ ...layout, row, level: measure.at ?? first + way * row * ROW });
    let row = measure.at === undefined ? Math.max(-1, ...under.map((other) => other.row)) + 1 : -1;
    // At a corner, the dimensions of two sides may reach for the same place.
    const isTaken = (box: Box) => others.some((other) => sharedArea(box, letteringOf(other)) > 0);
    while (row >= 0 && isTaken(letteringOf(inRow(row)))) row += 1;
    placed.push(inRow(row));
  });
  return placed;
}

function spotOf({ measure, text, level }: Layout): Spot {
  const { upright, point } = axesOf(measure.side);
  return { at: point(text, level - 6.3), anchor: "middle", turn: upright ? 90 : 0 };
}

function letteringOf(layout: Layout): Box {
  return grown(textBox(layout.measure.label, spotOf(layout)), 2);
}

function extensionLines({ measure, level }: Layout): [Point, Point][] {
  const { along, across, point } = axesOf(measure.side);
  return feetOf(measure)
    .filter((foot) => Math.abs(level - foot[across]) > 0.5)
    .map((foot) => [foot, point(foot[along], level + Math.sign(level - foot[across]) * OVERSHOOT)]);
}

/** `lines` are the positions of other lines that cross the dimension lines, which the texts keep clear of. */
export function drawDimensions(
  canvas: Canvas,
  measures: readonly Measure[],
  body: Box,
  lines: readonly number[] = [],
): void {
  const layouts: Layout[] = [];
  for (const side of ["above", "below", "left", "right"] as const)
    layouts.push(...stack(measures, side, body, lines, layouts));
  for (const layout of layouts) {
    const { point } = axesOf(layout.measure.side);
    for (const [from, to] of extensionLines(layout)) canvas.reserveLine(from, to);
    canvas.reserveLine(point(layout.start, layout.level), point(layout.end, layout.level));
  }
  // Outer rows first: the backing of an inner text then breaks any extension line that has to cross it.
  for (const layout of layouts.toReversed()) {
    const { measure, low, high, level, arrowsOutside } = layout;
    const { along, point } = axesOf(measure.side);
    const draw = () => {
      canvas.lines([...extensionLines(layout), [point(layout.start, level), point(layout.end, level)]], THIN);
      for (const foot of feetOf(measure)) {
        const isLow = foot === (measure.from[along] <= measure.to[along] ? measure.from : measure.to);
        const inward = isLow ? 1 : -1;
        const tip = inward === 1 ? low : high;
        canvas.arrowhead(point(tip + (arrowsOutside ? -inward : inward), level), point(tip, level));
      }
      canvas.text(measure.label, spotOf(layout), { backed: true });
    };
    canvas.group({ "data-field": measure.field }, draw);
  }
}
