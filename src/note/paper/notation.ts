import type { MathNode } from "../document.ts";

export interface Spelling {
  /** Of `[σ]` or `|M|`; otherwise empty. */
  readonly open: string;
  readonly close: string;
  /** Latin and Greek letters, each with its accent, are variables; the rest is upright. */
  readonly parts: readonly { readonly text: string; readonly variable: boolean; readonly accent?: string }[];
  readonly subscript: string;
  /** With the base's primes. */
  readonly superscript: string;
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const PARTS = /([A-Za-zα-ωϑϕϵ])([\u0302-\u0305\u0307])?|[^A-Za-zα-ωϑϕϵ]+/gu;

export function spell({ base, subscript = "", superscript = "" }: Extract<MathNode, { kind: "symbol" }>): Spelling {
  const [, stem = "", primes = ""] = /^(.*?)(['′″]*)$/s.exec(base) ?? [];
  const [, open = "", inner = stem, close = ""] = /^([[(|])(.+)([\])|])$/s.exec(stem) ?? [];
  const letters = inner.replace(/µ/g, "μ").replace(/[^\u0400-\u04ff]+/g, (run) => run.normalize("NFD"));
  const parts = [...letters.matchAll(PARTS)].map(([whole, letter, accent]) => ({
    text: letter ?? whole,
    variable: letter !== undefined,
    ...(accent && { accent }),
  }));
  return { open, close, parts, subscript, superscript: primes.replace(/'/g, "′") + superscript };
}

/** `N/mm²` as `N/mm` and `2`. */
export function unitParts(name: string): { text: string; power: string }[] {
  return [...name.matchAll(/([^⁰¹²³⁴-⁹]+)([⁰¹²³⁴-⁹]*)/g)].map(([, text = "", power = ""]) => ({
    text,
    power: [...power].map((digit) => SUPERSCRIPTS.indexOf(digit)).join(""),
  }));
}
