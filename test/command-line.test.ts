import { existsSync, linkSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { parse } from "yaml";
import { COMMANDS } from "../src/cli/commands.ts";
import { editText } from "../src/input/edit-text.ts";
import { checkFile } from "../src/node/index.ts";
import { folderWith, NODE, ROOT, start, ZAPAS, zapas } from "./support/cli.ts";

const EXAMPLE = join(ROOT, "examples/flange.yaml");
const PASSING = readFileSync(EXAMPLE, "utf8");
const FAILING = editText(PASSING, "pressure", "5 MPa");
const REFUSED = editText(PASSING, "pressure", "5 mm");
const PRESSURE_LINE = PASSING.split("\n").findIndex((line) => line.startsWith("pressure:")) + 1;
const PATIENCE = { timeout: 120_000, interval: 100 };

describe("check", () => {
  test("prints the library's result, from a file or from standard input", async () => {
    const expected = JSON.parse(JSON.stringify(await checkFile(EXAMPLE)));
    for (const source of [EXAMPLE, "-"]) {
      const { status, stdout, stderr } = await zapas(["check", source, "--format", "json"], { input: PASSING });
      expect([status, stderr, JSON.parse(stdout)]).toEqual([0, "", expected]);
    }
  });

  test("--set changes a field, and a failing check gives status 1", async () => {
    const { status, stdout } = await zapas(["check", EXAMPLE, "--set", "pressure=5,0 МПа"]);
    expect([status, stdout]).toEqual([1, expect.stringContaining("✗")]);
  });

  test("a refusal names each place, in the locale's language", async () => {
    const cwd = folderWith({ "a.yaml": REFUSED });
    const env = { LC_ALL: "ru_RU.UTF-8" };
    const { status, stdout, stderr } = await zapas(["check", "a.yaml", "--set", "bolts.cuont=4"], { cwd, env });
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(`a.yaml:${PRESSURE_LINE}:1: pressure: единица "mm" здесь не подходит`);
    expect(stderr).toContain("--set: bolts.cuont: неизвестное поле; может быть, count?");
  });

  test("a case can be made of --set alone", async () => {
    const { status, stderr } = await zapas(["check", "--set", "calc=flange", "--set", "pressure=1"]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^bolts: is required/m)]);
    expect(stderr).not.toMatch(/^pressure:/m);
  });

  test("each -o is written in its format, dated by SOURCE_DATE_EPOCH", async () => {
    const cwd = folderWith();
    const starts = {
      "n.HTML": "<!doctype",
      "n.pdf": "%PDF",
      "n.docx": "PK",
      "n.xlsx": "PK",
      "n.json": "{",
      "n.txt": "",
    };
    const args = ["check", EXAMPLE, ...Object.keys(starts).flatMap((name) => ["-o", name])];
    expect((await zapas(args, { cwd, env: { SOURCE_DATE_EPOCH: "86400" } })).status).toBe(0);
    expect(readdirSync(cwd).sort()).toEqual(Object.keys(starts).sort());
    for (const [name, head] of Object.entries(starts))
      expect(readFileSync(join(cwd, name), "latin1").startsWith(head)).toBe(true);
    expect(readFileSync(join(cwd, "n.txt"), "utf8")).toContain("1970-01-02");
  });

  test("a folder gives a summary, one document and the worst status", async () => {
    const cwd = folderWith({
      "v/a.yaml": PASSING,
      "v/sub/b.yml": FAILING,
      "v/result.json": '{"format":1,"calc":"flange"}',
    });
    const { status, stdout } = await zapas(["check", "v", "-o", "all.json"], { cwd });
    expect([status, stdout]).toEqual([1, expect.stringMatching(/✓ +v.a\.yaml.*✗ +v.sub.b\.yml/s)]);
    expect(JSON.parse(readFileSync(join(cwd, "all.json"), "utf8")).map(({ verdict }) => verdict)).toEqual([
      "pass",
      "fail",
    ]);
  });

  test("a refused file hides no other, and no document is made without it", async () => {
    const cwd = folderWith({ "a.yaml": REFUSED, "b.yaml": PASSING });
    const { status, stdout, stderr } = await zapas(["check", "a.yaml", "b.yaml", "c.yaml", "-o", "n.html"], { cwd });
    expect([status, stdout]).toEqual([2, expect.stringMatching(/✓ +b\.yaml.*Not checked: 2 of 3/s)]);
    expect(stderr).toMatch(/a\.yaml:\d+.*c\.yaml: cannot be read.*Not written/s);
    expect(stdout).not.toContain("every case");
    expect(existsSync(join(cwd, "n.html"))).toBe(false);
  });

  test("a shorthand is a check of the case that its words stand for", async () => {
    const script = `import { shorthand } from ${JSON.stringify(join(ROOT, "src/cli/checking.ts"))};
      const command = shorthand({ toCase: ([pressure]) => ({ ...${JSON.stringify(parse(PASSING))}, pressure }) });
      process.exitCode = await command.run(["5 MPa"], { lang: "en", format: "json", output: [], set: ["bolts.count=24"] });`;
    const { status, stdout } = await start([...NODE, "short.mts"], { cwd: folderWith({ "short.mts": script }) }).ended;
    const cwd = folderWith({ "a.yaml": editText(FAILING, "bolts.count", 24) });
    expect([status, stdout]).toEqual([1, (await zapas(["check", "a.yaml", "--format", "json"], { cwd })).stdout]);
  });

  test("--watch outlives a refusal and an editor that saves by renaming", async () => {
    const cwd = folderWith({ "a.yaml": REFUSED });
    const { seen } = start([...ZAPAS, "check", "a.yaml", "--watch"], { cwd });
    await vi.waitFor(() => expect(seen.stderr).toMatch(/pressure.*Watching/s), PATIENCE);
    writeFileSync(join(cwd, "saved"), FAILING);
    renameSync(join(cwd, "saved"), join(cwd, "a.yaml"));
    await vi.waitFor(() => expect(seen.stdout).toContain("✗"), PATIENCE);
  });
});

