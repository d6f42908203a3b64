import fc from "fast-check";
import { expect, test } from "vitest";
import { Refusal } from "../../src/sheet/refusal.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
const SEED = Number(process.env.FUZZ_SEED ?? 13);

/** A seeded property of a parser. A line is read far faster than a case is worked, so each run is ten lines. */
export function fuzz(name, arbitrary, property) {
  test(name, { timeout: 180_000 + 100 * RUNS }, () =>
    fc.assert(fc.asyncProperty(arbitrary, property), { seed: SEED, numRuns: 10 * RUNS }),
  );
}

const STRAYS = [..."0019.,-−+/\\()^±×xeE_ \t\n\u00a0\u0000°'\"²яØ😀", "", "", "1e999", "constructor", "9".repeat(400)];

/** A sound text with a few characters put in, dropped or replaced. */
export const damaged = (texts) =>
  fc
    .tuple(
      texts,
      fc.array(fc.tuple(fc.nat(200), fc.nat(2), fc.constantFrom(...STRAYS)), { minLength: 1, maxLength: 3 }),
    )
    .map(([sound, edits]) =>
      edits.reduce((text, [place, dropped, stray]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + stray + text.slice(at + dropped);
      }, sound),
    );

/** A short message with no hole in it. The user's own words, in quotes, may be anything. */
export function expectClear(message) {
  expect(message.replace(/".*"/gs, "")).not.toMatch(/NaN|undefined|Infinity|\{[a-z]\w*\}/);
  expect(message).toMatch(/^.{10,500}$/);
}

/** What `read` gives, or `undefined` after a clear refusal that names `field`. */
export async function readOrRefused(field, read) {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    for (const language of ["en", "ru"])
      for (const fault of new Refusal(error.objections, language).faults) {
        expect(fault.field).toMatch(field);
        expectClear(fault.message);
      }
  }
}
