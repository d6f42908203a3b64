import type { Plot, Shape, Sketch, Zone, Zones } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Words } from "../../../sheet/text.ts";
import { convert } from "../../../sheet/units.ts";
import type { Bounds } from "../common/checks.ts";
import { inFull } from "../common/precision.ts";
import type { Chain, Spread } from "./analysis.ts";
import { figureOf, type Weighted } from "./links.ts";
import type { Shares } from "./tables.ts";
import { figures, type METHODS, SHORT_METHODS } from "./wording.ts";

const WIDTH = 100;
/** About the width of a letter, in the same units. */
const LETTER = 1.2;
const MAX_BARS = 20;

interface Arrow {
  readonly label: string;
  /** Stands in for a name that has no room. */
  readonly number: Words;
  readonly length: number;
  readonly isClosing?: boolean;
}

/** Increasing links run out along the top, and decreasing ones back along the bottom. */
export function chainDiagram({ links, closing }: Chain): Sketch {
  const arrowsOf = (sign: number): Arrow[] =>
    links
      .filter(({ ξ }) => (figureOf(ξ) >= 0 ? 1 : -1) === sign)
      .map(({ name, sheet, size, input }) => ({
        label: name,
        number: sheet.index ?? "",
        length: input.angular ? 0 : size.value,
      }));
  const [out, back] = [arrowsOf(1), arrowsOf(-1)];
  const last = { label: "A_Δ", number: "Δ", length: Math.abs(closing.nominal.value), isClosing: true };
  if (out.length === 0 || (closing.nominal.value < 0 && back.length > 0)) out.push(last);
  else back.push(last);

  const row = (arrows: readonly Arrow[], y: number, start: number, sign: number): Shape[] => {
    // Lengths are evened out, so that a shim beside a housing still has room for its name.
    const longest = Math.max(1e-9, ...arrows.map(({ length }) => length));
    const weights = arrows.map(({ length }) => 0.4 + length / longest);
    const scale = (sign * WIDTH) / weights.reduce((total, weight) => total + weight, 0);
    let x = start;
    return arrows.flatMap(({ label, number, isClosing }, at): Shape[] => {
      const from = x;
      x += (weights[at] as number) * scale;
      return [
        ...(isClosing
          ? [
              {
                kind: "line",
                points: [
                  [from, y],
                  [x, y],
                ],
                stroke: "accent",
              } as const,
            ]
          : []),
        { kind: "arrow", from: [from, y], to: [x, y] },
        {
          kind: "text",
          at: [(from + x) / 2, y + 3],
          text: label.length * LETTER <= Math.abs(x - from) ? label : number,
          anchor: "middle",
        },
        {
          kind: "line",
          points: [
            [x, y - 2.5],
            [x, y + 2.5],
          ],
          stroke: "thin",
        },
      ];
    });
  };
  const side = (x: number): Shape => ({
    kind: "line",
    points: [
      [x, -2.5],
      [x, 14.5],
    ],
    stroke: "thin",
  });
  return {
    kind: "sketch",
    height: 90,
    shapes: [side(0), side(WIDTH), ...row(out, 12, 0, 1), ...row(back, 0, WIDTH, -1)],
  };
}

/** The largest shares, largest first. */
export function sharesPlot(links: readonly Weighted[], shares: readonly Shares[]): Plot {
  const bars = shares
    .map((share, at) => ({ ...share, name: links[at]?.name ?? "" }))
    .sort((a, b) => b.worstCase - a.worstCase)
    .slice(0, MAX_BARS);
  const y = bars.map((_, at) => at);
  return {
    kind: "plot",
    x: { label: figures.share, unit: "%", min: 0 },
    y: { label: "", categories: bars.map(({ name }) => name) },
    series: [
      { style: "bars", label: figures.ofTolerance, x: bars.map(({ worstCase }) => worstCase), y },
      { style: "bars", label: figures.ofVariance, x: bars.map(({ variance }) => variance), y },
    ],
  };
}

export function closingZones(
  nominal: Quantity,
  spreads: Record<keyof typeof METHODS, Spread | undefined>,
  { min, max }: Bounds,
): Zones {
  const tidy = (micrometres: number) => Number(micrometres.toFixed(2));
  const zones = Object.entries(spreads).flatMap(([method, spread]): Zone[] => {
    const label = SHORT_METHODS[method as keyof typeof METHODS];
    return spread ? [{ label, upper: tidy(spread.upper.value), lower: tidy(spread.lower.value), role: "shaft" }] : [];
  });
  const [lower, upper] = [min, max].map((limit) => limit && tidy(convert(limit.value - nominal.value, "mm", "µm")));
  const figure = { kind: "zones", unit: "µm", nominal: inFull(nominal.value) } as const;
  if (lower !== undefined && upper !== undefined)
    return { ...figure, zones: [{ label: figures.allowed, upper, lower, role: "hole" }, ...zones] };
  const at = lower ?? upper;
  return { ...figure, zones, levels: at === undefined ? [] : [{ at, label: figures.allowed }] };
}
