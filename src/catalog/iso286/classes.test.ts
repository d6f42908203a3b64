import fc from "fast-check";
import { expect, test } from "vitest";
import { classOf, LETTERS, parseClass, parseDesignation, parseFit } from "./classes.ts";

function read(text) {
  const { size, hole, shaft } = parseDesignation(text, "field");
  return [size, hole?.name, shaft?.name];
}

test.each(["50H7/g6", "Ø50 H7/g6", "⌀ 50 H 7 / g 6", "%%c50H7g6", "ф50,0 мм Н7\\g6", "d50 mm H7-g6", " 50\u00a0H7 g6"])(
  "%s is 50 H7/g6",
  (text) => expect(read(text)).toEqual([50, "H7", "g6"]),
);

test.each([
  ["50e8", [50, undefined, "e8"]],
  ["50E9", [50, "E9", undefined]],
  ["d50d9", [50, undefined, "d9"]],
  ["12,5m6", [12.5, undefined, "m6"]],
  ["25Js7", [25, "JS7", undefined]],
  ["10h01", [10, undefined, "h01"]],
])("%s", (text, parts) => expect(read(text)).toEqual(parts));

test.each([
  ["50 н7", "Latin"],
  ["50 h7/g6", "hole must come first"],
  ["50 g6/H7", "hole must come first"],
  ["50 Za7", "mixes"],
  ["50 H19", "no grade"],
  ["50 H07", "no grade"],
  ["50 Q7", "no fundamental deviation"],
  ["50", "not a size with a class"],
  ["H7", "not a size with a class"],
  ["-5 H7", "not a size with a class"],
  ["1 250 H7", "not a size with a class"],
  ["50 H7/", "not a size with a class"],
])("%s is refused", (text, words) => expect(() => read(text)).toThrow(new RegExp(`^field: .*${words}`)));

test("a class or a fit must be what its field holds", () => {
  expect(() => parseClass("h7", "hole", "hole")).toThrow("shaft's class");
  expect(() => parseClass("H7/g6", "hole")).toThrow("not a tolerance class");
  expect(() => parseFit("H7", "fit")).toThrow("not a fit");
});

test("a printed designation reads back, in Cyrillic look-alikes too", () => {
  const cyrillic = (text) =>
    text.replace(/./g, (letter) => "АВСЕНКМРТХУасекмрху"["ABCEHKMPTXYacekmpxy".indexOf(letter)] ?? letter);
  const [letters, grade] = [fc.constantFrom(...LETTERS), fc.integer({ min: -1, max: 18 })];
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 3_150_000 }),
      letters,
      grade,
      letters,
      grade,
      (microns, first, n, second, m) => {
        const parts = { size: microns / 1000, hole: classOf(first.toUpperCase(), n), shaft: classOf(second, m) };
        const printed = `Ø${parts.size} ${parts.hole.name}/${parts.shaft.name}`;
        expect(parseDesignation(printed, "")).toEqual(parts);
        expect(parseDesignation(cyrillic(printed).replace(".", ","), "")).toEqual(parts);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});
