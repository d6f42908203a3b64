import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "../../index.ts";
import { fewestBlocks } from "./gauge-blocks/stack.ts";
import { Surface } from "./geometric-tolerance/zones.ts";
import { gaussianResidual } from "./roughness/profile.ts";

const tenths = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((value) => value / 10);
const several = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength });
const always = (name, arbitraries, property, numRuns = 40) =>
  test(name, () => fc.assert(fc.asyncProperty(...arbitraries, property), { seed: 2023, numRuns }));
const valuesOf = async (input) =>
  Object.fromEntries(Object.entries((await check(input)).values).map(([id, { value }]) => [id, value]));
const range = (values) => Math.max(...values) - Math.min(...values);

describe("form", () => {
  const form = (characteristic, measured, more) =>
    valuesOf({ calc: "geometric-tolerance", characteristic, measured, ...more });

  /** The least of `measure` over every tilt that makes two pairs of points level: the optimum is at one of them. */
  function byExhaustion(points, measure) {
    const pairs = points.flatMap((one, index) =>
      points.slice(index + 1).map((other) => one.map((value, at) => value - other[at])),
    );
    const tilts = pairs.flatMap(([a, b, c]) =>
      pairs.map(([d, e, f]) => [(c * e - b * f) / (a * e - b * d), (a * f - c * d) / (a * e - b * d)]),
    );
    return Math.min(
      ...tilts
        .filter(([p, q]) => Math.abs(p) + Math.abs(q) < 1e6)
        .map(([p, q]) => measure(points.map(([x, y, z]) => z - p * x - q * y))),
    );
  }

  always(
    "flatness is the exhaustive optimum, whatever plane is added",
    [several(fc.integer({ min: -5, max: 5 }), 4, 12), tenths(-9, 9)],
    async (heights, tilt) => {
      const points = heights.map((z, index) => [50 * (index % 3), 70 * Math.floor(index / 3), z]);
      const v = await form("flatness", { points: points.map(([x, y, z]) => [x, y, z + tilt * (x - 2 * y) + 3]) });
      expect(v.deviation).toBeCloseTo(byExhaustion(points, range), 8);
      expect(v.deviation).toBeLessThanOrEqual(v["deviation.leastSquares"] + 1e-9);
    },
    100,
  );

  always(
    "straightness does not see an added line",
    [several(tenths(-20, 20), 3, 30), tenths(-5, 5)],
    async (heights, tilt) => {
      const along = (slope) => form("straightness", { points: heights.map((z, x) => [x, z + slope * x]) });
      expect((await along(tilt)).deviation).toBeCloseTo((await along(0)).deviation, 8);
    },
  );

  always(
    "roundness does not see an offset centre, and a hole mirrors a shaft",
    [several(fc.integer({ min: -4, max: 4 }), 8, 12), tenths(-30, 30)],
    async (readings, shift) => {
      const angle = (index) => (2 * Math.PI * index) / readings.length;
      const points = readings.map((r, index) => [Math.cos(angle(index)), Math.sin(angle(index)), r]);
      const shaft = await form("roundness", {
        readings: readings.map((r, index) => r + shift * Math.cos(angle(index) + 1)),
      });
      const hole = await form("roundness", { readings: readings.map((r) => -r) }, { feature: { kind: "hole" } });
      expect(shaft["deviation.minimumZone"]).toBeCloseTo(byExhaustion(points, range), 8);
      const least = byExhaustion(points, (errors) => Math.max(...errors));
      expect(shaft.deviation).toBeCloseTo(
        byExhaustion(points, (errors) => (Math.max(...errors) > least + 1e-9 ? Infinity : range(errors))),
        7,
      );
      expect(hole.deviation).toBeCloseTo(shaft.deviation, 7);
    },
    100,
  );

  test("an ellipse of 20,000 readings is out of round by the difference of its half-axes", () => {
    const wave = (curve) => Float64Array.from({ length: 20000 }, (_, index) => curve((2 * Math.PI * index) / 20000));
    const surface = new Surface(
      [wave(Math.cos), wave(Math.sin)],
      wave((angle) => 3 * Math.cos(2 * angle) + 40 * Math.sin(angle)),
    );
    for (const aim of ["minimumZone", "outside", "inside"]) expect(range(surface.about(aim))).toBeCloseTo(6, 6);
  });
});

