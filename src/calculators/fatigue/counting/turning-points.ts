import { kernelFor, PIECE } from "./kernel.ts";

/** Turning points in time order, at most a piece of them. The arrays are used again after the call. */
export type PointSink = (points: Float64Array, indices?: Float64Array) => void;

const found = new Float64Array(PIECE + 2);
const foundAt = new Float64Array(PIECE + 2);

/** Finds the turning points of a record that comes in pieces. A reversal counts only if it exceeds the gate. */
export class TurningPoints {
  /** The extremes of the samples before the first reversal. */
  low = Number.POSITIVE_INFINITY;
  high = Number.NEGATIVE_INFINITY;
  /** 1 rising, −1 falling, 0 while every sample is within the gate. */
  direction = 0;
  /** The furthest sample in this direction: a turning point once the record turns back, or ends. */
  candidate = 0;
  private lowAt = 0;
  private highAt = 0;
  private candidateAt = 0;
  private readonly gate: number;
  private readonly sink: PointSink;
  private hasIndices = false;

  constructor(gate: number, sink: PointSink) {
    this.gate = gate;
    this.sink = sink;
  }

  /** At most a piece of finite samples, with their places in the record if the points are to have them. */
  push(samples: Float64Array, indices?: Float64Array): void {
    this.hasIndices = indices !== undefined;
    const from = this.direction === 0 ? this.begin(samples, indices) : 0;
    if (from >= samples.length) return;
    const rest = samples.subarray(from);
    const quick = indices ? undefined : kernelFor(rest.length)?.reversals(rest, this.candidate, this.direction > 0);
    if (!quick) this.follow(rest, indices?.subarray(from));
    else if (this.gate > 0) this.follow(quick.points, undefined);
    else {
      this.direction = quick.isRising ? 1 : -1;
      this.candidate = samples[samples.length - 1] as number;
      if (quick.points.length > 1) this.sink(quick.points.subarray(0, -1));
    }
  }

  finish(): void {
    if (this.direction === 0) return;
    found[0] = this.candidate;
    foundAt[0] = this.candidateAt;
    this.emit(1);
  }

  /** Looks for the first reversal, and gives the place of the sample after it. */
  private begin(samples: Float64Array, indices: Float64Array | undefined): number {
    for (let at = 0; at < samples.length; at++) {
      const sample = samples[at] as number;
      const index = indices?.[at] ?? 0;
      const rises = sample - this.low > this.gate;
      if (rises || this.high - sample > this.gate) {
        found[0] = rises ? this.low : this.high;
        foundAt[0] = rises ? this.lowAt : this.highAt;
        this.direction = rises ? 1 : -1;
        this.candidate = sample;
        this.candidateAt = index;
        this.emit(1);
        return at + 1;
      }
      if (sample < this.low) [this.low, this.lowAt] = [sample, index];
      if (sample > this.high) [this.high, this.highAt] = [sample, index];
    }
    return samples.length;
  }

  private follow(samples: Float64Array, indices: Float64Array | undefined): void {
    const gate = +this.gate;
    let direction = +this.direction;
    let candidate = +this.candidate;
    let candidateAt = +this.candidateAt;
    let count = 0;
    for (let at = 0; at < samples.length; at++) {
      const sample = samples[at] as number;
      const back = (candidate - sample) * direction;
      if (back > gate) {
        if (indices) foundAt[count] = candidateAt;
        found[count++] = candidate;
        direction = -direction;
      } else if (back >= 0) continue;
      candidate = sample;
      if (indices) candidateAt = indices[at] as number;
    }
    this.direction = direction;
    this.candidate = candidate;
    this.candidateAt = candidateAt;
    this.emit(count);
  }

  private emit(count: number): void {
    if (count > 0) this.sink(found.subarray(0, count), this.hasIndices ? foundAt.subarray(0, count) : undefined);
  }
}

export function* piecesOf(values: Float64Array): Generator<Float64Array> {
  for (let at = 0; at < values.length; at += PIECE) yield values.subarray(at, at + PIECE);
}

/** The turning points of a whole record. */
export function turningPointsOf(samples: Float64Array, gate: number, places?: Float64Array) {
  const points = new Float64Array(samples.length);
  const indices = places && new Float64Array(samples.length);
  let length = 0;
  const finder = new TurningPoints(gate, (piece, at) => {
    points.set(piece, length);
    if (at) indices?.set(at, length);
    length += piece.length;
  });
  for (let at = 0; at < samples.length; at += PIECE) {
    finder.push(samples.subarray(at, at + PIECE), places?.subarray(at, at + PIECE));
  }
  finder.finish();
  return { points: points.subarray(0, length), indices: indices?.subarray(0, length) };
}
