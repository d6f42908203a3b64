import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { LOADS, outcome, refusedFields, run, shaft, VEE } from "../../../test/support/crankshafts.ts";
import { check } from "../../index.ts";
import { composeNote } from "../../note/compose.ts";
import { writePlain } from "../../note/plain.ts";
import { ANNEX_DIAGRAM } from "./tables/annex-diagram.ts";

const diagram = (change) => ({ "indicator.diagram": ANNEX_DIAGRAM.flatMap((row, index) => change(row, index) ?? []) });
const M53 = { standard: "iacs-m53", "torsion.amplitude": 20_000 };
const FIT = {
  diameter: 190,
  length: 100,
  webDiameter: 360,
  minOversize: 0.4,
  maxOversize: 0.45,
  webYield: 400,
  journalYield: 400,
};
const SEMI_BUILT = { ...M53, "engine.stroke": 420, "throw.construction": "semi-built" };
const fitted = (changes = {}) => ({ ...SEMI_BUILT, shrinkFit: { ...FIT, ...changes } });

test.each([
  ["engine.strokes", { "engine.strokes": 3 }],
  ["engine.throws", { "engine.throws": 21 }],
  ["engine.firingOrder", { "engine.firingOrder": undefined }],
  ["engine.firingOrder", { "engine.firingOrder": [1, 2, 3, 4, 5, 7] }],
  ["engine.firingOrder", { "engine.phaseShifts": [0, 1, 2, 3, 4, 5] }],
  ["engine.phaseShifts", { "engine.firingOrder": undefined, "engine.phaseShifts": [0, 1] }],
  ["engine.phaseShifts.1", { "engine.firingOrder": undefined, "engine.phaseShifts": [9, 1, 2, 3, 4, 5] }],
  ["engine.bankDelay", { "engine.layout": "vee" }],
  ["engine.bankDelay", { ...VEE, "engine.bankDelay": [45, 45] }],
  ["engine.bankDelay", { ...VEE, "engine.strokes": 2 }],
  ["engine.angleStep", { "engine.angleStep": 0.7 }],
  ["indicator.diagram", { indicator: undefined }],
  ["indicator.diagram", diagram((row) => (row[0] < 670 ? [row] : undefined))],
  ["indicator.diagram", { "indicator.diagram": [[0, 5]] }],
  ["indicator.diagram", diagram(([angle]) => [[angle, 0]])],
  ["indicator.diagram.3.angle", diagram((row, index) => [index === 2 ? [5, 6] : row])],
  ["indicator.diagram.74.angle", { "engine.strokes": 2 }],
  ["masses.reciprocating", { masses: undefined }],
  ["throw.span", { "throw.span": 252 }],
  ["throw.pinPosition", { "throw.pinPosition": 200 }],
  ["throw.frontWebArm", { "throw.frontWebArm": 26 }],
  ["throw.rearWebArm", { "throw.rearWebArm": 151 }],
  ["throw.journalArm", { "throw.journalArm": 151 }],
  ["throw.counterweightOffset", { "throw.counterweightOffset": -55 }],
  ["pin.filletRadius", { "pin.filletRadius": 67 }],
  ["pin.recess", { "pin.recess": 42 }],
  ["pin.bore", { "pin.bore": 150 }],
  ["pin.barrelBore", { "pin.bore": 70, "pin.barrelBore": 60 }],
  ["pin.boreOffset", { "pin.boreOffset": 5 }],
  ["journal.boreOffset", { "journal.bore": 80, "journal.boreOffset": 50 }],
  ["pin.oilHole", { "pin.oilHole": undefined }],
  ["journal.oilHole", { "journal.oilHole": 55 }],
  ["web.width", { "web.width": 179 }],
  ["material.bendingEndurance", { "material.bendingEndurance": 901 }],
  ["material.pulsatingBending", { "material.pulsatingBending": 404 }],
  ["material.pulsatingTorsion", { "material.pulsatingTorsion": 406 }],
  ["surface.finish", { surface: undefined }],
  ["fe.throw", { "fe.throw": 7 }],
  ["loads", { loads: LOADS.loads }],
  ["loads.radial", { ...LOADS, loads: { ...LOADS.loads, radial: [-1, 1] } }],
  ["loads.pinTorque", { ...LOADS, loads: { ...LOADS.loads, pinTorque: [[1, 0]] } }],
  ["requiredSafety.fatigue", { ...M53, "requiredSafety.fatigue": 1.1 }],
  ["torsion.peak", { ...M53, "torsion.peak": 19_000 }],
  ["pin.rodSpacing", { ...M53, ...VEE, "pin.rodSpacing": 98 }],
  ["pin.recess", { ...M53, "engine.stroke": 420, "web.thickness": 20, "pin.recess": 40 }],
  ["journal.filletRadius", { ...M53, "journal.filletRadius": 22 }],
  ["engine.stroke", { ...M53, "engine.stroke": 170 }],
  ["web.thickness", { ...M53, "web.thickness": 32 }],
  ["web.width", { ...M53, "web.width": 181 }],
  ["pin.bore", { ...M53, "pin.bore": 135 }],
  ["journal.barrelBore", { ...M53, "journal.bore": 100, "journal.barrelBore": 135 }],
  ["pin.oilHole", { ...M53, "pin.oilHole": 34 }],
  ["shrinkFit", { ...M53, shrinkFit: FIT }],
  ["shrinkFit.diameter", fitted({ diameter: 179 })],
  ["shrinkFit.diameter", fitted({ diameter: 255 })],
  ["shrinkFit.webDiameter", fitted({ webDiameter: 190 })],
  ["shrinkFit.maxOversize", fitted({ maxOversize: 0.3 })],
])("%s is refused (%#)", async (field, changes) => {
  expect(await refusedFields(shaft(changes))).toEqual([field]);
});

