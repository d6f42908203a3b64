import { compile } from "../../src/sheet/expression.ts";
import { baseOf, Term } from "../../src/sheet/formula.ts";
import { unitOf } from "../../src/sheet/units.ts";

/** Derives a step's dimension from its operands. Angles count as pure numbers. */

const PURE = [0, 0, 0, 0];
const powersOf = (unit) => unitOf(unit).dimension.slice(0, 4);
const same = (one, other) => one.every((power, at) => Math.abs(power - other[at]) < 1e-9);
const show = (powers) =>
  powers.flatMap((power, at) => (power ? [`${["N", "mm", "s", "K"][at]}^${power}`] : [])).join("·") || "1";
const isConverted = (unit) => Math.abs(unitOf(unit).factor - 1) > 1e-12 && !same(powersOf(unit), PURE);

export function leavesOf(operands) {
  return operands.flatMap((operand) => {
    if (typeof operand === "number") return [];
    return operand instanceof Term ? leavesOf(operand.operands) : [operand];
  });
}

/** What is wrong with a step's units, if anything is. */
export function unitFaults(step) {
  if (!step.formula || step.empirical) return [];
  const faults = [];
  const hasConversion = [step, ...leavesOf(step.operands)].some(({ unit }) => isConverted(unit));

  /** Of parts that are added or compared. A part made of bare numbers has a `constant` and takes the others' unit. */
  function common(parts) {
    const [first = parts[0], ...rest] = parts.filter(({ constant }) => constant === undefined);
    const other = rest.find(({ powers }) => !same(powers, first.powers));
    if (other) faults.push(`${show(first.powers)} meets ${show(other.powers)}`);
    const bare = parts.find(({ constant }) => constant);
    if (bare && hasConversion && !same(first.powers, PURE)) {
      faults.push(`the bare ${bare.constant} is in base units, but this step converts units`);
    }
    if (bare && Math.abs(bare.constant) > 2 * Math.PI + 1e-9 && parts.some(({ unit }) => unit === "deg")) {
      faults.push(`the bare ${bare.constant} meets an angle, which is evaluated in radians`);
    }
    return { powers: first.powers };
  }

  function derive(node, operands) {
    const outcomeOf = (part) => compile(part)(operands.map(baseOf));
    if (node.kind === "number" || node.kind === "pi") return { powers: PURE, constant: outcomeOf(node) };
    if (node.kind === "operand") {
      const operand = operands[node.index];
      if (typeof operand === "number") return { powers: PURE, constant: operand };
      if (operand instanceof Term) return derive(operand.formula.expression, operand.operands);
      return { powers: powersOf(operand.unit), unit: operand.unit };
    }
    const children = node.operands ?? (node.kind === "negate" ? [node.operand] : [node.left, node.right]);
    const parts = children.map((child) => derive(child, operands));
    if (parts.every(({ constant }) => constant !== undefined)) return { powers: PURE, constant: outcomeOf(node) };
    const [{ powers }, second] = parts;
    const raised = (exponent) => ({ powers: powers.map((power) => power * exponent) });
    const operation = node.operator ?? node.name ?? "abs";
    if (["+", "-", "min", "max", "abs", "floor", "ceil", "round"].includes(operation)) return common(parts);
    if (operation === "*" || operation === "/") {
      return { powers: powers.map((power, at) => power + (operation === "*" ? 1 : -1) * second.powers[at]) };
    }
    if (operation === "sqrt" || operation === "cbrt") return raised(operation === "sqrt" ? 1 / 2 : 1 / 3);
    const argument = parts.at(-1).powers;
    if (!same(argument, PURE)) faults.push(`${operation} of ${show(argument)}`);
    return operation === "^" ? raised(outcomeOf(node.right)) : { powers: PURE };
  }

  common([{ powers: powersOf(step.unit), unit: step.unit }, derive(step.formula.expression, step.operands)]);
  return faults.map((fault) => `${step.id} [${step.unit}]: ${fault}`);
}

export function checkFaults({ id, left, right }) {
  if (typeof right !== "number") {
    return same(powersOf(left.unit), powersOf(right.unit)) ? [] : [`${id}: ${left.unit} against ${right.unit}`];
  }
  return right !== 0 && isConverted(left.unit) ? [`${id}: ${left.unit} against the bare ${right}, in base units`] : [];
}
