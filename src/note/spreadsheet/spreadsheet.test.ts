import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import readWorkbook from "read-excel-file/node";
import { expect, test } from "vitest";
import { t } from "../../sheet/text.ts";
import { csvLines, csvRow } from "./csv.ts";
import { MAX_WORKBOOK_CELLS, writeTablesWorkbook } from "./sheets.ts";

const columns = [
  { id: "load", label: t("Load", "Нагрузка"), unit: "kN" },
  { id: "name", label: t("Name", "Имя") },
];
const table = (rows, id = "loads") => ({ kind: "table", id, caption: "", columns, rows, place: "steps" });

async function chunksOf(rows) {
  const chunks = [];
  for await (const chunk of csvLines(table(rows), "ru")) chunks.push(chunk);
  return chunks;
}

test("CSV has point decimals, full precision and ids in Russian too", async () => {
  const rows = [
    [0.1 + 0.2, t("yes", "да")],
    [-1e-9, 'a, "b"'],
    [Number.NaN, undefined],
  ];
  const expected = 'load [kN],name\n0.30000000000000004,да\n-1e-9,"a, ""b"""\n,\n';
  expect(await chunksOf(() => rows)).toEqual([expected]);
  expect(
    await chunksOf(async function* () {
      yield* rows;
    }),
  ).toEqual([expected]);
});

test("a long CSV comes in large chunks of whole lines", async () => {
  const chunks = await chunksOf(() => Array.from({ length: 50_000 }, (_, index) => [index, "x"]));
  expect(chunks.length).toBeGreaterThan(1);
  expect(chunks.length).toBeLessThan(10);
  expect(chunks.every((chunk) => chunk.endsWith(",x\n"))).toBe(true);
  expect(chunks.join("").split("\n")).toHaveLength(50_002);
});

test("no text cell of a CSV starts as a formula, whichever separator it is opened with", () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@,;" \t\r\nA'), maxLength: 8 });
  fc.assert(
    fc.property(text, fc.constantFrom(",", ";", "\t"), (cell, delimiter) => {
      const { data } = Papa.parse(csvRow([1, cell], "en"), { delimiter, newline: "\n" });
      expect(data.flat().filter((read) => /^\s*[=+\-@]/.test(read))).toEqual([]);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a workbook keeps text as text, and makes sheet names that Excel accepts", async () => {
  const rows = () => [[1.5, "=1+1"]];
  const id = "a/very:long[name]of.a.table.that.goes.on";
  const bytes = await writeTablesWorkbook([table(rows, id), table(rows, id.toUpperCase())], "ru");
  const sheets = await readWorkbook(Buffer.from(bytes));
  expect(sheets.map(({ sheet }) => sheet)).toEqual([
    "a very long name of.a.table.tha",
    "A VERY LONG NAME OF.A.TABLE (2)",
  ]);
  expect(sheets[0].data).toEqual([
    ["Нагрузка [кН]", "Имя"],
    [1.5, "=1+1"],
  ]);
  expect(strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"])).not.toContain("<f>");
});

test("a table too large for a workbook is refused, not cut", async () => {
  const rows = () => Array(MAX_WORKBOOK_CELLS / 1000 + 1).fill(Array(1000).fill(1));
  await expect(writeTablesWorkbook([table(rows)], "en")).rejects.toThrow(/loads is too large.*\.csv/);
});
