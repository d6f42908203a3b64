import { type Text, t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { PART_LABELS } from "../common/wording.ts";

export const STANDARD_NAME = "ГОСТ 24853-81";
export const GAUGES = { plug: t("Plug gauge", "Калибр-пробка"), snap: t("Snap gauge", "Калибр-скоба") };

export const ALLOWANCES = {
  goOffset: t("Offset of the GO zone's middle", "Отклонение середины поля допуска проходного калибра"),
  wearAllowance: t(
    "Wear allowance beyond the part's limit",
    "Допустимый выход изношенного калибра за поле допуска изделия",
  ),
  tolerance: t("Manufacturing tolerance of the gauge", "Допуск на изготовление калибра"),
  safetyZone: t("Safety zone", "Величина для компенсации погрешности контроля"),
  counterTolerance: t("Manufacturing tolerance of the counter-gauges", "Допуск на изготовление контркалибров"),
};

/** `side` is the mark on the gauge. */
const member = (symbol: string, side: Text, name: Text, title: Text) => ({ symbol, side, name, title });
const [GO, NO_GO] = [t("GO", "ПР"), t("NO-GO", "НЕ")];

export const MEMBERS = {
  "plug.go": member("GO", GO, t("GO plug", "Пробка ПР"), t("GO plug", "Проходная пробка")),
  "plug.noGo": member("NG", NO_GO, t("NO-GO plug", "Пробка НЕ"), t("NO-GO plug", "Непроходная пробка")),
  "snap.go": member("GO", GO, t("GO snap", "Скоба ПР"), t("GO snap", "Проходная скоба")),
  "snap.noGo": member("NG", NO_GO, t("NO-GO snap", "Скоба НЕ"), t("NO-GO snap", "Непроходная скоба")),
  "counter.go": member(
    "CGO",
    t("C-GO", "К-ПР"),
    t("GO counter", "К-ПР"),
    t("Counter-gauge for the GO snap", "Контркалибр проходной скобы"),
  ),
  "counter.noGo": member(
    "CNG",
    t("C-NO-GO", "К-НЕ"),
    t("NO-GO counter", "К-НЕ"),
    t("Counter-gauge for the NO-GO snap", "Контркалибр непроходной скобы"),
  ),
  "counter.wear": member(
    "CW",
    t("C-WEAR", "К-И"),
    t("Wear counter", "К-И"),
    t("Counter-gauge for wear", "Контркалибр износа"),
  ),
};
export type MemberId = keyof typeof MEMBERS;

const OF_MEMBER = {
  max: t("largest size", "наибольший размер"),
  min: t("smallest size", "наименьший размер"),
  drawingSize: t("size on the drawing", "исполнительный размер"),
  drawingDeviation: t("deviation on the drawing", "отклонение на чертеже"),
};

const memberLabels = Object.entries(MEMBERS).flatMap(([id, { name }]) =>
  Object.entries(OF_MEMBER).map(([key, { en, ru }]) => [`${id}.${key}`, t(`${name.en}: ${en}`, `${name.ru}: ${ru}`)]),
);
const allowanceLabels = Object.keys(GAUGES).flatMap((gauge) =>
  Object.entries(ALLOWANCES).map(([key, label]) => [`${gauge}.${key}`, label]),
);
const symbols = Object.values(MEMBERS).flatMap(({ symbol, side }) =>
  ["", "_max", "_min"].map((suffix) => [symbol + suffix, side.ru + suffix]),
);

export const wording: Wording = {
  labels: {
    ...PART_LABELS,
    ...Object.fromEntries([...memberLabels, ...allowanceLabels]),
    "plug.grade": t("Grade of the hole", "Квалитет отверстия"),
    "snap.grade": t("Grade of the shaft", "Квалитет вала"),
    "plug.go.worn": t("GO plug: wear limit", "Пробка ПР: граница износа"),
    "snap.go.worn": t("GO snap: wear limit", "Скоба ПР: граница износа"),
    "plug.marking": t("Marking of the plug gauge", "Маркировка пробки"),
    "snap.marking": t("Marking of the snap gauge", "Маркировка скобы"),
  },
  symbols: { ...Object.fromEntries(symbols), GO_worn: "ПР_изн" },
};

export const captions = {
  sizes: t("Sizes of the gauges", "Размеры калибров"),
  worn: t("worn", "износ"),
  plug: {
    zones: t("Tolerance zones of the hole and the plug gauge", "Схема полей допусков отверстия и калибра-пробки"),
    sketch: t("Plug gauge and its marking, not to scale", "Калибр-пробка и его маркировка (без масштаба)"),
  },
  snap: {
    zones: t(
      "Tolerance zones of the shaft, the snap gauge and the counter-gauges",
      "Схема полей допусков вала, калибра-скобы и контркалибров",
    ),
    sketch: t("Snap gauge and its marking, not to scale", "Калибр-скоба и его маркировка (без масштаба)"),
  },
};

export const messages = {
  row: t("IT{grade}, {size} mm", "IT{grade}, {size} мм"),
  byTolerance: t("the coarsest grade within the tolerance", "самый грубый квалитет в пределах допуска"),
  rounded: t(
    "{limit} rounded to {step} µm, a tie toward the inside of the part's zone",
    "{limit} с округлением до {step} мкм; половина шага — внутрь поля допуска изделия",
  ),
  tooLarge: t(
    "the size is {size}; gauge tolerances are tabulated up to {limit} mm",
    "размер {size}; допуски калибров установлены до {limit} мм",
  ),
  noGrade: t(
    "{name} has no gauges; they are tabulated for grades 6 to 17",
    "для {name} калибры не установлены; они есть для квалитетов от 6 до 17",
  ),
  tooFine: t(
    "the tolerance is finer than IT6; gauges are tabulated for grades 6 to 17",
    "допуск меньше IT6; калибры установлены для квалитетов от 6 до 17",
  ),
  unverified: t(
    "The allowances for IT{grade} at {size} were recalled with no copy at hand. Confirm them against ГОСТ 24853-81 before making the gauge, or give them in `{gauge}`.",
    "Допуски калибров для IT{grade} и размера {size} приведены по памяти. Перед изготовлением сверьте их с ГОСТ 24853-81 или задайте в `{gauge}`.",
  ),
  overlap: t(
    "With these allowances a new GO gauge reaches its wear limit or the NO-GO zone. Check `{gauge}` against the part's tolerance of {tolerance}.",
    "При этих допусках поле нового проходного калибра заходит за границу износа или в поле непроходного. Сверьте `{gauge}` с допуском изделия {tolerance}.",
  ),
  leftOut: t(
    "Inspectors' gauges, and the form tolerances and roughness of the gauges, are not covered.",
    "Приёмные калибры (П-ПР, П-НЕ), допуски формы и шероховатость калибров не рассматриваются.",
  ),
};
