import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { standardTolerance } from "../../catalog/iso286/limits.ts";
import { pitchesOf, THREAD_SIZES } from "../../catalog/threads.ts";
import { toResult } from "../../sheet/result.ts";
import { calculate } from "../calculate.ts";
import { BEARING_SIZES } from "./bearing-fit/tables.ts";
import { BACKLASH } from "./gear-accuracy/tables.ts";
import { KEYS } from "./key/tables.ts";
import { SPLINES } from "./spline/tables.ts";
import { METRIC_PITCH_TOLERANCES, TRAPEZOIDAL_PITCH_TOLERANCES } from "./thread/tables.ts";

const always = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 8, numRuns: 60 });
const oneOf = (items) => fc.constantFrom(...items);
const whole = (min, max) => fc.integer({ min, max });

async function values(calc, fields) {
  const { record } = await calculate({ calc, ...fields });
  return Object.fromEntries(Object.entries(toResult(calc, record).values).map(([id, { value }]) => [id, value]));
}

const metric = THREAD_SIZES.filter(({ diameter }) => diameter >= 8)
  .flatMap((size) => pitchesOf(size).map((pitch) => [size.diameter, pitch]))
  .filter(([d, P]) => METRIC_PITCH_TOLERANCES.some((row) => d > row[0] && d <= row[1] && P === row[2]))
  .map(([d, P]) => `M${d}x${P}`);
const trapezoidal = TRAPEZOIDAL_PITCH_TOLERANCES.map(([, upTo, pitch]) => `Tr${Math.floor(upTo)}x${pitch}`);
const threads = fc.oneof(
  fc.tuple(oneOf(metric), oneOf(["6H/6g", "5H6H/4h", "7G/7e6e", "6H/6f-LH"])).map((parts) => parts.join("-")),
  fc.tuple(oneOf(trapezoidal), oneOf(["7H/7e", "8H/8c", "7H/7h"])).map((parts) => parts.join("-")),
);
const bearings = oneOf(
  BEARING_SIZES.map(
    ([series, bore]) => `2${series}${String(bore < 20 ? [10, 12, 15, 17].indexOf(bore) : bore / 5).padStart(2, "0")}`,
  ),
);
const splines = fc.tuple(oneOf("dDb"), oneOf(SPLINES)).map(([letter, [, ...sizes]]) => `${letter}-${sizes.join("x")}`);
const keys = fc
  .tuple(oneOf(["", "2-", "3-"]), oneOf(KEYS))
  .map(([form, row]) => `${form}${row[2]}x${row[3]}x${row[9]}`);

const CASES = {
  thread: threads.map((designation) => ({ designation })),
  "bearing-fit": fc.record({ bearing: bearings, load: fc.record({ radial: whole(1, 1e5), rotating: whole(0, 1e5) }) }),
  key: fc.record({
    shaftDiameter: whole(6, 500),
    joint: oneOf(["free", "normal", "tight"]),
    slotLength: whole(6, 500),
  }),
  spline: splines.map((designation) => ({ designation })),
  cone: fc.record({
    taper: oneOf(["1:20"]),
    largeDiameter: whole(4, 500),
    joint: fc.record({ fit: oneOf(["H8/k7", "H9/u8"]) }),
  }),
};

/** Each fit, with its hole and its shaft. */
const FITS = {
  thread: [["fit", "internal.pitchDiameter", "external.pitchDiameter"]],
  "bearing-fit": [
    ["inner.fit", "inner", "shaft"],
    ["outer.fit", "housing", "outer"],
  ],
  key: ["shaftSlot", "hubSlot"].map((slot) => [`${slot}.fit`, `${slot}.width`, "key.width"]),
  spline: ["outer", "width"].map((element) => [`${element}.fit`, `${element}.hub`, `${element}.shaft`]),
  cone: [["fit", "socket", "plug"]],
};

