import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { leavesOf, unitFaults } from "../../../test/support/dimensions.ts";
import { createRandom } from "../../numerics/random.ts";
import { Quantity } from "../../sheet/quantity.ts";
import { toResult } from "../../sheet/result.ts";
import { calculate } from "../calculate.ts";
import { labelOf } from "../calculator.ts";
import { Z90 } from "./common.ts";
import { turningPointsOf } from "./counting/turning-points.ts";
import { fisherTail, lnTail, noncentralStudentQuantile } from "./statistics.ts";

const holds = (property, numRuns = 40) => fc.assert(property, { seed: 25507, numRuns });
const sum = (numbers) => numbers.reduce((all, one) => all + one, 0);
const between = (min, max) => fc.integer({ min, max });

/** Every branch that runs here is also held to its labels and units. */
async function run(calc, fields) {
  const { record, calculator } = await calculate({ calc, ...fields });
  for (const entry of [...record.entries, ...record.unlisted].filter(({ key }) => key !== undefined)) {
    if (!labelOf(calculator.wording, entry.key, entry.kind === "check")) throw new Error(`No label for ${entry.key}`);
    if (entry instanceof Quantity && leavesOf(entry.operands ?? []).length > 0) expect(unitFaults(entry)).toEqual([]);
  }
  const { values, warnings, checks } = toResult(calc, record);
  return {
    of: (id) => values[id]?.value,
    values,
    warnings: warnings.map(({ code }) => code),
    check: (id) => checks.find((check) => check.id === id)?.utilisation,
    rows: (id) => [...record.entries.find((entry) => entry.kind === "table" && entry.id === id).rows()],
  };
}

const steps = fc.array(fc.record({ amplitude: between(1, 400), cycles: between(1, 1e5), mean: between(-50, 50) }), {
  minLength: 1,
  maxLength: 12,
});
const br = { standard: "br", maxAmplitude: 200 };
const curve = { enduranceLimit: 120, slope: 5 };
const line = [
  [320, 61e3],
  [320, 88e3],
  [280, 150e3],
  [280, 205e3],
  [240, 390e3],
  [240, 560e3],
];
const stairs = [[500, true], [520], [500], [480, true], [500, true], [520]];
const locati = { method: "locati", curve: { slope: 2, kneeCycles: 1e6 } };

test("distributions", () => {
  // The one-sided tolerance factor for n = 10, P = 0.9 and γ = 0.95, as in every table of them.
  expect(noncentralStudentQuantile(0.95, 9, Z90 * Math.sqrt(10)) / Math.sqrt(10)).toBeCloseTo(2.355, 3);
  expect(noncentralStudentQuantile(0.999, 1, 0) / Math.tan(Math.PI * 0.499)).toBeCloseTo(1, 9);
  expect(fisherTail(3, 2, 7)).toBeCloseTo((1 + 6 / 7) ** -3.5, 13);
  expect(lnTail(30)).toBeCloseTo(lnTail(30 - 1e-12), 9);
});

describe("block-program", () => {
  test("damage shares add up to 1, and a step's parts to its cycles", () =>
    holds(
      fc.asyncProperty(
        steps,
        between(6, 8),
        fc.constantFrom(1, 2, 10),
        between(10, 1e6),
        async (steps, stepCount, rounding, blockCycles) => {
          const { rows, of } = await run("block-program", { spectrum: { steps }, stepCount, rounding, blockCycles });
          const parts = rows("parts");
          expect(parts).toHaveLength(2 * stepCount - 2);
          expect(sum(parts.map((part) => part[5]))).toBeCloseTo(1, 12);
          for (const [step, , , cycles] of rows("steps")) {
            expect(sum(parts.filter(([label]) => label[0] === String(step)).map((part) => part[3]))).toBe(cycles);
          }
          expect(of("block.fullness")).toBeGreaterThan(0);
          expect(of("block.fullness")).toBeLessThanOrEqual(1);
        },
      ),
    ));

  test("six steps start from the third", async () => {
    const { rows } = await run("block-program", { spectrum: { record: [0, 9, 2, 5, -9] }, stepCount: 6 });
    expect(
      rows("parts")
        .map(([label]) => label)
        .join(" "),
    ).toBe("3s 2s 1 2f 3f 4f 5f 6 5s 4s");
  });

  test.each([
    [{}, 20],
    [{ enduranceLimit: 40 }, 25],
    [{ enduranceLimit: 300 }, 150],
    [{ omission: { below: 30, limit: 50 } }, 50],
  ])("with %j the harmless amplitude is %d", async (fields, limit) => {
    expect((await run("block-program", { spectrum: br, omission: { below: 30 }, ...fields })).check("omission")).toBe(
      25 / limit,
    );
  });

  test("a time-dependent effect allows no acceleration, and a break at once has the capped utilisation", async () => {
    const { check } = await run("block-program", {
      quantity: "moment",
      spectrum: br,
      timeDependent: true,
      frequency: 6,
      serviceFrequency: 2,
      failure: { blocks: 0, part: "4S" },
    });
    expect([check("acceleration"), check("blocks")]).toEqual([3, 1e6]);
  });
});

