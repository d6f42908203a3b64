/** 7.4: both parts are sorted into equal groups, and like groups are mated. */
import { largest, smallest, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { checkWithin, overshoot } from "../common/checks.ts";
import { describePair, type Fit } from "../common/parts.ts";
import { NOISE, precise, wholeCount } from "../common/precision.ts";
import { type Requirement, readRequirement } from "../common/requirement.ts";
import { TEXTBOOK } from "../common/sources.ts";
import { FIT_SECTION, FORM_LEFT_OUT } from "../common/wording.ts";
import { readZones } from "../common/zones.ts";
import { describeGroup, type Group, showGroups } from "./groups.ts";
import { MAX_GROUPS, type SortingInput } from "./schema.ts";
import { messages } from "./wording.ts";

export function reportSorting(sheet: Sheet, input: SortingInput, typed: Readonly<Record<string, unknown>>): void {
  const { size, hole, shaft } = readZones(input, typed);
  if (!hole || !shaft) refuse(hole ? "shaft" : "hole", messages.bothParts);
  const required = readRequirement(input.required);
  if (input.groups && input.groupTolerance) refuse("groupTolerance", messages.countTwice);
  sheet.cite(TEXTBOOK);
  sheet.omit(FORM_LEFT_OUT);
  sheet.omit(messages.goodParts);
  sheet.echo("size", size);
  sheet.section(FIT_SECTION);
  const fit = describePair(sheet, size, { hole, shaft }, []);

  sheet.section(messages.section);
  const n = groupCount(sheet, input, fit, required);
  const clause = sheet.clause("7.4", "source");
  const widths = {
    hole: precise(clause, "groups.holeTolerance", "T_Dg", "µm")`${fit.hole.tolerance} / ${n}`,
    shaft: precise(clause, "groups.shaftTolerance", "T_dg", "µm")`${fit.shaft.tolerance} / ${n}`,
  };
  const groups = Array.from({ length: n.value }, (_, at) => {
    const isEnd = at === 0 || at === n.value - 1;
    return describeGroup(isEnd ? sheet : sheet.unlisted(), at + 1, n.value, { fit, widths, input });
  });
  showGroups(sheet, size, fit, groups);
  if (fit.hole.tolerance.value !== fit.shaft.tolerance.value) sheet.warn("unequal-tolerances", messages.unequal);
  sheet.highlight(n);
  describeSorted(sheet, groups, required);
}

function groupCount(
  sheet: Sheet,
  { groups, groupTolerance }: SortingInput,
  fit: Fit,
  required?: Requirement,
): Quantity {
  if (groups) return sheet.echo("groups.count", groups);
  const [TD, Td] = [fit.hole.tolerance, fit.shaft.tolerance];
  if (groupTolerance) {
    const n = wholeCount(
      sheet.clause("7.4 (7.22)", "source"),
      "groups.count",
      "n",
      term`max(${TD}, ${Td}) / ${groupTolerance}`,
    );
    return n.value > MAX_GROUPS ? refuse("groupTolerance", fill(messages.tooMany, { n, limit: MAX_GROUPS })) : n;
  }
  if (!required) return refuse("groups", messages.noCount);
  // The clearance drifts evenly, so its extremes are in the end groups.
  const narrower = Math.min(TD.value, Td.value);
  const suffices = (n: number) => {
    const gain = narrower * (1 - 1 / n);
    const sorted = { min: fit.clearance.min.value + gain, max: fit.clearance.max.value - gain };
    return overshoot(sorted, required.clearances) <= NOISE;
  };
  const n = Array.from({ length: MAX_GROUPS }, (_, at) => at + 1).find(suffices);
  const source = n ? messages.fewest : messages.noneSuffices;
  return sheet.clause("7.4", "derived").computed("groups.count", "n", n ?? MAX_GROUPS, "", { source });
}

function describeSorted(sheet: Sheet, groups: readonly Group[], required: Requirement | undefined): void {
  sheet.section(messages.sorted);
  const clause = sheet.clause("7.4", "source");
  const ends = groups.filter((_, at) => at === 0 || at === groups.length - 1);
  const Smin = precise(clause, "sorted.minClearance", "S_min^g", "µm")`${smallest(ends.map(({ min }) => min))}`;
  const Smax = precise(clause, "sorted.maxClearance", "S_max^g", "µm")`${largest(ends.map(({ max }) => max))}`;
  const isTight = required ? required.of === "interference" : Smax.value <= 0;
  const ofN = isTight ? clause : sheet.unlisted().clause("7.4", "source");
  const Nmin = precise(ofN, "sorted.minInterference", "N_min^g", "µm")`-${Smax}`;
  const Nmax = precise(ofN, "sorted.maxInterference", "N_max^g", "µm")`-${Smin}`;
  const actual = isTight ? { min: Nmin, max: Nmax } : { min: Smin, max: Smax };

  const surplus = groups.reduce((total, { hole, shaft }) => total + Math.abs(hole.share.value - shaft.share.value), 0);
  const unmatched = sheet
    .clause("7.4", "derived")
    .computed("sorted.unmatched", "U", surplus / 2, "%", { source: messages.halfSum });
  sheet.highlight(actual.min, actual.max, unmatched);
  if (required) checkWithin(sheet, clause, "sorted.range", actual, required);
}
