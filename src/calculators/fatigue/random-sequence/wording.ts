import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { commonLabels, MAX_AMPLITUDE } from "../common.ts";

export const MATRIX_FAULTS = {
  empty: t("gives no transitions, so there is no sequence", "нет ни одного перехода, последовательность не построить"),
  unbalanced: t(
    "no sequence uses each transition once: every minimum and maximum must be left as often as it is reached, except at the start and the end",
    "использовать каждый переход один раз нельзя: из каждого минимума и максимума, кроме начала и конца, должно выходить столько же переходов, сколько входит",
  ),
  disconnected: t(
    "the transitions fall into groups that no transition joins; one sequence cannot use them all",
    "переходы распадаются на не связанные между собой группы; одной последовательностью их не обойти",
  ),
};

export const words = {
  sequence: t("The sequence", "Последовательность экстремумов"),
  statistics: t("Statistics of the sequence", "Характеристики последовательности"),
  signal: t("Signal of half cosines", "Сигнал из полуволн косинусоиды"),
  extrema: t("Extrema", "Экстремумы"),
  time: t("Time", "Время"),
  cycles: t("Cycles", "Число циклов"),
  start: t("The start of the signal", "Начало сигнала"),
  whole: t(
    "The whole sequence, thinned without losing its peaks",
    "Вся последовательность (прорежена с сохранением пиков)",
  ),
  table3: t("table 3", "табл. 3"),
  gaussian: t(
    "Rises and falls among 64 levels are drawn by Kowalewski's joint density of amplitude and mean. The highest and the lowest point are set to the largest amplitude.",
    "Переходы между 64 уровнями разыграны по совместной плотности амплитуды и среднего значения (по Ковалевскому). Наибольший и наименьший экстремумы приравнены максимальной амплитуде.",
  ),
  notACopy: t(
    "The standard prints neither its matrices nor its generator: this sequence is statistically equivalent to its C3, C7 and C9, not a copy of them.",
    "В стандарте нет ни матриц, ни генератора: последовательность статистически эквивалентна типовым C3, C7 и C9, но не повторяет их.",
  ),
  fromMatrix: t(
    "Every transition of the matrix is used exactly once, in random order (4.4.3.2).",
    "Каждый переход матрицы использован ровно один раз, в случайном порядке (п. 4.4.3.2).",
  ),
  lives: t(
    "By 4.4.3.4, C9 gives the shortest life, C7 a little longer, and C3 about 1.5 times the life or 1.15 times the strength. This near-equality does not hold for riveted and threaded joints.",
    "По п. 4.4.3.4 наименьшую долговечность даёт C9, несколько большую — C7, а C3 — примерно в 1,5 раза большую долговечность или в 1,15 раза большую прочность. Для заклёпочных и резьбовых соединений такая близость результатов не сохраняется.",
  ),
  oneSource: t(
    "give exactly one of `standard`, `irregularity`, `markov` and `measured`",
    "задайте ровно одно из полей `standard`, `irregularity`, `markov` и `measured`",
  ),
  needsAmplitude: t("is required: the largest amplitude", "обязательное поле: максимальная амплитуда"),
  notAscending: t("must be above the level before it", "должно быть больше предыдущего уровня"),
  notSquare: t(
    "must have {size} rows of {size} numbers, one for each level",
    "число строк и чисел в каждой строке должно равняться числу уровней: {size}",
  ),
  diagonal: t(
    "must be 0: a level has no transition to itself",
    "должно быть равно 0: перехода с уровня на него же нет",
  ),
  tooLong: t("gives more than {limit} transitions, which is the limit", "переходов больше, чем {limit}, а это предел"),
  nothingLeft: t(
    "is not below the sequence's whole range, so nothing is left; lower it",
    "не меньше полного размаха последовательности, экстремумов не остаётся; уменьшите порог",
  ),
};

export const wording: Wording = {
  symbols: { n_e: "n_э", n_s: "n_с" },
  labels: {
    ...commonLabels,
    "target.irregularity": t("Irregularity factor aimed at", "Заданный коэффициент нерегулярности"),
    "target.positiveMaximaShare": t("Expected share of positive maxima", "Ожидаемая доля положительных максимумов"),
    crestFactor: t("Crest factor", "Пик-фактор"),
    deviation: t("Standard deviation of the process", "Среднеквадратическое отклонение процесса"),
    points: t("Extrema", "Число экстремумов"),
    cycles: t("Cycles", "Число циклов"),
    max: t("Highest load", "Наибольшее значение"),
    min: t("Lowest load", "Наименьшее значение"),
    reference: t("Mean-load level", "Средний уровень нагрузки"),
    maxAmplitude: MAX_AMPLITUDE,
    referenceCrossings: t("Crossings of the mean-load level", "Число пересечений среднего уровня"),
    irregularity: t("Irregularity factor", "Коэффициент нерегулярности"),
    positiveMaximaShare: t("Share of maxima above the mean-load level", "Доля максимумов выше среднего уровня"),
    "fullness.extrema": t("Fullness by the extrema count", "Мера полноты по методу экстремумов"),
    "fullness.rainflow": t("Fullness by the rainflow count", "Мера полноты по методу «дождя»"),
    "fullness.ranges": t("Fullness by the range count", "Мера полноты по методу размахов"),
    ungatedCycles: t("Cycles before the gate", "Число циклов до отбрасывания малых размахов"),
    "acceleration.byOmission": t("Acceleration by omission", "Ускорение за счёт отбрасывания малых размахов"),
    duration: t("Duration", "Длительность"),
    "signal.samples": t("Samples of the signal", "Число отсчётов сигнала"),
  },
};
