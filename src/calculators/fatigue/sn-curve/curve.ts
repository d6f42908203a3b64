import { normalQuantile } from "../../../numerics/distributions.ts";
import { studentQuantile } from "../../../numerics/sample-quantiles.ts";
import { meanOf } from "../../../numerics/statistics.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { annex, total, Z90 } from "../common.ts";
import { countLevels, levelOf } from "../line.ts";
import { LOADS } from "../loads.ts";
import { fisherTail } from "../statistics.ts";
import { type Fit, leastSquares, lgCycles, maxLikelihood, probit, type Specimen } from "./fit.ts";
import { type CurveInput, METHODS, type Tests } from "./schema.ts";
import { words } from "./wording.ts";

/** One variant's tests and the line through them. */
export interface Variant {
  readonly all: readonly Specimen[];
  /** Those at or above `minAmplitude`. */
  readonly failures: readonly Specimen[];
  readonly runouts: number;
  readonly lowest: number;
  readonly highest: number;
  readonly fit: Fit;
  readonly residualSquares: number;
}

export interface Curve {
  readonly variant: Variant;
  readonly A: Quantity;
  readonly m: Quantity;
  readonly s: Quantity;
  /** s*, the deviation that the bounds use. */
  readonly unbiased: Quantity;
  readonly freedom: Quantity;
  readonly z: Quantity;
  /** √(2F) of the band of the whole median line. */
  readonly band: Quantity;
}

export function fitVariant(sheet: Sheet, { columns }: Tests, field: string, input: CurveInput): Variant {
  const all = Array.from(columns.amplitude, (amplitude, row): Specimen => {
    const cycles = columns.cycles[row] as number;
    return {
      amplitude,
      cycles,
      isRunout: columns.runout[row] ?? cycles >= (input.base?.value ?? Number.POSITIVE_INFINITY),
    };
  });
  const onLine = all.filter(({ amplitude }) => amplitude >= (input.minAmplitude?.value ?? 0));
  const failures = onLine.filter(({ isRunout }) => !isRunout);
  const amplitudes = failures.map(({ amplitude }) => amplitude);
  if (failures.length < 3) refuse(field, fill(words.tooFew, { count: failures.length }));
  if (countLevels(amplitudes) < 2) refuse(field, words.oneLevel);
  const line = leastSquares(failures);
  if (line.deviation < 1e-10) refuse(field, words.noScatter);

  const fit = input.method === "least-squares" ? line : (maxLikelihood(onLine, line) ?? refuse(field, words.noMaximum));
  if (fit.slope <= 1e-12) refuse(field, words.rises);
  const runouts = onLine.length - failures.length;
  if (fit === line && runouts > 0) sheet.warn("runouts-ignored", fill(words.runoutsIgnored, { field, runouts }));
  if (fit.slope > 1.2 * line.slope)
    sheet.warn("knee-suspected", fill(words.kneeSuspected, { field, slope: fit.slope, plain: line.slope }));
  const [lowest, highest] = [Math.min(...amplitudes), Math.max(...amplitudes)];
  return { all, failures, runouts, lowest, highest, fit, residualSquares: line.residualSquares };
}

export const fitClause = (sheet: Sheet, { method }: CurveInput) =>
  sheet.clause("7.1.8", method === "least-squares" ? "recalled" : "parallel");

