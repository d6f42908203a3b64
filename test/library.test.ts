import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { compareFigure } from "../src/calculators/agreement.ts";
import { check, Refusal, renderNote } from "../src/index.ts";
import { folderHost } from "../src/node/case-file.ts";
import { checkFile, writeNote } from "../src/node/index.ts";
import { folderWith, ROOT } from "./support/cli.ts";

const TEXT = readFileSync(join(ROOT, "examples/flange.yaml"), "utf8").replace(/^pressure:.*/m, "pressure: 0,6 МПа");
const JOINT = parse(TEXT);
const windows1251 = (text) =>
  Buffer.from([...text].map((sign) => (/[А-я]/.test(sign) ? sign.charCodeAt(0) - 0x350 : sign.charCodeAt(0))));

test.each([
  ["UTF-8 with a mark and CRLF", `\uFEFF${TEXT.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["UTF-16, big-endian, with no mark", Buffer.from(TEXT, "utf16le").swap16()],
  ["windows-1251", windows1251(TEXT.replace(/#.*/g, ""))],
  ["JSON", JSON.stringify(JOINT, null, "\t")],
])("a file in %s gives the object's result", async (_, content) => {
  expect(await checkFile(join(folderWith({ case: content }), "case"))).toEqual(await check(JOINT));
});

test.each([
  ["empty", "", "no case here"],
  ["binary", Buffer.from(Array.from({ length: 999 }, (_, index) => index % 256)), "not a text file"],
  ["too large", "#".repeat(2 ** 20 + 1), "too large"],
  ["not a group", "- 1", "calc: flange"],
])("a file that is %s is refused by name", async (_, content, advice) => {
  const file = join(folderWith({ case: content }), "case");
  await expect(checkFile(file)).rejects.toMatchObject({ faults: [{ file, message: expect.stringContaining(advice) }] });
});

test("a refusal lists the fields at fault, in the language asked for", async () => {
  const refusal = await check({ ...JOINT, pressure: "15,000 kPa", colour: 1 }, { lang: "ru" }).catch((error) => error);
  expect(refusal).toBeInstanceOf(Refusal);
  expect(refusal.faults).toEqual([
    { field: "colour", message: expect.stringContaining("неизвестное поле") },
    { field: "pressure", message: expect.stringContaining("неоднозначно") },
  ]);
});

test("renderNote gives a page or text, for one case or several", async () => {
  expect(await renderNote({ ...JOINT, title: "<V-101>" })).toMatch(/^<!doctype html>.*&lt;V-101/s);
  const text = await renderNote(
    [
      { ...JOINT, title: "First" },
      { ...JOINT, title: "Second" },
    ],
    { format: "text", detail: "summary" },
  );
  expect(text).toMatch(/First.*Second/s);
  await expect(renderNote([])).rejects.toThrow(Refusal);
});

test("writeNote takes paths and objects, and spares its inputs", async () => {
  const folder = folderWith({ "a.json": JSON.stringify(JOINT) });
  const [input, output] = [join(folder, "a.json"), join(folder, "n.json")];
  const results = await writeNote([input, JOINT], output);
  expect(JSON.parse(readFileSync(output, "utf8")).map(({ verdict }) => verdict)).toEqual(["pass", "pass"]);
  expect(results[0]).toEqual(results[1]);
  await expect(writeNote(input, input)).rejects.toThrow("is an input");
});

test("a case's files are found beside it, by either slash, and are remembered", async () => {
  const folder = folderWith({ "data/t.csv": "1\n" });
  const filesRead = new Set();
  const host = folderHost(folder, filesRead);
  expect(String(await host.readFile("data\\t.csv"))).toBe("1\n");
  expect([...filesRead]).toEqual([join(folder, "data/t.csv")]);
  await expect(host.readFile("data")).rejects.toThrow("it is a folder");
  await expect(host.streamFile("none.csv").next()).rejects.toThrow("no such file");
});

test.each([
  [{ value: 2, unit: "kN", rel: 0.01 }, { value: 2019, unit: "N" }, true],
  [{ value: 2, unit: "kN", rel: 0.01 }, { value: 2021, unit: "N" }, false],
  [{ value: 2, unit: "mm", abs: 0.5 }, { value: 2, unit: "N" }, false],
  [{ value: 2 }, { value: 2.0000001, unit: "" }, false],
  [{ value: 2 }, undefined, false],
  [{ value: "M20" }, { value: "M20", unit: "" }, true],
])("%j against %j agrees: %s", (expected, found, agrees) => expect(compareFigure(expected, found).agrees).toBe(agrees));
