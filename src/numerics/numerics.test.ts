import { expect, test } from "vitest";
import { normalCdf, normalQuantile } from "./distributions.ts";
import { createRandom } from "./random.ts";
import { findMinimum, findRoot } from "./roots.ts";
import { chiSquareQuantile, studentQuantile } from "./sample-quantiles.ts";

test("the normal distribution agrees with Abramowitz and Stegun, tables 26.1 and 26.5", () => {
  expect(normalCdf(1)).toBeCloseTo(0.841344746068543, 14);
  expect(normalCdf(-3)).toBeCloseTo(1 - 0.99865010196837, 14);
  expect(normalQuantile(0.9)).toBeCloseTo(1.28155, 5);
  expect(normalQuantile(0.5)).toBe(0);
  for (const z of [-37, -8, -2, 0.5]) expect(normalQuantile(normalCdf(z)) / z).toBeCloseTo(1, 12);
});

test("sample quantiles agree with closed forms and with Abramowitz and Stegun, tables 26.8 and 26.10", () => {
  expect(studentQuantile(0.975, 1)).toBeCloseTo(Math.tan(Math.PI * 0.475), 10);
  expect(studentQuantile(0.975, 10)).toBeCloseTo(2.228, 3);
  expect(chiSquareQuantile(0.95, 2)).toBeCloseTo(-2 * Math.log(0.05), 12);
  expect(chiSquareQuantile(0.05, 10)).toBeCloseTo(3.9403, 4);
});

test("a root is found to the last digit, from either end, and only if it is bracketed", () => {
  expect(findRoot((x) => x * x - 2, 0, 2)).toBeCloseTo(Math.SQRT2, 14);
  expect(findRoot(Math.cos, 3, 0)).toBeCloseTo(Math.PI / 2, 14);
  expect(findRoot((x) => x, -1e300, 3)).toBe(0);
  expect(findRoot((x) => x - 1, 1, 2)).toBe(1);
  expect(findRoot((x) => x * x + 1, -1, 1)).toBeUndefined();
  expect(findRoot(Math.log, -1, 2)).toBeUndefined();
});

test("a minimum is found inside and at an end", () => {
  expect(findMinimum((x) => x + 4 / x, 0.1, 10).value).toBeCloseTo(4, 12);
  expect(findMinimum((x) => Math.abs(x - 2), 10, 0).x).toBeCloseTo(2, 10);
  expect(findMinimum(Math.exp, 1, 2).x).toBeCloseTo(1, 10);
});

const COUNT = 40_000;
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const draw = (next) => Array.from({ length: COUNT }, (_, index) => next(index));
const expectMean = (values, expected, variance) =>
  expect(Math.abs(mean(values) - expected)).toBeLessThan(4 * Math.sqrt(variance / COUNT));

test("random numbers have the moments of their distributions", () => {
  const { uniform, normal } = createRandom(1);
  expectMean(draw(uniform), 1 / 2, 1 / 12);
  expectMean(draw(normal), 0, 1);
  expectMean(
    draw(() => normal() ** 2),
    1,
    2,
  );
  expectMean(
    draw(() => normal() ** 4),
    3,
    96,
  );
});

test("neighbouring seeds and streams are uniform and unrelated from the first draw", () => {
  for (const first of [(n) => createRandom(n).uniform() - 0.5, (n) => createRandom(0, n).uniform() - 0.5]) {
    expectMean(draw(first), 0, 1 / 12);
    expectMean(
      draw((n) => first(n) * first(n + 1)),
      0,
      1 / 144,
    );
  }
});

test("the sequence is xoroshiro128+ (Blackman and Vigna, 2018), so that saved seeds keep their meaning", () => {
  const word = (value) => BigInt.asUintN(32, value);
  const scramble = (value) => {
    const first = word((word(value) ^ (word(value) >> 16n)) * 0x85ebca6bn);
    const second = word((first ^ (first >> 13n)) * 0xc2b2ae35n);
    return second ^ (second >> 16n);
  };
  const rotate = (value, bits) => BigInt.asUintN(64, (value << bits) | (value >> (64n - bits)));
  for (const [seed, stream] of [
    [1n, 0n],
    [2n ** 32n - 1n, 7n],
  ]) {
    const state = [1n, 2n, 3n, 4n].map((n) => scramble(scramble(seed + n * 0x9e3779b9n) + scramble(stream ^ n)));
    let [a, b] = [(state[0] << 32n) | state[1], (state[2] << 32n) | state[3]];
    const next = (bits) => {
      const result = Number(BigInt.asUintN(bits, a + b));
      b ^= a;
      [a, b] = [rotate(a, 24n) ^ b ^ BigInt.asUintN(64, b << 16n), rotate(b, 37n)];
      return result;
    };
    const { uniform } = createRandom(Number(seed), Number(stream));
    for (let step = 0; step < 50; step++) expect(uniform()).toBe(next(26) / 2 ** 26 + next(27) / 2 ** 53);
  }
});