describe("random-sequence", () => {
  const loads = (rows) => rows.map(([, load]) => load);

  test("a sequence from a matrix alternates, has that matrix, and comes back from its signal", () =>
    holds(
      fc.asyncProperty(
        fc.array(between(0, 5), { maxLength: 60, size: "max" }),
        fc.nat(),
        between(2, 7),
        async (samples, seed, samplesPerHalfCycle) => {
          const matrixOf = (points) => {
            const counts = Array.from({ length: 6 }, () => Array(6).fill(0));
            for (let at = 1; at < points.length; at++) counts[points[at - 1]][points[at]] += 1;
            return counts;
          };
          const counts = matrixOf(turningPointsOf(Float64Array.of(2, 3, ...samples), 0).points);
          const fields = { markov: { levels: [0, 1, 2, 3, 4, 5], counts }, seed, samplesPerHalfCycle };
          const { rows } = await run("random-sequence", fields);
          const extrema = loads(rows("extrema"));
          expect(matrixOf(extrema)).toEqual(counts);
          expect([...turningPointsOf(Float64Array.from(loads(rows("signal"))), 0).points]).toEqual(extrema);
          expect(loads((await run("random-sequence", fields)).rows("extrema"))).toEqual(extrema);
        },
      ),
    ));

  test("a Gaussian sequence alternates, and reaches its largest amplitude both ways", () =>
    holds(
      fc.asyncProperty(between(30, 99), fc.nat(), async (percent, seed) => {
        const { of } = await run("random-sequence", {
          irregularity: percent / 100,
          maxima: 1e4,
          maxAmplitude: 7,
          seed,
        });
        expect(["points", "max", "min"].map(of)).toEqual([20_001, 7, -7]);
      }),
      8,
    ));

  // These are our own output on purpose: a saved case must give the same sequence in every release.
  test("the sequences are pinned", async () => {
    const gaussian = await run("random-sequence", { standard: "c7", maxima: 1e4, maxAmplitude: 63, seed: 5 });
    expect(loads(gaussian.rows("extrema")).slice(-12).map(Math.round).join(" ")).toMatchInlineSnapshot(
      `"15 -23 5 -19 31 -19 -17 -31 21 -7 27 1"`,
    );
    const record = Array.from({ length: 40 }, (_, at) => (at * at * 7) % 11);
    const measured = await run("random-sequence", {
      measured: { record, classes: { count: 11, lower: -0.5, width: 1 } },
    });
    expect(loads(measured.rows("extrema")).join(" ")).toMatchInlineSnapshot(
      `"0 7 0 7 6 7 6 8 6 7 6 8 2 10 2 8 2 10 2 8 2 10 2 8 6 7 0 7 0 7 6 8 6 8 2 10"`,
    );
  });
});

