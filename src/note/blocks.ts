import type { Wording } from "../calculators/calculator.ts";
import type { Figure } from "../sheet/figure.ts";
import { formatUtilisation } from "../sheet/format.ts";
import type { Column, Table } from "../sheet/record.ts";
import { fill, type Language, say, t, type Words } from "../sheet/text.ts";
import { unitName } from "../sheet/units.ts";
import { showTable } from "./cells.ts";
import type { Block, FigureBlock, Inline, Row, TableBlock } from "./document.ts";
import { drawFigure } from "./figures/svg.ts";
import { widthOf } from "./math/lines.ts";
import { capitalised } from "./naming.ts";
import { symbolParts } from "./symbols.ts";

/** The small builders that every kind of note is composed with. */

export const MAX_TABLE_ROWS = 200;

const TABLE = t("Table {number}. {caption}", "Таблица {number} — {caption}");
const FIGURE = t("Figure {number}. {caption}", "Рисунок {number} — {caption}");

export interface Heading {
  readonly header: Words | readonly Inline[];
  readonly align?: "left" | "right" | "centre";
}

export const strong = (text: string): Inline => ({ kind: "text", text, style: "strong" });
export const muted = (text: string): Inline => ({ kind: "text", text, style: "muted" });
export const code = (text: string): Inline => ({ kind: "text", text, style: "code" });
export const paragraph = (...content: Inline[]): Block => ({ kind: "paragraph", content });
export const groupRow = (text: string): Row => ({ cells: [[text]], style: "group" });

export function utilisationCell(value: number, language: Language): Inline[] {
  return [{ kind: "bar", value }, `\u00a0${formatUtilisation(value, language)}`];
}

/** Numbers the headings, tables and figures of one note, in the order in which they are asked for. */
export class Outline {
  readonly language: Language;
  private readonly counts = [0, 0, 0];
  private readonly anchors = new Set<string>();
  private tables = 0;
  private figures = 0;

  constructor(language: Language) {
    this.language = language;
  }

  /** A name for a link's target that no other in the note has. */
  anchor(id: string): string {
    const stem = id.replace(/[^A-Za-z0-9]+/g, "-");
    let name = stem;
    for (let copy = 2; this.anchors.has(name); copy++) name = `${stem}-${copy}`;
    this.anchors.add(name);
    return name;
  }

  heading(level: 1 | 2 | 3, words: Words, chapter = false): Block {
    this.counts[level - 1] = (this.counts[level - 1] ?? 0) + 1;
    this.counts.fill(0, level);
    const number = this.counts.slice(0, level).join(".");
    const text = `${number} ${say(words, this.language)}`;
    return { kind: "heading", level, text, anchor: this.anchor(`section-${number}`), ...(chapter && { chapter }) };
  }

  /** Columns get their widths from what they hold. A table without a caption has no number. */
  table(caption: Words | undefined, headings: readonly Heading[], rows: readonly Row[], shares?: readonly number[]) {
    const headers = headings.map(({ header }) => (isInlines(header) ? header : [say(header, this.language)]));
    const widths = shares ?? fitColumns(headers, rows);
    const total = widths.reduce((sum, width) => sum + width, 0);
    const block: TableBlock = {
      kind: "table",
      ...(caption && { caption: this.caption(TABLE, ++this.tables, caption) }),
      columns: headers.map((header, at) => ({
        header,
        align: headings[at]?.align ?? "left",
        width: (widths[at] ?? 0) / total,
      })),
      rows,
    };
    return block;
  }

  /** A sheet's table, and a sentence on the rows that it leaves out. */
  resultTable(table: Table, symbols?: Wording["symbols"], limit = MAX_TABLE_ROWS): Block[] {
    const { rows, numeric, remainder } = showTable(table, this.language, limit);
    const headings = table.columns.map(
      (column, at): Heading => ({ header: this.header(column, symbols), align: numeric[at] ? "right" : "left" }),
    );
    const body = rows.map((cells): Row => ({ cells: cells.map((cell) => [cell]) }));
    return [
      ...(rows.length > 0 ? [this.table(table.caption, headings, body)] : []),
      ...(remainder ? [paragraph(muted(remainder))] : []),
    ];
  }

  /** name symbol, unit */
  header({ label, symbol, unit }: Omit<Column, "id">, symbols?: Wording["symbols"]): Inline[] {
    const name = capitalised(say(label, this.language));
    const ending = unit ? [`, ${unitName(unit, this.language)}`] : [];
    if (!symbol) return [name, ...ending];
    const math = { kind: "symbol", ...symbolParts({ symbol }, this.language, symbols) } as const;
    return [...(name && name !== symbol ? [`${name} `] : []), { kind: "math", math }, ...ending];
  }

  figure(caption: Words, figure: Figure, symbols: Wording["symbols"] = {}): FigureBlock {
    const { svg, width, height } = drawFigure(figure, { language: this.language, symbols });
    return { kind: "figure", caption: this.caption(FIGURE, ++this.figures, caption), svg, width, height };
  }

  private caption(pattern: typeof TABLE, number: number, words: Words): string {
    return say(fill(pattern, { number, caption: words }), this.language);
  }
}

function isInlines(header: Heading["header"]): header is readonly Inline[] {
  return Array.isArray(header);
}

/** In letters of a table's type. */
const TABLE_WIDTH = 100;
const CELL_PADDING = 2.5;
const BAR_WIDTH = 11;

/** The widths of a cell's parts that no line break divides. */
function wordsOf(cell: readonly Inline[]): number[] {
  const letters = cell.map((inline) => {
    if (typeof inline === "string") return inline;
    if (inline.kind === "text") return inline.text;
    return "x".repeat(inline.kind === "bar" ? BAR_WIDTH : Math.ceil(widthOf(inline.math) * 2.1));
  });
  return letters
    .join("")
    .split(" ")
    .map((word) => word.length);
}

/** Each column gets room for its longest word, and the rest goes to those whose text would wrap. */
function fitColumns(headers: readonly (readonly Inline[])[], rows: readonly Row[]): number[] {
  const columns = headers.map((header, at) => {
    const title = wordsOf(header);
    let least = Math.max(...title) * 1.1;
    let most = Math.min(
      title.reduce((sum, word) => sum + word + 1, 0),
      18,
    );
    for (const { cells, style } of rows) {
      const words = style === "group" ? [] : wordsOf(cells[at] ?? []);
      least = Math.max(least, Math.min(30, Math.max(0, ...words) * 1.1));
      most = Math.max(
        most,
        Math.min(
          70,
          words.reduce((sum, word) => sum + word + 1, 0),
        ),
      );
    }
    return { least: least + CELL_PADDING, wish: Math.max(0, most - least) };
  });
  const spare = TABLE_WIDTH - columns.reduce((sum, { least }) => sum + least, 0);
  const wished = columns.reduce((sum, { wish }) => sum + wish, 0);
  const granted = Math.max(0, Math.min(1, spare / (wished || 1)));
  return columns.map(({ least, wish }) => least + wish * granted);
}
