import katex from "katex";
import type { MathNode } from "../document.ts";
import { operatorToLatex, toLatex } from "../math/latex.ts";
import { toPlain } from "../math/plain.ts";
import { escapeHtml } from "./escape.ts";

const link = (anchor: string, latex: string) => (/^[\w.-]+$/.test(anchor) ? `\\href{#${anchor}}{${latex}}` : latex);

/** Typeset here and now: the page needs no script. A screen reader gets the formula as a line of text. */
export function mathToHtml(math: MathNode, joint?: string): string {
  const lead = joint ? `{}${operatorToLatex(joint)}` : "";
  const html = katex
    .renderToString(`\\displaystyle ${lead}${toLatex(math, link)}`, {
      output: "html",
      strict: "ignore",
      trust: ({ command }) => command === "\\href",
    })
    .replaceAll("<a ", '<a tabindex="-1" ');
  const spoken = (joint ? `${joint} ` : "") + toPlain(math);
  return `<span class="math" role="math" aria-label="${escapeHtml(spoken)}">${html}</span>`;
}
