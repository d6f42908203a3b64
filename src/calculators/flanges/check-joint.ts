import { warnOfUnused } from "../../input/reading.ts";
import { Objections } from "../../sheet/refusal.ts";
import { Sheet } from "../../sheet/sheet.ts";
import { fill } from "../../sheet/text.ts";
import { regimesOf } from "./conditions.ts";
import { gasketKind } from "./gasket.ts";
import { checkToGost } from "./gost/method.ts";
import { flangesOf } from "./limits.ts";
import { checkToRd } from "./rd/method.ts";
import type { JointInput } from "./schema.ts";
import { sketchJoint } from "./sketch.ts";
import { headings, omissions, warnings } from "./wording/messages.ts";

type Typed = Readonly<Record<string, unknown>>;

/** The steps and checks alone, as a trial needs them. */
export function checkJoint(sheet: Sheet, input: JointInput, typed: Typed): Sheet {
  if (input.standard === "gost-34233.4") checkToGost(sheet, input, typed);
  else checkToRd(sheet, input);
  return sheet;
}

/** The whole note of a joint. */
export function reportJoint(sheet: Sheet, input: JointInput, typed: Typed): void {
  checkJoint(sheet, input, typed);
  sheet.figure("sketch", headings.sketch, () => sketchJoint(input), "summary");
  sheet.omit(omissions.leastLoad);
  sheet.omit(omissions.torqueIsAGuide);
  sheet.omit(omissions.shell);
  warnOfIdleTemperatures(sheet, input);
  warnOfIdleProperties(sheet, input);

  if (typed.insulated !== undefined || sheet.topUtilisation > 1) return;
  const bare = new Objections().attempt(() => checkJoint(new Sheet(), { ...input, insulated: false }, typed));
  if (bare && bare.topUtilisation > 1) {
    sheet.warn("insulation-assumed", fill(warnings.insulationAssumed, { utilisation: bare.topUtilisation }));
  }
}

function warnOfIdleTemperatures(sheet: Sheet, input: JointInput): void {
  const { mate, cover, tubeSheet, washers } = input;
  const parts = { mate, cover, tubeSheet, washers, ring: input.flange.ring ?? mate?.ring };
  for (const { temperatures } of regimesOf(input)) {
    if (!temperatures) continue;
    for (const [name, part] of Object.entries(parts)) {
      const field = temperatures[name as keyof typeof parts]?.id;
      if (field && !part) sheet.warn("field-not-used", fill(warnings.noSuchPart, { field }));
    }
  }
}

/** Figures that look as if they set a limit, but that this joint's checks never read. */
function warnOfIdleProperties(sheet: Sheet, input: JointInput): void {
  const { material: gasket } = input.gasket;
  const { material: bolts } = input.bolts;
  // A given or tabulated allowable stress goes before the strengths.
  const [isKnownHot, isKnownCold] = [bolts.allowable, bolts.allowable20].map((given) => given ?? bolts.grade);
  const isTested = input.standard !== "gost-34233.4" && input.test;
  const idle = [
    ...(gasketKind(gasket) === "soft" ? [] : [gasket.allowableStress, gasket.compressionFactor, gasket.modulus]),
    ...(isKnownHot ? [bolts.yield, bolts.ruptureStrength, bolts.creepLimit] : []),
    ...(isKnownHot && isKnownCold && !isTested ? [bolts.yield20, bolts.tensile20] : []),
    ...flangesOf(input).map(([, { factors, hubLength }]) =>
      input.fatigue && hubLength ? undefined : factors?.filletConcentration,
    ),
  ];
  warnOfUnused(sheet, { unused: idle.filter((given) => given !== undefined).map(({ id }) => id) });
}
