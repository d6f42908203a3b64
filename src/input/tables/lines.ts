import { fill, t } from "../../sheet/text.ts";
import { MAX_COLUMNS, type Row, refuseLine, TOO_WIDE } from "./cells.ts";

/** A space stands for any run of blanks; the empty string, for a file of one column. */
export type Separator = "\t" | ";" | "," | "|" | " " | "";

export const MAX_LINE_LENGTH = 50_000;
const MAX_LINES_IN_CELL = 20;

export const LONG_LINE = fill(
  t(
    "the line is longer than {limit} characters; put one row on each line",
    "строка длиннее {limit} знаков; разбейте её",
  ),
  { limit: String(MAX_LINE_LENGTH) },
);
const OPEN_QUOTE = t('a quotation mark (") is never closed', 'не закрыта кавычка (")');

const RULE = /^\s*[-=]{3}[-=+\s]*$/;
const COMMENT = /^\s*(?:#(?: |$)|\/\/)/;

/** Lines end in LF, CR or both. */
export function* linesOf(text: string): Generator<string> {
  const plain = /[^\r\n]*/y;
  for (let start = 0; start < text.length; ) {
    plain.lastIndex = start;
    plain.test(text);
    const stop = plain.lastIndex;
    yield text.slice(start, stop);
    start = stop + (text[stop] === "\r" && text[stop + 1] === "\n" ? 2 : 1);
  }
}

/** `undefined` if the line ends inside quotes. */
function splitQuoted(line: string, separator: string): string[] | undefined {
  const cells: string[] = [];
  for (let start = 0; start <= line.length; ) {
    let [quoted, rest] = ["", start];
    while (line[rest] === " ") rest++;
    if (line[rest] === '"') {
      let close = line.indexOf('"', rest + 1);
      while (close >= 0 && line[close + 1] === '"') close = line.indexOf('"', close + 2);
      if (close < 0) return undefined;
      quoted = line.slice(rest + 1, close).replaceAll('""', '"');
      rest = close + 1;
    }
    const next = separator === "" ? -1 : line.indexOf(separator, rest);
    const end = next < 0 ? line.length : next;
    const tail = line.slice(rest, end).trim();
    // The space keeps `"1"2` from reading as 12.
    cells.push(`${quoted} ${tail}`.trim());
    start = end + 1;
  }
  return cells;
}

function splitPlain(line: string, separator: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (let end = separator ? line.indexOf(separator) : -1; end >= 0; end = line.indexOf(separator, start)) {
    cells.push(line.slice(start, end).trim());
    start = end + 1;
  }
  cells.push(line.slice(start).trim());
  return cells;
}

/** Cells set apart by two blanks or more, so that they may hold single spaces. */
export function splitAtGaps(line: string): string[] {
  return line.trim().split(/[ \t]{2,}|\t/);
}

/** Words, with a unit kept beside its name: `pressure [bar]`, `Угол, град`. */
export function splitAtBlanks(line: string): string[] {
  const cells: string[] = [];
  for (const word of line.match(/"[^"]*"|[^ \t]+/g) ?? []) {
    const last = cells.at(-1);
    if (last !== undefined && (/^[[(]/.test(word) || /\p{L},$/u.test(last.slice(-2))))
      cells[cells.length - 1] += ` ${word}`;
    else cells.push(word.replace(/^"(.*)"$/, "$1").trim());
  }
  return cells;
}

function splitAligned(line: string, width: number): string[] {
  const words = splitAtBlanks(line);
  const phrases = words.length === width ? words : splitAtGaps(line);
  return phrases.length === width ? phrases : words;
}

/** Turns lines into rows, one at a time. A quoted cell may span lines. */
export class RowSplitter {
  private readonly separator: Separator;
  private readonly width: number;
  private open: { readonly text: string; readonly line: number } | undefined;

  /** `width` tells whether a single space parts the cells of aligned text. */
  constructor(separator: Separator, width: number) {
    this.separator = separator;
    this.width = width;
  }

  get isInsideQuotes(): boolean {
    return this.open !== undefined;
  }

  /** `undefined` for an empty row, and for one that goes on in the next line. */
  split(typed: string, number: number): Row | undefined {
    const { separator, open } = this;
    const line = open?.line ?? number;
    if (typed.length > MAX_LINE_LENGTH) refuseLine(number, LONG_LINE);
    if (number - line > MAX_LINES_IN_CELL) refuseLine(line, OPEN_QUOTE);
    const isComment = !open && COMMENT.test(typed);
    const text = open ? `${open.text}\n${typed}` : isComment ? typed.replace(COMMENT, "") : typed;
    let cells: string[] | undefined;
    if (separator === " ") cells = splitAligned(text, this.width);
    else cells = text.includes('"') ? splitQuoted(text, separator) : splitPlain(text, separator);
    this.open = cells || isComment ? undefined : { text, line };
    // A lone `""` is how programs write an empty cell in a file of one column.
    if (!cells || (cells.every(isBlank) && text !== '""') || RULE.test(text)) return undefined;
    if (cells.length > MAX_COLUMNS && !cells.slice(MAX_COLUMNS).every(isBlank)) refuseLine(line, TOO_WIDE);
    return { line, cells, isComment };
  }

  finish(): void {
    if (this.open) refuseLine(this.open.line, OPEN_QUOTE);
  }
}

/** Ctrl-Z ends a file from a DOS program. */
const isBlank = (cell: string) => cell === "" || cell === "\x1a";

export function* rowsOf(text: string, separator: Separator, width: number, isWhole = true): Generator<Row> {
  const splitter = new RowSplitter(separator, width);
  let number = 0;
  for (const line of linesOf(text)) {
    const row = splitter.split(line, ++number);
    if (row) yield row;
  }
  if (isWhole) splitter.finish();
}
