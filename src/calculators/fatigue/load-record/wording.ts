import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { FULLNESS, MAX_AMPLITUDE, RUSSIAN_SYMBOLS } from "../common.ts";

export const wording: Wording = {
  symbols: { ...RUSSIAN_SYMBOLS, Δσ_eq: "Δσ_экв", n_e: "n_э", f_d: "f_д", N_c: "N_з", n_r: "n_ост", σ_l: "σ_н" },
  labels: {
    samples: t("Samples", "Число отсчётов"),
    skippedSamples: t("Skipped samples", "Число пропущенных отсчётов"),
    max: t("Highest load", "Наибольшее значение"),
    min: t("Lowest load", "Наименьшее значение"),
    mean: t("Mean of the samples", "Среднее значение отсчётов"),
    deviation: t("Standard deviation of the samples", "Среднеквадратическое отклонение"),
    duration: t("Duration", "Длительность записи"),
    turningPoints: t("Turning points", "Число экстремумов"),
    referenceCrossings: t("Crossings of the mean-load level", "Число пересечений среднего уровня"),
    irregularity: t("Irregularity factor", "Коэффициент нерегулярности"),
    "cycles.closed": t("Closed cycles", "Число замкнутых циклов"),
    "cycles.total": t("Cycles in all", "Общее число циклов"),
    "residue.count": t("Points in the residue", "Число экстремумов в остатке"),
    "residue.#.value": t("Residue, point {1}", "Остаток, экстремум {1}"),
    "level.#.value": t("Level {1}", "Уровень {1}"),
    "level.#.crossings": t("Crossings of level {1}", "Число пересечений уровня {1}"),
    "range.#.value": t("Range {1}", "Размах {1}"),
    "range.#.cycles": t("Cycles of range {1}", "Число циклов с размахом {1}"),
    "classes.lower": t("Lower border of the classes", "Нижняя граница разрядов"),
    "classes.width": t("Width of a class", "Ширина разряда"),
    "fromTo.#.#": t("Cycles from class {1} to class {2}", "Число циклов из разряда {1} в разряд {2}"),
    "rangeMean.#.#": t("Cycles of range class {1}, mean class {2}", "Число циклов: разряд размаха {1}, среднего {2}"),
    "markov.#.#": t("Transitions from class {1} to class {2}", "Число переходов из разряда {1} в разряд {2}"),
    maxAmplitude: MAX_AMPLITUDE,
    "spectrum.size": t("Size of the spectrum", "Объём спектра"),
    "spectrum.relativeDamage": t(
      "Cycles of the largest amplitude that do the same damage, Σh·(a/â)ᵐ",
      "Число циклов максимальной амплитуды с тем же повреждением, Σh·(a/â)ᵐ",
    ),
    fullness: FULLNESS,
    equivalentAmplitude: t("Damage-equivalent amplitude", "Эквивалентная амплитуда"),
    equivalentRange: t("Damage-equivalent range", "Эквивалентный размах"),
    "spectrum.#.amplitude": t("Amplitude of step {1}", "Амплитуда ступени {1}"),
    "spectrum.#.cycles": t("Cycles of step {1}", "Число циклов ступени {1}"),
    "spectrum.#.cumulative": t("Cumulative cycles to step {1}", "Накопленная частота до ступени {1}"),
  },
};
