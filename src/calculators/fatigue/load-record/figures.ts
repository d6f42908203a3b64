import type { HeatMap, Plot } from "../../../sheet/figure.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { t } from "../../../sheet/text.ts";
import type { History } from "../counting/history.ts";
import { centresOf } from "../counting/matrices.ts";
import { Crossings } from "../counting/methods.ts";
import { Tally } from "../counting/tally.ts";
import { BINS } from "../counting/totals.ts";
import type { Envelope } from "../envelope.ts";
import { AMPLITUDE, CYCLES, LOAD_LABELS, LOADS, MEAN } from "../loads.ts";
import { type Count, rangesOf, spectrumOf } from "./values.ts";

const RECORD = t("The record, thinned without losing its peaks", "Процесс нагружения (прорежен с сохранением пиков)");
const TIME = t("Time", "Время");
const SAMPLE = t("Sample", "Номер отсчёта");
const FROM = t("From", "Начало");
const TO = t("To", "Конец");
const RANGE = t("Range", "Размах");
const LEVEL = t("Level", "Уровень");
const CROSSINGS = t("Level crossings", "Пересечения уровней");
const TRANSITIONS = t("Transitions", "Число переходов");
const RANGES = t("Cycles by range", "Циклы по размахам");
const FROM_TO = t("From-to matrix of the cycles", "Корреляционная таблица циклов «начало — конец»");
const RANGE_MEAN = t("Range-mean matrix of the cycles", "Корреляционная таблица циклов «размах — среднее»");
const MARKOV = t("Markov matrix of the turning points", "Матрица переходов между экстремумами");
const STEP = t("Step", "Ступень");
const CUMULATIVE = t("Cumulative cycles", "Накопленная частота");
const SPECTRUM = t("The spectrum in eight steps", "Восьмиступенчатый спектр");
const SPECTRUM_FIGURE = t("Cumulative spectrum", "Спектр нагружения");
const COUNTED = t("counted cycles", "выделенные циклы");
const IN_STEPS = t("eight steps", "восемь ступеней");
const CYCLE_LIST = t("Every cycle", "Все циклы");
const MAX_RANGES_SHOWN = 20;

export function drawRecord(sheet: Sheet, { input, tally }: Count, envelope: Envelope): void {
  const { sampleRate, quantity, scale } = input;
  const draw = (): Plot => ({
    kind: "plot",
    x: sampleRate ? { label: TIME, unit: "s" } : { label: SAMPLE },
    y: { label: LOAD_LABELS[quantity], unit: LOADS[quantity].unit },
    series: [envelope.line(1 / (sampleRate?.value ?? 1), scale?.value)],
    rules: [{ axis: "y", at: tally.options.reference ?? 0 }],
  });
  sheet.figure("record", RECORD, draw, "summary");
}

export function showCycles(sheet: Sheet, { input, tally }: Count): void {
  const { unit } = LOADS[input.quantity];
  const { method, matrices } = tally;
  const cycles = { id: "cycles", label: CYCLES, exact: true };
  if (method instanceof Crossings && tally.turningPoints > 0) {
    const columns = [
      { id: "level", label: LEVEL, unit },
      { id: "crossings", label: CROSSINGS, exact: true },
    ];
    const { counts } = method;
    const place = counts.length > 2 * MAX_RANGES_SHOWN ? "export" : "steps";
    sheet.table("levels", CROSSINGS, columns, () => counts.map(({ value, crossings }) => [value, crossings]), place);
  }
  const ranges = rangesOf(tally);
  if (ranges.length > 0) {
    const place = ranges.length > MAX_RANGES_SHOWN ? "export" : "steps";
    sheet.table("ranges", RANGES, [{ id: "range", label: RANGE, unit }, cycles], () => ranges, place);
  }
  if (!matrices || tally.turningPoints === 0) return;

  const centres = centresOf(matrices.classes);
  const [from, to] = [
    { id: "from", label: FROM, unit },
    { id: "to", label: TO, unit },
  ];
  const [range, mean] = [
    { id: "range", label: RANGE, unit },
    { id: "mean", label: MEAN, unit },
  ];
  const widths = centres.map((_, at) => at * matrices.classes.width);
  const all = [
    ["from-to", FROM_TO, matrices.fromTo, centres, [from, to, cycles]],
    ["range-mean", RANGE_MEAN, matrices.rangeMean, widths, [range, mean, cycles]],
    ["markov", MARKOV, matrices.markov, centres, [from, to, { id: "transitions", label: TRANSITIONS }]],
  ] as const;
  const filled = all.filter(([, , cells]) => cells.some((count) => count > 0));
  for (const [id, caption, cells, rows, columns] of filled) {
    const size = centres.length;
    const list = () => Array.from(cells, (count, cell) => [rows[Math.floor(cell / size)], centres[cell % size], count]);
    sheet.table(id, caption, columns, () => list().filter(([, , count]) => count !== 0), "export");
    if (id !== filled[0]?.[0]) continue;
    const [y, x, { label }] = columns;
    const draw = (): HeatMap => {
      const values = cells.map((count) => count || Number.NaN);
      return { kind: "heat-map", x, y, columns: centres, rows, values, scale: { label, scale: "log" } };
    };
    sheet.figure("matrix", caption, draw);
  }
}

