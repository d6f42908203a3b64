import type { Calculation } from "../calculators/calculate.ts";
import { defineCalculator } from "../calculators/calculator.ts";
import type { ComparedFigure, Standing, Verification, VerifiedExample } from "../calculators/verification.ts";
import { EXACT_DIGITS, formatNumber, withUnit } from "../sheet/format.ts";
import { Quantity } from "../sheet/quantity.ts";
import { everyEntry } from "../sheet/record.ts";
import { Refusal } from "../sheet/refusal.ts";
import { Sheet } from "../sheet/sheet.ts";
import { fill, type Language, say, type Text, t } from "../sheet/text.ts";
import { unitName } from "../sheet/units.ts";
import { VERSION } from "../version.ts";
import { muted, Outline, paragraph } from "./blocks.ts";
import { type NoteOptions, titleBlock } from "./compose.ts";
import type { Block, Inline, Note, Row } from "./document.ts";
import { capitalised, checkInContext, nameOf } from "./naming.ts";

const TITLE = t("Verification against published examples", "Сверка с опубликованными примерами");
const METHOD = t(
  "Each example was calculated just now from its printed inputs. Only figures from print are compared. A figure agrees if ours is within the stated tolerance, which allows for the print's rounding. A figure that differs for a stated reason is never counted as agreement. This is a comparison, not a certificate.",
  "Каждый пример только что рассчитан по напечатанным исходным данным. Сравниваются только напечатанные значения. Значение совпадает, если наше укладывается в указанный допуск, который учитывает округление в источнике. Расхождение с указанной причиной совпадением не считается. Это сверка, а не сертификат.",
);
const TOTALS = t(
  "Printed figures: {total}. Agree: {agrees}. Differ for a stated reason: {explained}. Differ without one: {unexplained}.",
  "Напечатанных значений: {total}. Совпадают: {agrees}. Расходятся по указанной причине: {explained}. Расходятся без объяснения: {unexplained}.",
);
const NO_EXAMPLE = t(
  "No published example, so not verified here: {names}.",
  "Опубликованного примера нет, поэтому здесь не сверены: {names}.",
);
const REFUSED = t("The example was refused: {reason}", "Пример не рассчитан: {reason}");
const SUMMARY = t("Summary", "Сводка");
const SEE_REASON = t("differs, see {number})", "расходится, см. {number})");
const STANDINGS: Readonly<Record<Standing, Text>> = {
  agrees: t("agrees", "совпадает"),
  explained: t("differs, explained", "расходится, объяснено"),
  unexplained: t("differs, unexplained", "расходится без объяснения"),
};
const HEADERS = {
  calc: t("Calculator", "Расчёт"),
  source: t("Source", "Источник"),
  id: t("Id", "Идентификатор"),
  name: t("Quantity", "Величина"),
  unit: t("Unit", "Ед."),
  printed: t("Printed", "В источнике"),
  ours: t("Zapas", "Zapas"),
  difference: t("Difference", "Отличие"),
  tolerance: t("Tolerance", "Допуск"),
  standing: t("Outcome", "Вывод"),
  reason: t("Reason", "Причина"),
};

function tally(examples: readonly VerifiedExample[]): Record<Standing | "total", number> {
  const figures = examples.flatMap((example) => example.figures);
  const count = (standing: Standing) => figures.filter((figure) => figure.standing === standing).length;
  return {
    total: figures.length,
    agrees: count("agrees"),
    explained: count("explained"),
    unexplained: count("unexplained"),
  };
}

export const isVerified = (verifications: readonly Verification[]) =>
  tally(verifications.flatMap(({ examples }) => examples)).unexplained === 0;

function figureName({ outcome }: VerifiedExample, id: string, language: Language): string {
  if (outcome instanceof Refusal) return id;
  const check = outcome.record.checks.find((known) => `utilisation.${known.id}` === id);
  if (check) return checkInContext(outcome, check, language);
  const entry = everyEntry(outcome.record).find(
    (known) => "key" in known && known.id === id && !("utilisation" in known),
  );
  return entry && (entry instanceof Quantity || entry.kind === "finding") ? nameOf(outcome, entry, language) : id;
}

/** Printed, ours, the difference and the tolerance. */
function figureCells({ printed, ours, rel, abs, standing }: ComparedFigure, language: Language): string[] {
  if (typeof printed === "string" || typeof ours !== "number")
    return [say(printed, language), say(ours ?? "—", language), "", ""];
  const percent = (share: number) =>
    withUnit(formatNumber(Number((share * 100).toFixed(2)), language, 2), "%", language);
  const printedDigits = Math.abs(printed).toExponential().split("e")[0]?.replace(".", "").length ?? 0;
  const difference = printed === 0 ? formatNumber(ours, language, 2) : percent((ours - printed) / Math.abs(printed));
  const isAbsolute = abs !== undefined && abs >= Math.abs(printed) * (rel ?? 0);
  const tolerance = isAbsolute
    ? `±${formatNumber(abs, language)}`
    : `±${withUnit(formatNumber((rel ?? 1e-9) * 100, language), "%", language)}`;
  return [
    formatNumber(printed, language, EXACT_DIGITS),
    formatNumber(ours, language, Math.min(EXACT_DIGITS, Math.max(4, printedDigits + 1))),
    difference,
    standing === "explained" ? "" : tolerance,
  ];
}

