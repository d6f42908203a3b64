import type { MathNode } from "../document.ts";
import { spell, unitParts } from "../paper/notation.ts";
import { literal } from "./literal.ts";

/** The label that an anchor has in the source, if the note has that anchor. */
export type Labels = ReadonlyMap<string, string>;

const OPERATORS: Readonly<Record<string, string>> = {
  "+": "+",
  "−": "-",
  "·": "dot.op",
  "/": "\\/",
  "=": "=",
  "≤": "<=",
  "≥": ">=",
  "<": "<",
  ">": ">",
  ",": "\\, thin",
  ";": "\\; thin",
};
/** A space in the source would be printed beside a string. */
const JOIN = "#none;";
const ACCENTS: Readonly<Record<string, string>> = { "\u0302": "hat", "\u0303": "tilde", "\u0307": "dot" };

function attach(base: string, lower: string, upper: string): string {
  return lower || upper ? `attach(${base}${lower && `, br: ${lower}`}${upper && `, tr: ${upper}`})` : base;
}

const upright = (text: string) => text && ([...text].length === 1 ? `upright(${literal(text)})` : literal(text));
const fence = (open: string, close: string, inner: string) =>
  `lr(${open && `\\${open}`} ${inner} ${close && `\\${close}`})`;

export function typstMath(math: MathNode, labels: Labels): string {
  function symbol(node: Extract<MathNode, { kind: "symbol" }>, exponent = ""): string {
    const { open, close, parts, subscript, superscript } = spell(node);
    const letters = parts.map(({ text, variable, accent }) => {
      if (!variable) return upright(text);
      return accent ? `${ACCENTS[accent] ?? "macron"}(${text})` : text;
    });
    const stem = letters.join(JOIN) || '""';
    const base = open ? fence(open, close, stem) : stem;
    const [, primes = "", raised = ""] = /^(′*)(.*)$/s.exec(superscript.replaceAll("″", "′′")) ?? [];
    const upper = [primes && `primes(#${primes.length})`, upright(raised)].filter(Boolean).join(JOIN);
    const whole = attach(base, upright(subscript), upper || exponent);
    const label = node.link && labels.get(node.link);
    const linked = label ? `std.link(#<${label}>, ${whole})` : whole;
    return superscript && exponent ? attach(fence("(", ")", linked), "", exponent) : linked;
  }

  function print(node: MathNode): string {
    switch (node.kind) {
      case "number":
        return literal(node.text);
      case "name":
        return `op(${literal(node.text)})`;
      case "unit":
        return unitParts(node.text).reduce(
          (all, { text, power }) => `${all}${JOIN}${attach(upright(text), "", power)}`,
          "thick ",
        );
      case "operator":
        return OPERATORS[node.text] ?? literal(node.text);
      case "symbol":
        return symbol(node);
      case "row":
        return node.items.map(print).join(JOIN) || '""';
      case "fraction":
        return `frac(${print(node.numerator)}, ${print(node.denominator)})`;
      case "power":
        if (node.base.kind === "symbol") return symbol(node.base, print(node.exponent));
        return attach(print(node.base), "", print(node.exponent));
      case "root":
        return node.degree ? `root(${node.degree}, ${print(node.radicand)})` : `sqrt(${print(node.radicand)})`;
      case "fence":
        return fence(node.open, node.close, print(node.inner));
    }
  }

  return print(math);
}
