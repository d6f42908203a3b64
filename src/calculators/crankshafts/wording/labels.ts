import { type Text, t, uncapitalised } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { m53Labels } from "../m53/labels.ts";
import { materialLabels, materialSymbols } from "./material-labels.ts";
import { PLACES } from "./places.ts";
import { termLabels } from "./term-labels.ts";

type Labels = Record<string, Text>;
type Place = keyof typeof PLACES;

/** `prefix.name` for each of `labels`, with `owner` after its words. */
function of(prefix: string, owner: Text, labels: Labels): Labels {
  const entries = Object.entries(labels).map(([name, { en, ru }]) => [
    `${prefix}.${name}`,
    t(`${en}: ${uncapitalised(owner.en)}`, `${ru}: ${uncapitalised(owner.ru)}`),
  ]);
  return Object.fromEntries(entries);
}

const each = <T>(items: readonly T[], labelsOf: (item: T) => Labels): Labels =>
  Object.assign({}, ...items.map(labelsOf));
const inThrow = (place: Place) => t(`${PLACES[place].en}, throw {1}`, `${PLACES[place].ru}, колено {1}`);

const NECK_POINTS = ["journal", "journalHole", "journalFillet", "pin", "pinHole", "pinFillet"] as const;
const STATIC_POINTS = [...NECK_POINTS, "webWide", "webNarrow", "webCorner"] as const;
const NOTCHES = ["journalHole", "journalFillet", "pinHole", "pinFillet", "pinFlank"] as const;
const FATIGUE_POINTS = [
  "pinHole",
  "pinFillet",
  "pinFlank",
  "frontWeb.journalSide",
  "frontWeb.pinSide",
  "rearWeb.journalSide",
  "rearWeb.pinSide",
] as const;
const CHECKS: readonly (readonly [string, Place])[] = [
  ...STATIC_POINTS.map((place) => [`static.${place}`, place] as const),
  ...NECK_POINTS.map((place) => [`start.${place}`, place] as const),
  ...([...NOTCHES, "webJournalSide", "webPinSide"] as const).map((place) => [`fatigue.${place}`, place] as const),
];

const STRESS = t("Equivalent stress", "Эквивалентное напряжение");
const FATIGUE_SAFETY = t("Fatigue safety", "Запас выносливости");
const TORQUES = { "torque.max": termLabels["torque.max"], "torque.min": termLabels["torque.min"] };
const SHEARS = { "shear.max": termLabels["shear.max"], "shear.min": termLabels["shear.min"] };
const FACTORS = {
  bending: t("Concentration factor in bending", "Коэффициент концентрации при изгибе"),
  torsion: t("Concentration factor in torsion", "Коэффициент концентрации при кручении"),
  compression: t("Concentration factor in compression", "Коэффициент концентрации при сжатии"),
};

