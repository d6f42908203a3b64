import { type Text, t } from "../../../sheet/text.ts";

const web = (name: string, en: string, ru: string): Record<string, Text> => ({
  [`${name}.force.max`]: t("Greatest radial force in the web", "Наибольшая радиальная сила в щеке"),
  [`${name}.force.min`]: t("Least radial force in the web", "Наименьшая радиальная сила в щеке"),
  [`${name}.force`]: t(`Alternating radial force in the ${en} web`, `Амплитуда радиальной силы в ${ru} щеке`),
  [`${name}.moment`]: t(`Alternating bending moment in the ${en} web`, `Амплитуда изгибающего момента в ${ru} щеке`),
  [`${name}.bendingStress`]: t(`Nominal bending stress in the ${en} web`, `Номинальное напряжение изгиба в ${ru} щеке`),
  [`${name}.compressionStress`]: t(
    `Nominal direct stress in the ${en} web`,
    `Номинальное напряжение сжатия в ${ru} щеке`,
  ),
});

const point = (name: string, en: string, ru: string): Record<string, Text> => ({
  [`${name}.bending`]: t(`Alternating bending stress at the ${en}`, `Амплитуда напряжений изгиба ${ru}`),
  [`${name}.torsion`]: t(`Alternating torsional stress at the ${en}`, `Амплитуда напряжений кручения ${ru}`),
  [`${name}.stress`]: t(`Equivalent alternating stress at the ${en}`, `Эквивалентная амплитуда напряжений ${ru}`),
  [`${name}.safety`]: t(`Acceptability factor of the ${en}`, `Коэффициент запаса ${ru}`),
});

export const m53Labels: Record<string, Text> = {
  "web.effectiveThickness": t("Effective thickness of the web", "Расчётная толщина щеки"),
  "engine.restraintFactor": t(
    "Factor of the restraint by adjacent throws",
    "Коэффициент защемления соседними коленами",
  ),
  "pin.rodSpacing": t("Distance between the rods' centres", "Расстояние между серединами шатунов"),
  "rod.#.position": t("Front bearing to rod {1}", "Расстояние от передней опоры до шатуна {1}"),
  ...web("frontWeb", "front", "передней"),
  ...web("rearWeb", "rear", "задней"),
  "pin.holeMoment.max": t("Greatest bending moment at the oil hole", "Наибольший изгибающий момент у отверстия"),
  "pin.holeMoment.min": t("Least bending moment at the oil hole", "Наименьший изгибающий момент у отверстия"),
  "pin.holeMoment": t("Alternating bending moment at the oil hole", "Амплитуда изгибающего момента у отверстия"),
  "pin.holeStress": t("Nominal bending stress at the oil hole", "Номинальное напряжение изгиба у отверстия"),
  "torsion.rigidAmplitude": t("Amplitude of the torque in a rigid shaft", "Амплитуда крутящего момента жёсткого вала"),
  "torsion.amplitude": t("Design amplitude of the torque", "Расчётная амплитуда крутящего момента"),
  "torsion.peak": t("Greatest absolute torque", "Наибольший по модулю крутящий момент"),
  "pin.shear": t("Nominal torsional stress in the crankpin", "Номинальное напряжение кручения в шатунной шейке"),
  "journal.shear": t("Nominal torsional stress in the journal", "Номинальное напряжение кручения в коренной шейке"),
  "engine.axialStress": t("Stress from axial vibration", "Напряжение от осевых колебаний"),
  additionalStress: t("Additional bending stress", "Дополнительное напряжение изгиба"),

  pinFilletRatio: t("Relative radius of the crankpin fillet", "Относительный радиус галтели шатунной шейки"),
  journalFilletRatio: t("Relative radius of the journal fillet", "Относительный радиус галтели коренной шейки"),
  journalBoreRatio: t("Relative bore of the journal", "Относительный диаметр отверстия коренной шейки"),
  pinBoreRatio: t("Relative bore of the crankpin", "Относительный диаметр отверстия шатунной шейки"),
  separation: t("Complement of the overlap", "Дополнение перекрытия до единицы"),
  pinShape: t(
    "Effect of the overlap and the web at the crankpin",
    "Влияние перекрытия и толщины щеки для шатунной шейки",
  ),
  journalShape: t(
    "Effect of the overlap and the web at the journal",
    "Влияние перекрытия и толщины щеки для коренной шейки",
  ),
  "factors.m53.recess": t("Recess factor", "Коэффициент поднутрения"),

  ...point("pinFillet", "crankpin fillet", "в галтели шатунной шейки"),
  ...point("journalFillet", "journal fillet", "в галтели коренной шейки"),
  ...point("pinHole", "oil hole", "у смазочного отверстия"),
  "allowable.pinHole": t("Allowable stress at the oil hole", "Допускаемое напряжение у смазочного отверстия"),

  "shrinkFit.gap": t("Gap between the fit and the crankpin", "Перемычка между посадкой и шатунной шейкой"),
  "shrinkFit.requiredGap": t("Least gap", "Наименьшая допустимая перемычка"),
  "shrinkFit.requiredRadius": t(
    "Least radius from the journal to the fit",
    "Наименьший радиус перехода от шейки к посадке",
  ),
  "shrinkFit.radius": t("Radius from the journal to the fit", "Радиус перехода от шейки к посадке"),
  "shrinkFit.pressure": t("Pressure that holds the torque", "Давление, нужное для передачи момента"),
  "shrinkFit.webRatio": t("Ratio of the web's diameters", "Отношение диаметров щеки"),
  "shrinkFit.boreRatio": t("Ratio of the journal's diameters", "Отношение диаметров шейки"),
  "shrinkFit.maxBore": t("Greatest bore of the journal", "Наибольший допустимый диаметр отверстия шейки"),
  "shrinkFit.allowedPressure": t(
    "Pressure at which the journal's bore yields",
    "Давление начала текучести у отверстия шейки",
  ),
  "shrinkFit.bore": t("No yielding at the journal's bore", "Отсутствие текучести у отверстия шейки"),
  "shrinkFit.slipOversize": t("Oversize against slipping", "Натяг по условию непроскальзывания"),
  "shrinkFit.yieldOversize": t("Oversize by the web's yield strength", "Натяг по пределу текучести щеки"),
  "shrinkFit.requiredOversize": t("Required oversize", "Требуемый натяг"),
  "shrinkFit.allowedOversize": t("Allowed oversize", "Допускаемый натяг"),
  "shrinkFit.minOversize": t("Least oversize", "Наименьший натяг"),
  "shrinkFit.maxOversize": t("Greatest oversize", "Наибольший натяг"),
};
