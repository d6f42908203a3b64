import type { AnyField } from "../input/field.ts";
import { quote } from "../input/letters.ts";
import { readNumber } from "../input/numbers.ts";
import { readFlag } from "../input/scalars.ts";
import { fill, t, type Words } from "../sheet/text.ts";
import { findField, type NumberShape, refuseOption } from "./fields.ts";

/** The values that one field takes in a sweep or a sizing: `20:60:2`, `2:6:0.5 bar`, `16,20,24`, `M20,M24`. */

export const MAX_LISTED = 1000;

const NO_VALUES = t(
  "needs a range such as 20:60:2 or a list such as 16,20,24, with no empty entry",
  "нужен диапазон вида 20:60:2 или список вида 16,20,24 без пустых элементов",
);
const BAD_RANGE = t(
  "{text} is not a range; write FROM:TO:STEP, such as 20:60:2",
  "{text} — не диапазон; формат: ОТ:ДО:ШАГ, например 20:60:2",
);
const BAD_STEP = t(
  "in {text} the step does not lead from the first value to the last",
  "в {text} шаг не ведёт от первого значения к последнему",
);
const COMMAS = t(
  "in {text} a comma may part values or mark decimals; use decimal points, or part the values with ;",
  "в {text} запятая может разделять значения или отделять дробную часть; ставьте десятичную точку или разделяйте значения знаком ;",
);
const REPEATED = t(
  "{value} is listed twice; with decimal commas, part the values with ;",
  "значение {value} указано дважды; при десятичных запятых разделяйте значения знаком ;",
);
const WHICH_UNIT = t(
  "{text} has several units and a number with none; give each number its unit",
  "в {text} несколько единиц и число без единицы; укажите единицу у каждого числа",
);
const NOT_WHOLE = t("takes whole numbers only, unlike {text}", "допустимы только целые числа, а задано {text}");
const TOO_MANY = fill(
  t("a list holds at most {limit} values; use a range", "в списке не более {limit} значений; задайте диапазон"),
  { limit: MAX_LISTED },
);

export type Scalar = number | string | boolean;
/** As on the command line, or the values themselves. */
export type TypedVariation = string | readonly Scalar[];

interface Range {
  readonly from: number;
  readonly to: number;
  readonly step: number;
  /** A power of ten: each value is a whole number of its parts, as a typed decimal is. */
  readonly scale: number;
  /** As it was typed. The three numbers are in it. */
  readonly unit: string;
}

/** Plain data, so that it can be sent to a worker. */
export interface Variation {
  readonly field: string;
  readonly label: Words;
  readonly symbol: string;
  /** The field's own. `undefined` where the values are names. */
  readonly unit: string | undefined;
  readonly count: number;
  readonly values: Range | readonly Scalar[];
  /** The labels of the listed names that have one. */
  readonly names: readonly (Words | undefined)[];
}

type Fail = (text: Words) => never;

const withUnit = (figure: Scalar, unit: string): Scalar => (unit === "" ? figure : `${figure} ${unit}`);

/** As a case would hold it. Each value of a range is found from its number, so that no error builds up. */
export function typedAt({ values, count }: Variation, at: number): Scalar {
  if (!("step" in values)) return values[at] as Scalar;
  const { from, to, step, scale, unit } = values;
  return withUnit(at === 0 ? from : at === count - 1 ? to : Math.round((from + at * step) * scale) / scale + 0, unit);
}

/** A number in the field's own unit, or a name. */
export function valueAt(variation: Variation, at: number): Scalar {
  const typed = typedAt(variation, at);
  return variation.unit === undefined ? typed : (readNumber(typed, variation.unit) as number);
}

const FIGURE = /^[-+−]?\s*[\d.,][\d.,\s_]*(?:[eE][-+]?\d+)?/;

function unitIn(text: string): string {
  const rest = text.replace(FIGURE, "").trim();
  // A power of ten, or minutes of arc, are part of the number.
  return /^[·*×xх⋅^⁻⁰¹²³⁴-⁹]|^°\s*\d/.test(rest) ? "" : rest;
}

/** One unit serves every bare number beside it: `2:6:1 bar` is in bars throughout. */
export function sharingUnit(texts: readonly string[], whole: string, fail: Fail) {
  const units = new Set(texts.map(unitIn));
  const hasBare = units.delete("");
  if (units.size > 1 && hasBare) fail(fill(WHICH_UNIT, { text: quote(whole) }));
  const [unit = ""] = units;
  return {
    texts: texts.map((text) => (unitIn(text) === "" ? String(withUnit(text, unit)) : text)),
    unit: units.size === 1 ? unit : undefined,
  };
}

export function numberIn(text: Scalar, unit: string, fail: Fail): number {
  const value = readNumber(text, unit);
  return typeof value === "number" ? value : fail(value);
}

