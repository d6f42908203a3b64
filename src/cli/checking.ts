import { type Calculation, calculate } from "../calculators/calculate.ts";
import { isFolder } from "../node/case-file.ts";
import { localEngines } from "../node/engines/options.ts";
import { t } from "../sheet/text.ts";
import { type CaseSource, readSettings, SET_OPTION, withCase } from "./cases.ts";
import type { Command, Given, Options } from "./command.ts";
import { complain } from "./console.ts";
import { deliverCalculation, OUTPUT_OPTIONS, printFaults, refuseBadOutputs } from "./outputs.ts";
import { withProgress } from "./progress.ts";

export const CHECK_OPTIONS = {
  ...OUTPUT_OPTIONS,
  ...SET_OPTION,
  watch: { short: "w", help: t("check again whenever an input changes", "пересчитывать при каждом изменении файлов") },
} as const satisfies Options;

/** Only `check` itself takes these: no shorthand runs an engine. */
export const ENGINE_OPTIONS = {
  keep: {
    value: t("FOLDER", "ПАПКА"),
    help: t("finite elements: save the .geo and .inp files here", "МКЭ: сохранить сюда файлы .geo и .inp"),
  },
  timeout: {
    value: t("SECONDS", "СЕКУНДЫ"),
    help: t(
      "finite elements: the limit of one engine's run; 3600 by default",
      "МКЭ: предел времени на один запуск Gmsh или CalculiX; по умолчанию 3600",
    ),
  },
} as const satisfies Options;

export type CheckOptions = Given<typeof CHECK_OPTIONS> & Partial<Given<typeof ENGINE_OPTIONS>>;

async function checkOnce(sources: readonly CaseSource[], options: CheckOptions, filesRead: Set<string>) {
  const engines = localEngines({ keep: options.keep, timeout: options.timeout }, filesRead);
  const work = (source: CaseSource): Promise<Calculation> =>
    withCase(source, options.set, filesRead, (typed, host) =>
      withProgress(options.lang, (progress) => calculate(typed, { ...host, engines, progress })),
    );
  const [only = {}] = sources;
  if (sources.length > 1 || (typeof only === "string" && isFolder(only))) {
    return (await import("./several.ts")).checkSeveral(sources as string[], work, options, filesRead);
  }
  let calculation: Calculation;
  try {
    calculation = await work(only);
  } catch (error) {
    const status = complain(error, options.lang);
    await printFaults(error, options);
    return status;
  }
  return deliverCalculation(calculation, options, filesRead);
}

/** All of `zapas check`, for files and folders or for one case made from the command line. */
export async function checkCases(sources: readonly string[] | readonly [CaseSource], options: CheckOptions) {
  refuseBadOutputs(options);
  readSettings(options.set);
  if (!options.watch) return checkOnce(sources, options, new Set());
  const paths = sources.flatMap((source) => (typeof source === "string" ? source : []));
  return (await import("./watch.ts")).watch(paths, options.lang, (filesRead) => checkOnce(sources, options, filesRead));
}

interface Shorthand<O extends Options> extends Partial<Omit<Command<O>, "run">> {
  /** The case that the command's words stand for. Files in it are relative to the current folder. */
  toCase(operands: string[], options: Given<O>): Readonly<Record<string, unknown>>;
}

/** A command that is `check` on a case made from its words: `zapas fit 50H7/g6`. */
export function shorthand<const O extends Options>({
  toCase,
  options,
  ...rest
}: Shorthand<O>): Command<O & typeof CHECK_OPTIONS> {
  return {
    ...rest,
    options: { ...(options as O), ...CHECK_OPTIONS },
    run: (operands, given) => checkCases([toCase(operands, given as Given<O>)], given as CheckOptions),
  };
}
