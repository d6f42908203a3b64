import { useEffect } from "preact/hooks";
import { LANGUAGES } from "../../sheet/text.ts";
import { download } from "../state/downloads.ts";
import { chooseLanguage, language, said, tr } from "../state/language.ts";
import { current } from "../state/navigation.ts";
import { notice } from "../state/notices.ts";
import { openFiles } from "../state/opening.ts";
import { store, type Trouble } from "../state/store.ts";
import { IconButton } from "./parts.tsx";
import { Start } from "./start.tsx";
import { OpenButton, Toolbar } from "./toolbar.tsx";
import { Workbench } from "./workbench.tsx";

const TROUBLES: Readonly<Record<Trouble, readonly [string, string]>> = {
  unavailable: [
    "This browser does not let the page store anything. Save your cases as files, or they will be lost on a reload.",
    "Браузер не разрешает странице хранить данные. Сохраняйте расчёты в файлы, иначе они пропадут при перезагрузке.",
  ],
  full: [
    "The browser's storage is full, and your last change is not in it. Save the case as a file, or delete old cases.",
    "Хранилище браузера заполнено, последнее изменение не записано. Сохраните расчёт в файл или удалите старые.",
  ],
  foreign: [
    "The work stored in this browser is from a newer or unknown version of Zapas. It is left untouched, and nothing is stored now: save your cases as files.",
    "Работа в этом браузере сохранена более новой или неизвестной версией Zapas. Она не тронута, а новая не записывается: сохраняйте расчёты в файлы.",
  ],
  damaged: [
    "Some cases stored in this browser cannot be read. They are left untouched.",
    "Некоторые расчёты, сохранённые в этом браузере, не читаются. Они оставлены как есть.",
  ],
};

function StoreTrouble() {
  const trouble = store.trouble.value;
  if (!trouble || (trouble === "damaged" && current.value)) return null;
  return (
    <p class="banner" role="alert">
      {tr(...TROUBLES[trouble])}
      {trouble !== "unavailable" && (
        <button type="button" class="button" onClick={() => download("zapas-store.json", store.dump())}>
          {tr("Download what is stored", "Скачать содержимое хранилища")}
        </button>
      )}
    </p>
  );
}

function Notice() {
  const shown = notice.value;
  const close = () => {
    notice.value = undefined;
  };
  return (
    <div role="status">
      {shown && (
        <div class={`toast${shown.isFault ? " is-fault" : ""}`}>
          <span>{shown.text}</span>
          <IconButton icon="close" label={tr("Close", "Закрыть")} onClick={close} />
        </div>
      )}
    </div>
  );
}

function takeDrops() {
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (event.defaultPrevented || files.length === 0) return;
    event.preventDefault();
    void openFiles(files);
  });
}

export function App() {
  const open = current.value;
  const calculator = open?.parsed.value.calculator;
  const name = open && (calculator ? said(calculator.title) : open.fileName);
  const lang = language.value;
  useEffect(takeDrops, []);
  useEffect(() => {
    document.documentElement.lang = lang;
    document.title = name ? `${name} · Zapas` : "Zapas";
  }, [name, lang]);
  return (
    <>
      <header class="top">
        <a class="brand" href="#/" title={tr("All calculators", "Все расчёты")}>
          <svg viewBox="0 0 16 16" aria-hidden="true">
            <rect width="16" height="16" rx="3" />
            <path d="M3 8h6.5M12.5 3.5v9" />
          </svg>
          Zapas
        </a>
        {open ? <h1 class="crumb">{name}</h1> : <span class="spacer" />}
        {open ? <Toolbar key={open.id} open={open} /> : <OpenButton />}
        <div class="languages">
          {LANGUAGES.map((code) => (
            <button
              type="button"
              key={code}
              lang={code}
              title={code === "ru" ? "Русский" : "English"}
              aria-pressed={code === lang}
              onClick={() => chooseLanguage(code)}
            >
              {code.toUpperCase()}
            </button>
          ))}
        </div>
      </header>
      <StoreTrouble />
      {open ? <Workbench key={open.id} open={open} /> : <Start />}
      <Notice />
    </>
  );
}
