import { type Heading, muted, type Outline, paragraph, strong, utilisationCell } from "../../note/blocks.ts";
import type { NoteOptions } from "../../note/compose.ts";
import type { Block, Note, Row } from "../../note/document.ts";
import { capitalised } from "../../note/naming.ts";
import { WORDS } from "../../note/words.ts";
import type { Plot } from "../../sheet/figure.ts";
import { formatMantissa, formatNumber, withUnit } from "../../sheet/format.ts";
import type { Table } from "../../sheet/record.ts";
import { fill, type Language, say, type Text, t, type Words } from "../../sheet/text.ts";
import type { Chance, Reliability } from "../reliability.ts";
import { DISTRIBUTIONS, type Scatter } from "../scatter.ts";
import { exactWords, LIMIT, UTILISATION } from "../wording.ts";
import { studyNote, tallyNotices, warningNotice } from "./common.ts";

const NAME = t("Reliability", "Оценка надёжности");
const RESULTS = t("Results", "Результаты моделирования");
const SOME_FAIL = t(
  "The chance that a check is not met: {probability}.",
  "Вероятность невыполнения хотя бы одного условия: {probability}.",
);
const INTERVAL = t(
  " Samples that fail: {count} of {samples}; 95 % interval {lower} to {upper}.",
  " Реализаций с невыполненным условием: {count} из {samples}; 95-процентный доверительный интервал от {lower} до {upper}.",
);
const NONE_FAIL = t(
  "The chance that a check is not met is below {upper}, with 95 % confidence.",
  "Вероятность невыполнения хотя бы одного условия меньше {upper} с доверительной вероятностью 95 %.",
);
const OF_SAMPLES = t(" Samples that fail: 0 of {samples}.", " Реализаций с невыполненным условием: 0 из {samples}.");
const WITH_REFUSED = t(
  " Samples that the method refuses: {count} ({probability}); every upper bound counts them as failures.",
  " Реализаций, которые метод отклонил: {count} ({probability}); во всех верхних границах они засчитаны как невыполнение.",
);
const MEANING = t(
  "This is the chance of missing the standard's criterion, not of breaking or leaking: the criterion holds its own safety factors. It covers only the scatter listed here.",
  "Это вероятность невыполнения критерия стандарта, а не разрушения или течи: в критерий заложены свои коэффициенты запаса. Учтён только указанный здесь разброс.",
);
const METHOD = t(
  "Monte Carlo with independent inputs, seed {seed}; exact (Clopper–Pearson) intervals. A share is the part of the variance of the highest utilisation that the input explains by itself.",
  "Метод Монте-Карло, величины независимы, начальное число {seed}; точные интервалы Клоппера — Пирсона. Доля — часть дисперсии наибольшего коэффициента использования, которую величина объясняет сама по себе.",
);
const CHECKS = t("The chance that each check is not met", "Вероятность невыполнения каждого условия");
const ANY_CHECK = t("Any check", "Хотя бы одно условие");
const REFUSED = t("Refused by the method", "Отклонено методом");
const INFLUENCE = t("Scattered inputs, by their influence", "Случайные величины в порядке их влияния");
const SPREAD = t("Scatter of the highest utilisation", "Разброс наибольшего коэффициента использования");
const SAMPLES = t("Samples", "Доля реализаций");
const DEVIATION = t("SD {spread}", "СКО {spread}");
const HEADERS = {
  id: t("Id", "Идентификатор"),
  name: WORDS.check,
  utilisation: t("Utilisation at the means", "Коэф. использования при средних"),
  count: t("Failures", "Случаев"),
  probability: t("Chance", "Вероятность"),
  interval: t("95 % interval", "Интервал 95 %"),
  lower: t("Lower bound", "Нижняя граница"),
  upper: t("Upper bound", "Верхняя граница"),
  field: WORDS.quantity,
  unit: t("Unit", "Ед. изм."),
  distribution: t("Distribution", "Распределение"),
  mean: t("Mean", "Среднее"),
  spread: t("Spread", "Разброс"),
  share: t("Share", "Доля"),
  effect: t("As it grows, utilisation", "С её ростом коэф. использования"),
};
const EFFECTS = {
  raises: t("rises", "растёт"),
  lowers: t("falls", "падает"),
  both: t("goes both ways", "и растёт, и падает"),
  none: t("shows no effect", "заметно не меняется"),
};

/** Three digits, or as many as keep it from reading 100 %. */
function percent(share: number, language: Language): string {
  const digits = share < 1 ? Math.max(3, 1 - Math.floor(Math.log10(1 - share))) : 3;
  return withUnit(formatNumber(100 * share, language, digits), "%", language);
}

function inPercent({ count, probability, lower, upper }: Chance, language: Language) {
  return {
    count,
    probability: percent(probability, language),
    lower: percent(lower, language),
    upper: percent(upper, language),
  };
}

