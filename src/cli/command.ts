import { parseArgs } from "node:util";
import { nearest, quote } from "../input/letters.ts";
import { Objections } from "../sheet/refusal.ts";
import { fill, type Language, type Text, t, type Words } from "../sheet/text.ts";

export const EXIT = { pass: 0, fail: 1, refused: 2, error: 3 } as const;

export interface Option {
  readonly help: Text;
  readonly short?: string;
  /** The name of its value in the help, or the values that it may have. Without it the option is a switch. */
  readonly value?: Words | readonly string[];
  readonly repeats?: true;
}

export type Options = Readonly<Record<string, Option>>;

type OptionValue<O extends Option> = O extends { repeats: true }
  ? string[]
  : O extends { value: infer Value }
    ? (Value extends readonly (infer Choice)[] ? Choice : string) | undefined
    : boolean;

/** The options as given. `lang` is always there. */
export type Given<O extends Options> = { readonly [Name in keyof O]: OptionValue<O[Name]> } & {
  readonly lang: Language;
};

export interface Command<O extends Options = Options> {
  /** What follows the command's name, and how many words that may be. */
  readonly operands?: { readonly usage: Words; readonly min: number; readonly max?: number };
  readonly options: O;
  readonly examples?: readonly string[];
  /** Resolves to the exit status. A `Refusal` that it throws is printed and gives status 2. */
  run(operands: string[], options: Given<O>): Promise<number>;
}

export function defineCommand<const O extends Options>(command: Command<O>): Command<O> {
  return command;
}

export const COMMON_OPTIONS = {
  lang: { value: ["en", "ru"], help: t("language; by default the system's", "язык; по умолчанию язык системы") },
  help: { short: "h", help: t("show this help", "показать эту справку") },
} as const satisfies Options;

const UNKNOWN_NEAR = t("unknown option; did you mean --{guess}?", "неизвестный параметр; может быть, --{guess}?");
const UNKNOWN = t("unknown option; --help lists them", "неизвестный параметр; их перечисляет --help");
const NEEDS_VALUE = t("needs a value: {value}", "нужно значение: {value}");
const TAKES_NO_VALUE = t("takes no value", "задаётся без значения");
const NOT_A_CHOICE = t("{text} is not known; use one of: {value}", "значение {text} неизвестно; допустимы: {value}");
const TWICE = t("is given twice; keep one", "задан дважды; оставьте один");

/** Splits the words after a command's name into operands and options, or refuses with every fault. */
export function readArguments(words: string[], options: Options) {
  const entries = Object.entries(options);
  const types = entries.map(([name, { value, short }]) => [
    name,
    { type: value ? "string" : "boolean", ...(short && { short }) },
  ]);
  const { tokens } = parseArgs({ args: words, options: Object.fromEntries(types), strict: false, tokens: true });
  const given: Record<string, string | string[] | boolean | undefined> = Object.fromEntries(
    entries.map(([name, { value, repeats }]) => [name, repeats ? [] : value ? undefined : false]),
  );
  const operands = new Map<number, string>();
  const objections = new Objections();

  for (const token of tokens) {
    if (token.kind === "option-terminator") continue;
    const word = words[token.index] ?? "";
    if (token.kind === "positional" || /^-[\d.,]/.test(word)) {
      operands.set(token.index, word);
      continue;
    }
    const { name, rawName, value: text, inlineValue } = token;
    const object = (message: Text) => objections.add(rawName.slice(0, 60), message);
    if (!Object.hasOwn(options, name)) {
      const guess = nearest(name, Object.keys(options));
      object(guess ? fill(UNKNOWN_NEAR, { guess }) : UNKNOWN);
      continue;
    }
    const { value, repeats } = options[name] as Option;
    if (!value) {
      if (text !== undefined) object(TAKES_NO_VALUE);
      given[name] = true;
    } else if (!text || (!inlineValue && /^--?[a-z]/i.test(text))) object(fill(NEEDS_VALUE, { value }));
    else {
      const chosen = Array.isArray(value) ? value.find((choice) => choice === text.toLowerCase()) : text;
      if (chosen === undefined) object(fill(NOT_A_CHOICE, { text: quote(text), value }));
      else if (repeats) (given[name] as string[]).push(chosen);
      else if (given[name] !== undefined && given[name] !== chosen) object(TWICE);
      else given[name] = chosen;
    }
  }
  objections.refuseIfAny();
  return { operands: [...operands.values()], given };
}
