import type { Calculation } from "../../calculators/calculate.ts";
import { groupRow, type Heading, muted, Outline, paragraph, strong, utilisationCell } from "../../note/blocks.ts";
import { type NoteOptions, titleBlock } from "../../note/compose.ts";
import type { Block, Inline, Note, Row } from "../../note/document.ts";
import { figureText, shownValue } from "../../note/math/shown.ts";
import {
  capitalised,
  checkInContext,
  nameOf,
  subtitleOf,
  titleOf,
  valueText,
  verdictSentences,
} from "../../note/naming.ts";
import { symbolParts } from "../../note/symbols.ts";
import { WORDS } from "../../note/words.ts";
import { formatMantissa, formatNumber, withUnit } from "../../sheet/format.ts";
import { Quantity } from "../../sheet/quantity.ts";
import type { Cell, Check, Finding, Table } from "../../sheet/record.ts";
import { governingCheck, verdictOf } from "../../sheet/result.ts";
import { fill, type Language, say, t, uncapitalised, type Words } from "../../sheet/text.ts";
import { unitName } from "../../sheet/units.ts";
import { VERSION } from "../../version.ts";
import {
  type ComparedInput,
  type Comparison,
  checkDifference,
  type Difference,
  inputDifference,
  type Pair,
  valueDifference,
} from "../compare.ts";
import { exactWords } from "../wording.ts";
import { hasRecalled, RECALLED, warningNotice } from "./common.ts";

const NAME = t("Comparison", "Сравнение");
const OUTCOME = t("Outcome", "Итог");
const INPUTS = t("Changed inputs", "Изменённые исходные данные");
const CHECKS = t("Checks", "Проверки");
const UTILISATIONS = t("Utilisation of each check; ◄ governs", "Коэффициенты использования; ◄ — определяющий");
const VALUES = t("Values", "Величины");
const CHANGED_VALUES = t("Values that differ", "Величины, которые различаются");
const SAME_INPUTS = t("The inputs are the same.", "Исходные данные совпадают.");
const SAME_VALUES = t("Values that are the same in both: {count}.", "Совпадает величин: {count}.");
const UNPAIRED_VALUES = t(
  "Values that only one case has, listed in the full note: {count}.",
  "Величин, которые есть только в одном расчёте (они приведены в полной записке): {count}.",
);
const ABSENT = t(
  "A dash: that case has no such entry. Entries are matched by their ids; under two standards the same id may be found by different formulas.",
  "Прочерк: в этом расчёте такой позиции нет. Позиции сопоставлены по идентификаторам; в разных стандартах одна и та же величина может вычисляться по разным формулам.",
);
const DEFAULT = t(" (default)", " (по умолчанию)");
const OTHER_ROWS = t("the rows differ", "строки различаются");
const IN_CASE = t("{side}: {text}", "{side}: {text}");
const IN_BOTH = t("A and B", "A и B");
const DIFFERENCE = "B − A";
const SHARE = t("Change", "Изменение");
const MADE_BY = t(
  "Calculated with Zapas {version}. The note of each case gives its formulas, their basis and the limits of the method.",
  "Расчёт выполнен в Zapas {version}. Формулы, их обоснование и границы метода приведены в записке каждого расчёта.",
);
const SIDES = ["A", "B"] as const;

export interface ComparisonNoteOptions extends NoteOptions {
  /** What to call the two, such as their files' names. By default their titles. */
  readonly names?: readonly [a: string, b: string] | undefined;
}

const signed = (figure: string) =>
  /^[−0]?[0.,]*$/.test(figure) ? "0" : figure.startsWith("−") ? figure : `+${figure}`;

/** b − a, and that as a share of a. */
function changeCells({ a, difference, unit }: Difference, language: Language): Inline[][] {
  if (!difference) return [[], []];
  // A share of a Celsius temperature means nothing.
  const share = unit === "°C" || a === 0 ? undefined : (100 * difference) / Math.abs(Number(a));
  const percent = share === undefined ? [] : [withUnit(signed(formatNumber(share, language, 2)), "%", language)];
  return [[signed(formatNumber(difference, language, 3))], percent];
}

function inputName({ a, b }: Pair<ComparedInput>, language: Language): string {
  const { group, label } = (a ?? b) as ComparedInput;
  const [outer, inner] = [say(group, language), say(label, language)];
  return capitalised(outer && outer !== inner ? `${outer}: ${uncapitalised(inner)}` : inner);
}

