import { meanOf } from "../../numerics/statistics.ts";
import { total } from "./common.ts";

/** Values that agree to twelve digits are one level, whatever units they were typed in. */
export const levelOf = (value: number) => Number(value.toPrecision(12));
export const countLevels = (values: readonly number[]) => new Set(values.map(levelOf)).size;

/** Least squares of y on x. */
export function fitLine(x: readonly number[], y: readonly number[]) {
  const [meanX, meanY] = [meanOf(x), meanOf(y)];
  const offsets = x.map((value, at) => [value - meanX, (y[at] as number) - meanY] as const);
  const sxx = total(offsets.map(([dx]) => dx * dx));
  const slope = total(offsets.map(([dx, dy]) => dx * dy)) / sxx;
  const residualSquares = total(offsets.map(([dx, dy]) => (dy - slope * dx) ** 2));
  return { meanX, meanY, sxx, slope, intercept: meanY - slope * meanX, residualSquares };
}
