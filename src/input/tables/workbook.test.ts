import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { sheetGrid } from "./workbook.ts";

/** The first row of a workbook that is stored without compression, and whose style 0 has the number format `format`. */
function cellsOf(row, format = 0) {
  const parts = {
    "xl/workbook.xml": `<workbook><sheets><sheet name="a" r:id="r"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="r" Target="worksheets/a.xml"/></Relationships>`,
    "xl/styles.xml": `<styleSheet><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="${format}"/></cellXfs></styleSheet>`,
    "xl/worksheets/a.xml": `<worksheet><sheetData><row>${row}</row></sheetData></worksheet>`,
  };
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return [...sheetGrid(zipSync(Object.fromEntries(files), { level: 0 }), { columns: [] }).rows()][0].cells;
}

// The built-in formats of ECMA-376 part 1, 18.8.30.
const HALF = `<c s="0"><v>0.5</v></c>`;
const DATE = expect.objectContaining({ en: expect.stringContaining("is a date") });

test.each([14, 22, 27, 36, 45, 47, 50, 58])("a cell of the format %d is a date, not a number", (format) => {
  expect(cellsOf(HALF, format)).toEqual([DATE]);
});

test.each([0, 2, 11, 13, 37, 44, 48, 49])("a cell of the format %d is a number", (format) => {
  expect(cellsOf(HALF, format)).toEqual([0.5]);
});

test.each([9, 10])("a cell of the format %d is in per cent", (format) => {
  const [figure, unit] = cellsOf(HALF, format)[0].split(" ");
  expect([Number(figure), unit]).toEqual([50, "%"]);
});

test("a cell's type comes before its look", () => {
  const row = `<c t="d"><v>2020-01-01</v></c><c t="str"><v>08</v></c><c t="inlineStr"><is><t>1 &amp; 2</t></is></c>`;
  expect(cellsOf(row)).toEqual([DATE, "08", "1 & 2"]);
});

test("AB is the 28th column", () => expect(cellsOf(`<c r="AB1"><v>7</v></c>`).indexOf(7)).toBe(27));
