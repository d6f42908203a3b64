/** How the closing link follows from the links: by their transfer ratios, or by the user's expression. */
import { readExpression } from "../../../input/expressions.ts";
import { compile, type Evaluator, type Expression } from "../../../sheet/expression.ts";
import { type Operand, sum, term, toFormula } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { NOISE, precise } from "../common/precision.ts";
import { figureOf, type Link, listed, type Ratio, type Toleranced, type Weighted } from "./links.ts";
import { FUNCTIONS } from "./schema.ts";
import { refusals, remarks, warnings } from "./wording.ts";

/** Sizes are in mm, or in degrees for an angular link. */
export interface Closing {
  readonly nominal: Quantity;
  readonly evaluate: Evaluator;
  /** The links with their ratios at the nominal sizes, for allocation. */
  atNominal(): Weighted<Link>[];
  /** The links with their ratios at the middles of their zones, and the deviation of the closing link there. */
  atMiddles(links: readonly Toleranced[]): { links: Weighted[]; middle: Quantity };
}

const FIELD = "closing.expression";
/** Of the central difference. */
const STEP = 1e-4;

export const middleOf = ({ zone }: Toleranced) => (zone.max.value + zone.min.value) / 2;

function ratioOf({ sheet, input: { ratio, angle, direction } }: Link): Ratio {
  if (ratio) return sheet.echo("ratio", ratio);
  const sign = direction === "decreasing" ? -1 : 1;
  const clause = sheet.clause("7.6", "source");
  if (angle) return precise(clause, "ratio", "ξ", "")`${sign} * cos(${angle})`;
  clause.given("ratio", "ξ", sign, "");
  return sign;
}

export function linearClosing(sheet: Sheet, links: readonly Link[]): Closing {
  const weighted = links.map((link) => ({ ...link, ξ: ratioOf(link) }));
  const factors = Float64Array.from(weighted, ({ ξ }) => figureOf(ξ));
  const clause = sheet.clause("7.2 (7.1)", "source");
  return {
    nominal: precise(
      clause,
      "closing.nominal",
      "A_Δ",
      "mm",
    )`${sum(weighted.map(({ ξ, size }) => term`${ξ} * ${size}`))}`,
    evaluate(sizes) {
      let total = 0;
      for (let at = 0; at < factors.length; at++) total += (factors[at] as number) * (sizes[at] as number);
      return total;
    },
    atNominal: () => weighted,
    atMiddles(toleranced) {
      const links = toleranced.map((link, at) => ({ ...link, ξ: weighted[at]?.ξ as Ratio }));
      const parts = links.map(({ ξ, zone }) => term`${ξ} * ${zone.middle}`);
      return { links, middle: precise(sheet.clause("7.2", "source"), "closing.middle", "Ec_Δ", "µm")`${sum(parts)}` };
    },
  };
}

const scaled = (node: Expression, times: Expression, over: Expression): Expression => ({
  kind: "binary",
  operator: "/",
  left: { kind: "binary", operator: "*", left: node, right: times },
  right: over,
});
const [PI, HALF_TURN]: [Expression, Expression] = [{ kind: "pi" }, { kind: "number", value: 180 }];

/** The user's angles are in degrees. `inRadians` may give an operand that already holds the same angle in radians. */
function inDegrees(node: Expression, inRadians?: (index: number) => Expression | undefined): Expression {
  const visit = (child: Expression) => inDegrees(child, inRadians);
  if (node.kind === "negate") return { ...node, operand: visit(node.operand) };
  if (node.kind === "binary") return { ...node, left: visit(node.left), right: visit(node.right) };
  if (node.kind !== "call") return node;
  const operands = node.operands.map(visit);
  if (/^a(sin|cos|tan)/.test(node.name)) return scaled({ ...node, operands }, HALF_TURN, PI);
  if (!/^(sin|cos|tan)$/.test(node.name)) return { ...node, operands };
  const radians = (angle: Expression) =>
    (angle.kind === "operand" && inRadians?.(angle.index)) || scaled(angle, PI, HALF_TURN);
  return { ...node, operands: operands.map(radians) };
}

