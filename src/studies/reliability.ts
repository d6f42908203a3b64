import { type Calculation, calculate } from "../calculators/calculate.ts";
import type { Calculator } from "../calculators/calculator.ts";
import type { Host } from "../input/host.ts";
import { readNumber } from "../input/numbers.ts";
import { valueAt } from "../input/set-field.ts";
import { checkInContext } from "../note/naming.ts";
import { binomialInterval } from "../numerics/binomial.ts";
import { Quantity } from "../sheet/quantity.ts";
import { t } from "../sheet/text.ts";
import {
  findField,
  isUnused,
  placedIn,
  refuseOption,
  refuseRepeats,
  type StudiedField,
  wholeNumber,
} from "./fields.ts";
import { MAX_FIELDS, MAX_TRIALS, TOO_MANY_FIELDS } from "./grid.ts";
import { Histogram } from "./histogram.ts";
import { refuseIdleFields } from "./idle-fields.ts";
import { Influence } from "./influence.ts";
import { RedesignWatch } from "./redesign.ts";
import { openCase, UNUSED } from "./rehearsal.ts";
import { readingOnce, runTrials, type StudyOptions } from "./running.ts";
import { quantileOf, ranksOf } from "./sampling.ts";
import { type Distribution, readScatter, type Scatter } from "./scatter.ts";
import { Tally } from "./tally.ts";
import { caseMaker, type TypedCase } from "./trials.ts";
import { CHECKS_NOTHING } from "./wording.ts";

export const CONFIDENCE = 0.95;
const DEFAULT_SAMPLES = 10_000;
const MAX_SEED = 2 ** 32 - 1;

const NOTHING = t(
  "name a field and its scatter, such as pressure=normal:5%",
  "укажите поле и его разброс, например pressure=normal:5%",
);

export interface ReliabilitySettings {
  readonly scatter: readonly (readonly [field: string, scatter: string])[];
  readonly samples?: number | string | undefined;
  readonly seed?: number | string | undefined;
}

/** How often something happened among all the samples, with its 95 % interval. */
export interface Chance {
  count: number;
  probability: number;
  lower: number;
  /** For a failure it counts every refused sample as one. With a count of 0 it is a one-sided bound. */
  upper: number;
}

export interface ReliabilityResult {
  format: 1;
  study: "reliability";
  calc: string;
  seed: number;
  /** How many were worked out. `complete` is false if the study was stopped early. */
  samples: number;
  complete: boolean;
  confidence: number;
  /** `spread` is the standard deviation; of a uniform distribution, half its width. */
  scatter: { field: string; unit: string; distribution: Distribution; mean: number; spread: number }[];
  /** That at least one check fails. */
  failure: Chance;
  /** That the method refuses the sample. Each reason is that of the first sample refused over that field. */
  refused: Chance & { reasons: { field: string; message: string; count: number }[] };
  /** `utilisation` is that at the means, if the check is made there. */
  checks: (Chance & { id: string; name: string; utilisation?: number })[];
  /** By falling `share` of the variance of the highest utilisation. `effect` is what a greater value does to it. */
  influence: { field: string; share: number; effect: "raises" | "lowers" | "both" | "none" }[];
  warnings: { code: string; message: string; count: number }[];
}

/** The result, and what its note needs besides. */
export interface Reliability {
  readonly result: ReliabilityResult;
  readonly typed: TypedCase;
  readonly scatters: readonly Scatter[];
  /** The case with each scattered field at its mean. */
  readonly central: Calculation;
  readonly count: number;
  readonly tally: Tally;
  readonly histogram: Histogram;
  readonly redesign: RedesignWatch;
}

async function readScatters(typed: TypedCase, { schema }: Calculator, { scatter }: ReliabilitySettings, host: Host) {
  if (scatter.length === 0) refuseOption("--scatter", "", NOTHING);
  if (scatter.length > MAX_FIELDS) refuseOption("--scatter", "", TOO_MANY_FIELDS);
  let base: Calculation | undefined;
  async function nominalOf({ field, number }: StudiedField): Promise<number | undefined> {
    base ??= await calculate(typed, host);
    if (isUnused(base, field)) refuseOption("--scatter", field, UNUSED);
    const read = valueAt(base.input, field);
    // A table's cell is not kept as a quantity.
    const value = read instanceof Quantity ? read.value : readNumber(valueAt(typed, field), number?.unit ?? "");
    return typeof value === "number" ? value : undefined;
  }
  const scatters: Scatter[] = [];
  for (const [path, text] of scatter) {
    const field = findField(schema, path, "--scatter", typed);
    scatters.push(await readScatter(field, String(text), () => nominalOf(field)));
  }
  refuseRepeats(scatters, "--scatter");
  return scatters;
}

