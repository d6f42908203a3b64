import { expect, test } from "vitest";
import { check, renderNote } from "../../../index.ts";

const options = (text) => ({ format: "text", readFile: async () => new TextEncoder().encode(text) });
const TWO_CHANNELS = options("t;left;right\n0;1;5\n1;-2;7\n2;3;-4\n3;0;2\n");
const codes = async (more, file) =>
  (await check({ calc: "load-record", record: "r.csv", ...more }, file)).warnings.map(({ code }) => code);

test("taking the last of several channels is said aloud", async () => {
  expect(await codes({}, TWO_CHANNELS)).toContain("column-assumed");
  expect(await codes({ column: "left" }, TWO_CHANNELS)).not.toContain("column-assumed");
  expect(await codes({}, options("t;load\n0;1\n1;-2\n2;3\n"))).not.toContain("column-assumed");
});

test("the note records the column that was counted", async () => {
  expect(await renderNote({ calc: "load-record", record: "r.csv", column: "left" }, TWO_CHANNELS)).toContain(
    'r.csv (column "left")',
  );
});
