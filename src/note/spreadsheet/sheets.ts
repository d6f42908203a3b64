import type { Cell as WrittenCell } from "write-excel-file/universal";
import type { Cell, Table } from "../../sheet/record.ts";
import { refuse } from "../../sheet/refusal.ts";
import { fill, type Language, say, t, type Words } from "../../sheet/text.ts";
import { unitName } from "../../sheet/units.ts";

/** Excel's own limits. */
const MAX_ROWS = 1_048_575;
const MAX_TEXT_LENGTH = 32_767;
const MAX_NAME_LENGTH = 31;
/** A workbook is built in memory. */
export const MAX_WORKBOOK_CELLS = 2_000_000;
/** In digits' widths. */
const COLUMN_WIDTH = { least: 8, number: 13, most: 70 };
const ROWS_MEASURED = 500;

const TOO_LARGE = t(
  "the table {id} is too large for a workbook, which holds {rows} rows on a sheet and {cells} cells in all; write it to a .csv file",
  "таблица {id} слишком велика для книги, которая вмещает {rows} строк на листе и {cells} ячеек всего; запишите её в файл .csv",
);

export interface SheetPlan {
  readonly name: Words;
  readonly header: readonly Words[];
  readonly rows: Table["rows"];
}

export function tableSheet({ id, columns, rows }: Table, language: Language, name = id): SheetPlan {
  const header = columns.map(
    ({ label, unit }) => say(label, language) + (unit ? ` [${unitName(unit, language)}]` : ""),
  );
  return { name, header, rows };
}

/** Excel refuses some signs, long names, and names that differ only in case. */
function sheetName(wanted: string, taken: Set<string>): string {
  const clean = wanted.replace(/[\\/?*[\]:'\p{Cc}\u{10000}-\u{10ffff}]/gu, " ").trim() || "_";
  for (let copy = 1; ; copy++) {
    const ending = copy > 1 ? ` (${copy})` : "";
    const name = clean.slice(0, MAX_NAME_LENGTH - ending.length) + ending;
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}

export async function writeSheets(plans: readonly SheetPlan[], language: Language): Promise<Uint8Array> {
  const { default: writeXlsxFile } = await import("write-excel-file/universal");
  // A string is always stored as text, whatever it starts with.
  const write = (cell: Cell): WrittenCell => {
    if (typeof cell === "number") return Number.isFinite(cell) ? cell : null;
    const value = cell === undefined ? "" : say(cell, language).slice(0, MAX_TEXT_LENGTH);
    return value.length > COLUMN_WIDTH.most ? { value, wrap: true } : value || null;
  };
  const widthOf = (cell: WrittenCell) => {
    if (typeof cell === "number") return COLUMN_WIDTH.number;
    return typeof cell === "string" ? cell.length + 2 : cell ? COLUMN_WIDTH.most : 0;
  };

  // Excel keeps the name History for itself.
  const taken = new Set(["history"]);
  const sheets = [];
  let cells = 0;
  for (const { name, header, rows } of plans) {
    const data: WrittenCell[][] = [];
    for await (const row of rows()) {
      cells += row.length;
      if (data.push(row.map(write)) > MAX_ROWS || cells > MAX_WORKBOOK_CELLS) {
        refuse("", fill(TOO_LARGE, { id: name, rows: MAX_ROWS, cells: MAX_WORKBOOK_CELLS }));
      }
    }
    const titles = header.map((words) => say(words, language));
    const columns = titles.map((title, at) => ({
      width: Math.max(
        COLUMN_WIDTH.least,
        Math.min(title.length + 3, 26),
        ...data.slice(0, ROWS_MEASURED).map((row) => widthOf(row[at])),
      ),
    }));
    data.unshift(titles.map((value) => ({ value, fontWeight: "bold", backgroundColor: "#EFEFEF", wrap: true })));
    sheets.push({
      sheet: sheetName(say(name, language), taken),
      data,
      columns,
      stickyRowsCount: 1,
      orientation: "landscape" as const,
    });
  }
  const blob = await writeXlsxFile(sheets, { fontFamily: "Calibri", fontSize: 11 }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

/** A sheet for each table, named by its id. */
export function writeTablesWorkbook(tables: readonly Table[], language: Language): Promise<Uint8Array> {
  const plans = tables.map((table) => tableSheet(table, language));
  return writeSheets(plans, language);
}
