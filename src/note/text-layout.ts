/** Laying out plain text for a terminal or a .txt file. */

export type Style = "pass" | "fail" | "warning" | "strong" | "muted";
export type Paint = (style: Style, text: string) => string;

export interface TextOptions {
  /** In characters. */
  readonly width?: number | undefined;
  /** Adds the terminal's colours. */
  readonly paint?: Paint | undefined;
}

export interface TextCell {
  readonly text: string;
  readonly style?: Style | undefined;
}

/** A lone cell is a heading across the table. */
export type TextRow = readonly TextCell[] | TextCell;

const DEFAULT_WIDTH = 100;
const MIN_WIDTH = 40;
const BAR_CELLS = 10;
const GAP = 2;
/** A column is not narrowed below this to make a table fit. */
const MIN_COLUMN = 14;

/** Users' text cannot move the cursor, recolour the screen or turn a line around. */
export function printable(text: string): string {
  return text.replace(/[\t\n\r\p{Zl}\p{Zp}]+/gu, " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "");
}

export function textBar(value: number): string {
  const filled = value >= 1 ? BAR_CELLS : Math.min(BAR_CELLS - 1, Math.round(Math.max(0, value) * BAR_CELLS));
  return "█".repeat(filled) + "░".repeat(BAR_CELLS - filled);
}

const lengthOf = (text: string) => [...text.replace(/\p{M}/gu, "")].length;

export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of printable(text).split(" ").filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && lengthOf(last) + 1 + lengthOf(word) <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

export class TextPage {
  readonly width: number;
  private readonly paint: Paint | undefined;
  private readonly lines: string[] = [];

  constructor({ width, paint }: TextOptions) {
    this.width = Math.max(MIN_WIDTH, width || DEFAULT_WIDTH);
    this.paint = paint;
  }

  /** One empty line, however often it is asked for. */
  gap(): void {
    if (this.lines.at(-1)) this.lines.push("");
  }

  /** A line that is already laid out. */
  line(text: string, style?: Style): void {
    this.lines.push(this.painted(printable(text), style));
  }

  /** Wrapped, with the lines after the first indented as far as `lead` is long. */
  text(text: string, style?: Style, lead = ""): void {
    wrap(text, this.width - lead.length).forEach((line, index) => {
      this.line((index === 0 ? lead : " ".repeat(lead.length)) + line, style);
    });
  }

  table(rows: readonly TextRow[], alignRight: readonly boolean[]): void {
    const body = rows.flatMap((row) => ("text" in row ? [] : [row]));
    const widest = (measure: (text: string) => number) =>
      alignRight.map((_, at) => body.reduce((top, row) => Math.max(top, measure(printable(row[at]?.text ?? ""))), 0));
    const widths = widest(lengthOf);
    const least = widest((text) => Math.max(MIN_COLUMN, ...text.split(" ").map(lengthOf)));
    let excess = widths.reduce((sum, width) => sum + (width && width + GAP), 0) - this.width;
    for (; excess > 0; excess--) {
      const slack = widths.map((width, at) => width - (least[at] ?? 0));
      const at = slack.indexOf(Math.max(...slack));
      if ((slack[at] ?? 0) <= 0) break;
      widths[at] = (widths[at] ?? 0) - 1;
    }

    for (const row of rows) {
      if ("text" in row) {
        this.text(row.text, row.style, " ");
        continue;
      }
      const cells = widths.map((width, at) => wrap(row[at]?.text ?? "", width));
      const height = Math.max(...cells.map((lines) => lines.length));
      for (let line = 0; line < height; line++) {
        const parts = widths.map((width, at) => {
          if (width === 0) return "";
          const text = cells[at]?.[line] ?? "";
          const padding = " ".repeat(Math.max(0, width - lengthOf(text)));
          const shown = this.painted(text, row[at]?.style);
          return " ".repeat(GAP) + (alignRight[at] ? padding + shown : shown + padding);
        });
        this.lines.push(parts.join("").trimEnd());
      }
    }
  }

  /** No-break spaces have done their work, and would only defeat a search. */
  toString(): string {
    return `${this.lines.join("\n").replaceAll("\u00a0", " ").trimEnd()}\n`;
  }

  private painted(text: string, style: Style | undefined): string {
    return style && text && this.paint ? this.paint(style, text) : text;
  }
}
