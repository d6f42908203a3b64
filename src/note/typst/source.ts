import type { Block, Inline, Note, StepBlock, TableBlock } from "../document.ts";
import { COLOURS, TITLE_COLUMNS, TONES, titleRows } from "../paper/front.ts";
import * as measure from "../paper/measure.ts";
import { literal, points, rgb, words } from "./literal.ts";
import { type Labels, typstMath } from "./math.ts";
import { pageSetup } from "./page.ts";

const ALIGNMENTS = { left: "left", right: "right", centre: "center" };

const STYLES = `
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans"), size: ${measure.FONT_SIZE}pt, hyphenate: false)
#set par(leading: 0.55em, spacing: 0.9em)
#set list(marker: "–", spacing: 0.75em)
#set table(stroke: 0.5pt + ${rgb(COLOURS.rule)}, inset: (x: ${measure.CELL_PADDING}pt, y: 4pt))
#set table.cell(breakable: false)
#let flowing = table.cell.with(breakable: true)
#show math.equation: set text(font: ("New Computer Modern Math", "New Computer Modern", "DejaVu Sans"))
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set block(above: 6pt, below: 0pt, inset: (left: ${measure.FORMULA_INDENT}pt))
#show heading: set block(above: 16pt, below: 9pt)
#show heading.where(level: 1): set text(14pt)
#show heading.where(level: 2): set text(12pt)
#show heading.where(level: 3): set text(11pt, style: "italic")
#let muted = text.with(fill: ${rgb(COLOURS.muted)})
#let code(body) = box(text(font: "DejaVu Sans Mono", size: 0.8em, body))
#let pass = text.with(fill: ${rgb(COLOURS.pass)}, weight: "bold")
#let fail = text.with(fill: ${rgb(COLOURS.fail)}, weight: "bold")
#let meter(share, fill) = box(width: ${measure.BAR_WIDTH}em, height: 0.6em, fill: luma(221), align(left, rect(width: share, height: 100%, fill: fill)))
#let notice(line, fill, long, body) = block(width: 100%, breakable: long, inset: (x: 7pt, y: 6pt), stroke: (left: 2.25pt + line), fill: fill, body)
#let step(name, clause, long, lines) = block(width: 100%, breakable: long, above: 11pt, below: 11pt, { name; " "; h(1fr); muted(size: 9pt, clause); lines })
`;

function titleBlock(note: Note): string {
  const cells = titleRows(note).map(({ label, value, signature }) =>
    signature
      ? `muted(${literal(label)}), ${words(value)}, table.cell(align: right, inset: (y: 8.5pt), muted(size: 7pt, ${literal(signature)}))`
      : `muted(${literal(label)}), table.cell(colspan: 2, ${words(value)})`,
  );
  const columns = TITLE_COLUMNS.map((share) => `${share}fr`).join(", ");
  return `#align(center, { block(text(18pt, weight: "bold", ${words(note.title)})); block(below: 14pt, text(12pt, ${words(note.subtitle)})) })
#text(10pt, table(columns: (${columns}), align: horizon, ${cells.join(", ")}))`;
}

function labelsOf(blocks: readonly Block[]): Map<string, string> {
  const anchors = blocks.flatMap((block) => {
    if (block.kind === "table") return block.rows.flatMap(({ anchor }) => anchor ?? []);
    return block.kind === "step" || block.kind === "heading" ? [block.anchor] : [];
  });
  return new Map(anchors.map((anchor, index) => [anchor, `a${index}`]));
}

