import fc from "fast-check";
import { expect } from "vitest";
import { readExpression } from "../src/input/expressions.ts";
import { compile } from "../src/sheet/expression.ts";
import { damaged, fuzz, readOrRefused } from "./support/fuzzing.ts";

const NAMES = { A1: 3, b: -0.5, "bolts.count": 8 };
const evaluated = (text) => compile(readExpression(text, "formula", Object.keys(NAMES)))(Object.values(NAMES));

// An expression is built with its value, and has brackets only where mathematics needs them.
const [SUM, PRODUCT, SIGNED, POWER, ATOM] = [1, 2, 3, 4, 5];
const atLeast = (rank, part) => (part.rank >= rank ? part.text : `(${part.text})`);
const infix = (sign, rank, apply) => (left, right) => ({
  text: atLeast(rank, left) + sign + atLeast(rank + 1, right),
  value: apply(left.value, right.value),
  rank,
});
const call = (name, comma, apply) => (left, right) => ({
  text: `${name}(${left.text}${comma}${right.text})`,
  value: apply(left.value, right.value),
  rank: ATOM,
});
const WAYS = [
  infix("+", SUM, (a, b) => a + b),
  infix(" - ", SUM, (a, b) => a - b),
  infix("−", SUM, (a, b) => a - b),
  infix("*", PRODUCT, (a, b) => a * b),
  infix(" · ", PRODUCT, (a, b) => a * b),
  infix("/", PRODUCT, (a, b) => a / b),
  call("min", ", ", Math.min),
  call("max", ";", Math.max),
  call("atan2", ", ", Math.atan2),
  (base, power) => ({
    text: `${atLeast(ATOM, base)}^${atLeast(SIGNED, power)}`,
    value: power.value === 2 ? base.value * base.value : base.value ** power.value,
    rank: POWER,
  }),
  (part) => ({ text: `-${atLeast(SIGNED, part)}`, value: -part.value, rank: SIGNED }),
  (part) => ({ text: `abs(${part.text})`, value: Math.abs(part.value), rank: ATOM }),
];

const atoms = fc
  .constantFrom(...Object.entries(NAMES), ["2", 2], ["1.5", 1.5], [".25", 0.25], ["7e-1", 0.7], ["pi", Math.PI])
  .map(([text, value]) => ({ text, value, rank: ATOM }));
const upTo = (depth) => {
  if (depth === 0) return atoms;
  const part = fc.oneof(atoms, { arbitrary: upTo(depth - 1), weight: 3 });
  return fc.tuple(fc.constantFrom(...WAYS), part, part).map(([join, left, right]) => join(left, right));
};

fuzz("an expression has the value that mathematics gives it", upTo(4), ({ text, value }) => {
  expect(evaluated(text)).toBe(value);
});

fuzz(
  "any text gives a number or a refusal that names the field",
  fc.oneof(damaged(upTo(3).map(({ text }) => text)), fc.string()),
  (text) => readOrRefused("formula", () => void expect(evaluated(text)).toBeTypeOf("number")),
);
