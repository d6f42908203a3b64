/** The tolerance of the cone angle, ГОСТ 8908. */
import { cellAt } from "../../../catalog/iso286/tables.ts";
import { warnOfRecalledTable } from "../../../catalog/size-blocks.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { denoised, warnIfGiven } from "../common.ts";
import type { Cone } from "./geometry.ts";
import type { ConeInput } from "./schema.ts";
import { ANGLE_TOLERANCES } from "./tables.ts";
import { REFUSALS, WORDS } from "./wording.ts";

/** The limit deviations of the angle. */
export interface AngleZone {
  readonly min: Quantity;
  readonly max: Quantity;
}

const LONGEST = ANGLE_TOLERANCES.at(-1)?.[1] ?? 0;

function tabulated(sheet: Sheet, grade: string, L1: Quantity): Quantity {
  const value =
    cellAt(ANGLE_TOLERANCES, denoised(L1), Number(grade) - 1) ??
    refuse("length", fill(REFUSALS.tooLong, { length: L1, longest: LONGEST }));
  warnOfRecalledTable(sheet, WORDS.standard);
  sheet.cite(WORDS.standard);
  return sheet
    .clause(WORDS.standard, "recalled")
    .given("tolerance.angle", "AT_α", value, "µrad", { source: `AT${grade}` });
}

export function angleTolerance(sheet: Sheet, { C, alpha, L }: Cone, input: ConeInput): AngleZone | undefined {
  const { grade, angleTolerance: typed, disposition } = input;
  if (grade === undefined && !typed) {
    if (disposition !== "symmetric") warnIfGiven(sheet, { disposition });
    return undefined;
  }
  if (!L) return refuse("length", REFUSALS.forTolerance);
  if (typed) warnIfGiven(sheet, { grade });

  sheet.section(WORDS.tolerance);
  const clause = sheet.clause("6.1", "source");
  const isSteep = C.value > 1 / 3 + 1e-12;
  sheet.remark(isSteep ? WORDS.steep : WORDS.shallow);
  const length = clause.step("tolerance.length", "L_1", "mm");
  const L1 = isSteep ? length`${L} / cos(${alpha} / 2)` : length`${L}`;
  const AT = typed ? clause.step("tolerance.angle", "AT_α", "µrad")`${typed}` : tabulated(sheet, grade as string, L1);
  const seconds = clause.step("tolerance.seconds", "", "arcsec")`${AT}`;
  const ATh = clause.step("tolerance.normal", "AT_h", "µm")`${AT} * ${L1}`;
  const diametral = clause.step("tolerance.diametral", "AT_D", "µm");
  sheet.highlight(AT, seconds, isSteep ? diametral`${ATh} / cos(${alpha} / 2)` : diametral`${ATh}`);

  const upper = clause.step("tolerance.upper", "Δα_max", "µrad");
  const lower = clause.step("tolerance.lower", "Δα_min", "µrad");
  if (disposition === "plus") return { max: upper`${AT}`, min: clause.given("tolerance.lower", "Δα_min", 0, "µrad") };
  if (disposition === "minus") return { max: clause.given("tolerance.upper", "Δα_max", 0, "µrad"), min: lower`-${AT}` };
  return { max: upper`${AT} / 2`, min: lower`-${AT} / 2` };
}
