import { describe, expect, test } from "vitest";
import { check } from "../../index.ts";
import calculator from "./flange.ts";
import sizing from "./flange-sizing.ts";
import { hubFactors } from "./hub-factors.ts";

// Expected values are the standard's tables and formulas, worked in the test itself.

const merge = (base, changes) =>
  Object.entries(changes).reduce(
    (merged, [name, value]) =>
      Object.assign(merged, {
        [name]: value?.constructor === Object && base[name]?.constructor === Object ? merge(base[name], value) : value,
      }),
    { ...base },
  );
const run = (changes) => check(merge({ calc: "flange", ...calculator.example }, changes));
const value = async (changes, id) => (await run(changes)).values[id]?.value;
const codes = async (changes) => (await run(changes)).warnings.map(({ code }) => code);

const WELD_NECK = { type: "weld-neck", hubThickness: 16, hubLength: 30 };
const RING = { innerDiameter: 420, outerDiameter: 535, thickness: 30 };
const LOOSE = { type: "loose", outerDiameter: 474, ring: RING };
const CLAMPED = {
  flange: { type: "clamped", beadRadius: 8 },
  bolts: { clampCompliance: 6e-6, circleDiameter: undefined },
};
const OWN_BOLTS = { class: "carbon", modulus20: 2e5, modulus: 1.9e5, expansion: 12e-6, yield20: 420, yield: 322 };

test.each([
  [1.25, 0.1, 1.2824, 0.9059, 0.5009],
  [2.5, 0.5, 1.9759, 0.8171, 0.1855],
  [5, 1, 2.7321, 0.6536, 0.042],
])("the hub factors at β = %s, x = %s are those of ASME VIII-1, Table 2-7.1", (beta, x, ...expected) => {
  const { f, F, V } = hubFactors(beta, x);
  expect([f, F, V].map((factor) => Number(factor.toFixed(4)))).toEqual(expected);
});

describe("refusals", () => {
  test.each([
    ["flange.outerDiameter", { flange: { outerDiameter: 400 } }],
    ["flange.outerDiameter", { flange: { outerDiameter: 2001, thickness: 300 } }],
    ["flange.thickness", { flange: { thickness: 16.8 } }],
    ["flange.corrosion", { flange: { corrosion: 8 } }],
    ["flange.hubThickness", { flange: { ...WELD_NECK, hubThickness: 7.9 } }],
    ["flange.hubThickness", { flange: { ...WELD_NECK, hubThickness: 40.1 } }],
    ["flange.filletRadius", { flange: WELD_NECK, fatigue: {} }],
    ["flange.filletRadius", { flange: { ...WELD_NECK, filletRadius: 0.79 } }],
    ["flange.ring.innerDiameter", { flange: { ...LOOSE, ring: { ...RING, innerDiameter: 415 } } }],
    ["flange.ring.innerDiameter", { flange: { ...LOOSE, ring: { ...RING, chamfer: 27 } } }],
    ["flange.beadRadius", merge(CLAMPED, { flange: { beadRadius: undefined } })],
    ["flange.material", { temperature: 480, bolts: { material: "25Х1МФ" } }],
    [
      "flange.material.yield20",
      { flange: { material: { modulus20: 2e5, modulus: 2e5, expansion: 1e-5, allowable20: 150, allowable: 140 } } },
    ],
    ["bolts.material.expansion", { bolts: { material: "20Х1М1Ф1БР" } }],
    ["bolts.material.ruptureStrength", { temperature: 400, bolts: { material: OWN_BOLTS } }],
    ["bolts.circleDiameter", { bolts: { circleDiameter: 516 } }],
    ["bolts.circleDiameter", { flange: { ...LOOSE, outerDiameter: 476 } }],
    ["bolts.thread", merge(CLAMPED, { bolts: { thread: "M22" } })],
    ["gasket.meanDiameter", { gasket: { meanDiameter: 411 } }],
    ["gasket.meanDiameter", { gasket: { meanDiameter: 464 } }],
    ["gasket.meanDiameter", { flange: LOOSE, gasket: { meanDiameter: 447 } }],
    ["gasket.material", { edition: 1988, gasket: { material: "graphite-obturator" } }],
    [
      "gasket.material.modulus",
      {
        gasket: { material: { kind: "soft", factor: 2, seatingStress: 10, allowableStress: 90, compressionFactor: 1 } },
      },
    ],
    ["cover", { mate: {}, cover: { type: "flat", thickness: 30 } }],
    ["cover", { ...CLAMPED, cover: { type: "flat", thickness: 30 } }],
    ["cover.rimThickness", { cover: { type: "spherical", thickness: 10, radius: 400 } }],
    ["mate.type", { mate: { type: "clamped" } }],
    ["mate.thickness", { mate: { thickness: 10 } }],
    ["fatigue", { temperature: 381, fatigue: { cycles: 10 } }],
    ["fatigue.cycles", { fatigue: { assemblies: 1, cycles: 1e6 } }],
    ["contact", { flange: WELD_NECK, contact: { meanDiameter: 525, width: 8 } }],
    ["contact.meanDiameter", { contact: { meanDiameter: 522, width: 8 } }],
    ["contact.meanDiameter", { contact: { meanDiameter: 528, width: 8 } }],
    ["edition", { standard: "gost-34233.4", flange: WELD_NECK, edition: "amended" }],
    ["contact", { standard: "gost-34233.4", flange: WELD_NECK, contact: { meanDiameter: 525, width: 8 } }],
    ["flange.type", { standard: "gost-34233.4", ...CLAMPED }],
    ["mate.shellAllowableFactor", { standard: "gost-34233.4", flange: WELD_NECK, mate: { type: "flat" } }],
  ])("%s: %j", async (field, changes) => {
    const { faults } = await run(changes).catch((refusal) => refusal);
    expect(faults?.map((fault) => fault.field)).toContain(field);
  });

  test.each([
    [{ flange: { thickness: 16.875 } }],
    [{ bolts: { circleDiameter: 515 } }],
    [{ gasket: { meanDiameter: 412 } }],
    [{ gasket: { meanDiameter: 463 } }],
    [{ temperature: 380, fatigue: { cycles: 1e6 } }],
    [{ contact: { meanDiameter: 527, width: 8 } }],
  ])("a design exactly at a limit is accepted: %j", async (changes) => {
    expect((await run(changes)).checks.length).toBeGreaterThan(0);
  });
});

