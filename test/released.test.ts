import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadCalculator } from "../src/calculators/calculate.ts";
import { startReading } from "../src/input/reading.ts";
import { loadCaseFile } from "../src/node/case-file.ts";
import { RELEASED, SURFACES } from "./support/surface.ts";

// What has been released keeps working. Nothing in test/released/ is ever changed or removed; `npm run pin` only adds.

const pinned = readdirSync(join(RELEASED, "surface")).map((file) => file.replace(/\.txt$/, ""));

test("every calculator is pinned, and none is gone", () => {
  expect(pinned.toSorted()).toEqual(Object.keys(SURFACES).sort());
});

test.each(pinned)("%s keeps its released names and units", async (name) => {
  const present = new Set(await SURFACES[name]());
  const released = readFileSync(join(RELEASED, `surface/${name}.txt`), "utf8")
    .trim()
    .split("\n");
  expect(released.filter((line) => !present.has(line))).toEqual([]);
  if (name === "program")
    expect(
      [...present].filter((line) => !released.includes(line)),
      "add these on purpose: npm run pin",
    ).toEqual([]);
});

test.each(readdirSync(join(RELEASED, "format-1")))("the saved case %s opens whole", async (file) => {
  const { typed, host } = await loadCaseFile(join(RELEASED, "format-1", file));
  const reading = startReading(host);
  (await loadCalculator(typed.calc)).schema.read(typed, "", reading);
  expect([...reading.objections.list, ...reading.unused]).toEqual([]);
});
