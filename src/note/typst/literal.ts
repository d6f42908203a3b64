import { LONGEST_WORD } from "../paper/measure.ts";

/** The only way that text enters the source: inside a string, Typst reads no markup. */
export function literal(text: string): string {
  return `"${text.replace(/[\\"]/g, "\\$&").replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, (sign) => (sign === "\n" ? "\\n" : " "))}"`;
}

const LONG_WORD = new RegExp(`([^ \\n]{${LONGEST_WORD + 1},})`, "u");

/** Text as an expression. Typst lets a long word run off the page, but may break a line between boxes. */
export function words(text: string): string {
  const parts = text
    .split(LONG_WORD)
    .map((part, index) => (index % 2 ? `${literal(part)}.clusters().map(box).join()` : literal(part)));
  return parts.length > 1 ? `(${parts.join(" + ")})` : parts.join("");
}

export const points = (length: number) => `${length.toFixed(2)}pt`;
export const rgb = (hex: string) => `rgb("#${hex}")`;
