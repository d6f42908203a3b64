import { describe, expect, test } from "vitest";
import { baseOf, largest, smallest, sum, term } from "./formula.ts";
import { Quantity } from "./quantity.ts";
import { inLanguage, Objections, Refusal, refuse } from "./refusal.ts";
import { governingCheck, toResult } from "./result.ts";
import { Sheet } from "./sheet.ts";
import { say, t } from "./text.ts";

const input = (id, value, unit = "", origin = "typed") => new Quantity(id, id, value, unit, origin);
const draft = () => new Sheet().clause("1", "source");
const resultOf = (sheet, language) => toResult("trial", sheet.record, language);

function faultsOf(work) {
  try {
    work();
  } catch (error) {
    return error.faults;
  }
}

describe("steps", () => {
  const [F, L] = [input("force", 2, "kN"), input("arm", 30, "cm")];

  test("operands are converted to base units, and the result to the step's", () => {
    const M = draft().step("moment", "M", "N·m")`${F} * ${L}`;
    expect(M).toMatchObject({ value: 600, base: 600_000, exact: false, empirical: false, isInput: false });
    expect(draft().step("back", "F", "kN")`${M} / ${100}`.value).toBe(6);
  });

  test("an empirical formula takes and gives bare numbers", () => {
    const step = draft().step("rule", "r", "m", { empirical: true })`${F} * ${L} + ${term`${1} + 2`}`;
    expect(step).toMatchObject({ value: 63, base: 63_000, empirical: true });
  });

  test("a size for a drawing loses its binary noise and nothing more", () => {
    const size = (options) => draft().step("size", "d", "mm", options)`0.1 + 0.2`;
    expect(size({ exact: true })).toMatchObject({ value: 0.3, exact: true });
    expect(size({ digits: 6 })).toMatchObject({ value: 0.1 + 0.2, exact: false, digits: 6 });
    expect(draft().step("size", "d", "mm", { exact: true })`1 / 3`.value).toBe(0.333333333);
  });

  test("no value is a negative zero", () => {
    const clause = draft();
    const zeros = [clause.step("a", "a", "")`-${0}`, clause.given("b", "b", -0, ""), clause.computed("c", "c", -0, "")];
    expect(zeros.map(({ value }) => value)).toEqual([0, 0, 0]);
  });

  test("a term is one operand, as if in brackets", () => {
    expect(draft().step("a", "a", "")`2 * ${term`${3} + ${4}`}^2`.value).toBe(98);
  });

  test("a part that is absent drops out of a sum or an extreme, and a zero does not", () => {
    const parts = [F, undefined, false, 0, L];
    expect([sum, largest, smallest].map((combine) => baseOf(combine(parts)))).toEqual([2300, 2000, 0]);
    expect(largest([false, F])).toBe(F);
    expect(sum([undefined])).toBe(0);
    expect(baseOf(sum(Array.from({ length: 200 }, (_, at) => at + 1)))).toBe((200 * 201) / 2);
  });

  test.each([
    [0.1234, true],
    [0.12345, false],
    [-9.8765, true],
    [10.001, true],
    [10.0001, false],
    [99.999, true],
    [-100.01, true],
    [100.001, false],
    [9999.99, true],
    [10_000, false],
    [1 / 3, false],
  ])("a table's %d is printed in full: %s", (value, exact) => {
    expect(draft().given("a", "a", value, "").exact).toBe(exact);
    expect(draft().given("a", "a", value, "", { exact: !exact }).exact).toBe(!exact);
    expect(draft().computed("a", "a", value, "").exact).toBe(false);
  });
});

