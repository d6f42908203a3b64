import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { type AnyField, Field } from "../../input/field.ts";
import { alternativeFor, either } from "../../input/groups.ts";
import { said, tr } from "../state/language.ts";
import { Members, Part, ShortGroup } from "./group.tsx";
import { List } from "./list.tsx";
import { isGiven, type Place, type ShapeOf } from "./place.ts";
import { Row } from "./row.tsx";
import { Table } from "./table.tsx";

export function isScalar({ shape }: AnyField): boolean {
  return shape.kind === "either"
    ? shape.alternatives.every(isScalar)
    : !["group", "list", "table"].includes(shape.kind);
}

/** Whether it stands among the rows of its group, and not as a part after them. */
export function isOneValue(field: AnyField): boolean {
  const { shape } = field;
  if (shape.kind === "either") return shape.alternatives.some(isOneValue);
  return isScalar(field) || (shape.kind === "group" && shape.shorthand !== undefined);
}

/** What a field holds when it has just been added. */
export function blankOf(field: AnyField): unknown {
  const { shape } = field;
  if (shape.kind === "either") return blankOf(shape.alternatives[0] as AnyField);
  if (shape.kind === "list") return Array.from({ length: Math.max(1, shape.min) }, () => blankOf(shape.item));
  return shape.kind === "table" ? [] : shape.kind === "group" ? {} : "";
}

function formName(form: AnyField): string {
  if (isScalar(form)) return tr("one value", "одно значение");
  if (form.shape.kind === "list") return tr("list", "список");
  return form.shape.kind === "table" ? tr("table", "таблица") : tr("by fields", "по полям");
}

/** A field with several forms. All the forms that are one value share one box. */
function Either({ place, shape, actions }: { place: Place; shape: ShapeOf<"either">; actions?: ComponentChildren }) {
  const [chosen, setChosen] = useState(0);
  const [first, ...more] = shape.alternatives.filter(isScalar);
  const scalar = first && (more.length > 0 ? (either(first, ...more) as AnyField) : first);
  const forms = [...(scalar ? [scalar] : []), ...shape.alternatives.filter((form) => !isScalar(form))];
  const value = place.raw ?? place.fallback;
  const held = isGiven(value) ? alternativeFor(shape.alternatives, value) : undefined;
  const form = (held && (isScalar(held) ? scalar : held)) ?? (forms[chosen] as AnyField);

  function change(at: number) {
    const next = forms[at] as AnyField;
    const isKept = next.shape.kind === "list" && isScalar(next.shape.item) && isScalar(form) && isGiven(value);
    const single = Array.isArray(value) && typeof value[0] !== "object" ? value[0] : "";
    setChosen(at);
    place.set(isKept ? [value] : isScalar(next) ? single : blankOf(next));
  }

  const switcher = (
    <>
      <select
        class="form-switch"
        aria-label={tr("{label}: given as", "{label}: способ задания", { label: place.label })}
        value={forms.indexOf(form)}
        onChange={(event) => change(Number(event.currentTarget.value))}
      >
        {forms.map((option, at) => (
          <option key={at} value={at}>
            {forms.filter((other) => formName(other) === formName(option)).length > 1
              ? said(option.traits.label)
              : formName(option)}
          </option>
        ))}
      </select>
      {actions}
    </>
  );
  const field = new Field(form.shape, { ...form.traits, ...place.field.traits }, form.read);
  return <FieldView place={{ ...place, field }} actions={switcher} />;
}

/** Any field, by its shape. `actions` stand by its name. */
export function FieldView({ place, model, actions }: { place: Place; model?: unknown; actions?: ComponentChildren }) {
  const { shape } = place.field;
  const below = actions && <div class="row-actions">{actions}</div>;
  if (isScalar(place.field)) {
    return (
      <>
        <Row place={place} />
        {below}
      </>
    );
  }
  if (shape.kind === "either") return <Either place={place} shape={shape} actions={actions} />;
  if (shape.kind === "group" && shape.shorthand !== undefined) {
    return <ShortGroup place={place} shape={shape} shorthand={shape.shorthand} action={below} />;
  }
  return (
    <Part place={place} actions={actions}>
      {shape.kind === "group" && <Members place={place} shape={shape} model={model} />}
      {shape.kind === "list" && <List place={place} shape={shape} />}
      {shape.kind === "table" && <Table place={place} shape={shape} />}
    </Part>
  );
}
