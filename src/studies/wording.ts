import { exactDigits } from "../note/math/shown.ts";
import { formatNumber, withUnit } from "../sheet/format.ts";
import { fill, type Language, say, type Text, t, uncapitalised, type Words } from "../sheet/text.ts";
import { type Grid, placesOf } from "./grid.ts";
import { type Variation, valueAt } from "./variation.ts";

/** What several studies say. */

export const UTILISATION = t("Highest utilisation", "Наибольший коэф. использования");
export const LIMIT = t("limit", "предел");
export const VERDICTS = {
  pass: t("passes", "годен"),
  fail: t("fails", "негоден"),
  none: t("no checks", "нет проверок"),
  refused: t("refused", "отклонён"),
};
export const CHECKS_NOTHING = t(
  "this case checks nothing, so no design passes or fails; `zapas sweep --show` tabulates its values",
  "в этом расчёте нет проверок, поэтому нет и годных или негодных вариантов; таблицу величин даёт `zapas sweep --show`",
);

const YES = t("yes", "да");
const NO = t("no", "нет");
const RANGE = t("{from} to {to} in steps of {step}", "от {from} до {to} с шагом {step}");

export const inBoth = (word: (language: Language) => string): Text => t(word("en"), word("ru"));

export function exactWords(value: number, unit = ""): Text {
  return inBoth((language) => withUnit(formatNumber(value, language, exactDigits(value)), unit, language));
}

/** One value of a field, without its unit unless that is asked for. */
export function valueWords(variation: Variation, place: number, unit = ""): Words {
  const value = valueAt(variation, place);
  if (typeof value === "boolean") return value ? YES : NO;
  return variation.names[place] ?? (variation.unit === undefined ? String(value) : exactWords(Number(value), unit));
}

/** "20 mm to 60 mm in steps of 2 mm", or the list. */
export function valuesWords(variation: Variation): Words {
  const { count, values, unit } = variation;
  const at = (place: number) => valueWords(variation, place, unit);
  if (!("step" in values) || count <= 3) {
    return inBoth((language) => Array.from({ length: count }, (_, place) => say(at(place), language)).join("; "));
  }
  const step = Math.abs(Number(valueAt(variation, 1)) - Number(valueAt(variation, 0)));
  return fill(RANGE, { from: at(0), to: at(count - 1), step: exactWords(Number(step.toPrecision(9)), unit) });
}

/** "flange: thickness 34 mm; bolts: number 20" */
export function combinationWords(grid: Grid, index: number): Text {
  const places = placesOf(grid, index);
  const named = (variation: Variation, at: number, language: Language) => {
    const value = say(valueWords(variation, places[at] as number, variation.unit), language);
    return `${uncapitalised(say(variation.label, language))} = ${value}`;
  };
  return inBoth((language) => grid.map((variation, at) => named(variation, at, language)).join("; "));
}

const BEST_OF_REST = t("{name}: the least over the other fields", "{name}: наименьший по остальным полям");
const MERGED = t(
  "{name}; neighbouring values are merged and show their greatest",
  "{name}; соседние значения объединены, показано наибольшее",
);

export function surfaceCaption(name: Words, grid: Grid, isMerged: boolean): Words {
  const over = grid.length > 2 ? fill(BEST_OF_REST, { name }) : name;
  return isMerged ? fill(MERGED, { name: over }) : over;
}
