/** 7.2 and 7.3: shares the closing link's tolerance among the free links. */
import { MAX_SIZE, standardTolerance, toleranceUnit } from "../../../catalog/iso286/limits.ts";
import { baseOf, type Operand, sum, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { Objections, refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { convert } from "../../../sheet/units.ts";
import type { Interval } from "../common/checks.ts";
import { NOISE, precise } from "../common/precision.ts";
import { ISO_LIMITS } from "../common/sources.ts";
import type { Closing } from "./closing.ts";
import {
  describeZone,
  figureOf,
  type Link,
  type LinkZone,
  listed,
  magnitude,
  placeZone,
  skewOf,
  type Toleranced,
  type Weighted,
} from "./links.ts";
import type { ChainInput } from "./schema.ts";
import { tabulateAllocation } from "./tables.ts";
import { refusals, remarks, warnings } from "./wording.ts";

/** (1.19): the tolerance units in grades 5 to 18. */
const GRADE_UNITS = [7, 10, 16, 25, 40, 64, 100, 160, 250, 400, 640, 1000, 1600, 2500];
const FINEST = 5;

/** The budget is Σ(g·T)^e ≤ T_Δ^e: e is 1 for the worst case and 2 by probability. */
interface Budget {
  readonly sheet: Sheet;
  readonly clause: "7.2" | "7.3";
  readonly whole: Quantity;
  /** What the fixed links leave. */
  readonly rest: Quantity;
  readonly g: (link: Weighted<Link>) => Operand;
  readonly raised: (base: Operand) => Operand;
  readonly root: (power: Operand) => Operand;
}

/** A free link's tolerance in µm, before its zone is placed. */
export interface Share {
  readonly link: Weighted<Link>;
  readonly unit?: Quantity;
  grade?: number;
  tolerance: number;
}

const usedBy = ({ g, raised }: Budget, { link, tolerance }: Share) =>
  baseOf(raised(baseOf(g(link)) * convert(tolerance, "µm", "mm")));

function isExceeded(budget: Budget, shares: readonly Share[]): boolean {
  const used = shares.reduce((total, share) => total + usedBy(budget, share), 0);
  return used > budget.rest.base + NOISE * baseOf(budget.raised(budget.whole));
}

/** `s` is the probabilistic method's scale; without it the worst case is allocated. */
export function allocate(
  sheet: Sheet,
  input: ChainInput,
  closing: Closing,
  limits: Interval,
  s: Quantity | undefined,
): Toleranced[] {
  const links = closing.atNominal();
  const free = links.filter(({ zone }) => !zone);
  const objections = new Objections();
  for (const { field, ξ, size, input: link } of free) {
    if (figureOf(ξ) === 0) objections.add(link.ratio?.id ?? link.angle?.id ?? field, refusals.noInfluence);
    if (input.allocate === "equal-grade" && !toleranceUnit(size.value)) {
      objections.add(`${field}.${link.size ? "size" : "dimension"}`, fill(refusals.noGrade, { limit: MAX_SIZE }));
    }
  }
  objections.refuseIfAny();

  const budget = describeBudget(sheet, links, limits, s);
  const shares =
    input.allocate === "equal-grade"
      ? byGrade(budget, free)
      : byTolerance(budget, free, input.allocate === "equal-influence");
  const isOver = isExceeded(budget, shares);
  if (isOver) sheet.warn("tolerance-too-tight", warnings.tooTight);
  const adjusting = shares.find(({ link }) => link.input.adjusting);
  const zones = new Map(shares.filter((share) => share !== adjusting).map((share) => [share.link, zoneOf(share)]));
  const others = links.flatMap((link) => {
    const zone = link.zone ?? zones.get(link);
    return zone ? [{ ...link, zone }] : [];
  });
  tabulateAllocation(sheet, shares, input.closing.expression !== undefined);
  if (adjusting) {
    const tolerance = adjustingTolerance(budget, adjusting, others, isOver);
    zones.set(
      adjusting.link,
      adjustingZone(sheet, adjusting.link, tolerance, others, { closing, limits, isProbable: s !== undefined }),
    );
  }
  return links.map((link) => ({ ...link, zone: link.zone ?? (zones.get(link) as LinkZone) }));
}

function describeBudget(
  sheet: Sheet,
  links: readonly Weighted<Link>[],
  { min, max }: Interval,
  s: Quantity | undefined,
): Budget {
  const clause = s ? "7.3" : "7.2";
  const g: Budget["g"] = ({ ξ, k }) => (s ? term`${s} * ${magnitude(ξ)} * ${k}` : magnitude(ξ));
  const raised: Budget["raised"] = (base) => (s ? term`${base}^2` : base);
  const root: Budget["root"] = (power) => (s ? term`sqrt(${power})` : power);
  const cited = sheet.clause(clause, "source");
  const whole = precise(cited, "closing.tolerance", "[T]_Δ", "µm")`${max} - ${min}`;
  const fixed = links.flatMap((link) => (link.zone ? [raised(term`${g(link)} * ${link.zone.tolerance}`)] : []));
  const rest = precise(cited, "allocation.rest", "R", s ? "µm²" : "µm")`${raised(whole)} - ${sum(fixed)}`;
  if (rest.base <= NOISE * baseOf(raised(whole))) {
    refuse("closing", fill(refusals.nothingLeft, { whole, used: convert(baseOf(root(sum(fixed))), "mm", "µm") }));
  }
  return { sheet, clause, whole, rest, g, raised, root };
}

function byTolerance(
  { sheet, clause, rest, g, raised, root }: Budget,
  free: readonly Weighted<Link>[],
  byInfluence: boolean,
): Share[] {
  const isPlain = byInfluence || free.every((link) => g(link) === 1);
  const weights = isPlain ? free.length : sum(free.map((link) => raised(g(link))));
  const x = sheet
    .clause(clause, "source")
    .step("allocation.tolerance", "T_m", "µm")`${root(term`${rest} / ${weights}`)}`;
  sheet.remark(byInfluence ? remarks.byInfluence : remarks.roundedDown);
  return free.map((link) => {
    const exact = byInfluence ? x.value / baseOf(g(link)) : x.value;
    return { link, tolerance: Math.floor(exact + 1e-6) || exact };
  });
}

function byGrade(budget: Budget, free: readonly Weighted<Link>[]): Share[] {
  const { sheet, clause, rest, g, raised, root } = budget;
  const graded = free.map((link) => {
    const unit = link.sheet
      .clause(remarks.unitTable, "source")
      .given("toleranceUnit", "i", toleranceUnit(link.size.value) as number, "µm");
    return { link, unit };
  });
  const weights = sum(graded.map(({ link, unit }) => raised(term`${g(link)} * ${unit}`)));
  const x = sheet.clause(clause, "source").step("allocation.units", "a", "")`${root(term`${rest} / ${weights}`)}`;
  const next = GRADE_UNITS.findIndex((units) => units >= x.value - NOISE);
  const start = FINEST + (next < 0 ? GRADE_UNITS.length - 1 : next);
  sheet.remark(fill(remarks.byGrade, { grade: start, units: GRADE_UNITS[start - FINEST] as number }));

  const at = ({ size }: Link, grade: number) => ({ grade, tolerance: standardTolerance(size.value, grade) as number });
  const shares = graded.map((share) => ({
    ...share,
    ...at(share.link, share.link.size.value <= 1 ? Math.min(start, 13) : start),
  }));
  while (isExceeded(budget, shares)) {
    const loosest = shares.reduce((top, share) => {
      const isLarger = usedBy(budget, share) > usedBy(budget, top) * (1 + NOISE);
      return share.grade > top.grade || (share.grade === top.grade && isLarger) ? share : top;
    });
    if (loosest.grade === FINEST) break;
    Object.assign(loosest, at(loosest.link, loosest.grade - 1));
  }
  return shares;
}

/** A hole's tolerance goes up from its nominal size, and a shaft's down. */
function zoneOf({ link: { sheet, size, input }, grade, tolerance }: Share): LinkZone {
  if (grade !== undefined) sheet.clause("7.2", "example").computed("grade", "", grade, "");
  const upper = input.kind === "hole" ? tolerance : input.kind === "shaft" ? 0 : tolerance / 2;
  const clause = grade === undefined ? sheet.clause("7.2", "source") : sheet.clause(ISO_LIMITS, "parallel");
  return placeZone(sheet, clause, size, { upper, lower: upper - tolerance });
}

function adjustingTolerance(
  budget: Budget,
  { link, tolerance }: Share,
  others: readonly Weighted[],
  isOver: boolean,
): Quantity {
  const { sheet, whole, g, raised, root } = budget;
  sheet.subsection(fill(remarks.adjustingLink, { name: link.name }));
  const clause = sheet.clause(budget.clause, "derived");
  if (isOver) return clause.given("allocation.adjustingTolerance", "T_x", tolerance, "µm", { source: "IT5" });
  const taken = sum(others.map((other) => raised(term`${g(other)} * ${other.zone.tolerance}`)));
  return precise(
    clause,
    "allocation.adjustingTolerance",
    "T_x",
    "µm",
  )`${root(term`${raised(whole)} - ${taken}`)} / ${g(link)}`;
}

/** Its middle is put where the closing link's zone comes out centred between the limits. */
function adjustingZone(
  sheet: Sheet,
  link: Weighted<Link>,
  T: Quantity,
  others: readonly Weighted[],
  { closing, limits, isProbable }: { closing: Closing; limits: Interval; isProbable: boolean },
): LinkZone {
  const skew = ({ input }: Link, tolerance: Quantity) => (isProbable ? skewOf(input, tolerance) : 0);
  const moved = sum(
    others.map((other) => term`${other.ξ} * (${other.zone.middle} + ${skew(other, other.zone.tolerance)})`),
  );
  const clause = sheet.clause("7.2", "derived");
  const target = precise(
    clause,
    "allocation.middle",
    "[Ec]_Δ",
    "µm",
  )`(${limits.min} + ${limits.max}) / 2 - ${closing.nominal}`;
  const middle = precise(
    clause,
    "allocation.adjustingMiddle",
    "Ec_x",
    "µm",
  )`(${target} - ${moved}) / ${link.ξ} - ${skew(link, T)}`;
  const own = listed(sheet, link).clause("7.2", "derived");
  const upper = precise(own, "upper", "Es", "µm")`${middle} + ${T} / 2`;
  return describeZone(link.sheet, link.size, upper, precise(own, "lower", "Ei", "µm")`${middle} - ${T} / 2`);
}
