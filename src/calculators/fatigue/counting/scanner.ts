import { refuse } from "../../../sheet/refusal.ts";
import { fill, t } from "../../../sheet/text.ts";
import { kernelFor, PIECE } from "./kernel.ts";
import { Moments } from "./moments.ts";
import { type PointSink, TurningPoints } from "./turning-points.ts";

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
  /** Samples wait here until they fill a piece. */
  private readonly waiting = new Float64Array(PIECE);
  private readonly piece = kernelFor(PIECE)?.samples ?? new Float64Array(PIECE);
  private readonly indices: Float64Array | undefined;
  private held = 0;
  /** Samples before the waiting ones, with the skipped ones. */
  private position = 0;

  constructor(options: ScanOptions, sink: PointSink, withIndices = false) {
    this.options = options;
    this.indices = withIndices ? new Float64Array(PIECE) : undefined;
    this.finder = new TurningPoints(options.gate, sink);
  }

  push(samples: Float64Array): void {
    for (let at = 0; at < samples.length; ) {
      const part = samples.subarray(at, at + PIECE - this.held);
      at += part.length;
      if (part.length === PIECE) {
        this.work(part);
        continue;
      }
      // Checked now, so that a refusal comes from the push at fault.
      for (let next = 0; next < part.length; next++) this.isSound(part[next] as number, this.held + next);
      this.waiting.set(part, this.held);
      this.held = (this.held + part.length) % PIECE;
      if (this.held === 0) this.work(this.waiting);
    }
  }

  /** With `isEnd` false the last candidate is not yet a turning point: another part of the record follows. */
  finish(isEnd = true): Survey {
    this.work(this.waiting.subarray(0, this.held));
    const { count: samples, min, max, mean, deviation } = this.moments;
    if (samples === 0) refuse(this.options.field, NO_SAMPLES);
    if (isEnd) this.finder.finish();
    return { samples, skipped: this.position - samples, min, max, mean, deviation };
  }

  private work(samples: Float64Array): void {
    const { piece, indices } = this;
    const { scale } = this.options;
    let { length } = samples;
    piece.set(samples);
    if (scale !== 1) for (let at = 0; at < length; at++) piece[at] = (piece[at] as number) * scale;
    if (indices) for (let at = 0; at < length; at++) indices[at] = this.position + at;
    if (!this.moments.add(piece.subarray(0, length))) {
      length = 0;
      for (let at = 0; at < samples.length; at++) {
        if (!this.isSound(piece[at] as number, at)) continue;
        if (indices) indices[length] = this.position + at;
        piece[length++] = piece[at] as number;
      }
      this.moments.add(piece.subarray(0, length));
    }
    this.position += samples.length;
    this.finder.push(piece.subarray(0, length), indices?.subarray(0, length));
  }

  /** `false` for a sample to skip. */
  private isSound(sample: number, at: number): boolean {
    if (Number.isFinite(sample)) return true;
    const { field, skipsMissing } = this.options;
    if (Number.isNaN(sample) && skipsMissing) return false;
    const row = String(this.position + at + 1);
    return refuse(field, fill(Number.isNaN(sample) ? MISSING : INFINITE, { row }));
  }
}
