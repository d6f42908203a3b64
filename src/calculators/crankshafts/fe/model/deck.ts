import type { Mesh } from "./msh.ts";
import type { Skin } from "./skin.ts";
import type { SurfaceLoad } from "./surface-loads.ts";
import { cross, indices, type Vector, vectorAt } from "./vector.ts";

/** In MPa and t/mm³. */
export interface Elastic {
  readonly modulus: number;
  readonly poissonRatio: number;
  readonly density: number;
}

/** A cantilever: the rear face is fixed (5.2.2), and the front face is rigid. Nodes are the skin's. */
export interface Problem {
  readonly mesh: Mesh;
  readonly skin: Skin;
  readonly material: Elastic;
  readonly front: readonly number[];
  readonly rear: readonly number[];
  /** Whether the first case is rotation at ω² = 1. */
  readonly rotates: boolean;
  /** Whether the front face takes three forces before its three moments. */
  readonly hasForces: boolean;
  /** The last cases. */
  readonly loads: readonly SurfaceLoad[];
}

type Term = readonly [node: number, freedom: number, factor: number];

const AXES: readonly Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const OUTPUT = ["*NODE FILE,NSET=SKIN", "U", "*EL FILE,NSET=SKIN", "S,NOE", "*END STEP"];
/** A smaller term of an equation is rounding noise, and would only couple more freedoms. */
const NEGLIGIBLE = 1e-10;

/** CalculiX reads 20 characters of a number, and drops the rest without a word. */
function figure(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError("A solver deck takes finite numbers only");
  return value.toExponential(10);
}

function inRows(entries: readonly (string | number)[], length: number): string[] {
  return indices(Math.ceil(entries.length / length)).map((row) =>
    entries.slice(row * length, (row + 1) * length).join(),
  );
}

/** The first term's freedom is the one eliminated. */
function equation(terms: readonly Term[]): string {
  const kept = terms.filter(([, , factor]) => Math.abs(factor) > NEGLIGIBLE);
  const written = kept.map(([node, freedom, factor]) => `${node},${freedom},${figure(factor)}`);
  return [kept.length, ...inRows(written, 3)].join("\n");
}

export function caseCount({ rotates, hasForces, loads }: Problem): number {
  return Number(rotates) + (hasForces ? 6 : 3) + loads.length;
}

/**
 * A *GREEN step solves many cases with one factorisation, but only for a unit force on one freedom. So each spread
 * load f gets a node of its own, tied by Σ f·u − u = 0. No other *CLOAD may appear: *GREEN would solve for it too.
 */
export function writeDeck({ mesh, skin, material, front, rear, rotates, hasForces, loads }: Problem): string {
  const count = mesh.points.length / 3;
  const [shift, turn, firstLoad] = [count + 1, count + 2, count + 3];
  const numberOf = (node: number) => (skin.nodes[node] as number) + 1;

  const rigidFace = front.flatMap((node) =>
    AXES.map((axis, freedom) => {
      const arm = cross(vectorAt(skin.points, node), axis);
      const turning = arm.map((factor, about): Term => [turn, about + 1, -factor]);
      return equation([[numberOf(node), freedom + 1, 1], [shift, freedom + 1, -1], ...turning]);
    }),
  );
  const spread = loads.map(({ forces }, index) => {
    const terms = forces.flatMap(([node, force]) => force.map((part, axis): Term => [numberOf(node), axis + 1, part]));
    return equation([...terms.sort((a, b) => Math.abs(b[2]) - Math.abs(a[2])), [firstLoad + index, 1, -1]]);
  });
  const unitForces = [
    ...(hasForces ? [shift, turn] : [turn]).flatMap((node) => [1, 2, 3].map((freedom) => `${node},${freedom},1.`)),
    ...loads.map((_, index) => `${firstLoad + index},1,1.`),
  ];

  return [
    "** Unit loads on a cantilever. Units: mm, N, MPa, tonne.",
    `** Node ${shift} shifts the front face and node ${turn} turns it; each later node applies one spread load.`,
    "*NODE,NSET=NALL",
    indices(count).map((node) => `${node + 1},${vectorAt(mesh.points, node).map(figure)}`),
    indices(2 + loads.length).map((extra) => `${shift + extra},0,0,0`),
    "*ELEMENT,TYPE=C3D10,ELSET=EALL",
    indices(mesh.elements.length / 10).map(
      (element) => `${element + 1},${mesh.elements.slice(10 * element, 10 * element + 10).map((node) => node + 1)}`,
    ),
    "*NSET,NSET=SKIN",
    inRows(indices(skin.nodes.length).map(numberOf), 10),
    "*NSET,NSET=REAR",
    inRows(rear.map(numberOf), 10),
    "*EQUATION",
    rigidFace,
    spread,
    ["*MATERIAL,NAME=SHAFT", "*ELASTIC", `${figure(material.modulus)},${figure(material.poissonRatio)}`],
    ["*DENSITY", figure(material.density), "*SOLID SECTION,ELSET=EALL,MATERIAL=SHAFT"],
    ["*BOUNDARY", "REAR,1,3"],
    rotates ? ["*STEP", "*STATIC", "*DLOAD", "EALL,CENTRIF,1.,0,0,0,1,0,0", ...OUTPUT] : [],
    ["*STEP", "*GREEN", "*CLOAD", ...unitForces, ...OUTPUT, ""],
  ]
    .flat()
    .join("\n");
}
