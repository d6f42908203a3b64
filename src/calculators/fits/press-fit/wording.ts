import { type Text, t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { PART_LABELS, PART_SYMBOLS } from "../common/wording.ts";

export const PROPERTIES = {
  yieldStrength: t("Yield strength", "Предел текучести"),
  elasticModulus: t("Modulus of elasticity", "Модуль упругости"),
  poisson: t("Poisson's ratio", "Коэффициент Пуассона"),
};

const OF_EACH_PART: Readonly<Record<string, Text>> = {
  ...PROPERTIES,
  expansion: t("Coefficient of expansion", "Коэффициент линейного расширения"),
  diameterRatio: t("Ratio of the diameters", "Отношение диаметров"),
  lame: t("Lamé coefficient", "Коэффициент Ляме"),
  allowablePressure: t("Pressure at first yield", "Давление начала текучести"),
  plasticPressure: t("Pressure at full yield", "Давление полной текучести"),
  equivalentStress: t("Equivalent stress", "Эквивалентное напряжение"),
  zone: t("Deformation", "Деформация"),
  strength: t("Strength", "Прочность"),
};

const ofParts = Object.entries(OF_EACH_PART).flatMap(([key, { en, ru }]) => [
  [`hub.${key}`, t(`${en} of the hub`, `${ru} ступицы`)],
  [`shaft.${key}`, t(`${en} of the shaft`, `${ru} вала`)],
]);

export const wording: Wording = {
  labels: {
    ...PART_LABELS,
    ...Object.fromEntries(ofParts),
    compliance: t("Interference per unit of contact pressure", "Натяг на единицу контактного давления"),
    "load.force": t("Force that the joint must hold", "Сдвигающая сила в соединении"),
    "pressure.required": t("Contact pressure required", "Необходимое контактное давление"),
    "pressure.min": t("Contact pressure at the least interference", "Контактное давление при наименьшем натяге"),
    "pressure.max": t("Contact pressure at the greatest interference", "Контактное давление при наибольшем натяге"),
    smoothingFactor: t("Smoothing factor", "Коэффициент смятия микронеровностей"),
    "interference.elasticMin": t("Elastic interference that holds the load", "Наименьший расчётный натяг"),
    "interference.elasticMax": t("Elastic interference at first yield", "Наибольший расчётный натяг"),
    "interference.smoothing": t("Smoothing of the roughness", "Поправка на смятие микронеровностей"),
    "interference.thermalLoss": t("Loss of interference in service", "Температурное уменьшение натяга в работе"),
    "interference.required": t("Least interference required", "Наименьший допустимый натяг"),
    "interference.allowed": t("Greatest interference allowed", "Наибольший допустимый натяг"),
    "capacity.axialForce": t("Axial force at slip, acting alone", "Осевая сила сдвига при отсутствии момента"),
    "capacity.torque": t("Torque at slip, acting alone", "Момент проворота при отсутствии осевой силы"),
    "capacity.safety": t("Actual safety factor against slip", "Фактический запас сцепления"),
    "hub.hoopStress": t("Hoop stress at the hub's bore", "Окружное напряжение у отверстия ступицы"),
    "hub.outerGrowth": t("Growth of the hub's outer diameter", "Увеличение наружного диаметра ступицы"),
    "shaft.boreShrinkage": t("Shrinkage of the shaft's bore", "Уменьшение диаметра отверстия вала"),
    "assembly.friction": t("Coefficient of friction in pressing", "Коэффициент трения при запрессовке"),
    "assembly.pressForce": t("Press force", "Усилие запрессовки"),
    "assembly.clearance": t("Clearance for assembly", "Сборочный зазор"),
    "assembly.sizeChange": t("Change of diameter needed", "Необходимое изменение диаметра"),
    "assembly.hubTemperature": t("Temperature to heat the hub to", "Температура нагрева ступицы"),
    "assembly.shaftTemperature": t("Temperature to cool the shaft to", "Температура охлаждения вала"),
    "assembly.coolantTemperature": t("Temperature of liquid nitrogen", "Температура жидкого азота"),
    "assembly.coolingNeeded": t("Cooling needed", "Необходимое охлаждение"),
    "assembly.coolingPossible": t("Cooling possible", "Возможное охлаждение"),
    "assembly.cooling": t("Cooling in liquid nitrogen", "Охлаждение в жидком азоте"),
    slip: t("No slip", "Отсутствие сдвига и проворота"),
  },
  symbols: {
    ...PART_SYMBOLS,
    σ_yA: "σ_тA",
    σ_yB: "σ_тB",
    p_plA: "p_плA",
    p_plB: "p_плB",
    σ_eqA: "σ_эквA",
    σ_eqB: "σ_эквB",
    "N_min^e": "N_min^р",
    "N_max^e": "N_max^р",
    n_a: "n_ф",
    f_p: "f_п",
    P_p: "P_п",
    S_a: "S_сб",
    t_c: "t_охл",
    t_s: "t_охл",
    t_h: "t_нагр",
  },
};

export const MATERIAL_KINDS = {
  steel: t("steel", "сталь"),
  "cast-iron": t("cast iron", "чугун"),
  bronze: t("bronze or brass", "бронза или латунь"),
  other: t("other", "другой"),
};

export const METHODS = {
  "press-dry": t("pressed dry", "запрессовка без смазки"),
  "press-lubricated": t("pressed with lubricant", "запрессовка со смазкой"),
  "heat-hub": t("hub heated", "нагрев ступицы"),
  "cool-shaft": t("shaft cooled", "охлаждение вала"),
};

export const ZONES = {
  elastic: t("elastic", "упругая"),
  "elastic-plastic": t("elastic-plastic", "упругопластическая"),
  plastic: t("plastic", "пластическая"),
};

export const sections = {
  sketch: t("The joint", "Схема соединения"),
  compliance: t("Compliance of the parts", "Податливость деталей"),
  pressures: t("Limits of the contact pressure", "Допустимые контактные давления"),
  interferences: t("Limits of the interference", "Допустимые натяги"),
  grip: t("Load capacity", "Несущая способность"),
  strength: t("Strength of the parts", "Прочность деталей"),
  assembly: t("Assembly", "Сборка"),
};

export const sources = {
  materials: t("Table 1.1", "табл. 1.1"),
  smoothing: t("Table 1.3", "табл. 1.3"),
  chart: t("Figure 1.15", "рис. 1.15"),
  sliding: t("the least clearance of an H/g fit", "наименьший зазор посадки H/g"),
};

export const remarks = {
  noRelief: t(
    "In thermal assembly the smoothing is counted against the grip, but is not relied on to relieve the parts.",
    "При тепловой сборке смятие микронеровностей учитывается в расчёте сцепления, но не учитывается в расчёте прочности.",
  ),
  looser: t(
    "The joint is looser in service: its grip is checked in service, and its strength at 20 °C.",
    "В работе натяг уменьшается: сцепление проверяется при рабочей температуре, прочность — при 20 °C.",
  ),
  tighter: t(
    "The joint is tighter in service: its strength is checked in service, and its grip at 20 °C.",
    "В работе натяг увеличивается: прочность проверяется при рабочей температуре, сцепление — при 20 °C.",
  ),
  overestimates: t(
    "A part yields, so the pressure, stresses and forces found for elastic parts are overestimates.",
    "Деталь деформируется пластически, поэтому давление, напряжения и усилия, найденные по упругим формулам, завышены.",
  ),
  leftOut: t(
    "Centrifugal loosening, bending moments, fretting and the change of properties with temperature are not covered.",
    "Ослабление натяга центробежными силами, изгибающие моменты, фреттинг и зависимость свойств от температуры не учитываются.",
  ),
};

export const warnings = {
  edge: t(
    "The hub is shorter than its diameter, so the pressure rises at its ends. No edgeFactor is given and 1 is taken, which overstates the allowable pressure.",
    "Ступица короче диаметра, и давление у её торцов повышено. Коэффициент edgeFactor не задан и принят равным 1, что завышает допустимое давление.",
  ),
  brittle: t(
    "The hub is of cast iron: its limit is a tensile strength, and the allowable pressure leaves no margin against fracture.",
    "Ступица чугунная: в расчёт входит предел прочности, и допустимое давление не оставляет запаса против разрушения.",
  ),
  hot: t(
    "The hub must be heated to {temperature}. Above {limit} °C it may be tempered.",
    "Ступицу нужно нагреть до {temperature}. Выше {limit} °C возможен отпуск материала.",
  ),
};

export const refusals = {
  notBelow: t("is {value}; it must be below {other}, {limit}", "задано {value}; должно быть меньше {other}: {limit}"),
  fitTwice: t("cannot be given with fit; keep one of the two", "нельзя задавать вместе с fit; оставьте что-то одно"),
  noLoad: t(
    "a fit is selected for a load; give load.torque or load.axialForce, or name the fit",
    "посадка подбирается по нагрузке; задайте load.torque или load.axialForce либо укажите посадку (fit)",
  ),
  noProperty: t("is required for a material without a grade", "обязательное поле для материала без марки"),
  noExpansion: t(
    "must be above 0 for a part that is heated or cooled",
    "должно быть больше 0 для нагреваемой или охлаждаемой детали",
  ),
  noRoughness: t("is required, unless smoothing is given", "обязательное поле, если не задано smoothing"),
  noKind: t(
    "is required, as it is tabulated only for steel, cast iron and bronze; or give {side}.material.kind",
    "обязательное поле: поправка известна только для стали, чугуна и бронзы; либо задайте {side}.material.kind",
  ),
};
