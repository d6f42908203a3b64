import { MAX_SIZE } from "../../../catalog/iso286/limits.ts";
import { grade } from "../../../input/grades.ts";
import { choice, group, positive, quantity, shortGroup, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";
import { DEVIATION, expansion, fitName, MAX_LENGTH, system, TEMPERATURE } from "../common/schema.ts";
import { MATERIALS } from "./tables.ts";
import { MATERIAL_KINDS, METHODS, PROPERTIES } from "./wording.ts";

export const INDEX = { hub: "A", shaft: "B" };
export type Side = keyof typeof INDEX;

function body(side: Side) {
  const index = INDEX[side];
  return {
    material: shortGroup(t("Material", "Материал"), "grade", {
      grade: grade(t("Grade", "Марка"), Object.keys(MATERIALS)).optional(),
      kind: choice(t("Kind", "Вид"), MATERIAL_KINDS, {
        aliases: { brass: "bronze", латунь: "bronze", бронза: "bronze" },
      })
        .optional()
        .rare()
        .help(
          t(
            "Sets the smoothing. Without a grade it is `other`.",
            "Определяет поправку на смятие. Без марки — `other`.",
          ),
        ),
      yieldStrength: positive(`σ_y${index}`, "MPa", PROPERTIES.yieldStrength, { max: 1e4 }).optional().rare(),
      // The limit catches a modulus meant in GPa.
      elasticModulus: quantity(`E_${index}`, "MPa", PROPERTIES.elasticModulus, { min: 500, max: 2e6 })
        .optional()
        .rare(),
      poisson: quantity(`μ_${index}`, "", PROPERTIES.poisson, { min: 0, max: 0.5 }).optional().rare(),
      expansion: expansion(`α_${index}`).optional().rare(),
    }).help(
      t(
        "A grade, or its properties, or a grade with the properties that override the table.",
        "Марка, или свойства материала, или марка со свойствами, заменяющими табличные.",
      ),
    ),
    roughness: quantity(`Rz_${index}`, "µm", t("Roughness Rz", "Шероховатость Rz"), { min: 0, max: 1000 })
      .optional()
      .when({ "/smoothing": false })
      .help(
        t(
          "Required unless the smoothing is given; usually 0.8 to 20.",
          "Обязательна, если не задана поправка на смятие; обычно 0,8–20.",
        ),
      ),
    temperature: quantity(`t_${index}`, "°C", t("Temperature in service", "Рабочая температура"), TEMPERATURE)
      .default(20)
      .rare(),
  };
}

const THERMAL = { method: ["heat-hub", "cool-shaft"] };

export const fields = {
  diameter: positive("d", "mm", t("Diameter of the joint", "Диаметр соединения"), { max: MAX_SIZE }),
  length: positive("l", "mm", t("Length of the joint", "Длина соединения"), { max: MAX_LENGTH }),
  fit: fitName("H7/s6"),
  interference: group(t("Interference", "Натяг"), {
    min: quantity("N_min", "µm", t("Least interference", "Наименьший натяг"), DEVIATION),
    max: quantity("N_max", "µm", t("Greatest interference", "Наибольший натяг"), DEVIATION),
  })
    .optional()
    .rare()
    .help(t("In place of a fit.", "Вместо посадки.")),
  system: system.when({ fit: false, interference: false }),
  load: group(t("Load", "Нагрузка"), {
    torque: quantity("M", "N·m", t("Torque", "Крутящий момент"), { min: -1e10, max: 1e10 }).default(0),
    axialForce: quantity("P", "N", t("Axial force", "Осевая сила"), { min: -1e10, max: 1e10 }).default(0),
  }).default({}),
  friction: positive("f", "", t("Coefficient of friction", "Коэффициент трения"), { max: 1 }).help(
    t(
      "Usual values, recalled: steel 0.08 pressed and 0.14 shrunk; bronze 0.05.",
      "Обычные значения (по памяти): сталь — 0,08 при запрессовке и 0,14 при нагреве; бронза — 0,05.",
    ),
  ),
  safety: quantity("n", "", t("Safety factor against slip", "Коэффициент запаса сцепления"), { min: 1, max: 100 })
    .default(2)
    .help(t("Usually 1.5 to 2.", "Обычно 1,5–2.")),
  edgeFactor: positive(
    "χ",
    "",
    t("Factor for the pressure at the hub's ends", "Коэффициент, учитывающий рост давления у торцов"),
    { max: 1 },
  )
    .default(1)
    .help(
      t(
        "Below 1 for a hub shorter than its diameter; 1 is plain Lamé.",
        "Меньше 1 для ступицы короче диаметра; 1 — решение Ляме без поправки.",
      ),
    ),
  smoothing: quantity("U", "µm", t("Smoothing of the roughness", "Поправка на смятие микронеровностей"), {
    min: 0,
    max: 1e4,
  })
    .optional()
    .rare()
    .help(t("By default it is found from the roughness.", "По умолчанию определяется по шероховатости.")),
  hub: group(t("Hub", "Охватывающая деталь"), {
    outerDiameter: positive("d_2", "mm", t("Outer diameter", "Наружный диаметр"), { max: MAX_LENGTH }),
    ...body("hub"),
  }),
  shaft: group(t("Shaft", "Вал"), {
    bore: quantity("d_1", "mm", t("Bore", "Диаметр отверстия"), { min: 0, max: MAX_SIZE })
      .default(0)
      .help(t("0 for a solid shaft.", "0 для сплошного вала.")),
    ...body("shaft"),
  }),
  assembly: group(t("Assembly", "Сборка"), {
    method: choice(t("Method", "Способ"), METHODS).default("press-dry"),
    friction: positive("f_p", "", t("Coefficient of friction in pressing", "Коэффициент трения при запрессовке"), {
      max: 2,
    })
      .optional()
      .when({ method: ["press-dry", "press-lubricated"] })
      .help(t("By default 1.2 times that in service.", "По умолчанию в 1,2 раза больше, чем в работе.")),
    clearance: quantity("S_a", "µm", t("Clearance for assembly", "Сборочный зазор"), { min: 0, max: DEVIATION.max })
      .optional()
      .when(THERMAL)
      .help(t("By default the least clearance of an H/g fit.", "По умолчанию наименьший зазор посадки H/g.")),
    ambient: quantity("t_0", "°C", t("Temperature of the shop", "Температура в цехе"), { min: -100, max: 100 })
      .default(20)
      .when(THERMAL),
    cooledShaft: quantity("t_c", "°C", t("Temperature of the cooled shaft", "Температура охлаждённого вала"), {
      max: 100,
    })
      .optional()
      .when({ method: ["heat-hub"] })
      .help(
        t("If the shaft is cooled while the hub is heated.", "Если одновременно с нагревом ступицы охлаждают вал."),
      ),
  }).default({}),
};

export type PressFitInput = Values<typeof fields>;
