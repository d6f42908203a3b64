import { useRef, useState } from "preact/hooks";
import { plainValue } from "../../input/case-text.ts";
import type { Shape } from "../../input/field.ts";
import { startReading } from "../../input/reading.ts";
import { readFlag } from "../../input/scalars.ts";
import { unitName } from "../../sheet/units.ts";
import { language, said, tr } from "../state/language.ts";
import { Picker, type Suggestion } from "./picker.tsx";
import { controlId, isGiven, type Place, type ShapeOf, useForm } from "./place.ts";
import { isBare, joinQuantity, splitQuantity } from "./quantity-text.ts";

/** A longer list of choices is searched. */
const MAX_PLAIN_OPTIONS = 10;

interface Props {
  readonly place: Place;
  /** For a control that has no label element: a cell, an entry of a list. */
  readonly isUnlabelled?: boolean;
}

const textOf = (raw: unknown) => (!isGiven(raw) ? "" : typeof raw === "object" ? JSON.stringify(raw) : String(raw));

export function useFault({ path, alias }: Place): string | undefined {
  const { faults } = useForm();
  return faults.get(path) ?? (alias === undefined ? undefined : faults.get(alias));
}

function useAttributes({ place, isUnlabelled }: Props) {
  const fault = useFault(place);
  const id = controlId(place.path);
  const described = isUnlabelled ? [] : [fault && `${id}-fault`, place.help && `${id}-help`];
  return {
    id,
    "aria-invalid": fault !== undefined,
    "aria-describedby": described.filter(Boolean).join(" ") || undefined,
    "aria-label": isUnlabelled ? place.label : undefined,
  };
}

/** The box shows the user's own keystrokes for as long as the case holds what they meant, and no longer. */
function useDraft(place: Place) {
  const [draft, setDraft] = useState<{ text: string; means: string } | undefined>(undefined);
  return {
    text: draft?.means === textOf(place.raw) ? draft.text : undefined,
    drop: () => setDraft(undefined),
    type(text: string, value: unknown) {
      setDraft({ text, means: textOf(value) });
      place.set(value, true);
    },
  };
}

function QuantityBox({ shape, isCell, ...props }: Props & { shape: ShapeOf<"quantity">; isCell?: boolean }) {
  const { place } = props;
  const draft = useDraft(place);
  const attributes = useAttributes(props);
  const own = splitQuantity(place.raw, shape.unit, language.value);
  const fallback = splitQuantity(place.fallback, shape.unit, language.value);
  const resting = own.figure === "" ? fallback.unit : own.unit;
  // A bare figure gets the unit that stood beside the box when it was typed. A placeholder other than 0 brings its own.
  const kept = useRef(resting);
  const showsFallback = draft.text === "" && !["", "0"].includes(fallback.figure);
  if (draft.text === undefined || showsFallback) kept.current = resting || shape.unit;
  const unit = draft.text === undefined ? resting : draft.text === "" || isBare(draft.text) ? kept.current : "";
  const isPlain = isCell && unit === shape.unit;
  return (
    <div class="box">
      <input
        {...attributes}
        type="text"
        class="figure-box"
        autocomplete="off"
        spellcheck={false}
        value={draft.text ?? own.figure}
        placeholder={fallback.figure}
        style={{ "--letters": ((draft.text ?? own.figure) || fallback.figure).length }}
        aria-description={unit || undefined}
        onBlur={draft.drop}
        onInput={({ currentTarget: { value } }) => {
          const written = isCell && kept.current === shape.unit ? "" : kept.current;
          draft.type(value, joinQuantity(value, written, language.value));
        }}
      />
      {!isPlain && !(isCell && unit === "") && <span class="unit">{unitName(unit, language.value)}</span>}
    </div>
  );
}

function suggestionsOf(shape: Shape): Suggestion[] {
  if (shape.kind === "choice") return shape.options.map(({ value, label }) => ({ value, label: said(label) }));
  if (shape.kind === "text") return (shape.suggestions ?? []).map((value) => ({ value, label: value }));
  if (shape.kind === "flag") {
    return [
      { value: "true", label: tr("yes", "да") },
      { value: "false", label: tr("no", "нет") },
    ];
  }
  return shape.kind === "either" ? shape.alternatives.flatMap((form) => suggestionsOf(form.shape)) : [];
}

