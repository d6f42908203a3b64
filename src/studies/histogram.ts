const FINEST = 0.0001;
/** Utilisations above it are counted at it. */
const CEILING = 5;
const MAX_BARS = 60;
/** In finest classes. Each divides 1, so that no bar holds both passes and failures. */
const WIDTHS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];

/** Of utilisations, in bounded memory. A class includes its upper edge, as a pass does. */
export class Histogram {
  private readonly counts = new Uint32Array(CEILING / FINEST);
  private total = 0;

  add(utilisation: number): void {
    const at = Math.max(0, Math.min(this.counts.length, Math.ceil(utilisation / FINEST)) - 1);
    this.counts[at] = (this.counts[at] as number) + 1;
    this.total += 1;
  }

  /** The bars' centres, and the per cent of samples in each. */
  bars(): { width: number; x: number[]; y: number[] } {
    const { counts, total } = this;
    const [first, last] = [counts.findIndex(Boolean), counts.findLastIndex(Boolean)];
    const width = WIDTHS.find((candidate) => (last - first) / candidate < MAX_BARS) as number;
    const [x, y]: [number[], number[]] = [[], []];
    for (let from = first - (first % width); from <= last && total > 0; from += width) {
      x.push((from + width / 2) * FINEST);
      y.push((100 * counts.subarray(from, from + width).reduce((sum, count) => sum + count, 0)) / total);
    }
    return { width: width * FINEST, x, y };
  }
}
