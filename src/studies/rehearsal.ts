import { type Calculation, calculate, loadCalculator } from "../calculators/calculate.ts";
import { isRecord } from "../input/field.ts";
import type { Host } from "../input/host.ts";
import { nearest, quote } from "../input/letters.ts";
import { createRandom } from "../numerics/random.ts";
import type { Column } from "../sheet/record.ts";
import { Refusal } from "../sheet/refusal.ts";
import { fill, type Language, t } from "../sheet/text.ts";
import { isUnused, placedIn, refuseOption } from "./fields.ts";
import { type Grid, sizeOf, valuesOf } from "./grid.ts";
import { refuseIdleFields } from "./idle-fields.ts";
import { caseMaker, type TypedCase } from "./trials.ts";
import { columnOf, everyId, findSource } from "./values.ts";

/** A few trials before a study starts, so that a slip is refused at once and does not fill a column with blanks. */

const MAX_TRIED = 2000;
const MAX_CALCULATED = 64;
/** Where a trial takes minutes. */
const MAX_WITH_ENGINES = 2;

export const UNUSED = t(
  "does not apply to this case, so changing it changes nothing",
  "к этому случаю не относится, и его изменение ни на что не влияет",
);
const UNKNOWN_NEAR = t(
  "{id} is not a value of this case; did you mean {guess}?",
  "величины {id} в этом расчёте нет; может быть, {guess}?",
);
const UNKNOWN = t(
  "{id} is not a value or a numeric field of this case; `zapas check --format json` lists the values",
  "{id} — не величина и не числовое поле этого расчёта; величины перечисляет `zapas check --format json`",
);
const ALL_REFUSED = t(
  "every combination that was tried ({count}) is refused; the faults above are the first one's",
  "все опробованные сочетания ({count}) отклонены; выше — причины для первого из них",
);

export async function openCase(typed: unknown) {
  // What is no case at all gets the same refusal as in a check.
  if (!isRecord(typed)) await calculate(typed);
  return { typed: typed as TypedCase, calculator: await loadCalculator((typed as TypedCase).calc) };
}

/** The first and last combinations, then each field's values in step, then all the rest or a spread of them. */
function* spreadOver(grid: Grid): Iterable<number> {
  const count = sizeOf(grid);
  yield* [0, count - 1];
  for (let place = 1; place < MAX_CALCULATED / 4; place++) {
    yield grid.reduce((index, variation) => index * variation.count + (place % variation.count), 0);
  }
  const { uniform } = createRandom(1);
  for (let draw = 0; draw < MAX_TRIED; draw++) yield Math.floor(uniform() * count);
  for (let index = 0; index < Math.min(count, MAX_TRIED); index++) yield index;
}

function refuseAll(first: Refusal, count: number, grid: Grid, isAlwaysSo: boolean): never {
  const { objections } = placedIn("--vary", grid, first);
  const closing = { file: "--vary", field: "", text: fill(ALL_REFUSED, { count }) };
  throw new Refusal(isAlwaysSo ? objections : [...objections, closing]);
}

export interface Wanted {
  /** The option that named the ids, for a refusal. */
  readonly option: string;
  readonly ids: readonly string[];
}

/** Gives the first combination that can be calculated, and a column for each wanted id. */
export async function rehearse(typed: TypedCase, grid: Grid, wanted: Wanted, host: Host, language: Language) {
  const calculator = await loadCalculator(typed.calc);
  const caseOf = caseMaker(typed, grid, calculator.schema);
  const unused = new Set(grid.map(({ field }) => field));
  const columns = new Map<string, Column>();
  const samples: Calculation[] = [];
  const tried = new Set<number>();
  let first: Refusal | undefined;
  let isAlwaysSo = true;

  for (const index of spreadOver(grid)) {
    if (tried.has(index)) continue;
    tried.add(index);
    try {
      const calculation = await calculate(caseOf(valuesOf(grid, index)), host);
      samples.push(calculation);
      for (const field of unused) if (!isUnused(calculation, field)) unused.delete(field);
      for (const id of wanted.ids) {
        const source = columns.has(id) ? undefined : findSource(calculation, id);
        if (source) columns.set(id, columnOf(calculation, id, source, language));
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      first ??= error;
      isAlwaysSo &&= error.message === first.message;
    }
    const isSettled = samples.length > 0 && unused.size === 0 && wanted.ids.every((id) => columns.has(id));
    if (isSettled || samples.length >= (calculator.needsEngines ? MAX_WITH_ENGINES : MAX_CALCULATED)) break;
  }

  const [sample = refuseAll(first as Refusal, tried.size, grid, isAlwaysSo)] = samples;
  for (const field of unused) refuseOption("--vary", field, UNUSED);
  const points = [...new Set(spreadOver(grid))].slice(0, MAX_CALCULATED / 2).map((index) => valuesOf(grid, index));
  await refuseIdleFields({ option: "--vary", typed, sample, fields: grid, points }, host);
  const unknown = (id: string) => {
    const guess = nearest(id, new Set(samples.flatMap(everyId)));
    return refuseOption(wanted.option, "", fill(guess ? UNKNOWN_NEAR : UNKNOWN, { id: quote(id), guess: guess ?? "" }));
  };
  return { sample, columns: wanted.ids.map((id) => columns.get(id) ?? unknown(id)) };
}