test.each(Object.keys(CASES))("%s: limits lie a tolerance apart, and a fit's clearances two", (calc) =>
  always(CASES[calc], async (fields) => {
    const found = await values(calc, fields);
    const sizes = Object.keys(found).flatMap((id) => /^(.+)\.nominal$/.exec(id)?.[1] ?? []);
    for (const size of sizes.filter((id) => `${id}.tolerance` in found)) {
      expect(found[`${size}.tolerance`]).toBeGreaterThan(0);
      expect(found[`${size}.max`] - found[`${size}.min`]).toBeCloseTo(found[`${size}.tolerance`] / 1000, 9);
    }
    for (const [fit, hole, shaft] of FITS[calc]) {
      const both = found[`${hole}.tolerance`] + found[`${shaft}.tolerance`];
      expect(found[`${fit}.maxClearance`] - found[`${fit}.minClearance`]).toBeCloseTo(both, 9);
    }
  }),
);

describe("designations", () => {
  const LOOK_ALIKES = { A: "А", B: "В", C: "С", E: "Е", H: "Н", M: "М", P: "Р", T: "Т", a: "а", c: "с", e: "е" };
  const asTyped = (text, times, dash) =>
    text
      .replace(/[ABCEHMPTace]/g, (letter) => LOOK_ALIKES[letter])
      .replaceAll("x", times)
      .replaceAll(".", ",")
      .replaceAll("-", dash);

  test.each([
    ["thread", "designation", threads],
    [
      "spline",
      "designation",
      fc.oneof(splines, oneOf(["50x2.5x9H/9g", "i50x2xH7/g6x9H/9h", "d-6x28H7/e8x34H12/a11x7F8/f7"])),
    ],
    ["key", "key", keys],
    ["gear-accuracy", "designation", oneOf(["8-7-6-Ba", "7-Ca/V-128", "8-N-6-E"])],
  ])("%s reads look-alike letters, signs and spaces", (calc, field, designations) =>
    always(designations, oneOf(["х", "Х", " × ", "*", "X"]), oneOf([" – ", "—", "−"]), async (text, times, dash) => {
      expect(await values(calc, { [field]: asTyped(text, times, dash) })).toEqual(
        await values(calc, { [field]: text }),
      );
    }),
  );

  test.each([
    ["M12x1-LH-6H/6g", "M12x1-6H/6g-LH"],
    ["m12 x 1,5 6g", "M12x1.5-6g"],
    ["M12x1.75 LH 6H ГОСТ 16093-2004", "M12-6H-LH"],
    ["M24x3(P1)LH-6g", "M24xPh3P1-6g-LH"],
    ["M80x2-30-R-7G/7e", "M80x2-7G/7e-R-30"],
    ["Тр20х4(Р2)-8Н/8е", "Tr20x4(P2)-8H/8e"],
    ["M1", "M1-5H/6h"],
  ])("%s is printed as %s, which reads the same", async (typed, printed) => {
    const found = await values("thread", { designation: typed });
    expect(found.designation).toBe(printed);
    expect(await values("thread", { designation: printed })).toEqual(found);
  });

  test.each([
    ["6-210", "6"],
    ["76-180205 АС17", "6"],
    ["6205 2RS P5", "5"],
    ["6205-TVP2", "0"],
  ])("bearing %s is of class %s", async (bearing, accuracy) => {
    expect((await values("bearing-fit", { bearing, load: { radial: 1 } }))["bearing.class"]).toBe(accuracy);
  });

  test("a key's and a spline's read back to the same values", () =>
    always(keys, splines, async (key, designation) => {
      const ofKey = await values("key", { key });
      expect(await values("key", { key: ofKey["key.designation"] })).toEqual(ofKey);
      const joint = await values("spline", { designation });
      for (const part of ["joint", "hub", "shaft"]) {
        const again = await values("spline", { designation: joint[`designation.${part}`] });
        expect(joint).toMatchObject(again);
        expect(again).toHaveProperty([`designation.${part}`]);
      }
    }));
});

