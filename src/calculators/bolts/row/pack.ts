import { isRecord } from "../../../input/field.ts";
import { readNumber } from "../../../input/numbers.ts";
import { Objections } from "../../../sheet/refusal.ts";
import { fill } from "../../../sheet/text.ts";
import type { RowInput } from "./schema.ts";
import { refusals } from "./wording.ts";

/** The position of sheet 2. */
export const MAIN = 1;

/** How the sheets are loaded and cut. Sheets are counted from 0; bay i lies between bolts i and i + 1. */
export interface Pack {
  readonly count: number;
  /** The tension at each sheet's ends, N. */
  readonly left: readonly number[];
  readonly right: readonly number[];
  readonly largestForce: number;
  readonly isCut: (sheet: number, bay: number) => boolean;
}

function endForces({ layout, force, sheets }: RowInput) {
  if (!force)
    return {
      left: sheets.map(({ leftForce }) => leftForce.value),
      right: sheets.map(({ rightForce }) => rightForce.value),
    };
  const left = sheets.map((_, sheet) => (sheet === MAIN ? force.value : 0));
  return {
    left,
    right: layout === "lap" ? sheets.map((_, sheet) => (sheet === MAIN ? 0 : force.value / (sheets.length - 1))) : left,
  };
}

/** A force that the layout would ignore is refused, not just warned of. */
function objectToIdleForces(
  { layout }: RowInput,
  typed: Readonly<Record<string, unknown>>,
  objections: Objections,
): void {
  const isForce = (raw: unknown) => raw !== undefined && readNumber(raw, "N") !== 0;
  if (layout === "general") {
    if (isForce(typed.force)) objections.add("force", refusals.forceWithGeneral);
    return;
  }
  (Array.isArray(typed.sheets) ? typed.sheets : []).forEach((sheet: unknown, at) => {
    for (const end of ["leftForce", "rightForce"]) {
      if (isRecord(sheet) && isForce(sheet[end]))
        objections.add(`sheets.${at + 1}.${end}`, refusals.endForceWithLayout);
    }
  });
}

function objectToSizes(
  { layout, force, width, bolts: { count, diameter, pitch }, sheets }: RowInput,
  objections: Objections,
): void {
  if (force?.value === 0) objections.add("force", refusals.noForce);
  if (layout === "butt" && count.value % 2 !== 0) objections.add("bolts.count", refusals.oddButt);
  for (const spacing of [width, pitch]) {
    if (spacing && diameter && spacing.value <= diameter.value)
      objections.add(spacing.id, fill(refusals.aboveDiameter, { diameter }));
  }
  if (sheets[MAIN]?.shearCompliance) objections.add("sheets.2.shearCompliance", refusals.mainHasNoPlane);
}

/** (3.33), (3.34): a crack through a hole cuts the bays on both sides of it. */
function crackedBays({ crack, sheets, bolts: { count } }: RowInput, objections: Objections): number[] {
  if (!crack) return [];
  const { afterBolt, atBolt } = crack;
  if (crack.sheet.value > sheets.length) objections.add("crack.sheet", refusals.noSuchSheet);
  if (Boolean(afterBolt) === Boolean(atBolt)) objections.add("crack", refusals.onePlace);
  if (afterBolt && afterBolt.value >= count.value)
    objections.add("crack.afterBolt", fill(refusals.afterLastBolt, { count }));
  if (atBolt && atBolt.value > count.value) objections.add("crack.atBolt", fill(refusals.noSuchBolt, { count }));
  return atBolt ? [atBolt.value - 1, atBolt.value] : afterBolt ? [afterBolt.value] : [];
}

export function describePack(input: RowInput, typed: Readonly<Record<string, unknown>>): Pack {
  const { layout, sheets, crack } = input;
  const count = input.bolts.count.value;
  const objections = new Objections();
  objectToIdleForces(input, typed, objections);
  objectToSizes(input, objections);
  const cracked = crackedBays(input, objections);
  const { left, right } = endForces(input);
  const largestForce = Math.max(...[...left, ...right].map(Math.abs));
  const [onLeft = 0, onRight = 0] = [left, right].map((forces) => forces.reduce((total, force) => total + force));
  if (layout === "general" && largestForce === 0) objections.add("sheets", refusals.noEndForces);
  if (Math.abs(onLeft - onRight) > 1e-6 * largestForce)
    objections.add("sheets", fill(refusals.unbalanced, { onLeft, onRight }));
  objections.refuseIfAny();

  const crackedSheet = (crack?.sheet.value ?? 0) - 1;
  const isCut = (sheet: number, bay: number) =>
    (layout === "butt" && sheet === MAIN && bay === count / 2) || (sheet === crackedSheet && cracked.includes(bay));
  if ((cracked.includes(0) && left[crackedSheet]) || (cracked.includes(count) && right[crackedSheet]))
    objections.add("crack", refusals.crackAtLoadedEnd);
  if (cracked.some((bay) => sheets.every((_, sheet) => isCut(sheet, bay))))
    objections.add("crack", refusals.nothingLeft);
  objections.refuseIfAny();
  return { count, left, right, largestForce, isCut };
}
