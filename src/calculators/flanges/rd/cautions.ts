import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { type Condition, regimesOf } from "../conditions.ts";
import type { Joint } from "../joint.ts";
import { headings, omissions, warnings } from "../wording/messages.ts";

interface Tightness {
  readonly condition: Condition;
  readonly P1: Quantity;
}

/** What the RD lets pass but an engineer should know. None of it changes the verdict. */
export function addCautions(
  sheet: Sheet,
  joint: Joint,
  regimes: readonly Tightness[],
  least: readonly Quantity[],
): void {
  const { input, flanges, bolts, gasket } = joint;
  if (bolts.clamp || gasket.outer)
    sheet.warn("method-restored", bolts.clamp ? warnings.clampsRestored : warnings.contactRestored);
  if (!input.fatigue) sheet.omit(omissions.fewCycles);

  // Annex 5.
  const loads = regimesOf(input);
  if (
    loads.some(({ temperature }) => temperature.value > 300) &&
    flanges.some(({ shape }) => shape.input.type !== "weld-neck")
  ) {
    sheet.warn("type-not-recommended", warnings.typeTooHot);
  }
  if (gasket.outer && loads.some(({ pressure }) => pressure.value > 0.6))
    sheet.warn("type-not-recommended", warnings.contactPressure);

  // The RD takes the shell as already sized, and can pass one that is far too thin.
  for (const { name, shape } of flanges) {
    for (const { condition } of regimes) {
      const stress =
        (Math.abs(condition.p.value) * shape.D.value) / (2 * (shape.S0.value - shape.input.corrosion.value));
      const allowable = condition.metals.flanges[name].body.get("allowable");
      if (stress <= allowable.value) continue;
      sheet.warn(
        "shell-too-thin",
        fill(warnings.shellTooThin, { part: condition.named(headings[name]), stress, allowable }),
      );
    }
  }

  // The Correction drops P1 under vacuum, which would pass a column whose joint the wind opens.
  const tightness = (underVacuum: boolean) =>
    regimes.filter(({ condition }) => condition.p.value < 0 === underVacuum).map(({ P1 }) => P1.value);
  const otherwise = Math.max(...least.map(({ value }) => value), ...tightness(false));
  if (tightness(true).some((load) => load > otherwise))
    sheet.warn("vacuum-preload", fill(warnings.vacuumPreload, { otherwise }));
}
