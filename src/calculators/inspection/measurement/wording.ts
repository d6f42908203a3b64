import { sizeLabels } from "../../../catalog/size-blocks.ts";
import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { SIZE } from "../common.ts";

export const wording: Wording = {
  labels: {
    ...sizeLabels("size", SIZE),
    "scale.reading": t("Reading of the scale", "Отсчёт по шкале"),
    "grubbs.statistic": t("Grubbs's statistic of all readings", "Критерий Граббса для всех результатов"),
    "grubbs.critical": t("Critical value of the statistic", "Критическое значение критерия"),
    outlierCount: t("Outliers removed", "Исключено промахов"),
    "outlier.#": t("Outlier {1}", "Промах {1}"),
    count: t("Readings kept", "Число оставшихся результатов"),
    mean: t("Mean of the corrected readings", "Среднее исправленных результатов"),
    sigma: t("Standard deviation", "Среднее квадратическое отклонение"),
    range: t("Range of the readings", "Размах результатов"),
    student: t("Student's factor", "Коэффициент Стьюдента"),
    sigmaOfMean: t("Standard deviation of the mean", "СКО среднего"),
    randomError: t("Bound of the random error", "Доверительная граница случайной погрешности"),
    systematicError: t("Bound of the systematic error", "Граница неисключённой систематической погрешности"),
    systematicSigma: t("Standard deviation of the systematic error", "СКО неисключённой систематической погрешности"),
    error: t("Bound of the error", "Доверительная граница погрешности"),
    "interval.min": t("Lower bound of the result", "Нижняя граница результата"),
    "interval.max": t("Upper bound of the result", "Верхняя граница результата"),
    absoluteError: t("Absolute error", "Абсолютная погрешность"),
    relativeError: t("Relative error", "Относительная погрешность"),
    offset: t(
      "Distance from the middle of the tolerance, with the error",
      "Удаление от середины поля допуска с учётом погрешности",
    ),
    halfTolerance: t("Half the tolerance", "Половина допуска"),
    size: t("The size is within its limits", "Размер в пределах допуска"),
    cp: t("Capability index", "Индекс воспроизводимости"),
    cpk: t("Capability index with the offset", "Индекс воспроизводимости с учётом смещения"),
    "margin.below": t("Distance to the lower limit, in deviations", "Расстояние до нижней границы, в долях СКО"),
    "margin.above": t("Distance to the upper limit, in deviations", "Расстояние до верхней границы, в долях СКО"),
    "scrap.below": t("Expected scrap below the limits", "Ожидаемый брак ниже допуска"),
    "scrap.above": t("Expected scrap above the limits", "Ожидаемый брак выше допуска"),
    capability: t("Capability of the process", "Воспроизводимость процесса"),
  },
  symbols: {
    x_true: "x_д",
    x_m: "x_ср",
    G_c: "G_т",
    x_out: "x_пр",
    n_out: "n_пр",
    z_lo: "z_н",
    z_hi: "z_в",
    Q_lo: "Q_н",
    Q_hi: "Q_в",
  },
};

export const words = {
  scale: t("Reading of the scale", "Отсчёт по шкале"),
  outliers: t("Outliers", "Исключение промахов"),
  result: t("Result and its error", "Результат и его погрешность"),
  conformity: t("Comparison with the limits", "Сравнение с предельными размерами"),
  grubbs: t("Grubbs's test", "критерий Граббса"),
  statistic: "max |x − x̄| / s",
  critical: t("from Student's quantile at 1 − α/(2n)", "по квантилю Стьюдента уровня 1 − α/(2n)"),
  fromReadings: t("from the readings", "по результатам наблюдений"),
  quantile: t(
    "quantile at (1 + P)/2, with n − 1 degrees of freedom",
    "квантиль уровня (1 + P)/2 при n − 1 степенях свободы",
  ),
  normalTail: t("Φ(−z) of the normal law", "Φ(−z) по нормальному закону"),
  histogram: t("The corrected readings", "Распределение исправленных результатов"),
  reading: t("Reading", "Результат"),
  number: t("Number of readings", "Число результатов"),
  kept: t("kept", "принятые"),
  removed: t("outliers", "промахи"),
  normalLaw: t(
    "The readings are taken as independent and normally distributed; that is not tested.",
    "Результаты считаются независимыми и нормально распределёнными; это не проверяется.",
  ),
  smallSample: t(
    "Fewer than 30 parts: the capability indices are rough.",
    "Деталей меньше 30: индексы воспроизводимости оценены грубо.",
  ),
  noReadings: t(
    "is required: at least two readings, or else the `scale` group",
    "обязательное поле: не менее двух результатов либо группа `scale`",
  ),
  limitsNeedReadings: t(
    "One reading of a scale has no error, so it is not compared with the limits: give `readings`.",
    "У одного отсчёта по шкале нет погрешности, поэтому с допуском он не сравнивается: задайте `readings`.",
  ),
  noSize: t("is required with a class or deviations", "обязателен вместе с полем допуска или отклонениями"),
  unevenScale: t(
    "must have as many entries as `scale.counts`: {count}",
    "элементов должно быть столько же, сколько в `scale.counts`: {count}",
  ),
  noScatter: t(
    "are all equal, so a batch has no capability index; measure more finely",
    "все одинаковы, поэтому индекс воспроизводимости не определён; нужен более точный прибор",
  ),
  confidence: t(
    "must be 0.95 or 0.99 with three or more systematic errors",
    "при трёх и более систематических погрешностях должна быть 0,95 или 0,99",
  ),
  tooManyOutliers: t(
    "has more than {limit} outliers, so it is not one normal sample; set `outliers: none`",
    "промахов больше {limit}: это не одна нормальная выборка; укажите `outliers: none`",
  ),
};
