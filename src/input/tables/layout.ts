import { type Cell, commonest, isDatum, type Row, widthOf } from "./cells.ts";
import type { Column, TableFile } from "./columns.ts";
import { type Heading, isCalled, isUnit, isUnitRow, likeness, readHeading } from "./headings.ts";
import type { Separator } from "./lines.ts";

/** What is looked for in a file. */
export interface Wanted extends Omit<TableFile, "file" | "columns"> {
  readonly columns: readonly Column[];
  /** A header, or a position from 1, by the column's key. */
  readonly chosen?: TableFile["columns"];
  /** Unless it is chosen, the one column wanted is the file's last. */
  readonly takesLast?: boolean;
}

export interface Layout {
  /** `undefined` for a sheet of a workbook. */
  readonly separator: Separator | undefined;
  readonly header: { readonly line: number; readonly headings: readonly Heading[] } | undefined;
  /** How many of the wanted columns the header names. */
  readonly named: number;
  /** The data start on this line. */
  readonly firstLine: number;
  /** Cells in a row, with the empty columns at its left. */
  readonly width: number;
  readonly margin: number;
}

const MAX_TITLE_ROWS = 100;

export function countNamed(cells: readonly Cell[], { columns, chosen }: Wanted): number {
  const headings = cells.filter((cell) => cell !== "").map((cell) => readHeading(cell));
  return columns.filter((column) => {
    const name = chosen?.[column.key];
    return headings.some((heading) => (name ? isCalled(heading, name) : likeness(heading, column) > 0));
  }).length;
}

const hasData = (row: Row | undefined) => row !== undefined && !row.isComment && row.cells.some(isDatum);
const startsWithDatum = (row: Row) => !row.isComment && isDatum(row.cells.find((cell) => cell !== "") ?? "");
const pattern = ({ cells }: Row) => cells.flatMap((cell, index) => (isDatum(cell) ? [index] : [])).join();
const statesUnit = ({ cells }: Row) => cells.some((cell) => readHeading(cell).units.some(isUnit));

/** The row that names most of the wanted columns. Above it may stand anything but rows of the table itself. */
function findNamedHeader(rows: readonly Row[], wanted: Wanted, width: number): number | undefined {
  let best: { index: number; score: number } | undefined;
  for (const [index, row] of rows.slice(0, MAX_TITLE_ROWS).entries()) {
    const isWideEnough = widthOf(row.cells) >= width;
    if (isWideEnough && startsWithDatum(row) && row.cells.filter(isDatum).length >= Math.min(2, width)) break;
    if (row.cells.some(isDatum)) continue;
    const named = countNamed(row.cells, wanted);
    const next = rows.slice(index + 1).find(({ isComment, cells }) => !isComment && !isUnitRow(cells));
    // A title may hold a column's name too, but it is narrower than the data or does not touch them.
    const isTitle = widthOf(row.cells) === 1 && width > 1;
    const score = named + (hasData(next) ? 0.5 : 0);
    if (named > 0 && !isTitle && score > (best?.score ?? 0)) best = { index, score };
    if (best && Math.floor(best.score) === wanted.columns.length && hasData(next)) break;
  }
  return best?.index;
}

/** The first row of data, where no header is known by its names. A faulty first row must not pass for a title. */
function findStart(rows: readonly Row[], width: number): number {
  const usual = commonest(rows.filter(hasData).map(pattern));
  let start = rows.findIndex((row) => hasData(row) && (startsWithDatum(row) || pattern(row) === usual));
  if (start < 0) return Math.min(1, rows.length);
  while (hasData(rows[start - 1]) && widthOf(rows[start - 1]?.cells ?? []) === width) start--;
  return start;
}

function findOtherHeader(rows: readonly Row[], start: number, width: number): number | undefined {
  const [upper, row] = [rows[start - 2], rows[start - 1]];
  if (!row || hasData(row)) return undefined;
  if (upper && !hasData(upper) && isUnitRow(row.cells) && widthOf(upper.cells) >= width) return start - 2;
  const filled = row.cells.filter((cell) => cell !== "").length;
  if (row.isComment) return widthOf(row.cells) === width && statesUnit(row) ? start - 1 : undefined;
  return filled > 1 || widthOf(row.cells) >= width || statesUnit(row) ? start - 1 : undefined;
}

/** Finds the header and the data among the first rows of a file. */
export function locate(rows: readonly Row[], wanted: Wanted, separator: Separator | undefined): Layout {
  const usualWidth = commonest(rows.filter(hasData).map(({ cells }) => widthOf(cells))) ?? 0;
  const namedAt = findNamedHeader(rows, wanted, usualWidth);
  const start = namedAt === undefined ? findStart(rows, usualWidth) : namedAt + 1;
  const headerAt = namedAt ?? findOtherHeader(rows, start, usualWidth);
  const names = headerAt === undefined ? undefined : rows[headerAt];

  if (names) {
    const below = rows[(headerAt ?? 0) + 1];
    const units = below && !hasData(below) && isUnitRow(below.cells) ? below : undefined;
    const width = widthOf(names.cells);
    const headings = names.cells.slice(0, width).map((cell, index) => readHeading(cell, units?.cells[index]));
    const header = { line: names.line, headings };
    const named = countNamed(names.cells, wanted);
    const margin = names.cells.findIndex((cell) => cell !== "");
    return { separator, header, named, firstLine: (units ?? names).line + 1, width, margin };
  }
  const data = rows.slice(start).filter(({ isComment }) => !isComment);
  const widest = Math.max(0, ...data.map(({ cells }) => widthOf(cells)));
  const usualLength = separator === undefined ? widest : (commonest(data.map(({ cells }) => cells.length)) ?? 0);
  const margin = Math.max(0, Math.min(widest, ...data.map(({ cells }) => cells.findIndex((cell) => cell !== ""))));
  const firstLine = data[0]?.line ?? (rows.at(-1)?.line ?? 0) + 1;
  return { separator, header: undefined, named: 0, firstLine, width: Math.min(widest, usualLength), margin };
}
