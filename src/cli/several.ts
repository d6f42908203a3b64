import { resolve } from "node:path";
import type { Calculation } from "../calculators/calculate.ts";
import { isFolder } from "../node/case-file.ts";
import { casesIn } from "../node/case-folder.ts";
import { reportOn } from "../node/report.ts";
import { writeTerminalSummary } from "../note/terminal.ts";
import { type TextOptions, TextPage } from "../note/text-layout.ts";
import { Refusal } from "../sheet/refusal.ts";
import { toResult } from "../sheet/result.ts";
import { fill, say, t } from "../sheet/text.ts";
import { complain, tell } from "./console.ts";
import { deliver, type OutputOptions, statusOf } from "./outputs.ts";

const NOT_CHECKED = t("Not checked: {count} of {total}.", "Не рассчитано: {count} из {total}.");
const NOT_WRITTEN = t(
  "Not written, since a case would be missing from it: {paths}",
  "Не записано, так как не все расчёты выполнены: {paths}",
);

/** Checks every file and folder. One that is refused hides none of the others, but no document is made without it. */
export async function checkSeveral(
  paths: readonly string[],
  work: (path: string) => Promise<Calculation>,
  options: OutputOptions,
  filesRead: ReadonlySet<string>,
): Promise<number> {
  const { lang } = options;
  const checked = new Map<string, Calculation>();
  const unchecked: string[] = [];
  const results: (() => object)[] = [];
  const seen = new Set<string>();
  let status = 0;

  function setAside(file: string, error: unknown): void {
    status = Math.max(status, complain(error, lang, file));
    const { faults } = new Refusal(
      error instanceof Refusal ? error.objections : [{ field: "", text: String(error) }],
      lang,
    );
    unchecked.push(file);
    results.push(() => ({ file, format: 1, faults }));
  }

  for (const path of paths) {
    let files: string[] = [];
    try {
      files = isFolder(path) ? casesIn(path) : [path];
    } catch (error) {
      setAside(path, error);
    }
    for (const file of files) {
      if (seen.has(resolve(file))) continue;
      seen.add(resolve(file));
      try {
        const calculation = await work(file);
        checked.set(file, calculation);
        results.push(() => ({ file, ...toResult(calculation.calc, calculation.record, lang) }));
      } catch (error) {
        setAside(file, error);
      }
    }
  }

  const calculations = [...checked.values()];
  const terminal = (text: TextOptions) => {
    const summary = writeTerminalSummary(calculations, { ...text, language: lang, names: [...checked.keys()] });
    if (unchecked.length === 0) return summary;
    const page = new TextPage(text);
    page.text(say(fill(NOT_CHECKED, { count: unchecked.length, total: results.length }), lang), "fail");
    for (const file of unchecked) page.line(`  ?  ${file}`, "fail");
    // The summary's closing verdict speaks of every case, and so is left out.
    return `${checked.size > 0 ? `${summary.split("\n\n")[0]?.trimEnd()}\n\n` : ""}${page}`;
  };
  const report = { ...reportOn(calculations, options), terminal, json: () => results.map((result) => result()) };
  if (unchecked.length === 0) return Math.max(statusOf(calculations), await deliver(report, options, filesRead));

  const format = options.format === "json" ? "json" : "text";
  const written = await deliver(report, { lang, format, output: [], detail: "summary", table: undefined });
  if (options.output.length > 0) tell(fill(NOT_WRITTEN, { paths: options.output }), lang);
  return Math.max(status, written);
}
