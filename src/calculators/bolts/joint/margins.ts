import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import type { JointInput } from "./schema/fields.ts";
import { MARGINS } from "./wording/margins.ts";
import { sources, warnings } from "./wording/messages.ts";

type Name = keyof typeof MARGINS;
/** The ends of the source's range. 2.3.10.5 ties the choice to the control of tightening. */
type Range = readonly [controlled: number, uncontrolled: number];
type ByLoad = Readonly<Record<JointInput["loads"]["kind"], Range>>;

const RANGES: Readonly<Record<Name, readonly [clause: string, range: Range | ByLoad]>> = {
  opening: ["2.3.8", { static: [1.25, 2], variable: [2.5, 4], harmonic: [2, 4], impact: [2, 4] }],
  faceOpening: ["2.4", [1.5, 2]],
  slip: ["3.3", { static: [1.3, 1.5], variable: [1.8, 2], harmonic: [2.5, 4], impact: [2.5, 4] }],
  yield: ["2.3.10.5", [1.3, 2.5]],
  tensile: ["2.3.10.5", [1.5, 4]],
  creep: ["2.3.10.5", [1.4, 2.5]],
  rupture: ["2.3.10.5", [1.6, 4]],
  fatigue: ["2.3.10.5", [2.5, 5]],
  lowCycle: ["5.3", [1.5, 2]],
  life: ["2.3.11", [3, 3]],
  dynamicYield: ["5.3", [1.5, 2.5]],
};
const GASKETS = { none: [1, 1], soft: [1.2, 2.5], "shaped-metal": [2, 3.5], "flat-metal": [3, 4] } as const;

/** The user's safety factor, or the source's. */
export function requiredSafety(sheet: Sheet, input: JointInput, name: Name): Quantity {
  const { controlled } = input.tightening;
  const end = controlled ? 0 : 1;
  const least = name === "opening" ? GASKETS[input.clamp.gasket][end] : 1;
  const given = input.safety[name];
  if (given && given.value < least) sheet.warn("out-of-range", fill(warnings.gasketSafety, { given, least }));
  if (given) return given;
  const [clause, range] = RANGES[name];
  const value = Math.max(least, ("static" in range ? range[input.loads.kind] : range)[end]);
  const source = controlled ? sources.controlled : sources.uncontrolled;
  return sheet.clause(clause, "source").given(`requiredSafety.${name}`, MARGINS[name].symbol, value, "", { source });
}
