import type { Plot } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { total } from "../common.ts";
import { countLevels, fitLine } from "../line.ts";
import { AMPLITUDE, CYCLES, LOADS } from "../loads.ts";
import type { InputWith } from "./schema.ts";
import { words } from "./wording.ts";

/** The largest limit at which the steps that reach it add up to the damage sum. */
export function locati(sheet: Sheet, input: InputWith<"steps" | "curve" | "damageSum">): Quantity {
  const { steps, damageSum, trialLimits = [] } = input;
  const { slope: m, kneeCycles } = input.curve;
  const load = LOADS[input.quantity];
  const rows = Array.from(steps.columns.amplitude, (amplitude, row) => {
    if (amplitude <= (steps.columns.amplitude[row - 1] ?? 0)) steps.refuseRow(row, words.notRising, "amplitude");
    return { amplitude, cycles: steps.columns.cycles[row] as number };
  });
  /** Σ n·(a/σ)^m over the steps at or above σ. */
  const cyclesAt = (limit: number) =>
    total(rows.map(({ amplitude, cycles }) => (amplitude >= limit ? cycles * (amplitude / limit) ** m.value : 0)));

  const clause = sheet.clause(words.locatiStandard, "recalled");
  trialLimits.forEach((trial, at) => {
    clause.computed(`trial.${at + 1}.damage`, `D_${at + 1}`, cyclesAt(trial.value) / kneeCycles.value, "");
  });
  // Between two steps the damage is a power of the limit, so each step offers one candidate.
  const offers = rows.map(
    ({ amplitude }) =>
      amplitude * Math.min(1, (cyclesAt(amplitude) / (kneeCycles.value * damageSum.value)) ** (1 / m.value)),
  );
  const { amplitude } = rows[offers.indexOf(Math.max(...offers))] as (typeof rows)[0];
  const lowest = clause.computed("locati.lowestStep", load.symbol("σ_j"), amplitude, load.unit);
  const n = clause.computed("locati.equivalentCycles", "n_eq", cyclesAt(amplitude), "");
  const limit = clause.step(
    "enduranceLimit",
    ...load.as("σ_D"),
  )`${lowest} * min(1, (${n} / (${damageSum} * ${kneeCycles}))^(1 / ${m}))`;
  if (limit.value < (rows[0]?.amplitude ?? 0)) sheet.warn("start-too-high", words.startTooHigh);

  const draw = (): Plot => ({
    kind: "plot",
    x: { label: CYCLES },
    y: { label: AMPLITUDE, unit: load.unit },
    series: [
      {
        style: "steps",
        x: [0, ...rows.map((_, at) => total(steps.columns.cycles.subarray(0, at + 1)))],
        y: [...steps.columns.amplitude, ...steps.columns.amplitude.subarray(-1)],
      },
    ],
    rules: [{ axis: "y", at: limit.value, label: words.limit }],
  });
  sheet.figure("steps", words.locatiChart, draw, "summary");
  return limit;
}

/** The amplitude at failure is the limit plus K·α^e. */
export function prot(sheet: Sheet, { quantity, tests, exponent }: InputWith<"tests" | "exponent">): Quantity {
  const load = LOADS[quantity];
  const amplitudes = [...tests.columns.amplitude];
  const powers = tests.columns.rate.map((rate, row) => {
    if (tests.columns.runout[row]) tests.refuseRow(row, words.mustBreak, "runout");
    return (rate ?? tests.refuseRow(row, words.needsRate, "rate")) ** exponent.value;
  });
  if (tests.length < 3 || countLevels(powers) < 2) refuse("tests", words.tooFewRates);
  const { intercept, slope } = fitLine(powers, amplitudes);
  if (!(intercept > 0 && slope > 0)) refuse("tests", words.noLine);

  sheet.remark(words.protLine);
  const clause = sheet.clause("4.5.4", "recalled");
  const limit = clause.computed("enduranceLimit", load.symbol("σ_D"), intercept, load.unit, {
    source: words.leastSquares,
  });
  clause.computed("prot.coefficient", "K", slope, "", { source: words.leastSquares });
  const x = [0, Math.max(...powers)];
  const draw = (): Plot => ({
    kind: "plot",
    x: { label: words.ratePower, min: 0 },
    y: { label: words.amplitudeAtFailure, unit: load.unit },
    series: [
      { style: "line", x, y: x.map((power) => intercept + slope * power) },
      { style: "points", x: powers, y: amplitudes, colourOf: 0 },
    ],
    rules: [{ axis: "y", at: intercept, label: words.limit }],
  });
  sheet.figure("rates", words.protChart, draw, "summary");
  return limit;
}
