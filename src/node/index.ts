import { type Case, calculate } from "../calculators/calculate.ts";
import type { Host } from "../input/host.ts";
import { inLanguage } from "../sheet/refusal.ts";
import { type Result, toResult } from "../sheet/result.ts";
import { type Language, say } from "../sheet/text.ts";
import { calculateFile, folderHost } from "./case-file.ts";
import { type EngineOptions, localEngines } from "./engines/options.ts";
import { writeAtomically } from "./output-file.ts";
import { formatOf, render, reportOn } from "./report.ts";

export { writeComparison, writeReliability, writeSizing, writeSweep } from "./studies/index.ts";
export type { EngineOptions };

export interface CheckFileOptions {
  /** English by default. */
  readonly lang?: Language;
  /** For a finite-element analysis. */
  readonly engines?: EngineOptions;
  /** Called as a long calculation goes on. `fraction` is the part of the stage that is done, where that is known. */
  readonly onProgress?: (stage: string, fraction?: number) => void;
}

export interface WriteNoteOptions extends CheckFileOptions {
  /** `summary` leaves out the steps. `full` by default. */
  readonly detail?: "summary" | "full";
  /** The id of the table that a `.csv` holds. */
  readonly table?: string;
}

function servicesFor({ lang = "en", engines, onProgress }: CheckFileOptions, filesRead: Set<string>): Host {
  return {
    engines: localEngines(engines, filesRead),
    progress: (stage, fraction) => onProgress?.(say(stage, lang), fraction),
  };
}

/** Checks a YAML or JSON file, or rejects with a `Refusal` whose faults have their file, line and column. */
export function checkFile(path: string, options: CheckFileOptions = {}): Promise<Result> {
  const { lang } = options;
  return inLanguage(lang, async () => {
    const filesRead = new Set<string>();
    const { calc, record } = await calculateFile(path, filesRead, servicesFor(options, filesRead));
    return toResult(calc, record, lang);
  });
}

/**
 * Writes the note of a case or of several, each a file's path or an object, and resolves to their results.
 * The format is the ending of `output`: .html, .docx, .pdf, .xlsx, .txt, .json, .csv or .vtu.
 */
export function writeNote(
  cases: string | Case | readonly (string | Case)[],
  output: string,
  { lang = "en", ...options }: WriteNoteOptions = {},
): Promise<Result[]> {
  return inLanguage(lang, async () => {
    const format = formatOf(output);
    const filesRead = new Set<string>();
    const services = servicesFor({ lang, ...options }, filesRead);
    const calculations = [];
    for (const one of Array.isArray(cases) && cases.length > 0 ? cases : [cases]) {
      const working =
        typeof one === "string"
          ? calculateFile(one, filesRead, services)
          : calculate(one, { ...folderHost(".", filesRead), ...services });
      calculations.push(await working);
    }
    const content = await render(reportOn(calculations, { lang, ...options }), format, { lang, ...options });
    await writeAtomically(output, content, filesRead);
    return calculations.map(({ calc, record }) => toResult(calc, record, lang));
  });
}
