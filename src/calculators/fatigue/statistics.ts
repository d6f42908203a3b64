import betainc from "@stdlib/math-base-special-betainc";
import { normalCdf } from "../../numerics/distributions.ts";
import { findRoot } from "../../numerics/roots.ts";
import { total } from "./common.ts";

/** t′(p; ν, δ): the root of p = mean of Φ(t·u − δ) over u = χ/√ν. */
export function noncentralStudentQuantile(p: number, freedom: number, shift: number): number {
  // Trapezoids in ln u converge faster than any power of their width, which resolves both the weight and Φ.
  const width = 0.25 / Math.max(4, Math.sqrt(2 * freedom), Math.abs(shift));
  const nodes: { u: number; weight: number }[] = [];
  for (const direction of [1, -1]) {
    for (let at = direction > 0 ? 0 : -1; ; at += direction) {
      const u = Math.exp(at * width);
      const weight = Math.exp(freedom * (at * width - (u * u - 1) / 2));
      if (weight < 1e-17) break;
      nodes.push({ u, weight });
    }
  }
  const all = total(nodes.map(({ weight }) => weight));
  const excess = (t: number) => total(nodes.map(({ u, weight }) => weight * normalCdf(t * u - shift))) / all - p;
  let reach = 1 + Math.abs(shift);
  while (excess(reach) < 0 || excess(-reach) > 0) reach *= 2;
  return findRoot(excess, -reach, reach, 1e-14 * reach) ?? Number.NaN;
}

/** The chance that Fisher's ratio exceeds `f`. */
export function fisherTail(f: number, above: number, below: number): number {
  return betainc(below / (below + above * f), below / 2, above / 2);
}

export const lnDensity = (z: number) => -(z * z + Math.log(2 * Math.PI)) / 2;

/** ln(1 − Φ(z)), where 1 − Φ itself would vanish too. */
export function lnTail(z: number): number {
  if (z < 30) return Math.log(normalCdf(-z));
  const inverse = 1 / (z * z);
  return lnDensity(z) - Math.log(z) + Math.log1p(-inverse * (1 - 3 * inverse * (1 - 5 * inverse * (1 - 7 * inverse))));
}
