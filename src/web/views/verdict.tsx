import type { ComponentChildren } from "preact";
import { tr } from "../state/language.ts";
import type { Runner } from "../state/runner.ts";
import type { Summary } from "../worker/summary.ts";
import { Icon, type IconName, Utilisation, Working } from "./parts.tsx";
import type { Worked } from "./use-work.ts";

function lookOf({ isCancelled, lastFaults, last }: Worked<Summary>): [string, IconName, string, string] {
  if (isCancelled)
    return ["idle", "warning", tr("Not calculated", "Расчёт не выполнен"), tr("It was cancelled.", "Он был отменён.")];
  if (lastFaults) {
    const detail = tr("Faults in the input: {count}.", "Ошибок в исходных данных: {count}.", {
      count: lastFaults.length,
    });
    return ["refused", "warning", tr("Not calculated", "Расчёт не выполнен"), detail];
  }
  if (!last) return ["idle", "equals", tr("Calculating…", "Идёт расчёт…"), ""];
  if (last.sentences) return [last.verdict, last.verdict === "pass" ? "pass" : "close", ...last.sentences];
  return [
    "none",
    "equals",
    tr("Calculated.", "Расчёт выполнен."),
    tr("This case has no checks.", "Проверок в нём нет."),
  ];
}

/** Always in sight, whichever tab is open. */
export function Verdict({ work, runner }: { work: Worked<Summary>; runner: Runner }) {
  const [tone, icon, headline, detail] = lookOf(work);
  const shown = tone === "idle" || tone === "refused" ? undefined : work.last;
  const warnings = shown?.warnings.length ?? 0;
  return (
    <div class={`verdict is-${tone}`} data-verdict={work.isPending ? "pending" : tone}>
      <Outdated when={work.isPending} class="verdict-body">
        <span class="verdict-mark">
          <Icon name={icon} />
        </span>
        <div class="verdict-words" role="status">
          <strong>{headline}</strong>
          <span>
            {detail} {warnings > 0 && <em>{tr("Warnings: {warnings}.", "Замечаний: {warnings}.", { warnings })}</em>}
          </span>
        </div>
        {shown?.utilisation !== undefined && <Utilisation value={shown.utilisation} />}
      </Outdated>
      <Working runner={runner} onCancel={work.cancel} />
      {work.isCancelled && (
        <button type="button" class="button" onClick={work.retry}>
          {tr("Calculate", "Рассчитать")}
        </button>
      )}
    </div>
  );
}

/** Fades what no longer matches the inputs. */
export function Outdated({
  when,
  class: name = "",
  children,
}: {
  when: boolean;
  class?: string;
  children: ComponentChildren;
}) {
  return (
    <div class={`veiled ${name}${when ? " outdated" : ""}`} aria-busy={when}>
      {children}
    </div>
  );
}
