import type { Language } from "./text.ts";

/** Powers of force, length, time, temperature and angle. */
export type Dimension = readonly [number, number, number, number, number];

export interface Unit {
  /** How many base units it holds. The base is coherent: N, mm, s, K, rad, and so MPa and the tonne. */
  readonly factor: number;
  readonly dimension: Dimension;
}

const NONE: Dimension = [0, 0, 0, 0, 0];
const FORCE: Dimension = [1, 0, 0, 0, 0];
const LENGTH: Dimension = [0, 1, 0, 0, 0];
const TIME: Dimension = [0, 0, 1, 0, 0];
const TEMPERATURE: Dimension = [0, 0, 0, 1, 0];
const ANGLE: Dimension = [0, 0, 0, 0, 1];
const STRESS: Dimension = [1, -2, 0, 0, 0];
const MASS: Dimension = [1, -1, 2, 0, 0];
const FREQUENCY: Dimension = [0, 0, -1, 0, 0];
const ENERGY: Dimension = [1, 1, 0, 0, 0];
const POWER: Dimension = [1, 1, -1, 0, 0];

const KILOGRAM_FORCE = 9.80665;
const POUND_FORCE = 4.4482216152605;
const INCH = 25.4;

/** Symbol, Russian symbol, factor, dimension. Every other unit is a product of their powers. */
export const SIMPLE_UNITS: readonly (readonly [string, string, number, Dimension])[] = [
  ["%", "%", 0.01, NONE],
  ["nm", "нм", 1e-6, LENGTH],
  ["µm", "мкм", 1e-3, LENGTH],
  ["mm", "мм", 1, LENGTH],
  ["cm", "см", 10, LENGTH],
  ["m", "м", 1e3, LENGTH],
  ["km", "км", 1e6, LENGTH],
  ["in", "дюйм", INCH, LENGTH],
  ["µin", "мкдюйм", INCH * 1e-6, LENGTH],
  ["ft", "фут", 12 * INCH, LENGTH],
  ["N", "Н", 1, FORCE],
  ["daN", "даН", 10, FORCE],
  ["kN", "кН", 1e3, FORCE],
  ["MN", "МН", 1e6, FORCE],
  ["kgf", "кгс", KILOGRAM_FORCE, FORCE],
  ["tf", "тс", 1e3 * KILOGRAM_FORCE, FORCE],
  ["lbf", "фунт-сила", POUND_FORCE, FORCE],
  ["kip", "кип", 1e3 * POUND_FORCE, FORCE],
  ["Pa", "Па", 1e-6, STRESS],
  ["kPa", "кПа", 1e-3, STRESS],
  ["MPa", "МПа", 1, STRESS],
  ["GPa", "ГПа", 1e3, STRESS],
  ["mbar", "мбар", 1e-4, STRESS],
  ["bar", "бар", 0.1, STRESS],
  ["at", "ат", KILOGRAM_FORCE / 100, STRESS],
  ["atm", "атм", 0.101325, STRESS],
  ["psi", "psi", POUND_FORCE / INCH ** 2, STRESS],
  ["ksi", "ksi", (1e3 * POUND_FORCE) / INCH ** 2, STRESS],
  ["cP", "сП", 1e-9, [1, -2, 1, 0, 0]],
  ["g", "г", 1e-6, MASS],
  ["kg", "кг", 1e-3, MASS],
  ["t", "т", 1, MASS],
  ["lb", "фунт", 0.45359237e-3, MASS],
  ["ms", "мс", 1e-3, TIME],
  ["s", "с", 1, TIME],
  ["min", "мин", 60, TIME],
  ["h", "ч", 3600, TIME],
  ["Hz", "Гц", 1, FREQUENCY],
  ["kHz", "кГц", 1e3, FREQUENCY],
  ["rpm", "об/мин", 1 / 60, FREQUENCY],
  ["J", "Дж", 1e3, ENERGY],
  ["W", "Вт", 1e3, POWER],
  ["kW", "кВт", 1e6, POWER],
  ["MW", "МВт", 1e9, POWER],
  ["°C", "°C", 1, TEMPERATURE],
  ["K", "К", 1, TEMPERATURE],
  ["°F", "°F", 5 / 9, TEMPERATURE],
  ["rad", "рад", 1, ANGLE],
  ["mrad", "мрад", 1e-3, ANGLE],
  ["µrad", "мкрад", 1e-6, ANGLE],
  ["deg", "град", Math.PI / 180, ANGLE],
  ["arcmin", "угл. мин", Math.PI / 10800, ANGLE],
  ["arcsec", "угл. с", Math.PI / 648000, ANGLE],
];

const SIMPLE = new Map(SIMPLE_UNITS.map(([symbol, ru, factor, dimension]) => [symbol, { ru, factor, dimension }]));
const POWERS: Readonly<Record<string, number>> = { "": 1, "²": 2, "³": 3, "⁴": 4, "⁶": 6 };
const SIGNS: Readonly<Record<string, string>> = { deg: "°", arcmin: "′", arcsec: "″" };
const known = new Map<string, Unit>();

export function multiply(left: Unit, right: Unit, power = 1): Unit {
  const at = (index: 0 | 1 | 2 | 3 | 4) => left.dimension[index] + power * right.dimension[index];
  return { factor: left.factor * right.factor ** power, dimension: [at(0), at(1), at(2), at(3), at(4)] };
}

export function sameDimension(left: Unit, right: Unit): boolean {
  return left.dimension.every((power, index) => power === right.dimension[index]);
}

export const PURE: Unit = { factor: 1, dimension: NONE };

/** A unit as the source code spells it: `""`, `mm²`, `N·m`, `1/(N·mm)`. What users type is read in `input/`. */
export function unitOf(spelling: string): Unit {
  return known.get(spelling) ?? learn(spelling);
}

function learn(spelling: string): Unit {
  let unit = PURE;
  spelling.split("/").forEach((side, index) => {
    for (const part of side.replace(/[()]/g, "").split("·")) {
      if (part === "" || part === "1") continue;
      const [, symbol = "", power = ""] = /^(.*?)([²³⁴⁶]?)$/.exec(part) ?? [];
      const simple = SIMPLE.get(symbol);
      if (!simple) throw new Error(`Unknown unit ${spelling}`);
      unit = multiply(unit, simple, (index === 0 ? 1 : -1) * (POWERS[power] ?? 1));
    }
  });
  known.set(spelling, unit);
  return unit;
}

export function convert(value: number, from: string, to: string): number {
  return from === to ? value : (value * unitOf(from).factor) / unitOf(to).factor;
}

export function unitName(spelling: string, language: Language): string {
  const sign = SIGNS[spelling];
  if (sign) return sign;
  return language === "en" ? spelling : spelling.replace(/[a-zµ°]+/gi, (symbol) => SIMPLE.get(symbol)?.ru ?? symbol);
}
