import { fill, type Text, t } from "../../sheet/text.ts";
import { quote } from "../letters.ts";
import { type TypedUnit, toFieldUnit } from "../unit-spellings.ts";
import { findColumns, findUnit, titleOf } from "./binding.ts";
import { type Cell, faultOf, type Row, refuseLine, widthOf } from "./cells.ts";
import { type Column, checked, type Entry, readEntry, type TableShape, wrongLength } from "./columns.ts";
import { NumberReader } from "./decimals.ts";
import type { Layout, Wanted } from "./layout.ts";
import { rowsOf } from "./lines.ts";
import { detectLayout } from "./separator.ts";

/** A text file or a sheet, with its layout found. */
export interface Grid {
  readonly layout: Layout;
  readonly sheet?: string;
  /** From the top, each time it is called. */
  readonly rows: () => Iterable<Row>;
}

export const NO_ROWS = t("the file has no rows of data", "в файле нет строк с данными");
export const EMPTY_CELL = t(
  "the cell is empty; fill it in or remove the row",
  "ячейка пуста; заполните её или удалите строку",
);
const IN_COLUMN = t("column {name}: {cause}", "столбец {name}: {cause}");
const RAGGED = t(
  "cells in this row: {count}, but columns in the table: {width}{hint}",
  "ячеек в строке: {count}, а столбцов в таблице: {width}{hint}",
);
const COMMA_HINT = t(
  "; if commas are decimal marks here, separate the columns with semicolons",
  "; если запятые здесь десятичные, разделите столбцы точкой с запятой",
);

const TOTALS = t(
  "{text} looks like a row of totals; remove the row, or rename it",
  "{text} похоже на строку итогов; удалите или переименуйте её",
);
const TOTAL_LABEL = /^(?:(?:grand )?totals?|sum|average|итого?|всего|сумма|среднее):?$/i;

export function textGrid(text: string, wanted: Wanted, isWhole = true): Grid {
  const layout = detectLayout(text, wanted);
  return { layout, rows: () => rowsOf(text, layout.separator, layout.width, isWhole) };
}

export function isData({ line, isComment }: Row, { firstLine }: Layout): boolean {
  return line >= firstLine && !isComment;
}

export function* dataOf({ layout, rows }: Grid): Generator<Row> {
  for (const row of rows()) if (isData(row, layout)) yield row;
}

/** A sheet's row ends at its last filled cell, so only a text's can be too short. */
export function checkWidth({ cells, line }: Row, { width, separator }: Layout): void {
  if (cells.length === width) return;
  const count = cells.length > width ? Math.max(width, widthOf(cells)) : cells.length;
  if (count === width || (count < width && separator === undefined)) return;
  const hint = separator === "," && count > width ? COMMA_HINT : "";
  refuseLine(line, fill(RAGGED, { count: String(count), width: String(width), hint }));
}

/** A sum under a table would pass for one more row. */
export function checkLastRow(row: Row | undefined): void {
  const label = row?.cells.find((cell) => typeof cell === "string" && TOTAL_LABEL.test(cell));
  if (label) refuseLine(row?.line, fill(TOTALS, { text: quote(label) }));
}

export function refuseCell(row: Row, layout: Layout, index: number, cause: Text): never {
  return refuseLine(row.line, fill(IN_COLUMN, { name: titleOf(layout, index), cause }));
}

export function numberReader(grid: Grid, wanted: Wanted, index: number, unit: string, convert: (n: number) => number) {
  const { separator, header } = grid.layout;
  const isRussian = header?.headings.some(({ text }) => /[а-яё]{3}/i.test(text)) ?? false;
  const favoursComma = separator === ";" || (isRussian && separator !== ",");
  const mark = wanted.decimal && (wanted.decimal === "comma" ? "," : ".");
  return new NumberReader({ index, unit, convert, mark, favoursComma, rows: () => dataOf(grid) });
}

function cellReader(column: Column, index: number, grid: Grid, wanted: Wanted): (cell: Cell) => Entry | Text {
  if (column.kind !== "quantity") return (cell) => faultOf(cell) ?? readEntry(cell, column);
  const unit: TypedUnit = findUnit(column, index, grid.layout, wanted);
  const isSame = toFieldUnit(1, unit, column.unit) === 1;
  const convert = (value: number) => (isSame ? value : toFieldUnit(value, unit, column.unit));
  const numbers = numberReader(grid, wanted, index, column.unit, convert);
  return (cell) => checked(numbers.read(cell), column);
}

/** Refuses an empty file before its columns are looked for. */
export function requireData(grid: Grid): void {
  if (dataOf(grid).next().done) refuseLine(undefined, NO_ROWS);
}

/** Every row of a grid: an array for each wanted column, and the line of each row. */
export function readGrid(grid: Grid, wanted: Wanted, shape: TableShape) {
  const { layout } = grid;
  requireData(grid);
  const { indices, unread } = findColumns(layout, wanted);
  const readers = wanted.columns.map((column, position) => {
    const index = indices[position];
    const read = index === undefined ? undefined : cellReader(column, index, grid, wanted);
    return { index, read, ifEmpty: column.required ? EMPTY_CELL : column.fallback, entries: [] as Entry[] };
  });
  const lines: number[] = [];
  let last: Row | undefined;
  for (const row of grid.rows()) {
    if (!isData(row, layout)) continue;
    last = row;
    checkWidth(row, layout);
    for (const { index = 0, read, ifEmpty, entries } of readers) {
      const cell = row.cells[index] ?? "";
      const entry = read && cell !== "" ? read(cell) : ifEmpty;
      if (typeof entry === "object") refuseCell(row, layout, index, entry);
      entries.push(entry);
    }
    if (lines.push(row.line) > shape.maxRows) break;
  }
  checkLastRow(last);
  const fault = wrongLength(lines.length, shape);
  if (fault) refuseLine(undefined, fault);
  return { entries: readers.map(({ entries }) => entries), lines, indices, unread };
}
