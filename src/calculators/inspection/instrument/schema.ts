import { choice, either, group, positive, quantity, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";
import { limitFields } from "../common.ts";
import { INSTRUMENTS } from "./tables.ts";

const GUARD_BAND = t("Guard band", "Смещение приёмочных границ");

export const fields = {
  ...limitFields,
  surface: choice(t("Surface", "Поверхность"), {
    external: t("external", "наружная"),
    internal: t("internal", "внутренняя"),
  })
    .optional()
    .help(
      t(
        "By default internal for a class in capitals.",
        "По умолчанию внутренняя, если поле допуска записано прописными.",
      ),
    ),
  permissibleError: positive("δ", "µm", t("Permissible error", "Допускаемая погрешность измерения"))
    .optional()
    .help(t("Required outside IT6 to IT14, or over 500 mm.", "Обязательна вне квалитетов 6–14 и свыше 500 мм.")),
  instrument: group(t("Instrument", "Средство измерений"), {
    error: positive("Δ", "µm", t("Error", "Погрешность"))
      .optional()
      .help(t("Of an instrument that the table lacks.", "Для прибора, которого нет в таблице.")),
    id: choice(t("Instrument", "Средство измерений"), Object.fromEntries(INSTRUMENTS.map(({ id, name }) => [id, name])))
      .optional()
      .when({ error: false })
      .help(t("By default the simplest that suits.", "По умолчанию — самое простое из подходящих.")),
    sigma: positive("σ_m", "µm", t("Standard deviation of the error", "СКО погрешности измерения"))
      .optional()
      .help(
        t(
          "By default 16, 12 or 10 % of the tolerance, by the grade.",
          "По умолчанию 16, 12 или 10 % допуска, по квалитету.",
        ),
      ),
    law: choice(t("Law of the error", "Закон распределения погрешности"), {
      normal: t("normal", "нормальный"),
      uniform: t("uniform", "равномерный"),
    }).default("normal"),
  }).default({}),
  processSigma: positive("σ_p", "µm", t("Standard deviation of the process", "СКО технологического процесса"))
    .optional()
    .help(t("Without it the worst process is taken.", "Если не задано, принимается худший случай.")),
  guardBand: either(
    choice(GUARD_BAND, { none: t("none", "нет"), standard: t("standard", "по стандарту") }),
    quantity("g", "µm", GUARD_BAND, { min: 0 }),
  ).default("none"),
};

export type InstrumentInput = Values<typeof fields>;
