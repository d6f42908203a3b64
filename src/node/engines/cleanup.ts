const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** In the order of their making; they are undone in reverse, so a child dies before its folder goes. */
const pending = new Set<() => void>();

function undoAll(): void {
  for (const undo of [...pending].reverse()) undo();
  pending.clear();
  listen("off");
}

/** The signal then takes its usual course, unless the program that uses us has its own listener. */
function onSignal(signal: NodeJS.Signals): void {
  undoAll();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

function listen(way: "prependListener" | "off"): void {
  const events: NodeJS.EventEmitter = process;
  events[way]("exit", undoAll);
  for (const signal of SIGNALS) events[way](signal, onSignal);
}

/** Runs `work`, and then `undo`, even if the process is interrupted or exits meanwhile. */
export async function undoing<T>(undo: () => void, work: () => Promise<T>): Promise<T> {
  const own = () => undo();
  if (pending.size === 0) listen("prependListener");
  pending.add(own);
  try {
    return await work();
  } finally {
    if (pending.delete(own)) undo();
    // A signal that came during the last synchronous stretch is still waiting for its listener.
    await new Promise(setImmediate);
    if (pending.size === 0) listen("off");
  }
}
