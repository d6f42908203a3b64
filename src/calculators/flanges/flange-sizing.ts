import { startReading, warnOfUnused } from "../../input/reading.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { t, type Words } from "../../sheet/text.ts";
import { defineCalculator } from "../calculator.ts";
import { reportJoint } from "./check-joint.ts";
import { FLANGE_TYPES } from "./schema.ts";
import { type Outline, outlineOf } from "./sizing/layouts.ts";
import { fields } from "./sizing/schema.ts";
import { caseOf, choose, readJoint, search, type Trial } from "./sizing/search.ts";
import { FACINGS, labels, words } from "./sizing/wording.ts";
import { wording } from "./wording/labels.ts";
import { headings, omissions, sources } from "./wording/messages.ts";

function reportSizes(sheet: Sheet, { type, facing, hub, ringBore, gasketWidth }: Outline, chosen: Trial): void {
  const { layout } = chosen;
  const annex = sheet.clause(sources.annex5, "source");
  const size = (id: string, symbol: string, value: number | undefined, source: Words, unit = "mm") =>
    value === undefined
      ? undefined
      : sheet.clause(sources.annex5, "derived").given(`size.${id}`, symbol, value, unit, { source, exact: true });
  sheet.highlight(
    annex.finding("size.type", type, FLANGE_TYPES[type]),
    annex.finding("size.facing", facing, FACINGS[facing]),
    annex.finding("size.thread", layout.thread),
    size("boltCount", "n", layout.count, words.searched, ""),
    size("boltCircle", "D_b", layout.boltCircle, words.laidOut),
    size("outerDiameter", "D_o", layout.outerDiameter, words.laidOut),
    size("thickness", "h", chosen.thickness, words.searched),
    size("gasketWidth", "b_g", gasketWidth, words.gasketWidth),
    size("gasketMeanDiameter", "D_g", layout.gasketDiameter, words.laidOut),
    size("hubThickness", "S_1", hub?.thickness, words.hubThickness),
    size("hubLength", "l", hub?.length, words.hubLength),
    size("ring.innerDiameter", "D_k", ringBore, words.ringBore),
    size("ring.outerDiameter", "D_ko", layout.ringOuterDiameter, words.laidOut),
    size("ring.thickness", "h_k", ringBore && chosen.ringThickness, words.searched),
  );
}

function reportTrials(sheet: Sheet, trials: readonly Trial[], chosen: Trial): void {
  const columns = [
    { id: "thread", label: labels["size.thread"] },
    { id: "boltCount", label: "", symbol: "n" },
    { id: "boltCircle", label: "", symbol: "D_b", unit: "mm" },
    { id: "outerDiameter", label: "", symbol: "D_o", unit: "mm" },
    { id: "thickness", label: "", symbol: "h", unit: "mm" },
    { id: "volume", label: words.volume, unit: "cm³" },
    { id: "utilisation", label: words.utilisation },
    { id: "outcome", label: words.outcome },
  ];
  sheet.table("trials", words.trials, columns, () =>
    trials.map((trial) => {
      const { layout, thickness, volume, utilisation } = trial;
      const outcome = utilisation > 1 ? words.fails : trial === chosen ? words.chosen : words.heavier;
      return [
        layout.thread,
        layout.count,
        layout.boltCircle,
        layout.outerDiameter,
        thickness,
        volume / 1000,
        utilisation,
        outcome,
      ];
    }),
  );
}

export default defineCalculator({
  title: t("Flange sizing", "Подбор фланцевого соединения"),
  summary: t(
    "The lightest flange, bolting and gasket for a shell and its loads.",
    "Самые лёгкие фланец, крепёж и прокладка для заданной обечайки и нагрузок.",
  ),
  fields,
  example: {
    pressure: "0.6 MPa",
    temperature: "150 °C",
    insulated: true,
    flange: { innerDiameter: "600 mm", shellThickness: "8 mm", corrosion: "1 mm", material: "20" },
    bolts: { material: "35" },
    gasket: { material: "paronite", thickness: "2 mm" },
  },
  wording: { ...wording, labels: { ...wording.labels, ...labels } },
  run(sheet, input, _host, typed) {
    const outline = outlineOf(input);
    const trials = search(input, typed, outline);
    const chosen = choose(trials);
    sheet.section(headings.sizes);
    reportSizes(sheet, outline, chosen);
    reportTrials(sheet, trials, chosen);
    const outcome = chosen.utilisation <= 1 ? omissions.lightest : omissions.nothingPasses;
    sheet.remark(outcome);
    sheet.omit(outcome);

    const designed = caseOf(typed, outline, chosen);
    const reading = startReading();
    reportJoint(sheet, readJoint(designed, reading), designed);
    if (!outline.hub && input.flange.hubRatio.origin === "typed") reading.unused.push("flange.hubRatio");
    warnOfUnused(sheet, reading);
    sheet.record.designedCase = designed;
  },
});
