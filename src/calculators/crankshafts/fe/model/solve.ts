import { Matrix, solve } from "ml-matrix";
import type { Engines } from "../../../../input/engines.ts";
import type { Text } from "../../../../sheet/text.ts";
import { caseCount, type Elastic, type Problem, writeDeck } from "./deck.ts";
import { DISPLACEMENT, readFrd, STRIDE } from "./frd.ts";
import { type Mesh, packMesh, readMsh, unpackMesh } from "./msh.ts";
import { nodesWhere, type Skin, skinOf } from "./skin.ts";
import { ON_SURFACE } from "./surface-loads.ts";
import { repair } from "./tetrahedra.ts";
import { vectorAt } from "./vector.ts";

export interface Workshop {
  readonly engines: Engines;
  readonly progress?: ((stage: Text) => void) | undefined;
}

export interface Order extends Pick<Problem, "rotates" | "hasForces"> {
  readonly name: string;
  readonly script: string;
  readonly length: number;
  readonly material: Elastic;
  readonly loads: (skin: Skin) => Problem["loads"];
  readonly stages: { readonly mesh: Text; readonly solve: (nodes: number) => Text };
}

/** A cantilever solved for its unit loads. */
export interface Solution extends Problem {
  readonly cases: number;
  /** As [skin node][case][STRIDE]. */
  readonly results: Float32Array;
  readonly repaired: ReadonlySet<number>;
}

/** Each engine's input is its key in the cache, so no change of geometry, material or mesh can meet a stale entry. */
export async function solveUnitLoads({ engines, progress }: Workshop, order: Order): Promise<Solution> {
  const { name, script, length, material, rotates, hasForces, stages } = order;
  const meshDigest = { format: "mesh 1", read: (output: Uint8Array) => packMesh(readMsh(output)) };
  const mesh: Mesh = unpackMesh(
    await engines.run({ engine: "mesher", name, input: script, stage: stages.mesh, digest: meshDigest }, progress),
  );
  const repaired = repair(mesh);
  const skin = skinOf(mesh);
  const faceAt = (position: number) => nodesWhere(skin, ([x]) => Math.abs(x - position) < ON_SURFACE);
  const loads = order.loads(skin);
  const problem = { mesh, skin, material, front: faceAt(0), rear: faceAt(length), rotates, hasForces, loads };

  const cases = caseCount(problem);
  const digest = {
    format: "skin results 1",
    read: (output: Uint8Array) => new Uint8Array(readFrd(output, skin.nodes, cases).buffer),
  };
  const stage = stages.solve(mesh.points.length / 3);
  const bytes = await engines.run({ engine: "solver", name, input: writeDeck(problem), stage, digest }, progress);
  return { ...problem, cases, repaired, results: new Float32Array(new Uint8Array(bytes).buffer) };
}

/** The front face's shift and turn in each case, as columns. CalculiX does not write the nodes that carry them. */
export function frontMotions({ front, skin, results, cases }: Solution): Matrix {
  const rigid = front.flatMap((node) => {
    const [x, y, z] = vectorAt(skin.points, node);
    return [
      [1, 0, 0, 0, z, -y],
      [0, 1, 0, -z, 0, x],
      [0, 0, 1, y, -x, 0],
    ];
  });
  const moved = front.flatMap((node) =>
    [0, 1, 2].map((axis) =>
      Array.from({ length: cases }, (_, at) => results[(node * cases + at) * STRIDE + DISPLACEMENT + axis] as number),
    ),
  );
  return solve(new Matrix(rigid), new Matrix(moved));
}

export function isInRepairedElement({ mesh, skin, repaired }: Solution, node: number): boolean {
  const wanted = skin.nodes[node] as number;
  return [...repaired].some((element) => mesh.elements.subarray(10 * element, 10 * element + 10).includes(wanted));
}
