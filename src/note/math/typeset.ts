import type { Expression, FunctionName } from "../../sheet/expression.ts";
import type { Language } from "../../sheet/text.ts";
import type { MathNode } from "../document.ts";
import { bracket, figure, operator, row, startsWithSign } from "./nodes.ts";

const NAMES: Readonly<Record<Language, Partial<Record<FunctionName, string>>>> = {
  en: { asin: "arcsin", acos: "arccos", atan: "arctan" },
  ru: { tan: "tg", asin: "arcsin", acos: "arccos", atan: "arctg", sinh: "sh", cosh: "ch", tanh: "th", round: "окр" },
};
const FENCES = { abs: ["|", "|"], floor: ["⌊", "⌋"], ceil: ["⌈", "⌉"] } as const;

const isSum = (node: Expression) => node.kind === "binary" && (node.operator === "+" || node.operator === "-");

function needsNoBracketsUnderPower(node: MathNode): boolean {
  if (node.kind === "number") return /^[\d.,\u00a0]+$/.test(node.text);
  return node.kind === "fence" || (node.kind === "symbol" && !node.superscript);
}

/** An expression as it is written on paper, with the fewest brackets. `leaf` sets each operand. */
export function typeset(expression: Expression, leaf: (index: number) => MathNode, language: Language): MathNode {
  /** Something that follows a sign: a sum or a negative is bracketed. */
  function after(node: Expression, inExponent: boolean, sumIsSafe = false): MathNode {
    const set = visit(node, inExponent);
    return startsWithSign(set) || (isSum(node) && !sumIsSafe) ? bracket(set) : set;
  }

  function visit(node: Expression, inExponent: boolean): MathNode {
    switch (node.kind) {
      case "number":
        return figure(node.value, language);
      case "pi":
        return { kind: "symbol", base: "π" };
      case "operand":
        return leaf(node.index);
      case "negate":
        return row(operator("−"), after(node.operand, inExponent));
      case "call":
        return call(
          node.name,
          node.operands.map((operand) => visit(operand, inExponent)),
        );
      case "binary":
        return binary(node, inExponent);
    }
  }

  function binary({ operator: sign, left, right }: Expression & { kind: "binary" }, inExponent: boolean): MathNode {
    const first = visit(left, inExponent);
    if (sign === "+") return row(first, operator("+"), after(right, inExponent, true));
    if (sign === "-") return row(first, operator("−"), after(right, inExponent));
    if (sign === "^") {
      const base = needsNoBracketsUnderPower(first) ? first : bracket(first);
      return { kind: "power", base, exponent: visit(right, true) };
    }
    // A negative factor is bracketed, but not apart from its own power of ten: (−8300·10³)·2.
    const isScale = right.kind === "binary" && right.left.kind === "number" && right.left.value === 10;
    const factor = isSum(left) || (startsWithSign(first) && !isScale) ? bracket(first) : first;
    if (sign === "*") return row(factor, operator("·"), after(right, inExponent));
    const denominator = visit(right, inExponent);
    if (!inExponent) return { kind: "fraction", numerator: first, denominator };
    const isCompound = denominator.kind === "row" || startsWithSign(denominator);
    return row(factor, operator("/"), isCompound ? bracket(denominator) : denominator);
  }

  function call(name: FunctionName, operands: MathNode[]): MathNode {
    const separator = operator(language === "ru" ? ";" : ",");
    const inner = row(...operands.flatMap((operand, index) => (index > 0 ? [separator, operand] : [operand])));
    if (name === "sqrt") return { kind: "root", radicand: inner };
    if (name === "cbrt") return { kind: "root", radicand: inner, degree: 3 };
    if (name === "abs" || name === "floor" || name === "ceil") {
      const [open, close] = FENCES[name];
      return { kind: "fence", open, close, inner };
    }
    return row({ kind: "name", text: NAMES[language][name] ?? name }, bracket(inner));
  }

  return visit(expression, false);
}
