export type Vector = readonly [x: number, y: number, z: number];

export const ORIGIN: Vector = [0, 0, 0];

export const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const times = (a: Vector, k: number): Vector => [a[0] * k, a[1] * k, a[2] * k];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const lengthOf = (a: Vector): number => Math.sqrt(dot(a, a));
export const unit = (a: Vector): Vector => times(a, 1 / lengthOf(a));

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The `index`-th triple of a flat array. */
export function vectorAt(values: ArrayLike<number>, index: number): Vector {
  return [values[3 * index] as number, values[3 * index + 1] as number, values[3 * index + 2] as number];
}

/** Σ weight·point over the `nodes`. */
export function blend(points: ArrayLike<number>, nodes: ArrayLike<number>, weights: readonly number[]): Vector {
  let [x, y, z] = ORIGIN;
  for (let index = 0; index < weights.length; index++) {
    const at = 3 * (nodes[index] as number);
    const weight = weights[index] as number;
    x += weight * (points[at] as number);
    y += weight * (points[at + 1] as number);
    z += weight * (points[at + 2] as number);
  }
  return [x, y, z];
}

export const indices = (length: number): number[] => Array.from({ length }, (_, index) => index);