describe("thread", () => {
  test("tolerances rise with the grade", () =>
    always(oneOf(metric), whole(4, 6), async (size, grade) => {
      const at = (step) => values("thread", { designation: `${size}-${step}H/${step}g` });
      const [fine, coarse] = [await at(grade), await at(grade + 1)];
      for (const id of ["internal.pitchDiameter", "internal.minor", "external.pitchDiameter"]) {
        expect(coarse[`${id}.tolerance`]).toBeGreaterThan(fine[`${id}.tolerance`]);
      }
    }));

  test("a fit has no interference, and the largest reading gives the largest pitch diameter", () =>
    always(threads, whole(2, 3), async (designation, count) => {
      const limits = await values("thread", { designation, wires: { count } });
      expect(limits["fit.minClearance"]).toBeGreaterThanOrEqual(0);
      const reading = limits[count === 3 ? "wires.readingMax" : "wires.twoWireReadingMax"];
      const measured = await values("thread", { designation, wires: { count, reading } });
      expect(measured["measured.pitchDiameter"]).toBeCloseTo(limits["external.pitchDiameter.max"], 9);
      expect(measured["utilisation.pitchDiameter.go"]).toBeLessThanOrEqual(1);
    }));

  test("errors of pitch and flank never ease the GO check", () =>
    always(
      threads,
      oneOf(["external", "internal"]),
      whole(-50, 50),
      whole(-60, 60),
      async (designation, part, pitchError, minutes) => {
        const pitchDiameter = (await values("thread", { designation }))[`${part}.pitchDiameter.min`] + 0.02;
        const go = async (errors) =>
          (await values("thread", { designation, measured: { part, pitchDiameter, ...errors } }))[
            "utilisation.pitchDiameter.go"
          ];
        expect(await go({ pitchError, flankErrorLeft: minutes / 60 })).toBeGreaterThanOrEqual(await go({}));
      },
    ));
});

test("more load, shock or a thinner wall never gives a bearing a looser seat", () =>
  always(
    bearings,
    whole(100, 60_000),
    oneOf(["shaft", "housing"]),
    whole(30, 95),
    async (bearing, radial, rotating, share) => {
      const plain = { bearing, rotating, load: { radial, duty: "calm" } };
      const { "bearing.bore": d, "bearing.outerDiameter": D } = await values("bearing-fit", plain);
      const wall = rotating === "shaft" ? { bore: (d * share) / 100 } : { outerDiameter: (D * 100) / share };
      const tightness = async (change) => {
        const name = (await values("bearing-fit", { ...plain, ...change }))[`${rotating}.class`];
        return "jkmnp".indexOf(name[0].toLowerCase());
      };
      const least = await tightness({});
      expect(least).toBeGreaterThanOrEqual(0);
      for (const change of [
        { load: { radial: 1.5 * radial, duty: "calm" } },
        { load: { radial } },
        { [rotating]: wall },
      ]) {
        expect(await tightness(change)).toBeGreaterThanOrEqual(least);
      }
    },
  ));

test("a key is lower than its two slots together", () =>
  always(whole(6, 500), async (shaftDiameter) => {
    const key = await values("key", { shaftDiameter });
    expect(key["shaftSlot.depth.min"] + key["hubSlot.depth.min"]).toBeGreaterThan(key["key.height.max"]);
  }));

test("a cone is the same by its sizes, its taper and its angle", () =>
  always(whole(1, 300), whole(1, 200), whole(1, 500), async (smallDiameter, rise, length) => {
    const largeDiameter = smallDiameter + rise;
    const bySizes = await values("cone", { largeDiameter, smallDiameter, length });
    const byTaper = await values("cone", { largeDiameter, length, taper: bySizes.taper });
    const byAngle = await values("cone", { largeDiameter, smallDiameter, angle: bySizes.angle });
    for (const id of ["smallDiameter", "length", "taper", "angle"]) {
      for (const other of [byTaper, byAngle]) expect(other[id]).toBeCloseTo(bySizes[id], 8);
    }
  }));

describe("gear backlash", () => {
  const least = async (mating, centreDistance) =>
    (await values("gear-accuracy", { designation: `6-${mating}`, centreDistance }))["backlash.table"];

  test("rises from H to A, and never falls with the centre distance", () =>
    always(whole(0, 4), whole(1, 500), whole(0, 500), async (at, distance, more) => {
      const own = await least("HEDCBA"[at], distance);
      expect(await least("HEDCBA"[at + 1], distance)).toBeGreaterThan(own);
      expect(await least("HEDCBA"[at], distance + more)).toBeGreaterThanOrEqual(own);
    }));

  test("of matings E to A is IT7 to IT11", () => {
    for (const [, upTo, , ...cells] of BACKLASH) {
      expect(cells.slice(0, 5)).toEqual(
        [7, 8, 9, 10, 11].map((grade) => standardTolerance(upTo === 125 ? 120 : upTo, grade)),
      );
    }
  });
});
