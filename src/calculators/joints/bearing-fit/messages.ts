import { t } from "../../../sheet/text.ts";

export const REFUSALS = {
  unknown: t(
    "{text} is not among the tabulated bearings; give its sizes from a catalogue: {missing}",
    "подшипника {text} в таблицах нет; задайте его размеры по каталогу: {missing}",
  ),
  nothing: t("is required, or else the sizes: {missing}", "обязательное поле; либо задайте размеры: {missing}"),
  size: t("is required where there is no designation", "обязательное поле, если нет обозначения"),
  accuracy: t(
    "{text} does not give one accuracy class of 0, 6, 5, 4, 2; write it like 6-210 or 6210/P6",
    "в {text} не задан один класс точности из 0, 6, 5, 4, 2; примеры записи: 6-210, 6210/P6",
  ),
  diameters: t(
    "bearing.outerDiameter ({D}) must be above bearing.bore ({d})",
    "наружный диаметр bearing.outerDiameter ({D}) должен быть больше внутреннего bearing.bore ({d})",
  ),
  chamfer: t(
    "bearing.chamfer ({r}) must be less than half of bearing.width ({B})",
    "фаска bearing.chamfer ({r}) должна быть меньше половины ширины bearing.width ({B})",
  ),
  noLoad: t(
    "give a radial load above zero, here or in load.rotating",
    "задайте радиальную нагрузку больше нуля здесь или в load.rotating",
  ),
  shaftBore: t("must be below the bearing's bore, {d}", "должно быть меньше внутреннего диаметра подшипника, {d}"),
  housingWall: t(
    "must be above the bearing's outside diameter, {D}",
    "должно быть больше наружного диаметра подшипника, {D}",
  ),
  contactAngle: t(
    "is required for a two-row bearing under axial load",
    "обязательное поле для двухрядного подшипника при осевой нагрузке",
  ),
  noRing: t(
    "class {accuracy} is not tabulated for a ring of {size}; give its lower deviation from the maker's catalogue, in µm",
    "для кольца диаметром {size} класса {accuracy} в таблице нет; задайте нижнее отклонение по каталогу изготовителя, в мкм",
  ),
};

export const WARNINGS = {
  unknownType: t(
    "The type of {text} is not known here. It is taken as a radial bearing, of one row unless bearing.rows says otherwise; for a tapered roller bearing give inner.lower and outer.lower.",
    "Тип подшипника {text} не распознан. Он принят радиальным и, если не задано bearing.rows, однорядным; для конического роликового задайте inner.lower и outer.lower.",
  ),
  small: t(
    "The table of load intensities starts above {over} mm. Its first interval is used for the seat of {size}.",
    "Таблица интенсивностей нагрузки начинается свыше {over} мм. Для диаметра {size} принят её первый интервал.",
  ),
  kOrJs: t(
    "For this housing the scanned table may read K or JS. The tighter, K, is recommended.",
    "Для такого корпуса в скане таблицы можно прочесть и K, и JS. Рекомендовано более плотное поле K.",
  ),
  tighter: t(
    "{name} is tighter than the classes in the table, so its load intensity is not checked. Check the bearing's remaining internal clearance.",
    "Поле {name} плотнее табличных, поэтому интенсивность нагрузки не проверена. Проверьте остаточный радиальный зазор подшипника.",
  ),
  notInTable: t(
    "The table allows no circulating load on a seat of class {name}.",
    "Для поля {name} таблица не допускает циркуляционного нагружения.",
  ),
};
