import { constants } from "node:os";
import { EngineError } from "../input/engines.ts";
import { reasonOf } from "../node/file-errors.ts";
import { type Content, discardUnfinished, OutputError, piecesOf, writeAtomically } from "../node/output-file.ts";
import { Refusal } from "../sheet/refusal.ts";
import { fill, type Language, say, t, type Words } from "../sheet/text.ts";
import { EXIT } from "./command.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const STANDARD_OUTPUT = t("standard output", "стандартный вывод");
export const WRITTEN = t("Written: {path}", "Записано: {path}");
const INTERRUPTED = t(
  "Interrupted: {path} was not written; any earlier file is unchanged.",
  "Прервано: файл {path} не записан; прежний файл не изменён.",
);
const INTERNAL = t(
  "Internal error: {message}\nThis is a fault in Zapas, not in your case. Please report it with the case; ZAPAS_DEBUG=1 shows the details.",
  "Внутренняя ошибка: {message}\nЭто сбой программы, а не ошибка в исходных данных. Сообщите о нём, приложив файл; подробности покажет ZAPAS_DEBUG=1.",
);

const ignore = () => {};

/** A write's own callback reports its fault; without a listener the stream would also crash the process. */
function quiet(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.off("error", ignore).on("error", ignore);
}

/** Writes to standard output, at the pace of its reader. */
export async function print(content: Content): Promise<void> {
  for await (const piece of piecesOf(content)) {
    try {
      await new Promise<void>((resolve, reject) => {
        quiet(process.stdout).write(piece, (error) => (error ? reject(error) : resolve()));
      });
    } catch (error) {
      throw new OutputError(STANDARD_OUTPUT, reasonOf(error));
    }
  }
}

/** A line for the person, on standard error, so that it never mixes with a result. */
export function tell(words: Words, language: Language): void {
  quiet(process.stderr).write(`${say(words, language).replace(/[^\P{Cc}\n]/gu, " ")}\n`);
}

/** Writes a file and says so. Signals are caught only meanwhile: a caught one could not stop a long calculation. */
export async function save(path: string, content: Content, language: Language, inputs?: Iterable<string>) {
  const stop = (signal: NodeJS.Signals) => {
    discardUnfinished();
    tell(fill(INTERRUPTED, { path }), language);
    process.exit(128 + constants.signals[signal]);
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    await writeAtomically(path, content, inputs);
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
  }
  tell(fill(WRITTEN, { path }), language);
}

/** Says what went wrong, and gives the exit status for it. */
export function complain(error: unknown, language: Language, file?: string): number {
  if (error instanceof Refusal) {
    tell(new Refusal(error.objections, language).message, language);
    return EXIT.refused;
  }
  if (error instanceof OutputError || error instanceof EngineError) tell(error.text, language);
  else {
    const { message = String(error), stack = message } = (error ?? {}) as Partial<Error>;
    const said = process.env.ZAPAS_DEBUG ? stack : message;
    tell(fill(INTERNAL, { message: file ? `${file}: ${said}` : said }), language);
  }
  return EXIT.error;
}

/** Two columns, the second aligned. */
export function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("");
}