describe("a value that is not finite", () => {
  test.each([0, 1])("%d / 0 refuses the case and names the inputs, nearest first", (top) => {
    const clause = new Sheet().within("part").clause("1", "source");
    const gap = clause.step(
      "gap",
      "g",
      "",
    )`${input("outer", 5, "", "default")} - ${input("inner", 5, "", "inherited")}`;
    const k = clause.given("factor", "k", 2, "");
    expect(faultsOf(() => clause.step("stress", "σ", "")`${k} / ${term`${gap} * ${2}`} * ${input("F", top)}`)).toEqual([
      { field: "F", message: "part.stress has no finite value with these inputs; check: F, outer, inner" },
    ]);
  });

  test("at most eight inputs are named", () => {
    const inputs = [..."abcdefghij"].map((id) => input(id, 1));
    expect(() => draft().step("x", "x", "")`sqrt(-${sum(inputs)})`).toThrow(/check: a, b, c, d, e, f, g, h$/);
  });

  test("a table's value, a computed one and a utilisation are refused too", () => {
    expect(faultsOf(() => draft().given("a", "a", Number.NaN, ""))[0].field).toBe("calc");
    expect(faultsOf(() => draft().computed("a", "a", Infinity, ""))[0].field).toBe("calc");
    expect(faultsOf(() => draft().check("a", input("load", 1), 2, Number.NaN))[0].field).toBe("load");
  });
});

describe("checks", () => {
  test.each([
    [50, 200, 0.25, "pass"],
    [200, 200, 1, "pass"],
    [0.1 + 0.2, 0.3, 1, "pass"],
    [1 + 0.98e-9, 1, 1, "pass"],
    [1 + 1.02e-9, 1, 1 + 1.02e-9, "fail"],
    [-5, 10, 0, "pass"],
    [0, 0, 0, "pass"],
    [-1, 0, 0, "pass"],
    [1e-6, 0, 1000, "fail"],
    [5, -10, 1000, "fail"],
    [-5, -10, 1000, "fail"],
    [-10, -10, 1, "pass"],
    [-20, -10, 0, "pass"],
  ])("%d against %d uses %d: %s", (demand, capacity, utilisation, verdict) => {
    for (const write of [
      (clause) => clause.check("a", input("demand", demand), capacity),
      (clause) => clause.checkAtLeast("a", input("actual", capacity), demand),
    ]) {
      const sheet = new Sheet();
      write(sheet.clause("6.1", "source"));
      const checks = [{ id: "a", clause: "6.1", utilisation, pass: verdict === "pass" }];
      expect(resultOf(sheet)).toMatchObject({ verdict, checks, values: { "utilisation.a": { value: utilisation } } });
    }
  });

  test("the two sides may be in different units", () => {
    expect(draft().check("a", input("p", 5, "bar"), input("limit", 2, "MPa")).utilisation).toBe(0.25);
    expect(draft().checkAtLeast("a", input("F", 2, "kN"), 500).utilisation).toBe(0.25);
  });

  test("a given utilisation replaces the ratio, even if it is 0", () => {
    expect(draft().check("a", input("a", 5), 1, 0).utilisation).toBe(0);
    expect(draft().checkAtLeast("a", input("a", 5), 1, 3).utilisation).toBe(3);
  });

  test("one failing check fails the case, even if unlisted; the first of the highest governs", () => {
    const sheet = new Sheet();
    expect([resultOf(sheet).verdict, sheet.topUtilisation]).toEqual(["none", 0]);
    for (const [id, load] of Object.entries({ a: 1, b: 3, c: 3, d: 2 }))
      sheet.unlisted().clause("1", "source").check(id, input("load", load), 2);
    expect([resultOf(sheet).verdict, sheet.topUtilisation, governingCheck(sheet.record).id]).toEqual([
      "fail",
      1.5,
      "b",
    ]);
  });
});

