import { refuse } from "../../sheet/refusal.ts";
import { fill, t } from "../../sheet/text.ts";
import { unitOf } from "../../sheet/units.ts";
import { decodeStream, detectEncoding, joinBytes, lineDecoder } from "../encoding.ts";
import { quote } from "../letters.ts";
import { findColumns, findUnit, titleOf } from "./binding.ts";
import { isMissing, placed, type Row, refuseLine } from "./cells.ts";
import type { TableSource } from "./columns.ts";
import { type Column, checked } from "./columns.ts";
import type { Mark, NumberReader } from "./decimals.ts";
import { isWorkbook, MAX_FILE_BYTES, openGrid, TOO_LARGE } from "./file.ts";
import type { Layout, Wanted } from "./layout.ts";
import { LONG_LINE, linesOf, MAX_LINE_LENGTH, RowSplitter } from "./lines.ts";
import { PlainRows } from "./plain-rows.ts";
import {
  checkLastRow,
  checkWidth,
  EMPTY_CELL,
  type Grid,
  isData,
  numberReader,
  refuseCell,
  requireData,
  textGrid,
} from "./rows.ts";

/** One column of samples in a file of any length. */
export interface ColumnRequest {
  /** The field and the file, for refusals. */
  readonly field: string;
  readonly file: string;
  /** The unit of the result. It must have no offset, as °C has. */
  readonly unit: string;
  /** A header, or a position from 1. The last column without it. */
  readonly column?: string | undefined;
  readonly sheet?: string | undefined;
  readonly decimal?: "point" | "comma" | undefined;
  /** The unit in the file, where the header does not say. */
  readonly fileUnit?: string | undefined;
  /** An empty cell, `NaN` or `null` comes as NaN, in place of a refusal. */
  readonly keepMissing?: boolean | undefined;
  /** Of bare numbers whose file has no ending to tell it. */
  readonly format?: "f32" | "f64" | undefined;
  /** Told which column is read, if the file has several. */
  readonly onColumn?: (column: TableSource["column"]) => void;
  /** Told of empty rows between the samples of a file's only column: a spreadsheet saves an empty cell so. */
  readonly onGap?: (line: number) => void;
}

/** The layout is found from this much of a file's start. */
export const HEAD_BYTES = 262_144;
const PIECE_LENGTH = 65_536;
const [LF, CR] = [10, 13];
const TIME = /^(?:t|time|время)$/i;

const NO_SAMPLE = t(
  "{text} marks a lost sample; fill it in or remove the row",
  "{text} — пропущенный отсчёт; заполните или удалите строку",
);

function wantedFor({ unit, column, sheet, decimal, fileUnit }: ColumnRequest): Wanted {
  const names = [
    "load",
    "stress",
    "force",
    "moment",
    "strain",
    "нагрузка",
    "напряжение",
    "сила",
    "момент",
    "деформация",
  ];
  const columns: Column[] = [
    {
      key: "sample",
      kind: "quantity",
      symbol: "",
      unit,
      limits: { min: -1e300, max: 1e300 },
      whole: false,
      names,
      required: true,
      fallback: undefined,
    },
  ];
  return { columns, chosen: { sample: column }, units: { sample: fileUnit }, sheet, decimal, takesLast: true };
}

/**
 * The rules for one column, applied a line at a time. A faster reader may take the plain rows from
 * `layout.firstLine` on by itself, as `number * scale`, and hand every other line to `readLine`.
 * Its refusals have a line only: `placed` gives them their field and file.
 */
export class ColumnReader {
  readonly layout: Layout;
  /** The column's position, from 0. */
  readonly index: number;
  /** From the file's unit to the one asked for. */
  readonly scale: number;
  private readonly column: Column;
  private readonly numbers: NumberReader;
  private readonly splitter: RowSplitter;
  private readonly keepMissing: boolean;
  private readonly onGap: ColumnRequest["onGap"];
  private last: Row | undefined;
  private emptyLine: number | undefined;

