import { choice, group, list, positive, quantity } from "../../../../input/schema.ts";
import { fill, t } from "../../../../sheet/text.ts";
import { compliance, strength } from "../../fields.ts";

export const VARYING = { "/loads.kind": ["variable", "harmonic", "impact"] };
export const DYNAMIC = { "/loads.kind": ["harmonic", "impact"] };

const about = (axis: string, en: string, ru: string) => fill(t(en, ru), { axis });
const force = (axis: string) =>
  quantity(`F_${axis}`, "N", about(axis, "Force along {axis}", "Сила вдоль оси {axis}"), {
    min: -1e12,
    max: 1e12,
  }).default(0);
const moment = (axis: string) =>
  quantity(`M_${axis}`, "N·m", about(axis, "Moment about {axis}", "Момент вокруг оси {axis}"), {
    min: -1e12,
    max: 1e12,
  }).default(0);

export const loads = group(t("Loads on the whole joint", "Нагрузки на соединение"), {
  kind: choice(t("Kind", "Характер нагрузки"), {
    static: t("static", "постоянная"),
    variable: t("variable", "переменная"),
    harmonic: t("harmonic", "гармоническая"),
    impact: t("impact", "ударная"),
  })
    .default("static")
    .help(
      t(
        "Give peak values, amplitudes if harmonic, and none for an impact. The last two are for stress rates above 500 MPa/s.",
        "Задают наибольшие значения, для гармонической — амплитуды, для ударной — ничего. Последние две — при скорости нагружения выше 500 МПа/с.",
      ),
    ),
  forceX: force("x").help(t("x and y lie in the face.", "Оси x и y лежат в плоскости стыка.")),
  forceY: force("y"),
  forceZ: force("z").help(t("A positive force opens the joint.", "Положительная сила раскрывает стык.")),
  momentX: moment("x").help(
    t("A positive moment pulls on the bolts at +y.", "Положительный момент растягивает болты со стороны +y."),
  ),
  momentY: moment("y").help(
    t("A positive moment pulls on the bolts at −x.", "Положительный момент растягивает болты со стороны −x."),
  ),
  momentZ: moment("z"),
  point: list(
    t("Point where the forces act: x, y, z", "Точка приложения сил: x, y, z"),
    quantity("r", "mm", t("Coordinate", "Координата"), { min: -1e6, max: 1e6 }),
    { min: 3, max: 3 },
  )
    .optional()
    .when({ kind: ["static", "variable", "harmonic"] })
    .help(
      t("By default the centroid of the bolts, in the face.", "По умолчанию центр тяжести болтов в плоскости стыка."),
    ),
  ratio: quantity("R", "", t("Least load over peak load", "Коэффициент асимметрии цикла нагрузки"), {
    min: -1,
    below: 1,
  })
    .optional()
    .when({ kind: ["variable", "harmonic", "impact"] })
    .help(t("By default −1 if harmonic, else 0.", "По умолчанию −1 для гармонической нагрузки, иначе 0.")),
  frequency: positive("f", "Hz", t("Frequency", "Частота"), { max: 1e6 }).when({ kind: ["harmonic"] }),
}).default({});

const mass = (symbol: string) => positive(symbol, "kg", t("Mass", "Масса"), { max: 1e9 }).optional();
const inertia = (axis: string, whose = "") =>
  positive(
    `I_${axis}${whose}`,
    "kg·mm²",
    about(axis, "Moment of inertia about {axis}", "Момент инерции относительно оси {axis}"),
  ).optional();
const damping = (symbol: string, en: string, ru: string) => positive(symbol, "", t(en, ru), { max: 10 }).rare();
const CLEARANCE = { "/bolts.fit": ["clearance"] };
const UNLESS_SOLID = t(
  "Required where used, unless the face is a rectangle with no window.",
  "Требуется, если стык — не сплошной прямоугольник.",
);

