import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compareFigure } from "../src/calculators/agreement.ts";
import { AREAS } from "../src/calculators/registry.ts";
import { verify } from "../src/calculators/verification.ts";
import { calculateFile } from "../src/node/case-file.ts";
import { Refusal } from "../src/sheet/refusal.ts";
import { toResult } from "../src/sheet/result.ts";

const CALCULATORS = join(import.meta.dirname, "../src/calculators");

async function accept(file) {
  const expected = JSON.parse(readFileSync(file.replace(/\.yaml$/, ".expected.json"), "utf8"));
  if (expected.refused) {
    const refusal = await calculateFile(file).catch((error) => error);
    expect(refusal instanceof Error ? refusal : "a result").toBeInstanceOf(Refusal);
    expect(refusal.faults.map(({ field, message }) => `${field}: ${message}`).join("\n")).toContain(expected.refused);
    return;
  }
  const { calc, record } = await calculateFile(file);
  const { values, verdict, warnings } = toResult(calc, record);
  const differences = Object.entries(expected.values ?? {}).flatMap(([id, figure]) => {
    if (compareFigure(figure, values[id]).agrees) return [];
    const found = values[id] ? `${values[id].value} ${values[id].unit}` : "missing";
    return [`${id}: ${found}, expected ${figure.value} ${figure.unit ?? ""}`];
  });
  expect.soft(differences).toEqual([]);
  expect.soft(verdict).toBe(expected.verdict ?? verdict);
  expect(warnings.map(({ code }) => code)).toEqual(expect.arrayContaining(expected.warnings ?? []));
}

for (const area of readdirSync(CALCULATORS)) {
  const folder = join(CALCULATORS, area, "cases");
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  const cases = names.filter((name) => name.endsWith(".expected.json")).map((name) => name.split(".expected")[0]);
  const calculators = Object.keys(AREAS[area]?.calculators ?? {});
  if (cases.length + calculators.length === 0) continue;

  describe(area, () => {
    for (const name of cases.sort()) test(name, () => accept(join(folder, `${name}.yaml`)));

    for (const calc of calculators) {
      test(`published examples of ${calc}`, async ({ skip }) => {
        const { examples } = await verify(calc);
        if (examples.length === 0) skip("it has none");
        for (const { outcome, figures } of examples) {
          if (outcome instanceof Refusal) throw outcome;
          expect.soft(figures.length).toBeGreaterThan(0);
          expect.soft(figures.filter(({ standing }) => standing === "unexplained")).toEqual([]);
        }
      });
    }
  });
}
