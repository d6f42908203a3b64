import { t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { checkAtLeast, ENDURANCE_LIMIT, STANDARD } from "../common.ts";
import { locati, prot } from "./rising-load.ts";
import { fields, type InputWith, type LimitInput } from "./schema.ts";
import { staircase } from "./staircase.ts";
import { wording, words } from "./wording.ts";

const OUTCOMES = [
  [500, true],
  [520, false],
  [500, false],
  [480, true],
  [500, true],
  [520, false],
  [500, false],
  [480, true],
  [500, true],
  [520, true],
  [540, false],
  [520, true],
  [540, false],
  [520, false],
  [500, true],
] as const;

export default defineCalculator({
  title: ENDURANCE_LIMIT,
  summary: t(
    "The endurance limit from a staircase, Locati or Prot test.",
    "Предел выносливости по методу «лестницы», Локати или Про.",
  ),
  fields,
  example: {
    method: "staircase",
    tests: OUTCOMES.map(([amplitude, runout]) => ({ amplitude, runout })),
    required: "440 MPa",
  },
  wording,
  run(sheet, typed) {
    // The schema has required the fields of the chosen method.
    const input = typed as InputWith<Exclude<keyof LimitInput, "step" | "trialLimits" | "required">>;
    sheet.cite(STANDARD);
    sheet.section(ENDURANCE_LIMIT);
    if (input.method === "staircase") return staircase(sheet, input);
    const limit = input.method === "locati" ? locati(sheet, input) : prot(sheet, input);
    sheet.highlight(limit);
    sheet.remark(words.rough);
    sheet.omit(words.rough);
    if (input.required) checkAtLeast(sheet.clause("4.5.4", "recalled"), "limit", limit, input.required);
  },
});
