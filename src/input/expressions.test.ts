import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../sheet/expression.ts";
import { Refusal } from "../sheet/refusal.ts";
import { readExpression } from "./expressions.ts";

const evaluated = (text, functions) => compile(readExpression(text, "f", ["A1", "b"], functions))([3, 4]);

test.each([
  ["hypot(A1, b)", 5],
  ["hypot(A1; b; 12)", 13],
  ["atan2(b - A1, -1)", (3 * Math.PI) / 4],
  ["-A1^2 + 2^3^2", 503],
  ["А1 · b − 2", 10],
  ["max(A1,5)", 5],
  ["hypot(3,4) + max((A1 - b)^2,0)", 6],
])("%s is %d", (text, value) => expect(evaluated(text)).toBeCloseTo(value, 12));

test.each([
  ["max(A1, 0,5)", "ambiguous"],
  ["max(A1; 0,5)", "ambiguous"],
  ["hypot(3,4) + sqrt(0,5)", "ambiguous"],
  ["max((0,5))", "ambiguous"],
  ["A1 +", "ends too soon"],
  ["2 A1", "not expected"],
  ["A2", "not a known name; use: A1, b"],
  ["process.exit(1)", "not a known function"],
  ["constructor", "not a known name"],
  ["atan2(b)", "number of arguments"],
  [`${"(".repeat(200)}1${")".repeat(200)}`, "nested"],
  ["1+".repeat(1500), "longer"],
])("refusal %#", (text, words) => expect(() => evaluated(text)).toThrow(words));

test("a caller may allow fewer functions", () => {
  expect(() => evaluated("exp(b)", ["sqrt"])).toThrow('f: "exp" is not a known function; use: sqrt');
});

test("any text gives a number or a refusal", () => {
  const pieces = fc.array(fc.constantFrom(..."A1 b 2 .5 e ( ) ( ) , ; + - * / ^ hypot atan2 sin $0 ` я".split(" ")));
  const outcome = (text) => {
    try {
      return typeof evaluated(text) === "number";
    } catch (error) {
      return error instanceof Refusal;
    }
  };
  fc.assert(
    fc.property(pieces, (parts) => outcome(parts.join(""))),
    { seed: 1, numRuns: 3000 },
  );
});
