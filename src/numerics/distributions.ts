import erfcinv from "@stdlib/math-base-special-erfcinv";
import cdf from "@stdlib/stats-base-dists-normal-cdf";

/** Φ(z) of the standard normal distribution, accurate far into the lower tail. */
export function normalCdf(z: number): number {
  return cdf(z, 0, 1);
}

/** z(p), the inverse of Φ. */
export function normalQuantile(p: number): number {
  return 0 - Math.SQRT2 * erfcinv(2 * p);
}