test("the example has no warning", async () => {
  expect((await run()).codes).toEqual([]);
});

test.each([
  ["coarse-diagram", diagram((row, index) => (index % 2 ? undefined : [row]))],
  ["peak-position", diagram(([angle, pressure]) => [[angle + 360, pressure]])],
  ["recess", { "pin.recess": 3 }],
  ["overlap-torsion", { "engine.stroke": 280 }],
  ["doubtful-formula", { "pin.bore": 60, "pin.boreOffset": 8.25 }],
  ["factor-implausible", { "engine.stroke": 140, "pin.filletRadius": 21 }],
  ["out-of-range", { "pin.oilHole": 5 }],
  ["out-of-range", { "material.tensileStrength": 1300 }],
  ["steel-data", { "material.type": "ductile-iron" }],
  ["static-not-checked", LOADS],
  ["field-not-used", { "pin.boreDistance": 30 }],
  ["field-not-used", { ...LOADS, "allowable.pinFillet": 200 }],
  ["torsional-vibration", { "surface.corrosionFactor": 0.7 }],
  ["fatigue-marginal", { "surface.corrosionFactor": 0.58 }],
  ["fatigue-insufficient", { "surface.corrosionFactor": 0.4 }],
  ["method-restored", M53],
  ["torque-below-rigid", { ...M53, "torsion.amplitude": 5000 }],
  ["bore-shape", { ...M53, "pin.bore": 60, "pin.barrelBore": 70 }],
  ["cast-steel", { ...M53, "material.manufacture": undefined }],
  ["journal-hole", { ...M53, "journal.diameter": 160 }],
  ["shrink-fit-not-checked", SEMI_BUILT],
  ["needs-tests", fitted({ friction: 0.25 })],
  ["shrink-fit-near-pin", fitted({ diameter: 220 })],
  ["shrink-fit-plastic", fitted({ length: 10 })],
])("%s is warned of (%#)", async (code, changes) => {
  expect((await run(changes)).codes).toContain(code);
});

