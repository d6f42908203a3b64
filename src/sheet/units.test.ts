import { expect, test } from "vitest";
import { convert, SIMPLE_UNITS, sameDimension, unitOf } from "./units.ts";

// The SI prefixes and definitions; the rest from NIST SP 811, Appendix B, whose inexact factors have seven digits.
const EXACT = [
  ["%", 0.01, ""],
  ["nm", 1e-9, "m"],
  ["µm", 1e-6, "m"],
  ["mm", 1e-3, "m"],
  ["cm", 0.01, "m"],
  ["km", 1000, "m"],
  ["in", 0.0254, "m"],
  ["µin", 2.54e-8, "m"],
  ["ft", 0.3048, "m"],
  ["N", 1, "kg·m/s²"],
  ["daN", 10, "N"],
  ["kN", 1e3, "N"],
  ["MN", 1e6, "N"],
  ["kgf", 9.80665, "N"],
  ["tf", 9806.65, "N"],
  ["lbf", 0.45359237, "kgf"],
  ["kip", 1000, "lbf"],
  ["Pa", 1, "N/m²"],
  ["kPa", 1e3, "Pa"],
  ["MPa", 1e6, "Pa"],
  ["GPa", 1e9, "Pa"],
  ["mbar", 100, "Pa"],
  ["bar", 1e5, "Pa"],
  ["at", 98_066.5, "Pa"],
  ["atm", 101_325, "Pa"],
  ["psi", 1, "lbf/in²"],
  ["ksi", 1000, "psi"],
  ["cP", 1e-3, "Pa·s"],
  ["g", 1e-3, "kg"],
  ["t", 1000, "kg"],
  ["lb", 0.45359237, "kg"],
  ["ms", 1e-3, "s"],
  ["min", 60, "s"],
  ["h", 60, "min"],
  ["Hz", 1, "1/s"],
  ["kHz", 1000, "Hz"],
  ["rpm", 1, "1/min"],
  ["J", 1, "N·m"],
  ["W", 1, "J/s"],
  ["kW", 1e3, "W"],
  ["MW", 1e6, "W"],
  ["°C", 1, "K"],
  ["°F", 1 / 1.8, "K"],
  ["mrad", 1e-3, "rad"],
  ["µrad", 1e-6, "rad"],
  ["deg", Math.PI / 180, "rad"],
  ["arcmin", 1 / 60, "deg"],
  ["arcsec", 1 / 60, "arcmin"],
  ["cm³", 1e3, "mm³"],
  ["cm⁴", 1e4, "mm⁴"],
  ["cm⁶", 1e6, "mm⁶"],
  ["1/(N·mm)", 1e6, "1/(kN·m)"],
];

test.each(EXACT)("1 %s is %d %s", (from, value, to) => {
  expect(sameDimension(unitOf(from), unitOf(to))).toBe(true);
  expect(convert(3, from, to) / value).toBeCloseTo(3, 12);
});

test("1 psi is 6.894757 kPa", () => expect(convert(1, "psi", "kPa")).toBeCloseTo(6.894757, 6));

test("every unit is defined above", () => {
  const defined = EXACT.flatMap(([from, , to]) => [from, to]);
  expect(SIMPLE_UNITS.map(([symbol]) => symbol).filter((symbol) => !defined.includes(symbol))).toEqual([]);
});

test("the base units are N, mm, s, K and rad, each with its own dimension", () => {
  ["N", "mm", "s", "K", "rad"].forEach((symbol, place) => {
    const dimension = (power) => [0, 0, 0, 0, 0].with(place, power);
    expect(unitOf(symbol)).toEqual({ factor: 1, dimension: dimension(1) });
    expect(unitOf(`1/${symbol}²`)).toEqual({ factor: 1, dimension: dimension(-2) });
    expect(sameDimension(unitOf(symbol), unitOf(""))).toBe(false);
  });
});

test("a misspelt unit in the source is an error", () => expect(() => unitOf("N·mn")).toThrow("N·mn"));
