import { extname } from "node:path";
import type { Calculation } from "../calculators/calculate.ts";
import { quote } from "../input/letters.ts";
import type { Note } from "../note/document.ts";
import type { Table } from "../sheet/record.ts";
import { Refusal, refuse } from "../sheet/refusal.ts";
import { toResult } from "../sheet/result.ts";
import { fill, type Language, t } from "../sheet/text.ts";
import type { Content } from "./output-file.ts";

const FORMATS = ["html", "docx", "pdf", "xlsx", "json", "txt", "csv", "vtu"] as const;
export type Format = (typeof FORMATS)[number];

const UNKNOWN_FORMAT = fill(
  t("the name must end in one of: {endings}", "имя файла должно оканчиваться на одно из: {endings}"),
  { endings: FORMATS.map((format) => `.${format}`) },
);
const NO_TABLES = t("this result has no tables", "в этом результате нет таблиц");
const WHICH_TABLE = t("name the table to export; there are: {ids}", "укажите, какую таблицу вывести; есть: {ids}");
const NO_SUCH_TABLE = t("there is no table {id}; there are: {ids}", "таблицы {id} нет; есть: {ids}");
const ONE_CASE = t("a table is exported from one case at a time", "таблица выводится только для одного расчёта");
const NO_MODEL = t(
  "a .vtu file holds the finite-element model of one case, and this result is not that",
  "в файл .vtu выводится конечно-элементная модель одного расчёта, а этот результат ею не является",
);
const BAD_EPOCH = t("must be a whole number of seconds since 1970", "должно быть целым числом секунд с 1970 года");

export interface ReportOptions {
  readonly lang: Language;
  readonly detail?: "summary" | "full" | undefined;
  /** Which table a CSV holds. It may be left out where there is only one. */
  readonly table?: string | undefined;
}

/** What any output is made from. `note` and `json` are called only if an output needs them. */
export interface Report {
  /** They fill the workbook, and hold the tables for CSV. */
  readonly calculations: readonly Calculation[];
  /** In place of calculations: a study's own tables. The first is the default for CSV. */
  readonly tables?: readonly Table[];
  note(): Note | Promise<Note>;
  json(): unknown;
}

/** For a case without `project.date`: SOURCE_DATE_EPOCH, which makes a note reproducible, or else today. */
export function noteDate(epoch = process.env.SOURCE_DATE_EPOCH): string {
  if (epoch && !/^\d{1,11}$/.test(epoch)) refuse("SOURCE_DATE_EPOCH", BAD_EPOCH);
  const time = epoch ? Number(epoch) * 1000 : Date.now() - new Date().getTimezoneOffset() * 60_000;
  return new Date(time).toISOString().slice(0, 10);
}

export function reportOn(calculations: readonly Calculation[], { lang, detail }: ReportOptions): Report {
  return {
    calculations,
    async note() {
      const { composeNote } = await import("../note/compose.ts");
      return composeNote(calculations, { language: lang, detail, date: noteDate() });
    },
    json() {
      const results = calculations.map(({ calc, record }) => toResult(calc, record, lang));
      return results.length === 1 ? results[0] : results;
    },
  };
}

export function formatOf(path: string): Format {
  const ending = extname(path).slice(1).toLowerCase().replace(/^htm$/, "html");
  const format = FORMATS.find((known) => known === ending);
  if (!format) throw new Refusal([{ file: path, field: "", text: UNKNOWN_FORMAT }]);
  return format;
}

export function tableOf({ calculations, tables: own }: Report, id = own?.[0]?.id): Table {
  if (calculations.length > 1) refuse("--table", ONE_CASE);
  const entries = own ?? calculations[0]?.record.entries ?? [];
  const tables = entries.filter((entry) => "kind" in entry && entry.kind === "table");
  const ids = tables.map((table) => table.id);
  if (tables.length === 0) refuse("--table", NO_TABLES);
  const table = id === undefined && tables.length === 1 ? tables[0] : tables.find((known) => known.id === id);
  return table ?? refuse("--table", fill(id === undefined ? WHICH_TABLE : NO_SUCH_TABLE, { id: quote(id), ids }));
}

/** Each writer is loaded only when its format is asked for. */
export async function render(report: Report, format: Format, { lang, table }: ReportOptions): Promise<Content> {
  switch (format) {
    case "json":
      return `${JSON.stringify(report.json(), null, 2)}\n`;
    case "csv":
      return (await import("../note/spreadsheet/csv.ts")).csvLines(tableOf(report, table), lang);
    case "vtu": {
      const [only, ...others] = report.calculations;
      return (others.length === 0 && only?.record.model?.()) || refuse("", NO_MODEL);
    }
    case "xlsx": {
      const { writeTablesWorkbook, writeWorkbook } = await import("../note/spreadsheet/workbook.ts");
      return report.tables ? writeTablesWorkbook(report.tables, lang) : writeWorkbook(report.calculations, lang);
    }
    case "txt":
      return (await import("../note/plain.ts")).writePlain(await report.note());
    case "html":
      return (await import("../note/html/html.ts")).writeHtml(await report.note());
    case "pdf":
      return (await import("./pdf.ts")).writePdf(await report.note());
    case "docx": {
      const [{ writeWord }, { rasterise }] = await Promise.all([import("../note/word/word.ts"), import("./png.ts")]);
      return writeWord(await report.note(), rasterise);
    }
  }
}
