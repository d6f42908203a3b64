/** Samples are worked in pieces of this many, which stay in the processor's first cache. */
export const PIECE = 4096;

/** Turning points in time order, at most a piece of them. The arrays are used again after the call. */
export type PointSink = (points: Float64Array, indices?: Float64Array) => void;

const found = new Float64Array(PIECE + 2);
const foundAt = new Float64Array(PIECE + 2);
const thinned = new Float64Array(PIECE + 2);

/**
 * Copies each sample at which the direction changes. It has no branch, because on noise a branch is mispredicted at
 * every other sample. The result is twice their count, plus 1 if the samples end rising.
 */
function reversals(samples: Float64Array, from: number, last: number, wasRising: number, into: Float64Array): number {
  let previous = last;
  let rising = wasRising | 0;
  let count = 0;
  for (let at = from; at < samples.length; at++) {
    const sample = samples[at] as number;
    const now = +(sample > previous) | (+(sample >= previous) & rising);
    into[count] = previous;
    count = (count + (now ^ rising)) | 0;
    rising = now;
    previous = sample;
  }
  return 2 * count + rising;
}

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
    const last = samples[samples.length - 1] as number;
    if (indices) this.follow(samples, from, samples.length, indices);
    else if (this.gate === 0) {
      const packed = reversals(samples, from, this.candidate, +(this.direction > 0), found);
      this.direction = packed & 1 ? 1 : -1;
      this.candidate = last;
      this.emit(packed >> 1);
    } else {
      const count = reversals(samples, from, this.candidate, +(this.direction > 0), thinned) >> 1;
      thinned[count] = last;
      this.follow(thinned, 0, count + 1, undefined);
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

  private follow(samples: Float64Array, from: number, to: number, indices: Float64Array | undefined): void {
    const { gate } = this;
    let { direction, candidate, candidateAt } = this;
    let count = 0;
    for (let at = from; at < to; at++) {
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
