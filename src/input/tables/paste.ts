import { refuse } from "../../sheet/refusal.ts";
import { columnsOf, type Entry, type TableShape } from "./columns.ts";
import { MAX_FILE_BYTES, TOO_LARGE } from "./file.ts";
import { readGrid, textGrid } from "./rows.ts";

export interface Pasted {
  /** For the case: bare values for a table of one column, else objects. Numbers are in their column's unit. */
  readonly rows: (Entry | Record<string, Entry>)[];
  /** Pasted columns that were left out while an optional column was not found: show them to the user. */
  readonly unread: readonly string[];
}

/** Cells copied from a spreadsheet, by the rules for a file. Throws a `Refusal` with the line and no field. */
export function readPasted(text: string, shape: TableShape, decimal?: "point" | "comma"): Pasted {
  if (text.length > MAX_FILE_BYTES) refuse("", TOO_LARGE);
  const wanted = { columns: columnsOf(shape), decimal };
  const { entries, lines, indices, unread } = readGrid(textGrid(text, wanted), wanted, { ...shape, minRows: 1 });
  const rows = lines.map((_, row) => {
    if (wanted.columns.length === 1) return entries[0]?.[row];
    const cells = wanted.columns.map(({ key }, position) => [key, entries[position]?.[row]] as const);
    return Object.fromEntries(
      cells.filter(([, entry], position) => entry !== undefined && indices[position] !== undefined),
    );
  });
  return { rows, unread };
}
