/** 7.5: a spacer with shims, or a part fitted at assembly, takes up what the links' tolerances leave over. */
import { term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { checkWithin, type Interval, ratio } from "../common/checks.ts";
import { precise, wholeCount } from "../common/precision.ts";
import type { ChainInput } from "./schema.ts";
import { remarks, sections, warnings } from "./wording.ts";

type Compensator = NonNullable<ChainInput["compensator"]>;

/** The closing limits, less half the compensator's own tolerance at each end. */
function narrowed(sheet: Sheet, limits: Interval, tolerance: Quantity): Interval {
  if (tolerance.value === 0) return limits;
  const clause = sheet.clause("7.5", "derived");
  return {
    min: precise(clause, "compensator.closingMin", "[A]_min^K", "mm")`${limits.min} + ${tolerance} / 2`,
    max: precise(clause, "compensator.closingMax", "[A]_max^K", "mm")`${limits.max} - ${tolerance} / 2`,
  };
}

export function describeCompensator(
  sheet: Sheet,
  { direction, tolerance, shim }: Compensator,
  actual: Interval,
  limits: Interval,
): void {
  sheet.section(sections.compensator);
  const { min: L, max: U } = narrowed(sheet, limits, tolerance);
  const { min: lo, max: hi } = actual;
  const clause = sheet.clause("7.5", "source");
  const allowed = precise(clause, "compensator.closingTolerance", "[T]_Δ", "µm")`${U} - ${L}`;
  const [least, most] =
    direction === "increasing" ? [term`${U} - ${hi}`, term`${L} - ${lo}`] : [term`${lo} - ${L}`, term`${hi} - ${U}`];
  const isFixed = most.base < least.base;
  const mean = term`(${least} + ${most}) / 2`;
  const min = precise(clause, "compensator.min", "K_min", "mm")`${isFixed ? mean : least}`;
  const max = precise(clause, "compensator.max", "K_max", "mm")`${isFixed ? min : most}`;
  const V = precise(clause, "compensator.range", "V", "µm")`${max} - ${min}`;

  const count =
    V.value === 0
      ? clause.step("compensator.shimCount", "n", "")`0`
      : wholeCount(clause, "compensator.shimCount", "n", shim ? term`${V} / ${shim}` : term`${V} / ${allowed} + 1`);
  const thickness = shim
    ? sheet.echo("compensator.shimThickness", shim)
    : count.value > 0
      ? precise(clause, "compensator.shimThickness", "s_K", "mm")`${V} / ${count}`
      : undefined;
  sheet.remark(count.value > 0 ? remarks.pack : remarks.oneSize);
  sheet.highlight(min, max, V, count, thickness);

  const size = checkWithin(sheet, clause, "compensator.size", { min, max }, { min: 0 });
  if (size.utilisation > 1) sheet.warn("compensator-negative", warnings.negative);
  if (shim) clause.check("compensator.step", shim, allowed, ratio(shim.base, allowed.base));
}