describe("scopes", () => {
  test("prefixes nest in ids, and only `labelledAs` enters a label's key", () => {
    const regime = new Sheet().within("regime.2", { index: "2", title: "hot" });
    const mate = regime.within("mate", { labelledAs: "flange", index: "m", title: "mate" });
    const clause = mate.within("").clause("1", "source");
    const h = clause.given("thickness", "h", 30, "mm");
    expect([h.id, h.key, say(h.index, "en")]).toEqual(["regime.2.mate.thickness", "flange.thickness", "2,m"]);
    expect(clause.check("hub", h, 60)).toMatchObject({ id: "regime.2.mate.hub", context: ["hot", "mate"] });
    expect(regime.clause("1", "source").given("thickness", "h", 1, "")).toMatchObject({
      id: "regime.2.thickness",
      key: "thickness",
      index: "2",
    });
  });

  test("what is unlisted or echoed is in the result, but not among the steps", () => {
    const sheet = new Sheet();
    sheet.unlisted().within("bolt").clause("1", "example").finding("thread", "M12");
    const size = input("typed.size", 50, "mm");
    expect([sheet.echo("size", size), sheet.echo("absent", undefined)]).toEqual([size, undefined]);
    const listed = sheet.clause("2", "recalled").given("factor", "k", 2, "");
    sheet.unlisted().echo("again", listed);
    expect(sheet.record.entries).toEqual([listed]);
    expect(resultOf(sheet).values).toEqual({
      factor: { value: 2, unit: "", basis: "recalled" },
      again: { value: 2, unit: "", basis: "recalled" },
      "bolt.thread": { value: "M12", unit: "", basis: "example" },
      size: { value: 50, unit: "mm", basis: "source" },
    });
  });

  test("standards and omissions are kept once, and a warning changes no verdict", () => {
    const sheet = new Sheet();
    const answer = input("a", 1);
    for (const each of [sheet, sheet.within("part")]) {
      each.cite("ISO 286");
      each.omit("wear");
    }
    sheet.highlight(undefined, answer);
    sheet.section("A");
    sheet.subsection("B");
    sheet.warn("cold", t("cold", "холодно"));
    expect(sheet.record).toMatchObject({ standards: ["ISO 286"], omissions: ["wear"], highlights: [answer] });
    expect(sheet.record.entries.map(({ level }) => level)).toEqual([1, 2]);
    expect(resultOf(sheet, "ru")).toStrictEqual({
      format: 1,
      calc: "trial",
      verdict: "none",
      values: {},
      checks: [],
      warnings: [{ code: "cold", message: "холодно" }],
    });
  });
});

describe("refusals", () => {
  const text = t("bad", "плохо");

  test("a message gives the file, line, column and field that are known", () => {
    const objections = [
      { file: "a.yaml", line: 3, column: 7, field: "bolts.count", text },
      { file: "a.yaml", field: "", text },
    ];
    expect(new Refusal(objections).message).toBe("a.yaml:3:7: bolts.count: bad\na.yaml: bad");
  });

  test.each([
    [20, "en", "f: bad"],
    [21, "en", "… and 1 more"],
    [25, "ru", "… и ещё 5"],
  ])("of %d faults the message shows twenty", (count, language, last) => {
    const { message, faults } = new Refusal(Array(count).fill({ field: "f", text }), language);
    expect([faults.length, message.split("\n").at(-1)]).toEqual([count, last]);
  });

  test("faults are gathered, one for each field, and a bug is not taken for one", () => {
    const objections = new Objections();
    objections.refuseIfAny();
    for (const field of ["a", "b", "a"]) objections.add(field, text);
    expect([objections.attempt(() => 5), objections.attempt(() => refuse("c", text))]).toEqual([5, undefined]);
    expect(() => objections.attempt(() => JSON.parse("{"))).toThrow(SyntaxError);
    expect(faultsOf(() => objections.refuseIfAny()).map(({ field }) => field)).toEqual(["a", "b", "c"]);
  });

  test("a refusal is worded in the caller's language", async () => {
    await expect(inLanguage("ru", async () => refuse("a", text))).rejects.toThrow("a: плохо");
    await expect(inLanguage("ru", async () => JSON.parse("{"))).rejects.toThrow(SyntaxError);
  });
});
