import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { AREAS } from "../../src/calculators/registry.ts";

/** The case files of a calculator that it accepts. */
export function caseFiles(calc) {
  const area = Object.keys(AREAS).find((id) => calc in AREAS[id].calculators);
  const folder = fileURLToPath(new URL(`../../src/calculators/${area}/cases`, import.meta.url));
  const read = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), "utf8") : "{}");
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith(".yaml") && /^calc:\s*["']?([\w-]+)/m.exec(read(name))?.[1] === calc)
    .filter((name) => !("refused" in JSON.parse(read(name.replace(/yaml$/, "expected.json")))))
    .map((name) => ({ name, path: join(folder, name) }));
}
