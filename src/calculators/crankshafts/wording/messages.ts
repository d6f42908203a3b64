import type { Quantity } from "../../../sheet/quantity.ts";
import type { Column } from "../../../sheet/record.ts";
import { fill, t } from "../../../sheet/text.ts";
import { PLACES } from "./places.ts";

export const headings = {
  geometry: t("Geometry of the throw", "Геометрия колена"),
  dynamics: t("Forces and torques", "Силы и крутящие моменты"),
  loads: t("Given loads", "Заданные нагрузки"),
  staticFactors: t("Static concentration factors", "Теоретические коэффициенты концентрации"),
  running: t("Static strength", "Статическая прочность"),
  instant: t("Throw {j} at {angle}°", "Колено {j} при угле {angle}°"),
  start: t("Start", "Пусковой режим"),
  fatigueFactors: t("Concentration factors in fatigue", "Эффективные коэффициенты концентрации"),
  journalTorsion: t("Journal fillet in torsion", "Галтель коренной шейки при кручении"),
  journalBending: t("Journal fillet in bending", "Галтель коренной шейки при изгибе"),
  pinTorsion: t("Crankpin fillet in torsion", "Галтель шатунной шейки при кручении"),
  pinBending: t("Crankpin fillet in bending", "Галтель шатунной шейки при изгибе"),
  journalHole: PLACES.journalHole,
  pinHole: PLACES.pinHole,
  pinFlank: t("Crankpin fillet, 90° off the plane of the throw", "Галтель шатунной шейки под 90° к плоскости колена"),
  endurance: t("Material, size and surface", "Материал, масштабный фактор и поверхность"),
  fatigue: t("Fatigue", "Выносливость"),
  ofThrow: t("{place}, throw {number}", "{place}, колено {number}"),
  ofJournal: t("{place}, journal {number}", "{place} № {number}"),
  fatigueSummary: t("Lowest safety factor", "Наименьший коэффициент запаса"),
  loadCases: t("Load cases for a finite-element model", "Расчётные случаи для модели МКЭ"),
};

export const bands = {
  sufficient: t("sufficient (1.15 or more)", "достаточен (не менее 1,15)"),
  marginal: t("marginal (1.05 to 1.15)", "на пределе (от 1,05 до 1,15)"),
  insufficient: t("insufficient (below 1.05)", "недостаточен (менее 1,05)"),
};

const STEELS = { carbon: t("carbon steel", "углеродистая сталь"), alloy: t("alloy steel", "легированная сталь") };
const ENDS = { max: t("greatest", "наибольшего"), min: t("least", "наименьшего") };
const GIVEN_LOADS = t("given loads", "заданные нагрузки");

/** Where a value that has no formula comes from. */
export const sources = {
  highestRow: t("the diagram's highest row, gauge", "наибольшее избыточное давление диаграммы"),
  diagram: t("from the diagram, by a straight line", "по диаграмме, линейной интерполяцией"),
  lessLag: (angle: number, lag: number, cycle: number) =>
    fill(t("{angle}° less the lag of {lag}°, within {cycle}°", "{angle}° минус сдвиг {lag}°, в пределах {cycle}°"), {
      angle,
      lag,
      cycle,
    }),
  meanTorque: t("over the cycle, at the flywheel", "за цикл, у маховика"),
  dynamics: t("at this angle", "при этом угле"),
  givenLoads: GIVEN_LOADS,
  journalTorque: (number: number) =>
    fill(t("journal {number} at this angle", "коренная шейка {number} при этом угле"), { number }),
  atAngle: (end: "max" | "min", angle: number) =>
    fill(t("at {angle}°, the angle of the {end} stress", "при {angle}°, угле {end} напряжения"), {
      angle,
      end: ENDS[end],
    }),
  torqueOf: (neck: "journal" | "pin", number: number, isGiven: boolean) =>
    fill(
      neck === "pin"
        ? t("crankpin {number}, {from}", "шатунная шейка {number}, {from}")
        : t("journal {number}, {from}", "коренная шейка {number}, {from}"),
      {
        number,
        from: isGiven
          ? GIVEN_LOADS
          : neck === "pin"
            ? t("the arriving torque plus T·R·l₂/L", "набегающий момент плюс T·R·l₂/L")
            : t("over the cycle", "за цикл"),
      },
    ),
  noRecess: t("no recess", "поднутрения нет"),
  startThrow: t("the greatest torque at a firing dead centre", "наибольший момент в ВМТ такта сгорания"),
  deadCentre: t("at the dead centre", "в мёртвой точке"),
  weakestThrow: t("the lowest fatigue safety", "наименьший запас выносливости"),
  sizeTable: t("Table 4.3.6", "табл. 4.3.6"),
  sizeRow: (steel: keyof typeof STEELS, from: number, to: number) =>
    fill(t("{steel}, {from}–{to} mm", "{steel}, {from}–{to} мм"), { steel: STEELS[steel], from, to }),
  manufacture: {
    "die-forged": t("die-forged steel", "стальная штамповка"),
    "free-forged": t("free-forged steel", "сталь свободной ковки"),
    cast: t("cast steel", "стальное литьё"),
    iron: t("ductile iron", "высокопрочный чугун"),
  },
};

