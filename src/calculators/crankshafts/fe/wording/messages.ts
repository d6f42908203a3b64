import type { Column } from "../../../../sheet/record.ts";
import { t } from "../../../../sheet/text.ts";

export const STANDARD = t(
  "Russian River Register Р.008-2004, chapters 2, 5 and 6",
  "Руководство Российского Речного Регистра Р.008-2004, разделы 2, 5 и 6",
);

export const stages = { superposing: t("Superposing the cycle", "Расчёт напряжений за цикл") };

export const headings = {
  model: t("Finite-element model", "Конечно-элементная модель"),
  loads: t("Loads and supports", "Нагрузки и опоры"),
  loadCases: t("Stresses in the load cases", "Напряжения в расчётных случаях"),
  comparison: t("Comparison with the formulas", "Сопоставление с расчётом по формулам"),
};

export const sources = {
  model: t("from the model", "по модели"),
  twist: t("from the twist under a unit torque", "по углу закручивания от единичного момента"),
  weakestByFormulas: t("the lowest fatigue safety by chapter 4", "наименьший запас выносливости по разделу 4"),
  peak: t("over all nodes and angles: {place}, at {angle}°", "по всем узлам и углам: {place}, при {angle}°"),
};

export const remarks = {
  model: t(
    "One throw, between its bearing centres, is a linear elastic solid of ten-node tetrahedra, refined at the fillets and the oil hole. It is solved for unit loads; the stresses of every throw at every angle are their weighted sums. x runs from the front bearing centre to the rear one, y from the shaft axis to the pin, and z in the direction of rotation.",
    "Одно колено между серединами опор представлено линейно-упругим телом из десятиузловых тетраэдров со сгущением сетки в галтелях и у смазочного отверстия. Задача решена для единичных нагрузок; напряжения в каждом колене при каждом угле получены их суперпозицией. Ось x идёт от середины передней опоры к задней, y — от оси вала к шатунной шейке, z — по направлению вращения.",
  ),
  rectangle: t(
    "The webs are rectangles, from y = −{below} to {above} mm.",
    "Щёки приняты прямоугольными, от y = −{below} до {above} мм.",
  ),
  journalModel: t(
    "The journal's oil hole has its own model of {nodes} nodes: a piece of the journal as long as its diameter, with the hole at its middle along y. It takes the moments at the bearing centre, with the hole at the worst of 12 angles.",
    "Для отверстия коренной шейки построена отдельная модель (узлов: {nodes}): отрезок шейки длиной в диаметр с отверстием посередине вдоль оси y. Она нагружена моментами в середине опоры; из 12 угловых положений отверстия принято худшее.",
  ),
  loads: t(
    "The rods' forces press on the pin along a parabola over an arc of {arc}, uniformly along its length (5.3.1). The shaft's own inertia is a body load. The force above acts on the lowest face of each web, and is positive towards the pin.",
    "Силы от шатунов распределены по параболе на дуге {arc} и равномерно по длине шейки (п. 5.3.1). Инерция самого вала учтена объёмной нагрузкой. Найденная выше сила приложена к нижней грани каждой щеки и положительна к шатунной шейке.",
  ),
  supports: {
    pinned: t(
      "Split scheme (1.2.1): each throw rests on two point supports at the bearing centres, and carries the torque of the throws in front of it.",
      "Разрезная схема (п. 1.2.1): каждое колено лежит на двух шарнирных опорах в серединах подшипников и передаёт момент предшествующих колен.",
    ),
    clamped: t(
      "Split scheme (1.2.1), clamped: at the bearing centres the journals of each throw can neither shift nor tilt. This gives much lower stresses than pinned supports, and holds only for bearings that can take such moments.",
      "Разрезная схема (п. 1.2.1) с защемлением: в серединах опор шейки каждого колена не смещаются и не наклоняются. Напряжения при этом значительно ниже, чем при шарнирных опорах; схема справедлива, только если подшипники воспринимают такие моменты.",
    ),
    continuous: t(
      "Continuous scheme (1.3.5): the throws, each with the model's stiffness, are joined at the bearing centres and rest there on elastic point supports with the given offsets. The flywheel end is held against twisting (5.2.2).",
      "Неразрезная схема (п. 1.3.5): колена с жёсткостью, найденной по модели, соединены в серединах опор и лежат там на упругих точечных опорах с заданными смещениями. Конец вала у маховика закреплён от поворота (п. 5.2.2).",
    ),
  },
  firstDrawn: t("The first {count} cases are drawn.", "Показаны первые {count} случаев."),
  search: t(
    "Stresses are found every {step} at every node of the fillets and of the oil holes' walls, in every throw. At each node the cycle is bounded by the two instants whose tensors differ most. For each kind of spot, the node with the lowest fatigue safety is worked through.",
    "Напряжения найдены с шагом {step} во всех узлах галтелей и стенок смазочных отверстий каждого колена. В каждом узле цикл ограничен двумя моментами, тензоры которых различаются сильнее всего. Для каждого вида опасных точек приведён расчёт узла с наименьшим запасом выносливости.",
  ),
  node: t(
    "The node at x = {x}, y = {y}, z = {z}. The instant max is at a crank angle of {max}°, and min at {min}°.",
    "Узел с координатами x = {x}; y = {y}; z = {z}. Моменту max отвечает угол поворота вала {max}°, моменту min — {min}°.",
  ),
  factors: t(
    "This comparison does not enter the verdict. The model's factors are defined as in IACS UR M53: a fillet in bending is referred to the web's section, and all else to the neck's. Chapter 3 refers the crankpin fillet in bending to the pin's section, so that figure is not comparable.",
    "Сопоставление на заключение не влияет. Коэффициенты по модели определены, как в УТ МАКО М53: для галтелей при изгибе номинальное напряжение взято в сечении щеки, в остальных случаях — в сечении шейки. В разделе 3 коэффициент галтели шатунной шейки при изгибе отнесён к сечению шейки, поэтому с остальными он несопоставим.",
  ),
  staticByFormulas: t(
    "By chapter 3 the lowest static safety is {running} when running and {start} at the start.",
    "По разделу 3 наименьший запас статической прочности равен {running} на рабочем режиме и {start} при пуске.",
  ),
  formulasOutOfRange: t(
    "This shaft lies outside the range of some of the formulas; the calculation by formulas names them.",
    "Вал выходит за пределы применимости части формул; они названы в расчёте по формулам.",
  ),
};

