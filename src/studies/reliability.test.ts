import { expect, test } from "vitest";
import { loadCalculator } from "../calculators/calculate.ts";
import { check, reliability } from "../index.ts";
import { normalCdf } from "../numerics/distributions.ts";
import { createRandom } from "../numerics/random.ts";
import { Influence } from "./influence.ts";

/** An elastic row of bolts: its utilisation in shear is proportional to force / allowable. */
const ROW = {
  calc: "bolt-row",
  layout: "lap",
  force: 60_000,
  width: 50,
  bolts: { count: 5, diameter: 12, pitch: 40, allowableShear: 160 },
  sheets: [12, 16].map((thickness) => ({ thickness, allowableBearing: 2500 })),
};
const AT_MEANS = Math.max(...(await check(ROW)).checks.map(({ utilisation }) => utilisation));
const JOINT = { calc: "flange", ...(await loadCalculator("flange")).example };
const samples = 20_000;

/** Within four standard errors. */
function expectChance({ probability, lower, upper }, exact) {
  const error = Math.sqrt((exact * (1 - exact)) / samples);
  expect(Math.abs(probability - exact)).toBeLessThan(4 * error);
  expect((upper - lower) / error / 2).toBeCloseTo(1.96, 0);
}

test("a normal load against a normal strength fails with the chance Φ(−β)", async () => {
  const scatter = { force: "normal:10%", "bolts.allowableShear": "normal:8 MPa" };
  const { failure, checks } = await reliability(ROW, { scatter, samples });
  expectChance(failure, normalCdf(-(1 - AT_MEANS) / Math.hypot(0.1 * AT_MEANS, 8 / 160)));
  expect(checks.map(({ count }) => count).sort((a, b) => b - a)).toEqual([failure.count, 0, 0]);
});

test("log-normal inputs give their closed forms for the chance and the shares", async () => {
  const scatter = { "bolts.allowableShear": "lognormal:10%", force: "log-normal:60 kN:12 kN" };
  const { failure, influence } = await reliability(ROW, { scatter, samples, seed: 7 });
  const [load, strength] = [Math.log(1.04), Math.log(1.01)];
  expectChance(failure, normalCdf((Math.log(AT_MEANS) - load / 2 + strength / 2) / Math.sqrt(load + strength)));
  const total = 1.04 * 1.01 - 1;
  expect(influence).toMatchObject([
    { field: "force", effect: "raises" },
    { field: "bolts.allowableShear", effect: "lowers" },
  ]);
  expect(Math.abs(influence[0].share - 0.04 / total)).toBeLessThan(0.02);
  expect(Math.abs(influence[1].share - 0.01 / total)).toBeLessThan(0.02);
});

test("a uniform load fails over its share of the range, however that is written", async () => {
  const [about, between] = await Promise.all(
    ["uniform:50%", "uniform:30:90 kN"].map((force) => reliability(ROW, { scatter: { force }, samples })),
  );
  expectChance(about.failure, 1.5 - 1 / AT_MEANS);
  expect(between).toEqual(about);
});

test("no failure gives an upper bound, and the seed alone decides the samples", async () => {
  const calm = await reliability(ROW, { scatter: { force: "normal:1%" }, samples: 300 });
  expect(calm.failure).toEqual({
    count: 0,
    probability: 0,
    lower: 0,
    upper: expect.closeTo(1 - 0.05 ** (1 / 300), 12),
  });
  const run = (seed) => reliability(ROW, { scatter: { force: "normal:20%" }, samples: 300, seed });
  expect(await run(3)).toEqual(await run(3));
  expect((await run(4)).influence).not.toEqual((await run(3)).influence);
});

test("refused samples are counted, and widen the upper bound", async () => {
  const scatter = { "flange.corrosion": "uniform:-1:3" };
  const {
    refused,
    failure,
    samples: done,
  } = await reliability({ ...JOINT, pressure: 0.1, moment: 0 }, { scatter, samples });
  expectChance(refused, 0.25);
  expect(refused.reasons).toMatchObject([{ field: "flange.corrosion", count: refused.count }]);
  expect([done, failure.count, failure.upper]).toEqual([samples, 0, refused.upper]);
});

test("a calculator that designs each sample anew is pointed out", async () => {
  const pressFit = { calc: "press-fit", ...(await loadCalculator("press-fit")).example };
  const { warnings } = await reliability(pressFit, { scatter: { friction: "lognormal:30%" }, samples: 200 });
  expect(warnings.map(({ code }) => code)).toContain("designed-anew");
});

test.each([
  [{}, "name a field"],
  [{ presure: "normal:5%" }, "did you mean pressure?"],
  [{ pressure: "gauss:5%" }, "not a scatter"],
  [{ pressure: "normal:2 mm" }, "wrong kind of unit"],
  [{ pressure: "normal:-5%" }, "no spread"],
  [{ pressure: "uniform:2:1" }, "second bound"],
  [{ pressure: "lognormal:-1:0.1" }, "above zero"],
  [{ "bolts.minPreload": "normal:5%" }, "share of zero"],
  [{ "bolts.thread": "normal:5%" }, "not a number"],
  [{ "flange.material.yield": "normal:5%" }, "normal:MEAN:SD"],
  [{ "flange.hubLength": "normal:30:1" }, "does not apply"],
])("%j is refused", (scatter, advice) => expect(reliability(JOINT, { scatter })).rejects.toThrow(advice));

test("a U-shaped effect is seen, and an idle input has no share", () => {
  const [influence, { uniform }] = [new Influence(2, samples), createRandom(1)];
  for (let sample = 0; sample < samples; sample++) {
    const ranks = [uniform(), uniform()];
    influence.add(ranks, Math.abs(ranks[0] - 0.5));
  }
  expect(influence.of(0)).toEqual({ share: expect.closeTo(1, 2), effect: "both" });
  expect(influence.of(1)).toEqual({ share: expect.closeTo(0, 2), effect: "none" });
});
