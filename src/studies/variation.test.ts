import fc from "fast-check";
import { expect, test } from "vitest";
import { loadCalculator } from "../calculators/calculate.ts";
import { readGrid } from "./grid.ts";
import { Surface } from "./surface.ts";
import { readVariation, valueAt } from "./variation.ts";

const { schema } = await loadCalculator("flange");

function valuesOf(field, typed) {
  const variation = readVariation(schema, field, typed);
  return Array.from({ length: variation.count }, (_, at) => valueAt(variation, at));
}

test.each([
  ["pressure", "-0.3:0.3:0.1", [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]],
  ["pressure", "2:4:1 bar", [0.2, 0.3, 0.4]],
  ["pressure", "5 bar:0.7 MPa:100 kPa", [0.5, 0.6, 0.7]],
  ["pressure", "0,5:0,7:0,1", [0.5, 0.6, 0.7]],
  ["pressure", "0,5; 0,6 МПа", [0.5, 0.6]],
  ["pressure", "2,4,6 bar", [0.2, 0.4, 0.6]],
  ["pressure", ["6 bar", 0.8], [0.6, 0.8]],
  ["pressure", "1e-3:3e-3:1e-3", [0.001, 0.002, 0.003]],
  ["temperature", "212:392:90 °F", [100, 150, 200]],
  ["temperature", "100 °C:200 °C:50 K", [100, 150, 200]],
  ["flange.thickness", "30:20:5", [30, 25, 20]],
  ["flange.thickness", "20:27:3", [20, 23, 26, 27]],
  ["flange.thickness", "20:20:1", [20]],
  ["bolts.count", "16:18", [16, 17, 18]],
  ["bolts.thread", "M20, M24", ["M20", "M24"]],
  ["bolts.material", "35,40Х", ["35", "40Х"]],
  ["insulated", "да,no", [true, false]],
])("%s=%s", (field, typed, values) => expect(valuesOf(field, typed)).toEqual(values));

test.each([
  ["flange.thikness", "1,2", "did you mean flange.thickness?"],
  ["flange", "1,2", "is a group"],
  ["otherRegimes.pressure", "1,2", "otherRegimes.1"],
  ["title", "a,b", "no part"],
  ["flange.thickness", "20:60:2 MPa", "wrong kind of unit"],
  ["flange.thickness", "20:60", "FROM:TO:STEP"],
  ["flange.thickness", "20:60:0", "step"],
  ["flange.thickness", "20:60:-2", "step"],
  ["flange.thickness", "20,,30", "empty entry"],
  ["flange.thickness", "thin,thick", "not a number"],
  ["flange.thickness", "16,20:40:4", "comma"],
  ["flange.thickness", "1,5, 2,5", "comma"],
  ["flange.thickness", "1,5 mm,2,6 mm", "comma"],
  ["flange.thickness", "2 cm:60 mm:2", "each number its unit"],
  ["pressure", "0,5,0,6", "twice"],
  ["bolts.count", "16:24:2.5", "whole"],
])("%s=%s is refused", (field, typed, advice) => expect(() => valuesOf(field, typed)).toThrow(advice));

test("each value of a range is the decimal that a person would type", () => {
  const whole = (min, max) => fc.integer({ min, max });
  const property = fc.property(
    whole(-9999, 9999),
    whole(1, 999),
    whole(1, 300),
    whole(0, 6),
    (from, step, steps, places) => {
      const typed = (at) => `${from + at * step}e-${places}`;
      const expected = Array.from({ length: steps + 1 }, (_, at) => Number(typed(at)));
      expect(valuesOf("moment", `${typed(0)}:${typed(steps)}:${step}e-${places}`)).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 9 });
});

test("a study that is too large, or names a field twice, is refused", () => {
  const grid = (vary) => () => readGrid(schema, vary);
  expect(grid(Object.entries({ pressure: "1:4000:1", moment: "1:4000:1" }))).toThrow("16\u00a0000\u00a0000");
  expect(grid(Object.entries({ "flange.material": "20", "flange.material.yield": "200" }))).toThrow("twice");
});

test("a map takes the best of further fields, and merging hides no failure", () => {
  const map = new Surface(readGrid(schema, Object.entries({ pressure: "2:1:1", moment: "1,2", "bolts.count": "4,8" })));
  for (const value of [5, 1, 2, 6, undefined, 3, undefined, undefined]) map.add(value);
  expect(map.figure({ label: "" })).toMatchObject({ columns: [1, 2], values: [3, 1, Number.NaN, 2] });

  const line = new Surface(readGrid(schema, [["moment", "1:5000:1"]]));
  for (let at = 0; at < 5000; at++) line.add(at === 1234 ? 2 : 0.5);
  const [{ y }] = line.figure({ label: "" }).series;
  expect([y.length, Math.max(...y)]).toEqual([1000, 2]);
});
