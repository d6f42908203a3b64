import type { Plot, Point, Series } from "../../sheet/figure.ts";
import { ACCENT, Canvas, COST, type Drawing, INK, type Spot, THIN, textBox } from "./canvas.ts";
import { drawLegend, type Frame, frameOf, type LegendEntry, type Ruler } from "./frame.ts";
import { boxAround, clamp, contains, grown, isDrawable } from "./geometry.ts";
import { cut, type FigureOptions, labelOf, widthOf } from "./lettering.ts";
import { domainOf, extentOf } from "./scale.ts";
import { type BarSlot, drawBars, drawCurve, drawSample, lookOf } from "./series.ts";

const WIDTH = 450;
const HEIGHT = 210;
const MAX_SERIES = 100;
const MAX_NOTES = 100;
const MAX_NOTE_WIDTH = 200;

function barSlots(plot: Plot): Map<Series, BarSlot> {
  const lying = Boolean(plot.y.categories && !plot.x.categories);
  const bars = plot.series.filter((series) => series.style === "bars");
  const grouped = bars.filter((series) => series.barWidth === undefined);
  const all = grouped.flatMap((series) => Array.from(lying ? series.y : series.x).filter(isDrawable));
  const positions = Float64Array.from(new Set(all)).sort();
  const least = positions.reduce((gap, at, index) => Math.min(gap, at - (positions[index - 1] ?? -Infinity)), Infinity);
  const pitch = least === Infinity || plot[lying ? "y" : "x"].categories ? 1 : least;
  // Series that never share a position, such as the governing bar and the rest, need not stand aside.
  const abreast = positions.length < all.length ? grouped.length : 1;
  const width = (0.72 * pitch) / abreast;
  return new Map(
    bars.map((series) => {
      const from =
        series.barWidth === undefined
          ? ((grouped.indexOf(series) % abreast) - abreast / 2) * width
          : -series.barWidth / 2;
      return [series, { from, to: from + (series.barWidth ?? width), lying }];
    }),
  );
}

function rulerOf(plot: Plot, name: "x" | "y", slots: ReadonlyMap<Series, BarSlot>): Ruler {
  const axis = plot[name];
  const data = plot.series.map((series) => series[name]);
  const notes = [
    ...(plot.rules ?? []).filter((rule) => rule.axis === name).map((rule) => rule.at),
    ...(plot.marks ?? []).map((mark) => mark.at[name === "x" ? 0 : 1]),
  ];
  const extent = extentOf(axis, [...data, notes]);
  const extra = [extent.low, extent.high];
  let holdsBars = false;
  for (const series of plot.series) {
    const slot = slots.get(series);
    if (slot && slot.lying === (name === "y")) {
      const { low, high } = extentOf(axis, [series[name]]);
      const room = (slot.to - slot.from) * 0.4;
      extra.push(low + slot.from - room, high + slot.to + room);
      holdsBars = true;
    } else if (slot || (series.style === "area" && name === "y"))
      extra.push(axis.scale === "log" ? extent.low * 0.7 : 0);
  }
  // Markers, peaks and limits keep off the frame; a curve may run from side to side.
  const loose = name === "y" || plot.y.categories ? [extent.low, extent.high] : notes;
  const marked = plot.series
    .filter((series) => series.style === "points" || series.marker)
    .map((series) => series[name]);
  const { low, high } = extentOf(axis, [loose, ...marked]);
  if (axis.scale === "log") {
    const room = (extent.high / extent.low) ** 0.02;
    extra.push(name === "y" && marked.length === 0 ? low : low / room, high * room);
  } else {
    const room = (extent.high - extent.low) * 0.02;
    extra.push(low >= 0 ? Math.max(0, low - room) : low - room, high <= 0 ? Math.min(0, high + room) : high + room);
  }
  const { whole } = extent;
  const downward = name === "y" && axis.categories !== undefined;
  const round = !holdsBars && !(name === "x" && whole && axis.scale !== "log" && extent.high - extent.low < 40);
  return { axis, domain: domainOf(axis, extentOf(axis, [extra]), round), whole, downward };
}

