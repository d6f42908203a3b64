import type { Calculation } from "../calculators/calculate.ts";
import { type ListedInput, listInputs } from "../input/listing.ts";
import { valueAt } from "../input/set-field.ts";
import { Quantity } from "../sheet/quantity.ts";
import { type Check, everyEntry, type Finding } from "../sheet/record.ts";
import { type Result, toResult, type Verdict, verdictOf } from "../sheet/result.ts";
import { type Language, say, type Words } from "../sheet/text.ts";
import { convert, sameDimension, unitOf } from "../sheet/units.ts";
import { shorthandAt } from "./fields.ts";
import { isCheck, isSource } from "./values.ts";

/** The same thing in two calculations. It may be in only one of them. */
export interface Pair<T> {
  readonly id: string;
  readonly a: T | undefined;
  readonly b: T | undefined;
  readonly changed: boolean;
}

export interface ComparedInput extends ListedInput {
  readonly group: Words;
  /** A choice's id or a flag itself, where `value` has its label. */
  readonly plain: number | string | boolean;
}

export interface Comparison {
  readonly a: Calculation;
  readonly b: Calculation;
  /** Those that differ, as they were read: defaults count, and `6 bar` is `0.6 MPa`. */
  readonly inputs: readonly Pair<ComparedInput>[];
  readonly checks: readonly Pair<Check>[];
  readonly values: readonly Pair<Quantity | Finding>[];
}

/** The same figure by two routes differs in its last binary digits. */
const NOISE = 1e-12;
/** A table with more changed cells than this is one changed input. */
const MAX_CHANGED_CELLS = 50;

const differ = (a: number, b: number) => Math.abs(a - b) > NOISE * Math.max(Math.abs(a), Math.abs(b));

/** The second figure in the first one's unit, if they are of a kind. */
export function inUnitOf(a: Quantity, b: Quantity): number | undefined {
  return sameDimension(unitOf(a.unit), unitOf(b.unit)) ? convert(b.value, b.unit, a.unit) : undefined;
}

function figuresDiffer(a: Quantity, b: Quantity): boolean {
  const second = inUnitOf(a, b);
  return second === undefined || differ(a.value, second);
}

/** In the first one's order; what only the second has follows the neighbour that it has there. */
function paired<T>(a: ReadonlyMap<string, T>, b: ReadonlyMap<string, T>, changed: (a: T, b: T) => boolean): Pair<T>[] {
  const following = new Map<string | undefined, string[]>();
  let shared: string | undefined;
  for (const id of b.keys()) {
    if (a.has(id)) shared = id;
    else if (!following.get(shared)?.push(id)) following.set(shared, [id]);
  }
  const ids = [
    ...(following.get(undefined) ?? []),
    ...[...a.keys()].flatMap((id) => [id, ...(following.get(id) ?? [])]),
  ];
  return ids.map((id) => {
    const [first, second] = [a.get(id), b.get(id)];
    return { id, a: first, b: second, changed: !first || !second || changed(first, second) };
  });
}

function inputsOf(calculation: Calculation): Map<string, ComparedInput> {
  const { schema } = calculation.calculator;
  const inputs = listInputs(calculation).flatMap(({ label, field: part, inputs }) =>
    inputs.map((input): ComparedInput => {
      // `material: 20К` and `material: { grade: 20К }` are one input.
      const parent = input.field.replace(/\.[^.]*$/, "");
      const field = input.field === `${parent}.${shorthandAt(schema, parent)}` ? parent : input.field;
      const shorthand = shorthandAt(schema, field);
      const read =
        (shorthand && valueAt(calculation.input, `${field}.${shorthand}`)) ?? valueAt(calculation.input, field);
      const isWord = typeof read === "string" || typeof read === "boolean";
      const plain = input.value instanceof Quantity ? input.value.value : isWord ? read : say(input.value, "en");
      return { ...input, field, group: part === "" ? "" : label, plain };
    }),
  );
  return new Map(inputs.map((input) => [input.field, input]));
}

