import { fitLabels, sizeLabels } from "../../../catalog/size-blocks.ts";
import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";

export const TYPES = {
  "deep-groove-ball": t("deep-groove ball", "шариковый радиальный однорядный"),
  "self-aligning-ball": t("self-aligning ball", "шариковый сферический двухрядный"),
  "cylindrical-roller": t("cylindrical roller", "с короткими цилиндрическими роликами"),
  "spherical-roller": t("spherical roller", "роликовый сферический двухрядный"),
  "angular-contact-ball": t("angular-contact ball", "шариковый радиально-упорный"),
};

export const WORDS = {
  standard: t("ISO 492", "ГОСТ 520 (ISO 492)"),
  designations: "ГОСТ 3189",
  sizeTable: "ГОСТ 8338",
  appendix: (number: number) => t(`App. ${number}`, `прил. ${number}`),
  onDrawing: t("Ø{size} {fitName}", "Ø{size} {fitName}"),
  bearing: t("Bearing", "Подшипник"),
  loading: t("Loading of the rings", "Нагружение колец"),
  onShaft: t("Inner ring on the shaft", "Посадка внутреннего кольца на вал"),
  inHousing: t("Outer ring in the housing", "Посадка наружного кольца в корпус"),
  shaft: t("Shaft", "Вал"),
  housing: t("Housing", "Корпус"),
  innerRing: t("Inner ring", "Внутреннее кольцо"),
  outerRing: t("Outer ring", "Наружное кольцо"),
  oneRow: t("one row", "однорядный подшипник"),
  noAxialLoad: t("no axial load", "осевой нагрузки нет"),
  solid: t("solid shaft", "сплошной вал"),
  massive: t("massive housing", "массивный корпус"),
  zones: t(
    "Tolerance zones: inner ring and shaft on the left, housing and outer ring on the right",
    "Поля допусков: слева внутреннее кольцо и вал, справа корпус и наружное кольцо",
  ),
  readAsGost: t(
    "The designation is read to ГОСТ 3189. ISO may give the same digits to another bearing (2210, 32210): confirm the type and sizes.",
    "Обозначение прочитано по ГОСТ 3189. В ISO те же цифры могут означать другой подшипник (2210, 32210): проверьте тип и размеры.",
  ),
  notTapered: t(
    "The ring tolerances from the table do not hold for tapered roller bearings.",
    "Табличные допуски колец не относятся к коническим роликовым подшипникам.",
  ),
  notChecked: t(
    "The loss of internal clearance, the strength of the rings and the bearing's life are not checked.",
    "Уменьшение радиального зазора, прочность колец и долговечность подшипника не проверяются.",
  ),
};

export const wording: Wording = {
  labels: {
    "bearing.type": t("Type of bearing", "Тип подшипника"),
    "bearing.class": t("Accuracy class", "Класс точности"),
    "bearing.bore": t("Bore", "Внутренний диаметр"),
    "bearing.outerDiameter": t("Outside diameter", "Наружный диаметр"),
    "bearing.width": t("Width", "Ширина"),
    "bearing.chamfer": t("Chamfer", "Монтажная фаска"),
    "bearing.workingWidth": t("Working width of the seat", "Рабочая ширина посадочного места"),
    "load.total": t("Radial load", "Радиальная нагрузка"),
    dutyFactor: t("Duty factor", "Динамический коэффициент посадки"),
    axialRatio: t("Relative axial load", "Относительная осевая нагрузка"),
    rowFactor: t("Row factor", "Коэффициент неравномерности нагрузки"),
    diameterRatio: t("Ratio of the bearing's diameters", "Отношение диаметров подшипника"),
    "inner.loading": t("Loading of the inner ring", "Нагружение внутреннего кольца"),
    "outer.loading": t("Loading of the outer ring", "Нагружение наружного кольца"),
    "inner.wallRatio": t("Ratio of the shaft's diameters", "Отношение диаметров вала"),
    "outer.wallRatio": t("Ratio of the housing's diameters", "Отношение диаметров корпуса"),
    "inner.wallFactor": t("Wall factor of the shaft", "Коэффициент ослабления натяга на валу"),
    "outer.wallFactor": t("Wall factor of the housing", "Коэффициент ослабления натяга в корпусе"),
    "inner.intensity": t("Load intensity on the shaft", "Интенсивность нагрузки на валу"),
    "outer.intensity": t("Load intensity in the housing", "Интенсивность нагрузки в корпусе"),
    "inner.intensityLimit": t("Permissible load intensity", "Допускаемая интенсивность нагрузки"),
    "outer.intensityLimit": t("Permissible load intensity", "Допускаемая интенсивность нагрузки"),
    "shaft.recommended": t("Recommended class of the shaft", "Рекомендуемое поле допуска вала"),
    "housing.recommended": t("Recommended class of the housing", "Рекомендуемое поле допуска корпуса"),
    "inner.runout": t("Inner ring: radial run-out", "Внутреннее кольцо: радиальное биение"),
    "outer.runout": t("Outer ring: radial run-out", "Наружное кольцо: радиальное биение"),
    "inner.fit.name": t("Fit on the shaft, for the drawing", "Посадка на вал, обозначение"),
    "outer.fit.name": t("Fit in the housing, for the drawing", "Посадка в корпус, обозначение"),
    ...sizeLabels("inner", WORDS.innerRing),
    ...sizeLabels("outer", WORDS.outerRing),
    ...sizeLabels("shaft", WORDS.shaft),
    ...sizeLabels("housing", WORDS.housing),
    ...fitLabels("inner.fit", t("Fit on the shaft", "Посадка на вал")),
    ...fitLabels("outer.fit", t("Fit in the housing", "Посадка в корпус")),
  },
  symbols: { k: "k_п", D_h: "D_корп", d_0: "d_отв", F_0: "F_п", F_c: "F_вр" },
};
