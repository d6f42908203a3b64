import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { stringify } from "yaml";
import { loadCalculator } from "../src/calculators/calculate.ts";
import { checkFile, writeComparison, writeReliability, writeSizing, writeSweep } from "../src/node/index.ts";
import { folderWith, ROOT, start, ZAPAS, zapas } from "./support/cli.ts";

const JOINT = readFileSync(join(ROOT, "examples/flange.yaml"), "utf8");
const withJoint = (files = {}) => folderWith({ "flange.yaml": JOINT, ...files });
const read = (folder, name) => readFileSync(join(folder, name), "utf8");
const run = (cwd, line) =>
  zapas(
    line.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", "")),
    { cwd },
  );
const squeezed = (text) => text.replace(/\s+/g, " ");

test("the examples in the docs print what the docs say", async () => {
  const cwd = withJoint();
  const examples = [...read(ROOT, "docs/studies.md").matchAll(/```sh\nzapas (.*?)```\n\n```text\n(.*?)\n```/gs)];
  expect(examples.map(([, line]) => line.split(" ")[0])).toEqual(["sweep", "size", "reliability", "compare"]);
  for (const [, line, printed] of examples) {
    const { status, stdout } = await run(cwd, line.replaceAll("\\\n", ""));
    expect(status).toBe(0);
    for (const expected of printed.split("\n")) expect(squeezed(stdout)).toContain(squeezed(expected));
  }
  const rows = read(cwd, "sweep.csv").trim().split("\n");
  expect(rows[0]).toBe(
    "flange.thickness [mm],flange.shellThickness [mm],verdict,utilisation,governing,bolts.assemblyLoad [N],warnings,reason",
  );
  expect(rows.flatMap((row) => /^(\d+,\d+),pass/.exec(row)?.[1] ?? [])).toEqual(["34,10", "38,10", "42,8", "42,10"]);
  const saved = JOINT.replace("0.6 MPa", "1.6 MPa").replace("30 mm", "25 mm").replace(": 8 mm ", ": 12 mm");
  expect(read(cwd, "sized.yaml")).toBe(saved);
});

test("rows and chances are the same on any number of workers", async () => {
  const folder = withJoint();
  const path = join(folder, "flange.yaml");
  const outputs = [];
  for (const workers of [1, 3]) {
    const vary = { "flange.thickness": "10:60:0.01", "bolts.count": "16:24" };
    const counts = await writeSweep(path, join(folder, "rows.csv"), { vary, workers });
    const scatter = { pressure: "normal:30%", "flange.corrosion": "normal:1" };
    const chances = await writeReliability(path, join(folder, "r.json"), { scatter, samples: 45_000, workers });
    outputs.push({ counts, chances, rows: read(folder, "rows.csv") });
  }
  expect(outputs[0].rows.split("\n")).toHaveLength(5001 * 9 + 2);
  expect(outputs[1]).toEqual(outputs[0]);
});

test("workers get a case's files, and the refusal of a missing one", async () => {
  const { example } = await loadCalculator("crankshaft");
  const folder = folderWith({
    "shaft.yaml": stringify({ calc: "crankshaft", ...example }),
    "p.csv": example.indicator.diagram.map((row) => `${row}\n`).join(""),
  });
  const sweepOver = async (speeds, output = "rows.json") => {
    const vary = { "engine.speed": speeds, "indicator.diagram": "p.csv,none.csv" };
    await writeSweep(join(folder, "shaft.yaml"), join(folder, output), { vary, workers: 2 });
    return JSON.parse(read(folder, output));
  };
  const { rows, complete } = await sweepOver("800:1200:0.5");
  const isAsDue = ({ reason = "" }, at) => reason.includes("no such file") === (at % 2 === 1);
  expect([complete, rows.length, rows.every(isAsDue)]).toEqual([true, 1602, true]);
  expect(rows.slice(-10)).toEqual((await sweepOver("1198:1200:0.5")).rows);
  await expect(sweepOver("1000", "p.csv")).rejects.toThrow("is an input");
});

