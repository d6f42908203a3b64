import { expect, test } from "vitest";
import { formatNumber, formatQuantity, formatUtilisation, withUnit } from "./format.ts";
import { Quantity } from "./quantity.ts";
import { fill, say, t, uncapitalised } from "./text.ts";

/** `_` stands for the no-break space. */
const spaced = (text) => text.replaceAll("_", "\u00a0");

test.each([
  [0, "0"],
  [-0, "0"],
  [2.5, "2.5"],
  [1.23449, "1.234"],
  [-1.23456, "−1.235"],
  [0.1 + 0.2, "0.3"],
  [9.9996, "10"],
  [1234.4, "1234"],
  [9999.6, "10_000"],
  [12_345.6, "12_346"],
  [-293_424.4, "−293_424"],
  [999_999_999, "999_999_999"],
  [1e9, "10⁹"],
  [-1e9, "−1·10⁹"],
  [1.23456e10, "1.235·10¹⁰"],
  [1e-4, "0.0001"],
  [0.000123456, "0.0001235"],
  [9.87e-5, "9.87·10⁻⁵"],
  [9.9996e-7, "10⁻⁶"],
  [Number.MAX_VALUE, "1.798·10³⁰⁸"],
  [Number.NaN, "—"],
  [Infinity, "∞"],
  [-Infinity, "−∞"],
])("%d is printed as %s", (value, text) => {
  expect(formatNumber(value, "en")).toBe(spaced(text));
  expect(formatNumber(value, "ru")).toBe(spaced(text).replace(".", ","));
});

test.each([
  [1.3375, 4, "1.338"],
  [-1.3375, 4, "−1.338"],
  [1.005, 3, "1.01"],
  [1.005e-7, 3, "1.01·10⁻⁷"],
  [1.000000000015, 12, "1.00000000002"],
  [0.3, 17, "0.3"],
])("a half goes up as on paper: %d to %d digits is %s", (value, digits, text) => {
  expect(formatNumber(value, "en", digits)).toBe(text);
});

test.each([
  [0, "0.00"],
  [0.456, "0.46"],
  [0.999, "1.00"],
  [1, "1.00"],
  [1.0004, "1.0004"],
  [1.004, "1.004"],
  [1.006, "1.01"],
  [1 + 2e-9, "1.000000002"],
  [9999.5, "9999.50"],
  [1e4, "10_000"],
])("a utilisation of %d is printed as %s", (value, text) => expect(formatUtilisation(value, "en")).toBe(spaced(text)));

test.each([
  ["", "5", "5"],
  ["deg", "5°", "5°"],
  ["arcsec", "5″", "5″"],
  ["°C", "5_°C", "5_°C"],
  ["N·m", "5_N·m", "5_Н·м"],
  ["1/(N·mm²)", "5_1/(N·mm²)", "5_1/(Н·мм²)"],
])("the unit %j follows its figure", (unit, en, ru) => {
  expect([withUnit("5", unit, "en"), withUnit("5", unit, "ru")]).toEqual([en, ru].map(spaced));
});

test.each([
  ["typed", "1.23456789012"],
  ["default", "1.23456789012"],
  ["inherited", "1.23456789012"],
  ["step", "1.235"],
  ["computed", "1.235"],
])("a %s figure is printed as %s", (origin, text) => {
  expect(formatQuantity(new Quantity("a", "a", 1.2345678901234, "", origin), "en")).toBe(text);
});

test("a text takes numbers, quantities, lists and other texts in its own language", () => {
  const d = new Quantity("d", "d", 12.5, "mm", "typed");
  const text = fill(t("{part} {d}: {list} {other}", "{part} {d}: {list} {other}"), {
    part: t("bolt", "болт"),
    d,
    list: [1, 1.5],
  });
  expect(say(text, "en")).toBe(spaced("bolt 12.5_mm: 1, 1.5 {other}"));
  expect(say(text, "ru")).toBe(spaced("болт 12,5_мм: 1; 1,5 {other}"));
  expect(say([1, 2, "M8"], "ru")).toBe("1, 2, M8");
});

test("a user's braces are not filled", () => {
  expect(say(fill(t("{a}", "{a}"), { a: "{b}", b: 1 }), "en")).toBe("{b}");
});

test("an abbreviation keeps its capital in the middle of a sentence", () => {
  expect(["Bolt", "Шпилька", "ISO 286", "Ra"].map(uncapitalised)).toEqual(["bolt", "шпилька", "ISO 286", "Ra"]);
});
