import { expect, it } from "vitest";
import { thinLine, thinScatter } from "./thinning.ts";

it("keeps a lone peak and a lone valley of a long record", () => {
  const spikes = { 12345: 99, 54321: -99 };
  const points = thinLine(100_000, (index) => [index / 250, spikes[index] ?? Math.sin(index)]).flat();
  expect(points.length).toBeLessThan(6000);
  expect(points).toContainEqual([12345 / 250, 99]);
  expect(points).toContainEqual([54321 / 250, -99]);
});

it("thins a line that runs round in loops", () => {
  const points = thinLine(100_000, (index) => [
    index === 777 ? 300 : 100 * Math.cos(index),
    100 * Math.sin(index),
  ]).flat();
  expect(points.length).toBeLessThanOrEqual(6006);
  expect(points.some(([x]) => x === 300)).toBe(true);
});

it("breaks a line at NaN", () => {
  expect(thinLine(5, (index) => [index, index === 2 ? Number.NaN : 0]).map((run) => run.length)).toEqual([2, 2]);
});

it("keeps the outlier of a large scatter", () => {
  const cloud = Array.from({ length: 50_000 }, (_, index) => [
    100 + 90 * Math.sin(index),
    100 + 90 * Math.sin(1.7 * index),
  ]);
  const kept = thinScatter([[400, 5], ...cloud]);
  expect(kept.length).toBeLessThanOrEqual(2500);
  expect(kept).toContainEqual([400, 5]);
});