const labels: Labels = {
  ...termLabels,
  ...materialLabels,
  ...m53Labels,
  reading: t("Reading of the document", "Прочтение документа"),
  "throw.radius": t("Crank radius", "Радиус кривошипа"),
  "throw.overlap": t("Overlap of the necks", "Перекрытие шеек"),
  "throw.pinPosition": t("Front bearing to mid-pin", "Расстояние от передней опоры до середины шатунной шейки"),
  "throw.pinToRear": t("Rear bearing to mid-pin", "Расстояние от задней опоры до середины шатунной шейки"),
  "throw.frontWebArm": t("Arm of the front web", "Плечо передней щеки"),
  "throw.rearWebArm": t("Arm of the rear web", "Плечо задней щеки"),
  "throw.webArm": t("Design arm of a web", "Расчётное плечо щеки"),
  "throw.journalArm": t("Arm of the journal's section", "Плечо сечения коренной шейки"),
  ...each(["journal", "pin"] as const, (neck) =>
    of(neck, PLACES[neck], {
      boreShare: t("Share of the bore in the section", "Доля отверстия в сечении"),
      offsetRatio: termLabels.offsetRatio,
      "series.#": t("Denominator {1} of the series", "Знаменатель {1} ряда"),
      offsetFactor: t("Factor of the bore's offset", "Коэффициент эксцентриситета отверстия"),
      sectionModulus: t("Section modulus in bending", "Момент сопротивления изгибу"),
      barrelFactor: t("Factor of the bore's barrel shape", "Коэффициент бочкообразности отверстия"),
      boreDistance: t("Distance from the bore to the other neck", "Удалённость отверстия от смежной шейки"),
      "sizeFactor.bending": t("Size factor in bending", "Масштабный коэффициент при изгибе"),
      "sizeFactor.torsion": t("Size factor in torsion", "Масштабный коэффициент при кручении"),
    }),
  ),

  "engine.angularSpeed": t("Angular speed", "Угловая скорость"),
  "engine.acceleration": t("Centripetal acceleration of the pin", "Центростремительное ускорение шатунной шейки"),
  "engine.pistonArea": t("Piston area", "Площадь поршня"),
  "engine.peakPressure": t("Peak pressure", "Наибольшее давление цикла"),
  "engine.meanTorque": t("Mean torque", "Средний крутящий момент"),
  "engine.indicatedPower": t("Indicated power", "Индикаторная мощность"),
  ...of("throw.#", t("Throw {1}", "Колено {1}"), {
    phaseShift: t("Phase shift", "Угол сдвига рабочего процесса"),
    "tangential.max": t("Greatest tangential force", "Наибольшая касательная сила"),
    "tangential.min": t("Least tangential force", "Наименьшая касательная сила"),
    "radial.max": t("Greatest radial force", "Наибольшая радиальная сила"),
    "radial.min": t("Least radial force", "Наименьшая радиальная сила"),
    "resultant.max": t("Greatest resultant force", "Наибольшая суммарная сила"),
  }),
  ...of("journal.#", t("Journal {1}", "Коренная шейка {1}"), {
    ...TORQUES,
    ...SHEARS,
    "shear.amplitude": termLabels["shear.amplitude"],
    "shear.mean": termLabels["shear.mean"],
    "hole.fatigue": t("Fatigue safety at the oil hole", "Запас выносливости у отверстия"),
    "fillet.fatigue": t("Fatigue safety at the fillet", "Запас выносливости в галтели"),
  }),
  ...of("throw.#.pin", inThrow("pin"), { ...TORQUES, ...SHEARS }),

  "factors.static.recess": t("Recess factor", "Коэффициент поднутрения"),
  ...each(["static", "fatigue", "m53"], (kind) =>
    each(NOTCHES, (place) => of(`factors.${kind}.${place}`, PLACES[place], FACTORS)),
  ),
  "material.manufactureFactor": t("Factor of manufacture", "Коэффициент способа изготовления"),
  "allowable.general": t("General allowable stress", "Общее допускаемое напряжение"),
  "allowable.journalFillet": t(
    "Allowable stress of the journal fillet",
    "Допускаемое напряжение в галтели коренной шейки",
  ),
  "allowable.pinFillet": t(
    "Allowable stress of the crankpin fillet",
    "Допускаемое напряжение в галтели шатунной шейки",
  ),
  ...each(STATIC_POINTS, (place) =>
    of(`throw.#.${place}`, inThrow(place), {
      stress: STRESS,
      angle: t("Angle of the greatest stress", "Угол наибольшего напряжения"),
      safety: t("Static safety", "Запас статической прочности"),
    }),
  ),

  "start.throw": t("Throw checked at the start", "Расчётное колено при пуске"),
  "start.torque": t("Torque through it", "Набегающий крутящий момент"),
  "start.tangential": termLabels.tangential,
  "start.force": t("Starting gas force", "Сила давления газов при пуске"),
  "start.arm": t("Arm of the journal fillet", "Плечо галтели коренной шейки"),
  "start.journalFillet.upperStress": t(
    "Upper bound of the journal fillet's stress",
    "Верхняя оценка напряжения в галтели коренной шейки",
  ),
  ...each(NECK_POINTS, (place) =>
    of(`start.${place}`, PLACES[place], {
      stress: STRESS,
      safety: t("Safety at the start", "Запас прочности при пуске"),
    }),
  ),

  "material.torsionEndurance": t(
    "Endurance limit in reversed torsion",
    "Предел выносливости при симметричном кручении",
  ),
  "material.pulsatingBending": t("Endurance limit in pulsating bending", "Предел выносливости при отнулевом изгибе"),
  "material.pulsatingTorsion": t("Endurance limit in pulsating torsion", "Предел выносливости при отнулевом кручении"),
  "material.meanFactor.bending": t("Mean-stress factor in bending", "Коэффициент влияния асимметрии цикла при изгибе"),
  "material.meanFactor.torsion": t(
    "Mean-stress factor in torsion",
    "Коэффициент влияния асимметрии цикла при кручении",
  ),
  "surface.filletFactor": t("Surface factor of the fillets", "Коэффициент состояния поверхности галтелей"),
  "surface.holeFactor": t("Surface factor of the oil holes", "Коэффициент состояния поверхности отверстий"),
  "centrifugal.rods": t("Centrifugal force of the rods", "Центробежная сила шатунов"),
  "centrifugal.pin": t("Centrifugal force of the rods and the pin", "Центробежная сила шатунов и шейки"),
  "centrifugal.web": t("Centrifugal force of a web", "Центробежная сила щеки"),
  "centrifugal.counterweight": t("Centrifugal force of a counterweight", "Центробежная сила противовеса"),
  "centrifugal.momentShift": t(
    "Change of the pin's moment if the reaction has no centrifugal forces",
    "Изменение момента в шейке при реакции без центробежных сил",
  ),
  ...each(FATIGUE_POINTS, (place) =>
    of(`throw.#.${place}`, inThrow(place), {
      "bending.max": t("Greatest normal stress", "Наибольшее нормальное напряжение"),
      "bending.min": t("Least normal stress", "Наименьшее нормальное напряжение"),
      "fatigue.bending": t("Safety in bending", "Запас при изгибе"),
      "fatigue.torsion": t("Safety in torsion", "Запас при кручении"),
      "fatigue.total": FATIGUE_SAFETY,
    }),
  ),
  "fatigue.minimum": t("Lowest fatigue safety", "Наименьший запас выносливости"),
  "fatigue.magnification": t("Dynamic magnification", "Коэффициент динамического усиления"),
  "fatigue.minimumMagnified": t(
    "Lowest safety with the magnification, for information",
    "Наименьший запас с динамическим усилением, для сведения",
  ),
  "fatigue.band": t("Fatigue safety by the Register's bands", "Оценка запаса выносливости"),

  "fe.throw": t("Throw to be modelled", "Моделируемое колено"),
  "fe.centrifugal": t("Centrifugal force of the rods on the pin", "Центробежная сила шатунов на шейке"),
  ...of("loadCase.#", t("Load case {1}", "Расчётный случай {1}"), {
    angle: t("Crank angle", "Угол поворота вала"),
    frontTorque: t("Torque in the front journal", "Момент на передней шейке"),
    rearTorque: t("Torque in the rear journal", "Момент на задней шейке"),
    radial: termLabels.radial,
    tangential: termLabels.tangential,
  }),

  "letter.verdict": t("To the letter of the document", "В буквальном прочтении документа"),
  "letter.failedChecks": t(
    "Checks that fail only to the letter",
    "Условия, не выполненные только в буквальном прочтении",
  ),
  ...each(CHECKS, ([id, place]) => ({
    [id]: PLACES[place],
    [`letter.utilisation.${id}`]: t(`Utilisation to the letter: ${id}`, `Использование в буквальном прочтении: ${id}`),
  })),
};

