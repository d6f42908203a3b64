/** The standard fits whose clearances lie within a range. */
import { findDeviations, MAX_SIZE } from "../../../catalog/iso286/limits.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { type Interval, overshoot } from "./checks.ts";
import { inFull } from "./precision.ts";
import { LISTED_FITS } from "./sources.ts";
import { STANDARD_FITS } from "./standard-fits.ts";
import { zonesOfFit } from "./zones.ts";

interface Search {
  readonly size: Quantity;
  readonly system: "hole" | "shaft" | "any" | undefined;
  /** Signed clearances, in µm. */
  readonly range: Interval<number>;
  /** The mean clearance to come nearest to. Without it the widest fit, the cheapest to make, comes first. */
  readonly aim?: number;
  readonly roundJs?: boolean | undefined;
}

const SECTION = t("Selection of a standard fit", "Выбор стандартной посадки");
const BY_TOLERANCE = t(
  "Preferred fits come first, then those with the wider tolerance, then those nearer the middle of the range. The first is taken.",
  "Сначала идут предпочтительные посадки, затем посадки с большим допуском, затем более близкие к середине интервала. Принята первая.",
);
const BY_AIM = t(
  "Preferred fits come first, then those whose mean clearance is nearer the optimum. The first is taken.",
  "Сначала идут предпочтительные посадки, затем те, у которых средний зазор ближе к оптимальному. Принята первая.",
);
const CANDIDATES = t("Standard fits within the range", "Стандартные посадки в пределах интервала");
const NONE_FITS = t(
  "No standard fit lies within the range. The nearest, {name}, is shown; it is {excess} µm outside.",
  "Ни одна стандартная посадка не укладывается в интервал. Показана ближайшая, {name}: она выходит за него на {excess} мкм.",
);
const NONE_DEFINED = t(
  "no standard fit is defined for {size}; there are fits up to {limit} mm",
  "для размера {size} стандартных посадок нет; они установлены до {limit} мм",
);
const [YES, NO] = [t("yes", "да"), t("no", "нет")];

const rounded = (micrometres: number) => Number(micrometres.toFixed(6)) + 0;

function fitsInOrder({ size, system, range, aim, roundJs }: Search) {
  const fits = STANDARD_FITS.flatMap((fit) => {
    if (system !== "any" && fit[system ?? "hole"].letters !== "h") return [];
    const [hole, shaft] = [fit.hole, fit.shaft].map((tolerance) => findDeviations(size.value, tolerance, { roundJs }));
    if (!hole || !shaft) return [];
    const [min, max] = [rounded(hole.lower - shaft.upper), rounded(hole.upper - shaft.lower)];
    const distance = rounded(Math.abs((min + max) / 2 - (aim ?? (range.min + range.max) / 2)));
    const width = aim === undefined ? rounded(max - min) : 0;
    return { ...fit, min, max, width, distance, excess: rounded(overshoot({ min, max }, range)) };
  });
  return fits.sort((a, b) => +b.isPreferred - +a.isPreferred || b.width - a.width || a.distance - b.distance);
}

/** Lists the candidates, and returns the zones of the first, or of the nearest fit if there is none. */
export function selectFit(sheet: Sheet, search: Search) {
  const { size, range, aim, roundJs } = search;
  const fits = fitsInOrder(search);
  if (fits.length === 0) refuse(size.id, fill(NONE_DEFINED, { size, limit: MAX_SIZE }));
  const candidates = fits.filter(({ excess }) => excess <= 0);
  const chosen = candidates[0] ?? fits.reduce((best, fit) => (fit.excess < best.excess ? fit : best));

  sheet.section(SECTION);
  sheet.clause(LISTED_FITS, "derived").computed("candidates.count", "", candidates.length, "");
  const clause = sheet.unlisted().clause(LISTED_FITS, "derived");
  candidates.forEach(({ name, min, max }, index) => {
    clause.finding(`candidates.${index + 1}.fit`, name);
    clause.computed(`candidates.${index + 1}.minClearance`, "S_min", min, "µm");
    clause.computed(`candidates.${index + 1}.maxClearance`, "S_max", max, "µm");
  });
  if (candidates.length === 0) {
    sheet.warn("no-standard-fit", fill(NONE_FITS, { name: chosen.name, excess: inFull(chosen.excess, 2) }));
  } else {
    const isTight = range.max <= 0;
    const limit = (id: string, label: typeof YES) => ({ id, label, unit: "µm", exact: true });
    const columns = [
      { id: "fit", label: t("Fit", "Посадка") },
      ...(isTight
        ? [
            limit("minInterference", t("Least interference", "Наим. натяг")),
            limit("maxInterference", t("Greatest interference", "Наиб. натяг")),
          ]
        : [
            limit("minClearance", t("Least clearance", "Наим. зазор")),
            limit("maxClearance", t("Greatest clearance", "Наиб. зазор")),
          ]),
      { id: "preferred", label: t("Preferred", "Предпочтительная") },
    ];
    const rows = () =>
      candidates.map(({ name, min, max, isPreferred }) => [
        name,
        ...(isTight ? [0 - max, 0 - min] : [min, max]),
        isPreferred ? YES : NO,
      ]);
    sheet.remark(aim === undefined ? BY_TOLERANCE : BY_AIM);
    sheet.table("candidates", CANDIDATES, columns, rows, "summary");
  }
  return zonesOfFit(size, chosen.name, size.id, roundJs);
}
