import { valueAt } from "../../input/set-field.ts";
import { joinQuantity, splitQuantity } from "../form/quantity-text.ts";
import { language, tr } from "../state/language.ts";
import { IconButton } from "../views/parts.tsx";
import { FigureBox } from "./range.tsx";
import { type Variable, VariableChooser } from "./study.tsx";

/** One field that is different in the second case. */
export interface Change {
  readonly variable: Variable;
  /** As typed. A figure without a unit is in `unit`. */
  readonly text: string;
  readonly unit: string;
}

/** A choice starts at another option, and anything else at its present value. */
export function changeOf(variable: Variable, typed: unknown): Change {
  const { field, value, options, number } = variable;
  if (!number)
    return { variable, text: options.find((option) => option.value !== value)?.value ?? `${value}`, unit: "" };
  const { figure, unit } = splitQuantity(valueAt(typed, field) ?? value, number.unit, language.peek());
  return { variable, text: figure, unit };
}

export function meaningOf({ variable, text, unit }: Change): readonly [field: string, value: unknown] {
  return [variable.field, variable.number ? joinQuantity(text, unit, language.peek()) : text.trim() || undefined];
}

interface Props {
  readonly change: Change;
  readonly variables: readonly Variable[];
  readonly typed: unknown;
  onChange(change: Change): void;
  onRemove?: (() => void) | undefined;
}

export function ChangeRow({ change, variables, typed, onChange, onRemove }: Props) {
  const { variable, text, unit } = change;
  const listed = variables.find(({ field }) => field === variable.field);
  const { options, number } = listed ?? variable;
  const setText = (typedText: string) => onChange({ ...change, text: typedText });
  const label = tr("New value", "Новое значение");
  return (
    <div class="settings">
      <VariableChooser
        label={tr("Field", "Поле")}
        variables={listed ? variables : [...variables, variable]}
        chosen={variable.field}
        onChoose={(chosen) => chosen && onChange(changeOf(chosen, typed))}
      />
      {options.length > 0 && !number ? (
        <label class="setting is-wide">
          {label}
          <select value={text} onChange={(event) => setText(event.currentTarget.value)}>
            {options.map((option) => (
              <option key={option.value} value={option.value}>
                {option.label}
              </option>
            ))}
          </select>
        </label>
      ) : (
        <FigureBox label={label} value={text} unit={unit} onInput={setText} isWide />
      )}
      <IconButton
        icon="close"
        label={tr("Remove this change", "Убрать это изменение")}
        disabled={!onRemove}
        onClick={onRemove}
      />
    </div>
  );
}
