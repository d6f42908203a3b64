import { expect, test } from "vitest";
import { regionsOf } from "./regions.ts";

test("a disc within a ring comes after it, and each outline has its circle's area", () => {
  const labels = new Int32Array(200 * 200).map((_, pixel) => {
    const radius = Math.hypot((pixel % 200) - 100, Math.floor(pixel / 200) - 100);
    return radius < 40 ? 7 : radius < 90 ? 3 : -1;
  });
  const areaOf = (points) =>
    points.reduce((sum, [x, y], at) => sum + (points.at(at - 1)[0] * y - points.at(at - 1)[1] * x) / 2, 0);
  const regions = regionsOf(labels, 200);
  expect(regions.map(({ label }) => label)).toEqual([3, 7]);
  for (const [at, radius] of [90, 40].entries()) {
    expect(Math.abs(areaOf(regions[at].outline) / (Math.PI * radius ** 2) - 1)).toBeLessThan(0.02);
    expect(regions[at].outline.length).toBeLessThan(radius);
  }
});
