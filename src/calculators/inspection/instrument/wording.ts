import { sizeLabels } from "../../../catalog/size-blocks.ts";
import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { SIZE } from "../common.ts";

export const wording: Wording = {
  labels: {
    ...sizeLabels("size", SIZE),
    grade: t("Tolerance grade", "Квалитет"),
    permissibleError: t("Permissible error of measurement", "Допускаемая погрешность измерения"),
    suitable: t("Instruments within the permissible error", "Подходящие средства измерений"),
    "instrument.id": t("Instrument", "Средство измерений"),
    "instrument.error": t("Error of the instrument", "Погрешность средства измерений"),
    "instrument.sigma": t("Standard deviation of the error", "СКО погрешности измерения"),
    error: t("Accuracy of the instrument", "Точность средства измерений"),
    technologicalTolerance: t("Tolerance left for manufacture", "Технологический допуск"),
    relativeError: t("Relative error of measurement", "Относительная погрешность измерения"),
    "table.falseAccept": t("Falsely accepted parts, by the table", "Неправильно принятые детали, по таблице"),
    "table.falseReject": t("Falsely rejected parts, by the table", "Неправильно забракованные детали, по таблице"),
    "table.relativeOverrun": t(
      "Overrun over the tolerance, by the table",
      "Относительный выход за границу допуска, по таблице",
    ),
    "table.overrun": t("Overrun of the limits, by the table", "Выход за границу допуска, по таблице"),
    overrun: t("Overrun of the limits, with no guard band", "Выход за границу допуска без смещения границ"),
    guardBand: t("Guard band", "Смещение приёмочных границ"),
    falseAccept: t("Falsely accepted parts", "Неправильно принятые детали"),
    falseReject: t("Falsely rejected parts", "Неправильно забракованные детали"),
    "acceptance.nominal": t("Nominal size", "Номинальный размер"),
    "acceptance.upper": t("Upper deviation for acceptance", "Верхнее приёмочное отклонение"),
    "acceptance.lower": t("Lower deviation for acceptance", "Нижнее приёмочное отклонение"),
    "acceptance.max": t("Upper acceptance limit", "Верхняя приёмочная граница"),
    "acceptance.min": t("Lower acceptance limit", "Нижняя приёмочная граница"),
    "acceptance.tolerance": t("Width of the acceptance zone", "Производственный допуск"),
  },
  symbols: { σ_m: "σ_мет", σ_p: "σ_тех", A_m: "A_мет", T_t: "T_тех", m_t: "m_т", n_t: "n_т", c_t: "c_т" },
};

export const words = {
  choice: t("Choice of the instrument", "Выбор средства измерений"),
  risks: t("Risks of sorting", "Параметры разбраковки"),
  acceptance: t("acc", "пр"),
  table: t("Table {number}", "табл. {number}"),
  ofClass: t("of the class", "по полю допуска"),
  ofDeviations: t("the coarsest within the tolerance", "наибольший, укладывающийся в допуск"),
  given: t("given in the case", "задано в исходных данных"),
  no: t("no", "нет"),
  noGuardBand: t(
    "the limits of size are the acceptance limits",
    "приёмочные границы совпадают с предельными размерами",
  ),
  tableHolds: t("no guard band, the worst process", "без смещения границ, худший техпроцесс"),
  integral: t("integral over the sizes and the error", "интегрированием по размерам и погрешности"),
  worstIntegral: t(
    "integral over the sizes and the error, at the worst T/σp from 0.5 to 6",
    "интегрированием по размерам и погрешности, при худшем T/σтех от 0,5 до 6",
  ),
  candidates: t("Instruments for this size and surface", "Средства измерений для этого размера и поверхности"),
  suits: t("Suits", "Подходит"),
  yes: t("yes", "да"),
  plot: t(
    "Risks of sorting against the spread of the process",
    "Параметры разбраковки в зависимости от рассеяния техпроцесса",
  ),
  process: t("Tolerance over the process's deviation, T/σ_p", "Отношение допуска к СКО техпроцесса, T/σ_тех"),
  shareOfParts: t("Share of all parts", "Доля всех деталей"),
  ownErrorOnly: t(
    "The table gives this instrument's own error only. The error of the whole measurement is larger.",
    "В таблице дана только собственная погрешность прибора. Погрешность всего измерения больше.",
  ),
  centred: t(
    "Sizes are taken as normally distributed about the middle of the tolerance. Unless it is given, the measuring error's deviation goes by the grade, not by the instrument.",
    "Принято, что размеры распределены нормально около середины поля допуска. Если СКО погрешности измерения не задано, оно принято по квалитету, а не по прибору.",
  ),
  noPermissibleError: t(
    "is required outside IT6 to IT14, or over 500 mm",
    "обязательна вне квалитетов 6–14 и для размеров свыше 500 мм",
  ),
  noCandidate: t(
    "is required: the table has no instrument for this size and surface",
    "обязательна: в таблице нет приборов для такого размера и поверхности",
  ),
  notACandidate: t(
    "does not measure this size and surface; use one of: {ids}",
    "не измеряет такой размер и поверхность; допустимы: {ids}",
  ),
  guardBandTooWide: t(
    "is {band}; it must be below half the tolerance, {half} µm",
    "равно {band}; должно быть меньше половины допуска, {half} мкм",
  ),
};
