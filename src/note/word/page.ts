import type { Note } from "../document.ts";
import {
  type Form,
  FRAME,
  FRAME_CELL_PADDING,
  type FrameCell,
  filingBoxes,
  THICK_LINE,
  THIN_LINE,
  titleForms,
} from "../paper/frame.ts";
import { footerWords } from "../paper/front.ts";
import { POINTS_PER_MM } from "../paper/measure.ts";
import * as xml from "./xml.ts";

/** Margins, headers and footers. The frame is drawn from the header, and a title block is a table in the footer. */

export interface Margin {
  readonly kind: "header" | "footer";
  readonly pages: "default" | "first";
  readonly xml: string;
}

const points = (mm: number) => mm * POINTS_PER_MM;
const ANCHOR = xml.style("Anchor");

function cellText({ text, size, field, left }: FrameCell, sheets: number): string {
  const sized = xml.fontSize(size);
  const number = field === "sheet" ? xml.field("PAGE", "1", sized) : xml.field("NUMPAGES", String(sheets), sized);
  const properties = `${xml.style("FrameText")}${left ? '<w:jc w:val="left"/>' : ""}<w:rPr>${sized}</w:rPr>`;
  return xml.paragraph(field ? number : xml.run(text, sized), properties);
}

function exactRow(cells: readonly string[], top: number, bottom: number): string {
  const height = xml.twips(points(bottom)) - xml.twips(points(top));
  return `<w:tr><w:trPr><w:trHeight w:val="${height}" w:hRule="exact"/></w:trPr>${cells.join("")}</w:tr>`;
}

function formTable({ cells, height }: Form, sheets: number): string {
  const edges = (values: number[]) => [...new Set(values)].sort((a, b) => a - b);
  const xs = edges([...cells.map(({ x }) => x), FRAME.width]);
  const ys = edges([...cells.map(({ y }) => y), height]);
  const line = (side: string, thin = false) => xml.border(side, points(thin ? THIN_LINE : THICK_LINE));

  const rows = ys.slice(1).map((bottom, index) => {
    const top = ys[index] ?? 0;
    const crossed = cells.filter(({ y, height }) => y <= top && top < y + height).sort((a, b) => a.x - b.x);
    const printed = crossed.map((cell) => {
      const starts = cell.y === top;
      const merge = cell.height === bottom - top ? "" : starts ? '<w:vMerge w:val="restart"/>' : "<w:vMerge/>";
      const lines = line("top", cell.thinTop) + line("left") + line("bottom", cell.thinBottom) + line("right");
      const span = xs.indexOf(cell.x + cell.width) - xs.indexOf(cell.x);
      const content = starts ? cellText(cell, sheets) : xml.paragraph("", ANCHOR);
      return xml.tableCell(content, points(cell.width), span, `${merge}<w:tcBorders>${lines}</w:tcBorders>`);
    });
    return exactRow(printed, top, bottom);
  });
  const widths = xs.slice(1).map((right, index) => points(right - (xs[index] ?? 0)));
  const gap = xml.paragraph("", `${ANCHOR}<w:spacing w:line="${xml.twips(points(4))}" w:lineRule="exact"/>`);
  const indent = -points(5 + THICK_LINE / 2);
  return gap + xml.table(widths, rows.join(""), { styleId: "FrameTable", indent }) + xml.paragraph("", ANCHOR);
}

/** A floating table: LibreOffice misplaces the text of shapes in a first page's header. */
function filingTable(note: Note): string {
  const boxes = filingBoxes(note).sort((a, b) => a.y - b.y || a.x - b.x);
  const lines = ["top", "left", "bottom", "right"].map((side) => xml.border(side, points(THICK_LINE))).join("");
  const properties = `<w:tcBorders>${lines}</w:tcBorders><w:textDirection w:val="btLr"/>`;
  const labels = boxes.filter(({ text }) => text);
  const rows = labels.map(({ y, height }) => {
    const cells = boxes
      .filter((box) => box.y === y)
      .map((box) => xml.tableCell(cellText(box, 0), points(box.width), 1, properties));
    return exactRow(cells, y, y + height);
  });
  const { x = 0, y = 0 } = boxes[0] ?? {};
  const widths = boxes.filter((box) => box.y === y).map(({ width }) => points(width));
  return xml.table(widths, rows.join(""), {
    styleId: "FrameTable",
    at: [points(x + FRAME_CELL_PADDING), points(y - THICK_LINE / 2)],
  });
}

