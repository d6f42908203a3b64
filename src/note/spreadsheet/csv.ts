import type { Cell, Column, Table } from "../../sheet/record.ts";
import { type Language, say } from "../../sheet/text.ts";

/** CSV for programs: commas, point decimals, full precision and the same header in every language. */

const CHUNK_LENGTH = 1 << 16;
/** A spreadsheet runs a cell that starts so, even in quotes. */
const FORMULA_START = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const HARMLESS = /^[a-z][\w.-]*$/;
const PLAIN_NUMBER = /^[+-]?\d+(?:\.\d+)?$/;

function csvCell(cell: Cell, language: Language): string {
  if (typeof cell === "number") return Number.isFinite(cell) ? String(cell) : "";
  if (cell === undefined) return "";
  const said = say(cell, language);
  if (HARMLESS.test(said)) return said;
  // Where the list separator is a semicolon or a tab, a cell also starts after one of those.
  const inert = said.replace(/([;\t\r\n]\s*)(?=[=+\-@])/g, "$1'");
  const text = FORMULA_START.test(inert) && !PLAIN_NUMBER.test(inert) ? `'${inert}` : inert;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line with its line feed. A number that is not finite is left empty. */
export function csvRow(cells: readonly Cell[], language: Language): string {
  let line = "";
  for (let index = 0; index < cells.length; index++) {
    line += index === 0 ? csvCell(cells[index], language) : `,${csvCell(cells[index], language)}`;
  }
  return `${line}\n`;
}

export function csvHeader(columns: readonly Pick<Column, "id" | "unit">[]): string {
  return csvRow(
    columns.map(({ id, unit }) => (unit ? `${id} [${unit}]` : id)),
    "en",
  );
}

/** Chunks of whole lines. */
export async function* csvLines(table: Table, language: Language): AsyncIterable<string> {
  let chunk = csvHeader(table.columns);
  const isFullWith = (row: readonly Cell[]) => {
    chunk += csvRow(row, language);
    return chunk.length >= CHUNK_LENGTH;
  };
  const take = () => {
    const full = chunk;
    chunk = "";
    return full;
  };
  const rows = table.rows();
  // `for await` over plain rows would wait a tick for each of millions.
  if (Symbol.iterator in rows) {
    for (const row of rows) if (isFullWith(row)) yield take();
  } else {
    for await (const row of rows) if (isFullWith(row)) yield take();
  }
  if (chunk) yield chunk;
}
