import type { Random } from "../../../numerics/random.ts";

/** Saved cases rely on these sequences: the order of the draws must never change. */

export const GAUSSIAN_LEVELS = 64;

/** From −1 to 1. */
export const relativeLevel = (level: number) => (2 * level) / (GAUSSIAN_LEVELS - 1) - 1;

/** Kowalewski's joint density of amplitude and mean, summed along a row from the nearest level outwards. */
function cumulativeWeights(from: number, direction: number, crest: number, chi: number): Float64Array {
  const count = direction > 0 ? GAUSSIAN_LEVELS - 1 - from : from;
  const terms = Array.from({ length: count }, (_, at) => {
    const [start, end] = [crest * relativeLevel(from), crest * relativeLevel(from + direction * (at + 1))];
    const [a, s] = [Math.abs(end - start) / 2, (end + start) / 2];
    return { a, exponent: -(a * a) / (2 * chi * chi) - (s * s) / (2 * (1 - chi * chi)) };
  });
  const largest = Math.max(...terms.map(({ exponent }) => exponent));
  let sum = 0;
  return Float64Array.from(terms, ({ a, exponent }) => {
    sum += a * Math.exp(exponent - largest);
    return sum;
  });
}

/** 4.4.3.3: the levels, from 0, of the extrema of a Gaussian process. It reaches both outermost levels. */
export function gaussianLevels(maxima: number, crest: number, chi: number, random: Random): Uint16Array {
  const rows = (direction: number) =>
    Array.from({ length: GAUSSIAN_LEVELS }, (_, from) => cumulativeWeights(from, direction, crest, chi));
  const [rises, falls] = [rows(1), rows(-1)];
  const levels = new Uint16Array(2 * maxima + 1);
  let level = GAUSSIAN_LEVELS / 2 - 1;
  let [highest, lowest] = [0, 0];
  levels[0] = level;
  for (let at = 1; at < levels.length; at++) {
    const direction = at % 2 === 1 ? 1 : -1;
    const row = (direction > 0 ? rises : falls)[level] as Float64Array;
    const drawn = random.uniform() * (row[row.length - 1] as number);
    let distance = 1;
    while (distance < row.length && (row[distance - 1] as number) <= drawn) distance++;
    level += direction * distance;
    levels[at] = level;
    if (level > (levels[highest] as number)) highest = at;
    if (level < (levels[lowest] as number)) lowest = at;
  }
  levels[highest] = GAUSSIAN_LEVELS - 1;
  levels[lowest] = 0;
  return levels;
}

/** A state is 2·level for a minimum, and 2·level + 1 for a maximum. Each has a list of the states that it leads to. */
function exitsOf(counts: ArrayLike<number>, size: number): Uint16Array[] {
  return Array.from({ length: 2 * size }, (_, state) => {
    const [from, isMaximum] = [state >> 1, state & 1];
    const targets = Array.from({ length: size }, (_, to) => to).filter((to) => (isMaximum ? to < from : to > from));
    const exits = new Uint16Array(targets.reduce((sum, to) => sum + (counts[from * size + to] ?? 0), 0));
    let filled = 0;
    for (const to of targets) {
      const end = filled + (counts[from * size + to] ?? 0);
      exits.fill(2 * to + 1 - isMaximum, filled, end);
      filled = end;
    }
    return exits;
  });
}

export type MatrixFault = "empty" | "unbalanced" | "disconnected";

function endsOf(exits: readonly Uint16Array[]): { start: number; end: number } | MatrixFault {
  const surplus = exits.map(({ length }) => length);
  for (const list of exits) for (const state of list) surplus[state] = (surplus[state] as number) - 1;
  const lowestMinimum = exits.findIndex(({ length }, state) => length > 0 && state % 2 === 0);
  const uneven = surplus.filter((difference) => difference !== 0);
  if (uneven.length === 0 && lowestMinimum < 0) return "empty";
  if (uneven.length > 0 && (uneven.length !== 2 || !uneven.includes(1))) return "unbalanced";
  const [start, end] = uneven.length === 0 ? [lowestMinimum, lowestMinimum] : [surplus.indexOf(1), surplus.indexOf(-1)];

  const targets = exits.map((list) => new Set(list));
  const reaching = new Set([end]);
  for (const reached of reaching)
    for (const [state, next] of targets.entries()) if (next.has(reached)) reaching.add(state);
  return exits.every(({ length }, state) => length === 0 || reaching.has(state)) ? { start, end } : "disconnected";
}

/** 4.4.3.2: the levels of a random walk that uses every transition of the matrix exactly once. */
export function levelsFromMatrix(counts: ArrayLike<number>, size: number, random: Random): Uint16Array | MatrixFault {
  const exits = exitsOf(counts, size);
  const ends = endsOf(exits);
  if (typeof ends === "string") return ends;
  const below = (count: number) => Math.floor(random.uniform() * count);
  const exitsAt = (state: number) => exits[state] as Uint16Array;
  const swap = (list: Uint16Array, one: number, other: number) => {
    [list[one], list[other]] = [list[other] as number, list[one] as number];
  };

  // Wilson's algorithm: the last exits form a random tree that leads to the end, so the walk is never stranded.
  // A state's latest exit is kept at the end of its list.
  const tree = new Set([ends.end]);
  const lastExit = (state: number) => exitsAt(state).at(-1) as number;
  for (const [first, { length }] of exits.entries()) {
    if (length === 0) continue;
    for (let state = first; !tree.has(state); state = lastExit(state)) {
      const list = exitsAt(state);
      swap(list, below(list.length), list.length - 1);
    }
    for (let state = first; !tree.has(state); state = lastExit(state)) tree.add(state);
  }
  for (const [state, list] of exits.entries()) {
    for (let free = state === ends.end ? list.length : list.length - 1; free > 1; free--)
      swap(list, below(free), free - 1);
  }

  const levels = new Uint16Array(exits.reduce((sum, { length }) => sum + length, 1));
  const used = new Uint32Array(exits.length);
  for (let [at, state] = [0, ends.start]; at < levels.length; at++) {
    levels[at] = state >> 1;
    const taken = used[state] as number;
    used[state] = taken + 1;
    state = exitsAt(state)[taken] ?? 0;
  }
  return levels;
}

/** 4.4.3.1: half cosines through the extrema, `samples` to each. The last extremum closes the signal. */
export function* cosineSignal(points: Float64Array, samples: number): Generator<number> {
  const cosines = Array.from({ length: samples - 1 }, (_, at) => Math.cos((Math.PI * (at + 1)) / samples));
  for (let at = 0; at < points.length; at++) {
    const [from, to] = [points[at] as number, points[at + 1]];
    yield from;
    if (to !== undefined) for (const cosine of cosines) yield (from + to) / 2 + ((from - to) / 2) * cosine;
  }
}
