export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006";
const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";
export const RELATIONSHIPS = `${OFFICE}/relationships`;
export const PICTURE = `${DRAWING}/picture`;
export const SHAPE = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape";

const NAMESPACES = Object.entries({
  w: "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
  m: `${OFFICE}/math`,
  r: RELATIONSHIPS,
  a: `${DRAWING}/main`,
  wp: `${DRAWING}/wordprocessingDrawing`,
  pic: PICTURE,
  wps: SHAPE,
  w15: "http://schemas.microsoft.com/office/word/2012/wordml",
  mc: "http://schemas.openxmlformats.org/markup-compatibility/2006",
})
  .map(([prefix, address]) => `xmlns:${prefix}="${address}"`)
  .join(" ");

export function part(root: string, content: string): string {
  return `${XML_DECLARATION}<w:${root} ${NAMESPACES} mc:Ignorable="w15">${content}</w:${root}>`;
}

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Signs that XML cannot hold become spaces. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu, (sign) => ENTITIES[sign] ?? " ");
}

export const twips = (points: number) => Math.round(points * 20);
export const emus = (points: number) => Math.round(points * 12_700);
export const fontSize = (points: number) => `<w:sz w:val="${Math.round(2 * points)}"/>`;
export const colour = (hex: string) => `<w:color w:val="${hex}"/>`;
export const shading = (hex: string) => `<w:shd w:val="clear" w:color="auto" w:fill="${hex}"/>`;
export const style = (id: string) => `<w:pStyle w:val="${id}"/>`;

export function border(side: string, points: number, hex = "000000", space = 0): string {
  return `<w:${side} w:val="single" w:sz="${Math.round(8 * points)}" w:space="${space}" w:color="${hex}"/>`;
}

/** Word refuses properties that are out of the schema's order: b, i, color, sz, shd, vertAlign. */
export function rawRun(content: string, properties = ""): string {
  return `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}${content}</w:r>`;
}

export function run(text: string, properties = ""): string {
  const lines = text.split("\n").map((line) => `<w:t xml:space="preserve">${escapeXml(line)}</w:t>`);
  return text && rawRun(lines.join("<w:br/>"), properties);
}

export const TAB = rawRun("<w:tab/>");

/** The schema's order: pStyle, keepNext, keepLines, pageBreakBefore, numPr, pBdr, shd, tabs, spacing, ind, jc, rPr. */
export function paragraph(content: string, properties = ""): string {
  return `<w:p>${properties && `<w:pPr>${properties}</w:pPr>`}${content}</w:p>`;
}

export const fieldMark = (type: "begin" | "separate" | "end") => `<w:fldChar w:fldCharType="${type}"/>`;
export const fieldCode = (code: string) => `<w:instrText xml:space="preserve"> ${code} </w:instrText>`;

/** `shown` stands until the reader works the field out. */
export function field(code: string, shown: string, properties = ""): string {
  const start = [fieldMark("begin"), fieldCode(code), fieldMark("separate")].map((mark) => rawRun(mark, properties));
  return start.join("") + run(shown, properties) + rawRun(fieldMark("end"), properties);
}

interface TablePlace {
  readonly styleId?: string;
  readonly indent?: number;
  /** Of a floating table, from the page's corner. */
  readonly at?: readonly [x: number, y: number];
}

/** Lengths in points. A fixed layout keeps long text from widening the table. */
export function table(
  widths: readonly number[],
  rows: string,
  { styleId = "NoteTable", indent = 0, at }: TablePlace = {},
): string {
  const floating = at
    ? `<w:tblpPr w:vertAnchor="page" w:horzAnchor="page" w:tblpX="${twips(at[0])}" w:tblpY="${twips(at[1])}"/>`
    : "";
  const grid = widths.map((width) => `<w:gridCol w:w="${twips(width)}"/>`).join("");
  const total = widths.reduce((sum, width) => sum + twips(width), 0);
  return `<w:tbl><w:tblPr><w:tblStyle w:val="${styleId}"/>${floating}<w:tblW w:w="${total}" w:type="dxa"/><w:tblInd w:w="${twips(indent)}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>${grid}</w:tblGrid>${rows}</w:tbl>`;
}

/** The schema's order: vMerge, tcBorders, shd, textDirection. */
export function tableCell(content: string, width: number, span = 1, properties = ""): string {
  const spanned = span > 1 ? `<w:gridSpan w:val="${span}"/>` : "";
  return `<w:tc><w:tcPr><w:tcW w:w="${twips(width)}" w:type="dxa"/>${spanned}${properties}<w:vAlign w:val="center"/></w:tcPr>${content}</w:tc>`;
}
