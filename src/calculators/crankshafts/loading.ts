import { type Extremes, extremesOf } from "../../numerics/statistics.ts";
import type { Quantity } from "../../sheet/quantity.ts";
import { Sheet } from "../../sheet/sheet.ts";
import type { Crank } from "./crank.ts";
import {
  type Dynamics,
  describeDynamics,
  forcesAt,
  gridOf,
  resultant,
  type ShaftForces,
  type ThrowForces,
} from "./dynamics.ts";
import { overCycle, standIn } from "./over-cycle.ts";
import { showCycle } from "./plots.ts";
import type { ShaftInput } from "./schema.ts";
import { found, foundRange } from "./steps.ts";
import { captions, columns, headings, omissions, remarks, sources } from "./wording/messages.ts";

/** The engine's whole cycle on the grid of `engine.angleStep`. */
export interface Cycle extends ShaftForces {
  readonly dynamics: Dynamics;
}

/** What fatigue is checked under. Given loads make a cycle of the four combinations of their T and Z. */
export interface Loading {
  readonly throws: readonly ThrowForces[];
  /** The torque of each journal, in N·mm. */
  readonly journals: readonly Extremes[];
  readonly cycle?: Cycle;
}

export const rangeOfPair = ([max, min]: readonly Quantity[]): Extremes => ({
  max: max?.base ?? 0,
  min: min?.base ?? 0,
});

function givenLoading({ tangential, radial, journalTorque }: NonNullable<ShaftInput["loads"]>): Loading {
  const [T, Z] = [rangeOfPair(tangential), rangeOfPair(radial)];
  const rod = { T: Float64Array.of(T.max, T.max, T.min, T.min), Z: Float64Array.of(Z.max, Z.min, Z.max, Z.min) };
  return {
    throws: journalTorque.map(() => ({ ...rod, rods: [rod] })),
    journals: [{ max: 0, min: 0 }, ...journalTorque.map(rangeOfPair)],
  };
}

function runningLoading(sheet: Sheet, crank: Crank): Loading {
  const dynamics = describeDynamics(sheet, crank);
  const forces = forcesAt(dynamics, gridOf(dynamics.cycle, crank.input.engine.angleStep.value));
  const output = forces.torques.at(-1) as Float64Array;
  const clause = crank.cite(sheet, "2.2.3", "derived");
  const mean = output.reduce((total, torque) => total + torque) / output.length;
  const M = found(clause, "engine.meanTorque", "M_m", mean, "N·m", sources.meanTorque);
  sheet.highlight(clause.step("engine.indicatedPower", "N_i", "kW")`${M} * ${dynamics.ω}`);

  const cycle = { ...forces, dynamics };
  sheet.remark(remarks.cycle(crank.input.engine.angleStep));
  showCycle(sheet, cycle);
  if (crank.input.engine.layout === "vee") sheet.omit(omissions.articulatedRods);
  return { throws: forces.throws, journals: forces.torques.map(extremesOf), cycle };
}

/** The loads of every throw and journal, with their extremes as values and as tables. */
export function describeLoading(sheet: Sheet, crank: Crank): Loading {
  const { loads } = crank.input;
  sheet.section(loads ? headings.loads : headings.dynamics);
  const loading = loads ? givenLoading(loads) : runningLoading(sheet, crank);
  const clause = crank.cite(sheet.unlisted(), "2.2.3", "example");
  const [T, Z] = [standIn("N"), standIn("N")];
  const Q = resultant(new Sheet(), crank, T, Z);

  const throws = loading.throws.map((forces, j) => {
    const id = `throw.${j + 1}`;
    const ranges = [
      foundRange(clause, `${id}.tangential`, "T", extremesOf(forces.T), "N"),
      foundRange(clause, `${id}.radial`, "Z", extremesOf(forces.Z), "N"),
    ];
    const lag = loading.cycle?.dynamics.lags[j]?.[0];
    if (lag === undefined) return [];
    const { max } = extremesOf(
      overCycle([
        [T, forces.T],
        [Z, forces.Z],
      ])(Q),
    );
    clause.computed(`${id}.phaseShift`, "ψ", lag, "deg");
    found(clause, `${id}.resultant.max`, "Q^max", max, "N");
    return [j + 1, lag, ...ranges.flatMap(({ max, min }) => [max.value, min.value]), max];
  });
  if (loading.cycle) sheet.table("forces", captions.forces, columns.forces, () => throws);

  const journals = loading.journals.map((range, k) => {
    const { max, min } = foundRange(clause, `journal.${k + 1}.torque`, "M_t", range, "N·m");
    return [k + 1, max.value, min.value];
  });
  sheet.table("torques", captions.torqueTable, columns.torques, () => journals);
  return loading;
}
