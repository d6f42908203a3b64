import { choice, count, group, list, quantity, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";
import { frequencyField, MAX_AMPLITUDE, slopeField } from "../common.ts";
import { classesField, readingFields, recordField } from "../counting/fields.ts";
import { byLoad, loadField, quantityField } from "../loads.ts";

export const MAX_TRANSITIONS = 20_000_000;
const MAX_LEVELS = 256;
const LEVELS = t("Levels", "Уровни");
const COUNTS = t("Transitions", "Числа переходов");
const ONE_SOURCE = t(
  "Give exactly one of `standard`, `irregularity`, `markov` and `measured`.",
  "Задайте ровно одно из полей `standard`, `irregularity`, `markov` и `measured`.",
);
const gaussian = { markov: false, measured: false };

export const fields = {
  quantity: quantityField,
  standard: choice(t("Standard sequence", "Типовая последовательность"), { c9: "C9", c7: "C7", c3: "C3" })
    .optional()
    .help(ONE_SOURCE),
  irregularity: quantity("χ", "", t("Irregularity factor", "Коэффициент нерегулярности"), {
    min: 0.3,
    max: 0.99,
  }).optional(),
  markov: group(t("Markov matrix", "Матрица переходов"), {
    levels: byLoad((load) => list(LEVELS, load.field("σ", LEVELS), { min: 2, max: MAX_LEVELS })).help(
      t("Ascending.", "По возрастанию."),
    ),
    counts: list(
      COUNTS,
      list(COUNTS, count("n", COUNTS, { min: 0, max: MAX_TRANSITIONS }), { max: MAX_LEVELS, firstIndex: false }),
      { max: MAX_LEVELS },
    ).help(
      t(
        "A row for each level that is left, a column for each that is reached.",
        "Строка — исходный уровень, столбец — конечный.",
      ),
    ),
  }).optional(),
  measured: group(t("Measured record", "Измеренный процесс"), {
    record: recordField,
    ...readingFields({}),
    classes: classesField,
  }).optional(),
  maxAmplitude: loadField("σ_a,max", MAX_AMPLITUDE, { above: 0 })
    .optional()
    .when(gaussian)
    .help(t("Required with `standard` or `irregularity`.", "Обязательно при `standard` или `irregularity`.")),
  maxima: count("N_s", t("Maxima in the sequence", "Число максимумов в последовательности"), { min: 1e4, max: 1e6 })
    .default(1e6)
    .when(gaussian),
  mean: loadField("σ_0", t("Mean-load level", "Средний уровень нагрузки"))
    .optional()
    .help(
      t(
        "0 by default. For a matrix it shifts nothing, and is the mean of the extrema by default.",
        "По умолчанию 0. Для матрицы — только уровень отсчёта, по умолчанию среднее значение экстремумов.",
      ),
    ),
  seed: count("i_0", t("Seed", "Начальное число генератора"), { min: 0, max: 2 ** 32 - 1 }).default(1),
  gate: loadField("g", t("Gate", "Порог отбрасывания малых размахов"), { min: 0 })
    .default(0)
    .help(t("Ranges up to this are dropped.", "Размахи не больше порога отбрасываются.")),
  slope: slopeField,
  frequency: frequencyField,
  samplesPerHalfCycle: count("n", t("Samples of the signal in a half cycle", "Число отсчётов сигнала на полуцикл"), {
    min: 2,
    max: 10_000,
  })
    .default(16)
    .rare(),
};

export type SequenceInput = Values<typeof fields>;
