import { GENERAL_CLASSES } from "../../../catalog/iso286/general.ts";
import { Field } from "../../../input/field.ts";
import { readFlag } from "../../../input/scalars.ts";
import {
  choice,
  count,
  flag,
  group,
  list,
  positive,
  quantity,
  text,
  type ValueOf,
  type Values,
} from "../../../input/schema.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { t } from "../../../sheet/text.ts";
import { CLASS, DEVIATION, distribution, LOWER, MAX_LENGTH, NOMINAL_SIZE, UPPER } from "../common/schema.ts";
import { ALLOCATIONS, METHODS } from "./wording.ts";

export const MAX_LINKS = 100;
export const FUNCTIONS = "sqrt abs hypot min max sin cos tan asin acos atan atan2".split(" ");

type Figure = Field<Quantity, number | string>;

/** A length, or an angle in a link marked `angular`. */
function lengthOrAngle(length: Figure, min: number) {
  const symbol = length.shape.kind === "quantity" ? length.shape.symbol : "";
  const angle = quantity(symbol, "deg", length.traits.label, { min, max: 360 });
  const read: Figure["read"] = (raw, path, reading) =>
    (readFlag(reading.siblings.angular) ? angle : length).read(raw, path, reading);
  const traits = { ...length.traits, flagged: { by: "angular", shape: angle.shape } };
  return new Field<Quantity, number | string>(length.shape, traits, read).optional();
}

const direction = choice(t("Direction", "Направление"), {
  increasing: t("increasing", "увеличивающее"),
  decreasing: t("decreasing", "уменьшающее"),
});

const IN_DEGREES = t(
  "Both deviations, with `size`. In degrees for an angular link.",
  "Оба отклонения, вместе с `size`. Для углового звена — в градусах.",
);

const link = group(t("Link", "Звено"), {
  name: text(t("Name", "Обозначение")).optional().help(t("A1, A2… by default.", "По умолчанию A1, A2…")),
  dimension: text(t("Dimension", "Размер"))
    .optional()
    .help(
      t(
        "As on a drawing, all in mm: 60 ±0.14, 40 +0.1/-0.05, 5 -0.075, 48 h11. In place of the size and its tolerance.",
        "Как на чертеже, всё в мм: 60 ±0,14; 40 +0,1/-0,05; 5 -0,075; 48 h11. Вместо размера и его допуска.",
      ),
    ),
  size: lengthOrAngle(quantity("A", "mm", NOMINAL_SIZE, { min: 0, max: MAX_LENGTH }), 0).help(
    t(
      "Never negative: the sign belongs in the direction or ratio. With no tolerance the link is free, for `allocate`.",
      "Не бывает отрицательным: знак задают направление или передаточное отношение. Звену без допуска его назначает `allocate`.",
    ),
  ),
  upper: lengthOrAngle(quantity("Es", "µm", UPPER, DEVIATION), -360)
    .rare()
    .help(IN_DEGREES),
  lower: lengthOrAngle(quantity("Ei", "µm", LOWER, DEVIATION), -360)
    .rare()
    .help(IN_DEGREES),
  class: text(CLASS).optional().rare(),
  general: choice(t("Class of general tolerances", "Класс общих допусков"), GENERAL_CLASSES).optional().rare(),
  direction: direction
    .optional()
    .help(
      t(
        "Whether it makes the closing link larger or smaller. Not with an expression.",
        "Увеличивает или уменьшает замыкающее звено. С выражением не задаётся.",
      ),
    ),
  angle: quantity("β", "deg", t("Angle to the closing link", "Угол к замыкающему звену"), { min: -360, max: 360 })
    .optional()
    .rare()
    .help(
      t(
        "0 by default. The transfer ratio is ± its cosine.",
        "По умолчанию 0. Передаточное отношение равно ± его косинусу.",
      ),
    ),
  ratio: quantity("ξ", "", t("Transfer ratio", "Передаточное отношение"), { min: -1e4, max: 1e4 })
    .optional()
    .rare()
    .help(t("With its sign, in place of the direction and angle.", "Со знаком, вместо направления и угла.")),
  angular: flag(t("Angular link", "Угловое звено"))
    .optional()
    .rare()
    .help(
      t(
        "Its size and deviations are angles. Only with an expression.",
        "Размер и отклонения — углы. Только вместе с выражением.",
      ),
    ),
  distribution: distribution.optional().rare().help(t("Normal by default.", "По умолчанию нормальный.")),
  dispersion: positive("k", "", t("Relative dispersion", "Коэффициент относительного рассеяния"), { max: 3 })
    .optional()
    .rare()
    .help(
      t(
        "By default 1 for a normal law, 1.22 triangular, 1.73 uniform.",
        "По умолчанию 1 для нормального закона, 1,22 — треугольного, 1,73 — равномерного.",
      ),
    ),
  asymmetry: quantity("α", "", t("Relative asymmetry", "Коэффициент относительной асимметрии"), { min: -1, max: 1 })
    .optional()
    .rare()
    .help(
      t(
        "Moves the mean by this share of half the tolerance; 0 by default.",
        "Смещение среднего в долях половины допуска; по умолчанию 0.",
      ),
    ),
  kind: choice(t("Kind of size", "Вид размера"), {
    hole: t("hole", "отверстие"),
    shaft: t("shaft", "вал"),
    other: t("other", "прочий"),
  })
    .optional()
    .when({ "/allocate": true })
    .help(
      t(
        "Places a free link's zone: +T/0, 0/−T, or by default ±T/2.",
        "Расположение назначаемого поля допуска: +T/0, 0/−T или, по умолчанию, ±T/2.",
      ),
    ),
  adjusting: flag(t("Adjusting link", "Увязочное звено"))
    .optional()
    .rare()
    .help(
      t(
        "One free link that takes the tolerance left over and centres the closing link.",
        "Одно звено без допуска: получает остаток допуска и согласует середину поля замыкающего звена.",
      ),
    ),
});

