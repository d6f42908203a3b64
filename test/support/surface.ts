import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CALCULATOR_IDS, calculate, loadCalculator } from "../../src/calculators/calculate.ts";
import { EXIT } from "../../src/cli/command.ts";
import { COMMANDS } from "../../src/cli/commands.ts";
import { loadCaseFile } from "../../src/node/case-file.ts";
import { toResult } from "../../src/sheet/result.ts";
import { caseFiles } from "./cases.ts";

const ROOT = join(import.meta.dirname, "../..");
export const RELEASED = join(ROOT, "test/released");

function fieldsOf({ shape }, path = "") {
  const below = (fields, prefix) =>
    Object.entries(fields).flatMap(([name, field]) => fieldsOf(field, prefix ? `${prefix}.${name}` : name));
  if (shape.kind === "group") return below(shape.fields, path);
  if (shape.kind === "table") return below(shape.columns, `${path}.#`);
  if (shape.kind === "list") return fieldsOf(shape.item, `${path}.#`);
  if (shape.kind === "either") return shape.alternatives.flatMap((field) => fieldsOf(field, path));
  if (shape.kind === "choice") return shape.options.map(({ value }) => `field ${path} = ${value}`);
  return [`field ${path}${shape.unit ? ` [${shape.unit}]` : ""}`];
}

async function calculatorSurface(calc) {
  const { schema, needsEngines } = await loadCalculator(calc);
  const lines = fieldsOf(schema);
  for (const path of needsEngines
    ? []
    : [join(RELEASED, `format-1/${calc}.yaml`), ...caseFiles(calc).map((file) => file.path)]) {
    const { typed, host } = await loadCaseFile(path);
    const { values, warnings } = toResult(calc, (await calculate(typed, host)).record);
    lines.push(
      ...Object.entries(values).map(([id, { unit }]) => `value ${id.replace(/\b\d+\b/g, "#")}${unit && ` [${unit}]`}`),
    );
    lines.push(...warnings.map(({ code }) => `warning ${code}`));
  }
  return lines;
}

/** Names in the built declarations, so types too. */
function exportsOf(entry) {
  const lists = [...readFileSync(join(ROOT, `dist/${entry}.d.ts`), "utf8").matchAll(/^export \{(.*)\}/gm)];
  return lists.flatMap(([, names]) =>
    names.split(",").map((name) => `export ${entry} ${name.trim().split(" ").at(-1)}`),
  );
}

async function programSurface() {
  const lines = [
    ...exportsOf("index"),
    ...exportsOf("node"),
    ...Object.entries(EXIT).map(([name, status]) => `exit ${name} ${status}`),
  ];
  for (const [command, { load }] of Object.entries(COMMANDS)) {
    lines.push(`command ${command}`);
    for (const [name, { short, value }] of Object.entries((await load()).default.options)) {
      const forms = [
        `--${name}`,
        ...(short ? [`-${short}`] : []),
        ...(Array.isArray(value) ? value.map((each) => `--${name} ${each}`) : []),
      ];
      lines.push(...forms.map((form) => `command ${command} ${form}`));
    }
  }
  return lines;
}

/** All that programs and saved cases may rely on, a line each, by the file that pins it. */
export const SURFACES = {
  program: programSurface,
  ...Object.fromEntries(CALCULATOR_IDS.map((calc) => [calc, () => calculatorSurface(calc)])),
};