describe("sn-curve", () => {
  const series = fc.tuple(fc.nat(), between(4, 20)).map(([seed, length]) => {
    const { normal } = createRandom(seed);
    return Array.from({ length }, (_, at) => 200 + 60 * (at % 4)).map((amplitude) => ({
      amplitude,
      cycles: 10 ** (22 - 7 * Math.log10(amplitude) + 0.15 * normal()),
    }));
  });
  const same = (one, other, ids) => {
    for (const id of ids) expect(one.of(id) / other.of(id), id).toBeCloseTo(1, 7);
  };

  test("without run-outs both fits agree", () =>
    holds(
      fc.asyncProperty(series, async (tests) => {
        const fields = { tests, atAmplitudes: [250] };
        const [likeliest, squares] = [
          await run("sn-curve", fields),
          await run("sn-curve", { ...fields, method: "least-squares" }),
        ];
        same(likeliest, squares, [
          "slope",
          "intercept",
          "slopeLower",
          "interceptUpper",
          "at.1.medianLower",
          "at.1.lowerLife",
        ]);
        expect(likeliest.of("lgDeviation") / squares.of("lgDeviation")).toBeCloseTo(Math.sqrt(1 - 2 / tests.length), 8);
      }),
      15,
    ));

  test("row order does not matter, and a factor on the lives moves the intercept", () =>
    holds(
      fc.asyncProperty(series, async (failures) => {
        const tests = [...failures, { amplitude: 200, cycles: 2e6, runout: true }];
        const plain = await run("sn-curve", { tests });
        const moved = await run("sn-curve", {
          tests: tests.toReversed().map((one) => ({ ...one, cycles: 100 * one.cycles })),
        });
        same(plain, moved, ["slope", "lgDeviation", "slopeUpper"]);
        expect(moved.of("intercept") - plain.of("intercept")).toBeCloseTo(2, 7);
      }),
      15,
    ));

  test("one failure in three, and two in three, put the endurance limit midway", async () => {
    const level = (amplitude, ...lives) => lives.map((cycles) => ({ amplitude, cycles }));
    const { of } = await run("sn-curve", {
      quantity: "moment",
      base: 1e7,
      tests: [...level(200, 3e6, 1e7, 1e7), ...level(242, 1e6, 2e6, 1e7)],
      atCycles: [1e6],
    });
    expect(of("enduranceLimit")).toBeCloseTo(220, 7);
  });

  test.each([
    ["parallel", 0, 1, 0],
    ["diverging", 1, 1, 0],
    ["converging", -1, 2, 2],
    ["crossed", 3, 1, 2],
  ])("two lines that are %s", async (trend, steeper, factor, utilisation) => {
    const pivot = trend === "crossed" ? 280 : 330;
    const tests = line.map(([amplitude, cycles]) => [
      amplitude,
      1.01 * factor * cycles * (pivot / amplitude) ** steeper,
    ]);
    const { of, check } = await run("sn-curve", { tests: line, compare: { tests } });
    expect([of("compare.trend"), check("comparison")]).toEqual([trend, utilisation]);
  });
});

test("Locati's limit may sit on a jump of the damage", async () => {
  const limit = async (first) =>
    (
      await run("endurance-limit", {
        ...locati,
        steps: [
          [100, first],
          [200, 1e5],
        ],
      })
    ).of("enduranceLimit");
  expect(await limit(9e5)).toBe(100);
  expect(await limit(1e5)).toBeCloseTo(Math.sqrt(5000), 10);
});

test("lives by the rules are in order, and a reference spectrum gives its own life", () =>
  holds(
    fc.asyncProperty(steps, async (some) => {
      const spectrum = { steps: [...some, { amplitude: 130, cycles: 1 }] };
      const life = async (fields) => (await run("fatigue-life", { spectrum, curve, ...fields })).of("life.cycles");
      const [elementary, haibach, original, corrected] = await Promise.all(
        ["elementary", "haibach", "original", "corrected"].map((rule) => life({ rule })),
      );
      for (const [shorter, longer] of [
        [elementary, haibach],
        [haibach, original],
        [corrected, original],
      ])
        expect(shorter).toBeLessThanOrEqual(longer * (1 + 1e-12));
      expect(await life({ rule: "haibach", reference: { spectrum, life: 5e6 } })).toBeCloseTo(5e6, 4);
    }),
  ));

test("a record's cycles do damage unbinned", async () => {
  const { of } = await run("fatigue-life", {
    spectrum: { record: [-240, 240, -120, 120, -240] },
    curve,
    damageSum: 0.5,
  });
  expect(of("life.blocks")).toBeCloseTo((0.5 * 2e6) / 33, 6);
});

test("each scatter measure, fed back in, returns the others", () =>
  holds(
    fc.asyncProperty(between(5, 95), async (percent) => {
      const first = await run("scatter", { life: { ratio: percent / 100 }, slope: 5 });
      for (const name of ["lgDeviation", "lnDeviation", "variation"]) {
        const again = await run("scatter", {
          life: { [name]: first.of(`life.${name}`) },
          slope: 5,
          limit: { ratio: first.of("limit.ratio") },
        });
        for (const [id, { value }] of Object.entries(first.values)) expect(again.of(id), id).toBeCloseTo(value, 10);
      }
    }),
    15,
  ));

