import { expect, test } from "vitest";
import { check } from "../../index.ts";

// Expected values are cells of the tables, or the formulas worked in the test itself.

const form = (characteristic, more) => ({ calc: "geometric-tolerance", characteristic, ...more });
const wave = (length, period) => Array.from({ length }, (_, index) => Math.cos((2 * Math.PI * (index + 0.5)) / period));
const rough = (heights, more) => ({ calc: "roughness", profile: { step: 0.01, heights }, ...more });
const gauge = (more) => ({ calc: "instrument", size: 30, ...more });
const readings = (more) => ({ calc: "measurement", readings: [10.001, 10.003], ...more });
const H7 = { size: 20, class: "H7" };

test.each([
  [form("flatness", { level: "B", feature: H7 }), { tolerance: 8 }, "recalled-table"],
  [form("parallelism", { level: "C", feature: H7, measured: { offset: [3, 4] } }), { tolerance: 5, deviation: 5 }],
  [
    form("cylindricity", { level: "C", feature: H7, measured: { diameters: [20.001, 20.007] } }),
    { grade: 4, deviation: 3 },
    "two-point",
  ],
  [
    form("coaxiality", { tolerance: 20, maximumMaterial: true, feature: { size: 20, class: "h7", actualSize: 19.97 } }),
    { bonus: 21, virtualSize: 20.02, "utilisation.size": 19.5 / 10.5 },
  ],
  [
    form("symmetry", { tolerance: 20, maximumMaterial: true, feature: H7, measured: { offset: [-6] } }),
    { bonus: 0, "utilisation.deviation": 0.6 },
  ],
  [form("flatness", { level: "B", feature: H7, size: 500 }), { tolerance: 8 }, "field-not-used"],
  [form("angularity", { tolerance: 0.001, measured: { deviation: 9 } }), { "utilisation.deviation": 1000 }],
  [
    form("roundness", { reference: "minimum-zone", measured: { readings: wave(8, 4) } }),
    { deviation: Math.SQRT2, eccentricity: 0 },
  ],
  [rough(wave(80, 40)), { lengths: 1, rzIso: 2 * Math.cos(Math.PI / 40), rz: undefined }, "too-few-peaks"],
  [rough(wave(170, 10)), { lengths: 2, sm: 0.1, preferredRa: 0.8 }, "short-profile"],
  [rough(Array.from({ length: 400 }, (_, index) => 0.1 * index)), { ra: 0, tp: undefined }, "too-few-peaks"],
  [
    { calc: "roughness", waviness: { heights: [4, 6], spacings: [0.2] } },
    { "waviness.ratio": 40, "waviness.kind": "waviness" },
  ],
  [{ calc: "roughness", waviness: { heights: [1], spacings: [1.001] } }, { "waviness.kind": "form" }],
  [gauge({ upper: 20, lower: -20 }), { grade: 8, permissibleError: 8, relativeError: 12, "size.max": 30.02 }],
  [
    gauge({ upper: 5, lower: 0, permissibleError: 0.01, instrument: { error: 2, sigma: 1 } }),
    { grade: 5, suitable: "", technologicalTolerance: 0, "table.overrun": undefined },
  ],
  [
    gauge({ class: "H9", guardBand: "4 µm" }),
    { "acceptance.upper": 48, "acceptance.min": 30.004 },
    "instrument-error-only",
  ],
  [
    readings({ trueValue: 10 }),
    { absoluteError: 2, relativeError: 0.02, sigmaOfMean: 1, student: Math.tan(0.475 * Math.PI) },
  ],
  [readings({ systematicErrors: [1, 2, -2] }), { systematicError: 3.3 }],
  [readings({ systematicErrors: [1, 2, 2], confidence: 0.99 }), { systematicError: 4.2 }],
  [readings({ sample: "batch", size: 10, class: "h7" }), { "utilisation.capability": 1000 }, "small-sample"],
  [readings({ readings: [5, 5, 5, 5, 5], size: 5, class: "h7" }), { error: 0, outlierCount: 0, "utilisation.size": 1 }],
  [{ calc: "measurement", scale: { counts: [-3], divisions: [0.002], setting: 40 } }, { "scale.reading": 39.994 }],
  [
    { calc: "gauge-blocks", size: 10, missing: [10], extra: [9.7, 0.3] },
    { "block.1": 0.3, "block.2": 9.7 },
  ],
  [{ calc: "gauge-blocks", size: 2.1, sets: [], extra: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6] }, { count: 6 }, "many-blocks"],
  [
    { calc: "preferred-number", value: "2 in" },
    { lower: 50, upper: 53, nearest: 50 },
  ],
  [
    { calc: "preferred-number", value: 98000, series: "r5" },
    { lower: 63000, upper: 100000 },
  ],
])("gives the values of case %#", async (input, expected, warning) => {
  const { values, warnings } = await check(input);
  for (const [id, value] of Object.entries(expected)) {
    expect(values[id]?.value, id).toEqual(typeof value === "number" ? expect.closeTo(value, 7) : value);
  }
  if (typeof warning === "string") expect(warnings.map(({ code }) => code)).toContain(warning);
});

