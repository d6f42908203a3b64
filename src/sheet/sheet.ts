import { Clause } from "./clause.ts";
import type { Figure } from "./figure.ts";
import type { Basis, Quantity } from "./quantity.ts";
import type { Check, Column, Finding, Illustration, SheetRecord, Table } from "./record.ts";
import { fill, t, type Words } from "./text.ts";

export interface Scope {
  /** Stands for the prefix in label keys, so that `mate.thickness` shares the label of `flange.thickness`. */
  readonly labelledAs?: string;
  /** Joins the subscript of every symbol made here. */
  readonly index?: Words | undefined;
  /** Names the regime or part in the table of checks. */
  readonly title?: Words | undefined;
}

/** Joined names are kept: building and hashing them anew would cost more than the arithmetic. */
class Prefix {
  private readonly text: string;
  private readonly names = new Map<string, string>();
  private readonly children = new Map<string, Prefix>();

  constructor(text: string) {
    this.text = text;
  }

  name(id: string): string {
    if (this.text === "") return id;
    let name = this.names.get(id);
    if (name === undefined) {
      name = `${this.text}.${id}`;
      this.names.set(id, name);
    }
    return name;
  }

  child(id: string): Prefix {
    if (id === "") return this;
    let child = this.children.get(id);
    if (!child) {
      child = new Prefix(this.name(id));
      this.children.set(id, child);
    }
    return child;
  }
}

const ROOT = new Prefix("");
const BOTH_INDICES = t("{outer},{inner}", "{outer},{inner}");

/** Where a calculator writes. `new Sheet()` is a draft for a trial that the note does not show. */
export class Sheet {
  readonly record: SheetRecord;
  index: Words | undefined = undefined;
  context: readonly Words[] = [];
  listed = true;
  private ids = ROOT;
  private keys = ROOT;

  constructor(record?: SheetRecord) {
    this.record = record ?? {
      entries: [],
      unlisted: [],
      checks: [],
      warnings: [],
      highlights: [],
      standards: [],
      omissions: [],
    };
  }

  /** The same sheet, with `prefix.` before every id. The prefix is no part of a label's key. */
  within(prefix: string, { labelledAs = "", index, title }: Scope = {}): Sheet {
    const inner = new Sheet(this.record);
    inner.ids = this.ids.child(prefix);
    inner.keys = this.keys.child(labelledAs);
    inner.index = index && this.index ? fill(BOTH_INDICES, { outer: this.index, inner: index }) : (index ?? this.index);
    inner.context = title ? [...this.context, title] : this.context;
    inner.listed = this.listed;
    return inner;
  }

  /** The same sheet, for values that belong in the result but that the note shows in a table or not at all. */
  unlisted(): Sheet {
    const inner = this.within("");
    inner.listed = false;
    return inner;
  }

  /** Puts a figure that the note already shows, such as an input, into the result under `id`. */
  echo<Given extends Quantity | undefined>(id: string, given: Given): Given {
    if (!given) return given;
    const { symbol, value, unit, citation } = given;
    this.unlisted()
      .clause(citation?.clause ?? "", citation?.basis ?? "source")
      .given(id, symbol, value, unit);
    return given;
  }

  add(entry: Quantity | Finding | Check): void {
    (this.listed ? this.record.entries : this.record.unlisted).push(entry);
  }

  idOf(id: string): string {
    return this.ids.name(id);
  }

  keyOf(id: string): string {
    return this.keys.name(id);
  }

  clause(clause: Words, basis: Basis): Clause {
    return new Clause(this, clause, basis);
  }

  /** Names the standard whose clauses follow. */
  cite(standard: Words): void {
    if (!this.record.standards.includes(standard)) this.record.standards.push(standard);
  }

  section(text: Words): void {
    this.record.entries.push({ kind: "heading", text, level: 1 });
  }

  subsection(text: Words): void {
    this.record.entries.push({ kind: "heading", text, level: 2 });
  }

  /** A sentence among the steps: why this branch was taken. */
  remark(text: Words): void {
    this.record.entries.push({ kind: "remark", text });
  }

  /** Shown beside the verdict, which it never changes. */
  warn(code: string, text: Words): void {
    this.record.warnings.push({ code, text });
  }

  /** Something the method leaves out or assumes. */
  omit(text: Words): void {
    if (!this.record.omissions.includes(text)) this.record.omissions.push(text);
  }

  /** The answers that the user came for. */
  highlight(...results: (Quantity | Finding | undefined)[]): void {
    for (const result of results) if (result) this.record.highlights.push(result);
  }

  table(id: string, caption: Words, columns: readonly Column[], rows: Table["rows"], place: Table["place"] = "steps") {
    this.record.entries.push({ kind: "table", id: this.idOf(id), caption, columns, rows, place });
  }

  figure(id: string, caption: Words, draw: () => Figure, place: Illustration["place"] = "steps"): void {
    this.record.entries.push({ kind: "figure", id: this.idOf(id), caption, draw, place });
  }

  /** 0 where nothing is checked. */
  get topUtilisation(): number {
    return this.record.checks.reduce((top, check) => Math.max(top, check.utilisation), 0);
  }
}
