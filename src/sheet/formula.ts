import { compile, type Evaluator, type Expression, parseExpression } from "./expression.ts";
import type { Quantity } from "./quantity.ts";

/** A plain number is printed as a figure of the formula itself. */
export type Operand = Quantity | Term | number;

export interface Formula {
  readonly expression: Expression;
  readonly evaluate: Evaluator;
}

/** A piece of a formula with no symbol of its own. It is printed inside the step that uses it. */
export class Term {
  readonly formula: Formula;
  readonly operands: readonly Operand[];
  /** The value in base units. */
  readonly base: number;

  constructor(formula: Formula, operands: readonly Operand[]) {
    this.formula = formula;
    this.operands = operands;
    this.base = evaluate(formula, operands);
  }
}

const bySite = new Map<TemplateStringsArray, Formula>();
const byShape = new Map<string, Formula>();
let scratch = new Float64Array(64);

export function toFormula(expression: Expression): Formula {
  return { expression, evaluate: compile(expression) };
}

function parse(source: string): Formula {
  return toFormula(parseExpression(source, (name) => (name.startsWith("$") ? Number(name.slice(1)) : undefined)));
}

/** A template's strings are the same object at every call, so each site is parsed once. */
export function formulaAt(strings: TemplateStringsArray): Formula {
  let formula = bySite.get(strings);
  if (!formula) {
    formula = parse(strings.reduce((source, piece, index) => `${source} $${index - 1} ${piece}`));
    bySite.set(strings, formula);
  }
  return formula;
}

/** In base units, or, for an empirical formula, with each operand as the bare number in its own unit. */
export function evaluate(formula: Formula, operands: readonly Operand[], empirical = false): number {
  if (operands.length > scratch.length) scratch = new Float64Array(operands.length);
  const values = scratch;
  for (let index = 0; index < operands.length; index++) {
    const operand = operands[index] as Operand;
    if (typeof operand === "number") values[index] = operand;
    else values[index] = empirical && !(operand instanceof Term) ? operand.value : operand.base;
  }
  return formula.evaluate(values);
}

/** term`${y} * ${b}^2` */
export function term(strings: TemplateStringsArray, ...operands: Operand[]): Term {
  return new Term(formulaAt(strings), operands);
}

/** Parts that a design lacks are `undefined` or `false`, and drop out of the printed formula. */
type Parts = readonly (Operand | undefined | false)[];

function combine(name: "sum" | "min" | "max", parts: Parts): Operand {
  const operands = parts.filter((part) => part !== undefined && part !== false);
  if (operands.length <= 1) return operands[0] ?? 0;
  const shape = name + operands.length;
  let formula = byShape.get(shape);
  if (!formula) {
    const slots = operands.map((_, index): Expression => ({ kind: "operand", index }));
    formula = toFormula(
      name === "sum"
        ? slots.reduce((left, right) => ({ kind: "binary", operator: "+", left, right }))
        : { kind: "call", name, operands: slots },
    );
    byShape.set(shape, formula);
  }
  return new Term(formula, operands);
}

export const sum = (parts: Parts): Operand => combine("sum", parts);
export const largest = (parts: Parts): Operand => combine("max", parts);
export const smallest = (parts: Parts): Operand => combine("min", parts);

/** The value of an operand in base units. */
export function baseOf(operand: Operand): number {
  return typeof operand === "number" ? operand : operand.base;
}
