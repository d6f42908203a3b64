import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { loadCalculator } from "../../calculators/calculate.ts";
import type { Host } from "../../input/host.ts";
import { Refusal } from "../../sheet/refusal.ts";
import { wholeNumber } from "../../studies/fields.ts";
import { nextBatchSize, type Runner } from "../../studies/running.ts";
import { batcherOf, type Plan, type Trial } from "../../studies/trials.ts";
import type { Answer, Order } from "./messages.ts";

export const MAX_WORKERS = 64;
/** With less work than this ahead, a thread would start too late to help. */
const WORTH_THREADS_MS = 1000;
/** Batches handed to a worker ahead, so that it never waits while the main thread works its own. */
const QUEUED = 4;
/** For each worker: finished batches that may wait for an earlier one. It bounds the memory. */
const HELD = 8;

function startWorker(plan: Plan): Worker {
  const options = { workerData: plan, execArgv: [] };
  if (!import.meta.url.endsWith(".ts")) return new Worker(new URL("../worker.js", import.meta.url), options);
  // Run from source, a thread does not inherit the loader of TypeScript.
  const loader = pathToFileURL(
    createRequire(import.meta.url)
      .resolve("tsx/esm/api")
      .replace(/cjs$/, "mjs"),
  );
  const [api, entry] = [loader, new URL("worker.ts", import.meta.url)].map((url) => JSON.stringify(url));
  const code = `import(${api}).then(({ register }) => register() && import(${entry}))`;
  return new Worker(code, { ...options, eval: true });
}

/** One that works batches: this thread, or another. */
interface Hand {
  size: number;
  /** How many more batches it can take. */
  room: number;
  readonly worker?: Worker;
}

class Crew {
  readonly helpers: Hand[] = [];
  readonly finished = new Map<number, Trial[]>();
  /** The first trial that nobody has taken. */
  next = 0;
  private readonly plan: Plan;
  private readonly host: Host;
  private failure: { readonly error: unknown } | undefined;
  private wake = () => {};

  constructor(plan: Plan, host: Host) {
    this.plan = plan;
    this.host = host;
  }

  get hasWork(): boolean {
    return this.next < this.plan.count && this.finished.size < HELD * (this.helpers.length + 1);
  }

  take({ size }: Hand): [from: number, to: number] {
    const from = this.next;
    this.next = Math.min(this.plan.count, from + size);
    return [from, this.next];
  }

  finish(hand: Hand, from: number, trials: Trial[], milliseconds: number): void {
    this.finished.set(from, trials);
    hand.size = nextBatchSize(trials.length, milliseconds);
  }

  hire(size: number): void {
    const worker = startWorker(this.plan);
    const hand = { size, room: 0, worker };
    const fail = (error: unknown) => {
      this.failure ??= { error };
      this.wake();
    };
    worker.on("error", fail).on("exit", (code) => fail(new Error(`A worker ended with status ${code}`)));
    worker.on("message", (answer: Answer) => {
      if (answer.kind === "file") return void this.sendFile(worker, answer.name).catch(fail);
      if (answer.kind === "batch") this.finish(hand, answer.from, answer.trials, answer.milliseconds);
      hand.room += answer.kind === "ready" ? QUEUED : 1;
      this.wake();
    });
    this.helpers.push(hand);
  }

  private async sendFile(worker: Worker, name: string): Promise<void> {
    const content = await this.host.readFile?.(name).catch((error) => {
      if (error instanceof Refusal) return error.objections;
      throw error;
    });
    worker.postMessage({ kind: "file", name, content: content ?? new Uint8Array(0) } satisfies Order);
  }

  feed(): void {
    if (this.failure) throw this.failure.error;
    for (const hand of this.helpers) {
      for (; hand.room > 0 && this.hasWork; hand.room--) {
        const [from, to] = this.take(hand);
        hand.worker?.postMessage({ kind: "batch", from, to } satisfies Order);
      }
    }
  }

  news(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
    });
  }
}

/** Works trials on `workers` threads, this one among them. A short study starts none of the others. */
export function onEveryCore(workers: number | string = Math.min(MAX_WORKERS, availableParallelism())): Runner {
  const wanted = wholeNumber("--workers", workers, 1, MAX_WORKERS);
  return async function* (plan, host) {
    // An engine takes the cores itself.
    const others = (await loadCalculator(plan.typed.calc)).needsEngines ? 0 : wanted - 1;
    const batch = await batcherOf(plan, host);
    const crew = new Crew(plan, host);
    const own: Hand = { size: 1, room: 0 };
    try {
      for (let given = 0; given < plan.count; ) {
        crew.feed();
        const ready = crew.finished.get(given);
        if (ready) {
          crew.finished.delete(given);
          given += ready.length;
          yield ready;
        } else if (crew.hasWork) {
          const [[from, to], start] = [crew.take(own), performance.now()];
          const trials = await batch(from, to);
          const milliseconds = performance.now() - start;
          crew.finish(own, from, trials, milliseconds);
          const isLong = ((plan.count - to) * milliseconds) / trials.length > WORTH_THREADS_MS;
          while (isLong && crew.helpers.length < others) crew.hire(own.size);
          await nextTurn();
        } else await crew.news();
      }
    } finally {
      await Promise.all(crew.helpers.map(({ worker }) => worker?.terminate()));
    }
  };
}