export const wording: Wording = {
  labels,
  symbols: {
    ...materialSymbols,
    a_w: "a_щ",
    d_o: "d_м",
    m_r: "m_шат",
    m_p: "m_ш",
    m_w: "m_щ",
    m_c: "m_пр",
    C_r: "C_шат",
    C_p: "C_ш",
    C_w: "C_щ",
    C_c: "C_пр",
    M_m: "M_ср",
    M_t: "M_кр",
    "M_t^max": "M_кр^max",
    "M_t^min": "M_кр^min",
    p_max: "p_z",
    c_s: "c_п",
    Q_P: "Q_ш",
    Q_J: "Q_к",
    n_s: "n_ст",
    k_m: "k_м",
    k_r: "k_п",
    k_b: "k_б",
    α_c: "α_сж",
    β_ho: "β_упр,о",
    σ_J: "σ_к",
    τ_J: "τ_к",
    σ_P: "σ_ш",
    τ_P: "τ_ш",
    σ_w: "σ_и",
    σ_e: "σ′_и",
    σ_c: "σ_сж",
    τ_w: "τ_щ",
    τ_n: "τ′_щ",
    "σ_eq^max": "σ_экв^max",
    "[σ]_J": "[σ]_к",
    "[σ]_P": "[σ]_ш",
    λ_d: "λ_д",
    c_d: "c_д",
  },
};
