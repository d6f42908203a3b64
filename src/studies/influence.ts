/**
 * How much of an output's variance each input explains by itself: the first-order Sobol index, found as the
 * correlation ratio over equally likely classes of the input. Unlike a correlation it sees a U-shaped effect too.
 */
export class Influence {
  private readonly classes: number;
  private readonly counts: Float64Array;
  private readonly sums: Float64Array;
  private origin: number | undefined;
  private count = 0;
  private sum = 0;
  private squares = 0;

  constructor(inputs: number, samples: number) {
    this.classes = Math.max(2, Math.min(100, Math.floor(Math.sqrt(samples) / 2)));
    this.counts = new Float64Array(inputs * this.classes);
    this.sums = new Float64Array(inputs * this.classes);
  }

  /** Each rank is the share of its input's distribution that lies below the sample. */
  add(ranks: readonly number[], output: number): void {
    this.origin ??= output;
    const value = output - this.origin;
    this.count += 1;
    this.sum += value;
    this.squares += value * value;
    ranks.forEach((rank, input) => {
      const at = input * this.classes + Math.floor(rank * this.classes);
      this.counts[at] = (this.counts[at] as number) + 1;
      this.sums[at] = (this.sums[at] as number) + value;
    });
  }

  /** `effect` is what a greater input does to the output, where the samples show it. */
  of(input: number): { share: number; effect: "raises" | "lowers" | "both" | "none" } {
    const { classes, count } = this;
    const mean = this.sum / count;
    const total = this.squares - count * mean * mean;
    let [between, filled, trend, lever] = [0, 0, 0, 0];
    for (let at = 0; at < classes; at++) {
      const members = this.counts[input * classes + at] as number;
      if (members === 0) continue;
      const offset = (this.sums[input * classes + at] as number) / members - mean;
      const place = at - (classes - 1) / 2;
      filled += 1;
      between += members * offset * offset;
      trend += members * offset * place;
      lever += members * place * place;
    }
    if (!(total > 0) || count <= filled) return { share: 0, effect: "none" };
    // Chance alone puts this much between the classes for each one but the first.
    const noise = Math.max(0, total - between) / (count - filled);
    const explained = between - (filled - 1) * noise;
    const isSeen = explained > 4 * Math.sqrt(2 * (filled - 1)) * noise;
    const isSteady = (trend * trend) / lever > between / 2;
    const effect = !isSeen ? "none" : !isSteady ? "both" : trend > 0 ? "raises" : "lowers";
    return { share: Math.max(0, explained / total), effect };
  }
}
