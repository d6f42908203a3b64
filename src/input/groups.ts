import { fill, type Text, t, type Words } from "../sheet/text.ts";
import {
  type AnyField,
  Field,
  type Fields,
  holds,
  isRecord,
  type Likeness,
  type Reading,
  type TypedOf,
  type TypedValues,
  type ValueOf,
  type Values,
} from "./field.ts";
import { nearest } from "./letters.ts";

const MISSING = t("is required: {label}", "обязательное поле: {label}");
const EMPTY = t("has no value; give one, or remove the line", "значение не указано; задайте его или уберите строку");
const UNKNOWN_NEAR = t("unknown field; did you mean {guess}?", "неизвестное поле; может быть, {guess}?");
const UNKNOWN = t("unknown field; the fields here are: {names}", "неизвестное поле; здесь допустимы: {names}");
const NOT_A_GROUP = t("must be a group of fields: {names}", "должно быть группой полей: {names}");
const NOT_A_LIST = t("must be a list: [first, second, …]", "должно быть списком: [первый, второй, …]");
const WRONG_LENGTH = t(
  "has {length} entries; it takes {min} to {max}",
  "элементов в списке: {length}; допустимо от {min} до {max}",
);

interface GroupOptions {
  /** Joins the subscripts of its quantities. */
  readonly index?: Words;
}

type Raw = Readonly<Record<string, unknown>>;

function groupReader(fields: Fields, index?: Words, shorthand?: string, like?: Likeness) {
  const names = Object.keys(fields);
  const members = Object.entries(fields).map(([name, member], place) => {
    const { label, when, optional, default: fallback } = member.traits;
    return {
      place,
      name,
      suffix: `.${name}`,
      member,
      label,
      when,
      optional,
      fallback,
      inherits: !like?.except?.includes(name),
    };
  });
  const places = new Map(names.map((name, place) => [name, place]));

  /** What was typed, in the order of the fields. Most are absent, and asking `raw` for each would be slow. */
  function sorted(raw: Raw, path: string, { objections }: Reading): unknown[] {
    const given = new Array<unknown>(names.length);
    for (const name in raw) {
      const place = places.get(name);
      if (place !== undefined) given[place] = raw[name];
      else if (raw[name] !== undefined && !objections.isFull) {
        const guess = nearest(name, names);
        const field = (path === "" ? "" : `${path}.`) + name.slice(0, 60).replace(/\p{Cc}/gu, " ");
        objections.add(field, guess ? fill(UNKNOWN_NEAR, { guess }) : fill(UNKNOWN, { names }));
      }
    }
    return given;
  }

  return (typed: unknown, path: string, reading: Reading): Record<string, unknown> | undefined => {
    const isShort = shorthand !== undefined && typeof typed !== "object";
    const raw = isShort ? { [shorthand]: typed } : typed;
    if (!isRecord(raw)) return void reading.objections.add(path, fill(NOT_A_GROUP, { names }));
    const given = sorted(raw, path, reading);

    const { origin, siblings, index: outerIndex } = reading;
    const model = like && siblings[like.field];
    const values: Record<string, unknown> = {};
    // A condition deep in a top-level group may name an earlier field of that same group.
    if (reading.top && !path.includes(".")) reading.top[path] = values;
    reading.top ??= values;
    reading.index = index ?? outerIndex;
    for (const { place, name, suffix, member, label, when, optional, fallback, inherits } of members) {
      let value = given[place];
      let valueOrigin = origin;
      if (value === undefined && inherits && isRecord(model)) {
        value = model[name];
        valueOrigin = "inherited";
      }
      if (value === undefined && fallback === undefined && optional) continue;
      const field = path === "" ? name : isShort && name === shorthand ? path : path + suffix;
      if (when && !holds(when, values, reading.top)) {
        if (value !== undefined && valueOrigin === "typed") reading.unused.push(field);
        if (fallback === undefined) continue;
        value = undefined;
      }
      if (value === undefined) {
        value = fallback;
        valueOrigin = "default";
      }
      if (value === undefined) reading.objections.add(field, fill(MISSING, { label }));
      else if (value === null) reading.objections.add(field, EMPTY);
      else {
        reading.origin = valueOrigin;
        reading.siblings = raw;
        values[name] = member.read(value, field, reading);
      }
    }
    reading.origin = origin;
    reading.index = outerIndex;
    return values;
  };
}