/** The cells in which two tables differ, as inputs of their own; `undefined` if they are too many. */
function changedCells(a: ComparedInput, b: ComparedInput): Pair<ComparedInput>[] | undefined {
  const tables = [a, b].map((input) => new Map(input.table?.columns.map((column) => [column.name, column])));
  const names = new Set(tables.flatMap((columns) => [...columns.keys()]));
  const cellOf = (input: ComparedInput, side: number, name: string, row: number): ComparedInput | undefined => {
    const column = tables[side]?.get(name);
    const plain = column?.cells[row] as ComparedInput["plain"] | undefined;
    if (!column || plain === undefined || Number.isNaN(plain)) return undefined;
    const { shape, traits } = column.field;
    const field = `${input.field}.${row + 1}.${name}`;
    const value = shape.kind === "quantity" ? new Quantity(field, "", Number(plain), shape.unit, "typed") : `${plain}`;
    const group = { en: `${say(input.label, "en")}, ${row + 1}`, ru: `${say(input.label, "ru")}, ${row + 1}` };
    return { field, label: traits.label, symbol: "", value, origin: input.origin, group, plain };
  };
  const pairs: Pair<ComparedInput>[] = [];
  for (let row = 0; row < Math.max(a.table?.rows ?? 0, b.table?.rows ?? 0); row++) {
    for (const name of names) {
      const [first, second] = tables.map((columns) => columns.get(name)?.cells[row]);
      if (Object.is(first, second)) continue;
      const pair = { id: `${a.field}.${row + 1}.${name}`, a: cellOf(a, 0, name, row), b: cellOf(b, 1, name, row) };
      if ((pair.a || pair.b) && pairs.push({ ...pair, changed: true }) > MAX_CHANGED_CELLS) return undefined;
    }
  }
  return pairs;
}

function changedInputs(a: Calculation, b: Calculation): Pair<ComparedInput>[] {
  const pairs = paired(inputsOf(a), inputsOf(b), (first, second) =>
    first.value instanceof Quantity && second.value instanceof Quantity
      ? figuresDiffer(first.value, second.value)
      : first.plain !== second.plain,
  );
  return pairs.flatMap((pair) => {
    if (pair.a?.table && pair.b?.table) return changedCells(pair.a, pair.b) ?? [{ ...pair, changed: true }];
    return pair.changed ? [pair] : [];
  });
}

function valuesOf({ record }: Calculation): Map<string, Quantity | Finding> {
  return new Map(
    everyEntry(record).flatMap((entry) => (isSource(entry) && !isCheck(entry) ? [[entry.id, entry]] : [])),
  );
}

const checksOf = ({ record }: Calculation) => new Map(record.checks.map((check) => [check.id, check]));

/** Matches inputs, checks and values by their ids. */
export function compare(a: Calculation, b: Calculation): Comparison {
  return {
    a,
    b,
    inputs: changedInputs(a, b),
    checks: paired(checksOf(a), checksOf(b), (first, second) => differ(first.utilisation, second.utilisation)),
    values: paired(valuesOf(a), valuesOf(b), (first, second) =>
      first instanceof Quantity && second instanceof Quantity
        ? figuresDiffer(first, second)
        : first.value !== second.value,
    ),
  };
}

/** One input, check or value in both cases. `a` or `b` is absent where that case lacks it. */
export interface Difference {
  id: string;
  unit: string;
  a?: number | string | boolean;
  b?: number | string | boolean;
  /** b − a, where both are numbers. */
  difference?: number;
  changed: boolean;
}

export interface ComparisonResult {
  format: 1;
  study: "compare";
  a: { calc: string; verdict: Verdict; warnings: Result["warnings"] };
  b: ComparisonResult["a"];
  /** Only those that differ. */
  inputs: Difference[];
  /** Their utilisations. */
  checks: Difference[];
  values: Difference[];
}

type Figure = Quantity | Difference["a"];

function differenceOf<T>(pair: Pair<T>, figureOf: (side: T) => Figure): Difference {
  const [first, second] = [pair.a, pair.b].map((side) => (side === undefined ? undefined : figureOf(side)));
  const model = [first, second].find((figure) => figure instanceof Quantity);
  const [a, b] = [first, second].map((figure) => {
    if (!(figure instanceof Quantity)) return figure;
    return inUnitOf(model ?? figure, figure) ?? `${figure.value} ${figure.unit}`;
  });
  return {
    id: pair.id,
    unit: model?.unit ?? "",
    ...(a !== undefined && { a }),
    ...(b !== undefined && { b }),
    ...(typeof a === "number" && typeof b === "number" && { difference: pair.changed ? b - a : 0 }),
    changed: pair.changed,
  };
}

export const inputDifference = (pair: Pair<ComparedInput>) =>
  differenceOf(pair, ({ value, plain }) => (value instanceof Quantity ? value : plain));
export const checkDifference = (pair: Pair<Check>) => differenceOf(pair, ({ utilisation }) => utilisation);
export const valueDifference = (pair: Pair<Quantity | Finding>) =>
  differenceOf(pair, (entry) => (entry instanceof Quantity ? entry : entry.value));

export function toComparisonResult({ a, b, inputs, checks, values }: Comparison, language: Language): ComparisonResult {
  const side = ({ calc, record }: Calculation) => {
    return { calc, verdict: verdictOf(record), warnings: toResult(calc, record, language).warnings };
  };
  return {
    format: 1,
    study: "compare",
    a: side(a),
    b: side(b),
    inputs: inputs.map(inputDifference),
    checks: checks.map(checkDifference),
    values: values.map(valueDifference),
  };
}
