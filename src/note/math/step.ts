import type { Quantity } from "../../sheet/quantity.ts";
import type { Check } from "../../sheet/record.ts";
import type { Language } from "../../sheet/text.ts";
import { sameDimension, unitOf } from "../../sheet/units.ts";
import type { MathNode } from "../document.ts";
import { inlineTerms, type Leaf } from "./inline.ts";
import { breakLines, type Piece } from "./lines.ts";
import { figure, measure, operator, row } from "./nodes.ts";
import { toPlain } from "./plain.ts";
import { shownSides, shownValue } from "./shown.ts";
import { substitute } from "./substitute.ts";
import { typeset } from "./typeset.ts";

export type SymbolOf = (quantity: Quantity) => MathNode;

/** symbol = formula = numbers = result unit, without a stage that would only repeat the next. */
export function stepPieces(step: Quantity, symbolOf: SymbolOf, language: Language): Piece[] {
  const value = shownValue(step);
  const result = measure(value, step.unit, language);
  const stages: MathNode[] = [];
  const inlined = inlineTerms(step);
  const copied =
    inlined?.expression.kind === "operand" && !step.empirical && inlined.leaves[inlined.expression.index]?.quantity;
  if (copied && sameDimension(unitOf(copied.unit), unitOf(step.unit))) {
    stages.push(symbolOf(copied));
    if (copied.unit !== step.unit) stages.push(measure(shownValue(copied), copied.unit, language));
  } else if (inlined) {
    const { formula, numbers, via } = substitute(step, inlined, language);
    const leaf = (index: number) => symbolOf((inlined.leaves[index] as Leaf).quantity);
    if (inlined.leaves.length > 0) stages.push(typeset(formula, leaf, language));
    const repeats = [figure(value, language), result].some((node) => toPlain(node) === toPlain(numbers));
    if (via ? formula.kind !== "number" : !repeats) stages.push(numbers);
    if (via) stages.push(via);
  }
  const [first, ...rest] = [...stages, result].flatMap((stage) =>
    breakLines(stage, language).map((piece): Piece => ({ joint: "=", ...piece })),
  ) as [Piece, ...Piece[]];
  if (step.symbol === "") return [{ math: first.math }, ...rest];
  const own = symbolOf(step);
  return [{ math: own.kind === "symbol" ? withoutLink(own) : own }, first, ...rest];
}

function withoutLink({ link: _, ...symbol }: MathNode & { kind: "symbol" }): MathNode {
  return symbol;
}

/** `σ = 120.3 MPa ≤ [σ] = 230 MPa`, with the sign that is true. */
export function inequality(check: Check, symbolOf: SymbolOf, language: Language): MathNode {
  const { left, sign, right, unit } = shownSides(check);
  const named = (side: Quantity | number) =>
    typeof side === "number" || side.symbol === "" ? [] : [symbolOf(side), operator("=")];
  return row(
    ...named(check.left),
    measure(left, unit, language),
    operator(sign),
    ...named(check.right),
    measure(right, unit, language),
  );
}
