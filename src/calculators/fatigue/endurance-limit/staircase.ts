import { normalQuantile } from "../../../numerics/distributions.ts";
import type { Plot } from "../../../sheet/figure.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { checkAtLeast, total } from "../common.ts";
import { AMPLITUDE, LOADS } from "../loads.ts";
import { noncentralStudentQuantile } from "../statistics.ts";
import type { InputWith } from "./schema.ts";
import { words } from "./wording.ts";

type Input = InputWith<"tests" | "survival" | "confidence">;

const ENOUGH_SPECIMENS = 15;

/** The specimens from the first change of outcome on, each with its level on the grid. */
function keptSpecimens({ tests, step }: Input) {
  const all = Array.from(tests.columns.amplitude, (amplitude, row) => {
    if (tests.columns.rate[row] !== undefined) tests.refuseRow(row, words.rateIsProt, "rate");
    return { row, amplitude, isRunout: tests.columns.runout[row] === true };
  });
  const start = all.findIndex(({ isRunout }, row) => all[row + 1]?.isRunout === !isRunout);
  const [first, second] = [all[start], all[start + 1]];
  if (!first || !second) return refuse("tests", words.noChange);
  const d = step?.value ?? Math.abs(second.amplitude - first.amplitude);
  if (d === 0) refuse("tests", words.noStep);
  const kept = all.slice(start).map((specimen) => {
    const position = (specimen.amplitude - first.amplitude) / d;
    const level = Math.round(position);
    if (Math.abs(position - level) > 0.01 + 1e-9)
      tests.refuseRow(specimen.row, fill(words.offGrid, { d, first: first.amplitude }), "amplitude");
    return { ...specimen, level };
  });
  return { all, kept, d };
}

/** Dixon and Mood's evaluation, as in ISO 12107. */
export function staircase(sheet: Sheet, input: Input): void {
  const { survival, confidence, required } = input;
  const load = LOADS[input.quantity];
  const { all, kept, d: step } = keptSpecimens(input);
  const follows = kept.every(
    ({ level, isRunout }, at) => !kept[at + 1] || kept[at + 1]?.level === level + (isRunout ? 1 : -1),
  );
  if (!follows) sheet.warn("not-a-staircase", words.notAStaircase);
  if (kept.length < ENOUGH_SPECIMENS) sheet.warn("few-specimens", fill(words.fewSpecimens, { count: kept.length }));
  if (kept.length < all.length) sheet.remark(fill(words.dropped, { count: all.length - kept.length }));

  const usesRunouts = 2 * kept.filter(({ isRunout }) => isRunout).length < kept.length;
  const events = kept.filter(({ isRunout }) => isRunout === usesRunouts);
  const lowest = events.reduce((one, other) => (other.level < one.level ? other : one));
  const numbers = events.map(({ level }) => level - lowest.level);

  const clause = sheet.clause("ISO 12107", "parallel");
  clause.finding("staircase.event", usesRunouts ? "runout" : "failure", usesRunouts ? words.runouts : words.failures);
  const d = input.step ?? clause.computed("staircase.step", "d", step, load.unit);
  const sigma0 = clause.computed("staircase.lowest", load.symbol("σ_0"), lowest.amplitude, load.unit);
  const C = clause.computed("staircase.events", "C", events.length, "");
  const A = clause.computed("staircase.firstMoment", "A", total(numbers), "");
  const B = clause.computed("staircase.secondMoment", "B", total(numbers.map((i) => i * i)), "");
  const D = clause.step("staircase.spread", "D", "")`(${B} * ${C} - ${A}^2) / ${C}^2`;
  const median = clause.step("enduranceLimit", ...load.as("σ_D"));
  const limit = usesRunouts
    ? median`${sigma0} + ${d} * (${A} / ${C} + 0.5)`
    : median`${sigma0} + ${d} * (${A} / ${C} - 0.5)`;
  const deviation = clause.step("deviation", "s", load.unit);
  const s = D.value >= 0.3 ? deviation`1.62 * ${d} * (${D} + 0.029)` : deviation`0.53 * ${d}`;
  if (D.value < 0.3) sheet.warn("deviation-approximate", words.approximate);
  sheet.highlight(limit, s);

  if (required && C.value < 2) refuse("tests", words.noBound);
  const bound = sheet.clause("ISO 12107", "recalled");
  let lower: typeof limit | undefined;
  if (C.value >= 2) {
    const root = Math.sqrt(C.value);
    const factor =
      noncentralStudentQuantile(confidence.value, C.value - 1, normalQuantile(survival.value) * root) / root;
    const k = bound.computed("toleranceFactor", "k", factor, "", { source: words.toleranceSource });
    lower = bound.step("lowerLimit", ...load.as("σ_D,low"))`${limit} - ${k} * ${s}`;
    sheet.highlight(lower);
    if (required) checkAtLeast(bound, "limit", lower, required);
  }

  const points = (specimens: typeof all) => ({
    x: specimens.map(({ row }) => row + 1),
    y: specimens.map(({ amplitude }) => amplitude),
  });
  const draw = (): Plot => ({
    kind: "plot",
    x: { label: words.specimen, ...(all.length <= 25 && { ticks: points(all).x }) },
    y: { label: AMPLITUDE, unit: load.unit },
    series: [
      { style: "line", ...points(all), dashed: true },
      { style: "points", ...points(all.filter(({ isRunout }) => !isRunout)), marker: "dot", label: words.failures },
      { style: "points", ...points(all.filter(({ isRunout }) => isRunout)), marker: "circle", label: words.runouts },
    ],
    rules: [
      { axis: "y", at: limit.value, label: words.median },
      ...(lower && lower.value > 0 ? [{ axis: "y", at: lower.value, label: words.lower } as const] : []),
    ],
  });
  sheet.figure("staircase", words.chart, draw, "summary");
}
