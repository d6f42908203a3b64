import { choice, count, group, list, quantity, type Values } from "../../../input/schema.ts";
import { type Text, t } from "../../../sheet/text.ts";
import { allowableBearing, compliance, length, modulus, strength } from "../fields.ts";

const BOLTS = { min: 1, max: 10_000 };
const force = (symbol: string, label: Text) => quantity(symbol, "N", label, { min: -1e12, max: 1e12 });
const endForce = (symbol: string, label: Text) =>
  force(symbol, label)
    .when({ "/layout": ["general"] })
    .default(0)
    .help(t("Tension is positive.", "Растяжение положительно."));
const FOR_COMPLIANCE = t("Needed unless the compliances are given.", "Не требуется, если податливости заданы.");

export const fields = {
  layout: choice(t("Layout", "Схема"), {
    lap: t("lap joint", "внахлёстку"),
    doubler: t("doubler", "усиливающая накладка"),
    butt: t("butt joint", "встык"),
    general: t("given end forces", "заданные концевые силы"),
  })
    .default("lap")
    .help(
      t(
        "Sheet 2 is pulled at the left. In a lap the others take the force at the right; under a doubler it runs through; in a butt it is cut at mid-row.",
        "Лист 2 нагружен слева. Внахлёстку силу справа принимают остальные листы; под накладкой он сплошной; встык он разрезан посередине ряда.",
      ),
    ),
  force: force("F", t("Force on one strip", "Сила на одну полосу")).when({ layout: ["lap", "doubler", "butt"] }),
  width: length("t", t("Width of the strip", "Ширина полосы"))
    .optional()
    .help(t("The pitch across the rows.", "Поперечный шаг болтов.")),
  bolts: group(t("Bolts", "Болты"), {
    count: count("k", t("Number in the row", "Число болтов в ряду"), BOLTS).help(
      t("Of a butt joint, both sides together.", "Для соединения встык — на обеих сторонах вместе."),
    ),
    diameter: length("d", t("Diameter of the shank", "Диаметр стержня")).optional().help(FOR_COMPLIANCE),
    pitch: length("s", t("Pitch along the row", "Шаг вдоль ряда")).optional().help(FOR_COMPLIANCE),
    elasticModulus: modulus("E_b").default(200_000),
    flexibility: choice(t("Flexibility of a bolt", "Податливость болта"), {
      beam: t("as a beam, 5.2.2", "как балки, п. 5.2.2"),
      huth: t("by Huth", "по Хуту"),
    })
      .default("beam")
      .help(
        t("With sheets thinner than the bolt, run both.", "Если листы тоньше диаметра болта, выполните оба расчёта."),
      ),
    allowableShear: strength("[τ]", t("Allowable shear stress", "Допускаемое напряжение среза"))
      .optional()
      .help(t("Without it shear is not checked.", "Без него срез не проверяется.")),
  }),
  holeFactor: quantity("k_h", "", t("Factor for the holes", "Коэффициент ослабления отверстиями"), { min: 1, max: 100 })
    .optional()
    .rare()
    .help(t("From chart 5.2; by default calculated.", "По черт. 5.2; по умолчанию вычисляется.")),
  sheets: list(
    t("Sheets", "Листы"),
    group(t("Sheet", "Лист"), {
      thickness: length("h", t("Thickness", "Толщина")).optional().help(FOR_COMPLIANCE),
      elasticModulus: modulus("E").default(200_000),
      allowableBearing,
      leftForce: endForce("P_L", t("Force at the left end", "Сила на левом конце")),
      rightForce: endForce("P_R", t("Force at the right end", "Сила на правом конце")),
      axialCompliance: compliance("α", t("Compliance of one bay", "Податливость одного пролёта")).optional().rare(),
      contactCompliance: quantity("α_k", "mm/N", t("Compliance of the hole's wall", "Контактная податливость"), {
        min: 0,
        max: 1000,
      })
        .optional()
        .rare(),
      shearCompliance: compliance("α_s", t("Compliance of the shear plane", "Податливость в плоскости среза"))
        .optional()
        .rare()
        .help(t("Sheets 1 and 3 only.", "Только для листов 1 и 3.")),
    }),
    { min: 2, max: 3 },
  ).help(
    t(
      "Sheet 2 is the main one; 1 and 3 lie on either side of it.",
      "Лист 2 — основной; листы 1 и 3 лежат по обе стороны от него.",
    ),
  ),
  crack: group(t("Crack right across a sheet", "Сквозная трещина"), {
    sheet: count("j", t("Sheet", "Номер листа"), { min: 1, max: 3 }),
    afterBolt: count("g", t("After bolt", "За болтом"), BOLTS)
      .optional()
      .help(t("Give this or atBolt.", "Задайте это поле или atBolt.")),
    atBolt: count("g", t("Through the hole of bolt", "По отверстию болта"), BOLTS).optional(),
  })
    .optional()
    .rare(),
};

export type RowInput = Values<typeof fields>;
export type SheetInput = RowInput["sheets"][number];
