import { refuse } from "../../../sheet/refusal.ts";
import { fill, t } from "../../../sheet/text.ts";
import { Moments } from "./moments.ts";
import { PIECE, type PointSink, TurningPoints } from "./turning-points.ts";

export interface ScanOptions {
  /** The record's field, for refusals. */
  readonly field: string;
  readonly scale: number;
  readonly skipsMissing: boolean;
  readonly gate: number;
}

/** What only the whole record tells. */
export interface Survey {
  readonly samples: number;
  readonly skipped: number;
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  readonly deviation: number;
}

const MISSING = t(
  "sample no. {row} is missing, and may have been a peak; fill it in, or give `missing: skip`",
  "отсчёт № {row} пропущен, а он мог быть пиком; заполните его или задайте `missing: skip`",
);
const INFINITE = t("sample no. {row} is infinite; correct it", "отсчёт № {row} бесконечен; исправьте его");
export const NO_SAMPLES = t("has no samples; at least 1 is needed", "нет ни одного отсчёта; нужен хотя бы один");

/**
 * Turns samples into turning points, and surveys them on the way. It works in pieces whose borders do not depend on
 * how the samples arrive, so that even the rounding of its sums is the same for any chunking.
 */
export class Scanner {
  readonly finder: TurningPoints;
  private readonly options: ScanOptions;
  private readonly moments = new Moments();
  private readonly piece = new Float64Array(PIECE);
  private readonly indices: Float64Array | undefined;
  private held = 0;
  /** Samples before the piece, with the skipped ones. */
  private position = 0;
  private min = Number.POSITIVE_INFINITY;
  private max = Number.NEGATIVE_INFINITY;

  constructor(options: ScanOptions, sink: PointSink, withIndices = false) {
    this.options = options;
    this.indices = withIndices ? new Float64Array(PIECE) : undefined;
    this.finder = new TurningPoints(options.gate, (points, indices) => {
      this.widen(points);
      sink(points, indices);
    });
  }

  push(samples: Float64Array): void {
    let fresh = this.held;
    for (let at = 0; at < samples.length; ) {
      const part = samples.subarray(at, at + PIECE - this.held);
      this.piece.set(part, this.held);
      this.held += part.length;
      at += part.length;
      if (this.held < PIECE) break;
      this.work();
      fresh = 0;
    }
    // What waits for the next push is checked now, so that a refusal comes from the push at fault.
    for (let at = fresh; at < this.held; at++) this.isSound(at);
  }

  /** With `isEnd` false the last candidate is not yet a turning point: another part of the record follows. */
  finish(isEnd = true): Survey {
    this.work();
    const { moments, finder } = this;
    if (moments.count === 0) refuse(this.options.field, NO_SAMPLES);
    this.widen(Float64Array.of(finder.low, finder.high, finder.direction === 0 ? finder.low : finder.candidate));
    if (isEnd) finder.finish();
    const { count: samples, mean, deviation } = moments;
    return { samples, skipped: this.position - samples, min: this.min, max: this.max, mean, deviation };
  }

  private work(): void {
    const { piece, held, indices } = this;
    const { scale } = this.options;
    if (scale !== 1) for (let at = 0; at < held; at++) piece[at] = (piece[at] as number) * scale;
    if (indices) for (let at = 0; at < held; at++) indices[at] = this.position + at;
    let length = held;
    if (!this.moments.add(piece.subarray(0, length))) {
      length = 0;
      for (let at = 0; at < held; at++) {
        if (!this.isSound(at)) continue;
        if (indices) indices[length] = this.position + at;
        piece[length++] = piece[at] as number;
      }
      this.moments.add(piece.subarray(0, length));
    }
    this.position += held;
    this.held = 0;
    this.finder.push(piece.subarray(0, length), indices?.subarray(0, length));
  }

  /** `false` for a sample to skip. */
  private isSound(at: number): boolean {
    const sample = this.piece[at] as number;
    if (Number.isFinite(sample)) return true;
    const { field, skipsMissing } = this.options;
    if (Number.isNaN(sample) && skipsMissing) return false;
    const row = String(this.position + at + 1);
    return refuse(field, fill(Number.isNaN(sample) ? MISSING : INFINITE, { row }));
  }

  private widen(points: Float64Array): void {
    let { min, max } = this;
    for (let at = 0; at < points.length; at++) {
      const point = points[at] as number;
      if (point < min) min = point;
      if (point > max) max = point;
    }
    this.min = min;
    this.max = max;
  }
}
