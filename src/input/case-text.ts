import { isAlias, isMap, isScalar, type ParsedNode, type YAMLMap } from "yaml";
import { type Objection, Refusal } from "../sheet/refusal.ts";
import { fill, type Text, t } from "../sheet/text.ts";
import { isRecord } from "./field.ts";
import { quote } from "./letters.ts";
import { rejoined, splitInList } from "./split-commas.ts";
import { MAX_NESTING, parseYaml, TOO_DEEP } from "./yaml-syntax.ts";

/** With every alias written out. */
const MAX_VALUES = 200_000;

const EMPTY = t(
  "there is no case here; `zapas new flange` prints one to start from",
  "исходных данных нет; образец печатает команда `zapas new flange`",
);
const DUPLICATE = t(
  "is given twice, first on line {line}; keep one",
  "задано дважды, впервые в строке {line}; оставьте одно",
);
const BAD_NAME = t("{name} cannot be a field's name", "{name} не может быть именем поля");
const SPLIT = t(
  "inside { } a comma separates fields, so {text} falls in two; put it in quotes, or use a decimal point",
  "внутри { } запятая разделяет поля, и {text} распадается надвое; заключите значение в кавычки или поставьте точку",
);
const SPLIT_IN_LIST = t(
  "{text} may be one value or two; for one, use quotes or a decimal point; for two, put a space after the comma",
  "{text} — одно значение или два? Одно заключите в кавычки или запишите с точкой; между двумя поставьте пробел после запятой",
);
const SPECIAL = t(
  "a value that starts with {sign} has a special meaning in YAML; put it in quotes",
  "значение, которое начинается с {sign}, имеет в YAML особый смысл; заключите его в кавычки",
);
const IN_FILE = t("{file}: {text}", "{file}: {text}");
const TOO_MANY = fill(
  t("with its aliases (*name) the case has more than {limit} values", "со ссылками (*имя) значений больше {limit}"),
  { limit: MAX_VALUES },
);

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A case, and the way back from its fields to its text. */
export interface CaseText {
  readonly typed: unknown;
  /** Where a field is written. A missing one gives its nearest parent. */
  locate(field: string): Position | undefined;
  /**
   * Runs `work` on the case. Rejects with one `Refusal` that holds the faults of the text and those that `work`
   * found, each with its place. Never use `typed` for a result without going through this.
   */
  attempt<T>(work: (typed: unknown) => T | Promise<T>): Promise<T>;
}

/** An unquoted value. It is a number only if that keeps its spelling: `08`, `50e8` and `1.10` stay text. */
export function plainValue(source: string): unknown {
  if (/^(?:|~|null|Null|NULL)$/.test(source)) return null;
  if (source === "true" || source === "false") return source === "true";
  const number = source.length < 30 ? Number(source) : Number.NaN;
  return Number.isFinite(number) && String(number) === source ? number : source;
}

function positionsIn(text: string): (offset: number) => Position {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}

function isJson(text: string): boolean {
  try {
    return JSON.parse(text) !== undefined;
  } catch {
    return false;
  }
}

const join = (path: string, name: string | number) => (path === "" ? String(name) : `${path}.${name}`);

/** Turns the parser's nodes into plain values, noting where each field stands and what is wrong. */
class Builder {
  readonly offsets = new Map<string, number>();
  readonly objections: Objection[] = [];
  private readonly anchors = new Map<string, ParsedNode>();
  private readonly targets = new Map<ParsedNode, ParsedNode | undefined>();
  private readonly text: string;
  private readonly commasSeparate: boolean;
  private readonly position: (offset: number) => Position;
  private count = 0;

