import { type Case, calculate } from "../calculators/calculate.ts";
import { inLanguage } from "../sheet/refusal.ts";
import { type Result, toResult } from "../sheet/result.ts";
import type { Language } from "../sheet/text.ts";
import { calculateFile, folderHost } from "./case-file.ts";
import { writeAtomically } from "./output-file.ts";
import { formatOf, render, reportOn } from "./report.ts";

export interface CheckFileOptions {
  /** English by default. */
  readonly lang?: Language;
}

export interface WriteNoteOptions extends CheckFileOptions {
  /** `summary` leaves out the steps. `full` by default. */
  readonly detail?: "summary" | "full";
  /** The id of the table that a `.csv` holds. */
  readonly table?: string;
}

/** Checks a YAML or JSON file, or rejects with a `Refusal` whose faults have their file, line and column. */
export function checkFile(path: string, { lang }: CheckFileOptions = {}): Promise<Result> {
  return inLanguage(lang, async () => {
    const { calc, record } = await calculateFile(path);
    return toResult(calc, record, lang);
  });
}

/**
 * Writes the note of a case or of several, each a file's path or an object, and resolves to their results.
 * The format is the ending of `output`: .html, .docx, .pdf, .xlsx, .txt, .json or .csv.
 */
export function writeNote(
  cases: string | Case | readonly (string | Case)[],
  output: string,
  { lang = "en", ...options }: WriteNoteOptions = {},
): Promise<Result[]> {
  return inLanguage(lang, async () => {
    const format = formatOf(output);
    const filesRead = new Set<string>();
    const calculations = [];
    for (const one of Array.isArray(cases) && cases.length > 0 ? cases : [cases]) {
      const working =
        typeof one === "string" ? calculateFile(one, filesRead) : calculate(one, folderHost(".", filesRead));
      calculations.push(await working);
    }
    const content = await render(reportOn(calculations, { lang, ...options }), format, { lang, ...options });
    await writeAtomically(output, content, filesRead);
    return calculations.map(({ calc, record }) => toResult(calc, record, lang));
  });
}
