import { Quantity } from "../../sheet/quantity.ts";
import type { Cell, Column } from "../../sheet/record.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { fill, type Text, t } from "../../sheet/text.ts";

export const STANDARD = "Р 50-54-90-88";

/** A value that this design lacks: 0 in the result, and absent from the note. */
export function nil(sheet: Sheet, id: string, unit: string): undefined {
  sheet.unlisted().clause("", "source").given(id, "", 0, unit);
  return undefined;
}

/** A figure with its symbol and unit, for a drawing. */
export const shown = (symbol: string, value: number, unit: string) => new Quantity("", symbol, value, unit, "computed");

export const indexOfLargest = (values: ArrayLike<number>, measure = (value: number) => value) => {
  let best = 0;
  for (let at = 1; at < values.length; at++) {
    const top = measure(values[best] as number);
    // Of bolts that are equal but for rounding, the first is named.
    if (measure(values[at] as number) > top + 1e-12 * Math.abs(top)) best = at;
  }
  return best;
};

const MAX_PRINTED_BOLTS = 48;
const MOST_LOADED = t(
  "{caption}: the {shown} most loaded of {all}",
  "{caption}: {shown} наиболее нагруженных из {all}",
);

/** A row for each bolt. Of very many the note prints the most loaded, and the whole table is for export. */
export function boltTable(
  sheet: Sheet,
  caption: Text,
  columns: readonly Column[],
  { count, row, load }: { count: number; row: (at: number) => Cell[]; load: (at: number) => number },
): void {
  const all = () => Array.from({ length: count }, (_, at) => at);
  const isLong = count > MAX_PRINTED_BOLTS;
  sheet.table("bolts", caption, columns, () => all().map(row), isLong ? "export" : "steps");
  if (!isLong) return;
  const worst = () =>
    all()
      .sort((one, other) => load(other) - load(one))
      .slice(0, MAX_PRINTED_BOLTS);
  const title = fill(MOST_LOADED, { caption, shown: MAX_PRINTED_BOLTS, all: count });
  sheet.table("mostLoaded", title, columns, () =>
    worst()
      .sort((one, other) => one - other)
      .map(row),
  );
}
