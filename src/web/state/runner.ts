import { signal } from "@preact/signals";
import { proxy, type Remote, wrap } from "comlink";
import { faultsOf, type Outcome, type Progress } from "../worker/job.ts";
import type { tasks } from "../worker/tasks.ts";
import { language } from "./language.ts";

export type Work<T> = (worker: Remote<typeof tasks>, progress: Progress) => Promise<Outcome<T>>;

/** How long newer work waits for older before the worker is replaced. Starting one costs about as much. */
const PATIENCE_MS = 400;

let program: string | undefined;

/** One worker, for which only the latest request counts. */
export class Runner {
  /** Set while work has been going on for long enough to show its progress. */
  readonly isSlow = signal(false);
  /** Undefined until the work reports any. */
  readonly share = signal<number | undefined>(undefined);
  private thread: { worker: Worker; remote: Remote<typeof tasks> } | undefined;
  private running: Promise<unknown> | undefined;
  private abandon: (outcome?: Outcome<never>) => void = () => {};
  private latest = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** Resolves to nothing if it was cancelled, or overtaken by a later request. */
  async run<T>(work: Work<T>): Promise<Outcome<T> | undefined> {
    const ticket = ++this.latest;
    this.timer ??= setTimeout(() => {
      this.isSlow.value = true;
    }, PATIENCE_MS);
    if (this.running) {
      await Promise.race([this.running, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
      if (ticket !== this.latest) return undefined;
      if (this.running !== undefined) this.stop();
    }
    this.share.value = undefined;
    const report = (share: number) => {
      if (ticket === this.latest) this.share.value = share;
    };
    const running = new Promise<Outcome<T> | undefined>((resolve, reject) => {
      this.abandon = resolve;
      work(this.start(), proxy(report)).then(resolve, reject);
    })
      .catch((error): Outcome<T> => ({ faults: faultsOf(error, language.peek()) }))
      .finally(() => {
        if (this.running === running) this.running = undefined;
      });
    this.running = running;
    const outcome = await running;
    if (ticket !== this.latest) return undefined;
    this.rest();
    return outcome;
  }

  cancel(): void {
    this.latest++;
    this.rest();
    if (this.running) this.stop();
  }

  private rest(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isSlow.value = false;
  }

  private start(): Remote<typeof tasks> {
    if (!this.thread) {
      const script = () => document.getElementById("program")?.textContent ?? "";
      program ??= URL.createObjectURL(new Blob([script()], { type: "text/javascript" }));
      const worker = new Worker(program);
      worker.onerror = ({ message = "the worker did not start" }) =>
        this.stop({ faults: faultsOf(message, language.peek()) });
      this.thread = { worker, remote: wrap(worker) };
    }
    return this.thread.remote;
  }

  private stop(outcome?: Outcome<never>): void {
    this.thread?.worker.terminate();
    this.thread = undefined;
    this.running = undefined;
    this.abandon(outcome);
  }
}
