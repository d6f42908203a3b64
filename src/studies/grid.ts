import type { AnyField } from "../input/field.ts";
import { fill, t } from "../sheet/text.ts";
import { refuseOption, refuseRepeats } from "./fields.ts";
import { readVariation, type Scalar, type TypedVariation, type Variation, valueAt } from "./variation.ts";

/** Every combination of the varied fields, numbered from 0. The last field changes fastest. */
export type Grid = readonly Variation[];

/** Each field with its values, the slowest to change first. */
export type Vary = readonly (readonly [field: string, values: TypedVariation])[];

export const MAX_TRIALS = 10_000_000;
export const MAX_FIELDS = 50;

const NOTHING = t(
  "name a field and its values, such as flange.thickness=20:60:2",
  "укажите поле и его значения, например flange.thickness=20:60:2",
);
export const TOO_MANY_FIELDS = fill(
  t("a study takes at most {limit} fields", "в исследовании не более {limit} полей"),
  { limit: MAX_FIELDS },
);
const TOO_LARGE = t(
  "that makes {count} combinations, and the limit is {limit}; take longer steps or fewer fields",
  "получается сочетаний: {count}, а предел — {limit}; увеличьте шаг или сократите число полей",
);

export const sizeOf = (grid: Grid) => grid.reduce((product, { count }) => product * count, 1);

export function readGrid(schema: AnyField, vary: Vary, base?: unknown): Grid {
  if (vary.length === 0) refuseOption("--vary", "", NOTHING);
  if (vary.length > MAX_FIELDS) refuseOption("--vary", "", TOO_MANY_FIELDS);
  const grid = vary.map(([field, values]) => readVariation(schema, field, values, base));
  refuseRepeats(grid, "--vary");
  const count = sizeOf(grid);
  return count <= MAX_TRIALS ? grid : refuseOption("--vary", "", fill(TOO_LARGE, { count, limit: MAX_TRIALS }));
}

/** Which of its values each field has in a combination. */
export function placesOf(grid: Grid, index: number): number[] {
  const places = new Array<number>(grid.length);
  for (let at = grid.length - 1, rest = index; at >= 0; at--) {
    const { count } = grid[at] as Variation;
    places[at] = rest % count;
    rest = Math.floor(rest / count);
  }
  return places;
}

export function valuesOf(grid: Grid, index: number): Scalar[] {
  return placesOf(grid, index).map((place, at) => valueAt(grid[at] as Variation, place));
}
