import type { MathNode } from "../document.ts";
import { startsWithSign } from "./nodes.ts";

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function jointToPlain(sign: string): string {
  return sign === "·" || sign === "/" ? sign : sign === "," || sign === ";" ? `${sign} ` : ` ${sign} `;
}

function grouped(node: MathNode): string {
  const isCompound = node.kind === "row" || node.kind === "fraction" || startsWithSign(node);
  return isCompound ? `(${toPlain(node)})` : toPlain(node);
}

/** A formula on one line of text: `σ_b = P/(n·f_b)`. */
export function toPlain(node: MathNode): string {
  switch (node.kind) {
    case "number":
    case "name":
      return node.text;
    case "unit":
      return `\u00a0${node.text}`;
    case "symbol":
      return (
        node.base + (node.subscript ? `_${node.subscript}` : "") + (node.superscript ? `^${node.superscript}` : "")
      );
    case "operator":
      return jointToPlain(node.text);
    case "row":
      return node.items
        .map((item, index) => {
          if (index === 0 && item.kind === "operator") return item.text;
          const next = node.items[index + 1];
          return item.kind === "fraction" && next?.kind === "operator" && next.text === "·"
            ? grouped(item)
            : toPlain(item);
        })
        .join("");
    case "fraction":
      return `${grouped(node.numerator)}/${grouped(node.denominator)}`;
    case "power": {
      const exponent = toPlain(node.exponent);
      if (!/^−?\d+$/.test(exponent)) return `${toPlain(node.base)}^${grouped(node.exponent)}`;
      return toPlain(node.base) + exponent.replace(/./g, (sign) => RAISED[Number(sign)] ?? "⁻");
    }
    case "root":
      return `${node.degree === 3 ? "∛" : "√"}(${toPlain(node.radicand)})`;
    case "fence":
      return node.open + toPlain(node.inner) + node.close;
  }
}
