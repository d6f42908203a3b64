/** The textbook's tables 1.1 and 1.3, model-transcribed. */

export type MaterialKind = "steel" | "cast-iron" | "bronze";

interface Material {
  readonly kind: MaterialKind;
  /** MPa. Of cast iron it is the tensile strength. */
  readonly yieldStrength: number;
  readonly elasticModulus: number;
  readonly poisson: number;
  /** 1/K. Recalled: the table has no such column. */
  readonly expansion: number;
}

const STEEL = { kind: "steel", elasticModulus: 206_000, poisson: 0.3, expansion: 11.5e-6 } as const;
const BRONZE = { kind: "bronze", elasticModulus: 110_000, poisson: 0.25 } as const;

export const MATERIALS: Readonly<Record<string, Material>> = {
  25: { ...STEEL, yieldStrength: 274 },
  30: { ...STEEL, yieldStrength: 294 },
  35: { ...STEEL, yieldStrength: 314 },
  40: { ...STEEL, yieldStrength: 333 },
  45: { ...STEEL, yieldStrength: 353 },
  "СЧ28-48": { kind: "cast-iron", yieldStrength: 274, elasticModulus: 120_000, poisson: 0.25, expansion: 10.5e-6 },
  "БрАЖН11-6-6": { ...BRONZE, yieldStrength: 392, expansion: 17e-6 },
  "ЛМцОС58-2-2-2": { ...BRONZE, yieldStrength: 343, expansion: 19e-6 },
};

/** K: the share of the roughness that assembly flattens. */
export const SMOOTHING = {
  "press-dry": { steel: 0.5, "cast-iron": 0.15, bronze: 0.7 },
  "press-lubricated": { steel: 0.25, "cast-iron": 0.15, bronze: 0.7 },
  "heat-hub": { steel: 0.4, "cast-iron": 0.35, bronze: 0.85 },
  "cool-shaft": { steel: 0.6, "cast-iron": 0.35, bronze: 0.85 },
};
