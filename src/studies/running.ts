import type { Host } from "../input/host.ts";
import type { Language } from "../sheet/text.ts";
import { batcherOf, type Plan, type Trial } from "./trials.ts";

/** Works out a plan's trials, and gives them in their order, in batches of any size. */
export type Runner = (plan: Plan, host: Host) => AsyncIterable<readonly Trial[]>;

/** What every study takes beside its own settings. */
export interface StudyOptions {
  readonly language: Language;
  readonly host?: Host | undefined;
  /** By default the trials are worked in this thread, which gets its turn between batches. */
  readonly runner?: Runner | undefined;
  /** Ends the study early. What is finished by then is its result, marked as incomplete. */
  readonly signal?: { readonly aborted: boolean } | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

const BATCH_MS = 40;
/** The trials of a longer batch outlive the young heap, and pile up as garbage in the old one. */
const MAX_BATCH = 64;
const PIECE_BYTES = 2 ** 18;

/** How many trials the next batch takes, so that a stop is prompt whether a trial lasts microseconds or minutes. */
export function nextBatchSize(size: number, milliseconds: number): number {
  return Math.max(1, Math.min(MAX_BATCH, size * 4, Math.floor((size * BATCH_MS) / milliseconds)));
}

export const inThisThread: Runner = async function* (plan, host) {
  const batch = await batcherOf(plan, host);
  for (let from = 0, size = 1, rested = performance.now(); from < plan.count; ) {
    const start = performance.now();
    const trials = await batch(from, Math.min(plan.count, from + size));
    from += size;
    size = nextBatchSize(size, performance.now() - start);
    yield trials;
    if (performance.now() - rested < BATCH_MS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    rested = performance.now();
  }
};

export async function* runTrials(plan: Plan, host: Host, { runner = inThisThread, signal, onProgress }: StudyOptions) {
  let done = 0;
  try {
    for await (const trials of runner(plan, host)) {
      yield trials;
      done += trials.length;
      onProgress?.(done, plan.count);
      if (signal?.aborted) return;
    }
  } catch (error) {
    // What stops a study may also kill the engine of the trial in hand.
    if (!signal?.aborted || done === 0) throw error;
  }
}

/** A host that reads each file once and keeps it, so that every trial sees the same bytes. */
export function readingOnce(host: Host = {}): Host {
  const { readFile } = host;
  if (!readFile) return host;
  const files = new Map<string, Promise<Uint8Array>>();
  const once = (name: string) => files.get(name) ?? (files.set(name, readFile(name)).get(name) as Promise<Uint8Array>);
  return {
    ...host,
    readFile: once,
    async *streamFile(name) {
      const bytes = await once(name);
      for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES);
    },
  };
}
