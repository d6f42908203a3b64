import { interpolate } from "../../../numerics/interpolate.ts";
import { largest, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { nil } from "../steps.ts";
import type { Sheared } from "./fitted.ts";
import type { Joint } from "./joint.ts";
import { ALLOWABLE_RATIOS, RATIO_DIAMETERS } from "./tables.ts";
import { headings, remarks, sources } from "./wording/messages.ts";

/** The diameters that a first estimate asks for, in mm. */
export interface Estimate {
  readonly minorDiameter: number;
  readonly shankDiameter: number;
}

/** 2.3.4, 3.3.4, 3.4.3: where a search starts to accept threads. It is never a check. */
export function estimateSize(
  sheet: Sheet,
  { input, material, bolt }: Joint,
  Fl?: Quantity,
  gripForce?: Quantity,
  sheared?: Sheared,
): Estimate {
  sheet.section(headings.estimate);
  sheet.remark(remarks.estimate);
  const row = ALLOWABLE_RATIOS[material.type === "carbon" ? "carbon" : "alloy"];
  const tabulated = interpolate(
    { x: RATIO_DIAMETERS, y: input.loads.kind === "static" ? row.constant : row.variable },
    bolt.d.value,
  );
  const inTension = Fl ? sheet : sheet.unlisted();
  const ratio =
    input.sizing.allowableRatio ??
    inTension.clause(sources.table("2.1"), "source").given("sizing.allowableRatio", "k_σ", tabulated, "");
  const allowable = inTension
    .clause("2.3.4", "example")
    .step("sizing.allowableStress", "[σ]", "MPa")`${ratio} * ${material.yieldStrength}`;
  const twisted = gripForce && (input.tightening.torsion ? term`1.3 * ${gripForce}` : gripForce);
  const diameters = [
    Fl && term`sqrt(4 * ${Fl} / (pi * ${allowable}))`,
    twisted && term`sqrt(4 * ${twisted} / (pi * 0.6 * ${material.yieldStrength}))`,
  ];
  const minor =
    Fl || gripForce
      ? sheet
          .clause("(2.6), (3.6)", gripForce ? "source" : "example")
          .step("sizing.minorDiameter", "d_1,min", "mm")`${largest(diameters)}`
      : nil(sheet, "sizing.minorDiameter", "mm");
  const shank =
    sheared &&
    sheet
      .clause("(3.15)", "source")
      .step(
        "sizing.shankDiameter",
        "d_s,min",
        "mm",
      )`sqrt(4 * ${sheared.Q} / (pi * ${input.face.count} * ${sheared.allowable}))`;
  if (!shank && input.bolts.fit === "fitted") nil(sheet, "sizing.shankDiameter", "mm");
  return { minorDiameter: minor?.value ?? 0, shankDiameter: shank?.value ?? 0 };
}
