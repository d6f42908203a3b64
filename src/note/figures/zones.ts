import type { Point, Zone, Zones } from "../../sheet/figure.ts";
import { type Language, say } from "../../sheet/text.ts";
import { ACCENT, Canvas, COST, type Drawing, INK, MAX_WIDTH, OUTLINE, type Spot, THIN, textBox } from "./canvas.ts";
import { deviationsIn, formatDeviation } from "./deviation.ts";
import { drawDimensions, type Measure } from "./dimensions.ts";
import { type Box, boxAround, clamp, corners, grown, isDrawable, spread } from "./geometry.ts";
import { cut, type FigureOptions, LINE_HEIGHT, label, labelOf, widest, widthOf, wrap } from "./lettering.ts";

const MAX_ITEMS = 60;
const LOOKS = {
  hole: { fill: "#e4ecf7", slant: 1 },
  shaft: { fill: "#fae9e1", slant: -1 },
  other: { fill: "#efefef", slant: 1 },
} as const;

interface Placed {
  readonly zone: Zone;
  readonly box: Box;
}

function columnsOf(zones: readonly Zone[]): Zone[][] {
  const columns = new Map<number | Zone, Zone[]>();
  for (const zone of zones) columns.set(zone.column ?? zone, [...(columns.get(zone.column ?? zone) ?? []), zone]);
  const all = [...columns.values()];
  const areNumbered = zones.every((zone) => zone.column !== undefined);
  return areNumbered ? all.sort((a, b) => (a[0]?.column ?? 0) - (b[0]?.column ?? 0)) : all;
}

/** From the top down. */
function deviationsOf(column: readonly Zone[]): number[] {
  const all = column.flatMap((zone) => [zone.upper, zone.lower]).map((value) => Number(value.toPrecision(12)));
  return [...new Set(all)].sort((a, b) => b - a);
}

/** At the right-hand corners: over the upper edge and under the lower, clear of the lines that run on from them. */
function drawDeviations(
  canvas: Canvas,
  column: readonly Zone[],
  x: number,
  y: (at: number) => number,
  language: Language,
): void {
  const values = deviationsOf(column);
  const isUpper = (value: number) => column.some((zone) => Number(zone.upper.toPrecision(12)) === value);
  const isAbove = (value: number) => value > 0 || (value === 0 && isUpper(0));
  const gap = LINE_HEIGHT - 0.5;
  const spaced = (group: readonly number[]) => {
    const wanted = group.map((value) => y(value) + (isUpper(value) ? -5.6 : 6));
    return spread(
      wanted.map((level, index) => Math.max(level, ...wanted.slice(0, index))),
      gap,
    );
  };
  // Each figure stays on its own side of the zero line.
  const above = spaced(values.filter(isAbove)).map((level, index, all) =>
    Math.min(level, y(0) - 5.6 - (all.length - 1 - index) * gap),
  );
  const below = spaced(values.filter((value) => !isAbove(value))).map((level, index) =>
    Math.max(level, y(0) + 6 + index * gap),
  );
  [...above, ...below].forEach((level, index) => {
    const value = values[index] ?? 0;
    const isAdrift = Math.abs(level - y(value)) > 11;
    if (isAdrift) canvas.line([x, y(value)], [x + 4, level]);
    canvas.text(label(formatDeviation(value, language)), { at: [x + (isAdrift ? 5 : 2.5), level] }, { backed: true });
  });
}

/** Inside the zone if it fits, else next to it. */
function drawName(canvas: Canvas, { zone, box }: Placed, zero: number, pitch: number, language: Language): void {
  const name = say(zone.label, language);
  const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  const inside = wrap(name, box.right - box.left - 4, 3);
  if (inside.every((runs) => runs.at(-1)?.text !== "…") && inside.length * LINE_HEIGHT + 1 <= box.bottom - box.top) {
    inside.forEach((runs, row) => {
      canvas.text(
        runs,
        { at: [x, y + (row - (inside.length - 1) / 2) * LINE_HEIGHT], anchor: "middle" },
        { backed: true },
      );
    });
    return;
  }
  const runs = cut(label(name), Math.max(2 * pitch, 130));
  if (widthOf(runs) + 6 <= box.bottom - box.top) {
    canvas.text(runs, { at: [x, y], anchor: "middle", turn: 90 }, { backed: true });
    return;
  }
  const spots = [7.5, 19, 30, 42, 54, 66].flatMap((reach): Spot[] => {
    const levels = y <= zero ? [box.top - reach, box.bottom + reach] : [box.bottom + reach, box.top - reach];
    return [
      ...levels.flatMap((level): Spot[] => [
        { at: [x, level], anchor: "middle" },
        { at: [box.right, level], anchor: "end" },
      ]),
      ...(reach < 10 ? [{ at: [box.left - 3, y], anchor: "end" } as const] : []),
    ];
  });
  const spot = canvas.clearest(runs, spots);
  const { top, bottom } = textBox(runs, spot);
  if (top - box.bottom > 6 || box.top - bottom > 6) {
    const leader: [Point, Point] =
      top > y
        ? [
            [x, box.bottom],
            [x, top],
          ]
        : [
            [x, box.top],
            [x, bottom],
          ];
    canvas.line(...leader);
    canvas.reserveLine(...leader);
  }
  canvas.text(runs, spot, { backed: true });
}

