import { describe, expect, test } from "vitest";
import { compile, parseExpression } from "./expression.ts";

// Expected values are school arithmetic and the exact values of the functions.

const NAMES = { x: 3, "part.2.d": 4, σ_т: 5 };
const indexOf = (name) => (Object.hasOwn(NAMES, name) ? Object.keys(NAMES).indexOf(name) : undefined);
const evaluated = (source) => compile(parseExpression(source, indexOf))(Object.values(NAMES));

function faultOf(source) {
  try {
    return evaluated(source);
  } catch ({ fault, token }) {
    return [fault, token];
  }
}

test.each([
  ["2 + 3 * 4", 14],
  ["(2 + 3) * 4", 20],
  ["10 - 4 - 3", 3],
  ["24 / 4 / 2", 3],
  ["24 / 4 * 2", 12],
  ["2 * x^2", 18],
  ["x^3", 27],
  ["-x^2", -9],
  ["(-x)^2", 9],
  ["2^3^2", 512],
  ["2^-2 * 3", 0.75],
  ["2 - -x", 5],
  ["+x * +2", 6],
  [".5 + 5. + 1.5e2 + 25E-2", 155.75],
  ["part.2.d * σ_т", 20],
  ["pi + π", 2 * Math.PI],
  ["min(5, x, 4)", 3],
  ["max(1, 2, x)", 3],
  ["max(x)", 3],
  ["hypot(x, 4, 12)", 13],
  ["atan2(1, -1)", 0.75 * Math.PI],
  ["abs(-x)", 3],
  ["sqrt(49)", 7],
  ["cbrt(-27)", -3],
  ["exp(1)", Math.E],
  ["ln(10)", Math.LN10],
  ["lg(1000)", 3],
  ["sin(pi / 6)", 0.5],
  ["cos(pi / 3)", 0.5],
  ["tan(pi / 4)", 1],
  ["asin(0.5)", Math.PI / 6],
  ["acos(0.5)", Math.PI / 3],
  ["atan(1)", Math.PI / 4],
  ["sinh(ln(2))", 0.75],
  ["cosh(ln(2))", 1.25],
  ["tanh(ln(2))", 0.6],
  ["floor(2.7)", 2],
  ["ceil(2.2)", 3],
  ["round(2.4) + round(2.5)", 5],
])("%s is %d", (source, value) => expect(evaluated(source)).toBeCloseTo(value, 12));

test("a user's own name comes before the constant", () => {
  expect(compile(parseExpression("pi", () => 0))([7])).toBe(7);
});

test.each([
  ["", "unexpected", ""],
  ["x +", "unexpected", ""],
  ["(x", "unexpected", ""],
  ["max(x, 1", "unexpected", ""],
  ["x)", "unexpected", ")"],
  ["2 x", "unexpected", "x"],
  ["x ** 2", "unexpected", "*"],
  ["max()", "unexpected", ")"],
  ["1e999", "unexpected", "1e999"],
  ["y", "unknown-name", "y"],
  ["log(x)", "unknown-function", "log"],
  ["constructor(x)", "unknown-function", "constructor"],
  ["sqrt(1, 2)", "operands", "sqrt"],
  ["atan2(1)", "operands", "atan2"],
  ["atan2(1, 2, 3)", "operands", "atan2"],
])("%j is refused as %s", (source, ...fault) => expect(faultOf(source)).toEqual(fault));

describe("limits", () => {
  test("10 000 characters", () => {
    expect(faultOf("x".padEnd(10_000))).toBe(3);
    expect(faultOf("x".padEnd(10_001))).toEqual(["too-long", ""]);
  });

  test.each([
    ["(", ")"],
    ["abs(", ")"],
    ["+", ""],
    ["1^", ""],
  ])("100 levels of %s%s", (open, close) => {
    const nested = (levels) => `${open.repeat(levels - 1)}1${close.repeat(levels - 1)}`;
    expect(faultOf(nested(100))).toBe(1);
    expect(faultOf(nested(101))).toEqual(["too-deep", ""]);
  });

  test("a long sum is not deep", () => expect(evaluated(Array(500).fill("(x)").join("+"))).toBe(1500));
});
