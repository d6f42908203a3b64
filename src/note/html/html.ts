import type { Note } from "../document.ts";
import { footerWords } from "../paper/front.ts";
import { writeHtmlBody } from "./body.ts";
import { noteCss } from "./css.ts";
import { escapeHtml } from "./escape.ts";

export { noteCss, writeHtmlBody };

const SCREEN_CSS = `
body { margin: 0 }
@media screen {
  body { background: #e9ecf0 }
  main { max-width: 757px; margin: 24px auto; padding: 48px 56px; background: #fff; box-shadow: 0 1px 6px #0002 }
}
@media screen and (max-width: 880px) { main { margin: 0 auto; padding: 20px 16px; box-shadow: none } }
`;

/** Nothing but letters and digits is written as itself, so a title cannot end the string or the stylesheet. */
function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N}]/gu, (sign) => `\\${sign.codePointAt(0)?.toString(16)} `)}"`;
}

/** The A4 sheet, with the note's name and the page's number at its foot. */
export function pageCss(note: Note): string {
  const { name, page, of } = footerWords(note);
  const type = "font: 8pt Arial, sans-serif; color: #586270";
  return `@page { size: A4; margin: 14mm 12mm 16mm 20mm;
  @bottom-left { content: ${cssString(name)}; ${type} }
  @bottom-right { content: ${cssString(page)} counter(page) ${cssString(of)} counter(pages); ${type} } }`;
}

/** One file that needs no network and runs no script. */
export function writeHtml(note: Note): string {
  const body = writeHtmlBody(note);
  return `<!doctype html>
<html lang="${note.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:">
<title>${escapeHtml(note.title)}</title>
<style>${noteCss(body)}${SCREEN_CSS}${pageCss(note)}</style>
</head>
<body>
<main>${body}</main>
</body>
</html>
`;
}
