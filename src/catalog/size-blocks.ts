/** A toleranced size and a fit as values on a sheet, under the same ids in every calculator that has them. */
import type { Clause } from "../sheet/clause.ts";
import type { Zone } from "../sheet/figure.ts";
import type { Citation, Quantity } from "../sheet/quantity.ts";
import type { Check, Finding } from "../sheet/record.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { fill, type Text, t, type Words } from "../sheet/text.ts";
import type { ToleranceClass } from "./iso286/classes.ts";
import { deviationsOf } from "./iso286/limits.ts";

/** Sizes are in mm, deviations and the tolerance in µm. */
export interface Size {
  readonly nominal: Quantity;
  readonly upper: Quantity;
  readonly lower: Quantity;
  readonly max: Quantity;
  readonly min: Quantity;
  readonly tolerance: Quantity;
}

export interface ClassedSize extends Size {
  readonly class: Finding;
}

export interface Fit {
  readonly maxClearance: Quantity;
  readonly minClearance: Quantity;
  readonly kind: Finding;
  /** The two ends as an engineer says them: clearances, interferences, or one of each. */
  readonly extremes: readonly Quantity[];
}

interface SizeOptions {
  /** Leaves the limits of size and the tolerance out of the steps, for a note that has them in a table. */
  readonly brief?: boolean;
  /** Leaves out the tolerance alone, where the deviations were found from it. */
  readonly knownTolerance?: boolean;
}

export const TEXTBOOK = t(
  "Technical measurements and standardization (Yerevan, 2023)",
  "«Технические измерения и стандартизация» (Ереван, 2023)",
);

const ISO_LIMITS: Citation = { clause: t("ISO 286-1", "ГОСТ 25346"), basis: "parallel" };
const EXACT = { exact: true };
const MAX_UTILISATION = 1000;

const FIT_KINDS = {
  clearance: t("clearance", "с зазором"),
  transition: t("transition", "переходная"),
  interference: t("interference", "с натягом"),
};
const RECALLED_TABLE = t(
  "The table of {table} was recalled and has not been checked against a copy. Confirm its figures before use.",
  "Таблица {table} приведена по памяти и не сверена с текстом стандарта. Проверьте её значения перед применением.",
);
const WITHIN = t(
  "The value is held against the nearer limit. The utilisation is its distance from the middle of the zone over half the tolerance.",
  "Значение сравнивается с ближайшей границей. Коэффициент использования — отношение его удаления от середины поля к половине допуска.",
);

const subscripted = (symbol: string, end: string) => (symbol.includes("_") ? `${symbol},${end}` : `${symbol}_${end}`);

/** `id.max` or `id.min`. */
export function limitOfSize(clause: Clause, id: string, end: "max" | "min", nominal: Quantity, deviation: Quantity) {
  return clause.step(`${id}.${end}`, subscripted(nominal.symbol, end), "mm", EXACT)`${nominal} + ${deviation}`;
}

/** `id.nominal`, `.max`, `.min` and `.tolerance`. The caller has written `id.upper` and `id.lower`. */
export function sizeBlock(
  sheet: Sheet,
  { clause: place, basis }: Citation,
  id: string,
  { nominal, upper, lower }: Pick<Size, "nominal" | "upper" | "lower">,
  { brief, knownTolerance }: SizeOptions = {},
): Size {
  sheet.echo(`${id}.nominal`, nominal);
  const clause = (brief ? sheet.unlisted() : sheet).clause(place, basis);
  const max = limitOfSize(clause, id, "max", nominal, upper);
  const min = limitOfSize(clause, id, "min", nominal, lower);
  const symbol = `T_${nominal.symbol.replace("_", "")}`;
  const last = knownTolerance ? sheet.unlisted().clause(place, basis) : clause;
  const tolerance = last.step(`${id}.tolerance`, symbol, "µm", EXACT)`${upper} - ${lower}`;
  return { nominal, upper, lower, max, min, tolerance };
}

/** The whole size block of an ISO 286 class, with `id.class`. A class that is not defined refuses `field`. */
export function isoBlock(
  sheet: Sheet,
  id: string,
  nominal: Quantity,
  tolerance: ToleranceClass,
  field: string,
  options?: SizeOptions,
): ClassedSize {
  const deviations = deviationsOf(nominal.value, tolerance, field);
  const clause = sheet.clause(ISO_LIMITS.clause, ISO_LIMITS.basis);
  const row = { source: tolerance.name, exact: true };
  const isHole = tolerance.part === "hole";
  const upper = clause.given(`${id}.upper`, isHole ? "ES" : "es", deviations.upper, "µm", row);
  const lower = clause.given(`${id}.lower`, isHole ? "EI" : "ei", deviations.lower, "µm", row);
  const named = sheet.unlisted().clause(ISO_LIMITS.clause, "source");
  const size = sizeBlock(sheet, named, id, { nominal, upper, lower }, options);
  return { ...size, class: named.finding(`${id}.class`, tolerance.name) };
}

