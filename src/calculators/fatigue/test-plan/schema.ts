import { choice, count, flag, group, list, positive, quantity, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";
import { frequencyField, livesField, serviceFrequencyField } from "../common.ts";
import { byLoad, quantityField } from "../loads.ts";

/** In the order of the columns of table 1. */
export const TYPES = {
  "constant-amplitude": t("constant amplitude", "одноступенчатое"),
  block: t("block programme", "блок-программное"),
  "random-digital": t("random, digital", "случайное с цифровым моделированием"),
  "random-replay": t("random, replayed", "случайное со слежением"),
};

const RANGES = t("Measuring ranges", "Диапазоны измерений");
const PEAKS = t("Peak load of each level", "Наибольшие нагрузки уровней");
const withError = { relativeError: true };

export const fields = {
  quantity: quantityField,
  purpose: choice(t("Purpose of the test", "Цель испытаний"), {
    "endurance-limit": t(
      "endurance limit or finite-life strength",
      "определение предела выносливости или ограниченной выносливости",
    ),
    "sn-curve": t("S-N curve", "определение параметров кривой усталости"),
    comparison: t("comparison of designs or processes", "сравнительные испытания"),
    "weak-spots": t("finding weak spots", "обнаружение слабых мест"),
    "material-choice": t("choice of material", "выбор материала детали"),
    scatter: t("scatter", "определение характеристик рассеяния"),
    "sizing-data": t("data for sizing", "данные для назначения размеров детали"),
    "service-strength": t(
      "finite-life strength under service loading",
      "предел ограниченной выносливости при эксплуатационном нагружении",
    ),
    life: t("life", "определение долговечности"),
    "service-curve": t("S-N curve under service loading", "кривая усталости при эксплуатационном нагружении"),
  }).optional(),
  testType: choice(t("Type of test", "Вид испытаний"), TYPES).optional(),
  relativeError: positive(
    "ε",
    "",
    t("Relative error of the mean life", "Относительная погрешность средней долговечности"),
    { below: 1 },
  )
    .optional()
    .help(t("Usually 0.1 to 0.4. It gives the number of parts.", "Обычно от 0,1 до 0,4. Определяет число деталей.")),
  safetyCritical: flag(t("Safety depends on the part", "Деталь влияет на безопасность")).default(false).when(withError),
  confidence: quantity("β", "", t("Confidence", "Доверительная вероятность"), { min: 0.8, max: 0.99 })
    .optional()
    .when(withError)
    .help(
      t(
        "0.8 by default; at least 0.9 if safety-critical.",
        "По умолчанию 0,8; для деталей, влияющих на безопасность, не меньше 0,9.",
      ),
    ),
  scatterRatio: positive("T_N", "", t("Scatter ratio of life", "Условная мера рассеяния долговечности"), { below: 1 })
    .optional()
    .when(withError)
    .help(t("1/3 by default (7.2.4).", "По умолчанию 1/3 (п. 7.2.4).")),
  lives: livesField(1).help(t("Results, in any one unit.", "Результаты испытаний в любых одинаковых единицах.")),
  specimens: count("n", t("Planned number of parts", "Планируемое число деталей"), { min: 1, max: 1e6 })
    .optional()
    .when({ lives: false }),
  machine: group(t("Test machine", "Испытательная машина"), {
    ranges: byLoad((load) => list(RANGES, load.field("R", RANGES, { above: 0 }), { max: 100 })),
    loads: byLoad((load) => list(PEAKS, load.field("σ", PEAKS), { max: 100 })).help(
      t("Not 0; the sign is ignored.", "Не равны нулю; знак не учитывается."),
    ),
  }).optional(),
  frequency: frequencyField,
  serviceFrequency: serviceFrequencyField.when({ frequency: true }),
  bendingShare: quantity(
    "k_b",
    "",
    t("Parasitic bending stress over axial stress", "Отношение напряжения паразитного изгиба к осевому"),
    { min: 0 },
  ).optional(),
};

export type PlanInput = Values<typeof fields>;
