import { type Calculation, calculate } from "../calculators/calculate.ts";
import type { Host } from "../input/host.ts";
import type { Operand } from "../sheet/formula.ts";
import { Quantity } from "../sheet/quantity.ts";
import { everyEntry } from "../sheet/record.ts";
import { Refusal } from "../sheet/refusal.ts";
import { toResult } from "../sheet/result.ts";
import { t } from "../sheet/text.ts";
import { refuseOption } from "./fields.ts";
import { caseMaker, type TypedCase } from "./trials.ts";
import type { Scalar } from "./variation.ts";

/** A schema may let a case give a number that its method then never needs: a fillet radius, with no fatigue check. */

const FAR_FACTORS = [2, 0.5, 10, 0.1, 1e3, 1e-3, 1e6];

const IDLE = t(
  "enters no formula of this case, and changing it changes no value or check",
  "не входит ни в одну формулу этого расчёта, и его изменение не влияет ни на величины, ни на проверки",
);

function inputsInFormulas({ record }: Calculation): Set<string> {
  const reached = new Set<Operand>(everyEntry(record).filter((entry) => entry instanceof Quantity));
  for (const { left, right } of record.checks) reached.add(left).add(right);
  const fields = new Set<string>();
  for (const operand of reached) {
    if (typeof operand === "number") continue;
    if (operand instanceof Quantity && operand.isInput) fields.add(operand.id);
    for (const inner of operand.operands ?? []) reached.add(inner);
  }
  return fields;
}

interface Trying {
  readonly option: string;
  readonly typed: TypedCase;
  readonly sample: Calculation;
  readonly fields: readonly { readonly field: string }[];
  /** Values of all the fields, from all over the study. */
  readonly points: readonly (readonly Scalar[])[];
}

/** Refuses a number that stands in no formula, and that alters nothing from point to point or far beyond them. */
export async function refuseIdleFields({ option, typed, sample, fields, points }: Trying, host: Host): Promise<void> {
  if (sample.calculator.needsEngines) return;
  const caseOf = caseMaker(typed, fields, sample.calculator.schema);
  async function outcomeAt(values: readonly Scalar[]): Promise<string | undefined> {
    try {
      const { calc, record } = await calculate(caseOf(values), host);
      return JSON.stringify({ ...toResult(calc, record), case: undefined });
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }
  async function isIdle(at: number): Promise<boolean> {
    let isTried = false;
    for (const [index, point] of points.entries()) {
      const other = points[(index + 1) % points.length]?.[at];
      if (typeof other !== "number" || other === point[at]) continue;
      const [before, after] = [await outcomeAt(point), await outcomeAt(point.with(at, other))];
      if (before !== after) return false;
      if (before === undefined || isTried) continue;
      isTried = true;
      // The study's own values may lie on one step of a staircase, as with a table's ranges.
      for (const far of FAR_FACTORS.map((factor) => (other || 1) * factor)) {
        if (((await outcomeAt(point.with(at, far))) ?? before) !== before) return false;
      }
    }
    return isTried;
  }
  const used = inputsInFormulas(sample);
  for (const [at, { field }] of fields.entries()) {
    if (!used.has(field) && (await isIdle(at))) refuseOption(option, field, IDLE);
  }
}
