import { formatMantissa, round } from "../../sheet/format.ts";
import type { Language } from "../../sheet/text.ts";
import { unitName } from "../../sheet/units.ts";
import type { MathNode } from "../document.ts";

/** Enough to print any figure that was rounded beforehand. */
const ALL_DIGITS = 17;

export const operator = (text: string): MathNode => ({ kind: "operator", text });
export const bracket = (inner: MathNode): MathNode => ({ kind: "fence", open: "(", close: ")", inner });

export function row(...parts: readonly MathNode[]): MathNode {
  const items = parts.flatMap((part) => (part.kind === "row" && !startsWithSign(part) ? part.items : [part]));
  const [first, ...rest] = items;
  if (!first || rest.length === 0) return first ?? { kind: "row", items };
  return { kind: "row", items: first.kind === "row" ? [...first.items, ...rest] : items };
}

export function startsWithSign(node: MathNode): boolean {
  if (node.kind === "row") return node.items[0] !== undefined && startsWithSign(node.items[0]);
  return node.kind === "operator" || (node.kind === "number" && node.text.startsWith("−"));
}

/** A figure in full: round it first. */
export function figure(value: number, language: Language): MathNode {
  const { mantissa, exponent } = round(value, Math.min(ALL_DIGITS, significantDigits(value)));
  const digits: MathNode = { kind: "number", text: formatMantissa(mantissa, language) };
  if (exponent === 0) return digits;
  const power: MathNode = { kind: "power", base: figure(10, language), exponent: figure(exponent, language) };
  return mantissa === "1" ? power : row(digits, operator("·"), power);
}

export function significantDigits(value: number): number {
  return value.toExponential().replace(/e.*|\D/g, "").length;
}

/** `12 mm`, `30°`. */
export function measure(value: number, unit: string, language: Language): MathNode {
  const digits = figure(value, language);
  const name = unitName(unit, language);
  if (name === "") return digits;
  if (digits.kind === "number" && /^[°′″]$/.test(name)) return { kind: "number", text: digits.text + name };
  return row(digits, { kind: "unit", text: name });
}
