import { useRef } from "preact/hooks";
import type { Fault } from "../../sheet/refusal.ts";
import { tr } from "../state/language.ts";
import type { OpenCase } from "../state/open-case.ts";

const EDITOR_ID = "case-text";

export function selectLine(line: number): void {
  const editor = document.getElementById(EDITOR_ID) as HTMLTextAreaElement | null;
  if (!editor) return;
  const lines = editor.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  editor.focus();
  editor.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  editor.scrollTop = (editor.scrollHeight * (line - 4)) / lines.length;
}

/** The case as the command line reads it, with the lines at fault marked. */
export function TextEditor({ open, faults }: { open: OpenCase; faults: readonly Fault[] }) {
  const gutter = useRef<HTMLDivElement>(null);
  const text = open.text.value;
  const atFault = new Set(faults.flatMap(({ file, line }) => (file === undefined ? [line] : [])));
  const numbers = text.split("\n").map((_, at) => `${atFault.has(at + 1) ? "● " : ""}${at + 1}\n`);
  function onInput({ value, selectionStart }: HTMLTextAreaElement) {
    const line = value.slice(0, selectionStart).split("\n").length;
    open.write(text.includes("\r\n") ? value.replaceAll("\n", "\r\n") : value, `line ${line}`);
  }
  return (
    <div class="editor">
      <div class="gutter" ref={gutter} aria-hidden="true">
        {numbers
          .join("")
          .split(/(● \d+)/)
          .map((piece, at) => (at % 2 === 0 ? piece : <b key={at}>{piece}</b>))}
      </div>
      <textarea
        id={EDITOR_ID}
        aria-label={tr("The case as YAML", "Исходные данные в YAML")}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        value={text.replaceAll("\r\n", "\n")}
        onInput={(event) => onInput(event.currentTarget)}
        onBlur={() => open.endBurst()}
        onScroll={(event) => gutter.current?.scrollTo(0, event.currentTarget.scrollTop)}
      />
    </div>
  );
}
