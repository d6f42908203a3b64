import type { Calculation } from "../calculators/calculate.ts";
import type { Cell, Column } from "../sheet/record.ts";
import type { Verdict } from "../sheet/result.ts";
import { fill, t } from "../sheet/text.ts";
import { refuseOption } from "./fields.ts";
import { type Grid, readGrid, sizeOf, type Vary, valuesOf } from "./grid.ts";
import { openCase, rehearse } from "./rehearsal.ts";
import { readingOnce, runTrials, type StudyOptions } from "./running.ts";
import { Surface } from "./surface.ts";
import { Tally } from "./tally.ts";
import { reasonOf, type Trial, type TypedCase } from "./trials.ts";
import { columnOf } from "./values.ts";
import type { Scalar } from "./variation.ts";
import { UTILISATION } from "./wording.ts";

export const MAX_SHOWN = 200;
/** The rows that a note lists. */
export const MAX_KEPT = 200;
const MAX_PLOTTED = 4;

const TOO_MANY = fill(t("a sweep shows at most {limit} values", "выводится не более {limit} величин"), {
  limit: MAX_SHOWN,
});
export const SWEEP_HEADERS = {
  verdict: t("Verdict", "Итог"),
  utilisation: UTILISATION,
  governing: t("Governing check", "Определяющая проверка"),
  warnings: t("Warnings", "Замечания"),
  reason: t("Why it is refused", "Причина отказа"),
};

export interface SweepSettings {
  readonly vary: Vary;
  /** Ids of values. Where a case checks nothing, its main results by default. */
  readonly show?: readonly string[] | undefined;
}

/** One combination. Numbers are in the units of the fields and values themselves. */
export interface SweepRow {
  /** The varied fields. */
  fields: Record<string, number | string | boolean>;
  verdict: Verdict | "refused";
  /** The highest, and the id of its check. */
  utilisation?: number;
  governing?: string;
  /** The shown values that this combination has. */
  values: Record<string, number | string>;
  /** Their codes. */
  warnings: string[];
  /** Why it is refused. */
  reason?: string;
}

/** Trials in their order, the first of which is combination number `from`. */
export interface Batch {
  readonly from: number;
  readonly trials: readonly Trial[];
}

/** A sweep that is ready to run. Its memory does not grow with its size: rows are handed on, and only counted here. */
export class Sweep {
  readonly typed: TypedCase;
  readonly grid: Grid;
  readonly count: number;
  /** The first combination that can be calculated: it gives the note its title and inputs. */
  readonly sample: Calculation;
  readonly shown: readonly Column[];
  readonly tally = new Tally();
  readonly kept: Trial[] = [];
  readonly utilisations: Surface;
  readonly plotted: readonly { readonly column: Column; readonly at: number; readonly surface: Surface }[];
  /** The combination with the lowest utilisation. */
  best: { readonly index: number; readonly trial: Trial } | undefined;
  private readonly trials: AsyncIterable<readonly Trial[]>;

  constructor(
    typed: TypedCase,
    grid: Grid,
    sample: Calculation,
    shown: readonly Column[],
    trials: AsyncIterable<readonly Trial[]>,
  ) {
    this.typed = typed;
    this.grid = grid;
    this.count = sizeOf(grid);
    this.sample = sample;
    this.shown = shown;
    this.trials = trials;
    this.utilisations = new Surface(grid);
    this.plotted = shown
      .flatMap((column, at) => (column.unit === undefined || grid.length > 2 ? [] : [{ column, at }]))
      .slice(0, MAX_PLOTTED)
      .map((plot) => ({ ...plot, surface: new Surface(grid) }));
  }

  /** Runs it, once. */
  async *batches(): AsyncIterable<Batch> {
    for await (const trials of this.trials) {
      const from = this.tally.done;
      for (const trial of trials) this.add(trial);
      yield { from, trials };
    }
  }

  /** Runs it for its note alone. */
  async finish(): Promise<this> {
    for await (const _ of this.batches());
    return this;
  }

  private add(trial: Trial): void {
    const { utilisation = Number.POSITIVE_INFINITY } = trial;
    if (utilisation < (this.best?.trial.utilisation ?? Number.POSITIVE_INFINITY)) {
      this.best = { index: this.tally.done, trial };
    }
    if (this.kept.length < MAX_KEPT) this.kept.push(trial);
    this.tally.add(trial);
    this.utilisations.add(trial.utilisation);
    for (const { at, surface } of this.plotted) surface.add(trial.cells[at]);
  }

  /** Of a CSV file or a worksheet. */
  get columns(): Column[] {
    const own = (...ids: (keyof typeof SWEEP_HEADERS)[]) => ids.map((id) => ({ id, label: SWEEP_HEADERS[id] }));
    return [
      ...this.grid.map(({ field, label, unit }) => ({ id: field, label, unit: unit ?? "" })),
      ...own("verdict", "utilisation", "governing"),
      ...this.shown,
      ...own("warnings", "reason"),
    ];
  }

  cellsOf(trial: Trial, index: number): Cell[] {
    const cells: Cell[] = valuesOf(this.grid, index).map((value) => (typeof value === "boolean" ? `${value}` : value));
    cells.push(trial.verdict, trial.utilisation, trial.governing?.id);
    for (let at = 0; at < this.shown.length; at++) cells.push(trial.cells[at]);
    cells.push(
      trial.warnings.length > 0 ? trial.warnings.map(({ code }) => code).join(" ") : undefined,
      trial.verdict === "refused" ? reasonOf(trial) : undefined,
    );
    return cells;
  }

  rowOf(trial: Trial, index: number): SweepRow {
    const { verdict, utilisation, governing, cells, warnings } = trial;
    const varied = valuesOf(this.grid, index);
    return {
      fields: Object.fromEntries(this.grid.map(({ field }, at) => [field, varied[at] as Scalar])),
      verdict,
      ...(governing && { utilisation: utilisation as number, governing: governing.id }),
      values: Object.fromEntries(
        this.shown.flatMap(({ id }, at) => (cells[at] === undefined ? [] : [[id, cells[at]]])),
      ),
      warnings: warnings.map(({ code }) => code),
      ...(verdict === "refused" && { reason: reasonOf(trial) }),
    };
  }
}

/** Rejects with a `Refusal` if the sweep makes no sense. No row is worked until its batches are asked for. */
export async function prepareSweep(input: unknown, { vary, show = [] }: SweepSettings, options: StudyOptions) {
  const { language } = options;
  const { typed, calculator } = await openCase(input);
  const grid = readGrid(calculator.schema, vary, typed);
  const ids = [...new Set(show)];
  if (ids.length > MAX_SHOWN) refuseOption("--show", "", TOO_MANY);
  const host = readingOnce(options.host);
  const { sample, columns } = await rehearse(typed, grid, { option: "--show", ids }, host, language);
  const { checks, highlights } = sample.record;
  if (ids.length === 0 && checks.length === 0) {
    columns.push(...highlights.slice(0, MAX_SHOWN).map((result) => columnOf(sample, result.id, result, language)));
  }
  const plan = { typed, design: { grid }, count: sizeOf(grid), columns, language };
  return new Sweep(typed, grid, sample, columns, runTrials(plan, host, options));
}
