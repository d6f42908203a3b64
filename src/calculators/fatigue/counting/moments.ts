import { kernelFor } from "./kernel.ts";

/** What the mean and the deviation come from. Sums are of (sample − origin)·scale, which keeps their digits. */
export class Moments {
  count = 0;
  min = Number.POSITIVE_INFINITY;
  max = Number.NEGATIVE_INFINITY;
  private origin = 0;
  /** 1, unless the squares of the samples would overflow or vanish. */
  private scale = 1;
  private sum = 0;
  private squares = 0;

  get mean(): number {
    return this.origin + this.sum / this.count / this.scale;
  }

  get deviation(): number {
    return Math.sqrt(Math.max(0, this.squares / this.count - (this.sum / this.count) ** 2)) / this.scale;
  }

  /** At most a piece of samples. `false`, and nothing is added, if a sample is not finite. */
  add(samples: Float64Array): boolean {
    if (samples.length === 0) return true;
    if (this.count === 0) this.origin = samples[0] as number;
    const { sum, squares, min, max } = this;
    this.accumulate(samples);
    if (!(this.squares > 1e-200 && this.squares < 1e200)) {
      Object.assign(this, { sum, squares, min, max });
      if (!samples.every(Number.isFinite)) return false;
      this.rescale(samples.reduce((reach, sample) => Math.max(reach, Math.abs(sample - this.origin)), 0));
      this.accumulate(samples);
    }
    this.count += samples.length;
    return true;
  }

  /** Takes in a part of the record that was counted elsewhere. */
  join(count: number, mean: number, deviation: number): void {
    if (this.count === 0) this.origin = mean;
    if (this.squares === 0) this.rescale(Math.max(deviation, Math.abs(mean - this.origin)));
    const offset = (mean - this.origin) * this.scale;
    this.sum += count * offset;
    this.squares += count * ((deviation * this.scale) ** 2 + offset ** 2);
    this.count += count;
  }

  private rescale(reach: number): void {
    if (reach === 0) return;
    const scale = 2 ** Math.min(1000, -Math.round(Math.log2(reach)));
    if (this.squares > 0) {
      this.sum *= scale / this.scale;
      this.squares *= (scale / this.scale) ** 2;
    }
    this.scale = scale;
  }

  private accumulate(samples: Float64Array): void {
    const { origin, scale } = this;
    const quick = samples.length % 4 === 0 ? kernelFor(samples.length)?.sums(samples, origin, scale) : undefined;
    let { sum, squares, min, max } = quick ?? { sum: 0, squares: 0, min: this.min, max: this.max };
    for (let at = quick ? samples.length : 0; at < samples.length; at++) {
      const sample = samples[at] as number;
      const offset = (sample - origin) * scale;
      sum += offset;
      squares += offset * offset;
      if (sample < min) min = sample;
      if (sample > max) max = sample;
    }
    this.sum += sum;
    this.squares += squares;
    this.min = Math.min(this.min, min);
    this.max = Math.max(this.max, max);
  }
}
