import type { Thread } from "../../../catalog/threads.ts";
import { sum, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { nil } from "../steps.ts";
import { describeFace, type Face } from "./face.ts";
import { describeFastener, type Fastener } from "./fastener.ts";
import { describeMaterial, type Material } from "./material.ts";
import { describePattern, type Layout, type Pattern } from "./pattern.ts";
import type { JointInput } from "./schema/fields.ts";
import { headings } from "./wording/messages.ts";

/** All that does not depend on the loads or the preload. */
export interface Joint {
  readonly input: JointInput;
  readonly material: Material;
  readonly bolt: Fastener;
  readonly pattern: Pattern;
  readonly face: Face | undefined;
  /** What heating adds to the bolt's stress; absent if nothing. */
  readonly thermalStress: Quantity | undefined;
}

/** (2.22), which takes the parts as rigid against the bolt. */
function thermalStress(sheet: Sheet, { bolts, parts }: JointInput, { L }: Fastener, { E }: Material) {
  const isAsAssembled = [bolts, ...(parts ?? [])].every(({ temperature }) => !temperature || temperature.value === 20);
  if (!parts || !L || isAsAssembled) return nil(sheet, "preload.thermalStress", "MPa");
  const growth = sum(
    parts.map(
      ({ expansion, temperature = bolts.temperature, thickness }) =>
        term`${expansion} * (${temperature} - 20) * ${thickness}`,
    ),
  );
  return sheet
    .clause("(2.22)", "derived")
    .step(
      "preload.thermalStress",
      "σ_t",
      "MPa",
    )`${E} * (${growth} / ${L} - ${bolts.material.expansion} * (${bolts.temperature} - 20))`;
}

export function describeJoint(sheet: Sheet, input: JointInput, layout: Layout, thread: Thread): Joint {
  sheet.section(headings.geometry);
  const material = describeMaterial(sheet, input, thread.diameter);
  const bolt = describeFastener(sheet, input, thread, layout);
  const pattern = describePattern(sheet, layout);
  const face = describeFace(sheet, input);
  return { input, material, bolt, pattern, face, thermalStress: thermalStress(sheet, input, bolt, material) };
}
