import { Refusal } from "../../sheet/refusal.ts";
import { fill, t } from "../../sheet/text.ts";
import { quote } from "../letters.ts";
import { commonest, isDatum, isFigure, type Row, refuseLine, SAMPLE_ROWS, widthOf } from "./cells.ts";
import { isUnit } from "./headings.ts";
import { countNamed, type Layout, locate, type Wanted } from "./layout.ts";
import { rowsOf, type Separator, splitAtBlanks, splitAtGaps } from "./lines.ts";

export type TextLayout = Layout & { readonly separator: Separator };

const ONE_OR_TWO = t(
  "{text} may be one number or two columns; add a header line, or give `decimal: comma` for one number or `column: 2` for the second column",
  "{text} может быть одним числом или двумя столбцами; добавьте строку заголовка либо задайте `decimal: comma` (одно число) или `column: 2` (второй столбец)",
);

const WITH_THOUSANDS = /^-?[1-9]\d{0,2}(?:(?:,\d{3})+(?:\.\d+)?|(?:\.\d{3})+,\d+)$/;

/** A wrong separator may leave a quote open. The faults of the right one come up again when the rows are read. */
function trySplitting(text: string, separator: Separator, width = 0): Row[] {
  const rows: Row[] = [];
  try {
    for (const row of rowsOf(text, separator, width, false)) if (rows.push(row) >= SAMPLE_ROWS) break;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return rows;
}

/** The rows that hold digits, from the second half of the sample: titles are not among them. */
function bodyOf(rows: readonly Row[]): Row[] {
  const withDigits = rows.filter(({ cells, isComment }) => !isComment && /\d/.test(cells.join()));
  return withDigits.slice(Math.floor(withDigits.length / 2));
}

function shareOf<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.filter(test).length / Math.max(1, items.length);
}

/** Whether lines such as `12,5` or `1 250` are one number each, where one column is wanted. */
function isOneColumn(lines: readonly Row[], separator: "," | " ", wanted: Wanted): boolean {
  if (Number(Object.values(wanted.chosen ?? {}).find(Boolean)) > 1) return false;
  if (wanted.decimal) return separator === " " || wanted.decimal === "comma";
  const figures = lines.filter(({ cells }) => cells.every(isFigure));
  const parts = figures.map(({ cells }) => String(cells[0]).split(separator));
  // A first part that only rises is a time or a row number, as likely as not.
  const firsts = parts.filter(({ length }) => length > 1).map(([first]) => Number(first));
  const rises = firsts.length > 1 && firsts.every((first, row) => row === 0 || first > (firsts[row - 1] ?? 0));
  const above = lines.findLast(({ line, isComment }) => !isComment && line < (figures[0]?.line ?? 0));
  const header = String(above?.cells[0] ?? "");
  const names = separator === "," ? header.split(",").map((name) => name.trim()) : splitAtBlanks(header);
  const last = names.at(-1) ?? "";

  if (names.length > 1 && !isUnit(last)) {
    if (rises || /,\S/.test(header) || countNamed([last], wanted) > 0) return false;
  } else if (header !== "") {
    if (!rises || countNamed([header], wanted) > 0) return true;
  } else if (!rises) {
    const isTelling = ([first, second]: string[]) => second === undefined || /^0\d/.test(second) || first === "-0";
    if (!wanted.takesLast || parts.some(isTelling)) return true;
  }
  const example = figures.find(({ cells }) => String(cells[0]).includes(separator));
  return refuseLine(example?.line, fill(ONE_OR_TWO, { text: quote(example?.cells[0]) }));
}

/** The separator, the header and the first line of data, from a text file or its first few hundred lines. */
export function detectLayout(text: string, wanted: Wanted): TextLayout {
  const layoutFor = (separator: Separator, rows = trySplitting(text, separator)) => ({
    ...locate(rows, wanted, separator),
    separator,
  });
  const declared = /^"?sep=([\t;,|])"?[\r\n]/i.exec(text)?.[1] as Separator | undefined;
  if (declared) return layoutFor(declared, trySplitting(text, declared).slice(1));

  // These are never part of a number, so they win wherever they set one apart.
  for (const separator of [";", "\t", "|"] as const) {
    const rows = trySplitting(text, separator);
    const isSplit = ({ cells }: Row) =>
      cells.length > 1 && cells.some(isDatum) && !cells.some((cell) => /\d,$|\t/.test(String(cell)));
    if (shareOf(bodyOf(rows), isSplit) >= 0.5) return layoutFor(separator, rows);
  }

  const byCommas = trySplitting(text, ",");
  const lines = trySplitting(text, "");
  const texts = bodyOf(lines).map(({ cells }) => String(cells[0]));
  const widths = [splitAtBlanks, splitAtGaps].map((split) => commonest(texts.map((line) => split(line).length)) ?? 0);
  const byBlanks = (width: number) => trySplitting(text, " ", width);

  const isNumber = (line: string) => isDatum(line) && (!/,.*[,.]|\..*,/.test(line) || WITH_THOUSANDS.test(line));
  const figures = lines.map(({ cells }) => String(cells[0])).filter(isFigure);
  if (shareOf(texts, isNumber) > 0.5 && figures.every(isNumber)) {
    const hasCommas = byCommas.some(({ cells }) => cells.length > 1 && cells.every(isFigure));
    const inner = figures.some((figure) => /\d \d/.test(figure)) ? " " : hasCommas ? "," : undefined;
    const needsOne = wanted.columns.filter(({ required }) => required).length <= 1;
    if (!inner || (needsOne && isOneColumn(lines, inner, wanted))) return layoutFor("", lines);
    return layoutFor(inner, inner === "," ? byCommas : byBlanks(widths[0] ?? 0));
  }

  const aligned = widths.filter((width) => width > 1).map((width) => [" ", byBlanks(width)] as const);
  const trials = [...aligned, [",", byCommas] as const];
  const ranked = trials.map(([separator, rows]) => {
    const layout = layoutFor(separator, rows);
    const body = bodyOf(rows);
    const fits = shareOf(body, ({ cells }) => widthOf(cells) === layout.width && cells.some(isDatum));
    const cells = body.flatMap((row) => row.cells).filter((cell) => cell !== "");
    const isWhole = layout.header && fits > 0.5 && layout.width > 1;
    return { layout, score: 4 * layout.named + (isWhole ? 2 : 0) + shareOf(cells, isDatum) };
  });
  return ranked.reduce((best, trial) => (trial.score > best.score ? trial : best)).layout;
}