/** The fields of one physical part. `.default({})` gives a group whose own defaults always apply. */
export function group<F extends Fields>(label: Text, fields: F, { index }: GroupOptions = {}) {
  const read = groupReader(fields, index) as Field<Values<F>, unknown>["read"];
  return new Field<Values<F>, TypedValues<F>>({ kind: "group", fields }, { label }, read);
}

/** A group that may be written as its `shorthand` field alone: `material: 20К` for `material: { grade: 20К }`. */
export function shortGroup<F extends Fields, Name extends keyof F & string>(label: Text, shorthand: Name, fields: F) {
  const read = groupReader(fields, undefined, shorthand) as Field<Values<F>, unknown>["read"];
  type Typed = TypedValues<F> | Exclude<TypedOf<F[Name]>, undefined>;
  return new Field<Values<F>, Typed>({ kind: "group", fields, shorthand }, { label }, read);
}

/** A group that gives only what differs from an earlier sibling. */
export function likeGroup<F extends Fields>(label: Text, fields: F, like: Likeness, { index }: GroupOptions = {}) {
  const read = groupReader(fields, index, undefined, like) as Field<Values<F>, unknown>["read"];
  return new Field<Values<F>, Partial<TypedValues<F>>>({ kind: "group", fields, like }, { label }, read);
}

interface ListOptions {
  readonly min?: number;
  readonly max: number;
  /** The first item's quantities get this number in their subscripts, the next the next; `false` for none. */
  readonly firstIndex?: number | false;
}

export function list<F extends AnyField>(label: Text, item: F, { min = 1, max, firstIndex = 1 }: ListOptions) {
  const shape = { kind: "list", item, min, max } as const;
  return new Field<readonly ValueOf<F>[], readonly TypedOf<F>[]>(shape, { label }, (raw, path, reading) => {
    if (!Array.isArray(raw)) return void reading.objections.add(path, NOT_A_LIST);
    if (raw.length < min || raw.length > max) {
      return void reading.objections.add(path, fill(WRONG_LENGTH, { length: raw.length, min, max }));
    }
    const outerIndex = reading.index;
    const items = Array.from(raw, (entry: unknown, position) => {
      const field = `${path}.${position + 1}`;
      if (firstIndex !== false) reading.index = String(firstIndex + position);
      return entry === null || entry === undefined
        ? reading.objections.add(field, EMPTY)
        : item.read(entry, field, reading);
    });
    reading.index = outerIndex;
    return items;
  });
}

/** The alternative that has the form of `raw`: a list, a group, a number or a word. */
export function alternativeFor(alternatives: readonly AnyField[], raw: unknown): AnyField {
  const ofKind = (...kinds: string[]) => alternatives.find(({ shape }) => kinds.includes(shape.kind));
  const isFigure = typeof raw === "number" || (typeof raw === "string" && /^[-+−\s]*[.,]?\d/.test(raw));
  const isRatio = typeof raw === "string" && /\d\s*[:∶/]\s*\d/.test(raw);
  const scalar =
    (isRatio && ofKind("text")) || (isFigure && ofKind("quantity")) || (typeof raw === "boolean" && ofKind("flag"));
  const match = Array.isArray(raw)
    ? ofKind("list")
    : isRecord(raw)
      ? ofKind("group")
      : scalar || ofKind("choice", "text");
  return match ?? ofKind("table") ?? (alternatives[0] as AnyField);
}

/** A field with several forms, such as one number or a list of them. It takes the label of the first. */
export function either<const F extends readonly [AnyField, ...AnyField[]]>(...alternatives: F) {
  return new Field<ValueOf<F[number]>, TypedOf<F[number]>>(
    { kind: "either", alternatives },
    { label: alternatives[0].traits.label },
    (raw, path, reading) => alternativeFor(alternatives, raw).read(raw, path, reading),
  );
}

/** A field whose unit or columns follow an earlier choice at the top of the case. Without that choice it has its first form. */
export function byChoice<F extends AnyField>(by: string, forms: Readonly<Record<string, F>>): F {
  const first = Object.values(forms)[0] as F;
  const read: F["read"] = (raw, path, reading) => (forms[String(reading.top?.[by])] ?? first).read(raw, path, reading);
  return new Field(first.shape, { ...first.traits, variants: { by, forms } }, read) as F;
}
