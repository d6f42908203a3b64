import { extremesOf } from "../../../numerics/statistics.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { type Forces, forcesAt } from "../dynamics.ts";
import type { Cycle } from "../loading.ts";
import { at, firstAt } from "../over-cycle.ts";
import { found, given } from "../steps.ts";
import { captions, columns, headings, loadCaseNames, remarks, sources } from "../wording/messages.ts";
import type { FatigueOutcome } from "./fatigue.ts";
import { SAME_TORQUE } from "./start.ts";

/** The loads of one throw at one angle: degrees, N·mm and N. The forces are the rods', without the centrifugal one. */
export interface LoadCase {
  readonly angle: number;
  readonly frontTorque: number;
  readonly rearTorque: number;
  readonly radial: number;
  readonly tangential: number;
}

const SAME_FORCE = 1e-6;

/** The greatest and least torque of the journal with the wider range, then the greatest and least radial force. */
function boundingAngles({ angles, throws, torques }: Cycle, j: number): number[] {
  const [front, rear] = [torques[j], torques[j + 1]] as [Float64Array, Float64Array];
  const width = (torque: Float64Array) => extremesOf(torque).max - extremesOf(torque).min;
  const bounds = (values: Float64Array, tolerance: number) => {
    const { max, min } = extremesOf(values);
    return [max, min].map((extreme) => at(angles, firstAt(values, extreme, tolerance)));
  };
  return [
    ...bounds(width(front) > width(rear) + SAME_TORQUE ? front : rear, SAME_TORQUE),
    ...bounds((throws[j] as Forces).Z, SAME_FORCE),
  ];
}

/** 5.3 and 5.5: the cases of throw j (from 0), at the chosen angles or else at the four that bound its cycle. */
export function loadCasesOf(cycle: Cycle, j: number, chosen?: readonly Quantity[]): LoadCase[] {
  const angles = chosen?.map(({ value }) => value) ?? boundingAngles(cycle, j);
  const { throws, torques } = forcesAt(cycle.dynamics, Float64Array.from(angles));
  const { T, Z } = throws[j] as Forces;
  return angles.map((angle, index) => ({
    angle,
    frontTorque: at(torques[j] as Float64Array, index),
    rearTorque: at(torques[j + 1] as Float64Array, index),
    radial: at(Z, index),
    tangential: at(T, index),
  }));
}

export function reportLoadCases(sheet: Sheet, cycle: Cycle, { weakestThrow, Cr }: FatigueOutcome): void {
  const { fe } = cycle.dynamics.crank.input;
  sheet.section(headings.loadCases);
  const number =
    given(sheet, "fe.throw", fe.throw) ??
    sheet.clause("5.5", "derived").computed("fe.throw", "j", weakestThrow + 1, "", { source: sources.weakestThrow });
  sheet.clause("5.3.2", "source").step("fe.centrifugal", "C", "N")`${Cr}`;
  const clause = sheet.unlisted().clause("5.5", "example");
  const rows = loadCasesOf(cycle, number.value - 1, fe.angles).map((loads, index) => {
    const id = `loadCase.${index + 1}`;
    const values = [
      clause.computed(`${id}.angle`, "φ", loads.angle, "deg"),
      found(clause, `${id}.frontTorque`, "M_1", loads.frontTorque, "N·m"),
      found(clause, `${id}.rearTorque`, "M_2", loads.rearTorque, "N·m"),
      found(clause, `${id}.radial`, "Z", loads.radial, "N"),
      found(clause, `${id}.tangential`, "T", loads.tangential, "N"),
    ];
    // What is left of a zero after the sines would be printed as a power of ten.
    return [
      (!fe.angles && loadCaseNames[index]) || index + 1,
      ...values.map(({ value }) => (Math.abs(value) < SAME_FORCE ? 0 : value)),
    ];
  });
  sheet.table("loadCases", captions.loadCases(number.value), columns.loadCases, () => rows);
  sheet.remark(remarks.pinLoad);
  if (!fe.angles) sheet.remark(remarks.loadPairs);
}
