import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "../../index.ts";

async function run(typed) {
  const result = await check(typed);
  const values = Object.fromEntries(Object.entries(result.values).map(([id, { value }]) => [id, value]));
  return { ...values, verdict: result.verdict, warnings: result.warnings.map(({ code }) => code) };
}

const between = (min, max, step = 1) =>
  fc.integer({ min: Math.round(min / step), max: Math.round(max / step) }).map((n) => n * step);
const always = (name, shape, claim) =>
  test(name, () => fc.assert(fc.asyncProperty(fc.record(shape), claim), { seed: 4, numRuns: 60 }), 30_000);
const candidates = (values) =>
  Array.from({ length: values["candidates.count"] }, (_, at) => values[`candidates.${at + 1}.fit`]);
const total = (count, of) => Array.from({ length: count }, (_, at) => of(at + 1)).reduce((sum, part) => sum + part, 0);
const system = fc.constantFrom("hole", "shaft", "any");

describe("fit", () => {
  always(
    "each candidate passes, and the two probabilities make 100",
    { size: between(2, 3150), low: between(-200, 100), width: between(20, 300), system },
    async ({ size, low, width, system }) => {
      const required = { minClearance: low, maxClearance: low + width };
      const found = await run({ calc: "fit", size, required, system });
      expect(found.verdict).toBe(found["candidates.count"] > 0 ? "pass" : "fail");
      expect(found["probable.clearance"] + found["probable.interference"]).toBeCloseTo(100, 9);
      for (const name of candidates(found))
        expect((await run({ calc: "fit", designation: `${size} ${name}`, required })).verdict).toBe("pass");
    },
  );

  test.each([
    ["H7/k6", 24, 34],
    ["H7/m6", 80, 85],
    ["H7/n6", 99.1, 99.6],
    ["H8/n7", 88, 93],
    ["H8/m7", 60, 71],
    ["H6/m5", 94, 99],
  ])("%s has interference as often as the textbook's appendix 4 says", async (name, least, most) => {
    const sizes = [6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500];
    const chances = await Promise.all(
      sizes.map(async (size) => (await run({ calc: "fit", designation: `${size} ${name}` }))["probable.interference"]),
    );
    expect(Math.abs(Math.min(...chances) - least)).toBeLessThanOrEqual(1);
    expect(Math.abs(Math.max(...chances) - most)).toBeLessThanOrEqual(1);
  });
});

describe("press-fit", () => {
  const shape = {
    d: between(20, 400),
    wall: between(1.3, 3, 0.1),
    stress: between(0.5, 4, 0.5),
    hot: between(0, 45),
    method: fc.constantFrom("press-dry", "heat-hub"),
  };
  const joint = ({ d, wall, stress, hot, method }) => ({
    calc: "press-fit",
    diameter: d,
    length: d,
    friction: 0.12,
    load: { axialForce: stress * d * d },
    hub: { outerDiameter: wall * d, material: "45", roughness: 1.6, temperature: hot },
    shaft: { material: "45", roughness: 0.8 },
    assembly: { method },
  });

  always("the limits of interference use the joint in full, and each candidate passes", shape, async (drawn) => {
    const found = await run(joint(drawn));
    expect(found.compliance).toBeCloseTo((2000 * drawn.d) / (206_000 * (1 - drawn.wall ** -2)), 9);
    for (const fit of candidates(found)) expect((await run({ ...joint(drawn), fit })).verdict).toBe("pass");
    const interference = { min: found["interference.required"], max: found["interference.allowed"] };
    fc.pre(interference.min < interference.max);
    const atLimits = await run({ ...joint(drawn), interference });
    expect(atLimits["utilisation.slip"]).toBe(1);
    expect(Math.max(atLimits["utilisation.hub.strength"], atLimits["utilisation.shaft.strength"])).toBe(1);
  });
});

