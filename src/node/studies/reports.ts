import { type Comparison, toComparisonResult } from "../../studies/compare.ts";
import type { Reliability } from "../../studies/reliability.ts";
import { noteDate, type Report, type ReportOptions } from "../report.ts";

export const noteOptions = ({ lang, detail }: ReportOptions) => ({ language: lang, detail, date: noteDate() });

export async function reportOnReliability(study: Reliability, options: ReportOptions): Promise<Report> {
  const { composeReliability, reliabilityTables } = await import("../../studies/notes/reliability.ts");
  return {
    calculations: [],
    tables: reliabilityTables(study, options.lang),
    note: () => composeReliability(study, noteOptions(options)),
    json: () => study.result,
  };
}

export async function reportOnComparison(
  comparison: Comparison,
  names: readonly [string, string] | undefined,
  options: ReportOptions,
): Promise<Report> {
  const { composeComparison, comparisonTable } = await import("../../studies/notes/compare.ts");
  return {
    calculations: [],
    tables: [comparisonTable(comparison, options.lang)],
    note: () => composeComparison(comparison, { ...noteOptions(options), names }),
    json: () => toComparisonResult(comparison, options.lang),
  };
}
