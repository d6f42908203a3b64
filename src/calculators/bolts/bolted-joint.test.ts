import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toResult } from "../../sheet/result.ts";
import { calculate } from "../calculate.ts";
import { settle } from "./joint/tightening.ts";

async function run(joint) {
  const { record } = await calculate({ calc: "bolted-joint", ...joint });
  const { values, checks, warnings } = toResult("bolted-joint", record);
  return {
    value: (id) => values[id].value,
    checks: Object.fromEntries(checks.map(({ id, utilisation }) => [id, utilisation])),
    warnings,
  };
}

const holds = (arbitrary, property) => fc.assert(fc.asyncProperty(arbitrary, property), { seed: 505490, numRuns: 25 });
const near = (found, expected, tolerance = 1e-8) =>
  expect(Math.abs(found - expected)).toBeLessThanOrEqual(tolerance * Math.max(Math.abs(expected), 1e-12));
function sameChecks(one, other) {
  expect(Object.keys(one.checks)).toEqual(Object.keys(other.checks));
  for (const id in one.checks) near(one.checks[id], other.checks[id]);
}

const whole = (min, max) => fc.integer({ min, max });
const spot = fc.tuple(whole(-6, 6), whole(-6, 6));
/** The first three bolts are never on one line. */
const positions = fc
  .uniqueArray(spot, { maxLength: 6, selector: String })
  .map((spots) => [[7, 0], [-7, 1], [2, 7], ...spots].map(([x, y]) => [40 * x, 40 * y]));
const joints = fc
  .record({
    positions,
    kind: fc.constantFrom("bolt", "screw", "stud"),
    parts: fc.array(fc.record({ thickness: whole(4, 40), elasticModulus: fc.constantFrom(70_000, 200_000) }), {
      minLength: 2,
      maxLength: 4,
    }),
    loads: fc.record({
      kind: fc.constantFrom("static", "variable"),
      forceX: whole(-5000, 5000),
      forceY: whole(-5000, 5000),
      forceZ: whole(1000, 50_000),
      momentX: whole(-3000, 3000),
      momentY: whole(-3000, 3000),
      momentZ: whole(-500, 500),
    }),
  })
  .map(({ positions, kind, parts, loads }) => ({
    bolts: { kind, thread: "M16", material: "10.9", positions },
    parts,
    loads,
    tightening: { controlled: true },
  }));

const changed = (joint, changes) => ({
  ...joint,
  ...Object.fromEntries(
    Object.entries(changes).map(([name, change]) => [
      name,
      Array.isArray(change) || typeof change !== "object" ? change : { ...joint[name], ...change },
    ]),
  ),
});
const centroidOf = (points) =>
  [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);

