import { plainValue } from "../../input/case-text.ts";
import { readNumber } from "../../input/numbers.ts";
import type { Language } from "../../sheet/text.ts";

/** A quantity is shown as a figure in the box and a unit beside it. A figure typed alone keeps the unit shown. */
export interface QuantityText {
  readonly figure: string;
  /** Empty where the figure names a unit itself. */
  readonly unit: string;
}

const BARE = /^[-+−–]?\s*[.,]?\d[-+−\d\s.,_·*×x^()⁻⁰¹²³⁴-⁹eEеЕ]*$/;
const FIGURE_AND_UNIT = /^([-+−]?\d[\d\s]*(?:[.,]\d+)?(?:[eE][-+]?\d+)?)\s*([\p{L}°%][^\d]*|(?<=\s)1\/\D+)$/u;

export function isBare(text: string): boolean {
  return BARE.test(text.trim());
}

export function splitQuantity(raw: unknown, fieldUnit: string, language: Language): QuantityText {
  const text = raw === undefined || raw === null ? "" : typeof raw === "object" ? JSON.stringify(raw) : String(raw);
  const local = (figure: string) =>
    language === "ru" ? figure.replace(/^([-+−]?\d+)\.(?=\d+(e.*)?$)/, "$1,") : figure;
  if (text === "" || isBare(text)) return { figure: local(text), unit: fieldUnit };
  const [, figure, unit] = FIGURE_AND_UNIT.exec(text.trim()) ?? [];
  const isSound = figure && unit && typeof readNumber(text, fieldUnit) === "number";
  return isSound ? { figure: local(figure.trim()), unit } : { figure: text, unit: "" };
}

/** What goes into the case. In Russian a comma is always decimal, so `1,250` is written `1.250`. */
export function joinQuantity(typed: string, unit: string, language: Language): unknown {
  const text = language === "ru" ? typed.trim().replace(/^([-+−]?\d+),(?=\d+(?![\d.,]))/, "$1.") : typed.trim();
  if (text === "") return undefined;
  return isBare(text) && unit !== "" ? `${text} ${unit}` : (plainValue(text) ?? text);
}
