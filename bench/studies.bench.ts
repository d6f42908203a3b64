import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { CLI, type Measurement, PLAIN_ENV, ROOT } from "./measure.ts";

const ROWS = 100_000;
const RUNS = 3;
const PRINT_PEAK = `data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;

/** A flange sweep of `rows` combinations in a new process, from its start to the written file. */
async function sweep(rows: number, workers: number, output: string) {
  const vary = ["flange.thickness=20:59.96:0.04", `pressure=${1000 / rows}:1:${1000 / rows}`];
  const words = ["sweep", "examples/flange.yaml", "--workers", `${workers}`, "-o", output];
  const start = performance.now();
  const child = spawn(
    process.execPath,
    ["--import", PRINT_PEAK, CLI, ...words, ...vary.flatMap((one) => ["--vary", one])],
    {
      cwd: ROOT,
      env: { ...PLAIN_ENV, LC_ALL: "C" },
    },
  );
  const [said, told, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  if (status !== 0 || !said.replace(/\s/g, "").includes(`of${rows}.`)) throw new Error(said + told);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(told.trim().split("\n").at(-1)) / 1024 };
}

export default async function* (): AsyncIterable<Measurement> {
  const folder = mkdtempSync(join(tmpdir(), "zapas-bench-"));
  const [first, second] = [join(folder, "first.csv"), join(folder, "second.csv")];
  try {
    // They alternate, and the best of each counts: load only adds.
    let [one, two, apart, peak] = [Infinity, Infinity, Infinity, 0];
    for (let run = 0; run < RUNS; run++) {
      one = Math.min(one, (await sweep(ROWS, 1, first)).seconds);
      const pooled = await sweep(ROWS, 2, first);
      [two, peak] = [Math.min(two, pooled.seconds), Math.max(peak, pooled.megabytes)];
      const halves = await Promise.all([first, second].map((file) => sweep(ROWS / 2, 1, file)));
      apart = Math.min(apart, Math.max(...halves.map(({ seconds }) => seconds)));
    }
    const ratio = (seconds: number) => ({
      measure: `${one.toFixed(2)} s / ${seconds.toFixed(2)} s`,
      figure: one / seconds,
    });
    yield {
      name: "flange sweep on two workers, rows a second",
      measure: `${ROWS} in ${two.toFixed(2)} s`,
      figure: ROWS / two,
      atLeast: 20_000,
    };
    yield { name: "gain of two workers over one", ...ratio(two) };
    yield { name: "gain of two independent processes, half each", ...ratio(apart) };
    const { megabytes } = await sweep(10 * ROWS, 2, first);
    const measure = `${megabytes.toFixed(0)} MB / ${peak.toFixed(0)} MB`;
    yield { name: "peak memory of 10⁶ rows / 10⁵ rows", measure, figure: megabytes / peak, atMost: 1.1 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
