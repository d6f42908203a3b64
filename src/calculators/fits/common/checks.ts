import type { Clause } from "../../../sheet/clause.ts";
import { baseOf } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { convert } from "../../../sheet/units.ts";

export interface Interval<T = Quantity> {
  readonly min: T;
  readonly max: T;
}

/** Either bound may be absent. */
export type Bounds<T = Quantity> = { readonly min?: T | undefined; readonly max?: T | undefined };

const MAX_RATIO = 1000;
const MICROMETRE = convert(1, "µm", "mm");

const TWO_BOUNDS = t(
  "The allowed range is {min} to {max}; the end with the least margin is checked. Utilisation is 1 less that margin over half the allowed range.",
  "Допустимый интервал — от {min} до {max}; проверяется граница с наименьшим запасом. Коэффициент использования равен единице минус отношение этого запаса к половине интервала.",
);
const ONE_BOUND = t(
  "With one limit, utilisation is 1 less the margin over the spread of the value (over 1 µm if it has none), and not below 0.",
  "При одной границе коэффициент использования равен единице минус отношение запаса к размаху величины (к 1 мкм, если размаха нет), но не меньше нуля.",
);

/** The utilisation of a demand against a capacity that may be nil. */
export function ratio(demand: number, capacity: number): number {
  return capacity > 0 ? Math.min(demand / capacity, MAX_RATIO) : MAX_RATIO;
}

/** How far an interval sticks out of its bounds; negative when it is inside them. */
export function overshoot(actual: Interval<number>, { min = -Infinity, max = Infinity }: Bounds<number>): number {
  return Math.max(min - actual.min, actual.max - max);
}

/** An interval must lie within bounds, of which at least one is given. The check shows the end that governs. */
export function checkWithin(sheet: Sheet, clause: Clause, id: string, actual: Interval, bounds: Bounds<Quantity | 0>) {
  const [min, max] = [bounds.min, bounds.max].map((bound) => (bound === undefined ? undefined : baseOf(bound)));
  const [low, high] = [actual.min.base, actual.max.base];
  const excess = overshoot({ min: low, max: high }, { min, max });
  const scale = min !== undefined && max !== undefined ? (max - min) / 2 : high - low || MICROMETRE;
  const utilisation = Math.max(0, 1 + excess / scale);
  sheet.remark(bounds.min && bounds.max ? fill(TWO_BOUNDS, { min: bounds.min, max: bounds.max }) : ONE_BOUND);
  return min !== undefined && min - low === excess
    ? clause.checkAtLeast(id, actual.min, bounds.min ?? 0, utilisation)
    : clause.check(id, actual.max, bounds.max ?? 0, utilisation);
}
