import { capitalised } from "../../note/naming.ts";
import { CALCULATORS } from "../state/catalogue.ts";
import { language, said, tr } from "../state/language.ts";
import { show, templateOf } from "../state/navigation.ts";
import { OpenCase } from "../state/open-case.ts";
import { Runner } from "../state/runner.ts";
import { Icon } from "./parts.tsx";
import { Figure, Highlights, ResultTable, Warnings } from "./result.tsx";
import { useWork } from "./use-work.ts";
import { Outdated } from "./verdict.tsx";

const oracle = new Runner();

const titleOf = (calc: string) => said(CALCULATORS.get(calc)?.title ?? calc);

/** The answer of every calculator whose `designation` field takes the query. `isAlone`: no calculator's name matches. */
export function Answers({ query, isAlone }: { query: string; isAlone: boolean }) {
  const lang = language.value;
  const calcs = [...CALCULATORS].flatMap(([calc, { fields }]) =>
    /\d/.test(query) && fields.designation?.shape.kind === "text" ? [calc] : [],
  );
  const work = useWork(oracle, (worker) => worker.answers(calcs, query, lang), [query, lang]);
  const all = work.last ?? [];
  const answers = all.flatMap(({ calc, value }) => (value ? [{ calc, summary: value }] : []));
  const reasons = all.flatMap(({ calc, faults = [] }) =>
    faults.every(({ field }) => field === "designation")
      ? faults.slice(0, 1).map(({ message }) => ({ calc, message }))
      : [],
  );
  return (
    <Outdated when={work.isPending}>
      {answers.map(({ calc, summary }) => (
        <section key={calc} class="answer">
          <div class="answer-head">
            <h2>{titleOf(calc)}</h2>
            <span class="aside">{summary.standards}</span>
            <button
              type="button"
              class="button"
              onClick={() => show(new OpenCase(templateOf(calc, { designation: query })))}
            >
              {tr("Open in full", "Открыть расчёт")}
              <Icon name="right" />
            </button>
          </div>
          <div class="numbers">
            <Warnings warnings={summary.warnings} />
            {summary.tables.map((table) => (
              <ResultTable key={table.id} table={table} />
            ))}
            <Highlights summary={summary} />
          </div>
          {summary.figures.map((figure) => (
            <Figure key={figure.id} figure={figure} />
          ))}
        </section>
      ))}
      {isAlone && work.last && answers.length === 0 && (
        <div class="nothing" role="status">
          <p>{tr("Nothing is found.", "Ничего не найдено.")}</p>
          {reasons
            .filter(({ message }, at) => reasons.findIndex((other) => other.message === message) === at)
            .map(({ calc, message }) => (
              <p key={calc} class="hint">
                <b>{titleOf(calc)}.</b> {capitalised(message)}
              </p>
            ))}
        </div>
      )}
    </Outdated>
  );
}
