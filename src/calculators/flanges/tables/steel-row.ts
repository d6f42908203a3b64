import type { Curve } from "../../../numerics/interpolate.ts";

export type SteelClass = "carbon" | "low-alloy" | "austenitic";

/** Properties against the temperature in °C: MPa, and 1/°C for the expansion. */
export interface SteelRow {
  readonly grades: readonly string[];
  readonly class: SteelClass;
  /** The row is for parts up to this thickness, mm. */
  readonly maxThickness?: number;
  readonly allowable: Curve;
  /** Where ГОСТ 34233.4 differs from the RD. */
  readonly allowableGost?: Curve;
  readonly yield?: Curve;
  readonly tensile?: Curve;
  readonly modulus: Curve;
  readonly expansion?: Curve;
}
