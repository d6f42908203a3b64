import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check } from "../../index.ts";
import { classOf } from "./classes.ts";
import { generalTolerances } from "./general.ts";
import { deviationsOf, findDeviations, standardTolerance, toleranceUnit } from "./limits.ts";

/** The fixtures are the tables of ISO 286-1 and ISO 2768-1, model-transcribed, with Δ and the exceptions as printed. */
function table(name) {
  const [head, ...lines] = readFileSync(new URL(`fixtures/${name}.csv`, import.meta.url), "utf8")
    .trim()
    .split(/\r?\n/);
  const keys = head.replace(/_[mu]m/g, "").split(",");
  const value = (cell) => (cell === "" ? Number.NaN : Number.isNaN(Number(cell)) ? cell : Number(cell));
  return lines.map((line) => Object.fromEntries(line.split(",").map((cell, at) => [keys[at], value(cell)])));
}

const [IT, SHAFTS, J, DELTA, EXCEPTIONS] = ["it-grades", "shaft-deviations", "j-deviations", "delta", "exceptions"].map(
  table,
);
const covers = (size) => (row) => row.over < size && size <= row.upTo;
const cell = (rows, size, key) => rows.find(covers(size))?.[key] ?? Number.NaN;

const LOOSE = "a b c cd d e ef f fg g h".split(" ");
const TIGHT = "p r s t u v x y z za zb zc".split(" ");
const SMALL = [...LOOSE, "js", "j", "k", "m", "n", ...TIGHT];
const CODES = [...SMALL, ...SMALL.map((code) => code.toUpperCase())];
const GRADES = ["01", ...Array.from({ length: 19 }, (_, grade) => String(grade))];
const SIZES = [0.001, 1, 1.001, ...SHAFTS.flatMap(({ upTo }) => [upTo, upTo + 0.001])];

/** The standard's rules, clause by clause. NaN stands for "not defined". */
function byTheRules(size, code, grade) {
  const n = grade === "01" ? -1 : Number(grade);
  const it = cell(IT, size, `IT${grade}`);
  const v = cell(SHAFTS, size, code.toLowerCase());
  const fromUpper = (upper) => [upper, upper - it];
  const fromLower = (lower) => [lower + it, lower];
  if (size <= 1 && (n >= 14 || /^[abAB]$/.test(code) || (code === "N" && n > 8))) return [Number.NaN];
  if (code === "js" || code === "JS") return fromUpper(it / 2);
  if (code === "j") return fromLower(cell(J, size, code + grade));
  if (code === "J") return fromUpper(cell(J, size, code + grade));
  if (LOOSE.includes(code)) return fromUpper(v);
  if (LOOSE.includes(code.toLowerCase())) return fromLower(-v);
  if (SMALL.includes(code)) return fromLower(code === "k" && ![4, 5, 6, 7].includes(n) ? 0 : v);
  const exception = EXCEPTIONS.find(
    (row) => row.letter === code && row.gradeFrom <= n && n <= row.gradeTo && covers(size)(row),
  );
  if (exception) return fromUpper(exception.upper);
  if (code === "K" && n > 8 && size > 3) return [Number.NaN];
  const takesDelta = DELTA.some(covers(size)) && n <= (TIGHT.includes(code.toLowerCase()) ? 7 : 8);
  return fromUpper(-v + (takesDelta ? cell(DELTA, size, `IT${grade}`) : 0));
}

test.each(CODES)(
  "%s is right, or refused, in every grade at both ends of every range",
  { timeout: 60_000 },
  async (code) => {
    const part = SMALL.includes(code) ? "shaft" : "hole";
    const wrong = [];
    let defined = 0;
    for (const grade of GRADES) {
      for (const size of SIZES) {
        const [upper, lower] = byTheRules(size, code, grade).map((value) => Number(value.toFixed(2)) + 0);
        const limit = (deviation) => Math.round(size * 1e6 + deviation * 1e3) / 1e6;
        const expected = upper > lower && limit(lower) > 0 ? [upper, lower, limit(upper), limit(lower)] : [part];
        const found = await check({ calc: "fit", size, [part]: code + grade }).then(
          ({ values }) => ["upper", "lower", "max", "min"].map((key) => values[`${part}.${key}`].value),
          (refusal) => refusal.faults.map(({ field }) => field),
        );
        if (expected.length > 1) defined += 1;
        if (!expected.every((value, at) => Object.is(value, found[at])))
          wrong.push(`${size} ${code}${grade}: ${found}, not ${expected}`);
      }
    }
    expect(wrong).toEqual([]);
    expect(defined).toBeGreaterThan(100);
  },
);

