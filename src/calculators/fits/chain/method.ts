/** Chapter 7: dimension chains. */
import { warnOfUnused } from "../../../input/reading.ts";
import { Objections } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { checkWithin } from "../common/checks.ts";
import { NOISE } from "../common/precision.ts";
import { TEXTBOOK } from "../common/sources.ts";
import { notAbove } from "../common/zones.ts";
import { allocate } from "./allocation.ts";
import { describeRisk, probable, type Risk, sharesOf, warnOfDoubts, worstCase } from "./analysis.ts";
import { expressionClosing, linearClosing } from "./closing.ts";
import { describeCompensator } from "./compensator.ts";
import { chainDiagram, closingZones, sharesPlot } from "./figures.ts";
import { type Link, readLinks, type Toleranced } from "./links.ts";
import { monteCarlo } from "./monte-carlo.ts";
import type { ChainInput } from "./schema.ts";
import { tabulateFactors, tabulateLinks } from "./tables.ts";
import { figures, refusals, remarks, sections, warnings } from "./wording.ts";

export function reportChain(sheet: Sheet, input: ChainInput): void {
  const { method, compensator } = input;
  const { min, max, expression } = input.closing;
  sheet.cite(TEXTBOOK);
  const given = readLinks(sheet, input);
  refuseFaults(input, given);
  sheet.omit(remarks.independent);
  const unused = given.filter((link) => link.zone && link.input.kind).map(({ field }) => `${field}.kind`);
  warnOfUnused(sheet, { unused });

  sheet.section(sections.closing);
  if (compensator) sheet.remark(remarks.uncompensated);
  const closing = expression === undefined ? linearClosing(sheet, given) : expressionClosing(sheet, given, expression);
  let toleranced = given as Toleranced[];
  let risk: Risk | undefined;
  if (input.allocate && min && max) {
    sheet.section(sections.allocation);
    risk = method === "worst-case" ? undefined : describeRisk(sheet, input);
    toleranced = allocate(sheet, input, closing, { min, max }, risk?.s);
    sheet.section(sections.links);
  }
  const chain = { closing, ...closing.atMiddles(toleranced) };
  const shares = sharesOf(chain.links);
  tabulateFactors(sheet, chain.links, shares);
  sheet.figure("shares", figures.shares, () => sharesPlot(chain.links, shares));

  const worst = worstCase(sheet, chain);
  sheet.section(sections.probable);
  risk ??= describeRisk(sheet, input);
  const likely = probable(sheet, chain, risk, input.closing);
  const sampled =
    method === "monte-carlo" && input.monteCarlo
      ? monteCarlo(sheet, chain, risk, input.monteCarlo, input.closing)
      : undefined;
  warnOfDoubts(sheet, chain, worst, likely);

  const chosen = sampled ?? (method === "worst-case" ? worst : likely);
  if (!compensator) sheet.highlight(closing.nominal, chosen.max, chosen.min, chosen.tolerance, chosen.outside);
  if (compensator && min && max) describeCompensator(sheet, compensator, chosen, { min, max });
  else if (min || max) {
    sheet.section(sections.check);
    const clause = sheet.clause(method === "worst-case" ? "7.2" : "7.3", "source");
    const { utilisation } = checkWithin(sheet, clause, "closing.range", chosen, input.closing);
    const hasNoAdjusting = input.allocate && !input.links.some(({ adjusting }) => adjusting);
    if (utilisation > 1 && hasNoAdjusting) sheet.warn("no-adjusting-link", warnings.noAdjusting);
  }

  sheet.figure("diagram", figures.diagram, () => chainDiagram(chain), "summary");
  tabulateLinks(sheet, chain.links);
  const spreads = { "worst-case": worst, probabilistic: likely, "monte-carlo": sampled };
  const [caption, allowed] = compensator ? [figures.uncompensated, {}] : [figures.zones, input.closing];
  sheet.figure(
    "zones",
    caption,
    () => closingZones(closing.nominal, spreads, allowed),
    compensator ? "steps" : "summary",
  );
}

function refuseFaults({ closing: { min, max }, allocate, compensator }: ChainInput, links: readonly Link[]): void {
  const objections = new Objections();
  if (min && max && max.value <= min.value) objections.add("closing.max", notAbove(max, min));
  if (allocate) {
    const free = links.filter(({ zone }) => !zone);
    if (free.length === 0) objections.add("allocate", refusals.nothingFree);
    if (!min || !max) objections.add("allocate", refusals.bothLimits);
    if (free.some(({ input }) => input.angular)) objections.add("allocate", refusals.freeAngle);
    if (compensator) objections.add("allocate", fill(refusals.notWith, { other: "compensator" }));
  }
  if (compensator && (!min || !max)) objections.add("compensator", refusals.bothLimits);
  if (
    compensator &&
    min &&
    max &&
    max.value > min.value &&
    compensator.tolerance.base >= (max.base - min.base) * (1 - NOISE)
  ) {
    objections.add("compensator.tolerance", refusals.coarseCompensator);
  }
  objections.refuseIfAny();
}