  /** `head` is the text of the first `HEAD_BYTES`, or all of a shorter file; or a sheet. */
  constructor(head: string | Grid, request: ColumnRequest, isWhole = false) {
    const wanted = wantedFor(request);
    const lines = (text: string) => (isWhole ? text : text.slice(0, lastLineEnd(text)) || text);
    const grid = typeof head === "string" ? textGrid(lines(head), wanted, isWhole) : head;
    requireData(grid);
    const { layout } = grid;
    const column = wanted.columns[0] as Column;
    const index = findColumns(layout, wanted).indices[0] ?? 0;
    const scale = Number((findUnit(column, index, layout, wanted).factor / unitOf(column.unit).factor).toPrecision(15));
    // After one column of times there is no doubt which holds the load.
    const isTime = TIME.test(layout.header?.headings[index]?.name ?? "");
    const isAssumed = request.column === undefined && (layout.width > 2 || isTime);
    if (layout.width > 1) request.onColumn?.({ title: titleOf(layout, index), isAssumed });
    this.layout = layout;
    this.index = index;
    this.scale = scale;
    this.column = column;
    this.numbers = numberReader(grid, wanted, index, column.unit, (value) => value * scale);
    this.splitter = new RowSplitter(layout.separator ?? "", layout.width);
    this.keepMissing = request.keepMissing ?? false;
    this.onGap = layout.width - layout.margin === 1 ? request.onGap : undefined;
  }

  /** `undefined` until a line with a fraction has gone through `readLine`. */
  get mark(): Mark | undefined {
    return this.numbers.mark;
  }

  /** While so, the next line must go to `readLine`. */
  get isInsideQuotes(): boolean {
    return this.splitter.isInsideQuotes;
  }

  /** The sample on line `number`, counted from 1; `undefined` for a title, a header, a comment or an empty line. */
  readLine(line: string, number: number): number | undefined {
    const row = this.splitter.split(line, number);
    if (line.trim() === "") this.passEmpty(number);
    return row && this.readRow(row);
  }

  passEmpty(line: number): void {
    if (this.last) this.emptyLine ??= line;
  }

  readRow(row: Row): number | undefined {
    if (!isData(row, this.layout)) return undefined;
    if (this.emptyLine) this.onGap?.(this.emptyLine);
    this.last = row;
    checkWidth(row, this.layout);
    const cell = row.cells[this.index] ?? "";
    const value = checked(this.numbers.read(cell), this.column);
    if (typeof value === "number") return value;
    if (!isMissing(cell)) return refuseCell(row, this.layout, this.index, value);
    if (this.keepMissing) return Number.NaN;
    return refuseCell(row, this.layout, this.index, cell === "" ? EMPTY_CELL : fill(NO_SAMPLE, { text: quote(cell) }));
  }

  finish(): void {
    this.splitter.finish();
    checkLastRow(this.last);
  }
}

/** Just after the last line end. A CR at the very end does not count: its LF may be in the next piece. */
function lastLineEnd(text: string): number {
  return Math.max(text.lastIndexOf("\n"), text.slice(0, -1).lastIndexOf("\r")) + 1;
}

function samplesOf(lines: Iterable<string>, reader: ColumnReader, counter: { line: number }): Float64Array {
  const samples: number[] = [];
  for (const line of lines) {
    const sample = reader.readLine(line, ++counter.line);
    if (sample !== undefined) samples.push(sample);
  }
  return new Float64Array(samples);
}

/** A short file, or one in UTF-16. */
async function* readText(pieces: AsyncIterable<Uint8Array>, request: ColumnRequest): AsyncGenerator<Float64Array> {
  let reader: ColumnReader | undefined;
  let rest = "";
  const counter = { line: 0 };
  for await (const text of decodeStream(pieces)) {
    rest += text;
    if (!reader && rest.length < HEAD_BYTES) continue;
    reader ??= new ColumnReader(rest.slice(0, HEAD_BYTES), request);
    const end = lastLineEnd(rest);
    yield samplesOf(linesOf(rest.slice(0, end)), reader, counter);
    rest = rest.slice(end);
    if (rest.length > MAX_LINE_LENGTH + 1) refuseLine(counter.line + 1, LONG_LINE);
  }
  reader ??= new ColumnReader(rest, request, true);
  yield samplesOf(linesOf(rest), reader, counter);
  reader.finish();
}

