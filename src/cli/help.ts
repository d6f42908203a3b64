import { type Language, say, t } from "../sheet/text.ts";
import { COMMON_OPTIONS, type Command, type Options } from "./command.ts";
import { COMMANDS } from "./commands.ts";
import { columns } from "./console.ts";

const ABOUT = t(
  "Zapas checks a machine part to its standard and writes the calculation note.",
  "Zapas рассчитывает деталь по стандарту и оформляет расчётную записку.",
);
const USAGE = t("Usage:", "Вызов:");
const ANY_COMMAND = t("COMMAND", "КОМАНДА");
const ANY_OPTIONS = t("[options]", "[параметры]");
const COMMANDS_HEADING = t("Commands:", "Команды:");
const OPTIONS_HEADING = t("Options:", "Параметры:");
const EXAMPLES_HEADING = t("Examples:", "Примеры:");
const VERSION = { version: { short: "V", help: t("show the version", "показать версию") } };
const STATUS = t(
  "Exit status: 0 passes or nothing to check, 1 a check fails, 2 the input is refused, 3 an internal or tool error.",
  "Код возврата: 0 — условия выполнены или их нет, 1 — условие не выполнено, 2 — данные отклонены, 3 — сбой.",
);
const FIRST_STEPS = ["zapas new flange -o joint.yaml", "zapas check joint.yaml -o note.html", "zapas check --help"];

function optionsSection(options: Options, language: Language): string {
  const rows = Object.entries(options).map(([name, { short, value, help }]): [string, string] => {
    const shown = Array.isArray(value) ? value.join("|") : say(value ?? "", language);
    return [`${short ? `-${short},` : "   "} --${name} ${shown}`.trimEnd(), say(help, language)];
  });
  return `${say(OPTIONS_HEADING, language)}\n${columns(rows)}`;
}

function examplesSection(examples: readonly string[], language: Language): string {
  return `${say(EXAMPLES_HEADING, language)}\n${examples.map((line) => `  ${line}\n`).join("")}`;
}

export function generalHelp(language: Language): string {
  const commands = Object.entries(COMMANDS).map(([name, { summary }]) => [name, say(summary, language)] as const);
  return [
    `${say(ABOUT, language)}\n`,
    `${say(USAGE, language)} zapas ${say(ANY_COMMAND, language)} ${say(ANY_OPTIONS, language)}\n`,
    `${say(COMMANDS_HEADING, language)}\n${columns(commands)}`,
    optionsSection({ ...COMMON_OPTIONS, ...VERSION }, language),
    examplesSection(FIRST_STEPS, language),
    `${say(STATUS, language)}\n`,
  ].join("\n");
}

export function commandHelp(name: string, { operands, options, examples }: Omit<Command, "run">, language: Language) {
  const usage = [USAGE, "zapas", name, operands?.usage ?? "", ANY_OPTIONS].map((words) => say(words, language));
  return [
    `zapas ${name}: ${say(COMMANDS[name]?.summary ?? "", language)}\n`,
    `${usage.filter(Boolean).join(" ")}\n`,
    optionsSection({ ...options, ...COMMON_OPTIONS }, language),
    ...(examples ? [examplesSection(examples, language)] : []),
  ].join("\n");
}
