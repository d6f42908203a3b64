import { isRecord } from "../../../input/field.ts";
import { refuse } from "../../../sheet/refusal.ts";
import { t } from "../../../sheet/text.ts";
import type { MarkovEnds } from "./matrices.ts";
import { Moments } from "./moments.ts";
import { type CountInput, givenOptions, refuseOutside, scanOptionsOf } from "./plan.ts";
import { Rainflow } from "./rainflow.ts";
import { Scanner, type Survey } from "./scanner.ts";
import { ReferenceCrossings, Tally } from "./tally.ts";
import { piecesOf, turningPointsOf } from "./turning-points.ts";

/**
 * A part of a record, counted by itself. Its first and last turning points depend on its neighbours; those between
 * are turning points of the whole record, and the cycles that they close are cycles of the whole record.
 */
export interface Part {
  readonly survey: Survey;
  /** The samples that matter before the middle. A short part has no middle, and all its turning points here. */
  readonly head: readonly number[];
  readonly middle?: Middle;
  readonly tail: readonly number[];
}

/** Sums over the closed cycles, and the points that are still open. A matrix is its non-zero [cell, count] pairs. */
export interface Middle {
  readonly residue: readonly number[];
  readonly closed: number;
  readonly referenceCrossings: number;
  readonly top: number;
  readonly damage: number;
  readonly ranges?: readonly Pair[];
  readonly sums: readonly (readonly Pair[])[];
  readonly markov?: MarkovEnds;
}

type Pair = readonly [number, number];

/** A part with no more turning points than this keeps them all, and so can serve any default. */
const MAX_PART_POINTS = 4096;

const ONLY_RAINFLOW = t(
  "only the rainflow count can be made in parts; count the record whole",
  "по частям обрабатывается только метод «дождя»; обработайте запись целиком",
);

const sumsOf = ({ totals, matrices }: Tally) => [
  totals.steps,
  totals.bins,
  ...(matrices ? [matrices.fromTo, matrices.rangeMean, matrices.markov] : []),
];

function startTally(input: CountInput): [Tally, Rainflow] {
  const tally = new Tally(givenOptions(input, "record"));
  return tally.method instanceof Rainflow ? [tally, tally.method] : refuse("method", ONLY_RAINFLOW);
}

export async function countPart(
  samples: AsyncIterable<Float64Array> | Iterable<Float64Array>,
  input: CountInput,
  maxPoints = MAX_PART_POINTS,
): Promise<Part> {
  const [tally, rainflow] = startTally(input);
  const first: number[] = [];
  const scanner = new Scanner(scanOptionsOf(input, "record"), (points) => {
    tally.push(first.length === 0 ? points.subarray(1) : points);
    if (first.length <= Math.max(maxPoints, 2)) first.push(...points.subarray(0, maxPoints + 3));
  });
  for await (const piece of samples) scanner.push(piece);
  const survey = scanner.finish(false);
  const { classes, reference } = tally.options;
  refuseOutside(classes, survey, "record");

  // Before the first reversal the samples lie within the gate, so only their extremes can matter, in either order.
  const { low, high, direction, candidate } = scanner.finder;
  const band = first[0] === low ? [high, low] : [low, high];
  const tail = direction === 0 ? [] : [candidate];
  if (first.length <= Math.max(maxPoints, 2)) return { survey, head: [...band, ...first.slice(1)], tail };

  const { totals, matrices, crossings } = tally;
  const markov = matrices?.detach();
  const open = reference === undefined ? 0 : new ReferenceCrossings(reference).push(rainflow.residue).count;
  const middle: Middle = {
    residue: Array.from(rainflow.residue),
    closed: rainflow.closed,
    referenceCrossings: (crossings?.count ?? 0) - open,
    top: totals.top,
    damage: totals.damage,
    ...(totals.ranges && { ranges: [...totals.ranges] }),
    sums: sumsOf(tally).map((cells) => [...cells.entries()].filter(([, count]) => count !== 0)),
    ...(markov && { markov }),
  };
  return { survey, head: band, middle, tail };
}

export function surveyOf(parts: readonly Part[]): Survey {
  const moments = new Moments();
  let [skipped, min, max] = [0, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const { survey } of parts) {
    moments.join(survey.samples, survey.mean, survey.deviation);
    [skipped, min, max] = [skipped + survey.skipped, Math.min(min, survey.min), Math.max(max, survey.max)];
  }
  return { samples: moments.count, skipped, min, max, mean: moments.mean, deviation: moments.deviation };
}

/** Feeds and finishes a tally with the parts in time order. The residue is treated only once they are all joined. */
export function feedParts(tally: Tally, parts: readonly Part[]): void {
  let joint: number[] = [];
  let isAfterMiddle = false;
  const feedJoint = (isBeforeMiddle: boolean) => {
    const { points } = turningPointsOf(new Float64Array(joint), tally.options.gate);
    // A joint starts and ends on a point of the middle beside it, which is counted there.
    for (const piece of piecesOf(points.subarray(+isAfterMiddle, points.length - +isBeforeMiddle))) tally.push(piece);
  };
  for (const { head, middle, tail } of parts) {
    for (const point of head) joint.push(point);
    if (middle) {
      joint.push(middle.residue[0] ?? 0);
      feedJoint(true);
      absorb(tally, middle);
      [joint, isAfterMiddle] = [middle.residue.slice(-1), true];
    }
    joint.push(...tail);
  }
  feedJoint(false);
  tally.finish();
}

function absorb(tally: Tally, middle: Middle): void {
  const { totals, crossings, method, matrices } = tally;
  for (const piece of piecesOf(new Float64Array(middle.residue))) tally.pushResidue(piece);
  if (middle.markov) matrices?.attach(middle.markov);
  tally.turningPoints += 2 * middle.closed;
  if (method instanceof Rainflow) method.closed += middle.closed;
  if (crossings) crossings.count += middle.referenceCrossings;
  totals.join(middle.closed, middle.top, middle.damage);
  if (!middle.ranges) totals.ranges = undefined;
  for (const [range, count] of middle.ranges ?? []) totals.addRange(range, count);
  sumsOf(tally).forEach((cells, which) => {
    for (const [cell, count] of middle.sums[which] ?? []) cells[cell] = (cells[cell] ?? 0) + count;
  });
}

const isNumbers = (value: unknown): value is number[] => Array.isArray(value) && value.every(Number.isFinite);
const isPairs = (value: unknown) => Array.isArray(value) && value.every((pair) => isNumbers(pair) && pair.length === 2);

/** Whether what a file holds has the form of a part. */
export function isPart(value: unknown): value is Part {
  if (!isRecord(value) || !isRecord(value.survey) || !isNumbers(value.head) || !isNumbers(value.tail)) return false;
  const { survey, middle } = value;
  const figures = ["samples", "skipped", "min", "max", "mean", "deviation"].map((name) => survey[name]);
  if (!isNumbers(figures) || !((figures[0] ?? 0) >= 1) || value.head.length < 2 || value.tail.length > 1) return false;
  if (middle === undefined) return true;
  if (!isRecord(middle) || !isNumbers(middle.residue) || middle.residue.length < 2) return false;
  const { closed, referenceCrossings, top, damage, ranges = [], sums, markov = { opening: [], closing: [] } } = middle;
  const hasEnds = isRecord(markov) && isNumbers(markov.opening) && isNumbers(markov.closing);
  const hasSums = Array.isArray(sums) && [ranges, ...sums].every(isPairs);
  return isNumbers([closed, referenceCrossings, top, damage]) && hasEnds && hasSums;
}
