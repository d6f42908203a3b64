import { isCollection, isMap, isScalar, isSeq, type ParsedNode, stringify, type YAMLMap, type YAMLSeq } from "yaml";
import { Refusal } from "../sheet/refusal.ts";
import { plainValue, readYaml } from "./case-text.ts";
import { type AnyField, isRecord } from "./field.ts";
import { inlineYaml } from "./inline-yaml.ts";
import { stepsOf, valueAt, withValue } from "./set-field.ts";

const splice = (text: string, from: number, to: number, insert = "") => text.slice(0, from) + insert + text.slice(to);
const lineStart = (text: string, offset: number) => text.lastIndexOf("\n", offset - 1) + 1;
const lineEnd = (text: string, offset: number) => offset + text.slice(offset).search(/\r?\n|$/);
const newlineOf = (text: string) => (text.includes("\r\n") ? "\r\n" : "\n");
const indentOf = ({ range }: ParsedNode, text: string) => " ".repeat(range[0] - lineStart(text, range[0]));

/** Where a node's last value ends. The parser's own range takes in the comments and blank lines after a block. */
function endOf(node: ParsedNode, text: string): number {
  if (!isCollection(node) || node.flow) return text.slice(0, node.range[1]).trimEnd().length;
  const last = node.items.at(-1);
  return endOf(
    isMap(node) ? ((node.items.at(-1)?.value ?? node.items.at(-1)?.key) as ParsedNode) : (last as ParsedNode),
    text,
  );
}

function blockLines(name: string, value: unknown): string[] {
  const members = isRecord(value) ? Object.entries(value).filter(([, member]) => member !== undefined) : [];
  const below = members.flatMap(([inner, member]) => blockLines(inner, member));
  if (Array.isArray(value) && value.some((item) => typeof item === "object")) {
    below.push(...value.map((item) => `- ${inlineYaml(item)}`));
  }
  const key = `${inlineYaml(name)}:`;
  return below.length === 0 ? [`${key} ${inlineYaml(value)}`] : [key, ...below.map((line) => `  ${line}`)];
}

/** Changes, adds or removes one field of a group that is written a field to a line. */
function editBlock(text: string, group: YAMLMap.Parsed, name: string, value: unknown): string {
  const newline = newlineOf(text);
  const next = newline + indentOf(group, text);
  const at = group.items.findIndex(({ key }) => isScalar(key) && key.source === name);
  const pair = group.items[at];
  if (!pair) {
    const end = lineEnd(text, endOf(group, text));
    return splice(text, end, end, next + blockLines(name, value).join(next));
  }
  const [start, end] = [pair.key.range[0], endOf(pair.value ?? pair.key, text)];
  if (value !== undefined) return splice(text, start, end, blockLines(name, value).join(next));
  // The first field of a list's entry shares its line with the dash.
  if (text.slice(lineStart(text, start), start).trim())
    return splice(text, start, group.items[at + 1]?.key.range[0] ?? end);
  return splice(text, lineStart(text, start), lineEnd(text, end) + newline.length);
}

/** Adds an entry to the end of a list that is written with dashes, or removes one. */
function editList(text: string, list: YAMLSeq.Parsed, at: number, wanted: readonly unknown[]): string {
  const newline = newlineOf(text);
  const item = list.items[at];
  if (item) return splice(text, lineStart(text, item.range[0]), lineEnd(text, endOf(item, text)) + newline.length);
  const end = lineEnd(text, endOf(list, text));
  return splice(text, end, end, `${newline}${indentOf(list, text)}- ${inlineYaml(wanted[at])}`);
}

/** Keeps a comment after the value in its column, where there is room. */
function replaceScalar(text: string, node: ParsedNode, written: string): string {
  const [start, end] = [node.range[0], endOf(node, text)];
  const gap = /^ {2,}(?=#)/.exec(text.slice(end, lineEnd(text, end)))?.[0].length ?? 0;
  return splice(text, start, end + gap, gap > 0 ? `${written}  `.padEnd(end + gap - start) : written);
}

/** Edits that may do, the smallest first: the value itself, then each group or list around it. */
function* candidates(text: string, top: ParsedNode | null, steps: string[], wanted: unknown): Iterable<string> {
  const chain = top ? [top] : [];
  for (const step of steps) {
    const holder = chain.at(-1);
    const pair = isMap(holder) ? holder.items.find(({ key }) => isScalar(key) && key.source === step) : undefined;
    const child = isSeq(holder) ? holder.items[Number(step) - 1] : pair?.value;
    if (!child) break;
    chain.push(child);
  }
  const wantedAt = (depth: number) => (depth === 0 ? wanted : valueAt(wanted, steps.slice(0, depth).join(".")));
  for (const [depth, node] of [...chain.entries()].reverse()) {
    const step = steps[depth];
    const inFlow = chain.slice(0, depth).some((outer) => isCollection(outer) && outer.flow);
    if (isCollection(node) && !node.flow) {
      if (isMap(node) && step !== undefined) yield editBlock(text, node, step, wantedAt(depth + 1));
      if (isSeq(node) && step !== undefined) yield editList(text, node, Number(step) - 1, wantedAt(depth) as unknown[]);
    } else if (wantedAt(depth) !== undefined) yield replaceScalar(text, node, inlineYaml(wantedAt(depth), inFlow));
  }
}

const asRead = (value: unknown) =>
  JSON.stringify(value, (_, member) => {
    if (typeof member === "string") return plainValue(member) ?? member;
    return isRecord(member) ? Object.fromEntries(Object.entries(member).sort(([a], [b]) => (a < b ? -1 : 1))) : member;
  });

function readsAs(text: string, wanted: unknown): boolean {
  try {
    const { value, objections } = readYaml(text);
    return objections.length === 0 && asRead(value) === asRead(wanted);
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/**
 * The text of a case with `value` at `path`, its comments and layout kept; `undefined` removes the field.
 * Each edit is read back. Where none gives exactly the changed case (a value that an alias shares), it is written anew.
 */
export function editText(text: string, path: string, value: unknown, schema?: AnyField): string {
  const { value: typed, document, objections } = readYaml(text);
  if (objections.length > 0) throw new Refusal(objections);
  const wanted = withValue(typed, path, value, schema);
  if (asRead(typed) === asRead(wanted)) return text;
  if (/^\s*\{\s*"/.test(text)) return `${JSON.stringify(wanted, null, /^[ \t]+/m.exec(text)?.[0])}\n`;
  for (const edited of candidates(text, document.contents, stepsOf(path), wanted)) {
    if (readsAs(edited, wanted)) return edited;
  }
  return stringify(wanted, { lineWidth: 0, aliasDuplicateObjects: false });
}
