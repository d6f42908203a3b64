import { signal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import type { Calculator } from "../../calculators/calculator.ts";
import { AREAS } from "../../calculators/registry.ts";
import { fold } from "../../input/letters.ts";
import { LANGUAGES, type Language, say, type Words } from "../../sheet/text.ts";
import { VERSION } from "../../version.ts";
import { CALCULATORS } from "../state/catalogue.ts";
import { language, said, tr } from "../state/language.ts";
import { Runner } from "../state/runner.ts";
import type { Summary } from "../worker/summary.ts";
import { Answers } from "./answers.tsx";
import { Dialog, Icon, Markup, MathSymbol } from "./parts.tsx";
import { StoredCases } from "./stored-cases.tsx";

interface Preview {
  readonly svg?: string | undefined;
  readonly highlights?: Summary["highlights"];
  readonly standards?: string;
  readonly language: Language;
}

const painter = new Runner();
const previews = new Map(
  Object.values(AREAS).flatMap((area) =>
    Object.keys(area.calculators).map((id) => [id, signal<Preview | undefined>(undefined)] as const),
  ),
);

/** Runs each example in turn while the page is shown. */
function paintPreviews(language: Language) {
  void (async () => {
    for (const [calc, preview] of previews) {
      const known = preview.peek();
      if (known?.svg || known?.language === language || CALCULATORS.get(calc)?.needsEngines) continue;
      const outcome = await painter.run((worker) => worker.preview(calc, language));
      if (!outcome) return;
      preview.value = { ...outcome.value, language };
    }
  })();
  return () => painter.cancel();
}

function Thumbnail({ calc }: { calc: string }) {
  const { svg, highlights = [] } = previews.get(calc)?.value ?? {};
  return (
    <div class="thumbnail" aria-hidden="true">
      {svg ? (
        <Markup class="picture" html={svg} />
      ) : CALCULATORS.get(calc)?.needsEngines ? (
        <Icon name="terminal" />
      ) : (
        highlights.slice(0, 3).map(({ id, symbol, value }) => (
          <span key={id} class="thumbnail-line">
            {symbol?.base && <MathSymbol parts={symbol} />} {value}
          </span>
        ))
      )}
    </div>
  );
}

/** Every word of the query must occur, in either language. A long word may differ in its ending. */
function matches(query: string, id: string, area: Words, { title, summary, fields }: Calculator): boolean {
  const choices = fields.standard?.shape.kind === "choice" ? fields.standard.shape.options : [];
  const standards = [
    ...choices.flatMap(({ value, label }) => [value, label]),
    previews.get(id)?.value?.standards ?? "",
  ];
  const names = LANGUAGES.flatMap((code) => [id, area, title, summary, ...standards].map((words) => say(words, code)));
  const text = fold(names.join("|"));
  return query
    .split(/\s+/)
    .every((word) =>
      text.includes(fold(/^\p{L}{5,}$/u.test(word) ? word.slice(0, Math.max(4, word.length - 2)) : word)),
    );
}

function Footer() {
  const [isShown, setShown] = useState(false);
  const licences = () => (document.getElementById("licences") as HTMLTemplateElement).content.textContent ?? "";
  return (
    <p class="colophon">
      Zapas {VERSION} ·{" "}
      {tr("Works offline; your data stays on this computer.", "Работает без сети; данные остаются на этом компьютере.")}{" "}
      ·{" "}
      <button type="button" onClick={() => setShown(true)}>
        {tr("Licences", "Лицензии")}
      </button>
      {isShown && (
        <Dialog title={tr("Licences", "Лицензии")} onClose={() => setShown(false)}>
          <textarea rows={20} readOnly aria-label={tr("Licences", "Лицензии")} value={licences()} />
        </Dialog>
      )}
    </p>
  );
}

export function Start() {
  const [typed, setTyped] = useState("");
  const query = typed.trim();
  const lang = language.value;
  useEffect(() => paintPreviews(lang), [lang]);
  const areas = Object.entries(AREAS)
    .map(([id, { title, calculators }]) => {
      const all = [...CALCULATORS].filter(([calc]) => calc in calculators);
      return { id, title, found: all.filter(([calc, calculator]) => matches(query, calc, title, calculator)) };
    })
    .filter(({ found }) => found.length > 0);
  const openFirst = ({ key }: KeyboardEvent) =>
    key === "Enter" &&
    query &&
    document.querySelector<HTMLElement>(":not(.outdated) > .answer .button, .card")?.click();
  return (
    <main class="start scroll">
      <div class="start-column">
        <h1>
          {tr(
            "Check a part to its standard, and get a note you can sign",
            "Расчёт детали по стандарту и записка, готовая к подписи",
          )}
        </h1>
        <search class="search">
          <Icon name="search" />
          <input
            type="search"
            maxLength={200}
            autocomplete="off"
            spellcheck={false}
            aria-label={tr("Search", "Поиск")}
            placeholder={tr(
              "Find a calculator, or type 50H7/g6 or M12-6g",
              "Найдите расчёт или введите 50H7/g6, M12-6g",
            )}
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
            onKeyDown={openFirst}
          />
        </search>
        {query ? <Answers query={query} isAlone={areas.length === 0} /> : <StoredCases />}
        {areas.map(({ id, title, found }) => (
          <section key={id} class="area">
            <h2>{said(title)}</h2>
            <div class="cards">
              {found.map(([calc, calculator]) => (
                <a key={calc} class="card" href={`#/${calc}`}>
                  <Thumbnail calc={calc} />
                  <div>
                    <h3>{said(calculator.title)}</h3>
                    <p>{said(calculator.summary)}</p>
                  </div>
                </a>
              ))}
            </div>
          </section>
        ))}
        <Footer />
      </div>
    </main>
  );
}
