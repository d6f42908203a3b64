import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "..");
export const CLI = join(ROOT, "dist/cli.js");

/** Settings such as NODE_EXTRA_CA_CERTS slow every start of Node, which would flatter a ratio. */
export const PLAIN_ENV = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")));

/** One line of the report. A `*.bench.ts` file's default export is a function that yields or returns these. */
export interface Measurement {
  readonly name: string;
  /** What was measured, with its unit. */
  readonly measure: string;
  /** What the target is held against: a ratio within this run, or a rate per CPU second. */
  readonly figure: number;
  readonly atMost?: number;
  readonly atLeast?: number;
}

/** The built library, as users get it. */
export function library(): Promise<typeof import("../src/index.ts")> {
  return import(join(ROOT, "dist/index.js"));
}

export async function cpuSeconds(work: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** Wall-clock milliseconds of `node ...args`. A failing check (status 1) is a result; a refusal or a crash is not. */
export function timeNode(args: readonly string[]): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    env: PLAIN_ENV,
    stdio: ["ignore", "ignore", "pipe"],
  });
  if (status !== 0 && status !== 1) throw new Error(`node ${args.join(" ")}: ${stderr}`);
  return performance.now() - start;
}

/** `zapas ...args` in a new process against `node -e 0`. They alternate, and the best of each counts: load only adds. */
export function againstBareNode(name: string, args: readonly string[], atMost: number, runs = 15): Measurement {
  let [bare, ours] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let run = 0; run < runs; run++) {
    bare = Math.min(bare, timeNode(["-e", "0"]));
    ours = Math.min(ours, timeNode([CLI, ...args]));
  }
  return {
    name: `${name} / node -e 0`,
    measure: `${ours.toFixed(0)} ms / ${bare.toFixed(0)} ms`,
    figure: ours / bare,
    atMost,
  };
}
