import type { Block, FigureBlock, Inline, Note, Row, StepBlock, TableBlock } from "../document.ts";
import { widthOf, withTrailingCommas } from "../math/lines.ts";
import { type TitleRow, titleRows } from "../paper/front.ts";
import { escapeHtml } from "./escape.ts";
import { mathToHtml } from "./math.ts";

/** In ems: a formula stands beside its name if no piece is wider, and the whole takes no more than two lines there. */
const BESIDE_LABEL = 27;
/** A table of no more rows is not divided between pages. */
const SHORT_TABLE = 8;

/** The note as one `<article>`, which the stylesheet of `noteCss` dresses and nothing outside it. */
export function writeHtmlBody(note: Note): string {
  const blocks = note.blocks.map((block) => blockHtml(block, note));
  return `<article class="zapas-note" lang="${note.language}">\n${titleHtml(note)}\n${blocks.join("\n")}\n</article>`;
}

const id = (anchor: string | undefined) => (anchor ? ` id="${escapeHtml(anchor)}"` : "");

function titleHtml(note: Note): string {
  // A page of HTML has no frame to sign in.
  const rows = titleRows({ ...note, project: { ...note.project, frame: "none" } });
  const entry = ({ label, value, signature }: TitleRow) =>
    `<div><dt>${label}</dt><dd>${escapeHtml(value)}</dd>${signature ? `<dd class="sign">${signature}</dd>` : ""}</div>`;
  const facts = rows.filter(({ signature }) => !signature).map(entry);
  const signatures = rows.filter(({ signature }) => signature).map(entry);
  return [
    `<header><h1>${escapeHtml(note.title)}</h1><p class="subtitle">${escapeHtml(note.subtitle)}</p>`,
    facts.length > 0 ? `<dl>${facts.join("")}</dl>` : "",
    `<dl class="signatures">${signatures.join("")}</dl></header>`,
  ].join("");
}

function blockHtml(block: Block, note: Note): string {
  switch (block.kind) {
    case "heading": {
      const tag = `h${block.level + 1}`;
      return `<${tag}${id(block.anchor)}${block.chapter ? ' class="chapter"' : ""}>${numbered(block.text)}</${tag}>`;
    }
    case "contents":
      return contentsHtml(block.title, note);
    case "paragraph":
      return `<p>${inlineHtml(block.content)}</p>`;
    case "list":
      return `<ul>${block.items.map((item) => `<li>${inlineHtml(item)}</li>`).join("")}</ul>`;
    case "notice":
      return `<p class="notice is-${block.tone}${block.prominent ? " prominent" : ""}">${inlineHtml(block.content)}</p>`;
    case "step":
      return stepHtml(block);
    case "table":
      return tableHtml(block);
    case "figure":
      return figureHtml(block);
  }
}

function numbered(heading: string): string {
  return escapeHtml(heading).replace(/^([\d.]+) /, '<span class="number">$1</span> ');
}

function contentsHtml(title: string, { blocks }: Note): string {
  const headings = blocks.flatMap((block) => (block.kind === "heading" && block.level < 3 ? [block] : []));
  const items = headings
    .filter(({ level }) => level === 1 || headings.length <= 48)
    .map(
      ({ level, anchor, text }) =>
        `<li class="level-${level}"><a href="#${escapeHtml(anchor)}">${numbered(text)}</a></li>`,
    );
  return `<nav aria-label="${escapeHtml(title)}"><h2>${escapeHtml(title)}</h2><ol>${items.join("")}</ol></nav>`;
}

function inlineHtml(content: readonly Inline[]): string {
  const parts = content.map((inline) => {
    if (typeof inline === "string") return escapeHtml(inline);
    if (inline.kind === "math") return mathToHtml(inline.math);
    if (inline.kind === "bar") {
      const share = Math.round(100 * Math.min(1, Math.max(0, inline.value)));
      return `<span class="bar${inline.value > 1 ? " over" : ""}"><span style="width:${share}%"></span></span>`;
    }
    const text = escapeHtml(inline.text);
    if (inline.style === "strong" || inline.style === "code") return `<${inline.style}>${text}</${inline.style}>`;
    return `<span class="${inline.style}">${text}</span>`;
  });
  return parts.join("");
}

function stepHtml({ anchor, label, citation, pieces }: StepBlock): string {
  const widths = pieces.map(({ math }) => widthOf(math) + 1.3);
  const isWide = Math.max(...widths) > BESIDE_LABEL || widths.reduce((sum, width) => sum + width) > 1.8 * BESIDE_LABEL;
  const [own, ...rest] = withTrailingCommas(pieces).map(({ math, joint }) => mathToHtml(math, joint));
  return [
    `<div class="step${isWide ? " wide" : ""}"${id(anchor)}>`,
    `<div class="label">${escapeHtml(label)}</div>`,
    `<div class="formula">${own}<div>${rest.join("")}</div></div>`,
    `<div class="clause">${escapeHtml(citation)}</div></div>`,
  ].join("");
}

function tableHtml({ caption, columns, rows }: TableBlock): string {
  const align = columns.map((column) => (column.align === "left" ? "" : ` class="${column.align}"`));
  const rowHtml = ({ cells, style, anchor }: Row) => {
    const html =
      style === "group"
        ? `<th colspan="${columns.length}">${inlineHtml(cells[0] ?? [])}</th>`
        : cells.map((cell, at) => `<td${align[at] ?? ""}>${inlineHtml(cell)}</td>`).join("");
    return `<tr${id(anchor)}${style ? ` class="${style}"` : ""}>${html}</tr>`;
  };
  // A few columns of figures stay close together, and are not spread over the page.
  const figures = columns.filter((column) => column.align === "right").length;
  const isNarrow = columns.length <= 5 && 2 * figures >= columns.length;
  const classes = ["table", rows.length <= SHORT_TABLE && "short", isNarrow && "narrow", columns.length > 8 && "dense"];
  const widths = isNarrow ? [] : columns.map(({ width }) => `<col style="width:${(width * 100).toFixed(1)}%">`);
  return [
    `<div class="${classes.filter(Boolean).join(" ")}"><table>`,
    caption ? `<caption>${escapeHtml(caption)}</caption>` : "",
    `<colgroup>${widths.join("")}</colgroup>`,
    `<thead><tr>${columns.map(({ header }, at) => `<th scope="col"${align[at]}>${inlineHtml(header)}</th>`).join("")}</tr></thead>`,
    `<tbody>${rows.map(rowHtml).join("\n")}</tbody></table></div>`,
  ].join("");
}

function figureHtml({ caption, svg, width }: FigureBlock): string {
  const text = escapeHtml(caption);
  const picture = `<div role="img" aria-label="${text}" style="max-width:${(width / 10).toFixed(1)}em">${svg.replace(/^<\?xml[^>]*>/, "")}</div>`;
  return `<figure>${picture}<figcaption>${text}</figcaption></figure>`;
}
