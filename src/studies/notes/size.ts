import type { Calculation } from "../../calculators/calculate.ts";
import { formatUtilisation } from "../../sheet/format.ts";
import { Quantity } from "../../sheet/quantity.ts";
import { Sheet } from "../../sheet/sheet.ts";
import { fill, type Language, say, type Text, t, uncapitalised } from "../../sheet/text.ts";
import { placesOf, sizeOf } from "../grid.ts";
import type { Search } from "../size.ts";
import { valueAt } from "../variation.ts";
import { exactWords, inBoth, surfaceCaption, UTILISATION, valuesWords, valueWords } from "../wording.ts";

const SECTION = t("Choice of the design", "Подбор варианта");
const FIRST = t(
  "Chosen: the first design, in the order given, with no utilisation above {limit}",
  "Выбран первый по порядку вариант с коэффициентом использования не выше {limit}",
);
const LEAST = t(
  "Chosen: the design with the least {objective} of those with no utilisation above {limit}",
  "Выбран вариант с наименьшим {objective} из тех, где коэффициент использования не выше {limit}",
);
const MISS = t("Nothing passes; the nearest miss", "Годных вариантов нет; ближайший к годному");
const COUNTS = t(
  "Combinations tried: {done} of {count}. Pass: {passing}. Refused: {refused}. Each was calculated in full; nothing is assumed between them.",
  "Рассмотрено сочетаний: {done} из {count}. Годных: {passing}. Отклонено: {refused}. Каждое рассчитано полностью; о промежуточных значениях ничего не предполагается.",
);
const NOTHING_PASSES = t(
  "None of the designs tried ({done}) keeps its utilisation within {limit}. This is the nearest miss, at {utilisation}.",
  "Ни в одном из рассмотренных вариантов ({done}) коэффициент использования не укладывается в {limit}. Приведён ближайший к годному: {utilisation}.",
);
const INCOMPLETE = t(
  "The search was stopped after {done} of {count} combinations; a better design may be among the rest.",
  "Подбор прерван после {done} сочетаний из {count}; среди остальных может быть вариант лучше.",
);
const SKIPPED = t(
  "Combinations that could not be calculated and were passed over: {refused}. The first: {reason}",
  "Пропущено сочетаний, которые нельзя рассчитать: {refused}. Первое из них: {reason}",
);
const UNRANKED = t(
  "Designs that pass but were passed over, since {objective} has no value for them: {unranked}.",
  "Пропущено годных вариантов, для которых {objective} не имеет значения: {unranked}.",
);
const CHOSEN = t("Sizing: {label}", "Подбор: {label}");
const MINIMISED = t("Minimised: {objective}", "Минимизировано: {objective}");
const MARGIN = t("The margin asked of the sizing", "Запас, заданный при подборе");
const COLUMNS = [
  { id: "field", label: t("Field", "Величина") },
  { id: "values", label: t("Values offered", "Заданные значения") },
  { id: "value", label: t("Value", "Значение") },
];

const chosenLabel = (label: Parameters<typeof say>[0]) =>
  inBoth((language) => say(fill(CHOSEN, { label: uncapitalised(say(label, language)) }), language));

/** The chosen design's calculation with the search added to its record, so that every output of a check shows both. */
export function withSizing(chosen: Calculation, search: Search, index: number): Calculation {
  const { grid, limit, objective, tally, best, passing, unranked } = search;
  const { record, calculator } = chosen;
  const sheet = new Sheet(record);
  // These are the user's own figures, not formulas whose basis is in doubt.
  const clause = sheet.unlisted().clause("", "source");
  const top = sheet.topUtilisation;
  const facts = {
    ...{ done: tally.done, count: sizeOf(grid), passing, unranked, refused: tally.verdicts.refused },
    ...{ limit: exactWords(limit), objective: objective?.text ?? "" },
    utilisation: inBoth((language: Language) => formatUtilisation(top, language)),
    reason: [...tally.refusals.values()][0]?.message ?? "",
  };
  const labels: Record<string, Text> = {
    "size.objective": fill(MINIMISED, facts),
    "size.utilisation": UTILISATION,
    "size.margin": MARGIN,
  };

  const places = placesOf(grid, index);
  const rows = grid.map((variation, at) => {
    const { field, label, symbol, unit } = variation;
    const [id, place] = [`size.${field}`, places[at] as number];
    const [value, words] = [valueAt(variation, place), valueWords(variation, place, unit)];
    labels[id] = chosenLabel(label);
    if (unit === undefined) clause.finding(id, String(value), words);
    else clause.computed(id, symbol, Number(value), unit, { exact: true });
    return [label, valuesWords(variation), words];
  });
  if (objective && best) sheet.highlight(clause.computed("size.objective", "", best.score, ""));

  if (!best) sheet.warn("nothing-passes", fill(NOTHING_PASSES, facts));
  // A design that meets the standard but not the margin must not come back as a pass.
  if (!best && top <= 1) clause.check("size.margin", new Quantity("size.utilisation", "", top, "", "computed"), limit);
  if (!search.isComplete) sheet.warn("study-incomplete", fill(INCOMPLETE, facts));
  if (facts.refused > 0) sheet.warn("trials-refused", fill(SKIPPED, facts));
  if (unranked > 0) sheet.warn("trials-unranked", fill(UNRANKED, facts));

  const caption = fill(!best ? MISS : objective ? LEAST : FIRST, facts);
  record.entries.unshift({ kind: "table", id: "size", caption, columns: COLUMNS, rows: () => rows, place: "summary" });
  sheet.section(SECTION);
  sheet.remark(fill(COUNTS, facts));
  if (tally.done > 1) {
    const { utilisations } = search;
    const draw = () => utilisations.figure({ label: UTILISATION }, limit);
    sheet.figure("size.utilisation", surfaceCaption(UTILISATION, grid, utilisations.isMerged), draw);
  }
  if (best) record.designedCase ??= chosen.typed;

  const wording = { ...calculator.wording, labels: { ...calculator.wording.labels, ...labels } };
  return { ...chosen, calculator: { ...calculator, wording } };
}
