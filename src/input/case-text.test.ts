import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Refusal, refuse } from "../sheet/refusal.ts";
import { readCaseText } from "./case-text.ts";
import { inlineYaml } from "./inline-yaml.ts";

const read = async (text) => readCaseText(text, "a.yaml").attempt((typed) => typed);
const faultsOf = (text, work = () => {}) =>
  Promise.resolve()
    .then(() => readCaseText(text, "a.yaml").attempt(work))
    .then(
      () => [],
      (error) => (error instanceof Refusal ? error.faults : Promise.reject(error)),
    );

describe("values", () => {
  test.each(["08", "50e8", "0x10", "1.10", "6e7", "0o17", ".nan", ".inf", "2026-03-14", "1_000", "no", "+5"])(
    "%s keeps its spelling",
    async (source) => expect(await read(`a: ${source}`)).toEqual({ a: source }),
  );

  test.each([
    ["a: 35\nb: -0.5\nc: true\nd:\ne: '7'\nf: !!str 8", { a: 35, b: -0.5, c: true, d: null, e: "7", f: "8" }],
    ["a: 0,6 МПа", { a: "0,6 МПа" }],
    ["a: [0,240,480]", { a: [0, 240, 480] }],
    ["a: [0,240,480,\n  120,360,600]", { a: [0, 240, 480, 120, 360, 600] }],
    [
      "a: [[0,1], [2,3]]",
      {
        a: [
          [0, 1],
          [2, 3],
        ],
      },
    ],
    ["a: [1.5,2.5, 3]", { a: [1.5, 2.5, 3] }],
    ["a: [1 mm,2 mm]", { a: ["1 mm", "2 mm"] }],
    ["a: ['1,5', '2,5']", { a: ["1,5", "2,5"] }],
    ['{\n\t"a":[1,5, 2,5],\n\t"b": {"c":1,"d":2}\n}', { a: [1, 5, 2, 5], b: { c: 1, d: 2 } }],
    ["\uFEFF---\r\na: 1\r\nb: 2\r\n---\r\n", { a: 1, b: 2 }],
    ["a: 1\rb: 2\r", { a: 1, b: 2 }],
    ["a:\n\u00a0\u00a0b:\u00a01", { a: { b: 1 } }],
    ["a:\t1", { a: 1 }],
    ["a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}\nc: *x", { a: { p: 1, q: 2 }, b: { p: 1, q: 3 }, c: { p: 1, q: 2 } }],
  ])("%j", async (text, expected) => expect(await read(text)).toEqual(expected));

  test("whatever is written on one line reads back", async () => {
    const word = fc.oneof(fc.string(), fc.constantFrom("0,6 MPa", "35", "08", "a: b", "#1", "null", "true", "20К"));
    const value = fc.array(fc.oneof(word, fc.integer(), fc.record({ a: word, b: fc.array(fc.nat()) })));
    const roundTrip = fc.asyncProperty(value, word, async (list, text) => {
      expect(await read(`list: ${inlineYaml(list)}\ntext: ${inlineYaml(text)}`)).toEqual({ list, text });
    });
    await fc.assert(roundTrip, { seed: 1, numRuns: 300 });
  });
});

