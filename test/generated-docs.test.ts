import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { generatedFiles, ROOT } from "../scripts/generated-docs.ts";
import { CALCULATOR_IDS, calculate, loadCalculator } from "../src/calculators/calculate.ts";
import { readCaseText } from "../src/input/case-text.ts";
import { startReading } from "../src/input/reading.ts";
import { caseTemplate } from "../src/input/template.ts";
import { toResult } from "../src/sheet/result.ts";
import { LANGUAGES } from "../src/sheet/text.ts";

describe.each(CALCULATOR_IDS)("%s", (calc) => {
  test("its example and its field table are as `npm run docs` writes them", async () => {
    const files = await generatedFiles(calc);
    expect([...files.keys()].join(), `no page has <!-- fields: ${calc} -->`).toContain("docs/");
    for (const [name, text] of files) expect(readFileSync(join(ROOT, name), "utf8"), name).toBe(text);
  });

  test.each(LANGUAGES)("its template in %s gives the example's values", async (language) => {
    const calculator = await loadCalculator(calc);
    if (calculator.needsEngines) {
      const { typed } = readCaseText(caseTemplate(calc, calculator, language));
      const read = (raw) => JSON.stringify(calculator.schema.read(raw, "", startReading()));
      return expect(read(typed)).toBe(read({ calc, ...calculator.example }));
    }
    const fromText = await readCaseText(caseTemplate(calc, calculator, language)).attempt(calculate);
    const direct = await calculate({ calc, ...calculator.example });
    expect(toResult(calc, fromText.record).values).toEqual(toResult(calc, direct.record).values);
  });
});
