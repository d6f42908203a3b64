import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { cite, warnIfGiven } from "../common.ts";
import { backlash } from "./backlash.ts";
import { describeAccuracy, parseAccuracy } from "./designation.ts";
import { fields, type GearInput } from "./schema.ts";
import { REFUSALS, STANDARDS, WORDS, wording } from "./wording.ts";

function contactPattern(sheet: Sheet, contact: NonNullable<GearInput["contact"]>): void {
  const { length, gaps, toothLength, height, activeHeight } = contact;
  if (!length && !height) refuse("contact.length", REFUSALS.emptyContact);
  for (const [part, whole] of [
    [gaps, length],
    [length, toothLength],
    [height, activeHeight],
  ]) {
    if (part && whole && part.value > whole.value) refuse(part.id, fill(REFUSALS.tooLarge, { other: whole.id, whole }));
  }
  sheet.section(WORDS.contact);
  const clause = sheet.clause("6.6", "source");
  if (length && gaps && toothLength) {
    sheet.highlight(clause.step("contact.lengthShare", "", "%")`(${length} - ${gaps}) / ${toothLength}`);
  }
  if (height && activeHeight) sheet.highlight(clause.step("contact.heightShare", "", "%")`${height} / ${activeHeight}`);
}

function run(sheet: Sheet, input: GearInput): void {
  const { designation, centreDistance, module, contact } = input;
  if (designation === undefined && !module && !contact) refuse("designation", REFUSALS.nothing);
  if (module && !centreDistance) refuse("centreDistance", REFUSALS.forModule);
  const accuracy = designation === undefined ? undefined : parseAccuracy(designation);
  cite(sheet, STANDARDS[accuracy?.standard ?? "gost-1643"].name);
  if (!module && (!accuracy || accuracy.standard === "gost-9178")) warnIfGiven(sheet, { centreDistance });

  if (accuracy) describeAccuracy(sheet, accuracy);
  if (accuracy || module) backlash(sheet, accuracy, input);
  if (contact) contactPattern(sheet, contact);
  sheet.omit(WORDS.noWheelTolerances);
}

export default defineCalculator({
  title: t("Accuracy of a gear drive", "Точность зубчатой передачи"),
  summary: t(
    "The meaning of an accuracy designation, guaranteed and required backlash, and the contact pattern.",
    "Расшифровка обозначения точности, гарантированный и необходимый боковой зазор, пятно контакта.",
  ),
  fields,
  example: {
    designation: "8-7-7-Ba",
    centreDistance: "200 mm",
    module: "4 mm",
    gears: { temperature: "75 °C" },
    housing: { temperature: "50 °C" },
  },
  wording,
  published: async () => (await import("../published.ts")).gearAccuracy,
  run,
});
