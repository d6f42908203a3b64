import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LINE_WIDTH, widthOf } from "../src/note/math/lines.ts";
import { jointToPlain, toPlain } from "../src/note/math/plain.ts";
import { inequality, stepPieces } from "../src/note/math/step.ts";
import { symbolParts } from "../src/note/symbols.ts";
import { parseExpression } from "../src/sheet/expression.ts";
import { largest, sum, term, toFormula } from "../src/sheet/formula.ts";
import { Quantity } from "../src/sheet/quantity.ts";
import { Refusal } from "../src/sheet/refusal.ts";
import { Sheet } from "../src/sheet/sheet.ts";
import { unitFaults } from "./support/dimensions.ts";
import { agrees, redo } from "./support/printed-line.ts";

const clause = new Sheet().clause("1", "source");
const typed = (symbol, value, unit = "") => new Quantity(symbol, symbol, value, unit, "typed");
const found = (symbol, value, unit = "") => new Quantity(symbol, symbol, value, unit, "computed");
const step = (unit, options) => clause.step("x", "x", unit, options);
const symbolOf = (quantity) => ({ kind: "symbol", ...symbolParts(quantity, "en") });
const spaced = (text) => text.replaceAll("\u00a0", " ");

function line(quantity, language = "en") {
  const pieces = stepPieces(quantity, symbolOf, language);
  const text = spaced(pieces.map(({ joint, math }) => (joint ? jointToPlain(joint) : "") + toPlain(math)).join(""));
  expect(agrees(redo(pieces, language)), text).toBe(true);
  return text;
}

const [a, b, c] = [typed("a", 12, "mm"), typed("b", -3, "mm"), typed("c", 0.5)];

