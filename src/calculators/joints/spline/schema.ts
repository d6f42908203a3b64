import { choice, group, text, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";
import { CENTRINGS, ELEMENTS } from "./wording.ts";

export const fields = {
  designation: text(t("Designation", "Обозначение")).help(
    t(
      "Straight-sided: d-8x36H7/f7x40H12/a11x7D9/h9, or sizes alone, 8x36x40. Involute: 50x2x9H/9g.",
      "Прямобочное: d-8x36H7/f7x40H12/a11x7D9/h9 или только размеры, 8x36x40. Эвольвентное: 50x2x9H/9g.",
    ),
  ),
  centring: choice(t("Centring", "Центрирование"), CENTRINGS)
    .optional()
    .help(t("For a designation without its letter.", "Для обозначения без буквы.")),
  centringAccuracy: choice(t("Accuracy of centring", "Точность центрирования"), {
    high: t("high", "высокая"),
    medium: t("medium", "средняя"),
    low: t("low", "низкая"),
  })
    .optional()
    .help(
      t(
        "In place of centring: inner, outer and sides in that order.",
        "Вместо centring: соответственно по внутреннему, наружному диаметру и боковым сторонам.",
      ),
    ),
  fits: group(t("Fits", "Посадки"), {
    inner: text(ELEMENTS.inner).optional(),
    outer: text(ELEMENTS.outer).optional(),
    width: text(ELEMENTS.width).optional(),
  })
    .optional()
    .help(
      t(
        "Each is a fit or one class, and replaces the designation's.",
        "Посадка или одно поле допуска; заменяет указанное в обозначении.",
      ),
    ),
};

export type SplineInput = Values<typeof fields>;
