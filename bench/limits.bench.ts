import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { OVERSIZED, SMALL_HEAP } from "../test/support/oversized.ts";
import { CLI, ROOT } from "./measure.ts";

/** A child's `maxRSS` starts at its parent's, so the peak is read from Linux. */
const USAGE = `data:text/javascript,${encodeURIComponent(String.raw`
  import { readFileSync } from "node:fs";
  const peak = () => Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]);
  process.on("exit", () => console.error("\n" + JSON.stringify({ ...process.resourceUsage(), maxRSS: peak() })));
`)}`;

/** The CPU seconds and the peak megabytes of one run of the command in a folder with these files. */
function run(files: Record<string, string | Uint8Array>, args: readonly string[], statuses: readonly number[]) {
  const cwd = mkdtempSync(join(tmpdir(), "zapas-bench-"));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    const { status, stderr } = spawnSync(process.execPath, [SMALL_HEAP, "--import", USAGE, CLI, ...args], {
      cwd,
      encoding: "utf8",
      stdio: ["ignore", "ignore", "pipe"],
    });
    if (!statuses.includes(status ?? -1)) throw new Error(`zapas ${args.join(" ")}: status ${status}\n${stderr}`);
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split("\n").at(-1) ?? "");
    return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const example = (calc: string) => readFileSync(join(ROOT, `examples/${calc}.yaml`), "utf8");
const items = (count: number, item: (at: number) => string) => Array.from({ length: count }, (_, at) => item(at));

/** A usual size, and the files of a job of any size. Each is checked and written as an HTML note. */
const JOBS: Record<string, [number, (size: number) => Record<string, string>]> = {
  "flange regimes": [
    5,
    (size) => ({
      "case.yaml": `${example("flange")}otherRegimes: [${items(size, () => "{ pressure: 0.5, temperature: 90 }")}]`,
    }),
  ],
  "bolts in a group": [
    50,
    (size) => ({
      "case.yaml": example("bolted-joint")
        .replace("count: 8", `count: ${size}`)
        .replace("200 mm", `${50 * size} mm`),
    }),
  ],
  "links of a chain": [
    10,
    (size) => ({
      "case.yaml": `calc: chain\nlinks: [${items(size, () => "{ dimension: 20 h9, direction: increasing }")}]`,
    }),
  ],
  "rows of a table": [
    1e5,
    (size) => ({
      "case.yaml": "calc: roughness\nprofile: { step: 0.0005, heights: z.csv }",
      "z.csv": items(size, (at) => Math.sin(at / 20).toFixed(3)).join("\n"),
    }),
  ],
};

export default function* () {
  const refusals = Object.entries(OVERSIZED).map(([name, { files, args }]) => ({ name, ...run(files(), args, [2]) }));
  const slowest = refusals.reduce((worst, each) => (each.seconds > worst.seconds ? each : worst));
  yield {
    name: `slowest of ${refusals.length} oversized inputs, CPU s`,
    measure: slowest.name,
    figure: slowest.seconds,
    atMost: 5,
  };

  for (const [name, [usual, files]] of Object.entries(JOBS)) {
    const at = (size: number) => run(files(size), ["check", "case.yaml", "-o", "note.html"], [0, 1]);
    const [small, large] = [at(usual), at(10 * usual)];
    for (const [what, unit, digits] of [
      ["seconds", "CPU s", 2],
      ["megabytes", "MB", 0],
    ] as const) {
      const measure = `${large[what].toFixed(digits)} / ${small[what].toFixed(digits)} ${unit}`;
      yield { name: `${name}: ${10 * usual} / ${usual}`, measure, figure: large[what] / small[what], atMost: 10 };
    }
  }
}
