import { expect, test } from "vitest";
import { calculate } from "./calculate.ts";

test("a numeric procedure that overflows is refused by the case's figures", async () => {
  const steps = [100, 115, 130].map((amplitude) => ({ amplitude, cycles: 1e5 }));
  const locati = {
    calc: "endurance-limit",
    method: "locati",
    steps,
    curve: { slope: 7, kneeCycles: 2e6 },
    trialLimits: [105, 120, 1e-298],
  };
  const { faults } = await calculate(locati).catch((refusal) => refusal);
  expect(faults).toEqual([{ field: "steps", message: expect.stringContaining("check: steps, curve, trialLimits") }]);
});

test("NaN is no name, in a field or in a table's cell", async () => {
  const spots = [{ name: Number.NaN, diameter: 90, max: [100, 0, 0, 0, 0, 0], min: [0, 0, 0, 0, 0, 0] }];
  const material = { type: "alloy-steel", tensileStrength: 900 };
  const typed = { calc: "stress-fatigue", title: Number.NaN, material, surface: { finish: "fine-ground" }, spots };
  const { faults } = await calculate(typed).catch((refusal) => refusal);
  expect(faults.map(({ field }) => field)).toEqual(["title", "spots.1.name"]);
});
