import { CALCULATOR_IDS, calculatorId, loadCalculator } from "../../calculators/calculate.ts";
import type { Calculator } from "../../calculators/calculator.ts";
import { readYaml } from "../../input/case-text.ts";
import { isRecord } from "../../input/field.ts";
import { type Objection, Objections } from "../../sheet/refusal.ts";

export const CALCULATORS = new Map<string, Calculator>();

export async function loadCatalogue(): Promise<void> {
  for (const id of CALCULATOR_IDS) CALCULATORS.set(id, await loadCalculator(id));
}

export interface ParsedCase {
  readonly typed: Readonly<Record<string, unknown>>;
  readonly calc: string | undefined;
  readonly calculator: Calculator | undefined;
  /** What keeps the form from showing the text. */
  readonly objections: readonly Objection[];
}

export function parseCase(text: string): ParsedCase {
  const objections = new Objections();
  const read = objections.attempt(() => readYaml(text));
  const typed = isRecord(read?.value) ? read.value : {};
  const calc = read && objections.attempt(() => calculatorId(typed.calc));
  return {
    typed,
    calc,
    calculator: CALCULATORS.get(calc ?? ""),
    objections: [...(read?.objections ?? []), ...objections.list],
  };
}
