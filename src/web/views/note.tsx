import { useLayoutEffect } from "preact/hooks";
import { dressNotes } from "../state/downloads.ts";
import { tr } from "../state/language.ts";
import { faultText } from "../state/notices.ts";
import { Runner } from "../state/runner.ts";
import type { Job } from "../worker/job.ts";
import { Markup, Working } from "./parts.tsx";
import { detail } from "./toolbar.tsx";
import { useWork } from "./use-work.ts";
import { Outdated } from "./verdict.tsx";

const typesetter = new Runner();

/** The address names the case, so a link inside the note scrolls without changing it. */
function followLink(event: MouseEvent) {
  const anchor = (event.target as Element).closest("a")?.getAttribute("href");
  if (!anchor) return;
  event.preventDefault();
  const target = document.getElementById(anchor.slice(1));
  target?.scrollIntoView({ block: target.matches("h2, h3, h4") ? "start" : "center" });
  target?.animate({ background: ["#fff3bf", "#fff3bf", "transparent"] }, 2000);
}

export function Paper({ html, isOutdated }: { html: string; isOutdated: boolean }) {
  useLayoutEffect(dressNotes, []);
  return (
    <Outdated when={isOutdated}>
      {/* biome-ignore lint/a11y: the links inside take the keyboard, and their clicks arrive here */}
      <div onClick={followLink}>
        <Markup class="paper" html={html} />
      </div>
    </Outdated>
  );
}

export function NoteView({ job }: { job: Job }) {
  const length = detail.value;
  const work = useWork(typesetter, (worker, progress) => worker.noteBody(job, length, progress), [job, length]);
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
        {work.faults && <span class="fault">{work.faults.slice(0, 1).map(faultText)}</span>}
        <Working runner={typesetter} />
      </div>
      {work.last && <Paper html={work.last.html} isOutdated={!work.value} />}
    </>
  );
}
