import { ANNEX_DIAGRAM } from "./tables/annex-diagram.ts";

/** The engine of the Register's Annex, with a forged steel shaft that lies within the ranges of both standards. */
export const example = {
  engine: {
    throws: 6,
    bore: "230 mm",
    stroke: "300 mm",
    speed: "1000 rpm",
    rodRatio: 0.265,
    firingOrder: [1, 4, 2, 6, 3, 5],
  },
  indicator: { diagram: ANNEX_DIAGRAM },
  masses: { reciprocating: "34.62 kg", rodRotating: "19 kg", pin: "13 kg", web: "6 kg", counterweight: "12 kg" },
  throw: { span: "300 mm" },
  journal: { diameter: "180 mm", length: "95 mm", filletRadius: "12 mm", oilHole: "12 mm" },
  pin: { diameter: "165 mm", length: "97 mm", filletRadius: "12 mm", oilHole: "12 mm", oilHoleAngle: "90 deg" },
  web: { width: "250 mm", thickness: "54 mm" },
  material: { type: "alloy-steel", manufacture: "die-forged", tensileStrength: "900 MPa" },
  surface: { finish: "fine-ground" },
};
