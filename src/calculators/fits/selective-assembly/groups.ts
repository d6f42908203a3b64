import type { Part } from "../../../catalog/iso286/classes.ts";
import { normalCdf } from "../../../numerics/distributions.ts";
import type { Zones } from "../../../sheet/figure.ts";
import { sum, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { convert } from "../../../sheet/units.ts";
import type { Interval } from "../common/checks.ts";
import { joined, nominalOf } from "../common/diagram.ts";
import type { Fit } from "../common/parts.ts";
import { inFull, precise, signed } from "../common/precision.ts";
import { type Distribution, PART_NAMES, SYMBOLS } from "../common/schema.ts";
import { PARTS } from "../common/zones.ts";
import type { SortingInput } from "./schema.ts";
import { messages } from "./wording.ts";

/** `min` and `max` are its clearances. */
export type Group = Interval & Record<Part, Record<"lower" | "upper" | "share", Quantity>>;

interface Sorting {
  readonly fit: Fit;
  readonly widths: Record<Part, Quantity>;
  readonly input: SortingInput;
}

/** The share of good parts below a fraction of the zone. The normal law is cut at ±3σ. */
const SHARE_BELOW: Record<Distribution, (fraction: number) => number> = {
  normal: (x) => (normalCdf(6 * x - 3) - normalCdf(-3)) / (1 - 2 * normalCdf(-3)),
  triangular: (x) => (x <= 0.5 ? 2 * x ** 2 : 1 - 2 * (1 - x) ** 2),
  uniform: (x) => x,
};

export function describeGroup(outer: Sheet, j: number, count: number, { fit, widths, input }: Sorting): Group {
  const sheet = outer.within(`groups.${j}`, { labelledAs: "group", index: String(j) });
  if (sheet.listed) sheet.subsection(fill(messages.group, { j }));
  const clause = sheet.clause("7.4", "source");
  const zone = (part: Part) => {
    const deviation = (side: "lower" | "upper", steps: number) =>
      precise(
        clause,
        `${part}.${side}`,
        SYMBOLS[part][side],
        "µm",
      )`${sum([fit[part].lower, steps > 0 && term`${steps} * ${widths[part]}`])}`;
    const below = SHARE_BELOW[input[part].distribution];
    const share = convert(below(j / count) - below((j - 1) / count), "", "%");
    return {
      lower: deviation("lower", j - 1),
      upper: deviation("upper", j),
      share: sheet.unlisted().clause("7.4", "derived").computed(`${part}.share`, `P_${SYMBOLS[part].size}`, share, "%"),
    };
  };
  const [hole, shaft] = [zone("hole"), zone("shaft")];
  const min = precise(clause, "minClearance", "S_min", "µm")`${hole.lower} - ${shaft.upper}`;
  const max = precise(clause, "maxClearance", "S_max", "µm")`${hole.upper} - ${shaft.lower}`;
  return { hole, shaft, min, max };
}

export function showGroups(sheet: Sheet, size: Quantity, fit: Fit, groups: readonly Group[]): void {
  const isTight = groups.every(({ max }) => max.value <= 0);
  const columns = [
    { id: "group", label: t("Group", "Группа") },
    ...PARTS.map((part) => ({ id: part, label: PART_NAMES[part], unit: "µm" })),
    isTight
      ? { id: "interference", label: t("Interference", "Натяг"), unit: "µm" }
      : { id: "clearance", label: t("Clearance", "Зазор"), unit: "µm" },
    { id: "holeShare", label: t("Holes", "Отверстий"), unit: "%" },
    { id: "shaftShare", label: t("Shafts", "Валов"), unit: "%" },
  ];
  const rows = () =>
    groups.map(({ hole, shaft, min, max }, at) => [
      at + 1,
      ...[hole, shaft].map(({ lower, upper }) => joined(" … ", signed(lower.value), signed(upper.value))),
      joined(" … ", ...(isTight ? [-max.value, -min.value] : [min.value, max.value]).map((value) => inFull(value, 2))),
      hole.share.value,
      shaft.share.value,
    ]);
  sheet.table("groups", messages.table, columns, rows, "summary");

  const draw = (): Zones => ({
    kind: "zones",
    unit: "µm",
    nominal: nominalOf(size),
    zones: PARTS.flatMap((role, column) =>
      groups.map((group, at) => {
        const { upper, lower } = group[role];
        const label = joined(": ", fit[role].name ?? PART_NAMES[role], String(at + 1));
        return { label, upper: upper.value, lower: lower.value, role, column };
      }),
    ),
  });
  sheet.figure("zones", messages.figure, draw);
}