/** The option that a value means, whichever of its names it is written by. */
function optionOf({ field }: Place, raw: unknown, suggestions: readonly Suggestion[]): Suggestion | undefined {
  if (!isGiven(raw) || field.shape.kind === "text") return undefined;
  const read = field.read(raw, "", startReading());
  return suggestions.find(({ value }) => value === String(read));
}

function TextBox(props: Props) {
  const { place } = props;
  const { shape } = place.field;
  const draft = useDraft(place);
  const { id, ...attributes } = useAttributes(props);
  const suggestions = suggestionsOf(shape);
  const shown = (raw: unknown) => optionOf(place, raw, suggestions)?.label ?? textOf(raw);
  const numeric =
    shape.kind === "either" ? shape.alternatives.find((form) => form.shape.kind === "quantity") : undefined;
  const unit = numeric?.shape.kind === "quantity" ? unitName(numeric.shape.unit, language.value) : "";
  const placeholder = shown(place.fallback) || unit;
  const text = draft.text ?? shown(place.raw);
  const meaning = (typed: string) => (shape.kind === "either" ? (plainValue(typed) ?? undefined) : typed || undefined);
  const onType = (typed: string) => draft.type(typed, meaning(typed.trim()));
  return (
    <div style={{ "--letters": suggestions.length === 0 ? text.length : 0 }} onFocusOut={draft.drop}>
      {suggestions.length === 0 ? (
        <div class="box">
          <input
            {...attributes}
            id={id}
            type="text"
            autocomplete="off"
            value={text}
            placeholder={placeholder}
            onInput={(event) => onType(event.currentTarget.value)}
          />
        </div>
      ) : (
        <Picker
          id={id}
          text={text}
          suggestions={suggestions}
          attributes={{ ...attributes, placeholder }}
          unit={isBare(text) ? unit : ""}
          onType={onType}
          onPick={(value) => {
            draft.drop();
            place.set(meaning(value));
          }}
        />
      )}
    </div>
  );
}

function Select(props: Props) {
  const { place } = props;
  const options = suggestionsOf(place.field.shape);
  const own = optionOf(place, place.raw, options);
  const fallback = optionOf(place, place.fallback, options);
  const value = own?.value ?? textOf(place.raw);
  const meaning = (chosen: string) => (place.field.shape.kind === "flag" ? chosen === "true" : chosen);
  const hasBlank = value === "" || fallback !== undefined || place.field.traits.optional;
  return (
    <select
      {...useAttributes(props)}
      class={value === "" ? "implied" : ""}
      value={value}
      title={(own ?? fallback)?.label}
      onChange={({ currentTarget: { value: chosen } }) => place.set(chosen === "" ? undefined : meaning(chosen))}
    >
      {hasBlank && (
        <option value="">{!fallback ? "—" : value === "" ? fallback.label : tr("by default", "по умолчанию")}</option>
      )}
      {!own && value !== "" && <option value={value}>{value}</option>}
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

function Checkbox(props: Props) {
  const { place } = props;
  const checked = readFlag(place.raw ?? place.fallback) === true;
  return (
    <input
      {...useAttributes(props)}
      type="checkbox"
      checked={checked}
      onChange={(event) => place.set(event.currentTarget.checked)}
    />
  );
}

/** The control of a field that holds one value. In a cell the column's heading gives the unit. */
export function Control({ isCell = false, ...props }: Props & { isCell?: boolean }) {
  const { shape } = props.place.field;
  if (shape.kind === "quantity") return <QuantityBox {...props} shape={shape} isCell={isCell} />;
  if (shape.kind === "flag") return isGiven(props.place.fallback) ? <Checkbox {...props} /> : <Select {...props} />;
  return shape.kind === "choice" && shape.options.length <= MAX_PLAIN_OPTIONS ? (
    <Select {...props} />
  ) : (
    <TextBox {...props} />
  );
}
