import { startReading, warnOfUnused } from "../../../input/reading.ts";
import { group, type TypedValues } from "../../../input/schema.ts";
import { Refusal } from "../../../sheet/refusal.ts";
import { type Result, toResult } from "../../../sheet/result.ts";
import { Sheet } from "../../../sheet/sheet.ts";
import type { Language } from "../../../sheet/text.ts";
import { givenOptions, refuseOutside, scanOptionsOf, talliesFor } from "../counting/plan.ts";
import type { CycleSink } from "../counting/rainflow.ts";
import { Scanner } from "../counting/scanner.ts";
import { Tally } from "../counting/tally.ts";
import { quantityField } from "../loads.ts";
import { type CountOptions, options as optionFields } from "./schema.ts";
import { reportCycles, reportRecord, reportSpectrum } from "./values.ts";
import { words } from "./words.ts";

const fields = { quantity: quantityField, ...optionFields };

/** The fields of a `load-record` case, without its record. */
export type CycleCounterOptions = Omit<TypedValues<typeof fields>, "column"> & {
  /** Asks for the list of every cycle, which grows with the record. */
  cycles?: boolean;
  /** Of warnings and refusals. English by default. */
  lang?: Language;
};

export interface Cycle {
  from: number;
  to: number;
  /** 1 or 0.5; a level-crossing count gives equal cycles together. */
  count: number;
  /** Of the samples, from 0; the first sample of a plateau. A level-crossing count has none. */
  fromIndex?: number;
  toIndex?: number;
}

/** The result of `load-record`, and the cycles if they were asked for. */
export interface CycleCount extends Result {
  cycles?: Cycle[];
}

export interface CycleCounter {
  /** The next samples, in the unit of `quantity`. The array is not kept. Throws a `Refusal` at a bad sample. */
  push(samples: Float64Array | readonly number[]): void;
  /** Ends the record. */
  finish(): CycleCount;
}

/** With fixed classes, a record with more turning points than this is counted as it comes. */
const MAX_KEPT = 2 ** 16;

function startCounting(input: CountOptions, cycles: Cycle[] | undefined) {
  const given = givenOptions(input, "record");
  const { method, classes, reference } = given;
  const needsWhole = !classes || cycles || method === "crossings" || (method === "extrema" && reference === undefined);
  const kept: [Float64Array, Float64Array | undefined][] = [];
  let [count, live] = [0, undefined as Tally | undefined];
  const scanner = new Scanner(
    scanOptionsOf(input, "record"),
    (points, indices) => {
      if (live) return live.push(points);
      kept.push([points.slice(), indices?.slice()]);
      count += points.length;
      if (needsWhole || count <= MAX_KEPT) return;
      live = new Tally(given);
      for (const [earlier] of kept.splice(0)) live.push(earlier);
    },
    cycles !== undefined,
  );
  const feed = (tally: Tally, withIndices = false) => {
    for (const [points, indices] of kept) tally.push(points, withIndices ? indices : undefined);
    tally.finish();
  };
  const list: CycleSink = ({ from, to, count, fromIndex, toIndex }) => {
    from.forEach((start, at) => {
      const indices = fromIndex && toIndex && { fromIndex: fromIndex[at] ?? 0, toIndex: toIndex[at] ?? 0 };
      cycles?.push({ from: start, to: to[at] ?? 0, count, ...indices });
    });
  };
  function finish() {
    const survey = scanner.finish();
    refuseOutside(classes, survey, "record");
    let tally = live ?? new Tally(given);
    if (live) live.finish();
    else for (tally of talliesFor(input, survey, "record")) feed(tally);
    if (cycles) feed(new Tally({ ...tally.options, classes: undefined }, list), true);
    return { input, survey, tally };
  }
  return { scanner, finish };
}

/** Counts a record that comes in pieces. Any chunking gives the same result. */
export function createCycleCounter(options: CycleCounterOptions = {}): CycleCounter {
  const { cycles: wantsCycles, lang, calc: _, ...typed } = options as CycleCounterOptions & { calc?: unknown };
  let failure: unknown;
  let result: CycleCount | undefined;
  /** After a refusal the count is incomplete, so every later call is refused too. */
  function guarded<T>(work: () => T): T {
    try {
      if (failure) throw failure;
      return work();
    } catch (error) {
      failure = error instanceof Refusal ? new Refusal(error.objections, lang) : error;
      throw failure;
    }
  }

  const reading = startReading();
  const cycles = wantsCycles ? [] : undefined;
  const counting = guarded(() => {
    const input = group(words.counting, fields).read(typed, "", reading) as CountOptions;
    reading.objections.refuseIfAny();
    return startCounting(input, cycles);
  });
  return {
    push(samples) {
      if (result) throw new Error("This counter is finished; create another for a new record");
      if (typeof samples !== "object" || !(samples?.length >= 0))
        throw new TypeError("push takes a Float64Array of samples");
      const sampleOf = (sample: unknown) => (typeof sample === "number" ? sample : Number.NaN);
      guarded(() =>
        counting.scanner.push(ArrayBuffer.isView(samples) ? samples : Float64Array.from(samples, sampleOf)),
      );
    },
    finish() {
      result ??= guarded(() => {
        const [sheet, count] = [new Sheet(), counting.finish()];
        for (const report of [reportRecord, reportCycles, reportSpectrum]) report(sheet, count);
        warnOfUnused(sheet, reading);
        return { ...toResult("load-record", sheet.record, lang), ...(cycles && { cycles }) };
      });
      return result;
    },
  };
}
