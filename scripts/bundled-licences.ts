import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Rolldown } from "tsdown";

/** Packages whose files reach the bundle through generated modules, and not through an import. */
const EMBEDDED = ["katex"].map((name) => join(import.meta.dirname, "../node_modules", name));

function notice(folder: string): [name: string, text: string] {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`${name} ${version} (${license})`, texts.join("\n\n")];
}

/** Writes the licence of every package that has code in the bundle. */
export function bundledLicences(): Rolldown.Plugin {
  return {
    name: "bundled-licences",
    generateBundle(_, bundle) {
      const modules = Object.values(bundle).flatMap((output) => (output.type === "chunk" ? output.moduleIds : []));
      const folders = modules.flatMap((id) => /^[^\0].*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? []);
      // A text stands once, under the names of all the packages that share it.
      const names = new Map<string, Set<string>>();
      for (const [name, text] of [...new Set([...folders, ...EMBEDDED])].map(notice)) {
        names.set(text, (names.get(text) ?? new Set<string>()).add(name));
      }
      const notices = [...names].map(([text, sharing]) => `${[...sharing].sort().join("\n")}\n\n${text}`).sort();
      const source = `${notices.join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
      this.emitFile({ type: "asset", fileName: "THIRD-PARTY-LICENSES.txt", source });
    },
  };
}
