/** `npm run docs [CALC...]`: writes examples/ and the field tables in docs/ from the calculators' schemas. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CALCULATOR_IDS, calculatorId } from "../src/calculators/calculate.ts";
import { generatedFiles, ROOT } from "./generated-docs.ts";

const asked = process.argv.slice(2).map(calculatorId);
for (const calc of asked.length > 0 ? asked : CALCULATOR_IDS) {
  for (const [name, text] of await generatedFiles(calc)) {
    const path = join(ROOT, name);
    if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    console.log(`${calc}: wrote ${name}`);
  }
}
