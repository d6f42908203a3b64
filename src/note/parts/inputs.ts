import type { InputGroup, InputOrigin, ListedInput, ListedTable } from "../../input/listing.ts";
import { formatNumber, withUnit } from "../../sheet/format.ts";
import { Quantity } from "../../sheet/quantity.ts";
import type { Cell, Column } from "../../sheet/record.ts";
import { fill, t, type Words } from "../../sheet/text.ts";
import { unitName } from "../../sheet/units.ts";
import { code, groupRow, type Heading, muted, paragraph } from "../blocks.ts";
import type { Block, Inline, Row } from "../document.ts";
import { exactDigits, figureText, quantityText, shownValue } from "../math/shown.ts";
import { capitalised } from "../naming.ts";
import { WORDS } from "../words.ts";
import type { Chapter } from "./chapter.ts";

const INPUTS = t("Inputs", "Исходные данные");
const ORIGINS: Readonly<Record<InputOrigin, Words>> = {
  typed: t("given", "задано"),
  default: t("default", "по умолчанию"),
  inherited: t("as above", "как выше"),
};
const STARRED = t("* Not given; the default is used.", "* Не задано, принято по умолчанию.");
const FILE = t("{label}: file {name}, rows: {rows}. SHA-256: ", "{label}: файл {name}, строк: {rows}. SHA-256: ");
const YES = t("yes", "да");
const NO = t("no", "нет");
const COLUMN = t("column {title}", "столбец {title}");
/** One column of numbers is run into a paragraph. */
const MAX_INLINE_FIGURES = 200;
/** A longer table in the case is only counted: the hash covers it. */
const MAX_INLINE_ROWS = 60;
/** Of a list of parts, as many as fit across a page, either as fields or as items. */
const MAX_COLUMNS = 7;

export const VALUE_HEADINGS: readonly Heading[] = [
  { header: WORDS.quantity },
  { header: WORDS.symbol },
  { header: WORDS.value },
  { header: WORDS.source },
];

const quantitiesOf = (inputs: readonly ListedInput[]) =>
  inputs.flatMap(({ value }) => (value instanceof Quantity ? [value] : []));

/** Neighbours that share a key come together; an item without one stands alone. */
function runsOf<T>(items: readonly T[], keyOf: (item: T) => string | undefined): [T, ...T[]][] {
  const runs: [T, ...T[]][] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last && keyOf(item) !== undefined && keyOf(last[0]) === keyOf(item)) last.push(item);
    else runs.push([item]);
  }
  return runs;
}

export function inputBlocks(chapter: Chapter): Block[] {
  const heading = chapter.heading(1, INPUTS);
  const lists = runsOf(chapter.inputs, ({ item }) => item?.list).filter(fitsAcross);
  const listed = new Set(lists.flat());
  const groups = chapter.inputs.filter((group) => !listed.has(group));
  const rows = groups.flatMap(({ label, inputs }) => [
    ...(chapter.inputs.length > 1 ? [groupRow(capitalised(chapter.say(label)))] : []),
    ...runsOf(inputs, ({ list }) => list).map((run) => inputRow(chapter, run)),
  ]);
  const tables = chapter.inputs.flatMap(({ inputs }) => inputs);
  return [
    heading,
    ...(rows.length > 0 ? [chapter.outline.table(INPUTS, VALUE_HEADINGS, rows, [48, 10, 27, 15])] : []),
    ...lists.flatMap((items) => listBlocks(chapter, items)),
    ...tables.flatMap(({ label, field, table }) => (table ? tableBlocks(chapter, label, field, table) : [])),
  ];
}

/** One input, or a list of numbers or words on one row. */
function inputRow(chapter: Chapter, run: readonly [ListedInput, ...ListedInput[]]): Row {
  const [{ field, label, value: first, origin }] = run;
  const quantities = quantitiesOf(run);
  const last = quantities.at(-1);
  const texts = run.map(({ value }) => {
    if (!(value instanceof Quantity)) return chapter.say(value);
    return withUnit(
      figureText(shownValue(value), chapter.language),
      value === last ? value.unit : "",
      chapter.language,
    );
  });
  const symbols = first instanceof Quantity ? chapter.symbolCell(first) : [];
  if (last && last !== first && last.index !== undefined) symbols.push(" … ", ...chapter.symbolCell(last));
  const source = chapter.say(ORIGINS[origin]);
  return {
    cells: [
      [capitalised(chapter.say(label))],
      symbols,
      [texts.join("; ")],
      [origin === "typed" ? muted(source) : source],
    ],
    ...(last && { anchor: chapter.place(quantities, `input-${field}`) }),
  };
}

