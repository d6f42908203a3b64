import { choice, count, flag, group, list, positive, quantity } from "../../../../input/schema.ts";
import { type Text, t } from "../../../../sheet/text.ts";
import { allowableBearing, length, modulus, strength } from "../../fields.ts";
import { COMPLIANT, expansion, finish, RIGID, temperature } from "./bolts.ts";

const WITH_NUT = { "/bolts.kind": ["bolt", "stud"] };
const TAPPED = { "/bolts.kind": ["screw", "stud"] };
const TENSILE = t("Tensile strength", "Предел прочности");

export const friction = (symbol: string, label: Text) => positive(symbol, "", label, { below: 1 });

export const nut = group(t("Nut", "Гайка"), {
  height: length("H", t("Height", "Высота"))
    .optional()
    .when(WITH_NUT)
    .help(t("By default ISO 4032.", "По умолчанию по ISO 4032.")),
  tensileStrength: strength("σ_un", TENSILE)
    .optional()
    .when(WITH_NUT)
    .help(t("By default that of the bolt.", "По умолчанию как у болта.")),
  loadSharingFactor: positive(
    "K_m",
    "",
    t("Factor for uneven loading of the turns", "Коэффициент неравномерности нагрузки по виткам"),
    { max: 1 },
  )
    .optional()
    .help(
      t(
        "For the nut and a tapped hole. By default the safe end of Table 2.9.",
        "Для гайки и резьбового отверстия. По умолчанию нижняя граница по табл. 2.9.",
      ),
    ),
})
  .default({})
  .rare();

export const parts = list(
  t("Clamped parts, from the head down", "Стягиваемые детали, начиная от головки"),
  group(t("Part", "Деталь"), {
    thickness: length("l", t("Thickness", "Толщина")),
    elasticModulus: modulus("E").default(200_000),
    expansion: expansion("α"),
    temperature: temperature("t")
      .optional()
      .rare()
      .help(t("By default that of the bolts.", "По умолчанию как у болтов.")),
    allowableBearing: allowableBearing.when({ "/bolts.fit": ["fitted"] }),
  }),
  { max: 20 },
)
  .when(RIGID)
  .help(
    t(
      "Two or more for a bolt. The body that a screw or stud enters is not a part.",
      "Для болта не менее двух. Корпус, в который ввёрнут винт или шпилька, сюда не входит.",
    ),
  );

export const base = group(t("Base", "Основание"), {
  engagement: length("H_0", t("Length of engagement", "Длина свинчивания"))
    .optional()
    .when(TAPPED)
    .help(t("By default d.", "По умолчанию d.")),
  tensileStrength: strength("σ_u0", TENSILE)
    .optional()
    .when(TAPPED)
    .help(t("Without it the tapped thread is not checked.", "Без него резьба в основании не проверяется.")),
  modulus: positive("k_0", "N/mm³", t("Base modulus", "Коэффициент жёсткости основания"), { max: 1e6 })
    .when(COMPLIANT)
    .help(t("Concrete 8 to 12, brickwork 4 to 5.", "Бетон 8–12, кирпичная кладка 4–5.")),
  allowablePressure: strength("[p]", t("Allowable pressure", "Допускаемое давление"))
    .when(COMPLIANT)
    .help(
      t(
        "Concrete 1 to 1.5; brick on lime 0.7 to 1, on cement 1.5 to 2.",
        "Бетон 1–1,5; кладка на известковом растворе 0,7–1, на цементном 1,5–2.",
      ),
    ),
}).default({});

const opening = (symbol: string, label: Text) => quantity(symbol, "mm", label, { min: 0, max: 100_000 }).optional();

export const face = group(t("Face of the joint", "Стык"), {
  outerDiameter: length("D_o", t("Outer diameter of a ring", "Наружный диаметр кольца")).optional(),
  innerDiameter: opening("D_i", t("Inner diameter of a ring", "Внутренний диаметр кольца")),
  width: length("b", t("Width of a rectangle, along x", "Ширина прямоугольника, вдоль x")).optional(),
  length: length("l", t("Length of a rectangle, along y", "Длина прямоугольника, вдоль y")).optional(),
  innerWidth: opening("b_i", t("Width of a central window", "Ширина центрального выреза")).rare(),
  innerLength: opening("l_i", t("Length of a central window", "Длина центрального выреза"))
    .rare()
    .help(
      t(
        "A window of the full length or width leaves two strips.",
        "Вырез на всю длину или ширину оставляет две полосы.",
      ),
    ),
  friction: friction("f_s", t("Friction in the face", "Коэффициент трения в стыке"))
    .when({ "/bolts.fit": ["clearance"] })
    .default(0.15)
    .help(t("Dry steel or iron: 0.15 to 0.20.", "Сухие сталь и чугун: 0,15–0,20.")),
  count: count("m", t("Friction faces or shear planes", "Число поверхностей трения или плоскостей среза"), {
    min: 1,
    max: 20,
  }).default(1),
  finish: finish(t("Finish of the faces", "Поверхности стыка"), "c"),
})
  .default({})
  .help(
    t(
      "A ring or a rectangle, centred on the bolts. The flange model needs neither.",
      "Кольцо или прямоугольник с центром в центре тяжести болтов. Для фланцевой схемы размеры не обязательны.",
    ),
  );

const added = (symbol: string, label: Text) =>
  quantity(symbol, "mm/N", label, { min: 0, max: 1 })
    .when(RIGID)
    .default(0)
    .rare()
    .help(t("For one bolt.", "В расчёте на один болт."));

export const clamp = group(t("Clamping", "Стягиваемый пакет"), {
  coneTangent: positive("k_φ", "", t("Tangent of the cone's half-angle", "Тангенс угла конуса давления"), {
    min: 0.01,
    max: 10,
  })
    .when(RIGID)
    .default(0.5)
    .rare()
    .help(t("0.4 to 0.5.", "От 0,4 до 0,5.")),
  coneRule: choice(t("Cones widen", "Расширение конусов"), {
    text: t("as in 2.3.6", "по п. 2.3.6"),
    examples: t("half as fast, as in the examples of 5.4", "вдвое медленнее, как в примерах п. 5.4"),
  })
    .when(RIGID)
    .default("text")
    .rare()
    .help(t("The second is only for repeating those examples.", "Второе — только для воспроизведения этих примеров.")),
  outerDiameter: length(
    "D_max",
    t("Limit of the material around one bolt", "Предельный диаметр материала вокруг болта"),
  )
    .optional()
    .when(RIGID)
    .rare(),
  contactCompliance: flag(t("Count contact compliance", "Учитывать контактную податливость"))
    .when(RIGID)
    .default(true)
    .rare(),
  washerCompliance: added("λ_w", t("Compliance of washers", "Податливость шайб")),
  gasketCompliance: added("λ_gk", t("Compliance of a gasket", "Податливость прокладки")),
  gasket: choice(t("Gasket", "Прокладка"), {
    none: t("none", "нет"),
    soft: t("soft", "мягкая"),
    "shaped-metal": t("shaped metal", "металлическая фасонная"),
    "flat-metal": t("flat metal", "металлическая плоская"),
  })
    .when(RIGID)
    .default("none")
    .help(
      t(
        "Raises the safety against opening. Give its compliance as well.",
        "Повышает коэффициент запаса затяжки. Задайте также её податливость.",
      ),
    ),
}).default({});
