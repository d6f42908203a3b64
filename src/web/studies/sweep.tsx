import { focused } from "../form/place.ts";
import { tr } from "../state/language.ts";
import { type Range, RangeBoxes, rangeAround, rangeText } from "./range.tsx";
import { Study, type StudyProps, useVariables, type Variable, VariableChooser } from "./study.tsx";
import { useSetting } from "./use-setting.ts";

/** A range of numbers, or a list of names. */
interface Axis {
  readonly field: string;
  readonly values: Range | string;
}

const MAX_OFFERED = 8;

export function SweepView(props: StudyProps) {
  const { open, summary } = props;
  const variables = useVariables(props);

  function axisOf(variable: Variable | undefined): Axis | undefined {
    if (!variable) return undefined;
    const { field, number, value, options } = variable;
    if (number && typeof value === "number")
      return { field, values: rangeAround(open.parsed.peek().typed, field, number, value) };
    const start = Math.max(0, options.findIndex((option) => option.value === value) - MAX_OFFERED / 2);
    const offered = options.length <= MAX_OFFERED ? options : options.slice(start, start + MAX_OFFERED);
    return { field, values: offered.map((option) => option.value).join("; ") || String(value) };
  }

  const [axes, setAxes] = useSetting(open, "sweep", () => {
    const lately = variables.find(({ field }) => field === focused.peek()?.path);
    return [axisOf(lately ?? variables.find(({ number, value }) => number && value !== 0) ?? variables[0]), undefined];
  });
  const [shown, setShown] = useSetting(open, "sweep-shown", () => "");
  const vary = axes.flatMap((axis) =>
    axis ? [[axis.field, typeof axis.values === "string" ? axis.values : rangeText(axis.values)] as const] : [],
  );
  const subject = { kind: "sweep", vary, show: shown ? [shown] : [] } as const;
  return (
    <Study open={open} subject={subject} stamp={JSON.stringify(subject)} suffix="sweep">
      {axes.map((axis, at) => {
        const change = (values: Axis["values"]) => axis && setAxes(axes.with(at, { ...axis, values }));
        return (
          <div class="settings" key={at}>
            <VariableChooser
              label={at === 0 ? tr("Vary", "Менять") : tr("And, for a map", "И ещё, для карты")}
              {...(at > 0 && { none: "—" })}
              variables={variables}
              chosen={axis?.field}
              onChoose={(variable) => setAxes(axes.with(at, axisOf(variable)))}
            />
            {typeof axis?.values === "object" && <RangeBoxes range={axis.values} onChange={change} />}
            {typeof axis?.values === "string" && (
              <label class="setting is-wide">
                {tr("Values, parted by ;", "Значения через ;")}
                <input
                  type="text"
                  class="plain-box"
                  value={axis.values}
                  onInput={(event) => change(event.currentTarget.value)}
                />
              </label>
            )}
            {at === axes.length - 1 && summary.highlights.length > 0 && (
              <label class="setting is-wide">
                {tr("Also show", "Показать также")}
                <select value={shown} onChange={(event) => setShown(event.currentTarget.value)}>
                  <option value="">—</option>
                  {summary.highlights.map(({ id, name }) => (
                    <option key={id} value={id}>
                      {name}
                    </option>
                  ))}
                </select>
              </label>
            )}
          </div>
        );
      })}
    </Study>
  );
}
