import { commonFields } from "../input/common-fields.ts";
import type { Host } from "../input/host.ts";
import { type Field, type Fields, group, type TypedValues, type Values } from "../input/schema.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Text, Words } from "../sheet/text.ts";

export interface Wording {
  /**
   * The name of every value and check, by its key: its id without the prefixes of `sheet.within`.
   * `#` in a key stands for an index (`bolt.#.load`), which the label gets as {1}, {2}.
   * A check whose id is also a value's has the key `check.` + id.
   */
  readonly labels: Readonly<Record<string, Text>>;
  /** The Russian standard's own symbol for each one that differs. */
  readonly symbols?: Readonly<Record<string, string>>;
}

/** A worked example from print, for `zapas verify`. */
export interface PublishedExample {
  /** The document and the place in it. */
  readonly source: Words;
  readonly case: { readonly calc: string; readonly [field: string]: unknown };
  readonly figures: readonly PrintedFigure[];
}

export interface PrintedFigure {
  readonly id: string;
  readonly printed: number | string;
  readonly unit?: string;
  /** The agreement that the print's rounding allows. With neither, nine digits. */
  readonly rel?: number;
  readonly abs?: number;
  /** The print is wrong or departs from its own method, for this reason. Such a figure never counts as agreement. */
  readonly differs?: Text;
}

export type Input<F extends Fields> = Values<F> & Values<typeof commonFields>;

interface Definition<F extends Fields> {
  readonly title: Text;
  /** One line on what it answers. */
  readonly summary: Text;
  readonly fields: F;
  /** A short case that runs: `zapas new` prints it, and the web app opens on it. */
  readonly example: NoInfer<TypedValues<F>>;
  readonly wording: Wording;
  readonly published?: () => Promise<readonly PublishedExample[]>;
  /** It runs only where the host has the finite-element engines: not in a browser. */
  readonly needsEngines?: true;
  /** `typed` is the case as it was written, for a calculator that hands back a changed copy. */
  run(sheet: Sheet, input: Input<F>, host: Host, typed: Readonly<Record<string, unknown>>): void | Promise<void>;
}

export interface Calculator<F extends Fields = Fields> extends Omit<Definition<F>, "example"> {
  readonly example: Readonly<Record<string, unknown>>;
  /** `fields` with the common ones. */
  readonly schema: Field<Input<F>, unknown>;
}

export function defineCalculator<F extends Fields>(definition: Definition<F>): Calculator<F> {
  const schema = group(definition.title, { ...commonFields, ...definition.fields });
  return { ...definition, schema: schema as unknown as Calculator<F>["schema"] };
}

export function labelOf({ labels }: Wording, key: string, isCheck = false): Text | undefined {
  const indices: string[] = [];
  const pattern = key.replace(/(?<=^|\.)\d+(?=\.|$)/g, (index) => (indices.push(index) ? "#" : ""));
  const find = (name: string) => (isCheck ? labels[`check.${name}`] : undefined) ?? labels[name];
  const label = find(key) ?? find(pattern);
  if (!label || indices.length === 0) return label;
  return { ...label, parameters: { ...label.parameters, ...Object.fromEntries(indices.map((n, at) => [at + 1, n])) } };
}
