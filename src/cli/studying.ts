import { constants } from "node:os";
import { setFlagsFromString } from "node:v8";
import type { Host } from "../input/host.ts";
import { quote } from "../input/letters.ts";
import { discardUnfinished, failIfUnwritable } from "../node/output-file.ts";
import { onEveryCore } from "../node/studies/pool.ts";
import { refuse } from "../sheet/refusal.ts";
import { fill, t } from "../sheet/text.ts";
import type { StudyOptions } from "../studies/running.ts";
import { SET_OPTION } from "./cases.ts";
import type { Given, Options } from "./command.ts";
import { OUTPUT_OPTIONS, type OutputOptions, printFaults, refuseBadOutputs } from "./outputs.ts";
import { withProgress } from "./progress.ts";

/** What `sweep`, `size` and `reliability` share. */

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** A wrapper such as npx passes on the Ctrl-C that the terminal has already sent. */
const SAME_PRESS_MS = 500;
/** A log gets no progress line, so it is told this often. */
const LOG_EVERY_MS = 10_000;

const CALCULATING = t("Calculating", "Идёт расчёт");
const SO_FAR = t("Calculated: {done} of {total}", "Рассчитано: {done} из {total}");
const NO_EQUALS = t("{text} has no =; write it like {example}", "в {text} нет знака =; пример: {example}");

export const CASE_OPERAND = { usage: t("CASE", "ФАЙЛ"), min: 1, max: 1 };

export const VARY_OPTION = {
  vary: {
    value: t("FIELD=VALUES", "ПОЛЕ=ЗНАЧЕНИЯ"),
    repeats: true,
    help: t(
      "a range FROM:TO:STEP or a list A,B,C; may be repeated",
      "диапазон ОТ:ДО:ШАГ или список A,B,C; можно несколько раз",
    ),
  },
} as const satisfies Options;

export const NOTE_OPTIONS = {
  output: OUTPUT_OPTIONS.output,
  format: OUTPUT_OPTIONS.format,
  detail: {
    ...OUTPUT_OPTIONS.detail,
    help: t(
      "summary gives the results alone; by default files are full, the terminal is not",
      "summary — только результаты; по умолчанию в файлах — всё, на экране — кратко",
    ),
  },
} as const satisfies Options;

export const RUN_OPTIONS = {
  ...SET_OPTION,
  workers: {
    value: "N",
    help: t("threads; by default one for each core", "число потоков; по умолчанию по числу ядер"),
  },
} as const satisfies Options;

/** `FIELD=REST` as its two parts. */
export function readPairs(texts: readonly string[], option: string, example: string): [string, string][] {
  return texts.map((text) => {
    const at = text.indexOf("=");
    if (at < 1) refuse(option, fill(NO_EQUALS, { text: quote(text), example: `${option} ${example}` }));
    return [text.slice(0, at).trim(), text.slice(at + 1)];
  });
}

export const readVary = (texts: readonly string[]) => readPairs(texts, "--vary", "flange.thickness=20:60:2");

/** So that an hour's work does not end on a mistyped name. */
export function checkOutputs(options: OutputOptions, filesRead: ReadonlySet<string>): void {
  refuseBadOutputs(options, filesRead);
  options.output.forEach(failIfUnwritable);
}

function progressOf(show: (stage: typeof SO_FAR, fraction?: number) => void, isSilent: boolean) {
  let logged = performance.now();
  return (done: number, total: number) => {
    if (process.stderr.isTTY) return void (isSilent || show(CALCULATING, done / total));
    if (performance.now() - logged < LOG_EVERY_MS) return;
    logged = performance.now();
    show(fill(SO_FAR, { done, total }));
  };
}

type Running = Given<typeof RUN_OPTIONS> & Pick<OutputOptions, "format"> & { readonly printsRows?: boolean };

/**
 * Runs a study on every core, with a progress line unless it `printsRows`. The first Ctrl-C ends it with what is
 * finished, and `stopped` is then the exit status; a second one ends the process.
 */
export async function runStudy<T>(
  { lang, workers, format, printsRows = false }: Running,
  work: (optionsFor: (host: Host) => StudyOptions) => Promise<T>,
): Promise<{ outcome: T; stopped: number | undefined }> {
  const runner = onEveryCore(workers);
  // Left to itself, V8 lets garbage grow to four times the live heap, and a long study seems to leak.
  setFlagsFromString("--heap-growing-percent=10");
  const signal = { aborted: false };
  let [stopped, since]: [number | undefined, number] = [undefined, 0];
  function stop(name: NodeJS.Signals): void {
    if (stopped !== undefined && performance.now() - since > SAME_PRESS_MS) {
      discardUnfinished();
      process.exit(stopped);
    }
    [signal.aborted, stopped, since] = [true, 128 + constants.signals[name], performance.now()];
  }
  for (const name of SIGNALS) process.on(name, stop);
  try {
    const outcome = await withProgress(lang, (show) => {
      const onProgress = progressOf(show, printsRows && process.stdout.isTTY);
      return work((host) => ({ language: lang, host: { ...host, progress: show }, runner, signal, onProgress }));
    });
    return { outcome, stopped };
  } catch (error) {
    // A signal also kills a running engine, whose error is then no news.
    if (stopped !== undefined) process.exit(stopped);
    await printFaults(error, { lang, format });
    throw error;
  } finally {
    for (const name of SIGNALS) process.off(name, stop);
  }
}