export const dynamics = group(t("The attached body", "Присоединённое тело"), {
  mass: mass("m_0").help(
    t("Only what a loaded motion needs is required.", "Нужны только данные для нагруженных направлений."),
  ),
  inertiaX: inertia("x").help(t("About the centroid of the bolts.", "Относительно центра тяжести болтов.")),
  inertiaY: inertia("y"),
  inertiaZ: inertia("z"),
  faceDamping: damping("ψ_n", "Dissipation in flat contacts", "Коэффициент рассеяния в плоских стыках").default(0.15),
  threadDamping: damping("ψ_p", "Dissipation in the thread", "Коэффициент рассеяния в резьбе")
    .default(0.7)
    .help(t("0.7 to 1.0.", "От 0,7 до 1,0.")),
  shearDamping: damping("ψ_τ", "Dissipation in shear", "Коэффициент рассеяния при сдвиге")
    .default(0.08)
    .help(t("0.08 to 0.10.", "От 0,08 до 0,10.")),
  holeFactor: quantity("k_h", "", t("Factor for the holes", "Коэффициент ослабления отверстиями"), { min: 1, max: 100 })
    .optional()
    .when(CLEARANCE)
    .rare(),
  complianceX: compliance("λ_x", t("Compliance along x", "Податливость вдоль оси x"))
    .optional()
    .when(CLEARANCE)
    .rare()
    .help(UNLESS_SOLID),
  complianceY: compliance("λ_y", t("Compliance along y", "Податливость вдоль оси y"))
    .optional()
    .when(CLEARANCE)
    .rare()
    .help(UNLESS_SOLID),
  complianceTorsion: compliance("λ_φ", t("Compliance about z", "Податливость при кручении"), "rad/(N·mm)")
    .optional()
    .when(CLEARANCE)
    .rare()
    .help(UNLESS_SOLID),
})
  .when(DYNAMIC)
  .default({});

const SPEED = { min: -1e5, max: 1e5 };
const velocity = (axis: string) =>
  quantity(
    `v_${axis}`,
    "m/s",
    about(axis, "Closing speed along {axis}", "Скорость соударения вдоль оси {axis}"),
    SPEED,
  ).default(0);
const spin = (axis: string) =>
  quantity(
    `Ω_${axis}`,
    "rad/s",
    about(axis, "Closing spin about {axis}", "Угловая скорость соударения вокруг оси {axis}"),
    SPEED,
  ).default(0);

export const impact = group(t("The striker", "Ударник"), {
  mass: mass("m_1"),
  inertiaX: inertia("x", "1"),
  inertiaY: inertia("y", "1"),
  inertiaZ: inertia("z", "1"),
  velocityX: velocity("x"),
  velocityY: velocity("y"),
  velocityZ: velocity("z"),
  spinX: spin("x"),
  spinY: spin("y"),
  spinZ: spin("z"),
  restitution: quantity("K_r", "", t("Coefficient of restitution", "Коэффициент восстановления"), { min: 0, max: 1 })
    .default(1)
    .help(t("About 0.55 to 0.8 for steel and iron.", "Для стали и чугуна примерно 0,55–0,8.")),
})
  .when({ "/loads.kind": ["impact"] })
  .default({});

const cycles = (symbol: string) => positive(symbol, "", t("Number of cycles", "Число циклов"));
const concentration = (symbol: string, en: string, ru: string) => quantity(symbol, "", t(en, ru), { min: 1, max: 50 });
const BY_TABLE = { method: ["table"] };
const BY_NOTCH = { method: ["computed", "no-test-data"] };

