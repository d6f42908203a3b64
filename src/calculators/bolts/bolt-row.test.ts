import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toResult } from "../../sheet/result.ts";
import { calculate } from "../calculate.ts";

async function run(row) {
  const { values } = toResult("bolt-row", (await calculate({ calc: "bolt-row", ...row })).record);
  const loads = (sheet) =>
    Array.from({ length: row.bolts.count }, (_, at) => values[`bolt.${at + 1}.sheet.${sheet}.load`].value);
  return { values, loads };
}

const holds = (arbitrary, property) => fc.assert(fc.asyncProperty(arbitrary, property), { seed: 505490, numRuns: 25 });
const whole = (min, max) => fc.integer({ min, max });
const same = (found, expected, digits = 6) =>
  expect(found).toEqual(expected.map((load) => expect.closeTo(load, digits)));
const total = (loads) => loads.reduce((sum, load) => sum + load);

const rows = fc
  .record({
    count: whole(1, 12),
    thicknesses: fc.array(whole(3, 30), { minLength: 2, maxLength: 3 }),
    flexibility: fc.constantFrom("beam", "huth"),
  })
  .map(({ count, thicknesses, flexibility }) => ({
    force: 1000,
    width: 40,
    bolts: { count, diameter: 10, pitch: 35, flexibility },
    sheets: thicknesses.map((thickness) => ({ thickness })),
  }));
const counted = (row, count) => ({ ...row, bolts: { ...row.bolts, count } });

/** Two equal sheets, or three, given by their compliances. */
const bare = (count, axial, scale = 1, sheets = 2) => ({
  force: 1000,
  bolts: { count },
  sheets: [{ shearCompliance: 1e-6 * scale }, { contactCompliance: 2e-7 * scale }, { shearCompliance: 2e-6 * scale }]
    .slice(0, sheets)
    .map((sheet) => ({ ...sheet, axialCompliance: axial * scale })),
});

describe("invariants", () => {
  test("the bolts hand over the end forces, in proportion to them", () =>
    holds(rows, async (row) => {
      const { loads } = await run(row);
      same([total(loads(1)), total(loads(2))], [1000 / (row.sheets.length - 1), 1000]);
      same(
        (await run({ ...row, force: -3000 })).loads(1),
        loads(1).map((load) => -3 * load),
      );
    }));

  test("scaling every compliance changes nothing", () =>
    holds(fc.tuple(whole(1, 12), whole(-6, 6)), async ([count, power]) => {
      same((await run(bare(count, 3e-7, 10 ** power, 3))).loads(3), (await run(bare(count, 3e-7, 1, 3))).loads(3));
    }));

  test("a lap of equal sheets is symmetric, and even if they are stiff", () =>
    holds(whole(1, 12), async (count) => {
      const loads = (await run(bare(count, 3e-7))).loads(1);
      same(loads, loads.toReversed());
      same((await run(bare(count, 1e-19))).loads(1), Array(count).fill(1000 / count));
    }));

  test("a long lap of equal sheets follows the closed form of its difference equation", async () => {
    const [count, decay] = [1000, Math.acosh(1 + 1e-9 / 1e-6)];
    const shape = Array.from({ length: count }, (_, at) => Math.cosh(decay * (at - (count - 1) / 2)));
    const sum = total(shape);
    same(
      (await run(bare(count, 1e-9))).loads(1),
      shape.map((value) => (1000 * value) / sum),
    );
  });

  test("a doubler's and a butt joint's loads are antisymmetric", () =>
    holds(fc.tuple(rows, fc.constantFrom("doubler", "butt")), async ([row, layout]) => {
      const loads = (await run({ ...counted(row, 2 * row.bolts.count), layout })).loads(1);
      same(loads, loads.map((load) => -load).reverse());
    }));

  test("half of a butt joint with one strap, or two equal ones, is a lap", () =>
    holds(rows, async (any) => {
      const row = { ...any, sheets: any.sheets.map((sheet, at) => (at === 2 ? any.sheets[0] : sheet)) };
      const butt = await run({ ...counted(row, 2 * row.bolts.count), layout: "butt" });
      same(butt.loads(1).slice(0, row.bolts.count), (await run(row)).loads(1));
    }));

  test("a crack through a hole unloads that bolt in that sheet", () =>
    holds(fc.tuple(rows, whole(1, 2), whole(2, 5)), async ([row, sheet, atBolt]) => {
      const { loads } = await run({ ...counted(row, 6), layout: "doubler", crack: { sheet, atBolt } });
      expect(loads(sheet)[atBolt - 1]).toBe(0);
    }));

  test("in single shear the sheets may be swapped", () =>
    holds(rows, async (row) => {
      const chart = async (sheets) => (await run({ ...row, sheets })).values["plane.1.chartValue"].value;
      const [one, other] = row.sheets;
      expect(await chart([other, one])).toBeCloseTo(await chart([one, other]), 7);
    }));
});

const lap = {
  force: 1000,
  width: 40,
  bolts: { count: 4, diameter: 10, pitch: 35 },
  sheets: [{ thickness: 10 }, { thickness: 10 }],
};

test.each([
  ["force", { force: 0 }],
  ["force", { layout: "general" }],
  ["width", { width: 10 }],
  ["width", { width: undefined }],
  ["bolts.count", { layout: "butt", bolts: { ...lap.bolts, count: 3 } }],
  ["bolts.count", { bolts: { ...lap.bolts, count: 1e9 } }],
  [
    "sheets",
    {
      layout: "general",
      force: undefined,
      sheets: [
        { thickness: 5, leftForce: 100 },
        { thickness: 5, rightForce: 99 },
      ],
    },
  ],
  ["sheets.1.leftForce", { sheets: [{ thickness: 5, leftForce: 100 }, { thickness: 5 }] }],
  ["sheets.2.shearCompliance", { sheets: [{ thickness: 5 }, { thickness: 5, shearCompliance: 1e-6 }] }],
  ["sheets.3.shearCompliance", { sheets: [...lap.sheets, { thickness: 5, shearCompliance: 1e-7 }] }],
  ["crack", { crack: { sheet: 2, atBolt: 1 } }],
  ["crack", { crack: { sheet: 1 } }],
  ["crack", { layout: "butt", crack: { sheet: 1, afterBolt: 2 } }],
  ["crack.afterBolt", { crack: { sheet: 1, afterBolt: 4 } }],
  ["crack.sheet", { crack: { sheet: 3, afterBolt: 1 } }],
])("refuses %s (%#)", async (field, changes) => {
  const refusal = await run({ ...lap, ...changes }).catch((error) => error);
  expect(refusal.faults?.map((fault) => fault.field)).toContain(field);
});
