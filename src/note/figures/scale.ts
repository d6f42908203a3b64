import { scaleLinear } from "d3-scale";
import type { Axis } from "../../sheet/figure.ts";
import { EXACT_DIGITS, formatNumber } from "../../sheet/format.ts";
import { type Language, say } from "../../sheet/text.ts";
import { unitName } from "../../sheet/units.ts";
import { clamp, isDrawable } from "./geometry.ts";
import { type Label, label, widest } from "./lettering.ts";

export type Interval = readonly [low: number, high: number];

export interface Tick {
  readonly value: number;
  readonly label: Label;
}

export interface Ticks {
  readonly major: readonly Tick[];
  readonly minor: readonly number[];
}

export interface Extent {
  readonly low: number;
  readonly high: number;
  /** Counts and numbers of things get no ticks between them. */
  readonly whole: boolean;
}

/** Far enough off the paper to keep a line's direction, near enough to keep the arithmetic exact. */
const FAR = 1e9;
const MAX_TICKS = 60;

export function isOn(axis: Axis, value: number): boolean {
  return isDrawable(value) && (axis.scale !== "log" || value >= 1e-300);
}

export function extentOf(axis: Axis, lists: readonly ArrayLike<number>[]): Extent {
  let [low, high, whole] = [Infinity, -Infinity, true];
  for (const list of lists) {
    for (let index = 0; index < list.length; index += 1) {
      const value = list[index] ?? Number.NaN;
      if (!isOn(axis, value)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
      whole &&= Number.isInteger(value);
    }
  }
  return { low, high, whole: whole && high - low >= 2 };
}

/** What the axis covers: its own limits, else the data, widened to round numbers if `round`. Never empty. */
export function domainOf(axis: Axis, extent: Extent, round = true): Interval {
  const log = axis.scale === "log";
  const [min, max] = [axis.min, axis.max].map((end) => (end !== undefined && isOn(axis, end) ? end : undefined));
  if (axis.categories?.length && !log)
    return [min ?? -0.5, Math.max(max ?? axis.categories.length - 0.5, (min ?? 0) + 0.5)];
  const ticks = extentOf(axis, [axis.ticks ?? []]);
  let low = min ?? Math.min(extent.low, ticks.low, max ?? Infinity);
  let high = max ?? Math.max(extent.high, ticks.high, low === Infinity ? -Infinity : low);
  if (low === Infinity) return log ? [1, 10] : [0, 1];
  if (low > high) [low, high] = [high, low];
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (high - low <= Math.max(size * 1e-10, log ? 0 : 1e-290)) {
    const room = size > 1e-280 ? size / 10 : 1;
    [low, high] = log ? [low / 2, high * 2] : [min !== undefined && max === undefined ? low : low - room, high + room];
    [low, high] = [Math.max(low, log ? 1e-300 : -1e300), Math.min(high, 1e300)];
    if (min !== undefined || max !== undefined) return [low, high];
  }
  if (!round || axis.ticks) return [low, high];
  const [from = low, to = high] =
    log && high / low > 4 ? roundLog(low, high) : scaleLinear([low, high], [0, 1]).nice(8).domain();
  return [min === undefined && isOn(axis, from) ? from : low, max === undefined && isOn(axis, to) ? to : high];
}

function roundLog(low: number, high: number): number[] {
  const steps = decades(low, high).flatMap((power) => multiples(power, high / low > 1e6 ? [1] : [1, 2, 5]));
  return [steps.findLast((step) => step <= low) ?? low, steps.find((step) => step >= high) ?? high];
}

function decades(low: number, high: number): number[] {
  const first = Math.floor(Math.log10(low));
  return Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, index) => first + index);
}

function multiples(power: number, mantissas: readonly number[]): number[] {
  return mantissas.map((mantissa) => Number(`${mantissa}e${power}`));
}

/** From values to paper. A value that the axis cannot show gives NaN. */
export function placer(axis: Axis, [low, high]: Interval, range: Interval): (value: number) => number {
  const warp = axis.scale === "log" ? Math.log10 : (value: number) => value;
  const scale = scaleLinear([warp(low), warp(high)], range);
  const [origin, span] = [warp(low), warp(high) - warp(low)];
  return (value) =>
    isOn(axis, value)
      ? scale(clamp(warp(value), Math.max(origin - FAR * span, -1e301), Math.min(origin + FAR * span, 1e301)))
      : Number.NaN;
}

export function titleOf(axis: Axis, language: Language): string {
  return [say(axis.label, language), unitName(axis.unit ?? "", language)].filter(Boolean).join(", ");
}

function powerLabel(value: number): Label {
  const [mantissa, power = ""] = value.toExponential(0).split("e");
  const exponent = power.replace("+", "").replace("-", "−");
  return [{ text: mantissa === "1" ? "10" : `${mantissa}·10` }, { text: exponent, script: "super" }];
}

/** As many round ticks as `length` points hold, if a label of a given width needs `room(width)` of them. */
export function ticksOf(
  axis: Axis,
  [low, high]: Interval,
  {
    length,
    room,
    whole,
    language,
  }: { length: number; room: (width: number) => number; whole: boolean; language: Language },
): Ticks {
  const inside = (value: number) => value >= low - Math.abs(low) * 1e-14 && value <= high + Math.abs(high) * 1e-14;
  const plain = (value: number): Tick => ({ value, label: label(formatNumber(value, language, EXACT_DIGITS)) });
  const place = placer(axis, [low, high], [0, length]);
  const fits = (ticks: readonly Tick[]) => {
    const needed = room(widest(ticks.map((tick) => tick.label)));
    return ticks.every(
      (tick, index) => index === 0 || place(tick.value) - place(ticks[index - 1]?.value ?? low) >= needed,
    );
  };
  const thinned = (ticks: readonly Tick[]) => {
    for (let stride = Math.ceil(ticks.length / MAX_TICKS); stride < ticks.length; stride += 1) {
      const kept = ticks.filter((_, index) => index % stride === 0);
      if (fits(kept)) return kept;
    }
    return ticks.slice(0, 1);
  };

  if (axis.ticks) {
    const values = axis.ticks.filter((value) => isOn(axis, value) && inside(value)).sort((a, b) => a - b);
    return {
      major: thinned(values.slice(0, 10 * MAX_TICKS).map(plain)),
      minor: values.length > MAX_TICKS ? [] : values,
    };
  }
  if (axis.scale === "log" && high / low > 4) {
    const powers = decades(low, high);
    const at = (mantissas: number[]) => powers.flatMap((power) => multiples(power, mantissas)).filter(inside);
    const asPowers = high > 1e4 || low < 1e-3;
    const named = (value: number) => (asPowers ? { value, label: powerLabel(value) } : plain(value));
    const fine = at([1, 2, 5]).map(named);
    const major = high / low <= 300 && (fits(fine) || at([1]).length < 2) ? fine : at([1]).map(named);
    return { major: thinned(major), minor: powers.length <= 12 ? at([1, 2, 3, 4, 5, 6, 7, 8, 9]) : [] };
  }
  let major: Tick[] = [];
  for (let count = 10; count >= 2; count -= 1) {
    const values = scaleLinear([low, high], [0, 1]).ticks(count);
    major = values.filter((value) => isOn(axis, value) && (!whole || Number.isInteger(value))).map(plain);
    if (fits(major)) break;
  }
  return { major: thinned(major), minor: [] };
}
