import { commonFields } from "../../../input/common-fields.ts";
import { isRecord } from "../../../input/field.ts";
import type { Host } from "../../../input/host.ts";
import { startReading } from "../../../input/reading.ts";
import { group } from "../../../input/schema.ts";
import { placed } from "../../../input/tables/cells.ts";
import { NO_FILES } from "../../../input/tables/field.ts";
import { Quantity } from "../../../sheet/quantity.ts";
import { Refusal, refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { samplesOf } from "../counting/history.ts";
import { countPart, feedParts, isPart, type Part, surveyOf } from "../counting/partial.ts";
import { givenOptions, talliesFor } from "../counting/plan.ts";
import { Tally } from "../counting/tally.ts";
import { type CountOptions, fields } from "./schema.ts";
import type { Count } from "./values.ts";

/** What `zapas count --partial` writes. Files of an earlier format must stay readable. */
interface PartFile extends Part {
  readonly format: typeof FORMAT;
  readonly kind: typeof KIND;
  /** The fields that it was counted with, in the case's units. */
  readonly options: Readonly<Record<string, unknown>>;
}

const FORMAT = 1;
const KIND = "zapas-count-part";
/** These are applied to the joined record. Every other option must be the same for all parts. */
const AT_MERGE = ["residue", "sampleRate", "equivalentCycles"];
/** These are spent once a part is read, and may differ among parts. */
const OF_READING = ["parts", "record", "column", "scale", "missing"];

const NOT_A_PART = t(
  "this is not a counted part, or it is damaged; write it with `zapas count RECORD --partial`",
  "это не обработанная часть записи, или файл повреждён; её записывает `zapas count ЗАПИСЬ --partial`",
);
const NEWER = t(
  "this part was written by a newer Zapas; update it",
  "эта часть записана более новой версией Zapas; обновите программу",
);
const OTHER_OPTIONS = t(
  "this part was counted with {name} = {theirs}, but here it is {ours}; count every part with the same options",
  "эта часть обработана при {name} = {theirs}, а здесь задано {ours}; обработайте все части с одинаковыми параметрами",
);
const REPEATED = t(
  "A part is given more than once, and is counted each time: {names}.",
  "Часть указана несколько раз и каждый раз учтена: {names}.",
);
const SPENT = t(
  "applies to a record, not to counted parts; remove it",
  "относится к записи, а не к обработанным частям; уберите поле",
);
const NO_RECORD = t("a part is counted from a record", "часть обрабатывается по записи `record`");

/** The options as a case would give them. */
function plain(value: unknown): unknown {
  if (value instanceof Quantity) return value.value;
  return isRecord(value) ? Object.fromEntries(Object.entries(value).map(([name, one]) => [name, plain(one)])) : value;
}

function optionsOf(input: CountOptions): Record<string, unknown> {
  const names = Object.keys(fields).filter((name) => !OF_READING.includes(name)) as (keyof CountOptions)[];
  return JSON.parse(JSON.stringify(Object.fromEntries(names.map((name) => [name, plain(input[name])]))));
}

/** Counts the record of a `load-record` case as one part of a longer one. */
export async function writePart(typed: unknown, host: Host): Promise<string> {
  const reading = startReading(host);
  const input = group(NO_RECORD, { ...commonFields, ...fields }).read(typed, "", reading);
  reading.objections.refuseIfAny();
  if (!input?.record) return refuse("record", NO_RECORD);
  const part = await countPart(samplesOf(input.record, input, host, false), input);
  return `${JSON.stringify({ format: FORMAT, kind: KIND, options: optionsOf(input), ...part } satisfies PartFile)}\n`;
}

export async function readPart(name: string, host: Host): Promise<PartFile> {
  try {
    const text = new TextDecoder().decode(await (host.readFile?.(name) ?? refuse("", NO_FILES)));
    const part: unknown = JSON.parse(text);
    if (!isRecord(part) || part.kind !== KIND) return refuse("", NOT_A_PART);
    if (Number(part.format) > FORMAT) refuse("", NEWER);
    return isRecord(part.options) && isPart(part) ? (part as unknown as PartFile) : refuse("", NOT_A_PART);
  } catch (error) {
    throw placed(error instanceof SyntaxError ? new Refusal([{ field: "", text: NOT_A_PART }]) : error, "parts", name);
  }
}

/** Joins counted parts. If every part kept all its turning points, the defaults of a whole record apply. */
export async function mergeParts(
  sheet: Sheet,
  names: readonly string[],
  input: CountOptions,
  host: Host,
): Promise<Count> {
  if (input.scale?.origin === "typed") refuse("scale", SPENT);
  const repeated = names.toSorted().filter((name, at, sorted) => name === sorted[at + 1]);
  if (repeated.length > 0) sheet.warn("part-repeated", fill(REPEATED, { names: [...new Set(repeated)].slice(0, 10) }));
  const ours = optionsOf(input);
  const parts: Part[] = [];
  for (const file of names) {
    const part = await readPart(file, host);
    for (const name of Object.keys({ ...ours, ...part.options }).filter((one) => !AT_MERGE.includes(one))) {
      const [theirs = "—", own = "—"] = [part.options[name], ours[name]].map((value) => JSON.stringify(value));
      const text = fill(OTHER_OPTIONS, { name, theirs: theirs.slice(0, 200), ours: own });
      if (theirs !== own) throw new Refusal([{ field: "parts", file, text }]);
    }
    parts.push(part);
  }
  const survey = surveyOf(parts);
  let tally = new Tally(givenOptions(input, "record"));
  if (parts.some(({ middle }) => middle)) feedParts(tally, parts);
  else for (tally of talliesFor(input, survey, "record")) feedParts(tally, parts);
  return { input, survey, tally };
}
