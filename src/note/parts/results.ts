import type { Calculation } from "../../calculators/calculate.ts";
import { Quantity } from "../../sheet/quantity.ts";
import type { Check } from "../../sheet/record.ts";
import { governingCheck, passes, verdictOf } from "../../sheet/result.ts";
import { type Language, say, t } from "../../sheet/text.ts";
import { groupRow, muted, type Outline, strong, utilisationCell } from "../blocks.ts";
import type { Block, Inline, Row } from "../document.ts";
import { conditionText } from "../math/shown.ts";
import {
  capitalised,
  clauseText,
  groupChecks,
  outcomeOf,
  overallVerdict,
  titleOf,
  valueText,
  verdictSentences,
} from "../naming.ts";
import { WORDS } from "../words.ts";
import type { Chapter } from "./chapter.ts";

const RESULTS = t("Results", "Результаты расчёта");
const CHECKS = t("Checks", "Проверка условий");
const MAIN_RESULTS = t("Main results", "Основные результаты");
const SUMMARY = t("Summary", "Сводка результатов");
const CASES = t("Cases", "Перечень расчётов");
const WARNINGS = t("Warnings", "Замечаний");

function metCell(isMet: boolean, language: Language): Inline[] {
  return [{ kind: "text", text: say(isMet ? WORDS.yes : WORDS.no, language), style: isMet ? "pass" : "fail" }];
}

const SHORT_TABLE = 10;

/** The first page: the verdict, the checks, the warnings, the answers and the sketch. */
export function resultBlocks(chapter: Chapter): Block[] {
  const { entries, warnings, checks } = chapter.calculation.record;
  const heading = chapter.heading(1, RESULTS);
  const beside = entries.flatMap((entry) => ("place" in entry && entry.place === "summary" ? [entry] : []));
  const notices = warnings.map(({ text }): Block => {
    const content = [strong(chapter.say(WORDS.warning)), ` ${capitalised(chapter.say(text))}`];
    return { kind: "notice", tone: "warning", content };
  });
  const verdict = verdictBlocks(chapter);
  return [
    heading,
    // A long table of checks would push the warnings away from the verdict, even off its page.
    ...verdict.toSpliced(checks.length > SHORT_TABLE ? 1 : verdict.length, 0, ...notices),
    ...highlightBlocks(chapter),
    ...beside.flatMap((entry) => chapter.show(entry)),
  ];
}

function verdictBlocks(chapter: Chapter): Block[] {
  const { calculation, language, outline } = chapter;
  const { record } = calculation;
  const sentences = verdictSentences(calculation, language);
  if (!sentences) return [];
  const top = record.checks.length > 1 ? governingCheck(record) : undefined;
  const checkRow = (check: Check): Row => ({
    cells: [
      [chapter.name(check), ...(check === top ? [muted(` (${chapter.say(WORDS.governs)})`)] : [])],
      [clauseText(check.citation.clause, language)],
      [conditionText(check, language)],
      utilisationCell(check.utilisation, language),
      metCell(passes(check), language),
    ],
    ...(check === top && { style: "strong" }),
  });
  const rows = groupChecks(record.checks, language).flatMap(([context, checks]) => [
    ...(context ? [groupRow(context)] : []),
    ...checks.map(checkRow),
  ]);
  const headings = [
    { header: WORDS.check },
    { header: WORDS.clause },
    { header: WORDS.condition, align: "right" },
    { header: WORDS.utilisation },
    { header: WORDS.met, align: "centre" },
  ] as const;
  const tone = verdictOf(record) === "pass" ? "pass" : "fail";
  return [
    { kind: "notice", tone, prominent: true, content: [strong(sentences[0]), ` ${sentences[1]}`] },
    outline.table(CHECKS, headings, rows),
  ];
}

function highlightBlocks(chapter: Chapter): Block[] {
  const rows = chapter.calculation.record.highlights.map(
    (result): Row => ({
      cells: [
        [chapter.name(result)],
        result instanceof Quantity ? chapter.symbolCell(result, true) : [],
        [strong(valueText(result, chapter.language))],
      ],
    }),
  );
  const headings = [{ header: WORDS.quantity }, { header: WORDS.symbol }, { header: WORDS.value }];
  return rows.length === 0 ? [] : [chapter.outline.table(MAIN_RESULTS, headings, rows, [58, 12, 30])];
}

/** Opens a note on several cases. */
export function summaryBlocks(calculations: readonly Calculation[], outline: Outline): Block[] {
  const { language } = outline;
  const verdict = overallVerdict(calculations, language);
  const rows = calculations.map((calculation, index): Row => {
    const top = governingCheck(calculation.record);
    const warnings = calculation.record.warnings.length;
    return {
      cells: [
        [String(index + 1)],
        [titleOf(calculation, language)],
        [outcomeOf(calculation, language)],
        top ? utilisationCell(top.utilisation, language) : [],
        top ? metCell(passes(top), language) : ["—"],
        [warnings > 0 ? String(warnings) : "—"],
      ],
    };
  });
  const headings = [
    { header: WORDS.number, align: "right" },
    { header: WORDS.case },
    { header: WORDS.governingCheck },
    { header: WORDS.utilisation },
    { header: WORDS.met, align: "centre" },
    { header: WARNINGS, align: "centre" },
  ] as const;
  return [
    { kind: "heading", level: 1, text: say(SUMMARY, language), anchor: outline.anchor("summary") },
    ...(verdict
      ? [{ kind: "notice", tone: verdict.tone, prominent: true, content: [strong(verdict.text)] } as const]
      : []),
    outline.table(CASES, headings, rows),
  ];
}
