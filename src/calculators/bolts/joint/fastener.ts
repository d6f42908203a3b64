import { type HexSize, hexSize } from "../../../catalog/fasteners.ts";
import { MINOR_DIAMETER_FACTOR, PITCH_DIAMETER_FACTOR, type Thread, threadName } from "../../../catalog/threads.ts";
import { sum } from "../../../sheet/formula.ts";
import type { Basis, Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import type { Layout } from "./pattern.ts";
import type { JointInput } from "./schema/fields.ts";
import { refusals } from "./wording/refusals.ts";

export interface Fastener {
  readonly thread: Thread;
  readonly d: Quantity;
  readonly P: Quantity;
  readonly d1: Quantity;
  readonly d2: Quantity;
  readonly A1: Quantity;
  /** Plain sections; one without a length fills the grip. */
  readonly shank: readonly { readonly diameter: Quantity; readonly length: Quantity | undefined }[];
  /** The least and the greatest diameter of the shank, and the least section. */
  readonly dc: Quantity;
  readonly ds: Quantity;
  readonly Ac: Quantity;
  /** The bearing face and the hole. */
  readonly a: Quantity;
  readonly d0: Quantity;
  /** A stud has no head, a screw no nut, and a bolt no engagement in the base. */
  readonly head: Quantity | undefined;
  readonly nut: Quantity | undefined;
  readonly engagement: Quantity | undefined;
  /** The grip; none on a compliant base. */
  readonly L: Quantity | undefined;
}

export function threadText(thread: Thread) {
  const name = threadName(thread).replace("x", "×");
  return t(name, name.replaceAll(".", ","));
}

export function describeFastener(sheet: Sheet, input: JointInput, thread: Thread, { nearest }: Layout): Fastener {
  const { bolts, parts, clamp } = input;
  const hex = hexSize(thread.diameter) as HexSize;
  const source = threadText(thread);
  const standard = (name: string, id: string, symbol: string, value: number, basis: Basis = "parallel") =>
    sheet.clause(name, basis).given(id, symbol, value, "mm", { source });
  const fittedShank = () =>
    standard(
      "ГОСТ 7817",
      "bolts.fittedShank",
      "d_s",
      hex.fittedShank ?? refuse("bolts.shank", fill(refusals.noFittedShank, { thread: source })),
      thread.diameter >= 8 && thread.diameter <= 20 ? "parallel" : "recalled",
    );

  const d = standard("ISO 261", "thread.diameter", "d", thread.diameter);
  const P = standard("ISO 261", "thread.pitch", "P", thread.pitch);
  const sections = bolts.shank ?? [{ diameter: undefined, length: undefined }];
  const plain = bolts.fit === "fitted" && sections.some(({ diameter }) => !diameter) ? fittedShank() : d;
  const shank = sections.map(({ diameter = plain, length }) => ({ diameter, length }));
  const a = bolts.bearingDiameter ?? standard("ISO 4014", "bolts.bearingDiameter", "a", hex.acrossFlats);
  const head =
    bolts.kind === "stud"
      ? undefined
      : (bolts.headHeight ?? standard("ISO 4014", "bolts.headHeight", "h", hex.headHeight));
  const nut =
    bolts.kind === "screw" ? undefined : (input.nut.height ?? standard("ISO 4032", "nut.height", "H", hex.nutHeight));
  const holeBasis = thread.diameter >= 12 && thread.diameter <= 16 ? "recalled" : "parallel";
  const hole =
    bolts.holeDiameter ??
    (bolts.fit === "fitted" ? undefined : standard("ISO 273", "bolts.holeDiameter", "d_0", hex.hole, holeBasis));

  const profile = sheet.clause("ISO 724", "example");
  const d2 = profile.step("thread.pitchDiameter", "d_2", "mm")`${d} - ${PITCH_DIAMETER_FACTOR} * ${P}`;
  const d1 = profile.step("thread.minorDiameter", "d_1", "mm")`${d} - ${MINOR_DIAMETER_FACTOR} * ${P}`;
  const clause = sheet.clause("2.3.6", "example");
  const A1 = clause.step("thread.area", "A_1", "mm²")`pi * ${d1}^2 / 4`;
  const diameters = shank.map(({ diameter }) => diameter).sort((one, other) => one.value - other.value);
  const [dc, ds] = [diameters[0] ?? d1, diameters.at(-1) ?? d1];
  const Ac = clause.step("shank.area", "A_c", "mm²")`pi * ${dc}^2 / 4`;
  const d0 = hole ?? clause.step("bolts.holeDiameter", "d_0", "mm")`${ds}`;
  const engagement =
    bolts.kind === "bolt"
      ? undefined
      : (input.base.engagement ?? sheet.clause("2.3.10", "derived").step("base.engagement", "H_0", "mm")`${d}`);
  const L = parts && clause.step("grip", "L", "mm", { exact: true })`${sum(parts.map(({ thickness }) => thickness))}`;

  const least = Math.max(d.value, ds.value);
  if (d0.value < least || d0.value >= a.value) refuse("bolts.holeDiameter", fill(refusals.hole, { d0, least, a }));
  if (nearest.spacing <= d0.value) refuse("bolts.positions", fill(refusals.holesTouch, { ...nearest, d0 }));
  if (clamp.outerDiameter && clamp.outerDiameter.value <= d0.value)
    refuse("clamp.outerDiameter", fill(refusals.noMaterial, { d0 }));
  return { thread, d, P, d1, d2, A1, shank, dc, ds, Ac, a, d0, head, nut, engagement, L };
}
