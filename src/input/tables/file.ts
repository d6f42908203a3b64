import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { Refusal, refuse } from "../../sheet/refusal.ts";
import { fill, t } from "../../sheet/text.ts";
import { decodeText } from "../encoding.ts";
import type { Reading } from "../field.ts";
import type { Host } from "../host.ts";
import { placed } from "./cells.ts";
import { columnsOf, makeTable, type Table, type TableFile, type TableShape } from "./columns.ts";
import type { Wanted } from "./layout.ts";
import { type Grid, readGrid, textGrid } from "./rows.ts";

export const MAX_FILE_BYTES = 100e6;

export const TOO_LARGE = fill(
  t("the file is larger than {limit} MB, which is the limit", "файл больше {limit} МБ, а это предел"),
  { limit: MAX_FILE_BYTES / 1e6 },
);
export const UNREADABLE = t("the file cannot be read: {cause}", "не удаётся прочитать файл: {cause}");
const OLD_WORKBOOK = t(
  "this is an XLS workbook, or one with a password; save it as XLSX or CSV, without a password",
  "это книга XLS или книга с паролем; сохраните её как XLSX или CSV без пароля",
);
const NO_SHEETS = t("a text file has no sheets; remove `sheet`", "в текстовом файле нет листов; уберите `sheet`");

/** By its first bytes, whatever the file is called. */
export function isWorkbook(bytes: Uint8Array): boolean {
  const startsWith = (...signature: number[]) => signature.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) refuse("", OLD_WORKBOOK);
  return startsWith(0x50, 0x4b, 3, 4);
}

export async function openGrid(bytes: Uint8Array, wanted: Wanted): Promise<Grid> {
  if (bytes.length > MAX_FILE_BYTES) refuse("", TOO_LARGE);
  if (isWorkbook(bytes)) return (await import("./workbook.ts")).sheetGrid(bytes, wanted);
  return wanted.sheet === undefined ? textGrid(decodeText(bytes), wanted) : refuse("", NO_SHEETS);
}

interface Loaded {
  readonly table: Table;
  readonly unread: readonly string[];
}

/** A study calculates thousands of cases on one host, and reads each file once. */
const caches = new WeakMap<Host, { files: Map<string, Promise<Uint8Array>>; tables: Map<TableShape, Tables> }>();
type Tables = Map<string, Promise<Loaded>>;

function remembered<Key, Value>(
  cache: Pick<Map<Key, Value>, "get"> & { set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}

async function fetchBytes(host: Host, name: string): Promise<Uint8Array> {
  try {
    return (await host.readFile?.(name)) ?? new Uint8Array(0);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return refuse("", fill(UNREADABLE, { cause: error instanceof Error ? error.message : String(error) }));
  }
}

async function parse(bytes: Uint8Array, file: TableFile, shape: TableShape, field: string): Promise<Loaded> {
  const wanted = { ...file, columns: columnsOf(shape), chosen: file.columns };
  const grid = await openGrid(bytes, wanted);
  const { entries, lines, unread } = readGrid(grid, wanted, shape);
  const hash = bytesToHex(sha256(bytes));
  const source = { name: file.file, ...(grid.sheet !== undefined && { sheet: grid.sheet }), rows: lines.length, hash };
  return { table: makeTable(field, wanted.columns, entries, { source, lines: new Uint32Array(lines) }), unread };
}

/** On a fault it adds an objection and returns `undefined`. */
export async function loadTable(file: TableFile, shape: TableShape, field: string, reading: Reading) {
  const { host } = reading;
  const cache = remembered(caches, host, () => ({ files: new Map(), tables: new Map() }));
  const tables = remembered(cache.tables, shape, (): Tables => new Map());
  try {
    const { table, unread } = await remembered(tables, JSON.stringify([field, file]), async () => {
      const bytes = await remembered(cache.files, file.file, () => fetchBytes(host, file.file));
      return parse(bytes, file, shape, field);
    });
    if (unread.length > 0) reading.unused.push(`${field} (${file.file}: ${unread.join(", ")})`);
    return table;
  } catch (error) {
    return reading.objections.attempt(() => {
      throw placed(error, field, file.file);
    });
  }
}
