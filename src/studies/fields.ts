import type { Calculation } from "../calculators/calculate.ts";
import { commonFields } from "../input/common-fields.ts";
import { type AnyField, Field, type Fields, type Shape, shapeIn } from "../input/field.ts";
import { nearest, quote } from "../input/letters.ts";
import { readNumber } from "../input/numbers.ts";
import { startReading } from "../input/reading.ts";
import { stepsOf, valueAt } from "../input/set-field.ts";
import { Refusal } from "../sheet/refusal.ts";
import { fill, type Language, say, t, uncapitalised, type Words } from "../sheet/text.ts";

/** The fields that a study changes, found in the calculator's schema. */

const UNKNOWN_NEAR = t("unknown field; did you mean {guess}?", "неизвестное поле; может быть, {guess}?");
const UNKNOWN = t("unknown field; the fields here are: {names}", "неизвестное поле; здесь допустимы: {names}");
const NO_MEMBERS = t("unknown field; {parent} is a single value", "неизвестное поле; {parent} — одно значение");
const NEEDS_NUMBER = t(
  "{parent} is a list; name an entry by its number, as in {parent}.1",
  "{parent} — список; укажите номер элемента, например {parent}.1",
);
const NOT_SINGLE = t(
  "is a group or a list; name one value in it, such as {example}",
  "это группа или список; укажите одно значение, например {example}",
);
const NOT_DATA = t("takes no part in the calculation", "в расчёте не участвует");
const TWICE = t("is given twice, or with {other}; keep one", "задано дважды или вместе с {other}; оставьте одно");
const OUT_OF_RANGE = t(
  "is {text}; it must be a whole number from {min} to {max}",
  "задано {text}; должно быть целым числом от {min} до {max}",
);
const NUMBERED = t("{label} {number}", "{label} {number}");

export type NumberShape = Extract<Shape, { kind: "quantity" }>;

export interface StudiedField {
  /** Dotted, with 1-based indices. */
  readonly field: string;
  /** With its part: "Flange: thickness". */
  readonly label: Words;
  /** Set if it may hold a number. */
  readonly number: NumberShape | undefined;
  /** Set if it may hold a name, a flag or a file's name. */
  readonly word: AnyField | undefined;
}

/** A fault in what an option says of a field. It has no place in the case's file. */
export function refuseOption(option: string, field: string, text: Words): never {
  throw new Refusal([{ file: option, field: field.slice(0, 100), text }]);
}

export function wholeNumber(option: string, typed: number | string, min: number, max: number): number {
  const value = readNumber(typed, "");
  const isSound = typeof value === "number" && Number.isInteger(value) && value >= min && value <= max;
  return isSound ? value : refuseOption(option, "", fill(OUT_OF_RANGE, { text: quote(typed), min, max: `${max}` }));
}

/** Lays the faults in the changed fields on the option that changed them. */
export function placedIn<E>(option: string, changed: readonly { readonly field: string }[], error: E): E | Refusal {
  if (!(error instanceof Refusal)) return error;
  const isChanged = (path: string) => changed.some(({ field }) => isWithin(path, field));
  return new Refusal(
    error.objections.map((fault) => (!fault.file && isChanged(fault.field) ? { ...fault, file: option } : fault)),
  );
}

const formsOf = (field: AnyField): readonly AnyField[] =>
  field.shape.kind === "either" ? field.shape.alternatives.flatMap(formsOf) : [field];

function membersOf({ shape }: AnyField): Fields {
  return shape.kind === "group" ? shape.fields : shape.kind === "table" ? shape.file : {};
}

function entryOf(field: AnyField): AnyField | undefined {
  const { shape } = field;
  if (shape.kind === "list") return shape.item;
  return shape.kind === "table"
    ? ({ ...field, shape: { kind: "group", fields: shape.columns } } as AnyField)
    : undefined;
}

