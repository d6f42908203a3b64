import { Quantity } from "../sheet/quantity.ts";
import { fill, type Text, t, type Words } from "../sheet/text.ts";
import { unitOf } from "../sheet/units.ts";
import { Field, type Limits } from "./field.ts";
import { fold, nearest, quote } from "./letters.ts";
import { readNumber } from "./numbers.ts";

export const MAX_TEXT_LENGTH = 10_000;
/** Beyond any machine part, and far enough from overflow for every formula. */
export const MAX_MAGNITUDE = 1e18;

const ABOVE = t("is {value}; it must be above {limit}", "задано {value}; должно быть больше {limit}");
const BELOW = t("is {value}; it must be below {limit}", "задано {value}; должно быть меньше {limit}");
const AT_LEAST = t("is {value}; it must be at least {limit}", "задано {value}; должно быть не меньше {limit}");
const AT_MOST = t("is {value}; it must be at most {limit}", "задано {value}; должно быть не больше {limit}");
const NOT_WHOLE = t("is {value}; it must be a whole number", "задано {value}; должно быть целым числом");
const NOT_AN_OPTION = t(
  "{text} is not known; use one of: {options}",
  "значение {text} неизвестно; допустимы: {options}",
);
const NEAR_AN_OPTION = t(
  "{text} is not known (did you mean {guess}?); use one of: {options}",
  "значение {text} неизвестно (может быть, {guess}?); допустимы: {options}",
);
const NOT_A_FLAG = t(
  "{text} is not yes or no; write true or false",
  "{text} — не «да» и не «нет»; напишите true или false",
);
const NOT_TEXT = t(
  "must be one piece of text, of at most {limit} characters; put it in quotes",
  "должно быть одной строкой не длиннее {limit} знаков; заключите её в кавычки",
);

/** Why `value` is outside its limits, if it is. */
export function breach(value: number, unit: string, limits: Limits, whole = false): Text | undefined {
  const { above, below, min = unit === "°C" ? -273.15 : -MAX_MAGNITUDE, max = MAX_MAGNITUDE } = limits;
  if (above !== undefined && value <= above) return beyond(ABOVE, value, above, unit);
  if (below !== undefined && value >= below) return beyond(BELOW, value, below, unit);
  if (value < min) return beyond(AT_LEAST, value, min, unit);
  if (value > max) return beyond(AT_MOST, value, max, unit);
  return whole && !Number.isInteger(value) ? beyond(NOT_WHOLE, value, value, unit) : undefined;
}

function beyond(message: Text, value: number, limit: number, unit: string): Text {
  const shown = (figure: number) => new Quantity("", "", figure, unit, "typed");
  return fill(message, { value: shown(value), limit: shown(limit) });
}

const wholeExample = (fault: Text) => fill(fault, { ...fault.parameters, example: "12" });

function numeric(symbol: string, unit: string, label: Text, limits: Limits, whole: boolean) {
  const { factor } = unitOf(unit);
  const range = { above: limits.above, below: limits.below, min: limits.min, max: limits.max } as Limits;
  const shape = { kind: "quantity", symbol, unit, whole, ...limits } as const;
  return new Field<Quantity, number | string>(shape, { label }, (raw, path, reading) => {
    const value = readNumber(raw, unit);
    const fault = typeof value === "number" ? breach(value, unit, range, whole) : whole ? wholeExample(value) : value;
    if (fault) return void reading.objections.add(path, fault);
    const quantity = new Quantity(path, symbol, (value as number) + 0, unit, reading.origin, factor);
    quantity.index = reading.index;
    return quantity;
  });
}

/** A bare number is in `unit`. Use °C for a temperature and K for a difference of two. */
export function quantity(symbol: string, unit: string, label: Text, limits: Limits = {}) {
  return numeric(symbol, unit, label, limits, false);
}

export function positive(symbol: string, unit: string, label: Text, limits: Limits = {}) {
  return numeric(symbol, unit, label, { above: 0, ...limits }, false);
}

export function count(symbol: string, label: Text, limits: { readonly min: number; readonly max: number }) {
  return numeric(symbol, "", label, limits, true);
}

interface ChoiceOptions<Id> {
  /** Other names that users type, beside each option's id and labels. */
  readonly aliases?: Readonly<Record<string, Id>>;
  /** Drops what is no part of the name, such as "steel" before a grade. */
  readonly clean?: (text: string) => string;
}

/** One of the `options`, by its id or its label in either language, in any case and either alphabet. */
export function choice<const Id extends string>(
  label: Text,
  options: Readonly<Record<Id, Words>>,
  { aliases = {}, clean = (text) => text }: ChoiceOptions<NoInfer<Id>> = {},
) {
  const ids = Object.keys(options) as Id[];
  let folded: Map<string, Id> | undefined;
  const names = (): [string, Id][] => [
    ...ids.flatMap((id): [string, Id][] => {
      const words: Words = options[id];
      return (typeof words === "string" ? [words] : [words.en, words.ru]).map((name) => [name, id]);
    }),
    ...Object.entries(aliases),
    ...ids.map((id): [string, Id] => [id, id]),
  ];
  const shape = { kind: "choice", options: ids.map((value) => ({ value, label: options[value] })) } as const;
  return new Field<Id, Id | (string & {}) | number>(shape, { label }, (raw, path, reading) => {
    const typed = typeof raw === "string" || typeof raw === "number" ? String(raw).slice(0, 200) : "";
    if (Object.hasOwn(options, typed)) return typed as Id;
    folded ??= new Map(names().map(([name, id]) => [fold(name), id]));
    const id = folded.get(fold(clean(typed.trim())));
    if (id !== undefined) return id;
    const guess = nearest(typed, ids);
    const message = fill(guess ? NEAR_AN_OPTION : NOT_AN_OPTION, {
      text: quote(raw),
      guess: guess ?? "",
      options: ids,
    });
    return void reading.objections.add(path, message);
  });
}

const YES = ["true", "yes", "y", "on", "1", "да", "истина"];
const NO = ["false", "no", "n", "off", "0", "нет", "ложь"];

export function readFlag(raw: unknown): boolean | undefined {
  if (typeof raw === "boolean") return raw;
  const word = typeof raw === "object" ? "" : String(raw).trim().toLowerCase();
  return YES.includes(word) ? true : NO.includes(word) ? false : undefined;
}

export function flag(label: Text) {
  return new Field<boolean, boolean>(
    { kind: "flag" },
    { label },
    (raw, path, reading) => readFlag(raw) ?? void reading.objections.add(path, fill(NOT_A_FLAG, { text: quote(raw) })),
  );
}

/** Free text or a designation. `suggestions` fill a form's picker and bind nobody. */
export function text(label: Text, suggestions?: readonly string[]) {
  return new Field<string, string | number>({ kind: "text", suggestions }, { label }, (raw, path, reading) => {
    if (typeof raw !== "object" && !Number.isNaN(raw) && String(raw).length <= MAX_TEXT_LENGTH)
      return String(raw).trim();
    return void reading.objections.add(path, fill(NOT_TEXT, { limit: MAX_TEXT_LENGTH }));
  });
}
