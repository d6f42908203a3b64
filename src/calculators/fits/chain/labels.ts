import { type Text, t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { LOWER, NOMINAL_SIZE, UPPER } from "../common/schema.ts";

const OF_CLOSING = {
  max: t("Largest closing link", "Наибольшее значение замыкающего звена"),
  min: t("Smallest closing link", "Наименьшее значение замыкающего звена"),
  mean: t("Mean closing link", "Среднее значение замыкающего звена"),
  tolerance: t("Tolerance of the closing link", "Допуск замыкающего звена"),
  upper: t("Upper deviation of the closing link", "Верхнее отклонение замыкающего звена"),
  lower: t("Lower deviation of the closing link", "Нижнее отклонение замыкающего звена"),
  sigma: t("Standard deviation", "Среднее квадратическое отклонение"),
  outside: t("Share outside the allowed limits", "Доля выхода за допустимые пределы"),
};
const BY_METHOD = {
  worstCase: t("worst case", "макс.-мин."),
  probable: t("probable", "вероятн."),
  monteCarlo: t("Monte Carlo", "Монте-Карло"),
};

const ofClosing = Object.entries(BY_METHOD).flatMap(([method, by]) =>
  Object.entries(OF_CLOSING).map(([key, { en, ru }]): [string, Text] => [
    `${method}.${key}`,
    t(`${en} (${by.en})`, `${ru} (${by.ru})`),
  ]),
);
const ALLOWED_TOLERANCE = t("Tolerance allowed to the closing link", "Заданный допуск замыкающего звена");

export const wording: Wording = {
  labels: {
    ...Object.fromEntries(ofClosing),
    "closing.nominal": t("Nominal closing link", "Номинальный размер замыкающего звена"),
    "closing.middleSize": t(
      "Closing link with every link at its middle",
      "Замыкающее звено при средних размерах звеньев",
    ),
    "closing.middle": t("Deviation of the closing link's middle", "Координата середины поля допуска замыкающего звена"),
    "closing.tolerance": ALLOWED_TOLERANCE,
    "closing.range": t("Closing link within its limits", "Замыкающее звено в заданных пределах"),
    "probable.riskFactor": t("Risk factor", "Коэффициент риска"),
    "probable.scale": t(
      "Factor for the risk and the closing link's law",
      "Множитель, учитывающий риск и закон замыкающего звена",
    ),
    "probable.rootSum": t("Root sum of squares of the tolerances", "Квадратичная сумма допусков"),
    "probable.centre": t("Deviation of the closing link's mean", "Координата центра группирования замыкающего звена"),
    "link.size": NOMINAL_SIZE,
    "link.upper": UPPER,
    "link.lower": LOWER,
    "link.tolerance": t("Tolerance", "Допуск"),
    "link.middle": t("Deviation of the middle", "Координата середины поля допуска"),
    "link.middleSize": t("Middle size", "Средний размер"),
    "link.effect": t(
      "Tolerance of an angle, as a length of the closing link",
      "Допуск угла, приведённый к замыкающему звену",
    ),
    "link.max": t("Largest size", "Наибольший размер"),
    "link.min": t("Smallest size", "Наименьший размер"),
    "link.ratio": t("Transfer ratio", "Передаточное отношение"),
    "link.nominalRatio": t("Transfer ratio at the nominal sizes", "Передаточное отношение при номинальных размерах"),
    "link.dispersion": t("Relative dispersion", "Коэффициент относительного рассеяния"),
    "link.toleranceUnit": t("Tolerance unit", "Единица допуска"),
    "link.grade": t("Grade", "Квалитет"),
    "link.worstCaseShare": t("Share of the worst-case tolerance", "Доля в допуске"),
    "link.varianceShare": t("Share of the variance", "Доля в дисперсии"),
    "allocation.rest": t(
      "What the links with given tolerances leave",
      "Остаток за вычетом звеньев с заданными допусками",
    ),
    "allocation.tolerance": t("Mean tolerance of a link", "Средний допуск звена"),
    "allocation.units": t("Number of tolerance units", "Число единиц допуска"),
    "allocation.middle": t(
      "Middle required of the closing link",
      "Заданная координата середины поля замыкающего звена",
    ),
    "allocation.adjustingTolerance": t("Tolerance of the adjusting link", "Допуск увязочного звена"),
    "allocation.adjustingMiddle": t("Middle of the adjusting link", "Координата середины поля увязочного звена"),
    "compensator.closingMin": t(
      "Lower closing limit, less the compensator's error",
      "Нижний предел с учётом допуска компенсатора",
    ),
    "compensator.closingMax": t(
      "Upper closing limit, less the compensator's error",
      "Верхний предел с учётом допуска компенсатора",
    ),
    "compensator.closingTolerance": ALLOWED_TOLERANCE,
    "compensator.min": t("Smallest compensator", "Наименьший размер компенсатора"),
    "compensator.max": t("Largest compensator", "Наибольший размер компенсатора"),
    "compensator.range": t("Range of compensation", "Величина компенсации"),
    "compensator.shimCount": t("Number of shims", "Число сменных прокладок"),
    "compensator.shimThickness": t("Thickness of one shim", "Толщина одной прокладки"),
    "compensator.size": t("Compensator is not negative", "Размер компенсатора неотрицателен"),
    "compensator.step": t("Shim is within the closing tolerance", "Прокладка не толще допуска замыкающего звена"),
  },
  symbols: {
    ...Object.fromEntries(["T_Δ", "Es_Δ", "Ei_Δ", "A_Δmax", "A_Δmin"].map((symbol) => [`${symbol}^p`, `${symbol}^в`])),
    A_Δm: "A_Δср",
    "A_Δm^p": "A_Δср^в",
    "A_Δm^MC": "A_Δср^MC",
    T_m: "T_ср",
    T_x: "T_ув",
    Ec_x: "Ec_ув",
  },
};
