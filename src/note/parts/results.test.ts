import { expect, test } from "vitest";
import { loadCalculator } from "../../calculators/calculate.ts";
import { renderNote } from "../../index.ts";

test("a long table of checks does not part the warnings from the verdict", async () => {
  const { example } = await loadCalculator("flange");
  const more = { test: { pressure: 1 }, gasket: { ...example.gasket, thickness: 3 } };
  const note = await renderNote({ calc: "flange", ...example, ...more }, { format: "text" });
  const [verdict, warning, table] = ["Highest utilisation", "Warning.", "Table 1. Checks"].map((text) =>
    note.indexOf(text),
  );
  expect(0 < verdict && verdict < warning && warning < table).toBe(true);
});
