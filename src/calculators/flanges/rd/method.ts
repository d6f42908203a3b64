import { Objections } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { gasketKind, gasketRow } from "../gasket.ts";
import { exceeds, flangesOf, objectToJoint, threadOf } from "../limits.ts";
import type { JointInput } from "../schema.ts";
import { omissions, sources } from "../wording/messages.ts";
import { refusals } from "../wording/refusals.ts";
import { checkContactingJoint } from "./contacting.ts";
import { checkGasketedJoint } from "./gasketed.ts";
import { AMENDED, ORIGINAL } from "./rules.ts";

function objectToContact(input: JointInput, contact: NonNullable<JointInput["contact"]>, objections: Objections): void {
  const { gasket, bolts } = input;
  const flanges = flangesOf(input).map(([, flange]) => flange);
  const isSoft = gasketKind(gasket.material) === "soft" && gasketRow(gasket.material)?.rule !== "graphite";
  if (flanges.some(({ type }) => type !== "flat") || !isSoft || input.cover || input.tubeSheet || input.fatigue) {
    objections.add("contact", refusals.contactOutOfScope);
    return;
  }
  const min = (bolts.circleDiameter?.value ?? 0) + threadOf(input).diameter + contact.width.value;
  const max = Math.min(...flanges.map(({ outerDiameter }) => outerDiameter.value)) - contact.width.value;
  if (exceeds(min, contact.meanDiameter.value) || exceeds(contact.meanDiameter.value, max)) {
    objections.add("contact.meanDiameter", fill(refusals.outerBeltOffFace, { min, max }));
  }
}

export function checkToRd(sheet: Sheet, input: JointInput): void {
  const original = input.edition === "1988";
  const objections = new Objections();
  objectToJoint(input, objections);
  if (input.contact) objectToContact(input, input.contact, objections);
  if (original && gasketRow(input.gasket.material)?.rule === "graphite")
    objections.add("gasket.material", refusals.graphiteIn1988);
  objections.refuseIfAny();

  if (original) sheet.omit(omissions.original);
  sheet.cite(original ? sources.rdOriginal : sources.rdAmended);
  (input.contact ? checkContactingJoint : checkGasketedJoint)(sheet, input, original ? ORIGINAL : AMENDED);
}
