import type { Formula, Operand } from "./formula.ts";
import type { Words } from "./text.ts";
import { unitOf } from "./units.ts";

/** How sure a formula or table is. See docs/trust.md. */
export type Basis = "source" | "example" | "parallel" | "derived" | "recalled";

export interface Citation {
  readonly clause: Words;
  readonly basis: Basis;
}

export type Origin =
  /** From the case: written there, left to its default, or taken from the part it resembles. Its id is the field. */
  | "typed"
  | "default"
  | "inherited"
  /** Read from a table, or fixed by the standard. */
  | "table"
  /** Found by a numeric procedure that no one line shows. */
  | "computed"
  /** Given by its formula. */
  | "step";

/** A named number with its unit, and where it came from. */
export class Quantity {
  declare readonly id: string;
  /** `σ_b`, `[σ]_b^20`, `ΔP`: a base, then an optional subscript and superscript. */
  declare readonly symbol: string;
  declare readonly unit: string;
  declare readonly origin: Origin;
  /** In `unit`. */
  declare readonly value: number;
  /** In base units: N, mm, s, rad. */
  declare readonly base: number;
  /** Printed in full, not rounded: a typed figure, a size for a drawing. */
  declare exact: boolean;
  /** Significant digits to print, where the usual four are too few. */
  declare digits: number | undefined;
  /** Joins the subscript, to tell the second flange or regime from the first. */
  declare index: Words | undefined;
  /** Its key in the calculator's labels. */
  declare key: string;
  declare citation: Citation | undefined;
  /** Of a table value or a computed one: which row, or which procedure. */
  declare source: Words | undefined;
  declare formula: Formula | undefined;
  declare operands: readonly Operand[] | undefined;
  declare empirical: boolean;

  // Every property is set here, once, so that all quantities share one shape: a sweep makes millions.
  constructor(id: string, symbol: string, value: number, unit: string, origin: Origin, factor = unitOf(unit).factor) {
    this.id = id;
    this.symbol = symbol;
    this.unit = unit;
    this.origin = origin;
    this.value = value;
    this.base = value * factor;
    this.exact = origin === "typed" || origin === "default" || origin === "inherited";
    this.digits = undefined;
    this.index = undefined;
    this.key = id;
    this.citation = undefined;
    this.source = undefined;
    this.formula = undefined;
    this.operands = undefined;
    this.empirical = false;
  }

  get isInput(): boolean {
    return this.origin === "typed" || this.origin === "default" || this.origin === "inherited";
  }
}
