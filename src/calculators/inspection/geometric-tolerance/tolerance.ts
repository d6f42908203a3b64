import { cellAt } from "../../../catalog/iso286/tables.ts";
import { warnOfRecalledTable } from "../../../catalog/size-blocks.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, type Words } from "../../../sheet/text.ts";
import { EXACT, type Limits, neighboursIn } from "../common.ts";
import { groupOf, MAY_DEPEND_ON_SIZE } from "./characteristics.ts";
import type { GeometricInput } from "./schema.ts";
import { TOLERANCES } from "./table.ts";
import { words } from "./wording.ts";

export const GOST = "ГОСТ 24643-81";

const SERIES = [1, 1.2, 1.6, 2, 2.5, 3, 4, 5, 6, 8];
const LEVELS = { A: { finer: 1, share: 0.6 }, B: { finer: 2, share: 0.4 }, C: { finer: 3, share: 0.25 } };

function byGrade(sheet: Sheet, input: GeometricInput, grade: number, source: Words): Quantity {
  const rows = TOLERANCES[groupOf(input.characteristic) ?? refuse("grade", words.noTable)];
  const size = input.size ?? input.feature?.size ?? refuse("size", words.noSize);
  const value =
    cellAt(rows, size.value, grade - 1) ?? refuse(size.id, fill(words.beyondTable, { limit: rows.at(-1)?.[1] ?? 0 }));
  const clause = sheet.clause(GOST, "recalled");
  clause.given("grade", "i", grade, "", { source });
  return clause.given("tolerance", "T", value, "µm", { source: fill(words.cell, { grade, size }) });
}

function byLevel(
  sheet: Sheet,
  input: GeometricInput,
  level: keyof typeof LEVELS,
  limits: Limits | undefined,
): Quantity {
  const group = groupOf(input.characteristic);
  if (group !== "cylindricity" && group !== "flatness" && input.characteristic !== "parallelism")
    refuse("level", words.noLevel);
  const grade = limits?.class?.grade ?? 0;
  if (!limits || grade < 4 || grade > 12) return refuse("feature.class", words.levelNeedsClass);
  const { finer, share } = LEVELS[level];
  if (group === "cylindricity") return byGrade(sheet, input, grade - finer, fill(words.ofLevel, { level, grade }));
  const clause = sheet.clause(GOST, "recalled");
  const limit = clause.step("levelLimit", "T_0", "µm")`${share} * ${limits.tolerance}`;
  return clause.given("tolerance", "T", neighboursIn(() => SERIES, limit.value).lower, "µm", {
    source: words.roundedDown,
  });
}

/** 5.5: the tolerance as given, by its grade, or by its share of the size tolerance. */
export function toleranceOf(sheet: Sheet, input: GeometricInput, limits: Limits | undefined): Quantity | undefined {
  const { tolerance, grade, level } = input;
  const given = [tolerance, grade, level].filter(Boolean).length;
  if (given > 1) refuse(level ? "level" : "grade", words.onlyOne);
  if (given === 0) return undefined;
  sheet.section(words.tolerance);
  if (tolerance)
    return sheet
      .clause("5.5", "source")
      .given("tolerance", "T", tolerance.value, "µm", { source: words.given, exact: true });
  sheet.cite(GOST);
  warnOfRecalledTable(sheet, GOST);
  return level ? byLevel(sheet, input, level, limits) : byGrade(sheet, input, grade?.value ?? 0, words.given);
}

/** The tolerance grows by as much as the size has left its maximum material limit. */
export function withBonus(
  sheet: Sheet,
  input: GeometricInput,
  T: Quantity | undefined,
  limits: Limits | undefined,
): Quantity {
  if (!MAY_DEPEND_ON_SIZE.includes(input.characteristic))
    refuse("maximumMaterial", fill(words.neverDependent, { names: MAY_DEPEND_ON_SIZE }));
  if (!T || !limits) return refuse(T ? "feature.class" : "tolerance", words.dependentNeeds);
  const { min, max, tolerance: Ts } = limits;
  const actual = input.feature?.actualSize;
  const isHole = limits.class?.part === "hole";
  const clause = sheet.clause("5.5", "derived");
  const step = clause.step("bonus", "T_b", "µm", EXACT);
  const bonus = !actual
    ? clause.given("bonus", "T_b", 0, "µm", { source: words.sizeUnknown })
    : isHole
      ? step`min(${Ts}, max(0, ${actual} - ${min}))`
      : step`min(${Ts}, max(0, ${max} - ${actual}))`;
  clause.step("toleranceMax", "T_max", "µm", EXACT)`${T} + ${Ts}`;
  const virtual = clause.step("virtualSize", "D_v", "mm", EXACT);
  sheet.highlight(isHole ? virtual`${min} - ${T}` : virtual`${max} + ${T}`);
  return clause.step("allowed", "[Δ]", "µm", EXACT)`${T} + ${bonus}`;
}
