import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { loadCalculator } from "../src/calculators/calculate.ts";
import { fieldReference } from "../src/input/field-reference.ts";
import { caseTemplate } from "../src/input/template.ts";

export const ROOT = join(import.meta.dirname, "..");

const row = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |\n`;

/** What is generated from one calculator's schema, by path from the root: its example, and the pages that list its fields. */
export async function generatedFiles(calc: string): Promise<Map<string, string>> {
  const calculator = await loadCalculator(calc);
  const files = new Map([[`examples/${calc}.yaml`, caseTemplate(calc, calculator, "en")]]);
  const rows = fieldReference(calculator.fields, "en").map(({ path, label, remarks, form, absent }) =>
    row([`\`${path}\``, remarks ? `${label}. ${remarks}` : label, form, absent]),
  );
  const table = [row(["Field", "Meaning", "Unit or values", "Default"]), row(Array(4).fill("---")), ...rows].join("");
  const marked = new RegExp(`(<!-- fields: ${calc} -->)[^]*?(<!-- /fields -->)`, "g");
  for (const name of readdirSync(join(ROOT, "docs")).filter((file) => file.endsWith(".md"))) {
    const page = readFileSync(join(ROOT, "docs", name), "utf8");
    if (page.search(marked) >= 0)
      files.set(
        `docs/${name}`,
        page.replace(marked, (_, open, close) => `${open}\n${table}${close}`),
      );
  }
  return files;
}