function chanceOf(count: number, samples: number, unknown = 0): Chance {
  const { lower } = binomialInterval(count, samples, CONFIDENCE);
  const { upper } = binomialInterval(count + unknown, samples, CONFIDENCE);
  return { count, probability: count / samples, lower, upper };
}

/** Plain Monte Carlo over independent inputs. The samples are counted in their order, whoever works them out. */
export async function reliability(input: unknown, settings: ReliabilitySettings, options: StudyOptions) {
  const { language } = options;
  const { typed, calculator } = await openCase(input);
  const count = wholeNumber("--samples", settings.samples ?? DEFAULT_SAMPLES, 1, MAX_TRIALS);
  const seed = wholeNumber("--seed", settings.seed ?? 1, 0, MAX_SEED);
  const host = readingOnce(options.host);
  const scatters = await readScatters(typed, calculator, settings, host);
  const means = scatters.map(({ mean, whole }) => (whole ? Math.round(mean) : mean));
  const central = await calculate(caseMaker(typed, scatters, calculator.schema)(means), host).catch((error) =>
    Promise.reject(placedIn("--scatter", scatters, error)),
  );
  for (const { field } of scatters) if (isUnused(central, field)) refuseOption("--scatter", field, UNUSED);
  if (central.record.checks.length === 0) refuseOption("--scatter", "", CHECKS_NOTHING);
  // From one far tail to the other, since a field may matter only beyond some threshold.
  const points = [1e-9, 0.5, 1 - 1e-9, 0.01, 0.99].map((rank) => scatters.map((one) => quantileOf(one, rank)));
  await refuseIdleFields({ option: "--scatter", typed, sample: central, fields: scatters, points }, host);

  const [tally, histogram, influence] = [new Tally(), new Histogram(), new Influence(scatters.length, count)];
  const checks = new Map<string, { name: string; utilisation?: number; count: number }>();
  for (const check of central.record.checks) {
    checks.set(check.id, { name: checkInContext(central, check, language), utilisation: check.utilisation, count: 0 });
  }
  const redesign = new RedesignWatch(central, language);
  const plan = { typed, design: { scatters, seed }, count, columns: redesign.columns, language };
  for await (const trials of runTrials(plan, host, options)) {
    for (const trial of trials) {
      if (trial.utilisation !== undefined) {
        histogram.add(trial.utilisation);
        influence.add(ranksOf(seed, tally.done, scatters.length), trial.utilisation);
      }
      for (const { id, name } of trial.failed) {
        const known = checks.get(id) ?? { name, count: 0 };
        known.count += 1;
        checks.set(id, known);
      }
      redesign.add(trial);
      tally.add(trial);
    }
  }

  const { done, verdicts, refusals, warnings } = tally;
  const reasons = [...refusals.values()].map(({ key, ...rest }) => ({ field: key, ...rest }));
  const result: ReliabilityResult = {
    ...{ format: 1, study: "reliability", calc: central.calc, seed, samples: done, complete: done === count },
    confidence: CONFIDENCE,
    scatter: scatters.map(({ label, whole, ...rest }) => rest),
    failure: chanceOf(verdicts.fail, done, verdicts.refused),
    refused: { ...chanceOf(verdicts.refused, done), reasons },
    checks: [...checks].map(([id, check]) => ({ id, ...check, ...chanceOf(check.count, done, verdicts.refused) })),
    influence: scatters.map(({ field }, at) => ({ field, ...influence.of(at) })).sort((a, b) => b.share - a.share),
    warnings: [...redesign.warnings, ...[...warnings.values()].map(({ key, ...rest }) => ({ code: key, ...rest }))],
  };
  return { result, typed, scatters, central, count, tally, histogram, redesign } satisfies Reliability;
}
