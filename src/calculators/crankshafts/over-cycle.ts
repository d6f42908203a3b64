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

const [LEFT, RIGHT, CONSTANT] = [new Float64Array(1), new Float64Array(1), new Float64Array(1)];

function spread(side: Values, holder: Float64Array): Float64Array {
  if (typeof side !== "number") return side;
  holder[0] = side;
  return holder;
}

/** Gives any step's values while the stand-ins run through their arrays, which are of one length. */
export function overCycle(varying: readonly (readonly [Quantity, Float64Array])[]): (step: Operand) => Float64Array {
  const length = varying[0]?.[1].length ?? 0;
  const known = new Map<Operand, Values>(varying);
  // Allocating costs more than the arithmetic, so every array but a step's own is overwritten or used again.
  const kept = new Set<Values>(known.values());
  const spare: Float64Array[] = [];
  const isFree = (values: Values): values is Float64Array => typeof values !== "number" && !kept.has(values);

  function combine(operator: string, left: Values, right: Values): Values {
    const isConstant = typeof left === "number" && typeof right === "number";
    const out = isConstant
      ? CONSTANT
      : isFree(left)
        ? left
        : isFree(right)
          ? right
          : (spare.pop() ?? new Float64Array(length));
    apply(operator, spread(left, LEFT), spread(right, RIGHT), out);
    if (isFree(right) && right !== out) spare.push(right);
    return isConstant ? at(out, 0) : out;
  }

  function evaluate(node: Expression, operands: readonly Values[]): Values {
    switch (node.kind) {
      case "number":
        return node.value;
      case "pi":
        return Math.PI;
      case "operand":
        return operands[node.index] as Values;
      case "negate":
        return combine("*", evaluate(node.operand, operands), -1);
      case "binary":
        return combine(node.operator, evaluate(node.left, operands), evaluate(node.right, operands));
      case "call": {
        const parts = node.operands.map((child) => evaluate(child, operands));
        if (node.name !== "min" && node.name !== "max") return combine(node.name, parts[0] as Values, 0);
        return parts.reduce((left, right) => combine(node.name, left, right));
      }
    }
  }

  function valuesOf(operand: Operand): Values {
    if (typeof operand === "number") return operand;
    if (!operand.formula || known.has(operand)) return known.get(operand) ?? operand.base;
    const operands = operand.operands?.map(valuesOf) ?? [];
    const values = operands.some((each) => typeof each !== "number")
      ? evaluate(operand.formula.expression, operands)
      : operand.base;
    if (operand instanceof Quantity) {
      known.set(operand, values);
      kept.add(values);
    }
    return values;
  }

  return (step) => {
    const values = valuesOf(step);
    return typeof values === "number" ? new Float64Array(length).fill(values) : values;
  };
}

/** A side of length 1 is a constant. Each operator has its own loop, which the engine then keeps tight. */
function apply(operator: string, left: Float64Array, right: Float64Array, out: Float64Array): void {
  const { length } = out;
  const l = left.length > 1 ? 1 : 0;
  const r = right.length > 1 ? 1 : 0;
  const factor = at(l ? right : left, 0);
  const scaled = l ? left : right;
  if (operator === "*" && l !== r) for (let i = 0; i < length; i++) out[i] = at(scaled, i) * factor;
  else if (operator === "+") for (let i = 0; i < length; i++) out[i] = at(left, i * l) + at(right, i * r);
  else if (operator === "-") for (let i = 0; i < length; i++) out[i] = at(left, i * l) - at(right, i * r);
  else if (operator === "*") for (let i = 0; i < length; i++) out[i] = at(left, i * l) * at(right, i * r);
  else if (operator === "/") for (let i = 0; i < length; i++) out[i] = at(left, i * l) / at(right, i * r);
  else if (operator === "^" && r === 0 && right[0] === 2)
    for (let i = 0; i < length; i++) out[i] = at(left, i) * at(left, i);
  else if (operator === "^") for (let i = 0; i < length; i++) out[i] = at(left, i * l) ** at(right, i * r);
  else if (operator === "sqrt") for (let i = 0; i < length; i++) out[i] = Math.sqrt(at(left, i));
  else if (operator === "abs") for (let i = 0; i < length; i++) out[i] = Math.abs(at(left, i));
  else if (operator === "min" || operator === "max") {
    for (let i = 0; i < length; i++) out[i] = Math[operator](at(left, i * l), at(right, i * r));
  } else {
    const unary = UNARY_FUNCTIONS[operator as keyof typeof UNARY_FUNCTIONS];
    for (let i = 0; i < length; i++) out[i] = unary(at(left, i));
  }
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
