import { useLayoutEffect, useState } from "preact/hooks";
import type { Runner, Work } from "../state/runner.ts";
import type { Outcome } from "../worker/job.ts";

interface Done<T> {
  readonly inputs: readonly unknown[];
  /** Absent if it was cancelled. */
  readonly outcome?: Outcome<T>;
  readonly last: T | undefined;
}

/**
 * Keeps a worker's answer in step with `inputs`. `value` and `faults` are only ever those of the present inputs;
 * `last` is the latest value of any, which may be shown only as out of date.
 */
export function useWork<T>(runner: Runner, work: Work<T> | undefined, inputs: readonly unknown[]) {
  const [done, setDone] = useState<Done<T> | undefined>(undefined);
  const [attempt, setAttempt] = useState(0);
  const all = [...inputs, attempt];
  useLayoutEffect(() => {
    if (!work) return runner.cancel();
    void runner.run(work).then((outcome) => {
      if (outcome) setDone((before) => ({ inputs: all, outcome, last: outcome.value ?? before?.last }));
    });
  }, all);
  useLayoutEffect(() => () => runner.cancel(), [runner]);
  const isCurrent = done?.inputs.every((input, at) => input === all[at]) === true;
  return {
    value: isCurrent ? done?.outcome?.value : undefined,
    faults: isCurrent ? done?.outcome?.faults : undefined,
    last: done?.last,
    /** Of the latest answer: they stay at their fields between keystrokes, so that the form does not jump. */
    lastFaults: done?.outcome?.faults,
    isPending: !isCurrent,
    isCancelled: isCurrent && !done?.outcome,
    retry: () => setAttempt(attempt + 1),
    cancel() {
      runner.cancel();
      setDone({ inputs: all, last: done?.last });
    },
  };
}

export type Worked<T> = ReturnType<typeof useWork<T>>;
