import type { Objections } from "../../sheet/refusal.ts";
import { fill, t, type Words } from "../../sheet/text.ts";
import { isRecord } from "../field.ts";
import { type Column, type Entry, readEntry } from "./columns.ts";

const MAX_FAULTS = 20;

const MISSING = t("is required", "обязательное поле");
const UNKNOWN = t("unknown column; the columns are: {names}", "неизвестный столбец; допустимы: {names}");
const WRONG_ROW = t("must hold, in this order: {names}", "должно содержать по порядку: {names}");

/** Rows written in the case: objects, arrays by position, or bare values. The result has an array for each column. */
export function readInline(rows: ArrayLike<unknown>, columns: readonly Column[], path: string, objections: Objections) {
  const keys = columns.map(({ key }) => key);
  const entries = columns.map((): Entry[] => []);
  const takesBareValues = columns.every(({ required }, index) => index === 0 || !required);
  const limit = objections.list.length + MAX_FAULTS;
  const cells: unknown[] = [];
  let row = 0;
  const object = (key: string, text: Words) => objections.add(`${path}.${row + 1}${key && "."}${key}`, text);

  /** Columns named `max.xx`, `max.yy` may be written as a group or a list under `max`. */
  function spread(raw: unknown, prefix: string): boolean {
    if (isRecord(raw)) {
      return Object.entries(raw).every(([name, value]) => {
        const key = prefix + name;
        if (keys.includes(key)) cells[keys.indexOf(key)] = value;
        else if (keys.some((known) => known.startsWith(`${key}.`))) return spread(value, `${key}.`);
        else if (value !== undefined) {
          object(key.slice(0, 60).replace(/\p{Cc}/gu, " "), fill(UNKNOWN, { names: keys }));
          return false;
        }
        return true;
      });
    }
    const names = keys.filter((key) => key.startsWith(prefix));
    if (!Array.isArray(raw) || raw.length > names.length) {
      object(prefix.slice(0, -1), fill(WRONG_ROW, { names }));
      return false;
    }
    for (const [position, key] of names.entries()) cells[keys.indexOf(key)] = raw[position];
    return true;
  }

  for (; row < rows.length && objections.list.length < limit; row++) {
    const raw = rows[row];
    const isBare = takesBareValues && (typeof raw !== "object" || raw === null);
    for (let index = 0; index < columns.length; index++) cells[index] = isBare && index === 0 ? raw : undefined;
    if (!isBare && !spread(raw, "")) continue;
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index] as Column;
      const cell = cells[index];
      const isEmpty = cell === undefined || cell === null || cell === "";
      const entry = !isEmpty ? readEntry(cell, column) : column.required ? MISSING : column.fallback;
      if (typeof entry === "object") object(isBare ? "" : column.key, entry);
      else entries[index]?.push(entry);
    }
  }
  return entries;
}
