import type { Plot } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { Objections } from "../../../sheet/refusal.ts";
import { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { greatest } from "../over-cycle.ts";
import {
  checkSpot,
  describeCriterion,
  objectToCriterion,
  rateSpot,
  type Spot,
  type SpotRating,
  warnOfMinimum,
} from "./criterion.ts";
import type { SpotsInput } from "./schema.ts";
import { tensorOf } from "./tensor.ts";
import { words } from "./wording.ts";

/** Of more spots than this, only those that govern are worked as steps. */
const MAX_WORKED = 8;
const MAX_BARS = 30;

function spotAt({ spots }: SpotsInput, row: number): Spot {
  return {
    diameter: spots.quantity(row, "diameter"),
    max: tensorOf((name) => spots.quantity(row, `max.${name}`)),
    min: tensorOf((name) => spots.quantity(row, `min.${name}`)),
    notchFactor: spots.quantity(row, "notchFactor"),
    hardeningFactor: spots.quantity(row, "hardeningFactor"),
  };
}

function plotAmplitudes(ratings: readonly SpotRating[], σ1: Quantity, required: Quantity): Plot {
  const y = ratings.map(({ reducedAmplitude }) => reducedAmplitude.value);
  const limit = σ1.value / required.value;
  const isFew = y.length <= MAX_BARS;
  return {
    kind: "plot",
    x: { label: words.spot, ...(isFew && { categories: y.map((_, row) => String(row + 1)) }) },
    y: { label: words.reducedAmplitude, unit: "MPa", min: 0, max: 1.1 * Math.max(limit, ...y) },
    series: [{ style: isFew ? "bars" : "points", x: y.map((_, row) => (isFew ? row : row + 1)), y }],
    rules: [{ axis: "y", at: limit, label: fill(words.allowed, { required }) }],
  };
}

export function reportSpots(sheet: Sheet, input: SpotsInput): void {
  const objections = new Objections();
  objectToCriterion(input, objections);
  objections.refuseIfAny();
  sheet.cite(words.standard);
  sheet.section(words.material);
  const criterion = describeCriterion(sheet, input);

  const names = input.spots.columns.name;
  const trials = names.map((_, row) => ({ row, ...rateSpot(new Sheet(), criterion, spotAt(input, row)) }));
  const weakest = greatest(trials, ({ reducedAmplitude }) => reducedAmplitude.value, 0).row;
  const mostStressed = greatest(trials, ({ equivalent }) => equivalent.value, 0).row;
  sheet.section(words.spots);
  if (names.length > MAX_WORKED) sheet.remark(words.onlyGoverning);
  const ratings = names.map((name, row) => {
    const title = fill(name ? words.namedSpot : words.numberedSpot, { number: row + 1, name: name ?? "" });
    const isWorked = names.length <= MAX_WORKED || row === weakest || row === mostStressed;
    if (isWorked) sheet.subsection(title);
    const own = (isWorked ? sheet : sheet.unlisted()).within(`spot.${row + 1}`, { title });
    const rating = rateSpot(own, criterion, spotAt(input, row));
    checkSpot(own, criterion, rating);
    return rating;
  });

  sheet.section(words.summary);
  const columns = words.columns.filter(({ id }) => id !== "yieldSafety" || input.material.yieldStrength);
  sheet.table("safety", words.table, columns, () =>
    ratings.map((rating, row) => [
      row + 1,
      names[row],
      ...columns.slice(2).map(({ id }) => rating[id as keyof SpotRating]?.value),
    ]),
  );
  const safety = ratings[weakest]?.fatigueSafety;
  if (safety) {
    const clause = sheet.clause("4.6.3", "source");
    const spot = clause.computed("fatigue.governingSpot", "i", weakest + 1, "");
    const minimum = clause.step("fatigue.minimum", "c_min", "")`${safety}`;
    sheet.highlight(minimum, spot);
    warnOfMinimum(sheet, minimum);
  }
  sheet.figure(
    "amplitudes",
    words.plot,
    () => plotAmplitudes(ratings, criterion.σ1, input.requiredSafety.fatigue),
    "summary",
  );
  for (const omission of words.omissions) sheet.omit(omission);
}
