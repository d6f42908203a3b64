export interface Extremes {
  readonly min: number;
  readonly max: number;
}

export function extremesOf(values: ArrayLike<number>): Extremes {
  let min = Infinity;
  let max = -Infinity;
  for (let index = 0; index < values.length; index++) {
    const value = values[index] as number;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { min, max };
}

export function rangeOf(values: ArrayLike<number>): number {
  const { min, max } = extremesOf(values);
  return max - min;
}

export function meanOf(values: ArrayLike<number>): number {
  // Summing the differences keeps equal values exactly equal to their mean.
  const first = values[0] ?? 0;
  let total = 0;
  for (let index = 0; index < values.length; index++) total += (values[index] as number) - first;
  return first + total / values.length;
}

/** With the divisor n − 1, in two passes. */
export function sampleDeviation(values: ArrayLike<number>): number {
  const mean = meanOf(values);
  let squares = 0;
  for (let index = 0; index < values.length; index++) squares += ((values[index] as number) - mean) ** 2;
  return Math.sqrt(squares / (values.length - 1));
}
