import type { Clause } from "../../../sheet/clause.ts";
import { baseOf, type Operand, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, type Text, t } from "../../../sheet/text.ts";
import { exceeds } from "../limits.ts";
import type { NeckName } from "../schema.ts";
import { outOfRange } from "../wording/warnings.ts";

/** Each ratio's symbol, its name in a warning, and the side on which its bound understates the factor. */
const RATIOS = {
  overlapRatio: { symbol: "S", name: "Δ/d" },
  thicknessRatio: { symbol: "H", name: "h/d" },
  widthRatio: { symbol: "B", name: "b/d" },
  boreRatio: { symbol: "q", name: "d₁/d", unsafe: "above" },
  barrelRatio: { symbol: "q", name: "d₂/d", unsafe: "above" },
  filletRatio: { symbol: "ρ", name: "r/d", unsafe: "below" },
  holeRatio: { symbol: "o", name: "dₒ/d" },
  offsetRatio: { symbol: "u", name: "e/d" },
  distanceRatio: { symbol: "y", name: "(Lb − L*)/r" },
} as const;

interface Excursion {
  readonly name: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  /** The bound that was taken for the value; without it the value itself was used. */
  readonly used?: number | undefined;
  readonly isUnsafe?: boolean;
}

/** Gathers what lies outside the ranges of the fitted formulas into one warning. */
export class Ranges {
  private readonly excursions = new Map<string, Text>();

  /** The ratio as a step, held within its range. */
  clamp(clause: Clause, neck: NeckName, id: keyof typeof RATIOS, ratio: Operand, min: number, max: number): Quantity {
    const { symbol, name, unsafe } = { unsafe: undefined, ...RATIOS[id] };
    const value = baseOf(ratio);
    const side = exceeds(min, value) ? "below" : exceeds(value, max) ? "above" : undefined;
    const held = side === "below" ? term`max(${ratio}, ${min})` : side ? term`min(${ratio}, ${max})` : ratio;
    this.note(neck, { name, value, min, max, used: baseOf(held), isUnsafe: side === unsafe });
    return clause.step(id, symbol, "")`${held}`;
  }

  note(neck: NeckName, { name, value, min, max, used, isUnsafe }: Excursion): void {
    if (!exceeds(min, value) && !exceeds(value, max)) return;
    const taken =
      used === undefined ? outOfRange.extrapolated : fill(isUnsafe ? outOfRange.unsafe : outOfRange.taken, { used });
    this.excursions.set(
      [neck, name, min, max].join(),
      fill(outOfRange.item, { name, neck: outOfRange[neck], value, min, max, taken }),
    );
  }

  warn(sheet: Sheet, message: Text): void {
    if (this.excursions.size === 0) return;
    const items = [...this.excursions.values()].reduce((first, next) =>
      fill(t("{first}; {next}", "{first}; {next}"), { first, next }),
    );
    sheet.warn("out-of-range", fill(message, { items }));
  }
}
