import type { Wording } from "../calculators/calculator.ts";
import { type Language, say, type Words } from "../sheet/text.ts";

export interface SymbolParts {
  readonly base: string;
  readonly subscript?: string;
  readonly superscript?: string;
}

/** A symbol as the note's language writes it, with its `index` joined to the subscript. */
export function symbolParts(
  { symbol, index }: { readonly symbol: string; readonly index?: Words | undefined },
  language: Language,
  symbols: Wording["symbols"] = {},
): SymbolParts {
  const written = language === "ru" && Object.hasOwn(symbols, symbol) ? (symbols[symbol] ?? symbol) : symbol;
  const [, base = "", own, superscript] = /^([^_^]*)(?:_([^^]*))?(?:\^(.*))?$/s.exec(written) ?? [];
  const subscript = [own, index && say(index, language)].filter(Boolean).join(",");
  return { base, ...(subscript && { subscript }), ...(superscript && { superscript }) };
}
