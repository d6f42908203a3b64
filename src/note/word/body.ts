import type { Block, FigureBlock, Inline, Note, StepBlock, TableBlock } from "../document.ts";
import { COLOURS, TITLE_COLUMNS, titleRows } from "../paper/front.ts";
import { figureSize, formulaLines, isLong, MAX_LINES_KEPT, TEXT_WIDTH, tableLayout } from "../paper/measure.ts";
import { equation } from "./equation.ts";
import { inlines } from "./inline.ts";
import { estimatePages } from "./pagination.ts";
import * as xml from "./xml.ts";

type Heading = Extract<Block, { kind: "heading" }>;

const { paragraph, run, style } = xml;
const KEEP_NEXT = "<w:keepNext/>";
const WHOLE = "<w:cantSplit/>";
const TABLE_TEXT = style("TableText");
const AFTER_TABLE = paragraph("", style("AfterTable"));
const ALIGNMENTS = { left: "", right: '<w:jc w:val="right"/>', centre: '<w:jc w:val="center"/>' };
const MUTED = xml.colour(COLOURS.muted);

function titleBlock(note: Note): string {
  const [labelWidth, valueWidth, signatureWidth] = TITLE_COLUMNS.map((share) => share * TEXT_WIDTH) as [
    number,
    number,
    number,
  ];
  const rows = titleRows(note).map(({ label, value, signature }) => {
    const name = xml.tableCell(paragraph(run(label, MUTED), TABLE_TEXT), labelWidth);
    const text = paragraph(run(value), TABLE_TEXT);
    if (!signature) return `<w:tr>${name}${xml.tableCell(text, valueWidth + signatureWidth, 2)}</w:tr>`;
    const hint = paragraph(run(signature, MUTED + xml.fontSize(7)), TABLE_TEXT + ALIGNMENTS.right);
    const cells = name + xml.tableCell(text, valueWidth) + xml.tableCell(hint, signatureWidth);
    return `<w:tr><w:trPr><w:trHeight w:val="${xml.twips(22)}"/></w:trPr>${cells}</w:tr>`;
  });
  const table = rows.length > 0 ? xml.table([labelWidth, valueWidth, signatureWidth], rows.join("")) + AFTER_TABLE : "";
  return paragraph(run(note.title), style("Title")) + paragraph(run(note.subtitle), style("Subtitle")) + table;
}

function step(block: StepBlock): string {
  const citation = run(block.citation.replaceAll(" ", "\u00a0"), MUTED + xml.fontSize(9));
  const lines = formulaLines(block).map(({ math, size }, index, all) =>
    paragraph(
      `<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>${equation(math, size)}</m:oMathPara>`,
      style("Formula") + (index < all.length - 1 && all.length <= MAX_LINES_KEPT ? KEEP_NEXT : ""),
    ),
  );
  return paragraph(run(`${block.label} `) + xml.TAB + citation, style("Step")) + lines.join("");
}

function table(block: TableBlock): string {
  const { size, widths } = tableLayout(block);
  const shaded = xml.shading(COLOURS.shade);
  const text = (content: readonly Inline[], bold: boolean, properties: string) =>
    paragraph(inlines(content, { bold, inTable: true, size: size < 10 ? size : undefined }), TABLE_TEXT + properties);
  const row = (cells: string, properties = WHOLE) => `<w:tr><w:trPr>${properties}</w:trPr>${cells}</w:tr>`;

  const header = block.columns.map(({ header, align }, at) =>
    xml.tableCell(text(header, true, KEEP_NEXT + ALIGNMENTS[align]), widths[at] ?? 0, 1, shaded),
  );
  const rows = block.rows.map(({ cells, style }) => {
    if (style === "group") return row(xml.tableCell(text(cells[0] ?? [], true, KEEP_NEXT), TEXT_WIDTH, widths.length));
    const printed = block.columns.map(({ align }, at) =>
      xml.tableCell(text(cells[at] ?? [], style === "strong", ALIGNMENTS[align]), widths[at] ?? 0),
    );
    return row(printed.join(""), cells.some(isLong) ? "" : WHOLE);
  });
  if (block.columns.some(({ header }) => header.length > 0))
    rows.unshift(row(header.join(""), `${WHOLE}<w:tblHeader/>`));
  if (rows.length === 0) return "";
  const caption = block.caption ? paragraph(run(block.caption), style("Caption") + KEEP_NEXT) : "";
  return caption + xml.table(widths, rows.join("")) + AFTER_TABLE;
}