describe("invariants", () => {
  test("the bolts balance the loads", () =>
    holds(joints, async (joint) => {
      const { value } = await run(joint);
      const points = joint.bolts.positions;
      const [x0, y0] = centroidOf(points);
      const total = (arm) => points.reduce((sum, point, at) => sum + value(`bolt.${at + 1}.axialLoad`) * arm(point), 0);
      near(
        total(() => 1),
        joint.loads.forceZ,
      );
      expect(total(([, y]) => y - y0)).toBeCloseTo(1000 * joint.loads.momentX, 4);
      expect(total(([x]) => x - x0)).toBeCloseTo(-1000 * joint.loads.momentY, 4);
    }));

  test("moving, renumbering or turning the pattern with its loads changes no check", () =>
    holds(fc.tuple(joints, whole(-500, 500), whole(1, 359)), async ([joint, shift, degrees]) => {
      const points = joint.bolts.positions;
      const { forceX, forceY, momentX, momentY } = joint.loads;
      const at = (positions, [x, y], loads) =>
        run(changed(joint, { bolts: { positions }, loads: { point: [x, y, 30], ...loads } }));
      const original = await at(points, [10, 20]);
      sameChecks(
        await at(
          points.map(([x, y]) => [x + shift, y - shift]),
          [10 + shift, 20 - shift],
        ),
        original,
      );
      sameChecks(await at(points.toReversed(), [10, 20]), original);
      const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
      const turn = ([x, y]) => [x * cos - y * sin, x * sin + y * cos];
      const [force, moment] = [turn([forceX, forceY]), turn([momentX, momentY])];
      sameChecks(
        await at(points.map(turn), turn([10, 20]), {
          forceX: force[0],
          forceY: force[1],
          momentX: moment[0],
          momentY: moment[1],
        }),
        original,
      );
    }));

  test("a gasket raises the load factor; a washer or a thinner shank lowers it", () =>
    holds(joints, async (joint) => {
      const factor = async (changes) =>
        (await run(changed(joint, { tightening: { preload: 40_000 }, ...changes }))).value("loadFactor");
      const plain = await factor();
      expect(plain > 0 && plain < 1).toBe(true);
      expect(await factor({ clamp: { gasketCompliance: 1e-6 } })).toBeGreaterThan(plain);
      expect(await factor({ clamp: { washerCompliance: 1e-6 } })).toBeLessThan(plain);
      expect(await factor({ bolts: { shank: [{ diameter: 12 }] } })).toBeLessThan(plain);
    }));

  test("the cones do not notice a split part, and never stiffen as their room shrinks", () =>
    holds(fc.tuple(joints, whole(19, 60)), async ([joint, room]) => {
      const cones = async (changes) => (await run(changed(joint, changes))).value("compliance.cones");
      const [first, ...rest] = joint.parts;
      const clamp = { outerDiameter: room };
      // A modulus that differs in its last digits keeps the two pieces apart as slices.
      const pieces = [0.3, 0.7].map((share, at) => ({
        thickness: share * first.thickness,
        elasticModulus: first.elasticModulus + at * 1e-6,
      }));
      const unsplit = await cones({ clamp });
      near(await cones({ clamp, parts: [...pieces, ...rest] }), unsplit);
      expect(await cones({ clamp: { outerDiameter: room - 1 } })).toBeGreaterThanOrEqual(unsplit * (1 - 1e-12));
    }));

  test("a computed preload sits on its check, and repeats when it or its torque is given back", () =>
    holds(fc.tuple(joints, fc.constantFrom("flange", "rigid-base")), async ([plain, model]) => {
      const joint = changed(plain, { model, face: { width: 700, length: 700 } });
      const found = await run(joint);
      expect(Math.max(...["opening", "face.opening", "slip"].map((id) => found.checks[id] ?? 0))).toBe(1);
      for (const tightening of [{ preload: found.value("preload.force") }, { torque: found.value("torque.wrench") }]) {
        const again = await run(changed(joint, { tightening }));
        sameChecks(again, found);
        expect(Math.max(again.checks.opening, again.checks["face.opening"] ?? 0, again.checks.slip ?? 0)).toBe(1);
      }
    }));

  test("giving the sized thread back repeats the result", () =>
    holds(joints, async (joint) => {
      const sized = await run(changed(joint, { bolts: { thread: undefined } }));
      sameChecks(await run(changed(joint, { bolts: { thread: sized.value("bolts.thread") } })), sized);
    }));

  test("equal temperatures and expansions give no thermal stress", () =>
    holds(fc.tuple(joints, whole(-50, 150)), async ([joint, temperature]) => {
      expect((await run(changed(joint, { bolts: { temperature } }))).value("preload.thermalStress")).toBeCloseTo(0, 9);
    }));
});

const plate = {
  bolts: { thread: "M16", material: "10.9", rectangle: { width: 120, length: 180 } },
  parts: [{ thickness: 25 }, { thickness: 25 }],
  loads: { forceZ: 10_000 },
};
const moving = changed(plate, {
  face: { width: 170, length: 230 },
  dynamics: { mass: 12, inertiaX: 5e4 },
  tightening: { preload: 50_000 },
});

describe("dynamic loads", () => {
  test("at a low frequency the equivalent load is the amplitude over √(1 + η²)", () =>
    holds(whole(1, 50_000), async (forceZ) => {
      const { value } = await run(
        changed(moving, { loads: { kind: "harmonic", frequency: 1e-4, forceZ, forceY: -forceZ } }),
      );
      near(value("dynamics.forceZ"), forceZ / Math.hypot(1, value("dynamics.lossFactorZ")));
      near(value("dynamics.forceY"), forceZ / Math.hypot(1, 0.08 / (2 * Math.PI)));
    }));

  test("at a fixed preload an impact's loads are proportional to its speed", () =>
    holds(whole(2, 20), async (times) => {
      const struck = (speed) =>
        run(
          changed(moving, {
            loads: { kind: "impact", forceZ: 0 },
            impact: { mass: 1, inertiaX: 1e3, velocityZ: speed, velocityX: speed, spinX: -speed },
          }),
        );
      const [slow, fast] = [await struck(0.1), await struck(0.1 * times)];
      for (const id of ["load.axial", "load.shear"]) near(fast.value(id), times * slow.value(id));
    }));

  test("a preload whose rounds swing for ever is still found", () =>
    near(
      settle((stress) => 100 / stress, 50),
      10,
    ));
});

