import { type Case, calculate } from "../calculators/calculate.ts";
import type { Host } from "../input/host.ts";
import { inLanguage } from "../sheet/refusal.ts";
import { type Result, toResult } from "../sheet/result.ts";
import type { Language } from "../sheet/text.ts";
import type { ComparisonResult } from "./compare.ts";
import type { ReliabilityResult } from "./reliability.ts";
import type { SweepRow } from "./sweep.ts";

/** The studies as the library offers them. Each is loaded when it is first called. */

export type { ComparisonResult, ReliabilityResult, SweepRow };

interface CommonOptions extends Pick<Host, "readFile"> {
  /** English by default. */
  readonly lang?: Language;
}

export interface Stoppable {
  /** Ends the study early, with what is finished by then. */
  readonly signal?: { readonly aborted: boolean };
  readonly onTrials?: (done: number, total: number) => void;
}

interface Varied {
  /** Each field's values, as a range `"20:60:2"` or a list. The last field changes fastest. */
  readonly vary: Readonly<Record<string, string | readonly (number | string | boolean)[]>>;
}

export interface SweepOptions extends Varied {
  /** The ids of the values that each row gives. */
  readonly show?: readonly string[];
}

export interface SizeOptions extends Varied {
  /** The highest that passes; 1 by default. */
  readonly utilisation?: number;
  /** An expression over fields and values. Without it the first combination that passes is taken. */
  readonly minimise?: string;
}

export interface ReliabilityOptions {
  /** Each field's scatter, such as `"normal:5%"`. */
  readonly scatter: Readonly<Record<string, string>>;
  /** 10 000 by default. */
  readonly samples?: number;
  /** 1 by default. */
  readonly seed?: number;
}

export const withVary = <T extends Varied>(options: T) => ({ ...options, vary: Object.entries(options.vary ?? {}) });
export const withScatter = (options: ReliabilityOptions) => ({
  ...options,
  scatter: Object.entries(options.scatter ?? {}),
});

export function studyOptions({ lang = "en", signal, onTrials }: CommonOptions & Stoppable, host: Host) {
  return { language: lang, host, signal, onProgress: onTrials };
}

/** A row for each combination, in a fixed order. A sweep that makes no sense is refused before the first. */
export async function* sweep(input: Case, options: SweepOptions & CommonOptions & Stoppable): AsyncIterable<SweepRow> {
  const { prepareSweep } = await import("./sweep.ts");
  const study = await inLanguage(options.lang, () =>
    prepareSweep(input, withVary(options), studyOptions(options, options)),
  );
  for await (const { from, trials } of study.batches()) {
    for (const [at, trial] of trials.entries()) yield study.rowOf(trial, from + at);
  }
}

/** The result of the design that is found, or that of the nearest miss, whose verdict is `fail`. */
export function size(input: Case, options: SizeOptions & CommonOptions & Stoppable): Promise<Result> {
  return inLanguage(options.lang, async () => {
    const { size } = await import("./size.ts");
    const { calc, record } = (await size(input, withVary(options), studyOptions(options, options))).calculation;
    return toResult(calc, record, options.lang);
  });
}

/** The chance that each check fails when the inputs scatter. */
export function reliability(
  input: Case,
  options: ReliabilityOptions & CommonOptions & Stoppable,
): Promise<ReliabilityResult> {
  return inLanguage(options.lang, async () => {
    const { reliability } = await import("./reliability.ts");
    return (await reliability(input, withScatter(options), studyOptions(options, options))).result;
  });
}

/** The inputs that differ, and every check and value of both cases. */
export function compare(a: Case, b: Case, options: CommonOptions = {}): Promise<ComparisonResult> {
  return inLanguage(options.lang, async () => {
    const { compare, toComparisonResult } = await import("./compare.ts");
    return toComparisonResult(compare(await calculate(a, options), await calculate(b, options)), options.lang ?? "en");
  });
}
