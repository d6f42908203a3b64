import { LONGEST_WORD } from "../paper/measure.ts";

/** The only way that text enters the source: inside a string, Typst reads no markup. */
export function literal(text: string): string {
  return `"${text.replace(/[\\"]/g, "\\$&").replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, (sign) => (sign === "\n" ? "\\n" : " "))}"`;
}

const LONG_WORD = new RegExp(`[^ \\n]{${LONGEST_WORD + 1},}`, "gu");

/** Text as an expression. Typst lets a long word run off the page, so it is given places to break. */
export function words(text: string): string {
  return literal(text.replace(LONG_WORD, (word) => word.replace(/(?<=.)(?=\P{M})/gu, "\u200b")));
}

export const points = (length: number) => `${length.toFixed(2)}pt`;
export const rgb = (hex: string) => `rgb("#${hex}")`;
