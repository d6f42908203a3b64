import type { Value } from "../sheet/result.ts";
import { convert, sameDimension, unitOf } from "../sheet/units.ts";

/** A figure that a result is held against. With neither `rel` nor `abs`, it must match to nine digits. */
export interface Expected {
  readonly value: number | string;
  readonly unit?: string | undefined;
  readonly rel?: number | undefined;
  readonly abs?: number | undefined;
}

/** Our value in the unit of the expected one, if it is there and of that kind, and whether the two agree. */
export function compareFigure(
  expected: Expected,
  found: Value | undefined,
): { ours?: number | string; agrees: boolean } {
  if (!found) return { agrees: false };
  const { value, unit = "", rel = 1e-9, abs = 0 } = expected;
  if (typeof value === "string" || typeof found.value === "string") {
    return { ours: found.value, agrees: found.value === value };
  }
  if (unit !== found.unit && !sameDimension(unitOf(unit), unitOf(found.unit))) return { agrees: false };
  const ours = convert(found.value, found.unit, unit);
  return { ours, agrees: Math.abs(ours - value) <= Math.max(abs, Math.abs(value) * rel, value === 0 ? 1e-12 : 0) };
}
