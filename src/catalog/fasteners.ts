/** A hexagon bolt with its nut and its hole, in mm. */
export interface HexSize {
  readonly diameter: number;
  readonly acrossFlats: number;
  readonly headHeight: number;
  readonly nutHeight: number;
  /** The medium series of clearance holes. */
  readonly hole: number;
  readonly fittedShank: number | undefined;
  /** The one fine pitch in which bolts of this size are usually made. */
  readonly finePitch: number | undefined;
}

type Row = readonly [number, number, number, number, number, number | undefined, number | undefined];

/**
 * ISO 4014, 4032 and 273, model-transcribed. Recalled, not checked against a copy: the holes of M12 to M16, the fitted
 * shanks (ГОСТ 7817, DIN 609) outside M8 to M20, and the fine pitches.
 */
const ROWS: readonly Row[] = [
  [3, 5.5, 2, 2.4, 3.4, undefined, undefined],
  [3.5, 6, 2.4, 2.8, 3.9, undefined, undefined],
  [4, 7, 2.8, 3.2, 4.5, undefined, undefined],
  [5, 8, 3.5, 4.7, 5.5, undefined, undefined],
  [6, 10, 4, 5.2, 6.6, 7, undefined],
  [8, 13, 5.3, 6.8, 9, 9, 1],
  [10, 16, 6.4, 8.4, 11, 11, 1.25],
  [12, 18, 7.5, 10.8, 13.5, 13, 1.25],
  [14, 21, 8.8, 12.8, 15.5, 15, 1.5],
  [16, 24, 10, 14.8, 17.5, 17, 1.5],
  [18, 27, 11.5, 15.8, 20, 19, 1.5],
  [20, 30, 12.5, 18, 22, 21, 1.5],
  [22, 34, 14, 19.4, 24, 23, 1.5],
  [24, 36, 15, 21.5, 26, 25, 2],
  [27, 41, 17, 23.8, 30, 28, 2],
  [30, 46, 18.7, 25.6, 33, 32, 2],
  [33, 50, 21, 28.7, 36, undefined, 2],
  [36, 55, 22.5, 31, 39, 38, 3],
  [39, 60, 25, 33.4, 42, undefined, 3],
  [42, 65, 26, 34, 45, 44, 3],
  [45, 70, 28, 36, 48, undefined, 3],
  [48, 75, 30, 38, 52, 50, 3],
  [52, 80, 33, 42, 56, undefined, 4],
  [56, 85, 35, 45, 62, undefined, 4],
  [60, 90, 38, 48, 66, undefined, 4],
  [64, 95, 40, 51, 70, undefined, 4],
];

/** In rising order. */
export const HEX_SIZES: readonly HexSize[] = ROWS.map(
  ([diameter, acrossFlats, headHeight, nutHeight, hole, fittedShank, finePitch]) => ({
    diameter,
    acrossFlats,
    headHeight,
    nutHeight,
    hole,
    fittedShank,
    finePitch,
  }),
);

export function hexSize(diameter: number): HexSize | undefined {
  return HEX_SIZES.find((size) => size.diameter === diameter);
}

export interface PropertyClass {
  readonly name: string;
  /** The largest thread that the row covers, mm. */
  readonly upTo: number;
  /** Minimum values at 20 °C, MPa. */
  readonly tensileStrength: number;
  readonly yieldStrength: number;
  readonly type: "carbon" | "alloy";
}

/** ISO 898-1, model-transcribed. */
export const PROPERTY_CLASSES: readonly PropertyClass[] = [
  { name: "4.6", upTo: 39, tensileStrength: 400, yieldStrength: 240, type: "carbon" },
  { name: "4.8", upTo: 39, tensileStrength: 420, yieldStrength: 340, type: "carbon" },
  { name: "5.6", upTo: 39, tensileStrength: 500, yieldStrength: 300, type: "carbon" },
  { name: "5.8", upTo: 39, tensileStrength: 520, yieldStrength: 420, type: "carbon" },
  { name: "6.8", upTo: 39, tensileStrength: 600, yieldStrength: 480, type: "carbon" },
  { name: "8.8", upTo: 16, tensileStrength: 800, yieldStrength: 640, type: "carbon" },
  { name: "8.8", upTo: 39, tensileStrength: 830, yieldStrength: 660, type: "carbon" },
  { name: "9.8", upTo: 16, tensileStrength: 900, yieldStrength: 720, type: "carbon" },
  { name: "10.9", upTo: 39, tensileStrength: 1040, yieldStrength: 940, type: "alloy" },
  { name: "12.9", upTo: 39, tensileStrength: 1220, yieldStrength: 1100, type: "alloy" },
];

/** The class's row for this diameter; beyond its range, its last row. */
export function propertyClass(name: string, diameter: number): PropertyClass | undefined {
  const rows = PROPERTY_CLASSES.filter((row) => row.name === name);
  return rows.find(({ upTo }) => diameter <= upTo) ?? rows.at(-1);
}
