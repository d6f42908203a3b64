import type { Plot } from "../../../sheet/figure.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { checkAtLeast } from "../common.ts";
import { countLevels, fitLine } from "../line.ts";
import { AMPLITUDE, LOADS, MEAN } from "../loads.ts";
import type { CurveInput } from "./schema.ts";
import { METHODS } from "./schema.ts";
import { words } from "./wording.ts";

/** 7.1.6, 7.1.7: the limit amplitude falls with the mean along a straight line, from at least three series. */
export function reportDiagram(sheet: Sheet, input: CurveInput, diagram: NonNullable<CurveInput["diagram"]>): void {
  const load = LOADS[input.quantity];
  const amplitudes = [...diagram.columns.amplitude];
  const means = amplitudes.map((amplitude, row) => {
    const [mean, ratio] = [diagram.columns.mean[row], diagram.columns.ratio[row]];
    if (ratio === undefined) return mean ?? diagram.refuseRow(row, words.meanOrRatio);
    if (mean !== undefined) diagram.refuseRow(row, words.meanOrRatio);
    return ratio === 1 ? diagram.refuseRow(row, words.staticRatio, "ratio") : (amplitude * (1 + ratio)) / (1 - ratio);
  });
  if (countLevels(means) < 2) refuse("diagram", words.oneMean);
  const line = fitLine(means, amplitudes);

  sheet.section(words.diagram);
  const clause = sheet.clause("7.1.6", "source");
  const fitted = { source: METHODS["least-squares"] };
  const reversed = clause.computed("diagram.reversedLimit", load.symbol("σ_−1"), line.intercept, load.unit, fitted);
  const psi = clause.computed("diagram.sensitivity", "ψ", -line.slope, "", fitted);
  sheet.highlight(reversed, psi);
  if (psi.value > -1)
    sheet.highlight(clause.step("diagram.pulsatingLimit", ...load.as("σ_0"))`2 * ${reversed} / (1 + ${psi})`);
  const series = sheet.clause("7.1.7", "source");
  checkAtLeast(series, "diagram.series", series.computed("diagram.means", "n_m", countLevels(means), ""), 3);

  const x = [Math.min(0, ...means), Math.max(0, ...means)];
  const draw = (): Plot => ({
    kind: "plot",
    x: { label: MEAN, unit: load.unit },
    y: { label: AMPLITUDE, unit: load.unit, min: 0 },
    series: [
      { style: "line", label: words.fittedLine, x, y: x.map((mean) => line.intercept + line.slope * mean) },
      { style: "points", label: words.series, x: means, y: amplitudes, colourOf: 0 },
    ],
  });
  sheet.figure("diagram", words.diagram, draw, input.tests ? "steps" : "summary");
}
