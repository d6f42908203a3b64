import { inverse, LuDecomposition, Matrix } from "ml-matrix";
import { indices } from "./model/vector.ts";

/** In N, mm and rad. */
export interface Bearings {
  /** How far each throw stands behind the first. */
  readonly lags: readonly number[];
  readonly stiffness: readonly number[];
  /** Towards the head of cylinder 1, and 90° on in the direction of rotation. */
  readonly offsets: readonly (readonly [number, number])[];
}

/** Of a throw held at its rear face alone: the load about its origin, and the motion of its front face. */
interface Cantilever {
  readonly resultant: Matrix;
  readonly motion: Matrix;
}

function turned([y, z]: readonly [number, number], angle: number): [number, number] {
  return [y * Math.cos(angle) - z * Math.sin(angle), y * Math.sin(angle) + z * Math.cos(angle)];
}

/** From the shaft's axes into those of a throw that lags by `angle`, for both its ends. */
function rotation(angle: number): Matrix {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const Q = Matrix.eye(12);
  const block = [
    [cos, -sin],
    [sin, cos],
  ];
  for (const first of [1, 4, 7, 10]) Q.setSubMatrix(block, first, first);
  return Q;
}

/**
 * The continuous scheme (1.3.5). Each throw is an element of twelve freedoms between two bearing centres, in the frame
 * that turns with the first throw. `C` is the compliance of its front face, and `L` its span.
 */
export function continuousShaft(C: Matrix, L: number, { lags, stiffness, offsets }: Bearings) {
  const k = inverse(Matrix.add(C, C.transpose()).div(2));
  const H = Matrix.eye(6).set(1, 5, -L).set(2, 4, L);
  const B = Matrix.eye(6, 12).setSubMatrix(Matrix.mul(H, -1), 0, 6);
  const toRear = new Matrix(12, 6).setSubMatrix(H.transpose(), 6, 0);
  const elements = lags.map((lag) => {
    const Q = rotation(lag);
    const BQ = B.mmul(Q);
    return { BQ, ofMotion: BQ.transpose().mmul(k), ofLoad: Q.transpose().mmul(toRear) };
  });

  const size = 6 * stiffness.length;
  const addAt = (whole: Matrix, part: Matrix, row: number, column: number) => {
    const present = whole.subMatrix(row, row + part.rows - 1, column, column + part.columns - 1);
    whole.setSubMatrix(present.add(part), row, column);
  };
  const K = new Matrix(size, size);
  for (const [j, { BQ, ofMotion }] of elements.entries()) addAt(K, ofMotion.mmul(BQ), 6 * j, 6 * j);
  for (const [at, spring] of stiffness.entries()) addAt(K, Matrix.eye(2, 2, spring), 6 * at + 1, 6 * at + 1);
  // The flywheel end neither slides nor twists.
  const fixed = [size - 6, size - 3];
  for (const freedom of fixed) {
    const only = indices(size).map((at) => Number(at === freedom));
    K.setRow(freedom, only).setColumn(freedom, only);
  }
  const factors = new LuDecomposition(K);

  return (angle: number, throws: readonly Cantilever[]) => {
    const f = new Matrix(size, 1);
    for (const [j, { ofMotion, ofLoad }] of elements.entries()) {
      const { motion, resultant } = throws[j] as Cantilever;
      addAt(f, ofMotion.mmul(motion).add(ofLoad.mmul(resultant)), 6 * j, 0);
    }
    const seats = stiffness.map((spring, at) => ({ spring, offset: turned(offsets[at] ?? [0, 0], -angle) }));
    for (const [at, { spring, offset }] of seats.entries())
      addAt(f, Matrix.columnVector(offset).mul(spring), 6 * at + 1, 0);
    for (const freedom of fixed) f.set(freedom, 0, 0);

    const u = factors.solve(f);
    return {
      faceLoads: elements.map(({ BQ }, j) => {
        const strain = BQ.mmul(u.subMatrix(6 * j, 6 * j + 11, 0, 0)).sub((throws[j] as Cantilever).motion);
        return k.mmul(strain).to1DArray();
      }),
      reactions: seats.map(
        ({ spring, offset: [y, z] }, at) =>
          [spring * (y - u.get(6 * at + 1, 0)), spring * (z - u.get(6 * at + 2, 0))] as const,
      ),
    };
  };
}
