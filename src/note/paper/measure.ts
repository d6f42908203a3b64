import type { Inline, MathNode, StepBlock, TableBlock } from "../document.ts";
import { widthOf } from "../math/lines.ts";

/** Word and PDF pages are laid out from the same estimates of width, which err on the wide side. */

export const POINTS_PER_MM = 72 / 25.4;
/** In points, with or without the frame. */
export const TEXT_WIDTH = 175 * POINTS_PER_MM;
export const FONT_SIZE = 11;
export const FORMULA_INDENT = 14;
export const CELL_PADDING = 3.5;
/** LibreOffice sets every equation at this size, whatever the file says. */
export const LARGEST_MATH_SIZE = 12;
/** In ems. */
export const BAR_WIDTH = 4.2;
/** A longer run of signs with no space in it may be broken anywhere. */
export const LONGEST_WORD = 32;

const TABLE_SIZES = [10, 9, 8, 7, 6, 5];

/** In ems of a Times-like face. */
export function textWidth(text: string): number {
  let width = 0;
  for (const sign of text) {
    if (" \u00a0.,:;'′()[]|/·ijlft".includes(sign)) width += 0.32;
    else if ("MWЖШЩЮФМЫ—%№@".includes(sign) || sign > "\u2e7f") width += 1;
    else if ("mwжшщюфмы".includes(sign)) width += 0.76;
    else width += sign === sign.toLowerCase() ? 0.52 : 0.72;
  }
  return width;
}

export function inlineWidth(inline: Inline, ofText = textWidth): number {
  if (typeof inline === "string") return ofText(inline);
  if (inline.kind === "text") return 1.1 * ofText(inline.text);
  return inline.kind === "math" ? widthOf(inline.math) : BAR_WIDTH;
}

/** A cell or notice this long, or a formula of more lines, may run over to the next page. Others are kept whole. */
export const isLong = (content: readonly Inline[] = []) =>
  content.reduce((width, inline) => width + inlineWidth(inline), 0) > 200;
export const MAX_LINES_KEPT = 8;

/** How many lines the text takes in a column of `width` ems. */
export function lineCount(text: string, width: number): number {
  let lines = 1;
  let used = 0;
  for (const word of text.split(" ")) {
    const size = textWidth(word);
    if (used > 0 && used + size > width) [lines, used] = [lines + 1, 0];
    const overflow = Math.max(0, Math.ceil(size / width) - 1);
    lines += overflow;
    used += size - overflow * width + 0.3;
  }
  return lines;
}

export interface FormulaLine {
  readonly math: MathNode;
  /** In points: less than the text's only where one piece is wider than the page. */
  readonly size: number;
}

/** Breaks at an `=` where that saves a break further in. The sign at a break stands on both lines (ГОСТ 2.105). */
export function formulaLines({ pieces }: StepBlock): FormulaLine[] {
  const room = (TEXT_WIDTH - FORMULA_INDENT) / LARGEST_MATH_SIZE - 1.3;
  const widths = pieces.map(({ joint, math }) => widthOf(math) + (joint ? 1.3 : 0));
  const sideFrom = (start: number) => {
    const end = pieces.findIndex(({ joint }, index) => index > start && joint === "=");
    return widths.slice(start, end < 0 ? undefined : end).reduce((sum, width) => sum + width, 0);
  };

  const lines: MathNode[][] = [];
  let used = 0;
  pieces.forEach(({ joint, math }, index) => {
    const sign: MathNode[] = joint ? [{ kind: "operator", text: joint }] : [];
    const own = widths[index] ?? 0;
    const side = joint === "=" && index > 1 ? sideFrom(index) : own;
    const line = lines.at(-1);
    if (line && used + (side <= room ? side : own) <= room) {
      line.push(...sign, math);
      used += own;
      return;
    }
    line?.push(...sign);
    lines.push(joint === "," || joint === ";" ? [math] : [...sign, math]);
    used = own;
  });
  return lines.map((items) => {
    const math: MathNode = { kind: "row", items };
    const fitting = Math.floor((TEXT_WIDTH - FORMULA_INDENT) / widthOf(math));
    return { math, size: Math.max(1, Math.min(FONT_SIZE, fitting)) };
  });
}

function longestWord(text: string): number {
  return text.split(" ").reduce((top, word) => Math.max(top, textWidth(word.slice(0, LONGEST_WORD))), 0);
}

/** The largest type at which no word or number is split, and column widths in points, as near the asked as that allows. */
export function tableLayout({ columns, rows }: TableBlock): { size: number; widths: number[] } {
  const unbroken = (cell: readonly Inline[] = []) =>
    cell.reduce((top, inline) => Math.max(top, inlineWidth(inline, longestWord)), 0);
  const least = columns.map(({ header }, index) =>
    rows.reduce(
      (top, row) => (row.style === "group" ? top : Math.max(top, (row.style ? 1.08 : 1) * unbroken(row.cells[index]))),
      1.08 * unbroken(header),
    ),
  );
  const total = (widths: number[]) => widths.reduce((sum, width) => sum + width, 0);
  const needed = (size: number) => least.map((ems) => ems * size + 2 * CELL_PADDING);
  const size = TABLE_SIZES.find((candidate) => total(needed(candidate)) <= TEXT_WIDTH) ?? Math.min(...TABLE_SIZES);

  const floors = needed(size);
  const spare = TEXT_WIDTH - total(floors);
  const wishes = columns.map(({ width }, index) => Math.max(1e-6, width * TEXT_WIDTH - (floors[index] ?? 0)));
  const shares = spare < 0 ? floors : wishes;
  return { size, widths: floors.map((floor, index) => floor + (spare * (shares[index] ?? 0)) / total(shares)) };
}

/** A figure's size in points, made smaller if it and its caption would not fit a page. */
export function figureSize({ width, height }: { width: number; height: number }): { width: number; height: number } {
  const scale = Math.min(1, TEXT_WIDTH / width, (210 * POINTS_PER_MM) / height);
  return { width: width * scale, height: height * scale };
}
