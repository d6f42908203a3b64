import { formatNumber, formatQuantity } from "./format.ts";
import { Quantity } from "./quantity.ts";

export type Language = "en" | "ru";
export const LANGUAGES: readonly Language[] = ["en", "ru"];

export type Parameter = string | number | Quantity | Text | readonly Parameter[];

/** Words in both languages. `{name}` stands for a parameter, put in only when the text is shown. */
export interface Text {
  readonly en: string;
  readonly ru: string;
  readonly parameters?: Readonly<Record<string, Parameter>>;
}

/** A plain string reads the same in both languages: a designation, a clause number, a user's words. */
export type Words = Text | string;

export function t(en: string, ru: string): Text {
  return { en, ru };
}

export function fill(text: Text, parameters: Readonly<Record<string, Parameter>>): Text {
  return { en: text.en, ru: text.ru, parameters };
}

export function say(words: Parameter, language: Language): string {
  if (typeof words === "string") return words;
  if (typeof words === "number") return formatNumber(words, language);
  if (words instanceof Quantity) return formatQuantity(words, language);
  if (!("en" in words)) {
    const hasDecimalComma = language === "ru" && words.some((item) => typeof item === "number" && item % 1 !== 0);
    return words.map((item) => say(item, language)).join(hasDecimalComma ? "; " : ", ");
  }
  const { parameters } = words;
  if (!parameters) return words[language];
  return words[language].replace(/\{(\w+)\}/g, (hole, name: string) => {
    const parameter = parameters[name];
    return parameter === undefined ? hole : say(parameter, language);
  });
}

/** For the middle of a sentence. An abbreviation or a symbol keeps its capital. */
export function uncapitalised(text: string): string {
  return text.replace(/^[A-ZА-ЯЁ](?=[a-zа-яё]{2})/u, (letter) => letter.toLowerCase());
}
