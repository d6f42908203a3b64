import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { startReading } from "../../../input/reading.ts";
import { createRandom } from "../../../numerics/random.ts";
import { toResult } from "../../../sheet/result.ts";
import { Sheet } from "../../../sheet/sheet.ts";
import { calculate } from "../../calculate.ts";
import { createCycleCounter } from "../load-record/counter.ts";
import loadRecord from "../load-record/load-record.ts";
import { reportCycles, reportRecord, reportSpectrum } from "../load-record/values.ts";
import { PIECE } from "./kernel.ts";
import { countPart, feedParts, surveyOf } from "./partial.ts";
import { givenOptions } from "./plan.ts";
import { Tally } from "./tally.ts";

const holds = (property, numRuns = 150) => fc.assert(property, { seed: 25507, numRuns });
/** Few levels, so that ties and plateaus are everywhere. */
const records = fc.array(fc.integer({ min: -12, max: 12 }), { minLength: 1, maxLength: 70, size: "max" });
const gates = fc.constantFrom(0, 0, 1, 3, 7, 15);
const sum = (numbers) => numbers.reduce((all, one) => all + one, 0);

function count(record, options = {}) {
  const counter = createCycleCounter({ cycles: true, ...options });
  counter.push(Float64Array.from(record));
  const { values, cycles, warnings } = counter.finish();
  return { cycles, warnings, values, of: (id) => values[id]?.value };
}

/** Counts by range and mean. */
function totals(cycles, sign = 1, into = {}) {
  for (const { from, to, count } of cycles) {
    const key = `${Math.abs(from - to)} about ${(from + to) / 2}`;
    into[key] = (into[key] ?? 0) + sign * count;
    if (into[key] === 0) delete into[key];
  }
  return into;
}

/** Turning points of a record with no gate, written for plainness. */
function peaksOf(record) {
  const distinct = record.filter((sample, at) => sample !== record[at - 1]);
  const turns = (sample, at) =>
    at === 0 || at === distinct.length - 1 || sample > distinct[at - 1] === sample > distinct[at + 1];
  return distinct.length < 2 ? [] : distinct.filter(turns);
}

/** The three-point count of ASTM E1049, 5.4.4. */
function threePoint(record) {
  const [stack, cycles] = [[], []];
  for (const point of peaksOf(record)) {
    stack.push(point);
    while (stack.length > 2 && Math.abs(stack.at(-1) - stack.at(-2)) >= Math.abs(stack.at(-2) - stack.at(-3))) {
      const count = stack.length === 3 ? 0.5 : 1;
      cycles.push({ from: stack.at(-3), to: stack.at(-2), count });
      stack.splice(-3, 2 * count);
    }
  }
  return [...cycles, ...stack.slice(1).map((to, at) => ({ from: stack[at], to, count: 0.5 }))];
}

const cut = (record, places) =>
  [0, ...places.map((at) => at % (record.length + 1)).sort((a, b) => a - b)].map((at, n, all) =>
    record.slice(at, all[n + 1]),
  );
const cells = (values, name) => Object.entries(values).filter(([id]) => id.startsWith(`${name}.`));
const noise = (length, seed) => Float64Array.from({ length }, createRandom(seed).normal);

test("the example of ASTM E1049, figure 6", () => {
  const { values } = count([-2, 1, -3, 5, -1, 3, -4, 4, -2]);
  expect(cells(values, "range").map(([, { value }]) => value)).toEqual([9, 0.5, 8, 1, 6, 0.5, 4, 1.5, 3, 0.5]);
});

