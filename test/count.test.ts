import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createRandom } from "../src/numerics/random.ts";
import { folderWith, start, ZAPAS, zapas } from "./support/cli.ts";
import { lacks } from "./support/programs.ts";

const SLOW = 120_000;
const { normal } = createRandom(7);
/** Noise on a slow wave, whose large cycles no one file holds. */
const samples = Array.from({ length: 36_000 }, (_, at) => Number((9 * normal() + 80 * Math.sin(at / 4000)).toFixed(3)));
const csv = (part) => `time,stress\n${part.map((sample, at) => `${at},${sample}\n`).join("")}`;

async function valuesOf(args, options) {
  const { status, stdout, stderr } = await zapas(["count", ...args, "--format", "json"], options);
  expect([status, stderr]).toEqual([0, ""]);
  return Object.fromEntries(Object.entries(JSON.parse(stdout).values).map(([id, { value }]) => [id, value]));
}

function expectSame(merged, whole) {
  // Between equal values a cycle's from and to may swap.
  const ids = (values) => Object.keys(values).filter((id) => !id.startsWith("fromTo"));
  expect(ids(merged)).toEqual(ids(whole));
  expect(ids(whole).filter((id) => Math.abs(merged[id] - whole[id]) > 1e-9 * Math.abs(whole[id]))).toEqual([]);
}

test(
  "a record counts the same from text, from bare numbers and from standard input",
  async () => {
    const cwd = folderWith({ "a.csv": csv(samples), "a.f64": new Uint8Array(Float64Array.from(samples).buffer) });
    const whole = await valuesOf(["a.csv"], { cwd });
    expect(whole.samples).toBe(samples.length);
    expect(await valuesOf(["a.f64"], { cwd })).toEqual(whole);
    expect(await valuesOf(["-"], { input: csv(samples) })).toEqual(whole);
  },
  SLOW,
);

test(
  "the cycle list has the samples' indices, though it needs standard input twice",
  async () => {
    const { stdout } = await zapas(["count", "-", "--table", "cycles", "--quantity", "force"], {
      input: "load, kN\n0\n4\n4\n1\n3\n-2\n",
    });
    expect(stdout.split("\n")).toEqual([
      "from [N],to [N],range [N],mean [N],count,fromIndex,toIndex",
      "1000,3000,2000,2000,1,3,4",
      "0,4000,4000,2000,0.5,0,1",
      "4000,-2000,6000,1000,0.5,1,5",
      "",
    ]);
  },
  SLOW,
);

test.skipIf(lacks("parallel"))(
  "GNU parallel counts the files, and their states merge to the one-pass result",
  async () => {
    const parts = [samples.slice(0, 17_000), samples.slice(17_000, 17_003), samples.slice(17_003)];
    const cwd = folderWith({
      "all.csv": csv(samples),
      ...Object.fromEntries(parts.map((part, at) => [`day-${at}.csv`, csv(part)])),
    });
    const options = [
      "--gate",
      "2",
      "--set",
      "classes={lower: -160, width: 10}",
      "--set",
      "reference=0",
      "--set",
      "spectrumTop=160",
    ];
    const command = [
      "parallel",
      "--will-cite",
      "--quote",
      ...ZAPAS,
      "count",
      "{}",
      "--partial",
      "-o",
      "{.}.json",
      ...options,
    ];
    expect((await start([...command, ":::", "day-0.csv", "day-1.csv", "day-2.csv"], { cwd }).ended).status).toBe(0);
    expect(readFileSync(join(cwd, "day-0.json")).length).toBeLessThan(10_000);
    const merged = await valuesOf(["--merge", "day-0.json", "day-1.json", "day-2.json"], { cwd });
    expectSame(merged, await valuesOf(["all.csv", ...options], { cwd }));
  },
  SLOW,
);

test(
  "short parts serve every default, and parts counted otherwise are refused",
  async () => {
    const cwd = folderWith({
      "a.csv": csv(samples.slice(0, 500)),
      "b.csv": csv(samples.slice(500, 900)),
      "all.csv": csv(samples.slice(0, 900)),
    });
    for (const name of ["a", "b"]) await zapas(["count", `${name}.csv`, "--partial", "-o", `${name}.state`], { cwd });
    expectSame(await valuesOf(["--merge", "a.state", "b.state"], { cwd }), await valuesOf(["all.csv"], { cwd }));
    const otherwise = await zapas(["count", "--merge", "a.state", "b.state", "--gate", "3"], { cwd });
    expect(otherwise).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("a.state: parts: this part was counted with gate = 0"),
    });
    const notAState = await zapas(["count", "--merge", "a.state", "b.csv"], { cwd });
    expect(notAState).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("b.csv: parts: this is not a counted part"),
    });
  },
  SLOW,
);