function figure(block: FigureBlock, number: number): string {
  const { width, height } = figureSize(block);
  const extent = `cx="${xml.emus(width)}" cy="${xml.emus(height)}"`;
  const identity = `id="${number}" name="Figure ${number}" descr="${xml.escapeXml(block.caption)}"`;
  const picture = `<pic:pic><pic:nvPicPr><pic:cNvPr ${identity}/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="figure${number}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${extent}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>`;
  const drawing = `<w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent ${extent}/><wp:docPr ${identity}/><a:graphic><a:graphicData uri="${xml.PICTURE}">${picture}</a:graphicData></a:graphic></wp:inline></w:drawing>`;
  return (
    paragraph(xml.rawRun(drawing), style("Figure")) +
    paragraph(run(block.caption), style("Caption") + ALIGNMENTS.centre)
  );
}

const bookmark = (index: number) => `_Toc${900_000_000 + index}`;

/**
 * LibreOffice freezes page numbers inside a TOC field and keeps them live outside one. So the field's marks are
 * addressed to Word alone, by a namespace that LibreOffice does not claim.
 */
function forWord(...marks: string[]): string {
  const runs = marks.map((mark) => xml.rawRun(mark)).join("");
  return `<mc:AlternateContent><mc:Choice Requires="w15">${runs}</mc:Choice><mc:Fallback/></mc:AlternateContent>`;
}

function contents(title: string, listed: readonly Heading[], pageOf: ReadonlyMap<Block, number>): string {
  const begin = forWord(xml.fieldMark("begin"), xml.fieldCode('TOC \\o "1-2" \\h \\z'), xml.fieldMark("separate"));
  const entries = listed.map((heading, index) => {
    const page = xml.field(`PAGEREF ${bookmark(index)} \\h`, String(pageOf.get(heading)));
    const link = `<w:hyperlink w:anchor="${bookmark(index)}">${run(heading.text)}${xml.TAB}${page}</w:hyperlink>`;
    const end = index === listed.length - 1 ? forWord(xml.fieldMark("end")) : "";
    return paragraph((index === 0 ? begin : "") + link + end, style(`TOC${heading.level}`));
  });
  return paragraph(run(title), style("TOCHeading")) + entries.join("");
}

/** Figure N is the relationship `figureN`, counted from 1. */
export function body(note: Note): { xml: string; pages: number } {
  const listed = note.blocks.filter((block): block is Heading => block.kind === "heading" && block.level < 3);
  const { pageOf, count } = estimatePages(note, listed.length);
  let figures = 0;
  let headings = 0;

  function print(block: Block): string {
    switch (block.kind) {
      case "heading": {
        const properties = style(`Heading${block.level}`) + (block.chapter ? "<w:pageBreakBefore/>" : "");
        if (block.level === 3) return paragraph(run(block.text), properties);
        const id = headings++;
        const start = `<w:bookmarkStart w:id="${id}" w:name="${bookmark(id)}"/>`;
        return paragraph(`${start}${run(block.text)}<w:bookmarkEnd w:id="${id}"/>`, properties);
      }
      case "contents":
        return contents(block.title, listed, pageOf);
      case "paragraph":
        return paragraph(inlines(block.content));
      case "list":
        return block.items.map((item) => paragraph(inlines(item), style("ListBullet"))).join("");
      case "notice":
        return paragraph(inlines(block.content, block.prominent ? { size: 12 } : {}), style(`Notice-${block.tone}`));
      case "step":
        return step(block);
      case "table":
        return table(block);
      case "figure":
        return figure(block, ++figures);
    }
  }

  return { xml: titleBlock(note) + note.blocks.map(print).join(""), pages: count };
}
