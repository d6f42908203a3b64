import { choice, flag, group, list, positive, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";
import { confidenceField, KNEE, MAX_SLOPE, SLOPE, survivalField } from "../common.ts";
import { AMPLITUDE, byLoad, CYCLES, loadField, loadTable, quantityField, RUNOUT } from "../loads.ts";

export const METHODS = {
  staircase: t("staircase method", "метод «лестницы»"),
  locati: t("Locati method", "метод Локати"),
  prot: t("Prot method", "метод Про"),
};

const [staircase, locati, prot] = [{ method: ["staircase"] }, { method: ["locati"] }, { method: ["prot"] }];
const TRIAL = t("Trial endurance limits", "Пробные пределы выносливости");

export const fields = {
  quantity: quantityField,
  method: choice(t("Method", "Метод"), METHODS),
  tests: loadTable(t("Test results", "Результаты испытаний"), (load) => ({
    amplitude: load.field("σ_a", AMPLITUDE, { above: 0 }),
    runout: flag(RUNOUT).default(false),
    rate: positive("α", "", t("Rise per cycle", "Прирост амплитуды за цикл")).optional(),
  }))
    .when({ method: ["staircase", "prot"] })
    .help(
      t(
        "Staircase: `amplitude` and `runout`, in test order. Prot: `rate` and the `amplitude` at failure.",
        "Метод «лестницы»: `amplitude` и `runout` в порядке испытаний. Метод Про: `rate` и `amplitude` при разрушении.",
      ),
    ),
  step: loadField("d", t("Step between levels", "Шаг уровней"), { above: 0 })
    .optional()
    .when(staircase)
    .help(
      t(
        "By default, that of the first pair with opposite outcomes.",
        "По умолчанию по первой паре образцов с разным исходом.",
      ),
    ),
  survival: survivalField.when(staircase),
  confidence: confidenceField.when(staircase),
  steps: loadTable(
    t("Steps of the load", "Ступени нагружения"),
    (load) => ({ amplitude: load.field("σ_a", AMPLITUDE, { above: 0 }), cycles: positive("n", "", CYCLES) }),
    2,
    1000,
  )
    .when(locati)
    .help(
      t(
        "Rising; the last one's cycles are those to failure.",
        "По возрастанию; на последней — число циклов до разрушения.",
      ),
    ),
  curve: group(t("S-N curve of similar parts", "Кривая усталости аналогичных деталей"), {
    slope: positive("m", "", SLOPE, { max: MAX_SLOPE }),
    kneeCycles: positive("N_G", "", KNEE).help(
      t("A larger one lowers the result.", "Чем она больше, тем ниже результат."),
    ),
  })
    .when(locati)
    .help(t("Needs `curve.slope` and `curve.kneeCycles`.", "Нужны `curve.slope` и `curve.kneeCycles`.")),
  damageSum: positive("a_p", "", t("Damage sum at failure", "Сумма относительных долговечностей"))
    .default(1)
    .when(locati),
  trialLimits: byLoad((load) => list(TRIAL, load.field("σ", TRIAL, { above: 0 }), { min: 0, max: 100 }))
    .optional()
    .when(locati)
    .rare(),
  exponent: positive("e", "", t("Exponent of the rate", "Показатель степени скорости нагружения"), { max: 10 })
    .default(0.5)
    .when(prot),
  required: loadField("σ_req", t("Required endurance limit", "Требуемый предел выносливости"), { above: 0 }).optional(),
};

export type LimitInput = Values<typeof fields>;

/** The input of one method, whose own fields are there. */
export type InputWith<Name extends keyof LimitInput> = LimitInput & {
  readonly [Key in Name]: NonNullable<LimitInput[Key]>;
};
