import { type Classes, Matrices } from "./matrices.ts";
import { type MethodOptions, startMethod } from "./methods.ts";
import type { CycleSink, Method } from "./rainflow.ts";
import { Totals, type TotalsOptions } from "./totals.ts";

/** What is left undefined here is left out of the result. */
export interface TallyOptions extends MethodOptions, TotalsOptions {
  readonly classes?: Classes | undefined;
}

/** Counts the sign changes of x − x0, passing over points that equal x0. */
export class ReferenceCrossings {
  count = 0;
  private side = 0;
  private readonly reference: number;

  constructor(reference: number) {
    this.reference = reference;
  }

  push(points: Float64Array): this {
    const { reference } = this;
    let { side } = this;
    let count = 0;
    for (let at = 0; at < points.length; at++) {
      const point = points[at] as number;
      const now = +(point > reference) - +(point < reference);
      if (now === 0) continue;
      count += +(now + side === 0);
      side = now;
    }
    this.side = side;
    this.count += count;
    return this;
  }
}

/** Everything that is counted along the turning points, in memory that does not grow with them. */
export class Tally implements Method {
  turningPoints = 0;
  readonly options: TallyOptions;
  readonly crossings: ReferenceCrossings | undefined;
  readonly matrices: Matrices | undefined;
  readonly totals: Totals;
  readonly method: Method;

  constructor(options: TallyOptions, also?: CycleSink) {
    const { reference, classes, method } = options;
    this.options = options;
    this.crossings = reference === undefined ? undefined : new ReferenceCrossings(reference);
    this.matrices = classes && new Matrices(classes);
    this.totals = new Totals(options);
    const hasTrueEnds = method === "rainflow" || method === "ranges";
    this.method = startMethod(options, (cycles) => {
      if (hasTrueEnds) this.matrices?.addCycles(cycles);
      this.totals.add(cycles);
      also?.(cycles);
    });
  }

  push(points: Float64Array, indices?: Float64Array): void {
    this.matrices?.addPoints(points);
    this.pushResidue(points, indices);
  }

  /** Points that were no neighbours in the record, and so make no Markov transitions. */
  pushResidue(points: Float64Array, indices?: Float64Array): void {
    this.turningPoints += points.length;
    this.crossings?.push(points);
    this.method.push(points, indices);
  }

  finish(): void {
    this.method.finish();
    this.matrices?.finish();
  }
}
