import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import { fill, t } from "../../../sheet/text.ts";
import { correctionOf, type MeanStress } from "../mean-stress.ts";
import type { CountingInput } from "./fields.ts";
import { BORDER, type Classes } from "./matrices.ts";
import { levelAbove, levelBelow } from "./methods.ts";
import type { ScanOptions, Survey } from "./scanner.ts";
import { Tally, type TallyOptions } from "./tally.ts";

export interface CountInput extends CountingInput {
  readonly meanStress?: MeanStress;
  readonly slope?: Quantity;
  readonly spectrumTop?: Quantity | undefined;
}

const DEFAULT_LEVELS = 32;
const MAX_LEVELS = 10_000;

const BOTH_OR_NEITHER = t(
  "give both `lower` and `width`, or neither",
  "задайте `lower` и `width` вместе или ни одного",
);
const OUTSIDE = t(
  "they cover {lower} to {upper}, but the record runs from {min} to {max}; widen them",
  "разряды охватывают значения от {lower} до {upper}, а запись — от {min} до {max}; расширьте их",
);
const TOO_MANY_LEVELS = t(
  "gives more than {limit} levels, which is the limit; use at least {least}",
  "уровней получается больше {limit}, а это предел; задайте не меньше {least}",
);
const TOO_FAR = t(
  "is too far from the record for levels of this step",
  "слишком далеко от значений записи при таком шаге уровней",
);

/** The field beside the record's. */
const beside = (field: string, name: string) => field.replace(/[^.]*$/, name);

export function scanOptionsOf({ scale, missing, gate }: CountingInput, field: string): ScanOptions {
  return { field, scale: scale?.value ?? 1, skipsMissing: missing === "skip", gate: gate?.value ?? 0 };
}

/** What the case itself fixes, so that it can be counted in one pass. */
export function givenOptions(input: CountInput, field: string): TallyOptions {
  const { count, lower, width } = input.classes ?? {};
  if (!lower !== !width) refuse(beside(field, `classes.${lower ? "width" : "lower"}`), BOTH_OR_NEITHER);
  return {
    method: input.method ?? "rainflow",
    residue: input.residue ?? "half",
    gate: input.gate?.value ?? 0,
    reference: input.reference?.value,
    classes: count && lower && width && { count: count.value, lower: lower.value, width: width.value },
    slope: input.slope?.value ?? 1,
    correction: correctionOf(input.meanStress),
    spectrumTop: input.spectrumTop?.value,
  };
}

export function refuseOutside(classes: Classes | undefined, { min, max }: Pick<Survey, "min" | "max">, field: string) {
  if (!classes) return;
  const { count, lower, width } = classes;
  if ((min - lower) / width >= -BORDER && (max - lower) / width <= count + BORDER) return;
  refuse(beside(field, "classes"), fill(OUTSIDE, { lower, upper: lower + count * width, min, max }));
}

/** With the defaults that depend on the whole record. */
export function settledOptions(input: CountInput, survey: Survey, field: string): TallyOptions {
  const given = givenOptions(input, field);
  const { min, max } = survey;
  refuseOutside(given.classes, survey, field);
  const reference = given.reference ?? survey.mean;
  if (max - min <= given.gate) return { ...given, reference, classes: undefined };

  const count = input.classes?.count.value;
  const width = (max - min) / ((count ?? 2) - 1);
  const classes = given.classes ?? (count === undefined ? undefined : { count, lower: min - width / 2, width });
  if (given.method !== "crossings") return { ...given, reference, classes };

  const step = input.levelStep?.value ?? (max - min) / DEFAULT_LEVELS;
  const least = (max - min) / MAX_LEVELS;
  if (step < least) refuse(beside(field, "levelStep"), fill(TOO_MANY_LEVELS, { limit: MAX_LEVELS, least }));
  if (Math.abs(reference - min) / step > 1e12) refuse(beside(field, "reference"), TOO_FAR);
  const levels = { step, first: levelAbove(min, reference, step), last: levelBelow(max, reference, step) };
  return { ...given, reference, classes, levels };
}

/**
 * The passes over the turning points that a surveyed record still needs. The caller feeds and finishes each tally;
 * the last is the result. The spectrum's top step takes a pass of its own unless it is half the record's range.
 */
export function* talliesFor(input: CountInput, survey: Survey, field: string): Generator<Tally> {
  const options = settledOptions(input, survey, field);
  let { spectrumTop } = options;
  if (options.method === "rainflow" && options.residue !== "discard" && !options.correction) {
    spectrumTop ??= (survey.max - survey.min) / 2;
  }
  if (spectrumTop === undefined) {
    const trial = new Tally({ ...options, classes: undefined });
    yield trial;
    spectrumTop = trial.totals.top;
  }
  yield new Tally({ ...options, spectrumTop });
}
