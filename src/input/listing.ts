import { Quantity } from "../sheet/quantity.ts";
import { fill, type Language, say, t, uncapitalised, type Words } from "../sheet/text.ts";
import { type AnyField, type Fields, holds, isRecord, type Shape, shapeIn } from "./field.ts";
import { alternativeFor } from "./groups.ts";
import type { Table, TableSource } from "./tables/columns.ts";

export type InputOrigin = "typed" | "default" | "inherited";

export interface ListedInput {
  /** Dotted, with 1-based indices. */
  readonly field: string;
  readonly label: Words;
  /** Empty for a word. */
  readonly symbol: string;
  /** Of a table: the file's name, or the number of rows. */
  readonly value: Quantity | Words;
  readonly origin: InputOrigin;
  /** The field of the list of numbers or words that it is one of. */
  readonly list?: string;
  readonly table?: ListedTable;
}

export interface ListedTable {
  readonly rows: number;
  readonly source?: TableSource;
  readonly columns: readonly { readonly name: string; readonly field: AnyField; readonly cells: ArrayLike<unknown> }[];
}

export interface InputGroup {
  /** Empty for the fields at the top. */
  readonly field: string;
  readonly label: Words;
  readonly inputs: ListedInput[];
  /** Set when the group is one item of a list. */
  readonly item?: { readonly list: string; readonly label: Words; readonly number: number };
}

interface ReadCase {
  readonly schema: AnyField;
  readonly input: unknown;
  readonly typed: unknown;
}

/** One field, as it was typed and as it was read. */
interface Place {
  readonly path: string;
  readonly label: Words;
  readonly raw: unknown;
  readonly value: unknown;
  readonly origin: InputOrigin;
  /** The group around it, as typed. */
  readonly siblings?: Readonly<Record<string, unknown>>;
  readonly list?: string;
}

const GENERAL = t("General", "Общие данные");
const YES = t("yes", "да");
const NO = t("no", "нет");
const NUMBERED = t("{label}, no. {number}", "{label}, № {number}");
const ROWS = t("table, rows: {rows}", "таблица, строк: {rows}");
/** These stand in the title block. */
const NOT_DATA = ["calc", "title", "project"];
/** A part with no more inputs than this is listed with the part that holds it. */
const SMALL_GROUP = 3;

