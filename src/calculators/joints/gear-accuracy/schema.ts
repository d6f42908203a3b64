import { group, positive, quantity, text, type Values } from "../../../input/schema.ts";
import { type Text, t } from "../../../sheet/text.ts";

const SIZE = { max: 10_000 };
const WITH_MODULE = { module: true };

const heated = (label: Text, index: number, expansion: number, material: Text) =>
  group(label, {
    temperature: quantity(`t_${index}`, "°C", t("Working temperature", "Рабочая температура"), { max: 1000 }).default(
      20,
    ),
    expansion: quantity(`α_${index}`, "1/K", t("Coefficient of expansion", "Коэффициент линейного расширения"), {
      min: 0,
      max: 1e-3,
    })
      .default(expansion)
      .help(material),
  })
    .default({})
    .when(WITH_MODULE);

export const fields = {
  designation: text(t("Designation of accuracy", "Обозначение точности"))
    .optional()
    .help(
      t(
        "Such as 8-7-6-Ba or 7-Ca/V-128. End it with ГОСТ 3675 for a worm drive, ГОСТ 9178 for a module under 1 mm.",
        "Например, 8-7-6-Ba или 7-Ca/V-128. Для червячной передачи допишите ГОСТ 3675, при модуле меньше 1 мм — ГОСТ 9178.",
      ),
    ),
  centreDistance: positive("a_w", "mm", t("Centre distance", "Межосевое расстояние"), { max: 1000 })
    .optional()
    .help(t("Required with the module.", "Обязательно, если задан модуль.")),
  module: positive("m", "mm", t("Module", "Модуль"), { max: 100 })
    .optional()
    .help(t("Turns on the required backlash.", "Включает расчёт необходимого бокового зазора.")),
  pressureAngle: positive("α", "deg", t("Pressure angle", "Угол зацепления"), { max: 45 })
    .default(20)
    .when(WITH_MODULE),
  lubricationFactor: quantity(
    "k_v",
    "µm/mm",
    t("Backlash for oil, per mm of module", "Зазор для смазки на 1 мм модуля"),
    {
      min: 0,
      max: 100,
    },
  )
    .default(30)
    .when(WITH_MODULE)
    .help(t("From 10 for slow drives to 30 for fast ones.", "От 10 для тихоходных передач до 30 для быстроходных.")),
  gears: heated(t("Gears", "Зубчатые колёса"), 1, 11.5e-6, t("Steel by default.", "По умолчанию — сталь.")),
  housing: heated(t("Housing", "Корпус"), 2, 10.5e-6, t("Cast iron by default.", "По умолчанию — чугун.")),
  contact: group(t("Contact pattern", "Пятно контакта"), {
    length: positive("a", "mm", t("Length between its far ends", "Расстояние между крайними точками"), SIZE).optional(),
    gaps: quantity("c", "mm", t("Gaps in it", "Разрывы"), { min: 0, ...SIZE })
      .default(0)
      .when({ length: true }),
    toothLength: positive("b", "mm", t("Length of the tooth", "Длина зуба"), SIZE).when({ length: true }),
    height: positive("h_m", "mm", t("Mean height", "Средняя высота"), SIZE).optional(),
    activeHeight: positive("h_p", "mm", t("Active height of the tooth", "Высота активной поверхности"), SIZE).when({
      height: true,
    }),
  }).optional(),
};

export type GearInput = Values<typeof fields>;
