import { Refusal } from "../../sheet/refusal.ts";
import { fill, type Text, t } from "../../sheet/text.ts";
import { quote } from "../letters.ts";

export const MAX_COLUMNS = 1000;
/** The layout is found from this many rows. */
export const SAMPLE_ROWS = 300;

/** Text is trimmed, and empty for an empty cell. A `Text` says why a workbook's cell has no usable value. */
export type Cell = string | number | boolean | Text;

export interface Row {
  /** The line of a text file or the row of a sheet, from 1. */
  readonly line: number;
  readonly cells: readonly Cell[];
  /** It starts with `# ` or `//`. */
  readonly isComment?: boolean;
}

export const TOO_WIDE = fill(
  t("has more than {limit} columns, which is the limit", "столбцов больше, чем {limit}, а это предел"),
  { limit: String(MAX_COLUMNS) },
);
export const NO_VALUE = t(
  "a formula with no value; open the file in a spreadsheet, recalculate and save it",
  "формула без значения; откройте файл в редакторе таблиц, пересчитайте и сохраните",
);
const ERROR = t(
  "the cell holds the spreadsheet error {text}; correct it or remove the row",
  "в ячейке ошибка {text}; исправьте её или удалите строку",
);

const ERROR_VALUE = /^(?:#(?:[A-ZА-Я/0_]{2,12}[!?]|N\/A|Н\/Д|NV|#{2,})|(?:Err|Ошибка):\d+)$/i;
const NO_READING = /^(?:[-+]?nan|null|n\/?a)$/i;
const FIGURE = /^[-+−–]? ?[.,]?\d(?:[\d.,]*\d)?(?:[\s'’]\d{3}(?:[.,]\d+)?)*\.?(?:[eEеЕ][-+−]?\d+)?$/;
const WITH_UNIT = /^[-+−–]?[\d.,]*\d\s?[\p{L}°%][^\s,;]{0,9}$/u;

export function errorCell(text: string): Text {
  return fill(ERROR, { text: quote(text) });
}

/** Why a cell of any column is unusable, if it is. */
export function faultOf(cell: Cell): Text | undefined {
  if (typeof cell !== "string") return typeof cell === "object" ? cell : undefined;
  return ERROR_VALUE.test(cell) ? errorCell(cell) : /^=[\w($]/.test(cell) ? NO_VALUE : undefined;
}

/** A sample that a logger marks as lost. */
export function isMissing(cell: Cell): boolean {
  return cell === "" || (typeof cell === "string" && NO_READING.test(cell));
}

/** One number, with no unit. */
export function isFigure(cell: Cell): boolean {
  return typeof cell === "number" || (typeof cell === "string" && cell.length < 100 && FIGURE.test(cell));
}

/** A number, or what stands where one should. Such a cell is never taken for a title or a header. */
export function isDatum(cell: Cell): boolean {
  if (typeof cell !== "string") return true;
  if (cell.length >= 100) return false;
  return (
    isFigure(cell) ||
    WITH_UNIT.test(cell) ||
    NO_READING.test(cell) ||
    /^[-+]?inf(inity)?$/i.test(cell) ||
    !!faultOf(cell)
  );
}

/** The number of cells, without the empty ones at the end. */
export function widthOf(cells: readonly Cell[]): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

export function commonest<T>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((left, right) => right[1] - left[1])[0]?.[0];
}

export function sampleOf<T>(items: Iterable<T>): T[] {
  const sample: T[] = [];
  for (const item of items) if (sample.push(item) >= SAMPLE_ROWS) break;
  return sample;
}

export function refuseLine(line: number | undefined, text: Text): never {
  throw new Refusal([{ field: "", ...(line !== undefined && { line }), text }]);
}

/** Gives a refusal from inside the reader its field and file. Any other error comes back as it is. */
export function placed(error: unknown, field: string, file: string): unknown {
  return error instanceof Refusal ? new Refusal(error.objections.map((fault) => ({ ...fault, field, file }))) : error;
}
