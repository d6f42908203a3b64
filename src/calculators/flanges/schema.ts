import {
  choice,
  count,
  flag,
  group,
  likeGroup,
  list,
  positive,
  quantity,
  type ValueOf,
  type Values,
} from "../../input/schema.ts";
import { type Text, t } from "../../sheet/text.ts";
import { boltSteel, gasketMaterial, steel } from "./material-schema.ts";
import { THREADS } from "./tables/threads.ts";

export const MAX_CYCLES = 1e6;
export const MATE_INDEX = t("mate", "отв");
export const TEST_INDEX = t("test", "и");

const RD = { "/standard": ["rd-26-15-88"] };
const GOST = { "/standard": ["gost-34233.4"] };

const length = (symbol: string, label: Text) => positive(symbol, "mm", label, { max: 100_000 });
const allowance = (symbol: string, label: Text) => quantity(symbol, "mm", label, { min: 0, max: 1000 }).default(0);
const temperature = (symbol: string, label: Text) => quantity(symbol, "°C", label, { max: 2000 });
const cycles = (symbol: string, label: Text) => count(symbol, label, { min: 0, max: MAX_CYCLES }).default(0);
const chartReading = (symbol: string, label: Text, unit = "") => positive(symbol, unit, label).optional();

const externalLoads = {
  axialForce: quantity("F", "N", t("External axial force", "Внешняя осевая сила"))
    .default(0)
    .help(t("Tension is positive.", "Растягивающая сила положительна.")),
  moment: quantity("M", "N·m", t("External bending moment", "Внешний изгибающий момент")).default(0),
};

const regimeFields = {
  pressure: quantity("p", "MPa", t("Design pressure", "Расчётное давление")).help(
    t(
      "Gauge; negative for vacuum or external pressure.",
      "Избыточное; для вакуума или наружного давления — со знаком минус.",
    ),
  ),
  temperature: temperature("t", t("Temperature of the medium", "Температура среды")),
  ...externalLoads,
  temperatures: group(t("Known temperatures of the parts", "Известные температуры деталей"), {
    flange: temperature("t_f", t("Flange", "Фланец")).optional(),
    mate: temperature("t_f,mate", t("Mating flange", "Ответный фланец")).optional(),
    cover: temperature("t_c", t("Cover", "Крышка")).optional(),
    ring: temperature("t_k", t("Loose ring", "Свободное кольцо")).optional(),
    bolts: temperature("t_b", t("Bolts", "Болты")).optional(),
    tubeSheet: temperature("t_ts", t("Tube sheet", "Трубная решётка")).optional(),
    washers: temperature("t_w", t("Washers", "Шайбы")).optional(),
  })
    .optional()
    .rare()
    .help(t("Each replaces the share of the medium's temperature in Table 1.", "Заменяют значения по табл. 1.")),
};

export const loadFields = {
  standard: choice(
    t("Standard", "Нормативный документ"),
    {
      "rd-26-15-88": "РД 26-15-88",
      "gost-34233.4": "ГОСТ 34233.4-2017",
    },
    { aliases: { "ГОСТ 34233.4": "gost-34233.4", "gost-34233.4-2017": "gost-34233.4" } },
  ).default("rd-26-15-88"),
  edition: choice(t("Edition", "Редакция"), {
    amended: t("with Amendment 1", "с изменением № 1"),
    1988: t("1988, without Amendment 1", "1988 г., без изменения № 1"),
  } as Record<"amended" | "1988", Text>)
    .default("amended")
    .when(RD)
    .rare(),
  ...regimeFields,
  insulated: flag(t("The joint is insulated", "Соединение теплоизолировано"))
    .default(true)
    .help(t("Neither setting is always the safer.", "Ни один из вариантов не идёт в запас всегда.")),
  otherRegimes: list(
    t("Other regimes", "Другие расчётные режимы"),
    group(t("Regime", "Режим"), { ...regimeFields, cycles: cycles("N_p", t("Cycles", "Число циклов")) }),
    { min: 0, max: 100, firstIndex: 2 },
  )
    .optional()
    .rare()
    .help(t("A regime takes nothing from the first.", "Из первого режима ничего не наследуется.")),
  test: group(
    t("Pressure test at 20 °C", "Испытание при 20 °C"),
    {
      pressure: positive("p", "MPa", t("Test pressure", "Пробное давление")),
      ...externalLoads,
      always: flag(t("Check it even below the threshold", "Проверять и ниже порогового давления"))
        .default(false)
        .when(RD),
    },
    { index: TEST_INDEX },
  ).optional(),
  fatigue: group(t("Low-cycle fatigue", "Малоцикловая усталость"), {
    assemblies: cycles("N_c", t("Assemblies", "Число сборок-разборок")),
    cycles: cycles("N_p", t("Cycles of the first regime", "Число циклов первого режима")),
    coefficientA: chartReading("A", t("Fatigue curve coefficient A", "Коэффициент A кривой усталости"), "MPa").rare(),
    coefficientB: chartReading("B", t("Fatigue curve coefficient B", "Коэффициент B кривой усталости"), "MPa").rare(),
  })
    .optional()
    .when(RD)
    .help(t("Required above 1000 cycles in all.", "Обязательна при общем числе циклов более 1000.")),
};

