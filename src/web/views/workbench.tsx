import type { ComponentChildren } from "preact";
import { useErrorBoundary, useLayoutEffect, useState } from "preact/hooks";
import { capitalised } from "../../note/naming.ts";
import { type Fault, Refusal } from "../../sheet/refusal.ts";
import { Form } from "../form/form.tsx";
import { focused, focusField, type Place } from "../form/place.ts";
import { language, said, tr } from "../state/language.ts";
import { faultText } from "../state/notices.ts";
import type { OpenCase } from "../state/open-case.ts";
import { Runner, type Work } from "../state/runner.ts";
import { CompareView } from "../studies/compare.tsx";
import { SizeDialog } from "../studies/size.tsx";
import { SweepView } from "../studies/sweep.tsx";
import { faultsOf } from "../worker/job.ts";
import type { Summary } from "../worker/summary.ts";
import { NoteView } from "./note.tsx";
import { Icon, Scroll, Tabs } from "./parts.tsx";
import { Result } from "./result.tsx";
import { selectLine, TextEditor } from "./text-editor.tsx";
import { exportable, saveCase } from "./toolbar.tsx";
import { useWork } from "./use-work.ts";
import { Outdated, Verdict } from "./verdict.tsx";

const MAX_FAULTS = 20;

const live = new Runner();

function Faults({ faults, onChoose }: { faults: readonly Fault[]; onChoose(fault: Fault): void }) {
  return (
    <ul class="faults">
      {faults.slice(0, MAX_FAULTS).map((fault, at) => (
        <li key={at}>
          <button type="button" onClick={() => onChoose(fault)}>
            {fault.field && <code>{fault.field}</code>}
            {capitalised(
              faultText(fault.field && !fault.file ? { field: "", message: fault.message } : { ...fault, field: "" }),
            )}
          </button>
        </li>
      ))}
    </ul>
  );
}

function CommandLineOnly({
  open,
  isPending,
  children,
}: {
  open: OpenCase;
  isPending: boolean;
  children: ComponentChildren;
}) {
  const file = open.name || `${open.fileName}.yaml`;
  return (
    <div class="elsewhere" data-verdict={isPending ? "pending" : "elsewhere"}>
      <Icon name="terminal" />
      <h2>{tr("This calculation runs from the command line", "Этот расчёт выполняется из командной строки")}</h2>
      <p>
        {tr(
          "It needs the finite-element programs Gmsh and CalculiX, which a browser cannot start. Fill in the case here, save it, and run it where Zapas and both programs are installed:",
          "Ему нужны программы конечно-элементного анализа Gmsh и CalculiX, а браузер запустить их не может. Заполните исходные данные здесь, сохраните их и выполните там, где установлены Zapas и обе программы:",
        )}
      </p>
      {children}
      <pre>zapas check {/^[\p{L}\d._-]+$/u.test(file) ? file : `'${file.replaceAll("'", "'\\''")}'`} -o note.html</pre>
      <button type="button" class="button primary" onClick={() => saveCase(open)}>
        {tr("Save the case", "Сохранить исходные данные")}
      </button>
    </div>
  );
}

function StorageState({ open }: { open: OpenCase }) {
  const words = {
    untouched: "",
    kept: tr("Kept in this browser", "Хранится в этом браузере"),
    failed: tr("Not stored", "Не сохранено"),
  };
  return <span class="aside">{words[open.storage.value]}</span>;
}

/** Whatever goes wrong in the form, the case stays within reach as text. */
function Guarded({ children }: { children: ComponentChildren }) {
  const [error] = useErrorBoundary();
  if (!error) return children;
  return <p class="unreadable fault">{faultsOf(error, language.value).map(faultText)}</p>;
}

export function Workbench({ open }: { open: OpenCase }) {
  const [input, setInput] = useState<"form" | "text">("form");
  const [output, setOutput] = useState<"result" | "note" | "sweep" | "compare">("result");
  const [sized, setSized] = useState<Place | undefined>(undefined);
  const { calculator, objections } = open.parsed.value;
  const job = open.job.value;
  const isElsewhere = calculator?.needsEngines === true;
  const summarise: Work<Summary> | undefined = job && ((worker, progress) => worker.summary(job, progress));
  const work = useWork(live, summarise, [job]);
  // Where the engines are needed, a sound case is refused only for the lack of them, which is no fault of its text.
  const faults = (work.lastFaults ?? []).filter(
    ({ field, line }) => !isElsewhere || (field !== "calc" && line !== undefined),
  );
  const exports = work.lastFaults || work.isCancelled ? undefined : work.last?.exports;

  useLayoutEffect(() => {
    exportable.value = exports;
  }, [exports]);
  useLayoutEffect(() => {
    focused.value = undefined;
  }, []);

  function goTo({ field, file, line }: Fault) {
    if (input === "form" && focusField(field)) return;
    setInput("text");
    if (file === undefined && line !== undefined) requestAnimationFrame(() => selectLine(line));
  }

  return (
    <main class="workbench">
      <section class="pane inputs" aria-label={tr("Input", "Исходные данные")}>
        <Tabs
          label={tr("Input", "Исходные данные")}
          tabs={[
            ["form", tr("Form", "Форма")],
            ["text", tr("Text", "Текст")],
          ]}
          chosen={input}
          onChoose={setInput}
          aside={<StorageState open={open} />}
        >
          {input === "text" ? (
            <TextEditor open={open} faults={faults} />
          ) : calculator && objections.length === 0 ? (
            <Guarded>
              <Form
                open={open}
                calculator={calculator}
                faults={faults}
                size={work.last?.checks.length ? setSized : undefined}
              />
            </Guarded>
          ) : (
            <div class="unreadable">
              <p>
                {tr(
                  "The form cannot show this case until its text is mended.",
                  "Форма недоступна, пока не исправлен текст.",
                )}
              </p>
              <Faults faults={new Refusal(objections, language.value).faults} onChoose={goTo} />
            </div>
          )}
        </Tabs>
      </section>
      <section class="pane outputs" aria-label={tr("Results", "Результаты")}>
        {isElsewhere ? (
          <CommandLineOnly open={open} isPending={work.isPending}>
            {faults.length > 0 && <Faults faults={faults} onChoose={goTo} />}
          </CommandLineOnly>
        ) : (
          <>
            <Verdict work={work} runner={live} />
            <Tabs
              label={tr("Results", "Результаты")}
              tabs={[
                ["result", tr("Result", "Результат")],
                ["note", tr("Note", "Записка")],
                ["sweep", tr("Sweep", "Перебор")],
                ["compare", tr("Compare", "Сравнение")],
              ]}
              chosen={output}
              onChoose={setOutput}
              aside={<span class="aside">{work.last?.standards || (calculator && said(calculator.title))}</span>}
            >
              <Scroll key={output} label={tr("Result in detail", "Подробный результат")} class={`output is-${output}`}>
                {faults.length > 0 && <Faults faults={faults} onChoose={goTo} />}
                {output === "result" && work.last && (
                  <Outdated when={!work.value}>
                    <div inert={!work.value && !work.isPending}>
                      <Result summary={work.last} />
                    </div>
                  </Outdated>
                )}
                {output === "note" && job && <NoteView job={job} />}
                {output === "sweep" && work.last && <SweepView open={open} summary={work.last} />}
                {output === "compare" && work.last && <CompareView open={open} summary={work.last} />}
              </Scroll>
            </Tabs>
          </>
        )}
      </section>
      {sized && <SizeDialog open={open} place={sized} onClose={() => setSized(undefined)} />}
    </main>
  );
}
