import { closeSync, existsSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type Calculation, calculate } from "../calculators/calculate.ts";
import { type CaseText, readCaseText } from "../input/case-text.ts";
import { decodeText } from "../input/encoding.ts";
import type { Host } from "../input/host.ts";
import { MAX_CASE_BYTES, TOO_LARGE } from "../input/yaml-syntax.ts";
import { Refusal, refuse } from "../sheet/refusal.ts";
import { fill, t, type Words } from "../sheet/text.ts";
import { localEngines } from "./engines/options.ts";
import { IS_FOLDER, reasonOf } from "./file-errors.ts";

export const STANDARD_INPUT = "-";
/** Of a file that is read whole. A streamed record has its own limit, in rows. */
const MAX_FILE_MEGABYTES = 256;

const CANNOT_READ = t("cannot be read: {reason}", "не удаётся прочитать: {reason}");
const CANNOT_READ_NAMED = t("cannot be read: {reason} ({path})", "не удаётся прочитать: {reason} ({path})");
const NOT_A_FILE = t("it is not an ordinary file", "это не обычный файл");
const OVER_LIMIT = fill(t("it is larger than {limit} MB", "файл больше {limit} МБ"), { limit: MAX_FILE_MEGABYTES });

export interface CaseFile extends CaseText {
  /** Reads the files that the case names, relative to it. */
  readonly host: Required<Pick<Host, "readFile" | "streamFile" | "engines">> & Host;
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export function unreadable(file: string, reason: Words): Refusal {
  return new Refusal([{ file, field: "", text: fill(CANNOT_READ, { reason }) }]);
}

/** Reads files by their paths from `folder`, and adds each to `filesRead`, found or not. */
export function folderHost(folder: string, filesRead = new Set<string>()): CaseFile["host"] {
  const pipes = new Map<string, () => AsyncIterable<Uint8Array>>();

  function find(name: string, maxBytes: number) {
    const asTyped = resolve(folder, name);
    const path = existsSync(asTyped) ? asTyped : resolve(folder, name.replaceAll("\\", "/"));
    const fail = (reason: Words) => refuse("", fill(CANNOT_READ_NAMED, { reason, path: path.slice(0, 300) }));
    filesRead.add(path);
    let reason: Words | undefined;
    try {
      const stats = statSync(path);
      if (!stats.isFile()) reason = stats.isDirectory() ? IS_FOLDER : NOT_A_FILE;
      else if (stats.size > maxBytes) reason = OVER_LIMIT;
    } catch (error) {
      reason = reasonOf(error);
    }
    return reason ? fail(reason) : { path, fail };
  }

  return {
    engines: localEngines({}, filesRead),
    async readFile(name) {
      const { path, fail } = find(name, MAX_FILE_MEGABYTES * 2 ** 20);
      try {
        return readFileSync(path);
      } catch (error) {
        return fail(reasonOf(error));
      }
    },
    async *streamFile(name) {
      const { isPipe, pieces, replayable } = await import("./record-file.ts");
      const pipe = name === STANDARD_INPUT ? name : resolve(folder, name);
      if (name === STANDARD_INPUT) filesRead.add("/dev/stdin");
      if (name === STANDARD_INPUT || pipes.has(pipe) || isPipe(pipe)) {
        if (!pipes.has(pipe))
          pipes.set(
            pipe,
            replayable(() => (pipe === STANDARD_INPUT ? process.stdin : pieces(pipe))),
          );
        return yield* pipes.get(pipe)?.() ?? [];
      }
      const { path, fail } = find(name, Number.POSITIVE_INFINITY);
      try {
        yield* pieces(path);
      } catch (error) {
        fail(reasonOf(error));
      }
    },
    fileSize: (name) => statSync(resolve(folder, name), { throwIfNoEntry: false })?.size || undefined,
    startHash: async () => (await import("node:crypto")).createHash("sha256"),
  };
}

/** Stops one byte past the limit: a pipe or a device does not tell its size. */
async function readCaseBytes(path: string): Promise<Uint8Array> {
  const bytes = Buffer.allocUnsafe(MAX_CASE_BYTES + 1);
  let length = 0;
  if (path === STANDARD_INPUT) {
    for await (const chunk of process.stdin) {
      length += (chunk as Buffer).copy(bytes, length);
      if (length === bytes.length) break;
    }
    return bytes.subarray(0, length);
  }
  const descriptor = openSync(path, "r");
  try {
    for (let read = 1; read > 0 && length < bytes.length; length += read) {
      read = readSync(descriptor, bytes, length, bytes.length - length, null);
    }
  } finally {
    closeSync(descriptor);
  }
  return bytes.subarray(0, length);
}

function decodeCase(bytes: Uint8Array, file: string): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.objections.map((fault) => ({ ...fault, file }))) : error;
  }
}

/** `-` is standard input. The case and every file that it reads join `filesRead`, which no output may replace. */
export async function loadCaseFile(path: string, filesRead = new Set<string>()): Promise<CaseFile & { text: string }> {
  const file = path === STANDARD_INPUT ? "<stdin>" : path;
  filesRead.add(path === STANDARD_INPUT ? "/dev/stdin" : resolve(path));
  const bytes = await readCaseBytes(path).catch((error) => Promise.reject(unreadable(file, reasonOf(error))));
  if (bytes.length > MAX_CASE_BYTES) throw new Refusal([{ file, field: "", text: TOO_LARGE }]);
  const text = decodeCase(bytes, file);
  return { ...readCaseText(text, file), text, host: folderHost(dirname(path), filesRead) };
}

/** Rejects with a `Refusal` whose faults have their file, line and column. */
export async function calculateFile(path: string, filesRead?: Set<string>, more: Host = {}): Promise<Calculation> {
  const { attempt, host } = await loadCaseFile(path, filesRead);
  return attempt((typed) => calculate(typed, { ...host, ...more }));
}
