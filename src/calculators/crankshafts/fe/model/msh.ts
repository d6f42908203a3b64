import { EngineError } from "../../../../input/engines.ts";
import { fill } from "../../../../sheet/text.ts";
import { faults, unreadable } from "./faults.ts";

/** Ten-node tetrahedra. Nodes count from 0. */
export interface Mesh {
  /** x, y, z of each node. */
  readonly points: Float64Array;
  /** The nodes of each element, in the order of CalculiX's C3D10. */
  readonly elements: Int32Array;
}

/** CalculiX would need some 20 GB for it. */
export const MAX_NODES = 500_000;
const MAX_BYTES = 2 ** 28;
const TETRAHEDRON = 11;
/** Gmsh has the last two the other way round. */
const NODE_ORDER = [0, 1, 2, 3, 4, 5, 6, 7, 9, 8];

/** Reads Gmsh's ASCII format 2.2. */
export function readMsh(bytes: Uint8Array): Mesh {
  if (bytes.length > MAX_BYTES) throw unreadable("Gmsh", 1);
  const text = new TextDecoder().decode(bytes);
  let [position, line] = [0, 0];

  function expect(holds: boolean): void {
    if (!holds) throw unreadable("Gmsh", line);
  }
  function next(): string {
    line += 1;
    expect(position < text.length);
    const end = text.indexOf("\n", position);
    const row = text.slice(position, end < 0 ? undefined : end);
    position += row.length + 1;
    return row.trim();
  }
  const numbers = () => next().split(/ +/, 40).map(Number);
  function section(name: string): number {
    while (next() !== name);
    const count = Number(next());
    expect(Number.isInteger(count) && count > 0 && count < text.length);
    return count;
  }

  expect(next() === "$MeshFormat" && next().startsWith("2.2 0 "));
  const nodes = section("$Nodes");
  if (nodes > MAX_NODES) {
    throw new EngineError(fill(faults.tooManyNodes, { nodes: String(nodes), limit: String(MAX_NODES) }));
  }
  const points = new Float64Array(3 * nodes);
  const indexOf = new Map<number | undefined, number>();
  for (let node = 0; node < nodes; node++) {
    const row = numbers();
    expect(row.length === 4 && row.every(Number.isFinite) && !indexOf.has(row[0]));
    indexOf.set(row[0], node);
    points.set(row.slice(1), 3 * node);
  }
  expect(next() === "$EndNodes");

  const count = section("$Elements");
  expect(count <= 2 * nodes);
  const elements = new Int32Array(10 * count);
  for (let element = 0; element < count; element++) {
    const row = numbers();
    const first = 3 + (row[2] ?? 0);
    expect(row[1] === TETRAHEDRON && first >= 3 && row.length === first + 10);
    const members = NODE_ORDER.map((place) => indexOf.get(row[first + place]) ?? -1);
    expect(!members.includes(-1));
    elements.set(members, 10 * element);
  }
  expect(next() === "$EndElements");
  return { points, elements };
}

/** For the cache. */
export function packMesh({ points, elements }: Mesh): Uint8Array {
  const packed = new Float64Array(1 + points.length + elements.length / 2);
  packed[0] = points.length;
  packed.set(points, 1);
  new Int32Array(packed.buffer, 8 * (1 + points.length)).set(elements);
  return new Uint8Array(packed.buffer);
}

export function unpackMesh(bytes: Uint8Array): Mesh {
  const { buffer } = new Uint8Array(bytes);
  const length = new Float64Array(buffer)[0] ?? 0;
  return { points: new Float64Array(buffer, 8, length), elements: new Int32Array(buffer, 8 * (1 + length)) };
}
