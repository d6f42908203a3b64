import { gradeWithin } from "../../../catalog/iso286/limits.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { inFull } from "../common/precision.ts";
import type { Zone } from "../common/zones.ts";
import { GAUGE_ALLOWANCES } from "./table.ts";
import { messages, STANDARD_NAME } from "./wording.ts";

const [FINEST, COARSEST] = [6, 17];
const MAX_SIZE = 500;

/** The grade by which a zone is gauged. */
export function gaugedGrade(size: Quantity, zone: Zone): number {
  if (size.value > MAX_SIZE) refuse(size.id, fill(messages.tooLarge, { size, limit: MAX_SIZE }));
  const grade = zone.class?.grade ?? gradeWithin(size.value, zone.upper - zone.lower, FINEST, COARSEST);
  if (grade !== undefined && grade >= FINEST && grade <= COARSEST) return grade;
  return refuse(zone.field, zone.class ? fill(messages.noGrade, { name: zone.class.name }) : messages.tooFine);
}

/** The allowances of one gauge: those typed, and the table's for the rest. */
export function readAllowances<Name extends string>(
  sheet: Sheet,
  gauge: "plug" | "snap",
  { size, grade, zone }: { size: Quantity; grade: number; zone: Zone },
  symbols: Record<Name, string>,
  typed: NoInfer<Record<Name, Quantity | undefined>> | undefined,
): Record<Name, Quantity> {
  const row = GAUGE_ALLOWANCES.find((cells) => cells[0] === grade && size.value <= cells[1]);
  if (!row) throw new Error(`No gauge allowances for IT${grade}`);
  const [, , Z, Y, H, Z1, Y1, H1, Hp, α, basis] = row;
  const tabulated: Record<string, number> =
    gauge === "plug"
      ? { goOffset: Z, wearAllowance: Y, tolerance: H, safetyZone: α }
      : { goOffset: Z1, wearAllowance: Y1, tolerance: H1, safetyZone: α, counterTolerance: Hp };

  const gradeClause = zone.class ? sheet.clause("2.13", "source") : sheet.clause("ISO 1938-1", "parallel");
  gradeClause.given(`${gauge}.grade`, "", grade, "", { source: zone.class?.name ?? messages.byTolerance });
  const names = Object.keys(symbols) as Name[];
  if (basis === "recalled" && names.some((name) => !typed?.[name])) {
    sheet.warn("table-unverified", fill(messages.unverified, { grade, size, gauge }));
  }
  const table = sheet.clause(STANDARD_NAME, basis);
  const source = fill(messages.row, { grade, size: inFull(size.value) });
  const allowance = (name: Name) => {
    const [id, own] = [`${gauge}.${name}`, typed?.[name]];
    return own ? sheet.echo(id, own) : table.given(id, symbols[name], tabulated[name] as number, "µm", { source });
  };
  return Object.fromEntries(names.map((name) => [name, allowance(name)])) as Record<Name, Quantity>;
}
