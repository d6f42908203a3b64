import { KATEX_CSS, KATEX_FONTS } from "./katex-css.generated.ts";

/** Sizes are in ems of the note's own type, so that the screen shows the printed page enlarged. */
const NOTE_CSS = `
& { --ink: #1b222b; --soft: #586270; --rule: #dbe0e6; --wash: #f2f5f8; --accent: #1d4f86; --pass: #1a6e3c; --fail: #b3201b;
  font: 15px/1.38 "Segoe UI", "Helvetica Neue", Roboto, "Liberation Sans", Arial, sans-serif; color: var(--ink); background: #fff;
  overflow-wrap: break-word; -webkit-print-color-adjust: exact; print-color-adjust: exact; container-type: inline-size }
& header { border-top: .3em solid var(--accent); padding-top: .9em }
& h1 { font-size: 1.8em; line-height: 1.18; margin: 0; letter-spacing: -.01em }
& .subtitle { color: var(--soft); font-size: 1.05em; margin: .3em 0 .9em }
& dl { display: flex; flex-wrap: wrap; gap: .3em 2em; margin: 0; padding: .45em 0; border-top: 1px solid var(--rule) }
& dt { color: var(--soft); font-size: .8em }
& dd { margin: 0 }
& .signatures { border-bottom: 1px solid var(--rule) }
& .signatures div { flex: 1 1 13em; display: grid; grid-template-columns: auto minmax(6em, 1fr); column-gap: .7em; align-items: end }
& .signatures dt { grid-column: 1 / -1 }
& .sign { border-top: 1px solid #98a1ac; color: var(--soft); font-size: .65em; text-align: center; margin: 1.6em 0 -.3em }
& .signatures dd:not(.sign) { align-self: start }
& h2, & h3, & h4 { line-height: 1.25; break-after: avoid }
& h2 { font-size: 1.25em; margin: 1.3em 0 .45em; color: var(--accent) }
& h3 { font-size: 1.06em; margin: 1.1em 0 .35em }
& h4 { font-size: 1em; margin: 1em 0 .3em }
& h2.chapter { font-size: 1.5em; margin-top: 2em; border-top: .2em solid var(--accent); padding-top: .6em }
& .number { margin-right: .35em }
& p, & ul { margin: .5em 0; font-size: .94em }
& ul { padding-left: 1.4em }
& p:has(+ ul) { break-after: avoid }
& code { font: .85em ui-monospace, Consolas, "Liberation Mono", monospace; overflow-wrap: anywhere }
& a { color: inherit; text-decoration: none }
& .muted { color: var(--soft); font-weight: 400 }
& .pass { color: var(--pass); font-weight: 600 }
& .fail { color: var(--fail); font-weight: 700 }
& nav { break-inside: avoid }
& nav ol { columns: 2 18em; column-gap: 2em; list-style: none; margin: 0; padding: 0; font-size: .9em }
& nav li { padding: .08em 0 .08em 1.9em; text-indent: -1.9em; break-inside: avoid }
& nav .number { display: inline-block; min-width: 1.6em; margin: 0; text-indent: 0; color: var(--soft) }
& nav .level-2 { margin-left: 1.9em; color: var(--soft) }
& .notice { padding: .4em .75em; border-left: .25em solid var(--soft); background: var(--wash); break-inside: avoid }
& .is-pass { border-color: var(--pass); background: #eff7f1 }
& .is-fail { border-color: var(--fail); background: #fdf0ef }
& .is-warning { border-color: #c4830a; background: #fdf7e7 }
& .prominent { font-size: 1em; padding: .65em .9em; border-left-width: .4em }
& .prominent strong:first-child { display: block; font-size: 1.25em }
& .prominent.is-pass strong:first-child { color: var(--pass) }
& .prominent.is-fail strong:first-child { color: var(--fail) }
& .table { margin: .7em 0; overflow-x: auto }
& .short { break-inside: avoid }
& table { width: 100%; border-collapse: collapse; font-size: .88em; line-height: 1.28; font-variant-numeric: tabular-nums }
& .narrow table { width: auto; min-width: 55% }
& .narrow :is(th, td) { padding-inline: .8em }
& .dense table { font-size: .76em }
& caption, & figcaption { color: var(--soft); text-align: left; padding: .25em 0 }
& caption { break-after: avoid }
& th, & td { padding: .22em .45em; text-align: left; vertical-align: baseline; border-bottom: 1px solid var(--rule) }
& thead th { font-size: .9em; font-weight: 600; color: var(--soft); vertical-align: bottom; border-bottom-color: #7d8793 }
& tr { break-inside: avoid }
& tr.group { break-after: avoid }
& tr.group th { background: var(--wash); font-weight: 600 }
& tr.strong { font-weight: 700 }
& .right { text-align: right }
& .centre { text-align: center }
& td:has(.bar) { white-space: nowrap }
& .bar { display: inline-block; width: 5.4em; height: .62em; margin-right: .25em; background: #e4e9ee; border-right: 1px solid var(--soft) }
& .bar span { display: block; height: 100%; background: #3f8f5f }
& .bar.over span { background: repeating-linear-gradient(135deg, var(--fail) 0 .3em, #e58b87 .3em .45em) }
& figure { margin: 1em 0; break-inside: avoid }
& figure > div { margin: 0 auto }
& figure > div > svg { display: block; width: 100%; height: auto }
& figcaption { font-size: .88em; text-align: center }
& .step { display: grid; grid-template-columns: 14em minmax(0, 1fr) 4.6em; gap: 0 .6em; align-items: center;
  padding: .2em 0; border-bottom: 1px solid #e9edf1; break-inside: avoid }
& .label { font-size: .84em; line-height: 1.22 }
& .clause { font-size: .74em; line-height: 1.2; color: var(--soft); text-align: right }
& .formula { display: flex; align-items: baseline }
& .formula > .math { flex: none }
& .notice .math { display: inline-block }
& .formula .math { display: inline-block; padding: .18em 0 }
& .wide { grid-template-columns: minmax(0, 1fr) auto; align-items: baseline; padding-top: .35em }
& .wide .formula { margin-top: .1em; grid-area: 2 / 1 / 3 / 3; padding-left: 1.2em }
& .katex { font-size: 1.06em; font-family: KaTeX_Main, "Times New Roman", "Liberation Serif", serif }
& :is(td, th, p) .katex { font-size: 1.12em; line-height: 1; font-weight: 400 }
/* The unseen struts of a fraction lie over its symbols, and would take their clicks. */
& .katex * { pointer-events: none }
& .katex a { pointer-events: auto }
& :target { background: #fff3bf; scroll-margin-top: 30vh }
& :is(h2, h3, h4):target { background: none; scroll-margin-top: 1em }
@media screen {
  & a:hover { color: #0b62c9; text-decoration: underline }
  & .math a:hover { background: #e3eefc; text-decoration: none }
}
@container (max-width: 44em) {
  & .step { grid-template-columns: minmax(0, 1fr) auto; align-items: baseline; padding-top: .35em }
  & .step .formula { grid-area: 2 / 1 / 3 / 3; padding-left: 0; overflow: auto hidden }
}
@media print {
  & { font-size: 10pt; container-type: normal }
  & .table { overflow: visible }
  & :target { background: none }
  & h2.chapter { break-before: page; margin-top: 0 }
}
`
  .replaceAll("&", ".zapas-note")
  .replace(/\n\s+/g, " ");

/** The class by which KaTeX's markup calls for each font. */
const FONT_MARKS: Readonly<Record<string, RegExp>> = {
  "Main-Regular": /class="katex"/,
  "Main-Italic": /\bmathit\b/,
  "Math-Italic": /\bmathnormal\b/,
  "Size1-Regular": /delimsizing size1|delim-size1/,
  "Size2-Regular": /delimsizing size2/,
  "Size3-Regular": /delimsizing size3/,
  "Size4-Regular": /delimsizing size4|delim-size4/,
};

/** The stylesheet of a note's body. Given that body, it holds only the fonts that the body uses. */
export function noteCss(body?: string): string {
  const needs = (mark: RegExp) => body === undefined || mark.test(body);
  const fonts = Object.entries(FONT_MARKS).flatMap(([name, mark]) => (needs(mark) ? [KATEX_FONTS[name]] : []));
  return [...fonts, fonts.length > 0 ? KATEX_CSS : "", NOTE_CSS].join("\n");
}
