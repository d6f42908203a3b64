import { calculate, loadCalculator } from "../../calculators/calculate.ts";
import type { Note } from "../../note/document.ts";
import { pageCss, writeHtml, writeHtmlBody } from "../../note/html/html.ts";
import { writeWorkbook } from "../../note/spreadsheet/workbook.ts";
import { toResult } from "../../sheet/result.ts";
import type { Language } from "../../sheet/text.ts";
import type { SizeSettings } from "../../studies/size.ts";
import { calculateJob, type Job, outcomeOf, type Progress } from "./job.ts";
import { csvOn, noteOn, type Subject, sizeJob } from "./studies.ts";
import { summarise, thumbnailOf } from "./summary.ts";

export type Detail = "summary" | "full";

export interface NoteRequest {
  readonly job: Job;
  readonly subject: Subject;
  readonly detail: Detail;
}

function today(): string {
  return new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function written<T>(write: (note: Note) => T) {
  return ({ job, subject, detail }: NoteRequest, progress: Progress) =>
    outcomeOf(job.language, async () =>
      write(await noteOn(job, subject, { language: job.language, detail, date: today() }, progress)),
    );
}

/** What a worker does. Everything that calculates is here, so that no case can freeze the page. */
export const tasks = {
  summary: (job: Job, progress: Progress) =>
    outcomeOf(job.language, async () => summarise(await calculateJob(job, progress), job.language)),

  size: (job: Job, settings: SizeSettings, progress: Progress) =>
    outcomeOf(job.language, () => sizeJob(job, settings, progress)),

  note: written((note) => note),
  noteBody: written((note) => ({ html: writeHtmlBody(note), pageCss: pageCss(note) })),
  html: written(writeHtml),

  workbook: (job: Job) => outcomeOf(job.language, async () => writeWorkbook([await calculateJob(job)], job.language)),

  json: (job: Job) =>
    outcomeOf(job.language, async () => {
      const { calc, record } = await calculateJob(job);
      return `${JSON.stringify(toResult(calc, record, job.language), null, 2)}\n`;
    }),

  csv: (job: Job, subject: Subject, progress: Progress) =>
    outcomeOf(job.language, async () => {
      const pieces: string[] = [];
      for await (const piece of csvOn(job, subject, progress)) pieces.push(piece);
      return new Blob(pieces);
    }),

  /** The first figure of a calculator's example, or its main results where it draws none. */
  preview: (calc: string, language: Language) =>
    outcomeOf(language, async () => {
      const calculation = await calculate({ calc, ...(await loadCalculator(calc)).example });
      const { highlights, standards } = summarise(calculation, language, 0);
      return { svg: thumbnailOf(calculation), highlights, standards };
    }),

  /** The answer of each calculator that takes the text as its whole case, or why it does not. */
  answers: (calcs: readonly string[], designation: string, language: Language) =>
    outcomeOf(language, () => {
      const answer = async (calc: string) => summarise(await calculate({ calc, designation }), language, 1);
      return Promise.all(calcs.map(async (calc) => ({ calc, ...(await outcomeOf(language, () => answer(calc))) })));
    }),
};
