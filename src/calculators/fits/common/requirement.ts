import type { ValueOf } from "../../../input/schema.ts";
import { refuse } from "../../../sheet/refusal.ts";
import { fill, t } from "../../../sheet/text.ts";
import type { Bounds } from "./checks.ts";
import type { required } from "./schema.ts";
import { notAbove } from "./zones.ts";

/** The range that the user asks of a fit, in the terms in which it was asked. */
export interface Requirement extends Bounds {
  readonly of: "clearance" | "interference";
  /** The same range as signed clearances, in µm. */
  readonly clearances: Bounds<number>;
}

const MIXED = t(
  "cannot be mixed with {other}; give clearances or interferences. An interference is a negative clearance",
  "нельзя задавать вместе с {other}; укажите либо зазоры, либо натяги. Натяг — это отрицательный зазор",
);
const EMPTY = t(
  "has no limit; give minClearance or maxClearance, or minInterference or maxInterference",
  "не задано ни одной границы; укажите minClearance или maxClearance либо minInterference или maxInterference",
);

export function readRequirement(input: ValueOf<typeof required>): Requirement | undefined {
  if (!input) return undefined;
  const clearance = input.minClearance ?? input.maxClearance;
  const interference = input.minInterference ?? input.maxInterference;
  if (clearance && interference) refuse(interference.id, fill(MIXED, { other: clearance.id }));
  if (!clearance && !interference) refuse("required", EMPTY);
  const [min, max] = [input.minClearance ?? input.minInterference, input.maxClearance ?? input.maxInterference];
  if (min && max && max.value <= min.value) refuse(max.id, notAbove(max, min));
  return clearance
    ? { of: "clearance", min, max, clearances: { min: min?.value, max: max?.value } }
    : { of: "interference", min, max, clearances: { min: max && -max.value, max: min && -min.value } };
}
