/** The factors of a tapered hub: ASME VIII-1, Appendix 2, Table 2-7.1, rearranged. */
export interface HubFactors {
  readonly f: number;
  readonly F: number;
  readonly V: number;
}

type Triple = readonly [number, number, number];

const STRAIGHT: HubFactors = { f: 1, F: 0.90892, V: 0.550103 };

const determinant = ([a, b, c]: Triple, [d, e, f]: Triple, [g, h, i]: Triple) =>
  a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);

/** `beta` is S1/S0 and `length` is l/√(D·S0). */
export function hubFactors(beta: number, length: number): HubFactors {
  if (beta === 1) return STRAIGHT;
  const A = beta - 1;
  const C = 43.68 * Math.min(2, Math.max(0.05, length)) ** 4;
  const g = (C / 4) ** 0.25;
  const p = (k0: number, k1: number, k2 = 0, k3 = 0) => k0 + A * (k1 + A * (k2 + A * k3));

  const m12 = p(5 / 42, 17 / 336);
  const m13 = p(1 / 210, 1 / 360);
  const m23 = p(31 / 6930, 128 / 45045) + p(6 / 7, 15 / 7, 12 / 7, 5 / 11) / C;
  const first: Triple = [p(1 / 3, 1 / 12), m12, m13];
  const second: Triple = [m12, p(215 / 2772, 51 / 1232) + p(60 / 7, 225 / 14, 75 / 7, 5 / 2) / C, m23];
  const third: Triple = [m13, m23, p(1 / 2925, 71 / 300300) + p(8 / 35, 18 / 35, 156 / 385, 6 / 55) / C];
  const whole = determinant(first, second, third);
  const solve = (...right: Triple): Triple => [
    determinant(right, second, third) / whole,
    determinant(first, right, third) / whole,
    determinant(first, second, right) / whole,
  ];

  const [u1, u2, u3] = solve(
    p(11 / 360, 59 / 5040) + p(1, 3) / C,
    p(533 / 30240, 653 / 73920) + p(1 / 2, 33 / 14, 39 / 28, 25 / 84) / C,
    p(761 / 831600, 937 / 1663200) + p(1 / 35, 6 / 35, 11 / 70, 3 / 70) / C,
  );
  const [v1, v2, v3] = solve(
    p(1 / 90, 5 / 1008) - beta ** 3 / C,
    p(29 / 3780, 3 / 704) - p(1 / 2, 33 / 14, 81 / 28, 13 / 12) / C,
    p(197 / 415800, 103 / 332640) - p(1 / 35, 6 / 35, 17 / 70, 1 / 10) / C,
  );
  const [w1, w2, w3] = solve(
    p(1 / 120, 17 / 5040) + 1 / C,
    p(31 / 6048, 1763 / 665280) + p(1 / 2, 6 / 7, 15 / 28, 5 / 42) / C,
    p(233 / 831600, 97 / 554400) + p(1 / 35, 3 / 35, 1 / 14, 2 / 105) / C,
  );

  const [a11, a12, r1] = [u2 - u1 * (1 + g) - 5 / 12 - 0.5 / g, w2 - w1 * (1 + g) - 1 / 12, 1 / 12 + v1 * (1 + g) - v2];
  const [a21, a22, r2] = [1.5 * A + u1 * g ** 3 - 0.5 * g, 0.5 + w1 * g ** 3, -v1 * g ** 3];
  const z1 = (r1 * a22 - a12 * r2) / (a11 * a22 - a12 * a21);
  const z2 = (a11 * r2 - r1 * a21) / (a11 * a22 - a12 * a21);

  const [e1, e2, e3] = [u1 * z1 + v1 + w1 * z2, u2 * z1 + v2 + w2 * z2, u3 * z1 + v3 + w3 * z2];
  const e4 = 1 / 4 + z2 / 12 + z1 / 4 - e3 / 5 - 1.5 * e2 - e1;
  const e6 =
    e1 * p(1 / 2, 1 / 6) +
    e2 * p(1 / 4, 11 / 84) +
    e3 * p(1 / 70, 1 / 105) -
    z1 * (p(7 / 120, 1 / 36) + (3 * A) / C) -
    p(1 / 40, 1 / 72) -
    z2 * (p(1 / 60, 1 / 120) + 1 / C);
  return {
    f: Math.max(1, z1 / beta),
    F: (-e6 * C) / ((C / 2.73) ** 0.25 * beta ** 3),
    V: e4 / ((2.73 / C) ** 0.25 * beta ** 3),
  };
}