export const FLANGE_TYPES = {
  "weld-neck": t("weld-neck", "приварной встык"),
  flat: t("flat", "плоский приварной"),
  loose: t("loose", "свободный"),
  clamped: t("clamped", "под зажимы"),
};

export const ringFields = {
  innerDiameter: length("D_k", t("Bore of the ring", "Внутренний диаметр кольца")),
  outerDiameter: length("D_ko", t("Outside diameter of the ring", "Наружный диаметр кольца")),
  thickness: length("h_k", t("Thickness of the ring", "Толщина кольца")),
  chamfer: allowance("h_0", t("Chamfer of the bore", "Фаска отверстия кольца")),
  material: steel("ring").optional().help(t("By default the flange's.", "По умолчанию — материал фланца.")),
};

export const filletRadius = length("r", t("Fillet radius at the hub", "Радиус галтели у втулки"))
  .optional()
  .help(t("Required for fatigue.", "Нужен для расчёта на усталость."));

export const shellAllowableFactor = quantity("k_0", "", t("Ratio [σ]0/[σ]", "Отношение [σ]0/[σ]"), { min: 1, max: 3 })
  .optional()
  .when(GOST)
  .help(
    t(
      "Required without a tapered hub; read it in the standard.",
      "Обязательно без конической втулки; возьмите по стандарту.",
    ),
  );

export const flangeFields = {
  type: choice(t("Type", "Тип"), FLANGE_TYPES, { aliases: { плоский: "flat" } }),
  innerDiameter: length("D", t("Inside diameter", "Внутренний диаметр")),
  outerDiameter: length("D_o", t("Outside diameter", "Наружный диаметр")).help(
    t("Of the stub end, for a loose flange.", "Для свободного фланца — диаметр бурта."),
  ),
  thickness: length("h", t("Thickness", "Толщина тарелки")),
  shellThickness: length("S_0", t("Shell thickness", "Толщина обечайки")).help(
    t("Or the small end of the hub.", "Или втулки в месте приварки к обечайке."),
  ),
  hubThickness: length("S_1", t("Hub thickness at the ring", "Толщина втулки у тарелки")).when({ type: ["weld-neck"] }),
  hubLength: length("l", t("Hub length", "Длина втулки")).when({ type: ["weld-neck"] }),
  filletRadius: filletRadius.when({ type: ["weld-neck"] }),
  corrosion: allowance("c", t("Corrosion allowance", "Прибавка на коррозию")),
  material: steel("flange"),
  ring: group(t("Loose ring", "Свободное кольцо"), ringFields).when({ type: ["loose"] }),
  beadRadius: length("R", t("Bead radius", "Радиус буртика"))
    .optional()
    .when({ type: ["clamped"] })
    .help(t("Required: the bead on which a clamp bears.", "Обязателен: буртик, на который опирается зажим.")),
  beadHeight: allowance("h_2", t("Bead height", "Высота буртика")).when({ type: ["clamped"] }),
  shellAllowableFactor,
  allowableRotation: positive("[θ]", "rad", t("Allowable rotation", "Допускаемый угол поворота"), { max: 0.2 })
    .optional()
    .when(RD)
    .rare()
    .help(t("Only by agreement with the RD's authors.", "Только по согласованию с разработчиком РД.")),
  factors: group(t("Own chart readings", "Значения, снятые с графиков"), {
    equivalentThickness: chartReading("κ", t("Equivalent thickness factor", "Коэффициент эквивалентной толщины")),
    psi1: chartReading("ψ_1", t("Factor ψ1", "Коэффициент ψ1")).when(RD),
    psi2: chartReading("ψ_2", t("Factor ψ2", "Коэффициент ψ2")).when(RD),
    omega: positive("ω", "", t("Factor ω", "Коэффициент ω"), { below: 1 }).optional().when(RD),
    t: chartReading("T", t("Factor T", "Коэффициент T")),
    hubStress: chartReading("f", t("Hub stress factor", "Коэффициент увеличения напряжений")),
    filletConcentration: chartReading("α_σ", t("Fillet concentration", "Коэффициент концентрации")).when(RD),
    betaF: chartReading("β_F", t("Hub factor F", "Коэффициент βF")).when(GOST),
    betaV: chartReading("β_V", t("Hub factor V", "Коэффициент βV")).when(GOST),
    bendingCompliance: chartReading("y_fM", t("Compliance to a moment", "Податливость от момента"), "1/(N·mm)"),
  })
    .optional()
    .rare(),
};

const spacer = (part: "tubeSheet" | "washers", label: Text, thickness: ReturnType<typeof length>) =>
  group(label, { thickness, material: steel(part) })
    .optional()
    .rare();

export const spacerFields = {
  tubeSheet: spacer("tubeSheet", t("Tube sheet", "Трубная решётка"), length("h_ts", t("Thickness", "Толщина"))).help(
    t("Any part clamped between the flanges.", "Любая деталь, зажатая между фланцами."),
  ),
  washers: spacer(
    "washers",
    t("Washers", "Шайбы"),
    length("h_w", t("Thickness of all on one bolt", "Суммарная толщина на одном болте")),
  ),
};

