import type { Inline } from "../document.ts";
import { COLOURS } from "../paper/front.ts";
import { BAR_WIDTH, FONT_SIZE } from "../paper/measure.ts";
import { equation, mathAsText } from "./equation.ts";
import { colour, fontSize, run, shading } from "./xml.ts";

export interface Setting {
  readonly bold?: boolean;
  /** In points, where it is not the paragraph style's. */
  readonly size?: number | undefined;
  readonly inTable?: boolean;
}

const BAR_SIZE = 6;

/** Shaded no-break spaces, each a quarter of an em wide: every reader draws them, and they move with the text. */
function bar(value: number, size: number): string {
  const slots = Math.floor((4 * BAR_WIDTH * size) / BAR_SIZE);
  const filled = Math.round(slots * Math.min(1, Math.max(0, value)));
  const stretch = (count: number, hex: string) => run("\u00a0".repeat(count), fontSize(BAR_SIZE) + shading(hex));
  return stretch(filled, value > 1 ? COLOURS.fail : COLOURS.pass) + stretch(slots - filled, "DDDDDD");
}

export function inlines(content: readonly Inline[], { bold, size, inTable }: Setting = {}): string {
  const weight = bold ? "<w:b/>" : "";
  const sized = size ? fontSize(size) : "";
  const actualSize = size ?? (inTable ? 10 : FONT_SIZE);
  const print = (inline: Inline): string => {
    if (typeof inline === "string") return run(inline, weight + sized);
    if (inline.kind === "bar") return bar(inline.value, actualSize);
    if (inline.kind === "math") {
      const plain = inTable || inline.math.kind === "symbol";
      return (plain && mathAsText(inline.math, { bold: weight, rest: sized })) || equation(inline.math, actualSize);
    }
    if (inline.style === "code") return run(inline.text, `<w:rStyle w:val="Code"/>${sized}`);
    if (inline.style === "muted") return run(inline.text, colour(COLOURS.muted) + sized);
    return run(inline.text, `<w:b/>${inline.style === "strong" ? "" : colour(COLOURS[inline.style])}${sized}`);
  };
  return content.map(print).join("");
}
