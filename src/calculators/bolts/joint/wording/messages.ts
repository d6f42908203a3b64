import type { Column } from "../../../../sheet/record.ts";
import { fill, t } from "../../../../sheet/text.ts";

export const headings = {
  search: t("Choice of the thread", "Подбор резьбы"),
  geometry: t("Material and geometry", "Материал и геометрия"),
  appliedLoads: t("Applied loads", "Внешние нагрузки"),
  boltLoads: t("Load on each bolt", "Нагрузки на болты"),
  givenPreload: t("The given preload", "Заданная затяжка"),
  compliances: t("Compliances and load factor", "Податливости и коэффициент основной нагрузки"),
  dynamics: t("Dynamic response", "Динамическое нагружение"),
  motion: t("Motion {motion}", "Движение {motion}"),
  preload: t("Preload that the loads need", "Необходимая затяжка"),
  torque: t("Tightening torque", "Момент затяжки"),
  fitted: t("Shear and bearing", "Срез и смятие"),
  stresses: t("Stresses in the bolt", "Напряжения в болте"),
  strength: t("Static strength", "Статическая прочность"),
  stripping: t("Stripping of the threads", "Срез витков резьбы"),
  fatigue: t("Fatigue", "Сопротивление усталости"),
  estimate: t("First estimate of the diameter", "Проектировочная оценка диаметра"),
};

export const MOTION_NAMES = {
  forceX: t("along x", "вдоль оси x"),
  forceY: t("along y", "вдоль оси y"),
  forceZ: t("along z", "вдоль оси z"),
  momentX: t("about x", "вокруг оси x"),
  momentY: t("about y", "вокруг оси y"),
  momentZ: t("about z", "вокруг оси z"),
};

export const INDICES = {
  thread: t("th", "р"),
  shank: t("sh", "с"),
  bolt: t("b", "б"),
  nut: t("n", "г"),
  base: t("0", "осн"),
};

const TABLE = t("Table {number}", "табл. {number}");

export const sources = {
  table: (number: string) => fill(TABLE, { number }),
  birger: t("Birger and Iosilevich", "Биргер, Иосилевич"),
  controlled: t("for controlled tightening", "при контролируемой затяжке"),
  uncontrolled: t("for uncontrolled tightening", "при неконтролируемой затяжке"),
  propertyClass: t("class {name}", "класс {name}"),
  classIsThreaded: t("a class gives the strength of the threaded part", "класс прочности относится к резьбовой части"),
  safeEnd: t("the safe end of the range", "нижняя граница диапазона"),
  byDefault: t("by default", "по умолчанию"),
  meanFriction: t("mean for this coating and lubricant", "среднее для этих покрытия и смазки"),
  gradeAsTested: t("{name} with a tensile strength of {from}–{to} MPa", "{name} при пределе прочности {from}–{to} МПа"),
  sumOverBolts: t("{source} from the centroid", "{source} от центра тяжести"),
  fromCentroid: t("from the centroid", "от центра тяжести"),
  settled: t(
    "iterated until it equals the preload found below",
    "найдено итерациями до совпадения с усилием затяжки, полученным ниже",
  ),
  damageSum: t("the sum of the table's last column", "сумма последнего столбца таблицы"),
};

