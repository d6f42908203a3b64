import type { Block, Inline, Note, StepBlock, TableBlock } from "./document.ts";
import { withTrailingCommas } from "./math/lines.ts";
import { jointToPlain, toPlain } from "./math/plain.ts";
import { titleRows } from "./paper/front.ts";
import { type Style, type TextCell, type TextOptions, TextPage, textBar } from "./text-layout.ts";

const INDENT = "    ";

/** A whole note as plain text. Figures are left to the other formats. */
export function writePlain(note: Note, options: TextOptions = {}): string {
  const page = new TextPage(options);
  page.text(note.title, "strong");
  page.text(note.subtitle, "muted");
  for (const { label, value } of titleRows({ ...note, project: { ...note.project, frame: "none" } }))
    if (value) page.text(`${label}: ${value}`);
  page.gap();
  for (const block of note.blocks) writeBlock(page, block);
  return page.toString();
}

export function inlineText(content: readonly Inline[]): string {
  const texts = content.map((inline) => {
    if (typeof inline === "string") return inline;
    return inline.kind === "text" ? inline.text : inline.kind === "bar" ? textBar(inline.value) : toPlain(inline.math);
  });
  return texts.join("");
}

/** A cell or paragraph is painted as a whole, and only where all of it has one style. */
function styleOf([first, ...rest]: readonly Inline[]): Style | undefined {
  const isOne = typeof first === "object" && first.kind === "text" && rest.length === 0;
  return isOne && first.style !== "code" ? first.style : undefined;
}

function writeBlock(page: TextPage, block: Block): void {
  if (block.kind === "contents" || block.kind === "figure") return;
  if (block.kind === "step") {
    writeStep(page, block);
    return;
  }
  page.gap();
  if (block.kind === "heading") {
    page.text(block.text, "strong");
    if (block.level < 3) page.line((block.level === 1 ? "=" : "-").repeat(Math.min(block.text.length, page.width)));
  } else if (block.kind === "paragraph") page.text(inlineText(block.content), styleOf(block.content));
  else if (block.kind === "notice")
    page.text(inlineText(block.content), block.tone === "neutral" ? undefined : block.tone);
  else if (block.kind === "list") for (const item of block.items) page.text(inlineText(item), undefined, "  - ");
  else writeTable(page, block);
  page.gap();
}

function writeStep(page: TextPage, { label, citation, pieces }: StepBlock): void {
  page.text(citation ? `${label} (${citation})` : label, "muted");
  const room = page.width - INDENT.length;
  let line = "";
  for (const { joint, math } of withTrailingCommas(pieces)) {
    const piece = (joint ? jointToPlain(joint) : "") + toPlain(math);
    const overflows = line.length > INDENT.length * 3 && line.length + piece.length > room;
    if (overflows) page.text(line, undefined, INDENT);
    line = overflows ? piece : line + piece;
  }
  page.text(line, undefined, INDENT);
}

function writeTable(page: TextPage, { caption, columns, rows }: TableBlock): void {
  if (caption) page.text(caption, "strong");
  const header = columns.map(({ header }): TextCell => ({ text: inlineText(header), style: "muted" }));
  const body = rows.map(({ cells, style }) => {
    const row = cells.map(
      (cell): TextCell => ({ text: inlineText(cell), style: styleOf(cell) ?? (style && "strong") }),
    );
    return (style === "group" && row[0]) || row;
  });
  page.table(
    [header, ...body],
    columns.map(({ align }) => align === "right"),
  );
}
