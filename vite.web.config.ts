import { defineConfig } from "vite";
import { bundledLicences } from "./scripts/bundled-licences.ts";
import { singlePage } from "./scripts/single-page.ts";

// One classic script, so that it runs from disk both as the page and as its workers.
export default defineConfig({
  logLevel: "warn",
  publicDir: false,
  oxc: { jsx: { importSource: "preact" } },
  define: { "process.env.NODE_ENV": '"production"' },
  build: {
    lib: { entry: "src/web/main.ts", formats: ["iife"], name: "zapas" },
    target: "es2023",
    emptyOutDir: false,
    reportCompressedSize: false,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
  plugins: [bundledLicences(), singlePage("zapas.html")],
});
