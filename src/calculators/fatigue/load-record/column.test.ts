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
  expect(await codes({}, options("load;Time\n1;0\n-2;1\n3;2\n"))).toContain("column-assumed");
});

test("an empty row in the only column may be a lost sample", async () => {
  const long = "1\n-2\n".repeat(60_000);
  expect(await codes({}, options("load\n1\n\n5\n2\n"))).toEqual(["empty-row"]);
  expect(await codes({}, options(`${long}\n${long}`))).toEqual(["empty-row"]);
  for (const text of ["load\n\n1\n# cooled\n5\n2\n\n\n", `${long}\n`, "t;load\n0;1\n\n1;5\n"])
    expect(await codes({}, options(text))).toEqual([]);
});

test("the note records the column that was counted", async () => {
  expect(await renderNote({ calc: "load-record", record: "r.csv", column: "left" }, TWO_CHANNELS)).toContain(
    'r.csv (column "left")',
  );
});