  constructor(text: string, position: (offset: number) => Position) {
    this.text = text;
    this.commasSeparate = /^\s*\{/.test(text) && isJson(text);
    this.position = position;
  }

  private object(field: string, { range }: ParsedNode, text: Text): undefined {
    this.objections.push({ field, text, ...this.position(range[0]) });
  }

  /** `copying` is set below an alias, where the nodes have been seen before. */
  value(node: ParsedNode | null, path: string, depth = 0, copying = false): unknown {
    if (node === null) return null;
    if (depth > MAX_NESTING || ++this.count > MAX_VALUES) {
      const text = depth > MAX_NESTING ? TOO_DEEP : TOO_MANY;
      throw new Refusal([{ field: "", text, ...this.position(node.range[0]) }]);
    }
    if (isAlias(node)) {
      if (!this.targets.has(node)) this.targets.set(node, this.anchors.get(node.source));
      const target = this.targets.get(node);
      return target ? this.value(target, path, depth, true) : this.object(path, node, fill(SPECIAL, { sign: "*" }));
    }
    if (node.anchor && !copying) this.anchors.set(node.anchor, node);
    if (node.tag && !node.tag.endsWith(":str")) this.object(path, node, fill(SPECIAL, { sign: "!" }));
    if (isScalar(node)) return node.type === "PLAIN" && !node.tag ? plainValue(node.source) : node.source;
    if (isMap(node)) return this.group(node, path, depth, copying);

    const split = node.flow && !this.commasSeparate ? splitInList(node, this.text) : undefined;
    if (split) this.object(path, node, fill(SPLIT_IN_LIST, { text: quote(split) }));
    return node.items.map((item, at) => {
      const field = join(path, at + 1);
      if (item.range) this.offsets.set(field, item.range[0]);
      return this.value(item, field, depth + 1, copying);
    });
  }

  private group(node: YAMLMap.Parsed, path: string, depth: number, copying: boolean) {
    const fields = new Map<string, unknown>();
    const merged: object[] = [];
    let last: { name: string; value: ParsedNode | null } | undefined;
    for (const { key, value } of node.items) {
      const split = node.flow && value === null ? rejoined(last?.value, key, this.text) : undefined;
      const name = isScalar(key) ? key.source.trim() : "";
      const field = join(path, name.slice(0, 60).replace(/\p{Cc}/gu, " "));
      if (split && last?.value) {
        if (fields.get(last.name) === plainValue((last.value as { source: string }).source)) {
          this.object(join(path, last.name), last.value, fill(SPLIT, { text: quote(split) }));
        }
        fields.set(last.name, split);
      } else if (name === "" || name === "__proto__") {
        this.object(path, key, fill(BAD_NAME, { name: quote(this.text.slice(key.range[0], key.range[1])) }));
      } else if (fields.has(name)) {
        this.object(field, key, fill(DUPLICATE, { line: String(this.position(this.offsets.get(field) ?? 0).line) }));
      } else {
        const built = this.value(value, name === "<<" ? path : field, depth + 1, copying);
        if (name === "<<" && isRecord(built)) merged.push(built);
        else fields.set(name, built);
        this.offsets.set(field, key.range[0]);
        last = { name, value };
      }
    }
    return Object.fromEntries([...merged.reverse().flatMap(Object.entries), ...fields]);
  }
}

/** A fault of a named file as a whole, such as its absence, is shown where the case names it. */
function atItsMention(fault: Objection): Objection {
  const { file, line, field, text } = fault;
  const isOfWholeFile = file !== undefined && line === undefined && field !== "" && !file.startsWith("--");
  return isOfWholeFile ? { field, text: fill(IN_FILE, { file, text }) } : fault;
}

/** Any YAML or JSON value, with its faults. Throws a `Refusal` if it cannot be read at all. */
export function readYaml(text: string) {
  const position = positionsIn(text);
  const document = parseYaml(text);
  if ("text" in document) throw new Refusal([{ field: "", text: document.text, ...position(document.offset) }]);
  const builder = new Builder(text, position);
  const value = builder.value(document.contents, "");
  return { value, document, position, offsets: builder.offsets, objections: builder.objections };
}

/** Reads a case from YAML or JSON. Throws a `Refusal` if the text cannot be read at all. */
export function readCaseText(text: string, file?: string): CaseText {
  const named = (objection: Objection) => (file === undefined ? objection : { ...objection, file });
  let read: ReturnType<typeof readYaml>;
  try {
    read = readYaml(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.objections.map(named)) : error;
  }
  const { value: typed, document, position, offsets, objections } = read;
  if (typed === null) throw new Refusal([named({ field: "", text: EMPTY })]);

  function locate(field: string): Position {
    let path = field;
    while (path !== "" && !offsets.has(path)) path = path.slice(0, Math.max(0, path.lastIndexOf(".")));
    return position(offsets.get(path) ?? document.contents?.range[0] ?? 0);
  }

  function refusal(found: readonly Objection[]): Refusal {
    const atFault = new Set(objections.map(({ field }) => field));
    const fresh = found
      .filter(({ field }) => !atFault.has(field) && !atFault.has(field.replace(/\.\d+$/, "")))
      .map(atItsMention);
    const isHere = ({ file }: Objection) => file === undefined;
    const placed = fresh.filter(isHere).map((fault) => ({ ...fault, ...(fault.field && locate(fault.field)) }));
    const inOrder = [...objections, ...placed].sort((first, second) => (first.line ?? 0) - (second.line ?? 0));
    return new Refusal([...inOrder.map(named), ...fresh.filter((fault) => !isHere(fault))]);
  }

  async function attempt<T>(work: (typed: unknown) => T | Promise<T>): Promise<T> {
    let result: T;
    try {
      result = await work(typed);
    } catch (error) {
      throw error instanceof Refusal ? refusal(error.objections) : error;
    }
    if (objections.length > 0) throw refusal([]);
    return result;
  }

  return { typed, locate, attempt };
}
