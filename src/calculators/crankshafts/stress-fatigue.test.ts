import fc from "fast-check";
import { expect, test } from "vitest";
import { outcome, refusedFields } from "../../../test/support/crankshafts.ts";
import { greatestPrincipal } from "./spots/tensor.ts";

const material = { type: "carbon-steel", tensileStrength: 800, yieldStrength: 500 };
const caseOf = (spots, rest = {}) => ({
  calc: "stress-fatigue",
  material,
  spots: spots.map(([max, min]) => ({ diameter: 100, max, min })),
  ...rest,
});
const rate = (max, min, rest = {}) => outcome(caseOf([[max, min]], rest));
const uniaxial = (σ) => [σ, 0, 0, 0, 0, 0];
/** σ₋₁·ε·β of the defaults. */
const ENDURANCE = 360 * (0.5 + 0.5 * Math.exp(-2)) * 0.8;

/** Turns a tensor about z, renames the axes, and so on for each angle. */
function turned(tensor, angles) {
  return angles.reduce(([xx, yy, zz, xy, yz, zx], angle) => {
    const [c, s] = [Math.cos(angle), Math.sin(angle)];
    const shear = (yy - xx) * c * s + xy * (c * c - s * s);
    return [
      xx * s * s + yy * c * c - 2 * xy * c * s,
      zz,
      xx * c * c + yy * s * s + 2 * xy * c * s,
      yz * c - zx * s,
      zx * c + yz * s,
      shear,
    ];
  }, tensor);
}

const stress = fc.integer({ min: -200, max: 200 });
const tensors = fc.array(stress, { minLength: 6, maxLength: 6 });
const turns = fc.array(
  fc.integer({ min: 0, max: 628 }).map((angle) => angle / 100),
  { minLength: 3, maxLength: 3 },
);

test("the greatest principal stress is found in any axes, at a double root too", () => {
  fc.assert(
    fc.property(stress, stress, fc.option(stress), turns, (one, two, three, angles) => {
      const principal = [one, two, three ?? two];
      expect(greatestPrincipal(turned([...principal, 0, 0, 0], angles))).toBeCloseTo(Math.max(...principal), 10);
    }),
    { seed: 6, numRuns: 2000 },
  );
});

test("turning both tensors alike, or swapping them, changes nothing", () =>
  fc.assert(
    fc.asyncProperty(tensors, tensors, turns, async (max, min, angles) => {
      const [plain, other] = [await rate(max, min), await rate(turned(min, angles), turned(max, angles))];
      for (const [id, utilisation] of Object.entries(plain.checks))
        expect(other.checks[id]).toBeCloseTo(utilisation, 8);
    }),
    { seed: 6, numRuns: 50 },
  ));

test("a reversed uniaxial stress has the safety σ₋₁·ε·β/σ", async () => {
  expect((await rate(uniaxial(100), uniaxial(-100))).values["spot.1.fatigueSafety"]).toBeCloseTo(ENDURANCE / 100, 12);
});

test("a mean beyond the tensile strength leaves no amplitude", async () => {
  const { values, verdict } = await rate(uniaxial(1000), uniaxial(800));
  expect([values["spot.1.meanFactor"], verdict]).toEqual([0.4, "fail"]);
  expect(values["spot.1.amplitudeSafety"]).toBeCloseTo(0, 12);
});

test("an unstressed spot passes, with no safety factor", async () => {
  const { values, checks } = await rate(uniaxial(0), uniaxial(0));
  expect(Object.keys(values).filter((id) => /Safety|minimum/.test(id))).toEqual([]);
  expect(Object.values(checks)).toEqual([0, 0, 0]);
});

test.each([
  [1.16, []],
  [1.12, ["fatigue-marginal"]],
  [1.09, ["fatigue-insufficient"]],
])("a safety of %s warns %j", async (safety, codes) => {
  expect((await rate(uniaxial(ENDURANCE / safety), uniaxial(-ENDURANCE / safety))).codes).toEqual(codes);
});

test("iron has its own size limit, and no yield strength is warned of", async () => {
  const { values, codes } = await rate(uniaxial(10), uniaxial(0), {
    material: { type: "ductile-iron", tensileStrength: 700 },
  });
  expect(values["spot.1.sizeFactor"]).toBeCloseTo(0.4 + 0.6 * Math.exp(-2), 12);
  expect(codes).toEqual(["yield-not-checked"]);
});

test("of many spots every one is checked, and the first of the weakest governs", async () => {
  const { values, checks } = await outcome(
    caseOf([1, 2, 3, 9, 5, 6, 7, 8, 9, 4].map((σ) => [uniaxial(σ), uniaxial(-σ)])),
  );
  expect([values["fatigue.governingSpot"], Object.keys(checks).length]).toEqual([4, 30]);
});

test.each([
  ["spots", caseOf([])],
  ["spots.1.min.zx", caseOf([[uniaxial(1), [0, 0, 0, 0, 0]]])],
  ["material.yieldStrength", caseOf([[uniaxial(1), uniaxial(0)]], { material: { ...material, yieldStrength: 801 } })],
])("%s is refused", async (field, typed) => {
  expect(await refusedFields(typed)).toEqual([field]);
});
