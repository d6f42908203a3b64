import { describe, expect, test } from "vitest";
import { toResult } from "../../sheet/result.ts";
import { calculate } from "../calculate.ts";

// Defaults, warnings, and both sides of the places where Р 50-54-90-88 changes its rule.

const JOINT = {
  calc: "bolted-joint",
  bolts: { thread: "M16", material: "8.8", rectangle: { width: 120, length: 180 } },
  parts: [{ thickness: 20 }, { thickness: 30 }],
  loads: { forceZ: 10_000 },
  tightening: { preload: 50_000 },
};
const ROW = {
  calc: "bolt-row",
  force: 1000,
  width: 40,
  bolts: { count: 4, diameter: 10, pitch: 35 },
  sheets: [{ thickness: 10 }, { thickness: 20 }],
};
const A1 = (Math.PI * (16 - 2 * 1.082532) ** 2) / 4;

async function run(changes, base = JOINT) {
  const merged = Object.entries(changes).map(([name, change]) => [
    name,
    change?.constructor === Object ? { ...base[name], ...change } : change,
  ]);
  return toResult(base.calc, (await calculate({ ...base, ...Object.fromEntries(merged) })).record);
}
const value = async (changes, id, base?) => (await run(changes, base)).values[id]?.value;
const codes = async (changes, base?) => (await run(changes, base)).warnings.map(({ code }) => code);

const steel = (tensileStrength, more = {}) => ({
  bolts: { material: { yieldStrength: 500, tensileStrength, ...more } },
});
const FACE = { width: 170, length: 230 };
const under = (kind) => ({
  model: "rigid-base",
  face: FACE,
  dynamics: { mass: 10 },
  loads:
    kind === "impact" ? { kind, forceZ: 0 } : { kind, forceX: 1000, ...(kind === "harmonic" && { frequency: 10 }) },
  ...(kind === "impact" && { impact: { mass: 1, velocityX: 0.1, velocityZ: 0.1 } }),
});
const curve = [
  { amplitude: 200, cycles: 1e4 },
  { amplitude: 20, cycles: 1e6 },
];
const HOT = steel(800, { creepLimit: 200, ruptureStrength: 300 });
const CYCLED = { ...under("variable"), fatigue: { cycles: 1000, lowCycleAmplitude: 150, curve } };

test.each([
  ["opening", under("static"), 1.25, 2],
  ["opening", under("variable"), 2.5, 4],
  ["opening", under("harmonic"), 2, 4],
  ["opening", under("impact"), 2, 4],
  ["opening", { clamp: { gasket: "soft" } }, 1.25, 2.5],
  ["opening", { clamp: { gasket: "shaped-metal" } }, 2, 3.5],
  ["opening", { clamp: { gasket: "flat-metal" } }, 3, 4],
  ["faceOpening", under("static"), 1.5, 2],
  ["slip", under("static"), 1.3, 1.5],
  ["slip", under("variable"), 1.8, 2],
  ["slip", under("harmonic"), 2.5, 4],
  ["slip", under("impact"), 2.5, 4],
  ["yield", {}, 1.3, 2.5],
  ["tensile", {}, 1.5, 4],
  ["creep", HOT, 1.4, 2.5],
  ["rupture", HOT, 1.6, 4],
  ["fatigue", under("variable"), 2.5, 5],
  ["lowCycle", CYCLED, 1.5, 2],
  ["life", CYCLED, 3, 3],
  ["dynamicYield", under("impact"), 1.5, 2.5],
])("the required safety for %s, with and without control of tightening (%#)", async (name, changes, ...ends) => {
  const required = (controlled) => value({ ...changes, tightening: { controlled } }, `requiredSafety.${name}`);
  expect([await required(true), await required(false)]).toEqual(ends);
});

