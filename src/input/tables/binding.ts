import { fill, type Text, t } from "../../sheet/text.ts";
import { unitName, unitOf } from "../../sheet/units.ts";
import { nearest, quote } from "../letters.ts";
import { readUnit, type TypedUnit } from "../unit-spellings.ts";
import { refuseLine } from "./cells.ts";
import type { Column } from "./columns.ts";
import { type Heading, isCalled, isOwnName, likeness, plainName } from "./headings.ts";
import type { Layout, Wanted } from "./layout.ts";

const NOT_FOUND = t(
  "no column is called {names}; the header has {found}. Rename one, or choose it with `{option}`",
  "нет столбца с названием {names}; в заголовке: {found}. Переименуйте столбец или укажите его в `{option}`",
);
const NO_SUCH = t("there is no column {name}; the file has {found}", "столбца {name} нет; в файле есть: {found}");
const TWICE = t(
  "columns {found} may each be {name}; rename one, or give its number with `{option}`",
  "столбцы {found} одинаково подходят для {name}; переименуйте лишний или укажите номер в `{option}`",
);
const SHARED = t("column {found} is taken for both {names}", "столбец {found} взят сразу для двух величин: {names}");
const NO_HEADER = t(
  "there is no header, and the number of columns is {count}; the table takes, in this order: {names}. Add a header, or choose with `{option}`",
  "заголовка нет, а число столбцов — {count}; нужны по порядку: {names}. Добавьте заголовок или укажите столбцы в `{option}`",
);
const MISSPELT = t(
  "column {found} is not known; if it is {name}, call it so, and if not, give it a name less like that",
  "столбец {found} неизвестен; если это {name}, назовите его так, а если нет — дайте менее похожее название",
);
const BAD_UNIT = t(
  "column {name}: {unit} cannot be converted to {expected}; correct the unit, or state it with `{option}`",
  "столбец {name}: {unit} нельзя перевести в {expected}; исправьте единицу или задайте её в `{option}`",
);
const TWO_UNITS = t("column {name} is given two units: {units}", "для столбца {name} заданы две единицы: {units}");
const PURE_NUMBER = t("a pure number", "безразмерное число");

const MAX_LISTED = 20;

function optionFor(kind: "column" | "unit", { key }: Column, { columns }: Wanted): string {
  return columns.length === 1 ? `${kind}: …` : `${kind}s: { ${key}: … }`;
}

export function titleOf({ header }: Layout, index: number): string {
  const text = header?.headings[index]?.text;
  return text ? quote(text) : String(index + 1);
}

function indicesOf({ margin, width }: Layout): number[] {
  return Array.from({ length: Math.max(0, width - margin) }, (_, position) => margin + position);
}

function findColumn(column: Column, layout: Layout, wanted: Wanted): number | undefined {
  const { header, width } = layout;
  const headings = header?.headings ?? [];
  const all = indicesOf(layout);
  const found = all.slice(0, MAX_LISTED).map((index) => titleOf(layout, index));
  const chosen = wanted.chosen?.[column.key];
  const option = optionFor("column", column, wanted);
  if (!chosen && wanted.takesLast) return width - 1;

  const rank = (heading: Heading) =>
    chosen ? Number(isCalled(heading, chosen)) + Number(heading.text === chosen) : likeness(heading, column);
  const ranks = headings.map(rank);
  const best = Math.max(1, ...ranks);
  const matches = all.filter((index) => ranks[index] === best);
  if (matches.length > 1) {
    const rivals = matches.slice(0, MAX_LISTED).map((index) => `${index + 1} (${titleOf(layout, index)})`);
    refuseLine(header?.line, fill(TWICE, { found: rivals, name: column.key, option }));
  }
  if (matches.length === 1) return matches[0];
  if (chosen) {
    if (/^[1-9]\d*$/.test(chosen) && Number(chosen) <= width) return Number(chosen) - 1;
    return refuseLine(header?.line, fill(NO_SUCH, { name: quote(chosen), found }));
  }

  const { columns } = wanted;
  const position = columns.indexOf(column);
  const isAlone = all.length === 1 && columns.every(({ required }, index) => index === 0 || !required);
  if (isAlone && layout.named === 0) return all[position];
  if (headings.some(({ name }) => name !== "")) {
    const names = [...new Map(column.names.map((name) => [plainName(name), quote(name)])).values()];
    return column.required ? refuseLine(header?.line, fill(NOT_FOUND, { names, found, option })) : undefined;
  }
  const isSomeChosen = Object.values(wanted.chosen ?? {}).some(Boolean);
  if (isSomeChosen && !column.required) return undefined;
  if (isSomeChosen || all.length > columns.length || (column.required && position >= all.length)) {
    const names = columns.map(({ key }) => key);
    refuseLine(layout.firstLine, fill(NO_HEADER, { count: String(all.length), names, option }));
  }
  return all[position];
}

/** Where each wanted column is, and the file's other columns if one of them may be an optional one in disguise. */
export function findColumns(layout: Layout, wanted: Wanted) {
  const { header } = layout;
  const { columns } = wanted;
  const indices = columns.map((column) => findColumn(column, layout, wanted));
  for (const index of indices) {
    const names = columns.filter((_, position) => indices[position] === index).map(({ key }) => key);
    if (index === undefined || names.length === 1) continue;
    refuseLine(header?.line, fill(SHARED, { found: titleOf(layout, index), names }));
  }
  const absent = columns.filter(({ kind }, position) => indices[position] === undefined && kind !== "text");
  const spare = absent.length > 0 ? indicesOf(layout).filter((index) => !indices.includes(index)) : [];
  for (const index of spare) {
    const typed = header?.headings[index]?.name ?? "";
    const meant = typed.length > 4 && absent.find(({ names }) => nearest(typed, names) !== undefined);
    if (meant) refuseLine(header?.line, fill(MISSPELT, { found: titleOf(layout, index), name: meant.key }));
  }
  return { indices, unread: spare.slice(0, MAX_LISTED).map((index) => titleOf(layout, index)) };
}

/** The unit of a numeric column in the file. The case's own word stands in for a header's that is not understood. */
export function findUnit(column: Column, index: number, layout: Layout, wanted: Wanted): TypedUnit {
  const stated = wanted.units?.[column.key];
  const name = titleOf(layout, index);
  const refuse = (text: Text) => refuseLine(layout.header?.line, text);
  const read = (text: string) => (text === "" ? unitOf(column.unit) : readUnit(text, column.unit));
  const headed = (layout.header?.headings[index]?.units ?? []).filter(
    (text) => typeof read(text) !== "string" || (stated === undefined && !isOwnName(text, column)),
  );
  const texts = stated === undefined ? headed : [stated, ...headed];
  const units = texts.map((text): TypedUnit => {
    const unit = read(text);
    if (typeof unit !== "string") return unit;
    const expected = column.unit === "" ? PURE_NUMBER : t(column.unit, unitName(column.unit, "ru"));
    return refuse(fill(BAD_UNIT, { name, unit: quote(text), expected, option: optionFor("unit", column, wanted) }));
  });
  const [unit = unitOf(column.unit)] = units;
  const differs = ({ factor }: TypedUnit) => Math.abs(factor / unit.factor - 1) > 1e-12;
  return units.some(differs) ? refuse(fill(TWO_UNITS, { name, units: texts.map(quote) })) : unit;
}
