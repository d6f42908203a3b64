import { effect, signal, untracked } from "@preact/signals";
import { caseTemplate } from "../../input/template.ts";
import { CALCULATORS } from "./catalogue.ts";
import { language, tr } from "./language.ts";
import { unpackCase } from "./link.ts";
import { complain, inform } from "./notices.ts";
import { OpenCase } from "./open-case.ts";
import { store } from "./store.ts";

/** Nothing on the start page. */
export const current = signal<OpenCase | undefined>(undefined);

/** Every case opened since the page loaded, so that going back keeps its undo steps, and work that was not stored. */
const opened = new Map<string, OpenCase>();

export const addressOf = (id: string) => `#/case/${id}`;

export function show(open: OpenCase): void {
  opened.set(open.id, open);
  open.keep();
  location.hash = addressOf(open.id);
}

/** The text of a calculator's case, with each field's label beside it. */
export function templateOf(calc: string, fields?: Readonly<Record<string, unknown>>): string {
  const calculator = CALCULATORS.get(calc);
  if (!calculator) return "";
  return caseTemplate(calc, { ...calculator, example: fields ?? calculator.example }, language.peek());
}

export function forget(id: string): void {
  opened.delete(id);
  store.remove(id);
}

function caseAt(hash: string): OpenCase | undefined {
  const [, kind = "", rest = ""] = hash.split("/");
  if (CALCULATORS.has(kind)) return new OpenCase(templateOf(kind));
  if (kind === "link") {
    const text = unpackCase(rest);
    if (text !== undefined) return new OpenCase(text);
    complain(
      tr(
        "This link is cut short or damaged. Ask for it again.",
        "Ссылка обрезана или повреждена. Запросите её заново.",
      ),
    );
  } else if (kind === "case") {
    const stored = store.cases.peek().find(({ id }) => id === rest);
    const open = opened.get(rest) ?? (stored && new OpenCase(stored.text, stored.name, stored.id));
    if (open) return open;
    complain(
      tr(
        "This case is not in this browser. To pass a case on, use Link or Save.",
        "В этом браузере такого расчёта нет. Чтобы передать расчёт, нажмите «Ссылка» или «Сохранить».",
      ),
    );
  }
  return undefined;
}

/** Addresses: `#/CALC` an example, `#/case/ID` stored work, `#/link/TEXT` a packed case; any other, the start page. */
export function followAddress(): void {
  const follow = () => {
    current.value = caseAt(location.hash);
  };
  follow();
  addEventListener("hashchange", follow);
  addEventListener("beforeunload", (event) => {
    if ([...opened.values()].some((open) => open.storage.peek() === "failed")) event.preventDefault();
  });

  // The comments of an example follow the language until it is changed.
  language.subscribe(() => {
    const [open, calc = ""] = [current.peek(), location.hash.split("/")[1]];
    if (open?.storage.peek() === "untouched" && CALCULATORS.has(calc)) open.text.value = templateOf(calc);
  });

  effect(() => {
    const open = current.value;
    if (!open || open.storage.value === "untouched") return;
    opened.set(open.id, open);
    history.replaceState(null, "", addressOf(open.id));
  });

  effect(() => {
    const open = current.value;
    const stored = store.cases.value.find(({ id }) => id === open?.id);
    if (!open || !stored || open.storage.peek() !== "kept" || stored.text === open.text.peek()) return;
    untracked(() => {
      open.adopt(stored.text);
      inform(tr("This case was changed in another tab.", "Этот расчёт изменён в другой вкладке."));
    });
  });
}
