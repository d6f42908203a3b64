import type { Objections } from "../sheet/refusal.ts";
import type { Text, Words } from "../sheet/text.ts";
import type { Host } from "./host.ts";

/**
 * When a field applies. A key is a field declared earlier: a sibling's name, or `/` and a path from the top.
 * Its value lists the choices that it must have, or says whether it must be given (a flag: set) at all.
 */
export type Condition = Readonly<Record<string, readonly string[] | boolean>>;

export interface Limits {
  readonly above?: number;
  readonly below?: number;
  readonly min?: number;
  readonly max?: number;
}

export interface Option {
  readonly value: string;
  readonly label: Words;
}

export type Fields = Readonly<Record<string, AnyField>>;

/** What a field holds, as data: forms, JSON Schema, templates and reference pages are made from it. */
export type Shape =
  | ({ readonly kind: "quantity"; readonly symbol: string; readonly unit: string; readonly whole: boolean } & Limits)
  | { readonly kind: "choice"; readonly options: readonly Option[] }
  | { readonly kind: "flag" }
  | { readonly kind: "text"; readonly suggestions?: readonly string[] | undefined }
  | { readonly kind: "group"; readonly fields: Fields; readonly shorthand?: string; readonly like?: Likeness }
  | { readonly kind: "list"; readonly item: AnyField; readonly min: number; readonly max: number }
  | { readonly kind: "either"; readonly alternatives: readonly AnyField[] }
  /** Rows in the case, a file's name, or `{ file, sheet, … }`. Each column is a quantity, a flag or a text field. */
  | {
      readonly kind: "table";
      readonly columns: Fields;
      readonly minRows: number;
      readonly maxRows: number;
      /** Other headers that a column answers to, beside its key, label and symbol. */
      readonly names: Readonly<Record<string, readonly string[] | undefined>>;
      /** The fields of the `{ file, sheet, … }` form. */
      readonly file: Fields;
    };

/** A group takes the fields that it leaves out from an earlier sibling. */
export interface Likeness {
  readonly field: string;
  readonly except?: readonly string[];
}

export interface Traits {
  readonly label: Text;
  readonly help?: Text;
  readonly optional?: boolean;
  /** As a user would type it. */
  readonly default?: unknown;
  readonly when?: Condition;
  /** Folded away in forms. */
  readonly rare?: boolean;
  /** Its forms, by the value of a choice at the top of the case. They differ in units, symbols or columns. */
  readonly variants?: { readonly by: string; readonly forms: Fields };
  /** The shape that it takes while a flag of its own group is set. */
  readonly flagged?: { readonly by: string; readonly shape: Shape };
}

/** The state of reading one case. */
export interface Reading {
  readonly objections: Objections;
  readonly host: Host;
  /** Files still to be read into the input. Empty for most cases, which are then read synchronously. */
  readonly pending: (() => Promise<void>)[];
  /** Fields that were given but do not apply. */
  readonly unused: string[];
  /** The top group as far as it has been read. */
  top: Record<string, unknown> | undefined;
  /** The case as typed, of the group being read. */
  siblings: Readonly<Record<string, unknown>>;
  origin: "typed" | "default" | "inherited";
  index: Words | undefined;
}

/** On a fault it adds an objection and returns `undefined`; the reading is then refused as a whole. */
export type Reader<Value> = (raw: unknown, path: string, reading: Reading) => Value | undefined;

/** `Value` is what the calculator gets, `Typed` what a case may hold; `undefined` in `Typed` makes it optional. */
export class Field<Value, Typed> {
  declare readonly types: { readonly value: Value; readonly typed: Typed };
  readonly shape: Shape;
  readonly traits: Traits;
  readonly read: Reader<Value>;

  constructor(shape: Shape, traits: Traits, read: Reader<Value>) {
    this.shape = shape;
    this.traits = traits;
    this.read = read;
  }

  optional(): Field<Value | undefined, Typed | undefined> {
    return this.with({ optional: true });
  }

  default(value: Typed): Field<Exclude<Value, undefined>, Typed | undefined> {
    return this.with({ default: value });
  }

  /** Elsewhere it is hidden, not required and not read; giving it there earns a warning. */
  when(condition: Condition): Field<Value | undefined, Typed | undefined> {
    return this.with(Object.keys(condition).length > 0 ? { when: condition } : {});
  }

  /** The meaning, the range, and what happens without it. */
  help(help: Text): Field<Value, Typed> {
    return this.with({ help });
  }

  rare(): Field<Value, Typed> {
    return this.with({ rare: true });
  }

  private with<V, T>(traits: Partial<Traits>): Field<V, T> {
    return new Field(this.shape, { ...this.traits, ...traits }, this.read as unknown as Reader<V>);
  }
}

export type AnyField = Field<unknown, unknown>;
export type ValueOf<F extends AnyField> = F["types"]["value"];
export type TypedOf<F extends AnyField> = F["types"]["typed"];

export type Values<F extends Fields> = { readonly [Name in keyof F]: ValueOf<F[Name]> };
export type TypedValues<F extends Fields> = {
  [Name in keyof F as undefined extends TypedOf<F[Name]> ? never : Name]: TypedOf<F[Name]>;
} & {
  [Name in keyof F as undefined extends TypedOf<F[Name]> ? Name : never]?: TypedOf<F[Name]>;
};

export function isRecord(raw: unknown): raw is Record<string, unknown> {
  return typeof raw === "object" && raw !== null && !Array.isArray(raw) && !ArrayBuffer.isView(raw);
}

/** `siblings` and `top` hold values as read, so that `Weld Neck` counts as `weld-neck`. */
export function holds(condition: Condition, siblings: unknown, top: unknown): boolean {
  for (const key in condition) {
    const wanted = condition[key];
    let value = key.startsWith("/") ? top : siblings;
    for (const name of stepsOf(key)) value = isRecord(value) ? value[name] : undefined;
    const met =
      typeof wanted === "boolean"
        ? wanted === (value !== undefined && value !== false)
        : wanted?.includes(value as string);
    if (!met) return false;
  }
  return true;
}

/** The shape that a field has in this case, whose `top` group and `siblings` hold values as read. */
export function shapeIn({ shape, traits: { variants, flagged } }: AnyField, top: unknown, siblings?: unknown): Shape {
  if (flagged && isRecord(siblings) && siblings[flagged.by] === true) return flagged.shape;
  return (variants && isRecord(top) && variants.forms[String(top[variants.by])]?.shape) || shape;
}

const steps = new Map<string, string[]>();

function stepsOf(key: string): string[] {
  if (!steps.has(key)) steps.set(key, key.replace("/", "").split("."));
  return steps.get(key) ?? [];
}
