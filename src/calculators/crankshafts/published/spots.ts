import { t } from "../../../sheet/text.ts";
import type { PublishedExample } from "../../calculator.ts";
import { FROM_FE, figures, SLIP } from "./reasons.ts";

export const examples: readonly PublishedExample[] = [
  {
    source: t(
      "Р.008-2004, Annex, example 3 (tables A8 and A9; the factors are mostly cut, not rounded)",
      "Р.008-2004, приложение, пример 3 (табл. A8 и A9; коэффициенты большей частью обрезаны, а не округлены)",
    ),
    case: {
      calc: "stress-fatigue",
      material: { type: "ductile-iron", tensileStrength: 700, bendingEndurance: 315 },
      // The Annex takes the value of steel for this iron shaft.
      size: { limit: 0.5 },
      surface: { roughnessFactor: 0.8 },
      // The fifth row of table A8 is zx and the sixth yz. The sixth spot's minimum is restored from table A9.
      spots: [
        { diameter: 160, max: [-48, -41, -14, 12, -46, 10], min: [-19, -17, -11, 2, -10, 19] },
        { diameter: 160, max: [14, 26, 46, -10, -14, 31], min: [-11, -16, -27, 8, 11, -19] },
        { diameter: 160, max: [-62, -46, -27, -1, 60, 12], min: [1, 4, 5, 2, -3, 10] },
        { diameter: 160, max: [-18, -21, -14, 13, -13, 13], min: [-15, -20, -12, 7, -8, 14] },
        { diameter: 125, max: [1, 18, 24, -14, 31, -24], min: [-4, -7, -14, 5, -8, 9] },
        { diameter: 125, max: [-23, -15, -40, 11, -25, 20], min: [12, 9, 23, -6, 13, -13] },
        { diameter: 125, max: [-43, -3, -13, -2, -33, 1], min: [-11, 0, 9, -1, 3, -2] },
        { diameter: 125, max: [-81, -17, -19, 25, 16, -4], min: [-3, -5, -9, 7, 12, -4] },
      ],
    },
    figures: [
      ...figures(
        { abs: 0.005 },
        {
          "spot.1.sizeFactor": 0.52,
          "spot.2.sizeFactor": 0.52,
          "spot.3.sizeFactor": 0.52,
          "spot.4.sizeFactor": 0.52,
          "spot.5.sizeFactor": 0.54,
          "spot.6.sizeFactor": 0.54,
          "spot.7.sizeFactor": 0.54,
          "spot.8.sizeFactor": 0.54,
        },
      ),
      ...figures(
        { abs: 0.2, unit: "MPa" },
        {
          "spot.1.amplitude": 35.4,
          "spot.2.amplitude": 55.1,
          "spot.3.amplitude": 56.3,
          "spot.4.amplitude": 6.9,
          "spot.5.amplitude": 49.4,
          "spot.6.amplitude": 49.2,
          "spot.7.amplitude": 33.8,
          "spot.8.amplitude": 37.2,
        },
      ),
      ...figures(
        { abs: 0.05, unit: "MPa" },
        {
          "spot.1.mean": 9.8,
          "spot.2.mean": 13.1,
          "spot.3.mean": 14.7,
          "spot.4.mean": -1,
          "spot.5.mean": 20.1,
          "spot.6.mean": 0.9,
          "spot.7.mean": 13.3,
          "spot.8.mean": 3.7,
        },
      ),
      ...figures(
        { abs: 0.001 },
        {
          "spot.1.meanFactor": 0.226,
          "spot.2.meanFactor": 0.226,
          "spot.3.meanFactor": 0.226,
          "spot.4.meanFactor": 0,
          "spot.5.meanFactor": 0.227,
          "spot.6.meanFactor": 0.225,
          "spot.7.meanFactor": 0.226,
          "spot.8.meanFactor": 0.225,
        },
      ),
      ...figures(
        { rel: 0.001, unit: "MPa" },
        { "spot.1.reducedAmplitude": 87.1, "spot.4.reducedAmplitude": 16.5, "spot.6.reducedAmplitude": 113.9 },
      ),
      ...figures(
        { abs: 0.1 },
        {
          "spot.1.fatigueSafety": 3.6,
          "spot.1.amplitudeSafety": 3.7,
          "spot.3.fatigueSafety": 2.2,
          "spot.3.amplitudeSafety": 2.3,
          "spot.5.fatigueSafety": 2.6,
          "spot.5.amplitudeSafety": 2.7,
          "spot.6.fatigueSafety": 2.7,
          "spot.6.amplitudeSafety": 2.7,
          "spot.7.fatigueSafety": 3.8,
          "spot.7.amplitudeSafety": 3.9,
          "spot.8.fatigueSafety": 3.6,
          "spot.8.amplitudeSafety": 3.6,
        },
      ),
      ...figures(
        { abs: 1.0, unit: "MPa" },
        {
          "spot.1.equivalent": 89,
          "spot.2.equivalent": 68,
          "spot.3.equivalent": 110,
          "spot.6.equivalent": 63,
          "spot.7.equivalent": 67,
          "spot.8.equivalent": 81,
        },
      ),
      ...figures(
        { differs: FROM_FE },
        { "spot.1.ultimateSafety": 7.7, "spot.4.ultimateSafety": 18.4, "spot.5.ultimateSafety": 9.5 },
      ),
      ...figures({ differs: SLIP, unit: "MPa" }, { "spot.2.reducedAmplitude": 130.2 }),
      ...figures({ differs: SLIP }, { "spot.2.fatigueSafety": 2.4, "spot.2.amplitudeSafety": 2.5 }),
      ...figures(
        { rel: 0.008 },
        {
          "spot.2.ultimateSafety": 10.3,
          "spot.3.ultimateSafety": 6.3,
          "spot.6.ultimateSafety": 11.1,
          "spot.7.ultimateSafety": 10.4,
        },
      ),
      ...figures({ rel: 0.0002, unit: "MPa" }, { "spot.3.reducedAmplitude": 138.5 }),
      ...figures({ rel: 0.005 }, { "spot.4.fatigueSafety": 19, "spot.4.amplitudeSafety": 19 }),
      ...figures({ differs: FROM_FE, unit: "MPa" }, { "spot.4.equivalent": 38, "spot.5.equivalent": 73 }),
      ...figures({ rel: 0.0005, unit: "MPa" }, { "spot.5.reducedAmplitude": 118.6, "spot.7.reducedAmplitude": 81.1 }),
      ...figures({ rel: 0.0001, unit: "MPa" }, { "spot.8.reducedAmplitude": 86.6 }),
      ...figures({ rel: 0.003 }, { "spot.8.ultimateSafety": 8.6 }),
    ],
  },
];
