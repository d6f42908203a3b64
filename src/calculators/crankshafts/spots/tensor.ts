import { type Operand, term } from "../../../sheet/formula.ts";

export const COMPONENTS = ["xx", "yy", "zz", "xy", "yz", "zx"] as const;

/** In the order of `COMPONENTS`, tension positive. */
export type Tensor<T> = readonly [xx: T, yy: T, zz: T, xy: T, yz: T, zx: T];

export function tensorOf<T>(
  component: (name: (typeof COMPONENTS)[number], index: 0 | 1 | 2 | 3 | 4 | 5) => T,
): Tensor<T> {
  return COMPONENTS.map((name, index) => component(name, index as 0)) as unknown as Tensor<T>;
}

export function vonMises([xx, yy, zz, xy, yz, zx]: Tensor<Operand>) {
  return term`sqrt(0.5 * ((${xx} - ${yy})^2 + (${yy} - ${zz})^2 + (${zz} - ${xx})^2) + 3 * (${xy}^2 + ${yz}^2 + ${zx}^2))`;
}

/**
 * The greatest eigenvalue, by Jacobi's rotations. The closed form loses half its digits at a double root, and would
 * give a purely compressed spot a tensile mean.
 */
export function greatestPrincipal([xx, yy, zz, xy, yz, zx]: Tensor<number>): number {
  const negligible = 1e-17 * Math.hypot(xx, yy, zz, xy, yz, zx);
  for (let turn = 0; turn < 60 && Math.abs(xy) + Math.abs(yz) + Math.abs(zx) > negligible; turn++) {
    const angle = xy === 0 ? 0 : Math.atan((2 * xy) / (xx - yy)) / 2;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const shift = (sin / cos) * xy;
    // The turn about z clears xy; the axes then move on by one, so that the next turn clears the next shear.
    [xx, yy, zz, xy, yz, zx] = [yy - shift, zz, xx + shift, cos * yz - sin * zx, cos * zx + sin * yz, 0];
  }
  return Math.max(xx, yy, zz);
}
