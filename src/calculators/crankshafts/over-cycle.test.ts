import fc from "fast-check";
import { expect, test } from "vitest";
import { largest, term } from "../../sheet/formula.ts";
import { Quantity } from "../../sheet/quantity.ts";
import { Sheet } from "../../sheet/sheet.ts";
import { overCycle, standIn } from "./over-cycle.ts";

function steps(x, y) {
  const clause = new Sheet().clause("1", "source");
  const shared = term`2 * ${x} - ${y} / 3`;
  const first = clause.step("first", "a", "N·m")`${shared} * abs(${shared}) + (1 - ${y}) * pi`;
  const same = clause.step("same", "b", "kN")`${first}`;
  const constant = clause.step("constant", "c", "")`sqrt(2)^3`;
  return [
    term`-${same}^2 / (1 + ${x}^2) + ${constant}^cos(${y})`,
    largest([first, shared, 0]),
    shared,
    first,
    same,
    constant,
    x,
  ];
}

test("over arrays, each step has the values that the sheet gives it, and no input is overwritten", () => {
  const figure = fc.integer({ min: -500, max: 500 });
  fc.assert(
    fc.property(fc.array(fc.tuple(figure, figure), { minLength: 1, maxLength: 5 }), (rows) => {
      const [x, y] = [standIn(""), standIn("")];
      const valuesOf = overCycle([x, y].map((each, column) => [each, Float64Array.from(rows, (row) => row[column])]));
      const arrays = steps(x, y).map(valuesOf);
      rows.forEach((row, index) => {
        const worked = steps(...row.map((value) => new Quantity("", "", value, "", "typed")));
        for (const [position, { base }] of worked.entries()) {
          expect(Math.abs(arrays[position][index] - base)).toBeLessThanOrEqual(1e-12 * Math.max(1, Math.abs(base)));
        }
      });
    }),
    { seed: 3, numRuns: 100 },
  );
});
