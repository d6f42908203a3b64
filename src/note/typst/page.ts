import type { Note } from "../document.ts";
import * as frame from "../paper/frame.ts";
import { COLOURS, footerWords } from "../paper/front.ts";
import { literal, rgb, words } from "./literal.ts";

const { FRAME, THICK_LINE, THIN_LINE } = frame;
const NUMBERS = { sheet: "context counter(page).display()", sheets: "context counter(page).final().first()" };

function cell(box: frame.FrameCell, left: number, top: number, upwards = false): string {
  const thin = (side: string, isThin = false) => (isThin ? `, ${side}: ${THIN_LINE}mm` : "");
  const stroke = `(rest: ${THICK_LINE}mm${thin("top", box.thinTop)}${thin("bottom", box.thinBottom)})`;
  const text = `text(${box.size}pt, [#${box.field ? NUMBERS[box.field] : words(box.text)}])`;
  const content = `align(horizon + ${box.left ? "left" : "center"}, ${upwards ? `rotate(-90deg, reflow: true, ${text})` : text})`;
  const size = `width: ${box.width}mm, height: ${box.height}mm, inset: (x: ${frame.FRAME_CELL_PADDING}mm, y: 0mm)`;
  return `place(top + left, dx: ${left + box.x}mm, dy: ${top + box.y}mm, rect(${size}, stroke: ${stroke}, ${content}))`;
}

function form({ height, cells }: frame.Form): string {
  return `{\n${cells.map((box) => cell(box, FRAME.left, FRAME.top + FRAME.height - height)).join("\n")}\n}`;
}

/** The page's margins, and what stands in them. */
export function pageSetup(note: Note): string {
  if (note.project.frame === "none") {
    const { name, page, of } = footerWords(note);
    const number = `${literal(page)}; ${NUMBERS.sheet}; ${literal(of)}; ${NUMBERS.sheets}`;
    const footer = `text(9pt, ${rgb(COLOURS.muted)}, grid(columns: (1fr, auto), gutter: 1em, ${words(name)}, { ${number} }))`;
    return `#set page("a4", margin: (left: 20mm, right: 15mm, top: 18mm, bottom: 20mm), footer: ${footer})`;
  }
  const { first, rest } = frame.titleForms(note);
  const border = cell(
    { x: 0, y: 0, width: FRAME.width, height: FRAME.height, text: "", size: 1 },
    FRAME.left,
    FRAME.top,
  );
  return `#set page("a4", margin: (left: 25mm, right: 10mm, top: 15mm, bottom: ${FRAME.top + rest.height + 5}mm), background: {
set par(leading: 0.4em)
${border}
${frame
  .filingBoxes(note)
  .map((box) => cell(box, 0, 0, true))
  .join("\n")}
context if here().page() == 1 ${form(first)} else ${form(rest)}
})
// The first sheet's title block is taller than the margin.
#place(bottom, float: true, clearance: 0pt, block(height: ${first.height - rest.height}mm))`;
}
