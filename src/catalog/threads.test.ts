import { expect, test } from "vitest";
import { HEX_SIZES, propertyClass } from "./fasteners.ts";
import { isStandardThread, minorDiameter, pitchDiameter, readThread, threadName, threadSize } from "./threads.ts";

test.each(["M12x1.25", "М12х1,25", "м12Х1,25", " m 12 × 1.25 ", "M12*1.250"])("reads %s", (typed) => {
  expect(readThread(typed)).toEqual({ diameter: 12, pitch: 1.25 });
});

test.each(["", "12", "M", "M1 2", "M12x", "M12x1.25x40", "M-12", "Tr20x4"])("does not read '%s'", (typed) => {
  expect(readThread(typed)).toBeUndefined();
});

test("names a coarse thread without its pitch", () => {
  expect(threadName({ diameter: 12, pitch: 1.75 })).toBe("M12");
  expect(threadName({ diameter: 12, pitch: 1.25 })).toBe("M12x1.25");
});

test("gives the diameters printed in Р 50-54-90-88, example 5.4.1", () => {
  expect(pitchDiameter({ diameter: 12, pitch: 1.25 })).toBeCloseTo(11.188, 3);
  expect(minorDiameter({ diameter: 12, pitch: 1.25 })).toBeCloseTo(10.647, 3);
});

test("every hexagon bolt has a standard thread, and a head that covers its hole", () => {
  for (const { diameter, finePitch, hole, acrossFlats } of HEX_SIZES) {
    expect(isStandardThread({ diameter, pitch: finePitch ?? threadSize(diameter).coarsePitch })).toBe(true);
    expect(diameter < hole && hole < acrossFlats).toBe(true);
  }
});

test("class 8.8 changes above M16, as in ISO 898-1", () => {
  expect([16, 18, 48].map((d) => propertyClass("8.8", d).yieldStrength)).toEqual([640, 660, 660]);
});
