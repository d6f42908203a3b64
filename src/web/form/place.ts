import { signal } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { type AnyField, Field, type Fields, isRecord, type Shape, shapeIn } from "../../input/field.ts";
import { said, tr } from "../state/language.ts";
import type { OpenCase } from "../state/open-case.ts";

export type ShapeOf<Kind extends Shape["kind"]> = Extract<Shape, { kind: Kind }>;

/** One field of the open case. */
export interface Place {
  readonly path: string;
  readonly field: AnyField;
  readonly label: string;
  readonly help?: string | undefined;
  /** What the case holds here. */
  readonly raw: unknown;
  /** What applies when it holds nothing: the value of the part that this one resembles, or the default. */
  readonly fallback: unknown;
  /** As the calculator reads it, where it can. */
  readonly read: unknown;
  /** Another path whose faults belong here. */
  readonly alias?: string;
  set(value: unknown, isTyping?: boolean): void;
}

export interface FormState {
  readonly open: OpenCase;
  /** The whole case as read, for the fields' conditions. */
  readonly top: unknown;
  readonly faults: ReadonlyMap<string, string>;
  readonly symbols: Readonly<Record<string, string>>;
  /** Absent where the case has no checks to size it by. */
  readonly size: ((place: Place) => void) | undefined;
}

export const FormContext = createContext(undefined as unknown as FormState);
export const useForm = () => useContext(FormContext);

/** The field that had the focus last. */
export const focused = signal<Pick<Place, "path" | "field" | "label" | "help"> | undefined>(undefined);

export const controlId = (path: string) => `field-${path}`;
export const join = (path: string, name: string | number) => (path === "" ? String(name) : `${path}.${name}`);
export const isWithin = (path: string, outer: string) => path === outer || path.startsWith(`${outer}.`);
export const isGiven = (raw: unknown) => raw !== undefined && raw !== null;

/** Focuses a field, or the first one inside it, or failing that the nearest around it. */
export function focusField(path: string): boolean {
  for (let at = path; at !== ""; at = at.slice(0, Math.max(0, at.lastIndexOf(".")))) {
    const holder = document.querySelector(`[data-path="${CSS.escape(at)}"]`);
    const control =
      document.getElementById(controlId(at)) ??
      holder?.querySelector<HTMLElement>("input, select") ??
      holder?.querySelector("button");
    if (!control) continue;
    control.focus({ preventScroll: true });
    control.scrollIntoView({ block: "center" });
    return true;
  }
  return false;
}

export function focusSoon(path: string): void {
  requestAnimationFrame(() => focusField(path));
}

export function membersOf(value: unknown, shorthand?: string): Readonly<Record<string, unknown>> {
  if (isRecord(value)) return value;
  return shorthand !== undefined && isGiven(value) ? { [shorthand]: value } : {};
}

/** The field with the unit and the columns that it has in this case. */
export function fieldIn(field: AnyField, top: unknown, siblings?: unknown): AnyField {
  const shape = shapeIn(field, top, siblings);
  return shape === field.shape ? field : new Field(shape, field.traits, field.read);
}

/** Help names other fields as a case file does, in backticks. A form knows them by their labels. */
export function helpOf({ shape, traits: { help } }: AnyField, siblings: Fields = {}): string | undefined {
  const near = {
    ...siblings,
    ...(shape.kind === "group" ? shape.fields : shape.kind === "table" ? shape.columns : {}),
  };
  const options = shape.kind === "choice" ? shape.options : [];
  const named = (_: string, name: string) => {
    const label = near[name]?.traits.label ?? options.find(({ value }) => value === name)?.label ?? name;
    return tr("“{label}”", "«{label}»", { label });
  };
  return help && said(help).replace(/`([^`]+)`/g, named);
}

/** `model` is the group that this one resembles, as typed. */
export function memberOf(
  { open, top }: FormState,
  group: Place,
  shape: ShapeOf<"group">,
  name: string,
  model?: unknown,
): Place {
  const { shorthand, like } = shape;
  const field = fieldIn(shape.fields[name] as AnyField, top, group.read ?? group.raw);
  const path = join(group.path, name);
  const implied = isGiven(group.raw) ? {} : membersOf(group.fallback, shorthand);
  const own = membersOf(group.raw, shorthand);
  const inherited = like?.except?.includes(name) ? undefined : membersOf(model)[name];
  return {
    path,
    field,
    label: said(field.traits.label),
    help: helpOf(field, shape.fields),
    raw: own[name],
    fallback: implied[name] ?? inherited ?? field.traits.default,
    read: isRecord(group.read) ? group.read[name] : undefined,
    set(value, isTyping) {
      const others = Object.entries({ ...implied, ...own }).filter(([other]) => other !== name);
      const isAlone = others.length === 0;
      if (shorthand !== undefined && isAlone && (name === shorthand || value === undefined)) group.set(value, isTyping);
      else if (isRecord(group.raw)) open.set(path, value, isTyping);
      // A group that is inherited or short is written out first, so that its other members stay as they were.
      else group.set({ ...Object.fromEntries(others), [name]: value }, isTyping);
    },
  };
}

export function itemsOf({ raw, fallback }: Place): readonly unknown[] {
  const value = raw ?? fallback;
  return Array.isArray(value) ? value : [];
}

/** Changes, adds or removes one entry of a list or a table. */
export function setItem(open: OpenCase, list: Place, at: number, value: unknown, isTyping?: boolean): void {
  const items = itemsOf(list).toSpliced(at, 1, ...(value === undefined ? [] : [value]));
  if (items.length === 0) list.set(undefined);
  else if (Array.isArray(list.raw)) open.set(join(list.path, at + 1), value, isTyping);
  else list.set(items, isTyping);
}
