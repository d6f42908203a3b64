import { t } from "../../../sheet/text.ts";

export const sources = {
  rdAmended: t("РД 26-15-88 with its Correction and Amendment 1", "РД 26-15-88 с поправкой и изменением № 1"),
  rdOriginal: t("РД 26-15-88 with its Correction, without Amendment 1", "РД 26-15-88 с поправкой, без изменения № 1"),
  gost: t(
    "ГОСТ 34233.4-2017, as restored from open implementations",
    "ГОСТ 34233.4-2017, восстановлен по открытым реализациям",
  ),
  asInRd: t("as in РД 26-15-88, {clause}", "как в РД 26-15-88, {clause}"),
  asme: t("ASME VIII-1, Table 2-7.1", "ASME VIII-1, табл. 2-7.1"),
  table1: t("Table 1", "табл. 1"),
  amendment: t("Amendment 1, item 10", "изм. № 1, п. 10"),
  table2: t("Table 2", "табл. 2"),
  table3: t("РД 26-15-88, Table 3", "РД 26-15-88, табл. 3"),
  table4: t("Table 4", "табл. 4"),
  table5: t("Table 5", "табл. 5"),
  table8: t("РД 26-15-88, Table 8", "РД 26-15-88, табл. 8"),
  figure10: t("Fig. 10", "черт. 10"),
  annex3: t("Annex 3", "прил. 3"),
  annex4: t("РД 26-15-88, Annex 4", "РД 26-15-88, прил. 4"),
  annex5: t("РД 26-15-88, Annex 5", "РД 26-15-88, прил. 5"),
  annex6: t("Annex 6", "прил. 6"),
};

export const headings = {
  sketch: t("Half-section of the joint, mm", "Разрез соединения, мм"),
  coldMaterials: t("Materials at 20 °C", "Свойства материалов при 20 °C"),
  gasketAndBolts: t("Gasket and bolts", "Прокладка и болты"),
  flangeFactors: t("Flange factors and compliances", "Параметры и податливость фланца"),
  mateFactors: t("Mating flange factors and compliances", "Параметры и податливость ответного фланца"),
  cover: t("Compliance of the cover", "Податливость крышки"),
  stiffness: t("Stiffness of the joint", "Жёсткость соединения"),
  loads: t("Temperatures and loads", "Температуры и нагрузки"),
  assembly: t("Assembly", "Условия затяжки"),
  operation: t("Operation", "Рабочие условия"),
  underPressure: t("Under pressure", "Под давлением"),
  thermalAllowance: t("Allowance for the thermal load", "Учёт нагрузки от температурных деформаций"),
  secondRun: t("Without the thermal load", "Расчёт без нагрузки от температурных деформаций"),
  conditions: t("Conditions of strength and tightness", "Условия прочности и герметичности"),
  fatigue: t("Low-cycle fatigue", "Малоцикловая усталость"),
  test: t("Pressure test", "Условия испытаний"),
  sizes: t("Sizes found", "Подобранные размеры"),
  flange: t("Flange", "Фланец"),
  mate: t("Mating flange", "Ответный фланец"),
  gasket: t("Gasket", "Прокладка"),
  firstFlange: t("first flange", "первый фланец"),
  mateContext: t("mating flange", "ответный фланец"),
  testContext: t("test", "испытание"),
  regime: t("regime {number}", "режим {number}"),
  ofRegime: t("{heading}, regime {number}", "{heading}, режим {number}"),
  ofTest: t("{heading} in the test", "{heading} при испытании"),
};

