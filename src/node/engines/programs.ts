import { accessSync, constants, statSync } from "node:fs";
import { delimiter, isAbsolute, join, resolve } from "node:path";
import { type Engine, EngineError } from "../../input/engines.ts";
import { fill } from "../../sheet/text.ts";
import { messages } from "./messages.ts";

/** How each engine is found, asked for its version, and run. */
export const PROGRAMS = {
  mesher: {
    name: "Gmsh",
    command: "gmsh",
    package: "gmsh",
    site: "gmsh.info",
    variable: "ZAPAS_GMSH",
    versionArgs: ["--version"],
    version: /^(\d+\.\d+(?:\.\d+)?)/,
    input: "geo",
    output: "msh",
    args: (job: string) => [`${job}.geo`, "-3", "-nt", "1", "-o", `${job}.msh`],
    // After a failed boolean Gmsh still writes a mesh, and sums up "0 errors".
    error: /^Error/,
  },
  solver: {
    name: "CalculiX",
    command: "ccx",
    package: "calculix-ccx",
    site: "calculix.de",
    variable: "ZAPAS_CCX",
    versionArgs: ["-v"],
    version: /Version (\d+\.\d+(?:\.\d+)?)/,
    input: "inp",
    output: "frd",
    args: (job: string) => ["-i", job],
    error: /\*ERROR/,
  },
} as const;

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Relative entries of PATH are skipped: a folder of cases from elsewhere must not supply the engine. */
function onPath(command: string): string | undefined {
  const names = process.platform === "win32" ? [command, `${command}.exe`] : [command];
  const folders = (process.env.PATH ?? "").split(delimiter).filter(isAbsolute);
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).find(isProgram);
}

/** Both at once, so that one message names all that is missing. */
export function findPrograms(given: { readonly gmsh?: string; readonly ccx?: string }): Record<Engine, string> {
  const find = ({ command, variable, name, package: pack }: (typeof PROGRAMS)[Engine]) => {
    const path = given[command] || process.env[variable];
    if (!path) return onPath(command);
    const found = /[\\/]/.test(path) ? [resolve(path)].find(isProgram) : onPath(path);
    if (found) return found;
    const setting = given[command] ? `engines.${command}` : variable;
    throw new EngineError(fill(messages.notAProgram, { name, path: path.slice(0, 300), setting, package: pack }));
  };
  const [mesher, solver] = [find(PROGRAMS.mesher), find(PROGRAMS.solver)];
  if (mesher && solver) return { mesher, solver };
  const missing = [...(mesher ? [] : [PROGRAMS.mesher]), ...(solver ? [] : [PROGRAMS.solver])];
  throw new EngineError(
    fill(messages.missing, {
      names: missing.map(({ name }) => name),
      packages: missing.map((program) => program.package).join(" "),
      sites: missing.map(({ site }) => site),
      variables: missing.map(({ variable }) => variable),
    }),
  );
}
