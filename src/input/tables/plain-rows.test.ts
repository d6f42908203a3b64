import fc from "fast-check";
import { expect, test } from "vitest";
import { createRandom } from "../../numerics/random.ts";
import { lineDecoder } from "../encoding.ts";
import { linesOf } from "./lines.ts";
import { PlainRows } from "./plain-rows.ts";
import { ColumnReader, streamColumn } from "./stream.ts";

const REQUEST = { field: "record", file: "a.csv", unit: "N" };

function outcomeOf(work) {
  try {
    return work();
  } catch (error) {
    return error.faults ?? Promise.reject(error);
  }
}

/** The samples or the refusal, as bytes and as text. */
function bothWays(head, body, options = {}) {
  const read = (readBody) =>
    outcomeOf(() => {
      const reader = new ColumnReader(head, { ...REQUEST, ...options }, true);
      const counter = { line: 0 };
      const asText = (text) => [...linesOf(text)].flatMap((line) => reader.readLine(line, ++counter.line) ?? []);
      asText(head);
      const samples = readBody(reader, counter, asText);
      reader.finish();
      return samples;
    });
  return [
    read((reader, { line }) => [...new PlainRows(reader, line, lineDecoder()).read(Buffer.from(body))]),
    read((_reader, _counter, asText) => asText(body)),
  ];
}

const digits = (maxLength) =>
  fc.string({ unit: fc.constantFrom(..."0123456789"), minLength: 1, maxLength, size: "max" });
const maybe = (part) => fc.oneof(fc.constant(""), part);
const numbers = fc
  .tuple(
    fc.constantFrom("", "", "-", "+"),
    digits(6),
    maybe(digits(20).map((part) => `.${part}`)),
    fc.constantFrom("", "", "", "e5", "E-07", "e+30", "e-123"),
  )
  .map((parts) => parts.join(""));
const ODD = [
  "",
  " ",
  "NaN",
  "1.",
  ".5",
  "1e",
  "1,250",
  "1.250",
  " 7 ",
  '"8"',
  '"a',
  "#",
  "# 1",
  "// 2",
  "total",
  "12:00",
  "1/2/3",
  "5 kN",
  "да",
  "(1)",
  "a,",
  "-",
  "---",
  "\t",
  "1 000",
  "−3",
];

test("rows read from their bytes are what the general reader makes of them, refusals too", () => {
  const cell = fc.oneof({ weight: 14, arbitrary: numbers }, { weight: 1, arbitrary: fc.constantFrom(...ODD) });
  const row = fc.tuple(
    fc.array(cell, { minLength: 4, maxLength: 4 }),
    fc.constantFrom(...Array(30).fill(0), 1, -1),
    fc.constantFrom("\n", "\n", "\r\n", "\r", "\n\n"),
  );
  const layout = fc.record({
    separator: fc.constantFrom(",", ";", "\t", "|", " ", "  ", ", "),
    width: fc.integer({ min: 1, max: 3 }),
    column: fc.nat(),
    mark: fc.constantFrom(".", ",", ""),
    keepMissing: fc.boolean(),
    fileUnit: fc.constantFrom(undefined, "kgf"),
  });
  let accepted = 0;
  const property = fc.property(
    layout,
    fc.array(row, { maxLength: 6 }),
    ({ separator, width, column, mark, ...options }, rows) => {
      const first = Array(width).fill(`10${mark && `${mark}5`}`);
      const head = [["one", "two", "three"].slice(0, width), first, first]
        .map((cells) => `${cells.join(separator)}\n`)
        .join("");
      const body = rows.map(
        ([cells, more, end]) =>
          cells
            .slice(0, width + more)
            .map((one) => one.replace(".", mark || "."))
            .join(separator) + end,
      );
      const [fast, general] = bothWays(head, body.join(""), { ...options, column: String(1 + (column % width)) });
      expect(fast).toEqual(general);
      accepted += Number(typeof general[0] === "number");
    },
  );
  fc.assert(property, { seed: 1049, numRuns: 4000 });
  expect(accepted).toBeGreaterThan(1000);
}, 60_000);

test("figures of 16 to 22 digits are rounded as Number rounds them", () => {
  const { normal, uniform } = createRandom(3);
  const figures = Array.from({ length: 60_000 }, (_, at) =>
    (normal() * 10 ** Math.floor(20 * uniform() - 5)).toExponential(15 + (at % 7)),
  );
  figures.push(
    "9007199254740993",
    "9007199254740993.00001",
    "4503599627370496.5",
    "4503599627370497.5",
    "0.00000000000000000",
  );
  const [fast] = bothWays("load\n0.5\n", `${figures.join("\n")}\n`);
  expect(figures.filter((figure, at) => Number(figure) !== fast[at])).toEqual([]);
});

test("a long file gives the same samples in every encoding, with letters far from its head", async () => {
  const text =
    `t;note;load\r\n${Array.from({ length: 40_000 }, (_, at) => `${at};${at === 30_000 ? "да" : ""};${at % 97},25\r\n`).join("")}`.trimEnd();
  const windows = Buffer.from(text.replace("да", "\xe4\xe0"), "latin1");
  for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text}`), Buffer.from(text, "utf16le"), windows]) {
    const samples = [];
    for await (const piece of streamColumn([bytes], REQUEST)) for (const sample of piece) samples.push(sample);
    expect(samples.length).toBe(40_000);
    expect(samples.every((sample, at) => sample === (at % 97) + 0.25)).toBe(true);
  }
});