describe("a printed step", () => {
  test("has the fewest brackets, and its negatives in brackets", () => {
    expect(line(step("mm")`(${a} + (${b} * ${c}))`)).toBe("x = a + b·c = 12 + (−3)·0.5 = 10.5 mm");
    expect(line(step("mm")`${a} - (${a} - ${b})`)).toBe("x = a − (a − b) = 12 − (12 − (−3)) = −3 mm");
    expect(line(step("mm²")`-${b}^2`)).toBe("x = −b² = −(−3)² = −9 mm²");
  });

  test("writes its terms out, with their signs in front", () => {
    expect(line(step("mm")`${sum([a, term`-${a} * ${c}`, false])}`)).toBe("x = a − a·c = 12 − 12·0.5 = 6 mm");
  });

  test("repeats no stage", () => {
    expect(line(step("mm")`${a}`)).toBe("x = a = 12 mm");
    expect(line(step("")`1.5`)).toBe("x = 1.5");
    expect(line(step("")`3 / 4`)).toBe("x = 3/4 = 0.75");
  });

  test("is spelt the Russian way in Russian", () => {
    const angle = typed("α", 45, "deg");
    expect(line(step("")`max(tan(${angle}), ${c})`, "ru")).toBe("x = max(tg(α); c) = max(tg(45°); 0,5) = 1");
  });

  test("takes its numbers as they stand where that gives the result", () => {
    expect(line(step("µm")`${typed("ES", 25, "µm")} - ${typed("ei", 9, "µm")}`)).toBe("x = ES − ei = 25 − 9 = 16 µm");
    expect(line(step("deg")`atan(${c})`)).toBe("x = arctan(c) = arctan(0.5) = 26.57°");
    expect(line(step("µm", { empirical: true })`0.45 * cbrt(${typed("D", 8, "mm")})`)).toContain("0.45·∛(8) = 0.9 µm");
  });

  test("shows each conversion beside the figure that it converts", () => {
    const [M, W] = [typed("M", 8300, "N·m"), typed("W", 1e5, "mm³")];
    expect(line(step("MPa")`${M} / ${W}`)).toBe("x = M/W = (8300·10³)/100 000 = 83 MPa");
    expect(line(step("rad/s")`2 * pi * ${typed("n", 1000, "rpm")}`)).toContain("2·π·1000/60 = 104.7 rad/s");
    expect(line(step("mm")`${a} * ${typed("α", 30, "deg")}`)).toContain("12·(30·π)/180 = 6.283 mm");
    expect(line(step("N·m")`${typed("F", 611300, "N")} * ${a}`)).toContain("= 7 335 600 N·mm = 7336 N·m");
  });

  test("weighs in kilograms", () => {
    const [m, ω] = [typed("m", 5, "kg"), typed("ω", 100, "rad/s")];
    expect(line(step("N")`${m} * ${a} * ${ω}^2`)).toContain("= 5·12·10⁻³·100² = 600 N");
  });

  test("gives more digits only to the operands that need them", () => {
    const [p, q, k] = [found("p", 100.0449), found("q", 100), found("k", 2.0000123)];
    expect(line(step("")`${k} * (${p} - ${q})`)).toContain("2·(100.0449 − 100) = 0.0898");
    expect(line(step("")`ceil(${found("n", 12.00003)})`)).toContain("⌈12.00003⌉ = 13");
  });

  test("rounds a half up, and gives a long result to its last digit", () => {
    expect(line(step("")`${typed("D", 535)} / ${typed("d", 400)}`)).toContain("535/400 = 1.338");
    expect(line(step("N")`${found("α", 1.558842)} * ${typed("Q", 1e5, "N")}`)).toContain("1.55884·100 000 = 155 884 N");
  });

  test("prints a true zero as zero", () => {
    expect(line(step("mm")`${a} * cos(${typed("α", 90, "deg")})`)).toContain("12·cos(90°) = 0 mm");
  });

  test("is broken into pieces that fit a line and still give the result", () => {
    const parts = Array.from({ length: 14 }, (_, at) => term`${found("k_long", 1.2345 + at)} * ${a}^2`);
    for (const long of [
      step("mm")`sqrt(${sum(parts)} / (1 + ${c}))`,
      step("")`${sum(parts)} / abs(${largest(parts)})`,
    ]) {
      expect(line(long, "ru")).toContain("/");
      const widths = stepPieces(long, symbolOf, "ru").map(({ math }) => widthOf(math));
      expect(Math.max(...widths)).toBeLessThanOrEqual(LINE_WIDTH);
    }
  });

  test("gives its result whatever the formula and the units", () => {
    const units = ["", "%", "mm", "µm", "m", "kN", "N·m", "MPa", "kg", "rpm", "deg", "kW", "h"];
    const { source } = fc.letrec((tie) => ({
      source: fc.oneof(
        { maxDepth: 5 },
        fc.constantFrom("a", "b", "c", "a", "b", "c", "0", "1", "2.5", "pi"),
        fc.tuple(tie("source"), fc.constantFrom(..."+-*/"), tie("source")).map((parts) => `(${parts.join("")})`),
        fc.tuple(tie("source"), fc.constantFrom(..."+-*/"), tie("source")).map((parts) => `(${parts.join("")})`),
        fc.tuple(fc.constantFrom("-", "abs", "cbrt"), tie("source")).map(([name, inner]) => `${name}(${inner})`),
        fc.tuple(tie("source"), fc.constantFrom("2", "-1")).map(([base, power]) => `((${base})^${power})`),
        fc.tuple(tie("source"), tie("source")).map((parts) => `max(${parts})`),
      ),
    }));
    const operand = fc.tuple(fc.integer({ min: -1e7, max: 1e8 }), fc.constantFrom(...units));
    const operands = fc.tuple(operand, operand, operand);
    fc.assert(
      fc.property(source, operands, fc.constantFrom(...units), (text, values, unit) => {
        const formula = toFormula(parseExpression(text, (name) => ({ a: 0, b: 1, c: 2 })[name]));
        const leaves = values.map(([value, own], at) => found("abc"[at], value / 70001, own));
        try {
          line(clause.evaluate("x", "x", unit, formula, leaves), "ru");
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
        }
      }),
      { seed: 7, numRuns: 2000 },
    );
  });
});

test("a check that fails narrowly is printed with digits enough to show it", () => {
  const check = clause.check("x", found("σ", 230.004, "MPa"), typed("[σ]", 230, "MPa"));
  expect(spaced(toPlain(inequality(check, symbolOf, "en")))).toBe("σ = 230.004 MPa > [σ] = 230 MPa");
});

test("the derivation of units finds what it is meant to", () => {
  expect(unitFaults(step("mm")`sqrt(${a} * ${a}) + 2`)).toEqual([]);
  expect(unitFaults(step("mm")`${a} * ${a}`)).toHaveLength(1);
  expect(unitFaults(step("mm")`${a} + ${c}`)).toHaveLength(1);
  expect(unitFaults(step("")`ln(${a})`)).toHaveLength(1);
  expect(unitFaults(step("µm")`${typed("T", 25, "µm")} + 2`)).toHaveLength(1);
  expect(unitFaults(step("deg")`90 - ${typed("α", 30, "deg")}`)).toHaveLength(1);
});
