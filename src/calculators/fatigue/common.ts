import { positive, quantity, table } from "../../input/schema.ts";
import type { Clause } from "../../sheet/clause.ts";
import { baseOf } from "../../sheet/formula.ts";
import type { Quantity } from "../../sheet/quantity.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { fill, t } from "../../sheet/text.ts";

export const STANDARD = "ГОСТ 25.507-85";
export const annex = (number: number) => fill(t("Annex {number}", "прил. {number}"), { number });

/** The quantile of 90 %, which the standard prints as 1.28. */
export const Z90 = 1.2815515655446004;
/** The utilisation of a check that has next to no capacity. */
export const MAX_UTILISATION = 1e6;
const NOISE = 1e-9;

/** A half goes up, whatever the last binary digits say. */
export const round = (value: number) => Math.floor(value + 0.5 + NOISE);

export const total = (values: Iterable<number>) => [...values].reduce((sum, value) => sum + value, 0);

export const survivalField = quantity("P", "", t("Survival probability", "Вероятность неразрушения"), {
  min: 0.5,
  max: 0.9999,
}).default(0.9);

export const confidenceField = quantity("γ", "", t("Confidence", "Доверительная вероятность"), {
  min: 0.5,
  max: 0.999,
}).default(0.95);

export const SLOPE = t("Slope of the S-N curve", "Показатель наклона кривой усталости");
export const KNEE = t("Cycles at the knee", "Абсцисса точки перелома кривой усталости");
export const ENDURANCE_LIMIT = t("Endurance limit", "Предел выносливости");
export const FULLNESS = t("Fullness of the spectrum", "Мера полноты спектра");
export const MAX_AMPLITUDE = t("Largest amplitude", "Максимальная амплитуда");
export const RELATIVE_DAMAGE = t(
  "Cycles of the largest amplitude that do the same damage, Σh·(a/â)ᵐ",
  "Число циклов максимальной амплитуды с тем же повреждением, Σh·(a/â)ᵐ",
);
export const MAX_SLOPE = 100;

export const slopeField = positive("m", "", SLOPE, { max: MAX_SLOPE })
  .default(6)
  .help(t("The standard prints its fullness for 6.", "Меры полноты в стандарте приведены для 6."));

export const frequencyField = positive("f", "Hz", t("Test frequency", "Частота испытаний")).optional();
export const serviceFrequencyField = positive("f_s", "Hz", t("Service frequency", "Частота в эксплуатации")).optional();

export const commonLabels = {
  "frequency.limit": t("Highest frequency that the standard covers", "Наибольшая частота по стандарту"),
  "check.frequency": t("Frequency within the scope", "Частота в пределах области применения"),
  quantile90: t("Normal quantile of 90 %", "Квантиль нормального распределения для 90 %"),
  normalQuantile: t("Normal quantile of the survival probability", "Квантиль нормального распределения"),
};

export const RUSSIAN_SYMBOLS = { σ_D: "σ_−1д", σ_B: "σ_в", σ_eq: "σ_экв", N_eq: "N_экв", f_s: "f_э" };

/** actual ≥ required, where the actual figure may be nil or negative. */
export function checkAtLeast(clause: Clause, id: string, actual: Quantity, required: Quantity | number) {
  const ratio = baseOf(required) / actual.base;
  return clause.checkAtLeast(id, actual, required, actual.base > 0 && Number.isFinite(ratio) ? ratio : MAX_UTILISATION);
}

export function checkFrequency(sheet: Sheet, frequency: Quantity | undefined): void {
  if (!frequency) return;
  const scope = sheet.clause(t("scope", "вводная часть"), "source");
  scope.check("frequency", frequency, scope.given("frequency.limit", "f_max", 300, "Hz"));
}

/** A condition that is met or not has the utilisation 0 or 2. Its value `ID.met` is 1 or 0. */
export function checkYesNo(clause: Clause, id: string, isMet: boolean) {
  return clause.checkAtLeast(id, clause.given(`${id}.met`, "δ", Number(isMet), ""), 1, isMet ? 0 : 2);
}

export function livesField(minRows: number) {
  const columns = { life: positive("N", "", t("Life", "Долговечность")) };
  const names = { life: ["lives", "cycles", "ресурс", "циклы"] };
  return table(t("Lives of the tested parts", "Долговечности испытанных деталей"), columns, {
    minRows,
    maxRows: 100_000,
    names,
  }).optional();
}
