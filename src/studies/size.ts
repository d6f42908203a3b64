import { type Calculation, calculate } from "../calculators/calculate.ts";
import { quote } from "../input/letters.ts";
import { readNumber } from "../input/numbers.ts";
import { valueAt as valueInCase } from "../input/set-field.ts";
import { fill, t } from "../sheet/text.ts";
import { refuseOption } from "./fields.ts";
import { type Grid, placesOf, readGrid, sizeOf, type Vary } from "./grid.ts";
import { withSizing } from "./notes/size.ts";
import { type Objective, readObjective } from "./objective.ts";
import { openCase, rehearse } from "./rehearsal.ts";
import { readingOnce, runTrials, type StudyOptions } from "./running.ts";
import { Surface } from "./surface.ts";
import { Tally } from "./tally.ts";
import { caseMaker, type Trial, type TypedCase } from "./trials.ts";
import { type Scalar, typedAt, type Variation } from "./variation.ts";
import { CHECKS_NOTHING } from "./wording.ts";

const BAD_LIMIT = t(
  "is {text}; it must be above 0 and at most 1, such as 0.9",
  "задано {text}; должно быть больше 0 и не больше 1, например 0,9",
);
const IS_A_WORD = t("{id} is a word, not a number", "{id} — слово, а не число");
const NO_VALUE = t(
  "{text} has no finite value for any design that passes",
  "выражение {text} не имеет конечного значения ни для одного годного варианта",
);

export interface SizeSettings {
  readonly vary: Vary;
  /** The highest that passes; 1 by default. */
  readonly utilisation?: number | string | undefined;
  /** An expression over fields and values. Without it the first combination that passes is taken. */
  readonly minimise?: string | undefined;
}

interface Candidate {
  readonly index: number;
  readonly score: number;
}

/** Looks at every combination in order: nothing is assumed of how utilisation changes. */
export class Search {
  readonly grid: Grid;
  readonly limit: number;
  readonly objective: Objective | undefined;
  readonly tally = new Tally();
  readonly utilisations: Surface;
  passing = 0;
  /** Passing designs for which the objective has no value. */
  unranked = 0;
  best: Candidate | undefined;
  /** Its score is its utilisation. */
  nearest: Candidate | undefined;

  constructor(grid: Grid, limit: number, objective: Objective | undefined) {
    this.grid = grid;
    this.limit = limit;
    this.objective = objective;
    this.utilisations = new Surface(grid);
  }

  /** No further trial could change the answer. */
  get isComplete(): boolean {
    return this.tally.done === sizeOf(this.grid) || (this.best !== undefined && !this.objective);
  }

  add(trial: Trial): void {
    const index = this.tally.done;
    const { utilisation, cells } = trial;
    this.tally.add(trial);
    this.utilisations.add(utilisation);
    if (utilisation === undefined) return;
    if (!this.nearest || utilisation < this.nearest.score) this.nearest = { index, score: utilisation };
    if (utilisation > this.limit) return;
    this.passing += 1;
    const score = this.objective?.evaluate(cells.map((cell) => (typeof cell === "number" ? cell : Number.NaN))) ?? 0;
    if (!Number.isFinite(score)) this.unranked += 1;
    else if (!this.best || isClearlyBelow(score, this.best.score)) this.best = { index, score };
  }
}

/** Of designs that tie, the first wins, whatever the last binary digits say. */
const isClearlyBelow = (score: number, best: number) => score < best - 1e-12 * Math.abs(best);

export interface Sizing {
  /** Whether anything passes. If not, the rest describes the nearest miss. */
  readonly found: boolean;
  /** False if the search was stopped early. */
  readonly complete: boolean;
  /** Each varied field, with its value as a case would hold it. */
  readonly changes: readonly (readonly [field: string, value: Scalar])[];
  /** That design's own calculation, with the `size.FIELD` values and an account of the search. */
  readonly calculation: Calculation;
}

function readLimit(typed: number | string = 1): number {
  const limit = readNumber(typed, "");
  const isSound = typeof limit === "number" && limit > 0 && limit <= 1;
  return isSound ? limit : refuseOption("--utilisation", "", fill(BAD_LIMIT, { text: quote(typed) }));
}

/** A bare number gets its unit, unless the case gave that field bare too. */
function asWritten(typed: TypedCase, variation: Variation, place: number): Scalar {
  const value = typedAt(variation, place);
  const staysBare = !variation.unit || typeof valueInCase(typed, variation.field) === "number";
  return typeof value === "number" && !staysBare ? `${value} ${variation.unit}` : value;
}

export async function size(input: unknown, settings: SizeSettings, options: StudyOptions): Promise<Sizing> {
  const { language } = options;
  const { typed, calculator } = await openCase(input);
  const grid = readGrid(calculator.schema, settings.vary, typed);
  const objective = settings.minimise === undefined ? undefined : readObjective(settings.minimise);
  const search = new Search(grid, readLimit(settings.utilisation), objective);
  const host = readingOnce(options.host);
  const wanted = { option: "--minimise", ids: objective?.ids ?? [] };
  const { sample, columns } = await rehearse(typed, grid, wanted, host, language);
  if (sample.record.checks.length === 0) refuseOption("--vary", "", CHECKS_NOTHING);
  for (const { id, unit } of columns) if (unit === undefined) refuseOption("--minimise", "", fill(IS_A_WORD, { id }));

  // A stop waits for one design that can be shown.
  const signal = {
    get aborted() {
      return options.signal?.aborted === true && search.nearest !== undefined;
    },
  };
  const plan = { typed, design: { grid }, count: sizeOf(grid), columns, language };
  for await (const trials of runTrials(plan, host, { ...options, signal })) {
    for (const trial of trials) if (!search.isComplete) search.add(trial);
    if (search.isComplete) break;
  }
  if (!search.best && search.unranked > 0) {
    refuseOption("--minimise", "", fill(NO_VALUE, { text: quote(settings.minimise) }));
  }

  const { index } = search.best ?? (search.nearest as Candidate);
  const values = placesOf(grid, index).map((place, at) => asWritten(typed, grid[at] as Variation, place));
  const chosen = await calculate(caseMaker(typed, grid, calculator.schema)(values), host);
  return {
    found: search.best !== undefined,
    complete: search.isComplete,
    changes: grid.map(({ field }, at) => [field, values[at] as Scalar]),
    calculation: withSizing(chosen, search, index),
  };
}
