import type { InputHTMLAttributes } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { fold } from "../../input/letters.ts";
import { tr } from "../state/language.ts";

export interface Suggestion {
  readonly value: string;
  readonly label: string;
}

interface Props {
  readonly id: string;
  readonly text: string;
  /** Of a figure typed in place of a suggestion. */
  readonly unit: string;
  readonly suggestions: readonly Suggestion[];
  readonly attributes: Pick<InputHTMLAttributes, "placeholder" | "aria-invalid" | "aria-describedby" | "aria-label">;
  onType(text: string): void;
  onPick(value: string): void;
}

/** A box that takes any text, and lists the suggestions that hold what is typed. */
export function Picker({ id, text, unit, suggestions, attributes, onType, onPick }: Props) {
  const [query, setQuery] = useState<string | undefined>(undefined);
  const [active, setActive] = useState(-1);
  const list = useRef<HTMLDivElement>(null);
  const isOpen = query !== undefined;
  const wanted = fold(query ?? "");
  const matches = isOpen ? suggestions.filter(({ value, label }) => fold(`${label}|${value}`).includes(wanted)) : [];

  useEffect(() => {
    if (isOpen) (list.current?.children[active] ?? list.current)?.scrollIntoView({ block: "nearest" });
  }, [active, isOpen]);

  function openAll() {
    setQuery("");
    setActive(suggestions.findIndex(({ label }) => label === text));
  }

  function pick({ value }: Suggestion) {
    setQuery(undefined);
    onPick(value);
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = matches[active] ?? (matches.length === 1 ? matches[0] : undefined);
    if (step && !isOpen) openAll();
    else if (step) setActive(Math.min(matches.length - 1, Math.max(0, active + step)));
    else if (event.key === "Enter" && chosen) pick(chosen);
    else if (isOpen && (event.key === "Escape" || event.key === "Enter")) setQuery(undefined);
    else return;
    event.preventDefault();
  }

  return (
    <div class="box picker">
      <input
        {...attributes}
        id={id}
        type="text"
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={matches.length > 0}
        aria-controls={matches.length > 0 ? `${id}-list` : undefined}
        aria-activedescendant={matches[active] ? `${id}-option-${active}` : undefined}
        autocomplete="off"
        spellcheck={false}
        value={text}
        title={text}
        onClick={() => isOpen || openAll()}
        onBlur={() => setQuery(undefined)}
        onKeyDown={onKeyDown}
        onInput={({ currentTarget: { value } }) => {
          setQuery(value);
          setActive(-1);
          onType(value);
        }}
      />
      {unit && <span class="unit">{unit}</span>}
      {matches.length > 0 && (
        <div
          class="options"
          role="listbox"
          id={`${id}-list`}
          aria-label={tr("Suggestions", "Варианты")}
          ref={list}
          tabIndex={-1}
          onMouseDown={(event) => event.preventDefault()}
        >
          {matches.map((match, at) => (
            // biome-ignore lint/a11y/useKeyWithClickEvents: the box keeps the focus and takes the keys
            <div
              key={match.value}
              id={`${id}-option-${at}`}
              role="option"
              tabIndex={-1}
              aria-selected={at === active}
              onClick={() => pick(match)}
            >
              {match.label}
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