function joined(labels: readonly Words[]): Words {
  const inOne = (language: Language) =>
    labels.map((label, at) => (at === 0 ? say(label, language) : uncapitalised(say(label, language)))).join(": ");
  return t(inOne("en"), inOne("ru"));
}

/** `typed` is the case: the unit of some fields follows a choice or a flag in it. */
export function findField(schema: AnyField, typedPath: string, option: string, typed?: unknown): StudiedField {
  const input = typed === undefined ? undefined : schema.read(typed, "", startReading());
  const steps = stepsOf(typedPath);
  const path = steps.join(".");
  const fail = (text: Words) => refuseOption(option, path, text);
  if (Object.hasOwn(commonFields, steps[0] ?? "")) fail(NOT_DATA);

  const labels: Words[] = [];
  let forms = formsOf(schema);
  steps.forEach((step, depth) => {
    const parent = steps.slice(0, depth).join(".");
    const entry = forms.map(entryOf).find(Boolean);
    if (entry && /^[1-9]\d*$/.test(step)) {
      labels.splice(-1, 1, fill(NUMBERED, { label: entry.traits.label, number: step }));
      forms = formsOf(entry);
      return;
    }
    const members: Fields = Object.assign({}, ...forms.map(membersOf));
    const names = Object.keys(members);
    const member = Object.hasOwn(members, step) ? members[step] : undefined;
    if (member) {
      labels.push(member.traits.label);
      const shape = shapeIn(member, input, parent ? valueAt(input, parent) : input);
      forms = formsOf(new Field(shape, member.traits, member.read));
      return;
    }
    const guess = nearest(step, names);
    if (guess) fail(fill(UNKNOWN_NEAR, { guess: steps.with(depth, guess).join(".") }));
    fail(entry ? fill(NEEDS_NUMBER, { parent }) : fill(names.length > 0 ? UNKNOWN : NO_MEMBERS, { names, parent }));
  });

  const single = forms.flatMap((form) => {
    const { shape } = form;
    if (shape.kind === "list") return [];
    const short = shape.kind === "group" ? shape.fields[shape.shorthand ?? ""] : form;
    return short ? formsOf(short) : [];
  });
  if (single.length === 0) {
    const [name = "1"] = forms.flatMap((form) => Object.keys(membersOf(form)));
    fail(fill(NOT_SINGLE, { example: `${path}.${name}` }));
  }
  return {
    field: path,
    label: joined(labels),
    number: single.map(({ shape }) => shape).find((shape) => shape.kind === "quantity"),
    word: single.find(({ shape }) => shape.kind !== "quantity"),
  };
}

export const isWithin = (path: string, parent: string) => path === parent || path.startsWith(`${parent}.`);

export function refuseRepeats(fields: readonly { readonly field: string }[], option: string): void {
  fields.forEach(({ field }, at) => {
    const other = fields.slice(0, at).find((one) => isWithin(field, one.field) || isWithin(one.field, field));
    if (other) refuseOption(option, field, fill(TWICE, { other: other.field }));
  });
}

/** Whether the calculation said that the field, or a group around it, does not apply. */
export function isUnused({ record }: Calculation, field: string): boolean {
  return record.warnings.some(({ code, text }) => {
    const named = code === "field-not-used" && typeof text !== "string" ? Object.values(text.parameters ?? {}) : [];
    return named.flat().some((unused) => typeof unused === "string" && isWithin(field, unused));
  });
}

/** The member that a group may be written as: `grade`, for `material: 20К`. */
export function shorthandAt(schema: AnyField, path: string): string | undefined {
  const formsAt = (forms: readonly AnyField[], step: string) =>
    forms.flatMap((form) => {
      const inner = /^\d+$/.test(step) ? entryOf(form) : membersOf(form)[step];
      return inner ? formsOf(inner) : [];
    });
  const shapes = path
    .split(".")
    .reduce(formsAt, [schema])
    .map(({ shape }) => shape);
  return shapes.find((shape) => shape.kind === "group")?.shorthand;
}
