import { readNumber } from "../../input/numbers.ts";
import { valueAt } from "../../input/set-field.ts";
import { unitName } from "../../sheet/units.ts";
import type { NumberShape } from "../../studies/fields.ts";
import { joinQuantity, splitQuantity } from "../form/quantity-text.ts";
import { language, tr } from "../state/language.ts";

/** As typed. A figure without a unit is in `unit`. */
export interface Range {
  readonly from: string;
  readonly to: string;
  readonly step: string;
  readonly unit: string;
}

/** From about half to about twice the present value, in round steps and in the unit that the case uses. */
export function rangeAround(typed: unknown, path: string, shape: NumberShape, fallback: unknown): Range {
  const { figure, unit } = splitQuantity(valueAt(typed, path) ?? fallback, shape.unit, "en");
  const read = readNumber(figure, "");
  const value = typeof read === "number" ? read : 0;
  const [low, high] = value === 0 ? [0, 10] : [Math.min(value / 2, value * 2), Math.max(value / 2, value * 2)];
  const power = 10 ** Math.floor(Math.log10((high - low) / 30));
  const round = [5, 2, 1].map((factor) => factor * power).find((step) => step <= (high - low) / 30) ?? power;
  const step = shape.whole ? Math.max(1, round) : round;
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = unit === shape.unit ? shape : {};
  const from = Math.max(Math.floor(low / step) * step, min, above + step);
  const to = Math.min(Math.ceil(high / step) * step, max, below - step);
  const shown = (end: number) => splitQuantity(Number(end.toPrecision(10)), "", language.peek()).figure;
  return { from: shown(from), to: shown(to), step: shown(step), unit: unit || shape.unit };
}

/** As a study reads it. */
export function rangeText({ from, to, step, unit }: Range): string {
  const parts = [from, to, step].map((part) => String(joinQuantity(part, unit, language.peek()) ?? ""));
  // A comma here can only be decimal, unless it may mark thousands.
  return parts.map((part) => part.replace(/,(?!\d{3}(?!\d))|(?<=^-?0),/, ".")).join(":");
}

interface BoxProps {
  readonly label: string;
  readonly value: string;
  readonly unit?: string;
  readonly isWide?: boolean;
  onInput(value: string): void;
}

export function FigureBox({ label, value, unit = "", isWide, onInput }: BoxProps) {
  return (
    <label class={isWide ? "setting is-wide" : "setting"}>
      {label}
      <span class="box">
        <input
          type="text"
          class="figure-box"
          autocomplete="off"
          value={value}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
        {unit && /^[^\p{L}]*$/u.test(value) && <span class="unit">{unitName(unit, language.value)}</span>}
      </span>
    </label>
  );
}

export function RangeBoxes({ range, onChange }: { range: Range; onChange(range: Range): void }) {
  const labels = { from: tr("From", "От"), to: tr("To", "До"), step: tr("Step", "Шаг") };
  return (["from", "to", "step"] as const).map((end) => (
    <FigureBox
      key={end}
      label={labels[end]}
      value={range[end]}
      unit={range.unit}
      onInput={(value) => onChange({ ...range, [end]: value })}
    />
  ));
}
