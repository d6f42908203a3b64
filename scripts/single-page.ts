import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { escapeHtml } from "../src/note/html/escape.ts";

const WEB = join(import.meta.dirname, "../src/web");
const read = (path: string) => readFileSync(join(WEB, path), "utf8");

/** Only the page's own script runs, and nothing is fetched. Typeset formulas need their inline styles. */
const policyFor = (script: string) =>
  [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data: blob:",
    "font-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="3" fill="#1d4f86"/><path d="M3 8h6.5M12.5 3.5v9" stroke="#fff" stroke-width="2"/></svg>`;

const page = (script: string, style: string, licences: string) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Zapas</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<style>${style}</style>
</head>
<body>
<div id="app"></div>
<div id="printed"></div>
<noscript>Zapas needs JavaScript. Для работы нужен JavaScript.</noscript>
<template id="licences">${licences}</template>
<script id="program">${script}</script>
</body>
</html>
`;

/** Replaces the bundle with one page that holds the script, the styles and the licences. */
export function singlePage(fileName: string): Plugin {
  return {
    name: "single-page",
    enforce: "post",
    generateBundle(_, bundle) {
      const outputs = Object.values(bundle);
      const [chunk, ...others] = outputs.filter((output) => output.type === "chunk");
      if (!chunk || others.length > 0) throw new Error("The web app must be one script");
      // An HTML parser would end the script at the first two, and change the others, which would break the hash.
      const script = chunk.code
        .replace(/<(?=\/script|!--)/gi, "\\x3c")
        .replace(/\r\n?/g, "\n")
        .replaceAll("\0", "\\x00");
      const notices = outputs.flatMap((output) => (output.type === "asset" ? String(output.source) : []));
      const licences = [read("../../LICENSE"), ...notices].join("\n").split("\n").map(escapeHtml).join("\n");
      const sheets = readdirSync(join(WEB, "styles")).sort();
      const source = page(script, sheets.map((name) => read(`styles/${name}`)).join(""), licences);
      for (const name of Object.keys(bundle)) delete bundle[name];
      this.emitFile({ type: "asset", fileName, source });
    },
  };
}
