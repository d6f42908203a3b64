import type { MathNode } from "../document.ts";
import { FONT_SIZE } from "../paper/measure.ts";
import { spell, unitParts } from "../paper/notation.ts";
import { escapeXml, fontSize, run } from "./xml.ts";

/**
 * Office Math. LibreOffice reads its text as commands of its own and prints `¿` where they do not parse, so all but
 * single letters and signs between two operands is marked as plain text, and every bracket is a delimiter.
 */

type SymbolNode = Extract<MathNode, { kind: "symbol" }>;

const SIGNS: Readonly<Record<string, string>> = { "·": "⋅" };
const isOperand = (node: MathNode | undefined) => node !== undefined && node.kind !== "operator";

export function equation(math: MathNode, size = FONT_SIZE): string {
  const sized = size === FONT_SIZE ? "" : fontSize(size);
  const letter = (text: string) =>
    `<m:r><w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>${sized}</w:rPr><m:t>${escapeXml(text)}</m:t></m:r>`;
  const words = (text: string) =>
    `<m:r><m:rPr><m:nor/></m:rPr>${sized && `<w:rPr>${sized}</w:rPr>`}<m:t xml:space="preserve">${escapeXml(text.replace(/"/g, "″").replace(/\\/g, "∖")) || " "}</m:t></m:r>`;
  const fence = (open: string, close: string, inner: string) =>
    `<m:d><m:dPr><m:begChr m:val="${open}"/><m:endChr m:val="${close}"/></m:dPr><m:e>${inner}</m:e></m:d>`;

  function scripts(base: string, lower: string, upper: string): string {
    if (!lower && !upper) return base;
    const tag = `m:s${lower && "Sub"}${upper && "Sup"}`;
    return `<${tag}><m:e>${base}</m:e>${lower && `<m:sub>${lower}</m:sub>`}${upper && `<m:sup>${upper}</m:sup>`}</${tag}>`;
  }

  function symbol(node: SymbolNode, exponent = ""): string {
    const { open, close, parts, subscript, superscript } = spell(node);
    const letters = parts.map(({ text, variable, accent }) => {
      if (!variable) return words(text);
      if (!accent) return letter(text);
      const mark = accent.replace("\u0304", "\u0305");
      return `<m:acc><m:accPr><m:chr m:val="${mark}"/></m:accPr><m:e>${letter(text)}</m:e></m:acc>`;
    });
    const stem = letters.join("") || words("");
    const base = open ? fence(open, close, stem) : stem;
    const lower = subscript && words(subscript);
    const whole = scripts(base, lower, superscript ? words(superscript) : exponent);
    return superscript && exponent ? scripts(fence("(", ")", whole), "", exponent) : whole;
  }

  function operator(text: string, afterOperand: boolean, last: boolean): string {
    if (text === "," || text === ";") return words(`${text} `);
    if (last) return words(` ${text}`);
    // As a sign, LibreOffice would move what stands before it into the numerator of a fraction after it.
    if (text === "/") return words(text);
    if (afterOperand) return letter(SIGNS[text] ?? text);
    return words(text === "−" ? text : `${text} `);
  }

  /** LibreOffice sets a fraction's side to the left if it starts with plain text. */
  function centred(node: MathNode): string {
    const side = print(node);
    return /^(<m:s\w+><m:e>)*<m:r><m:rPr>/.test(side) ? letter("\u200c") + side : side;
  }

  function print(node: MathNode): string {
    switch (node.kind) {
      case "number":
      case "name":
        return words(node.text);
      case "unit":
        return unitParts(`\u00a0${node.text}`)
          .map(({ text, power }) => scripts(words(text), "", power && words(power)))
          .join("");
      case "operator":
        return words(node.text);
      case "symbol":
        return symbol(node);
      case "row": {
        const items = flatten(node);
        const printed = items.map((item, at) =>
          item.kind === "operator" ? operator(item.text, isOperand(items[at - 1]), !items[at + 1]) : print(item),
        );
        return printed.join("") || words("");
      }
      case "fraction":
        return `<m:f><m:num>${centred(node.numerator)}</m:num><m:den>${centred(node.denominator)}</m:den></m:f>`;
      case "power":
        if (node.base.kind === "symbol") return symbol(node.base, print(node.exponent));
        return scripts(print(node.base), "", print(node.exponent));
      case "root": {
        const degree = node.degree
          ? `<m:deg>${words(String(node.degree))}</m:deg>`
          : '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>';
        return `<m:rad>${degree}<m:e>${print(node.radicand)}</m:e></m:rad>`;
      }
      case "fence":
        return fence(node.open, node.close, print(node.inner));
    }
  }

  return `<m:oMath>${print(math)}</m:oMath>`;
}

function flatten(node: MathNode): MathNode[] {
  return node.kind === "row" ? node.items.flatMap(flatten) : [node];
}

/** Symbols and figures on one level as ordinary text, which takes its cell's size and can wrap. */
export function mathAsText(math: MathNode, { bold = "", rest = "" } = {}): string | undefined {
  const upright = (text: string) => run(text, bold + rest);
  const script = (text: string, side: string) => run(text, `${bold}${rest}<w:vertAlign w:val="${side}script"/>`);
  const runs = flatten(math).map((node, at, items) => {
    if (node.kind === "number" || node.kind === "name") return upright(node.text);
    if (node.kind === "unit") return upright(at > 0 ? `\u00a0${node.text}` : node.text);
    if (node.kind === "operator") {
      if ("·/".includes(node.text) || !isOperand(items[at - 1])) return upright(node.text);
      return upright(",;".includes(node.text) ? `${node.text} ` : `\u00a0${node.text} `);
    }
    if (node.kind === "power" && node.base.kind === "number" && node.exponent.kind === "number") {
      return upright(node.base.text) + script(node.exponent.text, "super");
    }
    if (node.kind !== "symbol") return undefined;
    const { open, close, parts, subscript, superscript } = spell(node);
    if ((subscript && superscript) || parts.some(({ accent }) => accent)) return undefined;
    const stem = parts.map(({ text, variable }) => (variable ? run(text, `${bold}<w:i/>${rest}`) : upright(text)));
    return upright(open) + stem.join("") + upright(close) + script(subscript, "sub") + script(superscript, "super");
  });
  return runs.includes(undefined) ? undefined : runs.join("");
}
