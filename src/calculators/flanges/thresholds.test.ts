import { describe, expect, test } from "vitest";
import { startReading } from "../../input/reading.ts";
import { toResult } from "../../sheet/result.ts";
import { calculate } from "../calculate.ts";
import calculator from "./flange.ts";
import sizing from "./flange-sizing.ts";
import { layoutsOf, outlineOf } from "./sizing/layouts.ts";
import { choose } from "./sizing/search.ts";

// Both sides of the places where РД 26-15-88 changes its rule. Expected values are its tables and formulas.

async function run({ flange, bolts, gasket, ...rest }) {
  const { example } = calculator;
  const { record } = await calculate({
    calc: "flange",
    ...example,
    ...rest,
    flange: { ...example.flange, ...flange },
    bolts: { ...example.bolts, ...bolts },
    gasket: { ...example.gasket, ...gasket },
  });
  return toResult("flange", record).values;
}

const HUB = { type: "weld-neck", hubThickness: 16, hubLength: 30 };
const LOOSE = { type: "loose", outerDiameter: 474, ring: { innerDiameter: 420, outerDiameter: 535, thickness: 30 } };
const CLAMPED = {
  flange: { type: "clamped", beadRadius: 8 },
  bolts: { clampCompliance: 6e-6, circleDiameter: undefined },
};
const BOLTS = { class: "carbon", modulus20: 2e5, modulus: 1.9e5, expansion: 12e-6, yield20: 420, yield: 322 };
const large = (D) => ({
  flange: { ...HUB, innerDiameter: D, outerDiameter: D + 135 },
  bolts: { circleDiameter: D + 95 },
  gasket: { meanDiameter: D + 45 },
  test: { pressure: 2 },
});

test.each([
  ["flange.rotation.allowable", large(2000), 0.009],
  ["test.flange.rotation.allowable", large(2001), 0.015],
  ["bolts.allowable.operating", { temperature: 380, temperatures: { bolts: 380 }, bolts: { material: BOLTS } }, 140],
  ["bolts.minimumLoad", CLAMPED, 0.4 * 20 * 28_000],
  ["flange.boltArm", { ...CLAMPED, gasket: { meanDiameter: 487 } }, (535 - 16 - 487) / 2],
  ["joint.stiffnessFactor", { mate: LOOSE }, 1],
  ["joint.stiffnessFactor", { standard: "gost-34233.4", flange: HUB, gasket: { material: "ring-steel" } }, 1],
  ["bolts.material.allowable20", {}, 130],
])("%s with %j", async (id, changes, expected) => {
  expect((await run(changes))[id].value).toBeCloseTo(expected, 9);
});

test.each([
  [20, 400],
  [21, 421],
])("with a hub of %d mm the reduced diameter is %d mm", async (hubThickness, Ds) => {
  const values = await run({ flange: { ...HUB, hubThickness, hubLength: 100 } });
  const [T, omega, M] = ["factorT", "omega", "moment.assembly"].map((id) => values[`flange.${id}`].value);
  expect(values["flange.hub.bending.assembly"].value).toBeCloseTo(
    (T * omega * 1000 * M) / (Ds * (hubThickness - 2) ** 2),
    9,
  );
});

test("a tube sheet is as hot as the medium, even without insulation", async () => {
  const bare = { insulated: false, tubeSheet: { thickness: 30, material: "20" } };
  expect((await run(bare))["load.thermal"]).toEqual(
    (await run({ ...bare, temperatures: { tubeSheet: 200 } }))["load.thermal"],
  );
});

describe("Annex 5", () => {
  const read = ({ flange, bolts, ...rest }) =>
    sizing.schema.read(
      {
        calc: "flange-sizing",
        pressure: 1,
        temperature: 120,
        flange: { innerDiameter: 500, shellThickness: 10, material: "20", ...flange },
        bolts: { material: "35Х", ...bolts },
        gasket: { material: "paronite", thickness: 2 },
        ...rest,
      },
      "",
      startReading(),
    );
  const layouts = (changes) => [...layoutsOf(read(changes), outlineOf(read(changes)))];

  test.each([
    [
      { pressure: 1.6, temperature: 300 },
      { type: "flat", facing: "plain" },
    ],
    [{ pressure: -1.61 }, { type: "weld-neck", facing: "male-female" }],
    [{ temperature: 301 }, { type: "weld-neck", hub: { thickness: 25, length: 45 } }],
    [{ pressure: 10 }, { nominalPressure: 10 }],
    [{ flange: { innerDiameter: 1000 } }, { gasketWidth: 12 }],
    [{ flange: { innerDiameter: 1001 } }, { gasketWidth: 15 }],
  ])("%j gives %j", (changes, outline) => expect(outlineOf(read(changes))).toMatchObject(outline));

  // M20 has the hole 23, the rim 40 and the gasket's offset 30 (Table 13). The hub makes Se = 16.32 mm.
  test.each([
    ["flat", 600, 640, 558, 20, 142],
    ["weld-neck", 610, 650, 568, 20, 181],
    ["loose", 590, 567, 534, 19, 142],
  ])("the layout of a %s flange", (type, boltCircle, outerDiameter, gasketDiameter, thinnest, thickest) => {
    expect(layouts({ flange: { type }, bolts: { thread: "M20" } })).toMatchObject([
      { count: 24, boltCircle, outerDiameter, gasketDiameter, thinnest, thickest },
    ]);
  });

  test.each([
    [1, ["M20", "M24", "M30"]],
    [4, ["M30", "M36", "M42"]],
  ])("at %d MPa the threads of first choice in Table 10 are tried", (pressure, threads) => {
    expect([...new Set(layouts({ pressure }).map(({ thread }) => thread))]).toEqual(threads);
  });

  test("the lightest joint that passes is chosen, or else the nearest miss", () => {
    const trials = [1.2, 1.1, 1, 0.5].map((utilisation, volume) => ({ utilisation, volume }));
    expect([choose(trials), choose(trials.slice(0, 2))]).toEqual([trials[2], trials[1]]);
  });
});
