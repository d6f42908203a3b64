import { type Classes, kernelFor } from "./kernel.ts";
import type { Cycles } from "./rainflow.ts";

export type { Classes };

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

  addCycles(cycles: Cycles): void {
    const cells = kernelFor(cycles.from.length)?.cycleCells(cycles, this.classes) ?? this.cellsOf(cycles);
    addInTurn(this.fromTo, this.rangeMean, cells, cycles.count);
  }

  /** The turning points of the points' classes make the Markov matrix. */
  addPoints(points: Float64Array): void {
    const classAt = (at: number) => this.classOf(this.positionOf(points[at] as number));
    let at = 0;
    while (at < points.length && this.opening.length === 0) this.step(classAt(at++));
    const rest = points.subarray(at);
    const quick = kernelFor(rest.length)?.markovCells(rest, this.classes, this.turned, this.current);
    if (quick) {
      addInTurn(this.markov, this.markov, quick.cells, 1);
      [this.turned, this.current] = [quick.turned, quick.current];
    } else while (at < points.length) this.step(classAt(at++));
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

  /** In widths from the lower border. */
  private positionOf(load: number): number {
    return (load - this.classes.lower) * (1 / this.classes.width) + BORDER;
  }

  private classOf(position: number): number {
    return Math.max(0, Math.min(this.classes.count - 1, Math.floor(position)));
  }

  /** Each cycle's from-to cell, and then its range-mean cell. */
  private cellsOf({ from, to }: Cycles): Int32Array {
    const cells = new Int32Array(2 * from.length);
    const cell = (row: number, column: number) => this.classOf(row) * this.classes.count + this.classOf(column);
    for (let at = 0; at < from.length; at++) {
      const start = this.positionOf(from[at] as number);
      const end = this.positionOf(to[at] as number);
      cells[2 * at] = cell(start, end);
      cells[2 * at + 1] = cell(Math.abs(start - end) + (0.5 + BORDER), (start + end) / 2);
    }
    return cells;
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

/** The cells belong to two matrices in turn. Four at a time: the loop's own checks cost as much as its work. */
function addInTurn(one: Float64Array, other: Float64Array, cells: Int32Array, cycles: number): void {
  const count = +cycles;
  let at = 0;
  for (const end = cells.length - 3; at < end; at += 4) {
    const a = cells[at] as number;
    const b = cells[at + 1] as number;
    const c = cells[at + 2] as number;
    const d = cells[at + 3] as number;
    (one[a] as number) += count;
    (other[b] as number) += count;
    (one[c] as number) += count;
    (other[d] as number) += count;
  }
  for (; at < cells.length; at++) ((at % 2 === 0 ? one : other)[cells[at] as number] as number) += count;
}
