import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The full path of a system program on PATH. */
export function findProgram(name: string): string | undefined {
  const endings = process.platform === "win32" ? [".exe", ".com"] : [""];
  for (const folder of (process.env.PATH ?? "").split(delimiter).filter(Boolean)) {
    for (const ending of endings) {
      const path = join(folder, name + ending);
      try {
        accessSync(path, constants.X_OK);
        if (statSync(path).isFile()) return path;
      } catch {
        // Not in this folder.
      }
    }
  }
  return undefined;
}

/** For `describe.skipIf(lacks("soffice"))`. With CI set, a missing program is an error and not a reason to skip. */
export function lacks(...names: string[]): boolean {
  const missing = names.filter((name) => !findProgram(name));
  if (missing.length > 0 && process.env.CI) throw new Error(`Not on PATH: ${missing.join(", ")}`);
  return missing.length > 0;
}
