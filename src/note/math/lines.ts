import type { Language } from "../../sheet/text.ts";
import type { MathNode, StepBlock } from "../document.ts";
import { bracket, figure, operator, row, startsWithSign } from "./nodes.ts";

export type Piece = StepBlock["pieces"][number];

/** In ems. An A4 line holds about 42 at the size formulas are set in; the rest is for the indent and the estimate. */
export const LINE_WIDTH = 35;
const SCRIPT = 0.72;
/** Where a row is broken, by preference. */
const BREAKS = [",;", "+−", "·/"];

function lettersWidth(text = ""): number {
  let width = 0;
  for (const sign of text) width += /[.,\u00a0[\]′il]/.test(sign) ? 0.3 : /[\p{Lu}−mwмжшщюф]/u.test(sign) ? 0.78 : 0.53;
  return width;
}

/** An estimate in ems, on the wide side. */
export function widthOf(node: MathNode): number {
  switch (node.kind) {
    case "number":
    case "name":
    case "unit":
      return lettersWidth(node.text) + (node.kind === "number" ? 0 : 0.2);
    case "symbol":
      return lettersWidth(node.base) + SCRIPT * Math.max(lettersWidth(node.subscript), lettersWidth(node.superscript));
    case "operator":
      return "·/,;".includes(node.text) ? 0.75 : 1.3;
    case "row":
      return node.items.reduce((width, item) => width + widthOf(item), 0);
    case "fraction":
      return Math.max(widthOf(node.numerator), widthOf(node.denominator)) + 0.3;
    case "power":
      return widthOf(node.base) + SCRIPT * widthOf(node.exponent);
    case "root":
      return widthOf(node.radicand) + 1.1;
    case "fence":
      return widthOf(node.inner) + 1.2;
  }
}

/** Pieces that each fit a line and, read in a row with their joints, are the same formula. */
export function breakLines(node: MathNode, language: Language, limit = LINE_WIDTH): Piece[] {
  if (widthOf(node) <= limit) return [{ math: node }];
  switch (node.kind) {
    case "row":
      return breakRow(node.items, language, limit);
    case "fraction": {
      const side = (part: MathNode) =>
        part.kind === "row" || part.kind === "fraction" || startsWithSign(part) ? bracket(part) : part;
      return breakRow([side(node.numerator), operator("/"), side(node.denominator)], language, limit);
    }
    case "root": {
      const third = row(figure(1, language), operator("/"), figure(node.degree ?? 2, language));
      const exponent = node.degree ? third : figure(0.5, language);
      return breakLines({ kind: "power", base: bracket(node.radicand), exponent }, language, limit);
    }
    case "power": {
      const pieces = breakLines(node.base, language, limit - SCRIPT * widthOf(node.exponent));
      return change(pieces, pieces.length - 1, (base) => ({ ...node, base }));
    }
    case "fence": {
      const pieces = breakLines(node.inner, language, limit - 1.2);
      if (pieces.length === 1) return change(pieces, 0, (inner) => ({ ...node, inner }));
      const opened = change(pieces, 0, (inner) => ({ ...node, close: "", inner }));
      return change(opened, pieces.length - 1, (inner) => ({ ...node, open: "", inner }));
    }
    default:
      return [{ math: node }];
  }
}

/** The pieces for a writer whose lines may break only between them: a comma ends a line and never begins one. */
export function withTrailingCommas(pieces: readonly Piece[]): Piece[] {
  const isComma = (joint = "") => joint === "," || joint === ";";
  return pieces.map(({ joint, math }, index) => {
    const next = pieces[index + 1]?.joint;
    return {
      math: next && isComma(next) ? row(math, operator(next)) : math,
      ...(joint && !isComma(joint) && { joint }),
    };
  });
}

function change(pieces: readonly Piece[], at: number, wrap: (math: MathNode) => MathNode): Piece[] {
  return pieces.map((piece, index) => (index === at ? { ...piece, math: wrap(piece.math) } : piece));
}

function breakRow(items: readonly MathNode[], language: Language, limit: number): Piece[] {
  const signAt = (index: number) => {
    const item = items[index];
    return index > 0 && item?.kind === "operator" ? item.text : undefined;
  };
  const signs = BREAKS.find((set) => items.some((_, index) => set.includes(signAt(index) ?? " ")));
  if (!signs) {
    // A function's name or a minus, and then what it applies to.
    const lead = items.slice(0, -1);
    const pieces = breakLines(items.at(-1) as MathNode, language, limit - widthOf({ kind: "row", items: lead }));
    return change(pieces, 0, (math) => row(...lead, math));
  }

  const parts: { joint?: string; items: MathNode[] }[] = [{ items: [] }];
  items.forEach((item, index) => {
    const joint = signAt(index);
    if (joint && signs.includes(joint)) parts.push({ joint, items: [] });
    else parts.at(-1)?.items.push(item);
  });

  const lines: Piece[] = [];
  for (const part of parts) {
    const [first, ...rest] = breakLines(row(...part.items), language, limit) as [Piece, ...Piece[]];
    const last = lines.at(-1);
    const joined = last && part.joint && rest.length === 0 && row(last.math, operator(part.joint), first.math);
    if (joined && widthOf(joined) <= limit) lines[lines.length - 1] = { ...last, math: joined };
    else lines.push({ ...first, ...(part.joint && { joint: part.joint }) }, ...rest);
  }
  return lines;
}