test("the tables keep near the formulas from which the standard rounded them", () => {
  const units = [7, 10, 16, 25, 40, 64, 100];
  const off = [];
  const compare = (name, found, formula, share) =>
    Math.abs(found - formula) > 1.5 + share * Math.abs(formula) && off.push(name);
  for (const { over, upTo, unit } of IT.slice(1)) {
    const D = Math.sqrt(over * upTo);
    expect(toleranceUnit(upTo)).toBe(unit);
    expect(unit).toBeCloseTo(upTo <= 500 ? 0.45 * Math.cbrt(D) + 0.001 * D : 0.004 * D + 2.1, 1);
    for (const [at, count] of units.entries())
      compare(`IT${at + 5} ${upTo}`, standardTolerance(upTo, at + 5), count * unit, 0.04);
    for (let grade = 12; grade <= 18; grade++)
      compare(`IT${grade} ${upTo}`, standardTolerance(upTo, grade), 10 * standardTolerance(upTo, grade - 5), 0);
    const es = (code) => findDeviations(upTo, classOf(code, 7)).upper;
    for (const [code, factor, power] of [
      ["d", 16, 0.44],
      ["e", 11, 0.41],
      ["f", 5.5, 0.41],
      ["g", 2.5, 0.34],
    ]) {
      compare(`${code} ${upTo}`, es(code), -factor * D ** power, 0.04);
    }
  }
  for (const { over, upTo } of SHAFTS.filter((row) => row.over >= 18 && row.upTo <= 500)) {
    const tight = [
      ["u", 7, 1],
      ["v", 7, 1.25],
      ["x", 7, 1.6],
      ["y", 7, 2],
      ["z", 7, 2.5],
      ["za", 8, 3.15],
      ["zb", 9, 4],
      ["zc", 10, 5],
    ];
    for (const [code, grade, factor] of tight) {
      const formula = standardTolerance(upTo, grade) + factor * Math.sqrt(over * upTo);
      compare(`${code} ${upTo}`, findDeviations(upTo, classOf(code, 7)).lower, formula, 0.03);
    }
  }
  expect(off).toEqual([]);
});

test("IT grows with the grade and never falls with the size", () => {
  for (const [at, { upTo }] of IT.entries()) {
    for (let grade = upTo > 500 ? 2 : 0; grade <= 18; grade++) {
      expect(standardTolerance(upTo, grade)).toBeGreaterThan(standardTolerance(upTo, grade - 1));
      if (at > 0)
        expect(standardTolerance(upTo, grade)).toBeGreaterThanOrEqual(standardTolerance(IT[at - 1].upTo, grade));
    }
  }
});

test("a shaft-basis fit has the clearances of its hole-basis twin", () => {
  const least = (size, hole, shaft, n) =>
    findDeviations(size, classOf(hole, n))?.lower - findDeviations(size, classOf(shaft, n - 1))?.upper;
  const twins = [...TIGHT.map((code) => [code, 3, 7]), ["m", 3, 8], ["n", 3, 8], ["k", 5, 8]];
  for (const size of SIZES.filter((size) => size > 3 && size <= 500)) {
    for (const [code, from, to] of twins) {
      for (let n = from; n <= to; n++) {
        const isException = code === "m" && n === 6 && size > 250 && size <= 315;
        expect(least(size, code.toUpperCase(), "h", n)).toBe(least(size, "H", code, n) + (isException ? 2 : 0));
      }
    }
  }
});

test("old drawings round js7 to js11 only", () => {
  const upper = (grade) => findDeviations(25, classOf("js", grade), { roundJs: true }).upper;
  expect([6, 7, 8, 9].map(upper)).toEqual([6.5, 10, 16, 26]);
});

test.each([
  [20, "t", 6, "over 24 up to 3150 mm"],
  [50, "K", 2, "up to 3, over 500 up to 3150 mm"],
  [50, "j", 9, "only j5, j6, j7, j8"],
  [0.1, "c", 11, "smallest size"],
])("the refusal of %d %s%d says where the class exists", (size, code, grade, words) => {
  expect(() => deviationsOf(size, classOf(code, grade), "field")).toThrow(words);
});

test("general tolerances are right at both ends of every range", () => {
  const rows = table("general-tolerances").map((row) => ({ ...row, upTo: row.upTo || Infinity }));
  for (const size of [0.499, 0.5, ...rows.flatMap(({ upTo }) => (upTo < Infinity ? [upTo, upTo + 0.001] : []))]) {
    for (const name of "fmcv") {
      const of = (feature) =>
        cell(
          rows.filter((row) => row.feature === feature),
          size === 0.5 ? 1 : size,
          name,
        );
      const found = () => generalTolerances(size, name, "general");
      if (Number.isNaN(of("linear"))) expect(found).toThrow("general: ");
      else expect(found()).toEqual({ linear: of("linear") * 1000, edge: of("edge") * 1000, angle: of("angle") / 60 });
    }
  }
});
