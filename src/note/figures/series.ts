import type { Point, Series } from "../../sheet/figure.ts";
import { type Attributes, type Canvas, COST } from "./canvas.ts";
import { type Frame, swatch } from "./frame.ts";
import { boxAround, clamp, clipLine, clipPolygon, contains, corners, grown, segments } from "./geometry.ts";
import { thinLine, thinScatter } from "./thinning.ts";

type Marker = NonNullable<Series["marker"]>;

/** What tells a series from the others, in colour and without it. */
export interface Look {
  readonly colour: string;
  readonly tint: string;
  readonly dashes: string | undefined;
  readonly marker: Marker | undefined;
  readonly hatching: readonly (1 | -1)[];
}

/** A bar covers `from` to `to` about its position, in the axis's units. */
export interface BarSlot {
  readonly from: number;
  readonly to: number;
  readonly lying: boolean;
}

const COLOURS = [
  ["#1f4e8c", "#b9cde8"],
  ["#b3401f", "#f6ddd3"],
  ["#2b7148", "#dcede2"],
  ["#6a4a94", "#e6def0"],
  ["#8f6a00", "#f5ebc8"],
  ["#444444", "#e4e4e4"],
] as const;
const DASHES = [undefined, "7 2 1.5 2", "1.5 1.8", "10 2.5", "7 2 1.5 2 1.5 2", "3 1.5"];
const MARKERS: readonly Marker[] = ["dot", "square", "triangle", "cross", "circle"];
const HATCHINGS: readonly Look["hatching"][] = [[], [1], [-1], [1, -1]];
const MAX_BARS = 600;

function familyOf({ style }: Series): string {
  return style === "steps" ? "line" : style === "area" ? "bars" : style;
}

export function lookOf(series: Series, all: readonly Series[]): Look {
  const leader = all[series.colourOf ?? -1] ?? series;
  const own = all.filter((other) => other.colourOf === undefined);
  const [colour, tint] = COLOURS[own.indexOf(leader) % COLOURS.length] ?? COLOURS[0];
  const kin = all.filter((other) => familyOf(other) === familyOf(series) && !other.dashed === !series.dashed);
  const rank = Math.max(0, kin.indexOf(kin.includes(leader) ? leader : series));
  const taken = new Set(all.map((other) => other.marker));
  const free = MARKERS.filter((marker) => !taken.has(marker));
  const unmarked = kin.filter((other) => !other.marker).indexOf(series);
  return {
    colour,
    tint,
    dashes: series.dashed
      ? rank % 2
        ? "2.5 2.5"
        : "4.5 2.5"
      : familyOf(series) === "line"
        ? DASHES[rank % DASHES.length]
        : undefined,
    marker: series.marker ?? (series.style === "points" ? (free[unmarked % free.length] ?? "dot") : undefined),
    hatching: HATCHINGS[rank % HATCHINGS.length] ?? [],
  };
}

function pen({ colour, dashes }: Look, width = 1.2): Attributes {
  return { stroke: colour, "stroke-width": width, "stroke-dasharray": dashes };
}

function drawMarkers(canvas: Canvas, points: readonly Point[], { colour, marker = "dot" }: Look): void {
  const r = points.length > 300 ? 1.2 : 2.3;
  const each = (...shape: Point[]) => points.map(([x, y]) => shape.map(([u, v]): Point => [x + u * r, y + v * r]));
  const open = { fill: "#fff", stroke: colour, "stroke-width": r / 2.6 };
  if (marker === "cross")
    canvas.lines([...each([-1, -1], [1, 1]), ...each([-1, 1], [1, -1])], { ...open, fill: "none" });
  else if (marker === "square") canvas.polygons(each([-0.9, -0.9], [0.9, -0.9], [0.9, 0.9], [-0.9, 0.9]), open);
  else if (marker === "triangle") canvas.polygons(each([0, -1.25], [1.15, 0.8], [-1.15, 0.8]), { fill: colour });
  else {
    if (marker === "runout") {
      canvas.lines(each([0, 0], [3.5, 0]), open);
      canvas.polygons(each([5, 0], [3, 0.8], [3, -0.8]), { fill: colour });
    }
    canvas.group(marker === "dot" ? { fill: colour } : open, () => {
      for (const point of points) canvas.circle(point, r, {});
    });
  }
}

