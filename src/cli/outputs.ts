import { styleText } from "node:util";
import type { Calculation } from "../calculators/calculate.ts";
import { refuseIfInput } from "../node/output-file.ts";
import { formatOf, type Report, render, reportOn, tableOf } from "../node/report.ts";
import type { Paint, TextOptions } from "../note/text-layout.ts";
import { Refusal, refuse } from "../sheet/refusal.ts";
import { verdictOf } from "../sheet/result.ts";
import { t } from "../sheet/text.ts";
import { EXIT, type Given, type Options } from "./command.ts";
import { complain, print, save } from "./console.ts";

/** The options of every command that reports a result. */
export const OUTPUT_OPTIONS = {
  output: {
    short: "o",
    value: t("FILE", "ФАЙЛ"),
    repeats: true,
    help: t(
      "write .html, .docx, .pdf, .xlsx, .txt, .json or .csv; may be repeated",
      "записать .html, .docx, .pdf, .xlsx, .txt, .json или .csv; можно несколько раз",
    ),
  },
  format: {
    value: ["text", "json", "html", "csv"],
    help: t("what to print; text by default", "что печатать; по умолчанию text"),
  },
  detail: {
    value: ["summary", "full"],
    help: t(
      "with or without the steps; by default files are full, the terminal is not",
      "с выкладками или без; по умолчанию в файлах — с ними, на экране — без",
    ),
  },
  table: { value: "ID", help: t("the result table to export as CSV", "какую таблицу результатов вывести в CSV") },
} as const satisfies Options;

export type OutputOptions = Given<typeof OUTPUT_OPTIONS>;

export interface TerminalReport extends Report {
  /** The short answer. Without it, or with `--detail full`, the terminal gets the note as plain text. */
  terminal?(options: TextOptions): string | Promise<string>;
}

const TABLE_NEEDS_CSV = t(
  "a table is exported as CSV; add -o FILE.csv",
  "таблица выводится в CSV; добавьте -o ФАЙЛ.csv",
);
const COLOURS = { pass: "green", fail: "red", warning: "yellow", strong: "bold", muted: "dim" } as const;
const MAX_WIDTH = 130;

function terminalOptions(): TextOptions {
  const { isTTY, columns } = process.stdout;
  const paint: Paint = (style, text) => styleText(COLOURS[style], text);
  return isTTY ? { width: Math.min(columns, MAX_WIDTH), paint: process.stdout.hasColors() ? paint : undefined } : {};
}

/** `--table` with no file to go to is printed. */
const printedFormat = ({ format, table, output }: OutputOptions) =>
  format ?? (table !== undefined && output.length === 0 ? "csv" : "text");

const exportsTable = (options: OutputOptions) =>
  [...options.output.map(formatOf), printedFormat(options)].includes("csv");

/** Call it before long work, so that a mistyped output is refused at once. */
export function refuseBadOutputs(options: OutputOptions, inputs: Iterable<string> = []): void {
  for (const path of options.output) refuseIfInput(path, inputs);
  if (!exportsTable(options) && options.table !== undefined) refuse("--table", TABLE_NEEDS_CSV);
}

/** The terminal's answer, where that is a shorter report's note. */
export const asTerminal = (report: Report) => async (options: TextOptions) =>
  (await import("../note/plain.ts")).writePlain(await report.note(), options);

async function printed(report: TerminalReport, options: OutputOptions) {
  const format = printedFormat(options);
  if (format !== "text") return render(report, format, options);
  if (report.terminal && options.detail !== "full") return report.terminal(terminalOptions());
  return asTerminal(report)(terminalOptions());
}

/**
 * Prints a report and writes it to each `-o`, never over one of the `inputs`. An output that fails is reported
 * and does not stop the others. Resolves to the exit status of the writing alone.
 */
export async function deliver(report: TerminalReport, options: OutputOptions, inputs: ReadonlySet<string> = new Set()) {
  refuseBadOutputs(options, inputs);
  if (exportsTable(options)) tableOf(report, options.table);
  let note: ReturnType<Report["note"]> | undefined;
  const once = { ...report, note: () => (note ??= report.note()) };
  const jobs = [
    async () => print(await printed(once, options)),
    ...[...new Set(options.output)].map(
      (path) => async () => save(path, await render(once, formatOf(path), options), options.lang, inputs),
    ),
  ];
  let status: number = EXIT.pass;
  for (const job of jobs) {
    await job().catch((error) => {
      status = Math.max(status, complain(error, options.lang));
    });
  }
  return status;
}

/** A program that asked for JSON gets a refusal as JSON too. */
export async function printFaults(error: unknown, { format, lang }: Pick<OutputOptions, "format" | "lang">) {
  if (!(error instanceof Refusal) || format !== "json") return;
  const { faults } = new Refusal(error.objections, lang);
  await print(`${JSON.stringify({ format: 1, faults }, null, 2)}\n`);
}

export function statusOf(calculations: readonly Calculation[]): number {
  return calculations.some(({ record }) => verdictOf(record) === "fail") ? EXIT.fail : EXIT.pass;
}

/** Reports one calculation as `check` does, and resolves to the exit status. */
export async function deliverCalculation(
  calculation: Calculation,
  options: OutputOptions,
  inputs?: ReadonlySet<string>,
) {
  const terminal = async (text: TextOptions) =>
    (await import("../note/terminal.ts")).writeTerminal(calculation, { ...text, language: options.lang });
  const status = await deliver({ ...reportOn([calculation], options), terminal }, options, inputs);
  return Math.max(status, statusOf([calculation]));
}