function blockPrinter(labels: Labels): (block: Block) => string {
  const unplaced = new Map(labels);
  /** Typst refuses a link to a label that stands twice. */
  function label(anchor = ""): string {
    const name = unplaced.get(anchor);
    unplaced.delete(anchor);
    return name ? `<${name}>` : "";
  }

  function inline(item: Inline): string {
    if (typeof item === "string") return words(item);
    if (item.kind === "text") return `${item.style}(${words(item.text)})`;
    if (item.kind === "math") return `$${typstMath(item.math, labels)}$`;
    const percent = (100 * Math.min(1, Math.max(0, item.value || 0))).toFixed(1);
    return `meter(${percent}%, ${rgb(item.value > 1 ? COLOURS.fail : COLOURS.pass)})`;
  }
  const inlines = (content: readonly Inline[] = []) => `[${content.map((item) => `#(${inline(item)});`).join("")}]`;

  function step(block: StepBlock): string {
    const lines = measure.formulaLines(block).map(({ math, size }, index) => {
      // With nothing before it, a sign that starts a line would be set as a prefix.
      const line = `$ ${index > 0 ? "#box() " : ""}${typstMath(math, labels)} $`;
      return size < measure.FONT_SIZE ? `text(${size}pt, ${line})` : line;
    });
    const clause = literal(block.citation.replaceAll(" ", "\u00a0"));
    return `#step(${words(block.label)}, ${clause}, ${lines.length > measure.MAX_LINES_KEPT}, { ${lines.join("; ")} })${label(block.anchor)}`;
  }

  function table(block: TableBlock): string {
    const { size, widths } = measure.tableLayout(block);
    const rows = block.rows.map(({ cells, style, anchor }) => {
      const name = label(anchor);
      const cell = (at: number) => {
        const content = style ? `strong(${inlines(cells[at])})` : inlines(cells[at]);
        return at === 0 && name ? `[#metadata(none)${name}#${content}]` : content;
      };
      if (style !== "group") {
        const wrap = cells.some(measure.isLong) ? "flowing" : "";
        return widths.map((_, at) => `${wrap}(${cell(at)})`).join(", ");
      }
      // As a header of its own, a group's name is never left alone at the foot of a page.
      return `table.header(level: 2, repeat: false, table.cell(colspan: ${widths.length}, align: left, ${cell(0)}))`;
    });
    if (block.columns.some(({ header }) => header.length > 0)) {
      const cells = block.columns.map(
        ({ header }) => `table.cell(fill: ${rgb(COLOURS.shade)}, strong(${inlines(header)}))`,
      );
      rows.unshift(`table.header(${cells.join(", ")})`);
    }
    const aligns = block.columns.map(({ align }) => `horizon + ${ALIGNMENTS[align]},`).join(" ");
    const caption = block.caption
      ? `#block(sticky: true, above: 12pt, below: 6pt, text(10pt, ${words(block.caption)}))\n`
      : "";
    return `${caption}#text(${size}pt, table(columns: (${widths.map(points).join(", ")},), align: (${aligns}),\n${rows.join(",\n")}))`;
  }

  return (block) => {
    switch (block.kind) {
      case "heading":
        return `${block.chapter ? "#pagebreak(weak: true)\n" : ""}#heading(level: ${block.level}, ${words(block.text)})${label(block.anchor)}`;
      case "contents":
        return `#outline(title: ${literal(block.title)}, depth: 2, indent: 14pt)`;
      case "paragraph":
        return `#par(${inlines(block.content)})`;
      case "list":
        return `#list(${block.items.map(inlines).join(", ")})`;
      case "notice": {
        const { line, fill } = TONES[block.tone];
        const content = block.prominent ? `text(12pt, ${inlines(block.content)})` : inlines(block.content);
        return `#notice(${rgb(line)}, ${rgb(fill)}, ${measure.isLong(block.content)}, ${content})`;
      }
      case "step":
        return step(block);
      case "table":
        return table(block);
      case "figure": {
        const image = `image(bytes(${literal(block.svg)}), format: "svg", width: ${points(measure.figureSize(block).width)})`;
        return `#block(width: 100%, breakable: false, spacing: 12pt, align(center, { ${image}; text(10pt, ${words(block.caption)}) }))`;
      }
    }
  };
}

/** The whole note as one Typst source that reads no other file. */
export function typstSource(note: Note): string {
  const author = note.project.author ? `, author: ${literal(note.project.author)}` : "";
  return [
    `#set document(title: ${literal(note.title)}${author}, date: none)`,
    `#set text(lang: "${note.language}")`,
    STYLES,
    pageSetup(note),
    titleBlock(note),
    ...note.blocks.map(blockPrinter(labelsOf(note.blocks))),
  ].join("\n\n");
}
