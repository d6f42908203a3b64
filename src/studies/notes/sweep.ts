import { type Heading, muted, type Outline, paragraph, strong, utilisationCell } from "../../note/blocks.ts";
import { showTable } from "../../note/cells.ts";
import type { NoteOptions } from "../../note/compose.ts";
import type { Block, Inline, Note, Row } from "../../note/document.ts";
import { capitalised } from "../../note/naming.ts";
import { WORDS } from "../../note/words.ts";
import { formatUtilisation } from "../../sheet/format.ts";
import { fill, say, t, uncapitalised } from "../../sheet/text.ts";
import { placesOf } from "../grid.ts";
import { MAX_KEPT, SWEEP_HEADERS, type Sweep } from "../sweep.ts";
import { reasonOf, type Trial } from "../trials.ts";
import type { Variation } from "../variation.ts";
import { combinationWords, surfaceCaption, UTILISATION, VERDICTS, valuesWords, valueWords } from "../wording.ts";
import { studyNote, tallyNotices } from "./common.ts";

const NAME = t("Sweep", "Перебор вариантов");
const RESULTS = t("Results", "Результаты перебора");
const PASSING = t("Combinations that pass: {pass} of {done}.", "Годных сочетаний: {pass} из {done}.");
const CALCULATED = t("Combinations calculated: {none} of {done}.", "Рассчитано сочетаний: {none} из {done}.");
const LOWEST = t(
  " The lowest utilisation is {utilisation} ({combination}), in this check: {check}.",
  " Наименьший коэффициент использования — {utilisation} ({combination}), проверка: {check}.",
);
const VARIED = t("Varied fields", "Изменяемые величины");
const VALUES = t("Values", "Значения");
const COUNT = t("How many", "Сколько");
const COMBINATIONS = t("Combinations", "Сочетания");
const MORE_ROWS = t(
  "Rows not shown: {count}. A .csv file holds them all.",
  "Не показано строк: {count}. Все они есть в файле .csv.",
);
const MORE_COLUMNS = t(
  "Values not shown, for want of room: {ids}. A .csv or .xlsx file holds them all.",
  "Не поместились величины: {ids}. Все они есть в файле .csv или .xlsx.",
);
/** Of varied fields and shown values together, across a page. */
const MAX_COLUMNS = 7;

function verdictNotice({ tally, best, grid }: Sweep, { language }: Outline): Block {
  const counts = { ...tally.verdicts, done: tally.done };
  if (!best)
    return { kind: "notice", tone: "neutral", prominent: true, content: [say(fill(CALCULATED, counts), language)] };
  const lowest = fill(LOWEST, {
    utilisation: formatUtilisation(best.trial.utilisation ?? 0, language),
    combination: combinationWords(grid, best.index),
    check: uncapitalised(best.trial.governing?.name ?? ""),
  });
  const tone = counts.pass === counts.done ? "pass" : counts.pass === 0 ? "fail" : "neutral";
  const content = [strong(say(fill(PASSING, counts), language)), say(lowest, language)];
  return { kind: "notice", tone, prominent: true, content };
}

function figures({ grid, utilisations, plotted, sample, count }: Sweep, outline: Outline): Block[] {
  const { symbols } = sample.calculator.wording;
  const surfaces = [
    { surface: utilisations, scale: { label: UTILISATION }, limit: 1 },
    ...plotted.map(({ surface, column: { label, unit = "" } }) => ({
      surface,
      scale: { label, unit },
      limit: undefined,
    })),
  ];
  return surfaces
    .filter(({ surface }) => count > 1 && !surface.isEmpty)
    .map(({ surface, scale, limit }) =>
      outline.figure(surfaceCaption(scale.label, grid, surface.isMerged), surface.figure(scale, limit), symbols),
    );
}

function outcomeCells(trial: Trial, hasChecks: boolean, { language }: Outline): Inline[][] {
  const { verdict, utilisation, governing } = trial;
  const text = say(VERDICTS[verdict], language);
  const reason = verdict === "refused" ? [muted(reasonOf(trial))] : [];
  if (!hasChecks) return [reason];
  return [
    [verdict === "pass" || verdict === "fail" ? { kind: "text", text, style: verdict } : text],
    utilisation === undefined ? [] : utilisationCell(utilisation, language),
    governing ? [governing.name] : reason,
  ];
}

function rowBlocks(sweep: Sweep, outline: Outline, limit: number): Block[] {
  const { grid, tally, sample } = sweep;
  const { language } = outline;
  const kept = sweep.kept.slice(0, limit);
  const shown = sweep.shown.slice(0, Math.max(1, MAX_COLUMNS - grid.length));
  const cells = () => kept.map((trial) => shown.map((_, at) => trial.cells[at]));
  const printed = showTable(
    { kind: "table", id: "", caption: "", columns: shown, rows: cells, place: "steps" },
    language,
    limit,
  );
  const hasChecks = sweep.best !== undefined;
  const hasOutcome = hasChecks || tally.verdicts.refused > 0;

  const headingOf = ({ label, unit }: Pick<Variation, "label" | "unit">): Heading => ({
    header: outline.header({ label, unit: unit ?? "" }, sample.calculator.wording.symbols),
    align: unit === undefined ? "left" : "right",
  });
  const outcome = hasChecks
    ? [SWEEP_HEADERS.verdict, WORDS.utilisation, SWEEP_HEADERS.governing]
    : [SWEEP_HEADERS.reason];
  const headings = [
    ...grid.map(headingOf),
    ...shown.map(({ label, unit }) => headingOf({ label, unit })),
    ...(hasOutcome ? outcome.map((header) => ({ header })) : []),
  ];
  const rows = kept.map(
    (trial, index): Row => ({
      cells: [
        ...placesOf(grid, index).map((place, at) => [say(valueWords(grid[at] as Variation, place), language)]),
        ...(printed.rows[index] ?? []).map((cell) => [cell]),
        ...(hasOutcome ? outcomeCells(trial, hasChecks, outline) : []),
      ],
    }),
  );
  const ids = sweep.shown.slice(shown.length).map(({ id }) => id);
  const remarks = [
    ...(tally.done > kept.length ? [fill(MORE_ROWS, { count: tally.done - kept.length })] : []),
    ...(ids.length > 0 ? [fill(MORE_COLUMNS, { ids })] : []),
  ];
  return [outline.table(COMBINATIONS, headings, rows), ...remarks.map((text) => paragraph(muted(say(text, language))))];
}

/** The note of a sweep that has run. `rows` is the most that it lists. */
export function composeSweep(sweep: Sweep, options: NoteOptions, rows = MAX_KEPT): Note {
  const { grid, sample, tally, count } = sweep;
  const { language } = options;
  const varied = grid.map((variation): Row => {
    const texts = [variation.label, valuesWords(variation), variation.count].map((cell) => say(cell, language));
    return { cells: texts.map((text, at) => [at === 0 ? capitalised(text) : text]) };
  });
  const results = (outline: Outline) => [
    outline.heading(1, RESULTS),
    verdictNotice(sweep, outline),
    ...tallyNotices(tally, count, sample, language),
    outline.table(VARIED, [{ header: WORDS.quantity }, { header: VALUES }, { header: COUNT, align: "right" }], varied),
    ...figures(sweep, outline),
    ...(rows > 0 ? rowBlocks(sweep, outline, rows) : []),
  ];
  return studyNote({ name: NAME, typed: sweep.typed, sample, changed: grid, results }, options);
}
