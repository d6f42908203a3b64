import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { checkYesNo } from "../common.ts";
import { LOADS } from "../loads.ts";
import { type Curve, fitClause, type Variant } from "./curve.ts";
import { MAX_EXPONENT } from "./points.ts";
import type { CurveInput } from "./schema.ts";
import { TRENDS, words } from "./wording.ts";

/** 4.5.7: a test at raised loads ranks two variants only if their lines do not close towards service loads. */
export function compareVariants(sheet: Sheet, input: CurveInput, { variant, A, m }: Curve, other: Variant): void {
  const load = LOADS[input.quantity];
  const [lowest, highest] = [Math.max(variant.lowest, other.lowest), Math.min(variant.highest, other.highest)];
  if (lowest >= highest) refuse("compare.tests", words.noOverlap);
  sheet.section(words.comparison);
  sheet.omit(words.noLimitRanking);
  const fitted = fitClause(sheet, input);
  const mB = fitted.computed("compare.slope", "m_B", other.fit.slope, "");
  const AB = fitted.computed("compare.intercept", "A_B", other.fit.intercept, "");
  const clause = sheet.clause("4.5.7", "derived");
  const ratioAt = (end: "Low" | "High", index: number, value: number) => {
    const amplitude = clause.computed(`compare.amplitude${end}`, load.symbol(`σ_${index}`), value, load.unit);
    return clause.step(`compare.lifeRatio${end}`, `K_${index}`, "", { empirical: true })`
      10^(${AB} - ${A} - (${mB} - ${m}) * lg(${amplitude}))`;
  };
  const ratios = [ratioAt("Low", 1, lowest), ratioAt("High", 2, highest)];
  const [low = 0, high = 0] = ratios.map(({ value }) => Math.log10(value));
  const isParallel = Math.abs(m.value - mB.value) <= 0.05 * Math.min(m.value, mB.value);
  const trend =
    low * high < 0 ? "crossed" : isParallel ? "parallel" : Math.abs(low) > Math.abs(high) ? "diverging" : "converging";
  sheet.highlight(clause.finding("compare.trend", trend, TRENDS[trend]), ...ratios);
  if (!isParallel && Math.abs((AB.value - A.value) / (mB.value - m.value)) < MAX_EXPONENT) {
    clause.step("compare.crossAmplitude", ...load.as("σ_x"), { empirical: true })`10^((${AB} - ${A}) / (${mB} - ${m}))`;
  }
  const isValid = trend === "parallel" || trend === "diverging";
  sheet.remark(isValid ? words.validRanking : words.invalidRanking);
  checkYesNo(sheet.clause("4.5.7.2", "source"), "comparison", isValid);
}
