/** XLSX is read here because the libraries give an error cell or an uncomputed formula as an empty cell. */
import { refuse } from "../../sheet/refusal.ts";
import { fill, t } from "../../sheet/text.ts";
import { fold, quote } from "../letters.ts";
import { type Cell, errorCell, MAX_COLUMNS, NO_VALUE, type Row, refuseLine, sampleOf, TOO_WIDE } from "./cells.ts";
import { locate, type Wanted } from "./layout.ts";
import { type Grid, NO_ROWS } from "./rows.ts";
import { attribute, tagsOf, unescapeXml } from "./xml.ts";
import { DAMAGED, listParts, type Part } from "./zip.ts";

const MAX_UNPACKED_BYTES = 150e6;
/** Of the shared strings and the styles, which are held whole. */
const MAX_HELD_BYTES = 30e6;
const MAX_SHEETS = 200;
const MAX_ROWS = 2 ** 20;

const TOO_LARGE = t(
  "the workbook is too large: the limits are {size} MB unpacked, {held} MB of text and {sheets} sheets; save the table as CSV",
  "книга слишком велика: допустимо {size} МБ после распаковки, {held} МБ текста и {sheets} листов; сохраните таблицу как CSV",
);
const NO_SHEET = t("there is no sheet {name}; the workbook has {names}", "листа {name} нет; в книге есть: {names}");
const WHICH_SHEET = t(
  "several sheets hold data: {names}; choose one with `sheet: …` beside `file`",
  "данные есть на нескольких листах: {names}; укажите нужный в `sheet: …` рядом с `file`",
);
const DATE = t(
  "the cell is a date or a time; format it as a number and type the value again",
  "в ячейке дата или время; задайте ей числовой формат и введите значение заново",
);

const reference = attribute("r");
const cellType = attribute("t");
const cellStyle = attribute("s");
const formatId = attribute("numFmtId");

type Style = "date" | "percent" | undefined;

/** The built-in number formats are those of ECMA-376 part 1, 18.8.30. */
function styleOf(id: number, code: string | undefined): Style {
  if (code === undefined) {
    const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    return isDate ? "date" : id === 9 || id === 10 ? "percent" : undefined;
  }
  const bare = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard/gi, "");
  return /[dmyhs]/i.test(bare) ? "date" : bare.includes("%") ? "percent" : undefined;
}

function readStyles(part: Part | undefined): Style[] {
  const formatCode = attribute("formatCode");
  const codes = new Map<string, string>();
  const styles: Style[] = [];
  let isOfCells = false;
  for (const [, name, attributes] of tagsOf(part)) {
    if (name === "numFmt" && !isOfCells) codes.set(formatId(attributes), unescapeXml(formatCode(attributes)));
    else if (name === "cellXfs" || name === "cellStyleXfs") isOfCells = name === "cellXfs";
    else if (name === "xf" && isOfCells)
      styles.push(styleOf(Number(formatId(attributes)), codes.get(formatId(attributes))));
  }
  return styles;
}

function readStrings(part: Part | undefined): string[] {
  const strings: string[] = [];
  let isPhonetic = false;
  for (const [, name, attributes, text] of tagsOf(part)) {
    if (name === "si") strings.push("");
    if (name === "si" || name === "rPh") isPhonetic = name === "rPh";
    if (name === "t" && !isPhonetic && strings.length > 0 && !attributes.endsWith("/"))
      strings[strings.length - 1] += text;
  }
  return strings;
}

interface Shared {
  readonly strings: readonly string[];
  readonly styles: readonly Style[];
}

function cellOf(attributes: string, value: string, hasFormula: boolean, { strings, styles }: Shared): Cell {
  const type = cellType(attributes);
  if (value === "") return hasFormula && type !== "str" ? NO_VALUE : "";
  if (type === "s") return unescapeXml(strings[Number(value)] ?? refuse("", DAMAGED)).trim();
  if (type === "str" || type === "inlineStr") return unescapeXml(value).trim();
  if (type === "e") return errorCell(value);
  if (type === "b") return value === "1" || value === "true";
  const style = styles[Number(cellStyle(attributes))];
  if (type === "d" || style === "date") return DATE;
  const number = Number(value);
  if (!Number.isFinite(number) || value.trim() === "") return value.trim();
  // The cell shows 0.5 % and holds 0.005: with its own unit it is not divided again under a header in per cent.
  return style === "percent" ? `${(number * 100).toExponential(14)} %` : number;
}

function columnIndex(cellName: string): number {
  let index = 0;
  for (let at = 0; cellName.charCodeAt(at) >= 65; at++) index = 26 * index + (cellName.charCodeAt(at) & 31);
  return index - 1;
}

