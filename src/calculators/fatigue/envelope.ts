import type { Series } from "../../sheet/figure.ts";

const MAX_STRETCHES = 2048;

interface Stretch {
  low: number;
  lowAt: number;
  high: number;
  highAt: number;
}

/** A record of any length, thinned for drawing to the lowest and highest sample of each stretch. */
export class Envelope {
  private stretches: Stretch[] = [];
  private width = 1;
  private position = 0;

  push(samples: Float64Array): this {
    for (let at = 0; at < samples.length; ) {
      if (this.position === MAX_STRETCHES * this.width) this.halve();
      const done = this.position % this.width;
      if (done === 0) this.stretches.push({ low: Infinity, lowAt: 0, high: -Infinity, highAt: 0 });
      const end = Math.min(samples.length, at + this.width - done);
      widen(this.stretches.at(-1) as Stretch, samples, at, end, this.position - at);
      this.position += end - at;
      at = end;
    }
    return this;
  }

  /** Sample i stands at x = i·`interval`. */
  line(interval = 1, scale = 1): Series {
    const points = this.stretches.flatMap(({ low, lowAt, high, highAt }) => {
      const ends = [[lowAt, low] as const, [highAt, high] as const].sort(([one], [other]) => one - other);
      return low > high ? [] : ends;
    });
    return { style: "line", x: points.map(([at]) => at * interval), y: points.map(([, sample]) => sample * scale) };
  }

  private halve(): void {
    this.stretches = this.stretches.flatMap((one, at, all) => {
      const other = all[at + 1];
      if (at % 2 === 1 || !other) return [];
      const [lower, higher] = [other.low < one.low ? other : one, other.high > one.high ? other : one];
      return { low: lower.low, lowAt: lower.lowAt, high: higher.high, highAt: higher.highAt };
    });
    this.width *= 2;
  }
}

function widen(stretch: Stretch, samples: Float64Array, from: number, to: number, offset: number): void {
  for (let at = from; at < to; at++) {
    const sample = samples[at] as number;
    if (sample < stretch.low) {
      stretch.low = sample;
      stretch.lowAt = offset + at;
    }
    if (sample > stretch.high) {
      stretch.high = sample;
      stretch.highAt = offset + at;
    }
  }
}
