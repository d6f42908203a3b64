import { hexSize } from "../../../catalog/fasteners.ts";
import { pitchesOf, readThread, type Thread, threadSize } from "../../../catalog/threads.ts";
import { quote } from "../../../input/letters.ts";
import { type Objections, refuse } from "../../../sheet/refusal.ts";
import { fill } from "../../../sheet/text.ts";
import { COMPONENTS } from "./loads.ts";
import { isDynamic, type JointInput } from "./schema/fields.ts";
import { refusals } from "./wording/refusals.ts";

export function threadOf(typed: string): Thread {
  const read = readThread(typed);
  const size = read && hexSize(read.diameter) && threadSize(read.diameter);
  if (!read || !size) return refuse("bolts.thread", fill(refusals.unknownThread, { text: quote(typed) }));
  const pitches = pitchesOf(size);
  const pitch = read.pitch ?? size.coarsePitch ?? 0;
  if (!pitches.includes(pitch))
    refuse("bolts.thread", fill(refusals.unknownPitch, { d: size.diameter, pitch, pitches }));
  return { diameter: size.diameter, pitch };
}

/** What cannot be calculated with any thread. */
export function objectToJoint(input: JointInput, objections: Objections): void {
  const { model, bolts, parts, loads, tightening, nut } = input;
  if (model === "compliant-base" && (bolts.fit === "fitted" || isDynamic(input)))
    objections.add("model", refusals.compliantBase);
  if (parts?.length === 1 && bolts.kind === "bolt") objections.add("parts", refusals.twoParts);
  if ([tightening.preload, tightening.stress, tightening.torque].filter(Boolean).length > 1) {
    objections.add("tightening.preload", refusals.onePreload);
  }
  for (const name of loads.kind === "impact" ? COMPONENTS : []) {
    if (loads[name].value !== 0) objections.add(`loads.${name}`, refusals.loadWithImpact);
  }
  if (!bolts.thread) {
    const sizes = [
      bolts.holeDiameter,
      bolts.bearingDiameter,
      bolts.headHeight,
      nut.height,
      ...(bolts.shank ?? []).map(({ diameter }) => diameter),
    ];
    const fields = sizes.flatMap((size) => size?.id ?? []);
    if (fields.length > 0) objections.add("bolts.thread", fill(refusals.tiedToSize, { fields }));
  }
  if (parts && bolts.shank) {
    const grip = parts.reduce((total, { thickness }) => total + thickness.value, 0);
    const plain = bolts.shank.reduce((total, { length }) => total + (length?.value ?? grip), 0);
    if (plain > grip + 1e-9) objections.add("bolts.shank", fill(refusals.longShank, { plain, grip }));
  }
  objectToFace(input, objections);
  objectToCurve(input, objections);
}

function objectToFace({ face, model, slip }: JointInput, objections: Objections): void {
  const { outerDiameter, innerDiameter, width, length, innerWidth, innerLength } = face;
  const isRing = Boolean(outerDiameter || innerDiameter?.value);
  const isRectangle = Boolean(width || length || innerWidth?.value || innerLength?.value);
  if (isRing && isRectangle) objections.add("face", refusals.oneShape);
  else if (isRing) {
    if (!outerDiameter) objections.add("face.outerDiameter", refusals.faceSize);
    else if (innerDiameter && innerDiameter.value >= outerDiameter.value) {
      objections.add("face.innerDiameter", fill(refusals.below, { limit: outerDiameter }));
    }
  } else if (isRectangle) {
    if (!width || !length) objections.add(width ? "face.length" : "face.width", refusals.faceSize);
    else {
      const [across, along] = [(innerWidth?.value ?? 0) / width.value, (innerLength?.value ?? 0) / length.value];
      if (across > 1 || (across === 1 && along === 1)) objections.add("face.innerWidth", refusals.wideWindow);
      if (along > 1) objections.add("face.innerLength", refusals.wideWindow);
    }
  } else if (model !== "flange" || slip.model === "face") {
    objections.add(
      "face",
      fill(refusals.faceRequired, { cause: model === "flange" ? "slip.model: face" : `model: ${model}` }),
    );
  }
}

function objectToCurve({ fatigue: { curve, spectrum } }: JointInput, objections: Objections): void {
  if (spectrum && !curve) objections.add("fatigue.curve", refusals.curveRequired);
  const points = curve?.toSorted((one, other) => one.amplitude.value - other.amplitude.value) ?? [];
  const falls = points.every(({ amplitude, cycles }, at) => {
    const before = points[at - 1];
    return !before || (amplitude.value > before.amplitude.value && cycles.value < before.cycles.value);
  });
  if (!falls) objections.add("fatigue.curve", refusals.curveMustFall);
}