test.each([
  ["strength.breakingLoad", steel(699), 699 * A1],
  ["strength.breakingLoad", steel(700), 1.2 * 700 * A1],
  ["strength.breakingLoad", steel(1200), 1.2 * 1200 * A1],
  ["strength.breakingLoad", steel(1201), 0.9 * 1201 * A1],
  ["stripping.nut", { ...steel(780), nut: { tensileStrength: 600 } }, Math.PI * 16 * 0.87 * 14.8 * 0.55 * 0.6 * 600],
  ["stripping.nut", { ...steel(781), nut: { tensileStrength: 600 } }, Math.PI * 16 * 0.87 * 14.8 * 0.7 * 0.6 * 600],
  ["fatigue.thread.limitAmplitude", under("variable"), 0.85 * (150 / 16 + 45)],
  ["load.ratio", under("harmonic"), -1],
  ["preload.faceStress", { face: FACE }, 0],
  ["utilisation.face.opening", { model: "rigid-base", face: FACE }, (2 * 2500) / 50_000],
  ["bolts.count", { bolts: { rectangle: { countX: 4, countY: 5, width: 120, length: 180 } } }, 14],
  [
    "bolt.6.axialLoad",
    { bolts: { rectangle: { countX: 3, countY: 4, width: 120, length: 180 } }, loads: { forceZ: 0, momentY: 288 } },
    (288_000 * 60) / (8 * 60 ** 2),
  ],
  ["load.shear", { bolts: { rectangle: { countY: 1, width: 100 } }, loads: { momentZ: 50 } }, 500],
  ["part.1.bearingStress", { bolts: { fit: "fitted" }, face: { count: 2 }, loads: { forceX: 3400 } }, 850 / (17 * 20)],
])("%s (%#)", async (id, changes, expected) => expect(await value(changes, id)).toBeCloseTo(expected, 6));

test("only fitted bolts are checked in shear and bearing, each part under its own number", async () => {
  const parts = [{ thickness: 20 }, { thickness: 25, allowableBearing: 100 }, { thickness: 10 }];
  const sheared = (fit) => run({ bolts: { fit }, parts, loads: { forceX: 3400 } });
  expect((await sheared("clearance")).values["stress.shear"]).toBeUndefined();
  const { values } = await sheared("fitted");
  expect(values["utilisation.part.2.bearing"].value).toBeCloseTo(850 / (17 * 25) / 100, 12);
  expect(values["part.3.bearingStress"].value).toBeCloseTo(850 / (17 * 10), 12);
});

test("a softer hot modulus calls for more preload, even with no thermal stress", async () => {
  const { values } = await run(steel(800, { hotModulus: 160_000 }));
  expect(values["preload.minimumStress"].value).toBeCloseTo(((1 - values.loadFactor.value) * 2500) / A1 / 0.8, 9);
});

test.each([3, 12])("a cone that leaves a soft part at %d mm is cut there and at a fifth of its height", async (top) => {
  const parts = [{ thickness: top, elasticModulus: 70_000 }, { thickness: 50 - top }];
  const { values } = await run({ bolts: { kind: "screw" }, parts });
  const slice = (from, to, E) => {
    const ratio = (depth) => (24 + depth - 17.5) / (24 + depth + 17.5);
    return Math.log(ratio(to) / ratio(from)) / (Math.PI * E * 17.5 * 0.5);
  };
  const downTo = (depth) => slice(0, Math.min(top, depth), 70_000) + slice(Math.min(top, depth), depth, 200_000);
  expect(values["compliance.coneBolt"].value / downTo(10)).toBeCloseTo(1, 9);
  expect(values["compliance.cones"].value / downTo(50)).toBeCloseTo(1, 9);
});

test("a screw has no nut to strip", async () => {
  expect(await value({ bolts: { kind: "screw" } }, "stripping.nut")).toBeUndefined();
});

test.each([10e-6, 14e-6])(
  "opening is judged cold or hot, whichever is looser, with bolts of %d/°C",
  async (expansion) => {
    const { values } = await run({ bolts: { ...steel(800, { expansion }).bolts, temperature: 120 } });
    const loosest = 50_000 + Math.min(0, 200_000 * 100 * (12e-6 - expansion) * A1);
    expect(values["safety.opening"].value).toBeCloseTo(loosest / ((1 - values.loadFactor.value) * 2500), 9);
  },
);

test("each cone of a bolt goes through the parts at its own end", async () => {
  const cones = (...moduli) =>
    value({ parts: moduli.map((elasticModulus) => ({ thickness: 25, elasticModulus })) }, "compliance.cones");
  const [a, d0, D] = [24, 17.5, 24 + 25];
  const cone = (E) => Math.log(((a + d0) * (D - d0)) / ((a - d0) * (D + d0))) / (Math.PI * E * d0 * 0.5);
  expect((await cones(70_000, 200_000)) / (cone(70_000) + cone(200_000))).toBeCloseTo(1, 9);
});

