import type { Matrix } from "ml-matrix";
import { fill, t } from "../../../../sheet/text.ts";
import type { Elastic } from "./deck.ts";
import type { Density } from "./script.ts";
import {
  distanceToArc,
  type Fillet,
  filletsOf,
  isOnWall,
  journalHoleOf,
  type Neck,
  pinHoleOf,
  type ThrowShape,
} from "./shape.ts";
import { nodesWhere, type Skin } from "./skin.ts";
import { journalScript, throwScript } from "./solids.ts";
import { frontMotions, type Solution, solveUnitLoads, type Workshop } from "./solve.ts";
import { counterweightLoads, SECTORS, sectorLoads } from "./surface-loads.ts";
import { integrate } from "./tetrahedra.ts";
import { times } from "./vector.ts";

/** Where each kind of unit load starts among the throw's cases. `front` is Fx, Fy, Fz, Mx, My, Mz on the front face. */
export const CASES = { rotation: 0, front: 1, sectors: 7, counterweights: 7 + SECTORS, count: 9 + SECTORS } as const;

export const SPOTS = ["journalFillet", "pinFillet", "pinHole"] as const;
export type Spot = (typeof SPOTS)[number];

export interface ThrowModel extends Solution {
  readonly shape: ThrowShape;
  readonly volume: number;
  /** The front face's six motions in each case, as columns. */
  readonly motions: Matrix;
  /** The force and the moment about the origin of each case, but zeros for the front face's. */
  readonly resultants: readonly (readonly number[])[];
  readonly spots: Readonly<Record<Spot, readonly number[]>>;
}

/** Its cases are Mx, My and Mz. */
export interface JournalModel extends Solution {
  readonly hole: readonly number[];
}

const MESHING_THROW = t("Meshing the throw (Gmsh)", "Построение сетки колена (Gmsh)");
const SOLVING_THROW = t("Solving the throw, {nodes} nodes (CalculiX)", "Решение для колена, узлов: {nodes} (CalculiX)");
const MESHING_JOURNAL = t("Meshing the journal (Gmsh)", "Построение сетки коренной шейки (Gmsh)");
const SOLVING_JOURNAL = t(
  "Solving the journal, {nodes} nodes (CalculiX)",
  "Решение для коренной шейки, узлов: {nodes} (CalculiX)",
);

export function filletNodes(skin: Skin, ...fillets: Fillet[]): number[] {
  return nodesWhere(skin, (point) =>
    fillets.some((fillet) => distanceToArc(fillet, point) < 0.05 * fillet.neck.filletRadius),
  );
}

export async function solveThrow(workshop: Workshop, shape: ThrowShape, material: Elastic, density: Density) {
  const solution = await solveUnitLoads(workshop, {
    name: "throw",
    script: throwScript(shape, density),
    length: shape.span,
    material,
    rotates: true,
    hasForces: true,
    loads: (skin) => [...sectorLoads(skin, shape), ...counterweightLoads(skin, shape)],
    stages: { mesh: MESHING_THROW, solve: (nodes) => fill(SOLVING_THROW, { nodes: String(nodes) }) },
  });
  const { skin, mesh, loads } = solution;
  const { volume, force, moment } = integrate(mesh);
  const [frontJournal, frontPin, rearPin, rearJournal] = filletsOf(shape);
  const hole = pinHoleOf(shape);
  const model: ThrowModel = {
    ...solution,
    shape,
    volume,
    motions: frontMotions(solution),
    resultants: [
      [...times(force, material.density), ...times(moment, material.density)],
      ...Array.from({ length: 6 }, () => [0, 0, 0, 0, 0, 0]),
      ...loads.map((load) => [...load.force, ...load.moment]),
    ],
    spots: {
      journalFillet: filletNodes(skin, frontJournal, rearJournal),
      pinFillet: filletNodes(skin, frontPin, rearPin),
      pinHole: nodesWhere(skin, (point) => isOnWall(hole, point)),
    },
  };
  return model;
}

export async function solveJournal(workshop: Workshop, journal: Neck, material: Elastic, density: Density) {
  const solution = await solveUnitLoads(workshop, {
    name: "journal",
    script: journalScript(journal, density),
    length: journal.diameter,
    material,
    rotates: false,
    hasForces: false,
    loads: () => [],
    stages: { mesh: MESHING_JOURNAL, solve: (nodes) => fill(SOLVING_JOURNAL, { nodes: String(nodes) }) },
  });
  const hole = journalHoleOf(journal);
  const model: JournalModel = { ...solution, hole: nodesWhere(solution.skin, (point) => isOnWall(hole, point)) };
  return model;
}
