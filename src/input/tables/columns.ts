import { Quantity } from "../../sheet/quantity.ts";
import { Refusal } from "../../sheet/refusal.ts";
import { fill, type Text, t, type Words } from "../../sheet/text.ts";
import type { Fields, Limits, Shape, ValueOf } from "../field.ts";
import { quote } from "../letters.ts";
import { readNumber } from "../numbers.ts";
import { breach, MAX_TEXT_LENGTH, readFlag } from "../scalars.ts";

export type TableShape = Extract<Shape, { kind: "table" }>;

/** The file that a table came from, as the note records it. */
export interface TableSource {
  readonly name: string;
  readonly sheet?: string;
  /** Of a record: the column that was read, and whether it was only the default among several. */
  readonly column?: { readonly title: string; readonly isAssumed: boolean };
  /** Of a record in one column: the first empty row between its samples. */
  readonly gap?: number;
  readonly rows: number;
  /** SHA-256 of the file's bytes, in hexadecimal. */
  readonly hash: string;
}

type ColumnOf<Value> = [Value] extends [Quantity] ? Float64Array : readonly (Value extends Quantity ? number : Value)[];

/** Rows count from 0. Every run on one host shares a file's arrays: copy one before sorting it. */
export interface Table<C extends Fields = Fields> {
  /** Numbers are in their column's unit. An optional column is a plain array, with `undefined` for an empty cell. */
  readonly columns: { readonly [Name in keyof C]: ColumnOf<ValueOf<C[Name]>> };
  readonly length: number;
  readonly source?: TableSource;
  /** One number of a table as an operand for a step. */
  quantity<Name extends keyof C & string>(row: number, column: Name): ValueOf<C[Name]>;
  /** Names `field.3.column` for a row in the case, and the file's line for a row in a file. */
  refuseRow(row: number, text: Words, column?: keyof C & string): never;
}

/** Where a table is and how to read it, as the case says. */
export interface TableFile {
  readonly file: string;
  readonly sheet?: string | undefined;
  readonly decimal?: "point" | "comma" | undefined;
  /** A header, or a position from 1, by the column's key. */
  readonly columns?: Readonly<Record<string, string | undefined>> | undefined;
  readonly units?: Readonly<Record<string, string | undefined>> | undefined;
}

export type Entry = number | boolean | string | undefined;

export interface Column {
  readonly key: string;
  readonly kind: "quantity" | "flag" | "text";
  readonly symbol: string;
  readonly unit: string;
  readonly limits: Limits;
  readonly whole: boolean;
  /** What a header may call it, the key first. */
  readonly names: readonly string[];
  readonly required: boolean;
  readonly fallback: Entry;
}

const NOT_A_FLAG = t("{text} is not yes or no; write yes or no", "{text} — не «да» и не «нет»; напишите да или нет");
const NOT_TEXT = t("must be text of at most {limit} characters", "должно быть текстом не длиннее {limit} знаков");
const TOO_FEW = t("rows: {rows}; at least {limit} are needed", "строк: {rows}; нужно не меньше {limit}");
const TOO_MANY = t("has more than {limit} rows, which is the limit", "строк больше, чем {limit}, а это предел");

export function columnsOf({ columns, names }: TableShape): Column[] {
  return Object.entries(columns).map(([key, { shape, traits }]) => {
    const { kind } = shape;
    if (kind !== "quantity" && kind !== "flag" && kind !== "text") throw new Error(`Column ${key} is a ${kind}`);
    const { symbol = "", unit = "", whole = false, above, below, min, max } = kind === "quantity" ? shape : {};
    const given = traits.default;
    return {
      key,
      kind,
      symbol,
      unit,
      whole,
      limits: { above, below, min, max } as Limits,
      names: [key, traits.label.en, traits.label.ru, ...(names[key] ?? [])],
      required: !traits.optional && given === undefined,
      fallback: (kind === "quantity" && given !== undefined ? readNumber(given, unit) : given) as Entry,
    };
  });
}

export function checked(value: number | Text, { unit, limits, whole }: Column): number | Text {
  return typeof value === "number" ? (breach(value, unit, limits, whole) ?? value + 0) : value;
}

/** A cell that is not empty, or why it cannot be read. */
export function readEntry(raw: unknown, column: Column): Entry | Text {
  if (column.kind === "quantity") return checked(readNumber(raw, column.unit), column);
  if (column.kind === "flag") return readFlag(raw) ?? fill(NOT_A_FLAG, { text: quote(raw) });
  const isText = typeof raw !== "object" && !Number.isNaN(raw) && String(raw).length <= MAX_TEXT_LENGTH;
  return isText ? String(raw).trim() : fill(NOT_TEXT, { limit: String(MAX_TEXT_LENGTH) });
}

export function wrongLength(rows: number, { minRows, maxRows }: TableShape): Text | undefined {
  if (rows > maxRows) return fill(TOO_MANY, { limit: String(maxRows) });
  return rows < minRows ? fill(TOO_FEW, { rows: String(rows), limit: String(minRows) }) : undefined;
}

/** `entries` holds one array for each column; `file.lines`, the line of each row. */
export function makeTable(
  field: string,
  columns: readonly Column[],
  entries: readonly Entry[][],
  file?: { readonly source: TableSource; readonly lines: ArrayLike<number> },
): Table {
  const arrays: Record<string, ArrayLike<Entry>> = {};
  columns.forEach(({ key, kind, required, fallback }, index) => {
    const isFull = kind === "quantity" && (required || fallback !== undefined);
    arrays[key] = isFull ? new Float64Array(entries[index] as number[]) : (entries[index] ?? []);
  });
  return {
    columns: arrays as Table["columns"],
    length: entries[0]?.length ?? 0,
    ...(file && { source: file.source }),
    quantity(row, key) {
      const [value, column] = [arrays[key]?.[row], columns.find((candidate) => candidate.key === key)];
      if (typeof value !== "number" || !column) return value;
      return new Quantity(`${field}.${row + 1}.${key}`, column.symbol, value, column.unit, "typed");
    },
    refuseRow(row, text, key) {
      if (file) throw new Refusal([{ field, file: file.source.name, line: file.lines[row], text }]);
      throw new Refusal([{ field: [field, row + 1, key].filter(Boolean).join("."), text }]);
    },
  };
}