test.each([
  ["measured", form("flatness", {})],
  ["measured", form("roundness", { measured: { deviation: 1, diameters: [1, 2] } })],
  ["grade", form("position", { grade: 5, size: 10 })],
  ["grade", form("flatness", { grade: 5, tolerance: 10 })],
  ["size", form("flatness", { grade: 5 })],
  ["size", form("roundness", { grade: 5, size: 1e5 })],
  ["level", form("symmetry", { level: "A", feature: H7 })],
  ["feature.class", form("roundness", { level: "A", feature: { size: 20, class: "h13" } })],
  ["maximumMaterial", form("flatness", { tolerance: 5, maximumMaterial: true, feature: H7 })],
  ["feature.class", form("position", { tolerance: 5, maximumMaterial: true })],
  ["measured.offset", form("perpendicularity", { measured: { offset: [1] } })],
  ["measured.readings", form("coaxiality", { measured: { readings: [1, 2] } })],
  ["measured.readings", form("roundness", { measured: { readings: wave(7, 3) } })],
  ["measured.points", form("flatness", { measured: { points: [0, 1, 2, 3].map((x) => [x / 10, 0.7 * x, x * x]) } })],
  ["measured.points", form("straightness", { measured: { points: [0, 1, 2].map((z) => [5, z]) } })],
  ["profile.step", rough(wave(99, 9), { samplingLength: 0.19 })],
  ["profile.heights", rough(wave(239, 9), { filter: "gaussian" })],
  ["limits.rz", rough(wave(80, 40), { limits: { rz: 5 } })],
  ["profile", { calc: "roughness" }],
  ["class", gauge({})],
  ["lower", gauge({ upper: 5 })],
  ["upper", gauge({ upper: 5, lower: 5 })],
  ["permissibleError", gauge({ class: "h5" })],
  ["instrument.error", gauge({ size: 600, class: "h7", permissibleError: 20 })],
  ["instrument.id", gauge({ class: "H7", instrument: { id: "micrometer" } })],
  ["guardBand", gauge({ class: "h7", guardBand: 10.5 })],
  ["confidence", readings({ systematicErrors: [1, 2, 2], confidence: 0.9 })],
  ["readings", readings({ readings: [5, 5], sample: "batch", size: 5, class: "h7" })],
  ["scale.divisions", { calc: "measurement", scale: { counts: [1, 2], divisions: [1] } }],
  ["size", { calc: "gauge-blocks", size: 10.0005 }],
  ["missing.2", { calc: "gauge-blocks", size: 10, missing: [20, 20] }],
  ["value", { calc: "preferred-number", value: 1001 }],
  ["value", { calc: "preferred-number", value: "5 mm", series: "R5" }],
])("refuses %s (%#)", async (field, input) => {
  const { faults } = await check(input).catch((refusal) => refusal);
  expect(faults?.map((fault) => fault.field)).toEqual([field]);
});
