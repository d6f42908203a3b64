import type { Quantity } from "../../sheet/quantity.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { t } from "../../sheet/text.ts";

export interface Plate {
  readonly thickness: Quantity;
  readonly elasticModulus: Quantity;
}

/** One shear plane: between an outer plate and the main one, which has `planes` of them. */
export interface ShearPlane {
  readonly d: Quantity;
  readonly Eb: Quantity;
  readonly outer: Plate;
  readonly main: Plate;
  readonly planes: 1 | 2;
}

const AS_A_BEAM = t(
  "the bolt as a Timoshenko beam on springs of modulus 0.9·E, in place of charts 5.3 and 5.4",
  "болт как балка Тимошенко на упругом основании с модулем 0,9·E, взамен черт. 5.3 и 5.4",
);

/** 4 × 4, row by row. */
type Matrix = Float64Array;
const at = (matrix: Matrix, row: number, column: number) => matrix[4 * row + column] as number;
const IDENTITY = Float64Array.from({ length: 16 }, (_, cell) => (cell % 5 === 0 ? 1 : 0));

function product(left: Matrix, right: Matrix): Matrix {
  const result = new Float64Array(16);
  for (let cell = 0; cell < 16; cell++) {
    let total = 0;
    for (let inner = 0; inner < 4; inner++) total += at(left, cell >> 2, inner) * at(right, inner, cell & 3);
    result[cell] = total;
  }
  return result;
}

/** Ten Taylor terms of the matrix over 1024, squared ten times. */
function exponential(matrix: Matrix): Matrix {
  let result: Matrix = IDENTITY;
  for (let order = 10; order >= 1; order--) {
    result = product(matrix, result).map((value, cell) => (IDENTITY[cell] as number) + value / (1024 * order));
  }
  for (let squaring = 0; squaring < 10; squaring++) result = product(result, result);
  return result;
}

/** Carries (deflection against the plate, rotation, moment, shear) through a plate, in units of d and Eb. */
function transfer(thickness: number, modulus: number): Matrix {
  const slope = [
    [0, 1, 0, -2.6 / ((0.9 * Math.PI) / 4)],
    [0, 0, 64 / Math.PI, 0],
    [0, 0, 0, 1],
    [-0.9 * modulus, 0, 0, 0],
  ];
  // Deeper than six diameters the bolt no longer bears on the plate.
  return exponential(Float64Array.from(slope.flat(), (value) => value * Math.min(thickness, 6)));
}

/** δ·Eb·d: the slip in the plane under a unit shear. The outer end is free; the other is free, or in the plane of symmetry. */
function relativeSlip({ d, Eb, outer, main, planes }: ShearPlane): number {
  const U = transfer(outer.thickness.base / d.base, outer.elasticModulus.base / Eb.base);
  const V = transfer(main.thickness.base / planes / d.base, main.elasticModulus.base / Eb.base);
  const W = product(V, U);
  const [r, s] = [planes === 1 ? 2 : 1, 3];
  // Cramer's rule for the last of (deflection, rotation, slip).
  const minor = (column: number) => at(W, r, column) * at(V, s, 0) - at(V, r, 0) * at(W, s, column);
  const determinant = at(U, 3, 0) * minor(1) - at(U, 3, 1) * minor(0);
  return (at(W, r, 0) * at(W, s, 1) - at(W, r, 1) * at(W, s, 0)) / determinant;
}

/** 5.2.2, 5.2.3: the slip between two plates per unit force in their shear plane. */
export function beamFlexibility(sheet: Sheet, plane: ShearPlane): Quantity {
  const clause = sheet.clause("5.2.2", plane.planes === 1 ? "example" : "derived");
  const slip = clause.computed("relativeSlip", "Δ", relativeSlip(plane), "", { source: AS_A_BEAM });
  return clause.step("flexibility", "δ", "mm/N")`${slip} / (${plane.Eb} * ${plane.d})`;
}

/** Huth's formula for bolts in metal. */
export function huthFlexibility(sheet: Sheet, { d, Eb, outer, main, planes: m }: ShearPlane): Quantity {
  const [{ thickness: h, elasticModulus: E }, { thickness: h2, elasticModulus: E2 }] = [outer, main];
  return sheet
    .clause("Huth, 1984", "parallel")
    .step("flexibility", "δ", "mm/N")`3 * ((${h2} + ${h}) / (2 * ${d}))^(2 / 3)
    * (1 / (${h2} * ${E2}) + 1 / (${m} * ${h} * ${E}) + 1 / (2 * ${h2} * ${Eb}) + 1 / (${2 * m} * ${h} * ${Eb}))`;
}

/** In thin plates a free bolt tilts more than one with a head and a nut. */
export const tiltsFreely = ({ d, outer, main, planes }: ShearPlane) =>
  planes === 1 && Math.min(outer.thickness.base, main.thickness.base) < d.base;

export const flexibilityLabels = {
  "plane.relativeSlip": t("Slip in the shear plane, in units of the bolt", "Относительное смещение в плоскости среза"),
  "plane.flexibility": t("Flexibility of the bolt in its hole", "Податливость болта в отверстии"),
};
