import type { Axis } from "../../sheet/figure.ts";
import { formatNumber } from "../../sheet/format.ts";
import type { Language } from "../../sheet/text.ts";
import { type Canvas, THIN } from "./canvas.ts";
import { clamp, corners } from "./geometry.ts";
import { LINE_HEIGHT, label, widest, wrap } from "./lettering.ts";
import { domainOf, extentOf, placer, ticksOf, titleOf } from "./scale.ts";

/** Darker is more, so the order survives a black-and-white print. */
export const SHADES =
  "#f7f9d0 #e9f3b8 #d0eab3 #abdcb6 #80cbba #57b8c0 #36a1c0 #2385b8 #2266a9 #244897 #1f2f7d #0d1d58".split(" ");
/** What readers of stress pictures expect: blue lowest, red highest. */
export const SPECTRUM =
  "#2b3f9e #2f66c4 #3b92d9 #4fbbdb #63d0b8 #7bd67f #acdf5a #e3e548 #f9c93a #f89a2b #ea5f22 #c4161c".split(" ");

export interface ColourScale {
  /** Undefined for a value that the scale cannot show. */
  colourOf(value: number): string | undefined;
  draw(canvas: Canvas, left: number, top: number, height: number): void;
}

/** With `edges`, the ends are the data's own and every edge of a band is numbered; else the ticks are round. */
export function colourScale(
  axis: Axis,
  lists: readonly ArrayLike<number>[],
  { colours, language, edges = false }: { colours: readonly string[]; language: Language; edges?: boolean },
): ColourScale {
  const extent = extentOf(axis, lists);
  const domain = domainOf(axis, extent, !edges);
  const band = placer(axis, domain, [0, colours.length]);

  function ticks(height: number) {
    if (!edges || axis.scale === "log" || axis.ticks) {
      return ticksOf(axis, domain, { length: height, room: () => 18, whole: extent.whole, language }).major;
    }
    const [low, high] = domain;
    const digits = clamp(Math.ceil(Math.log10(Math.max(-low, high) / (high - low))) + 3, 3, 12);
    return Array.from({ length: colours.length + 1 }, (_, index) => {
      const value = low + (high - low) * (index / colours.length);
      return { value, label: label(formatNumber(Math.abs(value) < (high - low) * 1e-9 ? 0 : value, language, digits)) };
    });
  }

  return {
    colourOf: (value) => colours[clamp(Math.floor(band(value)), 0, colours.length - 1)],
    draw(canvas, left, top, height) {
      const [right, bottom, step] = [left + 10, top + height, height / colours.length];
      colours.forEach((fill, index) => {
        canvas.polygons([corners({ left, right, top, bottom: bottom - index * step })], { fill });
      });
      canvas.polygons([corners({ left, right, top, bottom })], { fill: "none", ...THIN });
      const shown = ticks(height).filter((tick) => !Number.isNaN(band(tick.value)));
      for (const tick of shown) {
        const y = bottom - band(tick.value) * step;
        canvas.line([right, y], [right + 2.5, y]);
        canvas.text(tick.label, { at: [right + 5, y] });
      }
      const x = right + widest(shown.map((tick) => tick.label)) + 14;
      wrap(titleOf(axis, language), height + 10).forEach((runs, row) => {
        canvas.text(runs, { at: [x + row * LINE_HEIGHT, top + height / 2], anchor: "middle", turn: 90 });
      });
    },
  };
}
