import { statSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isFolder, STANDARD_INPUT } from "../node/case-file.ts";
import { casesIn } from "../node/case-folder.ts";
import { refuse } from "../sheet/refusal.ts";
import { type Language, t } from "../sheet/text.ts";
import { EXIT } from "./command.ts";
import { complain, tell } from "./console.ts";

/** Polling, unlike the system's events, survives editors that save by renaming, and network drives. */
const POLL_MS = 250;
const CLEAR_SCREEN = "\x1b[2J\x1b[H";

const WATCHING = t("Watching for changes; Ctrl-C stops.", "Жду изменений; остановка — Ctrl-C.");
const NOTHING_TO_WATCH = t("needs a file or a folder to watch", "нужен файл или папка, за которыми следить");

function stampOf(path: string): string {
  try {
    if (isFolder(path)) return casesIn(path).join("\n");
    const { mtimeMs, size, ino } = statSync(path);
    return `${mtimeMs} ${size} ${ino}`;
  } catch {
    return "missing";
  }
}

/** Notes each file's state just before it is read, so that a change during a long run is not missed. */
class StampedFiles extends Set<string> {
  private readonly stamps = new Map<string, string>();

  override add(path: string): this {
    if (!this.has(path)) this.stamps.set(path, stampOf(path));
    return super.add(path);
  }

  haveChanged(): boolean {
    return [...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  }
}

/** Runs `work` now, and again whenever a file that it read or the cases of a folder change. */
export async function watch(
  paths: readonly string[],
  language: Language,
  work: (filesRead: Set<string>) => Promise<number>,
) {
  if (paths.includes(STANDARD_INPUT)) refuse("--watch", NOTHING_TO_WATCH);
  for (;;) {
    const files = new StampedFiles();
    for (const path of paths) files.add(resolve(path));
    if (process.stdout.isTTY) process.stdout.write(CLEAR_SCREEN);
    await work(files).catch((error) => complain(error, language));
    if (files.size === 0) refuse("--watch", NOTHING_TO_WATCH);
    if (process.stdout.errored) return EXIT.error;
    tell(WATCHING, language);
    while (!files.haveChanged()) await sleep(POLL_MS);
    // Lets an editor finish saving.
    await sleep(POLL_MS / 5);
  }
}
