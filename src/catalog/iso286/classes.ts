/** Tolerance classes and designations, as people type them. Every refusal names the `field` passed in. */
import { quote } from "../../input/letters.ts";
import { refuse } from "../../sheet/refusal.ts";
import { fill, type Text, t } from "../../sheet/text.ts";
import { SHAFT_LETTERS } from "./tables.ts";

export type Part = "hole" | "shaft";

export interface ToleranceClass {
  /** As it is printed: `H7`, `js6`, `JS01`. */
  readonly name: string;
  readonly part: Part;
  /** In lower case, for a hole too. */
  readonly letters: string;
  /** 0 to 18, and −1 for IT01. */
  readonly grade: number;
}

/** One class or the two of a fit. */
export interface Classes {
  readonly hole?: ToleranceClass;
  readonly shaft?: ToleranceClass;
}

export interface Designation extends Classes {
  /** In mm. */
  readonly size: number;
}

export const LETTERS: readonly string[] = SHAFT_LETTERS.flatMap((code) => (code === "k" ? ["js", "j", "k"] : [code]));

const CYRILLIC = "АВСЕНКМРТХУасекмрху";
const LATIN = "ABCEHKMPTXYacekmpxy";
const MAX_LENGTH = 100;
const CLASSES = /^([a-z]+) ?(\d+)(?: ?[/\\\-‐-―−]? ?([a-z]+) ?(\d+))?$/i;
/** No exponent: `50e8` is a size and a class. */
const SIZE = /^(?:[Øø⌀∅ΦФфDd]|%%[cC])? ?(\d+(?:[.,]\d+)?|[.,]\d+) ?(?:(?:mm|мм) )?(.*)$/;

const NOT_A_CLASS = t(
  "{text} is not a tolerance class; write it as H7 for a hole or g6 for a shaft",
  "{text} — не поле допуска; пишите H7 для отверстия или g6 для вала",
);
const NOT_A_FIT = t(
  "{text} is not a fit; write the hole's class and the shaft's, as in H7/g6",
  "{text} — не посадка; укажите поля допусков отверстия и вала, например H7/g6",
);
const NOT_A_DESIGNATION = t(
  "{text} is not a size with a class; write it as 50 H7, 50 g6 or 50 H7/g6",
  "{text} — не размер с полем допуска; пишите 50 H7, 50 g6 или 50 H7/g6",
);
const NOT_LATIN = t(
  "the Cyrillic letter {letter} in {text} could stand for more than one Latin letter or for none; type the class in Latin letters",
  "русская буква {letter} в {text} не заменяется латинской однозначно; наберите поле допуска латиницей",
);
const MIXED_CASE = t(
  "{text} mixes capital and small letters; a hole's class is in capitals, a shaft's in small letters",
  "в {text} смешаны прописные и строчные буквы; отверстие обозначают прописными, вал — строчными",
);
const NO_SUCH_LETTER = t(
  "there is no fundamental deviation {text}; there are: {letters} (capitals for holes)",
  "основного отклонения {text} нет; существуют: {letters} (для отверстий — прописными)",
);
const NO_SUCH_GRADE = t(
  "there is no grade {text}; the grades are 01, 0 and 1 to 18",
  "квалитета {text} нет; существуют 01, 0 и от 1 до 18",
);
const WRONG_ORDER = t(
  "in {text} the hole must come first, in capitals, and the shaft second, in small letters: H7/g6",
  "в {text} первым должно идти отверстие (прописными буквами), вторым — вал (строчными): H7/g6",
);
const WRONG_PART = {
  hole: t(
    "{text} is a shaft's class; a hole's is written in capitals",
    "{text} — поле допуска вала; для отверстия его пишут прописными буквами",
  ),
  shaft: t(
    "{text} is a hole's class; a shaft's is written in small letters",
    "{text} — поле допуска отверстия; для вала его пишут строчными буквами",
  ),
};

export function gradeName(grade: number): string {
  return grade < 0 ? "01" : String(grade);
}

/** For a class that the code names, such as `classOf("js", 6)`. Capitals make a hole. */
export function classOf(code: string, grade: number): ToleranceClass {
  const letters = code.toLowerCase();
  return { name: code + gradeName(grade), part: code === letters ? "shaft" : "hole", letters, grade };
}

function readClass(typedCode: string, grade: string, field: string): ToleranceClass {
  const code = typedCode === "Js" ? "JS" : typedCode;
  const letters = code.toLowerCase();
  if (!LETTERS.includes(letters)) refuse(field, fill(NO_SUCH_LETTER, { text: quote(code), letters: LETTERS }));
  if (code !== letters && code !== code.toUpperCase()) refuse(field, fill(MIXED_CASE, { text: quote(code + grade) }));
  if (!/^(?:01|\d|1[0-8])$/.test(grade)) refuse(field, fill(NO_SUCH_GRADE, { text: quote(grade) }));
  return classOf(code, grade === "01" ? -1 : Number(grade));
}

const tidy = (text: string) => (text.length > MAX_LENGTH ? "" : text.replace(/\s+/g, " ").trim());

function readClasses(text: string, whole: string, field: string, malformed: Text): Classes {
  const latin = text.replace(/\p{Script=Cyrillic}/gu, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter);
  const [, code, grade, secondCode, secondGrade] = CLASSES.exec(latin) ?? [];
  if (!code || !grade) {
    const letter = /\p{Script=Cyrillic}/u.exec(latin)?.[0];
    return refuse(field, fill(letter ? NOT_LATIN : malformed, { text: quote(whole), letter: quote(letter) }));
  }
  const first = readClass(code, grade, field);
  if (!secondCode || !secondGrade) return { [first.part]: first };
  const second = readClass(secondCode, secondGrade, field);
  if (first.part !== "hole" || second.part !== "shaft") refuse(field, fill(WRONG_ORDER, { text: quote(whole) }));
  return { hole: first, shaft: second };
}

/** `H7`, `g6` or `H7/g6`. The case of the letters tells the hole from the shaft, and is never corrected. */
export function parseClasses(text: string, field: string): Classes {
  return readClasses(tidy(text), text, field, NOT_A_CLASS);
}

/** One class: `H7`, `h 6`, `Js7`, a Cyrillic `Н7`. With `part`, the other part's class is refused. */
export function parseClass(text: string, field: string, part?: Part): ToleranceClass {
  const { hole, shaft } = parseClasses(text, field);
  const only = hole && shaft ? undefined : (hole ?? shaft);
  if (!only) return refuse(field, fill(NOT_A_CLASS, { text: quote(text) }));
  return part && only.part !== part ? refuse(field, fill(WRONG_PART[part], { text: quote(text) })) : only;
}

/** Both classes: `H7/s6`. */
export function parseFit(text: string, field: string): Required<Classes> {
  const { hole, shaft } = readClasses(tidy(text), text, field, NOT_A_FIT);
  return hole && shaft ? { hole, shaft } : refuse(field, fill(NOT_A_FIT, { text: quote(text) }));
}

/** `Ø50 H7/g6`, `50h6`, `ф12,5 мм Н7`. */
export function parseDesignation(text: string, field: string): Designation {
  const [, size, classes] = SIZE.exec(tidy(text)) ?? [];
  if (!size || !classes) return refuse(field, fill(NOT_A_DESIGNATION, { text: quote(text) }));
  return { size: Number(size.replace(",", ".")), ...readClasses(classes, text, field, NOT_A_DESIGNATION) };
}
