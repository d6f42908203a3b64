import { type Expression, UNARY_FUNCTIONS } from "../../sheet/expression.ts";
import type { Operand } from "../../sheet/formula.ts";
import { Quantity } from "../../sheet/quantity.ts";

/**
 * A formula is written once, as a step. To have it at every crank angle, it is worked on a draft sheet with stand-ins
 * for the loads, and its tree is then evaluated over arrays. All arrays are in base units.
 */

type Values = number | Float64Array;

export const standIn = (unit: string) => new Quantity("", "", 1, unit, "computed");

export const at = (values: Float64Array, index: number) => values[index] as number;

/** Gives any step's values while the stand-ins run through their arrays, which are of one length. */
export function overCycle(varying: readonly (readonly [Quantity, Float64Array])[]): (step: Operand) => Float64Array {
  const known = new Map<Operand, Values>(varying);

  function valuesOf(operand: Operand): Values {
    if (typeof operand === "number") return operand;
    let values = known.get(operand);
    if (values === undefined) {
      const operands = operand.operands?.map(valuesOf) ?? [];
      const varies = operands.some((each) => typeof each !== "number");
      values = varies && operand.formula ? evaluate(operand.formula.expression, operands) : operand.base;
      known.set(operand, values);
    }
    return values;
  }

  return (step) => {
    const values = valuesOf(step);
    return typeof values === "number" ? new Float64Array(varying[0]?.[1].length ?? 0).fill(values) : values;
  };
}

const [LEFT, RIGHT] = [new Float64Array(1), new Float64Array(1)];
const spread = (side: Values, holder: Float64Array) => (typeof side === "number" ? holder.fill(side) : side);

function evaluate(node: Expression, operands: readonly Values[]): Values {
  const inner = (child: Expression) => evaluate(child, operands);
  /** An array that no one else holds is overwritten: allocating would cost more than the arithmetic. */
  const combine = (operator: string, left: Values, right: Values): Values => {
    const arrays = [left, right].filter((side) => typeof side !== "number");
    const out = arrays.find((array) => !operands.includes(array)) ?? new Float64Array(arrays[0]?.length ?? 1);
    apply(operator, spread(left, LEFT), spread(right, RIGHT), out);
    return arrays.length > 0 ? out : at(out, 0);
  };
  switch (node.kind) {
    case "number":
      return node.value;
    case "pi":
      return Math.PI;
    case "operand":
      return operands[node.index] as Values;
    case "negate":
      return combine("*", inner(node.operand), -1);
    case "binary":
      return combine(node.operator, inner(node.left), inner(node.right));
    case "call": {
      const parts = node.operands.map(inner);
      if (node.name !== "min" && node.name !== "max") return combine(node.name, parts[0] as Values, 0);
      return parts.reduce((left, right) => combine(node.name, left, right));
    }
  }
}

/** A side of length 1 is a constant. Each operator has its own loop, which the engine then keeps tight. */
function apply(operator: string, left: Float64Array, right: Float64Array, out: Float64Array): void {
  const { length } = out;
  const l = left.length > 1 ? 1 : 0;
  const r = right.length > 1 ? 1 : 0;
  if (operator === "+") for (let i = 0; i < length; i++) out[i] = at(left, i * l) + at(right, i * r);
  else if (operator === "-") for (let i = 0; i < length; i++) out[i] = at(left, i * l) - at(right, i * r);
  else if (operator === "*") for (let i = 0; i < length; i++) out[i] = at(left, i * l) * at(right, i * r);
  else if (operator === "/") for (let i = 0; i < length; i++) out[i] = at(left, i * l) / at(right, i * r);
  else if (operator === "^" && r === 0 && right[0] === 2) apply("*", left, left, out);
  else if (operator === "^") for (let i = 0; i < length; i++) out[i] = at(left, i * l) ** at(right, i * r);
  else if (operator === "sqrt") for (let i = 0; i < length; i++) out[i] = Math.sqrt(at(left, i));
  else if (operator === "min" || operator === "max") {
    for (let i = 0; i < length; i++) out[i] = Math[operator](at(left, i * l), at(right, i * r));
  } else {
    const unary = UNARY_FUNCTIONS[operator as keyof typeof UNARY_FUNCTIONS];
    for (let i = 0; i < length; i++) out[i] = unary(at(left, i));
  }
}

export interface Range {
  readonly max: number;
  readonly min: number;
}

export function rangeOf(values: Float64Array): Range {
  let max = -Infinity;
  let min = Infinity;
  for (let index = 0; index < values.length; index++) {
    const value = at(values, index);
    if (value > max) max = value;
    if (value < min) min = value;
  }
  return { max, min };
}

/** The first place where `values` comes within `tolerance` of `extreme`. */
export function firstAt(values: Float64Array, extreme: number, tolerance = 0): number {
  let index = 0;
  while (index < values.length - 1 && Math.abs(at(values, index) - extreme) > tolerance) index++;
  return index;
}

/** The first item whose measure is within `tolerance` of the greatest. */
export function greatest<T>(items: readonly T[], measure: (item: T) => number, tolerance = 1e-9): T {
  const top = items.reduce((most, item) => Math.max(most, measure(item)), -Infinity);
  return items.find((item) => measure(item) >= top - tolerance) as T;
}
