import type { Language } from "../sheet/text.ts";

/** The one model that every writer prints. All words are in the note's language, and all strings are plain text. */
export interface Note {
  readonly language: Language;
  readonly title: string;
  readonly subtitle: string;
  readonly project: TitleBlock;
  readonly blocks: readonly Block[];
}

/** From the case's `project` group. Absent entries are left blank. */
export interface TitleBlock {
  readonly object?: string;
  readonly document?: string;
  readonly revision?: string;
  readonly organisation?: string;
  readonly author?: string;
  readonly checker?: string;
  readonly approver?: string;
  /** As it is printed. */
  readonly date?: string;
  readonly frame: "none" | "eskd";
}

export type Tone = "pass" | "fail" | "warning" | "neutral";

export type Block =
  /** `text` includes the number. A `chapter` starts a new page. */
  | {
      readonly kind: "heading";
      readonly level: 1 | 2 | 3;
      readonly text: string;
      readonly anchor: string;
      readonly chapter?: boolean;
    }
  /** The writer's own table of contents. */
  | { readonly kind: "contents"; readonly title: string }
  | { readonly kind: "paragraph"; readonly content: readonly Inline[] }
  | { readonly kind: "list"; readonly items: readonly (readonly Inline[])[] }
  /** The verdict, a warning, the sentence of a check. */
  | { readonly kind: "notice"; readonly tone: Tone; readonly content: readonly Inline[]; readonly prominent?: boolean }
  | StepBlock
  | TableBlock
  | FigureBlock;

/** name … clause, then: symbol = formula = numbers = result unit */
export interface StepBlock {
  readonly kind: "step";
  readonly anchor: string;
  readonly label: string;
  /** The clause, and the basis where it is not the source's own. */
  readonly citation: string;
  /** Each piece fits a line. Lines may break between pieces, which their `joint` (= + − · / , ;) precedes. */
  readonly pieces: readonly { readonly joint?: string; readonly math: MathNode }[];
}

export interface TableBlock {
  readonly kind: "table";
  /** Includes the number. */
  readonly caption?: string;
  /** Widths are shares of the text width and add up to 1. */
  readonly columns: readonly {
    readonly header: readonly Inline[];
    readonly align: "left" | "right" | "centre";
    readonly width: number;
  }[];
  readonly rows: readonly Row[];
}

export interface Row {
  /** A `group` row has one cell, which spans the table. */
  readonly cells: readonly (readonly Inline[])[];
  readonly style?: "group" | "strong";
  readonly anchor?: string;
}

export interface FigureBlock {
  readonly kind: "figure";
  /** Includes the number. */
  readonly caption: string;
  readonly svg: string;
  /** In points. */
  readonly width: number;
  readonly height: number;
}

export type Inline =
  | string
  | { readonly kind: "text"; readonly text: string; readonly style: "strong" | "muted" | "code" | "pass" | "fail" }
  | { readonly kind: "math"; readonly math: MathNode }
  /** A utilisation bar, full at 1. */
  | { readonly kind: "bar"; readonly value: number };

export type MathNode =
  /** Formatted for the language, with no exponent: `0,5`, `293 424`, `30°`. Set upright. */
  | { readonly kind: "number"; readonly text: string }
  /** `link` is the anchor of the step or row that gave it. */
  | {
      readonly kind: "symbol";
      readonly base: string;
      readonly subscript?: string;
      readonly superscript?: string;
      readonly link?: string;
    }
  /** Upright words: a function's name, or a unit, which a thin space precedes. */
  | { readonly kind: "name" | "unit"; readonly text: string }
  /** One of + − · / = ≤ ≥ < > , ; */
  | { readonly kind: "operator"; readonly text: string }
  | { readonly kind: "row"; readonly items: readonly MathNode[] }
  | { readonly kind: "fraction"; readonly numerator: MathNode; readonly denominator: MathNode }
  | { readonly kind: "power"; readonly base: MathNode; readonly exponent: MathNode }
  | { readonly kind: "root"; readonly radicand: MathNode; readonly degree?: number }
  /** A bracket that is broken over pieces has only its `open` or only its `close`; the other is "". */
  | {
      readonly kind: "fence";
      readonly open: "(" | "|" | "⌊" | "⌈" | "";
      readonly close: ")" | "|" | "⌋" | "⌉" | "";
      readonly inner: MathNode;
    };
