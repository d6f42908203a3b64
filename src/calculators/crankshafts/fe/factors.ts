import { greatestPrincipal, type Tensor, tensorOf } from "../spots/tensor.ts";
import { History } from "./history.ts";
import { CASES, type JournalModel, type ThrowModel } from "./model/models.ts";
import type { Neck } from "./model/shape.ts";
import type { Solution } from "./model/solve.ts";
import { type Vector, vectorAt } from "./model/vector.ts";

/** Stress concentration factors as IACS UR M53 defines them. Nominal stresses ignore a bore's offset. */

export interface Factors {
  readonly bending: number;
  readonly torsion: number;
}

/** Of the one instant of a history. */
export type Measure = (history: History) => number;

const leastPrincipal = (tensor: Tensor<number>) => -greatestPrincipal(tensorOf((_, index) => -tensor[index]));

export const vonMises: Measure = (history) => history.vonMises(0);
export const shear: Measure = (history) =>
  (greatestPrincipal(history.tensor(0)) - leastPrincipal(history.tensor(0))) / 2;
export const principal: Measure = (history) =>
  Math.max(greatestPrincipal(history.tensor(0)), -leastPrincipal(history.tensor(0)));

const sectionModulus = ({ diameter: d, bore }: Neck) => (Math.PI * (d ** 4 - bore ** 4)) / (32 * d);

/** The greatest `measure` on the `nodes` under a `moment` on the front face. */
export function peakUnder(solution: Solution, nodes: readonly number[], moment: Vector, measure: Measure): number {
  const weights = new Float64Array(solution.cases);
  weights.set(moment, solution.hasForces ? CASES.front + 3 : 0);
  const history = new History(solution, [weights]);
  return nodes.reduce((peak, node) => Math.max(peak, measure(history.moveTo(node))), 0);
}

/** Within one hole's diameter of the surface, bent in the hole's plane. */
function holeFactors(solution: Solution, wall: readonly number[], neck: Neck, axis: number, angle: number): Factors {
  const mouth = wall.filter((node) => {
    const [, y, z] = vectorAt(solution.skin.points, node);
    return Math.hypot(y - axis, z) > neck.diameter / 2 - neck.oilHole;
  });
  const W = sectionModulus(neck);
  return {
    bending: peakUnder(solution, mouth, [0, W * Math.sin(angle), -W * Math.cos(angle)], principal),
    torsion: peakUnder(solution, mouth, [2 * W, 0, 0], principal),
  };
}

export function journalFactors(model: JournalModel, journal: Neck): Factors {
  return holeFactors(model, model.hole, journal, 0, 0);
}

/** There is no factor in compression: it is a small difference of two peaks, and follows the mesh. */
export function throwFactors(model: ThrowModel, webWidth: number) {
  const { shape, spots } = model;
  const fillet = (nodes: readonly number[], neck: Neck): Factors => ({
    bending: peakUnder(model, nodes, [0, 0, (webWidth * shape.webThickness ** 2) / 6], vonMises),
    torsion: peakUnder(model, nodes, [2 * sectionModulus(neck), 0, 0], shear),
  });
  return {
    journalFillet: fillet(spots.journalFillet, shape.journal),
    pinFillet: fillet(spots.pinFillet, shape.pin),
    pinHole: holeFactors(model, spots.pinHole, shape.pin, shape.crankRadius, shape.oilHoleAngle),
  };
}