function inputRow(pair: Pair<ComparedInput>, language: Language): Row {
  const side = (input: ComparedInput | undefined): Inline[] => {
    if (!input) return ["—"];
    const text = input.value instanceof Quantity ? valueText(input.value, language) : say(input.value, language);
    return input.origin === "default" ? [text, muted(say(DEFAULT, language))] : [text];
  };
  const { difference, unit } = inputDifference(pair);
  const figure = difference ? [signed(say(exactWords(Number(difference.toPrecision(9)), unit), language))] : [];
  const change = pair.a?.table && pair.b?.table ? [say(OTHER_ROWS, language)] : figure;
  return { cells: [[inputName(pair, language)], side(pair.a), side(pair.b), change] };
}

const checkName = ({ a, b }: Comparison, pair: Pair<Check>, language: Language) =>
  checkInContext(pair.a ? a : b, (pair.a ?? pair.b) as Check, language);

function checkRow(comparison: Comparison, pair: Pair<Check>, language: Language): Row {
  const side = (check: Check | undefined, { record }: Calculation): Inline[] => {
    if (!check) return ["—"];
    const fails = check.utilisation > 1 ? [{ kind: "text", text: "\u00a0✗", style: "fail" } as const] : [];
    return [
      ...utilisationCell(check.utilisation, language),
      ...fails,
      ...(check === governingCheck(record) ? ["\u00a0◄"] : []),
    ];
  };
  const { difference } = checkDifference(pair);
  const change = difference ? [signed(formatMantissa(difference.toFixed(3), language))] : [];
  return {
    cells: [[checkName(comparison, pair, language)], side(pair.a, comparison.a), side(pair.b, comparison.b), change],
  };
}

const valueName = ({ a, b }: Comparison, pair: Pair<Quantity | Finding>, language: Language) =>
  nameOf(pair.a ? a : b, (pair.a ?? pair.b) as Quantity | Finding, language);

function valueRow(comparison: Comparison, pair: Pair<Quantity | Finding>, language: Language): Row {
  const entry = pair.a ?? pair.b;
  const { symbols } = (pair.a ? comparison.a : comparison.b).calculator.wording;
  const symbol: Inline[] =
    entry instanceof Quantity && entry.symbol
      ? [{ kind: "math", math: { kind: "symbol", ...symbolParts(entry, language, symbols) } }]
      : [];
  const difference = valueDifference(pair);
  const { unit } = difference;
  const sides = [pair.a, pair.b].map((side) => {
    if (!side) return ["—"];
    return [
      side instanceof Quantity && side.unit === unit
        ? figureText(shownValue(side), language)
        : valueText(side, language),
    ];
  });
  const name = valueName(comparison, pair, language) + (unit && `, ${unitName(unit, language)}`);
  return { cells: [[name], symbol, ...sides, ...changeCells(difference, language)] };
}

/** The sections of its calculation that each value stands in, so that two regimes' values are told apart. */
function sectionsOf({ record }: Calculation, language: Language): Map<unknown, string> {
  const headings: string[] = [];
  const sections = new Map<unknown, string>();
  for (const entry of record.entries) {
    if ("level" in entry) headings.splice(entry.level - 1, 2, say(entry.text, language));
    else sections.set(entry, headings.filter(Boolean).join(": "));
  }
  return sections;
}

function valueBlocks(comparison: Comparison, outline: Outline, isFull: boolean): Block[] {
  const { language } = outline;
  const { a, b, values } = comparison;
  const listed = values.filter((pair) => pair.changed && (isFull || (pair.a && pair.b)));
  const [inA, inB] = [sectionsOf(a, language), sectionsOf(b, language)];
  const sections = new Map<string, Row[]>();
  for (const pair of listed) {
    const section = (pair.a ? inA.get(pair.a) : inB.get(pair.b)) ?? say(VALUES, language);
    const row = valueRow(comparison, pair, language);
    if (!sections.get(section)?.push(row)) sections.set(section, [row]);
  }
  const rows = [...sections].flatMap(([section, members]) => [...(section ? [groupRow(section)] : []), ...members]);
  const figures = [...SIDES, DIFFERENCE, SHARE].map((header): Heading => ({ header, align: "right" }));
  const same = values.filter(({ changed }) => !changed).length;
  const unpaired = values.length - same - listed.length;
  const remarks = [
    fill(SAME_VALUES, { count: same }),
    ...(unpaired > 0 ? [fill(UNPAIRED_VALUES, { count: unpaired })] : []),
  ];
  return [
    outline.heading(1, VALUES),
    ...(rows.length > 0
      ? [outline.table(CHANGED_VALUES, [{ header: WORDS.quantity }, { header: WORDS.symbol }, ...figures], rows)]
      : []),
    paragraph(muted(remarks.map((text) => say(text, language)).join(" "))),
  ];
}

