/** Table 2.3 (ГОСТ 9038), model-transcribed, without protective blocks: runs of [first, step, count] in µm. */
const RUNS: Readonly<Record<number, readonly (readonly [number, number, number])[]>> = {
  1: [
    [500, 0, 1],
    [1005, 0, 1],
    [1000, 10, 51],
    [1600, 100, 5],
    [2500, 500, 16],
    [20000, 10000, 9],
  ],
  2: [
    [1005, 0, 1],
    [1000, 10, 11],
    [1200, 100, 9],
    [3000, 1000, 8],
    [20000, 10000, 9],
  ],
  3: [
    [500, 0, 1],
    [1005, 0, 1],
    [1000, 10, 51],
    [1600, 100, 5],
    [2500, 500, 46],
    [30000, 10000, 8],
  ],
  4: [[2000, 1, 11]],
  5: [[1990, 1, 11]],
  6: [[1000, 1, 11]],
  7: [[990, 1, 11]],
  8: [
    [125000, 25000, 4],
    [250000, 50000, 2],
    [400000, 100000, 2],
  ],
  9: [[100000, 100000, 10]],
  10: [[100, 10, 20]],
};

export function blocksOf(set: number): number[] {
  return (RUNS[set] ?? []).flatMap(([first, step, count]) =>
    Array.from({ length: count }, (_, index) => first + index * step),
  );
}