describe("invariants", () => {
  test("the four-point count has the totals of the three-point count", () =>
    holds(
      fc.property(records, (record) => void expect(totals(count(record).cycles)).toEqual(totals(threePoint(record)))),
    ));

  test("repeats, samples on a slope, an offset and a factor change no cycle", () =>
    holds(
      fc.property(
        records,
        fc.constantFrom("rainflow", "ranges"),
        fc.constantFrom(-4, 0.5, 2 ** -700, 2 ** 700),
        (record, method, factor) => {
          const plain = count(record, { method });
          const padded = record.flatMap((sample, at) => [sample, sample, (sample + (record[at + 1] ?? sample)) / 2]);
          const ends = ({ cycles }, shift = 0) =>
            cycles.map(({ from, to, count }) => [from - shift, to - shift, count]);
          expect(ends(count(padded, { method }))).toEqual(ends(plain));
          expect(
            ends(
              count(
                record.map((sample) => sample + 100),
                { method },
              ),
              100,
            ),
          ).toEqual(ends(plain));
          const scaled = count(
            record.map((sample) => sample * factor),
            { method },
          );
          for (const id of ["maxAmplitude", "equivalentRange", "deviation"])
            expect(scaled.of(id) / Math.abs(factor)).toBeCloseTo(plain.of(id), 9);
          for (const id of ["fullness", "irregularity"]) expect(scaled.of(id) ?? 0).toBeCloseTo(plain.of(id) ?? 0, 12);
        },
      ),
    ));

  test("half cycles cover the path of the turning points", () =>
    holds(
      fc.property(records, fc.constantFrom("rainflow", "ranges"), (record, method) => {
        const [{ cycles, of }, peaks] = [count(record, { method }), peaksOf(record)];
        expect(of("cycles.total")).toBe(Math.max(0, peaks.length - 1) / 2);
        const path = sum(peaks.slice(1).map((peak, at) => Math.abs(peak - peaks[at])));
        expect(sum(cycles.map(({ from, to, count }) => 2 * count * Math.abs(from - to)))).toBe(path);
        if (method === "rainflow") expect(2 * of("maxAmplitude")).toBe(of("max") - of("min"));
      }),
    ));

  test("reversing time changes no total, and damage rises from ranges to half to repeat", () =>
    holds(
      fc.property(records, fc.constantFrom(1, 3, 5.5), (record, slope) => {
        expect(totals(count(record.toReversed()).cycles)).toEqual(totals(count(record).cycles));
        const [ranges, half, repeat] = [{ method: "ranges" }, {}, { residue: "repeat" }].map((options) =>
          count(record, { slope, ...options }).of("equivalentAmplitude"),
        );
        expect(ranges).toBeLessThanOrEqual(half * (1 + 1e-12));
        expect(half).toBeLessThanOrEqual(repeat * (1 + 1e-12));
      }),
    ));

  test("a gate drops just the small cycles, and repeat is what one more copy closes", () =>
    holds(
      fc.property(records, gates, (record, gate) => {
        const large = count(record).cycles.filter(({ from, to }) => Math.abs(from - to) > gate);
        expect(totals(count(record, { gate }).cycles)).toEqual(totals(large));
        const closed = (copies) => count(Array(copies).fill(record).flat(), { residue: "discard" }).cycles;
        expect(totals(count(record, { residue: "repeat" }).cycles)).toEqual(totals(closed(3), -1, totals(closed(4))));
      }),
    ));

  test("each end of a cycle has the index of the first sample of its plateau", () =>
    holds(
      fc.property(records, gates, fc.constantFrom("half", "repeat"), (record, gate, residue) => {
        const gapped = [Number.NaN, ...record];
        for (const { from, to, fromIndex, toIndex } of count(gapped, { gate, residue, missing: "skip" }).cycles) {
          expect([gapped[fromIndex], gapped[toIndex]]).toEqual([from, to]);
          expect(gapped[fromIndex - 1]).not.toBe(from);
        }
      }),
    ));

  test("fullness lies in (0, 1] and does not fall as the slope rises", () =>
    holds(
      fc.property(records, fc.integer({ min: 1, max: 40 }), (record, twice) => {
        const [low = 1, high = 1] = [twice / 2, twice / 2 + 0.5].map((slope) =>
          count(record, { slope }).of("fullness"),
        );
        expect(low).toBeGreaterThan(0);
        expect(low).toBeLessThanOrEqual(high + 1e-12);
        expect(high).toBeLessThanOrEqual(1);
      }),
    ));
});

describe("streaming", () => {
  const methods = fc.constantFrom("rainflow", "ranges", "extrema", "crossings");

  test("any chunking gives what a case gives, and the matrices add up", () =>
    holds(
      fc.asyncProperty(
        records,
        fc.array(fc.nat()),
        gates,
        methods,
        fc.boolean(),
        async (record, places, gate, method, cycles) => {
          const counter = createCycleCounter({ gate, method, cycles });
          for (const piece of cut(record, places)) counter.push(Float64Array.from(piece));
          const { values } = counter.finish();
          expect(values).toEqual(
            toResult("", (await calculate({ calc: "load-record", record, gate, method })).record).values,
          );
          if (method !== "rainflow" && method !== "ranges") return;
          for (const name of ["fromTo", "rangeMean"])
            expect(sum(cells(values, name).map(([, cell]) => cell.value))).toBe(values["cycles.total"].value);
        },
      ),
    ));

  test("so it is across the borders of the pieces, by either path", () =>
    holds(
      fc.property(fc.nat(), fc.array(fc.nat(3 * PIECE)), gates, methods, (seed, places, gate, method) => {
        const record = noise(2 * PIECE + 100, seed).map((sample) => Math.round(4 * sample));
        const counter = createCycleCounter({ gate, method });
        for (const piece of cut(record, places)) counter.push(piece);
        const { values, cycles } = count(record, { gate, method });
        expect(counter.finish().values).toEqual(values);
        if (method === "rainflow" && gate === 0) expect(totals(cycles)).toEqual(totals(threePoint([...record])));
      }),
      10,
    ));

  test("with fixed classes a long record is counted as it comes, and says what that leaves out", () => {
    const [record, classes] = [noise(150_000, 1), { count: 64, lower: -8, width: 0.25 }];
    const all = count(record, { classes, reference: 0, spectrumTop: 8 });
    expect(count(record, { classes, reference: 0, spectrumTop: 8, cycles: false }).values).toEqual(all.values);
    const { values, warnings } = count(record, { classes, cycles: false });
    expect(warnings.map(({ code }) => code)).toEqual(["values-left-out"]);
    expect(all.values).toMatchObject(values);
    expect(values.irregularity).toBeUndefined();
  });

  test("a widening oscillation closes nothing, until a last large range closes it all", () => {
    const widening = Array.from({ length: 80_000 }, (_, at) => (at % 2 ? at : -at));
    expect(count(widening, { cycles: false }).of("residue.count")).toBe(80_000);
    expect(count([-1e6, ...widening.toReversed(), 1e6], { cycles: false }).of("cycles.closed")).toBe(40_000);
  });

  test("a bad sample is refused by the push that brings it, and so is every later call", () => {
    const counter = createCycleCounter();
    counter.push([1, 2]);
    expect(() => counter.push([3, Number.NaN])).toThrow("record: sample no. 4 is missing");
    expect(() => counter.finish()).toThrow("no. 4");
    expect(() => count([1, Number.POSITIVE_INFINITY], { missing: "skip" })).toThrow("no. 2 is infinite");
    expect(() => createCycleCounter().finish()).toThrow("no samples");
    expect(() => createCycleCounter({ gate: -1, lang: "ru" })).toThrow("gate: задано");
  });
});

