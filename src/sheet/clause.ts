import { baseOf, evaluate, type Formula, formulaAt, type Operand } from "./formula.ts";
import { type Basis, type Citation, Quantity } from "./quantity.ts";
import type { Check, Finding } from "./record.ts";
import { Refusal } from "./refusal.ts";
import type { Sheet } from "./sheet.ts";
import { fill, t, type Words } from "./text.ts";
import { unitOf } from "./units.ts";

export interface StepOptions {
  /** Not homogeneous: each operand enters as the bare number in its own unit, and the result is in the step's. */
  readonly empirical?: boolean;
  /** A size for a drawing: freed of binary noise and printed in full. */
  readonly exact?: boolean;
  /** Significant digits to print, where four would hide what matters: the micrometres of a measured size. */
  readonly digits?: number;
}

export interface ValueOptions {
  /** The row of the table, or the procedure. */
  readonly source?: Words;
  readonly exact?: boolean;
}

export type StepTag = (strings: TemplateStringsArray, ...operands: Operand[]) => Quantity;

/** The utilisation of a check that has no capacity at all. A result holds no infinity. */
export const NO_CAPACITY = 1000;
/** A design exactly at its limit passes, whatever the last binary digits say. */
const NOISE = 1e-9;

const NOT_FINITE = t(
  "{id} has no finite value with these inputs; check: {fields}",
  "при этих данных величина {id} не имеет конечного значения; проверьте: {fields}",
);

/** The steps and checks of one clause of a standard. */
export class Clause implements Citation {
  private readonly sheet: Sheet;
  readonly clause: Words;
  readonly basis: Basis;

  constructor(sheet: Sheet, clause: Words, basis: Basis) {
    this.sheet = sheet;
    this.clause = clause;
    this.basis = basis;
  }

  /**
   * clause.step("bolts.compliance", "y_b", "mm/N")`${L} / (${E} * ${area})`
   *
   * Operands are converted to base units and the result to `unit`, so a formula holds no conversion factors.
   */
  step(id: string, symbol: string, unit: string, options?: StepOptions): StepTag {
    return (strings, ...operands) => this.evaluate(id, symbol, unit, formulaAt(strings), operands, options);
  }

  /** A step whose formula is made at run time, such as a user's expression. */
  evaluate(id: string, symbol: string, unit: string, formula: Formula, operands: Operand[], options?: StepOptions) {
    const empirical = options?.empirical === true;
    const { factor } = unitOf(unit);
    let value = evaluate(formula, operands, empirical) / (empirical ? 1 : factor);
    if (options?.exact) value = Number(value.toFixed(9));
    const step = new Quantity(this.sheet.idOf(id), symbol, value + 0, unit, "step", factor);
    step.formula = formula;
    step.operands = operands;
    step.empirical = empirical;
    step.exact = options?.exact === true;
    step.digits = options?.digits;
    return this.add(step, id);
  }

  /** A value read from a table, or fixed by the clause. */
  given(id: string, symbol: string, value: number, unit: string, options?: ValueOptions): Quantity {
    return this.value(new Quantity(this.sheet.idOf(id), symbol, value + 0, unit, "table"), id, options);
  }

  /** The outcome of a numeric procedure (a linear system, a search, a count), which `source` names. */
  computed(id: string, symbol: string, value: number, unit: string, options?: ValueOptions): Quantity {
    return this.value(new Quantity(this.sheet.idOf(id), symbol, value + 0, unit, "computed"), id, options);
  }

  finding(id: string, value: string, text: Words = value): Finding {
    const { sheet } = this;
    const finding: Finding = { kind: "finding", id: sheet.idOf(id), key: sheet.keyOf(id), value, text, citation: this };
    sheet.add(finding);
    return finding;
  }

  /** demand ≤ capacity. A plain number is in base units. Give `utilisation` where it is not their ratio. */
  check(id: string, demand: Quantity, capacity: Quantity | number, utilisation?: number): Check {
    return this.compare(id, demand, "≤", capacity, utilisation ?? ratio(demand.base, baseOf(capacity)));
  }

  /** actual ≥ required, as for a safety factor. */
  checkAtLeast(id: string, actual: Quantity, required: Quantity | number, utilisation?: number): Check {
    return this.compare(id, actual, "≥", required, utilisation ?? ratio(baseOf(required), actual.base));
  }

  private compare(id: string, left: Quantity, relation: "≤" | "≥", right: Quantity | number, ratio: number): Check {
    const { sheet } = this;
    if (!Number.isFinite(ratio)) throw notFinite(sheet.idOf(id), [left, right]);
    const check: Check = {
      kind: "check",
      id: sheet.idOf(id),
      key: sheet.keyOf(id),
      context: sheet.context,
      citation: this,
      left,
      relation,
      right,
      utilisation: Math.abs(ratio - 1) < NOISE ? 1 : Math.max(0, ratio),
    };
    sheet.add(check);
    sheet.record.checks.push(check);
    return check;
  }

  private value(quantity: Quantity, id: string, options: ValueOptions | undefined): Quantity {
    quantity.source = options?.source;
    // A table's own figure is shown as the table has it; an interpolated one is rounded.
    quantity.exact = options?.exact ?? (quantity.origin === "table" && isShort(quantity.value));
    return this.add(quantity, id);
  }

  private add(quantity: Quantity, id: string): Quantity {
    if (!Number.isFinite(quantity.value)) throw notFinite(quantity.id, quantity.operands ?? []);
    quantity.key = this.sheet.keyOf(id);
    quantity.index = this.sheet.index;
    quantity.citation = this;
    this.sheet.add(quantity);
    return quantity;
  }
}

function isShort(value: number): boolean {
  const scaled = Math.abs(value) * (Math.abs(value) < 10 ? 1e4 : Math.abs(value) < 100 ? 1e3 : 1e2);
  return scaled < 1e6 && Math.abs(scaled - Math.round(scaled)) < 1e-7;
}

function ratio(demand: number, capacity: number): number {
  if (capacity > 0) return demand / capacity;
  return demand > capacity ? NO_CAPACITY : demand === capacity && demand < 0 ? 1 : 0;
}

/** Names the inputs that a NaN or an infinity came from, nearest first. */
function notFinite(id: string, operands: readonly Operand[]): Refusal {
  const reached = new Set(operands);
  const fields: string[] = [];
  for (const operand of reached) {
    if (typeof operand === "number") continue;
    if (operand instanceof Quantity && operand.isInput) fields.push(operand.id);
    for (const inner of operand.operands ?? []) reached.add(inner);
  }
  return new NotFinite(id, fields);
}

/** With no `fields`, the value came out of a numeric procedure, and only the caller knows what that read. */
export class NotFinite extends Refusal {
  readonly id: string;
  readonly fields: readonly string[];

  constructor(id: string, fields: readonly string[]) {
    const named = fields.length > 0 ? fields.slice(0, 8) : ["calc"];
    super([{ field: named[0] ?? "", text: fill(NOT_FINITE, { id, fields: named }) }]);
    this.id = id;
    this.fields = fields;
  }
}
