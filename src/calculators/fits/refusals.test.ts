import { describe, expect, test } from "vitest";
import { check } from "../../index.ts";
import { shapeIn } from "../../input/field.ts";
import { jsonSchema } from "../../input/json-schema.ts";
import { loadCalculator } from "../calculate.ts";
import { parseDimension } from "./chain/dimension.ts";

const range = { minClearance: 10, maxClearance: 90 };
const steel = { material: "45", roughness: 3 };
const bare = { yieldStrength: 300, elasticModulus: 7e4, poisson: 0.33 };
const [fixed, free] = [
  { dimension: "10 h9", ratio: 1 },
  { size: 10, ratio: 1 },
];
const closing = { min: 9, max: 11 };
const by = (expression) => ({ closing: { expression }, links: [{ dimension: "10 ±0.1" }] });

/** For each calculator, the field that is refused and the case. `press-fit` and `journal-fit` start from their examples. */
const REFUSED = {
  fit: [
    ["designation", {}],
    ["designation", { size: 50 }],
    ["designation", { designation: 5e9 }],
    ["designation", { designation: "0 H7" }],
    ["size", { hole: "H7" }],
    ["size", { designation: "50 H7", size: 50 }],
    ["size", { size: 3200, required: range }],
    ["hole", { designation: "50 H7", hole: "H8" }],
    ["hole", { size: 50, hole: "h7" }],
    ["hole.class", { size: 3151, hole: { class: "H7" } }],
    ["hole.upper", { size: 50, hole: { class: "H7", upper: 1, lower: 0 } }],
    ["hole.upper", { size: 50, hole: { upper: 1, lower: 1 } }],
    ["shaft.lower", { size: 50, shaft: { upper: 1 } }],
    ["shaft.lower", { size: 1, shaft: { upper: 0, lower: -1000 } }],
    ["shaft.measured", { designation: "50 H7", shaft: { measured: 50 } }],
    ["hole.expansion", { designation: "50 H7", hole: { temperature: 50 } }],
    ["required", { designation: "50 H7", required: range }],
    ["required", { size: 50, required: { minClearance: 1 } }],
    ["required", { designation: "50 H7/g6", required: {} }],
    ["required.maxClearance", { size: 50, required: { minClearance: 5, maxClearance: 5 } }],
    ["required.maxInterference", { size: 50, required: { minClearance: 5, maxInterference: 5 } }],
    ["general", { size: 2, general: "v" }],
  ],
  gauge: [
    ["designation", { designation: "501 H7/h6" }],
    ["shaft", { size: 50, shaft: "h5" }],
    ["hole", { size: 50, hole: { upper: 15, lower: 0 } }],
    ["required", { designation: "50 H7", required: range }],
  ],
  "selective-assembly": [
    ["shaft", { designation: "50 H7", groups: 2 }],
    ["groups", { designation: "50 H7/h7" }],
    ["groupTolerance", { designation: "50 H7/h7", groupTolerance: 1 }],
    ["groupTolerance", { designation: "50 H7/h7", groupTolerance: 10, groups: 2 }],
  ],
  "press-fit": [
    ["shaft.bore", { shaft: { ...steel, bore: 80 } }],
    ["load", { load: undefined }],
    ["fit", { fit: "H7" }],
    ["interference", { fit: "H7/s6", interference: { min: 1, max: 2 } }],
    ["interference.max", { interference: { min: 3, max: 2 } }],
    ["shaft.roughness", { shaft: { material: "45" } }],
    ["smoothing", { shaft: { material: bare, roughness: 3 } }],
    ["shaft.material.poisson", { shaft: { material: { ...bare, poisson: undefined, kind: "steel" }, roughness: 3 } }],
    ["shaft.material.expansion", { smoothing: 5, shaft: { material: bare, temperature: 50 } }],
    [
      "shaft.material.expansion",
      { shaft: { material: { grade: "45", expansion: 0 }, roughness: 3 }, assembly: { method: "cool-shaft" } },
    ],
    ["assembly.cooledShaft", { assembly: { method: "heat-hub", cooledShaft: 60 } }],
  ],
  "journal-fit": [
    ["length", { length: 29 }],
    ["oil.viscosity", { oil: { viscosity: 19 } }],
  ],
  chain: [
    ["links.1.size", { links: [{ ...fixed, size: 10 }] }],
    ["links.1.size", { links: [{ class: "h9", ratio: 1 }] }],
    ["links.1.size", { links: [{ size: -1, class: "h9", ratio: 1 }] }],
    ["links.1.upper", { links: [free] }],
    ["links.1.upper", { links: [{ ...free, upper: 0, lower: 1 }] }],
    ["links.1.lower", { links: [{ ...free, upper: 0 }] }],
    ["links.1.general", { links: [{ ...free, class: "h9", general: "m" }] }],
    ["links.1.ratio", { links: [{ ...fixed, direction: "increasing" }] }],
    ["links.1.ratio", { ...by("A1"), links: [fixed] }],
    ["links.1.angular", { links: [{ ...free, angular: true, upper: 1, lower: 0 }] }],
    ["links.1.dimension", { ...by("A1"), links: [{ dimension: "30 ±1", angular: true }] }],
    ["links.1.adjusting", { links: [{ ...fixed, adjusting: true }] }],
    [
      "links.2.adjusting",
      { closing, allocate: "equal-grade", links: [1, 2].map(() => ({ ...free, adjusting: true })) },
    ],
    ["links.2.name", { links: [fixed, { ...fixed, name: "А1" }] }],
    ["links.1.angle", { closing, allocate: "equal-tolerance", links: [{ size: 5, angle: 90 }] }],
    ["links.1.size", { closing, allocate: "equal-grade", links: [{ ...free, size: 0 }] }],
    ["closing.max", { closing: { min: 1, max: 1 }, links: [fixed] }],
    ["closing", { closing: { min: 0, max: 0.036 }, allocate: "equal-grade", links: [fixed, free] }],
    ["closing.expression", by("A2")],
    ["closing.expression", by("exp(A1)")],
    ["closing.expression", by("sqrt(A1 - 9.95)")],
    ["closing.expression", { ...by("sqrt(A1 - 9.9 + 1e-6)"), method: "monte-carlo" }],
    ["allocate", { closing, allocate: "equal-grade", links: [fixed] }],
    ["allocate", { allocate: "equal-grade", links: [free] }],
    ["allocate", { closing, allocate: "equal-grade", links: [free], compensator: { direction: "increasing" } }],
    [
      "allocate",
      { closing: { ...closing, expression: "A1" }, allocate: "equal-grade", links: [{ size: 10, angular: true }] },
    ],
    ["compensator", { links: [fixed], compensator: { direction: "increasing" } }],
    ["compensator.tolerance", { closing, links: [fixed], compensator: { direction: "increasing", tolerance: "2 mm" } }],
    ["monteCarlo.samples", { method: "monte-carlo", monteCarlo: { samples: 1e7 }, links: Array(31).fill(fixed) }],
  ],
};

