import type { Point } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { MAX_BOLTS } from "./schema/bolts.ts";
import { isDynamic, type JointInput } from "./schema/fields.ts";
import { sources } from "./wording/messages.ts";
import { refusals } from "./wording/refusals.ts";

/** Where the bolts stand, whatever their size. */
export interface Layout {
  readonly centroid: Point;
  /** From the centroid. */
  readonly points: readonly Point[];
  readonly Sxx: number;
  readonly Syy: number;
  readonly Sxy: number;
  /** The two nearest bolts, numbered from 1. One bolt has an infinite spacing. */
  readonly nearest: { readonly spacing: number; readonly first: number; readonly second: number };
}

export interface Pattern {
  readonly layout: Layout;
  readonly n: Quantity;
  readonly Sxx: Quantity;
  readonly Syy: Quantity;
  /** Absent where x and y are principal axes. */
  readonly Sxy: Quantity | undefined;
}

/** Without the noise of sines and sums, which would load a bolt on an axis or tilt a straight row. */
function cleaned(value: number): number {
  const round = Math.round(value * 1e6) / 1e6 + 0;
  return Math.abs(value - round) < 1e-10 ? round : value;
}

function onRectangle({
  countX,
  countY,
  width,
  length,
  filled,
}: NonNullable<JointInput["bolts"]["rectangle"]>): Point[] {
  const [across, along] = [countX.value, countY.value];
  const total = across * along - (filled ? 0 : Math.max(0, across - 2) * Math.max(0, along - 2));
  if (total > MAX_BOLTS) refuse("bolts.rectangle", fill(refusals.tooManyBolts, { total, limit: MAX_BOLTS }));
  const place = (at: number, count: number, span: Quantity) =>
    count === 1 ? 0 : span.value * (at / (count - 1) - 0.5);
  const points: Point[] = [];
  for (let row = 0; row < along; row++) {
    for (let column = 0; column < across; column++) {
      const isOuter = row === 0 || row === along - 1 || column === 0 || column === across - 1;
      if (filled || isOuter) points.push([place(column, across, width), place(row, along, length)]);
    }
  }
  return points;
}

function positionsOf({ positions, circle, rectangle }: JointInput["bolts"]): Point[] {
  if ([positions, circle, rectangle].filter(Boolean).length === 1) {
    if (positions) return Array.from(positions.columns.x, (x, at) => [x, positions.columns.y[at] as number]);
    if (rectangle) return onRectangle(rectangle);
    if (circle) {
      const [count, radius] = [circle.count.value, circle.diameter.value / 2];
      const angles = Array.from({ length: count }, (_, at) => circle.startAngle.base + (2 * Math.PI * at) / count);
      return angles.map((angle) => [radius * Math.cos(angle), radius * Math.sin(angle)]);
    }
  }
  return refuse("bolts.positions", refusals.onePattern);
}

function nearestPair(points: readonly Point[]): Layout["nearest"] {
  let [least, first, second] = [Infinity, 1, 1];
  points.forEach(([x, y], one) => {
    for (let other = one + 1; other < points.length; other++) {
      const there = points[other] as Point;
      const squared = (there[0] - x) ** 2 + (there[1] - y) ** 2;
      if (squared < least - 1e-9) [least, first, second] = [squared, one + 1, other + 1];
    }
  });
  return { spacing: cleaned(Math.sqrt(least)), first, second };
}

export function layOut(input: JointInput): Layout {
  const positions = positionsOf(input.bolts);
  const total = (of: readonly Point[], part: (point: Point) => number) =>
    of.reduce((sum, point) => sum + part(point), 0);
  const mean = (axis: 0 | 1) => cleaned(total(positions, (point) => point[axis]) / positions.length);
  const centroid: Point = [mean(0), mean(1)];
  const points = positions.map(([x, y]): Point => [cleaned(x - centroid[0]), cleaned(y - centroid[1])]);
  const [Sxx, Syy, Sxy] = [
    total(points, ([x]) => x * x),
    total(points, ([, y]) => y * y),
    total(points, ([x, y]) => x * y),
  ];
  const isSkew = Math.abs(Sxy) > (isDynamic(input) ? 1e-6 : 1e-13) * (Sxx + Syy);
  if (isSkew && isDynamic(input)) refuse("bolts.positions", refusals.skewUnderDynamics);
  return { centroid, points, Sxx, Syy, Sxy: isSkew ? Sxy : 0, nearest: nearestPair(points) };
}

export function describePattern(sheet: Sheet, layout: Layout): Pattern {
  const clause = sheet.clause("2.3.2", "example");
  const sum = (name: "Sxx" | "Syy" | "Sxy", symbol: string, source: string, on = clause) =>
    on.computed(`pattern.${name.toLowerCase()}`, symbol, layout[name], "mm²", {
      source: fill(sources.sumOverBolts, { source }),
    });
  return {
    layout,
    n: clause.computed("bolts.count", "n", layout.points.length, ""),
    Sxx: sum("Sxx", "S_xx", "Σx²"),
    Syy: sum("Syy", "S_yy", "Σy²"),
    Sxy: layout.Sxy === 0 ? undefined : sum("Sxy", "S_xy", "Σxy", sheet.clause("2.3.2", "derived")),
  };
}