describe("roughness", () => {
  const profile = (heights, more) => valuesOf({ calc: "roughness", profile: { step: 0.004, heights }, ...more });

  always(
    "the parameters keep their order, ignore a tilt and scale with the heights",
    [several(fc.integer({ min: -99999, max: 99999 }), 400, 450)],
    async (raw) => {
      const heights = raw.map((value, index) => value / 1e5 + 2 * Math.sin(index / 3));
      const v = await profile(heights);
      expect([v.ra <= v.rq, v.rzTenPoint <= v.rzIso, v.rzIso <= v.rmax, v.rmax <= v.rt + 1e-12]).not.toContain(false);
      const moved = await profile(heights.map((z, index) => 3 * z + 0.2 * index));
      for (const id of ["ra", "rq", "rz", "rt"]) expect(moved[id]).toBeCloseTo(3 * v[id], 8);
      for (const id of ["sm", "s", "tp"]) expect(moved[id]).toBeCloseTo(v[id], 8);
      expect((await profile(heights, { sectionLevel: 60 })).tp).toBeGreaterThanOrEqual(v.tp);
    },
    10,
  );

  test("a cosine has Ra = 2A/π, Rz = 2A, and its wavelength for both spacings", async () => {
    const heights = Array.from({ length: 10000 }, (_, index) => 3 * Math.cos((2 * Math.PI * (index + 0.5)) / 200));
    const v = await valuesOf({ calc: "roughness", profile: { step: 0.0004, heights } });
    expect([v.ra, v.rz, v.rq, v.tp]).toEqual(
      [6 / Math.PI, 6, 3 / Math.SQRT2, 50].map((value) => expect.closeTo(value, 2)),
    );
    expect([v.sm, v.s]).toEqual([expect.closeTo(0.08, 9), expect.closeTo(0.08, 3)]);
  });

  test("the Gaussian filter passes half of a wave as long as the sampling length", () => {
    const wave = Float64Array.from({ length: 5000 }, (_, index) => Math.sin((2 * Math.PI * index) / 100));
    const residual = gaussianResidual(wave, 100, 0.01);
    expect(residual.length).toBe(4800);
    expect(Math.max(...residual.map((y, index) => Math.abs(y - wave[index + 100] / 2)))).toBeLessThan(1e-6);
  });
});

describe("instrument", () => {
  const sorting = (more, instrument) =>
    valuesOf({ calc: "instrument", size: 30, upper: 0, lower: -100, ...more, instrument });
  const law = fc.constantFrom("normal", "uniform");

  always(
    "a guard band trades false accepts for false rejects, and no process is worse than the worst",
    [tenths(2, 20), tenths(17, 190), law],
    async (sigma, processSigma, law) => {
      const [plain, guarded, worst] = await Promise.all(
        [{ processSigma }, { processSigma, guardBand: 3 }, {}].map((more) => sorting(more, { sigma, law })),
      );
      expect(guarded.falseAccept).toBeLessThan(plain.falseAccept);
      expect(guarded.falseReject).toBeGreaterThan(plain.falseReject);
      for (const id of ["falseAccept", "falseReject", "overrun"])
        expect(plain[id]).toBeLessThanOrEqual(worst[id] * (1 + 1e-6));
    },
    10,
  );

  test("the risks differ by the widening of the spread, and vanish with the error", async () => {
    // Measured sizes have the deviation √(30² + 40²) = 50, so 2Φ(−1) of them are rejected; 2Φ(−1.25) are bad.
    const v = await sorting({ processSigma: 40 }, { sigma: 30 });
    expect(v.falseReject - v.falseAccept).toBeCloseTo(200 * (0.15865525 - 0.10564977), 4);
    const fine = await sorting({}, { sigma: 1e-4 });
    expect(fine.falseAccept + fine.falseReject + fine.overrun).toBeLessThan(1e-3);
  });
});

always(
  "a shift changes no scatter, and Cpk is at most Cp",
  [several(tenths(-20, 20), 3, 40), tenths(-9, 9)],
  async (errors, correction) => {
    const batch = {
      calc: "measurement",
      sample: "batch",
      size: 30,
      class: "js9",
      readings: [30.03, ...errors.map((error) => 30 + error / 1000)],
    };
    const [plain, shifted] = [await valuesOf(batch), await valuesOf({ ...batch, correction })];
    for (const id of ["sigma", "range", "error", "cp"]) expect(shifted[id]).toBeCloseTo(plain[id], 7);
    expect(shifted.mean - plain.mean).toBeCloseTo(correction / 1000, 10);
    expect(shifted.cpk).toBeLessThanOrEqual(shifted.cp + 1e-9);
  },
);

describe("gauge blocks", () => {
  always(
    "the stack is the best of all subsets",
    [several(fc.integer({ min: 1, max: 90 }), 1, 10), fc.integer({ min: 1, max: 200 })],
    async (blocks, size) => {
      const key = (stack) => [20 - stack.length, ...stack].map((value) => String(value).padStart(3)).join();
      const subsets = blocks
        .toSorted((a, b) => b - a)
        .reduce((all, block) => all.flatMap((stack) => [stack, [...stack, block]]), [[]]);
      const stacks = subsets.filter((stack) => stack.reduce((total, block) => total + block, 0) === size);
      expect(fewestBlocks(blocks, size)).toEqual(stacks.sort((a, b) => (key(a) < key(b) ? 1 : -1))[0]?.toReversed());
    },
    300,
  );

  always(
    "another set never raises the count",
    [fc.integer({ min: 1000, max: 30000 })],
    async (steps) => {
      const stack = (sets) => valuesOf({ calc: "gauge-blocks", size: steps / 200, sets });
      const [one, two] = [await stack([1]), await stack([1, 6])];
      expect(two.count).toBeLessThanOrEqual(one.count);
      expect([one.total, two.total]).toEqual([steps / 200, steps / 200]);
    },
    10,
  );
});

always(
  "a value lies between its neighbours, and each series holds the coarser ones",
  [fc.integer({ min: 100, max: 1e6 }), fc.constantFrom("R", "Ra")],
  async (thousandths, kind) => {
    const find = (value, terms) => valuesOf({ calc: "preferred-number", value, series: kind + terms });
    for (const terms of [5, 10, 20]) {
      const { lower, upper, nearest } = await find(thousandths / 1000, terms);
      expect(lower <= thousandths / 1000 && thousandths / 1000 <= upper).toBe(true);
      expect(await find(nearest, 2 * terms)).toMatchObject({ lower: nearest, upper: nearest, nearest });
    }
  },
);
