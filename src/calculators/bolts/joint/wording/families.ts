import { type Text, t } from "../../../../sheet/text.ts";
import { MARGINS } from "./margins.ts";
import { MOTION_NAMES } from "./messages.ts";

/** Each label for each member: `*` stands for the member's id in a key, and for its name in a label. */
function family(members: Readonly<Record<string, Text>>, labels: Readonly<Record<string, Text>>) {
  return Object.entries(members).flatMap(([id, name]) =>
    Object.entries(labels).map(
      ([key, { en, ru }]) => [key.replace("*", id), t(en.replace("*", name.en), ru.replace("*", name.ru))] as const,
    ),
  );
}

const sections = family(
  { thread: t("thread", "резьбы"), shank: t("shank", "стержня") },
  {
    "stress.*.tension": t("Tensile stress in the *", "Напряжение растяжения в сечении *"),
    "stress.*.torsion": t("Torsional stress in the *", "Напряжение кручения в сечении *"),
    "stress.*.equivalent": t("Equivalent stress in the *", "Приведённое напряжение в сечении *"),
    "stress.*.amplitude": t("Stress amplitude in the *", "Амплитуда напряжений в сечении *"),
    "stress.*.mean": t("Mean stress in the *", "Среднее напряжение в сечении *"),
    "safety.yield.*": t("Safety of the * against yield", "Запас * по пределу текучести"),
    "safety.tensile.*": t("Safety of the * against fracture", "Запас * по пределу прочности"),
    "safety.creep.*": t("Safety of the * against creep", "Запас * по ползучести"),
    "safety.rupture.*": t("Safety of the * against rupture", "Запас длительной прочности *"),
    "safety.fatigue.*": t("Safety of the * on amplitude", "Запас * по амплитуде"),
    "yield.*": t("Yield of the *", "Прочность * по пределу текучести"),
    "tensile.*": t("Fracture of the *", "Прочность * на разрыв"),
    "creep.*": t("Creep of the *", "Сопротивление * ползучести"),
    "rupture.*": t("Rupture of the *", "Длительная прочность *"),
    "fatigue.*": t("Fatigue of the *", "Сопротивление усталости *"),
    "fatigue.*.limitAmplitude": t("Limit amplitude of the *", "Предельная амплитуда для *"),
    "fatigue.*.concentration": t(
      "Effective stress concentration in the *",
      "Эффективный коэффициент концентрации для *",
    ),
    "fatigue.*.meanFactor": t("Factor for the mean stress in the *", "Коэффициент влияния среднего напряжения для *"),
  },
);

const turns = family(
  { bolt: t("bolt", "болта"), nut: t("nut", "гайки"), base: t("base", "основания") },
  {
    "stripping.*": t("Force that strips the thread of the *", "Усилие среза витков *"),
    "safety.stripping.*": t("Safety of the * against stripping", "Запас по срезу витков *"),
    "check.stripping.*": t("Stripping of the *", "Прочность витков * на срез"),
  },
);

const along = { X: MOTION_NAMES.forceX, Y: MOTION_NAMES.forceY, Z: MOTION_NAMES.forceZ };
const about = { X: MOTION_NAMES.momentX, Y: MOTION_NAMES.momentY, Z: MOTION_NAMES.momentZ };

const motions = [
  ...family(
    { ...along, AboutX: about.X, AboutY: about.Y, AboutZ: about.Z },
    {
      "dynamics.stiffness*": t("Stiffness *", "Жёсткость при движении *"),
      "dynamics.lossFactor*": t("Loss factor *", "Коэффициент потерь при движении *"),
      "dynamics.frequency*": t("Natural frequency *", "Собственная частота движения *"),
      "dynamics.tuning*": t("Frequency ratio *", "Отношение частот для движения *"),
    },
  ),
  ...family(along, {
    "dynamics.displacement*": t("Greatest displacement *", "Наибольшее перемещение *"),
    "dynamics.force*": t("Equivalent force *", "Эквивалентная сила *"),
  }),
  ...family(about, {
    "dynamics.rotation*": t("Greatest rotation *", "Наибольший поворот *"),
    "dynamics.moment*": t("Equivalent moment *", "Эквивалентный момент *"),
  }),
];

const margins = Object.entries(MARGINS).map(([name, { label }]) => [`requiredSafety.${name}`, label] as const);

export const familyLabels = Object.fromEntries([...sections, ...turns, ...motions, ...margins]);
