import { EngineError } from "../../../../input/engines.ts";
import { faults } from "./faults.ts";
import type { Mesh } from "./msh.ts";
import { blend, cross, dot, indices, lengthOf, minus, ORIGIN, plus, times, type Vector, vectorAt } from "./vector.ts";

type Edge = readonly [number, number];

/** The corners between which the mid-side nodes 4 to 9 lie. The first three are a triangle's. */
const EDGES: readonly Edge[] = [
  [0, 1],
  [1, 2],
  [2, 0],
  [0, 3],
  [1, 3],
  [2, 3],
];
const LEAST_JACOBIAN = 0.2;
const MAX_ROUNDS = 12;

/** The quadratic shape functions of a triangle or a tetrahedron at a point, and their slopes along its own axes. */
export interface Sample {
  readonly values: readonly number[];
  readonly slopes: readonly (readonly number[])[];
}

/** `weights` are the point's barycentric coordinates. */
export function sampleAt(weights: readonly number[]): Sample {
  const edges = EDGES.slice(0, weights.length === 3 ? 3 : 6);
  const at = (corner: number) => weights[corner] as number;
  const slope = (axis: number) => {
    const rate = (corner: number) => (corner === 0 ? -1 : corner === axis + 1 ? 1 : 0);
    return [
      ...weights.map((weight, corner) => (4 * weight - 1) * rate(corner)),
      ...edges.map(([a, b]) => 4 * (rate(a) * at(b) + at(a) * rate(b))),
    ];
  };
  return {
    values: [...weights.map((weight) => weight * (2 * weight - 1)), ...edges.map(([a, b]) => 4 * at(a) * at(b))],
    slopes: indices(weights.length - 1).map(slope),
  };
}

/** At the nodes of a triangle (3 corners) or a tetrahedron (4). */
export function samplesAtNodes(corners: 3 | 4): Sample[] {
  const pairs = [...indices(corners).map((corner): Edge => [corner, corner]), ...EDGES.slice(0, 3 * corners - 6)];
  return pairs.map(([a, b]) => sampleAt(indices(corners).map((at) => (Number(at === a) + Number(at === b)) / 2)));
}

const GAUSS = indices(4).map((near) =>
  sampleAt(indices(4).map((corner) => (5 + (corner === near ? 3 : -1) * Math.sqrt(5)) / 20)),
);
const PROBES = [...samplesAtNodes(4), ...GAUSS];

const nodesOf = ({ elements }: Mesh, element: number) => elements.subarray(10 * element, 10 * element + 10);

function jacobian(points: Float64Array, nodes: Int32Array, { slopes }: Sample): number {
  const along = (axis: number) => blend(points, nodes, slopes[axis] as number[]);
  return dot(along(0), cross(along(1), along(2)));
}

function chordMiddle(points: Float64Array, nodes: Int32Array, [a, b]: Edge): Vector {
  return times(plus(vectorAt(points, nodes[a] as number), vectorAt(points, nodes[b] as number)), 0.5);
}

/** The least Jacobian over that of the straight element. */
function quality(points: Float64Array, nodes: Int32Array): number {
  const point = (place: number) => vectorAt(points, nodes[place] as number);
  const side = (corner: number) => minus(point(corner), point(0));
  const straight = dot(side(1), cross(side(2), side(3)));
  if (!(straight > 0)) return 0;
  const sag = (edge: Edge, index: number) => lengthOf(minus(point(4 + index), chordMiddle(points, nodes, edge)));
  if (EDGES.every((edge, index) => sag(edge, index) < 1e-9)) return 1;
  return Math.min(...PROBES.map((probe) => jacobian(points, nodes, probe))) / straight;
}

/** Draws the mid-side nodes of nearly inverted elements towards their chords, in place. Returns those elements. */
export function repair(mesh: Mesh): Set<number> {
  const { points, elements } = mesh;
  const all = indices(elements.length / 10);
  const repaired = new Set<number>();
  for (let round = 0, suspects = all; ; round++) {
    const bad = suspects.filter((element) => quality(points, nodesOf(mesh, element)) < LEAST_JACOBIAN);
    if (bad.length === 0) return repaired;
    if (round === MAX_ROUNDS) throw new EngineError(faults.distorted);
    const moved = new Uint8Array(points.length / 3);
    for (const element of bad) {
      repaired.add(element);
      const nodes = nodesOf(mesh, element);
      EDGES.forEach((edge, index) => {
        const node = nodes[4 + index] as number;
        if (!moved[node])
          points.set(times(plus(vectorAt(points, node), chordMiddle(points, nodes, edge)), 0.5), 3 * node);
        moved[node] = 1;
      });
    }
    suspects = all.filter((element) => nodesOf(mesh, element).some((node) => moved[node]));
  }
}

/** The volume, and the force and moment about the origin of its rotation about x, for unit density and ω² = 1. */
export function integrate(mesh: Mesh): { volume: number; force: Vector; moment: Vector } {
  let [volume, force, moment] = [0, ORIGIN, ORIGIN];
  for (let element = 0; element < mesh.elements.length / 10; element++) {
    const nodes = nodesOf(mesh, element);
    for (const sample of GAUSS) {
      const share = jacobian(mesh.points, nodes, sample) / 24;
      const at = blend(mesh.points, nodes, sample.values);
      const outwards: Vector = [0, share * at[1], share * at[2]];
      volume += share;
      force = plus(force, outwards);
      moment = plus(moment, cross(at, outwards));
    }
  }
  return { volume, force, moment };
}
