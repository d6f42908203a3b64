import { batch, computed, signal } from "@preact/signals";
import { editText } from "../../input/edit-text.ts";
import { type Attachment, faultsOf, type Job } from "../worker/job.ts";
import { parseCase } from "./catalogue.ts";
import { language, tr } from "./language.ts";
import { complain, faultText } from "./notices.ts";
import { store } from "./store.ts";
import { keepFiles, storedFiles } from "./stored-files.ts";

const MAX_UNDO_STEPS = 200;

const freshId = () => Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");

/** The case being worked on. Its text is the only truth: the form reads it and edits it. */
export class OpenCase {
  readonly id: string;
  readonly name: string;
  readonly text = signal("");
  /** Undefined while they are being fetched from the store. */
  readonly files = signal<readonly Attachment[] | undefined>([]);
  readonly parsed = computed(() => parseCase(this.text.value));
  readonly job = computed((): Job | undefined => {
    const files = this.files.value;
    return files && { text: this.text.value, files, language: language.value };
  });
  readonly past = signal<readonly string[]>([]);
  readonly future = signal<readonly string[]>([]);
  /** An example is stored only once it is changed. */
  readonly storage = signal<"untouched" | "kept" | "failed">("untouched");
  /** The field that is being typed in: its keystrokes are undone together. */
  private burst: string | undefined;
  /** A field that is emptied and typed anew gets its line and its comment back. */
  private emptied: { path: string; before: string; after: string } | undefined;

  constructor(text: string, name = "", storedId?: string) {
    this.id = storedId ?? freshId();
    this.name = name;
    this.text.value = text;
    if (storedId === undefined) return;
    this.storage.value = "kept";
    this.files.value = undefined;
    void storedFiles(storedId).then((files) => {
      this.files.value ??= files;
    });
  }

  /** Without its ending. */
  get fileName(): string {
    const { typed, calc = "case" } = this.parsed.value;
    const title = typeof typed.title === "string" ? typed.title.replace(/[\\/:*?"<>|\p{Cc}]+/gu, " ").trim() : "";
    return this.name.replace(/\.(ya?ml|json)$/i, "") || title.slice(0, 80) || calc;
  }

  keep(): void {
    const isKept = store.keep({ id: this.id, name: this.name, text: this.text.peek(), changed: Date.now() });
    this.storage.value = isKept ? "kept" : "failed";
  }

  write(text: string, burst?: string): void {
    if (text === this.text.peek()) return;
    batch(() => {
      if (burst === undefined || burst !== this.burst) {
        this.past.value = [...this.past.peek().slice(1 - MAX_UNDO_STEPS), this.text.peek()];
      }
      this.burst = burst;
      this.future.value = [];
      this.text.value = text;
      this.keep();
    });
  }

  /** `undefined` removes the field. */
  set(path: string, value: unknown, isTyping = false): void {
    const current = this.text.peek();
    const { emptied } = this;
    const before = isTyping && emptied?.path === path && emptied.after === current ? emptied.before : current;
    try {
      const after = editText(before, path, value, this.parsed.peek().calculator?.schema);
      this.emptied = isTyping && value === undefined ? { path, before, after } : undefined;
      this.write(after, isTyping ? path : undefined);
    } catch (error) {
      complain(faultsOf(error, language.peek()).map(faultText).join("\n"));
    }
  }

  /** Takes over what another tab has stored, as a step that can be undone. */
  adopt(text: string): void {
    this.past.value = [...this.past.peek().slice(1 - MAX_UNDO_STEPS), this.text.peek()];
    this.burst = undefined;
    this.text.value = text;
    void storedFiles(this.id).then((files) => {
      this.files.value = files;
    });
  }

  endBurst(): void {
    this.burst = undefined;
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: OpenCase["past"], to: OpenCase["past"]): void {
    const text = from.peek().at(-1);
    if (text === undefined) return;
    batch(() => {
      from.value = from.peek().slice(0, -1);
      to.value = [...to.peek(), this.text.peek()];
      this.burst = undefined;
      this.text.value = text;
      this.keep();
    });
  }

  /** `name` is what the case calls the file. */
  attach(name: string, blob: Blob): void {
    const files = [...(this.files.peek() ?? []).filter((file) => file.name !== name), { name, stamp: freshId(), blob }];
    this.files.value = files;
    this.keep();
    void keepFiles(this.id, files).then((isKept) => {
      if (isKept) return;
      const en = "The browser could not keep {name}. It is in use now, and will be asked for again after a reload.";
      const ru =
        "Браузер не смог сохранить {name}. Сейчас файл используется; после перезагрузки его нужно выбрать заново.";
      complain(tr(en, ru, { name }));
    });
  }
}
