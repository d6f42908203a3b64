import { expect, test } from "vitest";
import { decodeText } from "./encoding.ts";
import { nearest, quote } from "./letters.ts";
import { readNumber } from "./numbers.ts";
import { breach } from "./scalars.ts";

test.each([
  ["1°59′59″", "deg", 2 - 1 / 3600],
  ["12e-6 1/K", "1/°C", 12e-6],
  ["12e-6 /°C", "1/°C", 12e-6],
])("%s in %s is %d", (typed, unit, expected) => expect(readNumber(typed, unit) / expected).toBeCloseTo(1, 12));

test.each([
  ["1°60′", "deg"],
  ["1°10′60″", "deg"],
  ["5 N/mm/mm", "MPa"],
  ["5 N/", "N"],
  ["5 N·1", "N"],
])("%s in %s is refused, the second time too", (typed, unit) => {
  expect([readNumber(typed, unit), readNumber(typed, unit)].map((read) => typeof read)).toEqual(["object", "object"]);
});

test("no temperature is below absolute zero", () => {
  expect(breach(-273.15, "°C", {})).toBeUndefined();
  expect(breach(-273.16, "°C", {})).toBeDefined();
});

test("a byte-order mark decides, even where the text has no zero bytes", () => {
  expect(decodeText(Uint8Array.of(0xfe, 0xff, 0x04, 0x2f))).toBe("Я");
  expect(decodeText(Uint8Array.of(0xff, 0xfe, 0x2f, 0x04))).toBe("Я");
});

test("a user's text is cut to sixty characters in a message", () => {
  expect(["a".repeat(60), "a".repeat(61), { a: 1 }, null].map(quote)).toEqual([
    `"${"a".repeat(60)}"`,
    `"${"a".repeat(60)}…"`,
    '"{…}"',
    '"null"',
  ]);
});

test.each([
  ["bolt", "boltCircle"],
  ["pressrue", "pressure"],
  ["ab", undefined],
])("%s is taken for a slip of %s", (typed, meant) => {
  expect(nearest(typed, ["xy", "boltCircle", "pressure"])).toBe(meant);
});