describe.skipIf(process.platform !== "linux")("nothing is lost", () => {
  test.each([symlinkSync, linkSync])("an input is not overwritten through a link (%#)", async (link) => {
    const cwd = folderWith({ "a.yaml": PASSING });
    link(join(cwd, "a.yaml"), join(cwd, "n.txt"));
    const { status, stderr } = await zapas(["check", "a.yaml", "-o", "n.txt"], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining("n.txt: is an input")]);
    expect(readFileSync(join(cwd, "a.yaml"), "utf8")).toBe(PASSING);
  });

  test.each([
    ["a write that breaks off", 'ulimit -f 64; "$@" -o n.html', "n.html: cannot be written"],
    ["a full disk", '"$@" > /dev/full', "the disk is full"],
    ["a missing folder", '"$@" -o none/n.html', "no such file or folder"],
    ["a closed pipe", 'set -o pipefail; "$@" --format html | true', "has closed"],
  ])("%s gives status 3 and leaves the earlier file", async (_, script, message) => {
    const cwd = folderWith({ "n.html": "earlier" });
    const env = { TSX_DISABLE_CACHE: "1" };
    const { status, stderr } = await start(["bash", "-c", script, "-", ...ZAPAS, "check", EXAMPLE], { cwd, env }).ended;
    expect([status, stderr]).toEqual([3, expect.stringContaining(message)]);
    expect([readdirSync(cwd), readFileSync(join(cwd, "n.html"), "utf8")]).toEqual([["n.html"], "earlier"]);
  });

  test("Ctrl-C during a write leaves the earlier file and no draft", async () => {
    const script = `import { save } from ${JSON.stringify(join(ROOT, "src/cli/console.ts"))};
      async function* slow() { console.log("writing"); await new Promise((end) => setTimeout(end, 1e6)); }
      await save("n.csv", slow(), "en");`;
    const cwd = folderWith({ "n.csv": "earlier", "slow.mts": script });
    const { child, seen, ended } = start([...NODE, "slow.mts"], { cwd });
    await vi.waitFor(() => expect(seen.stdout).toContain("writing"), PATIENCE);
    child.kill("SIGINT");
    expect(await ended).toMatchObject({ status: 130, stderr: expect.stringContaining("Interrupted") });
    expect([readdirSync(cwd).sort(), readFileSync(join(cwd, "n.csv"), "utf8")]).toEqual([
      ["n.csv", "slow.mts"],
      "earlier",
    ]);
  });
});

describe("usage", () => {
  test.each([
    [["chek"], "did you mean `zapas check`?"],
    [["check"], "name a case file"],
    [["check", EXAMPLE, "--fromat", "json"], "did you mean --format?"],
    [["check", EXAMPLE, "--format", "xml"], "use one of: text, json"],
    [["check", EXAMPLE, "-o"], "-o: needs a value"],
    [["check", EXAMPLE, "-o", "note.doc"], "must end in one of"],
    [["check", EXAMPLE, "--set", "pressure"], "FIELD=VALUE"],
    [["check", EXAMPLE, "--table", "none"], "--table: "],
    [["new", "flang", "--lang", "ru"], "укажите flange"],
    [["new", "flange", "-o", EXAMPLE], "already exists"],
  ])("%j gives status 2", async (args, advice) => {
    expect(await zapas(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(advice) });
  });

  test("help lists every command, in both languages", async () => {
    const { status, stdout } = await zapas(["--help"]);
    expect(status).toBe(0);
    for (const name of Object.keys(COMMANDS)) expect(stdout).toMatch(new RegExp(`^  ${name} `, "m"));
    expect((await zapas(["--lang", "ru", "check", "-h"])).stdout).toContain("--set ПОЛЕ=ЗНАЧЕНИЕ");
  });

  test("list, new and schema describe a calculator", async () => {
    expect((await zapas(["list"])).stdout).toMatch(/^ {2}flange +\S/m);
    expect((await zapas(["list", "flange"])).stdout).toMatch(/^bolts\.count: /m);
    expect((await zapas(["new", "flange"])).stdout).toBe(PASSING);
    expect(JSON.parse((await zapas(["schema", "flange"])).stdout).properties.calc).toEqual({ const: "flange" });
  });

  test("verify shows each printed figure, and a known difference is never agreement", async () => {
    const cwd = folderWith();
    const { status, stdout } = await zapas(
      ["verify", "flange", "-o", "v.json", "-o", "v.csv", "-o", "v.xlsx", "-o", "v.pdf"],
      { cwd },
    );
    const { figures } = JSON.parse(readFileSync(join(cwd, "v.json"), "utf8"));
    expect([status, stdout]).toEqual([0, expect.stringContaining(`Printed figures: ${figures.length}.`)]);
    expect(new Set(figures.map(({ standing, reason }) => `${standing} ${Boolean(reason)}`))).toEqual(
      new Set(["agrees false", "explained true"]),
    );
  });
});
