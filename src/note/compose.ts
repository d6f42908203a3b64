import type { Calculation } from "../calculators/calculate.ts";
import { type Language, say, t } from "../sheet/text.ts";
import { muted, Outline, paragraph } from "./blocks.ts";
import type { Block, Note, TitleBlock } from "./document.ts";
import { subtitleOf, titleOf } from "./naming.ts";
import { basisBlocks, legendBlocks } from "./parts/basis.ts";
import { Chapter, type Detail } from "./parts/chapter.ts";
import { inputBlocks } from "./parts/inputs.ts";
import { resultBlocks, summaryBlocks } from "./parts/results.ts";
import { stepBlocks } from "./parts/steps.ts";

export interface NoteOptions {
  readonly language: Language;
  /** `summary` leaves out the steps. `full` by default. */
  readonly detail?: Detail | undefined;
  /** For a case that gives none. `2026-03-14` is printed in the language's own way. */
  readonly date?: string | undefined;
}

const NOTE = t("Calculation note", "Расчётная записка");
const CONTENTS = t("Contents", "Содержание");
/** About five pages. */
const LONG_NOTE_BLOCKS = 60;

export function composeNote(calculations: readonly Calculation[], options: NoteOptions): Note {
  const { language, detail = "full" } = options;
  const outline = new Outline(language);
  const contents: Block = { kind: "contents", title: say(CONTENTS, language) };
  const project = titleBlock(calculations, options);
  const [only] = calculations;

  if (only && calculations.length === 1) {
    const [results, working] = chapterBlocks(new Chapter(only, outline, detail, 0));
    const blocks = [...results, ...(working.length > LONG_NOTE_BLOCKS ? [contents] : []), ...working];
    const subtitle = subtitleOf(only, language) || say(NOTE, language);
    return { language, title: titleOf(only, language), subtitle, project, blocks };
  }

  const summary = summaryBlocks(calculations, outline);
  const chapters = calculations.flatMap((calculation) => {
    const heading = outline.heading(1, titleOf(calculation, language), true);
    const about = [subtitleOf(calculation, language), ...ownEntries(calculation, project)].filter(Boolean).join(" · ");
    const blocks = chapterBlocks(new Chapter(calculation, outline, detail, 1)).flat();
    return [heading, ...(about ? [paragraph(muted(about))] : []), ...blocks];
  });
  const subtitle = [...new Set(calculations.map(({ calculator }) => say(calculator.title, language)))].join("; ");
  return { language, title: say(NOTE, language), subtitle, project, blocks: [...summary, contents, ...chapters] };
}

function chapterBlocks(chapter: Chapter): [results: Block[], working: Block[]] {
  const results = resultBlocks(chapter);
  const inputs = inputBlocks(chapter);
  const steps = chapter.detail === "full" ? [...legendBlocks(chapter), ...stepBlocks(chapter)] : [];
  return [results, [...inputs, ...steps, ...basisBlocks(chapter)]];
}

const ENTRIES = ["object", "document", "revision", "organisation", "author", "checker", "approver", "date"] as const;

/** Several cases share the entries on which those that give them agree. */
export function titleBlock(calculations: readonly Calculation[], { language, date }: NoteOptions): TitleBlock {
  const projects = calculations.flatMap(({ input }) => input.project ?? []);
  const agreed = ENTRIES.flatMap((name) => {
    const given = new Set(projects.flatMap((project) => project[name] || []));
    return given.size === 1 ? [[name, ...given]] : [];
  });
  return {
    ...(date && { date: language === "ru" ? date.replace(/^(\d{4})-(\d\d)-(\d\d)$/, "$3.$2.$1") : date }),
    ...Object.fromEntries(agreed),
    frame: projects.some(({ frame }) => frame === "eskd") ? "eskd" : "none",
  };
}

/** What a case's `project` says that the shared title block does not. */
function ownEntries({ input }: Calculation, shared: TitleBlock): (string | undefined)[] {
  return ENTRIES.map((name) => (input.project?.[name] === shared[name] ? undefined : input.project?.[name]));
}
