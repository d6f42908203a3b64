import { type Text, t } from "../sheet/text.ts";
import type { Command } from "./command.ts";

interface Entry {
  readonly summary: Text;
  /** A command's file is loaded only when it runs, so that a plain check starts fast. */
  readonly load: () => Promise<{
    default: Omit<Command, "run"> & { run(operands: string[], options: never): Promise<number> };
  }>;
}

const entry = (load: Entry["load"], en: string, ru: string): Entry => ({ load, summary: t(en, ru) });

export const COMMANDS: Readonly<Record<string, Entry>> = {
  check: entry(
    () => import("./commands/check.ts"),
    "check cases and write their note",
    "выполнить расчёт и оформить записку",
  ),
  fit: entry(
    () => import("./commands/fit.ts"),
    "show the limits of a size or a fit: 50H7/g6",
    "показать отклонения размера или посадки: 50H7/g6",
  ),
  thread: entry(
    () => import("./commands/thread.ts"),
    "show the limits of a thread: M8x1-6H/6g",
    "показать предельные размеры резьбы: M8x1-6H/6g",
  ),
  count: entry(
    () => import("./commands/count.ts"),
    "count the cycles of a load record",
    "выделить циклы в записи процесса нагружения",
  ),
  list: entry(
    () => import("./commands/list.ts"),
    "list the calculators, or the fields of one",
    "перечислить виды расчётов или поля одного из них",
  ),
  new: entry(
    () => import("./commands/new.ts"),
    "print a commented case to start from",
    "напечатать образец исходных данных",
  ),
  schema: entry(
    () => import("./commands/schema.ts"),
    "print a calculator's JSON Schema, for editors",
    "напечатать JSON Schema расчёта для редакторов",
  ),
  sweep: entry(
    () => import("./commands/sweep.ts"),
    "calculate every combination of some fields' values",
    "рассчитать все сочетания значений выбранных полей",
  ),
  size: entry(
    () => import("./commands/size.ts"),
    "find the first or the best design that passes",
    "подобрать первый или наилучший годный вариант",
  ),
  reliability: entry(
    () => import("./commands/reliability.ts"),
    "find the chance that a check fails when inputs scatter",
    "оценить вероятность невыполнения условий при разбросе данных",
  ),
  compare: entry(() => import("./commands/compare.ts"), "show two cases side by side", "сравнить два расчёта"),
  serve: entry(
    () => import("./commands/serve.ts"),
    "serve the web app to this computer",
    "открыть веб-приложение на этом компьютере",
  ),
  verify: entry(
    () => import("./commands/verify.ts"),
    "compare our figures with the published examples",
    "сверить результаты с опубликованными примерами",
  ),
};
