import { type Text, t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { combine, flangeLabels } from "./flange-labels.ts";
import { GASKET_PROPERTIES, PROPERTIES, STEEL_PARTS } from "./properties.ts";
import { symbols } from "./symbols.ts";

const lowered = (text: string) => text.charAt(0).toLowerCase() + text.slice(1);

const steelLabels = Object.entries(STEEL_PARTS).flatMap(([part, { name }]) =>
  Object.entries(PROPERTIES).map(([property, { label }]) => [
    `${part === "ring" ? "flange.ring" : part}.material.${property}`,
    t(`${name.en}: ${lowered(label.en)}`, `${name.ru}: ${lowered(label.ru)}`),
  ]),
);

const labels: Record<string, Text> = {
  ...Object.fromEntries(steelLabels),
  ...Object.fromEntries(
    Object.entries(GASKET_PROPERTIES).map(([name, { label }]) => [`gasket.material.${name}`, label]),
  ),
  ...Object.fromEntries(Object.entries(flangeLabels).map(([key, label]) => [`flange.${key}`, label])),
  "check.flange.shell.membrane": t("Membrane strength of the shell", "Прочность обечайки по мембранным напряжениям"),
  "check.flange.ring.rotation": t("Rigidity of the loose ring", "Жёсткость свободного кольца"),
  "temperature.flange": t("Temperature of the flange", "Температура фланца"),
  "temperature.ring": t("Temperature of the loose ring", "Температура свободного кольца"),
  raisedAllowable: flangeLabels.raisedAllowable as Text,
  thermalFactor: t("Thermal load factor", "Коэффициент учёта температурной нагрузки"),

  "gasket.effectiveWidth": t("Effective width of the gasket", "Эффективная ширина прокладки"),
  "gasket.designDiameter": t("Design diameter of the gasket", "Расчётный диаметр прокладки"),
  "gasket.modulus": t("Compression modulus of the gasket", "Модуль сжатия прокладки"),
  "gasket.compliance": t("Compliance of the gasket", "Податливость прокладки"),
  "gasket.reaction": t("Gasket reaction needed for tightness", "Реакция прокладки, необходимая для герметичности"),
  "gasket.pressure": t("Pressure on the gasket", "Удельное давление на прокладку"),
  "gasket.crushing": t("Strength of the gasket", "Прочность прокладки"),

  "bolts.diameter": t("Nominal diameter of the thread", "Наружный диаметр резьбы"),
  "bolts.rootArea": t("Root area of the thread", "Площадь сечения по внутреннему диаметру резьбы"),
  "bolts.area": t("Section of one bolt", "Площадь сечения одного болта"),
  "bolts.totalArea": t("Section of all bolts", "Суммарная площадь сечения болтов"),
  "bolts.clampCapacity": t("Allowable load on a clamp", "Допускаемая нагрузка на зажим"),
  "bolts.clampStop": t("Height of the clamp's stop", "Высота упора зажима"),
  "bolts.clampCircle": t("Diameter at which the clamps bear", "Диаметр окружности опирания зажимов"),
  "bolts.clampedThickness": t("Thickness of the clamped metal", "Суммарная толщина стягиваемых деталей"),
  "bolts.grip": t("Grip length", "Расстояние между опорными поверхностями"),
  "bolts.length": t("Effective length of a bolt", "Расчётная длина болта"),
  "bolts.compliance": t("Compliance of the bolts", "Податливость болтов"),
  "temperature.bolts": t("Temperature of the bolts", "Температура болтов"),
  "bolts.tightnessLoad": t("Bolt load that keeps the joint tight", "Болтовая нагрузка из условия герметичности"),
  "bolts.seatingLoad": t("Bolt load that seats the gasket", "Болтовая нагрузка из условия обжатия прокладки"),
  "bolts.minimumLoad": t("Least bolt load", "Минимальная болтовая нагрузка"),
  "bolts.assemblyLoad": t("Assembly bolt load", "Болтовая нагрузка в условиях монтажа"),
  "bolts.loadIncrement": t("Increment of the bolt load", "Приращение нагрузки в болтах"),
  "bolts.operatingLoad": t("Bolt load in operation", "Болтовая нагрузка в рабочих условиях"),
  "bolts.torqueFactor": t("Torque factor", "Коэффициент крутящего момента"),
  "bolts.torque": t("Wrench torque, as a guide", "Крутящий момент на ключе (ориентировочно)"),
  "bolts.tighteningFactor": t("Tightening factor", "Коэффициент условий затяжки"),
  "bolts.margin": t("Margin on yield", "Коэффициент запаса по пределу текучести"),
  "bolts.testAllowable": t("Allowable bolt stress in the test", "Допускаемое напряжение болтов при испытании"),
  "bolts.contactAllowable": t(
    "Allowable bolt stress, contacting flanges",
    "Допускаемое напряжение болтов контактирующих фланцев",
  ),
  "bolts.contactAllowable20": t(
    "Allowable bolt stress at 20 °C, contacting flanges",
    "Допускаемое напряжение болтов контактирующих фланцев при 20 °C",
  ),
  "bolts.loadPerClamp": t("Largest load on a clamp", "Наибольшая нагрузка на зажим"),
  "bolts.clampLoad": t("Capacity of the clamps", "Несущая способность зажимов"),
  ...combine(
    { assembly: t("at assembly", "при затяжке"), operating: t("in operation", "в рабочих условиях") },
    {
      "bolts.*": t("Strength of the bolts {place}", "Прочность болтов {place}"),
      "bolts.stress.*": t("Bolt stress {place}", "Напряжение в болтах {place}"),
      "bolts.allowable.*": t("Allowable bolt stress {place}", "Допускаемое напряжение болтов {place}"),
    },
  ),

  "cover.arm": t("Arm of the bolt load on the cover", "Плечо болтовой нагрузки на крышку"),
  "cover.diameterRatio": t("Ratio of the cover's diameters", "Отношение диаметров крышки"),
  "cover.plateFactor": t("Factor of the flat cover", "Коэффициент плоской крышки"),
  "cover.lambda": t("Parameter of the spherical cover", "Параметр сферической крышки"),
  "cover.omega": t("The dome's share of the moment", "Доля момента, воспринимаемая сферой"),
  "cover.compliance": t("Angular compliance of the cover", "Угловая податливость крышки"),
  "cover.tightnessLoad": t(
    "Bolt load for tightness, as the cover bows",
    "Болтовая нагрузка для герметичности с учётом прогиба крышки",
  ),

  "joint.compliance": t("Compliance of the joint", "Податливость соединения"),
  "joint.thermalCompliance": t(
    "Compliance of the joint at its temperature",
    "Податливость соединения при расчётной температуре",
  ),
  "joint.stiffnessFactor": t("Stiffness factor for an axial load", "Коэффициент жёсткости при осевой нагрузке"),
  "joint.gasketTerm": t(
    "Gasket compliance reduced to the bolt circle",
    "Податливость прокладки, приведённая к болтовой окружности",
  ),
  "joint.momentShare": t("The bolts' share of a moment", "Доля внешнего момента, приходящаяся на болты"),
  "joint.momentFactor": t("Stiffness factor for a moment", "Коэффициент жёсткости при изгибающем моменте"),

  "load.pressure": t("Pressure resultant", "Равнодействующая давления"),
  "load.moment": t("Axial force equivalent to the moment", "Осевая сила, эквивалентная моменту"),
  "load.total": t("Total axial load", "Суммарная осевая нагрузка"),
  "load.thermalMismatch": t(
    "Thermal growth of the parts less that of the bolts",
    "Разность температурных удлинений деталей и болтов",
  ),
  "load.thermal": t("Thermal load", "Нагрузка от температурных деформаций"),
  "test.thresholdPressure": t("Test pressure from which the test is checked", "Пороговое пробное давление"),
  "test.required": t("The test needs a check", "Нужен расчёт для условий испытаний"),

  "contact.effectiveWidth": t("Effective width of the outer belt", "Эффективная ширина наружного пояса"),
  "contact.modulus": t("Compression modulus of the outer belt", "Модуль сжатия наружного пояса"),
  "contact.compliance": t("Compliance of the outer belt", "Податливость наружного пояса"),
  "contact.arm": t("Arm of the outer belt", "Плечо наружного пояса"),
  "contact.flangeCompliance": t("Angular compliance of both flanges", "Угловая податливость обоих фланцев"),
  "contact.loadCompliance": t("Their rotation under a unit axial load", "Их поворот от единичной осевой нагрузки"),
  "contact.hot.bolts": t("Compliance of the bolts when hot", "Податливость болтов при расчётной температуре"),
  "contact.hot.flanges": t(
    "Compliance of both flanges when hot",
    "Податливость обоих фланцев при расчётной температуре",
  ),
  ...combine(
    { cold: t("at 20 °C", "при 20 °C"), hot: t("when hot", "при расчётной температуре") },
    {
      "contact.*.inner": t("Compliance at the inner belt {place}", "Податливость по внутреннему поясу {place}"),
      "contact.*.outer": t("Compliance at the outer belt {place}", "Податливость по наружному поясу {place}"),
      "contact.*.mutual": t("Mutual compliance of the belts {place}", "Взаимная податливость поясов {place}"),
    },
  ),
  "contact.innerShare": t(
    "The inner belt's share of the tightening load",
    "Доля затяжки, приходящаяся на внутренний пояс",
  ),
  "contact.reliefFactor": t("Relief factor of the inner belt", "Коэффициент разгрузки внутреннего пояса"),
  "contact.outerReliefFactor": t("Relief factor of the outer belt", "Коэффициент разгрузки наружного пояса"),
  "contact.boltFactor": t("The bolts' share of an axial load", "Доля осевой нагрузки, приходящаяся на болты"),
  ...combine(
    { inner: t("inner", "внутреннего"), outer: t("outer", "наружного") },
    {
      "contact.*Thermal": t("Thermal load of the {place} belt", "Температурная нагрузка {place} пояса"),
      "contact.*Preload": t("Reaction of the {place} belt at assembly", "Реакция {place} пояса при затяжке"),
      "contact.*Reaction": t("Reaction of the {place} belt in operation", "Реакция {place} пояса в рабочих условиях"),
    },
  ),
  "contact.neededPreload": t(
    "Inner belt's reaction at assembly that leaves it tight",
    "Реакция внутреннего пояса при затяжке, нужная для герметичности",
  ),
  "contact.tightness": t("Tightness of the inner belt", "Герметичность внутреннего пояса"),
};

export const wording: Wording = { labels, symbols };
