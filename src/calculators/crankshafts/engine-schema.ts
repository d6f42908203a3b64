import { choice, count, either, flag, group, list, positive, quantity, table } from "../../input/schema.ts";
import { type Text, t } from "../../sheet/text.ts";
import { DYNAMIC, M53, REGISTER } from "./factor-schema.ts";

export const MAX_THROWS = 20;

const perThrow = { max: MAX_THROWS };
const PAIR = t("[max, min]", "[наибольшее, наименьшее]");
const pair = (symbol: string, unit: string, label: Text) =>
  list(label, quantity(symbol, unit, label, { min: -1e10, max: 1e10 }), { min: 2, max: 2, firstIndex: false });
const torques = (symbol: string, label: Text) =>
  list(label, pair(symbol, "N·m", label), { ...perThrow, firstIndex: false });

export const loads = group(t("Loads from another program", "Нагрузки из другой программы"), {
  tangential: pair("T", "N", t("Tangential force of the rods", "Касательная сила от шатунов")).help(PAIR),
  radial: pair("Z", "N", t("Radial force of the rods", "Радиальная сила от шатунов")).help(
    t(
      "[max, min], without centrifugal forces; positive towards the shaft axis.",
      "[наибольшее, наименьшее], без центробежных сил; положительна к оси вала.",
    ),
  ),
  journalTorque: torques(
    "M_t",
    t("Torque in a journal, from the second on", "Момент на коренной шейке, начиная со второй"),
  ).help(
    t(
      "A pair [max, min] for each of journals 2 to n + 1.",
      "По паре [наибольшее, наименьшее] для шеек со 2-й по (n + 1)-ю.",
    ),
  ),
  pinTorque: torques("M_t", t("Torque in a crankpin, from the first on", "Момент на шатунной шейке, начиная с первой"))
    .when(REGISTER)
    .help(t("A pair [max, min] for each throw.", "По паре [наибольшее, наименьшее] для каждого колена.")),
})
  .optional()
  .rare()
  .help(
    t(
      "In place of the indicator diagram. Only fatigue is then checked.",
      "Вместо индикаторной диаграммы. Проверяется только выносливость.",
    ),
  );

const ORDER = t("Firing order", "Порядок работы цилиндров");
const PHASE = t("Phase shift", "Угол сдвига рабочего процесса");
const DELAY = t("Lag of the second bank", "Запаздывание цилиндра второго ряда");
const delay = positive("δ", "deg", DELAY, { below: 720 });

export const engine = group(t("Engine", "Двигатель"), {
  layout: choice(
    t("Layout", "Расположение цилиндров"),
    { "in-line": t("in-line", "рядное"), vee: t("V", "V-образное") },
    { aliases: { рядный: "in-line", "V-образный": "vee" } },
  ).default("in-line"),
  throws: count("n", t("Number of throws", "Число колен"), { min: 1, max: MAX_THROWS }).help(
    t("Numbered from the free end to the flywheel.", "Нумеруются от свободного конца к маховику."),
  ),
  strokes: count("τ", t("Strokes in a cycle", "Тактность"), { min: 2, max: 4 })
    .default(4)
    .help(t("2 or 4.", "2 или 4.")),
  bore: positive("D", "mm", t("Cylinder bore", "Диаметр цилиндра"), { max: 10_000 }).when(DYNAMIC),
  stroke: positive("s", "mm", t("Stroke", "Ход поршня"), { max: 10_000 }),
  speed: positive("N", "rpm", t("Speed", "Частота вращения"), { max: 100_000 }),
  rodRatio: quantity("λ", "", t("Crank radius over rod length", "Отношение радиуса кривошипа к длине шатуна"), {
    min: 0.1,
    max: 0.5,
  }).when(DYNAMIC),
  firingOrder: list(ORDER, count("", ORDER, { min: 1, max: MAX_THROWS }), { ...perThrow, firstIndex: false })
    .optional()
    .when(DYNAMIC)
    .help(
      t(
        "Even firing; of the first bank in a V. Give this or the phase shifts.",
        "При равномерном чередовании вспышек; у V-образного — для первого ряда. Задайте его или углы сдвига.",
      ),
    ),
  phaseShifts: list(PHASE, quantity("ψ", "deg", PHASE, { min: 0, below: 720 }), perThrow)
    .optional()
    .when(DYNAMIC)
    .rare()
    .help(
      t(
        "The lag of each cylinder behind the first, which has 0.",
        "Запаздывание каждого цилиндра относительно первого, у которого 0.",
      ),
    ),
  bankDelay: either(delay, list(DELAY, delay, perThrow))
    .when({ layout: ["vee"], ...DYNAMIC })
    .help(
      t(
        "Behind its mate on the pin: the bank angle, or 360° more. One number, or one for each throw.",
        "Относительно цилиндра того же колена: угол развала или на 360° больше. Одно число или по числу колен.",
      ),
    ),
  angleStep: quantity("Δφ", "deg", t("Step of the crank angle", "Шаг по углу поворота вала"), { min: 0.1, max: 5 })
    .when(DYNAMIC)
    .default(1)
    .rare()
    .help(t("It must divide the cycle.", "Должен укладываться в цикле целое число раз.")),
  crosshead: flag(t("Crosshead engine", "Крейцкопфный двигатель"))
    .optional()
    .when(M53)
    .help(
      t(
        "By default a two-stroke is, and a four-stroke is not.",
        "По умолчанию двухтактный — крейцкопфный, четырёхтактный — тронковый.",
      ),
    ),
  axialStress: quantity("σ_ax", "MPa", t("Stress from axial vibration", "Напряжение от осевых колебаний"), {
    min: 0,
    max: 200,
  })
    .optional()
    .when(M53)
    .rare()
    .help(t("By default 20 MPa with a crosshead, else 0.", "По умолчанию 20 МПа у крейцкопфного, иначе 0.")),
});