test("lives give their geometric mean and the deviation of their logarithms", async () => {
  const { of } = await run("scatter", { lives: [10, 100, 1000] });
  expect([of("life.median"), of("life.lgDeviation")]).toEqual([expect.closeTo(100, 9), expect.closeTo(1, 12)]);
});

test("the number of parts does not fall as the error shrinks or the confidence grows", () =>
  holds(
    fc.asyncProperty(between(2, 90), between(80, 98), async (error, confidence) => {
      const parts = async (error, confidence) =>
        (await run("test-plan", { relativeError: error / 100, confidence: confidence / 100 })).of("specimens.required");
      expect(Math.min(await parts(error - 1, confidence), await parts(error, confidence + 1))).toBeGreaterThanOrEqual(
        await parts(error, confidence),
      );
    }),
  ));

test.each([
  ["out-of-range", "block-program", { spectrum: br, blockCycles: 5000 }],
  ["out-of-range", "block-program", { spectrum: br, omission: { below: 30, limit: 61 } }],
  ["fastened-joint", "block-program", { spectrum: br, fastenedJoint: true }],
  ["samples-skipped", "block-program", { spectrum: { record: [1, null, 5], missing: "skip" } }],
  ["field-not-used", "block-program", { spectrum: { ...br, gate: 1 } }],
  ["field-not-used", "block-program", { spectrum: br, stepCount: 6 }],
  ["field-not-used", "test-plan", { relativeError: 0.2, serviceFrequency: 0.5 }],
  ["field-not-used", "scatter", { survival: 0.99 }],
  [
    "field-not-used",
    "sn-curve",
    {
      diagram: [
        [200, 0],
        [180, 100],
      ],
      survival: 0.99,
    },
  ],
  ["field-not-used", "fatigue-life", { spectrum: { record: [0, 90, 10], reference: 40 }, curve }],
  ["runouts-ignored", "sn-curve", { tests: [...line, [200, 1e7, true]], method: "least-squares" }],
  ["knee-suspected", "sn-curve", { tests: [...line, [230, 1e8, true]] }],
  ["limit-bracketed", "sn-curve", { tests: [...line, [200, 1e7, true]], minAmplitude: 210 }],
  ["extrapolated", "sn-curve", { tests: line.slice(1, 4), confidence: 0.999, atAmplitudes: [20] }],
  ["not-linear", "sn-curve", { tests: [...line, [200, 1e5], [200, 1.1e5]] }],
  ["few-specimens", "endurance-limit", { method: "staircase", tests: [[460, true], [480, true], ...stairs] }],
  ["not-a-staircase", "endurance-limit", { method: "staircase", step: 10, tests: stairs }],
  ["deviation-approximate", "endurance-limit", { method: "staircase", tests: stairs.slice(0, 3) }],
  [
    "start-too-high",
    "endurance-limit",
    {
      ...locati,
      steps: [
        [100, 1e5],
        [200, 1e5],
      ],
      required: 50,
    },
  ],
  ["low-cycle", "fatigue-life", { spectrum: { ...br, maxAmplitude: 300 }, curve }],
  [
    "out-of-range",
    "fatigue-life",
    { spectrum: br, curve, reference: { spectrum: { ...br, maxAmplitude: 205 }, life: 1e6 } },
  ],
  ["table-cell-lost", "test-plan", { purpose: "scatter", testType: "block" }],
  ["out-of-range", "test-plan", { relativeError: 0.5 }],
  ["nomogram-extrapolated", "test-plan", { relativeError: 0.2, safetyCritical: true }],
  ["scatter-above-assumed", "test-plan", { relativeError: 0.275, lives: [1015, 6580, 3343, 5286] }],
  [
    "frequency-effect",
    "test-plan",
    { frequency: 10, serviceFrequency: 0.5, bendingShare: 0, machine: { ranges: [9], loads: [-8] } },
  ],
])("%s is warned of by %s", async (code, calc, fields) => expect((await run(calc, fields)).warnings).toContain(code));

const markov = (...counts) => ({ markov: { levels: counts.map((_, at) => at), counts } });

