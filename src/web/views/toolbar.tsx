import { signal } from "@preact/signals";
import { useEffect, useRef, useState } from "preact/hooks";
import { download, downloadMade, downloadWord, printNote, writer } from "../state/downloads.ts";
import { tr } from "../state/language.ts";
import { packCase } from "../state/link.ts";
import { complain, inform } from "../state/notices.ts";
import type { OpenCase } from "../state/open-case.ts";
import { chooseFiles, openFiles, textsIn } from "../state/opening.ts";
import type { Job } from "../worker/job.ts";
import type { Summary } from "../worker/summary.ts";
import type { Detail, NoteRequest } from "../worker/tasks.ts";
import { Dialog, Icon, IconButton, type IconName, Working } from "./parts.tsx";

/** The length of the note, on screen and in every download. */
export const detail = signal<Detail>("full");
/** The tables of the present result; nothing while there is no result. */
export const exportable = signal<Summary["exports"] | undefined>(undefined);

function Tool({ icon, label, onClick }: { icon: IconName; label: string; onClick(): void }) {
  return (
    <button type="button" class="button tool" aria-label={label} title={label} onClick={onClick}>
      <Icon name={icon} />
      <span>{label}</span>
    </button>
  );
}

const chooseCase = async () => openFiles(await chooseFiles(true));

export function OpenButton() {
  return <Tool icon="open" label={tr("Open", "Открыть")} onClick={chooseCase} />;
}

function filesNamed(open: OpenCase): string[] {
  const texts = textsIn(open.parsed.peek().typed);
  return (open.files.peek() ?? []).map(({ name }) => name).filter((name) => texts.includes(name));
}

export function saveCase(open: OpenCase): void {
  download(open.name || `${open.fileName}.yaml`, open.text.peek());
  const names = filesNamed(open);
  if (names.length === 0) return;
  inform(tr("Keep these files beside the case: {names}.", "Храните рядом с расчётом файлы: {names}.", { names }));
}

function LinkDialog({ open, link, onClose }: { open: OpenCase; link: string; onClose(): void }) {
  const box = useRef<HTMLTextAreaElement>(null);
  const names = filesNamed(open);
  async function copy() {
    try {
      await navigator.clipboard.writeText(link);
      onClose();
      inform(tr("The link is copied.", "Ссылка скопирована."));
    } catch {
      box.current?.select();
    }
  }
  return (
    <Dialog title={tr("Link to this case", "Ссылка на этот расчёт")} onClose={onClose}>
      <label class="stacked">
        {tr(
          "The link holds the whole case, and nothing is uploaded. It opens for anyone who has the app at this address.",
          "Исходные данные целиком записаны в ссылке и никуда не отправляются. Она откроется у всех, кому приложение доступно по этому адресу.",
        )}
        <textarea ref={box} rows={6} readOnly value={link} />
      </label>
      {names.length > 0 && (
        <p>{tr("Send these files with it: {names}.", "Приложите к ней файлы: {names}.", { names })}</p>
      )}
      <div class="dialog-actions">
        <button type="button" class="button primary" autofocus onClick={copy}>
          {tr("Copy", "Копировать")}
        </button>
      </div>
    </Dialog>
  );
}

export const noteRequest = (job: Job): NoteRequest => ({ job, subject: { kind: "check" }, detail: detail.value });

type Download = readonly [label: string, format: string, run: () => Promise<void>];

function downloadsOf(job: Job, name: string, tables: Summary["exports"]): Download[] {
  const note = noteRequest(job);
  const file = (ending: string, work: Parameters<typeof downloadMade>[1]) => () =>
    downloadMade(`${name}.${ending}`, work);
  const csv = (table: string) =>
    file(`${table}.csv`, (worker, progress) => worker.csv(job, { kind: "check", table }, progress));
  return [
    [tr("Note for Word", "Записка для Word"), "DOCX", () => downloadWord(`${name}.docx`, note)],
    [
      tr("Note as a web page", "Записка как веб-страница"),
      "HTML",
      file("html", (worker, progress) => worker.html(note, progress)),
    ],
    [tr("Print the note", "Печать записки"), "PDF", () => printNote(note)],
    [tr("Workbook", "Книга Excel"), "XLSX", file("xlsx", (worker) => worker.workbook(job))],
    [tr("Result", "Результат"), "JSON", file("result.json", (worker) => worker.json(job))],
    ...tables.map(({ id, caption }): Download => [caption, "CSV", csv(id)]),
  ];
}

function Downloads({ open }: { open: OpenCase }) {
  const menu = useRef<HTMLDivElement>(null);
  const job = open.job.value;
  const tables = exportable.value;
  const items = job && tables ? downloadsOf(job, open.fileName, tables) : [];
  return (
    <>
      <button type="button" class="button primary" popovertarget="downloads" disabled={!tables}>
        <Icon name="download" />
        {tr("Download", "Скачать")}
      </button>
      <div id="downloads" class="menu" popover="auto" ref={menu}>
        {items.map(([label, format, run], at) => (
          <button
            type="button"
            key={at}
            onClick={() => {
              menu.current?.hidePopover();
              void run();
            }}
          >
            {label} <span>{format}</span>
          </button>
        ))}
      </div>
    </>
  );
}

/** By the key's place, so that they work in a Russian layout too. */
function useShortcuts(open: OpenCase) {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector("dialog[open]")) return;
      const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace("Key", "");
      // A box that is no part of the case keeps the browser's own undo.
      if ("ZY".includes(letter) && (event.target as Element).matches(".study input")) return;
      const job = open.job.peek();
      const action = {
        Z: () => (event.shiftKey ? open.redo() : open.undo()),
        Y: () => open.redo(),
        S: () => saveCase(open),
        O: chooseCase,
        P: () => job && printNote(noteRequest(job)),
      }[letter];
      if (!action) return;
      event.preventDefault();
      void action();
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [open]);
}

export function Toolbar({ open }: { open: OpenCase }) {
  const [link, setLink] = useState<string | undefined>(undefined);
  useShortcuts(open);
  function share() {
    const packed = packCase(open.text.peek());
    if (packed) setLink(`${location.href.split("#")[0]}#/link/${packed}`);
    else
      complain(
        tr(
          "This case is too long for a link. Save it as a file.",
          "Расчёт слишком велик для ссылки. Сохраните его в файл.",
        ),
      );
  }
  return (
    <div class="tools">
      <Working runner={writer} />
      <IconButton
        icon="undo"
        label={tr("Undo", "Отменить правку")}
        disabled={open.past.value.length === 0}
        onClick={() => open.undo()}
      />
      <IconButton
        icon="redo"
        label={tr("Redo", "Вернуть правку")}
        disabled={open.future.value.length === 0}
        onClick={() => open.redo()}
      />
      <OpenButton />
      <Tool icon="save" label={tr("Save", "Сохранить")} onClick={() => saveCase(open)} />
      <Tool icon="link" label={tr("Link", "Ссылка")} onClick={share} />
      <Downloads open={open} />
      {link && <LinkDialog open={open} link={link} onClose={() => setLink(undefined)} />}
    </div>
  );
}
