import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { folderWith, zapas } from "../../../../test/support/cli.ts";
import { lacks } from "../../../../test/support/programs.ts";
import { testSoundness } from "../../../../test/support/soundness.ts";
import { setField } from "../../../input/set-field.ts";
import { loadCaseFile } from "../../../node/case-file.ts";
import { localEngines } from "../../../node/engines/options.ts";
import { toResult } from "../../../sheet/result.ts";
import { calculate } from "../../calculate.ts";
import calculator from "../crankshaft-fe.ts";
import { COMPONENTS } from "../spots/tensor.ts";
import { shapeOf } from "./describe.ts";
import { History } from "./history.ts";
import { CASES, SPOTS, solveThrow } from "./model/models.ts";
import { complianceOf, shaftLoader } from "./weights.ts";

/**
 * The Annex's engine on the coarse mesh. The expected stresses are those of a second, model-written implementation
 * with the same engines; a peak moves by up to 12 % from one coarse mesh to another, and so 15 % is allowed.
 */

const ANNEX = join(import.meta.dirname, "../cases/annex-example-3-loads.yaml");
const BASE = { calc: "crankshaft-fe", "fe.mesh": "coarse", "size.limit": 0.5, "surface.roughnessFactor": 0.8 };
const IRON = { modulus: 180_000, poissonRatio: 0.29, density: 7.3e-9 };
const CONTINUOUS = { "fe.scheme": "continuous", "fe.supports.stiffness": 2e6 };
const EXAMPLE_1 = { "pin.diameter": 155 };
const AT_REST = { loadArc: (2 * Math.PI) / 3, speedSquared: 0, centrifugal: 0, counterweight: 0 };
const LONG = 900_000;
const SEEDED = { seed: 11, numRuns: 25 };

const expectNear = (value, reference, share) =>
  expect.soft(Math.abs(value / reference - 1), `${value} against ${reference}`).toBeLessThan(share);
const valuesLike = (values, pattern) => Object.entries(values).filter(([id]) => pattern.test(id));

test("without the engines the command says what to install, with status 3", async () => {
  const env = { PATH: folderWith(), ZAPAS_GMSH: "", ZAPAS_CCX: "" };
  const { status, stderr } = await zapas(["check", "examples/crankshaft-fe.yaml"], { env });
  expect([status, stderr]).toEqual([3, expect.stringContaining("apt-get install gmsh calculix-ccx")]);
});

