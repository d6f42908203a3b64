import { type Operand, Term } from "../../sheet/formula.ts";
import { Quantity } from "../../sheet/quantity.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { fill, t } from "../../sheet/text.ts";

const UNUSED = t(
  "Given but not used, since nothing in this calculation depends on it: {fields}.",
  "Задано, но не использовано, так как в этом расчёте от него ничего не зависит: {fields}.",
);

function typedIn(value: unknown): Quantity[] {
  if (value instanceof Quantity) return value.origin === "typed" && value.value !== 0 ? [value] : [];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(typedIn) : [];
}

/** Warns of each figure typed in `groups` that no step or check has read. */
export function warnOfIdleFields(sheet: Sheet, groups: readonly unknown[]): void {
  const idle = new Set<Operand>(typedIn(groups));
  if (idle.size === 0) return;
  const strike = (operand: Operand) => {
    if (operand instanceof Term) operand.operands.forEach(strike);
    else idle.delete(operand);
  };
  for (const entry of [...sheet.record.entries, ...sheet.record.unlisted]) {
    if (entry instanceof Quantity) entry.operands?.forEach(strike);
    else if (entry.kind === "check") strike(entry.right);
  }
  const fields = [...idle].map((quantity) => (quantity as Quantity).id);
  if (fields.length > 0) sheet.warn("field-not-used", fill(UNUSED, { fields }));
}
