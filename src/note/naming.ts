import type { Calculation } from "../calculators/calculate.ts";
import { labelOf } from "../calculators/calculator.ts";
import { listInputs } from "../input/listing.ts";
import { formatUtilisation } from "../sheet/format.ts";
import { Quantity } from "../sheet/quantity.ts";
import type { Check, Finding } from "../sheet/record.ts";
import { governingCheck, passes, verdictOf } from "../sheet/result.ts";
import { fill, type Language, say, t, uncapitalised, type Words } from "../sheet/text.ts";
import { quantityText } from "./math/shown.ts";
import { WORDS } from "./words.ts";

/** How a calculation's parts are named, in a note and in the terminal alike. */

export type Named = Quantity | Finding | Check;

const CLAUSE = t("cl.\u00a0{clause}", "п.\u00a0{clause}");

export function clauseText(clause: Words, language: Language): string {
  const isNumber = typeof clause === "string" && /^(\p{Lu}\.)?\d+(\.\d+)*($|[\s,–(-])/u.test(clause);
  return unbroken(say(isNumber ? fill(CLAUSE, { clause }) : clause, language));
}

/** A field's name, such as `torsion.amplitude` or `levelStep`, keeps its spelling. */
export function capitalised(text: string): string {
  if (/^[a-z]+(\.[a-z\d]|[A-Z])/.test(text)) return text;
  return text.replace(/^[a-zа-яё](?=[a-zа-яё]{2}|[a-zа-яё]? \p{L}{3})/u, (letter) => letter.toUpperCase());
}

/** Keeps `20 °C` and `Table 1` on one line. */
export function unbroken(text: string): string {
  return text.replace(/(?<=\d) (?=°|(?:mm|мм|MPa|МПа)(?!\p{L}))|(?<=\p{L}\.|Table|Annex) (?=\d)/gu, "\u00a0");
}

export function nameOf(calculation: Calculation, entry: Named, language: Language): string {
  const isQuantity = entry instanceof Quantity;
  const inputs = isQuantity && entry.isInput ? listInputs(calculation).flatMap((group) => group.inputs) : [];
  const label =
    inputs.find(({ value }) => value === entry)?.label ??
    labelOf(calculation.calculator.wording, entry.key, !isQuantity && entry.kind === "check");
  return label ? unbroken(capitalised(say(label, language))) : entry.id;
}

export function contextOf({ context }: Check, language: Language): string {
  return context.map((words) => say(words, language)).join(", ");
}

export function checkInContext(calculation: Calculation, check: Check, language: Language): string {
  const context = contextOf(check, language);
  return nameOf(calculation, check, language) + (context && ` (${context})`);
}

/** Checks under their regime or part, those that belong to none first. */
export function groupChecks(checks: readonly Check[], language: Language): [string, Check[]][] {
  const groups = new Map<string, Check[]>([["", []]]);
  for (const check of checks) {
    const context = capitalised(contextOf(check, language));
    if (!groups.get(context)?.push(check)) groups.set(context, [check]);
  }
  return [...groups].filter(([, members]) => members.length > 0);
}

export function titleOf({ input, calculator }: Calculation, language: Language): string {
  return input.title || say(calculator.title, language);
}

/** What is calculated, unless the title says so, and to which standards. */
export function subtitleOf({ input, calculator, record }: Calculation, language: Language): string {
  const standards = record.standards.map((standard) => say(standard, language)).join("; ");
  return [input.title && say(calculator.title, language), standards].filter(Boolean).join(" · ");
}

export function valueText(result: Quantity | Finding, language: Language): string {
  return result instanceof Quantity ? quantityText(result, language) : say(result.text, language);
}

/** The verdict and the check that governs, as two sentences; nothing where nothing is checked. */
export function verdictSentences(calculation: Calculation, language: Language): [string, string] | undefined {
  const { checks } = calculation.record;
  const top = governingCheck(calculation.record);
  if (!top) return undefined;
  const failed = checks.filter((check) => !passes(check)).length;
  const check = uncapitalised(checkInContext(calculation, top, language));
  return [
    say(failed === 0 ? WORDS.pass : fill(WORDS.fail, { failed, all: checks.length }), language),
    say(fill(WORDS.governing, { check, utilisation: formatUtilisation(top.utilisation, language) }), language),
  ];
}

export function overallVerdict(calculations: readonly Calculation[], language: Language) {
  const verdicts = calculations.map(({ record }) => verdictOf(record));
  const failed = verdicts.filter((verdict) => verdict === "fail").length;
  if (failed > 0) {
    return { tone: "fail", text: say(fill(WORDS.casesFail, { failed, all: verdicts.length }), language) } as const;
  }
  return verdicts.includes("pass") ? ({ tone: "pass", text: say(WORDS.casesPass, language) } as const) : undefined;
}

/** One line on a case among several: its governing check, or else its first result. */
export function outcomeOf(calculation: Calculation, language: Language): string {
  const top = governingCheck(calculation.record);
  if (top) return checkInContext(calculation, top, language);
  const [first] = calculation.record.highlights;
  return first ? `${nameOf(calculation, first, language)}: ${valueText(first, language)}` : "";
}
