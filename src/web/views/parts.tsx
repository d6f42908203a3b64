import type { ButtonHTMLAttributes, ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import type { SymbolParts } from "../../note/symbols.ts";
import { formatUtilisation } from "../../sheet/format.ts";
import { language, tr } from "../state/language.ts";
import type { Runner } from "../state/runner.ts";

/** Strokes on a grid of 16. */
const ICONS = {
  close: "M4.5 4.5l7 7M11.5 4.5l-7 7",
  plus: "M8 3.5v9M3.5 8h9",
  chevron: "M4.5 6.5L8 10l3.5-3.5",
  left: "M9.5 4.5L6 8l3.5 3.5",
  right: "M6.5 4.5L10 8l-3.5 3.5",
  size: "M2 4v8M14 4v8M4 8h8M6 6L4 8l2 2M10 6l2 2-2 2",
  undo: "M5.5 3.5l-3 3 3 3M2.5 6.5H10a3.25 3.25 0 010 6.5H7",
  redo: "M10.5 3.5l3 3-3 3M13.5 6.5H6a3.25 3.25 0 000 6.5h3",
  open: "M2 12.5v-9h4l1.5 1.5H13v2M2 12.5L4 7h10.5l-2 5.5z",
  save: "M3 2.5h8.5l2 2v9H2.5v-11zM5 2.5V6h5V2.5M5 13.5v-4h6v4",
  download: "M8 2.5v8M4.5 7.5L8 11l3.5-3.5M3 13.5h10",
  link: "M6.5 9.5l3-3M7 4.5l1-1a3 3 0 014.5 4.5l-1 1M9 11.5l-1 1A3 3 0 013.5 8l1-1",
  file: "M4 2h5l3 3v9H4zM9 2v3h3",
  paste: "M6 3.5H3.5V14h9V3.5H10M6 2h4v3H6z",
  search: "M11.5 7a4.5 4.5 0 11-9 0 4.5 4.5 0 019 0zM10.5 10.5L14 14",
  terminal: "M1.5 3h13v10h-13zM4 6l2 2-2 2M8 10h3.5",
  pass: "M3.5 8.5l3 3 6-7",
  warning: "M8 3.5V9M8 12v.5",
  equals: "M4 6h8M4 10h8",
};

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

type ButtonProps = Pick<
  ButtonHTMLAttributes,
  "onClick" | "disabled" | "tabIndex" | "aria-expanded" | "aria-keyshortcuts"
> & {
  readonly icon: IconName;
  readonly label: string;
  readonly class?: string;
};

export function IconButton({ icon, label, class: extra = "", ...rest }: ButtonProps) {
  return (
    <button type="button" class={`icon-button ${extra}`} aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}

export function MathSymbol({ parts }: { parts: SymbolParts | undefined }) {
  return (
    <span class="symbol">
      <var>{parts?.base}</var>
      {parts?.subscript && <sub>{parts.subscript}</sub>}
      {parts?.superscript && <sup>{parts.superscript}</sup>}
    </span>
  );
}

/** The bar runs to 1.25, with a tick at the limit. */
export function Utilisation({ value }: { value: number }) {
  return (
    <span class={`gauge${value > 1 ? " is-over" : ""}`}>
      <span class="gauge-track">
        <span style={{ width: `${Math.max(0, Math.min(100, value * 80))}%` }} />
      </span>
      <span class="gauge-figure">{formatUtilisation(value, language.value)}</span>
    </span>
  );
}

/** Markup from our own writers, which escape the user's text. The page's policy would stop a script all the same. */
export function Markup({ html, label, class: name }: { html: string; label?: string; class: string }) {
  const role = label === undefined ? {} : ({ role: "img", "aria-label": label } as const);
  return <div class={name} {...role} dangerouslySetInnerHTML={{ __html: html }} />;
}

export function Dialog({ title, onClose, children }: { title: string; onClose(): void; children: ComponentChildren }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const shown = dialog.current;
    shown?.showModal();
    shown?.querySelector<HTMLElement>("input")?.focus();
    return () => shown?.close();
  }, []);
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      <div class="dialog-head">
        <h2>{title}</h2>
        <IconButton icon="close" label={tr("Close", "Закрыть")} onClick={onClose} />
      </div>
      {children}
    </dialog>
  );
}

interface TabsProps<Id> {
  readonly label: string;
  readonly tabs: readonly (readonly [Id, string])[];
  readonly chosen: Id;
  readonly children: ComponentChildren;
  readonly aside?: ComponentChildren;
  onChoose(id: NoInfer<Id>): void;
}

export function Tabs<Id extends string>({ label, tabs, chosen, onChoose, aside, children }: TabsProps<Id>) {
  const prefix = useId();
  function onKeyDown({ key }: KeyboardEvent) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    const [next] = (step && tabs.at((tabs.findIndex(([id]) => id === chosen) + step) % tabs.length)) || [];
    if (!next) return;
    onChoose(next);
    document.getElementById(`${prefix}-${next}`)?.focus();
  }
  return (
    <>
      <div class="tab-bar">
        <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
          {tabs.map(([id, name]) => (
            <button
              type="button"
              role="tab"
              key={id}
              id={`${prefix}-${id}`}
              aria-selected={id === chosen}
              tabIndex={id === chosen ? 0 : -1}
              onClick={() => onChoose(id)}
            >
              {name}
            </button>
          ))}
        </div>
        {aside}
      </div>
      <div class="tab-panel" role="tabpanel" aria-labelledby={`${prefix}-${chosen}`}>
        {children}
      </div>
    </>
  );
}

/** A part that scrolls, also by keyboard. */
export function Scroll({
  label,
  class: name = "",
  children,
}: {
  label: string;
  class?: string;
  children: ComponentChildren;
}) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: without the focus it could not be scrolled by keyboard
    <section class={`scroll ${name}`} aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

/** Progress and a way out. It appears only once the work has taken a moment. */
export function Working({ runner, onCancel }: { runner: Runner; onCancel?: () => void }) {
  if (!runner.isSlow.value) return null;
  const share = runner.share.value;
  const label = tr("Calculating", "Идёт расчёт");
  return (
    <span class="working">
      {share === undefined ? (
        <progress key="unknown" aria-label={label} />
      ) : (
        <progress aria-label={label} value={share} />
      )}
      <button type="button" class="button" onClick={onCancel ?? (() => runner.cancel())}>
        {tr("Cancel", "Отменить")}
      </button>
    </span>
  );
}
