import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = join(import.meta.dirname, "../..");
/** Node with TypeScript, from any folder. */
export const NODE = [process.execPath, "--import", pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href];
export const ZAPAS = [...NODE, join(ROOT, "src/cli/main.ts")];
/** As users get it. `npm test` builds it first. */
export const BUILT_CLI = join(ROOT, "dist/cli.js");

/** A folder with these files, removed when the test ends. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "zapas-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Starts a program in an English locale. `seen` grows as it prints. */
export function start([program, ...args]: string[], { cwd = ROOT, env = {}, input = "" } = {}) {
  const child = spawn(program, args, { cwd, env: { ...process.env, LC_ALL: "C", ...env } });
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (seen[name] += text));
  child.stdin.on("error", () => {}).end(input);
  onTestFinished(() => void child.kill());
  return { child, seen, ended: once(child, "close").then(([status]) => ({ status, ...seen })) };
}

/** Runs the command line from source. Resolves to `{ status, stdout, stderr }`. */
export function zapas(args: string[], options = {}) {
  return start([...ZAPAS, ...args], options).ended;
}