export const indicator = group(t("Cylinder pressure", "Давление в цилиндре"), {
  diagram: table(
    t("Indicator diagram", "Индикаторная диаграмма"),
    {
      angle: quantity("φ", "deg", t("Crank angle", "Угол поворота вала"), { min: -100_000, max: 100_000 }),
      pressure: quantity("p", "MPa", t("Pressure", "Давление"), { min: -1000, max: 1000 }),
    },
    {
      maxRows: 100_000,
      names: {
        angle: ["угол", "угол поворота", "угол поворота коленчатого вала", "угол п.к.в.", "phi", "CA", "CAD"],
        pressure: ["cylinder pressure", "давление в цилиндре", "давление газов"],
      },
    },
  )
    .when(DYNAMIC)
    .help(
      t(
        "One whole cycle, in rising angles, 5° apart or closer. Angle 0 is the firing top dead centre.",
        "Один полный цикл, по возрастанию угла, с шагом до 5°. Угол 0 — ВМТ такта сгорания.",
      ),
    ),
  absolute: flag(t("The pressures are absolute", "Давления абсолютные")).default(false),
  ambientPressure: positive("p_0", "MPa", t("Ambient pressure", "Давление окружающей среды"), { max: 10 })
    .when({ absolute: true })
    .default(0.1),
})
  .when(DYNAMIC)
  .default({});

const mass = (symbol: string, label: Text, min = 0) => quantity(symbol, "kg", label, { min, max: 1e6 });
const rotating = (symbol: string, label: Text, min = 0) => mass(symbol, label, min).when(REGISTER).default(0);

export const masses = group(t("Masses", "Массы"), {
  reciprocating: mass("M", t("Reciprocating mass", "Поступательно движущаяся масса"))
    .when(DYNAMIC)
    .help(
      t(
        "Of one cylinder: the piston group and the rod's share.",
        "Одного цилиндра: поршневой комплект и часть шатуна.",
      ),
    ),
  rodRotating: rotating("m_r", t("Rotating share of one rod", "Вращающаяся часть массы одного шатуна")),
  pin: rotating("m_p", t("Crankpin", "Шатунная шейка")),
  web: rotating("m_w", t("One web, at the crank radius", "Одна щека, приведённая к радиусу кривошипа"), -1e6).help(
    t(
      "Negative if its unbalance points away from the pin.",
      "Отрицательна, если дисбаланс направлен от шатунной шейки.",
    ),
  ),
  counterweight: rotating(
    "m_c",
    t("One counterweight, at the crank radius", "Один противовес, приведённый к радиусу кривошипа"),
  ).help(t("A throw has two.", "На колене их два.")),
}).default({});
