import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { calculate, loadCalculator } from "../src/calculators/calculate.ts";
import { writePdf } from "../src/node/pdf.ts";
import { rasterise } from "../src/node/png.ts";
import { composeNote } from "../src/note/compose.ts";
import { shownDigits } from "../src/note/math/shown.ts";
import { writeWorkbook } from "../src/note/spreadsheet/workbook.ts";
import { writeWord } from "../src/note/word/word.ts";
import { formatMantissa, formatUtilisation, round } from "../src/sheet/format.ts";
import { toResult } from "../src/sheet/result.ts";
import { LANGUAGES } from "../src/sheet/text.ts";
import { awkwardNote, HOSTILE, LIST, TERMS, WIDE_ROW } from "./support/awkward-note.ts";
import { SELF_CONTAINED as CALCULATORS } from "./support/calculators.ts";
import { convertWithLibreOffice, readPdf, squeeze } from "./support/pages.ts";
import { lacks } from "./support/programs.ts";

const PROJECT = { document: "АБВГ.061234.001", organisation: "Бюро", author: "Автор", frame: "eskd" };
const LONG = "Очень длинное наименование изделия ".repeat(12);

const folder = mkdtempSync(join(tmpdir(), "zapas-documents-"));
const examples = new Map();
const notes = new Map([
  ["plain", awkwardNote({ frame: "none" })],
  ["framed", awkwardNote(PROJECT)],
  ["long", awkwardNote({ ...PROJECT, document: LONG, organisation: LONG, author: LONG, revision: LONG }, LONG)],
]);