export const fatigue = group(t("Fatigue", "Сопротивление усталости"), {
  cycles: cycles("N")
    .optional()
    .help(
      t(
        "By default unlimited; 1 for an impact with no spectrum.",
        "По умолчанию не ограничено; для удара без спектра 1.",
      ),
    ),
  method: choice(t("Limit amplitude", "Предельная амплитуда"), {
    table: t("from tests or Table 2.10", "по испытаниям или табл. 2.10"),
    computed: t("from the endurance limit", "по пределу выносливости"),
    "no-test-data": t("with no test data", "при отсутствии опытных данных"),
  })
    .default("table")
    .rare(),
  limitAmplitude: strength("σ_lim", t("Limit amplitude of the thread", "Предельная амплитуда для резьбы"))
    .optional()
    .when(BY_TABLE)
    .help(
      t(
        "By default Table 2.10, or VDI 2230 for classes from 8.8.",
        "По умолчанию по табл. 2.10, для классов от 8.8 — по VDI 2230.",
      ),
    ),
  shankLimitAmplitude: strength("σ_lim,s", t("Limit amplitude of the shank", "Предельная амплитуда для стержня"))
    .optional()
    .when(BY_TABLE)
    .rare()
    .help(t("By default that of the thread.", "По умолчанию как для резьбы.")),
  lowCycleAmplitude: strength("σ_aN", t("Low-cycle limit amplitude", "Предельная амплитуда в малоцикловой области"))
    .optional()
    .rare()
    .help(t("From tests; used up to 100 000 cycles.", "По испытаниям; применяется до 100 000 циклов.")),
  threadConcentration: concentration(
    "α_σ",
    "Stress concentration in the thread",
    "Коэффициент концентрации напряжений в резьбе",
  )
    .optional()
    .when(BY_NOTCH)
    .help(
      t(
        "By default 3.9. Take 20 % less for a titanium nut on a steel bolt, and 20 % more for the reverse.",
        "По умолчанию 3,9. Для титановой гайки на стальном болте на 20 % меньше, в обратном случае на 20 % больше.",
      ),
    ),
  headConcentration: concentration(
    "α_σh",
    "Stress concentration under the head",
    "Коэффициент концентрации напряжений под головкой",
  )
    .when(BY_NOTCH)
    .help(t("From chart 2.6.", "По черт. 2.6.")),
  sizeFactor: positive("ε", "", t("Size factor", "Масштабный коэффициент"), { max: 2 })
    .when({ method: ["computed"] })
    .help(
      t(
        "From chart 2.4; 20 to 30 % more if rolled after heat treatment.",
        "По черт. 2.4; при накатывании после термообработки на 20–30 % больше.",
      ),
    ),
  notchSensitivity: quantity("q_σ", "", t("Notch sensitivity", "Коэффициент чувствительности к концентрации"), {
    min: 0,
    max: 1,
  })
    .optional()
    .when(BY_NOTCH)
    .help(
      t(
        "By default 0.6 for carbon steel, 0.8 for alloy steel, 1 for titanium.",
        "По умолчанию 0,6 для углеродистой стали, 0,8 для легированной, 1 для титана.",
      ),
    ),
  designFactor: positive("β_k", "", t("Design factor", "Коэффициент конструктивного упрочнения"), { max: 3 })
    .when({ method: ["computed"] })
    .default(1)
    .help(t("1.5 to 1.6 for a tension nut or a wire insert.", "Для гайки растяжения или проволочной вставки 1,5–1,6.")),
  curve: list(
    t("Fatigue curve of the thread", "Кривая усталости резьбы"),
    group(t("Point", "Точка"), { amplitude: strength("σ_c", t("Amplitude", "Амплитуда")), cycles: cycles("N_c") }),
    { min: 2, max: 100 },
  )
    .optional()
    .rare()
    .help(
      t(
        "Straight between the points on logarithmic axes, and extended beyond the ends.",
        "Между точками линейна в логарифмических координатах и продолжается за крайние точки.",
      ),
    ),
  spectrum: list(
    t("Load spectrum", "Спектр нагрузки"),
    group(t("Level", "Ступень"), {
      level: positive("u", "", t("Share of the peak load", "Доля наибольшей нагрузки"), { max: 1 }),
      cycles: cycles("n"),
    }),
    { max: 200 },
  )
    .optional()
    .rare()
    .help(t("For a damage sum; needs the curve.", "Для суммирования повреждений; нужна кривая усталости.")),
})
  .when(VARYING)
  .default({});
