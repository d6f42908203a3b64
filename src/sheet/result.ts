import { type Basis, Quantity } from "./quantity.ts";
import { type Check, everyEntry, type SheetRecord } from "./record.ts";
import { type Language, say } from "./text.ts";

export type Verdict = "pass" | "fail" | "none";

export interface Value {
  /** A number at full precision, or a word. */
  value: number | string;
  /** Empty for a pure number. */
  unit: string;
  basis?: Basis;
}

export interface CheckResult {
  id: string;
  clause: string;
  /** Demand over capacity: above 1 fails. */
  utilisation: number;
  pass: boolean;
}

export interface Result {
  format: 1;
  calc: string;
  verdict: Verdict;
  values: Record<string, Value>;
  checks: CheckResult[];
  warnings: { code: string; message: string }[];
  /** The complete case of the design that a sizing found. */
  case?: Record<string, unknown>;
}

export function passes(check: Check): boolean {
  return check.utilisation <= 1;
}

export function verdictOf({ checks }: SheetRecord): Verdict {
  if (checks.length === 0) return "none";
  return checks.every(passes) ? "pass" : "fail";
}

export function governingCheck({ checks }: SheetRecord): Check | undefined {
  return checks.reduce<Check | undefined>(
    (top, check) => (top && top.utilisation >= check.utilisation ? top : check),
    undefined,
  );
}

export function toResult(calc: string, record: SheetRecord, language: Language = "en"): Result {
  const values: Record<string, Value> = {};
  for (const entry of everyEntry(record)) {
    if (entry instanceof Quantity) {
      values[entry.id] = { value: entry.value, unit: entry.unit, basis: entry.citation?.basis ?? "derived" };
    } else if (entry.kind === "finding") {
      values[entry.id] = { value: entry.value, unit: "", basis: entry.citation.basis };
    } else if (entry.kind === "check") {
      values[`utilisation.${entry.id}`] = { value: entry.utilisation, unit: "", basis: entry.citation.basis };
    }
  }
  return {
    format: 1,
    calc,
    verdict: verdictOf(record),
    values,
    checks: record.checks.map((check) => ({
      id: check.id,
      clause: say(check.citation.clause, "en"),
      utilisation: check.utilisation,
      pass: passes(check),
    })),
    warnings: record.warnings.map(({ code, text }) => ({ code, message: say(text, language) })),
    ...(record.designedCase && { case: record.designedCase }),
  };
}