describe("input", () => {
  test.each(["8.8", 8.8, "8,8", "класс 8.8", "Class 8.8"])("reads the class %s", async (material) => {
    expect((await run(changed(plate, { bolts: { material } }))).value("material.yieldStrength")).toBe(640);
  });

  test("finds a grade typed in Latin letters", async () => {
    const material = { grade: "Steel 38XA", yieldStrength: 800, tensileStrength: 900 };
    expect(
      (await run(changed(plate, { bolts: { material }, loads: { kind: "variable" } }))).value(
        "fatigue.thread.limitAmplitude",
      ),
    ).toBe(55);
  });

  test("names a figure that nothing reads", async () => {
    const { warnings } = await run(
      changed(plate, { safety: { slip: 2, opening: 2 }, face: { width: 200, length: 300, innerWidth: 50 } }),
    );
    expect(warnings.find(({ code }) => code === "field-not-used").message).toContain("face.innerWidth, safety.slip.");
  });

  const hot = { yieldStrength: 500, tensileStrength: 700 };
  const harmonic = { kind: "harmonic", frequency: 50 };
  const curve = [
    { amplitude: 200, cycles: 1e4 },
    { amplitude: 50, cycles: 1e6 },
  ];
  test.each([
    ["bolts.positions", { bolts: { circle: { count: 4, diameter: 100 } } }],
    ["bolts.positions", { bolts: { rectangle: { width: 17.5, length: 100 } } }],
    [
      "bolts.positions",
      {
        bolts: {
          rectangle: undefined,
          positions: [
            [0, 0],
            [50, 50],
          ],
        },
        loads: harmonic,
      },
    ],
    ["bolts.rectangle", { bolts: { rectangle: { countX: 1000, countY: 1000, filled: true } } }],
    ["bolts.thread", { bolts: { thread: "M7" } }],
    ["bolts.thread", { bolts: { thread: undefined, holeDiameter: 14 } }],
    ["bolts.thread", { bolts: { thread: undefined }, loads: { forceZ: 1e8 } }],
    ["bolts.material", { bolts: { material: "9.8", thread: "M20" } }],
    ["bolts.material.yieldStrength", { bolts: { material: "45" } }],
    ["bolts.material.yieldStrength", { bolts: { material: { yieldStrength: 900, tensileStrength: 800 } } }],
    ["bolts.material.creepLimit", { bolts: { material: hot, temperature: 350 } }],
    [
      "bolts.material.enduranceLimit",
      { loads: { kind: "variable" }, fatigue: { method: "no-test-data", headConcentration: 2 } },
    ],
    ["bolts.shank", { bolts: { shank: [{ length: 51 }] } }],
    ["bolts.shank", { bolts: { fit: "fitted", thread: "M5" } }],
    ["bolts.holeDiameter", { bolts: { holeDiameter: 15 } }],
    [
      "bolts.shearCompliance",
      {
        bolts: { fit: "fitted", kind: "screw" },
        parts: [{ thickness: 20 }],
        loads: { ...harmonic, forceX: 1 },
        dynamics: { mass: 1 },
      },
    ],
    ["parts", { parts: [{ thickness: 20 }] }],
    ["face", { model: "rigid-base" }],
    ["face", { slip: { model: "face" } }],
    ["face.innerDiameter", { face: { outerDiameter: 100, innerDiameter: 100 } }],
    ["clamp.outerDiameter", { clamp: { outerDiameter: 17.5 } }],
    [
      "model",
      {
        model: "compliant-base",
        bolts: { fit: "fitted", workingLength: 100 },
        base: { modulus: 10, allowablePressure: 1 },
      },
    ],
    ["tightening.preload", { tightening: { preload: 1000, torque: 10 } }],
    ["tightening.preload", { loads: { forceZ: -1000 } }],
    ["loads.forceZ", { loads: { kind: "impact" } }],
    ["loads.momentY", { bolts: { rectangle: { countX: 1, countY: 1 } }, loads: { momentY: 5 } }],
    ["loads.momentZ", { bolts: { rectangle: { countX: 1, countY: 1 } }, loads: { momentZ: 5 } }],
    [
      "loads.momentX",
      {
        bolts: { rectangle: { countY: 1, width: 100 } },
        loads: { ...harmonic, momentX: 5 },
        dynamics: { mass: 1, inertiaX: 1 },
      },
    ],
    ["dynamics.mass", { loads: harmonic }],
    ["dynamics.complianceX", { loads: { ...harmonic, forceX: 1 }, dynamics: { mass: 1 } }],
    ["fatigue.limitAmplitude", { bolts: { material: "5.8" }, loads: { kind: "variable" } }],
    ["fatigue.cycles", { loads: { kind: "variable" }, fatigue: { curve } }],
    ["fatigue.curve", { loads: { kind: "variable" }, fatigue: { spectrum: [{ level: 1, cycles: 10 }] } }],
    [
      "fatigue.curve",
      { loads: { kind: "variable" }, fatigue: { cycles: 10, curve: [...curve, { amplitude: 100, cycles: 1e7 }] } },
    ],
  ])("refuses %s (%#)", async (field, changes) => {
    const refusal = await run(changed(plate, changes)).catch((error) => error);
    expect(refusal.faults?.map((fault) => fault.field)).toContain(field);
  });
});