describe.each(Object.entries(REFUSED))("%s refuses", (calc, cases) => {
  test.each(cases)("%s (%#)", async (field, typed) => {
    const start = calc.endsWith("-fit") ? (await loadCalculator(calc)).example : {};
    const { faults } = await check({ calc, ...start, ...typed }).catch((refusal) => refusal);
    expect(faults?.map((fault) => fault.field)).toEqual([field]);
    expect(faults[0].message).not.toMatch(/\{\w+\}|NaN|undefined/);
  });
});

test.each([
  ["field-not-used", { calc: "gauge", designation: "50 h6", plug: { tolerance: 3 } }],
  ["field-not-used", { calc: "fit", designation: "50 H7/g6", system: "shaft" }],
  ["gauge-zones-overlap", { calc: "gauge", designation: "50 H7", plug: { goOffset: 30 } }],
  ["link-not-used", { calc: "chain", ...by("5") }],
  ["few-samples", { calc: "chain", ...by("A1"), method: "monte-carlo", monteCarlo: { samples: 1000 } }],
])("warns %s (%#)", async (code, typed) => {
  expect((await check(typed)).warnings.map((warning) => warning.code)).toEqual([code]);
});

describe("a link's dimension", () => {
  test.each([
    ["60 ±0.14", 60, 140, -140],
    ["60+-0,14", 60, 140, -140],
    ["Ø60 +/- .14 mm", 60, 140, -140],
    ["40 +0.1/-0.05", 40, 100, -50],
    ["40 −0,05 +0,1", 40, 100, -50],
    ["40+0.1+0.05", 40, 100, 50],
    ["40 0/-0.1", 40, 0, -100],
    ["40,5 мм +0.1 0", 40.5, 100, 0],
    ["5-0.075", 5, 0, -75],
    ["0 +0.02", 0, 20, 0],
  ])("%s", (text, size, upper, lower) =>
    expect(parseDimension(text, "f")).toEqual({ size, deviations: { upper, lower } }),
  );

  test.each([
    ["48 h11", "h11"],
    ["48e8", "e8"],
    ["48 m6", "m6"],
    ["48 мм Н7", "H7"],
  ])("%s has a class", (text, name) => {
    expect(parseDimension(text, "f")).toMatchObject({ size: 48, class: { name } });
  });

  test.each([
    "50 0.1",
    "10 0",
    "-5 ±0.1",
    "50 H7/g6",
    "50 +16 µm",
    "1 250 ±1",
    "1.250,5 ±1",
    "50 +0.1/0.05",
    "50 +1 +2 +3",
    "2 in",
    "",
  ])("%j is refused", (text) => expect(() => parseDimension(text, "f")).toThrow(/^f: /));
});

test("an angular link is asked for in degrees", async () => {
  const { schema } = await loadCalculator("chain");
  const { size, upper, lower } = schema.shape.fields.links.shape.item.shape.fields;
  const units = (angular) => [size, upper, lower].map((field) => shapeIn(field, {}, { angular }).unit);
  expect(units(true)).toEqual(["deg", "deg", "deg"]);
  expect(units(false)).toEqual(["mm", "µm", "µm"]);
  const { title } = jsonSchema("chain", schema, "en").properties.links.items.properties.upper;
  expect(title).toBe("Upper deviation, µm (angular: deg)");
});
