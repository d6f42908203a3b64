import type { Engines } from "../../input/engines.ts";
import { quote } from "../../input/letters.ts";
import { readNumber } from "../../input/numbers.ts";
import { refuse } from "../../sheet/refusal.ts";
import { fill, t } from "../../sheet/text.ts";

/** Where the finite-element engines are and how they run. A case file can set none of this. */
export interface EngineOptions {
  /** The path of Gmsh. By default ZAPAS_GMSH, or else `gmsh` on PATH. */
  readonly gmsh?: string;
  /** The path of CalculiX. By default ZAPAS_CCX, or else `ccx` on PATH. */
  readonly ccx?: string;
  /** For one run of an engine: seconds, or a time with its unit. By default ZAPAS_TIMEOUT, or else an hour. */
  readonly timeout?: number | string;
  /** The folder of cached solutions. By default ZAPAS_CACHE, or else the user's cache folder. */
  readonly cache?: string;
  /** A folder that gets the engines' `.geo` and `.inp` files. */
  readonly keep?: string;
}

const DEFAULT_SECONDS = 3600;
const MAX_SECONDS = 7 * 24 * 3600;
const BAD_TIMEOUT = t(
  "is {text}; give a time from 0.1 to {limit} seconds, such as 600 or 10 min",
  "задано {text}; укажите время от 0,1 до {limit} секунд, например 600 или 10 мин",
);

function timeLimit(given: EngineOptions["timeout"]): number {
  const typed = given ?? (process.env.ZAPAS_TIMEOUT || DEFAULT_SECONDS);
  const seconds = readNumber(typed, "s");
  if (typeof seconds === "number" && seconds >= 0.1 && seconds <= MAX_SECONDS) return seconds;
  const text = fill(BAD_TIMEOUT, { text: quote(typed), limit: String(MAX_SECONDS) });
  return refuse(given === undefined ? "ZAPAS_TIMEOUT" : "--timeout", text);
}

/** The drivers are loaded only when a calculator asks for an engine. */
export function localEngines(options: EngineOptions = {}, filesRead: Iterable<string> = []): Engines {
  // A limit that was asked for is refused at once, before any case is read.
  const seconds = options.timeout === undefined ? undefined : timeLimit(options.timeout);
  let loading: Promise<Engines> | undefined;
  const load = () =>
    (loading ??= import("./driver.ts").then(({ openEngines }) =>
      openEngines(options, seconds ?? timeLimit(undefined), filesRead),
    ));
  return {
    version: async (engine) => (await load()).version(engine),
    run: async (job, progress) => (await load()).run(job, progress),
  };
}
