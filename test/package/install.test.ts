import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";

const ROOT = join(import.meta.dirname, "../..");
const scratch = mkdtempSync(join(tmpdir(), "zapas-package-"));
const copy = join(scratch, "zapas");
const QUIETLY = ["--prefer-offline", "--no-audit", "--no-fund"];
const JOINT = JSON.stringify(parse(readFileSync(join(ROOT, "examples/flange.yaml"), "utf8")));

async function run(cwd, program, ...args) {
  // `npm run` points its children at this checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package_)/.test(name)),
  );
  try {
    return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** A repository of the working tree's files, so that nothing here is rebuilt or reinstalled. */
beforeAll(async () => {
  const files = (await run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard")).split("\0");
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  await run(copy, "git", "init", "--quiet");
  await run(copy, "git", "add", ".");
  await run(
    copy,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "--quiet",
    "-m",
    "Copy",
  );
  await run(copy, "npm", "ci", "--ignore-scripts", ...QUIETLY);
  await run(copy, "npm", "pack", "--pack-destination", scratch);
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const tarball = () =>
  join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );

test("publint finds no fault", async () => {
  expect(await run(copy, "npx", "publint", "run", tarball(), "--strict")).toContain("All good");
});

test("the main entry imports nothing of Node's, so that it runs in a browser", () => {
  const files = new Set([join(copy, "dist/index.js")]);
  for (const file of files) {
    for (const [, name] of readFileSync(file, "utf8").matchAll(
      /(?:^(?:import|export) (?:.* from )?|\bimport\()"([^"]+)"/gm,
    )) {
      expect(name, file).toMatch(/^\./);
      files.add(join(file, "..", name));
    }
  }
  expect(files.size).toBeGreaterThan(5);
});

describe.each([
  ["tarball", tarball],
  ["git", () => `git+${pathToFileURL(copy)}`],
])("installed from %s", (name, source) => {
  const project = join(scratch, `from-${name}`);

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module", "private": true }');
    await run(project, "npm", "install", source(), ...QUIETLY);
  });

  test("the command checks a new case and writes its note", async () => {
    const notes = ["note.html", "note.docx", "note.pdf", "note.xlsx"];
    await run(project, "npx", "--no", "--", "zapas", "new", "flange", "-o", "joint.yaml");
    await run(project, "npx", "--no", "--", "zapas", "check", "joint.yaml", ...notes.flatMap((note) => ["-o", note]));
    for (const note of notes) expect(readFileSync(join(project, note)).length).toBeGreaterThan(5000);
  });

  test("both entry points import, and share one Refusal", async () => {
    const script = `import { check, Refusal } from "zapas";
      import { checkFile } from "zapas/node";
      console.log((await check(${JOINT})).verdict, await checkFile("none.yaml").catch((error) => error instanceof Refusal));`;
    writeFileSync(join(project, "use.js"), script);
    expect(await run(project, process.execPath, "use.js")).toMatch(/^pass .*true/);
  });

  test("a case's type narrows on calc", async () => {
    const program = `import { type Case, check } from "zapas";
      import { writeNote } from "zapas/node";
      const joint = ${JOINT} satisfies Case;
      export const verdict: "pass" | "fail" | "none" = (await check(joint)).verdict;
      await writeNote(joint, "note.pdf", { lang: "ru" });
      export const bolts = (any: Case) => (any.calc === "flange" ? any.bolts.count : 0);
      // @ts-expect-error: a flange has no such field
      await check({ ...joint, presure: 1 });
      // @ts-expect-error: a flange needs its parts
      await check({ calc: "flange" });
      // @ts-expect-error: there is no such calculator
      await check({ ...joint, calc: "flang" });`;
    writeFileSync(join(project, "use.ts"), program);
    const tsc = join(copy, "node_modules/typescript/bin/tsc");
    expect(await run(project, process.execPath, tsc, "--strict", "--noEmit", "--module", "nodenext", "use.ts")).toBe(
      "",
    );
  });

  test("the bundled packages' licences are shipped", () => {
    const notices = readFileSync(join(project, "node_modules/zapas/dist/THIRD-PARTY-LICENSES.txt"), "utf8");
    for (const bundled of ["yaml", "katex"]) expect(notices).toMatch(new RegExp(`^${bundled} \\d`, "m"));
  });
});
