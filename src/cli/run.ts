import { nearest, quote } from "../input/letters.ts";
import { refuse } from "../sheet/refusal.ts";
import { fill, type Language, t } from "../sheet/text.ts";
import { COMMON_OPTIONS, EXIT, readArguments } from "./command.ts";
import { COMMANDS } from "./commands.ts";
import { complain, print } from "./console.ts";

const UNKNOWN_NEAR = t(
  "{name} is not a command; did you mean `zapas {guess}`?",
  "команды {name} нет; может быть, `zapas {guess}`?",
);
const UNKNOWN = t("{name} is not a command; use one of: {names}", "команды {name} нет; допустимы: {names}");
const TOO_FEW = t("write it as: zapas {name} {usage}", "формат вызова: zapas {name} {usage}");
const TOO_MANY = t(
  "{extra} is not expected here; see `zapas {name} --help`",
  "{extra} здесь лишнее; см. `zapas {name} --help`",
);

/** `--lang`, else the locale. It is found before the rest is read, so that a usage error is in that language too. */
export function languageOf(words: readonly string[], { LC_ALL, LC_MESSAGES, LANG } = process.env): Language {
  const asked = /(?:^|\0)--lang[=\0](en|ru)(?:\0|$)/i.exec(words.join("\0"))?.[1];
  const system = () => (process.platform === "linux" ? "en" : Intl.DateTimeFormat().resolvedOptions().locale);
  return /^ru(?![a-z])/i.test(asked || LC_ALL || LC_MESSAGES || LANG || system()) ? "ru" : "en";
}

async function dispatch(words: readonly string[], lang: Language): Promise<number> {
  const at = words.findIndex((word, index) => !word.startsWith("-") && words[index - 1] !== "--lang");
  const name = words[at];
  const rest = words.filter((_, index) => index !== at);
  if (name === "help") return dispatch([...rest, "--help"], lang);
  if (name === undefined) {
    const { given } = readArguments(rest, { ...COMMON_OPTIONS, version: { short: "V", help: t("", "") } });
    await print(
      given.version ? `${(await import("../version.ts")).VERSION}\n` : (await import("./help.ts")).generalHelp(lang),
    );
    return EXIT.pass;
  }

  const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!entry) {
    const names = Object.keys(COMMANDS);
    const guess = /\.(ya?ml|json)$/i.test(name) ? `check ${name}` : nearest(name, names);
    return refuse("", fill(guess ? UNKNOWN_NEAR : UNKNOWN, { name: quote(name), guess: guess ?? "", names }));
  }
  const command = (await entry.load()).default;
  const { operands, given } = readArguments(rest, { ...command.options, ...COMMON_OPTIONS });
  if (given.help) {
    await print((await import("./help.ts")).commandHelp(name, command, lang));
    return EXIT.pass;
  }
  const { usage, min, max = Number.POSITIVE_INFINITY } = command.operands ?? { usage: "", min: 0, max: 0 };
  if (operands.length < min) refuse("", fill(TOO_FEW, { name, usage }));
  if (operands.length > max) refuse("", fill(TOO_MANY, { name, extra: quote(operands[max]) }));
  return command.run(operands, { ...given, lang } as never);
}

/** Runs the words after `zapas`, and resolves to the exit status. */
export async function run(words: readonly string[]): Promise<number> {
  const language = languageOf(words);
  return dispatch(words, language).catch((error) => complain(error, language));
}
