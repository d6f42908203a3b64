/** Sizes and deviations, kept and printed as a drawing has them. */
import type { Clause, StepTag } from "../../../sheet/clause.ts";
import { EXACT_DIGITS, formatNumber } from "../../../sheet/format.ts";
import { type Term, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { type Text, t } from "../../../sheet/text.ts";
import { unitOf } from "../../../sheet/units.ts";

/** What binary arithmetic may add to a figure of ordinary size. */
export const NOISE = 1e-9;

const ends = (value: number, decimals: number) => Math.abs(value - Number(value.toFixed(decimals))) < NOISE / 4;

/** A step whose result is exact if it is a short decimal. A size in mm is never cut to four digits. */
export function precise(clause: Clause, id: string, symbol: string, unit: string): StepTag {
  return (strings, ...operands) => {
    const exact = ends(term(strings, ...operands).base / unitOf(unit).factor, unit === "mm" ? 7 : 4);
    const step = clause.step(id, symbol, unit, { exact })(strings, ...operands);
    step.exact ||= unit === "mm";
    return step;
  };
}

export const ceiling = (value: number) => Math.ceil(value - NOISE);

/** ⌈quotient⌉, where 3.0000000000000004 is still 3. */
export function wholeCount(clause: Clause, id: string, symbol: string, quotient: Term): Quantity {
  const count = clause.step(id, symbol, "");
  return Math.ceil(quotient.base) === ceiling(quotient.base) ? count`ceil(${quotient})` : count`round(${quotient})`;
}

/** In full, or to `decimals` places if it does not end. */
export function inFull(value: number, decimals = 5, plus = ""): Text {
  const shown = Number(value.toFixed(ends(value, decimals + 2) ? decimals + 2 : decimals));
  const sign = shown > 0 ? plus : "";
  return t(sign + formatNumber(shown, "en", EXACT_DIGITS), sign + formatNumber(shown, "ru", EXACT_DIGITS));
}

/** A deviation carries its sign; zero has none. */
export const signed = (deviation: number, decimals = 2) => inFull(deviation, decimals, "+");
