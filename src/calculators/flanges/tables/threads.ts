export interface ThreadRow {
  readonly diameter: number;
  readonly rootArea: number;
  /** A clamp of this size: the load it may carry and the height of its stop. */
  readonly clamp?: { readonly capacity: number; readonly stop: number };
  /** What sizing adds to the bolt circle for the rim, and takes from it for a flat or an oval gasket. */
  readonly layout?: { readonly hole: number; readonly rim: number; readonly flat?: number; readonly oval?: number };
  readonly firstChoice?: boolean;
}

/** РД 26-15-88, Tables 5 and 13, model-transcribed; mm, mm² and N. `rim` is the larger of the table's two. */
export const THREADS: Readonly<Record<string, ThreadRow>> = {
  M10: { diameter: 10, rootArea: 52.2 },
  M12: { diameter: 12, rootArea: 76.2 },
  M16: { diameter: 16, rootArea: 144, clamp: { capacity: 18000, stop: 28 } },
  M20: {
    diameter: 20,
    rootArea: 225,
    clamp: { capacity: 28000, stop: 32 },
    layout: { hole: 23, rim: 40, flat: 30, oval: 53 },
    firstChoice: true,
  },
  M22: { diameter: 22, rootArea: 281.5, layout: { hole: 25, rim: 42, flat: 32, oval: 55 } },
  M24: {
    diameter: 24,
    rootArea: 324,
    clamp: { capacity: 40000, stop: 36 },
    layout: { hole: 27, rim: 47, flat: 34, oval: 57 },
    firstChoice: true,
  },
  M27: {
    diameter: 27,
    rootArea: 430,
    clamp: { capacity: 53000, stop: 36 },
    layout: { hole: 30, rim: 52, flat: 37, oval: 60 },
  },
  M30: {
    diameter: 30,
    rootArea: 520,
    clamp: { capacity: 65000, stop: 37 },
    layout: { hole: 33, rim: 58, flat: 41, oval: 64 },
    firstChoice: true,
  },
  M36: {
    diameter: 36,
    rootArea: 760,
    clamp: { capacity: 102000, stop: 42 },
    layout: { hole: 40, rim: 63, flat: 48, oval: 71 },
    firstChoice: true,
  },
  M42: { diameter: 42, rootArea: 1045, layout: { hole: 46, rim: 80, flat: 55, oval: 78 }, firstChoice: true },
  M48: { diameter: 48, rootArea: 1376, layout: { hole: 52, rim: 92, flat: 61, oval: 84 }, firstChoice: true },
  M52: { diameter: 52, rootArea: 1652, layout: { hole: 58, rim: 97, flat: 65, oval: 88 }, firstChoice: true },
  M56: { diameter: 56, rootArea: 1905, layout: { hole: 60, rim: 110, oval: 195 }, firstChoice: true },
  M60: { diameter: 60, rootArea: 2227, layout: { hole: 66, rim: 115 }, firstChoice: true },
  M64: { diameter: 64, rootArea: 2520, layout: { hole: 70, rim: 120 }, firstChoice: true },
  M68: { diameter: 68, rootArea: 2888 },
};
