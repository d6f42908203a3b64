import { parseClass, type ToleranceClass } from "../../catalog/iso286/classes.ts";
import { isoBlock, type Size, sizeBlock } from "../../catalog/size-blocks.ts";
import { positive, quantity, text, type Values } from "../../input/schema.ts";
import type { Quantity } from "../../sheet/quantity.ts";
import { refuse } from "../../sheet/refusal.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { fill, t } from "../../sheet/text.ts";

export const EXACT = { exact: true };

const NO_LIMITS = t(
  "is required, or else both `upper` and `lower`",
  "обязательно; либо задайте оба отклонения, `upper` и `lower`",
);
const BOTH_WAYS = t("give either `class` or the deviations, not both", "задайте либо `class`, либо отклонения");
const NO_PAIR = t("is required with the other deviation", "обязательно вместе с другим отклонением");
const CROSSED = t("must be above the lower deviation, {lower}", "должно быть больше нижнего отклонения, {lower}");

/** A size with its class, or with its two deviations. */
export const limitFields = {
  size: positive("D", "mm", t("Nominal size", "Номинальный размер"), { max: 100_000 }),
  class: text(t("Tolerance class", "Поле допуска"))
    .optional()
    .help(t("Such as h7 or H7; or give both deviations.", "Например h7 или H7; либо задайте оба отклонения.")),
  upper: quantity("es", "µm", t("Upper deviation", "Верхнее отклонение")).optional(),
  lower: quantity("ei", "µm", t("Lower deviation", "Нижнее отклонение")).optional(),
};

export interface Limits extends Size {
  readonly class?: ToleranceClass;
}

export function limitsOfClass(sheet: Sheet, id: string, size: Quantity, typed: string, field: string): Limits {
  const tolerance = parseClass(typed, field);
  return { ...isoBlock(sheet, id, size, tolerance, field), class: tolerance };
}

export function limitsOf(sheet: Sheet, { size, class: typed, upper, lower }: Values<typeof limitFields>): Limits {
  if (typed !== undefined)
    return upper || lower ? refuse("class", BOTH_WAYS) : limitsOfClass(sheet, "size", size, typed, "class");
  if (!upper && !lower) refuse("class", NO_LIMITS);
  if (!upper || !lower) return refuse(upper ? "lower" : "upper", NO_PAIR);
  if (upper.value <= lower.value) refuse("upper", fill(CROSSED, { lower }));
  sheet.echo("size.upper", upper);
  sheet.echo("size.lower", lower);
  return sizeBlock(sheet, { clause: "ISO 286-1", basis: "source" }, "size", { nominal: size, upper, lower });
}

export const LIMITS_HEADING = t("Limits of size", "Предельные размеры");
export const SIZE = t("Part", "Деталь");

/** The least term of `decade` × 10^k that is at least `value`, and the greatest that is at most it. */
export function neighboursIn(decadeAt: (power: number) => readonly number[], value: number) {
  const power = Math.floor(Math.log10(value));
  const terms = [power - 1, power, power + 1].flatMap((each) =>
    decadeAt(each).map((term) => Number(`${term}e${each}`)),
  );
  return {
    terms,
    lower: terms.findLast((term) => term <= value * (1 + 1e-9)) as number,
    upper: terms.find((term) => term >= value * (1 - 1e-9)) as number,
  };
}
