// Writes KaTeX's stylesheet and fonts as a module, so that the HTML writer reads no file and runs in a browser too.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const stylesheet = createRequire(import.meta.url).resolve("katex/dist/katex.min.css");
const css = readFileSync(stylesheet, "utf8");
const FONT_FACE = /@font-face\{[^}]*\}/g;
const USED = /^(Main-Regular|Main-Italic|Math-Italic|Size\d-Regular)$/;

const fonts = {};
for (const [rule] of css.matchAll(FONT_FACE)) {
  const [, file, name] = /url\((fonts\/KaTeX_([\w-]+)\.woff2)\)/.exec(rule);
  if (!USED.test(name)) continue;
  const data = readFileSync(join(dirname(stylesheet), file)).toString("base64");
  fonts[name] = rule.replace(/src:[^;}]*/, `src:url(data:font/woff2;base64,${data}) format("woff2")`);
}

writeFileSync(
  new URL("../src/note/html/katex-css.generated.ts", import.meta.url),
  `// Written by \`npm run embed\` from KaTeX (MIT; its fonts: SIL OFL 1.1).
export const KATEX_CSS: string = ${JSON.stringify(css.replace(FONT_FACE, ""))};
export const KATEX_FONTS: Readonly<Record<string, string>> = ${JSON.stringify(fonts)};
`,
);
