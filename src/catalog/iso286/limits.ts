/** Standard tolerances and limit deviations to ISO 286-1:2010. Sizes are in mm, all else in µm. */
import { EXACT_DIGITS, formatNumber } from "../../sheet/format.ts";
import { refuse } from "../../sheet/refusal.ts";
import { fill, type Text, t } from "../../sheet/text.ts";
import type { ToleranceClass } from "./classes.ts";
import {
  cellAt,
  J_CLASSES,
  J_DEVIATIONS,
  SHAFT_DEVIATIONS,
  SHAFT_LETTERS,
  STANDARD_TOLERANCES,
  TOLERANCE_UNITS,
} from "./tables.ts";

export const ISO_286 = t("ISO 286-1:2010", "ГОСТ 25346-2013 (ISO 286-1:2010)");
export const MAX_SIZE = 3150;

export interface Deviations {
  readonly upper: number;
  readonly lower: number;
}

export interface DeviationOptions {
  /** As on drawings to ГОСТ 25347-82: in js7…js11 and JS7…JS11 an odd tolerance is first reduced by 1 µm. */
  readonly roundJs?: boolean | undefined;
}

const NOT_AT_SIZE = t(
  "{name} is not defined for {size} mm; it exists for sizes {ranges} mm",
  "поле допуска {name} для размера {size} мм не установлено; оно существует для размеров {ranges} мм",
);
const NOWHERE = t(
  "{name} is not defined for any size; there are only {names}",
  "поля допуска {name} нет ни для какого размера; существуют только {names}",
);
const NO_MATERIAL = t(
  "with {name}, the smallest size of {size} mm would not be above zero; take a finer grade or another letter",
  "с полем допуска {name} наименьший предельный размер для {size} мм не больше нуля; возьмите более точный квалитет или другое отклонение",
);
const UP_TO = t("up to {upTo}", "до {upTo}");
const OVER_UP_TO = t("over {over} up to {upTo}", "свыше {over} до {upTo}");

/** Sheds binary noise and −0. */
const tidy = (deviation: number) => Math.round(deviation * 100) / 100 + 0;

/** IT of a grade (−1 for IT01), or `undefined` where the standard has none. */
export function standardTolerance(size: number, grade: number): number | undefined {
  return size <= 1 && grade >= 14 ? undefined : cellAt(STANDARD_TOLERANCES, size, grade + 1);
}

/** The coarsest grade from `finest` to `coarsest` whose standard tolerance is within `tolerance`. */
export function gradeWithin(size: number, tolerance: number, finest: number, coarsest: number): number | undefined {
  for (let grade = coarsest; grade >= finest; grade--) {
    if ((standardTolerance(size, grade) ?? Infinity) <= tolerance + 1e-9) return grade;
  }
  return undefined;
}

/** The tolerance unit i (I above 500 mm) of the size's range. */
export function toleranceUnit(size: number): number | undefined {
  return TOLERANCE_UNITS[STANDARD_TOLERANCES.findIndex(([over, upTo]) => size > over && size <= upTo)];
}

/** ES of K…ZC, from ei of the shaft with the same letter. */
function upperOfHole(size: number, { letters, grade }: ToleranceClass, ei: number): number | undefined {
  const hasDelta = size > 3 && size <= 500;
  if (grade > 8 && letters === "k") return size <= 3 ? -ei : undefined;
  if (grade > 8 && letters === "n") return size <= 1 ? undefined : hasDelta ? 0 : -ei;
  if (grade === 6 && letters === "m" && size > 250 && size <= 315) return -9;
  if (!hasDelta || grade > (["k", "m", "n"].includes(letters) ? 8 : 7)) return -ei;
  if (grade < 3) return undefined;
  return -ei + (standardTolerance(size, grade) as number) - (standardTolerance(size, grade - 1) as number);
}

/** The fundamental deviation, and which limit it is. js and JS have none. */
function fundamental(size: number, tolerance: ToleranceClass): [keyof Deviations, number | undefined] {
  const { name, part, letters, grade } = tolerance;
  const isHole = part === "hole";
  if (letters === "j") return [isHole ? "upper" : "lower", cellAt(J_DEVIATIONS, size, J_CLASSES.indexOf(name))];
  const column = SHAFT_LETTERS.indexOf(letters);
  const value = cellAt(SHAFT_DEVIATIONS, size, column);
  if (value === undefined || (size <= 1 && (letters === "a" || letters === "b"))) return ["upper", undefined];
  if (column <= SHAFT_LETTERS.indexOf("h")) return isHole ? ["lower", -value] : ["upper", value];
  if (isHole) return ["upper", upperOfHole(size, tolerance, value)];
  return ["lower", letters === "k" && (grade < 4 || grade > 7) ? 0 : value];
}

function tabulated(size: number, tolerance: ToleranceClass, roundJs = false): Deviations | undefined {
  const { letters, grade } = tolerance;
  const width = standardTolerance(size, grade);
  if (width === undefined) return undefined;
  if (letters === "js") {
    const half = (roundJs && grade >= 7 && grade <= 11 ? width - (width % 2) : width) / 2;
    return { upper: tidy(half), lower: tidy(-half) };
  }
  const [limit, value] = fundamental(size, tolerance);
  if (value === undefined) return undefined;
  return limit === "upper"
    ? { upper: tidy(value), lower: tidy(value - width) }
    : { upper: tidy(value + width), lower: tidy(value) };
}

/** The limit deviations of a class, or `undefined` where it is not defined. */
export function findDeviations(size: number, tolerance: ToleranceClass, options?: DeviationOptions) {
  const found = tabulated(size, tolerance, options?.roundJs);
  return found && size * 1000 + found.lower > 1e-9 ? found : undefined;
}

function rangesOf(tolerance: ToleranceClass): Text[] {
  const ranges: { over: number; upTo: number }[] = [];
  let over = 0;
  for (const upTo of [1, ...SHAFT_DEVIATIONS.map((row) => row[1])]) {
    const last = ranges.at(-1);
    if (tabulated(upTo, tolerance)) {
      if (last?.upTo === over) last.upTo = upTo;
      else ranges.push({ over, upTo });
    }
    over = upTo;
  }
  return ranges.map((range) => fill(range.over === 0 ? UP_TO : OVER_UP_TO, range));
}

/** The limit deviations of a class. Where it is not defined, refuses `field` and says where it does exist. */
export function deviationsOf(size: number, tolerance: ToleranceClass, field: string, options?: DeviationOptions) {
  const found = findDeviations(size, tolerance, options);
  if (found) return found;
  const ranges = rangesOf(tolerance);
  const message = tabulated(size, tolerance) ? NO_MATERIAL : ranges.length > 0 ? NOT_AT_SIZE : NOWHERE;
  const inFull = t(formatNumber(size, "en", EXACT_DIGITS), formatNumber(size, "ru", EXACT_DIGITS));
  return refuse(field, fill(message, { name: tolerance.name, size: inFull, ranges, names: J_CLASSES }));
}
