import { expect, test } from "vitest";
import { check, sweep } from "../../../index.ts";

const cone = { calc: "cone", largeDiameter: 40, length: 100, taper: "1:20" };

// d = D − C·L.
test.each([0.05, "0,05", "1:20", "1 : 20", "1/20", "◁1:20", "5 %"])("the taper %s is one in twenty", async (taper) => {
  const { values } = await check({ ...cone, taper });
  expect(values.taper.value).toBeCloseTo(0.05, 12);
  expect(values.smallDiameter.value).toBeCloseTo(35, 9);
});

test.each([["0.05:0.1:0.05"], ["0,05:0,1:0,05"], ["0.05,0.1"], ["1:20,1:10"], ["1:20; 1:10"], [["1:20", "1:10"]]])(
  "a sweep takes the tapers %s",
  async (taper) => {
    const found = [];
    for await (const row of sweep(cone, { vary: { taper }, show: ["smallDiameter"] }))
      found.push(row.values.smallDiameter);
    expect(found).toEqual([expect.closeTo(35, 9), expect.closeTo(30, 9)]);
  },
);
