import type { Quantity } from "./quantity.ts";
import type { Language } from "./text.ts";
import { unitName } from "./units.ts";

/** Significant digits of a computed figure. */
export const DIGITS = 4;
/** Enough for any typed figure or drawing size, and too few to show binary noise. */
export const EXACT_DIGITS = 12;

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A number as printed: `mantissa`·10^`exponent`. The mantissa has a point and an ASCII minus. */
export interface Rounded {
  readonly mantissa: string;
  readonly exponent: number;
}

/** Rounds to significant digits, but keeps the whole part of anything below 10⁹. */
export function round(value: number, digits = DIGITS): Rounded {
  const size = Math.abs(value);
  if (size === 0) return { mantissa: "0", exponent: 0 };
  // A half goes up as on paper, though binary holds 1.3375 as 1.33749….
  const nudged = digits <= EXACT_DIGITS && size < 1e300 ? value * (1 + 1e-15) : value;
  if (size < 1e-4 || size >= 1e9) {
    const [mantissa, exponent] = nudged.toExponential(digits - 1).split("e");
    return { mantissa: String(Number(mantissa)), exponent: Number(exponent) };
  }
  const wholeDigits = Math.floor(Math.log10(size)) + 1;
  return { mantissa: String(Number(nudged.toPrecision(Math.max(digits, wholeDigits)))), exponent: 0 };
}

/** A true minus, the language's decimal sign, and no-break spaces between thousands from five digits up. */
export function formatMantissa(mantissa: string, language: Language): string {
  const [whole = "", fraction] = mantissa.replace("-", "−").split(".");
  const grouped = /\d{5}/.test(whole) ? whole.replace(/\B(?=(\d{3})+$)/g, "\u00a0") : whole;
  return fraction === undefined ? grouped : `${grouped}${language === "ru" ? "," : "."}${fraction}`;
}

export function formatNumber(value: number, language: Language, digits = DIGITS): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "—" : value > 0 ? "∞" : "−∞";
  const { mantissa, exponent } = round(value, digits);
  const text = formatMantissa(mantissa, language);
  if (exponent === 0) return text;
  const power = String(exponent).replace(/./g, (sign) => SUPERSCRIPTS[Number(sign)] ?? "⁻");
  return mantissa === "1" ? `10${power}` : `${text}·10${power}`;
}

export function digitsOf(quantity: Quantity): number {
  return quantity.exact ? EXACT_DIGITS : (quantity.digits ?? DIGITS);
}

export function withUnit(figure: string, unit: string, language: Language): string {
  const name = unitName(unit, language);
  return name === "" || /^[°′″]$/.test(name) ? figure + name : `${figure}\u00a0${name}`;
}

export function formatQuantity(quantity: Quantity, language: Language): string {
  return withUnit(formatNumber(quantity.value, language, digitsOf(quantity)), quantity.unit, language);
}

/** Two decimals, or as many as it takes for a failing check not to read 1.00. */
export function formatUtilisation(utilisation: number, language: Language): string {
  let decimals = 2;
  while (decimals < 12 && utilisation > 1 && Number(utilisation.toFixed(decimals)) === 1) decimals += 1;
  return utilisation >= 1e4
    ? formatNumber(utilisation, language)
    : formatMantissa(utilisation.toFixed(decimals), language);
}
