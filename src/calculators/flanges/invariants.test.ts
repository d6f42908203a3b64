import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "../../index.ts";

const hundredths = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);

/** Joints laid out as a designer would, so that every one is accepted. */
const joints = (types = ["flat", "weld-neck", "loose"]) =>
  fc
    .record({
      type: fc.constantFrom(...types),
      D: fc.integer({ min: 300, max: 2400 }),
      S0: fc.integer({ min: 6, max: 16 }),
      h: fc.integer({ min: 30, max: 90 }),
      taper: fc.integer({ min: 1, max: 14 }),
      count: fc.integer({ min: 12, max: 80 }),
      pressure: hundredths(0, 3),
      temperature: fc.integer({ min: 20, max: 350 }),
      axialForce: fc.integer({ min: -50000, max: 50000 }),
      moment: fc.integer({ min: 0, max: 50000 }),
      material: fc.constantFrom("20", "09Г2С", "12Х18Н10Т"),
      gasket: fc.constantFrom("paronite", "ptfe", "rubber-hard", "jacketed-steel", "ring-steel"),
    })
    .map(({ type, D, S0, h, taper, count, material, gasket, ...loads }) => ({
      calc: "flange",
      ...loads,
      flange: {
        type,
        innerDiameter: D,
        outerDiameter: D + (type === "loose" ? 100 : 220),
        thickness: h,
        shellThickness: S0,
        material,
        ...(type === "weld-neck" && { hubThickness: S0 + taper, hubLength: 3 * taper }),
        ...(type === "loose" && { ring: { innerDiameter: D + 40, outerDiameter: D + 220, thickness: h } }),
      },
      bolts: { count, thread: "M24", circleDiameter: D + 130, material: "35Х" },
      gasket: { material: gasket, meanDiameter: D + 60, width: 16, thickness: 2 },
    }));

const toGost = (joint) => ({
  ...joint,
  standard: "gost-34233.4",
  flange: { ...joint.flange, shellAllowableFactor: 2 },
});
const underEither = fc.tuple(joints(), fc.boolean()).map(([joint, gost]) => (gost ? toGost(joint) : joint));
const contacting = joints(["flat"]).map((joint) => ({
  ...joint,
  gasket: { ...joint.gasket, material: "paronite" },
  contact: { meanDiameter: joint.flange.innerDiameter + 190, width: 14 },
}));

async function valuesOf(joint) {
  const { values } = await check(joint);
  return Object.fromEntries(Object.entries(values).map(([id, { value }]) => [id, value]));
}

const always = (name, arbitrary, property) =>
  test(name, () => fc.assert(fc.asyncProperty(arbitrary, property), { seed: 2615, numRuns: 40 }));
const near = (actual, expected) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-9 * (1 + Math.abs(expected)));
const withFlange = (joint, changes) => ({ ...joint, flange: { ...joint.flange, ...changes } });

describe("РД 26-15-88", () => {
  always("the factors stay in their ranges, and a thicker flange is stiffer", joints(), async (joint) => {
    const v = await valuesOf(joint);
    const { shellThickness, hubThickness = shellThickness, thickness } = joint.flange;
    expect(v["flange.omega"] > 0 && v["flange.omega"] < 1).toBe(true);
    expect(v["flange.hubStressFactor"]).toBeGreaterThanOrEqual(1);
    expect(v["joint.stiffnessFactor"]).toBeGreaterThanOrEqual(1);
    expect(v["flange.equivalentThickness"] >= shellThickness && v["flange.equivalentThickness"] <= hubThickness).toBe(
      true,
    );
    const thicker = await valuesOf(withFlange(joint, { thickness: thickness + 5 }));
    expect(thicker["flange.compliance"] > 0 && thicker["flange.compliance"] < v["flange.compliance"]).toBe(true);
  });

  always("a cold joint with no load has no increments", joints(), async (joint) => {
    const temperatures = { flange: 20, bolts: 20, ring: 20 };
    const v = await valuesOf({ ...joint, pressure: 0, axialForce: 0, moment: 0, temperatures });
    const increments = Object.keys(v).filter((id) => /increment$/i.test(id));
    expect(increments.length).toBeGreaterThan(5);
    for (const id of ["load.thermal", ...increments]) expect(v[id], id).toBe(0);
  });

  always("where tightness governs, the gasket keeps exactly its reaction", joints(), async (joint) => {
    const v = await valuesOf({ ...joint, moment: 0, pressure: 30 });
    expect(v["bolts.assemblyLoad"]).toBe(v["bolts.tightnessLoad"]);
    near(
      v["bolts.operatingLoad"] - v["load.pressure"] - joint.axialForce,
      v["gasket.reaction"] + Math.max(v["load.thermal"], 0),
    );
  });

  always("corrosion changes no load and lowers no shell stress at assembly", joints(), async (joint) => {
    const [sound, corroded] = [await valuesOf(joint), await valuesOf(withFlange(joint, { corrosion: 2 }))];
    for (const id of ["bolts.assemblyLoad", "bolts.loadIncrement", "load.thermal"])
      expect(corroded[id]).toBe(sound[id]);
    expect(corroded["flange.shell.stress.assembly"]).toBeGreaterThan(sound["flange.shell.stress.assembly"]);
  });

  always("two belts and the load balance the bolts", contacting, async (joint) => {
    const v = await valuesOf(joint);
    expect(v["contact.innerShare"] > 0 && v["contact.innerShare"] < 1).toBe(true);
    // The outer reaction is found from the balance; the elastic model must give the same.
    const outer =
      (1 - v["contact.innerShare"]) * v["bolts.assemblyLoad"] - v["contact.outerReliefFactor"] * v["load.total"];
    expect(v["contact.outerReaction"]).toBeCloseTo(outer + v["contact.outerThermal"], 3);
    near(v["bolts.operatingLoad"], v["contact.innerReaction"] + v["contact.outerReaction"] + v["load.total"]);
  });
});

