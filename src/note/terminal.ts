import type { Calculation } from "../calculators/calculate.ts";
import { formatUtilisation } from "../sheet/format.ts";
import { Quantity } from "../sheet/quantity.ts";
import type { Check, Illustration, Table } from "../sheet/record.ts";
import { everyEntry } from "../sheet/record.ts";
import { governingCheck, passes } from "../sheet/result.ts";
import { fill, type Language, say, t } from "../sheet/text.ts";
import { unitName } from "../sheet/units.ts";
import { showTable } from "./cells.ts";
import { drawZonesAsText } from "./figures/zones-text.ts";
import { toPlain } from "./math/plain.ts";
import { conditionText } from "./math/shown.ts";
import {
  capitalised,
  clauseText,
  groupChecks,
  nameOf,
  outcomeOf,
  overallVerdict,
  subtitleOf,
  titleOf,
  valueText,
  verdictSentences,
} from "./naming.ts";
import { symbolParts } from "./symbols.ts";
import { type TextCell, type TextOptions, TextPage, type TextRow, textBar } from "./text-layout.ts";

/** What `zapas check` prints. Every run loads this file, so it imports no typesetting, plotting or hashing. */

export interface TerminalOptions extends TextOptions {
  readonly language: Language;
  /** `full` prints long lists of checks and long tables too. */
  readonly detail?: "summary" | "full" | undefined;
}

const MAX_CHECKS = { summary: 60, full: Number.POSITIVE_INFINITY };
const MAX_ROWS = { summary: 40, full: 200 };
/** In a narrower terminal the checks go without their figures. */
const ROOM_FOR_CONDITIONS = 96;

const MORE_CHECKS = t(
  "Checks with a lower utilisation, not shown: {count}. The note lists them all.",
  "Не показано проверок с меньшим коэффициентом использования: {count}. Все они есть в записке.",
);
const RECALLED = t(
  "Some formulas or values here were recalled with no copy of the standard at hand. The note lists them: confirm them before use.",
  "Часть формул или значений приведена по памяти, без текста стандарта. Они перечислены в записке: сверьте их с первоисточником.",
);
const WARNINGS = t("warnings: {count}", "замечаний: {count}");
const HAS_RECALLED = t("has recalled formulas", "есть формулы по памяти");
const FAILS = t("FAILS", "НЕ ВЫПОЛНЕНО");

const hasRecalled = ({ record }: Calculation) =>
  everyEntry(record).some((entry) => "citation" in entry && entry.citation?.basis === "recalled");

export function writeTerminal(calculation: Calculation, options: TerminalOptions): string {
  const { language, detail = "summary" } = options;
  const { record } = calculation;
  const page = new TextPage(options);
  page.text(titleOf(calculation, language), "strong");
  page.text(subtitleOf(calculation, language), "muted");
  page.gap();
  writeChecks(page, calculation, language, MAX_CHECKS[detail]);
  page.gap();
  for (const { text } of record.warnings) page.text(capitalised(say(text, language)), "warning", "! ");
  if (hasRecalled(calculation)) page.text(say(RECALLED, language), "warning", "! ");
  page.gap();
  const highlights = record.highlights.map((result): TextRow => {
    const symbol = result instanceof Quantity ? symbolText(calculation, result, language) : "";
    const value = valueText(result, language);
    return [
      { text: nameOf(calculation, result, language) },
      { text: symbol, style: "muted" },
      { text: value, style: "strong" },
    ];
  });
  page.table(highlights, [false, false, false]);
  for (const entry of record.entries) {
    if (!("place" in entry) || entry.place !== "summary") continue;
    page.gap();
    if (entry.kind === "table") writeTable(page, calculation, entry, language, MAX_ROWS[detail]);
    else writeZones(page, entry, language);
  }
  return page.toString();
}

function symbolText({ calculator }: Calculation, named: Parameters<typeof symbolParts>[0], language: Language): string {
  return toPlain({ kind: "symbol", ...symbolParts(named, language, calculator.wording.symbols) });
}

