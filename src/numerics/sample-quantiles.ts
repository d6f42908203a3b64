/** Apart from the normal distribution because these are slow to load. */
import chiSquare from "@stdlib/stats-base-dists-chisquare-quantile";
import student from "@stdlib/stats-base-dists-t-quantile";

/** t(p; ν): the value that Student's variable stays below with probability `p`. */
export function studentQuantile(p: number, degreesOfFreedom: number): number {
  return student(p, degreesOfFreedom);
}

/** χ²(p; ν): the value that the chi-square variable stays below with probability `p`. */
export function chiSquareQuantile(p: number, degreesOfFreedom: number): number {
  return chiSquare(p, degreesOfFreedom);
}