describe("materials", () => {
  test("a table's row goes by the part's thickness, and is interpolated", async () => {
    const allowable = (thickness) =>
      value({ temperature: 125, flange: { material: "09Г2С", thickness } }, "flange.material.allowable");
    expect([await allowable(32), await allowable(33)]).toEqual([(177 + 171) / 2, (160 + 154) / 2]);
  });

  test.each([
    [{}, "uncontrolled", 2.3, 1.7],
    [{}, "torque", 2.1, 1.6],
    [{ tensile20: 600 }, "uncontrolled", 2.8, 2.1],
    [{ tensile20: 601, class: "low-alloy" }, "uncontrolled", 2.3, 1.7],
    [{ class: "low-alloy" }, "elongation", 2.4, 1.8],
    [{ class: "austenitic", tensile20: 600 }, "uncontrolled", 1.9, 1.4],
    [{ class: "austenitic" }, "torque", 1.8, 1.3],
  ])("bolts of %j, %s, take the margins %s and %s of Table 2", async (more, tightening, margin, testMargin) => {
    const { values } = await run({ test: { pressure: 2 }, bolts: { tightening, material: { ...OWN_BOLTS, ...more } } });
    expect(values["bolts.allowable.assembly"].value).toBeCloseTo((1.1 * 420) / margin, 9);
    expect(values["bolts.allowable.operating"].value).toBeCloseTo(322 / margin, 9);
    expect(values["test.bolts.allowable.operating"].value).toBeCloseTo(420 / testMargin, 9);
  });

  test.each([
    [180, 500, 180 / 1.8],
    [500, 99, 99 / 1.1],
  ])(
    "above 380 °C the rupture strength %s and the creep limit %s count",
    async (ruptureStrength, creepLimit, expected) => {
      const changes = { temperature: 400, bolts: { material: { ...OWN_BOLTS, ruptureStrength, creepLimit } } };
      expect(await value(changes, "bolts.allowable.operating")).toBeCloseTo(expected, 9);
    },
  );

  test("a given modulus cancels the rules for rubber and graphite", async () => {
    expect(await value({ gasket: { material: "rubber-soft" } }, "gasket.modulus")).toBe(3 * (1 + 12 / 4));
    for (const grade of ["rubber-soft", "graphite-obturator"]) {
      expect(await value({ gasket: { material: { grade, modulus: 77 } } }, "gasket.modulus")).toBe(77);
    }
  });

  test.each(["20K", "20к", "Сталь 20К", "ст.20К"])("the grade may be typed %s", async (material) => {
    expect(await value({ flange: { material } }, "flange.material.allowable")).toBe(136);
  });
});

