import { Objections } from "../sheet/refusal.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { fill, t } from "../sheet/text.ts";
import type { Reading } from "./field.ts";
import type { Host } from "./host.ts";

const UNUSED = t(
  "Given but not used, since it does not apply to this case: {fields}.",
  "Задано, но не использовано, так как к этому случаю не относится: {fields}.",
);

export function startReading(host: Host = {}): Reading {
  const objections = new Objections();
  return { objections, host, pending: [], unused: [], top: undefined, siblings: {}, origin: "typed", index: undefined };
}

export function warnOfUnused(sheet: Sheet, { unused }: Pick<Reading, "unused">): void {
  if (unused.length > 0) sheet.warn("field-not-used", fill(UNUSED, { fields: unused }));
}
