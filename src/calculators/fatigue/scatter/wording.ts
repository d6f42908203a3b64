import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { commonLabels } from "../common.ts";

export const MEASURES = {
  ratio: t("Scatter ratio", "Условная мера рассеяния"),
  inverseRatio: t("Inverse scatter ratio", "Обратная мера рассеяния"),
  lgDeviation: t("Deviation of the decimal logarithm", "Среднеквадратическое отклонение десятичного логарифма"),
  lnDeviation: t("Deviation of the natural logarithm", "Среднеквадратическое отклонение натурального логарифма"),
  variation: t("Coefficient of variation", "Коэффициент вариации"),
};

const SUBJECTS = {
  life: t("life", "долговечности"),
  stress: t("strength", "предела ограниченной выносливости"),
  limit: t("the endurance limit", "предела выносливости"),
};

const measureLabels = Object.entries(SUBJECTS).flatMap(([subject, of]) =>
  Object.entries(MEASURES).map(([name, { en, ru }]) => [
    `${subject}.${name}`,
    t(`${en} of ${of.en}`, `${ru} ${of.ru}`),
  ]),
);

export const words = {
  life: t("Scatter of life", "Рассеяние долговечности"),
  strength: t("Scatter of strength", "Рассеяние прочности"),
  lives: t("Life", "Долговечность"),
  relativeLife: t("Life over the median life", "Отношение долговечности к медианной"),
  survival: t("Survival probability", "Вероятность неразрушения"),
  figure: t("Log-normal distribution of life", "Логарифмически нормальное распределение долговечности"),
  fromLives: t("from the lives, with the divisor n − 1", "по выборке, с делителем n − 1"),
  geometricMean: t("geometric mean", "среднее геометрическое"),
  doubled: t(
    "Other influences double the scatter (7.2.4). This is read as halving the scatter ratio.",
    "Дополнительные источники удваивают рассеяние (п. 7.2.4). Принято, что условная мера рассеяния уменьшается вдвое.",
  ),
  single: t(
    "A single result is taken to be the life that only 10 % of the parts survive (7.2.4).",
    "Единственный результат принят за долговечность, которой достигают лишь 10 % деталей (п. 7.2.4).",
  ),
  oneMeasure: t(
    "give at most one of `life.ratio`, `life.lgDeviation`, `life.lnDeviation`, `life.variation` and `lives`",
    "задайте не больше одного из полей `life.ratio`, `life.lgDeviation`, `life.lnDeviation`, `life.variation` и `lives`",
  ),
  oneLimitMeasure: t(
    "give `limit.variation` or `limit.ratio`, not both",
    "задайте `limit.variation` или `limit.ratio`, но не оба поля",
  ),
  equalLives: t("needs at least 2 different lives", "нужно не меньше двух разных значений"),
};

export const wording: Wording = {
  labels: {
    ...commonLabels,
    ...Object.fromEntries(measureLabels),
    "life.usualRatio": t("Usual scatter ratio of unwelded parts", "Обычная мера рассеяния для деталей без сварки"),
    "life.ownLnDeviation": t(
      "Deviation of ln N without the other influences",
      "Отклонение ln N без дополнительных источников рассеяния",
    ),
    "life.median": t("Median life", "Медианная долговечность"),
    "life.atSurvival": t("Life at the survival probability", "Долговечность при заданной вероятности неразрушения"),
  },
};