/** As `lastLineEnd`. */
function endOfLines(bytes: Uint8Array): number {
  return bytes.findLastIndex((byte, at) => byte === LF || (byte === CR && at < bytes.length - 1)) + 1;
}

/** A long file whose encoding keeps ASCII as it is. Its head is read as text, and the rest as bytes. */
async function* readBytes(head: Uint8Array, pieces: AsyncIterable<Uint8Array>, request: ColumnRequest) {
  const decode = lineDecoder();
  const start = endOfLines(head);
  const text = decode(head, 0, start);
  const reader = new ColumnReader(text, request);
  const rows = new PlainRows(reader, 0, decode);
  yield samplesOf(linesOf(text), reader, rows);
  // A letter takes up to four bytes.
  const longest = 4 * (MAX_LINE_LENGTH + 1);
  const buffer = new Uint8Array(head.length + longest + PIECE_LENGTH);
  buffer.set(head.subarray(start));
  let held = head.length - start;
  for await (const piece of pieces) {
    buffer.set(piece, held);
    held += piece.length;
    const end = endOfLines(buffer.subarray(0, held));
    yield rows.read(buffer.subarray(0, end));
    buffer.copyWithin(0, end, held);
    held -= end;
    if (held > longest) refuseLine(rows.line + 1, LONG_LINE);
  }
  yield samplesOf(linesOf(decode(buffer, 0, held)), reader, rows);
  reader.finish();
}

/** A workbook is a ZIP archive, which is read from its end: so it is held whole. */
async function* readWhole(pieces: AsyncIterable<Uint8Array>, request: ColumnRequest): AsyncGenerator<Float64Array> {
  const held: Uint8Array[] = [];
  let size = 0;
  for await (const piece of pieces) {
    size += piece.length;
    if (size > MAX_FILE_BYTES) refuse("", TOO_LARGE);
    held.push(new Uint8Array(piece));
  }
  const grid = await openGrid(joinBytes(held), wantedFor(request));
  const reader = new ColumnReader(grid, request);
  const samples: number[] = [];
  let line = 0;
  for (const row of grid.rows()) {
    if (row.line > line + 1) reader.passEmpty(line + 1);
    line = row.line;
    const sample = reader.readRow(row);
    if (sample !== undefined && samples.push(sample) === PIECE_LENGTH) yield new Float64Array(samples.splice(0));
  }
  reader.finish();
  yield new Float64Array(samples);
}

/** Takes `HEAD_BYTES` or a little more from the start of a file, or all of a shorter one. */
export async function headOf(source: AsyncIterator<Uint8Array>): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for (let size = 0; size < HEAD_BYTES; ) {
    const { done, value } = await source.next();
    if (done) break;
    pieces.push(new Uint8Array(value));
    size += value.length;
  }
  return joinBytes(pieces);
}

/**
 * The samples of one column of a text file or a workbook, in pieces. Memory does not grow with a text file.
 * A piece's array may be used again for the next.
 */
export async function* streamColumn(
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  request: ColumnRequest,
): AsyncGenerator<Float64Array> {
  const source = (async function* () {
    for await (const piece of pieces) {
      for (let at = 0; at < piece.length; at += PIECE_LENGTH) yield piece.subarray(at, at + PIECE_LENGTH);
    }
  })();
  try {
    const start = await headOf(source);
    const all = (async function* () {
      yield start;
      yield* source;
    })();
    if (isWorkbook(start) || request.sheet !== undefined) yield* readWhole(all, request);
    else if (
      start.length < HEAD_BYTES ||
      endOfLines(start) === 0 ||
      detectEncoding(start, false).startsWith("utf-16")
    ) {
      yield* readText(all, request);
    } else yield* readBytes(start, source, request);
  } catch (error) {
    throw placed(error, request.field, request.file);
  } finally {
    await source.return();
  }
}
