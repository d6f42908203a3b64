import type { Axis, Point } from "../../sheet/figure.ts";
import { type Language, say } from "../../sheet/text.ts";
import { type Canvas, INK, THIN } from "./canvas.ts";
import { type Box, corners } from "./geometry.ts";
import { cut, type Label, LINE_HEIGHT, label, widest, widthOf, wrap } from "./lettering.ts";
import { type Interval, placer, type Ticks, ticksOf, titleOf } from "./scale.ts";

export interface Ruler {
  readonly axis: Axis;
  readonly domain: Interval;
  readonly whole: boolean;
  /** Runs down the page, as a list of names does. */
  readonly downward?: boolean;
}

/** The box of a plot, with its two axes. */
export interface Frame {
  readonly box: Box;
  readonly x: (value: number) => number;
  readonly y: (value: number) => number;
  grid(canvas: Canvas): void;
  axes(canvas: Canvas): void;
}

export interface LegendEntry {
  readonly label: Label;
  /** Draws the sample, 20 points wide, about its centre. */
  sample(centre: Point): void;
}

const TICK = 3;
const MAX_CATEGORY_WIDTH = 120;
const MAX_LEGEND_ENTRIES = 16;

/** The categories in view, or every second, third … of them if they crowd. */
function categoriesOf({ axis, domain: [low, high] }: Ruler, length: number, language: Language) {
  const stride = Math.ceil(((LINE_HEIGHT + 3) * (high - low)) / length);
  return (axis.categories ?? [])
    .map((name, value) => ({ value, name }))
    .filter(({ value }) => value >= low && value <= high && value % stride === 0)
    .map(({ value, name }) => ({ value, name: say(name, language) }));
}

function ticksAlong(ruler: Ruler, length: number, room: (width: number) => number, language: Language): Ticks {
  if (!ruler.axis.categories?.length || ruler.axis.scale === "log") {
    return ticksOf(ruler.axis, ruler.domain, { length, room, whole: ruler.whole, language });
  }
  const names = categoriesOf(ruler, length, language);
  return { major: names.map(({ value, name }) => ({ value, label: cut(label(name), MAX_CATEGORY_WIDTH) })), minor: [] };
}

/** `width` includes the lettering of the y axis; `height` is the box's own. */
export function frameOf(across: Ruler, up: Ruler, width: number, height: number, language: Language): Frame {
  const yTicks = ticksAlong(up, height, () => 22, language);
  const yTitle = wrap(titleOf(up.axis, language), height + 10);
  const yLabelWidth = widest(yTicks.major.map((tick) => tick.label));
  const box = { left: yLabelWidth + yTitle.length * LINE_HEIGHT + 12, top: 0, right: width, bottom: height };
  const length = box.right - box.left;
  const xTicks = ticksAlong(
    across,
    length,
    (labelWidth) => Math.max(labelWidth + 12, across.whole ? 18 : 30),
    language,
  );
  const x = placer(across.axis, across.domain, [box.left, box.right]);
  const y = placer(up.axis, up.domain, up.downward ? [box.top, box.bottom] : [box.bottom, box.top]);
  const upright = (value: number, from: number, to: number): Point[] => [
    [x(value), from],
    [x(value), to],
  ];
  const level = (value: number, from: number, to: number): Point[] => [
    [from, y(value)],
    [to, y(value)],
  ];
  const majors = (ticks: Ticks) => ticks.major.map((tick) => tick.value);

  function drawCategories(canvas: Canvas): void {
    const names = categoriesOf(across, length, language);
    const slot = length / Math.max(1, names.length) - 4;
    const lines = names.map(({ name }) => wrap(name, slot, 3));
    const slanted = lines.flat().some((runs) => runs.at(-1)?.text === "…");
    names.forEach(({ value, name }, index) => {
      if (slanted) canvas.text(cut(label(name), 90), { at: [x(value) + 1, height + 7], anchor: "end", turn: 50 });
      else
        lines[index]?.forEach((runs, row) => {
          canvas.text(runs, { at: [x(value), height + 10 + row * LINE_HEIGHT], anchor: "middle" });
        });
    });
  }

  return {
    box,
    x,
    y,
    grid(canvas) {
      const lines = (xs: readonly number[], ys: readonly number[]) => [
        ...(across.axis.categories ? [] : xs).map((value) => upright(value, box.top, box.bottom)),
        ...(up.axis.categories ? [] : ys).map((value) => level(value, box.left, box.right)),
      ];
      canvas.lines(lines(xTicks.minor, yTicks.minor), { stroke: "#ececec", "stroke-width": 0.4 });
      canvas.lines(lines(majors(xTicks), majors(yTicks)), { stroke: "#d6d6d6", "stroke-width": 0.4 });
    },
    axes(canvas) {
      canvas.polygons([corners(box)], { fill: "none", stroke: INK, "stroke-width": 0.6 });
      const marks = (xs: readonly number[], ys: readonly number[], size: number) => [
        ...xs.map((value) => upright(value, height, height + size)),
        ...ys.map((value) => level(value, box.left - size, box.left)),
      ];
      canvas.lines(
        [...marks(majors(xTicks), majors(yTicks), TICK), ...marks(xTicks.minor, yTicks.minor, TICK / 2)],
        THIN,
      );
      for (const tick of yTicks.major) canvas.text(tick.label, { at: [box.left - 5, y(tick.value)], anchor: "end" });
      if (across.axis.categories?.length && across.axis.scale !== "log") drawCategories(canvas);
      else
        for (const tick of xTicks.major)
          canvas.text(tick.label, { at: [x(tick.value), height + 10.5], anchor: "middle" });
      yTitle.forEach((runs, row) => {
        canvas.text(runs, { at: [(row + 0.5) * LINE_HEIGHT, height / 2], anchor: "middle", turn: 90 });
      });
      const top = canvas.bounds.bottom + 9;
      wrap(titleOf(across.axis, language), length).forEach((runs, row) => {
        canvas.text(runs, { at: [box.left + length / 2, top + row * LINE_HEIGHT], anchor: "middle" });
      });
    },
  };
}

/** The legend stands under all that is drawn, so it never covers data: in one row if that fits, else in columns. */
export function drawLegend(canvas: Canvas, { left, right }: Box, all: readonly LegendEntry[]): void {
  const [sample, gap] = [25, 14];
  const room = right - left;
  const entries = all
    .slice(0, MAX_LEGEND_ENTRIES)
    .map((entry) => ({ ...entry, label: cut(entry.label, room - sample) }));
  if (all.length > entries.length) entries.push({ label: label(`… +${all.length - entries.length}`), sample() {} });
  const widths = entries.map((entry) => sample + widthOf(entry.label) + gap);
  const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
  const columnsOf = (count: number) =>
    Array.from({ length: count }, (_, column) => Math.max(...widths.filter((_, index) => index % count === column)));
  let count = entries.length;
  while (count > 1 && sum(columnsOf(count)) - gap > room) count -= 1;
  const columns = columnsOf(count);
  const start = left + (room - sum(columns) + gap) / 2;
  const top = canvas.bounds.bottom + 12;
  entries.forEach((entry, index) => {
    const [x, y] = [start + sum(columns.slice(0, index % count)), top + Math.floor(index / count) * (LINE_HEIGHT + 2)];
    entry.sample([x + 10, y]);
    canvas.text(entry.label, { at: [x + sample, y] });
  });
}

export function swatch([x, y]: Point): Point[] {
  return corners({ left: x - 8, right: x + 8, top: y - 4, bottom: y + 4 });
}
