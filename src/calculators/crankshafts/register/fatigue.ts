import type { Extremes } from "../../../numerics/statistics.ts";
import { smallest } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { describeRotation } from "../dynamics.ts";
import type { Loading } from "../loading.ts";
import { greatest } from "../over-cycle.ts";
import { foundRange } from "../steps.ts";
import { bands, captions, columns, headings, remarks } from "../wording/messages.ts";
import { PLACES } from "../wording/places.ts";
import { outOfRange, warnings } from "../wording/warnings.ts";
import { centrifugalForces, letterShift } from "./bending.ts";
import { describeEndurance } from "./endurance.ts";
import { fatigueFactors } from "./fatigue-factors.ts";
import { FATIGUE_CHECKS, fatiguePoints, type Ground, pinTorques } from "./fatigue-points.ts";
import { amplitudeAndMean, type Rating, rater, shearExtremes } from "./fatigue-safety.ts";
import { Ranges } from "./ranges.ts";
import type { Shaft } from "./shaft.ts";

/** 4.6.3. */
const SUFFICIENT = 1.15;
const MARGINAL = 1.05;

export interface FatigueOutcome {
  /** From 0: the last of the throws with the lowest safety factor. */
  readonly weakestThrow: number;
  /** The centrifugal force of the rods on a pin. */
  readonly Cr: Quantity;
}

/** Chapter 4: every journal and throw. The worst point of each kind is worked as steps. */
export function checkFatigue(sheet: Sheet, shaft: Shaft, loading: Loading): FatigueOutcome {
  const { input } = shaft;
  const ranges = new Ranges();
  const k = fatigueFactors(sheet, shaft, ranges);
  const endurance = describeEndurance(sheet, input, ranges);
  ranges.warn(sheet, outOfRange.fatigue);

  sheet.section(headings.fatigue);
  const { w } = loading.cycle?.dynamics ?? describeRotation(sheet, shaft);
  const C = centrifugalForces(sheet, shaft, w);
  const ground: Ground = {
    shaft,
    loading,
    k,
    endurance,
    C,
    ΔM: shaft.toTheLetter ? letterShift(sheet, shaft, C) : undefined,
  };
  const pins = pinTorques(ground);
  const ratings = fatiguePoints(ground, pins).map(rater(new Sheet(), ground, "quoted"));
  const worst = FATIGUE_CHECKS.flatMap((check) => {
    const ofKind = ratings.filter(({ point }) => point.check === check);
    return ofKind.length > 0 ? [greatest(ofKind, ({ reciprocal }) => reciprocal, 0)] : [];
  });

  const unlisted = sheet.unlisted();
  reportShear(unlisted, ground, pins);
  for (const rating of ratings)
    for (const result of worst.includes(rating) ? [] : rating.results) if (result) unlisted.add(result);
  sheet.remark(remarks.fatigue);
  tabulate(sheet, ratings);

  const work = rater(sheet, ground, "worked");
  const required = input.requiredSafety.fatigue;
  const safeties = worst.flatMap(({ point }) => {
    const { bending, check, number } = point;
    sheet.subsection(
      fill(bending ? headings.ofThrow : headings.ofJournal, {
        place: PLACES[bending?.name ?? check],
        number: (bending?.j ?? number) + 1,
      }),
    );
    const { safety, share } = work(point);
    const clause = sheet.within("", { title: headings.fatigue }).clause("4.6.3", "source");
    if (safety) clause.checkAtLeast(`fatigue.${check}`, safety, required);
    else clause.check(`fatigue.${check}`, share, 1 / required.value);
    return safety ?? [];
  });
  judgeMinimum(sheet, shaft, safeties);

  const ofThrows = ratings.filter(({ point }) => point.bending).reverse();
  return { weakestThrow: greatest(ofThrows, ({ reciprocal }) => reciprocal).point.bending?.j ?? 0, Cr: C.Cr };
}

function reportShear(sheet: Sheet, { shaft, loading }: Ground, pins: readonly Extremes[]): void {
  const [ofJournal, ofPin] = [sheet.clause("4.3.2", "example"), sheet.clause("4.4.3", "source")];
  const draft = new Sheet().clause("4.3.2", "example");
  loading.journals.forEach((range, k) => {
    const id = `journal.${k + 1}.shear`;
    amplitudeAndMean(
      ofJournal,
      id,
      "τ",
      shearExtremes(ofJournal, id, foundRange(draft, "torque", "M_t", range, "N·m"), shaft.W.journal),
    );
  });
  pins.forEach((range, j) => {
    const id = `throw.${j + 1}.pin`;
    shearExtremes(ofPin, `${id}.shear`, foundRange(ofPin, `${id}.torque`, "M_t", range, "N·m"), shaft.W.pin);
  });
}

function tabulate(sheet: Sheet, ratings: readonly Rating[]): void {
  const table = (
    id: string,
    caption: typeof captions.throwFatigue,
    first: typeof columns.throw,
    chosen: readonly Rating[],
  ) => {
    const nameOf = ({ point }: Rating) => point.bending?.name ?? point.check;
    const names = [...new Set(chosen.map(nameOf))];
    const rows = () =>
      Array.from({ length: chosen.length / names.length }, (_, row) => [
        row + 1,
        ...chosen.slice(row * names.length, (row + 1) * names.length).map(({ safety }) => safety?.value),
      ]);
    sheet.table(id, caption, [first, ...names.map((name) => ({ id: name, label: PLACES[name] }))], rows);
  };
  table(
    "fatigue",
    captions.throwFatigue,
    columns.throw,
    ratings.filter(({ point }) => point.bending),
  );
  table(
    "journalFatigue",
    captions.journalFatigue,
    columns.journal,
    ratings.filter(({ point }) => !point.bending),
  );
}

/** 4.6.2 and 4.6.3. The bands are the Register's, whatever safety the user requires. */
function judgeMinimum(sheet: Sheet, { input: { engine } }: Shaft, safeties: readonly Quantity[]): void {
  sheet.subsection(headings.fatigueSummary);
  const clause = sheet.clause("4.6.3", "source");
  const vibration = sheet.clause("4.6.2", "source");
  const minimum = safeties.length > 0 ? clause.step("fatigue.minimum", "c_min", "")`${smallest(safeties)}` : undefined;
  const magnification = vibration.step(
    "fatigue.magnification",
    "λ_d",
    "",
  )`max(1, 1.07 + 0.07 * (${engine.layout === "vee" ? 2 : 1} * ${engine.throws} - 3))`;
  const magnified = minimum && vibration.step("fatigue.minimumMagnified", "c_d", "")`${minimum} / ${magnification}`;
  const least = minimum?.value ?? Infinity;
  const band = least >= SUFFICIENT ? "sufficient" : least >= MARGINAL ? "marginal" : "insufficient";
  sheet.highlight(minimum, clause.finding("fatigue.band", band, bands[band]));
  if (band !== "sufficient") sheet.warn(`fatigue-${band}`, fill(warnings[band], { minimum: least }));
  else if (magnified && magnified.value < SUFFICIENT)
    sheet.warn("torsional-vibration", fill(warnings.vibration, { magnification, magnified }));
}
