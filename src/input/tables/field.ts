import { fill, type Text, t } from "../../sheet/text.ts";
import { Field, type Fields, isRecord, type Reading, type TypedValues } from "../field.ts";
import { group } from "../groups.ts";
import { choice, text } from "../scalars.ts";
import { columnsOf, makeTable, type Table, type TableFile, type TableShape, wrongLength } from "./columns.ts";
import { readInline } from "./inline.ts";

/** A full worksheet, 2²⁰ rows, fits. */
const MAX_ROWS = 2_000_000;

const NOT_A_TABLE = t(
  "must be a list of rows ({names}), or the name of a CSV or XLSX file",
  "должно быть списком строк ({names}) или именем файла CSV либо XLSX",
);
export const NO_FILES = t(
  "names a file, but no files can be read here; write the rows in the case, or pass `readFile`",
  "указан файл, но читать файлы здесь нельзя; запишите строки в исходных данных или передайте `readFile`",
);

interface TableOptions<Key extends PropertyKey> {
  readonly minRows?: number;
  readonly maxRows?: number;
  /** Headers that users write, in both languages, beside each column's key, label and symbol. */
  readonly names?: { readonly [Name in Key]?: readonly string[] };
}

type TypedCell = number | string | boolean | null;
type TypedRow<C extends Fields> =
  | (Extract<keyof C, `${string}.${string}`> extends never ? TypedValues<C> : Readonly<Record<string, unknown>>)
  | readonly TypedCell[]
  | TypedCell;

interface TypedFile<Key extends PropertyKey> {
  file: string;
  sheet?: string | number;
  decimal?: "point" | "comma";
  column?: string | number;
  unit?: string;
  columns?: { [Name in Key]?: string | number };
  units?: { [Name in Key]?: string };
}

export type TypedTable<C extends Fields> = readonly TypedRow<C>[] | Float64Array | string | TypedFile<keyof C>;

function fileFields(columns: Fields): Fields {
  const entries = Object.entries(columns);
  const texts = (chosen: typeof entries) =>
    Object.fromEntries(chosen.map(([key, { traits }]) => [key, text(traits.label).optional()]));
  const numeric = entries.filter(([, { shape }]) => shape.kind === "quantity");
  return {
    file: text(t("File", "Файл")),
    sheet: text(t("Sheet", "Лист")).optional(),
    decimal: choice(t("Decimal mark", "Десятичный знак"), {
      point: t("point", "точка"),
      comma: t("comma", "запятая"),
    }).optional(),
    ...(entries.length === 1
      ? {
          column: text(t("Column: its header or number", "Столбец: заголовок или номер")).optional(),
          unit: text(t("Unit of the column", "Единица столбца")).optional(),
        }
      : {
          columns: group(t("Columns: headers or numbers", "Столбцы: заголовки или номера"), texts(entries)).optional(),
          units: group(t("Units of the columns", "Единицы столбцов"), texts(numeric)).optional(),
        }),
  };
}

/**
 * A long table: rows in the case, or a CSV, text or XLSX file. Each column is a `quantity`, `positive`, `count`,
 * `flag` or `text` field, which may be optional or have a default. Rows without names follow the columns' order.
 */
export function table<C extends Fields>(label: Text, fields: C, options: TableOptions<NoInfer<keyof C>> = {}) {
  const { minRows = 1, maxRows = MAX_ROWS, names = {} } = options;
  const shape: TableShape = { kind: "table", columns: fields, minRows, maxRows, names, file: fileFields(fields) };
  const columns = columnsOf(shape);
  const fileGroup = group(label, shape.file);
  const keys = Object.keys(fields);

  function readFile(raw: unknown, path: string, reading: Reading) {
    const { objections, host } = reading;
    const faults = objections.list.length;
    const typed = fileGroup.read(typeof raw === "string" ? { file: raw } : raw, path, reading);
    if (!typed || objections.list.length > faults) return undefined;
    if (!host.readFile) return void objections.add(path, NO_FILES);
    const only = keys[0] ?? "";
    const file = { columns: { [only]: typed.column }, units: { [only]: typed.unit }, ...typed } as TableFile;
    const value = {};
    reading.pending.push(async () => {
      const { loadTable } = await import("./file.ts");
      Object.assign(value, await loadTable(file, shape, path, reading));
    });
    return value as Table;
  }

  function read(raw: unknown, path: string, reading: Reading): Table | undefined {
    if (Array.isArray(raw) || raw instanceof Float64Array) {
      const fault = wrongLength(raw.length, shape);
      if (fault) return void reading.objections.add(path, fault);
      return makeTable(path, columns, readInline(raw, columns, path, reading.objections));
    }
    const namesFile = isRecord(raw) ? "file" in raw : typeof raw === "string" && raw.trim() !== "";
    if (namesFile) return readFile(raw, path, reading);
    return void reading.objections.add(path, fill(NOT_A_TABLE, { names: keys }));
  }

  return new Field<Table<C>, TypedTable<C>>(shape, { label }, read as Field<Table<C>, unknown>["read"]);
}
