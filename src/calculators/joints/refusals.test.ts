import { describe, expect, test } from "vitest";
import { Refusal } from "../../sheet/refusal.ts";
import { toResult } from "../../sheet/result.ts";
import { say } from "../../sheet/text.ts";
import { calculate } from "../calculate.ts";

const bearing = { bearing: "210", load: { radial: 3000 } };

/** The field at fault, words of the message, and the case. */
const REFUSED = {
  thread: [
    ["designation", "bolt length", "M8x30"],
    ["designation", "bolt length", "M4x8"],
    ["designation", "no pitch 1.1", "M8x1.1"],
    ["designation", "fine pitches", "M15-6g"],
    ["designation", "write the pitch", "Tr40"],
    ["designation", "from 1 to 600", "M700x6"],
    ["designation", "from 8 to 180", "Tr200x8"],
    ["designation", "whole number", "M24x3(P2)"],
    ["designation", "buttress", "S80x10"],
    ["designation", "interference", "M12-2H5C(2)/3p(2)"],
    ["designation", "interference", "M12-5H6H/4jk"],
    ["designation", "no grade 7", "M12-7g7g"],
    ["designation", "no grade 8", "M3-8g"],
    ["designation", "no grade 6", "M1-6H"],
    ["designation", "not a thread class", "M12-7g6h"],
    ["designation", "trapezoidal", "Tr40x6-7G"],
    ["designation", "trapezoidal", "Tr40x6-7e6e"],
    ["designation", "nut must come first", "M12-6g/6H"],
    ["designation", "repeats", "M12-6H-6g"],
    ["designation", "not a metric", "M1 2"],
    ["designation", "not a metric", "G1/2"],
    ["external.fundamentalDeviation", "not tabulated", "M12-6d"],
    ["external.fundamentalDeviation", "not tabulated", "M2-6e"],
    ["external.fundamentalDeviation", "not tabulated", "Tr40x6-7g"],
    ["internal.fundamentalDeviation", "not tabulated", "M12-6E"],
    ["external.pitchTolerance", "not tabulated", "M12-10g"],
    ["internal.pitchTolerance", "not tabulated", "M400x6-6H"],
    ["external.pitchTolerance", "no core", { designation: "M2-6g", external: { pitchTolerance: 3000 } }],
    ["wires.diameter", "rest on the flanks", { designation: "M12-6g", wires: { diameter: 0.8 } }],
    ["wires.reading", "external thread only", { designation: "M12-6H", wires: { reading: 12 } }],
    ["wires.reading", "wires themselves", { designation: "M12-6g", wires: { reading: 1 } }],
    ["measured.part", "required", { designation: "M12", measured: { pitchDiameter: 10.8 } }],
    ["measured.part", "no class", { designation: "M12-6g", measured: { part: "internal" } }],
    [
      "measured.pitchDiameter",
      "one of",
      { designation: "M12", wires: { reading: 12 }, measured: { pitchDiameter: 11 } },
    ],
  ],
  "bearing-fit": [
    ["bearing.designation", "not among", { ...bearing, bearing: 608 }],
    ["bearing.designation", "not among", { ...bearing, bearing: "62/22" }],
    ["bearing.designation", "not among", { ...bearing, bearing: "6105" }],
    ["bearing.designation", "accuracy class", { ...bearing, bearing: "7-210" }],
    ["bearing.chamfer", "required", { ...bearing, bearing: { bore: 50, outerDiameter: 90, width: 20 } }],
    ["bearing.chamfer", "half", { ...bearing, bearing: { designation: 210, chamfer: 10 } }],
    ["bearing.outerDiameter", "above", { ...bearing, bearing: { designation: 210, outerDiameter: 50 } }],
    ["bearing.contactAngle", "two-row", { bearing: "1210", load: { radial: 1, axial: 1 } }],
    ["load.radial", "above zero", { bearing: "210" }],
    ["shaft.bore", "below", { ...bearing, shaft: { bore: 50 } }],
    ["shaft.class", "hole's class", { ...bearing, shaft: { class: "K6" } }],
    ["housing.outerDiameter", "above", { ...bearing, housing: { outerDiameter: 90 } }],
    [
      "inner.lower",
      "not tabulated",
      { ...bearing, bearing: { bore: 260, outerDiameter: 400, width: 65, chamfer: 5, class: "P4" } },
    ],
  ],
  key: [
    ["shaftDiameter", "required", {}],
    ["shaftDiameter", "no room", { shaftDiameter: 10, key: "20x12x90" }],
    ["shaftDiameter", "torque", { key: "10x8x70", torque: 100 }],
    ["key.designation", "no standard section", { key: "10x9x70" }],
    ["key.designation", "not a key", { key: "4-10x8x70" }],
    ["key.width", "wide", { key: { width: 11 } }],
    ["key.length", "torque", { shaftDiameter: 36, torque: 100 }],
    ["key.length", "no working length", { shaftDiameter: 36, key: { length: 10 }, torque: 100 }],
    ["slotLength", "at least", { key: "10x8x70", slotLength: 60 }],
  ],
  spline: [
    ["designation", "centring letter", "8x36H7/f7x40x7"],
    ["designation", "3 teeth", "d-2x36x40x7"],
    ["designation", "larger outer", "d-8x40x36x7"],
    ["designation", "to fit", "d-8x36x40x14"],
    ["designation", "add the width", "d-8x37x41"],
    ["designation", "hole must come first", "d-8x36f7/H7x40x7"],
    ["designation", "hub first", "50x2x9g/9H"],
    ["designation", "module", "2x50x9H/9g"],
    ["designation", "not a spline", "50x2"],
    ["centring", "required", "8x36x40"],
    ["fits.width", "no fundamental deviation", { designation: "d-8x36x40", fits: { width: "Q9" } }],
  ],
  cone: [
    ["length", "unless taper", { largeDiameter: 40, smallDiameter: 30 }],
    ["taper", "leave out", { largeDiameter: 40, smallDiameter: 30, length: 100, taper: 0.1 }],
    ["angle", "one of the two", { taper: 0.1, angle: 5 }],
    ["taper", "not a taper", { taper: "1:0" }],
    ["smallDiameter", "less than", { largeDiameter: 30, smallDiameter: 30, length: 100 }],
    ["length", "to a point", { largeDiameter: 10, length: 100, taper: "1:10" }],
    ["length", "required", { taper: 0.1, grade: 8 }],
    ["length", "angleTolerance", { taper: 0.1, length: 631, grade: 8 }],
    ["joint.diameter", "required", { taper: 0.1, joint: { fit: "H8/k7" } }],
    ["sineBar.span", "required", { taper: 0.1, sineBar: { length: 100, difference: 5 } }],
    ["rings", "one way", { taper: 0.1, sineBar: { length: 100 }, rings: { large: 2, small: 1, distance: 10 } }],
    ["rings.small", "less than", { taper: 0.1, rings: { large: 2, small: 2, distance: 10 } }],
    ["balls.smallDepth", "above 12", { angle: 30, balls: { large: 30, small: 20, largeDepth: 2, smallDepth: 12 } }],
  ],
  "gear-accuracy": [
    ["designation", "required", {}],
    ["designation", "not a designation", "13-C"],
    ["designation", "not a designation", "8-7-B"],
    ["designation", "9178", "7-F"],
    ["designation", "another standard", "7-C ГОСТ 1758-81"],
    ["designation", "worm", "7-Ca/V ГОСТ 3675-81"],
    ["centreDistance", "required", { module: 2 }],
    ["contact.toothLength", "required", { contact: { length: 20 } }],
    ["contact.gaps", "at most", { contact: { length: 20, gaps: 21, toothLength: 30 } }],
  ],
};