export const remarks = {
  mostPulled: t("The greatest pull is on bolt {bolt}.", "Наибольшая растягивающая нагрузка приходится на болт {bolt}."),
  mostSheared: t("The greatest shear is on bolt {bolt}.", "Наибольшая сдвигающая нагрузка приходится на болт {bolt}."),
  leastPreload: t(
    "No preload is given, so the least that suffices is taken. The condition that sets it has a utilisation of exactly 1, its safety factor included.",
    "Затяжка не задана, поэтому принята наименьшая достаточная. У определяющего её условия коэффициент использования с учётом запаса равен ровно 1.",
  ),
  oneCone: t(
    "One cone runs through the parts. Its outer fifth belongs to the bolt system.",
    "Через детали проходит один конус давления. Его наружная пятая часть относится к системе болта.",
  ),
  twoEqualCones: t(
    "Two equal cones meet at mid-grip. The outer fifth of each belongs to the bolt system.",
    "Два одинаковых конуса давления сходятся посередине пакета. Наружная пятая часть каждого относится к системе болта.",
  ),
  twoCones: t(
    "Two cones meet at mid-grip; the one under the head is worked first. The outer fifth of each belongs to the bolt system.",
    "Два конуса давления сходятся посередине пакета; первым рассчитан конус под головкой. Наружная пятая часть каждого относится к системе болта.",
  ),
  motions: t(
    "Each motion gives an equivalent static load. These are then combined with their worst signs.",
    "Для каждого движения находится эквивалентная статическая нагрузка. Затем они складываются при наихудшем сочетании знаков.",
  ),
  untightened: t(
    "The fitted bolts carry only shear and need no preload, so they are not checked in tension.",
    "Призонные болты работают только на срез и не требуют затяжки, поэтому на растяжение не проверяются.",
  ),
  noAmplitude: t(
    "The load does not change the tension of the bolts, so there is no fatigue check (3.3.6.1).",
    "Нагрузка не меняет растяжения болтов, поэтому проверка на усталость не требуется (п. 3.3.6.1).",
  ),
  oneCycle: t(
    "The load acts once, so there is no fatigue check.",
    "Нагрузка однократная, поэтому проверка на усталость не требуется.",
  ),
  damage: t(
    "At each level the allowable cycles keep both margins, on life and on amplitude. The most damaging level is worked out.",
    "На каждой ступени допускаемое число циклов обеспечивает оба запаса: по долговечности и по амплитуде. Расчёт показан для наиболее повреждающей ступени.",
  ),
  estimate: t(
    "This is a guide to choosing a thread, not a check.",
    "Оценка служит для выбора резьбы и проверкой не является.",
  ),
};

export const outcomes = {
  thinThread: t(
    "Below the first estimate: the minor diameter is {has}, and {needs} mm is needed",
    "Меньше проектировочной оценки: внутренний диаметр {has}, требуется {needs} мм",
  ),
  thinShank: t(
    "Below the first estimate: the shank is {has}, and {needs} mm is needed",
    "Меньше проектировочной оценки: стержень {has}, требуется {needs} мм",
  ),
  fails: t("Fails: {check}", "Не выполнено: {check}"),
  refused: t("Ends the search: {reason}", "Подбор остановлен: {reason}"),
  passes: t("Passes every check", "Все условия выполнены"),
};

export const captions = {
  plan: t(
    "The bolts in plan, each with its number and its pull F and shear Q in kN; the governing ones are filled",
    "Болты в плане: номер, растягивающая F и сдвигающая Q нагрузки в кН; определяющие болты закрашены",
  ),
  evenPlan: t(
    "The bolts in plan, each with its number and its pull F and shear Q in kN; all are loaded alike",
    "Болты в плане: номер, растягивающая F и сдвигающая Q нагрузки в кН; все нагружены одинаково",
  ),
  section: t(
    "Section through a bolt, with the pressure cones; the coloured part belongs to the bolt system",
    "Разрез по болту с конусами давления; цветом выделена часть, отнесённая к системе болта",
  ),
  diagram: t("Joint diagram of the most loaded bolt", "Диаграмма усилий для наиболее нагруженного болта"),
  curve: t("Fatigue curve of the thread, and the applied cycles", "Кривая усталости резьбы и действующие циклы"),
  bolts: t("Loads on the bolts", "Нагрузки на болты"),
  threads: t("Threads tried", "Проверенные резьбы"),
  damage: t("Damage by level", "Повреждение по ступеням"),
};