function drawRules(canvas: Canvas, { box, x, y }: Frame, plot: Plot, options: FigureOptions): void {
  const shown = (plot.rules ?? []).slice(0, MAX_NOTES).flatMap((rule) => {
    const at = rule.axis === "x" ? x(rule.at) : y(rule.at);
    const [from, to]: [Point, Point] =
      rule.axis === "x"
        ? [
            [at, box.top],
            [at, box.bottom],
          ]
        : [
            [box.left, at],
            [box.right, at],
          ];
    if (!contains(grown(box, 0.01), from)) return [];
    canvas.line(from, to, { stroke: INK, "stroke-width": 0.75, "stroke-dasharray": "5 2.5" });
    canvas.reserveLine(from, to);
    return [{ ...rule, at }];
  });
  for (const { axis, at, label } of shown) {
    const runs = cut(labelOf(label ?? "", options), MAX_NOTE_WIDTH);
    const half = widthOf(runs) / 2 + 4;
    const spots = [0, 1, 0.25, 0.75, 0.5].flatMap((share) =>
      [-7, 7.5].map(
        (aside): Spot =>
          axis === "y"
            ? { at: [box.right - half - share * (box.right - box.left - 2 * half), at + aside], anchor: "middle" }
            : {
                at: [at + aside, box.top + half + share * (box.bottom - box.top - 2 * half)],
                anchor: "middle",
                turn: 90,
              },
      ),
    );
    canvas.text(runs, canvas.clearest(runs, spots, box), { backed: true });
  }
}

function drawMarks(canvas: Canvas, { box, x, y }: Frame, plot: Plot, options: FigureOptions): void {
  const shown = (plot.marks ?? [])
    .slice(0, MAX_NOTES)
    .map(({ at, label }) => ({ point: [x(at[0]), y(at[1])] as const, label }))
    .filter(({ point }) => contains(grown(box, 0.01), point));
  for (const { point } of shown) {
    canvas.circle(point, 2.6, { fill: ACCENT, stroke: "#fff", "stroke-width": 0.7 });
    canvas.reserve(boxAround([point], 3), COST.lettering);
  }
  for (const { point, label } of shown) {
    const runs = cut(labelOf(label, options), MAX_NOTE_WIDTH);
    const ways = [
      [1, -1],
      [-1, -1],
      [1, 1],
      [-1, 1],
      [1, 0],
      [-1, 0],
      [0, -1],
      [0, 1],
    ] as const;
    const spots = [5, 14, 26, 40].flatMap((reach) =>
      ways.map(([u, v]) => ({
        at: [point[0] + u * (reach + 1), point[1] + v * (reach + 4)] as const,
        anchor: u === 0 ? ("middle" as const) : u > 0 ? ("start" as const) : ("end" as const),
      })),
    );
    const spot = canvas.clearest(runs, spots, grown(box, -1));
    const { left, right, top, bottom } = grown(textBox(runs, spot), 1);
    const nearest: Point = [clamp(point[0], left, right), clamp(point[1], top, bottom)];
    if (Math.hypot(nearest[0] - point[0], nearest[1] - point[1]) > 9) canvas.line(point, nearest, THIN);
    canvas.text(runs, spot, { backed: true });
  }
}

export function drawPlot(given: Plot, options: FigureOptions): Drawing {
  const plot = { ...given, series: given.series.slice(0, MAX_SERIES) };
  const canvas = new Canvas();
  const slots = barSlots(plot);
  const height = plot.y.categories ? clamp(plot.y.categories.length * 22, 66, 320) : HEIGHT;
  const frame = frameOf(rulerOf(plot, "x", slots), rulerOf(plot, "y", slots), WIDTH, height, options.language);
  const { box } = frame;
  frame.grid(canvas);
  const zero = frame.y(0);
  if (!plot.y.categories && zero > box.top && zero < box.bottom) canvas.line([box.left, zero], [box.right, zero]);

  const depth = { bars: 0, area: 1, steps: 2, line: 2, points: 3 };
  for (const series of plot.series.toSorted((a, b) => depth[a.style] - depth[b.style])) {
    const slot = slots.get(series);
    if (slot) drawBars(canvas, frame, series, lookOf(series, plot.series), slot);
    else drawCurve(canvas, frame, series, lookOf(series, plot.series));
  }
  frame.axes(canvas);
  drawRules(canvas, frame, plot, options);
  drawMarks(canvas, frame, plot, options);
  const entries = plot.series
    .filter((series) => series.label)
    .map(
      (series): LegendEntry => ({
        label: labelOf(series.label ?? "", options),
        sample: (centre) => drawSample(canvas, series, lookOf(series, plot.series), centre),
      }),
    );
  drawLegend(canvas, box, entries);
  return canvas.finish();
}
