import { choice, either, group, list, positive, quantity, type Values } from "../../../input/schema.ts";
import { type Text, t } from "../../../sheet/text.ts";
import { MAX_THROWS } from "../engine-schema.ts";
import { loadCaseFields, fields as shaftFields, shaftMaterialFields } from "../schema.ts";
import { requiredSafety, size, fields as spotFields, yieldStrength } from "../spots/schema.ts";

const MAX_CORNERS = 64;
const perBearing = { max: MAX_THROWS + 1 };
const SPLIT = { "/fe.scheme": ["split"] };
const CONTINUOUS = { "/fe.scheme": ["continuous"] };

const pair = (unit: string, label: Text, limit: number) =>
  list(label, quantity("", unit, label, { min: -limit, max: limit }), { min: 2, max: 2, firstIndex: false });

export const MESHES = { coarse: t("coarse", "грубая"), normal: t("normal", "обычная"), fine: t("fine", "мелкая") };

const STIFFNESS = t("Stiffness of a bearing", "Жёсткость опоры");
const OFFSET = t("Offset of a bearing", "Смещение опоры");
const CORNER = t("Corner of the web's outline", "Вершина контура щеки");
const stiffness = quantity("K", "N/mm", STIFFNESS, { min: 1e4, max: 1e9 });

const supports = group(t("Supports", "Опоры"), {
  type: choice(t("Type", "Тип"), { pinned: t("pinned", "шарнирные"), clamped: t("clamped", "защемление") })
    .when(SPLIT)
    .default("pinned")
    .help(t("Clamped journals cannot tilt.", "При защемлении коренные шейки не могут наклоняться.")),
  stiffness: either(stiffness, list(STIFFNESS, stiffness, perBearing))
    .when(CONTINUOUS)
    .default(1e9)
    .help(
      t(
        "One number, or one for each of the n + 1 bearings. The default is as good as rigid.",
        "Одно число или по одному на каждую из n + 1 опор. По умолчанию опоры практически жёсткие.",
      ),
    ),
  offsets: list(OFFSET, pair("µm", OFFSET, 100_000), { ...perBearing, firstIndex: false })
    .optional()
    .when(CONTINUOUS)
    .help(
      t(
        "A pair for each of the n + 1 bearings: towards the head of cylinder 1, and 90° on in the direction of rotation. By default they are in line.",
        "По паре на каждую из n + 1 опор: к крышке первого цилиндра и на 90° далее по направлению вращения. По умолчанию опоры соосны.",
      ),
    ),
}).default({});

const fe = group(t("Finite-element model", "Конечно-элементная модель"), {
  mesh: choice(t("Mesh", "Сетка"), MESHES)
    .default("normal")
    .help(
      t(
        "`coarse` takes under a minute and reads fillets up to 16 % low; `normal` takes minutes; `fine` four times as long.",
        "`coarse` считается меньше минуты и занижает напряжения в галтелях до 16 %; `normal` — минуты; `fine` — вчетверо дольше.",
      ),
    ),
  scheme: choice(t("Scheme", "Расчётная схема"), {
    split: t("split", "разрезная"),
    continuous: t("continuous", "неразрезная"),
  })
    .default("split")
    .help(
      t(
        "Each throw alone, or the whole shaft on elastic bearings, as a built-up shaft needs (1.3.6).",
        "Каждое колено отдельно или весь вал на упругих опорах, что обязательно для составного вала (п. 1.3.6).",
      ),
    ),
  supports,
  web: group(t("Web", "Щека"), {
    outline: list(CORNER, pair("mm", CORNER, 20_000), { min: 3, max: MAX_CORNERS, firstIndex: false })
      .optional()
      .help(
        t(
          "Points [y, z] from the shaft axis, y towards the pin: a convex polygon round both fillets, its lowest side level. By default a rectangle.",
          "Точки [y, z] от оси вала, y — к шатунной шейке: выпуклый многоугольник, охватывающий обе галтели, с горизонтальной нижней стороной. По умолчанию прямоугольник.",
        ),
      ),
  })
    .default({})
    .rare(),
  loadArc: quantity("θ", "deg", t("Arc of the pin's load", "Дуга нагрузки на шатунной шейке"), { min: 90, max: 180 })
    .default(120)
    .rare()
    .help(t("Figure 5.3.1, which would show it, is lost.", "Рисунок 5.3.1, где она показана, утрачен.")),
  angleStep: quantity("Δφ_FE", "deg", t("Step of the stress cycle", "Шаг расчёта напряжений по углу"), {
    min: 1,
    max: 10,
  })
    .default(5)
    .rare()
    .help(t("It must divide the cycle (5.5.2).", "Должен укладываться в цикле целое число раз (п. 5.5.2).")),
  throw: loadCaseFields.throw
    .rare()
    .help(
      t(
        "The one whose load cases are drawn; all are checked. By default the weakest by the formulas.",
        "Колено, для которого показаны расчётные случаи; проверяются все. По умолчанию слабейшее по формулам.",
      ),
    ),
  angles: loadCaseFields.angles.rare(),
}).default({});

const material = group(t("Material", "Материал"), {
  ...shaftMaterialFields,
  yieldStrength,
  elasticModulus: positive("E", "MPa", t("Modulus of elasticity", "Модуль упругости"), { min: 1, max: 1e7 })
    .optional()
    .rare()
    .help(t("By default 210000 for steel and 180000 for iron.", "По умолчанию 210000 для стали и 180000 для чугуна.")),
  poissonRatio: quantity("ν", "", t("Poisson's ratio", "Коэффициент Пуассона"), { min: 0.2, max: 0.35 })
    .optional()
    .rare()
    .help(t("By default 0.3 for steel and 0.29 for iron.", "По умолчанию 0,3 для стали и 0,29 для чугуна.")),
  density: positive("ρ", "kg/m³", t("Density", "Плотность"), { min: 0.001, max: 1e5 })
    .optional()
    .rare()
    .help(t("By default 7850 for steel and 7300 for iron.", "По умолчанию 7850 для стали и 7300 для чугуна.")),
});

const { fe: _, requiredSafety: __, ...shared } = shaftFields;

export const fields = {
  ...shared,
  standard: shared.standard.rare().help(t("Only `r-008` here.", "Здесь только `r-008`.")),
  loads: shared.loads.help(t("Refused here: a whole cycle is needed.", "Здесь не принимаются: нужен весь цикл.")),
  material,
  surface: shared.surface.help(spotFields.surface.traits.help as Text),
  size,
  requiredSafety,
  fe,
};

export type FeInput = Values<typeof fields>;