export const drawn = {
  extension: t("Extension", "Удлинение"),
  force: t("Force", "Усилие"),
  bolt: t("Bolt", "Болт"),
  parts: t("Clamped parts", "Стягиваемые детали"),
  working: t("Working load", "Внешняя нагрузка"),
  preload: t("preload {force} kN", "затяжка {force} кН"),
  total: t("in the bolt {force} kN", "в болте {force} кН"),
  residual: t("in the face {force} kN", "в стыке {force} кН"),
  opened: t("the joint opens", "стык раскрыт"),
  cycles: t("Cycles", "Число циклов"),
  amplitude: t("Amplitude", "Амплитуда"),
  curve: t("Fatigue curve", "Кривая усталости"),
  applied: t("Applied", "Действующие циклы"),
  pull: t("F {load}", "F {load}"),
  shear: t("Q {load}", "Q {load}"),
  boltLoads: t("{number}: {loads}", "{number}: {loads}"),
  bothLoads: t("{pull}; {shear}", "{pull}; {shear}"),
};

export const columns = {
  bolts: [
    { id: "bolt", label: t("Bolt", "Болт") },
    { id: "x", label: t("From the centroid", "От центра тяжести"), symbol: "x", unit: "mm" },
    { id: "y", label: t("From the centroid", "От центра тяжести"), symbol: "y", unit: "mm" },
    { id: "axialLoad", label: t("Axial load", "Осевая нагрузка"), symbol: "F", unit: "N" },
    { id: "shearLoad", label: t("Shear", "Сдвигающая нагрузка"), symbol: "Q", unit: "N" },
  ],
  threads: [
    { id: "thread", label: t("Thread", "Резьба") },
    { id: "utilisation", label: t("Top utilisation", "Наибольший коэффициент использования") },
    { id: "outcome", label: t("Outcome", "Итог") },
  ],
  damage: [
    { id: "level", label: t("Level", "Ступень"), symbol: "u" },
    { id: "amplitude", label: t("Amplitude", "Амплитуда"), symbol: "σ_a", unit: "MPa" },
    { id: "cycles", label: t("Cycles", "Число циклов"), symbol: "n" },
    { id: "life", label: t("Life", "Долговечность") },
    { id: "raisedLife", label: t("Life at the factored amplitude", "То же при амплитуде с запасом") },
    { id: "allowed", label: t("Allowed", "Допускаемое"), symbol: "[N]" },
    { id: "damage", label: t("Damage", "Повреждение") },
  ],
} satisfies Record<string, readonly Column[]>;

