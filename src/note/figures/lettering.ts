import type { Wording } from "../../calculators/calculator.ts";
import { digitsOf, formatNumber, withUnit } from "../../sheet/format.ts";
import { Quantity } from "../../sheet/quantity.ts";
import { type Language, say, type Words } from "../../sheet/text.ts";
import { symbolParts } from "../symbols.ts";

export interface FigureOptions {
  readonly language: Language;
  readonly symbols?: Wording["symbols"];
}

export interface Run {
  readonly text: string;
  readonly script?: "sub" | "super";
}

/** One line of lettering. */
export type Label = readonly Run[];

export const FONT_SIZE = 8;
export const LINE_HEIGHT = 10.5;
export const SCRIPT_SCALE = 0.78;
const MAX_CHARACTERS = 300;

/** Advances of DejaVu Sans in ems, by class and rounded up. It is wider than the fonts that stand in for it. */
const ADVANCES: readonly (readonly [RegExp, number])[] = [
  [/[ijlIJ.,:;'|·/ \u00a0]/, 0.32],
  [/[frt()[\]!′″⁰¹²³⁴-⁹⁻-]/, 0.41],
  [/[cszгзстэ°]/, 0.55],
  [/[mMW%@—…ЖФШЩЮЫМжшщю]/, 1],
  [/[wмфыωД=+−±<>≤≥×≈Ø]/, 0.84],
  [/[\da-z]/, 0.637],
  [/\p{Ll}/u, 0.66],
  [/[ABEFKLPSTVXYZАБВГЕЗРСТУХ]/, 0.69],
  [/\p{Lu}/u, 0.78],
];

/** A subscript follows a lone letter or a bracket, so that a user's `left_cover` stays as typed. */
const SUBSCRIPT =
  /(?<=(?:^|[^\p{L}\p{N}_])Δ?\p{L}′?|[\])])_([−-]?[\p{L}\p{N}]+(?:[.,][\p{L}\p{N}]+)*)(?![\p{L}\p{N}_])/u;

function printable(text: string): string {
  return text
    .slice(0, MAX_CHARACTERS)
    .replace(/[\t\n\r]+/g, " ")
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "");
}

export function label(text: string): Label {
  return printable(text)
    .split(SUBSCRIPT)
    .map((part, index): Run => (index % 2 === 1 ? { text: part, script: "sub" } : { text: part }))
    .filter((run) => run.text !== "");
}

/** Words, or a quantity as `symbol = value`. Millimetres go without saying on a drawing. */
export function labelOf(source: Words | Quantity, { language, symbols }: FigureOptions, sign = ""): Label {
  if (!(source instanceof Quantity)) {
    const words = say(source, language);
    return label(words.includes(sign) ? words : sign + words);
  }
  const { base, subscript = "", superscript = "" } = symbolParts(source, language, symbols);
  const figure = sign + formatNumber(source.value, language, digitsOf(source));
  const value = source.unit === "mm" ? figure : withUnit(figure, source.unit, language);
  const runs: Run[] = [
    { text: base },
    { text: subscript, script: "sub" },
    { text: superscript, script: "super" },
    { text: base ? ` = ${value}` : value },
  ];
  return runs.map((run) => ({ ...run, text: printable(run.text) })).filter((run) => run.text !== "");
}

export function widthOf(runs: Label): number {
  let ems = 0;
  for (const { text, script } of runs) {
    for (const character of text) {
      ems += (ADVANCES.find(([kind]) => kind.test(character))?.[1] ?? 1) * (script ? SCRIPT_SCALE : 1);
    }
  }
  return ems * FONT_SIZE;
}

export function widest(labels: readonly Label[]): number {
  return labels.reduce((most, runs) => Math.max(most, widthOf(runs)), 0);
}

/** Ends a label with an ellipsis where it outgrows `width`. */
export function cut(runs: Label, width: number): Label {
  if (widthOf(runs) <= width) return runs;
  let room = width - FONT_SIZE;
  const fits = (run: Run) => {
    room -= widthOf([run]);
    return room >= 0;
  };
  const kept = runs.map((run) => ({ ...run, text: [...run.text].filter((text) => fits({ ...run, text })).join("") }));
  return [...kept.filter((run) => run.text !== ""), { text: "…" }];
}

/** Breaks at spaces into at most `most` lines, and cuts what is still too long. */
export function wrap(text: string, width: number, most = 2): Label[] {
  const lines: string[] = [];
  for (const word of printable(text).split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length === most || (lines.length > 0 && widthOf(label(longer)) <= width))
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => cut(label(line), width));
}
