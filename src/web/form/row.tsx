import type { ComponentChildren } from "preact";
import { capitalised } from "../../note/naming.ts";
import { symbolParts } from "../../note/symbols.ts";
import { language, tr } from "../state/language.ts";
import { IconButton, MathSymbol } from "../views/parts.tsx";
import { Control, useFault } from "./controls.tsx";
import { controlId, focused, type Place, useForm } from "./place.ts";

/** In letters. In a narrow form, a longer text stands under its label. */
const LONG_TEXT = 20;

export function FaultLine({ place }: { place: Place }) {
  const fault = useFault(place);
  return fault === undefined ? null : (
    <p class="fault" id={`${controlId(place.path)}-fault`}>
      {capitalised(fault)}
    </p>
  );
}

/** Handlers that tell the sketch and the help line which field has the focus. */
export function useFocus(place: Place) {
  const { open } = useForm();
  return {
    onFocusIn() {
      focused.value = place;
    },
    onFocusOut: () => open.endBurst(),
  };
}

/** A field of one value: name, symbol, box and unit. `action` takes the place of the size button. */
export function Row({ place, action }: { place: Place; action?: ComponentChildren }) {
  const { symbols, size } = useForm();
  const { shape } = place.field;
  const id = controlId(place.path);
  const { help } = place;
  const isQuantity = shape.kind === "quantity";
  const isLong = shape.kind === "text" && typeof place.raw === "string" && place.raw.length > LONG_TEXT;
  // The size buttons stay out of the tab order, so that Tab goes from figure to figure.
  const onKeyDown = ({ key, altKey }: KeyboardEvent) => key === "Enter" && altKey && size?.(place);
  return (
    <div
      class={`row is-${shape.kind}${isLong ? " is-long" : ""}`}
      data-path={place.path}
      {...useFocus(place)}
      {...(isQuantity && { onKeyDown })}
    >
      <label for={id} title={help}>
        {place.label}
      </label>
      {isQuantity && <MathSymbol parts={symbolParts(shape, language.value, symbols)} />}
      <Control place={place} />
      {action ??
        (isQuantity && size && (
          <IconButton
            icon="size"
            class="size"
            tabIndex={-1}
            aria-keyshortcuts="Alt+Enter"
            label={tr("Size: {label}", "Подобрать: {label}", { label: place.label })}
            onClick={() => size(place)}
          />
        ))}
      {help && (
        <span hidden id={`${id}-help`}>
          {help}
        </span>
      )}
      <FaultLine place={place} />
    </div>
  );
}
