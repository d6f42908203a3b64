import fc from "fast-check";
import { expect, test } from "vitest";
import { say } from "../sheet/text.ts";
import { readNumber } from "./numbers.ts";

// The factors are the units' definitions: 1 kgf = 9.80665 N, 1 in = 25.4 mm, 1 lbf = 4.4482216152605 N.
test.each([
  ["6bar", "MPa", 0.6],
  ["0,6 МПа", "MPa", 0.6],
  ["0,6 мпа", "MPa", 0.6],
  ["0.6 MПa", "MPa", 0.6],
  ["600 kPa", "MPa", 0.6],
  ["6 кгс/см2", "MPa", 0.588399],
  ["6 кгс/см²", "MPa", 0.588399],
  ["6 kgf/cm^2", "MPa", 0.588399],
  ["130 N/mm2", "MPa", 130],
  ["150 psi", "MPa", (150 * 4.4482216152605) / 25.4 ** 2],
  ["2,1·10^5 МПа", "MPa", 210_000],
  ["2.1×10⁵", "MPa", 210_000],
  ["2.1e5", "MPa", 210_000],
  ["8300 N*m", "N·m", 8300],
  ["8,3 kN·m", "N·m", 8300],
  ["8,3 кН м", "N·m", 8300],
  ["8300 Nm", "N·m", 8300],
  ["100 lbf·ft", "N·m", 100 * 4.4482216152605 * 0.3048],
  ["473.15 K", "°C", 200],
  ["392 °F", "°C", 200],
  ["200 °С", "°C", 200],
  ["200C", "°C", 200],
  ["−40 °C", "°C", -40],
  ["10 °C", "K", 10],
  ["15 000 N", "N", 15_000],
  ["15\u00a0000,5 Н", "N", 15_000.5],
  ["15\u202f000", "N", 15_000],
  ["1,500,000 N", "N", 1_500_000],
  ["15,000.5 N", "N", 15_000.5],
  ["1.500,5 N", "N", 1500.5],
  ["0,125 mm", "mm", 0.125],
  ["1,250 мм", "mm", 1.25],
  ["1.250", "mm", 1.25],
  ["08", "mm", 8],
  ['2"', "mm", 50.8],
  ["2 in", "mm", 50.8],
  ["25 мкм", "mm", 0.025],
  ["0.025 mm", "µm", 25],
  ["30°15'", "deg", 30.25],
  ["1500 об/мин", "rpm", 1500],
  ["5 %", "", 0.05],
])("%s in %s is %d", (typed, unit, expected) => {
  expect(readNumber(typed, unit) / expected).toBeCloseTo(1, 12);
});

test.each([
  ["15,000 N", "N", "write 15000 or 15.000"],
  ["1,250", "mm", "ambiguous"],
  ["6 mm", "MPa", "wrong kind of unit"],
  ["6 kg", "N", "wrong kind of unit"],
  ["6 furlongs", "mm", "not a known unit"],
  ["6 mPa", "MPa", "not a known unit"],
  ["6 mn", "N", "not a known unit"],
  ["6 mm", "", "pure number"],
  ["1 1/2 in", "mm", "not a"],
  ["12 5", "mm", "not a number"],
  ["1.2.3", "mm", "not a number"],
  ["10-12", "mm", "not a"],
  ["0x10", "mm", "not a"],
  [".nan", "mm", "not a number"],
  ["NaN", "mm", "not a number"],
  [Number.NaN, "mm", "not a number"],
  [Number.POSITIVE_INFINITY, "mm", "not a number"],
  ["1e999", "mm", "not a number"],
  ["", "mm", "not a number"],
  [true, "mm", "not a number"],
  [[1], "mm", "not a number"],
])("%s in %s is refused", (typed, unit, advice) => {
  expect(say(readNumber(typed, unit), "en")).toContain(advice);
});

test("every number reads back, with a point or a comma", () => {
  const readsBack = (value) => {
    expect(readNumber(String(value), "mm")).toBe(value);
    expect(readNumber(`${String(value).replace(".", ",")} мм`, "mm")).toBe(value);
  };
  fc.assert(fc.property(fc.double({ min: 1e-12, max: 1e15, noNaN: true }), readsBack), { seed: 1, numRuns: 500 });
});

test("any text gives a finite number or a reason", () => {
  const piece = fc.constantFrom(..."0159.,-− e^·/°'\"(%".split(""), "10", "mm", "кгс", "K", "²", "constructor");
  const isSound = (pieces, unit) => {
    const value = readNumber(pieces.join(""), unit);
    return typeof value === "number" ? Number.isFinite(value) : say(value, "ru") !== "";
  };
  fc.assert(fc.property(fc.array(piece), fc.constantFrom("", "mm", "°C", "deg"), isSound), { seed: 1, numRuns: 5000 });
});
