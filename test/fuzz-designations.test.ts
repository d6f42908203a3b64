import fc from "fast-check";
import { describe, expect } from "vitest";
import { calculate } from "../src/calculators/calculate.ts";
import { parseDimension } from "../src/calculators/fits/chain/dimension.ts";
import { nameThread, parseThread } from "../src/calculators/joints/thread/designation.ts";
import { parseDesignation } from "../src/catalog/iso286/classes.ts";
import { readThread } from "../src/catalog/threads.ts";
import { toResult } from "../src/sheet/result.ts";
import { damaged, fuzz, readOrRefused } from "./support/fuzzing.ts";

const oneOf = fc.constantFrom;
const sizes = fc.integer({ min: 1, max: 315_000 }).map((hundredths) => hundredths / 100);
const grades = fc.integer({ min: 1, max: 18 });
/** As on a Russian keyboard. */
const LOOK_ALIKES = { ".": ",", E: "Е", H: "Н", K: "К", M: "М", P: "Р", c: "с", e: "е", p: "р", x: "х" };
const typed = (text, isRussian) => (isRussian ? text.replace(/./g, (sign) => LOOK_ALIKES[sign] ?? sign) : text);

const fits = fc
  .tuple(sizes, oneOf("E", "H", "JS", "K", "P", "ZC"), grades, oneOf("c", "e", "h", "js", "p", "za"), grades)
  .chain(([size, hole, holeGrade, shaft, shaftGrade]) =>
    fc.tuple(oneOf("", "Ø", "ф "), oneOf("", " ", " mm "), oneOf("/", " / ", "-"), fc.boolean()).map((style) => ({
      text: style[0] + typed(size + style[1] + hole + holeGrade + style[2] + shaft + shaftGrade, style[3]),
      meant: {
        size,
        hole: { letters: hole.toLowerCase(), grade: holeGrade },
        shaft: { letters: shaft, grade: shaftGrade },
      },
    })),
  );

const micrometres = fc.integer({ min: -999, max: 999 });
const signed = (deviation) => (deviation > 0 ? "+" : "") + deviation / 1000;
const dimensions = fc
  .tuple(sizes, micrometres, micrometres, oneOf("/", " ", " / "), fc.boolean())
  .map(([size, one, other, between, isRussian]) => ({
    text: typed(`${size} ${signed(one)}${between}${signed(other)}`, isRussian),
    meant: { size, deviations: { upper: Math.max(one, other), lower: Math.min(one, other) } },
  }));

const threads = fc
  .tuple(fc.integer({ min: 8, max: 600 }), oneOf(0.75, 1, 1.5, 2, 6), oneOf("x", "×", " x ", "*"), fc.boolean())
  .map(([diameter, pitch, times, isRussian]) => ({
    text: typed(`M${diameter}${times}${pitch}`, isRussian),
    meant: { diameter, pitch },
  }));

const numbersIn = (found) => (typeof found === "object" ? Object.values(found).flatMap(numbersIn) : [found]);
const expectFinite = (found) =>
  expect(numbersIn(found).filter((value) => typeof value === "number" && !Number.isFinite(value))).toEqual([]);

describe.each([
  ["a fit", fits, (text) => parseDesignation(text, "designation")],
  ["a chain's dimension", dimensions, (text) => parseDimension(text, "designation")],
  ["a bolt's thread", threads, readThread],
  ["a thread", threads, parseThread],
])("%s", (_, written, read) => {
  fuzz("is read as it was meant", written, ({ text, meant }) => void expect(read(text)).toMatchObject(meant));

  fuzz("damaged, gives finite figures or a refusal", damaged(written.map(({ text }) => text)), (text) =>
    readOrRefused("designation", () => void expectFinite(read(text))),
  );
});

const THREADS = ["M12x1.5-6H/6g-LH", "M24xPh3P1-7g6g-R-30", "M8-6H-L", "Tr20x8(P4)LH-8H/8c-L"];

fuzz("a thread that is read is named so that it reads the same", damaged(oneOf(...THREADS)), async (text) => {
  const thread = await readOrRefused("designation", () => parseThread(text));
  if (!thread) return;
  const { isPitchStated, group, ...figures } = thread;
  expect(parseThread(nameThread(thread, thread.classes ?? {}, thread.length))).toMatchObject(figures);
});

// These are read inside their calculators.
for (const [calc, examples, toCase = (designation) => ({ designation })] of [
  ["thread", THREADS],
  ["spline", ["d-6x28H7/e8x34H12/a11x7F8/f7", "b-8x36x40x7e8", "50×2×H9/g9 ГОСТ 6033-80", "i50x2xH7/g6x9H/9h"]],
  ["gear-accuracy", ["8-7-6-Ba", "7-Ca/V-128 ГОСТ 1643-81", "8-N-6-E"]],
  ["key", ["2-14x9x50", "14×9"], (designation) => ({ shaftDiameter: 48, key: { designation } })],
  ["bearing-fit", ["6-210", "6308-2RS/P6"], (designation) => ({ bearing: { designation }, load: { radial: 5000 } })],
]) {
  fuzz(`a damaged designation gives ${calc} a finite result or a refusal`, damaged(oneOf(...examples)), (text) =>
    readOrRefused(/^(?!calc$)./, async () => {
      const { record } = await calculate({ calc, ...toCase(text) });
      expectFinite(toResult(calc, record).values);
    }),
  );
}