/** The line itself, its signs, and the nominal size as a dimension that comes up to it. */
function drawZeroLine(canvas: Canvas, figure: Zones, zero: number, right: number, options: FigureOptions): void {
  canvas.line([0, zero], [right, zero], { stroke: INK, "stroke-width": 0.9 });
  canvas.reserve(
    boxAround(
      [
        [0, zero],
        [right, zero],
      ],
      0.5,
    ),
    COST.lettering,
  );
  for (const [row, sign] of ["+", "0", "−"].entries()) {
    canvas.text(label(sign), { at: [-6, zero + (row - 1) * LINE_HEIGHT], anchor: "middle" });
  }
  const nominal = cut(labelOf(figure.nominal, options), 110);
  if (nominal.length === 0) return;
  const foot: Point = [16, zero + widthOf(nominal) + 18];
  canvas.line(foot, [16, zero]);
  canvas.reserveLine(foot, [16, zero]);
  canvas.arrowhead(foot, [16, zero]);
  canvas.text(nominal, { at: [9.7, zero + 13], anchor: "end", turn: 90 });
}

export function drawZones(figure: Zones, options: FigureOptions): Drawing {
  const { language } = options;
  const canvas = new Canvas();
  const zones = figure.zones.filter((zone) => isDrawable(zone.upper) && isDrawable(zone.lower)).slice(0, MAX_ITEMS);
  const spans = (figure.spans ?? []).filter((span) => isDrawable(span.from) && isDrawable(span.to)).slice(0, MAX_ITEMS);
  const levels = (figure.levels ?? [])
    .filter((level) => isDrawable(level.at))
    .slice(0, MAX_ITEMS)
    .sort((a, b) => b.at - a.at);
  const columns = columnsOf(zones);
  const values = [
    0,
    ...deviationsOf(zones),
    ...spans.flatMap(({ from, to }) => [from, to]),
    ...levels.map(({ at }) => at),
  ];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const height = clamp(Math.max(0, ...columns.map((column) => column.length)) * 44, zones.length > 3 ? 240 : 140, 290);
  const y = (value: number) => ((high - value) / (high - low || 1)) * height;

  const levelNames = levels.map((level) => cut(labelOf(level.label, options), 130));
  const gaps = columns.map(
    (column) => widest(deviationsOf(column).map((at) => label(formatDeviation(at, language)))) + 9,
  );
  const room = MAX_WIDTH - 58 - spans.length * 16 - widest(levelNames) - gaps.reduce((sum, gap) => sum + gap, 0);
  const pitch = clamp(room / Math.max(1, columns.length), 20, 84);
  const width = Math.min(pitch, 70);
  let right = 30;
  const placed = columns.map((column, index) => {
    const left = right;
    right += pitch + (gaps[index] ?? 0);
    return column.map((zone): Placed => {
      const box = boxAround([
        [left, y(zone.upper)],
        [left + width, y(zone.lower)],
      ]);
      return { zone, box };
    });
  });
  const all = placed.flat();

  // An extension line starts from the last zone that has an edge at its level.
  const foot = (value: number): Point => {
    const edged = all.findLast(
      ({ box }) => Math.min(Math.abs(box.top - y(value)), Math.abs(box.bottom - y(value))) < 0.01,
    );
    return [edged?.box.right ?? right - 6, y(value)];
  };
  const measures = spans.map(
    ({ from, to, label }): Measure => ({
      from: foot(from),
      to: foot(to),
      side: "right",
      label: cut(labelOf(label, options), 150),
    }),
  );
  drawDimensions(
    canvas,
    measures,
    { left: 0, top: 0, right: right - 10, bottom: height },
    [0, ...levels.map(({ at }) => at)].map(y),
  );
  const end = Math.max(right, canvas.bounds.right + 6);

  for (const { zone, box } of all) {
    const { fill, slant } = LOOKS[zone.role];
    canvas.polygons([corners(box)], { fill });
    canvas.hatch([corners(box)], slant, zone.role === "other" ? 3.5 : 6);
    canvas.polygons([corners(box)], { fill: "none", ...OUTLINE, "stroke-width": 0.9, "stroke-linejoin": "miter" });
    canvas.reserve(grown(box, 1), COST.lettering);
  }
  drawZeroLine(canvas, figure, y(0), end, options);
  spread(
    levels.map(({ at }) => y(at)),
    LINE_HEIGHT,
  ).forEach((level, index) => {
    const at = y(levels[index]?.at ?? 0);
    canvas.line([24, at], [end, at], { stroke: ACCENT, "stroke-width": 0.75, "stroke-dasharray": "5 2.5" });
    canvas.reserveLine([24, at], [end, at]);
    canvas.line([end, at], [end + 6, level], { ...THIN, stroke: ACCENT });
    canvas.text(levelNames[index] ?? [], { at: [end + 8, level] }, { fill: ACCENT });
  });
  for (const column of placed) {
    drawDeviations(
      canvas,
      column.map(({ zone }) => zone),
      column[0]?.box.right ?? 0,
      y,
      language,
    );
  }
  for (const zone of all) drawName(canvas, zone, y(0), pitch, language);
  canvas.text(label(deviationsIn(figure.unit, language)), { at: [-10, canvas.bounds.top - 8] }, { fill: "#555" });
  return canvas.finish();
}
