import { choice, group, list, positive, quantity, table, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";
import { limitFields } from "../common.ts";

const WITH_READINGS = { readings: true };

export const fields = {
  readings: table(
    t("Readings", "Результаты наблюдений"),
    { reading: quantity("x", "mm", t("Reading", "Результат")) },
    {
      minRows: 2,
      maxRows: 200_000,
      names: { reading: ["readings", "size", "value", "diameter", "размер", "значение", "диаметр", "отсчёт"] },
    },
  )
    .optional()
    .help(t("Required unless `scale` is given.", "Обязательны, если не задана группа `scale`.")),
  correction: quantity("q", "µm", t("Correction", "Поправка"))
    .default(0)
    .when(WITH_READINGS)
    .help(t("Added to each reading.", "Прибавляется к каждому результату.")),
  sample: choice(t("Sample", "Выборка"), {
    repeated: t("one part, measured repeatedly", "многократные измерения одной детали"),
    batch: t("a batch of parts", "партия деталей"),
  })
    .default("repeated")
    .when(WITH_READINGS),
  outliers: choice(t("Outliers", "Промахи"), {
    grubbs: t("by Grubbs's test", "по критерию Граббса"),
    none: t("kept", "не исключаются"),
  })
    .optional()
    .when(WITH_READINGS)
    .help(
      t(
        "By default removed for one part and kept for a batch.",
        "По умолчанию исключаются для одной детали и сохраняются для партии.",
      ),
    ),
  significance: quantity(
    "α",
    "",
    t("Significance of the test, two-sided", "Уровень значимости критерия, двусторонний"),
    { min: 1e-6, max: 0.5 },
  )
    .default(0.05)
    .when(WITH_READINGS)
    .rare(),
  confidence: quantity("P", "", t("Confidence", "Доверительная вероятность"), { min: 0.5, max: 0.999 })
    .default(0.95)
    .when(WITH_READINGS),
  systematicErrors: list(
    t("Bounds of the uncorrected errors", "Границы неисключённых систематических погрешностей"),
    quantity("θ", "µm", t("Bound", "Граница")),
    { min: 0, max: 50 },
  )
    .optional()
    .when(WITH_READINGS),
  trueValue: positive("x_true", "mm", t("True value", "Действительное значение")).optional().rare(),
  ...limitFields,
  size: limitFields.size.optional(),
  requiredCpk: positive("[C]_pk", "", t("Required capability index", "Требуемый индекс воспроизводимости"), {
    max: 100,
  })
    .default(1.33)
    .when({ sample: ["batch"] })
    .help(
      t(
        "The default is the customary figure, not a standard's.",
        "Значение по умолчанию — общепринятое, а не нормативное.",
      ),
    ),
  scale: group(t("Reading of a scale", "Отсчёт по шкале"), {
    counts: list(t("Divisions counted", "Числа делений"), quantity("n", "", t("Count", "Число делений")), { max: 10 }),
    divisions: list(t("Values of a division", "Цены делений"), positive("i", "mm", t("Division", "Цена деления")), {
      max: 10,
    }),
    setting: quantity("x_0", "mm", t("Setting size", "Размер настройки")).default(0),
  }).optional(),
};

export type MeasurementInput = Values<typeof fields>;
