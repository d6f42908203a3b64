import { Refusal, refuse } from "../sheet/refusal.ts";
import { fill, t } from "../sheet/text.ts";
import { plainValue, readYaml } from "./case-text.ts";
import { type AnyField, isRecord, type Shape } from "./field.ts";
import { quote } from "./letters.ts";
import { MAX_NESTING } from "./yaml-syntax.ts";

const BAD_PATH = t(
  "{path} is not a field; write it like bolts.count or regimes.2.pressure",
  "{path} — не имя поля; примеры записи: bolts.count, regimes.2.pressure",
);
const NO_ENTRY = t(
  "the entries of this list are numbered from 1 to {length}",
  "элементы этого списка нумеруются от 1 до {length}",
);
const NOT_A_GROUP = t(
  "{parent} is the single value {value}, not a group; set it as a whole",
  "{parent} — одно значение {value}, а не группа; задайте его целиком",
);

type Raw = Record<string, unknown>;

export function stepsOf(path: string): string[] {
  const steps = path.replace(/\[(\d+)\]/g, ".$1").split(".");
  const isSound = steps.length <= MAX_NESTING && steps.every((step) => step !== "" && step !== "__proto__");
  return isSound ? steps : refuse("", fill(BAD_PATH, { path: quote(path) }));
}

/** What the case holds at a dotted path with 1-based indices. */
export function valueAt(typed: unknown, path: string): unknown {
  return stepsOf(path).reduce((holder, step) => {
    if (Array.isArray(holder)) return holder[Number(step) - 1];
    return isRecord(holder) && Object.hasOwn(holder, step) ? holder[step] : undefined;
  }, typed);
}

function shapeOfKind<Kind extends Shape["kind"]>(field: AnyField | undefined, kind: Kind) {
  const forms = field?.shape.kind === "either" ? field.shape.alternatives : [field];
  return forms.find((form) => form?.shape.kind === kind)?.shape as Extract<Shape, { kind: Kind }> | undefined;
}

/**
 * A copy of the case with `value` at `path`; `undefined` removes the field. With the calculator's `schema`,
 * `material: 20К` opens into `{ grade: 20К }` when one of its properties is set.
 */
export function withValue(typed: unknown, path: string, value: unknown, schema?: AnyField): Raw {
  const steps = stepsOf(path);

  function put(holder: unknown, depth: number, field: AnyField | undefined): unknown {
    const step = steps[depth];
    if (step === undefined) return value;
    const isAbsent = holder === undefined || holder === null;
    if (isAbsent && value === undefined) return holder;

    if (Array.isArray(holder) || (isAbsent && /^\d+$/.test(step))) {
      const items = [...((holder as unknown[] | undefined) ?? [])];
      const at = /^\d+$/.test(step) ? Number(step) - 1 : -1;
      if (at < 0 || at > items.length) refuse(path, fill(NO_ENTRY, { length: Math.max(1, items.length) }));
      const item = put(items[at], depth + 1, shapeOfKind(field, "list")?.item);
      items.splice(at, 1, ...(item === undefined ? [] : [item]));
      return items;
    }

    const group = shapeOfKind(field, "group");
    const members: Raw = isRecord(holder) ? { ...holder } : {};
    if (!isAbsent && !isRecord(holder)) {
      const parent = steps.slice(0, depth).join(".");
      members[group?.shorthand ?? refuse(path, fill(NOT_A_GROUP, { parent, value: quote(holder) }))] = holder;
    }
    const own = <T>(record: Readonly<Record<string, T>>) => (Object.hasOwn(record, step) ? record[step] : undefined);
    const member = put(own(members), depth + 1, group && own(group.fields));
    if (member === undefined) delete members[step];
    else members[step] = member;
    return members;
  }

  return put(isRecord(typed) ? typed : {}, 0, schema) as Raw;
}

/** A value as typed on a command line or in a form: brackets and quotes are YAML's, and nothing means "remove". */
export function readValue(valueText: string, path: string): unknown {
  const text = valueText.trim();
  if (!/^[[{"']/.test(text)) return plainValue(text) ?? undefined;
  let read: Pick<ReturnType<typeof readYaml>, "value" | "objections">;
  try {
    read = readYaml(text);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    read = { value: undefined, objections: [...error.objections] };
  }
  if (read.objections.length === 0) return read.value;
  throw new Refusal(read.objections.map(({ field, text }) => ({ field: field ? `${path}.${field}` : path, text })));
}

/** `setField(case, "regimes.2.pressure", "0,6 МПа")`. The case itself is not changed. */
export function setField(typed: unknown, path: string, valueText: string, schema?: AnyField): Raw {
  return withValue(typed, path, readValue(valueText, path), schema);
}
