import { DIGITS, formatMantissa, formatNumber, round } from "../sheet/format.ts";
import type { Cell, Column, Table } from "../sheet/record.ts";
import { fill, type Language, say } from "../sheet/text.ts";
import { exactDigits } from "./math/shown.ts";
import { WORDS } from "./words.ts";

/** Rows beyond those shown are counted up to here, since a generator may be very long. */
const MAX_COUNTED = 100_000;

export interface ShownTable {
  readonly rows: readonly (readonly string[])[];
  readonly numeric: readonly boolean[];
  /** Says what is left out, and how to get it. */
  readonly remainder?: string;
}

/** The first `limit` rows of a result table, as text. */
export function showTable(table: Table, language: Language, limit: number): ShownTable {
  const { id, caption, columns } = table;
  const all = table.rows();
  if (!(Symbol.iterator in all)) {
    return { rows: [], numeric: [], remainder: say(fill(WORDS.exportOnly, { caption, id }), language) };
  }
  const kept: Cell[][] = [];
  let more = 0;
  for (const cells of all) {
    if (kept.length < limit) kept.push([...cells]);
    else if (++more > MAX_COUNTED) break;
  }
  const byColumn = columns.map((_, at) => kept.map((cells) => cells[at]));
  const printers = columns.map((column, at) => numberPrinter(column, byColumn[at] ?? [], language));
  const print = (cell: Cell, at: number) =>
    cell === undefined ? "" : typeof cell === "number" ? (printers[at]?.(cell) ?? "") : say(cell, language);
  const count = more > MAX_COUNTED ? fill(WORDS.overCount, { count: MAX_COUNTED }) : more;
  return {
    rows: kept.map((cells) => columns.map((_, at) => print(cells[at], at))),
    numeric: byColumn.map((cells) => cells.some((cell) => typeof cell === "number")),
    ...(more > 0 && { remainder: say(fill(WORDS.moreRows, { count, id }), language) }),
  };
}

/** Figures of a like size share their decimal places, so that the column reads down its decimal sign. */
function numberPrinter({ exact }: Column, cells: readonly Cell[], language: Language): (value: number) => string {
  if (exact) return (value) => formatNumber(value, language, Number.isFinite(value) ? exactDigits(value) : DIGITS);
  const all = cells.flatMap((cell) => (typeof cell === "number" && Number.isFinite(cell) ? [Math.abs(cell)] : []));
  const largest = Math.max(0, ...all);
  // What is left of a true zero, such as sin 180°, is far below its neighbours; a tail of small values has others near.
  const isResidue = (size: number) =>
    size < largest * 1e-13 && !all.some((s) => s > largest * 1e-13 && s < largest * 1e-7);
  const sizes = all.filter((size) => size > 0 && !isResidue(size));
  const smallest = Math.min(largest, ...sizes);
  const figures = sizes.map((size) => round(size));
  if (sizes.length === 0 || largest > smallest * 1e3 || figures.some(({ exponent }) => exponent !== 0)) {
    return (value) => formatNumber(isResidue(Math.abs(value)) ? 0 : value, language);
  }
  const placesFor = (size: number, digits: number) => digits - 1 - Math.floor(Math.log10(size));
  const needed = Math.max(...figures.map(({ mantissa }) => mantissa.split(".")[1]?.length ?? 0));
  const places = Math.min(needed, Math.max(0, placesFor(largest, DIGITS), placesFor(smallest, DIGITS - 1)));
  return (value) =>
    Number.isFinite(value)
      ? formatMantissa((isResidue(Math.abs(value)) ? 0 : value * (1 + 1e-15)).toFixed(places), language)
      : formatNumber(value, language);
}
