import type { Axis, HeatMap, Point } from "../../sheet/figure.ts";
import { EXACT_DIGITS, formatNumber, formatUtilisation, withUnit } from "../../sheet/format.ts";
import { type Language, say } from "../../sheet/text.ts";
import { ACCENT, Canvas, type Drawing, OUTLINE, THIN } from "./canvas.ts";
import { colourScale, SHADES } from "./colour-scale.ts";
import { drawLegend, type Frame, frameOf, type Ruler, swatch } from "./frame.ts";
import { type Box, clamp, corners } from "./geometry.ts";
import { cut, type FigureOptions, LINE_HEIGHT, label, widthOf } from "./lettering.ts";
import { domainOf, extentOf, isOn } from "./scale.ts";

const HEIGHT = 250;
/** Along each axis. Beyond it cells are merged, and show their greatest value, so no failure is hidden. */
const MAX_CELLS = 150;
const PASS = "#dcede2";
const FAIL = "#f3c9bb";

interface Cell extends Box {
  readonly value: number;
}

/** The cells `first` to `last` of an axis, which cover `from` to `to` on it. */
interface Strip {
  readonly first: number;
  readonly last: number;
  readonly from: number;
  readonly to: number;
}

function stripsOf(axis: Axis, centres: ArrayLike<number>): Strip[] {
  const log = axis.scale === "log";
  const shown = Array.from(centres, (at, index) => ({ at, index })).filter(({ at }) => isOn(axis, at));
  const warped = shown.map(({ at }) => (log ? Math.log10(at) : at));
  const edge = (index: number, way: 1 | -1) => {
    const centre = warped[index] ?? 0;
    const inner = warped[index - way] ?? centre - way;
    const at = (centre + (warped[index + way] ?? 2 * centre - inner)) / 2;
    return log ? clamp(10 ** at, 1e-300, 1e300) : clamp(at, -1e300, 1e300);
  };
  const size = Math.max(1, Math.ceil(shown.length / MAX_CELLS));
  return Array.from({ length: Math.ceil(shown.length / size) }, (_, strip) => {
    const [start, end] = [strip * size, Math.min(shown.length, (strip + 1) * size) - 1];
    return { first: shown[start]?.index ?? 0, last: shown[end]?.index ?? 0, from: edge(start, -1), to: edge(end, 1) };
  });
}

function rulerOf(axis: Axis, centres: ArrayLike<number>, strips: readonly Strip[]): Ruler {
  const domain = domainOf(axis, extentOf(axis, [strips.flatMap(({ from, to }) => [from, to])]), false);
  const own = centres.length <= 16 ? Array.from(centres) : [];
  const areShort =
    own.length > 0 && own.every((at) => Number(at.toPrecision(4)) === Number(at.toPrecision(EXACT_DIGITS)));
  return { axis: areShort ? { ticks: own, ...axis } : axis, domain, whole: extentOf(axis, [centres]).whole };
}

function cellsOf(map: HeatMap, columns: readonly Strip[], rows: readonly Strip[], { box, x, y }: Frame): Cell[][] {
  return rows.map((row) =>
    columns.map((column) => {
      let value = Number.NaN;
      for (let j = row.first; j <= row.last; j += 1) {
        for (let i = column.first; i <= column.last; i += 1) {
          const next = map.values[j * map.columns.length + i] ?? Number.NaN;
          if (next > value || Number.isNaN(value)) value = next;
        }
      }
      const across = (at: number) => clamp(x(at), box.left, box.right);
      const up = (at: number) => clamp(y(at), box.top, box.bottom);
      return { value, left: across(column.from), right: across(column.to), top: up(row.to), bottom: up(row.from) };
    }),
  );
}

