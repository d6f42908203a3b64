import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { checkAtLeast } from "../common.ts";
import { AMPLITUDE, CYCLES, LOADS } from "../loads.ts";
import { noncentralStudentQuantile } from "../statistics.ts";
import type { Curve } from "./curve.ts";
import type { CurveInput } from "./schema.ts";
import { wording, words } from "./wording.ts";

/** Further points are in the table only. */
const POINTS_WORKED = 2;
/** 10 to a higher power is no number. */
export const MAX_EXPONENT = 300;

/** t′(γ; ν, z/h): the lower tolerance life lies s*·h·t′ below the median. */
export function toleranceQuantile({ freedom, z }: Curve, confidence: Quantity, error: number): number {
  return noncentralStudentQuantile(confidence.value, freedom.value, z.value / error);
}

function lifeAt(sheet: Sheet, { confidence }: CurveInput, curve: Curve, amplitude: Quantity) {
  const { A, m, unbiased } = curve;
  const clause = sheet.clause("7.1.1", "derived");
  const mu = sheet
    .clause("7.1.8", "source")
    .step("lgLife", "μ", "", { empirical: true })`${A} - ${m} * lg(${amplitude})`;
  const h = clause.computed("error", "h", curve.variant.fit.error(Math.log10(amplitude.value)), "");
  const t = clause.computed("toleranceQuantile", "t_δ", toleranceQuantile(curve, confidence, h.value), "");
  return { clause, mu, h, lowerLife: clause.step("lowerLife", "N_low", "")`10^(${mu} - ${unbiased} * ${h} * ${t})` };
}

export function reportPoints(sheet: Sheet, input: CurveInput, curve: Curve): void {
  const { atAmplitudes = [], atCycles = [], required } = input;
  const { A, m, s, z, unbiased, band, variant } = curve;
  const load = LOADS[input.quantity];
  const pointSheet = (name: string, at: number) =>
    (at < POINTS_WORKED ? sheet : sheet.unlisted()).within(`${name}.${at + 1}`, {
      labelledAs: name,
      index: String(at + 1),
    });
  const column = (name: string, key: string, unit = "") => ({
    id: key,
    label: wording.labels[`${name}.${key}`] ?? key,
    unit,
  });

  if (atAmplitudes.length > 0) sheet.section(words.lives);
  const lives = atAmplitudes.map((amplitude, at) => {
    const { clause, mu, h, lowerLife } = lifeAt(pointSheet("at", at), input, curve, amplitude);
    const median = clause.step("medianLife", "N_50", "")`10^${mu}`;
    const lower = clause.step("medianLower", "N_50,min", "")`10^(${mu} - ${unbiased} * ${h} * ${band})`;
    const hasUpper = mu.value + unbiased.value * h.value * band.value < MAX_EXPONENT;
    const upper = hasUpper
      ? clause.step("medianUpper", "N_50,max", "")`10^(${mu} + ${unbiased} * ${h} * ${band})`
      : undefined;
    return [amplitude, median, lower, upper, clause.step("life", "N_P", "")`10^(${mu} - ${z} * ${s})`, lowerLife];
  });
  if (lives.length > 0) {
    const columns = ["medianLife", "medianLower", "medianUpper", "life", "lowerLife"].map((key) => column("at", key));
    const rows = () => lives.map((row) => row.map((cell) => cell?.value));
    sheet.table(
      "lives",
      words.lives,
      [{ id: "amplitude", label: AMPLITUDE, unit: load.unit }, ...columns],
      rows,
      "summary",
    );
  }

  if (atCycles.length > 0) sheet.section(words.strengths);
  const strengths = atCycles.map((cycles, at) => {
    const clause = pointSheet("strength", at).clause("7.1.1", "derived");
    const median = clause.step("median", ...load.as("σ_50"), { empirical: true })`10^((${A} - lg(${cycles})) / ${m})`;
    const atSurvival = clause.step("amplitude", ...load.as("σ_P"), { empirical: true })`
      10^((${A} - ${z} * ${s} - lg(${cycles})) / ${m})`;
    return [cycles, median, atSurvival] as const;
  });
  if (strengths.length > 0) {
    const columns = [
      { id: "cycles", label: CYCLES },
      column("strength", "median", load.unit),
      column("strength", "amplitude", load.unit),
    ];
    sheet.table(
      "strengths",
      words.strengths,
      columns,
      () => strengths.map((row) => row.map(({ value }) => value)),
      "summary",
    );
  }

  if (required) {
    sheet.section(words.requirement);
    const { lowerLife } = lifeAt(sheet.within("required", { labelledAs: "at" }), input, curve, required.amplitude);
    checkAtLeast(sheet.clause("7.1.1", "derived"), "life", lowerLife, required.cycles);
  }
  const { lowest, highest } = variant;
  const outside = [
    ...atAmplitudes,
    ...strengths.map(([, median]) => median),
    ...(required ? [required.amplitude] : []),
  ].filter(({ value }) => value < lowest * (1 - 1e-12) || value > highest * (1 + 1e-12));
  if (outside.length > 0) sheet.warn("extrapolated", fill(words.extrapolated, { outside, lowest, highest }));
}
