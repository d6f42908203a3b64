import { useState } from "preact/hooks";
import { readNumber } from "../../input/numbers.ts";
import { withUnit } from "../../sheet/format.ts";
import type { Place, ShapeOf } from "../form/place.ts";
import { splitQuantity } from "../form/quantity-text.ts";
import { language, tr } from "../state/language.ts";
import type { OpenCase } from "../state/open-case.ts";
import { Runner } from "../state/runner.ts";
import { Dialog, Utilisation, Working } from "../views/parts.tsx";
import { Figure, Warnings } from "../views/result.tsx";
import { useWork } from "../views/use-work.ts";
import { Outdated } from "../views/verdict.tsx";
import { FigureBox, RangeBoxes, rangeAround, rangeText } from "./range.tsx";
import { StudyFaults } from "./study.tsx";

const sizer = new Runner();

/** Finds the first value of one field that passes, and offers it to the case. */
export function SizeDialog({ open, place, onClose }: { open: OpenCase; place: Place; onClose(): void }) {
  const shape = place.field.shape as ShapeOf<"quantity">;
  const [range, setRange] = useState(() =>
    rangeAround(open.parsed.peek().typed, place.path, shape, place.raw ?? place.fallback),
  );
  const [isLargest, setLargest] = useState(false);
  const [limit, setLimit] = useState("1");
  const job = open.job.value;
  const numberOf = (text = "") => Number(readNumber(text, shape.unit));
  const [from, to] = rangeText(range).split(":");
  const isReversed = numberOf(from) < numberOf(to) === isLargest;
  const values = rangeText(isReversed ? { ...range, from: range.to, to: range.from } : range);
  const settings = { vary: [[place.path, values]] as const, utilisation: limit };
  const work = useWork(sizer, job && ((worker, progress) => worker.size(job, settings, progress)), [
    job,
    values,
    limit,
  ]);
  const sizing = work.lastFaults ? undefined : work.last;
  const value = sizing?.changes[0]?.[1];
  const { figure, unit } = splitQuantity(value, shape.unit, language.value);
  const answer = withUnit(figure, unit, language.value);
  const isAtStart = sizing?.found && numberOf(String(value)) === numberOf(values.split(":")[0]);

  function apply() {
    place.set(value);
    onClose();
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== "Enter" || event.altKey || !work.value?.found) return;
    event.preventDefault();
    apply();
  }

  return (
    <Dialog title={tr("Size: {label}", "Подбор: {label}", { label: place.label })} onClose={onClose}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: Enter in any of its boxes presses the main button */}
      <div class="study settings" onKeyDown={onKeyDown}>
        <RangeBoxes range={range} onChange={setRange} />
        <label class="setting">
          {tr("Find the", "Найти")}
          <select value={String(isLargest)} onChange={(event) => setLargest(event.currentTarget.value === "true")}>
            <option value="false">{tr("smallest", "наименьшее")}</option>
            <option value="true">{tr("largest", "наибольшее")}</option>
          </select>
        </label>
        <FigureBox label={tr("Utilisation ≤", "Коэф. исп. ≤")} value={limit} onInput={setLimit} />
      </div>
      <div class="sizing" role="status">
        <StudyFaults faults={work.lastFaults} />
        {sizing && (
          <Outdated when={!work.value}>
            <p class={`sizing-answer ${sizing.found ? "is-found" : ""}`}>
              <strong>
                {sizing.found
                  ? answer
                  : tr("Nothing passes; nearest: {answer}", "Ничего не подходит; ближе всего {answer}", { answer })}
              </strong>
              {sizing.utilisation !== undefined && <Utilisation value={sizing.utilisation} />}
            </p>
            <p class="hint">
              {sizing.sentences?.[1]}{" "}
              {isAtStart &&
                tr(
                  "This is the end of the range: widen it to look further.",
                  "Это граница диапазона: расширьте его, чтобы искать дальше.",
                )}
            </p>
            {sizing.found && <Warnings warnings={sizing.warnings} />}
            {sizing.figure && <Figure figure={sizing.figure} />}
          </Outdated>
        )}
      </div>
      <div class="dialog-actions">
        <Working runner={sizer} onCancel={work.cancel} />
        <button type="button" class="button primary" disabled={!work.value?.found} onClick={apply}>
          {tr("Use this value", "Принять значение")}
        </button>
      </div>
    </Dialog>
  );
}
