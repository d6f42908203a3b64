import { calculate } from "../../calculators/calculate.ts";
import { readCaseText } from "../../input/case-text.ts";
import { withValue } from "../../input/set-field.ts";
import { composeNote, type NoteOptions } from "../../note/compose.ts";
import type { Note } from "../../note/document.ts";
import { drawFigure } from "../../note/figures/svg.ts";
import { csvHeader, csvLines, csvRow } from "../../note/spreadsheet/csv.ts";
import { Refusal, refuse } from "../../sheet/refusal.ts";
import { fill, say, t } from "../../sheet/text.ts";
import { compare } from "../../studies/compare.ts";
import type { Vary } from "../../studies/grid.ts";
import { comparisonTable, composeComparison } from "../../studies/notes/compare.ts";
import { composeSweep } from "../../studies/notes/sweep.ts";
import { type SizeSettings, size } from "../../studies/size.ts";
import { prepareSweep } from "../../studies/sweep.ts";
import { calculateJob, hostOf, type Job, type Progress } from "./job.ts";
import { figuresOf, summarise, tablesOf } from "./summary.ts";

type Names = readonly [a: string, b: string];

/** What a note or a CSV file is about. */
export type Subject =
  | { readonly kind: "check"; readonly table?: string }
  | { readonly kind: "sweep"; readonly vary: Vary; readonly show: readonly string[] }
  | { readonly kind: "change"; readonly changes: readonly (readonly [string, unknown])[]; readonly names: Names }
  | { readonly kind: "pair"; readonly other: Job; readonly names: Names };

/** A browser holds a download in memory, where the command line streams it. */
const MAX_COMBINATIONS = 1_000_000;
const TOO_MANY = t(
  "that makes {count} combinations, and the limit here is {limit}; take longer steps, or use `zapas sweep`",
  "получается сочетаний: {count}, а предел здесь — {limit}; увеличьте шаг или выполните `zapas sweep`",
);

function optionsOf({ files, language }: Job, progress?: Progress) {
  return { language, host: hostOf(files), onProgress: (done: number, total: number) => progress?.(done / total) };
}

async function sweepOf(job: Job, subject: Subject & { kind: "sweep" }, progress?: Progress) {
  const sweep = await readCaseText(job.text).attempt((typed) => prepareSweep(typed, subject, optionsOf(job, progress)));
  const { count } = sweep;
  return count <= MAX_COMBINATIONS ? sweep : refuse("", fill(TOO_MANY, { count, limit: MAX_COMBINATIONS }));
}

async function comparisonOf(job: Job, subject: Subject & { kind: "change" | "pair" }) {
  const a = await calculateJob(job);
  try {
    if (subject.kind === "pair") return compare(a, await calculateJob(subject.other));
    let changed = a.typed;
    for (const [field, value] of subject.changes) changed = withValue(changed, field, value, a.calculator.schema);
    return compare(a, await calculate(changed, hostOf(job.files)));
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.objections.map((fault) => ({ file: "B", ...fault }))) : error;
  }
}

export async function noteOn(job: Job, subject: Subject, options: NoteOptions, progress?: Progress): Promise<Note> {
  if (subject.kind === "check") return composeNote([await calculateJob(job, progress)], options);
  if (subject.kind === "sweep") return composeSweep(await (await sweepOf(job, subject, progress)).finish(), options);
  return composeComparison(await comparisonOf(job, subject), { ...options, names: subject.names });
}

export async function* csvOn(job: Job, subject: Subject, progress?: Progress): AsyncIterable<string> {
  const { language } = job;
  if (subject.kind === "sweep") {
    const sweep = await sweepOf(job, subject, progress);
    yield csvHeader(sweep.columns);
    for await (const { from, trials } of sweep.batches()) {
      yield trials.map((trial, at) => csvRow(sweep.cellsOf(trial, from + at), language)).join("");
    }
    return;
  }
  const table =
    subject.kind === "check"
      ? tablesOf(await calculateJob(job, progress)).find(({ id }) => id === subject.table)
      : comparisonTable(await comparisonOf(job, subject), language);
  if (table) yield* csvLines(table, language);
}

export async function sizeJob(job: Job, settings: SizeSettings, progress: Progress) {
  const { language } = job;
  const { found, changes, calculation } = await readCaseText(job.text).attempt((typed) =>
    size(typed, settings, optionsOf(job, progress)),
  );
  const { sentences, warnings, utilisation } = summarise(calculation, language, 0);
  const plot = figuresOf(calculation).find(({ id }) => id.startsWith("size"));
  const figure = plot && {
    id: plot.id,
    caption: say(plot.caption, language),
    ...drawFigure(plot.draw(), { language }),
  };
  return { found, changes, sentences, warnings, utilisation, figure };
}
