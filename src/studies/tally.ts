import { reasonOf, type Trial } from "./trials.ts";

export interface Counted {
  /** A warning's code, or the field that a refusal names. */
  readonly key: string;
  /** That of the first trial with it. */
  readonly message: string;
  count: number;
}

/** What has come of a study's trials so far. */
export class Tally {
  done = 0;
  readonly verdicts = { pass: 0, fail: 0, none: 0, refused: 0 };
  readonly warnings = new Map<string, Counted>();
  readonly refusals = new Map<string, Counted>();

  add({ verdict, warnings, faults }: Trial): void {
    this.done += 1;
    this.verdicts[verdict] += 1;
    for (const { code, message } of warnings) count(this.warnings, code, () => message);
    if (verdict === "refused") count(this.refusals, faults[0]?.field ?? "", () => reasonOf({ faults }));
  }
}

function count(counts: Map<string, Counted>, key: string, message: () => string): void {
  const known = counts.get(key);
  if (known) known.count += 1;
  else counts.set(key, { key, message: message(), count: 1 });
}