test.each([
  ["record.2", "load-record", { record: [1, "peak"] }],
  ["record", "load-record", { record: [] }],
  ["record", "load-record", {}],
  ["column", "load-record", { record: [1], column: "load" }],
  ["spectrum", "block-program", { spectrum: { ...br, steps: [[1, 1]] } }],
  [
    "spectrum",
    "block-program",
    {
      spectrum: {
        steps: [
          [0, 1],
          [1, 0],
        ],
      },
    },
  ],
  ["stepCount", "block-program", { spectrum: br, stepCount: 5 }],
  ["omission.below", "block-program", { spectrum: br, omission: { below: 201 } }],
  ["frequency", "block-program", { spectrum: br, serviceFrequency: 1 }],
  ["failure.part", "block-program", { spectrum: br, omission: { below: 30 }, failure: { blocks: 1, part: 8 } }],
  ["failure.cycles", "block-program", { spectrum: br, failure: { blocks: 1, part: 1, cycles: 5 } }],
  [
    "meanStress.ultimateStrength",
    "fatigue-life",
    { spectrum: { ...br, mean: 9 }, curve, meanStress: { method: "goodman", ultimateStrength: 9 } },
  ],
  ["spectrum.maxAmplitude", "fatigue-life", { quantity: "force", spectrum: { ...br, maxAmplitude: "9 MPa" }, curve }],
  ["damageSum", "fatigue-life", { spectrum: br, curve, rule: "corrected", damageSum: 1 }],
  ["rule", "fatigue-life", { spectrum: br, curve, rule: "corrected", reference: { spectrum: br, life: 1 } }],
  [
    "reference.spectrum",
    "fatigue-life",
    { spectrum: br, curve, rule: "original", reference: { spectrum: { steps: [[1, 1]] }, life: 1 } },
  ],
  ["standard", "random-sequence", {}],
  ["standard", "random-sequence", { standard: "c3", irregularity: 0.5 }],
  ["maxAmplitude", "random-sequence", { standard: "c3" }],
  ["gate", "random-sequence", { ...markov([0, 1], [1, 0]), gate: 1 }],
  ["markov.counts", "random-sequence", markov([0, 0], [0, 0])],
  ["markov.counts", "random-sequence", markov([0, 3], [1, 0])],
  ["markov.counts", "random-sequence", markov([0, 1, 0], [1, 0, 1], [0, 1, 0])],
  ["markov.counts", "random-sequence", markov([0, 1], [1])],
  ["markov.counts.1.1", "random-sequence", markov([1, 1], [1, 0])],
  ["measured.record", "random-sequence", { measured: { record: [1, 1] } }],
  ["tests", "sn-curve", {}],
  [
    "tests",
    "sn-curve",
    {
      tests: [
        [100, 1e6],
        [200, 1e5],
        [400, 1e4],
      ],
    },
  ],
  [
    "tests",
    "sn-curve",
    {
      tests: [
        [100, 1e4],
        [200, 1e5],
        [400, 2e6],
      ],
    },
  ],
  [
    "compare.tests",
    "sn-curve",
    { tests: line, compare: { tests: line.map(([amplitude, cycles]) => [amplitude + 80, cycles]) } },
  ],
  [
    "diagram",
    "sn-curve",
    {
      diagram: [
        { amplitude: 9, mean: 0 },
        { amplitude: 8, ratio: -1 },
      ],
    },
  ],
  ["diagram.1.ratio", "sn-curve", { diagram: [{ amplitude: 9, ratio: 1 }] }],
  ["tests", "endurance-limit", { method: "staircase", tests: [[500], [480]] }],
  ["tests.7.amplitude", "endurance-limit", { method: "staircase", tests: [...stairs, [505]] }],
  ["tests", "endurance-limit", { method: "staircase", tests: stairs.slice(0, 3), required: 400 }],
  [
    "steps.2.amplitude",
    "endurance-limit",
    {
      ...locati,
      steps: [
        [100, 1],
        [100, 1],
      ],
    },
  ],
  ["tests", "endurance-limit", { method: "prot", tests: [1, 2, 3].map((rate) => ({ rate, amplitude: 9 - rate })) }],
  ["relativeError", "test-plan", {}],
  ["relativeError", "test-plan", { frequency: 1, specimens: 3 }],
  ["machine.loads.1", "test-plan", { machine: { ranges: [1], loads: [0] } }],
  ["life", "scatter", { life: { ratio: 0.5 }, lives: [1, 2] }],
  ["lives", "scatter", { lives: [2, 2] }],
  ["limit", "scatter", { limit: { ratio: 0.5, variation: 0.1 } }],
])("%s is refused by %s (%#)", async (field, calc, fields) => {
  expect((await run(calc, fields).catch((error) => error)).faults?.map((fault) => fault.field)).toEqual([field]);
});
