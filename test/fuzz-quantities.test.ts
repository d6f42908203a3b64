import fc from "fast-check";
import { expect } from "vitest";
import { readNumber } from "../src/input/numbers.ts";
import { LANGUAGES, say } from "../src/sheet/text.ts";
import { damaged, expectClear, fuzz } from "./support/fuzzing.ts";

/** A field's unit, a way to type a unit, and how many of the first the second holds, by definition. */
const UNITS = [
  ["mm", "", 1],
  ["mm", "m", 1000],
  ["mm", "мкм", 0.001],
  ["mm", "in", 25.4],
  ["N", "kN", 1000],
  ["N", "кгс", 9.80665],
  ["MPa", "bar", 0.1],
  ["MPa", "кгс/см²", 0.0980665],
  ["MPa", "N/mm^2", 1],
  ["N·m", "кН·м", 1000],
  ["N·m", "N*mm", 0.001],
  ["deg", "rad", 180 / Math.PI],
  ["rpm", "Hz", 60],
  ["", "%", 0.01],
];

const quantities = fc
  .record({
    sign: fc.constantFrom("", "+", "-", "−"),
    whole: fc.oneof(fc.nat(999), fc.nat(99_999_999)),
    fraction: fc.stringMatching(/^\d{0,5}$/),
    marks: fc.constantFrom(["", "."], ["", ","], [" ", "."], ["\u00a0", ","], ["'", "."], [",", "."]),
    power: fc.constantFrom(["", 0], ["", 0], ["e3", 3], ["E-2", -2], ["·10^4", 4], [" × 10⁻³", -3]),
    space: fc.constantFrom("", " ", "\u00a0", "  "),
    unit: fc.constantFrom(...UNITS),
  })
  .map(({ sign, whole, fraction, marks: [thousands, point], power, space, unit: [unit, typed, factor] }) => {
    const grouped = String(whole).replace(/\B(?=(\d{3})+$)/g, thousands === "," && !fraction ? "" : thousands);
    const digits = grouped + (fraction && point + fraction);
    return {
      text: sign + digits + power[0] + space + typed,
      unit,
      value: (/[-−]/.test(sign) ? -1 : 1) * Number(`${whole}.${fraction}0`) * 10 ** power[1] * factor,
      isAmbiguous: /^[1-9]\d{0,2},\d{3}$/.test(digits) && !power[0] && !/[а-я]/.test(typed),
    };
  });

fuzz("a quantity is read as it was meant, or is called ambiguous", quantities, ({ text, unit, value, isAmbiguous }) => {
  const read = readNumber(text, unit);
  if (isAmbiguous) expect(say(read, "en")).toContain("ambiguous");
  else expect(Math.abs(read - value)).toBeLessThanOrEqual(1e-13 * Math.abs(value));
});

const texts = fc.oneof(
  damaged(quantities.map(({ text }) => text)),
  damaged(fc.constantFrom("30°15′20″", "−40 °F", "12e-6 1/°C", "10^5", "1.500.000,5")),
  fc.string({ unit: "grapheme" }),
);

fuzz(
  "any text gives a finite number or a short reason",
  fc.tuple(texts, fc.constantFrom("°C", "1/K", ...UNITS.map(([unit]) => unit))),
  ([text, unit]) => {
    const read = readNumber(text, unit);
    if (typeof read === "number") expect(Number.isFinite(read)).toBe(true);
    else for (const language of LANGUAGES) expectClear(say(read, language));
  },
);
