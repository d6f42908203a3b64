import { isRecord } from "../../input/field.ts";

/** A row's cells by column, however it is written: by name, by position, nested under `max`, or as one bare value. */
export function cellsOf(row: unknown, keys: readonly string[], prefix = ""): Record<string, unknown> {
  if (isRecord(row)) {
    const cells = Object.entries(row).flatMap(([name, value]) => {
      const isNest = keys.some((key) => key.startsWith(`${prefix}${name}.`));
      return isNest ? Object.entries(cellsOf(value, keys, `${prefix}${name}.`)) : [[prefix + name, value]];
    });
    return Object.fromEntries(cells);
  }
  const values = Array.isArray(row) ? row : [row];
  return Object.fromEntries(
    keys.filter((key) => key.startsWith(prefix)).map((key, at) => [key, values[at] ?? undefined]),
  );
}

/** The row with one cell changed, written as it was where that can hold it. */
export function withCell(row: unknown, keys: readonly string[], key: string, value: unknown): unknown {
  const cells = { ...cellsOf(row, keys), [key]: value };
  if (Array.isArray(row)) {
    const values = [...keys.map((name) => cells[name] ?? null), ...row.slice(keys.length)];
    return values.slice(0, values.findLastIndex((cell) => cell !== null) + 1);
  }
  return !isRecord(row) && key === keys[0] ? (value ?? "") : cells;
}
