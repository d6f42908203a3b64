import { list, positive, text, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";
import { slopeField } from "../common.ts";
import { classesField, countingFields, recordField } from "../counting/fields.ts";
import { loadField, quantityField } from "../loads.ts";
import { meanStressField } from "../mean-stress.ts";

/** All but the samples themselves. */
export const options = {
  ...countingFields({}),
  sampleRate: positive("f_d", "Hz", t("Sample rate", "Частота дискретизации")).optional(),
  classes: classesField,
  meanStress: meanStressField,
  slope: slopeField,
  equivalentCycles: positive("N_eq", "", t("Cycles of the equivalent amplitude", "Эквивалентное число циклов")).default(
    1e6,
  ),
  spectrumTop: loadField("σ_top", t("Amplitude of the spectrum's first step", "Амплитуда первой ступени спектра"), {
    above: 0,
  })
    .optional()
    .rare()
    .help(
      t(
        "The largest amplitude by default. A count in one pass or in parts needs it for a spectrum.",
        "По умолчанию максимальная амплитуда. Нужна для спектра при обработке за один проход или по частям.",
      ),
    ),
};

const PARTS = t("Counted parts of the record", "Обработанные части записи");

export const fields = {
  quantity: quantityField,
  parts: list(PARTS, text(PARTS), { max: 100_000, firstIndex: false })
    .optional()
    .rare()
    .help(
      t(
        "In place of `record`: files from `zapas count --partial`, in time order.",
        "Вместо `record`: файлы, записанные командой `zapas count --partial`, по порядку.",
      ),
    ),
  record: recordField.when({ parts: false }),
  ...options,
};

export type CountOptions = Values<typeof options & { quantity: typeof quantityField }>;
