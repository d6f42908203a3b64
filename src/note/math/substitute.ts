import { compile, type Expression, type Operator } from "../../sheet/expression.ts";
import { DIGITS } from "../../sheet/format.ts";
import type { Quantity } from "../../sheet/quantity.ts";
import type { Language } from "../../sheet/text.ts";
import { unitOf } from "../../sheet/units.ts";
import type { MathNode } from "../document.ts";
import { type Inlined, type Leaf, mapChildren } from "./inline.ts";
import { measure } from "./nodes.ts";
import { exactDigits, MAX_DIGITS, rounded, shownDigits, shownValue } from "./shown.ts";
import { typeset } from "./typeset.ts";
import { chooseUnits, isNear } from "./unit-choice.ts";

export interface Substitution {
  /** The formula, with its own constants rounded as in `numbers`. */
  readonly formula: Expression;
  readonly numbers: MathNode;
  /** The result in the unit that the numbers give, where it is not the step's own. */
  readonly via?: MathNode;
}

const number = (value: number): Expression => ({ kind: "number", value });
const join = (left: Expression, operator: Operator, right: Expression): Expression => ({
  kind: "binary",
  operator,
  left,
  right,
});
const isWhole = (value: number) => isNear(Math.round(value), value);

/** The figure stays as its own line printed it, and the factor stands beside it: 8300·10³, 1000/60, 30·π/180. */
function converted(value: number, factor: number): Expression {
  const own = number(value);
  if (value === 0 || isNear(factor, 1)) return own;
  const power = Math.round(Math.log10(factor));
  if (isNear(10 ** power, factor))
    return join(own, "*", power === 1 ? number(10) : join(number(10), "^", number(power)));
  if (factor > 1 && isWhole(factor)) return join(own, "*", number(Math.round(factor)));
  if (factor > 1e-5 && isWhole(1 / factor)) return join(own, "/", number(Math.round(1 / factor)));
  if (factor > 1e-6 && isWhole(Math.PI / factor)) {
    return join(join(own, "*", { kind: "pi" }), "/", number(Math.round(Math.PI / factor)));
  }
  return join(own, "*", number(rounded(factor, exactDigits(factor))));
}

/** A result of more digits than this, such as a moment in N·mm, is reproduced to this many. */
const MOST_DIGITS = 6;

/** How far a reader's own result may lie from the printed one: a unit or two of its last digit. */
function tolerance(step: Quantity, printed: number): number {
  const size = Math.abs(printed);
  if (size === 0) return 1e-6;
  const power = Math.floor(Math.log10(size));
  if (step.exact) return 10 ** (power - MOST_DIGITS);
  const digits = size < 1e9 ? Math.min(MOST_DIGITS, Math.max(DIGITS, power + 1)) : DIGITS;
  const last = 10 ** (power + 1 - digits);
  if (Number.isInteger(step.value) && last === 1) return 0.5;
  return Math.max(last, Math.min(2 * last, 5e-4 * size));
}

/** The line with the numbers put in, each with as many digits as it takes to give the printed result. */
export function substitute(step: Quantity, inlined: Inlined, language: Language): Substitution {
  const { factors, via } = chooseUnits(step, inlined);
  const { leaves, expression } = inlined;
  const extra = new Map<Quantity | "constants", number>();
  const figureOf = (index: number) => {
    const { quantity } = leaves[index] as Leaf;
    return shownValue(quantity, Math.max(shownDigits(quantity), extra.get(quantity) ?? 0));
  };

  const withConstants = (node: Expression): Expression =>
    node.kind === "number"
      ? number(rounded(node.value, Math.max(exactDigits(node.value), extra.get("constants") ?? 0)))
      : mapChildren(node, withConstants);
  const withFigures = (node: Expression): Expression => {
    if (node.kind !== "operand") return mapChildren(node, withFigures);
    const factor = factors[node.index] ?? 1;
    return factor === "sign" ? node : converted(figureOf(node.index), factor);
  };

  // Judged in the units that the step was evaluated in, which the choice of units only restates.
  const printed = shownValue(step);
  const unitFactor = (leaf: Leaf) => (leaf.bare ? 1 : unitOf(leaf.quantity.unit).factor);
  const outcome = () =>
    compile(withConstants(expression))(leaves.map((leaf, at) => figureOf(at) * unitFactor(leaf))) /
    (step.empirical ? 1 : unitOf(step.unit).factor);
  // A figure printed on the way must round to the result itself.
  const givesResult = () =>
    via && printed !== 0
      ? rounded(outcome(), shownDigits(step)) === printed
      : Math.abs(outcome() - printed) <= tolerance(step, printed);

  const rounding = [...new Set(leaves.map(({ quantity }) => quantity)), "constants" as const];
  for (let digits = DIGITS + 1; digits <= MAX_DIGITS && !givesResult(); digits++) {
    for (const source of rounding) extra.set(source, digits);
  }
  for (const [source, digits] of [...extra]) {
    extra.delete(source);
    if (!givesResult()) extra.set(source, digits);
  }

  const formula = withConstants(expression);
  const angle = (index: number) => measure(figureOf(index), leaves[index]?.quantity.unit ?? "", language);
  const viaValue = via && printed !== 0 ? rounded(outcome() * via.factor, shownDigits(step)) : undefined;
  return {
    formula,
    numbers: typeset(withFigures(formula), angle, language),
    ...(via && viaValue !== undefined && { via: measure(viaValue, via.unit, language) }),
  };
}
