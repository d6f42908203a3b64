import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { RUSSIAN_SYMBOLS } from "../common.ts";

export const words = {
  locatiStandard: "ГОСТ 19533-74",
  failures: t("failures", "разрушения"),
  runouts: t("run-outs", "неразрушения"),
  specimen: t("Specimen", "Номер образца"),
  median: t("median", "медиана"),
  lower: t("lower limit", "нижняя граница"),
  limit: t("endurance limit", "предел выносливости"),
  chart: t("Up-and-down chart", "Ход испытаний по методу «лестницы»"),
  locatiChart: t("The load, raised in steps until failure", "Ступенчатое нагружение до разрушения"),
  protChart: t(
    "Amplitude at failure against the rate of rise",
    "Разрушающая амплитуда в зависимости от скорости нагружения",
  ),
  ratePower: t("Rise per cycle to the power e", "Прирост амплитуды за цикл в степени e"),
  amplitudeAtFailure: t("Amplitude at failure", "Разрушающая амплитуда"),
  leastSquares: t("least squares", "метод наименьших квадратов"),
  toleranceSource: t("t′(γ; C − 1, z·√C)/√C", "t′(γ; C − 1; z·√C)/√C"),
  protLine: t(
    "The amplitude at failure is the endurance limit plus K·αᵉ.",
    "Разрушающая амплитуда равна пределу выносливости плюс K·αᵉ.",
  ),
  dropped: t(
    "Specimens before the first change of outcome are left out: {count}.",
    "Не учтены образцы до первой смены исхода: {count}.",
  ),
  rough: t(
    "This method gives a rough estimate, with no confidence bound.",
    "Этот метод даёт грубую оценку без доверительных границ.",
  ),

  notAStaircase: t(
    "The levels do not go one step up after each run-out and one down after each failure, as the evaluation assumes.",
    "Уровень не всегда повышался на шаг после неразрушения и понижался после разрушения, как предполагает метод.",
  ),
  fewSpecimens: t(
    "Specimens that count: {count}. The method asks for at least 15.",
    "Учтено образцов: {count}. Метод требует не менее 15.",
  ),
  approximate: t(
    "The outcomes span too few levels (D < 0.3), so the deviation is only approximate; a smaller step would resolve it.",
    "Результаты охватывают слишком мало уровней (D < 0,3), поэтому отклонение оценено приближённо; нужен меньший шаг.",
  ),
  startTooHigh: t(
    "The limit lies below the first step: the test should have started lower.",
    "Предел выносливости оказался ниже первой ступени: испытание следовало начать с меньшей нагрузки.",
  ),

  noChange: t(
    "needs a failure next to a run-out; mark run-outs with `runout: true`",
    "нужны соседние образцы с разным исходом; отметьте неразрушившиеся: `runout: true`",
  ),
  noStep: t(
    "the first pair with opposite outcomes is on one level; give `step`",
    "первая пара образцов с разным исходом испытана на одном уровне; задайте `step`",
  ),
  offGrid: t(
    "is off the grid of step {d} through {first}; correct it, or give `step`",
    "не лежит на сетке с шагом {d} от уровня {first}; исправьте значение или задайте `step`",
  ),
  noBound: t(
    "the rarer outcome occurs once, which gives no lower limit for `required`; test more specimens",
    "более редкий исход встретился один раз, нижнюю границу для `required` не найти; испытайте больше образцов",
  ),
  rateIsProt: t("belongs to `method: prot`; remove it", "относится к `method: prot`; уберите это поле"),
  notRising: t("must be above the step before it", "должно быть больше предыдущей ступени"),
  needsRate: t("is required: the rise of the amplitude per cycle", "обязательное поле: прирост амплитуды за цикл"),
  mustBreak: t(
    "in a Prot test every part runs to failure; remove the row",
    "по методу Про каждую деталь доводят до разрушения; удалите строку",
  ),
  tooFewRates: t(
    "needs at least 3 tests, on at least 2 rates",
    "нужно не меньше 3 испытаний и не меньше 2 скоростей нагружения",
  ),
  noLine: t(
    "the amplitude at failure must rise with the rate, from a positive limit; check the tests",
    "разрушающая амплитуда должна расти со скоростью нагружения от положительного предела; проверьте результаты",
  ),
};

export const wording: Wording = {
  symbols: { ...RUSSIAN_SYMBOLS, "σ_D,low": "σ_−1д,н", σ_req: "σ_тр", n_eq: "n_экв" },
  labels: {
    enduranceLimit: t("Median endurance limit", "Медианный предел выносливости"),
    "staircase.event": t("The rarer outcome", "Более редкий исход"),
    "staircase.step": t("Step between levels", "Шаг уровней"),
    "staircase.lowest": t("Its lowest level, i = 0", "Его нижний уровень, i = 0"),
    "staircase.events": t("Its number of specimens", "Число образцов с этим исходом"),
    "staircase.firstMoment": t("Sum of their level numbers, Σi", "Сумма номеров их уровней, Σi"),
    "staircase.secondMoment": t("Sum of the squares, Σi²", "Сумма квадратов номеров, Σi²"),
    "staircase.spread": t("Variance of the level numbers", "Дисперсия номеров уровней"),
    deviation: t("Deviation of the endurance limit", "Среднеквадратическое отклонение предела выносливости"),
    toleranceFactor: t("One-sided tolerance factor", "Односторонний толерантный коэффициент"),
    lowerLimit: t("Lower tolerance limit", "Нижняя толерантная граница"),
    "trial.#.damage": t("Damage sum at trial limit {1}", "Сумма повреждений при пробном пределе {1}"),
    "locati.lowestStep": t("Lowest step that does damage", "Нижняя повреждающая ступень"),
    "locati.equivalentCycles": t(
      "Cycles at that step that do the damage of it and all above",
      "Эквивалентное число циклов на этой ступени с учётом более высоких",
    ),
    "prot.coefficient": t("Coefficient of the line", "Коэффициент уравнения"),
    "check.limit": t("Required endurance limit", "Требуемый предел выносливости"),
  },
};