function* sheetRows(part: Part, shared: Shared): Generator<Row> {
  let cells: Cell[] = [];
  let [line, index] = [0, -1];
  let open: string | undefined;
  let [value, hasFormula] = ["", false];
  const closeCell = () => {
    const cell = open === undefined ? "" : cellOf(open, value, hasFormula, shared);
    open = undefined;
    if (cell === "") return;
    if (index >= MAX_COLUMNS) refuseLine(line, TOO_WIDE);
    if (index < cells.length) refuse("", DAMAGED);
    while (cells.length < index) cells.push("");
    cells.push(cell);
  };
  for (const { 1: name, 2: attributes, 3: text } of tagsOf(part)) {
    if (name === "v" || name === "t") value += attributes.endsWith("/") ? "" : text;
    else if (name === "f") hasFormula = true;
    else if (name === "c") {
      closeCell();
      const stated = columnIndex(reference(attributes));
      index = stated >= 0 ? stated : index + 1;
      open = attributes;
      value = "";
      hasFormula = false;
    } else if (name === "row") {
      closeCell();
      if (cells.length > 0) yield { line, cells };
      const next = Number(reference(attributes)) || line + 1;
      if (next <= line || next > MAX_ROWS) refuse("", DAMAGED);
      line = next;
      cells = [];
      index = -1;
    } else if (name === "conditionalFormatting" || name === "extLst") closeCell();
  }
  closeCell();
  if (cells.length > 0) yield { line, cells };
}

function checkSize(held: readonly (Part | undefined)[], sheets: readonly Part[]): void {
  const sum = (parts: typeof held) => parts.reduce((total, part) => total + (part?.size ?? 0), 0);
  if (sum(held) <= MAX_HELD_BYTES && sum([...held, ...sheets]) <= MAX_UNPACKED_BYTES && sheets.length <= MAX_SHEETS)
    return;
  refuse("", fill(TOO_LARGE, { size: MAX_UNPACKED_BYTES / 1e6, held: MAX_HELD_BYTES / 1e6, sheets: MAX_SHEETS }));
}

function listSheets(parts: ReadonlyMap<string, Part>) {
  const [book, links] = [parts.get("xl/workbook.xml"), parts.get("xl/_rels/workbook.xml.rels")];
  if (!book || !links) return refuse("", DAMAGED);
  checkSize([book, links], []);
  const [linkId, target, sheetName, sheetLink, state] = [
    attribute("Id"),
    attribute("Target"),
    attribute("name"),
    attribute("id"),
    attribute("state"),
  ];
  const linked = new Map<string, Part | undefined>();
  for (const [, , attributes] of tagsOf(links)) {
    const path = target(attributes).toLowerCase();
    linked.set(linkId(attributes), parts.get(path.startsWith("/") ? path.slice(1) : `xl/${path}`));
  }
  const sheets: { name: string; part: Part; isHidden: boolean }[] = [];
  for (const [, name, attributes] of tagsOf(book)) {
    if (name !== "sheet") continue;
    const part = linked.get(sheetLink(attributes)) ?? refuse("", DAMAGED);
    sheets.push({ name: unescapeXml(sheetName(attributes)), part, isHidden: /hidden/i.test(state(attributes)) });
  }
  return sheets;
}

/** The sheet that the case names, or the only one with data, or the only one with the wanted headers. */
export function sheetGrid(bytes: Uint8Array, wanted: Wanted): Grid {
  const parts = listParts(bytes);
  const sheets = listSheets(parts);
  const namesOf = (names: readonly string[]) => names.slice(0, 20).map(quote);
  let candidates = sheets.filter(({ isHidden }) => !isHidden);
  if (wanted.sheet !== undefined) {
    const typed = wanted.sheet;
    const alike = sheets.filter(({ name }) => fold(name) === fold(typed));
    const exact = sheets.filter(({ name }) => name === typed);
    const numbered = /^[1-9]\d*$/.test(typed) ? candidates.slice(Number(typed) - 1, Number(typed)) : [];
    const names = namesOf(sheets.map(({ name }) => name));
    candidates =
      [exact, alike, numbered].find(({ length }) => length > 0) ??
      refuse("", fill(NO_SHEET, { name: quote(typed), names }));
  }
  const [strings, styles] = [parts.get("xl/sharedstrings.xml"), parts.get("xl/styles.xml")];
  checkSize(
    [strings, styles],
    candidates.map(({ part }) => part),
  );

  const shared = { strings: readStrings(strings), styles: readStyles(styles) };
  const grids = candidates.flatMap(({ name, part }) => {
    const rows = () => sheetRows(part, shared);
    const sample = sampleOf(rows());
    return sample.length > 0 ? [{ sheet: name, rows, layout: locate(sample, wanted, undefined) }] : [];
  });
  const named = grids.filter(({ layout }) => layout.named > 0);
  const [grid, rival] = named.length > 0 ? named : grids;
  if (rival) refuse("", fill(WHICH_SHEET, { names: namesOf(grids.map(({ sheet }) => sheet)) }));
  return grid ?? refuse("", NO_ROWS);
}
