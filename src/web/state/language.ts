import { signal } from "@preact/signals";
import { fill, type Language, type Parameter, say, t } from "../../sheet/text.ts";
import { store } from "./store.ts";

export const language = signal<Language>(store.language() ?? (/^ru\b/i.test(navigator.language) ? "ru" : "en"));

export function chooseLanguage(chosen: Language): void {
  language.value = chosen;
  store.keepLanguage(chosen);
}

export function said(words: Parameter): string {
  return say(words, language.value);
}

/** The interface's own words, written where they are shown. */
export function tr(en: string, ru: string, parameters: Readonly<Record<string, Parameter>> = {}): string {
  return said(fill(t(en, ru), parameters));
}