describe("journal-fit", () => {
  const shape = {
    d: between(40, 200),
    ratio: between(0.4, 1.5, 0.05),
    pressure: between(0.5, 3, 0.1),
    speed: between(800, 3000),
    loadCurve: fc.constantFrom(undefined, { k: 0.9, m: 0.85 }),
  };
  const bearing = ({ d, ratio, pressure, speed, loadCurve }, scale = 1) => ({
    calc: "journal-fit",
    diameter: d,
    length: ratio * d,
    load: scale * pressure * ratio * d * d,
    speed: scale * speed,
    oil: { viscosity: 0.02 },
    bush: { roughness: 1.6 },
    shaft: { roughness: 0.8 },
    loadCurve,
  });

  always("doubling load and speed changes no functional clearance, and each candidate passes", shape, async (drawn) => {
    const [once, twice] = [await run(bearing(drawn)), await run(bearing(drawn, 2))];
    fc.pre(once["utilisation.film.attainable"] <= 1);
    for (const id of ["clearance.functionalMin", "clearance.functionalMax"]) expect(twice[id]).toBeCloseTo(once[id], 7);
    for (const fit of candidates(once)) expect((await run({ ...bearing(drawn), fit })).verdict).toBe("pass");
  });

  always("the film at a functional clearance is the film required", shape, async (drawn) => {
    // At a given load, the film required is set so that a functional clearance falls on the fit's own.
    const given = { ...bearing(drawn), fit: "H9/d9", safety: 1, bush: { roughness: 0.01 }, shaft: { roughness: 0.01 } };
    const first = await run({ ...given, filmAllowance: 0 });
    const film = first["film.atMaxClearance"];
    fc.pre(film > 0.02 && first["eccentricity.atMaxClearance"] > 0.7);
    const second = await run({ ...given, filmAllowance: film - 0.02 });
    expect(second["clearance.functionalMax"]).toBeCloseTo(first["fit.maxClearance"], 6);
  });
});

test("in every row of the table a new GO gauge lies between its wear limit and the NO-GO gauge", async () => {
  for (const size of [3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500]) {
    for (let grade = 6; grade <= 17; grade++) {
      const found = await run({ calc: "gauge", designation: `${size} H${grade}/h${grade}` });
      const ascending = (ids) => ids.every((id, at) => at === 0 || found[id] > found[ids[at - 1]]);
      expect(ascending(["plug.go.worn", "plug.go.min", "plug.go.max", "plug.noGo.min"])).toBe(true);
      expect(ascending(["snap.noGo.max", "snap.go.min", "snap.go.max", "snap.go.worn"])).toBe(true);
      expect(found.warnings).not.toContain("gauge-zones-overlap");
    }
  }
});

