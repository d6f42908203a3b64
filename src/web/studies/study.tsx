import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { AnyField } from "../../input/field.ts";
import { type Fault, Objections } from "../../sheet/refusal.ts";
import { findField, type StudiedField } from "../../studies/fields.ts";
import { downloadMade, downloadWord, printNote } from "../state/downloads.ts";
import { said, tr } from "../state/language.ts";
import { faultText } from "../state/notices.ts";
import type { OpenCase } from "../state/open-case.ts";
import { Runner } from "../state/runner.ts";
import { Paper } from "../views/note.tsx";
import { Icon, Working } from "../views/parts.tsx";
import { useWork } from "../views/use-work.ts";
import type { Subject } from "../worker/studies.ts";
import type { Summary } from "../worker/summary.ts";

export interface StudyProps {
  readonly open: OpenCase;
  readonly summary: Summary;
}

/** An input of the case that a study can change. */
export interface Variable extends StudiedField {
  readonly value: number | string;
  /** Every value, for a choice or a flag. */
  readonly options: readonly { readonly value: string; readonly label: string }[];
}

const student = new Runner();

function optionsOf(word: AnyField | undefined): Variable["options"] {
  if (word?.shape.kind === "choice")
    return word.shape.options.map(({ value, label }) => ({ value, label: said(label) }));
  const flags = [
    { value: "true", label: tr("yes", "да") },
    { value: "false", label: tr("no", "нет") },
  ];
  return word?.shape.kind === "flag" ? flags : [];
}

export function variableAt(open: OpenCase, field: string, value: Variable["value"]): Variable | undefined {
  const { calculator, typed } = open.parsed.peek();
  const schema = calculator?.schema as AnyField | undefined;
  const found = schema && new Objections().attempt(() => findField(schema, field, "", typed));
  return found && { ...found, value, options: optionsOf(found.word) };
}

export function useVariables({ open, summary }: StudyProps): Variable[] {
  return useMemo(() => summary.inputs.flatMap(({ field, value }) => variableAt(open, field, value) ?? []), [summary]);
}

interface ChooserProps {
  readonly label: string;
  readonly variables: readonly Variable[];
  readonly chosen: string | undefined;
  /** The name of the empty choice, where there is one. */
  readonly none?: string;
  onChoose(variable: Variable | undefined): void;
}

export function VariableChooser({ label, variables, chosen = "", none, onChoose }: ChooserProps) {
  return (
    <label class="setting is-wide">
      {label}
      <select
        value={chosen}
        onChange={(event) => onChoose(variables.find(({ field }) => field === event.currentTarget.value))}
      >
        {none && <option value="">{none}</option>}
        {variables.map(({ field, label }) => (
          <option key={field} value={field}>
            {said(label)}
          </option>
        ))}
      </select>
    </label>
  );
}

/** The options of the command line mean nothing here. */
export function StudyFaults({ faults = [], remedy }: { faults: readonly Fault[] | undefined } & Pick<Props, "remedy">) {
  return faults.slice(0, 5).map(({ file, field, message }, at) => (
    <p key={at} class="study-fault">
      <span>{faultText({ field, message, ...(file && !file.startsWith("--") && { file }) })}</span>
      {remedy?.({ field, message })}
    </p>
  ));
}

interface Props {
  readonly open: OpenCase;
  /** Nothing while the settings are incomplete. */
  readonly subject: Subject | undefined;
  /** Changes whenever the subject does. */
  readonly stamp: string;
  readonly suffix: string;
  /** Offers a way to mend a fault. */
  readonly remedy?: ((fault: Fault) => ComponentChildren) | undefined;
  readonly children: ComponentChildren;
}

/** A study's settings, then its note, which follows them and the case. */
export function Study({ open, subject, stamp, suffix, remedy, children }: Props) {
  const job = open.job.value;
  const request = job && subject && ({ job, subject, detail: "summary" } as const);
  const work = useWork(student, request && ((worker, progress) => worker.noteBody(request, progress)), [job, stamp]);
  const name = `${open.fileName}.${suffix}`;
  const full = request && ({ ...request, detail: "full" } as const);
  const formats = full && {
    DOCX: () => downloadWord(`${name}.docx`, full),
    HTML: () => downloadMade(`${name}.html`, (worker, progress) => worker.html(full, progress)),
    PDF: () => printNote(full),
    CSV: () => downloadMade(`${name}.csv`, (worker, progress) => worker.csv(full.job, full.subject, progress)),
  };
  return (
    <div class="study">
      {children}
      <div class="study-bar">
        <Working runner={student} onCancel={work.cancel} />
        {work.isCancelled && (
          <button type="button" class="button" onClick={work.retry}>
            {tr("Calculate", "Рассчитать")}
          </button>
        )}
        <span class="spacer" />
        {Object.entries(formats ?? {}).map(([format, run]) => (
          <button type="button" key={format} class="offer" disabled={!work.value} onClick={run}>
            <Icon name="download" />
            {format}
          </button>
        ))}
      </div>
      {request && <StudyFaults faults={work.lastFaults} remedy={remedy} />}
      {request && work.last && !work.lastFaults && <Paper html={work.last.html} isOutdated={!work.value} />}
    </div>
  );
}
