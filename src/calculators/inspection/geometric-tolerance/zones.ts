import { LuDecomposition, Matrix } from "ml-matrix";
import { meanOf, rangeOf } from "../../../numerics/statistics.ts";

/** What the narrowest zone, the shaft's adjoining surface and the hole's each minimise: weights of the top and the bottom. */
const TIE = 1e-7;
const AIMS = { minimumZone: [1, -1], outside: [1 + TIE, -TIE], inside: [TIE, -1 - TIE] } as const;

const dot = (left: Float64Array, right: Float64Array) =>
  left.reduce((total, value, index) => total + value * (right[index] as number), 0);

function without(
  values: Float64Array,
  direction: Float64Array,
  amount = dot(values, direction) / values.length,
): Float64Array {
  return values.map((value, index) => value - amount * (direction[index] as number));
}

/** Heights over one or two coordinates, to which any multiple of a coordinate may be added. */
export class Surface {
  /** The coordinates, centred, at right angles and of mean square 1. */
  private readonly directions: Float64Array[] = [];
  /** About the least-squares line or plane. */
  readonly residuals: Float64Array;
  /** The points coincide, or lie in a line. */
  readonly isDegenerate: boolean = false;

  constructor(coordinates: readonly Float64Array[], heights: Float64Array) {
    const centred = (values: Float64Array) => {
      const mean = meanOf(values);
      return this.directions.reduce(
        (rest, direction) => without(rest, direction),
        values.map((value) => value - mean) as Float64Array,
      );
    };
    for (const coordinate of coordinates) {
      const rest = centred(coordinate);
      const spread = Math.sqrt(dot(rest, rest) / rest.length);
      if (spread > 1e-9 * rangeOf(coordinate)) this.directions.push(rest.map((value) => value / spread));
      else this.isDegenerate = true;
    }
    this.residuals = centred(heights);
  }

  /** The residuals about the line or plane that serves `aim`. A linear programme, solved by the dual simplex method. */
  about(aim: keyof typeof AIMS): Float64Array {
    const { directions, residuals } = this;
    const scale = rangeOf(residuals);
    if (scale === 0) return residuals;
    const tilts = directions.length;
    // The unknowns are the tilts, the top and the bottom. The tilts' trifling costs keep the method from cycling.
    const cost = [...directions.map((_, index) => 1e-12 * Math.SQRT2 ** index), ...AIMS[aim]];
    const basis = cost.map((weight, at) => ({
      row: cost.map((_, index): number => (index === at ? Math.sign(weight) : 0)),
      bound: -1e6,
    }));

    for (let round = 0; round < 1000; round++) {
      const rows = new Matrix(basis.map(({ row }) => row));
      const solution = new LuDecomposition(rows)
        .solve(Matrix.columnVector(basis.map(({ bound }) => bound)))
        .to1DArray();
      const [top = 0, bottom = 0] = solution.slice(tilts);
      const errors = directions.reduce(
        (rest, direction, index) => without(rest, direction, (solution[index] as number) * scale),
        residuals,
      );
      let worst = { excess: 1e-11, index: -1, side: 0 };
      errors.forEach((error, index) => {
        const [above, below] = [error / scale - top, bottom - error / scale];
        if (Math.max(above, below) > worst.excess)
          worst = { excess: Math.max(above, below), index, side: above > below ? 1 : -1 };
      });
      if (worst.index < 0) return errors;

      const { index, side } = worst;
      const row = [
        ...directions.map((direction) => side * (direction[index] as number)),
        side > 0 ? 1 : 0,
        side > 0 ? 0 : -1,
      ];
      const shares = new LuDecomposition(rows.transpose()).solve(new Matrix([cost, row]).transpose()).to2DArray();
      const ratios = shares.map(([weight = 0, share = 0]) => (share > 1e-10 ? weight / share : Infinity));
      basis[ratios.indexOf(Math.min(...ratios))] = { row, bound: (side * (residuals[index] as number)) / scale };
    }
    throw new Error("The minimum zone was not found");
  }
}