export const remarks = {
  gradeAt: t("steel {grade} at {at} °C", "сталь {grade} при {at} °C"),
  ownReading: t("given in the case", "задано в исходных данных"),
  noHub: t("no tapered hub", "конической втулки нет"),
  taperedHub: t("closed form of the chart, from β and x", "по формулам графика, в зависимости от β и x"),
  rigidGasket: t("a gasket with metal is taken as rigid", "прокладка с металлом считается жёсткой"),
  graphiteIteration: t(
    "Eg = 11.1·Pb/(π·Dg·b0), repeated with the load Pb below until it settles",
    "Eп = 11,1·Pб/(π·Dсп·b0), последовательными приближениями с нагрузкой Pб, найденной ниже",
  ),
  looseFlange: t("with a loose flange", "для свободного фланца"),
  ringGasket: t("with a ring gasket", "для прокладки овального или восьмиугольного сечения"),
  testIsCold: t("the test is at 20 °C", "испытание при 20 °C"),
  lubricated: t("lubricated", "со смазкой"),
  dry: t("not lubricated", "без смазки"),
  byFlangeType: t("by the flange's type and diameter", "по типу и диаметру фланца"),
  bySteelClass: t("by the class of steel", "по классу стали"),
  byTightening: t("by the way of tightening", "по способу затяжки"),
  withThermal: t("with the thermal load", "с нагрузкой от температурных деформаций"),
  withoutThermal: t("without the thermal load", "без нагрузки от температурных деформаций"),
  atFilletRatio: t("at r/S1 = {ratio}", "при r/S1 = {ratio}"),
  belowFatigueLimit: t("the amplitude does not exceed B/2", "амплитуда не превышает B/2"),
  testRequired: t("yes: the test pressure reaches the threshold", "да: пробное давление не ниже порогового"),
  testNotRequired: t("no: the test pressure is below the threshold", "нет: пробное давление ниже порогового"),
  thermalAllowance: t(
    "Amendment 1 raises by 30 % the allowable stress of the bolts in operation, of the hub and of the loose ring when the thermal load is counted. Those parts must also hold without the thermal load and without the rise, so they are calculated again with Qt = 0 (index “nt”), and the worse result is taken.",
    "По изменению № 1 при учёте нагрузки от температурных деформаций допускаемые напряжения болтов в рабочих условиях, втулки и свободного кольца повышаются на 30 %. Эти детали должны быть прочны и без такой нагрузки и без повышения, поэтому их расчёт повторён при Qt = 0 (индекс «бт») и принят худший результат.",
  ),
  secondRun: t(
    "The calculation is repeated with Qt = 0 and KT = 1 (index “nt”). Each condition takes the worse of the two results.",
    "Расчёт повторён при Qt = 0 и KT = 1 (индекс «бт»). В каждом условии принят худший из двух результатов.",
  ),
  table6: t("The factors beside Table 6, for comparison only", "Сравнение коэффициентов с табл. 6 (справочно)"),
  valuesOf: t("Values of", "Значения"),
  thisJoint: t("this joint", "этого соединения"),
  standardFlange: t("the nearest standard flange", "ближайшего стандартного фланца"),
};

export const warnings = {
  propertyHeld: t(
    "{name}: steel {grade} is tabulated to {last} °C, and that last value is used at {at} °C.",
    "{name}: данные для стали {grade} есть до {last} °C; последнее значение принято и при {at} °C.",
  ),
  gasketTooThick: t(
    "The table covers this gasket to a thickness of {limit} mm. Confirm its properties for a thicker one.",
    "Табличные данные относятся к прокладке толщиной до {limit} мм. Для более толстой уточните её характеристики.",
  ),
  coverNotChecked: t(
    "The cover's strength is not checked: only its compliance enters this calculation.",
    "Прочность крышки не проверена: в расчёте учтена только её податливость.",
  ),
  coverFlexible: t(
    "The flat cover bows more than the method assumes, and the joint may leak: it needs {needed}, not {P}. Give that load as bolts.minPreload, or thicken the cover.",
    "Плоская крышка прогибается сильнее, чем принято в методе, и соединение может потечь: нужна затяжка {needed}, а не {P}. Задайте её в bolts.minPreload или утолщите крышку.",
  ),
  shellTooThin: t(
    "{part}: the hoop stress in the shell, {stress} MPa, is above the allowable {allowable}. The RD takes the shell as already sized and does not check it.",
    "{part}: окружное напряжение в обечайке, {stress} МПа, выше допускаемого {allowable}. РД считает толщину обечайки уже выбранной и её не проверяет.",
  ),
  ringRotation: t(
    "The loose ring turns by {rotation}. The RD sets no limit; ГОСТ 34233.4 allows {limit} rad.",
    "Угол поворота свободного кольца {rotation}. РД его не ограничивает; ГОСТ 34233.4 допускает {limit} рад.",
  ),
  insulationAssumed: t(
    "The joint is taken as insulated. Without insulation it fails, at a utilisation of {utilisation}. Set `insulated`.",
    "Соединение принято теплоизолированным. Без изоляции условия не выполняются: коэффициент использования {utilisation}. Задайте `insulated`.",
  ),
  fatigueConstant: t(
    "The fatigue coefficient B is recalled and was not checked against a copy. Confirm it in ГОСТ 25859-83 and give it as fatigue.coefficientB.",
    "Коэффициент усталости B восстановлен по памяти и не сверен с текстом. Проверьте его по ГОСТ 25859-83 и задайте в fatigue.coefficientB.",
  ),
  clampsRestored: t(
    "The clamp formulas are destroyed in our copy of the RD. Those used here are derived, and no printed example confirms them.",
    "Формулы для зажимов в нашей копии РД утрачены. Использованные формулы выведены заново и печатным примером не подтверждены.",
  ),
  contactRestored: t(
    "The coefficients of section 12 are destroyed in our copy of the RD. Those used here are derived, and no printed example confirms them.",
    "Коэффициенты раздела 12 в нашей копии РД утрачены. Использованные формулы выведены заново и печатным примером не подтверждены.",
  ),
  gostRestored: t(
    "This method has not been compared with the official text of ГОСТ 34233.4-2017. It is restored from open implementations, its clause numbers are recalled, and conformity is not claimed.",
    "Метод не сверен с официальным текстом ГОСТ 34233.4-2017. Он восстановлен по открытым реализациям, номера разделов указаны по памяти, соответствие стандарту не заявляется.",
  ),
  typeTooHot: t(
    "Above 300 °C Annex 5 recommends weld-neck flanges.",
    "Выше 300 °C прил. 5 рекомендует фланцы, приварные встык.",
  ),
  contactPressure: t(
    "Annex 5 recommends contacting flanges only to 0.6 MPa.",
    "Прил. 5 рекомендует контактирующие фланцы только до 0,6 МПа.",
  ),
  vacuumPreload: t(
    "The tightening load is set by a regime under vacuum, whose external loads open the joint. The RD would leave that regime out and take {otherwise} N.",
    "Нагрузку затяжки определяет режим с вакуумом, в котором внешние нагрузки раскрывают стык. По РД этот режим не учитывался бы, и нагрузка составила бы {otherwise} Н.",
  ),
  outerBeltOpen: t(
    "The outer belt's reaction is {R2}: the belt lifts off, and the model of section 12 no longer holds.",
    "Реакция наружного пояса {R2}: пояс отрывается, и расчётная схема раздела 12 неприменима.",
  ),
  noSuchPart: t(
    "{field} is not used: the joint has no such part.",
    "{field} не использовано: такой детали в соединении нет.",
  ),
};

