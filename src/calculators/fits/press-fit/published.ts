import type { PublishedExample } from "../../calculator.ts";
import { inTextbook } from "../common/sources.ts";

export const examples: readonly PublishedExample[] = [
  {
    source: inTextbook("figure 1.15", "рис. 1.15"),
    case: {
      calc: "press-fit",
      diameter: "40 mm",
      length: "40 mm",
      interference: { min: "20 µm", max: "60 µm" },
      friction: 0.1,
      smoothing: "0 µm",
      hub: {
        outerDiameter: "200 mm",
        material: { yieldStrength: "1000 MPa", elasticModulus: "206 GPa", poisson: 0.3 },
      },
      shaft: { bore: "24 mm", material: { grade: "45", yieldStrength: "1000 MPa" } },
    },
    figures: [
      { id: "hub.allowablePressure", printed: 556.8, unit: "MPa", abs: 0.05 },
      { id: "hub.plasticPressure", printed: 1866.9, unit: "MPa", abs: 0.1 },
      { id: "shaft.plasticPressure", printed: 592.5, unit: "MPa", abs: 0.1 },
    ],
  },
];