test.each([
  ["cold-brittleness", { bolts: { temperature: -56 } }, { bolts: { temperature: -55 } }],
  ["out-of-range", { clamp: { coneTangent: 0.39 } }, { clamp: { coneTangent: 0.4 } }],
  ["out-of-range", { clamp: { coneTangent: 0.51 } }, { clamp: { coneTangent: 0.5 } }],
  [
    "out-of-range",
    ...[1.19, 1.2].map((opening) => ({
      clamp: { gasket: "soft" },
      tightening: { controlled: true },
      safety: { opening },
    })),
  ],
  ["no-size-passes", ...[1, 50_000].map((preload) => ({ bolts: { thread: undefined }, tightening: { preload } }))],
  ["default-friction", {}, { tightening: { lubricant: "dry" } }],
  ["field-not-used", { safety: { slip: 2 } }, { safety: { yield: 2 } }],
  [
    "not-checked",
    ...[undefined, 200].map((allowableBearing) => ({
      bolts: { fit: "fitted" },
      loads: { forceX: 1000 },
      parts: [
        { thickness: 20, allowableBearing: 200 },
        { thickness: 20, allowableBearing },
      ],
    })),
  ],
])("the warning %s (%#)", async (code, raising, quiet) => {
  expect(await codes(raising)).toContain(code);
  expect(await codes(quiet)).not.toContain(code);
});

const faultsOf = (work) =>
  work.then(
    () => [],
    ({ faults }) => faults.map(({ field }) => field),
  );

test.each([
  [{ ...FACE, outerDiameter: 200 }, ["face"]],
  [{ innerDiameter: 100 }, ["face.outerDiameter"]],
  [{ width: 170 }, ["face.length"]],
  [{ ...FACE, innerWidth: 171, innerLength: 10 }, ["face.innerWidth"]],
  [{ ...FACE, innerWidth: 170, innerLength: 230 }, ["face.innerWidth"]],
  [{ ...FACE, innerWidth: 10, innerLength: 231 }, ["face.innerLength"]],
  [{ ...FACE, innerWidth: 10, innerLength: 230 }, []],
])("the face %j is refused for %j", async (face, fields) => expect(await faultsOf(run({ face }))).toEqual(fields));

describe("a row", () => {
  test("a bolt in single shear through thin sheets is a rigid pin on the sheets' springs", async () => {
    // Springs k = 0.9·E under a pin of two lengths h: the slip is 8/(k·h), by statics.
    const sheets = [0, 1].map(() => ({ thickness: 1, elasticModulus: 700 }));
    expect((await value({ sheets }, "plane.1.shearCompliance", ROW)) * 0.9 * 700).toBeCloseTo(8, 2);
  });

  test("a sheet's greatest load is that of its most loaded bolt, at either end", async () => {
    for (const sheets of [ROW.sheets, ROW.sheets.toReversed()]) {
      const { values } = await run({ sheets }, ROW);
      const loads = [1, 2, 3, 4].map((bolt) => Math.abs(values[`bolt.${bolt}.sheet.1.load`].value));
      expect(values["sheet.1.maxLoad"].value).toBe(Math.max(...loads));
    }
  });

  test("one sheet thinner than the bolt is warned of", async () => {
    expect(await codes({ sheets: [{ thickness: 9.9 }, { thickness: 20 }] }, ROW)).toContain("thin-sheets");
    expect(await codes({}, ROW)).not.toContain("thin-sheets");
  });

  test.each([
    [{ sheet: 1, atBolt: 4 }, ["crack"]],
    [{ sheet: 1, atBolt: 5 }, ["crack.atBolt"]],
    [{ sheet: 1, atBolt: 1 }, []],
  ])("the crack %j is refused for %j", async (crack, fields) => {
    expect(await faultsOf(run({ crack }, ROW))).toEqual(fields);
  });
});

describe("dynamic loads", () => {
  const shaken = (frequency, loads, more) =>
    run({ loads: { kind: "harmonic", frequency, ...loads }, dynamics: { mass: 20, ...more?.dynamics }, ...more?.rest });

  test.each([
    [0.699, false],
    [0.701, true],
    [1.399, true],
    [1.401, false],
  ])("at %s of the natural frequency, resonance is warned of: %s", async (share, isWarned) => {
    const natural = (await shaken(1, {})).values["dynamics.frequencyZ"].value;
    expect((await shaken(share * natural, {})).warnings.some(({ code }) => code === "resonance")).toBe(isWarned);
  });

  test("on a ring face, slip is resisted at the bolts, (3.5)", async () => {
    const ring = { dynamics: { complianceX: 1e-7 }, rest: { face: { outerDiameter: 300 }, safety: { slip: 2 } } };
    const { values } = await shaken(1e-3, { forceZ: 0, forceX: 6000 }, ring);
    const equivalent = 6000 / Math.hypot(1, 0.08 / (2 * Math.PI));
    expect(values["preload.slipForce"].value).toBeCloseTo((2 * equivalent) / 4 / 0.15, 4);
  });
});

test("bolts that are only pressed need a preload to be given", async () => {
  const { faults } = await run({ loads: { forceZ: -1000 }, tightening: { preload: undefined } }).catch(
    (error) => error,
  );
  expect(faults.map(({ field }) => field)).toEqual(["tightening.preload"]);
});
