import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LOADS, run, VEE } from "../../../test/support/crankshafts.ts";
import { unitFaults } from "../../../test/support/dimensions.ts";
import { Quantity } from "../../sheet/quantity.ts";
import { labelOf } from "../calculator.ts";
import { ANNEX_DIAGRAM } from "./tables/annex-diagram.ts";

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((share) => min + ((max - min) * share) / 1000);
const orNone = (arbitrary) => fc.oneof(fc.constant(0), arbitrary);

const neck = (name) =>
  fc
    .tuple(
      between(130, 220),
      between(5, 20),
      orNone(between(1, 8)),
      orNone(between(20, 70)),
      orNone(between(1, 15)),
      orNone(between(1, 20)),
      between(6, 24),
    )
    .map(([diameter, filletRadius, recess, bore, barrel, offset, oilHole]) =>
      Object.fromEntries(
        Object.entries({
          diameter,
          filletRadius,
          recess,
          bore,
          barrelBore: bore + barrel,
          boreOffset: bore && offset,
          oilHole,
        }).map(([field, value]) => [`${name}.${field}`, value]),
      ),
    );

const designs = fc
  .tuple(
    neck("journal"),
    neck("pin"),
    fc.constantFrom({}, VEE),
    fc.record({
      "engine.speed": between(300, 1400),
      "engine.firingOrder": fc.shuffledSubarray([1, 2, 3, 4, 5, 6], { minLength: 6 }),
      "masses.web": between(-10, 15),
      "masses.counterweight": between(0, 40),
      "throw.pinPosition": between(135, 165),
      "throw.counterweightOffset": between(-20, 20),
      "pin.oilHoleAngle": between(0, 360),
      "web.width": between(225, 340),
      "web.thickness": between(40, 70),
      "material.tensileStrength": between(400, 1300),
    }),
  )
  .map((parts) => Object.assign({}, ...parts));

const holds = (name, check, numRuns = 12) =>
  test(name, () => fc.assert(fc.asyncProperty(designs, check), { seed: 8, numRuns }), 30_000);
const near = (actual, expected, id = "") =>
  expect(Math.abs(actual - expected), id).toBeLessThanOrEqual(1e-8 * Math.max(1, Math.abs(expected)));

function matching(values, pattern) {
  const ids = Object.keys(values).filter((id) => pattern.test(id) && !id.startsWith("terms."));
  expect(ids.length).toBeGreaterThan(0);
  return ids;
}

function expectSame(one, other, pattern, scale = 1) {
  for (const id of matching(one.values, pattern)) near(other.values[id], scale * one.values[id], id);
}

const NO_MASSES = { masses: { reciprocating: 0 } };
const RESULTS = /\.(stress|safety|max|min|total)$/;

describe("the dynamics", () => {
  holds(
    "the mean torque does not depend on the reciprocating mass",
    async (design) => {
      expectSame(await run(design), await run({ ...design, "masses.reciprocating": 80 }), /meanTorque/);
    },
    4,
  );

  test("the mean torque is the work of a cycle over its angle", async () => {
    const travel = (degrees) => {
      const x = (degrees * Math.PI) / 180;
      return 150 * (1 - Math.cos(x)) + (150 / 0.265) * (1 - Math.sqrt(1 - (0.265 * Math.sin(x)) ** 2));
    };
    let work = 0;
    for (const [row, [angle, pressure]] of ANNEX_DIAGRAM.entries()) {
      const next = ANNEX_DIAGRAM[(row + 1) % 144][1];
      for (let part = 0; part < 50; part++) {
        work +=
          (pressure + ((next - pressure) * (part + 0.5)) / 50) *
          (travel(angle + (part + 1) / 10) - travel(angle + part / 10));
      }
    }
    const torque = (6 * work * Math.PI * 115 ** 2) / (4 * Math.PI) / 1000;
    expect((await run({ "engine.angleStep": 0.1 })).values["engine.meanTorque"] / torque).toBeCloseTo(1, 4);
  });

  holds("the torques of each load case balance, and journal 1 has none", async (design) => {
    const { values } = await run(design);
    for (const id of [1, 2, 3, 4].map((number) => `loadCase.${number}`)) {
      near(values[`${id}.rearTorque`] - values[`${id}.frontTorque`], 0.15 * values[`${id}.tangential`]);
    }
    expect([
      values["journal.1.torque.max"],
      values["journal.1.torque.min"],
      values["journal.1.fillet.fatigue"],
    ]).toEqual([0, 0, undefined]);
  });

  test("an in-line throw has no tangential force at the dead centres", async () => {
    const { values } = await run({ fe: { throw: 4, angles: [120, 300, 480, -60] } });
    for (const id of matching(values, /^loadCase.*tangential/)) expect(values[id]).toBeCloseTo(0, 6);
  });

  holds(
    "a rotated firing order, its phase shifts and an absolute diagram change nothing",
    async (design) => {
      const order = design["engine.firingOrder"];
      const shifts = [1, 2, 3, 4, 5, 6].map((cylinder) => ((order.indexOf(cylinder) - order.indexOf(1) + 6) % 6) * 120);
      const diagram = ANNEX_DIAGRAM.map(([angle, pressure]) => [angle - 720, pressure + 0.1]);
      const plain = await run(design);
      for (const change of [
        { "engine.firingOrder": [...order.slice(2), ...order.slice(0, 2)] },
        { "engine.firingOrder": undefined, "engine.phaseShifts": shifts },
        { indicator: { diagram: [...diagram, [0, 99]], absolute: true } },
      ]) {
        expectSame(plain, await run({ ...design, ...change }), RESULTS);
      }
    },
    4,
  );
});

