import { quote } from "../../../input/letters.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { normalise } from "../common.ts";
import { involute, matchInvolute } from "./involute.ts";
import { fields, type SplineInput } from "./schema.ts";
import { STRAIGHT_SIDED, straightSided } from "./straight-sided.ts";
import { REFUSALS, WORDS, wording } from "./wording.ts";

function run(sheet: Sheet, input: SplineInput): void {
  const { text } = normalise(input.designation);
  const asInvolute = matchInvolute(text);
  const asStraight = STRAIGHT_SIDED.exec(text);
  if (asInvolute) involute(sheet, asInvolute, input);
  else if (asStraight) straightSided(sheet, asStraight, input);
  else refuse("designation", fill(REFUSALS.notASpline, { text: quote(input.designation) }));
  sheet.omit(WORDS.notChecked);
}

export default defineCalculator({
  title: t("Splined joint", "Шлицевое соединение"),
  summary: t(
    "Limits, fits and drawing designations of a straight-sided spline; the meaning of an involute one's designation.",
    "Предельные размеры, посадки и обозначения прямобочного шлицевого соединения; расшифровка обозначения эвольвентного.",
  ),
  fields,
  example: { designation: "d-8x36H7/f7x40H12/a11x7D9/h9" },
  wording,
  published: async () => (await import("../published.ts")).spline,
  run,
});
