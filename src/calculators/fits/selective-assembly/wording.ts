import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { PART_LABELS, PART_SYMBOLS } from "../common/wording.ts";

const AS_FOR_THE_FIT = ["hole.lower", "hole.upper", "shaft.lower", "shaft.upper"] as const;

export const wording: Wording = {
  labels: {
    ...PART_LABELS,
    ...Object.fromEntries(AS_FOR_THE_FIT.map((id) => [`group.${id}`, PART_LABELS[id]])),
    "groups.count": t("Number of groups", "Число групп"),
    "groups.holeTolerance": t("Group tolerance of the hole", "Групповой допуск отверстия"),
    "groups.shaftTolerance": t("Group tolerance of the shaft", "Групповой допуск вала"),
    "group.minClearance": t("Least clearance in the group", "Наименьший зазор в группе"),
    "group.maxClearance": t("Greatest clearance in the group", "Наибольший зазор в группе"),
    "group.hole.share": t("Share of the holes", "Доля отверстий"),
    "group.shaft.share": t("Share of the shafts", "Доля валов"),
    "sorted.minClearance": t("Least clearance after sorting", "Наименьший зазор после сортировки"),
    "sorted.maxClearance": t("Greatest clearance after sorting", "Наибольший зазор после сортировки"),
    "sorted.minInterference": t("Least interference after sorting", "Наименьший натяг после сортировки"),
    "sorted.maxInterference": t("Greatest interference after sorting", "Наибольший натяг после сортировки"),
    "sorted.unmatched": t("Parts left without a mate", "Незавершённое производство"),
    "sorted.range": t("Sorted fit within the required range", "Посадка после сортировки в заданных пределах"),
  },
  symbols: {
    ...PART_SYMBOLS,
    T_g: "T_гр",
    T_Dg: "T_D^гр",
    T_dg: "T_d^гр",
    ...Object.fromEntries(["S_min", "S_max", "N_min", "N_max"].map((symbol) => [`${symbol}^g`, `${symbol}^гр`])),
  },
};

export const messages = {
  section: t("Sorting into groups", "Сортировка на группы"),
  group: t("Group {j}", "Группа {j}"),
  sorted: t("The fit after sorting", "Посадка после сортировки"),
  table: t("Deviations and fit of each group", "Отклонения и посадки по группам"),
  figure: t(
    "Tolerance zones of the groups; like numbers are mated",
    "Поля допусков групп; собираются группы с одинаковыми номерами",
  ),
  fewest: t("the fewest that meet the requirement", "наименьшее, при котором выполняется требование"),
  noneSuffices: t(
    "the most allowed; no number meets the requirement",
    "наибольшее возможное; требование не выполняется ни при каком",
  ),
  halfSum: t(
    "half the sum of the differences between the groups' shares",
    "полусумма разностей долей отверстий и валов по группам",
  ),
  unequal: t(
    "The tolerances of the hole and the shaft differ, so the fit drifts from group to group. Equal tolerances are advised.",
    "Допуски отверстия и вала не равны, поэтому посадка меняется от группы к группе. Рекомендуются равные допуски.",
  ),
  goodParts: t(
    "Shares are of good parts in equal batches; a normal law is cut at the limits, ±3σ. Errors of sorting are not included.",
    "Доли найдены для равных партий годных деталей; нормальный закон усечён границами поля, ±3σ. Погрешность сортировки не учитывается.",
  ),
  bothParts: t(
    "is required: sorting needs both parts, as in designation: 30 H8/h8",
    "обязательное поле: для сортировки нужны обе детали, например designation: 30 H8/h8",
  ),
  countTwice: t(
    "cannot be given with groups; keep one of the two",
    "нельзя задавать вместе с groups; оставьте что-то одно",
  ),
  noCount: t(
    "is required: the number of groups; or give groupTolerance or required",
    "обязательное поле: число групп; либо задайте groupTolerance или required",
  ),
  tooMany: t("it would take {n} groups; the most is {limit}", "потребуется групп: {n}; допустимо не более {limit}"),
};