describe.skipIf(lacks("gmsh", "ccx"))("a crank throw in the real engines", { timeout: LONG }, () => {
  const cache = mkdtempSync(join(tmpdir(), "zapas-throw-"));
  const engines = localEngines({ cache });
  const stages = [];
  afterAll(() => rmSync(cache, { recursive: true, force: true }));

  async function work(settings = {}) {
    const { typed, host } = await loadCaseFile(ANNEX);
    const changed = Object.entries({ ...BASE, ...settings }).reduce(
      (whole, [field, value]) => setField(whole, field, JSON.stringify(value) ?? "", calculator.schema),
      typed,
    );
    return calculate(changed, { ...host, engines, progress: (stage) => stages.push(stage.en) });
  }
  async function run(settings = {}) {
    const { values, warnings, checks } = toResult("crankshaft-fe", (await work(settings)).record);
    const figures = Object.fromEntries(Object.entries(values).map(([id, { value }]) => [id, value]));
    return { ...figures, codes: warnings.map(({ code }) => code), checks: checks.map(({ id }) => id) };
  }
  function expectSame(one, other, pattern, tolerance) {
    expect(valuesLike(one, pattern).length).toBeGreaterThan(0);
    for (const [id, value] of valuesLike(one, pattern)) expect(Math.abs(value - other[id]), id).toBeLessThan(tolerance);
  }

  let [split, model] = [{}, {}];
  beforeAll(async () => {
    split = await run();
    model = await solveThrow({ engines }, shapeOf((await work()).input), IRON, "coarse");
  }, LONG);

  test("the split scheme gives the reference figures", () => {
    expectNear(split["model.volume"], 9_948_600, 0.001);
    expectNear(split["throw.torsionalStiffness"], 6.78e6, 0.01);
    const reference = {
      journalFillet: [2.02, 1.86, 105, 1.25],
      pinFillet: [2.36, 1.6, 110, 1.18],
      pinHole: [2.95, 3.69, 99, 1.38],
    };
    for (const [spot, [bending, torsion, amplitude, safety]] of Object.entries(reference)) {
      expectNear(split[`factors.fe.${spot}.bending`], bending, 0.15);
      expectNear(split[`factors.fe.${spot}.torsion`], torsion, 0.15);
      expectNear(split[`throw.5.${spot}.amplitude`], amplitude, 0.15);
      expectNear(split[`throw.5.${spot}.fatigueSafety`], safety, 0.15);
    }
    expect(split.codes).toEqual(expect.arrayContaining(["coarse-mesh", "yield-not-checked", "field-not-used"]));
    expect(split.checks).toEqual([...SPOTS, "journalHole"].flatMap((spot) => [`fatigue.${spot}`, `ultimate.${spot}`]));
    expect(split["fatigue.minimum"]).toBe(Math.min(...valuesLike(split, /fatigueSafety$/).map(([, value]) => value)));
    expect(split[`${split["fatigue.governingSpot"]}.fatigueSafety`]).toBe(split["fatigue.minimum"]);
    expect([split["journal.1.hole.amplitude"], split["journal.1.hole.fatigueSafety"]]).toEqual([0, undefined]);
  });

  // The loads are the Annex's cases 1 and 3. The reference for the oil hole is that of its outer end: the inner one,
  // in the bore, is more stressed in the clamped case 3.
  test.each([
    ["pinned", [75, 170, 108, 199, 107, 70]],
    ["clamped", [77, 65, 83, 86, 54, 68]],
  ])("%s journals give the reference stresses under the printed loads", (supports, reference) => {
    const load = shaftLoader(model, { ...AT_REST, supports });
    const printed = [
      { torque: 11_633e3, radial: -63_596, tangential: -23_395 },
      { torque: 2504e3, radial: 191_513, tangential: 34_174 },
    ].map((forces) => load({ angle: 0, throws: [forces] }).throws[0].weights);
    const history = new History(model, printed);
    const { journalFillet, pinFillet, pinHole } = model.spots;
    const outerEnd = pinHole.filter((node) => model.skin.points[3 * node + 2] > 52.5);
    const peaks = [journalFillet, pinFillet, outerEnd].flatMap((nodes) =>
      [0, 1].map((instant) => Math.max(...nodes.map((node) => history.moveTo(node).vonMises(instant)))),
    );
    // These references are from the normal mesh. Its fillet amplitudes of 118 and 120 are 105 and 110 on the coarse one.
    const onCoarse = [105 / 118, 105 / 118, 110 / 120, 110 / 120, 1, 1];
    for (const [at, peak] of peaks.entries()) expectNear(peak, reference[at] * onCoarse[at], 0.15);
  });

  test("clamped journals are bent at the bearings, the free end's too", async () => {
    const clamped = await run({ "fe.supports.type": "clamped" });
    expect(clamped["throw.5.pinFillet.amplitude"]).toBeLessThan(0.7 * split["throw.5.pinFillet.amplitude"]);
    for (const [id, amplitude] of valuesLike(split, /hole\.amplitude$/)) expect(clamped[id]).toBeGreaterThan(amplitude);
  });

  test("the continuous scheme gives the reference reactions and stresses", async () => {
    const aligned = await run({ ...EXAMPLE_1, ...CONTINUOUS });
    expectNear(aligned["model.volume"], 11_004_200, 0.001);
    expectNear(aligned["throw.torsionalStiffness"], 1.079e7, 0.01);
    for (const [k, kN] of [66.9, 127.5, 119, 90.9, 123.9, 131.2, 65.8].entries())
      expectNear(aligned[`bearing.${k + 1}.reaction.max`], 1000 * kN, 0.01);
    const offsets = [0, 0, 0, 0, 100, 0, 0].map((y) => [y, 0]);
    const raised = await run({ ...EXAMPLE_1, ...CONTINUOUS, "fe.supports.offsets": offsets });
    for (const [at, spot] of SPOTS.entries()) {
      expectNear(aligned[`throw.5.${spot}.amplitude`], [67, 56, 41][at], 0.15);
      expectNear(raised[`throw.5.${spot}.amplitude`], [86, 93, 39][at], 0.15);
    }
  });

  test("equal offsets of all bearings change nothing", async () => {
    const moved = await run({ ...CONTINUOUS, "fe.supports.offsets": Array(7).fill([300, -200]) });
    expectSame(await run(CONTINUOUS), moved, /(reaction\.max|\.amplitude|\.equivalent)$/, 1e-3);
  });

  test("one throw on two bearings is the same in both schemes", async () => {
    const single = { "engine.throws": 1, "engine.phaseShifts": undefined, "fe.throw": 1 };
    expectSame(await run(single), await run({ ...single, ...CONTINUOUS }), /\.(amplitude|equivalent|stress)$/, 0.01);
  });

  test("rotation and counterweights change no amplitude, and need no new solution", async () => {
    const masses = { "masses.pin": 0, "masses.web": 0, "masses.counterweight": 20 };
    stages.length = 0;
    const [one, other] = [await work(), await work({ ...masses, "engine.speed": 1000 })];
    await work({ "engine.speed": 600 });
    expect(new Set(stages)).toEqual(new Set(["Superposing the cycle"]));
    const amplitudes = ({ record }) => /Name="throw.5.amplitude"[^>]*>([^<]*)/.exec([...record.model()].join(""))[1];
    const [before, after] = [one, other].map((calculation) => amplitudes(calculation).trim().split("\n"));
    expect(before).toHaveLength(model.skin.nodes.length);
    expect(before.filter((value, node) => Math.abs(value - after[node]) > 1e-3)).toEqual([]);
  });

  test("`stress-fatigue` gives the same factors from the reported tensors", async () => {
    const tensor = (end) => COMPONENTS.map((name) => split[`throw.5.pinFillet.${end}.${name}`]);
    const { record } = await calculate({
      calc: "stress-fatigue",
      material: { type: "ductile-iron", tensileStrength: 700, bendingEndurance: 315 },
      size: { limit: 0.5 },
      spots: [{ diameter: 125, max: tensor("max"), min: tensor("min") }],
    });
    const { value } = toResult("stress-fatigue", record).values["spot.1.fatigueSafety"];
    expect(value).toBeCloseTo(split["throw.5.pinFillet.fatigueSafety"], 9);
  });

  test("the compliance is symmetric", () => {
    const C = complianceOf(model);
    expect(C.clone().sub(C.transpose()).abs().max()).toBeLessThan(1e-6 * C.max());
  });

  test("on any bearings the reactions balance the loads, and each throw gets the torque of those in front", () => {
    const force = fc.integer({ min: -200_000, max: 200_000 });
    const ofThrow = fc.record({ radial: force, tangential: force, lag: fc.integer({ min: 0, max: 12 }) });
    const bearing = fc.record({ power: fc.integer({ min: 4, max: 9 }), offset: fc.integer({ min: -100, max: 100 }) });
    const shafts = [fc.array(ofThrow, { minLength: 1, maxLength: 8 }), fc.array(bearing, { minLength: 9 })];
    const property = fc.property(...shafts, (throws, all) => {
      const bearings = all.slice(0, throws.length + 1);
      const supports = {
        lags: throws.map(({ lag }) => lag),
        stiffness: bearings.map(({ power }) => 10 ** power),
        offsets: bearings.map(({ offset }) => [offset / 1000, 0]),
      };
      const shaft = { supports, loadArc: 2, speedSquared: 1e4, centrifugal: 3e4, counterweight: -1e4 };
      const loaded = shaftLoader(model, shaft)({ angle: 1, throws });
      let [y, z] = [0, 1].map((axis) => loaded.reactions.reduce((sum, reaction) => sum + reaction[axis], 0));
      let torque = 0;
      for (const [j, { radial, tangential, lag }] of throws.entries()) {
        expect(Math.abs(loaded.throws[j].front[0] - torque)).toBeLessThan(0.001 * 200_000 * 150);
        const [outwards, onwards] = [1e4 - radial, tangential].map(
          (own, axis) => own + 1e4 * model.resultants[0][axis + 1],
        );
        y += outwards * Math.cos(lag) + onwards * Math.sin(lag);
        z += onwards * Math.cos(lag) - outwards * Math.sin(lag);
        torque += 150 * tangential;
      }
      expect(Math.hypot(y, z)).toBeLessThan(0.1);
    });
    fc.assert(property, SEEDED);
  });

  test("the search for the bounding instants finds the greatest range of a spot", () => {
    const load = shaftLoader(model, { ...AT_REST, supports: "pinned" });
    const instants = Array.from({ length: 72 }, (_, step) => {
      const x = (step * Math.PI) / 36;
      const forces = {
        radial: 1e5 * Math.cos(x) ** 3,
        tangential: 4e4 * Math.sin(2 * x),
        torque: 5e6 * Math.sin(3 * x + 1),
      };
      return load({ angle: x, throws: [forces] }).throws[0].weights;
    });
    expect(instants[0]).toHaveLength(CASES.count);
    const history = new History(model, instants);
    for (const nodes of Object.values(model.spots)) {
      const greatestOf = (range) => Math.max(...nodes.map((node) => range(history.moveTo(node))));
      const ofAllPairs = greatestOf(() =>
        Math.max(...instants.map((_, at) => history.vonMises(at, history.farthest(at)))),
      );
      expectNear(
        greatestOf(() => history.vonMises(...history.bounds())),
        ofAllPairs,
        1e-9,
      );
    }
  });

  test("the command writes a model for ParaView, and keeps the engines' input free of the user's text", async () => {
    const folder = folderWith();
    const settings = Object.entries({ ...BASE, title: "Mine; System 'x';" }).flatMap((pair) => [
      "--set",
      pair.join("="),
    ]);
    const outputs = ["-o", join(folder, "throw.vtu"), "--keep", join(folder, "kept")];
    const { status, stderr } = await zapas(["check", ANNEX, ...settings, ...outputs], { env: { ZAPAS_CACHE: cache } });
    expect([status, stderr]).toEqual([split["fatigue.minimum"] < 1.1 ? 1 : 0, `Written: ${outputs[1]}\n`]);
    const kept = readdirSync(outputs[3]).sort();
    expect(kept).toEqual(["journal.geo", "journal.inp", "throw.geo", "throw.inp"]);
    for (const name of kept) expect(readFileSync(join(outputs[3], name), "utf8")).not.toContain("Mine");
    const vtu = readFileSync(outputs[1], "utf8");
    const stresses = /Name="loadCase.3.vonMises"[^>]*>([^<]*)/.exec(vtu)[1].trim().split("\n").map(Number);
    expect(vtu).toContain(`NumberOfPoints="${stresses.length}"`);
    expectNear(
      Math.max(...model.spots.pinFillet.map((node) => stresses[node])),
      split["loadCase.3.pinFillet.stress"],
      1e-6,
    );
  });

  test("a damaged entry of the cache is rebuilt to the same result", async () => {
    const entries = readdirSync(cache).map((name) => join(cache, name));
    const small = entries.filter((path) => readFileSync(path).length < 500_000);
    expect(small).toHaveLength(2);
    for (const path of small) writeFileSync(path, "damaged");
    expect(await run()).toEqual(split);
  });

  describe("its notes", () => {
    testSoundness(async function* () {
      // Built-up, V, and with a web narrower than the journal's fillet.
      const vee = { ...calculator.example.engine, layout: "vee", bankDelay: 60, throws: 2, firingOrder: [1, 2] };
      const unusual = await calculate(
        {
          ...calculator.example,
          calc: "crankshaft-fe",
          engine: vee,
          masses: { reciprocating: 30 },
          throw: { span: 300, construction: "built-up" },
          journal: { diameter: 180, length: 95, filletRadius: 18 },
          pin: { diameter: 165, length: 97, filletRadius: 18, recess: 4, oilHole: 20, oilHoleAngle: 250 },
          web: { width: 212, thickness: 54 },
          fe: { mesh: "coarse", scheme: "continuous", angles: [10], supports: { type: "clamped" } },
        },
        { engines },
      );
      const codes = unusual.record.warnings.map(({ code }) => code);
      expect(codes).toEqual(expect.arrayContaining(["shrink-fit-ignored", "web-narrow", "field-not-used"]));
      yield ["Annex", await work({ "material.yieldStrength": 420, "fe.angles": undefined, "fe.throw": undefined })];
      yield ["unusual", unusual];
    }, LONG);
  });
});
