import { PassThrough } from "node:stream";
import { csvHeader, csvRow } from "../../note/spreadsheet/csv.ts";
import { MAX_WORKBOOK_CELLS, writeTablesWorkbook } from "../../note/spreadsheet/sheets.ts";
import { refuse } from "../../sheet/refusal.ts";
import { fill, type Language, t } from "../../sheet/text.ts";
import type { Batch, Sweep } from "../../studies/sweep.ts";
import type { Content } from "../output-file.ts";
import type { Format, Report, ReportOptions } from "../report.ts";
import { noteOptions } from "./reports.ts";

/** A sweep's rows go to their outputs as they come, and are not kept. Its notes are made afterwards, from its counts. */

const TOO_LARGE = t(
  "a workbook holds {limit} cells, and this sweep has {cells}; write it to a .csv file",
  "книга вмещает {limit} ячеек, а в этом переборе их {cells}; запишите его в файл .csv",
);

/** Rows are written this often: soon enough to watch, and not a system call for each batch. */
const FLUSH_MS = 50;

type Batches = AsyncIterable<Batch>;

async function* csvOf(sweep: Sweep, batches: Batches, language: Language): AsyncIterable<Uint8Array> {
  const held = [Buffer.from(csvHeader(sweep.columns))];
  let flushed = Number.NEGATIVE_INFINITY;
  for await (const { from, trials } of batches) {
    held.push(Buffer.from(trials.map((trial, at) => csvRow(sweep.cellsOf(trial, from + at), language)).join("")));
    if (performance.now() - flushed < FLUSH_MS) continue;
    yield Buffer.concat(held.splice(0));
    flushed = performance.now();
  }
  yield Buffer.concat(held);
}

async function* jsonOf(sweep: Sweep, batches: Batches): AsyncIterable<string> {
  const units = Object.fromEntries(sweep.columns.flatMap(({ id, unit }) => (unit ? [[id, unit]] : [])));
  const head = { format: 1, study: "sweep", calc: sweep.sample.calc, combinations: sweep.count, units };
  yield `${JSON.stringify(head, null, 2).slice(0, -2)},\n  "rows": [`;
  for await (const { from, trials } of batches) {
    const lines = trials.map((trial, at) => `\n    ${JSON.stringify(sweep.rowOf(trial, from + at))}`);
    yield (from > 0 ? "," : "") + lines.join(",");
  }
  yield `\n  ],\n  "complete": ${sweep.tally.done === sweep.count}\n}\n`;
}

async function* workbookOf(sweep: Sweep, batches: Batches, language: Language): AsyncIterable<Uint8Array> {
  async function* rows() {
    for await (const { from, trials } of batches) yield* trials.map((trial, at) => sweep.cellsOf(trial, from + at));
  }
  const table = { kind: "table", id: "sweep", caption: "", columns: sweep.columns, rows, place: "export" } as const;
  yield await writeTablesWorkbook([table], language);
}

const ROW_WRITERS = { csv: csvOf, json: jsonOf, xlsx: workbookOf };

export const takesRows = (format: Format | "text"): format is keyof typeof ROW_WRITERS => format in ROW_WRITERS;

export interface RowOutput {
  readonly format: keyof typeof ROW_WRITERS;
  readonly write: (content: Content) => Promise<void>;
}

function drained(stream: PassThrough): Promise<void> {
  return new Promise((resolve) => {
    const done = () => resolve(void stream.off("drain", done).off("close", done));
    stream.on("drain", done).on("close", done);
  });
}

/**
 * Runs the sweep at the pace of its slowest output, and resolves to the errors of those that failed. If all of them
 * fail it stops, unless `isWanted`: a note is still to be made.
 */
export async function streamSweep(sweep: Sweep, outputs: readonly RowOutput[], language: Language, isWanted: boolean) {
  const cells = sweep.count * sweep.columns.length;
  if (cells > MAX_WORKBOOK_CELLS && outputs.some(({ format }) => format === "xlsx")) {
    refuse("", fill(TOO_LARGE, { cells, limit: MAX_WORKBOOK_CELLS }));
  }
  const errors: unknown[] = [];
  const branches = outputs.map(({ format, write }) => {
    // Its error reaches the output through the iteration.
    const stream = new PassThrough({ objectMode: true, highWaterMark: 2 }).on("error", () => {});
    const written = write(ROW_WRITERS[format](sweep, stream, language)).catch((error) => {
      errors.push(error);
      stream.destroy();
    });
    return { stream, written };
  });
  try {
    for await (const batch of sweep.batches()) {
      for (const { stream } of branches) if (!stream.destroyed && !stream.write(batch)) await drained(stream);
      if (!isWanted && errors.length > 0 && errors.length === outputs.length) break;
    }
  } finally {
    // Whatever stops the sweep, its finished rows are kept.
    for (const { stream } of branches) stream.end();
    await Promise.all(branches.map(({ written }) => written));
  }
  return errors;
}

/** For the formats that do not take rows, once the sweep has run. */
export function reportOnSweep(sweep: Sweep, options: ReportOptions, rows?: number): Report {
  return {
    calculations: [],
    note: async () => (await import("../../studies/notes/sweep.ts")).composeSweep(sweep, noteOptions(options), rows),
    json: () => undefined,
  };
}
