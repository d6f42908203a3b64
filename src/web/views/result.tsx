import { Fragment } from "preact";
import { WORDS } from "../../note/words.ts";
import { focused, focusField } from "../form/place.ts";
import { said, tr } from "../state/language.ts";
import { show, templateOf } from "../state/navigation.ts";
import { OpenCase } from "../state/open-case.ts";
import type { Summary } from "../worker/summary.ts";
import { Icon, Markup, MathSymbol, Scroll, Utilisation } from "./parts.tsx";

/** In letters. A cell no longer than this, such as a size with its deviation, stays on one line. */
const SHORT_CELL = 16;

type Props = { summary: Summary };

export function Warnings({ warnings }: Pick<Summary, "warnings">) {
  return warnings.length === 0 ? null : (
    <ul class="warnings">
      {warnings.map((warning, at) => (
        <li key={at}>{warning}</li>
      ))}
    </ul>
  );
}

function Checks({ summary }: Props) {
  if (summary.checks.length === 0) return null;
  return (
    <table class="listing checks">
      <caption>{tr("Checks", "Проверка условий")}</caption>
      <thead class="unseen">
        <tr>
          <th scope="col">{said(WORDS.check)}</th>
          <th scope="col">{said(WORDS.utilisation)}</th>
        </tr>
      </thead>
      <tbody>
        {summary.checks.map(({ context, checks }) => (
          <Fragment key={context}>
            {context && (
              <tr class="context">
                <th colSpan={2}>{context}</th>
              </tr>
            )}
            {checks.map(({ id, name, clause, condition, utilisation, governs }) => (
              <tr key={id} data-check={id} class={governs ? "governs" : ""}>
                <td>
                  <span class="check-name">{name}</span>
                  <span class="check-detail">
                    {condition} <span>· {clause}</span>
                  </span>
                </td>
                <td>
                  <Utilisation value={utilisation} />
                </td>
              </tr>
            ))}
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}

export function Highlights({ summary }: Props) {
  if (summary.highlights.length === 0) return null;
  return (
    <div class="highlights">
      <p class="list-title">{tr("Main results", "Основные результаты")}</p>
      <dl>
        {summary.highlights.map(({ id, name, symbol, value }) => (
          <div key={id}>
            <dt>{name}</dt>
            <dd>
              {symbol?.base && <MathSymbol parts={symbol} />}
              <b>{value}</b>
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

export function ResultTable({
  table: { caption, columns, rows, numeric, remainder },
}: {
  table: Summary["tables"][number];
}) {
  const align = (at: number) => (numeric[at] ? "numeric" : "");
  return (
    <Scroll label={caption} class="sideways">
      <table class="listing data">
        <caption>{caption}</caption>
        <thead>
          <tr>
            {columns.map(({ label, symbol, unit }, at) => (
              <th scope="col" key={at} class={align(at)}>
                {label}
                {symbol.base && " "}
                <MathSymbol parts={symbol} />
                {unit && `, ${unit}`}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, at) => (
                <td key={at} class={`${align(at)}${cell.length <= SHORT_CELL ? " unbroken" : ""}`}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {remainder && <p class="hint">{tr("The whole table is under Download.", "Вся таблица — в меню «Скачать».")}</p>}
    </Scroll>
  );
}

export function Figure({ figure: { svg, caption, width } }: { figure: Summary["figures"][number] }) {
  function onClick({ target }: MouseEvent) {
    const field = (target as Element).closest("[data-field]")?.getAttribute("data-field");
    if (field) focusField(field);
  }
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: a short cut to a field that the form reaches by keyboard
    <figure class="drawing" style={{ "--natural": `${width}px` }} onClick={onClick}>
      <Markup class="picture" html={svg} label={caption} />
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

/** Lights the dimension of the field that has the focus. */
function Spotlight() {
  const path = focused.value?.path;
  if (path === undefined) return null;
  const lit = `.drawing [data-field="${CSS.escape(path)}"]`;
  return (
    <style>{`${lit} [stroke]:not([stroke="none"], [stroke="#fff"], text) { stroke: var(--lit); stroke-width: 1.3 }
      ${lit} :is(text, [fill]):not([fill="none"], [fill="#fff"]) { fill: var(--lit); font-weight: 700 }`}</style>
  );
}

function openDesign({ calc, ...fields }: NonNullable<Summary["designedCase"]>) {
  show(new OpenCase(templateOf(String(calc), fields)));
}

/** Rough heights on a wide screen, in pixels. */
const HEIGHT = { check: 44, highlight: 28, figureWidth: 480, caption: 40 };
/** Beyond this many checks, the answers come first or they would be out of sight. */
const MANY_CHECKS = 10;

/** How many figures stand beside the numbers: all that start above their end. */
function figuresBeside({ figures, highlights }: Summary, checks: number): number {
  let room = checks * HEIGHT.check + highlights.length * HEIGHT.highlight;
  const beyond = figures.findIndex(({ width, height }) => {
    const taken = (HEIGHT.figureWidth * height) / width + HEIGHT.caption;
    room -= taken;
    return room + taken < 0;
  });
  return beyond < 0 ? figures.length : beyond;
}

export function Result({ summary }: Props) {
  const checks = summary.checks.flatMap((group) => group.checks).length;
  const count = figuresBeside(summary, checks);
  const [beside, figures] = [summary.figures.slice(0, count), summary.figures.slice(count)];
  const { designedCase } = summary;
  return (
    <div class={`result${count > 0 ? " has-figure" : ""}`}>
      <Spotlight />
      <Warnings warnings={summary.warnings} />
      {count > 0 && (
        <div class="lead-figures">
          {beside.map((figure) => (
            <Figure key={figure.id} figure={figure} />
          ))}
        </div>
      )}
      <div class="numbers">
        {checks > MANY_CHECKS && <Highlights summary={summary} />}
        <Checks summary={summary} />
        {checks <= MANY_CHECKS && <Highlights summary={summary} />}
        {designedCase && (
          <button type="button" class="button" onClick={() => openDesign(designedCase)}>
            {tr("Open this design as a case", "Открыть эту конструкцию как расчёт")}
            <Icon name="right" />
          </button>
        )}
      </div>
      {summary.tables.map((table) => (
        <ResultTable key={table.id} table={table} />
      ))}
      {figures.length > 0 && (
        <div class="more-figures">
          {figures.map((figure) => (
            <Figure key={figure.id} figure={figure} />
          ))}
        </div>
      )}
    </div>
  );
}
