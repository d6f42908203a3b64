import { type Tensor, tensorOf } from "../spots/tensor.ts";
import { STRIDE } from "./model/frd.ts";
import type { Solution } from "./model/solve.ts";

type Results = Pick<Solution, "results" | "cases">;

const JUMPS = 3;

/** Twice the square of the von Mises stress of one tensor less another. Each is six numbers from its own offset. */
function separation(tensors: Float64Array, one: number, other: number): number {
  const xx = (tensors[one] as number) - (tensors[other] as number);
  const yy = (tensors[one + 1] as number) - (tensors[other + 1] as number);
  const zz = (tensors[one + 2] as number) - (tensors[other + 2] as number);
  const xy = (tensors[one + 3] as number) - (tensors[other + 3] as number);
  const yz = (tensors[one + 4] as number) - (tensors[other + 4] as number);
  const zx = (tensors[one + 5] as number) - (tensors[other + 5] as number);
  return (xx - yy) * (xx - yy) + (yy - zz) * (yy - zz) + (zz - xx) * (zz - xx) + 6 * (xy * xy + yz * yz + zx * zx);
}

/** The stresses of one node at a time through a list of instants, each a weighted sum of the unit solutions. */
export class History {
  private readonly solution: Results;
  private readonly count: number;
  /** The weights that are not zero, instant after instant: where each instant's end, and whose they are. */
  private readonly ends: Int32Array;
  private readonly offsets: Int32Array;
  private readonly weights: Float64Array;
  /** The instants, then their mean, then a zero. */
  private readonly tensors: Float64Array;

  constructor(solution: Results, instants: readonly ArrayLike<number>[]) {
    const terms = instants.map((weights) => [...Array.from(weights).entries()].filter(([, weight]) => weight !== 0));
    let end = 0;
    this.solution = solution;
    this.count = instants.length;
    this.ends = Int32Array.from(terms, ({ length }) => (end += length));
    this.offsets = Int32Array.from(terms.flat(), ([unitCase]) => unitCase * STRIDE);
    this.weights = Float64Array.from(terms.flat(), ([, weight]) => weight);
    this.tensors = new Float64Array(6 * (this.count + 2));
  }

  /** This loop is nearly all of the time that is not the engines'. */
  moveTo(node: number): this {
    const { ends, offsets, weights, tensors, count } = this;
    const { results, cases } = this.solution;
    const first = node * cases * STRIDE;
    for (let instant = 0, term = 0; instant < count; instant++) {
      let xx = 0;
      let yy = 0;
      let zz = 0;
      let xy = 0;
      let yz = 0;
      let zx = 0;
      for (const end = ends[instant] as number; term < end; term++) {
        const at = first + (offsets[term] as number);
        const weight = weights[term] as number;
        xx += weight * (results[at] as number);
        yy += weight * (results[at + 1] as number);
        zz += weight * (results[at + 2] as number);
        xy += weight * (results[at + 3] as number);
        yz += weight * (results[at + 4] as number);
        zx += weight * (results[at + 5] as number);
      }
      const to = 6 * instant;
      tensors[to] = xx;
      tensors[to + 1] = yy;
      tensors[to + 2] = zz;
      tensors[to + 3] = xy;
      tensors[to + 4] = yz;
      tensors[to + 5] = zx;
    }
    return this;
  }

  tensor(instant: number): Tensor<number> {
    return tensorOf((_, component) => this.tensors[6 * instant + component] as number);
  }

  /** The von Mises stress of one instant less another, or of that instant alone. */
  vonMises(instant: number, other = this.count + 1): number {
    return Math.sqrt(separation(this.tensors, 6 * instant, 6 * other) / 2);
  }

  /** The instant farthest from another by von Mises, or else the most stressed one. */
  farthest(from = this.count + 1): number {
    const { tensors, count } = this;
    let farthest = 0;
    let most = -1;
    for (let instant = 0; instant < count; instant++) {
      const distance = separation(tensors, 6 * instant, 6 * from);
      if (distance <= most) continue;
      most = distance;
      farthest = instant;
    }
    return farthest;
  }

  /** The two instants that differ most, the more tensile first. A few jumps find what trying all pairs would. */
  bounds(): [max: number, min: number] {
    const { tensors, count } = this;
    for (let component = 0; component < 6; component++) {
      let sum = 0;
      for (let at = component; at < 6 * count; at += 6) sum += tensors[at] as number;
      tensors[6 * count + component] = sum / count;
    }
    let last = count;
    let next = this.farthest(last);
    for (let jump = 0; jump < JUMPS; jump++) {
      const farthest = this.farthest(next);
      if (farthest === last) break;
      last = next;
      next = farthest;
    }
    const trace = (at: number) => (tensors[at] as number) + (tensors[at + 1] as number) + (tensors[at + 2] as number);
    return trace(6 * next) >= trace(6 * last) ? [next, last] : [last, next];
  }
}
