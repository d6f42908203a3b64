import type { Figure } from "./figure.ts";
import type { Citation, Quantity } from "./quantity.ts";
import type { Words } from "./text.ts";

/** What a sheet records. A note prints the entries in this order. */
export type Entry = Quantity | Heading | Remark | Finding | Check | Table | Illustration;

export interface Heading {
  readonly kind: "heading";
  readonly text: Words;
  readonly level: 1 | 2;
}

export interface Remark {
  readonly kind: "remark";
  readonly text: Words;
}

/** A result that is a word: a fit's kind, a chosen thread. */
export interface Finding {
  readonly kind: "finding";
  readonly id: string;
  readonly key: string;
  readonly value: string;
  /** How the note says it, where the value is an id. */
  readonly text: Words;
  readonly citation: Citation;
}

export interface Check {
  readonly kind: "check";
  readonly id: string;
  readonly key: string;
  /** Which regime or part, outermost first. */
  readonly context: readonly Words[];
  readonly citation: Citation;
  readonly left: Quantity;
  readonly relation: "≤" | "≥";
  readonly right: Quantity | number;
  readonly utilisation: number;
}

export interface Column {
  /** The header in a CSV export. */
  readonly id: string;
  readonly label: Words;
  readonly symbol?: string;
  readonly unit?: string;
  /** Printed in full, not rounded. */
  readonly exact?: boolean;
}

export type Cell = number | Words | undefined;

export interface Table {
  readonly kind: "table";
  readonly id: string;
  readonly caption: Words;
  readonly columns: readonly Column[];
  /** Called only when the table is shown or exported. A generator lets a long export stream. */
  readonly rows: () => Iterable<readonly Cell[]> | AsyncIterable<readonly Cell[]>;
  /** `summary`: beside the verdict, in the terminal too. `export`: only with `--table`. */
  readonly place: "summary" | "steps" | "export";
}

export interface Illustration {
  readonly kind: "figure";
  readonly id: string;
  readonly caption: Words;
  /** Called only when the figure is shown. */
  readonly draw: () => Figure;
  /** `summary`: beside the verdict, as the sketch is. */
  readonly place: "summary" | "steps";
}

export interface Warning {
  readonly code: string;
  readonly text: Words;
}

export interface SheetRecord {
  readonly entries: Entry[];
  /** In the result, but not among the note's steps. Their checks are still in `checks`. */
  readonly unlisted: (Quantity | Finding | Check)[];
  readonly checks: Check[];
  readonly warnings: Warning[];
  /** The results that the terminal and the first page show. */
  readonly highlights: (Quantity | Finding)[];
  readonly standards: Words[];
  /** What the method leaves out or assumes. */
  readonly omissions: Words[];
  /** A finite-element model with its results, as the text of a VTK `.vtu` file. */
  model?: () => Iterable<string>;
  /** A complete case that the calculator designed. */
  designedCase?: Readonly<{ [field: string]: unknown }>;
}

/** Whether the note lists it or not. */
export function everyEntry({ entries, unlisted }: SheetRecord): readonly Entry[] {
  return unlisted.length === 0 ? entries : entries.concat(unlisted);
}