function exampleBlocks(example: VerifiedExample, outline: Outline, onlyDifferences: boolean): Block[] {
  const { language } = outline;
  const figures = example.figures.filter(({ standing }) => !onlyDifferences || standing !== "agrees");
  const reasons = [...new Set(figures.flatMap(({ differs }) => (differs ? say(differs, language) : [])))];
  const rows = figures.map((figure): Row => {
    const { id, unit, standing, differs } = figure;
    const number = differs ? reasons.indexOf(say(differs, language)) + 1 : 0;
    const text = say(standing === "explained" ? fill(SEE_REASON, { number }) : STANDINGS[standing], language);
    const outcome: Inline =
      standing === "explained" ? text : { kind: "text", text, style: standing === "agrees" ? "pass" : "fail" };
    const name = figureName(example, id, language) + (unit ? `, ${unitName(unit, language)}` : "");
    return { cells: [[name, " ", muted(id)], ...figureCells(figure, language).map((cell) => [cell]), [outcome]] };
  });
  const numeric = [HEADERS.printed, HEADERS.ours, HEADERS.difference, HEADERS.tolerance];
  const headings = [
    { header: HEADERS.name },
    ...numeric.map((header) => ({ header, align: "right" as const })),
    { header: HEADERS.standing },
  ];
  const refusal = example.outcome instanceof Refusal && new Refusal(example.outcome.objections, language);
  return [
    ...(refusal
      ? [
          {
            kind: "notice",
            tone: "fail",
            content: [say(fill(REFUSED, { reason: refusal.message }), language)],
          } as const,
        ]
      : []),
    ...(rows.length > 0 ? [outline.table(example.source, headings, rows)] : []),
    ...reasons.map((reason, at) => paragraph(`${at + 1}) ${capitalised(reason)}`)),
  ];
}

function summaryBlocks(verifications: readonly Verification[], outline: Outline): Block[] {
  const { language } = outline;
  const totals = say(fill(TOTALS, tally(verifications.flatMap(({ examples }) => examples))), language);
  const rows = verifications.flatMap(({ calc, examples }) =>
    examples.map((example): Row => {
      const { agrees, explained, unexplained } = tally([example]);
      return { cells: [calc, example.source, agrees, explained, unexplained].map((cell) => [say(cell, language)]) };
    }),
  );
  const counts = Object.values(STANDINGS).map((text) => ({
    header: capitalised(say(text, language)),
    align: "right" as const,
  }));
  const names = verifications.filter(({ examples }) => examples.length === 0).map(({ calc }) => calc);
  const tone = rows.length === 0 ? "neutral" : isVerified(verifications) ? "pass" : "fail";
  return [
    outline.heading(1, SUMMARY),
    { kind: "notice", tone, content: [totals], prominent: true },
    paragraph(say(METHOD, language)),
    ...(rows.length > 0
      ? [outline.table(undefined, [{ header: HEADERS.calc }, { header: HEADERS.source }, ...counts], rows)]
      : []),
    ...(names.length > 0
      ? [{ kind: "notice", tone: "warning", content: [say(fill(NO_EXAMPLE, { names }), language)] } as const]
      : []),
  ];
}

/** The printed figures beside ours. A `summary` lists only those that differ. */
export function composeVerification(verifications: readonly Verification[], options: NoteOptions): Note {
  const { language, detail } = options;
  const outline = new Outline(language);
  const blocks = summaryBlocks(verifications, outline);
  for (const { calc, calculator, examples } of verifications) {
    const body = examples.flatMap((example) => exampleBlocks(example, outline, detail === "summary"));
    if (body.length > 0) blocks.push(outline.heading(1, `${say(calculator.title, language)} (${calc})`), ...body);
  }
  return {
    language,
    title: say(TITLE, language),
    subtitle: `Zapas ${VERSION}`,
    project: titleBlock([], options),
    blocks,
  };
}

/** One entry for each printed figure. */
export function verificationEntries(verifications: readonly Verification[], language: Language) {
  return verifications.flatMap(({ calc, examples }) =>
    examples.flatMap((example) =>
      example.figures.map(({ id, unit = "", printed, ours, rel, abs, standing, differs }) => ({
        ...{ calc, source: say(example.source, language), id, name: figureName(example, id, language) },
        ...{ unit, printed, ours, rel, abs, standing, reason: differs && say(differs, language) },
      })),
    ),
  );
}

/** The same as a calculation with one table, which is what a workbook and a CSV file are written from. */
export function verificationSheet(verifications: readonly Verification[], language: Language): Calculation {
  const ids = ["calc", "source", "id", "name", "unit", "printed", "ours", "standing", "reason"] as const;
  const rows = () =>
    verificationEntries(verifications, language).map((entry) =>
      ids.map((id) => (id === "standing" ? STANDINGS[entry[id]] : entry[id])),
    );
  const sheet = new Sheet();
  sheet.table(
    "figures",
    TITLE,
    ids.map((id) => ({ id, label: HEADERS[id], exact: true })),
    rows,
  );
  const calculator = defineCalculator({
    title: TITLE,
    summary: METHOD,
    fields: {},
    example: {},
    wording: { labels: {} },
    run() {},
  });
  const input = { calc: "verify", title: undefined, project: undefined };
  return { calc: "verify", calculator, typed: {}, input, record: sheet.record };
}
