import { t } from "../../../sheet/text.ts";

export const labels = {
  "size.type": t("Type of flange", "Тип фланца"),
  "size.facing": t("Facing", "Уплотнительная поверхность"),
  "size.thread": t("Thread", "Резьба"),
  "size.boltCount": t("Number of bolts", "Число болтов"),
  "size.boltCircle": t("Bolt circle diameter", "Диаметр болтовой окружности"),
  "size.outerDiameter": t("Outside diameter", "Наружный диаметр"),
  "size.thickness": t("Thickness", "Толщина тарелки"),
  "size.gasketWidth": t("Width of the gasket", "Ширина прокладки"),
  "size.gasketMeanDiameter": t("Mean diameter of the gasket", "Средний диаметр прокладки"),
  "size.hubThickness": t("Hub thickness at the ring", "Толщина втулки у тарелки"),
  "size.hubLength": t("Hub length", "Длина втулки"),
  "size.ring.innerDiameter": t("Bore of the loose ring", "Внутренний диаметр свободного кольца"),
  "size.ring.outerDiameter": t("Outside diameter of the loose ring", "Наружный диаметр свободного кольца"),
  "size.ring.thickness": t("Thickness of the loose ring", "Толщина свободного кольца"),
};

export const FACINGS = {
  plain: t("plain", "гладкая"),
  "male-female": t("male and female", "выступ-впадина"),
  "tongue-groove": t("tongue and groove", "шип-паз"),
  "ring-joint": t("ring joint", "под прокладку овального или восьмиугольного сечения"),
};

export const words = {
  trials: t(
    "The bolting that was tried, each with its thinnest flange that passes or its nearest miss",
    "Рассмотренные варианты крепежа: для каждого — самый тонкий проходящий фланец или ближайший к допустимому",
  ),
  searched: t("by search", "подбором"),
  laidOut: t("from the bolt size, Table 13", "по размеру болта, табл. 13"),
  gasketWidth: t("Table 14, unless given", "по табл. 14, если не задана"),
  hubThickness: t("β·S0, rounded up", "β·S0 с округлением вверх"),
  hubLength: "3·(S1 − S0)",
  ringBore: t("D + 2·S0 + 6 mm, unless given", "D + 2·S0 + 6 мм, если не задан"),
  volume: t("Volume", "Объём"),
  utilisation: t("Utilisation", "Использование"),
  outcome: t("Outcome", "Итог"),
  chosen: t("chosen", "принят"),
  heavier: t("no lighter", "не легче"),
  fails: t("fails", "не проходит"),
};
