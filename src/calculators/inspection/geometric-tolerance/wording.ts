import { sizeLabels } from "../../../catalog/size-blocks.ts";
import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { SIZE } from "../common.ts";

export const wording: Wording = {
  labels: {
    ...sizeLabels("feature", SIZE),
    grade: t("Accuracy grade", "Степень точности"),
    levelLimit: t("The level's share of the size tolerance", "Доля допуска размера для этого уровня"),
    tolerance: t("Geometric tolerance", "Допуск формы или расположения"),
    size: t("The size is within its limits", "Размер в пределах допуска"),
    bonus: t("Bonus tolerance", "Дополнительный допуск"),
    toleranceMax: t("Largest tolerance", "Наибольшее значение зависимого допуска"),
    virtualSize: t("Virtual size", "Действующий размер"),
    allowed: t("Allowed deviation", "Допускаемое отклонение"),
    eccentricity: t("Eccentricity of the set-up", "Эксцентриситет установки"),
    largest: t("Largest measured value", "Наибольшее измеренное значение"),
    smallest: t("Smallest measured value", "Наименьшее измеренное значение"),
    deviation: t("Deviation", "Отклонение"),
    "check.deviation": t("The deviation is within the tolerance", "Отклонение в пределах допуска"),
    "deviation.leastSquares": t("Deviation about the least-squares reference", "Отклонение от среднего элемента"),
    "deviation.minimumZone": t("Width of the minimum zone", "Ширина минимальной зоны"),
    "deviation.adjoining": t("Deviation from the adjoining circle", "Отклонение от прилегающей окружности"),
  },
  symbols: { D_a: "D_д", D_v: "D_дейст", T_b: "T_доп", Δ_LS: "Δ_ср", Δ_MZ: "Δ_мз", Δ_adj: "Δ_прил" },
};

export const words = {
  tolerance: t("Tolerance", "Допуск"),
  deviation: t("Measured deviation", "Измеренное отклонение"),
  given: t("given in the case", "задано в исходных данных"),
  cell: t("grade {grade}, size {size}", "степень {grade}, размер {size}"),
  ofLevel: t("level {level}, IT{grade}", "уровень {level}, квалитет {grade}"),
  roundedDown: t("the term of the series at or below it", "ближайший меньший член ряда"),
  sizeUnknown: t("the actual size is not known", "действительный размер неизвестен"),
  measured: t("from the measurements", "по результатам измерений"),
  leastSquares: t("range of the residuals", "размах остатков"),
  harmonic: t("first harmonic of the readings", "первая гармоника показаний"),
  programme: t("exact, by linear programming", "точно, линейным программированием"),
  pointsPlot: t("The measured points and their minimum zone", "Измеренные точки и минимальная зона"),
  planePlot: t("The measured points, seen along the minimum zone", "Измеренные точки, вид вдоль минимальной зоны"),
  roundPlot: t("The profile and its zone; deviations are magnified", "Профиль и его зона; отклонения увеличены"),
  readingsPlot: t("The measurements", "Результаты измерений"),
  barsPlot: t("Tolerance and deviation", "Допуск и отклонение"),
  points: t("points", "точки"),
  zone: t("minimum zone", "минимальная зона"),
  height: t("Height", "Высота"),
  number: t("Number of the measurement", "Номер измерения"),
  value: t("Value", "Значение"),
  twoPoint: t(
    "Diameters do not show an odd number of lobes.",
    "Измерение диаметров не выявляет огранку с нечётным числом граней.",
  ),
  onlyOne: t(
    "give only one of `tolerance`, `grade` and `level`",
    "задайте только одно из полей `tolerance`, `grade` и `level`",
  ),
  nothingToDo: t(
    "is required when there is no `tolerance`, `grade` or `level`",
    "обязательно, если не заданы `tolerance`, `grade` или `level`",
  ),
  noTable: t(
    "position has no table of grades; give `tolerance`",
    "для позиционного допуска степеней точности нет; задайте `tolerance`",
  ),
  noSize: t("is required to read the table", "нужен для выбора допуска по таблице"),
  beyondTable: t(
    "is beyond the table, which ends at {limit} mm; give `tolerance`",
    "выходит за таблицу, которая кончается на {limit} мм; задайте `tolerance`",
  ),
  noLevel: t(
    "applies to the form of a cylinder, straightness, flatness and parallelism; give `grade` or `tolerance`",
    "относится к форме цилиндра, прямолинейности, плоскостности и параллельности; задайте `grade` или `tolerance`",
  ),
  levelNeedsClass: t(
    "`level` needs a `feature.class` of IT4 to IT12",
    "для `level` нужно поле допуска `feature.class` квалитетов 4–12",
  ),
  classNeedsSize: t("is required with `feature.class`", "обязателен вместе с `feature.class`"),
  actualNeedsClass: t("is required to judge `feature.actualSize`", "нужно, чтобы оценить `feature.actualSize`"),
  neverDependent: t("applies only to: {names}", "применим только к допускам: {names}"),
  dependentNeeds: t(
    "`maximumMaterial` needs a `tolerance` and a `feature.class`",
    "для `maximumMaterial` нужны допуск `tolerance` и поле допуска `feature.class`",
  ),
  oneKind: t("must hold exactly one of: {kinds}", "должно содержать ровно одно из полей: {kinds}"),
  unsuitable: t(
    "do not suit this characteristic; give one of: {kinds}",
    "для этого вида допуска не подходят; задайте одно из полей: {kinds}",
  ),
  degenerate: t(
    "must not all be at one place, or, for flatness, in one line",
    "не должны совпадать, а для плоскостности — лежать на одной прямой",
  ),
  fewReadings: t(
    "roundness needs at least 8 readings at equal angles",
    "для круглости нужно не менее 8 показаний через равные углы",
  ),
};