test(
  "merged parts give the one-pass result, up to the direction of tied cycles",
  () =>
    holds(
      fc.asyncProperty(
        records,
        fc.array(fc.nat(), { maxLength: 5 }),
        gates,
        fc.constantFrom("half", "repeat", "discard"),
        fc.constantFrom(2, 6, 99),
        fc.constantFrom(1, 4, 9),
        async (record, places, gate, residue, kept, width) => {
          const options = { gate, residue, reference: 1, spectrumTop: 12, classes: { count: 25, lower: -12.5, width } };
          const input = loadRecord.schema.read({ calc: "load-record", record, ...options }, "", startReading());
          const pieces = cut(record, places).filter(({ length }) => length > 0);
          const parts = await Promise.all(pieces.map((piece) => countPart([Float64Array.from(piece)], input, kept)));
          const [sheet, tally] = [new Sheet(), new Tally(givenOptions(input, "record"))];
          feedParts(tally, JSON.parse(JSON.stringify(parts)));
          for (const report of [reportRecord, reportCycles, reportSpectrum])
            report(sheet, { input, survey: surveyOf(parts), tally });
          const undirected = (values) => {
            const figures = {};
            for (const [id, { value }] of Object.entries(values)) {
              const key = id.startsWith("fromTo") ? id.split(".").sort().join() : id;
              figures[key] = (figures[key] ?? 0) + value;
            }
            return figures;
          };
          const [merged, whole] = [toResult("", sheet.record).values, count(record, options).values].map(undirected);
          expect(Object.keys(merged).sort()).toEqual(Object.keys(whole).sort());
          expect(Object.keys(whole).filter((id) => Math.abs(merged[id] - whole[id]) > 1e-9)).toEqual([]);
        },
      ),
      800,
    ),
  60_000,
);

test("awkward records", () => {
  expect(count([5]).warnings.map(({ code }) => code)).toEqual(["no-cycles"]);
  expect(count([0, 1, 0], { gate: 1 }).of("classes.width")).toBeUndefined();
  expect(count([1, -1, 1, -1, 1, -1, 1]).of("cycles.total")).toBe(3);
  expect(count([0, 4], { classes: { count: 4, lower: 0, width: 1 } }).of("fromTo.1.4")).toBe(0.5);
  expect(() => count([0, 4.1], { classes: { count: 4, lower: 0, width: 1 } })).toThrow("classes: they cover");
  expect(() => count([0, 4], { classes: { lower: 0 } })).toThrow("classes.width");
  expect(() => count([0, 4], { method: "crossings", levelStep: 1e-9 })).toThrow("levelStep");
  expect(() => count([0, 4], { spectrumTop: 1 })).toThrow("spectrumTop");
  expect(count([0, 4], { residue: "discard" }).warnings.map(({ code }) => code)).toContain("residue-discarded");
  expect(count([0, 4], { scale: -2, quantity: "moment" }).values.min).toMatchObject({ value: -8, unit: "N·m" });
});

test.each([
  [{ method: "linear", sensitivity: 0.2 }, 50, 110],
  [{ method: "linear", sensitivity: 0.2 }, -50, 100],
  [{ method: "goodman", ultimateStrength: 250 }, 50, 125],
  [{ method: "gerber", ultimateStrength: 250 }, 50, 100 / 0.96],
  [{ method: "swt" }, 44, 120],
  [{ method: "swt" }, -200, 0],
  [{ method: "fkm-goodman", sensitivity: 0.3 }, -200, 70],
  [{ method: "fkm-goodman", sensitivity: 0.3 }, -50, 85],
  [{ method: "fkm-goodman", sensitivity: 0.3 }, 300, (1.3 * 130) / 1.1],
])("%j at amplitude 100 and mean %d gives %d", (meanStress, mean, amplitude) => {
  expect(count([mean - 100, mean + 100], { meanStress }).of("maxAmplitude")).toBeCloseTo(amplitude, 10);
});
