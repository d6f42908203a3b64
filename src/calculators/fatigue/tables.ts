/** The tables of ГОСТ 25.507-85, model-transcribed from a scan. */

/** Figure 5: amplitudes relative to the largest, and cycles per million. */
export const STANDARD_SPECTRA = {
  "bb-0": {
    amplitudes: [1, 0.95, 0.85, 0.725, 0.575, 0.425, 0.275, 0.125],
    cycles: [2, 16, 280, 2720, 20000, 92000, 280000, 605000],
  },
  "bb-1-3": {
    amplitudes: [1, 0.967, 0.9, 0.817, 0.717, 0.617, 0.517, 0.417],
    cycles: [2, 16, 280, 2720, 20000, 92000, 280000, 605000],
  },
  "bb-2-3": {
    amplitudes: [1, 0.983, 0.95, 0.908, 0.858, 0.808, 0.758, 0.708],
    cycles: [2, 16, 280, 2720, 20000, 92000, 280000, 605000],
  },
  br: {
    amplitudes: [1, 0.875, 0.75, 0.625, 0.5, 0.375, 0.25, 0.125],
    cycles: [4, 100, 1400, 11500, 58000, 188000, 356000, 385000],
  },
  be: {
    amplitudes: [1, 0.875, 0.75, 0.625, 0.5, 0.375, 0.25, 0.125],
    cycles: [2, 10, 64, 340, 2000, 11000, 61600, 925000],
  },
};

/** Table 3. */
export const STANDARD_SEQUENCES = {
  c9: { irregularity: 0.99, positiveMaximaShare: 1, extrema: 0.37, rainflow: 0.37, ranges: 0.37 },
  c7: { irregularity: 0.7, positiveMaximaShare: 0.85, extrema: 0.35, rainflow: 0.32, ranges: 0.27 },
  c3: { irregularity: 0.3, positiveMaximaShare: 0.65, extrema: 0.33, rainflow: 0.25, ranges: 0.12 },
};

/** Table 1, by purpose: constant amplitude, block, digital random, replay. `lost` is a cell that the scan lacks. */
export const TEST_TYPES = {
  "endurance-limit": ["yes", "no", "no", "no"],
  "sn-curve": ["yes", "no", "no", "no"],
  comparison: ["yes", "yes", "yes", "lost"],
  "weak-spots": ["yes", "yes", "yes", "lost"],
  "material-choice": ["yes", "lost", "yes", "lost"],
  scatter: ["yes", "lost", "yes", "lost"],
  "sizing-data": ["no", "lost", "yes", "lost"],
  "service-strength": ["no", "yes", "yes", "yes"],
  life: ["yes", "yes", "yes", "yes"],
  "service-curve": ["no", "yes", "yes", "yes"],
} as const;
