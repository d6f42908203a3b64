import { refuse } from "../../../sheet/refusal.ts";
import { fill, t } from "../../../sheet/text.ts";
import { kernelFor, PIECE } from "./kernel.ts";
import { turningPointsOf } from "./turning-points.ts";

/** Cycles that all have one count. The arrays are used again after the call. */
export interface Cycles {
  readonly from: Float64Array;
  readonly to: Float64Array;
  readonly count: number;
  readonly fromIndex?: Float64Array | undefined;
  readonly toIndex?: Float64Array | undefined;
}

export type CycleSink = (cycles: Cycles) => void;

/** A counting method: turning points in, cycles out. */
export interface Method {
  push(points: Float64Array, indices?: Float64Array): void;
  finish(): void;
}

export type Residue = "half" | "repeat" | "discard";

/** Each neighbouring pair of points is half a cycle. */
export function halfCycles(points: Float64Array, indices: Float64Array | undefined): Cycles {
  const [from, to] = [points.subarray(0, -1), points.subarray(1)];
  return { from, to, count: 0.5, fromIndex: indices?.subarray(0, -1), toIndex: indices?.subarray(1) };
}

/** Under the stack lie three NaN, which close nothing, so that its depth needs no test. */
const FLOOR = 3;
/** 2 GB of stack. */
const MAX_DEPTH = 2 ** 28;
const TOO_DEEP = t(
  "leaves more than {limit} half cycles open, which is the limit; count it in parts",
  "незамкнутых полуциклов больше, чем {limit}, а это предел; обработайте запись по частям",
);

function grown(array: Float64Array, length: number): Float64Array {
  const larger = new Float64Array(length);
  larger.set(array);
  return larger;
}

/** The four-point rule of ASTM E1049. */
export class Rainflow implements Method {
  /** Before the residue is treated. */
  closed = 0;
  private stack: Float64Array = new Float64Array(2 * PIECE).fill(Number.NaN, 0, FLOOR);
  private places: Float64Array | undefined;
  private depth = FLOOR;
  private from: Float64Array = new Float64Array(PIECE);
  private to: Float64Array = new Float64Array(PIECE);
  private readonly treatment: Residue;
  private readonly gate: number;
  private readonly sink: CycleSink;

  constructor(treatment: Residue, gate: number, sink: CycleSink) {
    this.treatment = treatment;
    this.gate = gate;
    this.sink = sink;
  }

  get residue(): Float64Array {
    return this.stack.subarray(FLOOR, this.depth);
  }

  push(points: Float64Array, indices?: Float64Array): void {
    if (points.length === 0) return;
    this.makeRoom(this.depth + points.length);
    const quick = indices ? undefined : kernelFor(points.length)?.peel(points);
    if (quick) this.pass({ from: quick.from, to: quick.to, count: 1 });
    this.pass(indices ? this.closeWithIndices(points, indices) : this.close(quick?.left ?? points));
  }

  finish(): void {
    const { residue } = this;
    const places = this.places?.subarray(FLOOR, this.depth);
    if (residue.length < 2 || this.treatment === "discard") return;
    if (this.treatment === "half") {
      this.sink(halfCycles(residue, places));
      return;
    }
    // A record that is played again and again runs from its highest point round to the same point.
    const top = residue.indexOf(residue.reduce((highest, point) => Math.max(highest, point)));
    const rotated = (values: Float64Array) => {
      const round = grown(values.subarray(top), values.length + 1);
      round.set(values.subarray(0, top + 1), values.length - top);
      return round;
    };
    const { points, indices } = turningPointsOf(rotated(residue), this.gate, places && rotated(places));
    const again = new Rainflow("discard", this.gate, this.sink);
    again.push(points, indices);
    const largest = halfCycles(again.residue.subarray(0, 2), again.places?.subarray(FLOOR, FLOOR + 2));
    this.sink({ ...largest, count: 1 });
  }

  private pass(cycles: Cycles): void {
    this.closed += cycles.from.length;
    if (cycles.from.length > 0) this.sink(cycles);
  }

  private makeRoom(depth: number): void {
    if (depth <= this.stack.length) return;
    if (depth > MAX_DEPTH) refuse("record", fill(TOO_DEEP, { limit: MAX_DEPTH }));
    const length = Math.min(2 * depth, MAX_DEPTH);
    this.stack = grown(this.stack, length);
    this.places &&= grown(this.places, length);
    this.from = new Float64Array(length >> 1);
    this.to = new Float64Array(length >> 1);
  }

  /** 1 if the first of these points is a maximum, −1 if it is a minimum. */
  private senseOf(points: Float64Array): number {
    const neighbour = this.depth > FLOOR ? this.stack[this.depth - 1] : points[1];
    return (points[0] as number) > (neighbour ?? 0) ? 1 : -1;
  }

  /** Of four points A, B, C, D the pair B, C closes when it lies within A, D. Ties close. */
  private close(points: Float64Array): Cycles {
    const { stack, from, to } = this;
    let sense = this.senseOf(points);
    let depth = this.depth;
    let count = 0;
    for (let at = 0; at < points.length; at++) {
      const D = points[at] as number;
      for (;;) {
        const B = stack[depth - 2] as number;
        const C = stack[depth - 1] as number;
        if (!((D - B) * sense >= 0 && (C - (stack[depth - 3] as number)) * sense >= 0)) break;
        from[count] = B;
        to[count++] = C;
        depth -= 2;
      }
      stack[depth++] = D;
      sense = -sense;
    }
    this.depth = depth;
    return { from: from.subarray(0, count), to: to.subarray(0, count), count: 1 };
  }

  /** Closes a point at a time, and moves the places as the stack moves. */
  private closeWithIndices(points: Float64Array, indices: Float64Array): Cycles {
    this.places ??= new Float64Array(this.stack.length);
    const { places } = this;
    const ends: [number[], number[], number[], number[]] = [[], [], [], []];
    for (let at = 0; at < points.length; at++) {
      const { depth } = this;
      const { from, to } = this.close(points.subarray(at, at + 1));
      for (let cycle = 0; cycle < from.length; cycle++) {
        ends[0].push(from[cycle] as number);
        ends[1].push(to[cycle] as number);
        ends[2].push(places[depth - 2 * cycle - 2] as number);
        ends[3].push(places[depth - 2 * cycle - 1] as number);
      }
      places[this.depth - 1] = indices[at] as number;
    }
    const column = (which: 0 | 1 | 2 | 3) => Float64Array.from(ends[which]);
    return { from: column(0), to: column(1), count: 1, fromIndex: column(2), toIndex: column(3) };
  }
}