export const warnings = {
  cold: t(
    "Below −55 °C bolt steels may break in a brittle way (1.4). This is not checked.",
    "Ниже −55 °C возможно хрупкое разрушение болтов (п. 1.4). Оно не проверяется.",
  ),
  classBeyondRange: t(
    "Class {name} is defined only up to M{upTo}; its strengths are used unchanged. Confirm them with the maker.",
    "Класс {name} установлен только до M{upTo}; его характеристики приняты без изменения. Подтвердите их у изготовителя.",
  ),
  coneTangent: t(
    "The cone's tangent of {tangent} is outside the source's range of 0.4 to 0.5.",
    "Тангенс угла конуса {tangent} вне рекомендуемого диапазона 0,4–0,5.",
  ),
  gasketSafety: t(
    "The safety against opening of {given} is below the {least} that the source asks for this gasket.",
    "Коэффициент запаса затяжки {given} ниже рекомендуемого для этой прокладки значения {least}.",
  ),
  conesOverlap: t(
    "The pressure cones, {diameter} wide, overlap between bolts {spacing} mm apart, so the parts are softer than calculated. Limit them with clamp.outerDiameter.",
    "Конусы давления диаметром {diameter} перекрываются при шаге болтов {spacing} мм, и детали податливее расчётных. Ограничьте конусы полем clamp.outerDiameter.",
  ),
  defaultFriction: t(
    "The torque is for a dry thread, since no lubricant is named. It would overtighten an oiled bolt: set tightening.lubricant.",
    "Момент рассчитан для сухой резьбы, так как смазка не указана. Смазанный болт он перетянет: задайте tightening.lubricant.",
  ),
  trialPreload: t(
    "Contacts were evaluated at {trialStress}, but the preload is {stress}: over 10 % apart. Remove tightening.trialStress to iterate.",
    "Контактная податливость найдена при {trialStress}, а напряжение затяжки равно {stress}: расхождение более 10 %. Уберите tightening.trialStress, чтобы выполнить итерации.",
  ),
  resonance: t(
    "The load's {frequency} is near the natural {natural} of the motion {motion}. The result then rests on damping, which no printed example confirms.",
    "Частота нагрузки {frequency} близка к собственной частоте {natural} движения {motion}. Результат определяется демпфированием, расчёт которого примерами не подтверждён.",
  ),
  thinParts: t(
    "A part is thinner than the shank, so the bolt's shear compliance is overstated. Consider giving bolts.shearCompliance.",
    "Деталь тоньше диаметра стержня, поэтому податливость болта при сдвиге завышена. Лучше задать bolts.shearCompliance.",
  ),
  bearingNotChecked: t(
    "Bearing is not checked where no allowable is given, and the source has none: {fields}.",
    "Смятие не проверено там, где не задано допускаемое напряжение, а в источнике его нет: {fields}.",
  ),
  baseNotChecked: t(
    "Stripping of the tapped hole is not checked: give base.tensileStrength.",
    "Срез резьбы в основании не проверен: задайте base.tensileStrength.",
  ),
  curveWithOneCycle: t(
    "Fatigue is not checked, though a curve is given: the load acts once. Give fatigue.cycles above 1.",
    "Усталость не проверена, хотя кривая задана: нагрузка однократная. Задайте fatigue.cycles больше 1.",
  ),
  noSizePasses: t(
    "No thread passes every check. The note is for {thread}, the first that the estimate allows.",
    "Ни одна резьба не удовлетворяет всем условиям. Расчёт приведён для {thread} — первой, допускаемой проектировочной оценкой.",
  ),
};

export const omissions = {
  prying: t(
    "Prying is not counted: the parts are taken as rigid in bending (2.1.2). A thin flange or bracket loads its bolts more.",
    "Рычажный эффект не учитывается: детали считаются жёсткими на изгиб (п. 2.1.2). Тонкий фланец или кронштейн нагружает болты сильнее.",
  ),
  embedding: t(
    "Loss of preload by embedding and relaxation is not counted.",
    "Потеря затяжки от обмятия поверхностей и релаксации не учитывается.",
  ),
  bending: t("Bending of the bolts is not counted.", "Изгиб болтов не учитывается."),
  parts: t(
    "The bolts are equal and the face is flat. The clamped parts' own strength, and crushing under the head, are not checked.",
    "Болты одинаковы, стык плоский. Прочность самих деталей и смятие под головкой не проверяются.",
  ),
  scatter: t(
    "The torque is for mean friction; its scatter is covered only by the safety factors.",
    "Момент затяжки найден по средним коэффициентам трения; их разброс покрывается только коэффициентами запаса.",
  ),
  uncoupled: t(
    "The six motions are taken as uncoupled, as for a body with two planes of symmetry.",
    "Шесть движений считаются независимыми, как у тела с двумя плоскостями симметрии.",
  ),
  extrapolated: t(
    "The amplitude lies beyond the given points of the fatigue curve, whose end segment is extended to reach it.",
    "Амплитуда лежит за пределами заданных точек кривой усталости, и крайний участок кривой продолжен до неё.",
  ),
  rigidGasket: t(
    "The gasket is taken as rigid, since clamp.gasketCompliance is not given. A soft one raises the bolt's share of the load.",
    "Прокладка считается жёсткой, так как clamp.gasketCompliance не задано. Податливая прокладка увеличивает долю нагрузки, приходящуюся на болт.",
  ),
  warmClass: t(
    "The class's strengths at 20 °C are used at {temperature}.",
    "Характеристики класса прочности при 20 °C приняты и при {temperature}.",
  ),
};
