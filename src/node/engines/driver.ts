import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Engine, EngineError, type EngineJob, type Engines } from "../../input/engines.ts";
import { fill, type Words } from "../../sheet/text.ts";
import { reasonOf } from "../file-errors.ts";
import { discardUnfinished, OutputError, writeAtomically } from "../output-file.ts";
import { entryName, readEntry, userCacheFolder, writeEntry } from "./cache.ts";
import { inTemporaryFolder, runChild } from "./child.ts";
import { undoing } from "./cleanup.ts";
import { messages } from "./messages.ts";
import type { EngineOptions } from "./options.ts";
import { findPrograms, PROGRAMS } from "./programs.ts";

const VERSION_SECONDS = 60;
const MAX_OUTPUT_MEGABYTES = 1024;

/** A fault of the system, such as a full temporary folder, becomes the engine's. */
function inFolder<T>(engine: Engine, work: (folder: string) => Promise<T>): Promise<T> {
  return inTemporaryFolder(work).catch((error) => {
    const reason = [reasonOf(error), (error as NodeJS.ErrnoException).path ?? []].flat();
    throw new EngineError(fill(messages.cannotRun, { name: PROGRAMS[engine].name, reason }));
  });
}

async function askVersion(engine: Engine, path: string): Promise<string> {
  const { name, variable, versionArgs, version, package: pack } = PROGRAMS[engine];
  const ask = (folder: string) => runChild(path, versionArgs, folder, VERSION_SECONDS, version);
  const { found = "", lastLine } = await inFolder(engine, ask);
  const number = version.exec(found)?.[1];
  if (number) return number;
  const said = lastLine || messages.silent;
  throw new EngineError(fill(messages.noVersion, { path, name, said, variable, package: pack }));
}

function execute({ engine, name: job, input }: EngineJob, path: string, seconds: number): Promise<Uint8Array> {
  const program = PROGRAMS[engine];
  const { name } = program;
  return inFolder(engine, async (folder) => {
    writeFileSync(join(folder, `${job}.${program.input}`), input);
    const outcome = await runChild(path, program.args(job), folder, seconds, program.error);
    const { status, found, lastLine } = outcome;
    const failure = (said: Words) =>
      new EngineError(fill(messages.failed, { name, package: program.package, status: String(status), said }));
    if (outcome.stopped) throw new EngineError(fill(messages[outcome.stopped], { name, seconds }));
    if (typeof status === "string") throw new EngineError(fill(messages.killed, { name, signal: status }));
    if (status !== 0 || found) throw failure(found ?? (lastLine || messages.silent));
    const output = join(folder, `${job}.${program.output}`);
    const size = statSync(output, { throwIfNoEntry: false })?.size;
    if (!size) throw failure(messages.noOutput);
    if (size > MAX_OUTPUT_MEGABYTES * 2 ** 20) throw failure(fill(messages.tooLarge, { limit: MAX_OUTPUT_MEGABYTES }));
    return readFileSync(output);
  });
}

/** Gmsh and CalculiX as child processes, behind the cache. */
export function openEngines(options: EngineOptions, seconds: number, filesRead: Iterable<string>): Engines {
  const paths = findPrograms(options);
  const cache = resolve(options.cache || process.env.ZAPAS_CACHE || userCacheFolder());
  const versions: Partial<Record<Engine, Promise<string>>> = {};
  const version = (engine: Engine) => (versions[engine] ??= askVersion(engine, paths[engine]));
  const kept = new Map<string, string[]>();

  /** Several cases in one run get throw.geo, throw-2.geo and so on. */
  async function keep(folder: string, { engine, name, input }: EngineJob, entry: string): Promise<void> {
    const ending = PROGRAMS[engine].input;
    const earlier = kept.get(name + ending) ?? [];
    if (earlier.includes(entry)) return;
    kept.set(name + ending, [...earlier, entry]);
    try {
      mkdirSync(folder, { recursive: true });
    } catch (error) {
      throw new OutputError(folder, reasonOf(error));
    }
    const path = join(folder, `${name}${earlier.length > 0 ? `-${earlier.length + 1}` : ""}.${ending}`);
    await undoing(discardUnfinished, () => writeAtomically(path, input, filesRead));
  }

  return {
    version,
    async run(job, progress) {
      const entry = entryName(job.engine, await version(job.engine), job.digest.format, job.input);
      if (options.keep) await keep(options.keep, job, entry);
      const cached = readEntry(cache, entry);
      if (cached) return cached;
      progress?.(job.stage);
      const bytes = job.digest.read(await execute(job, paths[job.engine], seconds));
      if (!(await writeEntry(cache, entry, bytes))) progress?.(fill(messages.notCached, { folder: cache }));
      return bytes;
    },
  };
}
