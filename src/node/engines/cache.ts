import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { discardUnfinished, writeAtomically } from "../output-file.ts";
import { undoing } from "./cleanup.ts";

/** Beyond it, the entries that were used longest ago are removed. */
const MAX_BYTES = 2 * 2 ** 30;
const CHECKSUM_BYTES = 32;
const ENTRY = /^[0-9a-f]{64}\.bin$/;

export function userCacheFolder({ XDG_CACHE_HOME, LOCALAPPDATA } = process.env): string {
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, "zapas");
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "zapas", "cache");
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache", "zapas");
}

export function entryName(...parts: string[]): string {
  return `${parts.reduce((hash, part) => hash.update(part).update("\0"), createHash("sha256")).digest("hex")}.bin`;
}

/** The name is part of it, so that a whole entry under another's name counts as damaged. */
const checksum = (name: string, bytes: Uint8Array) => createHash("sha256").update(name).update(bytes).digest();

/** Nothing, if the entry is missing or damaged. */
export function readEntry(folder: string, name: string): Uint8Array | undefined {
  let bytes: Uint8Array | undefined;
  try {
    const file = readFileSync(join(folder, name));
    const content = file.subarray(CHECKSUM_BYTES);
    if (checksum(name, content).equals(file.subarray(0, CHECKSUM_BYTES))) bytes = content;
    utimesSync(join(folder, name), new Date(), new Date());
  } catch {
    // A cache that cannot be read or touched is no fault.
  }
  return bytes;
}

function prune(folder: string): void {
  const entries = readdirSync(folder)
    .filter((name) => ENTRY.test(name))
    .map((name) => ({ path: join(folder, name), stats: statSync(join(folder, name), { throwIfNoEntry: false }) }))
    .sort((a, b) => (b.stats?.mtimeMs ?? 0) - (a.stats?.mtimeMs ?? 0));
  let total = 0;
  for (const { path, stats } of entries) {
    total += stats?.size ?? 0;
    if (total > MAX_BYTES) rmSync(path, { force: true });
  }
}

/** Whether it was stored. A full or read-only disk must not cost the user a finished solution. */
export async function writeEntry(folder: string, name: string, bytes: Uint8Array): Promise<boolean> {
  let isSettled = false;
  const write = () =>
    writeAtomically(join(folder, name), [checksum(name, bytes), bytes]).finally(() => {
      isSettled = true;
    });
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    await undoing(() => isSettled || discardUnfinished(), write);
    prune(folder);
    return true;
  } catch {
    return false;
  }
}
