import { type Case, calculate } from "./calculators/calculate.ts";
import type { Host } from "./input/host.ts";
import { Refusal } from "./sheet/refusal.ts";
import { type Result, toResult } from "./sheet/result.ts";
import type { Language } from "./sheet/text.ts";

export type { Fault } from "./sheet/refusal.ts";
export { type Case, type Language, Refusal, type Result };

export interface CheckOptions extends Pick<Host, "readFile"> {
  /** Of warnings and refusals. English by default. */
  readonly lang?: Language;
}

/** Checks a case, or rejects with a `Refusal` that lists the fields at fault. */
export async function check(input: Case, options: CheckOptions = {}): Promise<Result> {
  try {
    const { calc, record } = await calculate(input, options);
    return toResult(calc, record, options.lang);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.objections, options.lang) : error;
  }
}
