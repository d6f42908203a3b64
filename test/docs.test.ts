import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { BUILT_CLI, folderWith, ROOT, start } from "./support/cli.ts";
import { lacks } from "./support/programs.ts";

// The manual's cases, commands and programs, run as they are printed. The examples of the studies, the finite elements
// and the web app print figures or need other programs, so their own tests run them.

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? [`docs/${name}`] : [])),
];
const RUN_ELSEWHERE = ["docs/studies.md", "docs/crankshafts-fe.md", "docs/web-app.md"];

/** Lines that install, or that wait for a user or a cluster. */
const NOT_OURS = /^(npm|sbatch|(npx )?zapas serve) .*$/gm;

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(([, code]) => code);

/** The files that the pages suppose the reader to have. */
function readersFolder(more = {}) {
  const flange = read("examples/flange.yaml");
  const rows = (list) => list.map((row) => Object.values(row).join()).join("\n");
  const record = `time,stress\n${rows(Array.from({ length: 500 }, (_, at) => [at / 100, Math.round(100 * Math.sin(at * at))]))}\n`;
  return folderWith({
    ...Object.fromEntries(
      ["joint", "cover", "nozzle", "vessel/shell", "vessel/head", "examples/flange"].map((name) => [
        `${name}.yaml`,
        flange,
      ]),
    ),
    "indicator.csv": `angle,pressure\n${rows(parse(read("examples/crankshaft.yaml")).indicator.diagram)}\n`,
    "record.csv": record,
    "day-1.csv": record,
    "day-2.csv": record,
    "record.csv.gz": gzipSync(record),
    "record.npy": Buffer.concat([
      Buffer.from(
        `\x93NUMPY\x01\0\x76\0${"{'descr': '<f8', 'fortran_order': False, 'shape': (5,), }".padEnd(117)}\n`,
        "latin1",
      ),
      new Uint8Array(Float64Array.of(0, 40, -60, 90, -20).buffer),
    ]),
    ...more,
  });
}

async function expectToRun(command, files) {
  const { status, stderr } = await start(command, { cwd: readersFolder(files) }).ended;
  expect(status, stderr).toBe(0);
}

describe.each(PAGES)("%s", (page) => {
  test("its links lead somewhere", () => {
    const anchorsOf = (path) =>
      [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\p{L}\p{N} -]/gu, "")
          .replaceAll(" ", "-"),
      );
    const broken = [...read(page).matchAll(/\]\((?!http)([^)#\s]*)#?([^)\s]*)\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
  if (RUN_ELSEWHERE.includes(page)) return;

  test.each(blocksOf(page, "yaml").filter((code) => code.startsWith("calc:")))("its case %# runs and passes", (code) =>
    expectToRun([process.execPath, BUILT_CLI, "check", "case.yaml"], { "case.yaml": code }),
  );

  const scripts = blocksOf(page, "sh").map((code) =>
    code.replace(NOT_OURS, "").replaceAll("npx zapas", "zapas").trim(),
  );
  for (const script of scripts.filter(Boolean)) {
    test.skipIf(script.includes("parallel ") && lacks("parallel"))(script.split("\n")[0], () =>
      expectToRun(["bash", "-ec", `chmod +x bin/zapas; PATH=$PWD/bin:$PATH\n${script}`], {
        "bin/zapas": `#!/bin/sh\nexec "${process.execPath}" "${BUILT_CLI}" "$@"\n`,
      }),
    );
  }

  test.each(blocksOf(page, "[tj]s").filter((code) => code.startsWith("import")))("its program %# runs", (code) => {
    const built = code.replace(
      /from "zapas(\/node)?"/g,
      (_, node) => `from "${pathToFileURL(join(ROOT, node ? "dist/node.js" : "dist/index.js"))}"`,
    );
    const joint = `globalThis.joint = ${JSON.stringify(parse(read("examples/flange.yaml")))};`;
    return expectToRun([process.execPath, "program.mjs"], { "program.mjs": `${joint}\n${built}` });
  });
});