describe("Р.008-2004", () => {
  test("a clamp says when it is unsafe, and a given factor has no range", async () => {
    const sharp = { "pin.filletRadius": 3.3 };
    expect((await run(sharp)).said).toContain(
      "r/d = 0.02 at the crankpin (covered: 0.03 to 0.13), 0.03 is used, which is on the unsafe side",
    );
    const { said, values } = await run({ ...sharp, "factors.static.pinFillet": { bending: 1.1, torsion: 2 } });
    expect(said).not.toMatch(/r\/d|implausibly/);
    expect(values["factors.static.pinFillet.bending"]).toBe(1.1);
  });

  test("a recess enters by (3.3.9-3)", async () => {
    const { values } = await run({ "pin.recess": 3.3, "journal.recess": 1.8 });
    expect(values["factors.static.recess"]).toBeCloseTo(1 + 0.03 * (1.8 + (3.2 * 22.5) / 165), 12);
  });

  test("a barrel raises the factors in torsion by (4.4.10)", async () => {
    const { values } = await run({ "journal.bore": 72, "journal.barrelBore": 108 });
    expect(values["factors.fatigue.journalHole.torsion"]).toBeCloseTo(
      ((1.577 + 0.000357 * 900) * (1 - 0.4 ** 4)) / (1 - 0.6 ** 4),
      12,
    );
  });

  test("a fillet takes the distance of the other neck's bore, under both readings", async () => {
    const factor = async (changes) => (await run(changes)).values["factors.fatigue.journalFillet.bending"];
    const [solid, best] = [await factor({}), 12 * (2.313 - 0.955 / 8 + 12.551 / 64)];
    expect((await factor({ "pin.bore": 100 })) / solid).toBeCloseTo(1.212 - (0.218 * 10) / best, 12);
    expect((await factor({ "pin.bore": 100, reading: "letter" })) / solid).toBeCloseTo(
      1.212 + (0.218 * (10 - best)) / 1000,
      12,
    );
    expect((await factor({ "pin.bore": 100, "pin.boreDistance": 200 })) / solid).toBeCloseTo(1.003 + 0.0323 * 7, 12);
  });

  test("one cylinder needs no firing order", async () => {
    const { values } = await run({ "engine.throws": 1, "engine.firingOrder": undefined });
    expect([
      values["start.throw"],
      values["start.torque"],
      values["fe.throw"],
      values["fatigue.magnification"],
    ]).toEqual([1, 0, 1, 1]);
  });

  test("an unloaded shaft passes, with no safety factor", async () => {
    const none = Array(6).fill([0, 0]);
    const { checks, values } = await run({
      ...LOADS,
      masses: {},
      loads: { tangential: [0, 0], radial: [0, 0], journalTorque: none, pinTorque: none },
    });
    expect(Object.values(checks)).toEqual(Array(7).fill(0));
    expect(values["fatigue.minimum"]).toBeUndefined();
  });
});

describe("UR M53", () => {
  test("a barrel is taken at its largest diameter", async () => {
    const { values } = await run({ ...M53, "pin.bore": 60, "pin.barrelBore": 82.5 });
    expect(values["pin.sectionModulus"]).toBeCloseTo((Math.PI * 165 ** 3 * (1 - 0.5 ** 4)) / 32, 6);
  });

  test("the greatest bore is left out where even a solid journal yields", async () => {
    expect((await run(fitted({ length: 10 }))).values["shrinkFit.maxBore"]).toBeUndefined();
  });

  test("the default peak torque is the mean plus the given amplitude", async () => {
    expect((await run({ ...M53, ...LOADS })).values["torsion.peak"]).toBeCloseTo(2000 + 20_000, 9);
  });
});

test("a diagram saved by a Russian spreadsheet gives the same result, and the note records the file", async () => {
  const rows = ANNEX_DIAGRAM.map(
    ([angle, pressure]) => `${(pressure * 10).toFixed(1).replace(".", ",").replace("-", "−")};${angle};`,
  );
  const bytes = Buffer.from(
    `\ufeff${["Двигатель 6Ч23/30", "Давление, бар;Угол, град;", ...rows].join("\r\n")}`,
    "utf16le",
  );
  const { values, calculation } = await outcome(shaft({ "indicator.diagram": "диаграмма.csv" }), {
    readFile: async () => bytes,
  });
  expect(values["fatigue.minimum"]).toBeCloseTo((await run()).values["fatigue.minimum"], 12);
  const note = writePlain(composeNote([calculation], { language: "en" })).replace(/\s+/g, " ");
  expect(note).toContain("file диаграмма.csv, rows: 144");
  expect(note).toContain(createHash("sha256").update(bytes).digest("hex"));
});

test("a journal that is neither bent nor twisted at the start passes, with no safety factor", async () => {
  // In a flat crank every throw is at a dead centre when one fires, so no torque arrives; an arm of 0 gives no moment.
  const { values, checks } = await check(
    shaft({ "engine.throws": 4, "engine.firingOrder": [1, 3, 4, 2], "throw.journalArm": 0 }),
  );
  for (const id of ["start.journal", "start.journalHole"]) {
    expect(values[`${id}.stress`].value).toBe(0);
    expect(values[`${id}.safety`]).toBeUndefined();
    expect(checks.find((each) => each.id === id)).toMatchObject({ utilisation: 0, pass: true });
  }
});