function drawFilled(canvas: Canvas, polygons: readonly (readonly Point[])[], look: Look, outlined: boolean): void {
  canvas.polygons(polygons, { fill: look.tint, "fill-opacity": outlined ? undefined : 0.7 });
  for (const slant of look.hatching) canvas.hatch(polygons, slant, 5, look.colour);
  if (outlined) canvas.polygons(polygons, { fill: "none", stroke: look.colour, "stroke-width": 0.6 });
}

export function drawSample(canvas: Canvas, { style }: Series, look: Look, [x, y]: Point): void {
  if (style === "bars" || style === "area") drawFilled(canvas, [swatch([x, y])], look, true);
  else {
    if (style !== "points") canvas.line([x - 10, y], [x + 10, y], pen(look));
    if (look.marker) drawMarkers(canvas, [[look.marker === "runout" ? x - 4 : x, y]], look);
  }
}

/** Where zero lies along a range of the paper, or the axis's low end if it has no zero. */
function baseOf(place: (value: number) => number, lowEnd: number, highEnd: number): number {
  return Number.isNaN(place(0)) ? lowEnd : clamp(place(0), Math.min(lowEnd, highEnd), Math.max(lowEnd, highEnd));
}

export function drawBars(canvas: Canvas, { box, x, y }: Frame, series: Series, look: Look, slot: BarSlot): void {
  const [positions, sizes, across, along] = slot.lying ? [series.y, series.x, y, x] : [series.x, series.y, x, y];
  const base = slot.lying ? baseOf(x, box.left, box.right) : baseOf(y, box.bottom, box.top);
  const bars = new Map<number, Point[]>();
  for (let index = 0; index < positions.length; index += 1) {
    const position = positions[index] ?? Number.NaN;
    const [centre, end] = [across(position), along(sizes[index] ?? Number.NaN)];
    if (Number.isNaN(centre + end) || end === base) continue;
    const [from, to] = [across(position + slot.from) || centre - 2, across(position + slot.to) || centre + 2];
    const ends: Point[] = slot.lying
      ? [
          [base, from],
          [end, to],
        ]
      : [
          [from, base],
          [to, end],
        ];
    // Bars too many to tell apart are merged, one to a point of width.
    const key = positions.length > MAX_BARS ? Math.round(clamp(centre, -1, 1e3)) : index;
    bars.set(key, corners(boxAround([...(bars.get(key) ?? []), ...ends])));
  }
  const shown = [...bars.values()].map((bar) => clipPolygon(bar, box));
  drawFilled(canvas, shown, look, true);
  for (const bar of shown) canvas.reserve(boxAround(bar), COST.area);
}

export function drawCurve(canvas: Canvas, { box, x, y }: Frame, series: Series, look: Look): void {
  const count = Math.min(series.x.length, series.y.length);
  const at = (i: number, j = i): Point => [x(series.x[i] ?? Number.NaN), y(series.y[j] ?? Number.NaN)];
  const view = grown(box, 0.01);
  const lone: Point[] = [];
  if (series.style !== "points") {
    const runs =
      series.style === "steps" ? thinLine(2 * count, (index) => at((index + 1) >> 1, index >> 1)) : thinLine(count, at);
    if (series.style === "area") {
      const base = baseOf(y, box.bottom, box.top);
      const closed = runs.map((run): Point[] => [[run[0]?.[0] ?? 0, base], ...run, [run.at(-1)?.[0] ?? 0, base]]);
      drawFilled(
        canvas,
        closed.map((polygon) => clipPolygon(polygon, box)),
        look,
        false,
      );
    }
    const parts = runs.flatMap((run) => clipLine(run, view));
    const pieces = parts.flatMap((part) => segments(part));
    const isDense = count > 1000 && pieces.reduce((sum, [a, b]) => sum + Math.abs(b[1] - a[1]), 0) > 8000;
    canvas.lines(parts, pen(look, isDense ? 0.5 : 1.2));
    for (const [from, to] of pieces) {
      if (isDense) canvas.reserve(boxAround([from, to], 0.2), COST.area);
      else canvas.reserveLine(from, to);
    }
    lone.push(...runs.filter((run) => run.length === 1).flat());
  }
  const marked = look.marker ? Array.from({ length: count }, (_, index) => at(index)) : lone;
  const points = thinScatter(marked.filter((point) => contains(view, point)));
  if (points.length > 0) drawMarkers(canvas, points, look);
  for (const point of points) canvas.reserve(boxAround([point], 3), COST.line);
}