export const warnings = {
  coarseMesh: t(
    "The coarse mesh reads the fillets' stresses up to 16 % low. Use fe.mesh: normal or fine for a verdict.",
    "Грубая сетка занижает напряжения в галтелях до 16 %. Для заключения задайте fe.mesh: normal или fine.",
  ),
  refineMesh: t(
    "A check passes by less than 5 %, and this mesh may read up to 5 % low. Confirm it with fe.mesh: fine.",
    "Одно из условий выполнено с запасом менее 5 %, а эта сетка может занижать напряжения до 5 %. Подтвердите результат с fe.mesh: fine.",
  ),
  meshRepaired: t(
    "{place}: a governing node belongs to a distorted element that was straightened. Confirm it with another fe.mesh.",
    "{place}: определяющий узел принадлежит искажённому элементу, который был выправлен. Подтвердите результат на другой сетке fe.mesh.",
  ),
  shrinkFit: t(
    "The shaft is modelled as one solid: the stresses of its shrink fits are left out, and the fits are not checked.",
    "Вал моделируется как одно целое: напряжения от горячих посадок не учтены, сами посадки не проверены.",
  ),
  webNarrow: t(
    "The web is narrower than a fillet's ring of {ring} mm, which overhangs it in the model. Check the mesh against the drawing.",
    "Щека уже кольца галтели диаметром {ring} мм, и в модели оно выступает за щеку. Сверьте сетку с чертежом.",
  ),
  unusualProperty: t(
    "{id} is {value}, which no steel or iron has. Check its unit.",
    "Значение {id} = {value} необычно для стали и чугуна. Проверьте единицы.",
  ),
  formulasOnly: t(
    "Used only for the comparison with the formulas, not in the model or the verdict: {fields}.",
    "Использовано только для сопоставления с формулами, но не в модели и не в заключении: {fields}.",
  ),
};

