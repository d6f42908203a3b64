import { useLayoutEffect, useMemo } from "preact/hooks";
import { dressNotes } from "../state/downloads.ts";
import { tr } from "../state/language.ts";
import { Runner } from "../state/runner.ts";
import type { Job } from "../worker/job.ts";
import { Markup, Working } from "./parts.tsx";
import { detail, noteRequest } from "./toolbar.tsx";
import { useWork } from "./use-work.ts";
import { Outdated } from "./verdict.tsx";

const typesetter = new Runner();

/** The address names the case, so a link inside the note scrolls without changing it. */
function followLink(event: MouseEvent) {
  const link = (event.target as Element).closest("a");
  const anchor = link?.getAttribute("href") ?? link?.dataset.href;
  if (!anchor) return;
  event.preventDefault();
  const target = document.getElementById(anchor.slice(1));
  target?.scrollIntoView({ block: target.matches("h2, h3, h4") ? "start" : "center" });
  target?.animate({ background: ["#fff3bf", "#fff3bf", "transparent"] }, 2000);
}

export function Paper({ html, isOutdated }: { html: string; isOutdated: boolean }) {
  useLayoutEffect(dressNotes, []);
  // A formula is read aloud as one piece, so its symbols take clicks without being links.
  const inert = useMemo(() => html.replace(/<a tabindex="-1"([^>]*) href=/g, "<a$1 data-href="), [html]);
  return (
    <Outdated when={isOutdated}>
      {/* biome-ignore lint/a11y: the links inside take the keyboard, and their clicks arrive here */}
      <div onClick={followLink}>
        <Markup class="paper" html={inert} />
      </div>
    </Outdated>
  );
}

export function NoteView({ job }: { job: Job }) {
  const length = detail.value;
  const work = useWork(typesetter, (worker, progress) => worker.noteBody(noteRequest(job), progress), [job, length]);
  return (
    <>
      <div class="note-options">
        <label class="inline">
          <input
            type="checkbox"
            checked={length === "full"}
            onChange={({ currentTarget }) => {
              detail.value = currentTarget.checked ? "full" : "summary";
            }}
          />
          {tr("With every step", "Со всеми выкладками")}
        </label>
        {work.isCancelled && (
          <button type="button" class="button" onClick={work.retry}>
            {tr("Write the note", "Составить записку")}
          </button>
        )}
        {work.faults?.map(
          ({ field, line, message }) =>
            !field &&
            !line && (
              <span key={message} class="fault">
                {message}
              </span>
            ),
        )}
        <Working runner={typesetter} onCancel={work.cancel} />
      </div>
      {work.last && <Paper html={work.last.html} isOutdated={!work.value} />}
    </>
  );
}
