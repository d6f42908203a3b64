import type { Calculation } from "../../calculators/calculate.ts";
import { muted, Outline, paragraph, strong } from "../../note/blocks.ts";
import { type NoteOptions, titleBlock } from "../../note/compose.ts";
import type { Block, Note } from "../../note/document.ts";
import { capitalised, subtitleOf, titleOf } from "../../note/naming.ts";
import { basisBlocks } from "../../note/parts/basis.ts";
import { Chapter } from "../../note/parts/chapter.ts";
import { inputBlocks } from "../../note/parts/inputs.ts";
import { WORDS } from "../../note/words.ts";
import { everyEntry } from "../../sheet/record.ts";
import { fill, type Language, say, t, type Words } from "../../sheet/text.ts";
import { isWithin } from "../fields.ts";
import type { Tally } from "../tally.ts";

/** The parts that the notes of all studies share. */

const INCOMPLETE = t(
  "Stopped early: only the first {done} of {count} trials were calculated.",
  "Прервано: рассчитаны только первые {done} вариантов из {count}.",
);
const WARNED = t(
  "Trials with this warning: {count}. In the first: {message}",
  "Вариантов с этим замечанием: {count}. В первом: {message}",
);
const REFUSED = t(
  "Trials refused: {count}. The first: {message}",
  "Отклонено вариантов: {count}. Первый из них: {message}",
);
export const RECALLED = t(
  "Some formulas or values were recalled with no copy of the standard at hand. The note of the check lists them: confirm them before use.",
  "Часть формул или значений приведена по памяти, без текста стандарта. Они перечислены в расчётной записке: сверьте их с первоисточником.",
);
const OTHER_INPUTS = t(
  "The fields that the study changes are not repeated here.",
  "Величины, которые меняются в исследовании, здесь не повторяются.",
);

export const hasRecalled = ({ record }: Calculation) =>
  everyEntry(record).some((entry) => "citation" in entry && entry.citation?.basis === "recalled");

export function warningNotice(words: Words, language: Language): Block {
  const content = [strong(say(WORDS.warning, language)), ` ${capitalised(say(words, language))}`];
  return { kind: "notice", tone: "warning", content };
}

/** An early stop, then each kind of refusal and of warning, with how many trials had it. */
export function tallyNotices(tally: Tally, count: number, sample: Calculation, language: Language): Block[] {
  const { done, refusals, warnings } = tally;
  return [
    ...(done < count ? [fill(INCOMPLETE, { done, count })] : []),
    ...[...refusals.values()].map(({ count, message }) => fill(REFUSED, { count, message })),
    ...[...warnings.values()].map(({ count, message }) => fill(WARNED, { count, message })),
    ...(hasRecalled(sample) ? [RECALLED] : []),
  ].map((words) => warningNotice(words, language));
}

/** The inputs that all the trials share, and what the method rests on. */
function caseBlocks(sample: Calculation, changed: readonly { readonly field: string }[], outline: Outline): Block[] {
  const chapter = new Chapter(sample, outline, "summary", 0);
  for (const { inputs } of chapter.inputs) {
    const fixed = inputs.filter((input) => {
      const isChanged = (path: string) => changed.some(({ field }) => isWithin(path, field));
      // What a like part inherits changes with its model.
      const inherits =
        input.origin === "inherited" && changed.some(({ field }) => tailOf(field) === tailOf(input.field));
      return !isChanged(input.field) && !inherits;
    });
    inputs.splice(0, inputs.length, ...fixed);
  }
  const [heading, ...inputs] = inputBlocks(chapter);
  return [heading as Block, paragraph(muted(chapter.say(OTHER_INPUTS))), ...inputs, ...basisBlocks(chapter)];
}

const tailOf = (field: string) => field.slice(field.indexOf(".") + 1);

interface StudyNote {
  readonly name: Words;
  readonly sample: Calculation;
  readonly changed: readonly { readonly field: string }[];
  readonly results: (outline: Outline) => Block[];
}

/** A `summary` has the results alone. */
export function studyNote({ name, sample, changed, results }: StudyNote, options: NoteOptions): Note {
  const { language, detail = "full" } = options;
  const outline = new Outline(language);
  return {
    language,
    title: `${say(name, language)}: ${titleOf(sample, language)}`,
    subtitle: subtitleOf(sample, language),
    project: titleBlock([sample], options),
    blocks: [...results(outline), ...(detail === "full" ? caseBlocks(sample, changed, outline) : [])],
  };
}
