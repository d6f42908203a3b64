import { checkWithin, TEXTBOOK, utilisationOf } from "../../../catalog/size-blocks.ts";
import { warnOfUnused } from "../../../input/reading.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { EXACT, LIMITS_HEADING, type Limits, limitsOfClass } from "../common.ts";
import { groupOf } from "./characteristics.ts";
import { measuredDeviation } from "./deviation.ts";
import { plotBars } from "./figures.ts";
import { fields, type GeometricInput } from "./schema.ts";
import { toleranceOf, withBonus } from "./tolerance.ts";
import { wording, words } from "./wording.ts";

function featureLimits(sheet: Sheet, { feature }: GeometricInput): Limits | undefined {
  if (feature?.class === undefined) return feature?.actualSize && refuse("feature.class", words.actualNeedsClass);
  sheet.section(LIMITS_HEADING);
  const limits = limitsOfClass(
    sheet,
    "feature",
    feature.size ?? refuse("feature.size", words.classNeedsSize),
    feature.class,
    "feature.class",
  );
  if (feature.actualSize) checkWithin(sheet, { clause: "5.5", basis: "derived" }, "size", feature.actualSize, limits);
  return limits;
}

export default defineCalculator({
  title: t("Geometric tolerance", "Допуск формы и расположения"),
  summary: t(
    "A tolerance of form or position, and the deviation of a measured part.",
    "Допуск формы или расположения и отклонение измеренной детали.",
  ),
  fields,
  example: {
    characteristic: "roundness",
    feature: { size: "40 mm", class: "h7" },
    level: "A",
    measured: { readings: [4.1, 6.3, 5, 1.2, 0.4, 1.9, 0.8, -2.6, -4.4, -1.5, 1.7, 2.2] },
  },
  wording,
  run(sheet, input) {
    const { measured, feature } = input;
    sheet.cite(TEXTBOOK);
    const limits = featureLimits(sheet, input);
    const T = toleranceOf(sheet, input, limits);
    if (!T && !measured) refuse("measured", words.nothingToDo);
    const isTabulated = input.grade ?? (input.level && groupOf(input.characteristic) === "cylindricity");
    if (input.size && !isTabulated) warnOfUnused(sheet, { unused: ["size"] });
    const allowed = input.maximumMaterial
      ? withBonus(sheet, input, T, limits)
      : T && sheet.clause("5.5", "source").step("allowed", "[Δ]", "µm", EXACT)`${T}`;

    const deviation =
      measured && measuredDeviation(sheet, input, measured, (limits?.class?.part ?? feature?.kind) === "hole");
    if (deviation && allowed)
      sheet
        .clause("5.1", "source")
        .check("deviation", deviation, allowed, utilisationOf(deviation.value, allowed.value));
    sheet.highlight(input.maximumMaterial ? allowed : T, deviation);
    if (!measured || measured.deviation || measured.offset) {
      sheet.figure(
        "bars",
        words.barsPlot,
        () => plotBars([allowed, deviation].filter((value) => value !== undefined)),
        "summary",
      );
    }
  },
});
