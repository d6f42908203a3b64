import { warnOfUnused } from "../../../input/reading.ts";
import { refuse } from "../../../sheet/refusal.ts";
import { t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { STANDARD } from "../common.ts";
import { compareVariants } from "./comparison.ts";
import { findEnduranceLimit, fitVariant, reportCurve } from "./curve.ts";
import { reportDiagram } from "./diagram.ts";
import { plotCurve } from "./plot.ts";
import { reportPoints } from "./points.ts";
import { fields } from "./schema.ts";
import { wording, words } from "./wording.ts";

export default defineCalculator({
  title: t("S-N curve", "Кривая усталости"),
  summary: t(
    "Fits an S-N curve to fatigue tests with run-outs, and gives its bounds and the endurance limit.",
    "Кривая усталости по результатам испытаний, её доверительные границы и предел выносливости.",
  ),
  fields,
  example: {
    tests: [
      { amplitude: 340, cycles: 61_000 },
      { amplitude: 340, cycles: 98_000 },
      { amplitude: 300, cycles: 150_000 },
      { amplitude: 300, cycles: 265_000 },
      { amplitude: 260, cycles: 390_000 },
      { amplitude: 260, cycles: 760_000 },
      { amplitude: 230, cycles: 1_100_000 },
      { amplitude: 230, cycles: 2_000_000, runout: true },
      { amplitude: 210, cycles: 1_800_000 },
      { amplitude: 210, cycles: 2_000_000, runout: true },
      { amplitude: 190, cycles: 2_000_000, runout: true },
    ],
    atAmplitudes: ["280 MPa"],
    required: { amplitude: "260 MPa", cycles: 150_000 },
  },
  wording,
  run(sheet, input) {
    const { tests, compare, diagram } = input;
    if (!tests && (!diagram || compare || input.required || input.atAmplitudes || input.atCycles))
      refuse("tests", words.noTests);
    sheet.cite(STANDARD);
    if (tests) {
      const curve = reportCurve(sheet, input, fitVariant(sheet, tests, "tests", input));
      const limit = findEnduranceLimit(sheet, input, curve);
      const other = compare && fitVariant(sheet, compare.tests, "compare.tests", input);
      sheet.figure("curve", words.curve, () => plotCurve(input, curve, limit, other), "summary");
      reportPoints(sheet, input, curve);
      if (other) compareVariants(sheet, input, curve, other);
    } else {
      const typed = [input.survival, input.confidence].filter(({ origin }) => origin === "typed");
      warnOfUnused(sheet, { unused: typed.map(({ id }) => id) });
    }
    if (diagram) reportDiagram(sheet, input, diagram);
  },
});