/** A step or a spread: 9 °F of it is 5 °C. */
export function differenceIn(text: string, unit: string, fail: Fail): number {
  const zero = unit === "°C" ? numberIn(withUnit(0, unitIn(text)), unit, fail) : 0;
  return Number((numberIn(text, unit, fail) - zero).toPrecision(12));
}

function readRange(text: string, { unit, whole }: NumberShape, fail: Fail): Pick<Variation, "count" | "values"> {
  const parts = text.split(":").map((part) => part.trim());
  if (parts.length === 2 && whole) parts.push("1");
  if (parts.length !== 3 || parts.includes("")) fail(fill(BAD_RANGE, { text: quote(text) }));
  // `16,20:40:4` may be meant as 16 and then a range.
  const [withComma, ...others] = parts.filter((part) => part.includes(","));
  if (withComma && others.length === 0 && !/^[-−]?0,/.test(withComma)) fail(fill(COMMAS, { text: quote(text) }));

  const shared = sharingUnit(parts, text, fail);
  const inOwnUnit = shared.texts.map((part, at) => (at < 2 ? numberIn : differenceIn)(part, unit, fail));
  const bare = parts.map((part) => readNumber(part.slice(0, part.length - unitIn(part).length), ""));
  const keepsUnit = shared.unit !== undefined && bare.every((figure) => typeof figure === "number");
  const [from = 0, to = 0, typedStep = 0] = keepsUnit ? (bare as number[]) : inOwnUnit;
  if (typedStep === 0 || (typedStep < 0 && to > from)) fail(fill(BAD_STEP, { text: quote(text) }));
  if (whole && !inOwnUnit.every(Number.isInteger)) fail(fill(NOT_WHOLE, { text: quote(text) }));

  const step = Math.abs(typedStep) * (to < from ? -1 : 1);
  const size = Math.max(Math.abs(from), Math.abs(to), Math.abs(step));
  const scale = Number(`1e${Math.min(200, Math.max(0, 13 - Math.floor(Math.log10(size))))}`);
  // Where the steps do not reach the end exactly, the last one is shorter.
  const count = Math.ceil((to - from) / step - 1e-6) + 1;
  return { count, values: { from, to, step, scale, unit: keepsUnit ? (shared.unit ?? "") : "" } };
}

function splitList(text: string, areNumbers: boolean, fail: Fail): string[] {
  const items = text.split(text.includes(";") ? ";" : ",").map((item) => item.trim());
  if (text.includes(";") || !areNumbers) return items;
  const hasTight = /\d,\d/.test(text);
  const inDoubt = /,\s/.test(text) || /,0\d/.test(text) || items.filter(unitIn).length > 1;
  return hasTight && inDoubt ? fail(fill(COMMAS, { text: quote(text) })) : items;
}

function nameOf(word: AnyField | undefined, value: Scalar): Words | undefined {
  return word?.shape.kind === "choice" ? word.shape.options.find((known) => known.value === value)?.label : undefined;
}

export function readVariation(schema: AnyField, path: string, typed: TypedVariation, base?: unknown): Variation {
  const { field, label, number, word } = findField(schema, path, "--vary", base);
  const fail: Fail = (text) => refuseOption("--vary", field, text);
  const text = typeof typed === "string" ? typed.trim() : Array.isArray(typed) ? typed.join(";") : "";
  const areFigures = text.split(/[,;:]/).every((item) => FIGURE.test(item.trim()));
  // A list of ratios, `1:10,1:20`, is no range where the field takes them.
  const areRatios = word?.shape.kind === "text" && text.split(/[,;]/).every((item) => /^[^:]+:[^:]+$/.test(item));
  const shape = !word || (areFigures && !areRatios) ? number : undefined;
  const named = { field, label, symbol: shape?.symbol ?? "", unit: shape?.unit, names: [] };
  if (shape && typeof typed === "string" && text.includes(":")) return { ...named, ...readRange(text, shape, fail) };

  const items = Array.isArray(typed) ? typed : splitList(text, shape !== undefined, fail);
  if (items.length === 0 || items.includes("")) fail(NO_VALUES);
  if (items.length > MAX_LISTED) fail(TOO_MANY);
  let values: readonly Scalar[] = items;
  if (shape && typeof typed === "string") values = sharingUnit(items, text, fail).texts;
  if (word?.shape.kind === "flag" && !shape) values = items.map((item) => readFlag(item) ?? item);

  const read = values.map((value) => (shape ? numberIn(value, shape.unit, fail) : value));
  const repeated = read.findIndex((value, at) => read.indexOf(value) !== at);
  if (repeated >= 0) fail(fill(REPEATED, { value: quote(values[repeated]) }));
  if (shape) values = values.map((value, at) => (unitIn(String(value)) === "" ? (read[at] as number) : value));
  return { ...named, count: values.length, values, names: values.map((value) => nameOf(word, value)) };
}