const WARNED = [
  ["thread", "field-not-used", { designation: "M12-6g", internal: { pitchTolerance: 100 } }],
  ["thread", "engagement-mismatch", { designation: "M12-6g-S-30" }],
  ["bearing-fit", "field-not-used", { ...bearing, housing: { outerDiameter: 120 } }],
  [
    "bearing-fit",
    "not-tabulated",
    { ...bearing, bearing: { designation: 608, bore: 8, outerDiameter: 22, width: 7, chamfer: 0.5 } },
  ],
  ["key", "field-not-used", { key: { designation: "10x8x70", length: 80 } }],
  ["spline", "field-not-used", { designation: "d-8x36x40", centring: "outer" }],
  ["cone", "out-of-range", { angle: 60, sineBar: { length: 100 } }],
  ["cone", "not-checked", { angle: 6, sineBar: { span: 100, difference: 3 } }],
  ["gear-accuracy", "unusual-combination", { designation: "9-6-6-B" }],
  ["gear-accuracy", "unusual-combination", { designation: "7-7-9-B" }],
  ["gear-accuracy", "not-checked", { designation: "7-F ГОСТ 9178", centreDistance: 20, module: 0.5 }],
  ["gear-accuracy", "out-of-range", { centreDistance: 20, module: 0.5 }],
];

describe.each(Object.entries(REFUSED))("%s refuses", (calc, cases) => {
  test.each(cases)("%s: %s in %j", async (field, words, typed) => {
    const fields = typeof typed === "string" ? { designation: typed } : typed;
    const refusal = await calculate({ calc, ...fields }).catch((error) => error);
    expect(refusal).toBeInstanceOf(Refusal);
    expect(refusal.faults).toContainEqual({ field, message: expect.stringContaining(words) });
    for (const { text } of refusal.objections) expect(say(text, "en") + say(text, "ru")).not.toMatch(/\{\w+\}/);
  });
});

test.each(WARNED)("%s warns of %s in %j", async (calc, code, typed) => {
  const { record } = await calculate({ calc, ...typed });
  expect(toResult(calc, record).warnings.map((warning) => warning.code)).toContain(code);
});
