import { strToU8, type Zippable, zipSync } from "fflate";
import type { Note } from "../document.ts";
import { figureSize } from "../paper/measure.ts";
import { body } from "./body.ts";
import { marginName, margins, section } from "./page.ts";
import { LOCALES, numberingPart, settingsPart, stylesPart } from "./styles.ts";
import { escapeXml, part, RELATIONSHIPS, XML_DECLARATION } from "./xml.ts";

/**
 * The file's XML is written directly. Building it through the docx package took 0.5 s of CPU for 200 equations, which
 * is all the time that a whole note may take, and gave different bytes on every run.
 */

/** Makes a PNG. */
export type Rasteriser = (svg: string, widthPx: number) => Promise<Uint8Array>;

const FIGURE_DPI = 220;
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml";

function relationships(links: readonly (readonly [id: string, type: string, target: string])[]): string {
  const entries = links.map(([id, type, target]) => `<Relationship Id="${id}" Type="${type}" Target="${target}"/>`);
  return `${XML_DECLARATION}<Relationships xmlns="${PACKAGE}/relationships">${entries.join("")}</Relationships>`;
}

function contentTypes(parts: readonly { name: string; kind: string }[]): string {
  const override = (path: string, type: string) => `<Override PartName="/${path}.xml" ContentType="${type}+xml"/>`;
  const entries = [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    '<Default Extension="png" ContentType="image/png"/>',
    override("docProps/core", "application/vnd.openxmlformats-package.core-properties"),
    override("word/document", `${WORD_TYPE}.document.main`),
    ...parts.map(({ name, kind }) => override(`word/${name}`, `${WORD_TYPE}.${kind}`)),
  ];
  return `${XML_DECLARATION}<Types xmlns="${PACKAGE}/content-types">${entries.join("")}</Types>`;
}

function properties({ title, subtitle, project, language }: Note): string {
  const entries = Object.entries({ title, subject: subtitle, creator: project.author, language: LOCALES[language] });
  const content = entries.map(([name, value]) => (value ? `<dc:${name}>${escapeXml(value)}</dc:${name}>` : ""));
  return `${XML_DECLARATION}<cp:coreProperties xmlns:cp="${PACKAGE}/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">${content.join("")}</cp:coreProperties>`;
}

export async function writeWord(note: Note, rasterise: Rasteriser): Promise<Uint8Array> {
  const { xml, pages } = body(note);
  const pageParts = margins(note, pages);
  const parts = [
    { name: "styles", kind: "styles", xml: stylesPart(note.language) },
    { name: "numbering", kind: "numbering", xml: numberingPart() },
    { name: "settings", kind: "settings", xml: settingsPart(note.blocks.some(({ kind }) => kind === "contents")) },
    ...pageParts.map((margin) => ({ ...margin, name: marginName(margin) })),
  ];
  const figures = note.blocks
    .filter((block) => block.kind === "figure")
    .map((block, index) => ({ block, name: `figure${index + 1}` }));

  const texts = {
    "[Content_Types].xml": contentTypes(parts),
    "_rels/.rels": relationships([
      ["document", `${RELATIONSHIPS}/officeDocument`, "word/document.xml"],
      ["core", `${PACKAGE}/relationships/metadata/core-properties`, "docProps/core.xml"],
    ]),
    "word/document.xml": part("document", `<w:body>${xml}${section(note, pageParts)}</w:body>`),
    "word/_rels/document.xml.rels": relationships([
      ...parts.map(({ name, kind }) => [name, `${RELATIONSHIPS}/${kind}`, `${name}.xml`] as const),
      ...figures.map(({ name }) => [name, `${RELATIONSHIPS}/image`, `media/${name}.png`] as const),
    ]),
    ...Object.fromEntries(parts.map(({ name, xml }) => [`word/${name}.xml`, xml])),
    "docProps/core.xml": properties(note),
  };
  const files: Zippable = Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, strToU8(text)]));
  for (const { block, name } of figures) {
    const png = await rasterise(block.svg, Math.round((figureSize(block).width * FIGURE_DPI) / 72));
    files[`word/media/${name}.png`] = [png, { level: 0 }];
  }
  // A fixed time, so that the same note gives the same bytes.
  return zipSync(files, { level: 1, mtime: new Date(2000, 0, 1) });
}
