import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { at, greatest } from "../over-cycle.ts";
import { checkSpot, rateFatigue, rateStatic, type SpotRating, warnOfMinimum } from "../spots/criterion.ts";
import { tensorOf } from "../spots/tensor.ts";
import { words as spotWords } from "../spots/wording.ts";
import { headings as shaftHeadings } from "../wording/messages.ts";
import { PLACES } from "../wording/places.ts";
import type { Place, Survey } from "./cycle.ts";
import { isInRepairedElement } from "./model/solve.ts";
import { vectorAt } from "./model/vector.ts";
import type { Worst } from "./search.ts";
import { captions, columns, remarks, sources, warnings } from "./wording/messages.ts";

/** One kind of spot as rated on the sheet, where it is weakest in fatigue. `index` counts from 0. */
export interface Verdict {
  readonly place: Place;
  readonly index: number;
  readonly rating: SpotRating;
}

const idOf = (place: Place, index: number) =>
  place === "journalHole" ? `journal.${index + 1}.hole` : `throw.${index + 1}.${place}`;

const titleOf = (place: Place, index: number) =>
  fill(place === "journalHole" ? shaftHeadings.ofJournal : shaftHeadings.ofThrow, {
    place: PLACES[place],
    number: index + 1,
  });

/** The node's place and its two tensors (5.5.3), and then chapter 6. */
function rateNode(sheet: Sheet, { solution, notch }: Survey, worst: Worst, angles: Float64Array) {
  const clause = sheet.unlisted().clause("5.5.3", "derived");
  // A node on a plane of symmetry is off it by rounding only.
  const [x, y, z] = vectorAt(solution.skin.points, worst.node).map((value, axis) => {
    const name = "xyz"[axis] as string;
    return clause.computed(name, name, Number(value.toFixed(6)), "mm");
  });
  const end = (name: "max" | "min", angleId: string) => ({
    angle: clause.computed(angleId, `φ^${name}`, at(angles, worst[name].instant), "deg"),
    tensor: tensorOf((component, index) =>
      sheet
        .clause("5.5.3", "derived")
        .computed(
          `${name}.${component}`,
          `${index < 3 ? "σ" : "τ"}_${component}^${name}`,
          worst[name].tensor[index],
          "MPa",
        ),
    ),
  });
  if (sheet.listed) {
    const [max, min] = [worst.max, worst.min].map(({ instant }) => at(angles, instant));
    sheet.remark(fill(remarks.node, { x: x ?? 0, y: y ?? 0, z: z ?? 0, max: max ?? 0, min: min ?? 0 }));
  }
  const [max, min] = [end("max", "angleMax").tensor, end("min", "angleMin").tensor];
  return rateFatigue(sheet, notch.criterion, { ...notch, max, min, notchFactor: 1 });
}

/** The throw or journal that governs is worked as steps; the others stand in the tables. */
function rateSurvey(sheet: Sheet, survey: Survey, angles: Float64Array) {
  const { place, notch, worst, solution } = survey;
  const weakest = worst.indexOf(greatest(worst, ({ reducedAmplitude }) => reducedAmplitude));
  const mostStressed = worst.indexOf(greatest(worst, ({ peak }) => peak.stress));
  const own = (index: number, governing: number) =>
    (index === governing ? sheet : sheet.unlisted()).within(idOf(place, index));

  sheet.subsection(titleOf(place, weakest));
  const fatigue = worst.map((found, index) => rateNode(own(index, weakest), survey, found, angles));
  const statics = worst.map(({ peak }, index) => {
    const part = own(index, mostStressed);
    const source = fill(sources.peak, { place: titleOf(place, index), angle: at(angles, peak.instant) });
    const equivalent = part.clause("5.5.3", "derived").computed("equivalent", "σ_eq", peak.stress, "MPa", { source });
    return rateStatic(part, notch.criterion, equivalent);
  });
  const ratings = fatigue.map((rated, index) => ({ ...rated, ...statics[index] }) as SpotRating);
  const rating = { ...fatigue[weakest], ...statics[mostStressed] } as SpotRating;
  checkSpot(sheet, notch.criterion, rating, (kind) => `${kind}.${place}`);

  const governing = [worst[weakest]?.node, worst[mostStressed]?.peak.node] as number[];
  if (governing.some((node) => isInRepairedElement(solution, node)))
    sheet.warn("mesh-repaired", fill(warnings.meshRepaired, { place: PLACES[place] }));
  return { place, index: weakest, rating, ratings };
}

/** Chapter 6 at the worst node of each spot. Gives each kind of spot, the weakest first. */
export function checkSpots(sheet: Sheet, surveys: readonly Survey[], angles: Float64Array): Verdict[] {
  const rated = surveys.map((survey) => rateSurvey(sheet, survey, angles));

  sheet.subsection(spotWords.summary);
  const figures = spotWords.columns
    .slice(2)
    .filter(({ id }) => rated.some(({ rating }) => rating[id as keyof SpotRating]));
  sheet.table("safety", captions.safety, [columns.spot, columns.number, ...figures], () =>
    rated.flatMap(({ place, ratings }) =>
      ratings.map((rating, index) => [
        PLACES[place],
        index + 1,
        ...figures.map(({ id }) => rating[id as keyof SpotRating]?.value),
      ]),
    ),
  );
  const ranked = rated.toSorted((a, b) => b.rating.reducedAmplitude.value - a.rating.reducedAmplitude.value);
  const [weakest] = ranked;
  if (weakest?.rating.fatigueSafety) {
    const clause = sheet.clause("4.6.3", "source");
    const minimum = clause.step("fatigue.minimum", "c_min", "")`${weakest.rating.fatigueSafety}`;
    const { place, index } = weakest;
    sheet.highlight(minimum, clause.finding("fatigue.governingSpot", idOf(place, index), titleOf(place, index)));
    warnOfMinimum(sheet, minimum);
  }
  return ranked;
}