function utilisationCells(check: Check, language: Language): TextCell[] {
  const style = passes(check) ? "pass" : "fail";
  return [
    { text: textBar(check.utilisation), style },
    { text: formatUtilisation(check.utilisation, language), style },
  ];
}

function writeChecks(page: TextPage, calculation: Calculation, language: Language, limit: number): void {
  const { checks } = calculation.record;
  const top = governingCheck(calculation.record);
  const sentences = verdictSentences(calculation, language);
  if (!top || !sentences) return;
  page.text(sentences[0], passes(top) ? "pass" : "fail", passes(top) ? "✓ " : "✗ ");
  page.text(sentences[1], undefined, "  ");
  page.gap();

  const highest = new Set(checks.toSorted((a, b) => b.utilisation - a.utilisation).slice(0, limit));
  const shown = checks.filter((check) => highest.has(check) || !passes(check));
  const checkRow = (check: Check): TextRow => [
    { text: nameOf(calculation, check, language), style: check === top ? "strong" : undefined },
    { text: clauseText(check.citation.clause, language), style: "muted" },
    { text: page.width >= ROOM_FOR_CONDITIONS ? conditionText(check, language) : "" },
    ...utilisationCells(check, language),
    { text: (passes(check) ? "✓" : "✗") + (check === top ? "\u00a0◄" : ""), style: passes(check) ? "pass" : "fail" },
  ];
  const rows = groupChecks(shown, language).flatMap(([context, members]): TextRow[] => [
    ...(context ? [{ text: context, style: "strong" } as const] : []),
    ...members.map(checkRow),
  ]);
  page.table(rows, [false, false, true, false, true, false]);
  const count = checks.length - shown.length;
  if (count > 0) page.text(say(fill(MORE_CHECKS, { count }), language), "muted", "  ");
}

function writeTable(page: TextPage, calculation: Calculation, table: Table, language: Language, limit: number): void {
  const { rows, numeric, remainder } = showTable(table, language, limit);
  const header = table.columns.map(({ label, symbol, unit }): TextCell => {
    const name = capitalised(say(label, language)) || symbolText(calculation, { symbol: symbol ?? "" }, language);
    return { text: unit ? `${name}, ${unitName(unit, language)}` : name, style: "muted" };
  });
  if (rows.length > 0) {
    page.text(say(table.caption, language), "strong");
    page.table([header, ...rows.map((cells) => cells.map((text) => ({ text })))], numeric);
  }
  if (remainder) page.text(remainder, "muted");
}

function writeZones(page: TextPage, { draw }: Illustration, language: Language): void {
  const figure = draw();
  if (figure.kind !== "zones") return;
  for (const line of drawZonesAsText(figure, language).trimEnd().split("\n")) page.line(line);
}

/** A line for each of several cases. `names`, such as their files', stand in place of the titles. */
export function writeTerminalSummary(
  calculations: readonly Calculation[],
  options: TerminalOptions & { readonly names?: readonly string[] },
): string {
  const { language, names } = options;
  const page = new TextPage(options);
  const rows = calculations.map((calculation, index): TextRow => {
    const top = governingCheck(calculation.record);
    const count = calculation.record.warnings.length;
    const remarks = [
      ...(top && !passes(top) ? [FAILS] : []),
      ...(count > 0 ? [fill(WARNINGS, { count })] : []),
      ...(hasRecalled(calculation) ? [HAS_RECALLED] : []),
    ];
    return [
      top ? { text: passes(top) ? "✓" : "✗", style: passes(top) ? "pass" : "fail" } : { text: "–" },
      { text: names?.[index] ?? titleOf(calculation, language) },
      ...(top ? utilisationCells(top, language) : [{ text: "" }, { text: "" }]),
      { text: outcomeOf(calculation, language) },
      { text: say(remarks, language), style: top && !passes(top) ? "fail" : "warning" },
    ];
  });
  page.table(rows, [false, false, false, true, false, false]);
  page.gap();
  const verdict = overallVerdict(calculations, language);
  if (verdict) page.text(verdict.text, verdict.tone);
  return page.toString();
}
