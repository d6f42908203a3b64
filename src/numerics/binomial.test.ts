import { expect, test } from "vitest";
import { binomialInterval } from "./binomial.ts";

const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const atMost = (k, n, p) => (k < 0 ? 0 : atMost(k - 1, n, p) + choose(n, k) * p ** k * (1 - p) ** (n - k));

test.each([
  [81, 263],
  [15, 148],
  [1, 29],
  [28, 29],
])("each bound for %i of %i leaves 2.5 percent in its tail", (events, trials) => {
  const { lower, upper } = binomialInterval(events, trials, 0.95);
  expect(atMost(events, trials, upper)).toBeCloseTo(0.025, 10);
  expect(atMost(events - 1, trials, lower)).toBeCloseTo(0.975, 10);
});

test("no event, or nothing else, gives a one-sided bound", () => {
  expect(binomialInterval(0, 1000, 0.95)).toEqual({ lower: 0, upper: expect.closeTo(1 - 0.05 ** 0.001, 14) });
  expect(binomialInterval(20, 20, 0.95)).toEqual({ lower: expect.closeTo(0.05 ** 0.05, 14), upper: 1 });
});

test("many events give the normal approximation", () => {
  const { lower, upper } = binomialInterval(5e5, 1e6, 0.95);
  expect([lower, upper]).toEqual([expect.closeTo(0.5 - 1.96 * 5e-4, 5), expect.closeTo(0.5 + 1.96 * 5e-4, 5)]);
});
