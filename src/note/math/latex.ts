import type { MathNode } from "../document.ts";

/** LaTeX for KaTeX: every bracket is `\left…\right`, every number and word `\text`. */

type SymbolNode = Extract<MathNode, { kind: "symbol" }>;
/** Wraps a symbol's LaTeX in a link to `anchor`. */
export type Linker = (anchor: string, latex: string) => string;

const OPERATORS: Readonly<Record<string, string>> = {
  "+": "+",
  "−": "-",
  "·": "\\cdot ",
  "/": "/",
  "=": "=",
  "≤": "\\le ",
  "≥": "\\ge ",
  "<": "<",
  ">": ">",
  ",": "\\text{, }",
  ";": "\\text{; }",
};
const FENCES: Readonly<Record<string, string>> = {
  "": ".",
  "⌊": "\\lfloor ",
  "⌋": "\\rfloor ",
  "⌈": "\\lceil ",
  "⌉": "\\rceil ",
};
/** Signs that are awkward to escape become their look-alikes. */
const LOOK_ALIKES: Readonly<Record<string, string>> = { "\\": "∖", "^": "ˆ", "~": "∼" };
const ACCENTS: Readonly<Record<string, string>> = {
  "\u0302": "hat",
  "\u0303": "tilde",
  "\u0304": "bar",
  "\u0305": "bar",
  "\u0307": "dot",
};
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const GREEK = "α-ωΓΔΘΛΞΠΣΥΦΨΩϑϕϵ";
const SYMBOL_PARTS = new RegExp(
  `([A-Za-z${GREEK}])([${Object.keys(ACCENTS).join("")}])|([${GREEK}])|([A-Za-z]+(?!\\p{M}))|((?:[^A-Za-z${GREEK}]|[A-Za-z](?=\\p{M}))+)`,
  "gu",
);

function text(words: string): string {
  const safe = words
    .normalize("NFC")
    .replace(/[\p{Cc}\p{Zl}\p{Zp}\u00a0]/gu, " ")
    .replace(/[\p{M}\p{Cs}\p{Co}\p{Cf}]/gu, "")
    .replace(/[\\^~]/g, (sign) => LOOK_ALIKES[sign] ?? "")
    .replace(/[{}$%#&_]/g, "\\$&");
  return safe === "" ? "" : `\\text{${safe}}`;
}

/** Latin letters are italic in a symbol's base and upright in its scripts. */
function letters(name: string, italic: boolean): string {
  const spelled = name.replace(/µ/g, "μ").replace(/[^\u0400-\u04ff]+/g, (run) => run.normalize("NFD"));
  return spelled.replace(SYMBOL_PARTS, (_, letter, accent, greek, latin, other) => {
    if (accent) return `\\${ACCENTS[accent]}{${letter}}`;
    if (greek) return greek;
    if (latin && italic) return latin.length === 1 ? latin : `\\mathit{${latin}}`;
    return text(latin ?? other);
  });
}

function symbol({ base, subscript, superscript = "" }: SymbolNode): string {
  const [, stem = "", marks = ""] = /^(.*?)(['′″]*)$/s.exec(base) ?? [];
  const [, open, inner] = /^([[(|])(.+)[\])|]$/s.exec(stem) ?? [];
  const close = open === "[" ? "]" : open === "(" ? ")" : "|";
  const body = inner ? `\\left${open}${letters(inner, true)}\\right${close}` : letters(stem, true);
  const upper = "\\prime ".repeat(marks.replace(/″/g, "′′").length) + letters(superscript, false);
  const lower = letters(subscript ?? "", false);
  return `{${body || "\\text{ }"}}${lower && `_{${lower}}`}${upper && `^{${upper}}`}`;
}

function unit(name: string): string {
  return name.replace(/([^⁰¹²³⁴-⁹]+)([⁰¹²³⁴-⁹]*)/g, (_, stem: string, power: string) => {
    const digits = [...power].map((digit) => SUPERSCRIPTS.indexOf(digit)).join("");
    return digits ? `{${text(stem)}}^{${digits}}` : text(stem);
  });
}

export function operatorToLatex(sign: string): string {
  return OPERATORS[sign] ?? text(sign);
}

export function toLatex(node: MathNode, link?: Linker): string {
  const print = (inner: MathNode) => toLatex(inner, link);
  switch (node.kind) {
    case "number": {
      const digits = node.text.replace(/^−/, "").split("\u00a0").map(text).join("\\,");
      return node.text.startsWith("−") ? `{-${digits}}` : digits;
    }
    case "symbol":
      return link && node.link ? link(node.link, symbol(node)) : symbol(node);
    case "name":
      return text(node.text);
    case "unit":
      return `\\,${unit(node.text)}`;
    case "operator":
      return operatorToLatex(node.text);
    case "row": {
      // Braces keep a leading minus from being spaced as a subtraction.
      const items = node.items.map(print).join("");
      return items.startsWith("-") ? `{${items}}` : items;
    }
    case "fraction":
      return `\\frac{${print(node.numerator)}}{${print(node.denominator)}}`;
    case "power": {
      const { base } = node;
      // The exponent of `b_0` stands above its subscript, not after it.
      const isOpen = base.kind === "symbol" && !base.superscript && !/['′″]$/.test(base.base);
      if (!isOpen) return `{${print(base)}}^{${print(node.exponent)}}`;
      const latex = `${symbol(base)}^{${print(node.exponent)}}`;
      return link && base.link && !hasLink(node.exponent) ? link(base.link, latex) : latex;
    }
    case "root":
      return `\\sqrt${node.degree ? `[${node.degree}]` : ""}{${print(node.radicand)}}`;
    case "fence":
      return `\\left${FENCES[node.open] ?? node.open}${print(node.inner)}\\right${FENCES[node.close] ?? node.close}`;
  }
}

function hasLink(node: MathNode): boolean {
  return node.kind !== "number" && JSON.stringify(node).includes('"link":');
}
