import { type Case, calculate } from "./calculators/calculate.ts";
import type { Host } from "./input/host.ts";
import { inLanguage, Refusal } from "./sheet/refusal.ts";
import { type Result, toResult } from "./sheet/result.ts";
import type { Language } from "./sheet/text.ts";

export {
  type Cycle,
  type CycleCount,
  type CycleCounter,
  type CycleCounterOptions,
  createCycleCounter,
} from "./calculators/fatigue/load-record/counter.ts";
export type { Fault } from "./sheet/refusal.ts";
export {
  type ComparisonResult,
  compare,
  type ReliabilityResult,
  reliability,
  type SweepRow,
  size,
  sweep,
} from "./studies/index.ts";
export { type Case, type Language, Refusal, type Result };

export interface CheckOptions extends Pick<Host, "readFile"> {
  /** Of warnings, refusals and notes. English by default. */
  readonly lang?: Language;
}

export interface RenderNoteOptions extends CheckOptions {
  /** `html` by default: one page that needs no other file. */
  readonly format?: "html" | "text";
  /** `summary` leaves out the steps. `full` by default. */
  readonly detail?: "summary" | "full";
}

/** Checks a case, or rejects with a `Refusal` that lists the fields at fault. */
export function check(input: Case, options: CheckOptions = {}): Promise<Result> {
  return inLanguage(options.lang, async () => {
    const { calc, record } = await calculate(input, options);
    return toResult(calc, record, options.lang);
  });
}

/** The calculation note of a case, or of several with a chapter each. It is dated only by `project.date`. */
export function renderNote(cases: Case | readonly Case[], options: RenderNoteOptions = {}): Promise<string> {
  const { format = "html", lang = "en", detail } = options;
  return inLanguage(lang, async () => {
    if (format !== "html" && format !== "text") throw new TypeError('The format of a note is "html" or "text"');
    const calculations = [];
    for (const one of Array.isArray(cases) && cases.length > 0 ? cases : [cases]) {
      calculations.push(await calculate(one, options));
    }
    const note = (await import("./note/compose.ts")).composeNote(calculations, { language: lang, detail });
    if (format === "text") return (await import("./note/plain.ts")).writePlain(note);
    return (await import("./note/html/html.ts")).writeHtml(note);
  });
}
