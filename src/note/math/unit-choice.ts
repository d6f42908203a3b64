import { compile, type Expression } from "../../sheet/expression.ts";
import type { Quantity } from "../../sheet/quantity.ts";
import { type Dimension, SIMPLE_UNITS, sameDimension, unitOf } from "../../sheet/units.ts";
import type { Inlined } from "./inline.ts";

/** In which units a step's numbers are put in, so that the printed line gives the printed result. */
export interface UnitChoice {
  /** For each leaf: the factor that its own figure is multiplied by, or `sign` for an angle written as 30°. */
  readonly factors: readonly (number | "sign")[];
  /** The unit that the line comes out in, where it is not the step's own; and how many of it make one of those. */
  readonly via?: { readonly unit: string; readonly factor: number };
}

/** How many base units the system's unit of a dimension holds. */
type System = (dimension: Dimension) => number;
const BASE: System = () => 1;
const SI: System = ([, length]) => 1000 ** length;

export const isNear = (one: number, other: number) => Math.abs(one - other) <= 1e-9 * Math.abs(other);
const hasSign = (unit: string) => unit === "deg" || unit === "arcmin" || unit === "arcsec";
const isTrigonometric = (name: string) => name === "sin" || name === "cos" || name === "tan";

export function chooseUnits(step: Quantity, inlined: Inlined): UnitChoice {
  const { leaves, expression } = inlined;
  const inTrigonometry = new Set(leavesUnderTrigonometry(expression, false));
  const result = unitOf(step.unit);
  const isSigned = (index: number) => inTrigonometry.has(index) && hasSign(leaves[index]?.quantity.unit ?? "");
  const units = leaves.map(({ quantity }) => unitOf(quantity.unit));

  if (step.empirical) {
    return { factors: units.map(({ factor }, index) => (leaves[index]?.bare ? 1 : isSigned(index) ? "sign" : factor)) };
  }

  const ownScales = units.map(({ factor }, index) => (isSigned(index) ? 1 : factor));
  if (isNear(scaleOf(inlined, ownScales, hasSign(step.unit) ? result.factor : 1), result.factor)) {
    const keepsSign = (unit: string) => hasSign(unit) && unit === step.unit;
    return { factors: leaves.map(({ quantity }, index) => (isSigned(index) || keepsSign(quantity.unit) ? "sign" : 1)) };
  }

  const inSystem = (system: System): UnitChoice => {
    const factor = result.factor / system(result.dimension);
    return {
      factors: units.map((unit, index) => (isSigned(index) ? "sign" : unit.factor / system(unit.dimension))),
      ...(!isNear(factor, 1) && { via: { unit: unitIn(system, step.unit), factor } }),
    };
  };
  const [base, si] = [inSystem(BASE), inSystem(SI)];
  const siScales = units.map(({ dimension }) => SI(dimension));
  if (!isNear(scaleOf(inlined, siScales, 1), SI(result.dimension))) return base;
  // Nobody weighs parts in tonnes: with a mass or a speed about, SI wins a tie.
  const isDynamic = [result, ...units].some(({ dimension: [, , time] }) => time !== 0);
  return conversions(si) < conversions(base) + (isDynamic ? 0.5 : -0.5) ? si : base;
}

function conversions({ factors, via }: UnitChoice): number {
  return factors.filter((factor) => factor !== "sign" && !isNear(factor, 1)).length + (via ? 1 : 0);
}

function leavesUnderTrigonometry(node: Expression, inside: boolean): number[] {
  if (node.kind === "operand") return inside ? [node.index] : [];
  if (node.kind === "negate") return leavesUnderTrigonometry(node.operand, inside);
  if (node.kind === "binary") return [node.left, node.right].flatMap((side) => leavesUnderTrigonometry(side, inside));
  if (node.kind !== "call") return [];
  return node.operands.flatMap((operand) => leavesUnderTrigonometry(operand, inside || isTrigonometric(node.name)));
}

/**
 * How many base units one unit of the line's outcome holds, when each leaf's figure is in units of `scales`.
 * NaN where unlike units would be added. `angle` is the unit in which an inverse function is read.
 */
function scaleOf({ expression, leaves }: Inlined, scales: readonly number[], angle: number): number {
  const values = leaves.map(({ quantity }) => quantity.base);
  const pure = (scale: number) => (isNear(scale, 1) ? 1 : Number.NaN);

  function common(nodes: readonly Expression[], angle: number): number {
    const parts = nodes.filter((node) => node.kind !== "number" || node.value !== 0);
    const [first = 1, ...rest] = parts.map((part) => visit(part, angle));
    return rest.every((scale) => isNear(scale, first)) ? first : Number.NaN;
  }

  function visit(node: Expression, angle: number): number {
    if (node.kind === "number" || node.kind === "pi") return 1;
    if (node.kind === "operand") return scales[node.index] as number;
    if (node.kind === "negate") return visit(node.operand, angle);
    if (node.kind === "call") {
      const { name, operands } = node;
      if (name === "min" || name === "max" || name === "abs") return common(operands, angle);
      const inner = common(operands, 1);
      if (name === "sqrt" || name === "cbrt") return Math[name](inner);
      return pure(inner) * (name === "asin" || name === "acos" || name === "atan" ? angle : 1);
    }
    const { operator, left, right } = node;
    if (operator === "+" || operator === "-") return common([left, right], angle);
    if (operator === "^") return pure(visit(right, 1)) * visit(left, 1) ** compile(right)(values);
    return visit(left, angle) * visit(right, angle) ** (operator === "*" ? 1 : -1);
  }

  return visit(expression, angle);
}

/** The system's counterpart of a unit: N·mm for kN·m, W for kW. */
function unitIn(system: System, spelling: string): string {
  const swapped = spelling.replace(/[a-zµ°%]+/gi, (symbol) => {
    const own = unitOf(symbol);
    const match = SIMPLE_UNITS.find(
      ([, , factor, dimension]) => sameDimension(own, { factor, dimension }) && isNear(factor, system(dimension)),
    );
    return match && symbol !== "rpm" ? match[0] : "?";
  });
  if (!swapped.includes("?")) return swapped;
  const names = ["N", system === SI ? "m" : "mm", "s", "K", "rad"];
  const { dimension } = unitOf(spelling);
  const side = (sign: number) =>
    dimension.flatMap((power, at) => (power * sign > 0 ? [names[at] + (" ²³⁴⁵⁶"[power * sign - 1] ?? "").trim()] : []));
  const [above, below] = [side(1).join("·"), side(-1)];
  if (below.length === 0) return above;
  return `${above || "1"}/${below.length > 1 ? `(${below.join("·")})` : below[0]}`;
}
