import { DIGITS, EXACT_DIGITS, formatNumber, round, withUnit } from "../../sheet/format.ts";
import { evaluate, type Operand, Term } from "../../sheet/formula.ts";
import type { Quantity } from "../../sheet/quantity.ts";
import type { Check } from "../../sheet/record.ts";
import type { Language } from "../../sheet/text.ts";
import { unitOf } from "../../sheet/units.ts";
import { significantDigits } from "./nodes.ts";

/** The figures that a note shows for a value. */

/** Of an exact figure that does not end, such as 150 psi in MPa. */
const ENDLESS_DIGITS = 7;
export const MAX_DIGITS = 17;

export function rounded(value: number, digits: number): number {
  const { mantissa, exponent } = round(value, digits);
  return Number(`${mantissa}e${exponent}`);
}

export function exactDigits(value: number): number {
  const digits = significantDigits(rounded(value, EXACT_DIGITS));
  // An exact step is cut at nine decimals, so one that fills them does not end either.
  const decimals = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
  return digits >= EXACT_DIGITS - 1 || (digits > ENDLESS_DIGITS && decimals >= 8) ? ENDLESS_DIGITS : EXACT_DIGITS;
}

export function shownDigits({ exact, value, digits = DIGITS }: Quantity): number {
  return exact ? exactDigits(value) : digits;
}

const residues = new WeakMap<Quantity, boolean>();

/** What binary arithmetic leaves of a true zero, as in cos 90°: a nudge to the operands' last digits changes it whole. */
function isResidue(step: Quantity): boolean {
  const { formula, operands, base } = step;
  if (!formula || !operands || step.empirical || base === 0 || Math.abs(base) > 1e-6) return false;
  let place = 0;
  const nudge = (operand: Operand): number => {
    if (typeof operand === "number") return operand;
    if (operand instanceof Term) return evaluate(operand.formula, operand.operands.map(nudge));
    return isResidue(operand) ? 0 : operand.base * (1 + 1e-13 * Math.sin(++place));
  };
  if (!residues.has(step)) residues.set(step, Math.abs(evaluate(formula, operands.map(nudge)) / base - 1) > 0.5);
  return residues.get(step) === true;
}

export function shownValue(quantity: Quantity, digits = shownDigits(quantity)): number {
  return isResidue(quantity) ? 0 : rounded(quantity.value, digits);
}

/** A figure that is already rounded. */
export function figureText(value: number, language: Language): string {
  return formatNumber(value, language, significantDigits(value));
}

export function quantityText(quantity: Quantity, language: Language): string {
  return withUnit(figureText(shownValue(quantity), language), quantity.unit, language);
}

/** Both sides of a check in one unit, the sign that is true of them, and digits enough to show that it is. */
export function shownSides({ left, relation, right }: Check) {
  const { unit } = left;
  const isNumber = typeof right === "number";
  const limit = (isNumber ? right : right.base) / unitOf(unit).factor;
  const excess = (relation === "≤" ? 1 : -1) * (left.value - limit);
  const holds = excess <= 1e-9 * Math.abs(limit);
  const limitDigits = isNumber || right.exact ? exactDigits(limit) : shownDigits(right);
  for (let digits = DIGITS; ; digits++) {
    const first = shownValue(left, Math.max(digits, shownDigits(left)));
    const second = rounded(limit, Math.max(digits, limitDigits));
    const looksTo = relation === "≤" ? first <= second : first >= second;
    if (looksTo === holds || digits === MAX_DIGITS) {
      return { left: first, sign: holds ? relation : relation === "≤" ? ">" : "<", right: second, unit };
    }
  }
}

/** `120.3 ≤ 230 MPa` */
export function conditionText(check: Check, language: Language): string {
  const { left, sign, right, unit } = shownSides(check);
  const limit = withUnit(figureText(right, language), unit, language);
  const angleSign = /[°′″]$/.exec(limit)?.[0] ?? "";
  return `${figureText(left, language)}${angleSign}\u00a0${sign}\u00a0${limit}`;
}
