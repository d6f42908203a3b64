import { fitLabels, sizeLabels } from "../../../catalog/size-blocks.ts";
import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";

export const SIZES = {
  "key.width": t("Key width", "Ширина шпонки"),
  "key.height": t("Key height", "Высота шпонки"),
  "key.length": t("Key length", "Длина шпонки"),
  "shaftSlot.width": t("Shaft slot width", "Ширина паза вала"),
  "hubSlot.width": t("Hub slot width", "Ширина паза втулки"),
  "shaftSlot.length": t("Shaft slot length", "Длина паза вала"),
  "shaftSlot.depth": t("Shaft slot depth t₁", "Глубина паза вала t₁"),
  "hubSlot.depth": t("Hub slot depth t₂", "Глубина паза втулки t₂"),
  "shaftSlot.control": t("Shaft, d − t₁", "Вал, d − t₁"),
  "hubSlot.control": t("Hub, d + t₂", "Втулка, d + t₂"),
};

export const WORDS = {
  standard: "ГОСТ 23360-78",
  designation: t("Key {name} ГОСТ 23360-78", "Шпонка {name} ГОСТ 23360-78"),
  sizes: t("Key and slots", "Размеры шпонки и пазов"),
  widths: t("Fits on the width", "Посадки по ширине"),
  otherSizes: t("Other sizes", "Прочие размеры"),
  crushing: t("Crushing", "Расчёт на смятие"),
  zones: t("Tolerance zones of the widths of the key and its slots", "Поля допусков ширины шпонки и пазов"),
  shaftZone: t("shaft {name}", "вал {name}"),
  hubZone: t("hub {name}", "втулка {name}"),
  keyZone: t("key h9", "шпонка h9"),
  statics: t("statics", "статика"),
  noStrength: t("The joint's strength is not checked.", "Прочность соединения не проверяется."),
  evenPressure: t(
    "One key carries the torque, with even pressure on its side in the hub. Its chamfers, its shear and the weakening of the shaft are not considered.",
    "Момент передаёт одна шпонка при равномерном давлении на её грань во втулке. Фаски, срез шпонки и ослабление вала не учитываются.",
  ),
};

export const REFUSALS = {
  designation: t(
    "{text} is not a key; write width, height and length as 10x8x70, or with the form as 2-10x8x70",
    "{text} — не обозначение шпонки; укажите ширину, высоту и длину: 10x8x70, с исполнением — 2-10x8x70",
  ),
  section: t("{text} has no standard section; there are: {sections}", "сечение {text} нестандартное; есть: {sections}"),
  width: t("no key is {width} mm wide; use one of: {widths}", "шпонки шириной {width} мм нет; допустимы: {widths}"),
  noSection: t(
    "is required, unless key.designation or key.width gives the section",
    "обязательное поле, если сечение не задано в key.designation или key.width",
  ),
  thinShaft: t(
    "a shaft of {d} has no room for a {section} key; its own is {usual}",
    "на валу диаметром {d} шпонка {section} не помещается; ему соответствует {usual}",
  ),
  shortSlot: t("must be at least the key's length, {L}", "должно быть не меньше длины шпонки, {L}"),
  forTorque: t("is required with a torque", "обязательное поле, если задан момент"),
  allRound: t(
    "at a length of {L} and a width of {b} the round ends leave no working length; take a longer key or form 2",
    "при длине {L} и ширине {b} скругления не оставляют рабочей длины; возьмите шпонку длиннее или исполнение 2",
  ),
};

export const WARNINGS = {
  section: t(
    "The standard key for a shaft of {d} is {usual}, not {section}.",
    "Валу диаметром {d} по стандарту соответствует шпонка {usual}, а не {section}.",
  ),
  length: t(
    "{L} is not a standard length for this section; they are: {lengths}.",
    "Длина {L} для этого сечения нестандартная; стандартные: {lengths}.",
  ),
  noAllowable: t(
    "The crushing stress is not checked: give allowableStress.",
    "Напряжение смятия не проверено: задайте allowableStress.",
  ),
};

export const wording: Wording = {
  labels: {
    width: SIZES["key.width"],
    height: SIZES["key.height"],
    length: SIZES["key.length"],
    shaftDepth: t("Depth of the shaft's slot", "Глубина паза вала"),
    hubDepth: t("Depth of the hub's slot", "Глубина паза втулки"),
    depthTolerance: t("Tolerance of the depths", "Допуск глубины пазов"),
    "slotRadius.min": t("Least radius of the slots' corners", "Наименьший радиус закругления пазов"),
    "slotRadius.max": t("Largest radius of the slots' corners", "Наибольший радиус закругления пазов"),
    "lengthRange.min": t("Shortest standard key", "Наименьшая стандартная длина шпонки"),
    "lengthRange.max": t("Longest standard key", "Наибольшая стандартная длина шпонки"),
    "key.form": t("Form", "Исполнение"),
    "key.designation": t("Designation", "Обозначение"),
    heightClass: t("Class of the key's height", "Поле допуска высоты шпонки"),
    shaftControl: t("Control size of the shaft", "Контрольный размер вала"),
    hubControl: t("Control size of the hub", "Контрольный размер втулки"),
    ...Object.fromEntries(Object.entries(SIZES).flatMap(([id, name]) => Object.entries(sizeLabels(id, name)))),
    ...fitLabels("shaftSlot.fit", t("Fit in the shaft", "Посадка в пазу вала")),
    ...fitLabels("hubSlot.fit", t("Fit in the hub", "Посадка в пазу втулки")),
    workingLength: t("Working length of the key", "Рабочая длина шпонки"),
    crushingStress: t("Crushing stress", "Напряжение смятия"),
    crushing: t("Crushing of the key", "Смятие шпонки"),
  },
  symbols: { σ_c: "σ_см", "[σ]_c": "[σ]_см", l_w: "l_р" },
};