export const omissions = [
  t(
    "Neither this program nor Gmsh and CalculiX are claimed to be recognised by the Register (5.1.1).",
    "Признание этой программы, Gmsh и CalculiX Регистром (п. 5.1.1) не заявляется.",
  ),
  t(
    "Not modelled: the bearings' clearance and contact, the flywheel's weight, the counterweights' offset, and vibration.",
    "Не моделируются: зазоры и контакт в подшипниках, вес маховика, смещение противовесов и колебания.",
  ),
  t(
    "Oil holes are radial and sharp-edged, not rounded or slanted. All throws are alike. Only the fillets and the oil holes are checked.",
    "Смазочные отверстия приняты радиальными, с острой кромкой, без скругления и наклона. Все колена одинаковы. Проверены только галтели и смазочные отверстия.",
  ),
  t(
    "One speed is checked, and not the start; 5.5.1 asks for the whole range of speeds.",
    "Проверена одна частота вращения, без пускового режима; п. 5.5.1 требует пройти весь диапазон частот.",
  ),
];

export const captions = {
  mesh: t("The mesh ({mesh}), free end on the left", "Сетка конечных элементов ({mesh}), свободный конец вала слева"),
  amplitudes: t(
    "Stress amplitude over the cycle in throw {number}, from above and from below the pin. The figures are the peaks of the spots in view",
    "Амплитуда напряжений за цикл в колене {number}: вид сверху и снизу на шатунную шейку. Числа — наибольшие значения в видимых опасных точках",
  ),
  loadCase: t(
    "Throw {number} at {angle}° (case {name}), from above and from below the pin",
    "Колено {number} при угле {angle}° (случай {name}): вид сверху и снизу на шатунную шейку",
  ),
  loads: t("Loads on throw {number}", "Нагрузки на колено {number}"),
  stresses: t("Greatest von Mises stresses", "Наибольшая интенсивность напряжений"),
  reactions: t("Greatest reactions of the bearings", "Наибольшие реакции опор"),
  safety: t(
    "Stresses and safety factors by throw or journal",
    "Напряжения и коэффициенты запаса по коленам и коренным шейкам",
  ),
  factors: t("Stress concentration factors", "Теоретические коэффициенты концентрации напряжений"),
  comparison: t("Lowest fatigue safety factors", "Наименьшие коэффициенты запаса выносливости"),
};

export const scales = {
  amplitude: t("Equivalent amplitude", "Эквивалентная амплитуда"),
  vonMises: t("Von Mises stress", "Интенсивность напряжений"),
};

export const LOADINGS = { bending: t("bending", "изгиб"), torsion: t("torsion", "кручение") };

const SPOT: Column = { id: "spot", label: t("Spot", "Опасная точка") };
const MODEL: Column = { id: "fe", label: t("Model", "По модели") };

export const columns = {
  spot: SPOT,
  number: { id: "number", label: t("No.", "№") },
  reactions: [
    { id: "bearing", label: t("Bearing", "Опора") },
    { id: "reaction", label: t("Reaction", "Реакция"), symbol: "R^max", unit: "N" },
  ],
  factors: [
    SPOT,
    { id: "load", label: t("Load", "Нагружение") },
    MODEL,
    { id: "m53", label: t("UR M53", "По УТ М53") },
    { id: "register", label: t("Chapter 3", "По разделу 3") },
  ],
  comparison: [SPOT, MODEL, { id: "register", label: t("Chapter 4", "По разделу 4") }],
};
