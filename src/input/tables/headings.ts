import { fold } from "../letters.ts";
import { readUnit } from "../unit-spellings.ts";
import type { Cell } from "./cells.ts";
import type { Column } from "./columns.ts";

/** One cell of a header. */
export interface Heading {
  readonly text: string;
  readonly name: string;
  /** What stands in brackets, after a comma, in the row below, or as a last word that is a unit. */
  readonly units: readonly string[];
}

const MAX_LENGTH = 200;
const BRACKETS = /\[([^\]]*)\]|\(([^)]*)\)|\{([^}]*)\}/g;
const NO_UNIT = /^(?:[-–—1]?|шт\.?|pcs|cycles?|цикл(?:ы|ов)?|(?:yes|да)\/(?:no|нет))$/i;

export const plainName = (name: string) => fold(name).replace(/[.:#]/g, "");

export function isUnit(text: string): boolean {
  return readUnit(text, "") !== "unknown";
}

/** `load kN`, `load_kN`, `load/kN`, `load in kN`, and `kN` alone; but a lone letter is a symbol. */
function splitLastWords(name: string): [string, string] | undefined {
  if (name.length > 1 && isUnit(name) && !/^\p{L}[ _]/u.test(name)) return ["", name];
  for (const { 0: gap, index } of name.matchAll(/ (?:in|в) | ?[ _/] ?|(?=[°%])/gi)) {
    const unit = name.slice(index + gap.length);
    if (index > 0 && isUnit(unit)) return [name.slice(0, index), unit];
  }
  return undefined;
}

export function readHeading(cell: Cell, below: Cell = ""): Heading {
  const text = typeof cell === "object" ? "" : String(cell).slice(0, MAX_LENGTH).replace(/\s+/g, " ");
  const units = [...text.matchAll(BRACKETS)].map((match) => match[1] ?? match[2] ?? match[3] ?? "");
  const [start = "", ...afterCommas] = text.replace(BRACKETS, " ").split(",");
  units.push(...afterCommas, unitBelow(below));
  const stated = units.map((unit) => unit.trim()).filter((unit) => !NO_UNIT.test(unit));
  const [name, last] = (stated.length === 0 && splitLastWords(start.trim())) || [start.trim()];
  return { text, name, units: last === undefined ? stated : [last] };
}

function unitBelow(cell: Cell): string {
  return String(cell).replace(/^[[(](.*)[\])]$/, "$1");
}

/** A second header row, with a unit under each name. */
export function isUnitRow(cells: readonly Cell[]): boolean {
  const isBracketed = (cell: Cell) => unitBelow(cell) !== cell;
  const units = cells.filter((cell) => cell !== "" && !(typeof cell === "string" && /^[-–—]$/.test(cell)));
  if (units.length === 0) return cells.filter((cell) => cell !== "").length > 1;
  return (
    units.every((cell) => typeof cell === "string" && !/^[-+\d.,]/.test(cell.replace(/^1\//, ""))) &&
    units.some((cell) => isBracketed(cell) || isUnit(cell as string))
  );
}

export function isOwnName(text: string, { names, symbol }: Column): boolean {
  return text !== "" && [...names, symbol].some((name) => plainName(name) === plainName(text));
}

/** 2 if the heading gives one of the column's names, perhaps with a symbol after it; 1 if only its symbol; else 0. */
export function likeness({ text, name }: Heading, column: Column): number {
  const known = column.names.map(plainName);
  const [, words = "", last = ""] = /^(.+)[ _](\S+)$/.exec(name) ?? [];
  const endsInSymbol = /^\p{Script=Greek}\w?$|^[a-z]$/iu.test(last) || isOwnName(last, column);
  if ([text, name, endsInSymbol ? words : ""].some((form) => form !== "" && known.includes(plainName(form)))) return 2;
  return column.symbol !== "" && [text, name].some((form) => plainName(form) === plainName(column.symbol)) ? 1 : 0;
}

/** Whether this is the header that the case names, with or without its unit. */
export function isCalled({ text, name }: Heading, chosen: string): boolean {
  return plainName(text) === plainName(chosen) || plainName(name) === plainName(chosen);
}
