import { expect, test } from "vitest";
import { loadCalculator } from "../calculators/calculate.ts";
import { findField } from "./fields.ts";

test.each([
  ["test-plan", { quantity: "force" }, "machine.ranges.1", "N"],
  ["test-plan", {}, "machine.ranges.1", "MPa"],
  ["chain", { links: [{ size: 5 }, { angular: true, size: 30 }] }, "links.1.upper", "µm"],
  ["chain", { links: [{ size: 5 }, { angular: true, size: 30 }] }, "links.2.upper", "deg"],
])("in %s with %j, %s is varied in %s", async (calc, typed, field, unit) => {
  const { schema } = await loadCalculator(calc);
  expect(findField(schema, field, "--vary", { calc, ...typed }).number.unit).toBe(unit);
});
