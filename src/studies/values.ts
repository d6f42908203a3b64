import type { Calculation } from "../calculators/calculate.ts";
import { listInputs } from "../input/listing.ts";
import { valueAt } from "../input/set-field.ts";
import { checkInContext, nameOf } from "../note/naming.ts";
import { Quantity } from "../sheet/quantity.ts";
import { type Check, type Column, type Entry, everyEntry, type Finding } from "../sheet/record.ts";
import { fill, type Language, t, uncapitalised } from "../sheet/text.ts";

/** The values that a study reads by their ids: a result's values, `utilisation.CHECK`, and numeric fields. */

const UTILISATION = "utilisation.";
const UTILISATION_OF = t("Utilisation: {check}", "Коэф. использования: {check}");

export type Source = Quantity | Finding | Check;

export const isSource = (entry: Entry): entry is Source =>
  entry instanceof Quantity || entry.kind === "finding" || entry.kind === "check";

export const isCheck = (source: Source): source is Check => !(source instanceof Quantity) && source.kind === "check";

export function findSource({ record, input }: Calculation, id: string): Source | undefined {
  const check = id.startsWith(UTILISATION) && record.checks.find((known) => UTILISATION + known.id === id);
  if (check) return check;
  const isIt = (entry: Entry) => (entry as Source).id === id && isSource(entry) && !isCheck(entry);
  const entry = record.unlisted.findLast(isIt) ?? record.entries.findLast(isIt);
  if (entry) return entry as Source;
  const field = /^\w+(\.\w+)*$/.test(id) ? valueAt(input, id) : undefined;
  return field instanceof Quantity ? field : undefined;
}

export function everyId(calculation: Calculation): string[] {
  const inputs = listInputs(calculation).flatMap(({ inputs }) => inputs);
  return [
    ...everyEntry(calculation.record).flatMap((entry) =>
      isSource(entry) ? (isCheck(entry) ? UTILISATION : "") + entry.id : [],
    ),
    ...inputs.flatMap(({ field, value }) => (value instanceof Quantity ? field : [])),
  ];
}

/** `unit` is left out where the value is a word. */
export function columnOf(calculation: Calculation, id: string, source: Source, language: Language): Column {
  if (isCheck(source)) {
    const check = uncapitalised(checkInContext(calculation, source, language));
    return { id, label: fill(UTILISATION_OF, { check }), unit: "" };
  }
  const label = nameOf(calculation, source, language);
  return source instanceof Quantity ? { id, label, symbol: source.symbol, unit: source.unit } : { id, label };
}

/** A figure that is not in its column's unit carries its own. */
export function readCell(calculation: Calculation, { id, unit }: Column): number | string | undefined {
  const source = findSource(calculation, id);
  if (source instanceof Quantity) return source.unit === unit ? source.value : `${source.value} ${source.unit}`;
  return source && (isCheck(source) ? source.utilisation : source.value);
}
