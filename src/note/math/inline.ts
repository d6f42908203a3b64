import type { Expression } from "../../sheet/expression.ts";
import { type Formula, type Operand, Term } from "../../sheet/formula.ts";
import type { Quantity } from "../../sheet/quantity.ts";

export interface Leaf {
  readonly quantity: Quantity;
  /** Enters as the bare number in its own unit, as in an empirical formula. */
  readonly bare: boolean;
}

/** A step's whole formula, with its terms written out. Each `operand` is one place where a leaf stands. */
export interface Inlined {
  readonly expression: Expression;
  readonly leaves: readonly Leaf[];
}

export function mapChildren(node: Expression, map: (child: Expression) => Expression): Expression {
  if (node.kind === "negate") return { ...node, operand: map(node.operand) };
  if (node.kind === "binary") return { ...node, left: map(node.left), right: map(node.right) };
  return node.kind === "call" ? { ...node, operands: node.operands.map(map) } : node;
}

export function inlineTerms(step: Quantity): Inlined | undefined {
  const leaves: Leaf[] = [];

  function expand(formula: Formula, operands: readonly Operand[], bare: boolean): Expression {
    const visit = (node: Expression): Expression => {
      if (node.kind !== "operand") return tidy(mapChildren(node, visit));
      const operand = operands[node.index] as Operand;
      if (operand instanceof Term) return expand(operand.formula, operand.operands, false);
      if (typeof operand !== "number") return { kind: "operand", index: leaves.push({ quantity: operand, bare }) - 1 };
      const size: Expression = { kind: "number", value: Math.abs(operand) };
      return operand < 0 ? negate(size) : size;
    };
    return visit(formula.expression);
  }

  return step.formula && { expression: expand(step.formula, step.operands ?? [], step.empirical), leaves };
}

const negate = (operand: Expression): Expression => ({ kind: "negate", operand });
const is = (node: Expression, value: number) => node.kind === "number" && node.value === value;

/** Brings signs to the front and drops what adds nothing: `a + (-1·b)/c` reads `a − b/c`. The children are tidy. */
function tidy(node: Expression): Expression {
  if (node.kind === "negate") return node.operand.kind === "negate" ? node.operand.operand : node;
  if (node.kind !== "binary" || node.operator === "^") return node;
  const { operator, left, right } = node;
  if (operator === "*" || operator === "/") {
    if (left.kind === "negate") return tidy(negate(tidy({ ...node, left: left.operand })));
    if (right.kind === "negate" && is(right.operand, 1)) return negate(left);
    if (is(right, 1)) return left;
    if (operator === "*") return is(left, 1) ? right : node;
    if (left.kind !== "binary" || left.operator !== "/") return node;
    return { ...left, right: { kind: "binary", operator: "*", left: left.right, right } };
  }
  if (is(right, 0)) return left;
  if (is(left, 0)) return operator === "+" ? right : tidy(negate(right));
  if (right.kind === "negate") return tidy({ ...node, operator: operator === "+" ? "-" : "+", right: right.operand });
  if (operator === "+" && right.kind === "binary" && (right.operator === "+" || right.operator === "-")) {
    return { ...right, left: tidy({ ...node, right: right.left }) };
  }
  return node;
}
