import { fill, type Text, t } from "../../../sheet/text.ts";

const toPin = (en: string, ru: string) =>
  t(`${en} over the pin's diameter`, `отношение ${ru} к диаметру шатунной шейки`);

const ratios: Record<string, Text> = {
  pinFilletRatio: toPin("the fillet radius", "радиуса галтели"),
  journalFilletRatio: toPin("the fillet radius", "радиуса галтели"),
  overlapRatio: toPin("the necks' overlap", "перекрытия шеек"),
  thicknessRatio: toPin("the web's effective thickness", "расчётной толщины щеки"),
  widthRatio: toPin("the web's width", "ширины щеки"),
  journalBoreRatio: toPin("the bore", "диаметра отверстия"),
  pinBoreRatio: toPin("the bore", "диаметра отверстия"),
  holeRatio: toPin("the oil hole", "диаметра смазочного отверстия"),
};

export const m53 = {
  standard: t(
    "IACS UR M53, as restored from class societies' rules",
    "УТ МАКО М53, восстановлено по правилам классификационных обществ",
  ),
  asInRegister: t("as in Р.008-2004, {clause}", "как в Р.008-2004, п. {clause}"),
  greatestForce: t(
    "Throw 1 at its greatest radial force, {angle}°",
    "Колено 1 при наибольшей радиальной силе, {angle}°",
  ),
  factors: t("Concentration factors", "Коэффициенты концентрации"),
  nominal: t("Alternating nominal stresses", "Номинальные переменные напряжения"),
  frontWeb: t("Front web", "Передняя щека"),
  rearWeb: t("Rear web", "Задняя щека"),
  holeSection: t("Crankpin at the oil hole", "Шатунная шейка у смазочного отверстия"),
  torsion: t("Torsion", "Кручение"),
  shrinkFit: t("Shrink fit", "Горячая посадка"),
  table: t("Alternating stresses and acceptability factors", "Переменные напряжения и коэффициенты запаса"),
  columns: [
    { id: "point", label: t("Point", "Точка") },
    { id: "bending", label: t("Bending", "Изгиб"), symbol: "σ", unit: "MPa" },
    { id: "torsion", label: t("Torsion", "Кручение"), symbol: "τ", unit: "MPa" },
    { id: "stress", label: t("Equivalent", "Эквивалентное"), symbol: "σ_v", unit: "MPa" },
    { id: "allowable", label: t("Allowable", "Допускаемое"), symbol: "σ_DW", unit: "MPa" },
    { id: "safety", label: t("Factor", "Запас"), symbol: "Q" },
  ],

  twoStroke: t("two-stroke engine", "двухтактный двигатель"),
  fourStroke: t("four-stroke engine", "четырёхтактный двигатель"),
  crosshead: t("crosshead engine", "крейцкопфный двигатель"),
  trunkPiston: t("trunk-piston engine", "тронковый двигатель"),
  inThrow: (number: number, angle: number) =>
    fill(t("throw {number} at {angle}°", "колено {number} при {angle}°"), { number, angle }),
  halfRange: (number: number) =>
    fill(t("half the range in journal {number}", "полуразмах на коренной шейке {number}"), { number }),
  meanPlusAmplitude: (number: number) =>
    fill(t("mean plus amplitude in journal {number}", "среднее плюс амплитуда на коренной шейке {number}"), { number }),

  restored: t(
    "This method has not been compared with the official text of IACS UR M53, nor with a worked example. It is restored from class societies' rules that repeat it, and conformity is not claimed.",
    "Метод не сверен ни с официальным текстом УТ МАКО М53, ни с примером расчёта. Он восстановлен по правилам классификационных обществ, которые его повторяют; соответствие требованию не заявляется.",
  ),
  rigidShaft: t(
    "torsion.amplitude is not given, so the torque of a rigid shaft, {rigid}, is used. Resonance can multiply this torque: the result is preliminary and does not show compliance with UR M53.",
    "Поле torsion.amplitude не задано, поэтому принят момент жёсткого вала {rigid}. При резонансе он может вырасти в несколько раз: результат предварительный и не подтверждает выполнения УТ М53.",
  ),
  belowRigid: t(
    "The given amplitude of the torque, {given}, is used, but it is below that of a rigid shaft, {rigid}. Check the vibration calculation and the unit.",
    "Заданная амплитуда момента {given} принята в расчёт, но она меньше, чем у жёсткого вала ({rigid}). Проверьте расчёт колебаний и единицы.",
  ),
  boreShape: t(
    "UR M53 knows only plain, centred bores. A barrel is taken at its largest diameter, and an offset lowers the section modulus as in Р.008-2004; the concentration factors ignore the offset.",
    "УТ М53 рассматривает только цилиндрические соосные отверстия. Бочкообразное принято по наибольшему диаметру, эксцентриситет снижает момент сопротивления как в Р.008-2004, а в коэффициентах концентрации не учтён.",
  ),
  castSteel: t(
    "The factor 0.93 of cast steel presumes that the fillets are cold-rolled by an approved process. If the shaft is forged, give material.manufacture.",
    "Коэффициент 0,93 для стального литья предполагает обкатку галтелей по одобренной технологии. Для кованого вала задайте material.manufacture.",
  ),
  journalHole: t(
    "The journal is thinner than the crankpin and has an oil hole, which UR M53 does not check. It may need its own proof.",
    "Коренная шейка тоньше шатунной и имеет смазочное отверстие, которое по УТ М53 не проверяется. Может потребоваться отдельное обоснование.",
  ),
  fitNotChecked: t(
    "The shaft is semi-built, but its shrink fit is not checked: give shrinkFit.",
    "Вал полусоставной, но горячая посадка не проверена: задайте shrinkFit.",
  ),
  needsTests: t(
    "A friction above 0.2, or a safety against slipping below 2, must be proved by tests.",
    "Коэффициент трения выше 0,2 или запас по проскальзыванию ниже 2 нужно подтвердить испытаниями.",
  ),
  nearPin: t(
    "The gap between the fit and the crankpin, {y}, is below a tenth of the fit's diameter. The fit's stress reaches the crankpin fillet, and is not in its check.",
    "Перемычка между посадкой и шатунной шейкой {y} меньше десятой части диаметра посадки. Напряжения от посадки доходят до галтели шатунной шейки и в её проверке не учтены.",
  ),
  plastic: t(
    "The journal yields at its bore, so the limits of the oversize no longer hold. The fit needs a finite-element model.",
    "У отверстия шейки наступает текучесть, поэтому пределы натяга недействительны. Посадку нужно рассчитать методом конечных элементов.",
  ),

  steelOnly: t(
    "UR M53 covers steel shafts only; use carbon-steel or alloy-steel, or standard r-008",
    "УТ М53 распространяется только на стальные валы; укажите carbon-steel или alloy-steel либо standard: r-008",
  ),
  recessCutsWeb: t(
    "leaves nothing of the web; it must be below {limit} mm",
    "не оставляет толщины щеки; должно быть меньше {limit} мм",
  ),
  ratios,
  ratioBelow: t(
    "{ratio} is {value}, but the formulas of UR M53 start at {limit}; change the design, or give measured or finite-element factors: {factors}",
    "{ratio} равно {value}, а формулы УТ М53 действуют от {limit}; измените размеры или задайте коэффициенты из опыта или расчёта МКЭ: {factors}",
  ),
  ratioAbove: t(
    "{ratio} is {value}, but the formulas of UR M53 end at {limit}; change the design, or give measured or finite-element factors: {factors}",
    "{ratio} равно {value}, а формулы УТ М53 действуют до {limit}; измените размеры или задайте коэффициенты из опыта или расчёта МКЭ: {factors}",
  ),
  fitOnSolid: t(
    "a solid shaft has no shrink fit; remove it, or set throw.construction to semi-built",
    "у цельного вала нет горячей посадки; уберите её или укажите throw.construction: semi-built",
  ),
  fitReachesPin: t(
    "the fit reaches the crankpin; it must be below {room} mm",
    "посадка доходит до шатунной шейки; должно быть меньше {room} мм",
  ),
  webWithinFit: t("must be above the fit's diameter, {DS} mm", "должно быть больше диаметра посадки {DS} мм"),
  oversize: t(
    "is {value}; it must be at most {limit} mm, 1 % of the diameter. A bare number is in mm: for micrometres write µm",
    "задано {value}; должно быть не больше {limit} мм, 1 % диаметра. Число без единицы — в мм; для микрометров напишите мкм",
  ),

  omissions: [
    t(
      "Every formula is taken from rules that repeat UR M53, or is derived; the clause numbers are as those rules give or as recalled.",
      "Все формулы взяты из правил, повторяющих УТ М53, или выведены; номера разделов указаны по этим правилам или по памяти.",
    ),
    t(
      "Torsional and axial vibration are not computed: their amplitudes are inputs.",
      "Крутильные и осевые колебания не рассчитываются: их амплитуды задают в исходных данных.",
    ),
    t(
      "Mean stresses are neglected, hardening earns nothing, and static strength is not checked.",
      "Средние напряжения и упрочнение не учитываются, статическая прочность не проверяется.",
    ),
    t(
      "Oil holes are radial. The appendices on finite-element factors, tests and surface treatment are not covered.",
      "Смазочные отверстия радиальные. Приложения о расчёте МКЭ, испытаниях и упрочнении поверхности не рассматриваются.",
    ),
  ],
};