/** The inputs that apply to a case, by group, in the order of the schema. */
export function listInputs(
  calculation: ReadCase | (Omit<ReadCase, "schema"> & { readonly calculator: Pick<ReadCase, "schema"> }),
): InputGroup[] {
  const { input: top, typed } = calculation;
  const { schema } = "schema" in calculation ? calculation : calculation.calculator;

  /** The inputs that join the group around, and then the groups that stand by themselves. */
  function walk(field: AnyField, place: Place, into: ListedInput[]): InputGroup[] {
    const shape = shapeIn(field, top);
    const { path, label, raw, value, origin, list } = place;
    if (shape.kind === "either") return walk(alternativeFor(shape.alternatives, raw), place, into);
    if (shape.kind === "list") return walkList(shape.item, place, into);
    if (shape.kind !== "group") {
      const table = shape.kind === "table" ? listTable(shape.columns, value as Table) : undefined;
      const shown = table ? (table.source?.name ?? fill(ROWS, { rows: table.rows })) : shownValue(shape, value);
      const symbol = shown instanceof Quantity ? shown.symbol : "";
      into.push({ field: path, label, symbol, value: shown, origin, ...(list && { list }), ...(table && { table }) });
      return [];
    }
    const [own, ...inner] = walkGroup(shape, place);
    const isAlone = own.inputs.length === 1 && shape.shorthand !== undefined;
    const isNested = path.includes(".");
    if (!isAlone && !(isNested && (own.inputs.length <= SMALL_GROUP || /\.\d+\./.test(path)))) return [own, ...inner];
    for (const input of own.inputs) {
      const isName = input.field === path || input.field === `${path}.${shape.shorthand}`;
      into.push({ ...input, label: isName ? label : within(label, input.label) });
    }
    return inner;
  }

  function walkGroup(shape: Shape & { kind: "group" }, place: Place): [InputGroup, ...InputGroup[]] {
    const { path, label, value: values } = place;
    const { fields, shorthand, like } = shape;
    const isShort = !isRecord(place.raw);
    const siblings = isRecord(place.raw) ? place.raw : { [shorthand ?? ""]: place.raw };
    const model = like && place.siblings?.[like.field];
    const inputs: ListedInput[] = [];
    const inner = Object.entries(fields).flatMap(([name, field]) => {
      const value = isRecord(values) ? values[name] : undefined;
      const { when, default: fallback } = field.traits;
      if (value === undefined || (when && !holds(when, values, top))) return [];
      if (path === "" && NOT_DATA.includes(name)) return [];
      const own = siblings[name];
      const inherited = isRecord(model) && !like?.except?.includes(name) ? model[name] : undefined;
      const origin = own !== undefined ? place.origin : inherited !== undefined ? "inherited" : "default";
      const inPath = path === "" ? name : isShort && name === shorthand ? path : `${path}.${name}`;
      const raw = own ?? inherited ?? fallback;
      return walk(field, { path: inPath, label: field.traits.label, raw, value, origin, siblings }, inputs);
    });
    const named = (group: InputGroup): InputGroup => {
      const inside = (words: Words) => (path === "" ? words : within(label, words));
      const { item } = group;
      return { ...group, label: inside(group.label), ...(item && { item: { ...item, label: inside(item.label) } }) };
    };
    return [{ field: path, label, inputs }, ...inner.map(named)];
  }

  function walkList(item: AnyField, place: Place, into: ListedInput[]): InputGroup[] {
    const { path, label, origin } = place;
    return (Array.isArray(place.value) ? place.value : []).flatMap((value: unknown, index) => {
      const raw: unknown = Array.isArray(place.raw) ? place.raw[index] : undefined;
      const { shape } = item.shape.kind === "either" ? alternativeFor(item.shape.alternatives, raw) : item;
      const entry = { path: `${path}.${index + 1}`, label, raw, value, origin, list: path };
      if (shape.kind !== "group") return walk(item, entry, into);
      // The item's number is the one in its symbols' subscripts, which need not start at 1.
      const figure = Object.values(value as object).find((member) => member instanceof Quantity);
      const number = /^\d+$/.test(String(figure?.index)) && !/\.\d+\./.test(path) ? Number(figure?.index) : index + 1;
      const [own, ...inner] = walkGroup(shape, { ...entry, label: fill(NUMBERED, { label, number }) });
      return [{ ...own, item: { list: path, label, number } }, ...inner];
    });
  }

  if (schema.shape.kind !== "group") return [];
  const groups = walkGroup(schema.shape, { path: "", label: GENERAL, raw: typed, value: top, origin: "typed" });
  return groups.filter(({ inputs }) => inputs.length > 0);
}

function shownValue(shape: Shape, value: unknown): Quantity | Words {
  if (value instanceof Quantity) return value;
  if (typeof value === "boolean") return value ? YES : NO;
  const option = shape.kind === "choice" ? shape.options.find((known) => known.value === value) : undefined;
  return option?.label ?? String(value);
}

function within(outer: Words, inner: Words): Words {
  const joined = (language: Language) => `${say(outer, language)}: ${uncapitalised(say(inner, language))}`;
  return t(joined("en"), joined("ru"));
}

function listTable(fields: Fields, { columns, length, source }: Table): ListedTable {
  const filled = Object.entries(fields)
    .map(([name, field]) => ({ name, field, cells: (columns[name] ?? []) as ArrayLike<unknown> }))
    .filter(({ cells }) => !Array.isArray(cells) || cells.some((cell) => cell !== undefined));
  return { rows: length, columns: filled, ...(source && { source }) };
}
