import type { Plot } from "../../../sheet/figure.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { checkFrequency, STANDARD } from "../common.ts";
import { METHODS } from "../counting/fields.ts";
import { startMethod } from "../counting/methods.ts";
import { ReferenceCrossings } from "../counting/tally.ts";
import { power } from "../counting/totals.ts";
import { piecesOf, turningPointsOf } from "../counting/turning-points.ts";
import { Envelope } from "../envelope.ts";
import { LOAD_LABELS, LOADS } from "../loads.ts";
import { cosineSignal } from "./generate.ts";
import { fields, type SequenceInput } from "./schema.ts";
import { makeSequence, type Sequence } from "./sources.ts";
import { wording, words } from "./wording.ts";

const COUNTS = { extrema: "E", rainflow: "R", ranges: "A" } as const;
const HALF_CYCLES_SHOWN = 120;

/** Σ h·(a/â)^m by one of the counts. */
function relativeDamage(method: keyof typeof COUNTS, { points, reference, top }: Sequence, slope: number): number {
  let sum = 0;
  const counter = startMethod({ method, residue: "half", gate: 0, reference }, ({ from, to, count }) => {
    for (let at = 0; at < from.length; at++)
      sum += count * power(Math.abs((from[at] as number) - (to[at] as number)) / 2 / top, slope);
  });
  for (const piece of piecesOf(points)) counter.push(piece);
  // The sequence is played in a loop, so its last point is an extremum too: a turn back makes it an inner one.
  if (method === "extrema") counter.push(points.subarray(-2, -1));
  counter.finish();
  return sum;
}

function reportStatistics(sheet: Sheet, input: SequenceInput, sequence: Sequence, before: number): void {
  const { slope: m, frequency, samplesPerHalfCycle } = input;
  const { points, reference } = sequence;
  const load = LOADS[input.quantity];
  const clause = sheet.clause("4.4.3", "derived");
  const counted = (id: string, symbol: string, value: number, unit = "") =>
    clause.computed(id, load.symbol(symbol), value, unit);
  let [max, min, maxima, positive] = [points[0] as number, points[0] as number, 0, 0];
  for (let at = 1; at < points.length; at++) {
    const point = points[at] as number;
    if (point > max) max = point;
    if (point < min) min = point;
    if (point < (points[at - 1] as number)) continue;
    maxima += 1;
    positive += Number(point > reference);
  }

  sheet.section(words.statistics);
  const count = counted("points", "n_e", points.length);
  const N = clause.step("cycles", "N", "", { exact: true })`(${count} - 1) / 2`;
  sheet.highlight(N, counted("max", "σ_max", max, load.unit), counted("min", "σ_min", min, load.unit));
  if (input.markov || input.measured) {
    counted("reference", "σ_0", reference, load.unit);
    counted("maxAmplitude", "σ_a,max", sequence.top, load.unit);
  }
  const crossings = counted("referenceCrossings", "n_0", new ReferenceCrossings(reference).push(points).count);
  sheet.highlight(clause.step("irregularity", "χ", "")`${crossings} / (2 * ${N})`);
  if (maxima > 0) counted("positiveMaximaShare", "p", positive / maxima);
  for (const [method, letter] of Object.entries(COUNTS) as [keyof typeof COUNTS, string][]) {
    const fullness = (relativeDamage(method, sequence, m.value) / N.value) ** (1 / m.value);
    sheet.highlight(
      sheet
        .clause("4.3.2", "example")
        .computed(`fullness.${method}`, `V_${letter}`, fullness, "", { source: METHODS[method] }),
    );
  }
  const gated = sheet.clause("4.5.2", "derived");
  const ungated = gated.computed("ungatedCycles", "N_0", (before - 1) / 2, "", { exact: true });
  gated.step("acceleration.byOmission", "K", "")`${ungated} / ${N}`;
  sheet.remark(words.lives);
  if (!frequency) return;

  sheet.section(words.signal);
  const signal = sheet.clause("4.4.3.1", "source");
  sheet.highlight(signal.step("duration", "T", "s")`${N} / ${frequency}`);
  signal.step("signal.samples", "n_s", "")`(${count} - 1) * ${samplesPerHalfCycle} + 1`;
  checkFrequency(sheet, frequency);
}

function showSequence(sheet: Sheet, input: SequenceInput, { points, reference }: Sequence): void {
  const { frequency, samplesPerHalfCycle: n } = input;
  const load = { id: "load", label: LOAD_LABELS[input.quantity], unit: LOADS[input.quantity].unit };
  /** In seconds, or in cycles where there is no frequency. */
  const clock = frequency ? { id: "time", label: words.time, unit: "s" } : { id: "cycle", label: words.cycles };
  const halvesPerTick = 2 * (frequency?.value ?? 1);
  function* timed(values: Iterable<number>, perHalfCycle: number) {
    let at = 0;
    for (const value of values) yield [at++ / (perHalfCycle * halvesPerTick), value];
  }
  sheet.table("extrema", words.extrema, [clock, load], () => timed(points, 1), "export");
  sheet.table("signal", words.signal, [clock, load], () => timed(cosineSignal(points, n.value), n.value), "export");

  const plot = (values: Float64Array, perHalfCycle: number): Plot => ({
    kind: "plot",
    x: clock,
    y: load,
    series: [new Envelope().push(values).line(1 / (perHalfCycle * halvesPerTick))],
    rules: [{ axis: "y", at: reference }],
  });
  const start = () => Float64Array.from(cosineSignal(points.subarray(0, HALF_CYCLES_SHOWN + 1), 8));
  sheet.figure("start", words.start, () => plot(start(), 8), "summary");
  if (points.length > HALF_CYCLES_SHOWN + 1) sheet.figure("sequence", words.whole, () => plot(points, 1));
}

export default defineCalculator({
  title: t("Random load sequence", "Последовательность случайного нагружения"),
  summary: t(
    "A reproducible sequence of extrema for a random fatigue test, and its signal for the machine.",
    "Воспроизводимая последовательность экстремумов для испытаний при случайном нагружении и сигнал для машины.",
  ),
  fields,
  example: {
    standard: "c7",
    maxAmplitude: "200 MPa",
    maxima: 100_000,
    mean: "50 MPa",
    gate: "20 MPa",
    frequency: "20 Hz",
  },
  wording,
  published: async () => (await import("../published.ts")).randomSequence,
  async run(sheet, input, host) {
    sheet.cite(STANDARD);
    sheet.section(words.sequence);
    const whole = await makeSequence(sheet, input, host);
    const sequence = { ...whole, points: turningPointsOf(whole.points, input.gate.value).points };
    if (sequence.points.length < 2) refuse("gate", words.nothingLeft);
    showSequence(sheet, input, sequence);
    reportStatistics(sheet, input, sequence, whole.points.length);
  },
});
