import type { Calculation } from "../../calculators/calculate.ts";
import type { ListedInput } from "../../input/listing.ts";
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
import type { TypedCase } from "../trials.ts";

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
  "The fields that the study changes are not repeated here. Defaults, and the basis below, are those of one trial; a design that is chosen needs its own note.",
  "Величины, которые меняются в исследовании, здесь не повторяются. Значения по умолчанию и обоснование формул даны для одного из вариантов; на выбранный вариант нужна своя записка.",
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

interface StudyNote {
  readonly name: Words;
  /** The case as it was given, and one of its trials. */
  readonly typed: TypedCase;
  readonly sample: Calculation;
  readonly changed: readonly { readonly field: string }[];
  readonly results: (outline: Outline) => Block[];
}

const tailOf = (field: string) => field.slice(field.indexOf(".") + 1);

/** The inputs that all the trials share, and what the method rests on. */
function caseBlocks({ typed, sample, changed }: StudyNote, outline: Outline): Block[] {
  const calculation = { ...sample };
  const chapter = new Chapter(calculation, outline, "summary", 0);
  // What a like part inherits changes with its model.
  const isChanged = ({ field: path, origin }: ListedInput) =>
    changed.some(
      ({ field }) => isWithin(path, field) || (origin === "inherited" && isWithin(tailOf(path), tailOf(field))),
    );
  for (const { inputs } of chapter.inputs)
    inputs.splice(0, inputs.length, ...inputs.filter((input) => !isChanged(input)));
  const [heading, ...inputs] = inputBlocks(chapter);
  // The closing hash is that of the case, as in its own note, and not of one trial.
  calculation.typed = typed;
  return [heading as Block, paragraph(muted(chapter.say(OTHER_INPUTS))), ...inputs, ...basisBlocks(chapter)];
}

/** A `summary` has the results alone. */
export function studyNote(study: StudyNote, options: NoteOptions): Note {
  const { name, sample, changed, results } = study;
  const { language, detail = "full" } = options;
  const outline = new Outline(language);
  const hasOneStandard = changed.every(({ field }) => field !== "standard");
  return {
    language,
    title: `${say(name, language)}: ${titleOf(sample, language)}`,
    subtitle: hasOneStandard ? subtitleOf(sample, language) : "",
    project: titleBlock([sample], options),
    blocks: [...results(outline), ...(detail === "full" ? caseBlocks(study, outline) : [])],
  };
}