function frameShape(id: number): string {
  const length = (mm: number) => xml.emus(points(mm));
  const extent = `cx="${length(FRAME.width)}" cy="${length(FRAME.height)}"`;
  const position = (axis: string, mm: number) =>
    `<wp:position${axis} relativeFrom="page"><wp:posOffset>${length(mm)}</wp:posOffset></wp:position${axis}>`;
  const outline = `<a:ln w="${length(THICK_LINE)}"><a:solidFill><a:srgbClr val="000000"/></a:solidFill><a:miter lim="800000"/></a:ln>`;
  const shape = `<wps:wsp><wps:cNvSpPr/><wps:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${extent}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom><a:noFill/>${outline}</wps:spPr><wps:bodyPr/></wps:wsp>`;
  const drawing = `<w:drawing><wp:anchor distT="0" distB="0" distL="0" distR="0" simplePos="0" relativeHeight="1" behindDoc="1" locked="1" layoutInCell="0" allowOverlap="1"><wp:simplePos x="0" y="0"/>${position("H", FRAME.left)}${position("V", FRAME.top)}<wp:extent ${extent}/><wp:wrapNone/><wp:docPr id="${id}" name="Frame ${id}"/><a:graphic><a:graphicData uri="${xml.SHAPE}">${shape}</a:graphicData></a:graphic></wp:anchor></w:drawing>`;
  return xml.rawRun(`<mc:AlternateContent><mc:Choice Requires="wps">${drawing}</mc:Choice></mc:AlternateContent>`);
}

/** Clear of the figures' ids, which count from 1. */
const SHAPE_IDS = { default: 100_000, first: 100_001 };

export function margins(note: Note, sheets: number): Margin[] {
  if (note.project.frame === "none") {
    const { name, page, of } = footerWords(note);
    const number = xml.run(page) + xml.field("PAGE", "1") + xml.run(of) + xml.field("NUMPAGES", String(sheets));
    const footer = xml.paragraph(xml.run(name) + xml.TAB + number, xml.style("Footer"));
    return [{ kind: "footer", pages: "default", xml: xml.part("ftr", footer) }];
  }
  const { first, rest } = titleForms(note);
  return (["default", "first"] as const).flatMap((pages): Margin[] => {
    const header = filingTable(note) + xml.paragraph(frameShape(SHAPE_IDS[pages]), ANCHOR);
    return [
      { kind: "header", pages, xml: xml.part("hdr", header) },
      { kind: "footer", pages, xml: xml.part("ftr", formTable(pages === "first" ? first : rest, sheets)) },
    ];
  });
}

/** A margin's relationship id and file name. */
export const marginName = ({ kind, pages }: Margin) => `${kind}${pages === "first" ? 2 : 1}`;

export function section(note: Note, parts: readonly Margin[]): string {
  const framed = note.project.frame === "eskd";
  // The footer ends 5 mm from the edge, less the line and the empty paragraph that must follow its table.
  const sizes = framed
    ? { top: 15, right: 10, bottom: 20, left: 25, header: 5, footer: 4.4, gutter: 0 }
    : { top: 18, right: 15, bottom: 20, left: 20, header: 10, footer: 10, gutter: 0 };
  const references = parts.map(
    (part) => `<w:${part.kind}Reference w:type="${part.pages}" r:id="${marginName(part)}"/>`,
  );
  const sides = Object.entries(sizes).map(([side, mm]) => `w:${side}="${xml.twips(points(mm))}"`);
  return `<w:sectPr>${references.join("")}<w:pgSz w:w="11906" w:h="16838"/><w:pgMar ${sides.join(" ")}/>${framed ? "<w:titlePg/>" : ""}</w:sectPr>`;
}
