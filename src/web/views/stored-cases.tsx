import { useMemo, useState } from "preact/hooks";
import { parseCase } from "../state/catalogue.ts";
import { language, said, tr } from "../state/language.ts";
import { addressOf, forget } from "../state/navigation.ts";
import { type StoredCase, store } from "../state/store.ts";
import { forgetFiles } from "../state/stored-files.ts";
import { Dialog, Icon, IconButton } from "./parts.tsx";

const SHOWN_AT_FIRST = 5;

/** Its own name, and its calculator's where that differs. */
export function namesOf({ name, text }: StoredCase): [string, string] {
  const { typed, calculator } = parseCase(text);
  const kind = calculator ? said(calculator.title) : "";
  const own = (typeof typed.title === "string" && typed.title) || name;
  return own ? [own, kind] : [kind || tr("Unreadable case", "Нечитаемый расчёт"), ""];
}

export function timeOf({ changed }: StoredCase): string {
  return new Date(changed).toLocaleString(language.value === "ru" ? "ru" : "en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
  });
}

function Entry({ stored }: { stored: StoredCase }) {
  const [isAsking, setAsking] = useState(false);
  const [name, kind] = useMemo(() => namesOf(stored), [stored, language.value]);
  function remove() {
    forget(stored.id);
    void forgetFiles(stored.id);
  }
  return (
    <li>
      <a href={addressOf(stored.id)}>
        <b>{name}</b>
        <span>{kind}</span>
        <time>{timeOf(stored)}</time>
      </a>
      <IconButton
        icon="close"
        label={tr("Delete: {name}", "Удалить: {name}", { name })}
        onClick={() => setAsking(true)}
      />
      {isAsking && (
        <Dialog title={name} onClose={() => setAsking(false)}>
          <p>
            {tr(
              "Delete this case from the browser? Files that you saved stay.",
              "Удалить этот расчёт из браузера? Сохранённые вами файлы останутся.",
            )}
          </p>
          <div class="dialog-actions">
            <button type="button" class="button primary" onClick={remove}>
              {tr("Delete", "Удалить")}
            </button>
          </div>
        </Dialog>
      )}
    </li>
  );
}

export function StoredCases() {
  const [isUnfolded, setUnfolded] = useState(false);
  const cases = store.cases.value;
  if (cases.length === 0) return null;
  return (
    <section class="area">
      <h2>{tr("Your cases", "Ваши расчёты")}</h2>
      <ul class="stored">
        {(isUnfolded ? cases : cases.slice(0, SHOWN_AT_FIRST)).map((stored) => (
          <Entry key={stored.id} stored={stored} />
        ))}
      </ul>
      {cases.length > SHOWN_AT_FIRST && (
        <button type="button" class="unfold" aria-expanded={isUnfolded} onClick={() => setUnfolded(!isUnfolded)}>
          <Icon name="chevron" />
          {isUnfolded
            ? tr("Only the latest", "Только последние")
            : tr("All: {count}", "Все: {count}", { count: cases.length })}
        </button>
      )}
    </section>
  );
}
