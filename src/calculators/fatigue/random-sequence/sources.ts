import type { Host } from "../../../input/host.ts";
import { createRandom } from "../../../numerics/random.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { total } from "../common.ts";
import { History, warnOfReading } from "../counting/history.ts";
import { warnOfLosses } from "../counting/losses.ts";
import { centresOf } from "../counting/matrices.ts";
import { settledOptions } from "../counting/plan.ts";
import { Tally } from "../counting/tally.ts";
import { LOADS } from "../loads.ts";
import { STANDARD_SEQUENCES } from "../tables.ts";
import { gaussianLevels, levelsFromMatrix, relativeLevel } from "./generate.ts";
import { MAX_TRANSITIONS, type SequenceInput } from "./schema.ts";
import { MATRIX_FAULTS, words } from "./wording.ts";

/** The extrema before the gate, with their reference level x0 and their largest amplitude about it. */
export interface Sequence {
  readonly points: Float64Array;
  readonly reference: number;
  readonly top: number;
}

const loadsAt = (levels: Uint16Array, loadAt: (level: number) => number) => new Float64Array(levels).map(loadAt);

function gaussian(sheet: Sheet, input: SequenceInput): Sequence {
  const { standard, maxAmplitude: top, maxima, seed } = input;
  if (!top || !maxima) return refuse("maxAmplitude", words.needsAmplitude);
  const clause = sheet.clause("4.4.3.3", "example");
  const chi = input.irregularity
    ? clause.step("target.irregularity", "χ_0", "")`${input.irregularity}`
    : clause.given("target.irregularity", "χ_0", STANDARD_SEQUENCES[standard ?? "c9"].irregularity, "", {
        source: words.table3,
      });
  const crest = clause.step("crestFactor", "C", "")`sqrt(2 * ln(${maxima} * ${chi}))`;
  clause.step("deviation", "S", LOADS[input.quantity].unit)`${top} / ${crest}`;
  clause.step("target.positiveMaximaShare", "p_0", "")`(1 + ${chi}) / 2`;
  sheet.remark(words.gaussian);
  sheet.omit(words.notACopy);
  const levels = gaussianLevels(maxima.value, crest.value, chi.value, createRandom(seed.value));
  const reference = input.mean?.value ?? 0;
  return {
    points: loadsAt(levels, (level) => reference + top.value * relativeLevel(level)),
    reference,
    top: top.value,
  };
}

function fromMatrix(
  sheet: Sheet,
  input: SequenceInput,
  loads: readonly number[],
  counts: ArrayLike<number> & Iterable<number>,
  field: string,
): Sequence {
  if (total(counts) > MAX_TRANSITIONS) refuse(field, fill(words.tooLong, { limit: MAX_TRANSITIONS }));
  const levels = levelsFromMatrix(counts, loads.length, createRandom(input.seed.value));
  if (typeof levels === "string") return refuse(field, MATRIX_FAULTS[levels]);
  sheet.remark(words.fromMatrix);
  const points = loadsAt(levels, (level) => loads[level] as number);
  // Summed by level, so that the mean does not depend on the order that the seed gives.
  const visits = new Float64Array(loads.length);
  for (const level of levels) visits[level] = (visits[level] as number) + 1;
  const reference =
    input.mean?.value ?? total(loads.map((load, level) => load * (visits[level] as number))) / points.length;
  const top = Math.max(...loads.map((load, level) => (visits[level] ? Math.abs(load - reference) : 0)));
  return { points, reference, top };
}

export async function makeSequence(sheet: Sheet, input: SequenceInput, host: Host): Promise<Sequence> {
  const { standard, irregularity, markov, measured } = input;
  if ([standard, irregularity, markov, measured].filter(Boolean).length !== 1) refuse("standard", words.oneSource);
  if (markov) {
    const loads = markov.levels.map(({ value }) => value);
    const size = loads.length;
    const unordered = loads.findIndex((load, at) => load <= (loads[at - 1] ?? Number.NEGATIVE_INFINITY));
    if (unordered >= 0) refuse(`markov.levels.${unordered + 1}`, words.notAscending);
    if ([markov.counts, ...markov.counts].some(({ length }) => length !== size))
      refuse("markov.counts", fill(words.notSquare, { size }));
    for (const [at, row] of markov.counts.entries())
      if (row[at]?.value !== 0) refuse(`markov.counts.${at + 1}.${at + 1}`, words.diagonal);
    return fromMatrix(
      sheet,
      input,
      loads,
      markov.counts.flat().map(({ value }) => value),
      "markov.counts",
    );
  }
  if (!measured) return gaussian(sheet, input);
  const { field } = measured.record;
  const history = await History.read(measured.record, measured, host);
  warnOfReading(sheet, measured.record);
  warnOfLosses(sheet, measured, history.survey);
  const tally = new Tally(settledOptions(measured, history.survey, field));
  await history.feed(tally);
  if (!tally.matrices) return refuse(field, MATRIX_FAULTS.empty);
  return fromMatrix(sheet, input, centresOf(tally.matrices.classes), tally.matrices.markov, field);
}