describe("Р.008-2004", () => {
  holds(
    "without masses every stress is proportional to the pressures",
    async (design) => {
      const doubled = { "indicator.diagram": ANNEX_DIAGRAM.map(([angle, pressure]) => [angle, 2 * pressure]) };
      expectSame(
        await run({ ...design, ...NO_MASSES }),
        await run({ ...design, ...NO_MASSES, ...doubled }),
        /\.stress$|(bending|shear)\.m/,
        2,
      );
    },
    6,
  );

  holds(
    "rotating masses change no amplitude and no static stress",
    async (design) => {
      const [heavy, light] = [await run(design), await run({ ...design, masses: { reciprocating: 34.62 } })];
      expectSame(heavy, light, /\.stress$|shear\./);
      for (const id of matching(heavy.values, /bending\.max$/)) {
        const range = ({ values }) => values[id] - values[id.replace(/max$/, "min")];
        near(range(heavy), range(light), id);
      }
    },
    6,
  );

  holds(
    "a throw turned end for end has the same pin moment, and its webs change places",
    async (design) => {
      const turned = await run({ ...design, "throw.pinPosition": 300 - design["throw.pinPosition"] });
      const { values } = await run(design);
      for (const id of matching(values, /(Web\.\w+|pinFillet)\.bending\.m/)) {
        near(turned.values[id.replace(/front|rear/, (end) => (end === "front" ? "rear" : "front"))], values[id], id);
      }
    },
    6,
  );

  holds("factors are at least 1, a total is below its parts, and each step has its unit and label", async (design) => {
    for (const change of [{}, { reading: "letter" }, LOADS]) {
      const { values, calculation } = await run({ ...design, ...change });
      for (const id of matching(values, /^factors\.|offsetFactor$/)) expect(values[id], id).toBeGreaterThanOrEqual(1);
      for (const id of matching(values, /fatigue\.total$/)) {
        const parts = ["bending", "torsion"].map((load) => values[id.replace("total", load)] ?? Infinity);
        expect(values[id]).toBeLessThanOrEqual(Math.min(...parts) * (1 + 1e-12));
      }
      expectWellFormed(calculation);
    }
  });

  test("the offset factor is 1 for a centred bore and grows with the offset", async () => {
    const factors = [];
    for (const offset of [0, 2, 8, 20])
      factors.push((await run({ "pin.bore": 70, "pin.boreOffset": offset })).values["pin.offsetFactor"]);
    expect(factors[0]).toBe(1);
    expect(factors).toEqual([...new Set(factors)].sort((one, other) => one - other));
  });

  holds(
    "hardening never lowers a fatigue factor",
    async (design) => {
      const [soft, hard] = [
        await run(design),
        await run({ ...design, "surface.filletHardening": 1.3, "surface.holeHardening": 1.2 }),
      ];
      for (const id of matching(soft.values, /^(throw|journal).*\.fatigue/))
        expect(hard.values[id] ?? Infinity, id).toBeGreaterThanOrEqual(soft.values[id]);
    },
    6,
  );

  test.each([
    ["bending", 0.085],
    ["torsion", 0.09],
  ])("the branches of the oil hole's factor in %s meet", async (load, ratio) => {
    const factor = async (share) =>
      (await run({ "pin.oilHole": 165 * share })).values[`factors.static.pinHole.${load}`];
    expect(Math.abs((await factor(ratio - 1e-6)) / (await factor(ratio)) - 1)).toBeLessThan(0.015);
  });

  holds(
    "a run's own extremes, given as loads, give its fatigue factors",
    async (changes) => {
      const design = { ...changes, "pin.oilHoleAngle": 90 };
      const own = await run(design);
      const pair = (id) => [own.values[`${id}.max`], own.values[`${id}.min`]];
      const numbers = [1, 2, 3, 4, 5, 6];
      const loads = {
        tangential: pair("throw.1.tangential"),
        radial: pair("throw.1.radial"),
        journalTorque: numbers.map((j) => pair(`journal.${j + 1}.torque`)),
        pinTorque: numbers.map((j) => pair(`throw.${j}.pin.torque`)),
      };
      expectSame(own, await run({ ...design, indicator: undefined, loads }), /^(throw|journal).*\.fatigue/);
    },
    6,
  );

  holds("no check is easier to the letter, and the letter is reported as its own run gives it", async (design) => {
    const [mechanics, letter] = [await run(design), await run({ ...design, reading: "letter" })];
    expect(mechanics.values["letter.verdict"]).toBe(letter.verdict);
    for (const [id, utilisation] of Object.entries(letter.checks)) {
      expect(utilisation, id).toBeGreaterThanOrEqual(mechanics.checks[id] * (1 - 1e-12));
      near(mechanics.values[`letter.utilisation.${id}`], utilisation, id);
    }
  });
});

