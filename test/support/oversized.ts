import { readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";

const example = (calc: string) => readFileSync(join(import.meta.dirname, `../../examples/${calc}.yaml`), "utf8");
const withSettings = (calc: string, ...settings: string[]) => ({
  files: () => ({ "case.yaml": example(calc) }),
  args: ["check", "case.yaml", ...settings.flatMap((setting) => ["--set", setting])],
});
const asCase = (content: () => string | Uint8Array) => ({
  files: () => ({ "case.yaml": content() }),
  args: ["check", "case.yaml"],
});
const asProfile = (name: string, content: () => string | Uint8Array) => ({
  files: () => ({ "case.yaml": `calc: roughness\nprofile: { step: 0.001, heights: ${name} }\n`, [name]: content() }),
  args: ["check", "case.yaml"],
});
const asStudy = (command: string, ...args: string[]) => ({
  ...withSettings("flange"),
  args: [command, "case.yaml", ...args],
});
const chain = (expression: string) =>
  `calc: chain\nclosing: { expression: "${expression}" }\nlinks: [{ name: a, dimension: 5 h7 }, { name: b, dimension: 5 h7 }]\n`;
const many = (item: string, count: number) => `[${Array(count).fill(item).join(", ")}]`;
const aliases = () =>
  Array.from({ length: 30 }, (_, at) => `k${at}: &k${at} ${many(at ? `*k${at - 1}` : "1", 9)}`).join("\n");

/** Inputs far past each limit of docs/limits.md, and the word that their refusal must name. */
export const OVERSIZED = {
  "an empty file": { ...asCase(() => ""), names: "case.yaml" },
  "a binary file": {
    ...asCase(() => Uint8Array.from({ length: 5000 }, (_, at) => (at * at) % 251)),
    names: "case.yaml",
  },
  "a case of 50 MB": { ...asCase(() => `title: ${"x".repeat(5e7)}`), names: "case.yaml" },
  "100,000 nested brackets": { ...asCase(() => `calc: ${"[".repeat(1e5)}`), names: "case.yaml" },
  "aliases that multiply": { ...asCase(aliases), names: "case.yaml" },
  "40,000 unknown fields": {
    ...asCase(() => `calc: flange\n${Array.from({ length: 4e4 }, (_, at) => `k${at}: 1`).join("\n")}`),
    names: "k0",
  },
  "an expression of 100,000 brackets": { ...asCase(() => chain(`${"(".repeat(1e5)}a`)), names: "closing.expression" },
  "an expression 900 deep": {
    ...asCase(() => chain(`${"(".repeat(900)}a${")".repeat(900)}`)),
    names: "closing.expression",
  },
  "a billion bolts on a flange": { ...withSettings("flange", "bolts.count=1e9"), names: "bolts.count" },
  "a billion bolts in a group": {
    ...withSettings("bolted-joint", "bolts.circle.count=1e9"),
    names: "bolts.circle.count",
  },
  "a billion bolts in a row": { ...withSettings("bolt-row", "bolts.count=1e9"), names: "bolts.count" },
  "10,000 links": { ...asCase(() => `calc: chain\nlinks: ${many("{ size: 1 }", 1e4)}`), names: "links" },
  "10,000 regimes": {
    ...asCase(() => `${example("flange")}otherRegimes: ${many("{ pressure: 1 }", 1e4)}`),
    names: "otherRegimes",
  },
  "crank angles 1e-9 apart": { ...withSettings("crankshaft", "engine.angleStep=1e-9"), names: "engine.angleStep" },
  "levels 1e-9 apart": { ...withSettings("load-record", "method=crossings", "levelStep=1e-9"), names: "levelStep" },
  "a billion classes": { ...withSettings("load-record", "classes=1e9"), names: "classes" },
  "a sequence of 1e15 maxima": { ...withSettings("random-sequence", "maxima=1e15"), names: "maxima" },
  "a table of 20 million rows": { ...asProfile("rows.csv", () => "1\n".repeat(2e7)), names: "rows.csv" },
  "a table of one 50 MB line": { ...asProfile("line.csv", () => "1;".repeat(25e6)), names: "line.csv" },
  "a workbook of 200 MB unpacked": {
    ...asProfile("big.xlsx", () =>
      zipSync({ "xl/workbook.xml": new Uint8Array(9), "xl/worksheets/sheet1.xml": new Uint8Array(2e8) }, { level: 1 }),
    ),
    names: "big.xlsx",
  },
  "a sweep of 1e12 steps": { ...asStudy("sweep", "--vary", "pressure=0:1:1e-12"), names: "--vary" },
  "1e12 samples": {
    ...asStudy("reliability", "--scatter", "pressure=normal:5%", "--samples", "1e12"),
    names: "samples",
  },
};

export const SMALL_HEAP = "--max-old-space-size=512";
