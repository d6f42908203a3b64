import type { Language } from "../../sheet/text.ts";
import { FRAME_CELL_PADDING } from "../paper/frame.ts";
import { COLOURS, TONES } from "../paper/front.ts";
import { CELL_PADDING, FONT_SIZE, FORMULA_INDENT, POINTS_PER_MM, TEXT_WIDTH } from "../paper/measure.ts";
import { border, colour, fontSize, part, shading, twips } from "./xml.ts";

export const LOCALES: Readonly<Record<Language, string>> = { en: "en-GB", ru: "ru-RU" };

const KEEP = "<w:keepNext/><w:keepLines/>";
const BOLD = "<w:b/>";
const CENTRE = '<w:jc w:val="center"/>';
const spacing = (before: number, after: number) => `<w:spacing w:before="${twips(before)}" w:after="${twips(after)}"/>`;
const rightTab = (leader = "none") =>
  `<w:tabs><w:tab w:val="right" w:leader="${leader}" w:pos="${twips(TEXT_WIDTH)}"/></w:tabs>`;
const font = (name: string) => `<w:rFonts w:ascii="${name}" w:hAnsi="${name}" w:cs="${name}"/>`;
const heading = (level: number, before: number) => `${KEEP}${spacing(before, 5)}<w:outlineLvl w:val="${level - 1}"/>`;
const contents = (level: number) => `${rightTab("dot")}${spacing(0, 2)}<w:ind w:left="${twips(14 * (level - 1))}"/>`;
const NOTICE_INDENT = `<w:ind w:left="${twips(8)}"/>`;

/** Id, name (Word knows its own by these), paragraph properties, run properties. */
const PARAGRAPH_STYLES: readonly (readonly [string, string, string, string?])[] = [
  ["Title", "Title", KEEP + spacing(6, 4) + CENTRE, BOLD + fontSize(18)],
  ["Subtitle", "Subtitle", KEEP + spacing(0, 12) + CENTRE, fontSize(12)],
  ["Heading1", "heading 1", heading(1, 16), BOLD + fontSize(14)],
  ["Heading2", "heading 2", heading(2, 12), BOLD + fontSize(12)],
  ["Heading3", "heading 3", heading(3, 10), `${BOLD}<w:i/>`],
  ["TOCHeading", "TOC Heading", KEEP + spacing(16, 5), BOLD + fontSize(14)],
  ["TOC1", "toc 1", contents(1)],
  ["TOC2", "toc 2", contents(2)],
  ["Caption", "caption", `<w:keepLines/>${spacing(6, 4)}`, fontSize(10)],
  ["Figure", "Figure", KEEP + spacing(8, 0) + CENTRE],
  ["ListBullet", "List Bullet", `<w:numPr><w:numId w:val="1"/></w:numPr>${spacing(0, 3)}`],
  ["Step", "Step", KEEP + rightTab() + spacing(5, 2)],
  ["Formula", "Formula", `${spacing(0, 3)}<w:ind w:left="${twips(FORMULA_INDENT)}"/>`],
  ["TableText", "Table Text", spacing(1.5, 1.5), fontSize(10)],
  ["AfterTable", "After Table", '<w:spacing w:before="0" w:after="0" w:line="140" w:lineRule="exact"/>'],
  ["Footer", "footer", rightTab() + spacing(0, 0), colour(COLOURS.muted) + fontSize(9)],
  ["FrameText", "Frame Text", spacing(0, 0) + CENTRE, fontSize(8)],
  ["Anchor", "Anchor", '<w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/>', fontSize(1)],
  ...Object.entries(TONES).map(([tone, { line, fill }]): [string, string, string] => [
    `Notice-${tone}`,
    `Notice (${tone})`,
    `<w:keepLines/><w:pBdr>${border("top", 0.25, fill, 2)}${border("left", 2.25, line, 5)}${border("bottom", 0.25, fill, 2)}</w:pBdr>${shading(fill)}${spacing(5, 6)}${NOTICE_INDENT}`,
  ]),
];

function tableStyle(id: string, padding: number, borders = ""): string {
  const margins = ["left", "right"].map((side) => `<w:${side} w:w="${twips(padding)}" w:type="dxa"/>`).join("");
  return `<w:style w:type="table" w:customStyle="1" w:styleId="${id}"><w:name w:val="${id}"/><w:tblPr>${borders}<w:tblCellMar>${margins}</w:tblCellMar></w:tblPr></w:style>`;
}

export function stylesPart(language: Language): string {
  const rules = ["top", "left", "bottom", "right", "insideH", "insideV"].map((side) => border(side, 0.5, COLOURS.rule));
  const styles = [
    `<w:docDefaults><w:rPrDefault><w:rPr>${font("Times New Roman")}${fontSize(FONT_SIZE)}<w:lang w:val="${LOCALES[language]}"/></w:rPr></w:rPrDefault></w:docDefaults>`,
    `<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/>${spacing(3, 4)}</w:pPr></w:style>`,
    ...PARAGRAPH_STYLES.map(
      ([id, name, paragraph, run = ""]) =>
        `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${name}"/><w:basedOn w:val="Normal"/><w:next w:val="Normal"/><w:qFormat/><w:pPr>${paragraph}</w:pPr><w:rPr>${run}</w:rPr></w:style>`,
    ),
    `<w:style w:type="character" w:styleId="Code"><w:name w:val="Code"/><w:rPr>${font("Courier New")}${fontSize(9)}</w:rPr></w:style>`,
    tableStyle("NoteTable", CELL_PADDING, `<w:tblBorders>${rules.join("")}</w:tblBorders>`),
    tableStyle("FrameTable", FRAME_CELL_PADDING * POINTS_PER_MM),
  ];
  return part("styles", styles.join(""));
}

export function numberingPart(): string {
  const level = `<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/><w:pStyle w:val="ListBullet"/><w:lvlText w:val="–"/><w:lvlJc w:val="left"/><w:pPr><w:ind w:left="${twips(14)}" w:hanging="${twips(14)}"/></w:pPr></w:lvl>`;
  return part(
    "numbering",
    `<w:abstractNum w:abstractNumId="0">${level}</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>`,
  );
}

/** Only Word knows where its pages break, so it is asked to refresh the contents' page numbers on opening. */
export function settingsPart(hasContents: boolean): string {
  const refresh = hasContents ? '<w:updateFields w:val="true"/>' : "";
  const mode =
    '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>';
  const math =
    '<m:mathPr><m:mathFont m:val="Cambria Math"/><m:brkBin m:val="repeat"/><m:dispDef/><m:defJc m:val="left"/></m:mathPr>';
  return part("settings", refresh + mode + math);
}
