type Curve = (x: number) => number;

/** Enough to narrow any interval of doubles down to two neighbours. */
const MAX_STEPS = 3200;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * Where `curve` changes sign between `from` and `to`, by bisection: to the last digit, or within `tolerance`.
 * `undefined` if the ends have the same sign, or the curve gives NaN.
 */
export function findRoot(curve: Curve, from: number, to: number, tolerance = 0): number | undefined {
  const [signFrom, signTo] = [Math.sign(curve(from)), Math.sign(curve(to))];
  if (signFrom === 0) return from;
  if (signTo === 0) return to;
  if (signFrom * signTo !== -1) return undefined;
  let [near, far] = [from, to];
  for (let step = 0; step < MAX_STEPS; step++) {
    const middle = near / 2 + far / 2;
    if (middle === near || middle === far || Math.abs(far - near) <= tolerance) return middle;
    const sign = Math.sign(curve(middle));
    if (sign === 0) return middle;
    if (Number.isNaN(sign)) return undefined;
    if (sign === signFrom) near = middle;
    else far = middle;
  }
  return undefined;
}

/** The least value of a curve that has one dip between `from` and `to`, by golden section. It may lie at an end. */
export function findMinimum(curve: Curve, from: number, to: number, tolerance = 1e-12 * Math.abs(to - from)) {
  const at = (x: number) => ({ x, value: curve(x) });
  let [near, far] = [from, to];
  let [first, second] = [at(far - GOLDEN * (far - near)), at(near + GOLDEN * (far - near))];
  for (let step = 0; step < MAX_STEPS && Math.abs(far - near) > tolerance && first.x !== second.x; step++) {
    if (first.value <= second.value) {
      far = second.x;
      [first, second] = [at(far - GOLDEN * (far - near)), first];
    } else {
      near = first.x;
      [first, second] = [second, at(near + GOLDEN * (far - near))];
    }
  }
  return first.value <= second.value ? first : second;
}
