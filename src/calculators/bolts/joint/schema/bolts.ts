import { HEX_SIZES, PROPERTY_CLASSES } from "../../../../catalog/fasteners.ts";
import {
  choice,
  count,
  either,
  flag,
  group,
  list,
  positive,
  quantity,
  shortGroup,
  table,
  text,
} from "../../../../input/schema.ts";
import { type Text, t } from "../../../../sheet/text.ts";
import { compliance, length, modulus, strength } from "../../fields.ts";
import { FINISHES, GRADES } from "../tables.ts";
import { DYNAMIC, VARYING } from "./loads.ts";

export const MAX_BOLTS = 1000;
export const RIGID = { "/model": ["flange", "rigid-base"] };
export const COMPLIANT = { "/model": ["compliant-base"] };

export const temperature = (symbol: string) =>
  quantity(symbol, "°C", t("Working temperature", "Рабочая температура"), { max: 1500 });

/** The limit catches an expansion typed without its 10⁻⁶. */
export const expansion = (symbol: string) =>
  quantity(symbol, "1/°C", t("Linear expansion", "Коэффициент линейного расширения"), { min: 0, max: 1e-3 })
    .default(12e-6)
    .rare();

export function finish(label: Text, index: string) {
  const names = Object.fromEntries(Object.entries(FINISHES).map(([id, { name }]) => [id, name]));
  const law = group(label, {
    coefficient: positive(`C_${index}`, "µm", t("Coefficient", "Коэффициент"), { max: 1e4 }),
    exponent: positive(`e_${index}`, "", t("Exponent", "Показатель степени"), { max: 1 }),
  });
  return either(choice(label, names as Record<keyof typeof FINISHES, Text>), law)
    .when(RIGID)
    .default("steel-turned-rough")
    .rare()
    .help(
      t(
        "A row of Tables 2.3 and 2.4, or C and e of the approach w = C·p^e, with p in MPa.",
        "Строка табл. 2.3 и 2.4 или C и e в законе сближения w = C·p^e, где p в МПа.",
      ),
    );
}

const material = shortGroup(t("Material", "Материал"), "grade", {
  grade: text(t("Property class or grade", "Класс прочности или марка"), [
    ...new Set([...PROPERTY_CLASSES, ...GRADES].map(({ name }) => name)),
  ]).optional(),
  yieldStrength: strength("σ_y", t("Yield strength", "Предел текучести"))
    .optional()
    .help(
      t(
        "At the working temperature. Required for all but a class up to 150 °C.",
        "При рабочей температуре. Не нужен только для класса прочности до 150 °C.",
      ),
    ),
  tensileStrength: strength("σ_u", t("Tensile strength", "Предел прочности"))
    .optional()
    .help(t("As the yield strength.", "Как и предел текучести.")),
  type: choice(t("Type", "Тип"), {
    carbon: t("carbon steel", "углеродистая сталь"),
    alloy: t("alloy steel", "легированная сталь"),
    titanium: t("titanium alloy", "титановый сплав"),
  })
    .optional()
    .rare()
    .help(
      t(
        "By default from the class or grade, else alloy steel.",
        "По умолчанию по классу или марке, иначе легированная сталь.",
      ),
    ),
  elasticModulus: modulus("E_b").default(200_000).rare().help(t("At 20 °C.", "При 20 °C.")),
  hotModulus: modulus(
    "E_b^t",
    t("Elastic modulus at the working temperature", "Модуль упругости при рабочей температуре"),
  )
    .optional()
    .rare(),
  expansion: expansion("α_b"),
  threadStrengthRatio: positive(
    "k_t",
    "",
    t("Strength of the thread over that of a plain bar", "Отношение прочности резьбы к прочности гладкого образца"),
    { max: 2 },
  )
    .optional()
    .rare()
    .help(
      t(
        "By default the safe end of Table 2.7; 1 for a class.",
        "По умолчанию нижняя граница по табл. 2.7; для класса прочности 1.",
      ),
    ),
  creepLimit: strength("σ_cr", t("Creep limit", "Предел ползучести"))
    .optional()
    .rare()
    .help(t("Required from 350 °C.", "Обязателен от 350 °C.")),
  ruptureStrength: strength("σ_r", t("Rupture strength", "Предел длительной прочности"))
    .optional()
    .rare()
    .help(t("Required from 350 °C.", "Обязателен от 350 °C.")),
  enduranceLimit: strength("σ_-1", t("Endurance limit", "Предел выносливости"))
    .optional()
    .when(VARYING)
    .rare()
    .help(t("By default from Table 2.10.", "По умолчанию по табл. 2.10.")),
  dynamicYieldStrength: strength("σ_yd", t("Dynamic yield strength", "Динамический предел текучести"))
    .optional()
    .when(DYNAMIC)
    .rare()
    .help(t("By default the yield strength.", "По умолчанию равен пределу текучести.")),
}).help(
  t(
    "A property class such as 8.8, or a grade with its strengths.",
    "Класс прочности, например 8.8, или марка с её характеристиками.",
  ),
);

