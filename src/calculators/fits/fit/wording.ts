import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { PART_LABELS, PART_SYMBOLS } from "../common/wording.ts";

export const wording: Wording = {
  labels: {
    ...PART_LABELS,
    designation: t("Designation", "Обозначение"),
    "general.linear": t("General tolerance of a linear size, ±", "Общий допуск линейного размера, ±"),
    "general.edge": t("General tolerance of a radius or chamfer, ±", "Общий допуск радиуса или фаски, ±"),
    "general.angle": t(
      "General tolerance of an angle with this shorter leg, ±",
      "Общий допуск угла с такой меньшей стороной, ±",
    ),
    "general.max": t("Largest size by the general tolerance", "Наибольший размер по общему допуску"),
    "general.min": t("Smallest size by the general tolerance", "Наименьший размер по общему допуску"),
    "hole.thermalGrowth": t("Thermal growth of the hole", "Температурное приращение отверстия"),
    "shaft.thermalGrowth": t("Thermal growth of the shaft", "Температурное приращение вала"),
    "operating.change": t("Change of clearance in service", "Изменение зазора в работе"),
    "operating.minClearance": t("Least clearance in service", "Наименьший зазор в работе"),
    "operating.maxClearance": t("Greatest clearance in service", "Наибольший зазор в работе"),
    "operating.minInterference": t("Least interference in service", "Наименьший натяг в работе"),
    "operating.maxInterference": t("Greatest interference in service", "Наибольший натяг в работе"),
    "operating.kind": t("Kind of fit in service", "Характер посадки в работе"),
    "probable.sigma": t("Standard deviation of the clearance", "Среднее квадратическое отклонение зазора"),
    "probable.z": t(
      "Zero clearance, in standard deviations from the mean",
      "Нормированное отклонение нулевого зазора от среднего",
    ),
    "probable.interference": t("Probability of interference", "Вероятность натяга"),
    "probable.clearance": t("Probability of clearance", "Вероятность зазора"),
    "probable.minClearance": t("Least probable clearance", "Наименьший вероятный зазор"),
    "probable.maxClearance": t("Greatest probable clearance", "Наибольший вероятный зазор"),
    "fit.range": t("Fit within the required range", "Посадка в заданных пределах"),
    "hole.measured": t("Hole within its limits", "Размер отверстия в поле допуска"),
    "shaft.measured": t("Shaft within its limits", "Размер вала в поле допуска"),
    "hole.status": t("The measured hole", "Заключение по отверстию"),
    "shaft.status": t("The measured shaft", "Заключение по валу"),
  },
  symbols: { ...PART_SYMBOLS, D_a: "D_д", d_a: "d_д", "S_min^p": "S_min^в", "S_max^p": "S_max^в" },
};

export const STATUSES = {
  good: t("good", "размер годен"),
  rework: t("rework", "исправимый брак"),
  scrap: t("scrap", "неисправимый брак"),
};

export const sections = {
  general: t("General tolerances", "Общие допуски"),
  temperature: t("Effect of temperature", "Влияние температуры"),
  probable: t("Probable clearances", "Вероятные зазоры"),
  service: t("The fit in service", "Посадка в работе"),
  hole: t("Inspection of the hole", "Контроль отверстия"),
  shaft: t("Inspection of the shaft", "Контроль вала"),
};

export const NORMAL_SIZES = t(
  "Probable values take the sizes as normal and centred in their zones, with a tolerance of 6σ.",
  "Вероятные значения найдены для нормального распределения размеров с центром в середине поля допуска, равного 6σ.",
);

export const curve = {
  caption: t("Distribution of the clearance", "Распределение зазоров и натягов"),
  clearance: t("Clearance (negative: interference)", "Зазор (со знаком минус — натяг)"),
  density: t("Probability density", "Плотность вероятности"),
  loose: t("clearance, {share}", "зазор, {share}"),
  tight: t("interference, {share}", "натяг, {share}"),
  mean: t("mean", "среднее"),
};

export const refusals = {
  onePart: t(
    "needs both the hole and the shaft to check a fit, or neither to select one",
    "для проверки посадки нужны и отверстие, и вал, а для подбора — ни то ни другое",
  ),
  oneBound: t(
    "needs both the least and the greatest value to select a fit",
    "для подбора посадки нужны и наименьшее, и наибольшее значения",
  ),
  noZone: t(
    "has no limits to be judged by; give {part}.class, or {part}.upper and {part}.lower",
    "не с чем сравнить; задайте {part}.class или {part}.upper и {part}.lower",
  ),
};
