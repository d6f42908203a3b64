import { choice, count, flag, group, positive, quantity, text, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";
import { ENDURANCE_LIMIT, frequencyField, serviceFrequencyField, slopeField } from "../common.ts";
import { loadField, quantityField } from "../loads.ts";
import { meanStressField } from "../mean-stress.ts";
import { spectrumField } from "../spectrum.ts";

export const fields = {
  quantity: quantityField,
  spectrum: spectrumField(t("Service spectrum", "Эксплуатационный спектр")),
  meanStress: meanStressField,
  stepCount: count("k", t("Number of steps", "Число ступеней"), { min: 6, max: 8 })
    .default(8)
    .help(t("A standard spectrum has its own 8.", "У типового спектра всегда 8 ступеней.")),
  blockCycles: positive("ν", "", t("Cycles in a block", "Объём блока"))
    .optional()
    .help(t("The size of the spectrum by default.", "По умолчанию объём спектра.")),
  rounding: choice(t("Cycles are rounded to a multiple of", "Кратность округления числа циклов"), {
    1: "1",
    2: "2",
    10: "10",
  } as Record<"1" | "2" | "10", string>)
    .optional()
    .rare()
    .help(t("1 for a standard spectrum, else 2.", "По умолчанию 1 для типового спектра, иначе 2.")),
  slope: slopeField,
  enduranceLimit: loadField("σ_D", ENDURANCE_LIMIT, { above: 0 })
    .optional()
    .help(
      t(
        "Of the part, fully reversed. It sets what may be omitted.",
        "Детали, при симметричном цикле. Определяет, какие ступени можно отбросить.",
      ),
    ),
  omission: group(t("Omission of small steps", "Отбрасывание малых ступеней"), {
    below: loadField("σ_om", t("Omit the steps below", "Отбросить ступени ниже"), { min: 0 })
      .default(0)
      .help(t("Before `loadFactor`.", "До умножения на `loadFactor`.")),
    limit: loadField("σ_lim", t("Largest harmless amplitude", "Наибольшая неповреждающая амплитуда"), { above: 0 })
      .optional()
      .help(
        t(
          "From figure 7 of the standard. By default the safe end of 4.5.2.",
          "По черт. 7 стандарта. По умолчанию нижняя граница по п. 4.5.2.",
        ),
      ),
  }).optional(),
  loadFactor: quantity("K_f", "", t("Load factor", "Коэффициент форсирования"), { min: 1, max: 100 })
    .default(1)
    .help(t("Multiplies amplitudes and means.", "На него умножаются амплитуды и средние значения.")),
  frequency: frequencyField,
  serviceFrequency: serviceFrequencyField,
  timeDependent: flag(
    t("Corrosion or another time-dependent effect", "Коррозия или иное зависящее от времени воздействие"),
  )
    .default(false)
    .rare(),
  fastenedJoint: flag(t("Riveted or threaded joint", "Заклёпочное или резьбовое соединение")).default(false).rare(),
  failure: group(t("Outcome of the test", "Результат испытания"), {
    blocks: count("λ_0", t("Whole blocks survived", "Число полных блоков"), { min: 0, max: 1e12 }),
    part: text(t("Part in which it broke", "Часть блока, в которой произошло разрушение")).help(
      t("Its label: `6f`, `1`, `4s`.", "Обозначение: `6f`, `1`, `4s`."),
    ),
    cycles: quantity("n_f", "", t("Cycles done in that part", "Число циклов, выполненных в этой части"), {
      min: 0,
    }).default(0),
  }).optional(),
  expectedLife: positive(
    "N_exp",
    "",
    t("Expected life in service cycles", "Ожидаемая долговечность в эксплуатации, циклов"),
  )
    .optional()
    .when({ failure: false }),
};

export type BlockInput = Values<typeof fields>;
