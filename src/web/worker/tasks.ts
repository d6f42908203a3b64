import { calculate, loadCalculator } from "../../calculators/calculate.ts";
import { composeNote } from "../../note/compose.ts";
import { pageCss, writeHtml, writeHtmlBody } from "../../note/html/html.ts";
import { csvLines } from "../../note/spreadsheet/csv.ts";
import { writeWorkbook } from "../../note/spreadsheet/workbook.ts";
import { toResult } from "../../sheet/result.ts";
import type { Language } from "../../sheet/text.ts";
import { calculateJob, type Job, outcomeOf, type Progress } from "./job.ts";
import { summarise, tablesOf, thumbnailOf } from "./summary.ts";

export type Detail = "summary" | "full";

function today(): string {
  return new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

async function noteOf(job: Job, detail: Detail, progress?: Progress) {
  return composeNote([await calculateJob(job, progress)], { language: job.language, detail, date: today() });
}

/** What a worker does. Everything that calculates is here, so that no case can freeze the page. */
export const tasks = {
  summary: (job: Job, progress: Progress) =>
    outcomeOf(job.language, async () => summarise(await calculateJob(job, progress), job.language)),

  note: (job: Job, detail: Detail) => outcomeOf(job.language, () => noteOf(job, detail)),

  noteBody: (job: Job, detail: Detail, progress?: Progress) =>
    outcomeOf(job.language, async () => {
      const note = await noteOf(job, detail, progress);
      return { html: writeHtmlBody(note), pageCss: pageCss(note) };
    }),

  html: (job: Job, detail: Detail) => outcomeOf(job.language, async () => writeHtml(await noteOf(job, detail))),

  workbook: (job: Job) => outcomeOf(job.language, async () => writeWorkbook([await calculateJob(job)], job.language)),

  json: (job: Job) =>
    outcomeOf(job.language, async () => {
      const { calc, record } = await calculateJob(job);
      return `${JSON.stringify(toResult(calc, record, job.language), null, 2)}\n`;
    }),

  csv: (job: Job, id: string) =>
    outcomeOf(job.language, async () => {
      const table = tablesOf(await calculateJob(job)).find((known) => known.id === id);
      const pieces: string[] = [];
      for await (const piece of table ? csvLines(table, job.language) : []) pieces.push(piece);
      return new Blob(pieces);
    }),

  /** The first figure of a calculator's example, or its main results where it draws none. */
  preview: (calc: string, language: Language) =>
    outcomeOf(language, async () => {
      const calculation = await calculate({ calc, ...(await loadCalculator(calc)).example });
      return { svg: thumbnailOf(calculation), highlights: summarise(calculation, language, 0).highlights };
    }),

  /** The answer of each calculator that takes the text as its whole case, or why it does not. */
  answers: (calcs: readonly string[], designation: string, language: Language) =>
    outcomeOf(language, () => {
      const answer = async (calc: string) => summarise(await calculate({ calc, designation }), language, 1);
      return Promise.all(calcs.map(async (calc) => ({ calc, ...(await outcomeOf(language, () => answer(calc))) })));
    }),
};
