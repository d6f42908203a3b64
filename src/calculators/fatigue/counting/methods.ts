import { type CycleSink, halfCycles, type Method, Rainflow, type Residue } from "./rainflow.ts";

/** The levels x0 + j·Δ for j from `first` to `last`. */
export interface Levels {
  readonly step: number;
  readonly first: number;
  readonly last: number;
}

export interface MethodOptions {
  readonly method: "rainflow" | "extrema" | "ranges" | "crossings";
  readonly residue: Residue;
  readonly gate: number;
  /** x0. The extrema and crossings counts need it. */
  readonly reference?: number | undefined;
  readonly levels?: Levels | undefined;
}

/** Hands on each piece with the last points of the one before it. */
function overlapping(overlap: number, visit: Method["push"]): Method["push"] {
  let earlier = new Float64Array(0);
  let earlierAt: Float64Array | undefined;
  const joined = (first: Float64Array | undefined, second: Float64Array) => {
    const both = new Float64Array(earlier.length + second.length);
    both.set(first ?? []);
    both.set(second, earlier.length);
    return both;
  };
  return (points, indices) => {
    const [all, places] = [joined(earlier, points), indices && joined(earlierAt, indices)];
    visit(all, places);
    [earlier, earlierAt] = [all.subarray(-overlap), places?.subarray(-overlap)];
  };
}

/** The simple-range count of ASTM E1049. */
function ranges(sink: CycleSink): Method {
  return { push: overlapping(1, (points, indices) => sink(halfCycles(points, indices))), finish() {} };
}

/** The peak count of ASTM E1049: each inner maximum above x0, and minimum below it, is half a cycle about x0. */
function extrema(reference: number, sink: CycleSink): Method {
  const push = overlapping(2, (points, indices) => {
    const peaks: number[] = [];
    const places: number[] = [];
    for (let at = 1; at < points.length - 1; at++) {
      const point = points[at] as number;
      if (point > (points[at - 1] as number) ? point <= reference : point >= reference) continue;
      peaks.push(point);
      if (indices) places.push(indices[at] as number);
    }
    const [from, index] = [new Float64Array(peaks), indices && new Float64Array(places)];
    sink({ from, to: from.map((peak) => 2 * reference - peak), count: 0.5, fromIndex: index, toIndex: index });
  });
  return { push, finish() {} };
}

/** The largest j whose level is at or below `value`. */
export function levelBelow(value: number, reference: number, step: number): number {
  const j = Math.floor((value - reference) / step);
  return reference + (j + 1) * step <= value ? j + 1 : reference + j * step > value ? j - 1 : j;
}

export const levelAbove = (value: number, reference: number, step: number) => 0 - levelBelow(-value, -reference, step);

/** The level-crossing count of ASTM E1049: upward at and above x0, downward below it. */
export class Crossings implements Method {
  /** How the count changes from each level to the next. */
  private readonly changes: Float64Array;
  private readonly reference: number;
  private readonly levels: Levels;
  private readonly sink: CycleSink;
  private last = Number.NaN;

  constructor(reference: number, levels: Levels, sink: CycleSink) {
    this.changes = new Float64Array(levels.last - levels.first + 2);
    this.reference = reference;
    this.levels = levels;
    this.sink = sink;
  }

  /** Ascending. */
  get counts(): { value: number; crossings: number }[] {
    const { first, step } = this.levels;
    let crossings = 0;
    return Array.from(this.changes.subarray(0, -1), (change, at) => {
      crossings += change;
      return { value: this.reference + (first + at) * step, crossings };
    });
  }

  push(points: Float64Array): void {
    const { reference, changes } = this;
    const { first, step } = this.levels;
    for (const b of points) {
      const a = this.last;
      this.last = b;
      const low = b > a ? Math.max(0, levelBelow(a, reference, step) + 1) : levelAbove(b, reference, step);
      const high = b > a ? levelBelow(b, reference, step) : Math.min(-1, levelAbove(a, reference, step) - 1);
      if (!(low <= high)) continue;
      changes[low - first] = (changes[low - first] as number) + 1;
      changes[high - first + 1] = (changes[high - first + 1] as number) - 1;
    }
  }

  /** For each n, an unbroken run of levels that were crossed n times or more is one cycle. */
  finish(): void {
    const { first, step } = this.levels;
    const border = (at: number) => Float64Array.of(this.reference + (first + at - 0.5) * step);
    const open: { at: number; count: number }[] = [];
    this.changes.forEach((change, at) => {
      if (change > 0) open.push({ at, count: change });
      for (let ending = -change, run = open.at(-1); ending > 0 && run; run = open.at(-1)) {
        const count = Math.min(ending, run.count);
        this.sink({ from: border(run.at), to: border(at), count });
        ending -= count;
        run.count -= count;
        if (run.count === 0) open.pop();
      }
    });
  }
}

const NO_LEVELS = { step: 1, first: 0, last: -1 };

export function startMethod({ method, residue, gate, reference = 0, levels }: MethodOptions, sink: CycleSink): Method {
  if (method === "rainflow") return new Rainflow(residue, gate, sink);
  if (method === "crossings") return new Crossings(reference, levels ?? NO_LEVELS, sink);
  return method === "ranges" ? ranges(sink) : extrema(reference, sink);
}
