import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";

export const STANDARDS = {
  "gost-1643": { name: "ГОСТ 1643-81", scope: t("ГОСТ 1643, cylindrical gears", "ГОСТ 1643, цилиндрические передачи") },
  "gost-3675": { name: "ГОСТ 3675-81", scope: t("ГОСТ 3675, worm drives", "ГОСТ 3675, червячные передачи") },
  "gost-9178": { name: "ГОСТ 9178", scope: t("ГОСТ 9178, module under 1 mm", "ГОСТ 9178, мелкомодульные передачи") },
};

export const WORDS = {
  accuracy: t("Norms of accuracy", "Нормы точности"),
  guaranteed: t("Guaranteed backlash", "Гарантированный боковой зазор"),
  required: t("Required backlash", "Необходимый боковой зазор"),
  contact: t("Contact pattern", "Пятно контакта"),
  oilAndHeat: t("oil and heat", "смазка и нагрев"),
  notSpecified: t("N, not specified", "N, не нормируется"),
  noMating: t("none is enough", "ни один не достаточен"),
  runsCold: t(
    "Heat widens the backlash. That is not counted on, since the drive must also run cold.",
    "При нагреве зазор растёт. Это не учитывается: передача должна работать и холодной.",
  ),
  mating: t("Mating", "Вид сопряжения"),
  leastBacklash: t("Least backlash", "Гарантированный зазор"),
  needed: t("required: {required}", "необходимо: {required}"),
  matings: t(
    "Least backlash of each mating at a centre distance of {a}",
    "Гарантированный боковой зазор по видам сопряжения при межосевом расстоянии {a}",
  ),
  noWheelTolerances: t(
    "The tolerances of a single wheel (run-out, pitch, profile) and the norms of the contact pattern are not tabulated here and not checked.",
    "Допуски отдельного колеса (биение, шаг, профиль) и нормы пятна контакта здесь не приводятся и не проверяются.",
  ),
};

export const REFUSALS = {
  nothing: t("is required, unless module or contact is given", "обязательное поле, если не заданы module или contact"),
  forModule: t("is required with the module", "обязательное поле, если задан модуль"),
  notAccuracy: t(
    "{text} is not a designation of accuracy; write one or three grades from 1 to 12 and the mating: 7-C, 8-7-6-Ba, 7-Ca/V-128",
    "{text} — не обозначение точности; нужны одна или три степени от 1 до 12 и вид сопряжения: 7-C, 8-7-6-Ba, 7-Ca/V-128",
  ),
  otherStandard: t(
    "{text} names another standard; only ГОСТ 1643, 3675 and 9178 are read",
    "в {text} указан другой стандарт; читаются только ГОСТ 1643, 3675 и 9178",
  ),
  letters: t(
    "in {text} the mating must be one of A, B, C, D, E, H and its tolerance one of x, y, z, a, b, c, d, h; for a module under 1 mm add ГОСТ 9178",
    "в {text} вид сопряжения должен быть A, B, C, D, E или H, вид допуска — x, y, z, a, b, c, d или h; при модуле меньше 1 мм допишите ГОСТ 9178",
  ),
  wormClass: t(
    "a worm drive has no class of centre distance; remove it from {text}",
    "у червячной передачи нет класса отклонений межосевого расстояния; уберите его из {text}",
  ),
  emptyContact: t("is required, unless contact.height is given", "обязательное поле, если не задано contact.height"),
  tooLarge: t("must be at most {other}, {whole}", "должно быть не больше, чем {other}: {whole}"),
};

export const WARNINGS = {
  smoothness: t(
    "Smoothness should be at most two grades finer or one coarser than kinematic accuracy (a recalled rule).",
    "Нормы плавности могут быть не более чем на две степени точнее или на одну грубее кинематических (правило приведено по памяти).",
  ),
  contact: t(
    "Contact should be at most one grade coarser than smoothness (a recalled rule).",
    "Нормы контакта могут быть не более чем на одну степень грубее норм плавности (правило приведено по памяти).",
  ),
  mating: t(
    "Mating {mating} is meant for smoothness of grade {coarsest} or finer.",
    "Сопряжение {mating} применяют при степени точности по нормам плавности не грубее {coarsest}.",
  ),
  fineModule: t(
    "The tables of ГОСТ 9178 are not included: the designation is only decoded.",
    "Таблиц ГОСТ 9178 в программе нет: обозначение только расшифровано.",
  ),
  smallModule: t(
    "The table of backlash is for modules from 1 mm. Finer gears come under ГОСТ 9178.",
    "Таблица боковых зазоров относится к модулям от 1 мм. Мелкомодульные передачи нормирует ГОСТ 9178.",
  ),
  mismatch: t(
    "The designation states a backlash of {stated}, but its mating and class give {guaranteed}.",
    "В обозначении указан зазор {stated}, а по виду сопряжения и классу получается {guaranteed}.",
  ),
  noBacklash: t(
    "The backlash is not checked: state it at the end of the designation, in µm.",
    "Боковой зазор не проверен: укажите его в конце обозначения, в мкм.",
  ),
};

export const wording: Wording = {
  labels: {
    standard: t("Standard", "Стандарт"),
    "grade.kinematic": t("Grade of kinematic accuracy", "Степень по нормам кинематической точности"),
    "grade.smoothness": t("Grade of smoothness", "Степень по нормам плавности работы"),
    "grade.contact": t("Grade of contact", "Степень по нормам контакта зубьев"),
    mating: WORDS.mating,
    backlashTolerance: t("Kind of backlash tolerance", "Вид допуска на боковой зазор"),
    centreDistanceClass: t("Class of the centre distance", "Класс отклонений межосевого расстояния"),
    "centreDistance.deviation": t("Limit deviation of the centre distance, ±", "Отклонение межосевого расстояния, ±"),
    "centreDistance.usualDeviation": t(
      "Limit deviation in the mating's own class, ±",
      "Отклонение для класса, отвечающего сопряжению, ±",
    ),
    "centreDistance.max": t("Largest centre distance", "Наибольшее межосевое расстояние"),
    "centreDistance.min": t("Least centre distance", "Наименьшее межосевое расстояние"),
    "backlash.stated": t("Backlash in the designation", "Боковой зазор по обозначению"),
    "backlash.table": t("Least backlash of the mating", "Боковой зазор по виду сопряжения"),
    "backlash.guaranteed": WORDS.guaranteed,
    "backlash.lubrication": t("Backlash for the oil film", "Зазор для слоя смазки"),
    assemblyTemperature: t("Temperature at assembly", "Температура при сборке"),
    "backlash.thermal": t("Backlash lost to heat", "Уменьшение зазора при нагреве"),
    "backlash.required": WORDS.required,
    recommendedMating: t("Recommended mating", "Рекомендуемый вид сопряжения"),
    "backlash.recommended": t("Least backlash of that mating", "Гарантированный зазор этого сопряжения"),
    backlash: t("Backlash", "Боковой зазор"),
    "contact.lengthShare": t("Contact along the tooth", "Размер пятна по длине зуба"),
    "contact.heightShare": t("Contact up the tooth", "Размер пятна по высоте зуба"),
  },
  symbols: { "j_n,g": "j_n,гар", "j_n,s": "j_n,об", "j_n,r": "j_n,необх", "j_n,rec": "j_n,рек" },
};
