/** `npm run pin`, before a release: adds today's names, and a case of each new calculator, to test/released/. */
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CALCULATOR_IDS } from "../src/calculators/calculate.ts";
import { RELEASED, SURFACES } from "../test/support/surface.ts";

for (const folder of ["format-1", "surface"]) mkdirSync(join(RELEASED, folder), { recursive: true });
for (const calc of CALCULATOR_IDS) {
  const saved = join(RELEASED, `format-1/${calc}.yaml`);
  if (!existsSync(saved)) copyFileSync(join(import.meta.dirname, `../examples/${calc}.yaml`), saved);
}
for (const [name, surface] of Object.entries(SURFACES)) {
  const file = join(RELEASED, `surface/${name}.txt`);
  const earlier = existsSync(file) ? readFileSync(file, "utf8").trim().split("\n") : [];
  writeFileSync(file, `${[...new Set([...earlier, ...(await surface())])].sort().join("\n")}\n`);
}