const threads = Object.keys(THREADS);

export const boltFields = {
  type: choice(t("Type", "Вид"), { bolt: t("bolt", "болт"), stud: t("stud", "шпилька") }).default("bolt"),
  count: count("n", t("Number", "Число болтов"), { min: 4, max: 10_000 }),
  thread: choice(t("Thread", "Резьба"), Object.fromEntries(threads.map((name) => [name, name]))),
  circleDiameter: length("D_b", t("Bolt circle diameter", "Диаметр болтовой окружности")).when({
    "/flange.type": ["weld-neck", "flat", "loose"],
  }),
  material: boltSteel,
  tightening: choice(t("Tightening", "Затяжка"), {
    uncontrolled: t("uncontrolled", "не контролируется"),
    torque: t("by torque", "по крутящему моменту"),
    elongation: t("by elongation", "по вытяжке"),
  }).default("uncontrolled"),
  lubricated: flag(t("Lubricated", "Со смазкой")).default(false),
  shankDiameter: length("d_s", t("Shank of a waisted stud", "Диаметр проточки шпильки")).optional().rare(),
  gripLength: length("L_0", t("Grip length", "Расстояние между опорными поверхностями"))
    .optional()
    .rare()
    .help(t("By default the sum of the clamped parts.", "По умолчанию — сумма толщин стягиваемых деталей.")),
  assemblyFactor: quantity("ξ", "", t("Assembly factor", "Коэффициент условий затяжки"), { min: 1, max: 1.2 })
    .default(1.1)
    .when(RD)
    .rare(),
  minPreload: quantity("P_min", "N", t("Least tightening load", "Наименьшая нагрузка затяжки"), { min: 0 })
    .default(0)
    .rare()
    .help(
      t("All bolts together: checks the joint at a higher load.", "На все болты: расчёт при более сильной затяжке."),
    ),
  torqueFactor: positive("k", "", t("Torque factor", "Коэффициент крутящего момента"), { max: 1 })
    .optional()
    .rare()
    .help(t("By default 0.3, lubricated 0.225.", "По умолчанию 0,3, со смазкой 0,225.")),
  clampCompliance: positive("λ_c", "mm/N", t("Compliance of one clamp", "Податливость одного зажима"))
    .when({ ...RD, "/flange.type": ["clamped"] })
    .help(t("From ОСТ 26-01-64.", "По ОСТ 26-01-64.")),
};

export const gasketFields = {
  material: gasketMaterial,
  meanDiameter: length("D_g", t("Mean diameter", "Средний диаметр")),
  width: length("b_g", t("Width", "Ширина")),
  thickness: length("h_g", t("Thickness", "Толщина")).help(
    t("For a ring joint, the gap between the faces.", "Для кольца — зазор между фланцами."),
  ),
};

export const FLANGE = t("Flange", "Фланец");
export const BOLTS = t("Bolts", "Болты (шпильки)");
export const GASKET = t("Gasket", "Прокладка");

export const fields = {
  ...loadFields,
  flange: group(FLANGE, flangeFields),
  mate: likeGroup(
    t("Mating flange", "Ответный фланец"),
    flangeFields,
    { field: "flange", except: ["factors"] },
    { index: MATE_INDEX },
  )
    .optional()
    .help(t("Only what differs from the first flange.", "Только то, что отличается от первого фланца.")),
  cover: group(t("Cover", "Крышка"), {
    type: choice(t("Type", "Тип"), { flat: t("flat", "плоская"), spherical: t("spherical", "сферическая") }),
    thickness: length("h_c", t("Thickness at the centre", "Толщина в центре")),
    rimThickness: length("δ", t("Thickness of the bolted rim", "Толщина фланцевой части"))
      .optional()
      .help(
        t(
          "Required for a spherical cover; else as at the centre.",
          "Обязательна для сферической крышки; иначе — как в центре.",
        ),
      ),
    radius: length("R_c", t("Radius of the dome", "Радиус сферы")).when({ type: ["spherical"] }),
    material: steel("cover").optional().help(t("By default the flange's.", "По умолчанию — материал фланца.")),
  })
    .optional()
    .help(t("In place of the mating flange.", "Вместо ответного фланца.")),
  ...spacerFields,
  bolts: group(BOLTS, boltFields),
  gasket: group(GASKET, gasketFields),
  contact: group(t("Outer gasket belt of contacting flanges", "Наружный пояс контактирующих фланцев"), {
    meanDiameter: length("D_2", t("Mean diameter", "Средний диаметр")),
    width: length("b_g2", t("Width", "Ширина")),
    thickness: length("h_g2", t("Thickness", "Толщина"))
      .optional()
      .help(t("By default the gasket's.", "По умолчанию — как у прокладки.")),
  })
    .optional()
    .when(RD)
    .rare(),
};

export type JointInput = Values<typeof fields>;
export type FlangeInput = ValueOf<typeof fields.flange>;
export type RegimeInput = Values<typeof regimeFields>;
