import { warnOfUnused } from "../../input/reading.ts";
import type { Extremes } from "../../numerics/statistics.ts";
import type { Clause } from "../../sheet/clause.ts";
import { baseOf, type Operand, term } from "../../sheet/formula.ts";
import type { Quantity } from "../../sheet/quantity.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { fill, type Words } from "../../sheet/text.ts";
import { unitOf } from "../../sheet/units.ts";
import { warnings } from "./wording/warnings.ts";

/** A step that is written only if a formula asks for it, and then once. */
export function lazy<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

export const inUnit = (base: number, unit: string) => base / unitOf(unit).factor;

/** What the sines leave of a zero. */
const NOISE = 1e-9;

/** A figure out of the arrays of a cycle, which are in base units. */
export function found(clause: Clause, id: string, symbol: string, base: number, unit: string, source?: Words) {
  return clause.computed(
    id,
    symbol,
    Math.abs(base) < NOISE ? 0 : inUnit(base, unit),
    unit,
    source === undefined ? undefined : { source },
  );
}

export function foundRange(clause: Clause, id: string, symbol: string, range: Extremes, unit: string, source?: Words) {
  return {
    max: found(clause, `${id}.max`, `${symbol}^max`, range.max, unit, source),
    min: found(clause, `${id}.min`, `${symbol}^min`, range.min, unit, source),
  };
}

/** A field that replaces a step stands among the note's inputs, and in the result under the step's id. */
export function given(sheet: Sheet, id: string, field: Quantity | undefined): Quantity | undefined {
  if (field) sheet.unlisted().clause("", "source").given(id, field.symbol, field.value, field.unit);
  return field;
}

/** The fields that were typed but that no formula of this case reads. */
export function warnOfIdle(sheet: Sheet, candidates: readonly (Quantity | undefined | false)[]): void {
  const fields = candidates.flatMap((field) => (field && field.origin === "typed" ? [field.id] : []));
  warnOfUnused(sheet, { unused: fields });
}

const LEAST_PLAUSIBLE = 1.3;

/** A concentration factor: the given one, or its formula, which a fit may carry below 1. */
export function concentration(
  sheet: Sheet,
  clause: Clause,
  id: string,
  symbol: string,
  field: Quantity | undefined,
  formula: () => Operand,
): Quantity {
  if (given(sheet, id, field)) return field as Quantity;
  const fitted = formula();
  const value = baseOf(fitted);
  if (value < LEAST_PLAUSIBLE)
    sheet.warn("factor-implausible", fill(warnings.implausible, { id: sheet.idOf(id), value }));
  return clause.step(id, symbol, "", { empirical: true })`${value < 1 ? term`max(${fitted}, 1)` : fitted}`;
}
