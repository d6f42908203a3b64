import { useEffect, useMemo, useState } from "preact/hooks";
import type { Fault } from "../../sheet/refusal.ts";
import { language, tr } from "../state/language.ts";
import { chooseFiles, readCaseFile } from "../state/opening.ts";
import { type StoredCase, store } from "../state/store.ts";
import { storedFiles } from "../state/stored-files.ts";
import { Icon } from "../views/parts.tsx";
import { namesOf, timeOf } from "../views/stored-cases.tsx";
import type { Attachment } from "../worker/job.ts";
import type { Subject } from "../worker/studies.ts";
import { type Change, ChangeRow, changeOf, meaningOf } from "./changes.tsx";
import { Study, type StudyProps, useVariables, variableAt } from "./study.tsx";
import { useSetting } from "./use-setting.ts";

/** The id of a case that is read from a file for the comparison alone. */
const FROM_FILE = "file";

function useFilesOf(other: StoredCase | undefined): readonly Attachment[] | undefined {
  const [found, setFound] = useState<{ of: StoredCase; files: readonly Attachment[] } | undefined>(undefined);
  useEffect(() => {
    if (other) void storedFiles(other.id).then((files) => setFound({ of: other, files }));
  }, [other]);
  return found?.of === other ? found?.files : undefined;
}

/** A is the open case. B is that case with some fields changed, a stored case, or a file. */
export function CompareView(props: StudyProps) {
  const { open } = props;
  const variables = useVariables(props);

  const { typed } = open.parsed.value;
  const [changes, setChanges] = useSetting(open, "changes", (): readonly Change[] => {
    const first = variables.find(({ options }) => options.length > 1) ?? variables[0];
    return first ? [changeOf(first, typed)] : [];
  });
  const isFree = (path: string) => changes.every(({ variable }) => variable.field !== path);
  const next =
    variables.find(({ field, number }) => number && isFree(field)) ?? variables.find(({ field }) => isFree(field));
  const [otherId, setOtherId] = useSetting(open, "other", () => "");
  const [fromFile, setFromFile] = useSetting<StoredCase | undefined>(open, "other-file", () => undefined);
  const stored = store.cases.value;
  const others = [...(fromFile ? [fromFile] : []), ...stored.filter(({ id }) => id !== open.id)];
  const names = useMemo(
    () => others.map((one) => namesOf(one)[0]),
    [others.map(({ id, changed }) => id + changed).join(), language.value],
  );
  const other = others.find(({ id }) => id === otherId);
  const files = useFilesOf(other);
  const own = tr("This case", "Этот расчёт");

  function subjectOf(): Subject | undefined {
    if (other) {
      const job = files && { text: other.text, files, language: language.value };
      return job && { kind: "pair", other: job, names: [own, names[others.indexOf(other)] ?? ""] };
    }
    return { kind: "change", changes: changes.map(meaningOf), names: [own, tr("With the changes", "С изменениями")] };
  }

  /** The changed case may need a field that this one does not have, as another standard does. */
  function remedy({ field }: Fault) {
    const variable = !other && isFree(field) && variableAt(open, field, "");
    if (!variable) return null;
    return (
      <button type="button" class="offer" onClick={() => setChanges([...changes, changeOf(variable, typed)])}>
        <Icon name="plus" />
        {tr("Give this field", "Задать это поле")}
      </button>
    );
  }

  async function chooseFile() {
    const [file] = await chooseFiles();
    const text = file && (await readCaseFile(file));
    if (!file || text === undefined) return;
    setFromFile({ id: FROM_FILE, name: file.name, text, changed: file.lastModified });
    setOtherId(FROM_FILE);
  }

  const subject = subjectOf();
  return (
    <Study open={open} subject={subject} stamp={JSON.stringify(subject) ?? ""} suffix="comparison" remedy={remedy}>
      <div class="settings">
        <label class="setting is-wide">
          {tr("Compare with", "Сравнить с")}
          <select value={other?.id ?? ""} onChange={(event) => setOtherId(event.currentTarget.value)}>
            <option value="">{tr("this case with changes", "этим же расчётом с изменениями")}</option>
            {others.map((one, at) => (
              <option key={one.id} value={one.id}>
                {names[at]} · {timeOf(one)}
              </option>
            ))}
          </select>
        </label>
        <button type="button" class="offer" onClick={chooseFile}>
          <Icon name="open" />
          {tr("A file", "Файл")}
        </button>
        {!other && next && (
          <button type="button" class="offer" onClick={() => setChanges([...changes, changeOf(next, typed)])}>
            <Icon name="plus" />
            {tr("Change", "Изменение")}
          </button>
        )}
      </div>
      {!other &&
        changes.map((change, at) => (
          <ChangeRow
            key={at}
            change={change}
            variables={variables}
            typed={typed}
            onChange={(changed) => setChanges(changes.with(at, changed))}
            onRemove={changes.length > 1 ? () => setChanges(changes.toSpliced(at, 1)) : undefined}
          />
        ))}
    </Study>
  );
}
