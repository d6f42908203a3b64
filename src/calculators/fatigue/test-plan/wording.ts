import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { commonLabels } from "../common.ts";

export const GROUPS = { high: t("high", "высокая"), medium: t("medium", "средняя"), low: t("low", "низкая") };

export const words = {
  type: t("Type of test", "Вид испытаний"),
  parts: t("Number of parts", "Число деталей"),
  life: t("Mean life", "Средняя долговечность"),
  machine: t("Test machine", "Испытательная машина"),
  conditions: t("Test conditions", "Условия испытаний"),
  error: t("Relative error", "Относительная погрешность"),
  nomogram: t("Number of parts against the relative error", "Число деталей в зависимости от относительной погрешности"),
  list: t("{list}", "{list}"),
  roundedUp: t("x rounded up", "x с округлением вверх"),
  cellLost: t(
    "This cell of table 1 is lost in the copy that Zapas was made from, so the type of test is not checked: look it up in the standard.",
    "Эта клетка табл. 1 утрачена в копии, по которой составлена программа, поэтому вид испытаний не проверен: сверьтесь со стандартом.",
  ),
  unusualError: t(
    "The relative error is outside the 0.1 to 0.4 of Annex 2.",
    "Относительная погрешность вне диапазона 0,1–0,4 приложения 2.",
  ),
  extrapolated: t(
    "The printed figures of Annex 2 confirm the number of parts at a confidence of 0.8 only; for this one it is derived. Compare it with the nomogram.",
    "Примеры приложения 2 подтверждают число деталей только при доверительной вероятности 0,8; для заданной оно выведено расчётом. Сверьте его с номограммой.",
  ),
  moreScatter: t(
    "The lives scatter more than was assumed: they support a relative error of {supported}, not {error}.",
    "Рассеяние долговечностей больше принятого: выборка обеспечивает относительную погрешность {supported}, а не {error}.",
  ),
  frequencyEffect: t(
    "Below 1 Hz in service, life is 1.5 to 2.5 times shorter and the endurance limit 10 to 20 % lower than in a test at 10 Hz or more (6.2.4).",
    "При частоте в эксплуатации ниже 1 Гц долговечность в 1,5–2,5 раза меньше, а предел выносливости на 10–20 % ниже, чем при испытаниях с частотой от 10 Гц (п. 6.2.4).",
  ),
  lowConfidence: t(
    "must be at least 0.9 for a safety-critical part (Annex 2, item 3)",
    "для детали, влияющей на безопасность, должно быть не меньше 0,9 (прил. 2, п. 3)",
  ),
  zeroLoad: t("is 0; give the peak load of this level", "равно нулю; задайте наибольшую нагрузку этого уровня"),
  needsPurpose: t("is required with `testType`", "обязательное поле, если задано `testType`"),
  needsError: t("is required with `specimens` or `lives`", "обязательное поле, если задано `specimens` или `lives`"),
  nothingToPlan: t(
    "there is nothing to plan; give it, or `purpose`, `machine`, `frequency` or `bendingShare`",
    "планировать нечего; задайте это поле либо `purpose`, `machine`, `frequency` или `bendingShare`",
  ),
};

export const wording: Wording = {
  symbols: { n_req: "n_тр", N_m: "N_ср", f_s: "f_э", k_b: "k_и" },
  labels: {
    ...commonLabels,
    testTypes: t("Suitable types of test", "Подходящие виды испытаний"),
    "testType.met": t(
      "Table 1 allows the chosen type (1 yes, 0 no)",
      "Выбранный вид допускается табл. 1 (1 — да, 0 — нет)",
    ),
    confidence: t("Confidence", "Доверительная вероятность"),
    scatterRatio: t("Scatter ratio of life", "Условная мера рассеяния долговечности"),
    quantile: t("Normal quantile of (1 + β)/2", "Квантиль нормального распределения для (1 + β)/2"),
    "life.lnDeviation": t("Deviation of ln N", "Среднеквадратическое отклонение ln N"),
    "specimens.exact": t("Number of parts before rounding", "Число деталей до округления"),
    "specimens.required": t("Required number of parts", "Необходимое число деталей"),
    "specimens.tested": t("Parts tested", "Число испытанных деталей"),
    accuracyGroup: t("Accuracy", "Точность"),
    "life.mean": t("Mean life", "Средняя долговечность"),
    "life.lower": t("Lower bound of the mean life", "Нижняя граница средней долговечности"),
    "life.upper": t("Upper bound of the mean life", "Верхняя граница средней долговечности"),
    "life.deviation": t("Sample deviation of the lives", "Выборочное среднеквадратическое отклонение"),
    "life.variation": t("Coefficient of variation", "Коэффициент вариации"),
    studentQuantile: t("Student's quantile of (1 + β)/2", "Квантиль Стьюдента для (1 + β)/2"),
    "life.sampleError": t("Relative error that the sample supports", "Относительная погрешность по выборке"),
    "machine.maxLoad": t("Largest load", "Наибольшая нагрузка"),
    "machine.minLoad": t("Smallest load", "Наименьшая нагрузка"),
    "machine.range": t("Chosen measuring range", "Выбранный диапазон измерений"),
    "machine.upperShare": t("Largest load over the range", "Доля диапазона при наибольшей нагрузке"),
    "machine.lowerShare": t("Smallest load over the range", "Доля диапазона при наименьшей нагрузке"),
    "check.testType": t("Type of test suits its purpose", "Соответствие вида испытаний их цели"),
    "check.specimens": t("Enough parts", "Достаточное число деталей"),
    "check.machine.upper": t("Largest load within the range", "Наибольшая нагрузка в пределах диапазона"),
    "check.machine.lower": t("Smallest load within the range", "Наименьшая нагрузка в пределах диапазона"),
    "check.bending": t("Parasitic bending", "Паразитный изгиб"),
  },
};
