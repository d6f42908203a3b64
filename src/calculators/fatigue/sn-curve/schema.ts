import { choice, flag, group, list, positive, quantity, type Values } from "../../../input/schema.ts";
import { type Text, t } from "../../../sheet/text.ts";
import { confidenceField, survivalField } from "../common.ts";
import { AMPLITUDE, byLoad, CYCLES, loadField, loadTable, MEAN, quantityField, RUNOUT } from "../loads.ts";

export const METHODS = {
  "max-likelihood": t("maximum likelihood", "метод максимального правдоподобия"),
  "least-squares": t("least squares", "метод наименьших квадратов"),
};

const MAX_POINTS = 100;

const testsField = (label: Text) =>
  loadTable(label, (load) => ({
    amplitude: load.field("σ_a", AMPLITUDE, { above: 0 }),
    cycles: positive("N", "", CYCLES),
    runout: flag(RUNOUT).optional(),
  }));

const withTests = { tests: true };

export const fields = {
  quantity: quantityField,
  tests: testsField(t("Test results", "Результаты испытаний"))
    .optional()
    .help(t("Required unless `diagram` is given.", "Обязательно, если не задано `diagram`.")),
  base: positive("N_b", "", t("Test base", "База испытаний"))
    .optional()
    .when(withTests)
    .help(
      t(
        "A test without `runout` that reached it is a run-out.",
        "Образец без отметки `runout`, прошедший базу, считается неразрушившимся.",
      ),
    ),
  method: choice(t("Method of fitting", "Метод обработки"), METHODS).default("max-likelihood").when(withTests),
  minAmplitude: loadField("σ_min", t("Lowest amplitude on the line", "Наименьшая амплитуда наклонного участка"), {
    min: 0,
  })
    .default(0)
    .when(withTests)
    .rare()
    .help(
      t("Tests below it serve the endurance limit only.", "Испытания ниже неё служат только для предела выносливости."),
    ),
  survival: survivalField,
  confidence: confidenceField,
  atAmplitudes: byLoad((load) =>
    list(
      t("Amplitudes at which to give the life", "Амплитуды для расчёта долговечности"),
      load.field("σ_a", AMPLITUDE, { above: 0 }),
      { min: 0, max: MAX_POINTS },
    ),
  ).optional(),
  atCycles: list(
    t("Lives at which to give the strength", "Базы для пределов ограниченной выносливости"),
    positive("N", "", CYCLES),
    { min: 0, max: MAX_POINTS },
  ).optional(),
  required: group(t("Requirement", "Требование"), {
    amplitude: loadField("σ_req", AMPLITUDE, { above: 0 }),
    cycles: positive("N_req", "", CYCLES),
  }).optional(),
  compare: group(t("Variant B", "Вариант Б"), {
    tests: testsField(t("Test results of variant B", "Результаты испытаний варианта Б")),
  })
    .optional()
    .rare(),
  axes: choice(t("Axes of the plot", "Координаты графика"), {
    "log-log": t("log-log", "логарифмические"),
    "semi-log": t("semi-log", "полулогарифмические"),
    linear: t("linear", "линейные"),
  })
    .default("log-log")
    .when(withTests)
    .rare(),
  diagram: loadTable(t("Limit amplitudes", "Предельные амплитуды"), (load) => ({
    amplitude: load.field("σ_a", AMPLITUDE, { above: 0 }),
    mean: load.field("σ_m", MEAN).optional(),
    ratio: quantity("R", "", t("Stress ratio", "Коэффициент асимметрии")).optional(),
  }))
    .optional()
    .rare()
    .help(
      t("One row for each series, with its `mean` or its `ratio`.", "По строке на серию, с полем `mean` или `ratio`."),
    ),
};

export type CurveInput = Values<typeof fields>;
export type Tests = NonNullable<CurveInput["tests"]>;