test("Ctrl-C keeps a sweep's finished rows", async () => {
  const cwd = withJoint();
  const words = "sweep flange.yaml --vary moment=1:5000000:1 -o rows.csv -o rows.json -o note.txt".split(" ");
  const { child, ended } = start([...ZAPAS, ...words], { cwd });
  const hasRows = () => readdirSync(cwd).some((name) => name.endsWith(".tmp") && statSync(join(cwd, name)).size > 1e5);
  await vi.waitUntil(hasRows, { timeout: 120_000 });
  child.kill("SIGINT");
  const { status, stderr } = await ended;
  const rows = read(cwd, "rows.csv").split("\n").slice(1, -1);
  expect([status, stderr]).toEqual([130, expect.stringContaining("Stopped early: rows.csv")]);
  expect(rows.map((row) => Number.parseInt(row, 10))).toEqual(rows.map((_, at) => at + 1));
  expect(JSON.parse(read(cwd, "rows.json"))).toMatchObject({ complete: false, rows: { length: rows.length } });
  expect(read(cwd, "note.txt")).toContain("Stopped early");
  expect(readdirSync(cwd).sort()).toEqual(["flange.yaml", "note.txt", "rows.csv", "rows.json"]);
});

test("a sizing that finds nothing exits with 1 and saves nothing", async () => {
  const cwd = withJoint();
  const { status, stdout } = await run(cwd, "size flange.yaml --vary flange.thickness=20:24:1 --save s.yaml");
  expect([status, existsSync(join(cwd, "s.yaml"))]).toEqual([1, false]);
  expect(stdout).toContain("nearest miss");
});

test("a saved case gives the sizing's own result", async () => {
  const cwd = withJoint();
  const line =
    "size flange.yaml --vary 'flange.thickness=2:4:0.1 cm' --vary mate.corrosion=1 --save s.json --format json";
  const { checks, values } = JSON.parse((await run(cwd, line)).stdout);
  expect((await checkFile(join(cwd, "s.json"))).checks).toEqual(checks);
  expect(JSON.parse(read(cwd, "s.json")).flange.thickness).toBe(`${values["size.flange.thickness"].value / 10} cm`);
});

test.each([
  ["size flange.yaml --vary flange.thickness=20:40:1 --save flange.yaml", 2, "is an input"],
  ["sweep flange.yaml --vary moment=1:1e6:1 -o big.xlsx", 2, "write it to a .csv"],
  ["sweep flange.yaml --vary moment=1:1e6:1 -o none/note.pdf", 3, "no such file or folder"],
  ["sweep twice.yaml --vary moment=1,2 -o rows.csv", 2, "is given twice"],
  ["reliability flange.yaml --scatter pressure=normal:5% --workers 0", 2, "--workers"],
  ["compare flange.yaml --with presure=1", 2, "--with: presure: unknown field"],
  ["compare flange.yaml", 2, "second case"],
])("zapas %s is refused and writes nothing", async (line, code, advice) => {
  const cwd = withJoint({ "twice.yaml": `${JOINT}pressure: 1\n` });
  expect(await run(cwd, line)).toMatchObject({ status: code, stdout: "", stderr: expect.stringContaining(advice) });
  expect([readdirSync(cwd).length, read(cwd, "flange.yaml")]).toEqual([2, JOINT]);
});

test.each([
  ["html", "<!doctype"],
  ["pdf", "%PDF"],
  ["docx", "PK"],
  ["xlsx", "PK"],
  ["json", "{"],
  ["txt", ""],
  ["csv", ""],
])("every study writes a .%s", async (ending, signature) => {
  const folder = withJoint({ "other.yaml": JOINT.replace("30 mm", "34 mm") });
  const [path, other, output] = ["flange.yaml", "other.yaml", `out.${ending}`].map((name) => join(folder, name));
  const options = {
    vary: { "flange.thickness": "10:30:10", "bolts.thread": "M20,M24" },
    lang: "ru",
    detail: "summary",
  };
  const studies = [
    () => writeSweep(path, output, options),
    () => writeSizing(path, output, options),
    () => writeReliability(path, output, { scatter: { pressure: "normal:20%" }, samples: 200 }),
    () => writeComparison(path, other, output),
  ];
  const contents = new Set();
  for (const study of studies) contents.add(await study().then(() => readFileSync(output, "latin1")));
  expect([...contents].map((content) => content.length > 100 && content.startsWith(signature))).toEqual(
    Array(4).fill(true),
  );
});