function expectWellFormed({ calculator, record }) {
  const entries = [...record.entries, ...record.unlisted].filter(({ key }) => key !== undefined);
  expect(
    entries.filter(({ key, kind }) => !labelOf(calculator.wording, key, kind === "check")).map(({ key }) => key),
  ).toEqual([]);
  const values = entries.filter((entry) => entry instanceof Quantity);
  expect(values.flatMap(unitFaults)).toEqual([]);
  expect(new Set(values.map(({ id }) => id)).size).toBe(values.length);
}

describe("UR M53", () => {
  const m53 = (design, amplitude = 20_000) => ({
    ...design,
    standard: "iacs-m53",
    "pin.diameter": 165,
    "journal.diameter": Math.max(design["journal.diameter"], 140),
    "torsion.amplitude": amplitude,
  });

  holds("a greater torque never raises a safety factor, and leaves the bending alone", async (design) => {
    const [mild, harsh] = [await run(m53(design)), await run(m53(design, 30_000))];
    expectSame(mild, harsh, /\.bending$|Stress$/);
    for (const id of matching(mild.values, /\.safety$/)) expect(harsh.values[id]).toBeLessThan(mild.values[id]);
    expectWellFormed(mild.calculation);
    expectWellFormed((await run({ ...m53(design), ...LOADS })).calculation);
  });

  holds(
    "equal necks have one factor in torsion",
    async (design) => {
      const { values } = await run({
        ...m53(design),
        "journal.diameter": 165,
        "journal.filletRadius": design["pin.filletRadius"],
      });
      near(values["factors.m53.journalFillet.torsion"], values["factors.m53.pinFillet.torsion"]);
    },
    4,
  );

  holds(
    "forked rods are one rod with the summed force",
    async (design) => {
      const { values } = await run({ ...m53(design), ...VEE, "pin.rodSpacing": 0, "pin.oilHoleAngle": 90 });
      const half = (id) => (values[`throw.1.${id}.max`] - values[`throw.1.${id}.min`]) / 2;
      const l1 = design["throw.pinPosition"];
      near(values["rearWeb.force"], (half("radial") * l1) / 300);
      near(values["pin.holeMoment"], (half("tangential") * l1 * (300 - l1)) / 300 / 1000);
    },
    4,
  );
});