/** Paints like neighbours in a row as one, and returns the rectangles of each colour. */
function paint(canvas: Canvas, cells: readonly Cell[][], colourOf: (value: number) => string | undefined) {
  const painted = new Map<string, Point[][]>();
  for (const row of cells) {
    let left: number | undefined;
    row.forEach((cell, index) => {
      const colour = colourOf(cell.value);
      left ??= cell.left;
      if (colour && colour === colourOf(row[index + 1]?.value ?? Number.NaN)) return;
      if (colour) {
        const rectangles = painted.get(colour) ?? [];
        rectangles.push(corners({ ...cell, left }));
        painted.set(colour, rectangles);
      }
      left = undefined;
    });
  }
  for (const [fill, rectangles] of painted) canvas.polygons(rectangles, { fill, stroke: fill, "stroke-width": 0.25 });
  return painted;
}

function drawVerdicts(canvas: Canvas, cells: readonly Cell[][], limit: number, language: Language): void {
  const colourOf = (value: number) => (value > limit ? FAIL : value <= limit ? PASS : undefined);
  canvas.hatch(paint(canvas, cells, colourOf).get(FAIL) ?? [], 1, 7, ACCENT);
  const differ = (a: Cell, b?: Cell) =>
    b && !Number.isNaN(a.value) && !Number.isNaN(b.value) && a.value > limit !== b.value > limit;
  const border = cells.flatMap((row, j) =>
    row.flatMap((cell, i): Point[][] => [
      differ(cell, row[i + 1]) ? corners(cell).slice(1, 3) : [],
      differ(cell, cells[j + 1]?.[i]) ? corners(cell).slice(0, 2) : [],
    ]),
  );
  canvas.lines(border, { ...OUTLINE, "stroke-linecap": "square" });

  const numbered = cells.flat().filter((cell) => !Number.isNaN(cell.value));
  if (numbered.some((cell) => cell.bottom - cell.top < LINE_HEIGHT + 1)) return;
  const written = (value: number) =>
    label(limit === 1 && Number.isFinite(value) ? formatUtilisation(value, language) : formatNumber(value, language));
  if (numbered.some((cell) => widthOf(written(cell.value)) + 3 > cell.right - cell.left)) return;
  for (const { value, left, right, top, bottom } of numbered) {
    const at: Point = [(left + right) / 2, (top + bottom) / 2];
    const half = widthOf(written(value)) / 2 + 1;
    if (value > limit)
      canvas.polygons([corners({ left: at[0] - half, right: at[0] + half, top: at[1] - 4.5, bottom: at[1] + 4.5 })], {
        fill: FAIL,
      });
    canvas.text(written(value), { at, anchor: "middle" });
  }
}

export function drawHeatMap(map: HeatMap, { language }: FigureOptions): Drawing {
  const canvas = new Canvas();
  const { limit } = map;
  const [columns, rows] = [stripsOf(map.x, map.columns), stripsOf(map.y, map.rows)];
  const width = limit === undefined ? 385 : 450;
  const frame = frameOf(rulerOf(map.x, map.columns, columns), rulerOf(map.y, map.rows, rows), width, HEIGHT, language);
  const cells = cellsOf(map, columns, rows, frame);
  if (limit === undefined) {
    const scale = colourScale(map.scale, [map.values], { colours: SHADES, language });
    frame.grid(canvas);
    paint(canvas, cells, scale.colourOf);
    frame.axes(canvas);
    scale.draw(canvas, width + 14, 0, HEIGHT);
    return canvas.finish();
  }
  drawVerdicts(canvas, cells, limit, language);
  frame.axes(canvas);
  const name = cut(label(say(map.scale.label, language)), 250);
  const bound = withUnit(formatNumber(limit, language), map.scale.unit ?? "", language);
  const entry = (runs: typeof name, fill: string) => ({
    label: runs,
    sample(centre: Point) {
      canvas.polygons([swatch(centre)], { fill, ...THIN });
      if (fill === FAIL) canvas.hatch([swatch(centre)], 1, 7, ACCENT);
    },
  });
  const hasBlanks = cells.some((row) => row.some((cell) => Number.isNaN(cell.value)));
  drawLegend(canvas, frame.box, [
    entry([...name, { text: ` ≤ ${bound}` }], PASS),
    entry([...name, { text: ` > ${bound}` }], FAIL),
    ...(hasBlanks ? [entry(label(language === "ru" ? "нет результата" : "no result"), "#fff")] : []),
  ]);
  return canvas.finish();
}