describe("either standard", () => {
  always("the tightening load covers every need, and another regime never lowers it", underEither, async (joint) => {
    const P = (await valuesOf(joint))["bolts.assemblyLoad"];
    const v = await valuesOf({ ...joint, otherRegimes: [{ pressure: 1, temperature: 100, moment: 9000 }] });
    const needs = ["bolts.seatingLoad", "bolts.minimumLoad", "bolts.tightnessLoad", "regime.2.bolts.tightnessLoad"];
    expect(v["bolts.assemblyLoad"]).toBe(Math.max(...needs.map((id) => v[id])));
    expect(v["bolts.assemblyLoad"]).toBeGreaterThanOrEqual(P);
  });

  always("the sign of the moment changes nothing", underEither, async (joint) => {
    expect(await valuesOf({ ...joint, moment: -joint.moment })).toEqual(await valuesOf(joint));
  });

  always("an empty mate changes no value and equals the flange", underEither, async (joint) => {
    const [alone, paired] = [await valuesOf(joint), await valuesOf({ ...joint, mate: {} })];
    for (const [id, value] of Object.entries(alone)) {
      near(paired[id], value);
      near(paired[id.replace(/\bflange\./, "mate.")], value);
    }
  });

  always("swapping the flanges swaps their values", underEither, async (joint) => {
    const other = { ...joint.flange, thickness: joint.flange.thickness + 11, material: "17ГС" };
    const one = await valuesOf({ ...joint, mate: other });
    const swapped = await valuesOf({ ...joint, flange: other, mate: joint.flange });
    for (const id of Object.keys(one).filter((name) => /\bmate\./.test(name)))
      near(swapped[id.replace("mate.", "flange.")], one[id]);
    near(swapped["bolts.assemblyLoad"], one["bolts.assemblyLoad"]);
  });
});

describe("ГОСТ 34233.4", () => {
  always("parts of one steel at one temperature give no thermal load", joints(), async (joint) => {
    const material = { grade: "12Х18Н10Т", expansion: 17e-6 };
    const v = await valuesOf({
      ...toGost(withFlange(joint, { material })),
      bolts: { ...joint.bolts, material },
      washers: { thickness: 8, material },
      temperatures: { flange: 200, ring: 200, bolts: 200 },
    });
    expect(v["load.thermal"]).toBeCloseTo(0, 5);
    expect(v["flange.boltSpacingFactor"]).toBeGreaterThanOrEqual(1);
  });

  always(
    "better tightening relieves the bolts' checks and changes no load or stress",
    joints().map(toGost),
    async (joint) => {
      const plain = await valuesOf(joint);
      const measured = await valuesOf({ ...joint, bolts: { ...joint.bolts, tightening: "elongation" } });
      near(measured["utilisation.bolts.assembly"], plain["utilisation.bolts.assembly"] / 1.3);
      for (const id of Object.keys(plain).filter((name) => /Load$|\.stress\./.test(name)))
        expect(measured[id]).toBe(plain[id]);
    },
  );
});

test.each(["flat", "weld-neck", "loose"])("the case of a sized %s joint gives the same checks", async (type) => {
  const sized = await check({
    calc: "flange-sizing",
    pressure: 1,
    temperature: 120,
    flange: { type, innerDiameter: 500, shellThickness: 10, material: "20" },
    bolts: { material: "35Х" },
    gasket: { material: "paronite", thickness: 2 },
  });
  expect(sized.verdict).toBe("pass");
  expect((await check(sized.case)).checks).toEqual(sized.checks);
});
