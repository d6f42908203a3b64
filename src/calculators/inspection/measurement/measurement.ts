import { TEXTBOOK, utilisationOf } from "../../../catalog/size-blocks.ts";
import { normalCdf } from "../../../numerics/distributions.ts";
import { studentQuantile } from "../../../numerics/sample-quantiles.ts";
import { rangeOf } from "../../../numerics/statistics.ts";
import { sum, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { EXACT, LIMITS_HEADING, type Limits, limitsOf } from "../common.ts";
import { histogram, removeOutliers, statisticsOf } from "./sample.ts";
import { fields, type MeasurementInput } from "./schema.ts";
import { wording, words } from "./wording.ts";

const GOST = "ГОСТ Р 8.736";
const MEASURED = { source: words.fromReadings };

/** (2.2), (2.5), (2.6). */
function readScale(sheet: Sheet, { counts, divisions, setting }: NonNullable<MeasurementInput["scale"]>): Quantity {
  if (counts.length !== divisions.length) refuse("scale.divisions", fill(words.unevenScale, { count: counts.length }));
  sheet.section(words.scale);
  const parts = counts.map((count, index) => term`${count} * ${divisions[index] as Quantity}`);
  return sheet
    .clause("2.3", "source")
    .step("scale.reading", "x", "mm", EXACT)`${sum([setting.value !== 0 && setting, ...parts])}`;
}

function screen(sheet: Sheet, input: MeasurementInput, readings: Float64Array) {
  const clause = sheet.clause(words.grubbs, "parallel");
  if ((input.outliers ?? (input.sample === "batch" ? "none" : "grubbs")) === "none") {
    sheet.unlisted().clause("3.1", "derived").computed("outlierCount", "n_out", 0, "");
    return { kept: readings, outliers: [] };
  }
  const { kept, outliers, first } = removeOutliers(readings, input.significance?.value ?? 0.05);
  sheet.section(words.outliers);
  if (first) {
    clause.computed("grubbs.statistic", "G", first.statistic, "", { source: words.statistic });
    clause.computed("grubbs.critical", "G_c", first.critical, "", { source: words.critical });
  }
  clause.computed("outlierCount", "n_out", outliers.length, "");
  for (const [index, value] of outliers.entries()) clause.given(`outlier.${index + 1}`, "x_out", value, "mm", EXACT);
  return { kept, outliers };
}

/** The random and the systematic error together. */
function totalError(
  sheet: Sheet,
  { systematicErrors = [], confidence }: MeasurementInput,
  random: Quantity,
  sx: Quantity,
): Quantity {
  if (systematicErrors.every(({ value }) => value === 0))
    return sheet.clause("3.1", "derived").step("error", "Δ", "µm")`${random}`;
  const clause = sheet.clause(GOST, "recalled");
  const bound = clause.step("systematicError", "Θ", "µm");
  const deviation = clause.step("systematicSigma", "s_Θ", "µm");
  let theta: Quantity;
  let sTheta: Quantity;
  if (systematicErrors.length <= 2) {
    theta = bound`${sum(systematicErrors.map((each) => term`abs(${each})`))}`;
    sTheta = deviation`${theta} / sqrt(3)`;
  } else {
    const k =
      confidence?.value === 0.95 ? 1.1 : confidence?.value === 0.99 ? 1.4 : refuse("confidence", words.confidence);
    theta = bound`${k} * sqrt(${sum(systematicErrors.map((each) => term`${each}^2`))})`;
    sTheta = deviation`${theta} / (${k} * sqrt(3))`;
  }
  return clause.step("error", "Δ", "µm")`(${random} + ${theta}) / (${sx} + ${sTheta}) * sqrt(${sx}^2 + ${sTheta}^2)`;
}

/** (2.3), (2.4). */
function compareWithTruth(sheet: Sheet, result: Quantity, trueValue: Quantity | undefined): void {
  if (!trueValue) return;
  const clause = sheet.clause("2.4", "source");
  const absolute = clause.step("absoluteError", "Δ_x", "µm")`${result} - ${trueValue}`;
  sheet.highlight(absolute, clause.step("relativeError", "δ_x", "%")`${absolute} / ${trueValue}`);
}

function checkPart(sheet: Sheet, { min, max, tolerance }: Limits, mean: Quantity, error: Quantity): void {
  const clause = sheet.clause("3.1", "derived");
  const offset = clause.step("offset", "e", "µm")`abs(${mean} - (${max} + ${min}) / 2) + ${error}`;
  const half = clause.step("halfTolerance", "[e]", "µm")`${tolerance} / 2`;
  clause.check("size", offset, half, utilisationOf(offset.value, half.value));
}

function checkBatch(
  sheet: Sheet,
  { min, max, tolerance }: Limits,
  mean: Quantity,
  s: Quantity,
  required: Quantity,
): void {
  if (s.value === 0) refuse("readings", words.noScatter);
  const clause = sheet.clause("3.1", "derived");
  const cp = clause.step("cp", "C_p", "")`${tolerance} / (6 * ${s})`;
  const below = clause.step("margin.below", "z_lo", "")`(${mean} - ${min}) / ${s}`;
  const above = clause.step("margin.above", "z_hi", "")`(${max} - ${mean}) / ${s}`;
  const cpk = clause.step("cpk", "C_pk", "")`min(${below}, ${above}) / 3`;
  const scrap = (id: string, symbol: string, margin: Quantity) =>
    clause.computed(id, symbol, 100 * normalCdf(-margin.value), "%", { source: words.normalTail });
  sheet.highlight(cp, cpk, scrap("scrap.below", "Q_lo", below), scrap("scrap.above", "Q_hi", above));
  clause.checkAtLeast("capability", cpk, required, utilisationOf(required.value, cpk.value));
}

export default defineCalculator({
  title: t("Measurement", "Обработка измерений"),
  summary: t(
    "The result and error of repeated readings, or the capability of a batch.",
    "Результат и погрешность многократных измерений или воспроизводимость партии.",
  ),
  fields,
  example: {
    readings: [25.012, 25.009, 25.011, 25.014, 25.01, 25.031, 25.012, 25.008, 25.013, 25.011],
    correction: "-2 µm",
    systematicErrors: [2, 1],
    size: "25 mm",
    class: "k6",
  },
  wording,
  published: async () => (await import("../published.ts")).measurement,
  run(sheet, input) {
    const { readings, scale, size, correction, confidence, requiredCpk } = input;
    if (!readings && !scale) refuse("readings", words.noReadings);
    if (!size && (input.class !== undefined || input.upper || input.lower)) refuse("size", words.noSize);
    sheet.cite(TEXTBOOK);
    const reading = scale && readScale(sheet, scale);
    sheet.highlight(reading);
    if (size) sheet.section(LIMITS_HEADING);
    const limits = size && limitsOf(sheet, { ...input, size });
    if (!readings) {
      if (limits) sheet.warn("field-not-used", words.limitsNeedReadings);
      if (reading) compareWithTruth(sheet, reading, input.trueValue);
      return;
    }

    const { kept, outliers } = screen(
      sheet,
      input,
      readings.columns.reading.map((value) => value + (correction?.base ?? 0)),
    );
    const statistics = statisticsOf(kept);
    sheet.section(words.result);
    const clause = sheet.clause("3.1", "derived");
    const n = clause.computed("count", "n", kept.length, "", MEASURED);
    const mean = clause.computed("mean", "x_m", statistics.mean, "mm", { ...MEASURED, exact: true });
    const s = clause.computed("sigma", "s", 1000 * statistics.sigma, "µm", MEASURED);
    clause.computed("range", "R", 1000 * rangeOf(kept), "µm", MEASURED);
    const student = clause.computed(
      "student",
      "t",
      studentQuantile((1 + (confidence?.value ?? 0.95)) / 2, kept.length - 1),
      "",
      { source: words.quantile },
    );
    const sx = clause.step("sigmaOfMean", "s_x", "µm")`${s} / sqrt(${n})`;
    const error = totalError(sheet, input, clause.step("randomError", "ε", "µm")`${student} * ${sx}`, sx);
    clause.step("interval.min", "x_min", "mm", EXACT)`${mean} - ${error}`;
    clause.step("interval.max", "x_max", "mm", EXACT)`${mean} + ${error}`;
    sheet.highlight(mean, input.sample === "batch" ? s : error);
    compareWithTruth(sheet, mean, input.trueValue);

    if (limits) {
      sheet.section(words.conformity);
      if (input.sample === "batch" && requiredCpk) {
        checkBatch(sheet, limits, mean, s, requiredCpk);
        if (kept.length < 30) sheet.warn("small-sample", words.smallSample);
      } else checkPart(sheet, limits, mean, error);
    }
    sheet.omit(words.normalLaw);
    sheet.figure("histogram", words.histogram, () => histogram(kept, outliers, limits), "summary");
  },
});
