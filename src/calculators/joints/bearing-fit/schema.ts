import {
  choice,
  count,
  flag,
  group,
  positive,
  quantity,
  shortGroup,
  text,
  type Values,
} from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";

export const LOADINGS = {
  local: t("local", "местное"),
  circulating: t("circulating", "циркуляционное"),
  oscillating: t("oscillating", "колебательное"),
};

const FORCE = { min: 0, max: 1e8 };
const BY_DESIGNATION = t("From the designation by default.", "По умолчанию — по обозначению.");
const RECOMMENDED = t("The recommended class by default.", "По умолчанию — рекомендуемое.");
const CLASS = t("Tolerance class", "Поле допуска");

const ring = (symbol: string) => ({
  loading: choice(t("Loading", "Вид нагружения"), LOADINGS)
    .optional()
    .help(t("From the loads by default.", "По умолчанию — по нагрузкам.")),
  lower: quantity(symbol, "µm", t("Lower deviation", "Нижнее отклонение"), { min: -1000, below: 0 })
    .optional()
    .help(
      t(
        "From the table by default. Give it for a tapered roller bearing.",
        "По умолчанию — из таблицы. Для конического роликового подшипника задайте его.",
      ),
    ),
});

export const fields = {
  bearing: shortGroup(t("Bearing", "Подшипник"), "designation", {
    designation: text(t("Designation", "Обозначение"))
      .optional()
      .help(
        t(
          "To ГОСТ 3189 (210, 6-36205), or ISO 60xx to 64xx (6308-2RS/P6). Otherwise give the four sizes.",
          "По ГОСТ 3189 (210, 6-36205) или ISO от 60xx до 64xx (6308-2RS/P6). Иначе задайте четыре размера.",
        ),
      ),
    bore: quantity("d", "mm", t("Bore", "Внутренний диаметр"), { above: 2.5, below: 500 })
      .optional()
      .help(BY_DESIGNATION),
    outerDiameter: positive("D", "mm", t("Outside diameter", "Наружный диаметр"), { max: 500 }).optional(),
    width: positive("B", "mm", t("Width", "Ширина"), { max: 1000 }).optional(),
    chamfer: quantity("r", "mm", t("Chamfer", "Монтажная фаска"), { min: 0, max: 50 }).optional(),
    class: choice(
      t("Accuracy class", "Класс точности"),
      { 0: "0", 6: "6", 5: "5", 4: "4", 2: "2" } as Record<Accuracy, string>,
      {
        clean: (typed) => typed.replace(/^[PpРр]\s*/, ""),
      },
    )
      .optional()
      .help(t("With or without P. From the designation, else 0.", "С буквой P или без. По обозначению, иначе 0.")),
    rows: count("i", t("Rows of rolling elements", "Число рядов тел качения"), { min: 1, max: 2 })
      .optional()
      .help(t("By the type, else 1.", "По типу подшипника, иначе 1.")),
    contactAngle: positive("β", "deg", t("Contact angle", "Угол контакта"), { max: 60 })
      .optional()
      .help(t("Required for two rows under axial load.", "Нужен для двухрядного подшипника при осевой нагрузке.")),
  }),
  rotating: choice(t("What rotates", "Вращается"), {
    shaft: t("shaft", "вал"),
    housing: t("housing", "корпус"),
  }).default("shaft"),
  load: group(t("Load", "Нагрузка"), {
    radial: quantity(
      "F_0",
      "N",
      t("Radial load of fixed direction", "Радиальная постоянного направления"),
      FORCE,
    ).default(0),
    rotating: quantity("F_c", "N", t("Rotating radial load", "Радиальная вращающаяся"), FORCE)
      .default(0)
      .help(t("It turns with the rotating ring.", "Вращается вместе с вращающимся кольцом.")),
    axial: quantity("A", "N", t("Axial load", "Осевая"), FORCE).default(0),
    duty: choice(t("Duty", "Характер нагрузки"), {
      shock: t("shock", "с ударами и вибрацией"),
      calm: t("calm", "спокойная"),
    })
      .default("shock")
      .help(
        t("Overloads to 300 % are shock, to 150 % calm.", "Перегрузка до 300 % — с ударами, до 150 % — спокойная."),
      ),
  }).default({}),
  shaft: group(t("Shaft", "Вал"), {
    bore: positive("d_0", "mm", t("Bore of a hollow shaft", "Диаметр отверстия полого вала"), { max: 500 }).optional(),
    class: text(CLASS).optional().help(RECOMMENDED),
  }).default({}),
  housing: group(t("Housing", "Корпус"), {
    outerDiameter: positive("D_h", "mm", t("Outside diameter", "Наружный диаметр"), { max: 10_000 })
      .optional()
      .help(t("Of a thin-walled housing.", "Для тонкостенного корпуса.")),
    split: flag(t("Split", "Разъёмный")).default(false),
    class: text(CLASS).optional().help(RECOMMENDED),
  }).default({}),
  inner: group(t("Inner ring", "Внутреннее кольцо"), ring("EI")).optional().rare(),
  outer: group(t("Outer ring", "Наружное кольцо"), ring("ei")).optional().rare(),
};

export type Accuracy = "0" | "6" | "5" | "4" | "2";
export type Loading = keyof typeof LOADINGS;
export type BearingInput = Values<typeof fields>;
