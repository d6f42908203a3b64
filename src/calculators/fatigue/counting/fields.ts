import type { Condition, Values } from "../../../input/field.ts";
import { choice, count, group, quantity, text } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";
import { loadField } from "../loads.ts";
import { recordField } from "./record.ts";

export const METHODS = {
  rainflow: t("rainflow", "метод «дождя»"),
  extrema: t("extrema", "метод экстремумов"),
  ranges: t("ranges", "метод размахов"),
  crossings: t("level crossings", "метод пересечений"),
};

/** How a record is read and thinned to its turning points. */
export function readingFields(when: Condition) {
  return {
    column: text(t("Column of the file", "Столбец файла"))
      .optional()
      .when({ ...when, record: true })
      .help(t("Its header or number. The last by default.", "Заголовок или номер. По умолчанию последний.")),
    scale: quantity("k", "", t("Calibration factor", "Тарировочный коэффициент"))
      .default(1)
      .when(when)
      .rare()
      .help(t("Multiplies every sample.", "На него умножается каждый отсчёт.")),
    missing: choice(t("Missing samples", "Пропущенные отсчёты"), {
      refuse: t("refuse", "не допускать"),
      skip: t("skip", "пропускать"),
    })
      .default("refuse")
      .when(when)
      .rare()
      .help(t("What to do with null, NaN and empty cells.", "Что делать с null, NaN и пустыми ячейками.")),
    gate: loadField("g", t("Gate", "Порог нечувствительности"), { min: 0 })
      .default(0)
      .when(when)
      .help(t("A reversal counts only if it exceeds this.", "Учитываются только размахи больше порога.")),
  };
}

export function countingFields(when: Condition) {
  return {
    ...readingFields(when),
    method: choice(t("Counting method", "Метод схематизации"), METHODS).default("rainflow").when(when),
    residue: choice(t("Residue", "Остаток"), {
      half: t("half cycles", "полуциклы"),
      repeat: t("the record repeats", "запись повторяется"),
      discard: t("discarded", "отбрасывается"),
    })
      .default("half")
      .when({ ...when, method: ["rainflow"] })
      .help(t("What becomes of the ranges that never close.", "Как учитываются незамкнутые размахи.")),
    reference: loadField("σ_0", t("Mean-load level", "Средний уровень нагрузки"))
      .optional()
      .when(when)
      .rare()
      .help(t("The mean of the samples by default.", "По умолчанию среднее значение отсчётов.")),
    levelStep: loadField("Δ", t("Step between levels", "Шаг уровней"), { above: 0 })
      .optional()
      .when({ ...when, method: ["crossings"] })
      .help(t("1/32 of the record's range by default.", "По умолчанию 1/32 размаха записи.")),
  };
}

export const classesField = group(t("Classes of the matrices", "Разряды корреляционных таблиц"), {
  count: count("K", t("Number of classes", "Число разрядов"), { min: 2, max: 256 }).default(32),
  lower: loadField("σ_l", t("Lower border", "Нижняя граница"))
    .optional()
    .help(
      t(
        "With `width`. By default the first and last centres are the record's extremes.",
        "Вместе с `width`. По умолчанию середины крайних разрядов — минимум и максимум записи.",
      ),
    ),
  width: loadField("w", t("Width of a class", "Ширина разряда"), { above: 0 }).optional(),
}).default({});

export { recordField };
export type CountingInput = Partial<Values<ReturnType<typeof countingFields> & { classes: typeof classesField }>>;