/** `id.maxClearance`, `.minClearance` and `.kind`. A negative clearance is also given as an interference. */
export function fitBlock(clause: Clause, id: string, hole: Size, shaft: Size): Fit {
  const maxClearance = clause.step(`${id}.maxClearance`, "S_max", "µm", EXACT)`${hole.upper} - ${shaft.lower}`;
  const minClearance = clause.step(`${id}.minClearance`, "S_min", "µm", EXACT)`${hole.lower} - ${shaft.upper}`;
  const kind = minClearance.value >= 0 ? "clearance" : maxClearance.value <= 0 ? "interference" : "transition";
  const tightest =
    kind === "clearance" ? minClearance : clause.step(`${id}.maxInterference`, "N_max", "µm", EXACT)`-${minClearance}`;
  const extremes =
    kind === "interference"
      ? [tightest, clause.step(`${id}.minInterference`, "N_min", "µm", EXACT)`-${maxClearance}`]
      : [maxClearance, tightest];
  return { maxClearance, minClearance, extremes, kind: clause.finding(`${id}.kind`, kind, FIT_KINDS[kind]) };
}

/** Demand over capacity, held within 0 … 1000. A size exactly on its limit passes, whatever the last digits say. */
export function utilisationOf(demand: number, capacity: number): number {
  if (capacity <= 0) return demand > 0 ? MAX_UTILISATION : 0;
  const ratio = Math.min(Math.max(demand / capacity, 0), MAX_UTILISATION);
  return ratio > 1 && ratio <= 1 + 1e-9 ? 1 : ratio;
}

/** min ≤ actual ≤ max. The utilisation is 0 in the middle and 1 at either limit. */
export function checkWithin(
  sheet: Sheet,
  { clause: place, basis }: Citation,
  id: string,
  actual: Quantity,
  { min, max }: Pick<Size, "min" | "max">,
): Check {
  const offset = actual.base - (min.base + max.base) / 2;
  const utilisation = utilisationOf(Math.abs(offset), (max.base - min.base) / 2);
  const clause = sheet.clause(place, basis);
  sheet.remark(WITHIN);
  return offset >= 0 ? clause.check(id, actual, max, utilisation) : clause.checkAtLeast(id, actual, min, utilisation);
}

/** For a figure of tolerance zones. */
export function zoneOf({ upper, lower }: Pick<Size, "upper" | "lower">, label: Words, role: Zone["role"]): Zone {
  return { label, upper: upper.value, lower: lower.value, role };
}

/** `table` is the standard's designation. */
export function warnOfRecalledTable(sheet: Sheet, table: Words): void {
  sheet.warn("recalled-table", fill(RECALLED_TABLE, { table }));
}

function labelled(id: string, name: Text, parts: Record<string, Text>): Record<string, Text> {
  const labels = Object.entries(parts).map(([part, { en, ru }]) => [
    `${id}.${part}`,
    t(`${name.en}: ${en}`, `${name.ru}: ${ru}`),
  ]);
  return Object.fromEntries(labels);
}

/** The labels of a size block: "Key width: upper deviation". */
export function sizeLabels(id: string, name: Text): Record<string, Text> {
  return labelled(id, name, {
    nominal: t("nominal size", "номинальный размер"),
    upper: t("upper deviation", "верхнее отклонение"),
    lower: t("lower deviation", "нижнее отклонение"),
    max: t("upper limit", "наибольший размер"),
    min: t("lower limit", "наименьший размер"),
    tolerance: t("tolerance", "допуск"),
    class: t("tolerance class", "поле допуска"),
  });
}

/** The labels of a fit block. */
export function fitLabels(id: string, name: Text): Record<string, Text> {
  return {
    ...labelled(id, name, {
      maxClearance: t("largest clearance", "наибольший зазор"),
      minClearance: t("least clearance", "наименьший зазор"),
      maxInterference: t("largest interference", "наибольший натяг"),
      minInterference: t("least interference", "наименьший натяг"),
    }),
    [`${id}.kind`]: name,
  };
}