const coordinate = (symbol: string, label: Text) => quantity(symbol, "mm", label, { min: -1e6, max: 1e6 });
const span = (symbol: string, label: Text) => quantity(symbol, "mm", label, { min: 0, max: 100_000 }).default(0);
const BOLTS = { min: 1, max: MAX_BOLTS };

export const bolts = group(t("Bolts", "Болты"), {
  kind: choice(t("Kind", "Вид крепежа"), {
    bolt: t("bolt", "болт"),
    screw: t("screw", "винт"),
    stud: t("stud", "шпилька"),
  })
    .default("bolt")
    .help(
      t(
        "A screw or a stud sits in a tapped hole of the base.",
        "Винт и шпилька ввёрнуты в резьбовое отверстие основания.",
      ),
    ),
  fit: choice(t("Fit", "Установка"), { clearance: t("with clearance", "с зазором"), fitted: t("fitted", "без зазора") })
    .default("clearance")
    .help(t("With clearance, friction carries the shear.", "При установке с зазором сдвиг воспринимают силы трения.")),
  thread: text(
    t("Thread", "Резьба"),
    HEX_SIZES.map(({ diameter }) => `M${diameter}`),
  )
    .optional()
    .help(
      t(
        "M3 to M64: M12, M12x1.25. Leave it out to have it chosen.",
        "От M3 до M64: M12, M12x1,25. Если не задана, будет подобрана.",
      ),
    ),
  material,
  circle: group(t("On a circle", "По окружности"), {
    count: count("n", t("Number of bolts", "Число болтов"), BOLTS),
    diameter: length("D_b", t("Diameter of the circle", "Диаметр окружности")),
    startAngle: quantity("φ_1", "deg", t("Angle of bolt 1", "Угол первого болта"), { min: -360, max: 360 })
      .default(0)
      .rare()
      .help(t("From +x; the rest follow counter-clockwise.", "От оси +x; остальные идут против часовой стрелки.")),
  })
    .optional()
    .help(
      t(
        "Give one of `circle`, `rectangle` and `positions`.",
        "Задайте одно из трёх: `circle`, `rectangle` или `positions`.",
      ),
    ),
  rectangle: group(t("On a rectangle", "По прямоугольнику"), {
    countX: count("n_x", t("Bolts along x", "Число болтов вдоль x"), BOLTS).default(2),
    countY: count("n_y", t("Bolts along y", "Число болтов вдоль y"), BOLTS).default(2),
    width: span("b_b", t("Between the outer bolts along x", "Между крайними болтами вдоль x")),
    length: span("l_b", t("Between the outer bolts along y", "Между крайними болтами вдоль y")),
    filled: flag(t("Bolts inside the perimeter too", "Болты и внутри контура")).default(false).rare(),
  })
    .optional()
    .help(t("Numbered along +x, row by row from −y.", "Нумерация вдоль +x, ряд за рядом начиная с −y.")),
  positions: table(
    t("Positions", "Координаты болтов"),
    { x: coordinate("x", t("Abscissa", "Абсцисса")), y: coordinate("y", t("Ordinate", "Ордината")) },
    { maxRows: MAX_BOLTS },
  )
    .optional()
    .help(t("Any pattern, as [x, y] for each bolt.", "Произвольное расположение: [x, y] каждого болта.")),
  shank: list(
    t("Plain sections in the grip", "Гладкие участки стержня"),
    group(t("Section", "Участок"), {
      diameter: length("d_c", t("Diameter", "Диаметр"))
        .optional()
        .help(
          t("By default d, or the standard fitted shank.", "По умолчанию d или стандартный стержень призонного болта."),
        ),
      length: length("l_c", t("Length", "Длина"))
        .optional()
        .when(RIGID)
        .help(t("By default the whole grip.", "По умолчанию вся толщина пакета.")),
    }),
    { min: 0, max: 10 },
  )
    .optional()
    .rare()
    .help(
      t(
        "The rest of the grip is thread; [] is a fully threaded bolt.",
        "Остальная длина в пакете — резьба; [] означает резьбу до головки.",
      ),
    ),
  bearingDiameter: length("a", t("Diameter of the bearing face", "Диаметр опорной поверхности"))
    .optional()
    .rare()
    .help(
      t(
        "By default the ISO width across flats. Older ГОСТ 7798 bolts have 17, 19, 22, 32 mm at M10, M12, M14, M22.",
        "По умолчанию размер под ключ по ISO. У болтов по ГОСТ 7798 прежних выпусков для M10, M12, M14, M22 он равен 17, 19, 22, 32 мм.",
      ),
    ),
  holeDiameter: length("d_0", t("Diameter of the hole", "Диаметр отверстия"))
    .optional()
    .rare()
    .help(
      t(
        "By default the medium series of ISO 273, or the fitted shank.",
        "По умолчанию средний ряд ISO 273 или диаметр стержня призонного болта.",
      ),
    ),
  headHeight: length("h", t("Height of the head", "Высота головки"))
    .optional()
    .when({ kind: ["bolt", "screw"] })
    .rare(),
  temperature: temperature("t_b").default(20).rare().help(t("Assembly is at 20 °C.", "Сборка ведётся при 20 °C.")),
  coating: choice(t("Coating", "Покрытие"), {
    none: t("none", "без покрытия"),
    cadmium: t("cadmium", "кадмирование"),
    zinc: t("zinc", "цинкование"),
    phosphate: t("phosphate", "фосфатирование"),
    oxide: t("oxide", "оксидирование"),
  }).default("none"),
  bearingFinish: finish(t("Finish under the head and nut", "Поверхности под головкой и гайкой"), "g"),
  threadMaking: choice(t("The thread is", "Резьба изготовлена"), {
    cut: t("cut", "нарезанием"),
    rolled: t("rolled", "накатыванием"),
  })
    .when(VARYING)
    .default("cut")
    .rare(),
  heatTreatment: choice(t("Heat treatment", "Термообработка"), {
    "after-threading": t("after threading", "после изготовления резьбы"),
    "before-threading": t("before threading", "до изготовления резьбы"),
  })
    .when(VARYING)
    .default("after-threading")
    .rare(),
  workingLength: length("l_w", t("Working length", "Расчётная длина болта"))
    .when(COMPLIANT)
    .help(t("Of a grouted shank take a third.", "Для залитого стержня принимают треть его длины.")),
  allowableShear: strength("[τ]", t("Allowable shear stress", "Допускаемое напряжение среза"))
    .optional()
    .when({ fit: ["fitted"] })
    .rare()
    .help(
      t(
        "By default 0.4 of yield under a static load, else 0.2.",
        "По умолчанию 0,4 предела текучести при постоянной нагрузке, иначе 0,2.",
      ),
    ),
  shearCompliance: compliance("α_s", t("Shear compliance of one bolt", "Податливость одного болта при сдвиге"))
    .optional()
    .when({ fit: ["fitted"], ...DYNAMIC })
    .rare()
    .help(t("Calculated for two or three parts.", "Для двух или трёх деталей вычисляется.")),
});
