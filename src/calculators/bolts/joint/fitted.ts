import { term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import type { Joint } from "./joint.ts";
import type { BoltLoads } from "./loads.ts";
import { headings, warnings } from "./wording/messages.ts";

export interface Sheared {
  readonly Q: Quantity;
  readonly stress: Quantity;
  readonly allowable: Quantity;
}

/** 3.4: the shank in shear and the holes in bearing. Friction is not counted. */
export function checkFitted(
  sheet: Sheet,
  { input, bolt: { ds }, material }: Joint,
  { Q }: BoltLoads,
): Sheared | undefined {
  if (input.bolts.fit !== "fitted" || !Q) return undefined;
  const {
    parts = [],
    face: { count: m },
  } = input;
  sheet.section(headings.fitted);
  const clause = sheet.clause("3.4.3", "source");
  const share = input.loads.kind === "static" ? 0.4 : 0.2;
  const allowable =
    input.bolts.allowableShear ??
    clause.step("stress.allowableShear", "[τ]", "MPa")`${share} * ${material.yieldStrength}`;
  const stress = sheet.clause("(3.15)", "source").step("stress.shear", "τ_Q", "MPa")`4 * ${Q} / (pi * ${m} * ${ds}^2)`;
  clause.check("shear", stress, allowable);

  parts.forEach(({ thickness, allowableBearing }, at) => {
    const isStrap = m.value === 2 && parts.length === 3 && at !== 1;
    const area = isStrap ? term`2 * ${ds} * ${thickness}` : term`${ds} * ${thickness}`;
    const bearing = sheet.within("", { index: String(at + 1) }).clause("3.4.5.1", "derived");
    const pressure = bearing.step(`part.${at + 1}.bearingStress`, "σ_br", "MPa")`${Q} / ${area}`;
    if (allowableBearing) bearing.check(`part.${at + 1}.bearing`, pressure, allowableBearing);
  });
  const fields = parts.flatMap(({ allowableBearing }, at) =>
    allowableBearing ? [] : `parts.${at + 1}.allowableBearing`,
  );
  if (fields.length > 0) sheet.warn("not-checked", fill(warnings.bearingNotChecked, { fields }));
  return { Q, stress, allowable };
}