export function expressionClosing(sheet: Sheet, links: readonly Link[], text: string): Closing {
  const tree = readExpression(
    text,
    FIELD,
    links.map(({ name }) => name),
    FUNCTIONS,
  );
  const compiled = compile(inDegrees(tree));
  const evaluate: Evaluator = (sizes) => {
    const value = compiled(sizes);
    if (Math.abs(value) < 1e12) return value;
    const point = links.slice(0, 8).map(({ name }, at) => fill(refusals.point, { name, size: sizes[at] as number }));
    return refuse(FIELD, fill(refusals.notFinite, { point }));
  };

  // On the sheet a lone angular link stays an angle: sin(30°).
  const formula = toFormula(
    inDegrees(tree, (index) =>
      links[index]?.input.angular ? { kind: "operand", index: index + links.length } : undefined,
    ),
  );
  function step(id: string, symbol: string, sizes: readonly Quantity[]): Quantity {
    const value = evaluate(sizes.map((size) => size.value));
    const operands: Operand[] = [...sizes, ...sizes.map((size) => term`${size}`)];
    const exact = Math.abs(value - Number(value.toFixed(7))) < NOISE / 4;
    const result = sheet
      .clause("7.6", "source")
      .evaluate(id, symbol, "mm", formula, operands, { empirical: true, exact });
    result.exact = true;
    return result;
  }

  function withRatios<L extends Link>(
    all: readonly L[],
    sizes: readonly number[],
    id: string,
    symbol: string,
  ): Weighted<L>[] {
    return all.map((link, at) => {
      const moved = (by: number) => evaluate(sizes.with(at, (sizes[at] as number) + by));
      const slope = (moved(STEP) - moved(-STEP)) / (2 * STEP);
      // A difference quotient keeps only some nine digits: 0.99999999997 is 1.
      const round = Number(slope.toFixed(4));
      const value = Math.abs(slope - round) < 1e-8 ? round : slope;
      return {
        ...link,
        ξ: link.sheet.clause("7.6", "source").computed(id, symbol, value, link.input.angular ? "mm/deg" : ""),
      };
    });
  }

  const unused = links.filter((_, at) => !mentions(tree, at)).map(({ name }) => name);
  if (unused.length > 0) sheet.warn("link-not-used", fill(warnings.unused, { names: unused }));
  sheet.remark(remarks.derivatives);
  const nominal = step(
    "closing.nominal",
    "A_Δ",
    links.map(({ size }) => size),
  );
  return {
    nominal,
    evaluate,
    atNominal: () =>
      withRatios(
        links,
        links.map(({ size }) => size.value),
        "nominalRatio",
        "ξ^0",
      ),
    atMiddles(toleranced) {
      const middles = toleranced.map((link) => {
        const { size, zone } = link;
        return precise(
          listed(sheet, link).clause("7.2", "source"),
          "middleSize",
          "A_c",
          size.unit,
        )`${size} + ${zone.middle}`;
      });
      const atMiddles = step("closing.middleSize", "A_cΔ", middles);
      const middle = precise(sheet.clause("7.2", "source"), "closing.middle", "Ec_Δ", "µm")`${atMiddles} - ${nominal}`;
      const weighted = withRatios(toleranced, toleranced.map(middleOf), "ratio", "ξ").map((link) => {
        if (!link.input.angular) return link;
        const effect = listed(sheet, link).clause("7.6", "source").step("effect", "ΔA", "mm", { empirical: true });
        return { ...link, effect: effect`${link.ξ} * ${link.zone.tolerance}` };
      });
      return { links: weighted, middle };
    },
  };
}

function mentions(node: Expression, index: number): boolean {
  if (node.kind === "operand") return node.index === index;
  if (node.kind === "negate") return mentions(node.operand, index);
  if (node.kind === "binary") return mentions(node.left, index) || mentions(node.right, index);
  return node.kind === "call" && node.operands.some((operand) => mentions(operand, index));
}
