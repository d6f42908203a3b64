import type { Cycles } from "./rainflow.ts";

export interface Classes {
  readonly count: number;
  readonly lower: number;
  readonly width: number;
}

export const centresOf = ({ count, lower, width }: Classes) =>
  Array.from({ length: count }, (_, at) => lower + (at + 0.5) * width);

/** A value on a border belongs to the class above it, whatever its last binary digits say. */
export const BORDER = 1e-9;

/** The Markov matrix of a part of a record, without the transitions that its neighbours may still change. */
export interface MarkovEnds {
  /** The first two turning classes, if the classes have turned at all. */
  readonly opening: readonly number[];
  /** The last turning class, if there is one, and the class that the part ends in. */
  readonly closing: readonly number[];
}

/** The from-to, range-mean and Markov matrices, each row by row. Classes count from 0 here. */
export class Matrices {
  readonly classes: Classes;
  readonly fromTo: Float64Array;
  readonly rangeMean: Float64Array;
  readonly markov: Float64Array;
  private opening: number[] = [];
  private turned = -1;
  private current = -1;

  constructor(classes: Classes) {
    this.classes = classes;
    this.fromTo = new Float64Array(classes.count ** 2);
    this.rangeMean = new Float64Array(classes.count ** 2);
    this.markov = new Float64Array(classes.count ** 2);
  }

  addCycles({ from, to, count }: Cycles): void {
    const { fromTo, rangeMean } = this;
    const { count: size, lower, width } = this.classes;
    const last = size - 1;
    const perWidth = 1 / width;
    for (let at = 0; at < from.length; at++) {
      const start = ((from[at] as number) - lower) * perWidth + BORDER;
      const end = ((to[at] as number) - lower) * perWidth + BORDER;
      const cell = Math.imul(within(start, last), size) + within(end, last);
      fromTo[cell] = (fromTo[cell] as number) + count;
      const range = within(Math.abs(start - end) + (0.5 + BORDER), last);
      const other = Math.imul(range, size) + within((start + end) * 0.5, last);
      rangeMean[other] = (rangeMean[other] as number) + count;
    }
  }

  /** The turning points of the points' classes make the Markov matrix. */
  addPoints(points: Float64Array): void {
    const { markov } = this;
    const { count: size, lower, width } = this.classes;
    const last = size - 1;
    const perWidth = 1 / width;
    let at = 0;
    while (at < points.length && this.opening.length === 0) {
      this.step(within(((points[at++] as number) - lower) * perWidth + BORDER, last));
    }
    let { turned, current } = this;
    for (; at < points.length; at++) {
      const next = within(((points[at] as number) - lower) * perWidth + BORDER, last);
      if (Math.imul(next - current, current - turned) < 0) {
        const cell = Math.imul(turned, size) + current;
        markov[cell] = (markov[cell] as number) + 1;
        turned = current;
      }
      current = next;
    }
    this.turned = turned;
    this.current = current;
  }

  finish(): void {
    if (this.turned >= 0) this.count(this.turned, this.current, 1);
  }

  /** In place of `finish`, for a part of a record. */
  detach(): MarkovEnds {
    const [first, second] = this.opening;
    if (first !== undefined && second !== undefined) this.count(first, second, -1);
    return { opening: this.opening, closing: [this.turned, this.current].filter((end) => end >= 0) };
  }

  /** Goes on through a part whose inner transitions are added apart. */
  attach({ opening, closing }: MarkovEnds): void {
    for (const end of opening.length > 0 ? opening : closing) this.step(end);
    if (opening.length === 0) return;
    this.finish();
    [this.turned = -1, this.current = -1] = closing;
  }

  private step(next: number): void {
    const { turned, current } = this;
    if (next === current) return;
    if (turned < 0) this.turned = current;
    else if (next > current !== current > turned) {
      if (this.opening.length === 0) this.opening = [turned, current];
      this.count(turned, current, 1);
      this.turned = current;
    }
    this.current = next;
  }

  private count(from: number, to: number, change: number): void {
    const cell = from * this.classes.count + to;
    this.markov[cell] = (this.markov[cell] as number) + change;
  }
}

/** The whole part of a position, held within 0 … last. */
function within(position: number, last: number): number {
  const whole = position | 0;
  return whole >>> 0 <= last ? whole : position > 0 ? last : 0;
}