export function reportCurve(sheet: Sheet, input: CurveInput, variant: Variant): Curve {
  const { fit } = variant;
  const { confidence } = input;
  sheet.section(words.curve);
  sheet.remark(words.model);
  const clause = fitClause(sheet, input);
  const fitted = { source: METHODS[input.method ?? "max-likelihood"] };
  const r = clause.computed("failures", "r", variant.failures.length, "");
  clause.computed("runouts", "n_r", variant.runouts, "");
  const m = clause.computed("slope", "m", fit.slope, "", fitted);
  const A = clause.computed("intercept", "A", fit.intercept, "", fitted);
  const s = clause.computed("lgDeviation", "s", fit.deviation, "", fitted);
  if (fit.logLikelihood !== undefined) clause.computed("logLikelihood", "L", fit.logLikelihood, "");
  const scatter = sheet.clause(annex(4), "source");
  const z90 = scatter.computed("quantile90", "z_90", Z90, "");
  sheet.highlight(m, A, s, scatter.step("scatterRatio", "T_N", "")`10^(-2 * ${z90} * ${s})`);

  sheet.section(words.bounds);
  const bounds = sheet.clause("2.5", "derived");
  const freedom = bounds.step("freedom", "ν", "")`${r} - 2`;
  const deviation = bounds.step("boundDeviation", "s_ν", "");
  const unbiased = fit.logLikelihood === undefined ? deviation`${s}` : deviation`${s} * sqrt(${r} / ${freedom})`;
  const t = bounds.computed("studentQuantile", "t", studentQuantile((1 + confidence.value) / 2, freedom.value), "");
  const hm = bounds.computed("slopeError", "h_m", fit.slopeError, "");
  bounds.step("slopeLower", "m_min", "")`${m} - ${t} * ${unbiased} * ${hm}`;
  bounds.step("slopeUpper", "m_max", "")`${m} + ${t} * ${unbiased} * ${hm}`;
  const h0 = bounds.computed("interceptError", "h_0", fit.error(0), "");
  bounds.step("interceptLower", "A_min", "")`${A} - ${t} * ${unbiased} * ${h0}`;
  bounds.step("interceptUpper", "A_max", "")`${A} + ${t} * ${unbiased} * ${h0}`;
  const band = bounds.step("bandFactor", "k_F", "")`sqrt(${freedom} * ((1 - ${confidence})^(-2 / ${freedom}) - 1))`;
  const z = bounds.computed("normalQuantile", "z_P", normalQuantile(input.survival.value), "");
  if (fit.logLikelihood !== undefined && variant.runouts > 0) sheet.omit(words.approximateBounds);
  testLinearity(sheet, variant, r);
  return { variant, A, m, s, unbiased, freedom, z, band };
}

/** Lack of fit against the scatter within the levels (ASTM E739). */
function testLinearity(sheet: Sheet, { failures, residualSquares }: Variant, r: Quantity): void {
  const levels = new Map<number, number[]>();
  for (const failure of failures) {
    const level = levelOf(failure.amplitude);
    if (!levels.get(level)?.push(lgCycles(failure))) levels.set(level, [lgCycles(failure)]);
  }
  const squares = (lives: number[], mean = meanOf(lives)) => total(lives.map((life) => (life - mean) ** 2));
  const pure = total([...levels.values()].map((lives) => squares(lives)));
  if (levels.size < 3 || pure < 1e-24) return;
  sheet.section(words.linearity);
  const clause = sheet.clause("ASTM E739", "parallel");
  const l = clause.computed("linearity.levels", "l", levels.size, "");
  const SSE = clause.computed("linearity.aboutLine", "Q_1", Math.max(pure, residualSquares), "");
  const SSP = clause.computed("linearity.withinLevels", "Q_2", pure, "");
  const F = clause.step("linearity.f", "F", "")`((${SSE} - ${SSP}) / (${l} - 2)) / (${SSP} / (${r} - ${l}))`;
  const p = clause.computed("linearity.p", "p", fisherTail(F.value, l.value - 2, r.value - l.value), "");
  if (p.value < 0.05) sheet.warn("not-linear", fill(words.notLinear, { p }));
}

/** From every failure, and the run-outs that lasted at least as long as any of them. */
export function findEnduranceLimit(
  sheet: Sheet,
  input: CurveInput,
  { variant: { all }, A, m }: Curve,
): Quantity | undefined {
  const load = LOADS[input.quantity];
  const failures = all.filter(({ isRunout }) => !isRunout);
  const longest = Math.max(...failures.map(({ cycles }) => cycles));
  const runouts = all.filter(({ isRunout, cycles }) => isRunout && cycles >= longest);
  const broke = failures.map(({ amplitude }) => levelOf(amplitude));
  const held = runouts.map(({ amplitude }) => levelOf(amplitude));
  const lowestFailure = Math.min(...broke);
  const overlaps = Math.max(...held) > lowestFailure;
  const fitted = overlaps && Math.min(...held) < Math.max(...broke) ? probit([...failures, ...runouts]) : undefined;
  const bracket = overlaps ? 0 : Math.max(0, ...held.filter((amplitude) => amplitude < lowestFailure));
  if (!fitted && bracket === 0) return void sheet.omit(words.noLimit);

  sheet.section(words.enduranceLimit);
  const clause = sheet.clause("7.1.2", fitted ? "parallel" : "derived");
  const source = fitted ? words.probit : words.highestRunout;
  const limit = clause.computed("enduranceLimit", load.symbol("σ_D"), fitted?.limit ?? bracket, load.unit, { source });
  if (fitted) clause.computed("enduranceLgDeviation", "s_D", fitted.deviation, "", { source });
  else sheet.warn("limit-bracketed", fill(words.bracketed, { limit, failure: lowestFailure }));
  sheet.highlight(limit, clause.step("kneeCycles", "N_G", "", { empirical: true })`10^(${A} - ${m} * lg(${limit}))`);
  sheet.remark(words.usualKnee);
  return limit;
}
