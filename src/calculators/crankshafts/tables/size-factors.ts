/** Р.008-2004, table 4.3.6, model-transcribed. A row holds from its diameter, in mm, up to the next. */
export const SIZE_FACTORS = [
  { from: 80, to: 100, carbon: { bending: 0.73, torsion: 0.72 }, alloy: { bending: 0.64, torsion: 0.72 } },
  { from: 100, to: 120, carbon: { bending: 0.7, torsion: 0.7 }, alloy: { bending: 0.62, torsion: 0.7 } },
  { from: 120, to: 150, carbon: { bending: 0.68, torsion: 0.68 }, alloy: { bending: 0.6, torsion: 0.68 } },
  { from: 150, to: 500, carbon: { bending: 0.6, torsion: 0.6 }, alloy: { bending: 0.54, torsion: 0.6 } },
] as const;
