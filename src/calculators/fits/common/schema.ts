import type { Part } from "../../../catalog/iso286/classes.ts";
import { Field } from "../../../input/field.ts";
import { choice, flag, group, positive, quantity, text } from "../../../input/schema.ts";
import { type Text, t } from "../../../sheet/text.ts";

/** In mm, and in µm: beyond any machine. */
export const MAX_LENGTH = 100_000;
export const DEVIATION = { min: -1e6, max: 1e6 };
export const TEMPERATURE = { max: 2000 };

export const PART_NAMES = { hole: t("Hole", "Отверстие"), shaft: t("Shaft", "Вал") };
export const UPPER = t("Upper deviation", "Верхнее отклонение");
export const LOWER = t("Lower deviation", "Нижнее отклонение");
export const CLASS = t("Tolerance class", "Поле допуска");
export const NOMINAL_SIZE = t("Nominal size", "Номинальный размер");

export const SYMBOLS = {
  hole: { upper: "ES", lower: "EI", size: "D", name: "H7" },
  shaft: { upper: "es", lower: "ei", size: "d", name: "g6" },
};

const NOT_QUOTED = t(
  'must be text with a size and a class; put it in quotes, as in "50e8", which is otherwise read as a number',
  'должно быть строкой с размером и полем допуска; заключите её в кавычки, например "50e8": иначе она читается как число',
);

const words = text(t("Designation", "Обозначение"));
const designation = new Field<string, string>(words.shape, words.traits, (raw, path, reading) =>
  typeof raw === "string" ? words.read(raw, path, reading) : void reading.objections.add(path, NOT_QUOTED),
);

export const sizeFields = {
  designation: designation
    .optional()
    .help(
      t(
        "The size with one class or two: 50 H7, 50 g6, Ø50 H7/g6. Capitals are a hole, small letters a shaft.",
        "Размер с одним или двумя полями допусков: 50 H7, 50 g6, Ø50 H7/g6. Прописные буквы — отверстие, строчные — вал.",
      ),
    ),
  size: positive("D", "mm", NOMINAL_SIZE, { max: MAX_LENGTH })
    .optional()
    .help(
      t("In place of a designation. Up to 3150 mm with a class.", "Вместо обозначения. С полем допуска — до 3150 мм."),
    ),
  roundJs: flag(t("Round js and JS", "Округлять js и JS"))
    .optional()
    .rare()
    .help(
      t(
        "As on drawings to ГОСТ 25347-82: in grades 7 to 11 an odd tolerance is reduced by 1 µm. Off by default.",
        "Как на чертежах по ГОСТ 25347-82: в квалитетах 7–11 нечётный допуск уменьшается на 1 мкм. По умолчанию выключено.",
      ),
    ),
};

export function zoneFields(part: Part) {
  const { upper, lower, name } = SYMBOLS[part];
  const help = t("Both deviations, in place of a class.", "Оба отклонения, вместо поля допуска.");
  return {
    class: text(CLASS)
      .optional()
      .help(t(`Such as ${name}, unless the designation has it.`, `Например ${name}, если его нет в обозначении.`)),
    upper: quantity(upper, "µm", UPPER, DEVIATION).optional().help(help),
    lower: quantity(lower, "µm", LOWER, DEVIATION).optional().help(help),
  };
}

const bound = (symbol: string, label: Text) => quantity(symbol, "µm", label, DEVIATION).optional();

export const required = group(t("Required", "Требуется"), {
  minClearance: bound("[S]_min", t("Least clearance", "Наименьший зазор")),
  maxClearance: bound("[S]_max", t("Greatest clearance", "Наибольший зазор")),
  minInterference: bound("[N]_min", t("Least interference", "Наименьший натяг")),
  maxInterference: bound("[N]_max", t("Greatest interference", "Наибольший натяг")),
}).optional();

export const system = choice(t("System of fits", "Система посадок"), {
  hole: t("hole-basis", "система отверстия"),
  shaft: t("shaft-basis", "система вала"),
  any: t("either", "любая"),
})
  .default("hole")
  .help(t("Among which standard fits to select.", "Среди каких стандартных посадок выбирать."));

export const fitName = (example: string) =>
  text(t("Fit", "Посадка"))
    .optional()
    .help(
      t(
        `Such as ${example}. Without it a standard fit is selected.`,
        `Например ${example}. Если не задана, подбирается стандартная посадка.`,
      ),
    );

/** The limit catches a coefficient typed without its 10⁻⁶. */
export const expansion = (symbol: string) =>
  quantity(symbol, "1/K", t("Coefficient of linear expansion", "Коэффициент линейного расширения"), {
    min: 0,
    max: 3e-4,
  }).help(t("For steel, about 11.5e-6.", "Для стали около 11,5e-6."));

export const DISTRIBUTIONS = {
  normal: t("normal", "нормальный"),
  triangular: t("triangular", "треугольный"),
  uniform: t("uniform", "равномерный"),
};
export type Distribution = keyof typeof DISTRIBUTIONS;
export const distribution = choice(t("Law of distribution", "Закон распределения"), DISTRIBUTIONS, {
  aliases: { Simpson: "triangular", Симпсона: "triangular", равновероятный: "uniform" },
});
