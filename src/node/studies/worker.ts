import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { Refusal } from "../../sheet/refusal.ts";
import { readingOnce } from "../../studies/running.ts";
import { batcherOf } from "../../studies/trials.ts";
import type { Answer, Order } from "./messages.ts";

const port = parentPort as MessagePort;
const answer = (message: Answer) => port.postMessage(message);
const awaited = new Map<string, (content: (Order & { kind: "file" })["content"]) => void>();

/** The main thread reads each file, so that all workers have the same bytes. */
function readFile(name: string): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    awaited.set(name, (content) => (content instanceof Uint8Array ? resolve(content) : reject(new Refusal(content))));
    answer({ kind: "file", name });
  });
}

const batch = await batcherOf(workerData, readingOnce({ readFile }));
let queue = Promise.resolve();

port.on("message", (order: Order) => {
  if (order.kind === "file") return awaited.get(order.name)?.(order.content);
  // A rejection here ends the worker, and reaches the pool as its error.
  queue = queue.then(async () => {
    const start = performance.now();
    const trials = await batch(order.from, order.to);
    answer({ kind: "batch", from: order.from, trials, milliseconds: performance.now() - start });
  });
});
answer({ kind: "ready" });