describe("refusals", () => {
  test.each([
    ["g: {width: 12,5}", "g.width", 1, 12, '"12,5"'],
    ["g: {p: 0,6 MPa, q: 1}", "g.p", 1, 8, '"0,6 MPa"'],
    ["a: [1,5, 2,5]", "a", 1, 4, '"1,5" may be one value or two'],
    ["a: [1,5,\n  2,5]", "a", 1, 4, '"1,5"'],
    ["a: [1,5 mm]", "a", 1, 4, '"1,5 mm"'],
    ["a: [0,05]", "a", 1, 4, '"0,05"'],
    ["a: [1,5; 2,5]", "a", 1, 4, "one value or two"],
    ["a: [M12x1,5]", "a", 1, 4, '"M12x1,5"'],
    ["a: [1,, 2]", "", 1, 7, "two commas"],
    ["g:\n  a: 1\n  a: 2", "g.a", 3, 3, "first on line 2"],
    ['{"a": 1, "a": 2}', "a", 1, 10, "twice"],
    ["__proto__: {polluted: 1}", "", 1, 1, "__proto__"],
    ["a: 1\n---\na: 2", "", 2, 1, "second case"],
    ["g:\n\ta: 1", "", 2, 1, "tab"],
    ["g:\n    a: 1\n  b: 2", "", 3, 1, "indent"],
    ["a:1\nb: 2", "", 1, 1, "space after the colon"],
    ["title: Joint: cover", "", 1, 8, "quotes"],
    ['a: "open\nb: 2', "", 1, 4, "quote is never closed"],
    ["a: [1, 2\nb: 2", "", 1, 4, "bracket is never closed"],
    ['a: "C:\\data\\q.csv"', "", 1, 7, "backslash"],
    ["a: *star", "a", 1, 4, "quotes"],
    ["a: !note this", "a", 1, 10, "quotes"],
    ["a: \0", "", 1, 1, "not a text file"],
    ["a: &a [*a]", "", 1, 8, "nested"],
  ])("%j", async (text, field, line, column, advice) => {
    expect(await faultsOf(text)).toEqual([
      { file: "a.yaml", field, line, column, message: expect.stringContaining(advice) },
    ]);
  });

  const bomb = Array.from(
    { length: 12 },
    (_, n) =>
      `a${n}: &a${n} [${Array(9)
        .fill(n ? `*a${n - 1}` : 1)
        .join(", ")}]`,
  );
  test.each([
    ["nothing", "# only a comment\n", "no case here"],
    ["100 000 brackets", "[".repeat(100_000), "nested"],
    ["aliases that multiply", bomb.join("\n"), "aliases"],
    ["2 MB", `a: ${"x".repeat(2 ** 21)}`, "too large"],
    ["too many values", `a: [${"1,".repeat(200_000)}1]`, "too large"],
  ])("%s", async (_, text, advice) => expect((await faultsOf(text))[0].message).toContain(advice));

  test("faults of the text and of the work come together, in the order of their lines", async () => {
    const text = "calc: x\nlinks:\n  - size: 1\n  - size: 2\ng: {w: 1,5}\ncalc: y\n";
    const work = () => {
      const fields = ["g.w", "links.2.direction", "links.1.size", "absent"];
      throw new Refusal([
        ...fields.map((field) => ({ field, text: "no" })),
        { file: "t.csv", line: 9, field: "g", text: "no" },
      ]);
    };
    expect(
      (await faultsOf(text, work)).map(({ file, line, column, field }) => `${file}:${line}:${column} ${field}`),
    ).toEqual([
      "a.yaml:1:1 absent",
      "a.yaml:3:5 links.1.size",
      "a.yaml:4:5 links.2.direction",
      "a.yaml:5:8 g.w",
      "a.yaml:6:1 calc",
      "t.csv:9:undefined g",
    ]);
  });

  test("a fault of the whole case names the file alone", async () => {
    expect(await faultsOf("a: 1", () => refuse("", "no"))).toEqual([{ file: "a.yaml", field: "", message: "no" }]);
  });

  test("any text gives a case or a refusal", async () => {
    const piece = fc.constantFrom(..."a1 ,:[]{}-\n\t\"'#&*!?|>%@<".split(""), ": ", "\n  ", "---", "<<: ", "&a ", "*a");
    const texts = fc.array(piece, { maxLength: 25 }).map((pieces) => pieces.join(""));
    await fc.assert(
      fc.asyncProperty(texts, async (text) => (await faultsOf(text)).every(({ message }) => message !== "")),
      { seed: 1, numRuns: 5000 },
    );
  });
});
