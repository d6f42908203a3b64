import { accessSync, constants, realpathSync, rmSync, type Stats, statSync } from "node:fs";
import { type FileHandle, open, rename } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { Refusal } from "../sheet/refusal.ts";
import { fill, say, type Text, t, type Words } from "../sheet/text.ts";
import { IS_FOLDER, reasonOf } from "./file-errors.ts";

const CANNOT_WRITE = t("{path}: cannot be written: {reason}", "{path}: не удаётся записать: {reason}");
const IS_INPUT = t(
  "is an input of this calculation; give the output another name",
  "это исходный файл расчёта; дайте результату другое имя",
);

type Piece = string | Uint8Array;
export type Content = Piece | Iterable<Piece> | AsyncIterable<Piece>;

/** The system would not take an output. Any earlier file of that name is whole. */
export class OutputError extends Error {
  override readonly name = "OutputError";
  readonly text: Text;

  constructor(path: Words, reason: Words) {
    const text = fill(CANNOT_WRITE, { path, reason });
    super(say(text, "en"));
    this.text = text;
  }
}

const unfinished = new Set<string>();

/** For a process that is about to end. */
export function discardUnfinished(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Compares the files themselves, so that links and letter case hide nothing. */
export function refuseIfInput(path: string, inputs: Iterable<string>): void {
  const output = statsOf(path);
  if (!output?.isFile()) return;
  for (const input of inputs) {
    const { dev, ino } = statsOf(input) ?? {};
    const isSame = output.ino === 0 ? resolve(input) === resolve(path) : dev === output.dev && ino === output.ino;
    if (isSame) throw new Refusal([{ file: path, field: "", text: IS_INPUT }]);
  }
}

/** For before long work. */
export function failIfUnwritable(path: string): void {
  const earlier = statsOf(path);
  if (earlier?.isDirectory()) throw new OutputError(path, IS_FOLDER);
  try {
    accessSync(earlier ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw new OutputError(path, reasonOf(error));
  }
}

/** Joins short lines into pieces that are worth a system call. */
export async function* piecesOf(content: Content): AsyncIterable<Piece> {
  if (typeof content === "string" || content instanceof Uint8Array) return yield content;
  let held = "";
  for await (const piece of content) {
    if (typeof piece === "string") held += piece;
    if (typeof piece === "string" && held.length < 2 ** 16) continue;
    yield held;
    held = "";
    if (typeof piece !== "string") yield piece;
  }
  yield held;
}

async function pour(content: Content, file: FileHandle, mode?: number): Promise<void> {
  try {
    for await (const piece of piecesOf(content)) await file.writeFile(piece);
    if (mode !== undefined) await file.chmod(mode).catch(() => {});
    if ((await file.stat()).isFile()) await file.sync();
  } finally {
    await file.close();
  }
}

/** Writes beside `path` and then renames, so that the file is either the earlier one or the whole new one. */
export async function writeAtomically(path: string, content: Content, inputs: Iterable<string> = []): Promise<void> {
  refuseIfInput(path, inputs);
  const earlier = statsOf(path);
  if (earlier?.isDirectory()) throw new OutputError(path, IS_FOLDER);
  let draft: string | undefined;
  try {
    // A pipe or a device must be written to, not replaced.
    if (earlier && !earlier.isFile()) return await pour(content, await open(path, "w"));
    const target = earlier ? realpathSync(path) : path;
    if (earlier) accessSync(target, constants.W_OK);
    draft = join(dirname(target), `.zapas-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    unfinished.add(draft);
    await pour(content, await open(draft, "wx"), earlier?.mode);
    // Content that streams may have read more files meanwhile.
    refuseIfInput(path, inputs);
    await rename(draft, target);
  } catch (error) {
    if (draft && statsOf(draft)) rmSync(draft);
    throw new OutputError(path, reasonOf(error));
  } finally {
    if (draft) unfinished.delete(draft);
  }
}