function verdictNotice({ result: { failure, refused, samples } }: Reliability, language: Language): Block {
  const said = (text: Text, chance = failure) => say(fill(text, { ...inPercent(chance, language), samples }), language);
  const [headline, rest] = failure.count > 0 ? [SOME_FAIL, INTERVAL] : [NONE_FAIL, OF_SAMPLES];
  const content = [strong(said(headline)), said(rest), ...(refused.count > 0 ? [said(WITH_REFUSED, refused)] : [])];
  return { kind: "notice", tone: "neutral", prominent: true, content };
}

const right = (...headers: Words[]) => headers.map((header): Heading => ({ header, align: "right" }));

function checksTable({ result: { checks, failure, refused } }: Reliability, outline: Outline): Block {
  const { language } = outline;
  const row = (name: Words, chance: Chance, utilisation?: number): Row => {
    const { count, probability, lower, upper } = inPercent(chance, language);
    const figures = count > 0 ? [probability, `${lower} … ${upper}`] : ["—", `<\u00a0${upper}`];
    const central = utilisation === undefined ? [] : utilisationCell(utilisation, language);
    return { cells: [[say(name, language)], central, [say(count, language)], ...figures.map((text) => [text])] };
  };
  const rows = [
    ...checks.map((check) => row(check.name, check, check.utilisation)),
    { ...row(ANY_CHECK, failure), style: "strong" } as const,
    ...(refused.count > 0 ? [row(REFUSED, refused)] : []),
  ];
  const { name, utilisation, count, probability, interval } = HEADERS;
  return outline.table(
    CHECKS,
    [{ header: name }, { header: utilisation }, ...right(count, probability, interval)],
    rows,
  );
}

function ranked({ result, scatters }: Reliability) {
  return result.influence.map((rank) => ({
    ...(scatters.find(({ field }) => field === rank.field) as Scatter),
    ...rank,
  }));
}

function influenceTable(study: Reliability, outline: Outline): Block {
  const { language } = outline;
  const rows = ranked(study).map(({ label, unit, distribution, mean, spread, share, effect }): Row => {
    const width = withUnit(formatNumber(spread, language), unit, language);
    const texts = [
      capitalised(say(label, language)),
      DISTRIBUTIONS[distribution],
      exactWords(mean, unit),
      distribution === "uniform" ? `±${width}` : fill(DEVIATION, { spread: width }),
      withUnit(formatMantissa((100 * share).toFixed(0), language), "%", language),
      EFFECTS[effect],
    ];
    return { cells: texts.map((text) => [say(text, language)]) };
  });
  const { field, distribution, mean, spread, share, effect } = HEADERS;
  const headings = [{ header: field }, { header: distribution }, ...right(mean, spread, share), { header: effect }];
  return outline.table(INFLUENCE, headings, rows);
}

function histogramBlocks({ histogram }: Reliability, outline: Outline): Block[] {
  const { width, x, y } = histogram.bars();
  const plot: Plot = {
    kind: "plot",
    x: { label: UTILISATION },
    y: { label: SAMPLES, unit: "%" },
    series: [{ style: "bars", x, y, barWidth: width }],
    rules: [{ axis: "x", at: 1, label: LIMIT }],
  };
  return x.length > 1 ? [outline.figure(SPREAD, plot)] : [];
}

export function composeReliability(study: Reliability, options: NoteOptions): Note {
  const { result, scatters, central, tally, count } = study;
  const { language } = options;
  const results = (outline: Outline) => [
    outline.heading(1, RESULTS),
    verdictNotice(study, language),
    ...study.redesign.warnings.map(({ message }) => warningNotice(message, language)),
    paragraph(say(MEANING, language)),
    ...tallyNotices(tally, count, central, language),
    checksTable(study, outline),
    influenceTable(study, outline),
    ...histogramBlocks(study, outline),
    paragraph(muted(say(fill(METHOD, { seed: `${result.seed}` }), language))),
  ];
  return studyNote({ name: NAME, typed: study.typed, sample: central, changed: scatters, results }, options);
}

/** For a CSV file or a workbook. */
export function reliabilityTables(study: Reliability, language: Language): Table[] {
  const { checks, failure, refused } = study.result;
  type Id = keyof typeof HEADERS;
  const table = (id: string, caption: Words, ids: Id[], rows: Partial<Record<Id, number | string>>[]): Table => {
    const columns = ids.map((column) => ({ id: column, label: HEADERS[column] }));
    return {
      kind: "table",
      id,
      caption,
      columns,
      rows: () => rows.map((row) => ids.map((at) => row[at])),
      place: "steps",
    };
  };
  const totals = [
    { id: "any", name: say(ANY_CHECK, language), ...failure },
    { id: "refused", name: say(REFUSED, language), ...refused },
  ];
  return [
    table(
      "checks",
      CHECKS,
      ["id", "name", "utilisation", "count", "probability", "lower", "upper"],
      [...checks, ...totals],
    ),
    table(
      "influence",
      INFLUENCE,
      ["field", "unit", "distribution", "mean", "spread", "share", "effect"],
      ranked(study),
    ),
  ];
}