/** The inputs of a list's items by their name within the item. */
function fieldsOf(items: readonly InputGroup[]): Map<string, Map<InputGroup, ListedInput>> {
  const fields = new Map<string, Map<InputGroup, ListedInput>>();
  for (const item of items) {
    for (const input of item.inputs) {
      const name = input.field.slice(item.field.length);
      fields.set(name, (fields.get(name) ?? new Map()).set(item, input));
    }
  }
  return fields;
}

function fitsAcross(items: readonly InputGroup[]): boolean {
  const isPlain = items.every(({ inputs }) => inputs.every(({ list, table }) => !list && !table));
  return items.length > 1 && isPlain && (items.length < MAX_COLUMNS - 1 || fieldsOf(items).size <= MAX_COLUMNS);
}

/** A list of like parts as one table: a row for each item, or, where the fields are too many, a column for each. */
function listBlocks(chapter: Chapter, items: readonly [InputGroup, ...InputGroup[]]): Block[] {
  const { outline, language } = chapter;
  const caption = capitalised(chapter.say(items[0].item?.label ?? ""));
  const fields = [...fieldsOf(items).values()].map((byItem) => {
    const inputs = [...byItem.values()];
    const { label, symbol } = inputs[0] as ListedInput;
    const units = new Set(inputs.map(({ value }) => (value instanceof Quantity ? value.unit : undefined)));
    const unit = units.size === 1 ? [...units][0] : undefined;
    const cell = (item: InputGroup): Inline[] => {
      const { value = "—", origin } = byItem.get(item) ?? {};
      const mark = origin === "default" ? "*" : "";
      if (!(value instanceof Quantity)) return [chapter.say(value) + mark];
      return [(unit === undefined ? quantityText(value, language) : figureText(shownValue(value), language)) + mark];
    };
    const header = outline.header({ label, symbol, unit: unit ?? "" }, chapter.symbols);
    return { inputs, header, cell, align: unit === undefined ? "left" : "right" } as const;
  });
  const numberOf = ({ item }: InputGroup) => String(item?.number);
  const anchored = (inputs: readonly ListedInput[], cells: Row["cells"]): Row => ({
    cells,
    anchor: chapter.place(quantitiesOf(inputs), `input-${inputs[0]?.field}`),
  });

  const table =
    fields.length <= MAX_COLUMNS
      ? outline.table(
          caption,
          [{ header: WORDS.number, align: "right" }, ...fields],
          items.map((item) => anchored(item.inputs, [[numberOf(item)], ...fields.map(({ cell }) => cell(item))])),
        )
      : outline.table(
          caption,
          [{ header: WORDS.quantity }, ...items.map((item): Heading => ({ header: numberOf(item), align: "right" }))],
          fields.map(({ inputs, header, cell }) => anchored(inputs, [header, ...items.map(cell)])),
        );
  const hasDefaults = items.some(({ inputs }) => inputs.some(({ origin }) => origin === "default"));
  return hasDefaults ? [table, paragraph(muted(chapter.say(STARRED)))] : [table];
}

function nameOf({ name, sheet, column }: NonNullable<ListedTable["source"]>): Words {
  const places = [sheet, column && fill(COLUMN, { title: column.title })].filter((place) => place !== undefined);
  return places.length > 0 ? fill(t("{name} ({places})", "{name} ({places})"), { name, places }) : name;
}

function tableBlocks(chapter: Chapter, label: Words, id: string, { rows, source, columns }: ListedTable): Block[] {
  const caption = capitalised(chapter.say(label));
  const record = source
    ? [paragraph(chapter.say(fill(FILE, { label: caption, name: nameOf(source), rows })), code(source.hash))]
    : [];
  const [only] = columns;
  if (columns.length === 1 && only?.field.shape.kind === "quantity" && rows <= MAX_INLINE_FIGURES) {
    const { language } = chapter;
    const figures = Array.from(only.cells as ArrayLike<number>, (value) =>
      formatNumber(value, language, exactDigits(value)),
    );
    const name = [caption, unitName(only.field.shape.unit, language)].filter(Boolean).join(", ");
    return [...record, paragraph(`${name}: ${figures.join("; ")}.`)];
  }
  if (rows > MAX_INLINE_ROWS || columns.length === 0) return record;
  const headings = columns.map(({ name, field: { shape, traits } }): Column => {
    const figure = shape.kind === "quantity" && { symbol: shape.symbol, unit: shape.unit, exact: true };
    return { id: name, label: traits.label, ...figure };
  });
  const cell = (value: unknown): Cell => {
    if (typeof value === "boolean") return value ? YES : NO;
    return typeof value === "string" || (typeof value === "number" && !Number.isNaN(value)) ? value : undefined;
  };
  const cells = () => Array.from({ length: rows }, (_, row) => columns.map((column) => cell(column.cells[row])));
  return [...record, ...chapter.show({ kind: "table", id, caption, columns: headings, rows: cells, place: "steps" })];
}
