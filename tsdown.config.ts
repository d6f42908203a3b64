import { defineConfig } from "tsdown";
import { bundledLicences } from "./scripts/bundled-licences.ts";

// Development dependencies are bundled, and each `import()` becomes a chunk that loads on demand.
export default defineConfig({
  entry: { index: "src/index.ts", node: "src/node/index.ts", cli: "src/cli/main.ts" },
  // Takes the portable build of each package, so that the main entry runs in a browser too.
  platform: "neutral",
  inputOptions: { resolve: { mainFields: ["module", "main"] }, checks: { pluginTimings: false } },
  deps: { neverBundle: [/^node:/], onlyBundle: false },
  target: "es2023",
  dts: true,
  report: false,
  outputOptions: { chunkFileNames: "chunks/[name]-[hash].js" },
  plugins: [bundledLicences()],
});