export const remarks = {
  cycle: (step: Quantity) =>
    fill(
      t(
        "The forces are found every {step} over the cycle. T is positive in the direction of rotation, Z towards the shaft axis. Throw j lies between journals j and j + 1, counted from the free end; a journal carries the sum of T·R of the throws in front of it.",
        "Силы найдены за весь цикл с шагом {step}. Сила T положительна по направлению вращения, Z — к оси вала. Колено j лежит между коренными шейками j и j + 1, считая от свободного конца; шейка передаёт сумму моментов T·R предшествующих колен.",
      ),
      { step },
    ),
  running: t(
    "Each point of each throw is checked at every angle. Below the table, each is worked at its worst throw and angle, the lowest safety first.",
    "Каждая точка каждого колена проверена при всех углах. После таблицы дан расчёт каждой точки для худшего колена и угла, начиная с наименьшего запаса.",
  ),
  runningByLetter: t(
    "Each point of each throw is checked at every angle, with the torque of the front journal and, as printed, of the rear one; the greater stress counts. Below the table, each is worked at its worst throw and angle, the lowest safety first.",
    "Каждая точка каждого колена проверена при всех углах с моментом передней коренной шейки и, как напечатано, задней; принято большее напряжение. После таблицы дан расчёт каждой точки для худшего колена и угла, начиная с наименьшего запаса.",
  ),
  upperStress: t(
    "Formula (3.6.15) is lost in the source and is restored from one figure of its example. With the arm taken to mid-web, it gives the bound below, which is shown but not checked.",
    "Формула (3.6.15) в источнике утрачена и восстановлена по одному числу из примера. С плечом до середины щеки она даёт верхнюю оценку, которая приведена для сведения и не проверяется.",
  ),
  unitTerms: t(
    "A term that does not apply (no bore, no barrel shape, no overlap in torsion, a wide web) equals 1 and is left out.",
    "Множители, которые к этому валу не относятся (нет отверстия, бочкообразности, перекрытия при кручении; широкая щека), равны 1 и опущены.",
  ),
  fatigue: t(
    "Every journal and throw is checked between the extremes of its cycle; a mean stress keeps its sign. Below the tables, the worst point of each kind is worked through.",
    "Все шейки и колена проверены по крайним напряжениям цикла; среднее напряжение берётся со своим знаком. После таблиц дан расчёт худшей точки каждого вида.",
  ),
  sameTorsion: (neck: "journal" | "pin", number: number) =>
    fill(
      neck === "pin"
        ? t(
            "The torsion is that of the fillet of crankpin {number}, found above.",
            "Кручение — как в галтели шатунной шейки {number}, см. выше.",
          )
        : t(
            "The torsion is that of the fillet of journal {number}, found above.",
            "Кручение — как в галтели коренной шейки {number}, см. выше.",
          ),
      { number },
    ),
  pinLoad: t(
    "The pin's load is parabolic around it and uniform along it (5.3.1). Z and T do not include the rods' centrifugal force, which acts outwards; the model supplies the shaft's own inertia.",
    "Нагрузка распределена по параболе по окружности шейки и равномерно по длине (п. 5.3.1). В силы Z и T не входит центробежная сила шатунов, направленная от оси; инерцию самого вала учитывает модель.",
  ),
  loadPairs: t(
    "For the check by chapter 6, cases 1 and 2 are the pair in torsion, and 3 and 4 the pair in bending.",
    "Для проверки по разделу 6 случаи 1 и 2 образуют пару при кручении, 3 и 4 — при изгибе.",
  ),
};

export const loadCaseNames = [
  t("1: greatest torque", "1: наибольший момент"),
  t("2: least torque", "2: наименьший момент"),
  t("3: greatest Z", "3: наибольшая Z"),
  t("4: least Z", "4: наименьшая Z"),
];

