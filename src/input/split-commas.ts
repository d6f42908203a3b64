import { isScalar, type Scalar, type YAMLSeq } from "yaml";

/** Inside brackets YAML takes every comma for a separator, so `{width: 12,5}` would silently give 12. */

type Plain = Scalar.Parsed;

const isPlain = (node: unknown): node is Plain => isScalar(node) && node.type === "PLAIN";
const isNumber = ({ source }: Plain) => Number.isFinite(Number(source));

/** The text of two neighbours, if they may be the halves of one number. */
export function rejoined(left: unknown, right: unknown, text: string): string | undefined {
  if (!isPlain(left) || !isPlain(right) || !/\d$/.test(left.source) || !/^\d/.test(right.source)) return undefined;
  return text.slice(left.range[0], right.range[1]);
}

/**
 * The first pair in a list that may be one number. `[0,240,480]` is three numbers;
 * `[1,5, 2,5]`, `[0,05]`, `[1,5 mm]` and `[M12x1,5]` are in doubt.
 */
export function splitInList({ items }: YAMLSeq.Parsed, text: string): string | undefined {
  const gaps = items.slice(1).map((right, at) => text.slice(items[at]?.range?.[1], right.range?.[0]));
  const spacedInLine = gaps.some((gap) => gap !== "," && !gap.includes("\n"));
  const pairPerLine = gaps.some((gap) => gap !== ",") && !gaps.some((gap, at) => gap === "," && gaps[at + 1] === ",");
  for (const [at, gap] of gaps.entries()) {
    const [left, right] = [items[at] as Plain, items[at + 1] as Plain];
    const joined = gap === "," ? rejoined(left, right, text) : undefined;
    if (joined === undefined || (isNumber(left) && left.source.includes("."))) continue;
    if (spacedInLine || pairPerLine || !isNumber(left) || !isNumber(right) || /^0\d/.test(right.source)) return joined;
  }
  return undefined;
}
