import type { Engines } from "../../input/engines.ts";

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

/** The drivers are loaded only when a calculator asks for an engine. */
export function localEngines(options: EngineOptions = {}, filesRead: Iterable<string> = []): Engines {
  let loading: Promise<Engines> | undefined;
  const load = () => (loading ??= import("./driver.ts").then(({ openEngines }) => openEngines(options, filesRead)));
  return {
    version: async (engine) => (await load()).version(engine),
    run: async (job, progress) => (await load()).run(job, progress),
  };
}
