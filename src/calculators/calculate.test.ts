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
