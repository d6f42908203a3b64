import { signal } from "@preact/signals";
import { isRecord } from "../../input/field.ts";
import { LANGUAGES, type Language } from "../../sheet/text.ts";

/** The format is described in docs/web-app.md. Each case has its own key, so two tabs never undo each other's work. */
const VERSION = "1";
const PREFIX = "zapas.";
const VERSION_KEY = `${PREFIX}version`;
const LANGUAGE_KEY = `${PREFIX}language`;
const CASE_PREFIX = `${PREFIX}case.`;

export interface StoredCase {
  readonly id: string;
  /** Of the file that it was opened from, or empty. */
  readonly name: string;
  readonly text: string;
  /** Milliseconds since 1970. */
  readonly changed: number;
}

/** `foreign`: a newer or unknown version, which is neither read nor written. `damaged`: some cases are unreadable. */
export type Trouble = "unavailable" | "full" | "foreign" | "damaged";

function parseCase(id: string, json: string | null): StoredCase | undefined {
  try {
    const record: unknown = JSON.parse(json ?? "");
    if (!isRecord(record)) return undefined;
    const { name, text, changed } = record;
    const isSound = typeof name === "string" && typeof text === "string" && typeof changed === "number";
    return isSound ? { id, name, text, changed } : undefined;
  } catch {
    return undefined;
  }
}

class Store {
  readonly trouble = signal<Trouble | undefined>(undefined);
  readonly cases = signal<readonly StoredCase[]>([]);

  constructor() {
    this.reload();
    addEventListener("storage", () => this.reload());
  }

  /** Asked at every use, since a newer release may take the store over in another tab. */
  private open(): Storage | undefined {
    try {
      if ((localStorage.getItem(VERSION_KEY) ?? VERSION) === VERSION) return localStorage;
      this.trouble.value = "foreign";
    } catch {
      this.trouble.value = "unavailable";
    }
    return undefined;
  }

  get isOurs(): boolean {
    return this.open() !== undefined;
  }

  private reload(): void {
    const storage = this.open();
    if (!storage) return;
    const keys = Object.keys(storage).filter((key) => key.startsWith(CASE_PREFIX));
    const cases = keys.flatMap((key) => parseCase(key.slice(CASE_PREFIX.length), storage.getItem(key)) ?? []);
    if (cases.length < keys.length) this.trouble.value ??= "damaged";
    this.cases.value = cases.sort((first, second) => second.changed - first.changed);
  }

  private write(key: string, value: string): boolean {
    const storage = this.open();
    try {
      storage?.setItem(VERSION_KEY, VERSION);
      storage?.setItem(key, value);
      return storage !== undefined;
    } catch {
      this.trouble.value = "full";
      return false;
    }
  }

  language(): Language | undefined {
    const stored = this.open()?.getItem(LANGUAGE_KEY);
    return LANGUAGES.find((known) => known === stored);
  }

  keepLanguage(language: Language): void {
    this.write(LANGUAGE_KEY, language);
  }

  /** Says whether it is now stored. */
  keep(stored: StoredCase): boolean {
    const { id, ...record } = stored;
    if (!this.write(CASE_PREFIX + id, JSON.stringify(record))) return false;
    if (this.trouble.peek() === "full") this.trouble.value = undefined;
    this.cases.value = [stored, ...this.cases.peek().filter((other) => other.id !== id)];
    return true;
  }

  remove(id: string): void {
    this.open()?.removeItem(CASE_PREFIX + id);
    this.reload();
  }

  /** Everything as it is stored, readable or not. */
  dump(): string {
    const entries = Object.entries(localStorage).filter(([key]) => key.startsWith(PREFIX));
    return JSON.stringify(Object.fromEntries(entries), null, 2);
  }
}

export const store = new Store();
