import { threadName } from "../../../catalog/threads.ts";
import { isRecord } from "../../../input/field.ts";
import { Objections } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { STANDARD } from "../steps.ts";
import { warnOfIdleFields } from "../unused.ts";
import { checkJoint } from "./check-joint.ts";
import { threadText } from "./fastener.ts";
import { sketchPlan } from "./figures/plan.ts";
import { objectToJoint, threadOf } from "./limits.ts";
import { type Layout, layOut } from "./pattern.ts";
import { isDynamic, type JointInput } from "./schema/fields.ts";
import { chooseThread } from "./sizing.ts";
import { captions, omissions, warnings } from "./wording/messages.ts";

/** The figures that only some branches read. */
function optionalFigures({
  bolts,
  nut,
  parts = [],
  base,
  face,
  clamp,
  tightening,
  safety,
  fatigue,
  dynamics,
  impact,
}: JointInput) {
  const { yieldStrength, tensileStrength, ...material } = bolts.material;
  const { curve, spectrum, cycles, ...limits } = fatigue;
  const { rectangle } = bolts;
  return [
    [material, bolts.headHeight, bolts.allowableShear, bolts.shearCompliance, bolts.bearingFinish],
    [rectangle?.countX.value === 1 && rectangle.width, rectangle?.countY.value === 1 && rectangle.length],
    parts.map(({ allowableBearing }) => allowableBearing),
    [nut, base, face, clamp, tightening, safety, dynamics, impact, limits, spectrum && cycles],
  ];
}

export function reportJoint(sheet: Sheet, input: JointInput, typed: Readonly<Record<string, unknown>>): void {
  const objections = new Objections();
  objectToJoint(input, objections);
  const layout = objections.attempt(() => layOut(input)) as Layout;
  const { thread: named } = input.bolts;
  const given = named === undefined ? undefined : objections.attempt(() => threadOf(named));
  objections.refuseIfAny();

  sheet.cite(STANDARD);
  const thread = given ?? chooseThread(sheet, input, layout);
  const finding = (given ? sheet.unlisted() : sheet)
    .clause("2.2", "source")
    .finding("bolts.thread", threadName(thread), threadText(thread));
  const { joint, shared, tightened, loadFactor } = checkJoint(sheet, input, layout, thread);
  sheet.highlight(finding, shared.Fl, shared.Q, loadFactor, tightened?.force, tightened?.wrenchTorque);
  const isEven = !shared.loads.momentX && !shared.loads.momentY && !shared.loads.momentZ;
  sheet.figure("plan", isEven ? captions.evenPlan : captions.plan, () => sketchPlan(joint, shared), "summary");

  const namesLubricant = isRecord(typed.tightening) && typed.tightening.lubricant !== undefined;
  if (tightened && !namesLubricant && !input.tightening.threadFriction)
    sheet.warn("default-friction", warnings.defaultFriction);
  if (tightened && input.clamp.gasket !== "none" && input.clamp.gasketCompliance.value === 0)
    sheet.omit(omissions.rigidGasket);
  if (joint.material.className && input.bolts.temperature.value > 20 && !input.bolts.material.yieldStrength) {
    sheet.omit(fill(omissions.warmClass, { temperature: input.bolts.temperature }));
  }
  warnOfIdleFields(sheet, optionalFigures(input));
  for (const omission of [omissions.prying, omissions.embedding, omissions.bending, omissions.parts])
    sheet.omit(omission);
  if (tightened) sheet.omit(omissions.scatter);
  if (isDynamic(input)) sheet.omit(omissions.uncoupled);
}
