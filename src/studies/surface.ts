import type { Axis, Figure, Plot } from "../sheet/figure.ts";
import { type Grid, sizeOf } from "./grid.ts";
import { type Variation, valueAt } from "./variation.ts";
import { LIMIT, valueWords } from "./wording.ts";

const MAX_POINTS = 1000;
const MAX_MAP_CELLS = 150;
const MAX_MARKED = 45;

/** A longer range is merged into `limit` strips. A list is never merged. */
function stripsOf(variation: Variation | undefined, limit: number) {
  const count = variation?.count ?? 1;
  const width = variation && "step" in variation.values ? Math.ceil(count / limit) : 1;
  return { count, width, length: Math.ceil(count / width) };
}

/** A field's strips in ascending order, each with its place on the axis. */
function axisOf(variation: Variation, width: number, length: number, listsAsNames: boolean) {
  const { label, unit, count, values } = variation;
  const strips = Array.from({ length }, (_, strip) => strip);
  if (unit === undefined || (listsAsNames && !("step" in values))) {
    const categories = strips.map((strip) => valueWords(variation, strip));
    return { axis: { label, unit: unit ?? "", categories }, strips, centres: strips };
  }
  const at = (place: number) => valueAt(variation, Math.min(place, count - 1)) as number;
  const centreOf = (strip: number) => (at(strip * width) + at((strip + 1) * width - 1)) / 2;
  strips.sort((first, second) => centreOf(first) - centreOf(second));
  return { axis: { label, unit }, strips, centres: strips.map(centreOf) };
}

/**
 * One figure of every trial, over the first field or the first two, in bounded memory. Over any further fields the
 * least counts: the best that they can do. Merged neighbours keep their greatest, so that no failure is hidden.
 */
export class Surface {
  private readonly grid: Grid;
  private readonly across: ReturnType<typeof stripsOf>;
  private readonly up: ReturnType<typeof stripsOf>;
  private readonly depth: number;
  private readonly cells: Float64Array;
  private least = Number.NaN;
  private added = 0;

  constructor(grid: Grid) {
    this.grid = grid;
    this.across = stripsOf(grid[0], grid.length === 1 ? MAX_POINTS : MAX_MAP_CELLS);
    this.up = stripsOf(grid[1], MAX_MAP_CELLS);
    this.depth = sizeOf(grid.slice(2));
    this.cells = new Float64Array(this.across.length * this.up.length).fill(Number.NaN);
  }

  get isMerged(): boolean {
    return this.across.width > 1 || this.up.width > 1;
  }

  get isEmpty(): boolean {
    return this.cells.every(Number.isNaN);
  }

  /** Takes the trials in their order. */
  add(value: unknown): void {
    if (typeof value === "number" && !(value >= this.least)) this.least = value;
    if (++this.added % this.depth !== 0) return;
    const { across, up, least, cells } = this;
    const pair = this.added / this.depth - 1;
    const column = Math.floor(Math.floor(pair / up.count) / across.width);
    const cell = Math.floor((pair % up.count) / up.width) * across.length + column;
    if (!Number.isNaN(least) && !(least <= (cells[cell] as number))) cells[cell] = least;
    this.least = Number.NaN;
  }

  /** A plot against one field or a map over two. `limit` makes it pass or fail. */
  figure(scale: Axis, limit?: number): Figure {
    const [first, second] = this.grid as [Variation, Variation?];
    const x = axisOf(first, this.across.width, this.across.length, second !== undefined);
    const row = (strip: number) => x.strips.map((column) => this.cells[strip * this.across.length + column] as number);
    if (second) {
      const y = axisOf(second, this.up.width, this.up.length, true);
      const map = { x: x.axis, y: y.axis, columns: x.centres, rows: y.centres, values: y.strips.flatMap(row), scale };
      return { kind: "heat-map", ...map, ...(limit !== undefined && { limit }) };
    }
    const points = { x: x.centres, y: row(0) };
    const line: Plot["series"] = [
      { style: "line", ...points },
      ...(x.centres.length <= MAX_MARKED ? [{ style: "points", ...points, colourOf: 0 } as const] : []),
    ];
    return {
      kind: "plot",
      x: x.axis,
      y: scale,
      series: first.unit === undefined ? [{ style: "bars", ...points }] : line,
      rules: limit === undefined ? [] : [{ axis: "y", at: limit, label: LIMIT }],
    };
  }
}
