import type { Block, Inline, MathNode, Note } from "../document.ts";
import { titleRows } from "../paper/front.ts";
import * as measure from "../paper/measure.ts";

/** Page numbers for a viewer that does not work out fields. Word and LibreOffice replace them with their own. */

const { FONT_SIZE, POINTS_PER_MM, TEXT_WIDTH } = measure;
const LINE = 1.15;

/** In lines. */
function storeys(node: MathNode): number {
  if (node.kind === "fraction") return storeys(node.numerator) + storeys(node.denominator);
  if (node.kind === "row") return node.items.reduce((top, item) => Math.max(top, storeys(item)), 1);
  if (node.kind === "power") return storeys(node.base) + 0.1;
  if (node.kind === "root") return storeys(node.radicand) + 0.1;
  return node.kind === "fence" ? storeys(node.inner) : 1;
}

function textHeight(content: readonly Inline[], width = TEXT_WIDTH, size = FONT_SIZE): number {
  const ems = content.reduce((sum, inline) => sum + measure.inlineWidth(inline), 0);
  return Math.max(1, Math.ceil((0.93 * ems * size) / width)) * size * LINE;
}

/** The heights, in points, of the parts between which a page may break. */
function heights(block: Block, entries: number): number[] {
  switch (block.kind) {
    case "heading":
      return [block.level === 1 ? 34 : 28];
    case "contents":
      return [34, ...Array.from({ length: entries }, () => FONT_SIZE * LINE + 2)];
    case "paragraph":
      return [textHeight(block.content) + 4];
    case "notice":
      return [textHeight(block.content) + 12];
    case "list":
      return block.items.map((item) => textHeight([...item]) + 3);
    case "figure":
      return [measure.figureSize(block).height + 30];
    case "step": {
      const lines = measure.formulaLines(block).reduce((sum, { math }) => sum + 15.5 * storeys(math) + 3, 0);
      return [textHeight([block.label, block.citation]) + 4 + lines];
    }
    case "table": {
      const { size, widths } = measure.tableLayout(block);
      const row = (cells: readonly (readonly Inline[])[], spans = false) =>
        3.5 +
        Math.max(0, ...cells.map((cell, at) => textHeight(cell, spans ? TEXT_WIDTH : (widths[at] ?? 0) - 7, size)));
      const top = (block.caption ? 22 : 0) + 7 + row(block.columns.map(({ header }) => header));
      return [top, ...block.rows.map(({ cells, style }) => row(cells, style === "group"))];
    }
  }
}

export function estimatePages(note: Note, entries: number): { pageOf: Map<Block, number>; count: number } {
  const framed = note.project.frame === "eskd";
  const room = 258 * POINTS_PER_MM;
  const pageOf = new Map<Block, number>();
  let count = 1;
  let used = 65 + 20 * titleRows(note).length + (framed ? 25 * POINTS_PER_MM : 0);
  for (const block of note.blocks) {
    for (const height of heights(block, entries)) {
      const wanted = block.kind !== "heading" ? height : block.chapter ? room : height + 45;
      if (used + wanted > room) [count, used] = [count + 1, 0];
      used += height;
    }
    pageOf.set(block, count);
  }
  return { pageOf, count };
}