describe("options", () => {
  test.each([
    ["bolts.area", { bolts: { type: "stud", shankDiameter: 16 } }, 64 * Math.PI],
    ["bolts.area", { bolts: { type: "stud", shankDiameter: 18 } }, 225],
    ["bolts.length", { bolts: { gripLength: 100 } }, 105.6],
    ["bolts.length", { washers: { thickness: 6, material: "35" } }, 73.6],
    ["bolts.torque", { bolts: { minPreload: 4e5, torqueFactor: 0.2 } }, 80],
    ["gasket.effectiveWidth", { gasket: { width: 15 } }, 15],
    ["gasket.effectiveWidth", { gasket: { width: 16 } }, 15.2],
    ["gasket.effectiveWidth", { gasket: { material: "ring-steel" } }, 3],
    ["joint.stiffnessFactor", { edition: 1988, gasket: { material: "ring-steel" } }, 1],
    ["flange.rotation.allowable", { flange: { allowableRotation: 0.02 } }, 0.02],
    ["test.flange.rotation.allowable", { flange: WELD_NECK, test: { pressure: 2 } }, 0.011],
    ["test.flange.rotation.allowable", { test: { pressure: 0.1, always: true } }, 0.017],
    ["test.thresholdPressure", { test: { pressure: 0.1 } }, (1.35 * 0.6 * 147) / 136],
    ["flange.equivalentThickness", { flange: { ...WELD_NECK, factors: { equivalentThickness: 1.5 } } }, 12],
    ["flange.omega", { flange: { factors: { omega: 0.4 } } }, 0.4],
    ["temperature.bolts", { insulated: false }, 190],
    ["temperature.ring", { flange: LOOSE }, 194],
    ["temperature.bolts", CLAMPED, 110],
    ["bolts.allowable.operating", { temperatures: { bolts: 200 }, contact: { meanDiameter: 525, width: 8 } }, 150],
  ])("%s with %j", async (id, changes, expected) => {
    expect(await value(changes, id)).toBeCloseTo(expected, 9);
  });

  test("a test below the threshold is not checked", async () => {
    const { values, checks } = await run({ test: { pressure: 0.87 } });
    expect(values["test.required"].value).toBe("no");
    expect(checks.filter(({ id }) => id.startsWith("test."))).toEqual([]);
  });

  test("a flat flange's fatigue takes 1.5 times the shell's stress, on the given curve", async () => {
    const { values, warnings } = await run({ fatigue: { assemblies: 100, coefficientA: 50000, coefficientB: 150 } });
    const amplitude = 0.75 * values["flange.shell.bending.assembly"].value;
    expect(values["utilisation.flange.fatigue"].value).toBeCloseTo(
      1000 / ((50000 * 2280) / 2300 / (amplitude - 75)) ** 2,
      12,
    );
    expect(warnings).toEqual([]);
  });
});

describe("warnings", () => {
  test.each([
    ["type-not-recommended", { temperature: 301 }, { temperature: 300 }],
    [
      "type-not-recommended",
      { pressure: 0.61, contact: { meanDiameter: 525, width: 8 } },
      { contact: { meanDiameter: 525, width: 8 } },
    ],
    ["property-held", { temperature: 376 }, { temperature: 375 }],
    ["gasket-too-thick", { gasket: { thickness: 2.1 } }, {}],
    ["shell-too-thin", { pressure: 4.1 }, { pressure: 4.08 }],
    ["ring-rotation", { flange: { ...LOOSE, ring: { ...RING, thickness: 15 } } }, { flange: LOOSE }],
    [
      "outer-belt-open",
      { pressure: -3, moment: 0, contact: { meanDiameter: 525, width: 8 } },
      { contact: { meanDiameter: 525, width: 8 } },
    ],
    ["field-not-used", { flange: { hubLength: 30 } }, {}],
    [
      "field-not-used",
      { gasket: { material: { grade: "aluminium", allowableStress: 10 } } },
      { gasket: { material: { grade: "ptfe", allowableStress: 10 } } },
    ],
    ["field-not-used", { bolts: { material: { grade: "35", yield: 150 } } }, { bolts: { material: OWN_BOLTS } }],
    [
      "field-not-used",
      { bolts: { material: { grade: "35", yield20: 300 } } },
      { bolts: { material: { grade: "35", yield20: 300 } }, test: { pressure: 1.2 } },
    ],
    [
      "field-not-used",
      { flange: { factors: { filletConcentration: 2 } } },
      { flange: { ...WELD_NECK, filletRadius: 4, factors: { filletConcentration: 2 } }, fatigue: {} },
    ],
    ["field-not-used", { temperatures: { cover: 100 } }, { temperatures: { flange: 100 } }],
  ])("%s", async (code, raising, quiet) => {
    expect(await codes(raising)).toContain(code);
    expect(await codes(quiet)).not.toContain(code);
  });

  test("insulation-assumed: only where the assumption decides the verdict", async () => {
    // Without insulation the bolts of a loose flange are much cooler than its rings, and are stretched more.
    const joint = (allowable, insulated) => ({
      pressure: 0.1,
      moment: 0,
      insulated,
      flange: {
        ...LOOSE,
        thickness: 60,
        material: "12Х18Н10Т",
        ring: { ...RING, thickness: 60, material: "12Х18Н10Т" },
      },
      bolts: { material: { grade: "35", allowable } },
    });
    const needed = async (insulated) => 100 * (await value(joint(100, insulated), "utilisation.bolts.operating"));
    const [covered, bare] = [await needed(true), await needed(false)];
    expect(await codes(joint((covered + bare) / 2, undefined))).toContain("insulation-assumed");
    expect(await codes(joint((covered + bare) / 2, true))).not.toContain("insulation-assumed");
    expect(await codes(joint(bare + 1, undefined))).not.toContain("insulation-assumed");
  });
});