export function showSpectrum(sheet: Sheet, { input, tally }: Count): void {
  const load = LOADS[input.quantity];
  const steps = spectrumOf(tally);
  if (steps.length === 0) return;
  const columns = [
    { id: "step", label: STEP },
    { id: "amplitude", label: AMPLITUDE, symbol: load.symbol("σ_a"), unit: load.unit },
    { id: "cycles", label: CYCLES, symbol: "h", exact: true },
    { id: "cumulative", label: CUMULATIVE, symbol: "H", exact: true },
  ];
  const rows = () => steps.map(({ amplitude, cycles, cumulative }, at) => [at + 1, amplitude, cycles, cumulative]);
  sheet.table("spectrum", SPECTRUM, columns, rows, "summary");
  sheet.figure("spectrum", SPECTRUM_FIGURE, (): Plot => {
    const { bins } = tally.totals;
    const top = tally.options.spectrumTop ?? 0;
    const fine = Array.from(bins, (cycles, at) => ({ amplitude: (top * (at + 1)) / BINS, cycles })).reverse();
    const series = [
      { ...staircase(fine), label: COUNTED },
      { ...staircase(steps), label: IN_STEPS, dashed: true },
    ];
    return {
      kind: "plot",
      x: { label: CUMULATIVE, scale: "log" },
      y: { label: AMPLITUDE, unit: load.unit, min: 0 },
      series,
    };
  });
}

/** Each amplitude, from the largest down, holds until its cycles are used up. The axis of counts is logarithmic. */
function staircase(steps: readonly { amplitude: number; cycles: number }[]) {
  const filled = steps.filter(({ cycles }) => cycles > 0);
  let cumulative = 0;
  const ends = filled.map(({ cycles }) => {
    cumulative += cycles;
    return cumulative;
  });
  return { style: "steps", x: [0.3, ...ends], y: [...filled.map(({ amplitude }) => amplitude), 0] } as const;
}

/** The record is counted once more, so that the list is never held. */
export function exportCycles(sheet: Sheet, { input, tally }: Count, history: History): void {
  const { unit } = LOADS[input.quantity];
  const columns = [
    { id: "from", label: FROM, unit },
    { id: "to", label: TO, unit },
    { id: "range", label: RANGE, unit },
    { id: "mean", label: MEAN, unit },
    { id: "count", label: CYCLES },
    { id: "fromIndex", label: SAMPLE },
    { id: "toIndex", label: SAMPLE },
  ];
  async function* rows() {
    const found: (number | undefined)[][] = [];
    const again = new Tally({ ...tally.options, classes: undefined }, ({ from, to, count, fromIndex, toIndex }) => {
      from.forEach((start, at) => {
        const end = to[at] as number;
        found.push([start, end, Math.abs(start - end), (start + end) / 2, count, fromIndex?.[at], toIndex?.[at]]);
      });
    });
    for await (const _ of history.feeding(again, true)) yield* found.splice(0);
  }
  sheet.table("cycles", CYCLE_LIST, columns, rows, "export");
}