describe("chain", () => {
  const link = fc
    .record({
      size: between(1, 900, 0.1),
      lower: between(-200, 100),
      width: between(1, 300),
      ratio: fc.constantFrom(1, -1, 0.5, -0.714, 2),
    })
    .map(({ width, ...rest }) => ({ ...rest, upper: rest.lower + width }));
  const links = fc.array(link, { minLength: 1, maxLength: 8 });
  const IDS = ["worstCase", "probable"].flatMap((method) =>
    ["min", "max", "mean", "tolerance", "upper", "lower"].map((id) => `${method}.${id}`),
  );
  const chain = (links, more) => run({ calc: "chain", links, ...more });

  always(
    "order and the way of writing change nothing, and negated ratios mirror the limits",
    { links },
    async ({ links }) => {
      const plain = await chain(links);
      const reversed = await chain(links.toReversed());
      const expression = links.map(({ ratio }, at) => `${ratio} * A${at + 1}`).join(" + ");
      const written = await chain(
        links.map(({ ratio, ...rest }) => rest),
        { closing: { expression } },
      );
      const mirrored = await chain(links.map((one) => ({ ...one, ratio: -one.ratio })));
      for (const id of IDS) for (const other of [reversed, written]) expect(other[id]).toBeCloseTo(plain[id], 7);
      for (const method of ["worstCase", "probable"])
        expect(mirrored[`${method}.min`]).toBeCloseTo(-plain[`${method}.max`], 9);
      for (const share of ["worstCaseShare", "varianceShare"])
        expect(total(links.length, (n) => plain[`links.${n}.${share}`])).toBeCloseTo(100, 9);
      expect(plain["probable.tolerance"]).toBeLessThanOrEqual(plain["worstCase.tolerance"] + 1e-9);
      expect([...plain.warnings, ...written.warnings]).toEqual([]);
    },
  );

  const allocate = fc.constantFrom("equal-tolerance", "equal-grade", "equal-influence");
  const method = fc.constantFrom("worst-case", "probabilistic");
  always(
    "an adjusting link brings the limits onto those required",
    { links, allocate, method, min: between(-5, 5, 0.01), width: between(0.7, 3, 0.01) },
    async ({ links, allocate, method, min, width }) => {
      const free = links.map(({ size, ratio }, at) => ({
        size,
        ratio,
        kind: ["hole", "shaft", "other"][at % 3],
        asymmetry: 0.2,
        adjusting: at === 0,
      }));
      const nominal = total(links.length, (n) => links[n - 1].size * links[n - 1].ratio);
      const closing = { min: nominal + min / 10, max: nominal + min / 10 + width };
      const found = await chain(free, { allocate, method, closing, risk: 1 });
      for (const end of ["min", "max"])
        expect(found[`${method === "worst-case" ? "worstCase" : "probable"}.${end}`]).toBeCloseTo(closing[end], 8);
      expect(found.verdict).toBe("pass");
    },
  );

  always(
    "some number of shims suits any assembly",
    { links, at: between(0, 1, 0.05), width: between(0.02, 0.5, 0.01), sign: fc.constantFrom(1, -1) },
    async ({ links, at, width, sign }) => {
      const compensator = { direction: sign > 0 ? "increasing" : "decreasing" };
      const found = await chain(links, { closing: { min: 0.1, max: 0.1 + width }, compensator });
      const size = found["worstCase.min"] + at * (found["worstCase.max"] - found["worstCase.min"]);
      const packs = Array.from(
        { length: found["compensator.shimCount"] + 1 },
        (_, n) => found["compensator.min"] + n * (found["compensator.shimThickness"] ?? 0),
      );
      expect(packs.some((pack) => Math.abs(size + sign * pack - 0.1 - width / 2) <= width / 2 + 1e-9)).toBe(true);
    },
  );

  test.each([
    ["normal", 3],
    ["triangular", Math.sqrt(6) * (1 - Math.sqrt(0.0027))],
    ["uniform", Math.sqrt(3) * 0.9973],
  ])(
    "a simulated %s link has its own mean, deviation and tails, and its seed repeats it",
    async (distribution, reach) => {
      const simulate = (seed) =>
        chain([{ dimension: "10 +0.06", ratio: 1, distribution, dispersion: 1, asymmetry: 0.5 }], {
          method: "monte-carlo",
          monteCarlo: { seed },
        });
      const found = await simulate(3);
      // Four standard errors of 200 000 samples.
      expect(Math.abs(found["monteCarlo.mean"] - 10.045)).toBeLessThan(9e-5);
      expect(Math.abs(found["monteCarlo.sigma"] - 10)).toBeLessThan(0.064);
      expect(Math.abs(found["monteCarlo.upper"] - 45 - 10 * reach)).toBeLessThan(0.75);
      expect(await simulate(3)).toEqual(found);
      expect(await simulate(4)).not.toEqual(found);
    },
  );
});

describe("selective-assembly", () => {
  const law = fc.constantFrom("normal", "uniform", "triangular");
  const shape = {
    size: between(2, 500),
    shaft: fc.constantFrom("h8", "f7", "u8", "k6", "d9"),
    groups: between(1, 20),
    first: law,
    second: law,
  };
  always(
    "shares make 100, equal tolerances give equal groups, and the fewest groups are found",
    shape,
    async ({ size, shaft, groups, first, second }) => {
      const parts = {
        calc: "selective-assembly",
        size,
        hole: { class: "H8", distribution: first },
        shaft: { class: shaft, distribution: second },
      };
      const [found, whole] = [await run({ ...parts, groups }), await run({ ...parts, groups: 1 })];
      for (const part of ["hole", "shaft"])
        expect(total(groups, (j) => found[`groups.${j}.${part}.share`])).toBeCloseTo(100, 9);
      for (const id of ["minClearance", "maxClearance"]) {
        expect(whole[`sorted.${id}`]).toBe(whole[`fit.${id}`]);
        if (shaft.endsWith("8")) expect(found[`groups.${groups}.${id}`]).toBeCloseTo(found[`groups.1.${id}`], 9);
      }
      const required = { minClearance: found["sorted.minClearance"], maxClearance: found["sorted.maxClearance"] };
      expect(await run({ ...parts, required })).toMatchObject({ "groups.count": groups, verdict: "pass" });
    },
  );
});