test.each([
  [4.05, "yes"],
  [4.049, "no"],
])("a test at %s MPa against the threshold 1.35 × 3 MPa is required: %s", async (pressure, required) => {
  expect(await value({ pressure: 3, temperature: 20, test: { pressure } }, "test.required")).toBe(required);
});

test("ГОСТ 34233.4 refuses clamps before it asks for their compliance", async () => {
  const { faults } = await run({ standard: "gost-34233.4", flange: CLAMPED.flange }).catch((refusal) => refusal);
  expect(faults[0].field).toBe("flange.type");
});

test("ГОСТ 34233.4 gives the membrane stress at S1 without a tapered hub too", async () => {
  const expected = (0.785 * 400 ** 2 * 0.6 + 15e3 + (4 * 8.3e6) / 408) / (Math.PI * 408 * 6);
  const flat = { standard: "gost-34233.4", flange: { shellAllowableFactor: 3 } };
  expect(await value(flat, "flange.hub.membrane")).toBeCloseTo(expected, 9);
});

test("sizing says that a flat flange takes no hub ratio, and names the pressure that is beyond Annex 5", async () => {
  const size = (changes) => check(merge({ calc: "flange-sizing", ...sizing.example }, changes));
  const { warnings } = await size({ flange: { hubRatio: 2 } });
  expect(warnings.map(({ message }) => message).join()).toContain("flange.hubRatio");
  await expect(size({ pressure: 10.1 })).rejects.toThrow(/nominalPressure.*`pressure`/);
});

test("a cover's rim grows with its own heat, 5.3", async () => {
  const cover = { type: "flat", thickness: 50, rimThickness: 40, material: { grade: "20", expansion: 17e-6 } };
  const growth = 12.6e-6 * 30 * 180 + 17e-6 * 40 * 130 - 11.9e-6 * (30 + 40 + 2 + 0.28 * 20) * 180;
  expect(await value({ cover, temperatures: { cover: 150, bolts: 200 } }, "load.thermalMismatch")).toBeCloseTo(
    growth,
    12,
  );
});

test("vacuum-preload is warned of only while a vacuum regime sets the load", async () => {
  const windy = { pressure: -0.1, moment: 60_000 };
  const needed = await value(windy, "bolts.tightnessLoad");
  expect(await codes({ ...windy, bolts: { minPreload: needed - 1 } })).toContain("vacuum-preload");
  expect(await codes({ ...windy, bolts: { minPreload: needed } })).not.toContain("vacuum-preload");
  expect(await codes({ ...windy, pressure: 0 })).not.toContain("vacuum-preload");
});

test("a sized loose flange fails with a stub end or both parts a millimetre thinner", async () => {
  const flange = { type: "loose", innerDiameter: 500, shellThickness: 6, material: "20" };
  const bolts = { material: "35Х" };
  const gasket = { material: "paronite", thickness: 2 };
  const sized = (await check({ calc: "flange-sizing", pressure: 1.6, temperature: 120, flange, bolts, gasket })).case;
  const { thickness, ring } = sized.flange;
  const verdictOf = async (changes) => (await check(merge(sized, { flange: changes }))).verdict;
  expect(thickness).toBeLessThanOrEqual(ring.thickness);
  expect(await verdictOf({ thickness: thickness - 1 })).toBe("fail");
  expect(await verdictOf({ thickness: ring.thickness - 1, ring: { thickness: ring.thickness - 1 } })).toBe("fail");
});
