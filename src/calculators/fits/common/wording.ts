import { t } from "../../../sheet/text.ts";
import { NOMINAL_SIZE } from "./schema.ts";

export const KINDS = {
  clearance: t("clearance", "с зазором"),
  transition: t("transition", "переходная"),
  interference: t("interference", "с натягом"),
};

export const SYSTEMS = {
  hole: t("hole-basis", "система отверстия"),
  shaft: t("shaft-basis", "система вала"),
  both: t("both hole-basis and shaft-basis", "система отверстия и система вала"),
  none: t("neither hole-basis nor shaft-basis", "внесистемная посадка"),
};

export const LIMITS_SECTION = t("Limits of size", "Предельные размеры");
export const FIT_SECTION = t("Limits and fit", "Предельные размеры и посадка");
export const FORM_LEFT_OUT = t(
  "Errors of form and position are not included. Sizes are at 20 °C.",
  "Отклонения формы и расположения не учитываются. Размеры отнесены к 20 °C.",
);

export const PART_LABELS = {
  size: NOMINAL_SIZE,
  referenceTemperature: t("Reference temperature", "Нормальная температура"),
  "hole.class": t("Tolerance class of the hole", "Поле допуска отверстия"),
  "hole.upper": t("Upper deviation of the hole", "Верхнее отклонение отверстия"),
  "hole.lower": t("Lower deviation of the hole", "Нижнее отклонение отверстия"),
  "hole.tolerance": t("Tolerance of the hole", "Допуск отверстия"),
  "hole.max": t("Largest size of the hole", "Наибольший предельный размер отверстия"),
  "hole.min": t("Smallest size of the hole", "Наименьший предельный размер отверстия"),
  "shaft.class": t("Tolerance class of the shaft", "Поле допуска вала"),
  "shaft.upper": t("Upper deviation of the shaft", "Верхнее отклонение вала"),
  "shaft.lower": t("Lower deviation of the shaft", "Нижнее отклонение вала"),
  "shaft.tolerance": t("Tolerance of the shaft", "Допуск вала"),
  "shaft.max": t("Largest size of the shaft", "Наибольший предельный размер вала"),
  "shaft.min": t("Smallest size of the shaft", "Наименьший предельный размер вала"),
  "fit.name": t("Fit", "Посадка"),
  "fit.kind": t("Kind of fit", "Характер посадки"),
  "fit.system": t("System", "Система"),
  "fit.minClearance": t("Least clearance", "Наименьший зазор"),
  "fit.maxClearance": t("Greatest clearance", "Наибольший зазор"),
  "fit.meanClearance": t("Mean clearance", "Средний зазор"),
  "fit.minInterference": t("Least interference", "Наименьший натяг"),
  "fit.maxInterference": t("Greatest interference", "Наибольший натяг"),
  "fit.meanInterference": t("Mean interference", "Средний натяг"),
  "fit.tolerance": t("Tolerance of the fit", "Допуск посадки"),
  "candidates.count": t("Number of standard fits within the range", "Число стандартных посадок в пределах интервала"),
  "candidates.#.fit": t("Fits within the range", "Посадки в пределах интервала"),
  "candidates.#.minClearance": t("Least clearance of candidate {1}", "Наименьший зазор варианта {1}"),
  "candidates.#.maxClearance": t("Greatest clearance of candidate {1}", "Наибольший зазор варианта {1}"),
};

export const PART_SYMBOLS = { S_m: "S_ср", N_m: "N_ср", T_Σ: "T_п", t_n: "t_н" };
