import { signal } from "@preact/signals";
import type { Fault } from "../../sheet/refusal.ts";
import { tr } from "./language.ts";

const SHOWN_MS = 6000;

export const notice = signal<{ readonly text: string; readonly isFault: boolean } | undefined>(undefined);

/** Passes by itself. */
export function inform(text: string): void {
  const shown = { text, isFault: false };
  notice.value = shown;
  setTimeout(() => {
    if (notice.peek() === shown) notice.value = undefined;
  }, SHOWN_MS);
}

/** Stays until it is closed. */
export function complain(text: string): void {
  notice.value = { text, isFault: true };
}

export function faultText({ file, line, field, message }: Fault): string {
  const place = line === undefined ? "" : tr("line {line}", "строка {line}", { line: String(line) });
  return [file, place, field, message].filter(Boolean).join(": ");
}
