import fc from "fast-check";
import { expect, test } from "vitest";
import { readNumber } from "../../input/numbers.ts";
import { joinQuantity, splitQuantity } from "./quantity-text.ts";

const UNITS = [
  ["N", ["", " kN", "кгс", " tf"]],
  ["MPa", ["", " bar", " кгс/см²", " N/mm2"]],
  ["deg", ["", "°", "°30'", " rad"]],
  ["1/°C", ["", " 1/K", " 1/°C"]],
  ["°C", [" °F", " K"]],
  ["", ["", " %"]],
];

test("a quantity means the same after it is shown in a box and typed back", () => {
  const figure = fc.constantFrom("12", "-12", "−0.5", "1.250", "0,125", "1 250", "1,250.5", "1.2e-5", "8·10^3", "10⁻⁶");
  const unit = fc.constantFrom(...UNITS.flatMap(([own, typed]) => typed.map((ending) => [own, ending])));
  const property = fc.property(figure, unit, fc.constantFrom("en", "ru"), (digits, [own, ending], language) => {
    const meant = readNumber(digits + ending, own);
    fc.pre(typeof meant === "number");
    const shown = splitQuantity(digits + ending, own, language);
    expect(readNumber(joinQuantity(shown.figure, shown.unit, language), own)).toBe(meant);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test("a typed unit overrides the one on show", () => {
  expect(joinQuantity("20", "kN", "en")).toBe("20 kN");
  expect(joinQuantity("2 tf", "kN", "en")).toBe("2 tf");
  expect(joinQuantity(" ", "kN", "en")).toBeUndefined();
});
