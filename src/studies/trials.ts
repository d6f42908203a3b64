import { type Calculation, calculate, loadCalculator } from "../calculators/calculate.ts";
import type { AnyField } from "../input/field.ts";
import type { Host } from "../input/host.ts";
import { withValue } from "../input/set-field.ts";
import { checkInContext } from "../note/naming.ts";
import type { Check, Column, Warning } from "../sheet/record.ts";
import { type Fault, Refusal } from "../sheet/refusal.ts";
import { governingCheck, passes, type Verdict } from "../sheet/result.ts";
import { type Language, say } from "../sheet/text.ts";
import { type Grid, valuesOf } from "./grid.ts";
import type { Scatter } from "./scatter.ts";
import { readCell } from "./values.ts";
import type { Scalar } from "./variation.ts";

export type TypedCase = Readonly<Record<string, unknown>>;

/** A study's trials, as plain data: any thread can work out trial number N from this alone. */
export interface Plan {
  readonly typed: TypedCase;
  readonly design: { readonly grid: Grid } | { readonly scatters: readonly Scatter[]; readonly seed: number };
  readonly count: number;
  /** The values to read from each trial. */
  readonly columns: readonly Column[];
  readonly language: Language;
}

export interface NamedCheck {
  readonly id: string;
  readonly name: string;
}

/** The little that is kept of one calculation. */
export interface Trial {
  readonly verdict: Verdict | "refused";
  readonly utilisation: number | undefined;
  readonly governing: NamedCheck | undefined;
  readonly cells: readonly (number | string | undefined)[];
  /** Of a random sample only. */
  readonly failed: readonly NamedCheck[];
  /** A message is that of the batch's first trial with its code. */
  readonly warnings: readonly { readonly code: string; readonly message: string }[];
  readonly faults: readonly Fault[];
}

/** Works out trials `from` to `to`, the last one left out. */
export type Batcher = (from: number, to: number) => Promise<Trial[]>;

const NONE: readonly never[] = [];

/** Makes the case of each trial from that of the one before, changing only the fields that differ. */
export function caseMaker(typed: TypedCase, fields: readonly { readonly field: string }[], schema: AnyField) {
  let [last, lastValues]: [TypedCase, readonly Scalar[]] = [typed, NONE];
  return (values: readonly Scalar[]): TypedCase => {
    fields.forEach(({ field }, at) => {
      if (values[at] !== lastValues[at]) last = withValue(last, field, values[at], schema);
    });
    lastValues = values;
    return last;
  };
}

function trialReader({ columns, language, design }: Plan): (calculation: Calculation) => Trial {
  const names = new Map<string, NamedCheck>();
  const messages = new Map<string, Trial["warnings"][number]>();
  const worded = ({ code, text }: Warning) => {
    if (!messages.has(code)) messages.set(code, { code, message: say(text, language) });
    return messages.get(code) as Trial["warnings"][number];
  };
  return (calculation) => {
    const named = (check: Check) => {
      const { id } = check;
      if (!names.has(id)) names.set(id, { id, name: checkInContext(calculation, check, language) });
      return names.get(id) as NamedCheck;
    };
    const { checks, warnings } = calculation.record;
    const top = governingCheck(calculation.record);
    const verdict = !top ? "none" : passes(top) ? "pass" : "fail";
    return {
      verdict,
      utilisation: top?.utilisation,
      governing: top && named(top),
      cells: columns.length === 0 ? NONE : columns.map((column) => readCell(calculation, column)),
      failed: verdict === "fail" && "seed" in design ? checks.filter((check) => !passes(check)).map(named) : NONE,
      warnings: warnings.length === 0 ? NONE : [...new Set(warnings.map(worded))],
      faults: NONE,
    };
  };
}

function refusedTrial(refusal: Refusal, language: Language): Trial {
  const { faults } = language === "en" ? refusal : new Refusal(refusal.objections, language);
  const nothing = { utilisation: undefined, governing: undefined, cells: NONE, failed: NONE, warnings: NONE };
  return { verdict: "refused", ...nothing, faults };
}

/** One `host` serves every trial, so that a table is parsed once. */
export async function batcherOf(plan: Plan, host: Host): Promise<Batcher> {
  const { typed, design, language } = plan;
  const { schema } = await loadCalculator(typed.calc);
  const caseOf = caseMaker(typed, "grid" in design ? design.grid : design.scatters, schema);
  const valuesAt =
    "grid" in design
      ? (index: number) => valuesOf(design.grid, index)
      : (await import("./sampling.ts")).sampleOf.bind(undefined, design.scatters, design.seed);

  return async (from, to) => {
    const trialOf = trialReader(plan);
    const trials: Trial[] = [];
    for (let index = from; index < to; index++) {
      try {
        trials.push(trialOf(await calculate(caseOf(valuesAt(index)), host)));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        trials.push(refusedTrial(error, language));
      }
    }
    return trials;
  };
}

export function reasonOf({ faults }: Pick<Trial, "faults">): string {
  const said = faults.slice(0, 3).map(({ file, line, field, message }) => {
    return [file && (line ? `${file}:${line}` : file), field, message].filter(Boolean).join(": ");
  });
  return said.join(" | ");
}
