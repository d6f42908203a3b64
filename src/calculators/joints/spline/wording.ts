import { fitLabels, sizeLabels } from "../../../catalog/size-blocks.ts";
import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";

export const ELEMENTS = {
  inner: t("Inner diameter", "Внутренний диаметр"),
  outer: t("Outer diameter", "Наружный диаметр"),
  width: t("Width", "Ширина"),
};

export const CENTRINGS = {
  inner: t("on the inner diameter", "по внутреннему диаметру"),
  outer: t("on the outer diameter", "по наружному диаметру"),
  sides: t("on the sides", "по боковым сторонам"),
};

export const SERIES = {
  light: t("light", "лёгкая"),
  medium: t("medium", "средняя"),
  heavy: t("heavy", "тяжёлая"),
  "non-standard": t("non-standard", "нестандартная"),
};

export const WORDS = {
  straightStandard: "ГОСТ 1139-80",
  involuteStandard: "ГОСТ 6033-80",
  joint: t("The joint", "Соединение"),
  straightSided: t("straight-sided", "прямобочный"),
  involute: t("involute", "эвольвентный"),
  ofHub: t("Hub, {symbol}", "Втулка, {symbol}"),
  ofShaft: t("Shaft, {symbol}", "Вал, {symbol}"),
  nominal: t("{symbol} = {size}", "{symbol} = {size}"),
  zones: {
    inner: t("Tolerance zones of the inner diameter", "Поля допусков внутреннего диаметра"),
    outer: t("Tolerance zones of the outer diameter", "Поля допусков наружного диаметра"),
    width: t("Tolerance zones of the width", "Поля допусков ширины"),
  },
  preferred: t("Fits in use, and those preferred for this centring", "Принятые и предпочтительные посадки"),
  preferredColumns: [
    { id: "element", label: t("Element", "Элемент") },
    { id: "fit", label: t("In use", "Принято") },
    { id: "origin", label: t("Why", "Основание") },
    { id: "preferred", label: t("Preferred", "Предпочтительные") },
  ],
  given: t("given", "задано"),
  assumed: t("first preferred", "первая из списка"),
  shaftRoot: t(
    "The shaft's inner diameter has no class; its least size is not given here.",
    "Внутренний диаметр вала не имеет поля допуска; его наименьший размер здесь не приводится.",
  ),
  notChecked: t(
    "The joint's strength and the errors of spacing and alignment of its teeth are not considered.",
    "Прочность соединения и погрешности расположения зубьев не рассматриваются.",
  ),
};

export const REFUSALS = {
  notASpline: t(
    "{text} is not a spline; write a straight-sided one like d-8x36H7/f7x40H12/a11x7D9/h9, an involute one like 50x2x9H/9g",
    "{text} — не шлицевое соединение; прямобочное пишут как d-8x36H7/f7x40H12/a11x7D9/h9, эвольвентное — как 50x2x9H/9g",
  ),
  noLetter: t(
    "with classes it must start with the centring letter: d-, D- or b-",
    "обозначение с полями допусков начинается с буквы центрирования: d-, D- или b-",
  ),
  noCentring: t(
    "is required where the designation has no letter d, D or b: inner, outer or sides; or give centringAccuracy",
    "обязательное поле, если в обозначении нет буквы d, D или b: inner, outer или sides; либо задайте centringAccuracy",
  ),
  sizes: t(
    "must give at least 3 teeth, then the inner diameter, then a larger outer one: 8x36x40",
    "нужны число зубьев (не меньше 3), внутренний диаметр и больший наружный: 8x36x40",
  ),
  noWidth: t(
    "these sizes are not in ГОСТ 1139; add the width of a tooth, as in 8x36x40x7",
    "таких размеров в ГОСТ 1139 нет; добавьте ширину зуба, например 8x36x40x7",
  ),
  width: t(
    "the width is {width} mm; for the teeth to fit it must be above 0 and below {widest} mm",
    "ширина {width} мм; чтобы зубья поместились, она должна быть больше 0 и меньше {widest} мм",
  ),
  module: t(
    "read as an involute spline, it has diameter {diameter} mm and module {module} mm; the module must be above 0 and at most a quarter of the diameter",
    "у эвольвентного соединения получаются диаметр {diameter} мм и модуль {module} мм; модуль должен быть больше 0 и не больше четверти диаметра",
  ),
  flanks: t(
    "{text} is not a fit of the flanks; write the hub first, in capitals: 9H/9g",
    "{text} — не посадка по боковым сторонам; первой пишут втулку, прописной буквой: 9H/9g",
  ),
};

export const WARNINGS = {
  otherWidth: t(
    "For these diameters and teeth ГОСТ 1139 has a width of {width} mm.",
    "Для таких диаметров и числа зубьев ширина по ГОСТ 1139 равна {width} мм.",
  ),
  notListed: t("These sizes are in no series of ГОСТ 1139.", "Таких размеров нет ни в одной серии ГОСТ 1139."),
  involute: t(
    "The designation is only decoded. Take the number of teeth, the inner diameter and the tolerances of the flanks from ГОСТ 6033.",
    "Обозначение только расшифровано. Число зубьев, внутренний диаметр и допуски по боковым сторонам возьмите из ГОСТ 6033.",
  ),
};

const elementLabels = Object.entries(ELEMENTS).flatMap(([id, { en, ru }]) =>
  Object.entries({
    [`${id}.nominal`]: t(en, ru),
    ...sizeLabels(`${id}.hub`, t(`${en} of the hub`, `${ru} ${id === "width" ? "впадины " : ""}втулки`)),
    ...sizeLabels(`${id}.shaft`, t(`${en} of the shaft`, `${ru} ${id === "width" ? "зуба " : ""}вала`)),
    ...fitLabels(`${id}.fit`, t(en, ru)),
    [`${id}.fit.kind`]: t("Fit", "Посадка"),
  }),
);

export const wording: Wording = {
  labels: {
    profile: t("Profile", "Профиль"),
    teeth: t("Number of teeth", "Число зубьев"),
    series: t("Series", "Серия"),
    centring: t("Centring", "Центрирование"),
    "designation.joint": t("Designation of the joint", "Обозначение соединения"),
    "designation.hub": t("Designation of the hub", "Обозначение втулки"),
    "designation.shaft": t("Designation of the shaft", "Обозначение вала"),
    diameter: t("Nominal diameter", "Номинальный диаметр"),
    module: t("Module", "Модуль"),
    "flank.hub.class": t("Class of the hub's space width", "Поле допуска ширины впадины втулки"),
    "flank.shaft.class": t("Class of the shaft's tooth thickness", "Поле допуска толщины зуба вала"),
    ...Object.fromEntries(elementLabels),
  },
};
