/** How the tolerances of the diameters move a plug along its socket. */
import { parseFit } from "../../../catalog/iso286/classes.ts";
import { fitBlock, isoBlock, zoneOf } from "../../../catalog/size-blocks.ts";
import type { Zones } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { tabulateLimits } from "../common.ts";
import type { Cone } from "./geometry.ts";
import type { ConeInput } from "./schema.ts";
import { REFUSALS, WORDS } from "./wording.ts";

const USUAL_FIT = "H8/k7";
const BRIEF = { brief: true };

function axialPlay(sheet: Sheet, C: Quantity, diameter: Quantity, typed: string | undefined): void {
  const { hole, shaft } = parseFit(typed ?? USUAL_FIT, "joint.fit");
  if (typed === undefined) sheet.warn("class-assumed", fill(WORDS.usualFit, { fit: USUAL_FIT }));
  const socket = isoBlock(sheet, "socket", diameter, hole, "joint.fit", BRIEF);
  const plug = isoBlock(sheet, "plug", diameter, shaft, "joint.fit", BRIEF);
  const clause = sheet.clause("6.1", "derived");
  const { minClearance, maxClearance } = fitBlock(clause, "fit", socket, plug);
  const min = clause.step("axial.min", "z_min", "mm")`${minClearance} / ${C}`;
  const max = clause.step("axial.max", "z_max", "mm")`${maxClearance} / ${C}`;
  sheet.highlight(min, max, clause.step("axial.tolerance", "T_z", "mm")`${max} - ${min}`);
  sheet.omit(WORDS.axialOnly);

  tabulateLimits(sheet, [
    [WORDS.socket, socket, hole.name],
    [WORDS.plug, plug, shaft.name],
  ]);
  const draw = (): Zones => ({
    kind: "zones",
    unit: "µm",
    nominal: fill(WORDS.diameter, { size: diameter.value }),
    zones: [zoneOf(socket, hole.name, "hole"), zoneOf(plug, shaft.name, "shaft")],
  });
  sheet.figure("zones", WORDS.zones, draw);
}

export function conicalJoint(sheet: Sheet, { C, D }: Cone, joint: NonNullable<ConeInput["joint"]>): void {
  sheet.section(WORDS.joint);
  const diameter = joint.diameter ?? D;
  if (diameter) axialPlay(sheet, C, diameter, joint.fit);
  else if (joint.fit !== undefined || !joint.interference) refuse("joint.diameter", REFUSALS.noDiameter);
  if (!joint.interference) return;
  sheet.highlight(sheet.clause("6.1", "derived").step("axial.driveUp", "z_N", "mm")`${joint.interference} / ${C}`);
}
