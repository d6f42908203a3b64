import type { Calculation } from "../../calculators/calculate.ts";
import { type InputGroup, listInputs } from "../../input/listing.ts";
import { type Basis, type Citation, Quantity } from "../../sheet/quantity.ts";
import type { Illustration, Table } from "../../sheet/record.ts";
import { type Language, say, t, type Words } from "../../sheet/text.ts";
import type { Outline } from "../blocks.ts";
import type { Block, Inline, MathNode } from "../document.ts";
import { clauseText, type Named, nameOf, unbroken } from "../naming.ts";
import { symbolParts } from "../symbols.ts";

export type Detail = "summary" | "full";

/** In points: what is usually left of the first page under the checks. */
const SKETCH_HEIGHT = 290;

/** The mark after a clause. A formula that is legible in the source has none. */
export const MARKS: Readonly<Record<Basis, Words>> = {
  source: "",
  example: t("[E]", "[П]"),
  parallel: t("[P]", "[А]"),
  derived: t("[D]", "[В]"),
  recalled: t("[R]", "[С]"),
};

/** One calculation's place in a note: what its parts are named, numbered and linked with. */
export class Chapter {
  readonly calculation: Calculation;
  readonly outline: Outline;
  readonly language: Language;
  readonly detail: Detail;
  readonly inputs: readonly InputGroup[];
  /** 1 where the note has several calculations, each under its own heading. */
  private readonly depth: 0 | 1;
  private readonly anchors = new Map<Quantity, string>();

  constructor(calculation: Calculation, outline: Outline, detail: Detail, depth: 0 | 1) {
    this.calculation = calculation;
    this.outline = outline;
    this.language = outline.language;
    this.detail = detail;
    this.depth = depth;
    this.inputs = listInputs(calculation);
    // Placed beforehand, since the first page links to steps that come later.
    for (const entry of detail === "full" ? calculation.record.entries : []) {
      if (entry instanceof Quantity) this.place([entry], `value-${entry.id}`);
    }
  }

  /** Makes one anchor the target of the quantities' symbols. */
  place(quantities: readonly Quantity[], id: string): string {
    const anchor = this.outline.anchor(id);
    for (const quantity of quantities) this.anchors.set(quantity, anchor);
    return anchor;
  }

  anchorOf(quantity: Quantity): string {
    return this.anchors.get(quantity) ?? "";
  }

  readonly symbolOf = (quantity: Quantity, linked = true): MathNode => {
    const link = linked && this.anchors.get(quantity);
    return { kind: "symbol", ...symbolParts(quantity, this.language, this.symbols), ...(link && { link }) };
  };

  symbolCell(quantity: Quantity, linked = false): Inline[] {
    return quantity.symbol === "" ? [] : [{ kind: "math", math: this.symbolOf(quantity, linked) }];
  }

  get symbols() {
    return this.calculation.calculator.wording.symbols;
  }

  say(words: Words): string {
    return unbroken(say(words, this.language));
  }

  name(entry: Named): string {
    return nameOf(this.calculation, entry, this.language);
  }

  cite(citation: Citation | undefined): string {
    if (!citation) return "";
    return [clauseText(citation.clause, this.language), this.say(MARKS[citation.basis])].filter(Boolean).join("\u00a0");
  }

  heading(level: 1 | 2, words: Words): Block {
    return this.outline.heading((level + this.depth) as 1 | 2 | 3, words);
  }

  show(entry: Table | Illustration): Block[] {
    if (entry.kind === "table") return this.outline.resultTable(entry, this.symbols);
    const figure = entry.draw();
    const isBeside = entry.place === "summary" && figure.kind === "sketch";
    return [this.outline.figure(entry.caption, isBeside ? { height: SKETCH_HEIGHT, ...figure } : figure, this.symbols)];
  }
}
