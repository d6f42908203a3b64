import { expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { streamColumn } from "./stream.ts";

async function samplesOf(content, options = {}, size = 5) {
  const bytes = Buffer.from(content);
  const count = Math.ceil(bytes.length / size);
  const pieces = Array.from({ length: count }, (_, index) => bytes.subarray(index * size, (index + 1) * size));
  const samples = [];
  for await (const piece of streamColumn(pieces, { field: "record", file: "a.csv", unit: "N", ...options })) {
    for (const sample of piece) samples.push(sample);
  }
  return samples;
}

test.each([
  ["time,load\n0,380\n1,-5", {}, [380, -5]],
  ["t,F\n0.0,380\n0.1,-5", {}, [380, -5]],
  ["Время, с;Сила, кН;Т\r\n0;0,5;20\r\n1;-2;20", { column: "сила" }, [500, -2000]],
  ["Нагрузка, Н\n12,5\n13,5", {}, [12.5, 13.5]],
  ["signal\n1,250.5\n1,100.0", {}, [1250.5, 1100]],
  ["0,380.5\n1,385.5", {}, [380.5, 385.5]],
  ["12,5\n-3,05\n7,1", {}, [12.5, -3.05, 7.1]],
  ["date time load\n2024-01-01 12:00:00 380,5\n2024-01-01 12:00:01 2,5", {}, [380.5, 2.5]],
  ["Rig 4\nstamp,ch1\n2024-01-01 12:00:00,3\n2024-01-01 12:00:01,4", {}, [3, 4]],
  ["t;a\n0;\n1;NaN\n2;3", { keepMissing: true }, [Number.NaN, Number.NaN, 3]],
  ['load\n1\n""\n\n2', { keepMissing: true }, [1, Number.NaN, 2]],
])("%j with %j", async (content, options, expected) => expect(await samplesOf(content, options)).toEqual(expected));

test.each([
  ["0,380\n1,385\n2,370", "may be one number or two columns"],
  ["12,5\n11,7", "may be one number or two columns"],
  ["load\n1\nNaN", 'a.csv:3: record: column "load": "NaN" marks a lost sample'],
  ["load\n1\nInfinity", "a.csv:3"],
  ["t;load [V]\n0;1", "cannot be converted"],
  ["", "no rows"],
  ["1".repeat(400_000), "longer than"],
])("record %# is refused", (content, message) => expect(samplesOf(content, {}, 999)).rejects.toThrow(message));

test("a long record keeps its samples and line numbers however it is cut", async () => {
  const expected = Array.from({ length: 30_000 }, (_, index) => (index % 97) / 4);
  const content = `t;load\r\n${expected.map((value, index) => `${index};${value}\r\n`.replace(".", ",")).join("")}`;
  for (const size of [61, 1e6]) {
    expect((await samplesOf(content, {}, size)).join()).toBe(expected.join());
    await expect(samplesOf(`${content}1;x`, {}, size)).rejects.toThrow("a.csv:30002:");
  }
});

test("a workbook, with dates in a column that is not read", async () => {
  const book = await writeExcelFile([
    ["time", "load, kN"],
    [{ value: new Date(0), format: "hh:mm" }, 2],
  ]).toBuffer();
  expect(await samplesOf(book)).toEqual([2000]);
});
