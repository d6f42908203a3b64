import { formatUtilisation } from "../../sheet/format.ts";
import { Quantity } from "../../sheet/quantity.ts";
import type { Check, Entry, Finding } from "../../sheet/record.ts";
import { passes } from "../../sheet/result.ts";
import { fill, t } from "../../sheet/text.ts";
import { muted, paragraph, strong } from "../blocks.ts";
import type { Block, Inline, Row } from "../document.ts";
import { quantityText } from "../math/shown.ts";
import { inequality, stepPieces } from "../math/step.ts";
import { capitalised } from "../naming.ts";
import type { Chapter } from "./chapter.ts";
import { VALUE_HEADINGS } from "./inputs.ts";

const CALCULATION = t("Calculation", "Расчёт");
const MET = t("Met", "Условие выполнено");
const NOT_MET = t("NOT met", "Условие НЕ выполнено");
const UTILISATION = t(", utilisation {value}.", ", коэффициент использования {value}.");
const SAME = t("the same", "то же");

const isLookedUp = (entry: Entry | undefined): entry is Quantity => entry instanceof Quantity && !entry.formula;
const levelOf = (entry: Entry) => ("level" in entry ? entry.level : 3);

/** The entries that stand among the steps, under headings of which none is empty. */
function printedEntries(entries: readonly Entry[]): Entry[] {
  const kept: Entry[] = [];
  for (const entry of entries.toReversed()) {
    if ("place" in entry && entry.place !== "steps") continue;
    const next = kept.at(-1);
    if (levelOf(entry) === 3 || (next && levelOf(next) > levelOf(entry))) kept.push(entry);
  }
  const first = kept.at(-1);
  if (first && levelOf(first) > 1) kept.push({ kind: "heading", level: 1, text: CALCULATION });
  return kept.reverse();
}

export function stepBlocks(chapter: Chapter): Block[] {
  const entries = printedEntries(chapter.calculation.record.entries);
  return entries.flatMap((entry, index) => {
    if (!isLookedUp(entry)) return entryBlocks(chapter, entry);
    if (isLookedUp(entries[index - 1])) return [];
    const run = [entry];
    for (let next = entries[index + 1]; isLookedUp(next); next = entries[index + run.length]) run.push(next);
    return run.length === 1 ? [stepBlock(chapter, entry)] : [valueTable(chapter, run)];
  });
}

function entryBlocks(chapter: Chapter, entry: Entry): Block[] {
  if (entry instanceof Quantity) return [stepBlock(chapter, entry)];
  switch (entry.kind) {
    case "heading":
      return [chapter.heading(entry.level, entry.text)];
    case "remark":
      return [paragraph(chapter.say(entry.text))];
    case "finding":
      return [paragraph(`${chapter.name(entry)}: `, strong(chapter.say(entry.text)), ...citing(chapter, entry), ".")];
    case "check":
      return [checkSentence(chapter, entry)];
    default:
      return chapter.show(entry);
  }
}

function citing(chapter: Chapter, { citation }: Finding | Check): Inline[] {
  const text = chapter.cite(citation);
  return text ? [muted(` (${text})`)] : [];
}

function stepBlock(chapter: Chapter, step: Quantity): Block {
  return {
    kind: "step",
    anchor: chapter.anchorOf(step),
    label: chapter.name(step) + (step.source ? ` (${chapter.say(step.source)})` : ""),
    citation: chapter.cite(step.citation),
    pieces: stepPieces(step, chapter.symbolOf, chapter.language),
  };
}

/** Values read from tables or found by a procedure, each with where it came from. */
function valueTable(chapter: Chapter, values: readonly Quantity[]): Block {
  const sources = values.map(({ source, citation }) =>
    [chapter.cite(citation), source && chapter.say(source)].filter(Boolean).join(": "),
  );
  const rows = values.map((value, index): Row => {
    const source = sources[index] ?? "";
    const isRepeat = source.length > 24 && source === sources[index - 1];
    return {
      anchor: chapter.anchorOf(value),
      cells: [
        [chapter.name(value)],
        chapter.symbolCell(value),
        [quantityText(value, chapter.language)],
        [muted(isRepeat ? chapter.say(SAME) : source)],
      ],
    };
  });
  return chapter.outline.table(undefined, VALUE_HEADINGS, rows, [41, 10, 18, 31]);
}

function checkSentence(chapter: Chapter, check: Check): Block {
  const tone = passes(check) ? "pass" : "fail";
  const value = formatUtilisation(check.utilisation, chapter.language);
  const content: Inline[] = [
    capitalised(chapter.name(check)),
    ...citing(chapter, check),
    ": ",
    { kind: "math", math: inequality(check, chapter.symbolOf, chapter.language) },
    ". ",
    { kind: "text", text: chapter.say(passes(check) ? MET : NOT_MET), style: tone },
    chapter.say(fill(UTILISATION, { value })),
  ];
  return { kind: "notice", tone, content };
}
