import type { Curve } from "../../../numerics/interpolate.ts";

// The small tables of РД 26-15-88, model-transcribed.

/** Table 1: a part's temperature over the medium's. */
export const TEMPERATURE_FACTORS = {
  insulated: {
    integral: { flange: 1, bolts: 0.97 },
    loose: { flange: 1, bolts: 0.9 },
    clamped: { flange: 1, bolts: 0.55 },
    ring: 0.97,
  },
  bare: {
    integral: { flange: 0.96, bolts: 0.95 },
    loose: { flange: 0.96, bolts: 0.81 },
    clamped: { flange: 0.97, bolts: 0.55 },
    ring: 0.9,
  },
};

/** Table 2: the bolts' margins on yield. `least` and `uncontrolled` are the ends of the table's range. */
export const BOLT_MARGINS = {
  highYieldRatio: { least: 2.6, uncontrolled: 2.8, controlled: 2.4, testUncontrolled: 2.1, testControlled: 1.8 },
  lowYieldRatio: { least: 2.3, uncontrolled: 2.3, controlled: 2.1, testUncontrolled: 1.7, testControlled: 1.6 },
  austenitic: { least: 1.9, uncontrolled: 1.9, controlled: 1.8, testUncontrolled: 1.4, testControlled: 1.3 },
};

/** 2.1: the temperatures above which creep counts, °C. */
export const CREEP_TEMPERATURES = { carbon: 380, "low-alloy": 420, austenitic: 525 };

/** Fig. 10 is lost. This is one open implementation's fit of the like chart of ГОСТ Р 52857.4, against r/S1. */
export const FILLET_CONCENTRATION: Curve = {
  x: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75],
  y: [3.92, 3.14, 2.6, 2.24, 1.98, 1.79, 1.56, 1.5, 1.5, 1.5],
};

/** Table 6: D, γ1, α1, α2 of standard contacting flanges. The row for 3400 is unreadable; α1 at 1600 is doubtful. */
export const CONTACT_COEFFICIENTS: readonly (readonly [number, number, number, number])[] = [
  [400, 0.496, 0.159, 1.337],
  [500, 0.496, 0.148, 1.344],
  [600, 0.496, 0.135, 1.352],
  [700, 0.495, 0.129, 1.356],
  [800, 0.491, 0.144, 1.327],
  [900, 0.519, 0.182, 1.281],
  [1000, 0.539, 0.193, 1.239],
  [1200, 0.539, 0.194, 1.239],
  [1400, 0.539, 0.194, 1.239],
  [1600, 0.534, 0.148, 1.239],
  [1800, 0.542, 0.27, 1.167],
  [2000, 0.542, 0.262, 1.172],
  [2200, 0.537, 0.269, 1.183],
  [2400, 0.537, 0.255, 1.192],
  [2600, 0.502, 0.134, 1.222],
  [2800, 0.502, 0.127, 1.226],
  [3000, 0.502, 0.133, 1.223],
  [3200, 0.498, 0.123, 1.215],
  [3600, 0.506, 0.131, 1.251],
  [3800, 0.506, 0.123, 1.265],
  [4000, 0.506, 0.116, 1.269],
];
