import { openSync, readSync, statSync, unlinkSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { refuse } from "../sheet/refusal.ts";
import { fill, t, type Words } from "../sheet/text.ts";
import { reasonOf } from "./file-errors.ts";

const PIECE_BYTES = 2 ** 20;
/** So much of a pipe is kept in memory; the rest goes to a temporary file. */
const MAX_HELD_BYTES = 2 ** 22;

const NO_COPY = t(
  "a long record is read twice, and its copy in {folder} failed: {reason}; name a file, or set TMPDIR",
  "длинная запись читается дважды, а сохранить её копию в {folder} не удалось: {reason}; укажите файл или задайте TMPDIR",
);

export function isPipe(path: string): boolean {
  try {
    return statSync(path).isFIFO();
  } catch {
    return false;
  }
}

/** A file in pieces, each of which is overwritten by the next. */
export async function* pieces(path: string): AsyncGenerator<Uint8Array> {
  const file = await open(path);
  try {
    const buffer = new Uint8Array(PIECE_BYTES);
    for (;;) {
      const { bytesRead } = await file.read(buffer, 0, buffer.length, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

/** The file has no name once it is open, so it goes with the process however that ends. */
function openTemporary(): number {
  const path = join(tmpdir(), `zapas-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return descriptor;
}

/** A pipe gives its bytes once. This keeps a copy of them for a second pass. */
export function replayable(start: () => AsyncIterable<Uint8Array>): () => AsyncGenerator<Uint8Array> {
  const held: Uint8Array[] = [];
  let [isRead, size] = [false, 0];
  let copy: number | undefined;
  let failure: Words | undefined;

  function keep(piece: Uint8Array): void {
    size += piece.length;
    try {
      if (size <= MAX_HELD_BYTES) held.push(new Uint8Array(piece));
      else if (!failure) {
        copy ??= openTemporary();
        writeFileSync(copy, piece);
      }
    } catch (error) {
      failure = reasonOf(error);
    }
  }

  return async function* () {
    if (!isRead) {
      isRead = true;
      for await (const piece of start()) {
        keep(piece);
        yield piece;
      }
      return;
    }
    if (failure) refuse("", fill(NO_COPY, { folder: tmpdir(), reason: failure }));
    yield* held;
    const buffer = new Uint8Array(PIECE_BYTES);
    for (let position = 0; copy !== undefined; ) {
      const read = readSync(copy, buffer, 0, buffer.length, position);
      if (read === 0) return;
      position += read;
      yield buffer.subarray(0, read);
    }
  };
}
