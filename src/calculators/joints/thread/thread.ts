import { fitBlock, zoneOf } from "../../../catalog/size-blocks.ts";
import { isStandardThread, THREAD_SIZES } from "../../../catalog/threads.ts";
import type { Zones } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { cite, forDrawing, type LimitsRow, tabulateLimits, warnIfGiven } from "../common.ts";
import { checkMeasured, measuredPart } from "./acceptance.ts";
import { type Classes, classNames, type Designation, nameThread, parseThread, readClasses } from "./designation.ts";
import { boltLimits, nutLimits, type PartLimits } from "./limits.ts";
import { WARNINGS } from "./messages.ts";
import { type BasicProfile, basicProfile } from "./profile.ts";
import { fields, PARTS, type ThreadInput } from "./schema.ts";
import { lookUpTolerances } from "./tolerances.ts";
import { overWires } from "./wires.ts";
import { WORDS, wording } from "./wording.ts";

const LARGEST_LISTED = THREAD_SIZES.at(-1)?.diameter ?? 0;

function usualClasses(sheet: Sheet, { profile, diameter }: Designation): Classes {
  const fit = profile === "trapezoidal" ? "7H/7e" : diameter <= 1.4 ? "5H/6h" : "6H/6g";
  sheet.warn("class-assumed", fill(WARNINGS.classAssumed, { fit }));
  return readClasses(fit, profile);
}

function describe(sheet: Sheet, thread: Designation, classes: Classes, length: number | undefined): void {
  const clause = sheet.clause("6.5.4", "source");
  const name = nameThread(thread, classes, length);
  sheet.highlight(clause.finding("designation", name, forDrawing(name)));
  clause.finding("profile", thread.profile, WORDS[thread.profile]);
  const hand = thread.isLeft ? "left" : "right";
  clause.finding("hand", hand, WORDS[hand]);
  if (thread.rounded) clause.finding("root", "rounded", WORDS.rounded);
  const chosen = sheet.clause("6.5.4", thread.classes ? "source" : "recalled");
  if (classes.internal) chosen.finding("internal.class", classes.internal.name);
  if (classes.external) chosen.finding("external.class", classes.external.name);

  if (thread.profile === "metric" && thread.diameter <= LARGEST_LISTED && !isStandardThread(thread)) {
    sheet.warn("non-standard-size", fill(WARNINGS.nonStandard, { diameter: thread.diameter, pitch: thread.pitch }));
  }
  if (thread.profile === "trapezoidal" && thread.starts > 1) sheet.warn("multi-start", WARNINGS.multiStart);
}

function engagement(sheet: Sheet, { d, P, isMetric }: BasicProfile, thread: Designation, typed: Quantity | undefined) {
  sheet.section(WORDS.engagement);
  const clause = sheet.clause("6.5.3", "source");
  if (typed) sheet.echo("engagement.length", typed);
  else if (thread.length) clause.given("engagement.length", "l", thread.length, "mm", { exact: true });
  const length = typed?.value ?? thread.length;
  let group = thread.group;
  if (isMetric) {
    const min = clause.step("engagement.normalMin", "l_N,min", "mm", { empirical: true })`2.24 * ${P} * ${d}^0.2`;
    const max = clause.step("engagement.normalMax", "l_N,max", "mm", { empirical: true })`6.7 * ${P} * ${d}^0.2`;
    group = length === undefined ? (group ?? "N") : length <= min.value ? "S" : length <= max.value ? "N" : "L";
    sheet.omit(WORDS.engagementTable);
  }
  if (!group) return;
  if (thread.group && thread.group !== group) {
    sheet.warn("engagement-mismatch", fill(WARNINGS.otherGroup, { stated: thread.group, group }));
  }
  const found = clause.finding("engagement.group", group, WORDS[group]);
  if (length !== undefined) sheet.highlight(found);
}

function summarise(sheet: Sheet, classes: Classes, nut: PartLimits | undefined, bolt: PartLimits | undefined): void {
  const rows: LimitsRow[] = [];
  if (nut) {
    rows.push([WORDS.nutMajor, nut.root, nut.name], [WORDS.nutPitch, nut.pitchDiameter, nut.name]);
    rows.push([WORDS.nutMinor, nut.crest, nut.name]);
  }
  if (bolt) {
    rows.push([WORDS.boltMajor, bolt.crest, bolt.name], [WORDS.boltPitch, bolt.pitchDiameter, bolt.name]);
    rows.push([WORDS.boltMinor, bolt.root, bolt.name]);
  }
  tabulateLimits(sheet, rows);
  const draw = (): Zones => ({
    kind: "zones",
    unit: "µm",
    nominal: WORDS.basic,
    zones: [
      nut && zoneOf(nut.crest, "D₁", "hole"),
      nut && zoneOf(nut.pitchDiameter, "D₂", "hole"),
      bolt && zoneOf(bolt.pitchDiameter, "d₂", "shaft"),
      bolt && zoneOf(bolt.crest, "d", "shaft"),
    ].filter((zone) => zone !== undefined),
  });
  sheet.figure("zones", fill(WORDS.zones, { classes: classNames(classes) }), draw, "summary");
}

function run(sheet: Sheet, input: ThreadInput): void {
  const thread = parseThread(input.designation);
  const classes = thread.classes ?? usualClasses(sheet, thread);
  const tolerances = lookUpTolerances(sheet, thread, classes, input);
  const part = measuredPart(input, classes);
  warnIfGiven(sheet, {
    external: classes.external ? undefined : input.external,
    internal: classes.internal ? undefined : input.internal,
  });
  cite(sheet, thread.profile === "metric" ? WORDS.metricStandard : WORDS.trapezoidalStandard);

  sheet.section(WORDS.profile);
  describe(sheet, thread, classes, input.engagementLength?.value ?? thread.length);
  const profile = basicProfile(sheet, thread);
  sheet.highlight(profile.P);

  sheet.section(PARTS.internal);
  const nut = tolerances.internal && nutLimits(sheet, profile, tolerances.internal);
  sheet.section(PARTS.external);
  const bolt = tolerances.external && boltLimits(sheet, profile, tolerances.external);
  if (nut && bolt) {
    sheet.section(WORDS.fit);
    const fit = fitBlock(sheet.clause("6.5.3", "source"), "fit", nut.pitchDiameter, bolt.pitchDiameter);
    sheet.highlight(...fit.extremes);
  }
  engagement(sheet, profile, thread, input.engagementLength);

  const fromWires = bolt && overWires(sheet, profile, bolt.pitchDiameter, input.wires);
  const limits = part === "external" ? bolt : nut;
  if (part && limits) checkMeasured(sheet, profile, part, limits, input.measured, fromWires);
  summarise(sheet, classes, nut, bolt);
  sheet.omit(WORDS.noStrength);
}

export default defineCalculator({
  title: t("Thread", "Резьба"),
  summary: t(
    "Limits of size of a metric or trapezoidal thread, sizes over wires, and acceptance of a measured thread.",
    "Предельные размеры метрической или трапецеидальной резьбы, размер по проволочкам и годность измеренной резьбы.",
  ),
  fields,
  example: { designation: "M8x1-6H/7g6g" },
  wording,
  published: async () => (await import("../published.ts")).thread,
  run,
});
