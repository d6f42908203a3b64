import { fileURLToPath } from "node:url";
import { defineConfig } from "tsdown";
import { bundledLicences } from "./scripts/bundled-licences.ts";

/** Each of these modules, with what it imports, is one file: a check would otherwise start by opening thirty. */
const TOGETHER = {
  core: "calculators/calculate|calculators/calculator|sheet/result|input/schema",
  terminal: "note/terminal",
  // What the main entry shares with the two below must stay out of them, or it would not load in a browser.
  reading: "input/set-field|input/encoding|input/engines",
  files: "node/case-file|node/output-file|node/report",
  commands: "cli/run|cli/commands/check",
  counter: "calculators/fatigue/load-record/counter",
};
const groups = Object.entries(TOGETHER).map(([name, modules], rank) => ({
  name,
  test: (id: string) => new RegExp(`/src/(${modules})\\.ts$`).test(id.replaceAll("\\", "/")),
  priority: 10 - rank,
}));

// Development dependencies are bundled, and each `import()` becomes a chunk that loads on demand.
export default defineConfig({
  entry: {
    index: "src/index.ts",
    node: "src/node/index.ts",
    cli: "src/cli/main.ts",
    worker: "src/node/studies/worker.ts",
  },
  // Takes the portable build of each package, so that the main entry runs in a browser too.
  platform: "neutral",
  alias: { debug: fileURLToPath(new URL("scripts/no-debug.cjs", import.meta.url)) },
  inputOptions: { resolve: { mainFields: ["module", "main"] }, checks: { pluginTimings: false } },
  deps: { neverBundle: [/^node:/], onlyBundle: false },
  target: "es2023",
  dts: true,
  report: false,
  outputOptions: { chunkFileNames: "chunks/[name]-[hash].js", codeSplitting: { groups } },
  plugins: [bundledLicences()],
});
