import { fill, type Language, say, type Text, t } from "../sheet/text.ts";
import { unitName } from "../sheet/units.ts";
import { type AnyField, isRecord } from "./field.ts";
import { alternativeFor } from "./groups.ts";
import { inlineYaml } from "./inline-yaml.ts";

const COMMENT_COLUMN = 32;
const MAX_WIDTH = 100;
const PACKED_WIDTH = MAX_WIDTH - 4;
/** A table of up to this many rows keeps a line for each. */
const MAX_ROWS_APART = 12;
const HOW_TO_RUN = t(
  "Run: zapas check FILE -o note.html. Every field: zapas list {calc}",
  "Расчёт: zapas check ФАЙЛ -o note.html. Все поля: zapas list {calc}",
);

/** What a template is made from. A calculator has all of it. */
interface Described {
  readonly summary: Text;
  readonly schema: AnyField;
  readonly example: Readonly<Record<string, unknown>>;
}

type Line = readonly [code: string, comment: string];

function formOf(field: AnyField | undefined, value: unknown): AnyField | undefined {
  return field?.shape.kind === "either" ? alternativeFor(field.shape.alternatives, value) : field;
}

/** The label, with the unit of a bare number, the other choices, or a table's columns. */
function commentOn(field: AnyField | undefined, value: unknown, language: Language): string {
  const shape = formOf(field, value)?.shape;
  if (!field || !shape) return "";
  const label = say(field.traits.label, language);
  const unit = (of: AnyField["shape"]) => (of.kind === "quantity" && of.unit ? `, ${unitName(of.unit, language)}` : "");
  if (shape.kind === "choice") {
    const choices = `${label}: ${shape.options.map((option) => option.value).join(" | ")}`;
    return COMMENT_COLUMN + choices.length <= MAX_WIDTH ? choices : label;
  }
  if (shape.kind === "table") {
    const columns = Object.entries(shape.columns).map(([name, column]) => name + unit(column.shape));
    return `${label}: ${columns.join("; ")}`;
  }
  if (shape.kind === "list" && Array.isArray(value) && typeof value[0] === "number")
    return label + unit(shape.item.shape);
  return typeof value === "number" ? label + unit(shape) : label;
}

const indented = (lines: Line[]) => lines.map(([code, comment]): Line => [`  ${code}`, comment]);

function groupLines(group: Record<string, unknown>, field: AnyField | undefined, language: Language): Line[] {
  const shape = formOf(field, group)?.shape;
  return Object.entries(group).flatMap(([name, value]): Line[] => {
    if (value === undefined) return [];
    const member = shape?.kind === "group" ? shape.fields[name] : undefined;
    const comment = name === "calc" || name === "title" ? "" : commentOn(member, value, language);
    const below = isRecord(value)
      ? groupLines(value, member, language)
      : Array.isArray(value)
        ? listLines(value, member, language)
        : [];
    return below.length === 0
      ? [[`${name}: ${inlineYaml(value)}`, comment]]
      : [[`${name}:`, comment], ...indented(below)];
  });
}

const isFigure = (item: unknown) => typeof item === "number";
const isShortRow = (item: unknown) =>
  Array.isArray(item) && item.every(isFigure) && inlineYaml(item).length <= PACKED_WIDTH / 3;

/** A list in brackets, with as many whole items to a line as fit. */
function packed(items: unknown[]): Line[] {
  const rows: string[] = [];
  items.forEach((item, at) => {
    const text = inlineYaml(item, true) + (at === items.length - 1 ? "]" : ",");
    const last = rows.at(-1);
    if (last && last.length + text.length < PACKED_WIDTH) rows[rows.length - 1] = `${last} ${text}`;
    else rows.push((last ? " " : "[") + text);
  });
  return rows.map((row) => [row, ""]);
}

/** Nothing for a list that fits on its field's line. In a list of groups each field is explained once. */
function listLines(items: unknown[], field: AnyField | undefined, language: Language): Line[] {
  const isFlat = items.every((item) => typeof item !== "object");
  if (isFlat && inlineYaml(items).length <= MAX_WIDTH - COMMENT_COLUMN) return [];
  if (items.every(isFigure) || (items.length > MAX_ROWS_APART && items.every(isShortRow))) return packed(items);
  const shape = formOf(field, items)?.shape;
  const explained = new Set<string>();
  return items.flatMap((item): Line[] => {
    const lines = shape?.kind === "list" && isRecord(item) ? groupLines(item, shape.item, language) : [];
    if (lines.length === 0) return [[`- ${inlineYaml(item)}`, ""]];
    return lines.map(([code, comment], at) => {
      const isNew = !explained.has(comment) && explained.add(comment);
      return [`${at === 0 ? "-" : " "} ${code}`, isNew ? comment : ""];
    });
  });
}

/** A calculator's example as a case file, with each field's label beside it. */
export function caseTemplate(calc: string, { summary, schema, example }: Described, language: Language): string {
  const header = [summary, fill(HOW_TO_RUN, { calc })].map((words) => `# ${say(words, language)}\n`);
  const lines = groupLines({ calc, ...example }, schema, language).map(([code, comment]) =>
    comment ? `${code.padEnd(COMMENT_COLUMN - 2)}  # ${comment}\n` : `${code}\n`,
  );
  return [...header, ...lines].join("");
}