export const omissions = {
  splitScheme: t(
    "Each throw is a rigid beam on two point supports at the bearing centres, and all throws are alike.",
    "Каждое колено — жёсткая балка на двух точечных опорах в серединах подшипников; все колена одинаковы.",
  ),
  vibration: t(
    "Torsional vibration is not computed; the magnification of 4.6.2 does not enter the verdict.",
    "Крутильные колебания не рассчитываются; динамическое усиление по п. 4.6.2 на заключение не влияет.",
  ),
  staticScheme: t(
    "The static check takes each reaction as half the load and leaves out centrifugal forces, as printed.",
    "В статическом расчёте, как и в документе, реакции равны половине нагрузки, а центробежные силы не учтены.",
  ),
  leikin: t(
    "The fatigue factors are fitted to tests on necks of about 200 mm (4.1.5).",
    "Эффективные коэффициенты концентрации получены по испытаниям шеек диаметром около 200 мм (п. 4.1.5).",
  ),
  rodsAtCentre: t(
    "Both rods act at the centre of the pin. For rods side by side this understates the load of the nearer web.",
    "Силы обоих шатунов приложены в середине шейки. Для рядом стоящих шатунов это занижает нагрузку ближней щеки.",
  ),
  articulatedRods: t("Articulated rods are not covered.", "Прицепные шатуны не рассматриваются."),
  shrinkFit: t(
    "The shrink fit of a semi-built shaft is not checked by this standard.",
    "Горячая посадка полусоставного вала по этому документу не проверяется.",
  ),
};

export const captions = {
  sketch: t(
    "The throw, free end on the left; web width {width}. {legend}",
    "Колено, свободный конец вала слева; ширина щеки {width}. {legend}",
  ),
  spot: t("{number}\u00a0–\u00a0{place}", "{number}\u00a0–\u00a0{place}"),
  joined: t("{first}; {next}", "{first}; {next}"),
  diagram: t("Indicator diagram", "Индикаторная диаграмма"),
  forcesPlot: t("Forces of the rods on throw 1", "Силы от шатунов на колене 1"),
  torquesPlot: t(
    "Running torques: behind throw 1, in the journal with the widest range, and at the flywheel",
    "Набегающие моменты: за первым коленом, на шейке с наибольшим размахом и у маховика",
  ),
  cycle: t("Forces and torques at every angle", "Силы и моменты при всех углах"),
  forces: t("Extreme forces on the throws", "Крайние значения сил на коленах"),
  torqueTable: t("Extreme torques in the journals", "Крайние значения моментов на коренных шейках"),
  staticSafety: t(
    "Static safety factors by throw and point",
    "Коэффициенты запаса статической прочности по коленам и точкам",
  ),
  staticStress: t("Greatest static stresses", "Наибольшие статические напряжения"),
  staticAngle: t("Angles of the greatest static stresses", "Углы наибольших статических напряжений"),
  throwFatigue: t("Fatigue safety factors by throw and point", "Коэффициенты запаса выносливости по коленам и точкам"),
  journalFatigue: t(
    "Fatigue safety factors of the journals, in torsion",
    "Коэффициенты запаса выносливости коренных шеек при кручении",
  ),
  loadCases: (number: number) => fill(t("Loads on throw {number}", "Нагрузки на колено {number}"), { number }),
};

export const axes = {
  angle: t("Crank angle", "Угол поворота вала"),
  pressure: t("Gauge pressure", "Избыточное давление"),
  force: t("Force", "Сила"),
  torque: t("Torque", "Крутящий момент"),
  tangential: t("Tangential T", "Касательная T"),
  radial: t("Radial Z", "Радиальная Z"),
  journal: t("Journal {number}", "Шейка {number}"),
};

const THROW: Column = { id: "throw", label: t("Throw", "Колено") };
const JOURNAL: Column = { id: "journal", label: t("Journal", "Шейка") };
const TANGENTIAL = t("Tangential", "Касательная");
const RADIAL = t("Radial", "Радиальная");

export const columns = {
  throw: THROW,
  journal: JOURNAL,
  forces: [
    THROW,
    { id: "phaseShift", label: t("Phase shift", "Сдвиг"), symbol: "ψ", unit: "deg" },
    { id: "tangential.max", label: TANGENTIAL, symbol: "T^max", unit: "N" },
    { id: "tangential.min", label: TANGENTIAL, symbol: "T^min", unit: "N" },
    { id: "radial.max", label: RADIAL, symbol: "Z^max", unit: "N" },
    { id: "radial.min", label: RADIAL, symbol: "Z^min", unit: "N" },
    { id: "resultant.max", label: t("Resultant", "Суммарная"), symbol: "Q^max", unit: "N" },
  ],
  torques: [
    JOURNAL,
    { id: "max", label: t("Greatest", "Наибольший"), symbol: "M_t^max", unit: "N·m" },
    { id: "min", label: t("Least", "Наименьший"), symbol: "M_t^min", unit: "N·m" },
  ],
  loadCases: [
    { id: "case", label: t("Case", "Случай") },
    { id: "angle", label: t("Angle", "Угол"), symbol: "φ", unit: "deg", exact: true },
    { id: "frontTorque", label: t("Front torque", "Момент спереди"), unit: "N·m" },
    { id: "rearTorque", label: t("Rear torque", "Момент сзади"), unit: "N·m" },
    { id: "radial", label: RADIAL, symbol: "Z", unit: "N" },
    { id: "tangential", label: TANGENTIAL, symbol: "T", unit: "N" },
  ],
};
