import { EngineError } from "../../../../input/engines.ts";
import { faults } from "./faults.ts";
import type { Mesh } from "./msh.ts";
import type { Sample } from "./tetrahedra.ts";
import { blend, cross, indices, type Vector, vectorAt } from "./vector.ts";

/** The surface of a mesh, where all results are kept. It numbers its own nodes. */
export interface Skin {
  /** The mesh's node for each of its own, ascending. */
  readonly nodes: Int32Array;
  readonly points: Float64Array;
  /** Three corners, anticlockwise from outside, and then the three mid-side nodes. */
  readonly faces: readonly (readonly number[])[];
}

const FACES = [
  [0, 2, 1, 6, 5, 4],
  [0, 1, 3, 4, 8, 7],
  [1, 2, 3, 5, 9, 8],
  [0, 3, 2, 7, 9, 6],
] as const;

/** The faces that belong to one element only. */
export function skinOf({ points, elements }: Mesh): Skin {
  const count = points.length / 3;
  const single = new Map<number, number>();
  for (let start = 0; start < elements.length; start += 10) {
    FACES.forEach((places, side) => {
      // Two of its edges, and so two of its mid-side nodes, name a face.
      const middle = (index: 3 | 4 | 5) => elements[start + places[index]] as number;
      const key = Math.min(middle(3), middle(4), middle(5)) * count + Math.max(middle(3), middle(4), middle(5));
      if (!single.delete(key)) single.set(key, start + side);
    });
  }
  const faces = [...single.values()].map((code) =>
    (FACES[code % 10] ?? []).map((place) => elements[code - (code % 10) + place] as number),
  );
  const nodes = Int32Array.from(new Set(faces.flat())).sort();
  const own = new Int32Array(count);
  const ownPoints = new Float64Array(3 * nodes.length);
  nodes.forEach((node, index) => {
    own[node] = index;
    ownPoints.set(vectorAt(points, node), 3 * index);
  });
  return { nodes, points: ownPoints, faces: faces.map((face) => face.map((node) => own[node] as number)) };
}

/** Outwards, and as long as twice the area of a flat face. */
export function normalAt({ points }: Skin, face: readonly number[], { slopes: [u = [], v = []] }: Sample): Vector {
  return cross(blend(points, face, u), blend(points, face, v));
}

export function someOf<T>(found: T[]): T[] {
  if (found.length === 0) throw new EngineError(faults.faceMissing);
  return found;
}

export function nodesWhere({ nodes, points }: Skin, holds: (point: Vector) => boolean): number[] {
  return someOf(indices(nodes.length).filter((node) => holds(vectorAt(points, node))));
}

/** By their corners: a repaired mid-side node has left the true surface. */
export function facesWhere({ faces, points }: Skin, holds: (point: Vector) => boolean) {
  return someOf(faces.filter((face) => face.slice(0, 3).every((node) => holds(vectorAt(points, node)))));
}
