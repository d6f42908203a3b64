import { choice, group, list, positive, quantity, table, type Values } from "../../../input/schema.ts";
import { type Text, t } from "../../../sheet/text.ts";

const limit = (symbol: string, unit: string, label: Text) => positive(symbol, unit, label).optional();
const WITH_PROFILE = { profile: true };

export const fields = {
  profile: group(t("Measured profile", "Измеренный профиль"), {
    step: positive("Δx", "mm", t("Step between the points", "Шаг между точками")),
    heights: table(
      t("Heights", "Ординаты"),
      { height: quantity("z", "µm", t("Height", "Ордината")) },
      { names: { height: ["heights", "profile", "y", "высота", "профиль"] } },
    ),
  })
    .optional()
    .help(t("Required unless `waviness` is given.", "Обязателен, если не задана группа `waviness`.")),
  samplingLength: positive("l", "mm", t("Sampling length", "Базовая длина"))
    .default(0.8)
    .when(WITH_PROFILE)
    .help(t("The series is 0.01, 0.03, 0.08, 0.25, 0.8, 2.5, 8, 25.", "Ряд: 0,01; 0,03; 0,08; 0,25; 0,8; 2,5; 8; 25.")),
  standard: choice(t("Standard", "Стандарт"), { "gost-2789": "ГОСТ 2789-73", "iso-4287": "ISO 4287" }).default(
    "gost-2789",
  ),
  filter: choice(t("Mean line", "Средняя линия"), {
    line: t("least-squares line", "прямая наименьших квадратов"),
    gaussian: t("Gaussian filter", "фильтр Гаусса"),
  })
    .optional()
    .when(WITH_PROFILE)
    .help(t("By default the line for ГОСТ and the filter for ISO.", "По умолчанию прямая для ГОСТ и фильтр для ISO.")),
  sectionLevel: quantity("p", "%", t("Section level", "Уровень сечения профиля"), { min: 0, max: 100 })
    .default(50)
    .when(WITH_PROFILE)
    .help(t("Depth below the highest peak.", "Отсчитывается от линии выступов.")),
  limits: group(t("Limits", "Нормы"), {
    ra: limit("[Ra]", "µm", t("Largest Ra", "Наибольшее Ra")),
    rz: limit("[Rz]", "µm", t("Largest Rz", "Наибольшее Rz")),
    rmax: limit("[R]_max", "µm", t("Largest Rmax", "Наибольшее Rmax")),
    sm: limit("[S]_m", "mm", t("Largest Sm", "Наибольший Sm")),
    s: limit("[S]", "mm", t("Largest S", "Наибольший S")),
    tp: positive("[t]_p", "%", t("Least tp", "Наименьшая tp"), { max: 100 }).optional(),
  }).optional(),
  waviness: group(t("Waviness", "Волнистость"), {
    heights: list(t("Heights of the waves", "Высоты волн"), positive("W", "µm", t("Height", "Высота")), {
      max: 200,
    }).optional(),
    spacings: list(t("Spacings of the waves", "Шаги волн"), positive("S_w", "mm", t("Spacing", "Шаг")), {
      max: 200,
    }).optional(),
  })
    .optional()
    .rare(),
};

export type RoughnessInput = Values<typeof fields>;
