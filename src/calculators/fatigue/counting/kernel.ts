import { KERNEL } from "./kernel-bytes.ts";

/** Samples are worked in pieces of this many, which stay in the processor's cache. */
export const PIECE = 16_384;

const BYTES = Float64Array.BYTES_PER_ELEMENT;
/** The kernel reads up to a block of 32 numbers, and two more, past the end of its input. */
const SPARE = 34;
/** Peeling stops paying below this many points, or once it closes less than this share of them. */
const [FEW_POINTS, FEW_PAIRS] = [48, 1 / 8];

interface Ends {
  readonly from: Float64Array;
  readonly to: Float64Array;
}

export interface Classes {
  readonly count: number;
  readonly lower: number;
  readonly width: number;
}

interface Exports {
  readonly memory: WebAssembly.Memory;
  sums(at: number, end: number, origin: number, scale: number, into: number): void;
  reversals(at: number, end: number, wasRising: number, into: number): number;
  peel(at: number, end: number, sense: number, from: number, to: number, kept: number): number;
  powers(from: number, to: number, bytes: number, top: number, m: number): void;
  cycleCells(from: number, to: number, bytes: number, ...classesAndInto: number[]): void;
  markovCells(at: number, count: number, ...classesStateAndInto: number[]): [number, number, number];
}

/** Shortcuts in WebAssembly SIMD for at most a piece of numbers. Each result is overwritten by the next of its kind. */
export class Kernel {
  /** Samples that are put here need no copying. */
  readonly samples: Float64Array;
  private readonly exports: Exports;
  private readonly heap: Float64Array;
  private readonly turns: Float64Array;
  private readonly points: Float64Array;
  private readonly kept: Float64Array;
  private readonly from: Float64Array;
  private readonly to: Float64Array;
  /** For cycles that were not closed here. */
  private readonly given: Ends;
  private readonly cells: Int32Array;

  constructor() {
    const bytes = Uint8Array.from(atob(KERNEL), (letter) => letter.charCodeAt(0));
    this.exports = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as unknown as Exports;
    this.heap = new Float64Array(this.exports.memory.buffer);
    const room = PIECE + 4 * SPARE;
    const region = (number: number) => this.heap.subarray(16 + number * room, (number + 1) * room);
    this.samples = region(0);
    this.turns = region(1);
    this.points = region(2);
    this.from = region(3);
    this.to = region(4);
    this.given = { from: region(5), to: region(6) };
    this.kept = region(8);
    this.cells = new Int32Array(this.heap.buffer, region(7).byteOffset, 2 * region(7).length);
  }

  /** Of a multiple of 4 samples. */
  sums(samples: Float64Array, origin: number, scale: number) {
    const start = this.hold(samples, this.samples);
    this.exports.sums(start, start + samples.byteLength, origin, scale, 0);
    const half = (at: number) => this.heap[at] as number;
    return {
      sum: half(0) + half(1),
      squares: half(2) + half(3),
      min: Math.min(half(4), half(5)),
      max: Math.max(half(6), half(7)),
    };
  }

  /** The samples at which the direction changes, from `before` on, and then the last sample. */
  reversals(samples: Float64Array, before: number, wasRising: boolean) {
    const { heap, turns } = this;
    const first = this.hold(samples, this.samples) / BYTES;
    const [end, last] = [first + samples.length, samples[samples.length - 1] as number];
    heap[first - 1] = before;
    heap.fill(last, end, end + SPARE);
    const outcome = this.exports.reversals((first - 1) * BYTES, (end - 1) * BYTES, +wasRising, turns.byteOffset);
    const count = (outcome - turns.byteOffset) >> 3;
    turns[count] = last;
    return { points: turns.subarray(0, count + 1), isRising: outcome % 2 === 1 };
  }

  /** Closes the cycles that need no stack, again and again. The stack would have closed the same, ties and all. */
  peel(turningPoints: Float64Array) {
    const { heap, from, to } = this;
    const sense = (turningPoints[0] as number) > (turningPoints[1] as number) ? 1 : -1;
    let start = this.hold(turningPoints, this.points);
    let [left, closed] = [turningPoints.length, 0];
    for (let pairs = left; left > FEW_POINTS && pairs > FEW_PAIRS * left; left -= 2 * pairs) {
      heap.fill(Number.NaN, start / BYTES + left, start / BYTES + left + SPARE);
      const kept = (start === this.points.byteOffset ? this.kept : this.points).byteOffset;
      const done = closed * BYTES;
      pairs = this.exports.peel(start, start + left * BYTES, sense, from.byteOffset + done, to.byteOffset + done, kept);
      closed += pairs;
      start = kept;
    }
    const rest = heap.subarray(start / BYTES, start / BYTES + left);
    return { left: rest, from: from.subarray(0, closed), to: to.subarray(0, closed) };
  }

  /** Σ(amplitude/top)^m for a whole m from 1 to 15, and the largest amplitude. */
  powers(cycles: Ends, top: number, m: number) {
    const [from, to, bytes] = this.holdCycles(cycles);
    this.exports.powers(from, to, bytes, top, m);
    const half = (at: number) => this.heap[at] as number;
    return { sum: half(0) + half(1), max: Math.max(half(2), half(3)) };
  }

  /** Each cycle's from-to cell, and then its range-mean cell. */
  cycleCells(cycles: Ends, { count, lower, width }: Classes): Int32Array {
    this.exports.cycleCells(...this.holdCycles(cycles), lower, 1 / width, count, this.cells.byteOffset);
    return this.cells.subarray(0, 2 * cycles.from.length);
  }

  markovCells(points: Float64Array, { count, lower, width }: Classes, turned: number, current: number) {
    const [start, into] = [this.hold(points, this.given.from), this.cells.byteOffset];
    const state = this.exports.markovCells(start, points.length, lower, 1 / width, count, turned, current, into);
    return { cells: this.cells.subarray(0, (state[0] - into) >> 2), turned: state[1], current: state[2] };
  }

  /** A cycle of no range makes their number even. */
  private holdCycles({ from, to }: Ends): [from: number, to: number, bytes: number] {
    const starts = [this.hold(from, this.given.from), this.hold(to, this.given.to)] as const;
    for (const start of starts) this.heap[start / BYTES + from.length] = 0;
    return [...starts, from.byteLength];
  }

  private hold(numbers: Float64Array, place: Float64Array): number {
    if (numbers.buffer === this.heap.buffer) return numbers.byteOffset;
    place.set(numbers);
    return place.byteOffset;
  }
}

let started: Kernel | false | undefined;

/**
 * The kernel for so many numbers. `undefined` if there are none or too many to fit, or where WebAssembly
 * SIMD is absent or forbidden: the plain loops then do the same work.
 */
export function kernelFor(count: number): Kernel | undefined {
  if (count === 0 || count > PIECE + 1) return undefined;
  try {
    started ??= new Kernel();
  } catch {
    started = false;
  }
  return started || undefined;
}
