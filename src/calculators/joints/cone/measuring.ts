/** The cone angle, measured on a sine bar, with two rings or with two balls, 6.1. */
import { checkWithin } from "../../../catalog/size-blocks.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { denoised, FINE } from "../common.ts";
import type { ConeInput } from "./schema.ts";
import type { AngleZone } from "./tolerance.ts";
import { REFUSALS, WORDS } from "./wording.ts";

type Method<Name extends "sineBar" | "rings" | "balls"> = NonNullable<ConeInput[Name]>;

const STEEPEST_SINE_BAR = 45;

/** Gives the error of the angle, if there are readings. */
function onSineBar(sheet: Sheet, alpha: Quantity, { length, span, difference }: Method<"sineBar">) {
  const clause = sheet.clause("6.1", "source");
  if (length) sheet.highlight(clause.step("sineBar.blocks", "H", "mm", FINE)`${length} * sin(${alpha})`);
  if (denoised(alpha) > STEEPEST_SINE_BAR) sheet.warn("out-of-range", WORDS.steepSineBar);
  if (!difference) {
    if (!length) refuse("sineBar.length", REFUSALS.emptySineBar);
    if (span) sheet.warn("not-checked", WORDS.noReading);
    return undefined;
  }
  if (!span) return refuse("sineBar.span", REFUSALS.noSpan);
  if (Math.abs(difference.base) >= span.base)
    refuse(difference.id, fill(REFUSALS.notSmaller, { other: span.id, size: span }));
  const error = clause.step("measured.error", "Δα", "µrad")`asin(${difference} / ${span})`;
  sheet.highlight(clause.step("measured.angle", "α_m", "deg", FINE)`${alpha} + ${error}`);
  return error;
}

function refuseUnlessSmaller({ large, small }: Method<"rings" | "balls">): void {
  if (small.value >= large.value) refuse(small.id, fill(REFUSALS.notSmaller, { other: large.id, size: large }));
}

function withRings(sheet: Sheet, rings: Method<"rings">): Quantity {
  refuseUnlessSmaller(rings);
  const angle = sheet.clause("6.1", "source").step("measured.angle", "α_m", "deg", FINE);
  return angle`2 * atan((${rings.large} - ${rings.small}) / (2 * ${rings.distance}))`;
}

function withBalls(sheet: Sheet, balls: Method<"balls">): Quantity {
  refuseUnlessSmaller(balls);
  const { large, small, largeDepth: a, smallDepth: A } = balls;
  const clause = sheet.clause("6.1", "derived");
  const e = clause.step("balls.radiusDifference", "e", "mm", FINE)`(${large} - ${small}) / 2`;
  const least = a.value + 2 * e.value;
  if (A.value <= least) refuse(A.id, fill(REFUSALS.ballDepth, { least }));
  return clause.step("measured.angle", "α_m", "deg", FINE)`2 * asin(${e} / (${A} - ${a} - ${e}))`;
}

export function measureCone(sheet: Sheet, alpha: Quantity, zone: AngleZone | undefined, input: ConeInput): void {
  const { sineBar, rings, balls } = input;
  const methods = Object.entries({ sineBar, rings, balls }).flatMap(([name, given]) => (given ? name : []));
  if (methods.length > 1) refuse(methods[1] as string, fill(REFUSALS.oneMethod, { methods }));
  sheet.section(WORDS.measuring);
  const clause = sheet.clause("6.1", "source");
  const angle = rings ? withRings(sheet, rings) : balls && withBalls(sheet, balls);
  const error = angle
    ? clause.step("measured.error", "Δα", "µrad")`${angle} - ${alpha}`
    : sineBar && onSineBar(sheet, alpha, sineBar);
  if (!error) return;
  sheet.highlight(angle, error);
  if (zone) checkWithin(sheet, clause, "angle", error, zone);
  else sheet.warn("not-checked", WORDS.noTolerance);
}
