import { defineConfig } from "tsdown";
import { bundledLicences } from "./scripts/bundled-licences.ts";

// Development dependencies are bundled, and each `import()` becomes a chunk that loads on demand.
export default defineConfig({
  entry: { index: "src/index.ts", node: "src/node/index.ts", cli: "src/cli/main.ts" },
  platform: "node",
  target: "node20.19",
  fixedExtension: false,
  dts: true,
  report: false,
  deps: { onlyBundle: false },
  // The Node build of `yaml` is CommonJS and requires Node's own modules; the library must also run in a browser.
  alias: { yaml: `${import.meta.dirname}/node_modules/yaml/browser/index.js` },
  outputOptions: { chunkFileNames: "chunks/[name]-[hash].js" },
  plugins: [bundledLicences()],
});