export const omissions = {
  leastLoad: t(
    "The assembly bolt load is the least that keeps the joint tight. It holds no margin for the scatter of tightening.",
    "Болтовая нагрузка в условиях монтажа — наименьшая, при которой соединение герметично. Запаса на разброс затяжки в ней нет.",
  ),
  torqueIsAGuide: t(
    "The wrench torque is a guide: it depends on friction, which is not known.",
    "Крутящий момент на ключе — ориентировочный: он зависит от трения, которое точно не известно.",
  ),
  shell: t(
    "The shell away from the flange, its stability and the welds are not checked.",
    "Обечайка вдали от фланца, её устойчивость и сварные швы не проверяются.",
  ),
  fewCycles: t(
    "Fatigue is not checked: no more than 1000 assemblies and load cycles in all are assumed.",
    "Усталость не проверена: принято, что общее число сборок и циклов нагружения не превышает 1000.",
  ),
  original: t(
    "As in the text of 1988, the thermal load takes E/E20 for E20/E and counts heat from 0 °C. Amendment 1 corrects both.",
    "Как в тексте 1988 г., в нагрузке от температурных деформаций принято E/E20 вместо E20/E, а нагрев отсчитан от 0 °C. Изменение № 1 исправляет и то и другое.",
  ),
  gostFatigue: t("Low-cycle fatigue is not checked.", "Малоцикловая усталость не проверяется."),
  graphiteFacing: t(
    "The graphite gasket's figures (Annex 6) apply to tongue-and-groove faces only.",
    "Характеристики графитовой прокладки (прил. 6) относятся только к уплотнению «шип-паз».",
  ),
  contactChecks: t(
    "Section 12 checks neither the flange at assembly nor its rotation.",
    "Раздел 12 не проверяет ни фланец при затяжке, ни угол его поворота.",
  ),
  lightest: t(
    "The sizes are those of the lightest joint that passes. It has no spare margin and is not a catalogue flange.",
    "Размеры относятся к самому лёгкому соединению, которое проходит расчёт. Лишнего запаса у него нет, и стандартным фланцем оно не является.",
  ),
  nothingPasses: t(
    "No joint within the limits of Annex 5 passes. The nearest miss is shown.",
    "Ни одно соединение в пределах прил. 5 не проходит расчёт. Показано ближайшее к допустимому.",
  ),
};
