import { t } from "../../../sheet/text.ts";

export const labels = {
  points: t("Points in a sampling length", "Число точек на базовой длине"),
  lengths: t("Sampling lengths assessed", "Число базовых длин"),
  ra: t("Arithmetic mean deviation", "Среднее арифметическое отклонение профиля"),
  rq: t("Root mean square deviation", "Среднее квадратическое отклонение профиля"),
  rp: t("Peak height", "Высота наибольшего выступа"),
  rv: t("Valley depth", "Глубина наибольшей впадины"),
  rzIso: t("Mean peak-to-valley height (Rz of ISO)", "Средняя наибольшая высота профиля (Rz по ISO)"),
  rzTenPoint: t("Ten-point height (Rz of ГОСТ)", "Высота неровностей по десяти точкам (Rz по ГОСТ)"),
  rz: t("Height of the irregularities", "Высота неровностей"),
  rmax: t("Largest peak-to-valley height", "Наибольшая высота неровностей"),
  rt: t("Total height", "Полная высота профиля"),
  sm: t("Mean spacing of the irregularities", "Средний шаг неровностей"),
  s: t("Mean spacing of the local peaks", "Средний шаг местных выступов"),
  tp: t("Bearing length ratio", "Относительная опорная длина профиля"),
  preferredRa: t("Preferred Ra that the surface meets", "Предпочтительное Ra, которому отвечает поверхность"),
  preferredRz: t("Preferred Rz that the surface meets", "Предпочтительное Rz, которому отвечает поверхность"),
  "waviness.height": t("Mean height of the waves", "Высота волнистости"),
  "waviness.spacing": t("Mean spacing of the waves", "Средний шаг волнистости"),
  "waviness.ratio": t("Spacing over height", "Отношение шага к высоте"),
  "waviness.kind": t("Kind of deviation", "Вид отклонения"),
};

export const KINDS = {
  roughness: t("roughness", "шероховатость"),
  waviness: t("waviness", "волнистость"),
  form: t("deviation of form", "отклонение формы"),
};

export const words = {
  parameters: t("Roughness parameters", "Параметры шероховатости"),
  limits: t("Comparison with the limits", "Сравнение с нормами"),
  waviness: t("Waviness", "Волнистость"),
  line: t(
    "In each sampling length, heights are measured from its own least-squares line.",
    "На каждой базовой длине ординаты отсчитаны от её прямой наименьших квадратов.",
  ),
  gaussian: t(
    "Heights are measured from the Gaussian mean line of ISO 16610-21; one sampling length at each end is dropped.",
    "Ординаты отсчитаны от средней линии фильтра Гаусса по ISO 16610-21; по одной базовой длине с каждого конца отброшено.",
  ),
  rzOfGost: t(
    "Rz here is the ten-point height of ГОСТ 2789, which is lower than Rz of ISO 4287.",
    "Rz здесь — высота по десяти точкам по ГОСТ 2789; она меньше, чем Rz по ISO 4287.",
  ),
  rzOfIso: t(
    "Rz here is the mean peak-to-valley height of ISO 4287, which is higher than Rz of ГОСТ 2789.",
    "Rz здесь — средняя наибольшая высота по ISO 4287; она больше, чем Rz по ГОСТ 2789.",
  ),
  pieces: t("Parameters of each sampling length", "Параметры на каждой базовой длине"),
  wholePieces: t("whole ones, from the start", "целых, от начала профиля"),
  mean: t("mean over the sampling lengths", "среднее по базовым длинам"),
  largest: t("the largest of the sampling lengths", "наибольшая по базовым длинам"),
  total: t("largest Rp plus largest Rv", "сумма наибольших Rp и Rv"),
  nextUp: t("the next term of the series", "ближайший больший член ряда"),
  profile: t("profile", "профиль"),
  meanLine: t("mean line", "средняя линия"),
  profilePlot: t("The measured profile and its mean line", "Измеренный профиль и средняя линия"),
  bearingPlot: t("Bearing curve", "Опорная кривая профиля"),
  along: t("Distance", "Расстояние"),
  height: t("Height", "Ордината"),
  level: t("Section level p", "Уровень сечения p"),
  bearing: t("Bearing length ratio t_p", "Относительная опорная длина t_p"),
  noSixteenPercent: t(
    "Limits are compared with the means; the 16 % rule of ISO 4288 is not applied.",
    "С нормами сравниваются средние значения; правило 16 % по ISO 4288 не применяется.",
  ),
  shortProfile: t(
    "The profile holds {count} sampling lengths; five are usual.",
    "Базовых длин в профиле: {count}; обычно оценивают пять.",
  ),
  tooFewPeaks: t(
    "A sampling length has too few peaks for: {names}. Take a longer one.",
    "На базовой длине слишком мало неровностей, чтобы найти: {names}. Увеличьте её.",
  ),
  noProfile: t("is required, or else the `waviness` group", "обязательное поле; либо задайте группу `waviness`"),
  limitsNeedProfile: t("is required to check the `limits`", "нужен для сравнения с нормами `limits`"),
  coarseStep: t(
    "leaves under 20 points in a sampling length; it must be at most {limit} mm",
    "на базовую длину приходится меньше 20 точек; шаг должен быть не больше {limit} мм",
  ),
  tooShort: t(
    "has {count} points; this sampling length and mean line need at least {limit}",
    "точек: {count}; для этой базовой длины и средней линии нужно не меньше {limit}",
  ),
  noSuchValue: t(
    "cannot be checked: a sampling length has too few peaks; take a longer one",
    "проверить нельзя: на базовой длине слишком мало неровностей; увеличьте её",
  ),
};
