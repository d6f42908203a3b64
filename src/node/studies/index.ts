import { type Case, calculate } from "../../calculators/calculate.ts";
import type { Host } from "../../input/host.ts";
import { inLanguage } from "../../sheet/refusal.ts";
import { type Result, toResult } from "../../sheet/result.ts";
import type { Language } from "../../sheet/text.ts";
import {
  type ComparisonResult,
  type ReliabilityOptions,
  type ReliabilityResult,
  type SizeOptions,
  type Stoppable,
  type SweepOptions,
  studyOptions,
  withScatter,
  withVary,
} from "../../studies/index.ts";
import type { StudyOptions } from "../../studies/running.ts";
import { folderHost, loadCaseFile } from "../case-file.ts";
import { type EngineOptions, localEngines } from "../engines/options.ts";
import { refuseIfInput, writeAtomically } from "../output-file.ts";
import { formatOf, type Report, render, reportOn } from "../report.ts";

/** The studies with their files and on every core. The ending of `output` is its format, as in `writeNote`. */

interface OutputOptions {
  /** English by default. */
  readonly lang?: Language;
  readonly detail?: "summary" | "full";
  readonly engines?: EngineOptions;
}

interface RunOptions extends OutputOptions, Stoppable {
  /** Threads in all; by default one for each core. */
  readonly workers?: number;
}

/** One study's files: those that it reads, and the one that it writes. */
function openFiles(output: string, { lang = "en", detail, engines }: OutputOptions) {
  const format = formatOf(output);
  const filesRead = new Set<string>();
  const options = { lang, detail };
  const write = (content: Parameters<typeof writeAtomically>[1]) => writeAtomically(output, content, filesRead);
  async function withCase<T>(source: string | Case, work: (typed: unknown, host: Host) => Promise<T>): Promise<T> {
    const services = { engines: localEngines(engines, filesRead) };
    if (typeof source !== "string") return work(source, { ...folderHost(".", filesRead), ...services });
    const { attempt, host } = await loadCaseFile(source, filesRead);
    refuseIfInput(output, filesRead);
    return attempt((typed) => work(typed, { ...host, ...services }));
  }
  return {
    format,
    options,
    write,
    withCase,
    report: async (report: Report) => write(await render(report, format, options)),
  };
}

async function onCores(options: RunOptions, host: Host): Promise<StudyOptions> {
  return { ...studyOptions(options, host), runner: (await import("./pool.ts")).onEveryCore(options.workers) };
}

/** Resolves to how many combinations got each verdict. */
export function writeSweep(source: string | Case, output: string, options: SweepOptions & RunOptions) {
  return inLanguage(options.lang, async (): Promise<Record<Result["verdict"] | "refused", number>> => {
    const files = openFiles(output, options);
    const { format, write } = files;
    const { prepareSweep } = await import("../../studies/sweep.ts");
    const { reportOnSweep, streamSweep, takesRows } = await import("./sweep-outputs.ts");
    const sweep = await files.withCase(source, async (typed, host) =>
      prepareSweep(typed, withVary(options), await onCores(options, host)),
    );
    if (!takesRows(format)) await files.report(reportOnSweep(await sweep.finish(), files.options));
    else for (const error of await streamSweep(sweep, [{ format, write }], files.options.lang, false)) throw error;
    return sweep.tally.verdicts;
  });
}

export function writeSizing(source: string | Case, output: string, options: SizeOptions & RunOptions): Promise<Result> {
  return inLanguage(options.lang, async () => {
    const files = openFiles(output, options);
    const { size } = await import("../../studies/size.ts");
    const { calculation } = await files.withCase(source, async (typed, host) =>
      size(typed, withVary(options), await onCores(options, host)),
    );
    await files.report(reportOn([calculation], files.options));
    return toResult(calculation.calc, calculation.record, options.lang);
  });
}

export function writeReliability(source: string | Case, output: string, options: ReliabilityOptions & RunOptions) {
  return inLanguage(options.lang, async (): Promise<ReliabilityResult> => {
    const files = openFiles(output, options);
    const { reliability } = await import("../../studies/reliability.ts");
    const study = await files.withCase(source, async (typed, host) =>
      reliability(typed, withScatter(options), await onCores(options, host)),
    );
    await files.report(await (await import("./reports.ts")).reportOnReliability(study, files.options));
    return study.result;
  });
}

export function writeComparison(a: string | Case, b: string | Case, output: string, options: OutputOptions = {}) {
  return inLanguage(options.lang, async (): Promise<ComparisonResult> => {
    const files = openFiles(output, options);
    const { compare, toComparisonResult } = await import("../../studies/compare.ts");
    const comparison = compare(await files.withCase(a, calculate), await files.withCase(b, calculate));
    const names = typeof a === "string" && typeof b === "string" ? ([a, b] as const) : undefined;
    await files.report(await (await import("./reports.ts")).reportOnComparison(comparison, names, files.options));
    return toComparisonResult(comparison, files.options.lang);
  });
}
