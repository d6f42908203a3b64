// РД 26-15-88, Annex 5, model-transcribed; MPa and mm.

/** Tables 10 and 12: by nominal pressure, the span of threads and of the bolt pitch over the diameter. */
export const BOLTING = [
  { upTo: 0.3, threads: [20, 30], pitch: [4.2, 5] },
  { upTo: 0.6, threads: [20, 30], pitch: [3.8, 4.8] },
  { upTo: 1, threads: [20, 30], pitch: [3.5, 4.2] },
  { upTo: 1.6, threads: [20, 30], pitch: [3, 3.6] },
  { upTo: 2.5, threads: [20, 30], pitch: [2.7, 3.5] },
  { upTo: 4, threads: [30, 42], pitch: [2.3, 3] },
  { upTo: 6.3, threads: [36, 52], pitch: [2.1, 2.8] },
  { upTo: 8, threads: [30, 56], pitch: [2.1, 2.8] },
  { upTo: 10, threads: [30, 64], pitch: [2.1, 2.8] },
] as const;

/** Table 14: the least gasket width, by the flange's bore. */
export const GASKET_WIDTHS = {
  soft: [
    { upTo: 1000, width: 12 },
    { upTo: 2000, width: 15 },
    { upTo: Infinity, width: 25 },
  ],
  metal: [
    { upTo: 1000, width: 10 },
    { upTo: Infinity, width: 12 },
  ],
  jacketed: [
    { upTo: 1600, width: 12 },
    { upTo: Infinity, width: 18 },
  ],
  ring: [
    { upTo: 600, width: 12 },
    { upTo: 800, width: 16 },
    { upTo: 1000, width: 18 },
    { upTo: 1600, width: 22 },
  ],
  graphite: [
    { upTo: 600, width: 13.5 },
    { upTo: 1000, width: 14 },
    { upTo: 1500, width: 15.5 },
  ],
};