beforeAll(async () => {
  for (const calc of CALCULATORS) {
    const calculation = await calculate({ ...(await loadCalculator(calc)).example, calc, title: HOSTILE });
    examples.set(calc, calculation);
    notes.set(`${calc}-en`, composeNote([calculation], { language: "en", date: "2026-03-14" }));
    notes.set(`${calc}-ru`, { ...composeNote([calculation], { language: "ru" }), project: PROJECT });
  }
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Each step's result and each utilisation, as a note rounds it. Tiny values may be printed as a true zero. */
function expectedFigures({ calc, record }, language) {
  const { values, checks } = toResult(calc, record);
  const steps = record.entries.filter(({ origin, value }) => origin === "step" && Math.abs(value) > 1e-6);
  return [
    ...steps.map((step) => formatMantissa(round(values[step.id].value, shownDigits(step)).mantissa, language)),
    ...checks.map(({ utilisation }) => formatUtilisation(utilisation, language).split("·")[0]),
  ].map(squeeze);
}

/** Words outside the margins, or with a frame outside it and the archive's boxes. */
function strayWords({ pages }, { project }) {
  const isStray = ({ left, top, right, bottom }) =>
    project.frame === "eskd"
      ? left < (top > 147 ? 7.5 : 20) || right > 205 || top < 5 || bottom > 292.5
      : left < 19 || right > 196 || top < 10 || bottom > 292;
  return pages.flatMap(({ words }, page) => words.filter(isStray).map(({ text }) => `${text}, page ${page + 1}`));
}

const textIn = ({ words }, [x, y, width, height]) =>
  words
    .filter(({ left, top, right, bottom }) => {
      const middle = (top + bottom) / 2;
      return left > x - 0.3 && right < x + width + 0.3 && middle > y && middle < y + height;
    })
    .map(({ text }) => text)
    .join(" ");

const FORMATS = [
  {
    format: "PDF",
    needs: ["pdftotext"],
    languages: () => LANGUAGES,
    async make(names) {
      for (const name of names) writeFileSync(join(folder, `PDF-${name}.pdf`), await writePdf(notes.get(name)));
    },
  },
  {
    format: "Word",
    needs: ["pdftotext", "soffice"],
    // LibreOffice is slow over equations, so the calculators take the languages in turn.
    languages: (index) => [index % 2 ? "en" : "ru"],
    async make(names) {
      const path = (name) => join(folder, `Word-${name}.docx`);
      for (const name of names) writeFileSync(path(name), await writeWord(notes.get(name), rasterise));
      convertWithLibreOffice(names.map(path), folder);
    },
  },
];

for (const { format, needs, languages, make } of FORMATS) {
  describe.skipIf(lacks(...needs))(`${format} pages`, () => {
    const runs = CALCULATORS.flatMap((calc, index) => languages(index).map((language) => [calc, language]));
    const read = (name) => readPdf(join(folder, `${format}-${name}.pdf`));
    beforeAll(() => make(["plain", "framed", "long", ...runs.map((run) => run.join("-"))]), 900_000);

    test.each(runs)("%s, %s: every figure is printed, on the page", (calc, language) => {
      const pdf = read(`${calc}-${language}`);
      expect(pdf.text).toContain(squeeze(HOSTILE));
      expect(pdf.text).not.toContain("¿");
      expect(expectedFigures(examples.get(calc), language).filter((figure) => !pdf.text.includes(figure))).toEqual([]);
      expect(strayWords(pdf, notes.get(`${calc}-${language}`))).toEqual([]);
    });

    test.each(["plain", "framed", "long"])("%s: long formulas, words and wide tables stay on the page", (name) => {
      const pdf = read(name);
      const words = pdf.pages.flatMap((page) => page.words.map(({ text }) => text));
      expect(pdf.text).not.toContain("¿");
      expect(pdf.text).toContain(squeeze(HOSTILE));
      expect(pdf.text.match(/Ш/g)).toHaveLength(300);
      expect([...TERMS, ...LIST].filter((term) => !pdf.text.includes(term))).toEqual([]);
      expect(WIDE_ROW.filter((figure) => !words.includes(figure))).toEqual([]);
      expect(strayWords(pdf, notes.get(name))).toEqual([]);
    });

    test("a table's header is on each of its pages", () => {
      const pages = read("plain").pages.filter(({ text }) => text.includes(WIDE_ROW[0]));
      expect(pages.length).toBeGreaterThan(1);
      for (const { text } of pages) expect(text).toContain("Графа");
    });

    test("the contents give the true pages", () => {
      const texts = read("plain").pages.map(({ text }) => squeeze(text));
      for (const heading of ["Главапервая", "Главатретья"]) {
        const page = texts.findLastIndex((text) => text.includes(heading)) + 1;
        expect(texts[0]).toMatch(new RegExp(`${heading}\\.+${page}\\D`));
      }
    });

    // ГОСТ 2.104, forms 2 and 2а: each box as x, y, width and height from the corner of an A4 sheet.
    test.each(["framed", "long"])("%s: the title blocks' boxes hold their entries", (name) => {
      const { pages } = read(name);
      const start = (text) => (name === "long" ? /^Очень/ : text);
      expect(textIn(pages[0], [85, 252, 120, 15])).toMatch(start(PROJECT.document));
      expect(textIn(pages[0], [85, 267, 70, 25])).toMatch(start("=1+1 <script>"));
      expect(textIn(pages[0], [20, 267, 17, 5])).toBe("Разраб.");
      expect(textIn(pages[0], [37, 267, 23, 5])).toMatch(start(PROJECT.author));
      expect(textIn(pages[0], [60, 267, 25, 25])).toBe("");
      expect(textIn(pages[0], [155, 277, 50, 15])).toMatch(start(PROJECT.organisation));
      expect(textIn(pages[0], [170, 272, 15, 5])).toBe("1");
      expect(textIn(pages[0], [185, 272, 20, 5])).toBe(String(pages.length));
      pages.slice(1).forEach((page, index) => {
        expect(textIn(page, [85, 277, 110, 15])).toMatch(start(PROJECT.document));
        expect(textIn(page, [195, 284, 10, 8])).toBe(String(index + 2));
      });
    });
  });
}

test("the same note gives the same bytes a few seconds later", async () => {
  const note = notes.get(`${CALCULATORS[0]}-ru`);
  const write = async () => Buffer.concat([await writePdf(note), await writeWord(note, rasterise)]);
  const first = await write();
  await new Promise((resolve) => setTimeout(resolve, 2100));
  expect((await write()).equals(first)).toBe(true);
});

test("a PDF has bookmarks and links, and only the fonts that come with the program", async () => {
  const pdf = Buffer.from(await writePdf(notes.get(`${CALCULATORS[0]}-ru`))).toString("latin1");
  expect(pdf).toContain("/Outlines");
  expect(pdf).toMatch(/\/Subtype\s*\/Link/);
  const fonts = [...pdf.matchAll(/\/BaseFont\s*\/\w+\+([\w-]+)/g)].map(([, name]) => name);
  expect(fonts.length).toBeGreaterThan(1);
  expect(fonts.filter((name) => !/^(Libertinus|NewCM|DejaVuSans)/.test(name))).toEqual([]);
});

test("a Word file has native equations, heading styles, pictures and its language", async () => {
  const note = notes.get(`${CALCULATORS[0]}-ru`);
  const files = unzipSync(await writeWord(note, rasterise));
  const count = (text) => strFromU8(files["word/document.xml"]).split(text).length - 1;
  const blocks = (kind) => note.blocks.filter((block) => block.kind === kind).length;
  expect(count("<m:oMathPara>")).toBeGreaterThanOrEqual(blocks("step"));
  expect(count('<w:pStyle w:val="Heading')).toBe(blocks("heading"));
  expect(Object.keys(files).filter((name) => name.endsWith(".png"))).toHaveLength(blocks("figure"));
  expect(strFromU8(files["word/styles.xml"])).toContain('<w:lang w:val="ru-RU"/>');
});

describe("workbooks", () => {
  async function sheetsOf(calculations, language) {
    const sheets = await readWorkbook(Buffer.from(await writeWorkbook(calculations, language)));
    const records = ([header, ...rows]) =>
      rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
    return Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, records(data)]));
  }

  test.each(CALCULATORS)("%s: the result's numbers are read back whole", async (calc) => {
    const { record } = examples.get(calc);
    const { values, checks, warnings } = toResult(calc, record);
    const { Summary, Inputs, Values, Checks, Warnings, ...tables } = await sheetsOf([examples.get(calc)], "en");
    expect(Summary[0].Case).toBe(HOSTILE);
    expect(Inputs.length).toBeGreaterThan(0);
    const stored = new Map(Values.map((row) => [row.Id, row.Value]));
    for (const [id, { value }] of Object.entries(values)) {
      if (typeof value === "number" && !id.startsWith("utilisation."))
        expect([id, stored.get(id)]).toEqual([id, value + 0]);
    }
    expect(Checks.map((row) => [row.Id, row.Utilisation])).toEqual(checks.map((c) => [c.id, c.utilisation + 0]));
    expect(Warnings.map((row) => row.Id)).toEqual(warnings.map(({ code }) => code));
    const shown = record.entries.filter(({ kind, place }) => kind === "table" && place !== "export");
    expect(Object.keys(tables)).toHaveLength(shown.length);
  });

  test("several cases share the sheets, each row under its case's number", async () => {
    const calculation = examples.get(CALCULATORS[0]);
    const one = await sheetsOf([calculation], "ru");
    const two = await sheetsOf([calculation, calculation], "ru");
    expect(two.Сводка).toHaveLength(2);
    expect(two.Величины).toEqual([1, 2].flatMap((Расчёт) => one.Величины.map((row) => ({ Расчёт, ...row }))));
  });
});
