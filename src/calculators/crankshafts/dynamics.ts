import { sum } from "../../sheet/formula.ts";
import type { Quantity } from "../../sheet/quantity.ts";
import { Sheet } from "../../sheet/sheet.ts";
import type { Crank } from "./crank.ts";
import { type Diagram, modulo, readDiagram } from "./diagram.ts";
import { cycleOf } from "./limits.ts";
import { at, overCycle, standIn } from "./over-cycle.ts";
import type { ShaftInput } from "./schema.ts";
import { sources } from "./wording/messages.ts";

/** Forces in N: T in the direction of rotation, Z towards the shaft axis. */
export interface Forces {
  readonly T: Float64Array;
  readonly Z: Float64Array;
}

/** The sum of a throw's rods, and each of them, the first bank first. */
export interface ThrowForces extends Forces {
  readonly rods: readonly Forces[];
}

/** The shaft at a list of angles. Throws and journals count from 0 here. */
export interface ShaftForces {
  /** In degrees. */
  readonly angles: Float64Array;
  readonly throws: readonly ThrowForces[];
  /** In N·mm, for each of the n + 1 journals. Throw j stands between `torques[j]` and `torques[j + 1]`. */
  readonly torques: readonly Float64Array[];
}

export interface Rotation {
  readonly ω: Quantity;
  /** The pin's centripetal acceleration. */
  readonly w: Quantity;
}

export interface Dynamics extends Rotation {
  readonly crank: Crank;
  readonly diagram: Diagram;
  /** In degrees: 360 or 720. */
  readonly cycle: number;
  /** For each throw, the lag of each of its cylinders behind cylinder 1, in degrees. */
  readonly lags: readonly (readonly [number, ...number[]])[];
  readonly A: Quantity;
  readonly pmax: Quantity;
}

export function describeRotation(sheet: Sheet, { input, cite, R }: Crank): Rotation {
  const clause = cite(sheet, "2.2.3", "example");
  const ω = clause.step("engine.angularSpeed", "ω", "rad/s")`2 * pi * ${input.engine.speed}`;
  return { ω, w: clause.step("engine.acceleration", "w", "m/s²")`${ω}^2 * ${R}` };
}

/** 2.2.3: all that the forces at any angle follow from. */
export function describeDynamics(sheet: Sheet, crank: Crank): Dynamics {
  const { input, cite } = crank;
  const diagram = readDiagram(sheet, input);
  const rotation = describeRotation(sheet, crank);
  const clause = cite(sheet, "2.2.3", "example");
  const A = clause.step("engine.pistonArea", "A", "mm²")`pi * ${input.engine.bore as Quantity}^2 / 4`;
  const pmax = clause.computed("engine.peakPressure", "p_max", diagram.peak, "MPa", { source: sources.highestRow });
  return { ...rotation, crank, diagram, cycle: cycleOf(input), lags: lagsOf(input), A, pmax };
}

function lagsOf(input: ShaftInput): Dynamics["lags"] {
  const { throws, firingOrder = [], phaseShifts, bankDelay } = input.engine;
  const n = throws.value;
  const placeOf = (cylinder: number) => firingOrder.findIndex(({ value }) => value === cylinder);
  return Array.from({ length: n }, (_, j) => {
    const ψ = phaseShifts?.[j]?.value ?? (modulo(placeOf(j + 1) - placeOf(1), n) * cycleOf(input)) / n;
    const δ = bankDelay && ("length" in bankDelay ? bankDelay[j] : bankDelay);
    return δ ? [ψ, ψ + δ.value] : [ψ];
  });
}

/** (2.2.3-1) to (2.2.3-9): one rod's forces at its cylinder's own angle x. */
function rodForces(sheet: Sheet, { crank: { input, cite }, A, w }: Dynamics, x: Quantity, p: Quantity) {
  const λ = input.engine.rodRatio as Quantity;
  const M = input.masses.reciprocating as Quantity;
  const clause = cite(sheet, "2.2.3", "example");
  const P = clause.step("pistonForce", "P", "N")`${p} * ${A} - ${M} * ${w} * (cos(${x}) + ${λ} * cos(2 * ${x}))`;
  const β = cite(sheet, "2.2.3", "source").step("rodAngle", "β", "deg")`asin(${λ} * sin(${x}))`;
  return {
    T: clause.step("tangential", "T", "N")`${P} * sin(${x} + ${β}) / cos(${β})`,
    Z: clause.step("radial", "Z", "N")`${P} * cos(${x} + ${β}) / cos(${β})`,
  };
}

export function resultant(sheet: Sheet, { cite }: Crank, T: Quantity, Z: Quantity): Quantity {
  return cite(sheet, "2.2.3", "source").step("resultant", "Q", "N")`sqrt(${T}^2 + ${Z}^2)`;
}

/** The forces on throw j (from 0) at one shaft angle, as steps. */
export function workForces(sheet: Sheet, dynamics: Dynamics, j: number, angle: number) {
  const { crank, cycle, diagram, lags } = dynamics;
  const rods = (lags[j] ?? []).map((lag, bank, { length }) => {
    const own = length > 1 ? sheet.within(`rod.${bank + 1}`, { index: String(bank + 1) }) : sheet;
    const clause = crank.cite(own, "2.2.3", "example");
    const x = clause.computed("cylinderAngle", "x", modulo(angle - lag, cycle), "deg", {
      source: sources.lessLag(angle, lag, cycle),
    });
    const p = clause.computed("pressure", "p", diagram.pressureAt(x.value), "MPa", { source: sources.diagram });
    return rodForces(own, dynamics, x, p);
  });
  if (rods.length === 1 && rods[0]) return rods[0];
  const clause = crank.cite(sheet, "2.2.3", "derived");
  return {
    T: clause.step("tangential", "T", "N")`${sum(rods.map(({ T }) => T))}`,
    Z: clause.step("radial", "Z", "N")`${sum(rods.map(({ Z }) => Z))}`,
  };
}

/** 0, step, … up to the cycle, in degrees. The step divides the cycle. */
export function gridOf(cycle: number, step: number): Float64Array {
  const length = Math.round(cycle / step);
  return new Float64Array(length).map((_, index) => (index * cycle) / length);
}

const added = (one: Float64Array, other: Float64Array, scale = 1) =>
  one.map((value, index) => value + scale * at(other, index));

/** Every throw's forces and every journal's torque (2.2.3-11 to -23) at the shaft's `angles`, in degrees. */
export function forcesAt(dynamics: Dynamics, angles: Float64Array): ShaftForces {
  const { crank, cycle, diagram, lags } = dynamics;
  const [x, p] = [standIn("rad"), standIn("MPa")];
  const steps = rodForces(new Sheet(), dynamics, x, p);
  const rodAt = (lag: number): Forces => {
    const own = angles.map((angle) => modulo(angle - lag, cycle));
    const valuesOf = overCycle([
      [x, own.map((angle) => (angle * Math.PI) / 180)],
      [p, own.map(diagram.pressureAt)],
    ]);
    return { T: valuesOf(steps.T), Z: valuesOf(steps.Z) };
  };

  const torques: Float64Array[] = [new Float64Array(angles.length)];
  const throws = lags.map((ofThrow, j): ThrowForces => {
    const rods = ofThrow.map(rodAt);
    const { T, Z } = rods.reduce((one, other) => ({ T: added(one.T, other.T), Z: added(one.Z, other.Z) }));
    torques.push(added(torques[j] as Float64Array, T, crank.R.base));
    return { T, Z, rods };
  });
  return { angles, throws, torques };
}
