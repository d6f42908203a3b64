/** 7.2 and 7.3: the limits of the closing link by the worst case and by probability. */
import { normalCdf, normalQuantile } from "../../../numerics/distributions.ts";
import type { Clause } from "../../../sheet/clause.ts";
import { baseOf, type Operand, sum, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { convert } from "../../../sheet/units.ts";
import type { Interval } from "../common/checks.ts";
import { NOISE, precise } from "../common/precision.ts";
import { type Closing, middleOf } from "./closing.ts";
import { magnitude, skewOf, type Weighted } from "./links.ts";
import type { ChainInput } from "./schema.ts";
import { remarks, sections, warnings } from "./wording.ts";

/** The closing link by one method. */
export interface Spread extends Interval {
  readonly upper: Quantity;
  readonly lower: Quantity;
  readonly tolerance: Quantity;
  readonly outside?: Quantity | undefined;
}

export interface Chain {
  readonly closing: Closing;
  readonly links: readonly Weighted[];
  /** The closing link's deviation with every link at its middle. */
  readonly middle: Quantity;
}

export interface Risk {
  /** The limits lie this many standard deviations from the mean. */
  readonly t: Quantity;
  readonly s: Quantity;
}

const worstEffect = ({ ξ, zone, effect }: Weighted) =>
  effect ? magnitude(effect) : term`${magnitude(ξ)} * ${zone.tolerance}`;
const probableEffect = ({ ξ, k, zone, effect }: Weighted) =>
  effect ? term`${k} * ${effect}` : term`${typeof ξ === "number" ? 1 : ξ} * ${k} * ${zone.tolerance}`;

export function describeRisk(sheet: Sheet, { risk, closing }: ChainInput): Risk {
  const clause = sheet.clause("7.3", "source");
  const t = risk
    ? clause.computed("probable.riskFactor", "t", -normalQuantile(risk.base / 2), "", { source: "Φ(t) = 1 − P/2" })
    : clause.given("probable.riskFactor", "t", 3, "", { source: remarks.usualRisk });
  return { t, s: clause.step("probable.scale", "s", "")`${t} / (3 * ${closing.dispersion})` };
}

function limitsAbout(
  clause: Clause,
  id: string,
  mark: string,
  nominal: Quantity,
  centre: Quantity,
  tolerance: Quantity,
) {
  const upper = precise(clause, `${id}.upper`, `Es_Δ${mark}`, "µm")`${centre} + ${tolerance} / 2`;
  const lower = precise(clause, `${id}.lower`, `Ei_Δ${mark}`, "µm")`${centre} - ${tolerance} / 2`;
  const max = precise(clause, `${id}.max`, `A_Δmax${mark}`, "mm")`${nominal} + ${upper}`;
  const min = precise(clause, `${id}.min`, `A_Δmin${mark}`, "mm")`${nominal} + ${lower}`;
  const mean = precise(clause, `${id}.mean`, `A_Δm${mark}`, "mm")`${nominal} + ${centre}`;
  return { upper, lower, max, min, mean, tolerance };
}

export function worstCase(sheet: Sheet, { closing, links, middle }: Chain): Spread {
  sheet.section(sections.worstCase);
  const clause = sheet.clause("7.2", "source");
  const tolerance = precise(clause, "worstCase.tolerance", "T_Δ", "µm")`${sum(links.map(worstEffect))}`;
  return limitsAbout(clause, "worstCase", "", closing.nominal, middle, tolerance);
}

export function probable(
  sheet: Sheet,
  { closing, links, middle }: Chain,
  { s }: Risk,
  { min, max }: ChainInput["closing"],
): Spread {
  const clause = sheet.clause("7.3", "source");
  const W = precise(
    clause,
    "probable.rootSum",
    "W",
    "µm",
  )`sqrt(${sum(links.map((link) => term`${probableEffect(link)}^2`))})`;
  const tolerance = precise(clause, "probable.tolerance", "T_Δ^p", "µm")`${s} * ${W}`;
  const σ = clause.step("probable.sigma", "σ", "µm")`${W} / 6`;
  const skews: Operand[] = links
    .filter(({ input }) => input.asymmetry?.value)
    .map(({ ξ, input, zone }) => term`${ξ} * ${skewOf(input, zone.tolerance)}`);
  const centre =
    skews.length > 0
      ? precise(sheet.clause("7.3", "recalled"), "probable.centre", "Em_Δ", "µm")`${sum([middle, ...skews])}`
      : middle;
  const limits = limitsAbout(clause, "probable", "^p", closing.nominal, centre, tolerance);
  if ((!min && !max) || W.value === 0) return limits;

  const mean = limits.mean.base;
  const share = (min ? normalCdf((min.base - mean) / σ.base) : 0) + (max ? normalCdf((mean - max.base) / σ.base) : 0);
  const outside = sheet
    .clause("7.3", "derived")
    .computed("probable.outside", "q", convert(share, "", "%"), "%", { source: remarks.normalTails });
  return { ...limits, outside };
}

/** Each link's part of the worst-case tolerance and of the variance, in per cent. */
export function sharesOf(links: readonly Weighted[]): { worstCase: number; variance: number }[] {
  const inPerCent = (parts: number[]) => {
    const total = parts.reduce((all, part) => all + part, 0);
    return parts.map((part) => (total > 0 ? convert(part / total, "", "%") : 0));
  };
  const worst = inPerCent(links.map((link) => baseOf(worstEffect(link))));
  const variances = inPerCent(links.map((link) => baseOf(probableEffect(link)) ** 2));
  return links.map(({ sheet }, at) => ({
    worstCase: sheet.clause("7.2", "source").computed("worstCaseShare", "", worst[at] as number, "%").value,
    variance: sheet.clause("7.3", "source").computed("varianceShare", "", variances[at] as number, "%").value,
  }));
}

export function warnOfDoubts(sheet: Sheet, { closing, links }: Chain, worst: Spread, likely: Spread): void {
  if (likely.tolerance.value > worst.tolerance.value * (1 + NOISE)) {
    sheet.warn("wider-than-worst-case", fill(warnings.wider, { probable: likely.tolerance, worst: worst.tolerance }));
  }
  const middles = links.map(middleOf);
  const curvature = links.reduce((total, { zone }, at) => {
    const [high, low] = [zone.max, zone.min].map((limit) => closing.evaluate(middles.with(at, limit.value))) as [
      number,
      number,
    ];
    return total + Math.abs(high + low - 2 * closing.evaluate(middles));
  }, 0);
  if (curvature > worst.tolerance.base / 10 + NOISE) sheet.warn("non-linear", warnings.nonLinear);
}
