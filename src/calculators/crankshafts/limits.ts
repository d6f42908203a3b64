import type { Quantity } from "../../sheet/quantity.ts";
import type { Objections } from "../../sheet/refusal.ts";
import { fill } from "../../sheet/text.ts";
import type { MaterialInput } from "./material-schema.ts";
import { NECKS, type NeckInput, type ShaftInput } from "./schema.ts";
import { refusals } from "./wording/refusals.ts";

/** A design exactly at a limit is within it, whatever the last binary digits say. */
export const exceeds = (value: number, limit: number) => value > limit + 1e-9;

export const cycleOf = ({ engine }: Pick<ShaftInput, "engine">) => 180 * engine.strokes.value;

/** Objects to a given field that is outside `min`..`max`, which `rule` explains. */
export function within(objections: Objections, field: Quantity | undefined, min: number, max: number, rule: string) {
  if (!field) return;
  const { id, value } = field;
  if (exceeds(min, value)) objections.add(id, fill(refusals.atLeast, { value: field, limit: min, rule }));
  if (exceeds(value, max)) objections.add(id, fill(refusals.atMost, { value: field, limit: max, rule }));
}

/** What no method can calculate: parts that do not fit together, and an engine that is not fully described. */
export function objectToShaft(input: ShaftInput, objections: Objections): void {
  for (const name of NECKS) objectToNeck(input[name], objections);
  objectToThrow(input, objections);
  if (input.engine.strokes.value === 3) objections.add("engine.strokes", refusals.strokes);
  else if (input.loads) objectToLoads(input.loads, input.engine.throws.value, objections);
  else objectToEngine(input, objections);
  objectToEndurance(input.material, objections);
  within(objections, input.fe.throw, 1, input.engine.throws.value, "j ≤ n");
}

function objectToNeck(neck: NeckInput, objections: Objections): void {
  const { bore, barrelBore, boreOffset } = neck;
  const d = neck.diameter.value;
  within(objections, neck.filletRadius, 0, 0.4 * d, "r/d ≤ 2/5");
  within(objections, neck.recess, 0, 0.25 * d, "t/d ≤ 1/4");
  within(objections, bore, 0, 0.9 * d, "d1/d ≤ 9/10");
  within(objections, barrelBore, bore.value, 0.9 * d, "d1 ≤ d2 ≤ 9d/10");
  within(objections, neck.oilHole, 0, 0.3 * d, "do/d ≤ 3/10");
  if (boreOffset.value === 0) return;
  const wall = (d - (barrelBore ?? bore).value) / 2;
  if (bore.value === 0) objections.add(boreOffset.id, refusals.offsetWithoutBore);
  else if (!exceeds(wall, boreOffset.value)) objections.add(boreOffset.id, fill(refusals.boreBreaksOut, { wall }));
}

function objectToThrow({ throw: sizes, journal, pin, web }: ShaftInput, objections: Objections): void {
  const [L, h, lP] = [sizes.span.value, web.thickness.value, pin.length.value];
  within(objections, web.width, Math.max(journal.diameter.value, pin.diameter.value), Infinity, "b ≥ d");
  const faults = objections.list.length;
  within(objections, sizes.span, lP + 2 * h + journal.length.value / 2, Infinity, "L ≥ lP + 2h + lJ/2");
  if (objections.list.length > faults) return;
  within(objections, sizes.pinPosition, lP / 2 + h, L - lP / 2 - h, "lP/2 + h ≤ l1 ≤ L − lP/2 − h");
  const l1 = sizes.pinPosition?.value ?? L / 2;
  within(objections, sizes.frontWebArm, h / 2, l1, "h/2 ≤ a1 ≤ l1");
  within(objections, sizes.rearWebArm, h / 2, L - l1, "h/2 ≤ a2 ≤ L − l1");
  within(objections, sizes.journalArm, 0, L / 2, "a ≤ L/2");
  within(objections, sizes.counterweightOffset, -h, h, "−h ≤ m ≤ h");
}

export function dividesCycle(step: number, cycle: number): boolean {
  return Math.abs(cycle / step - Math.round(cycle / step)) < 1e-6;
}

function objectToEngine(input: ShaftInput, objections: Objections): void {
  const { throws, firingOrder, phaseShifts, bankDelay, angleStep } = input.engine;
  const [n, cycle] = [throws.value, cycleOf(input)];
  if (!dividesCycle(angleStep.value, cycle)) objections.add(angleStep.id, fill(refusals.angleStep, { cycle }));

  if (firingOrder && phaseShifts) objections.add("engine.firingOrder", refusals.orderAndShifts);
  else if (!firingOrder && !phaseShifts && n > 1) objections.add("engine.firingOrder", refusals.orderOrShifts);
  else if (firingOrder) {
    const named = new Set(firingOrder.map(({ value }) => value).filter((cylinder) => cylinder <= n));
    if (firingOrder.length !== n || named.size !== n)
      objections.add("engine.firingOrder", fill(refusals.notAnOrder, { n }));
  }

  const objectToLags = (field: string, lags: Quantity | readonly Quantity[] | undefined) => {
    if (lags && "length" in lags && lags.length !== n)
      objections.add(field, fill(refusals.onePerThrow, { n, given: lags.length }));
    for (const lag of [lags ?? []].flat())
      if (lag.value >= cycle) objections.add(lag.id, fill(refusals.beyondCycle, { cycle }));
  };
  objectToLags("engine.phaseShifts", phaseShifts);
  objectToLags("engine.bankDelay", bankDelay);
  if (phaseShifts?.[0]?.value) objections.add("engine.phaseShifts.1", refusals.firstShift);
}

function objectToLoads(loads: NonNullable<ShaftInput["loads"]>, n: number, objections: Objections): void {
  const objectToPair = (field: string, [max, min]: readonly Quantity[]) => {
    if (max && min && max.value < min.value) objections.add(field, refusals.pairOrder);
  };
  objectToPair("loads.tangential", loads.tangential);
  objectToPair("loads.radial", loads.radial);
  for (const name of ["journalTorque", "pinTorque"] as const) {
    const pairs = loads[name];
    if (pairs && pairs.length !== n)
      objections.add(`loads.${name}`, fill(refusals.onePerThrow, { n, given: pairs.length }));
    for (const [index, pair] of pairs?.entries() ?? []) objectToPair(`loads.${name}.${index + 1}`, pair);
  }
}

/** The defaults of the endurance limits, as shares of Rm, σ₋₁, σ₋₁ and τ₋₁: the safe ends of the Register's ranges. */
export const ENDURANCE_SHARES = {
  bending: 0.45,
  torsion: 0.5,
  pulsatingBending: 1.5,
  pulsatingTorsion: 1.7,
  iron: 1.2,
};

export function objectToEndurance(material: MaterialInput & Partial<ShaftInput["material"]>, objections: Objections) {
  const Rm = material.tensileStrength.value;
  const σ = material.bendingEndurance?.value ?? ENDURANCE_SHARES.bending * Rm;
  const τ = material.torsionEndurance?.value ?? ENDURANCE_SHARES.torsion * σ;
  within(objections, material.bendingEndurance, 1, Rm, "σ₋₁ ≤ Rm");
  within(objections, material.torsionEndurance, 1, Rm, "τ₋₁ ≤ Rm");
  within(objections, material.pulsatingBending, σ, 2 * σ, "σ₋₁ ≤ σ₀ ≤ 2σ₋₁");
  within(objections, material.pulsatingTorsion, τ, 2 * τ, "τ₋₁ ≤ τ₀ ≤ 2τ₋₁");
}