function outcomeBlocks({ a, b }: Comparison, { language, names }: ComparisonNoteOptions): Block[] {
  const verdicts = [a, b].map((calculation, at): Block => {
    const about = [names?.[at] ?? titleOf(calculation, language), subtitleOf(calculation, language)];
    const [verdict, governing] = verdictSentences(calculation, language) ?? [];
    const tone = ({ pass: "pass", fail: "fail", none: "neutral" } as const)[verdictOf(calculation.record)];
    const name = `${SIDES[at]}: ${about.filter(Boolean).join(" · ")}.`;
    return { kind: "notice", tone, content: [name, ...(verdict ? [" ", strong(verdict), ` ${governing}`] : [])] };
  });
  const [ofA = [], ofB = []] = [a, b].map((calculation) => [
    ...calculation.record.warnings.map(({ text }) => say(text, language)),
    ...(hasRecalled(calculation) ? [say(RECALLED, language)] : []),
  ]);
  const warnings = [...new Set([...ofA, ...ofB])].map((text) => {
    const side = !ofB.includes(text) ? SIDES[0] : ofA.includes(text) ? IN_BOTH : SIDES[1];
    return warningNotice(fill(IN_CASE, { side, text }), language);
  });
  return [...verdicts, ...warnings];
}

/** A `summary` leaves out the values that only one case has. */
export function composeComparison(comparison: Comparison, options: ComparisonNoteOptions): Note {
  const { a, b, inputs, checks, values } = comparison;
  const { language, detail = "full" } = options;
  const outline = new Outline(language);
  const headings = (first: Words, align: Heading["align"] & string): Heading[] => [
    { header: first },
    ...SIDES.map((header) => ({ header, align })),
    { header: DIFFERENCE, align: "right" },
  ];
  const blocks = [outline.heading(1, OUTCOME), ...outcomeBlocks(comparison, options), outline.heading(1, INPUTS)];
  const inputRows = inputs.map((pair) => inputRow(pair, language));
  blocks.push(
    inputs.length > 0
      ? outline.table(INPUTS, headings(WORDS.quantity, "left"), inputRows)
      : paragraph(say(SAME_INPUTS, language)),
  );
  if (checks.length > 0) {
    const rows = checks.map((pair) => checkRow(comparison, pair, language));
    blocks.push(outline.heading(1, CHECKS), outline.table(UTILISATIONS, headings(WORDS.check, "left"), rows));
  }
  blocks.push(...valueBlocks(comparison, outline, detail === "full"));
  if ([...inputs, ...checks, ...values].some((pair) => !pair.a || !pair.b))
    blocks.push(paragraph(muted(say(ABSENT, language))));
  if (detail === "full") blocks.push(paragraph(muted(say(fill(MADE_BY, { version: VERSION }), language))));

  const titles = new Set([a, b].map((calculation) => titleOf(calculation, language)));
  const title = `${say(NAME, language)}: ${[...titles].join(" — ")}`;
  return { language, title, subtitle: options.names?.join(" — ") ?? "", project: titleBlock([a, b], options), blocks };
}

/** Every input that differs, every check and every value, for a CSV file or a worksheet. */
export function comparisonTable(comparison: Comparison, language: Language): Table {
  const row = (kind: string, name: string, { id, unit, a, b, difference, changed }: Difference): Cell[] => {
    const cells = [kind, id, name, unit, a, b, difference, changed];
    return cells.map((cell) => (typeof cell === "boolean" ? String(cell) : cell));
  };
  const labels = {
    ...{ kind: t("Kind", "Вид"), id: t("Id", "Идентификатор"), name: WORDS.quantity, unit: t("Unit", "Ед. изм.") },
    ...{ a: SIDES[0], b: SIDES[1], difference: DIFFERENCE, changed: t("Changed", "Изменилось") },
  };
  const rows = () => [
    ...comparison.inputs.map((pair) => row("input", inputName(pair, language), inputDifference(pair))),
    ...comparison.checks.map((pair) => row("check", checkName(comparison, pair, language), checkDifference(pair))),
    ...comparison.values.map((pair) => row("value", valueName(comparison, pair, language), valueDifference(pair))),
  ];
  const columns = Object.entries(labels).map(([id, label]) => ({ id, label }));
  return { kind: "table", id: "comparison", caption: NAME, columns, rows, place: "steps" };
}
