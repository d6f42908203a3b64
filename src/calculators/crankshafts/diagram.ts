import { type Curve, interpolate } from "../../numerics/interpolate.ts";
import { extremesOf } from "../../numerics/statistics.ts";
import { refuse } from "../../sheet/refusal.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { fill } from "../../sheet/text.ts";
import { cycleOf, exceeds } from "./limits.ts";
import { at, firstAt } from "./over-cycle.ts";
import type { ShaftInput } from "./schema.ts";
import { refusals } from "./wording/refusals.ts";
import { warnings } from "./wording/warnings.ts";

const WIDEST_GAP = 45;
const FINE_GAP = 5;
const USUAL_PEAK = { from: -10, to: 40 };

export const modulo = (angle: number, cycle: number) => ((angle % cycle) + cycle) % cycle;

/** Gauge pressure in MPa against the cylinder's own angle in degrees. */
export interface Diagram {
  /** The rows, closed by the first one a cycle later. */
  readonly curve: Curve;
  readonly peak: number;
  pressureAt(angle: number): number;
}

export function readDiagram(sheet: Sheet, input: ShaftInput): Diagram {
  const { diagram: table, absolute, ambientPressure } = input.indicator;
  if (!table) return refuse("indicator.diagram", refusals.noDiagram);
  const cycle = cycleOf(input);
  const { angle, pressure } = table.columns;
  const first = at(angle, 0);
  for (let row = 1; row < table.length; row++) {
    const [previous, own] = [at(angle, row - 1), at(angle, row)];
    if (own <= previous) table.refuseRow(row, fill(refusals.anglesFall, { angle: own, previous }), "angle");
    if (exceeds(own - first, cycle))
      table.refuseRow(row, fill(refusals.beyondOneCycle, { angle: own, first, cycle }), "angle");
  }

  const rows = exceeds(cycle, at(angle, table.length - 1) - first) ? table.length : table.length - 1;
  const [x, y] = [new Float64Array(rows + 1), new Float64Array(rows + 1)];
  x.set(angle.subarray(0, rows));
  x[rows] = first + cycle;
  for (let row = 0; row <= rows; row++) y[row] = at(pressure, row % rows) - (absolute ? ambientPressure.value : 0);

  const gaps = x.subarray(1).map((to, row) => to - at(x, row));
  const gap = extremesOf(gaps).max;
  const from = at(x, firstAt(gaps, gap));
  const widest = { gap, from, to: from + gap, cycle };
  if (exceeds(gap, WIDEST_GAP)) refuse("indicator.diagram", fill(refusals.gap, { ...widest, limit: WIDEST_GAP }));
  const peak = extremesOf(y).max;
  if (peak <= 0) refuse("indicator.diagram", refusals.noPressure);

  if (exceeds(gap, FINE_GAP)) sheet.warn("coarse-diagram", fill(warnings.coarseDiagram, widest));
  const peakAngle = modulo(at(x, firstAt(y, peak)) + cycle / 2, cycle) - cycle / 2;
  if (exceeds(USUAL_PEAK.from, peakAngle) || exceeds(peakAngle, USUAL_PEAK.to)) {
    sheet.warn("peak-position", fill(warnings.peakPosition, { angle: peakAngle }));
  }
  const curve = { x, y };
  return { curve, peak, pressureAt: (own) => interpolate(curve, first + modulo(own - first, cycle)) };
}