const CLOSING_LIMIT = { min: -MAX_LENGTH, max: MAX_LENGTH };

export const fields = {
  method: choice(t("Method", "Метод"), METHODS, { aliases: { probable: "probabilistic" } })
    .default("worst-case")
    .help(
      t(
        "Whose limits are checked, allocated or compensated.",
        "По какому методу проверяются пределы, назначаются допуски и находится компенсатор.",
      ),
    ),
  allocate: choice(t("Allocation of tolerances", "Способ назначения допусков"), ALLOCATIONS)
    .optional()
    .help(
      t(
        "Gives tolerances to the links that have none. Needs both closing limits.",
        "Назначает допуски звеньям, у которых их нет. Нужны оба предела замыкающего звена.",
      ),
    ),
  closing: group(t("Closing link", "Замыкающее звено"), {
    min: quantity("[A]_min", "mm", t("Smallest allowed", "Наименьшее допустимое значение"), CLOSING_LIMIT).optional(),
    max: quantity("[A]_max", "mm", t("Largest allowed", "Наибольшее допустимое значение"), CLOSING_LIMIT).optional(),
    expression: text(t("Expression", "Выражение"))
      .optional()
      .help(
        t(
          `The closing link in mm from the links' names, with + - * / ^, pi and ${FUNCTIONS.join(", ")}. Angles are in degrees.`,
          `Замыкающее звено в мм через обозначения звеньев; допустимы + - * / ^, pi и ${FUNCTIONS.join(", ")}. Углы — в градусах.`,
        ),
      ),
    dispersion: positive("k_Δ", "", t("Relative dispersion", "Коэффициент относительного рассеяния"), { max: 3 })
      .default(1)
      .rare(),
  }).default({}),
  links: list(t("Links", "Составляющие звенья"), link, { max: MAX_LINKS }),
  risk: positive("P", "%", t("Risk", "Процент риска"), { below: 50 })
    .optional()
    .help(
      t(
        "The share allowed outside the probable limits; by default 0.27 % (±3σ).",
        "Допустимая доля выхода за вероятные пределы; по умолчанию 0,27 % (±3σ).",
      ),
    ),
  monteCarlo: group(t("Monte Carlo", "Метод Монте-Карло"), {
    samples: count("N", t("Samples", "Число испытаний"), { min: 1000, max: 1e7 }).default(200_000),
    seed: count("", t("Seed", "Начальное число генератора"), { min: 0, max: 2 ** 32 - 1 }).default(1),
  })
    .default({})
    .when({ method: ["monte-carlo"] }),
  compensator: group(t("Compensator", "Компенсатор"), {
    direction,
    tolerance: quantity("T_K", "µm", t("Its own tolerance", "Допуск компенсатора"), {
      min: 0,
      max: DEVIATION.max,
    }).default(0),
    shim: quantity("s_K", "mm", t("Thickness of one shim", "Толщина одной прокладки"), {
      min: 1e-4,
      max: 1000,
    }).optional(),
  })
    .optional()
    .help(
      t(
        "Shims or a fitted part, not listed among the links. Needs both closing limits.",
        "Прокладки или пригоняемая деталь; в число звеньев не входит. Нужны оба предела замыкающего звена.",
      ),
    ),
};

export type ChainInput = Values<typeof fields>;
export type LinkInput = ValueOf<typeof link>;
