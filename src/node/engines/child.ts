import { type ChildProcess, spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { undoing } from "./cleanup.ts";

const MAX_LINE = 200;
const HAS_GROUPS = process.platform !== "win32";
/** One thread repeats exactly, and a second gains little. */
const ONE_THREAD = {
  OMP_NUM_THREADS: "1",
  OPENBLAS_NUM_THREADS: "1",
  NUMBER_OF_CPUS: "1",
  CCX_NPROC_EQUATION_SOLVER: "1",
};

export interface Outcome {
  /** The exit status, or the signal that ended it. */
  readonly status: number | string;
  /** Why we ended it, if we did. */
  readonly stopped: "timedOut" | "interrupted" | undefined;
  /** The first line that the caller looks for, joined with the next. */
  readonly found: string | undefined;
  readonly lastLine: string;
}

/** The whole group, since the program may be a script that starts the real engine. */
function kill(child: ChildProcess | undefined): void {
  if (child?.pid === undefined) return;
  try {
    if (HAS_GROUPS) process.kill(-child.pid, "SIGKILL");
    else child.kill("SIGKILL");
  } catch {
    // It has ended by itself.
  }
}

/** Runs a program, without a shell, in `folder`. Rejects only if it cannot be started. */
export function runChild(program: string, args: readonly string[], folder: string, seconds: number, wanted: RegExp) {
  let child: ChildProcess | undefined;
  let timer: NodeJS.Timeout | undefined;
  let stopped: Outcome["stopped"];
  const stop = () => {
    stopped ??= "interrupted";
    clearTimeout(timer);
    kill(child);
  };
  const work = (resolve: (outcome: Outcome) => void, reject: (error: Error) => void) => {
    const env = { ...process.env, ...ONE_THREAD };
    const started = spawn(program, args, {
      cwd: folder,
      env,
      stdio: ["ignore", "pipe", "pipe"],
      detached: HAS_GROUPS,
      windowsHide: true,
    });
    child = started;
    const found: string[] = [];
    let lastLine = "";
    for (const input of [started.stdout, started.stderr]) {
      createInterface({ input }).on("line", (whole) => {
        const line = whole.slice(0, MAX_LINE).trim();
        if (line === "") return;
        lastLine = line;
        if (found.length === 1 || (found.length === 0 && wanted.test(line))) found.push(line);
      });
    }
    timer = setTimeout(() => {
      stopped = "timedOut";
      kill(started);
    }, seconds * 1000);
    started.on("error", reject);
    started.on("close", (code, signal) =>
      resolve({ status: code ?? signal ?? "", stopped, found: found.join(" ") || undefined, lastLine }),
    );
  };
  return undoing(stop, () => new Promise(work));
}

/** Runs `work` in a new temporary folder, which is removed whatever happens. */
export function inTemporaryFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  let folder: string | undefined;
  const remove = () => folder && rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  return undoing(remove, () => {
    folder = mkdtempSync(join(tmpdir(), "zapas-engine-"));
    return work(folder);
  });
}
