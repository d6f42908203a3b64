import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { calculate } from "../calculate.ts";
import { sketchJoint } from "./sketch.ts";

async function shapesOf(name) {
  const { input } = await calculate(parse(readFileSync(new URL(`cases/${name}.yaml`, import.meta.url), "utf8")));
  return sketchJoint(input).shapes;
}

it.each([
  ["annex-4", "bolts.circleDiameter"],
  ["weld-neck-regimes", "flange.hubLength"],
  ["loose-ring", "flange.ring.thickness"],
  ["clamped", "flange.outerDiameter"],
  ["flat-cover-vacuum", "cover.thickness"],
  ["spherical-cover-graphite", "cover.rimThickness"],
  ["tube-sheet-dissimilar", "mate.thickness"],
  ["contacting", "contact.meanDiameter"],
])("every dimension of %s measures what it says", async (name, field) => {
  const shapes = await shapesOf(name);
  const dimensions = shapes.filter((shape) => shape.kind === "dimension");
  expect(dimensions.map(({ label }) => label.id)).toContain(field);
  for (const { from, to, side, label, diameter } of dimensions) {
    const axis = side === "above" || side === "below" ? 0 : 1;
    expect(diameter ? 2 * to[0] : Math.abs(to[axis] - from[axis]), label.id).toBeCloseTo(label.value, 9);
  }
  expect(
    shapes
      .flatMap((shape) => shape.points ?? [])
      .flat()
      .every(Number.isFinite),
  ).toBe(true);
});
