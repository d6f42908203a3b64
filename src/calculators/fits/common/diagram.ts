/** The limits of the parts as a table and as zones against the zero line. */
import type { Zone, Zones } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, type Text, t, type Words } from "../../../sheet/text.ts";
import type { Fit, Limits } from "./parts.ts";
import { inFull, signed } from "./precision.ts";
import { PART_NAMES } from "./schema.ts";

export const ZONES_CAPTION = t("Tolerance zones", "Схема полей допусков");

const same = (pattern: string) => t(pattern, pattern);

/** Joins pieces of which some differ between the languages. */
export function joined(separator: string, ...pieces: (Words | undefined)[]): Text {
  const kept = pieces.filter((piece) => piece !== undefined);
  return fill(same(kept.map((_, at) => `{${at}}`).join(separator)), Object.fromEntries(kept.entries()));
}

export const nominalOf = (size: Quantity) => joined("", "Ø", inFull(size.value));

export function zoneOf({ part, name, upper, lower }: Limits): Zone {
  return { label: name ?? PART_NAMES[part], upper: upper.value, lower: lower.value, role: part };
}

/** The two extremes that a drawing of this kind of fit shows. */
export function extremesOf({ kind, clearance, interference }: Fit): Quantity[] {
  if (kind.value === "transition") return [clearance.max, interference.max];
  const { min, max } = kind.value === "clearance" ? clearance : interference;
  return [min, max];
}

export function fitDiagram(size: Quantity, fit: Fit): Zones {
  const { hole, shaft, clearance, interference } = fit;
  const spans = extremesOf(fit).map((extreme) => {
    const isLoosest = extreme === clearance.max || extreme === interference.min;
    const [from, to] = isLoosest ? [hole.upper, shaft.lower] : [hole.lower, shaft.upper];
    return { from: from.value, to: to.value, label: joined(" = ", extreme.symbol, inFull(extreme.value)) };
  });
  const zones = [zoneOf(hole), zoneOf(shaft)];
  return { kind: "zones", unit: "µm", nominal: nominalOf(size), zones, spans: spans.filter((s) => s.from !== s.to) };
}

export function tabulateLimits(sheet: Sheet, parts: readonly Limits[]): void {
  const columns = [
    { id: "part", label: t("Part", "Деталь") },
    { id: "upper", label: t("Upper", "Верхнее"), unit: "µm" },
    { id: "lower", label: t("Lower", "Нижнее"), unit: "µm" },
    { id: "tolerance", label: t("Tolerance", "Допуск"), unit: "µm", exact: true },
    { id: "max", label: t("Largest", "Наиб."), unit: "mm", exact: true },
    { id: "min", label: t("Smallest", "Наим."), unit: "mm", exact: true },
  ];
  const rows = () =>
    parts.map(({ part, name, upper, lower, tolerance, max, min }) => [
      joined(" ", PART_NAMES[part], name),
      signed(upper.value),
      signed(lower.value),
      ...[tolerance.value, max.value, min.value],
    ]);
  sheet.table("limits", t("Limit deviations and sizes", "Предельные отклонения и размеры"), columns, rows, "summary");
}
