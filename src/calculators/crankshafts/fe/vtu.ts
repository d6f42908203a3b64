import type { Skin } from "./model/skin.ts";
import { indices, vectorAt } from "./model/vector.ts";

export interface NodalField {
  /** One of our own names: it is not escaped. */
  readonly name: string;
  /** A tensor's six are xx, yy, zz, xy, yz, zx, as VTK has them. */
  readonly components: number;
  readonly at: (node: number) => ArrayLike<number>;
}

const QUADRATIC_TRIANGLE = 22;

function* dataArray(attributes: string, rows: number, row: (index: number) => string) {
  yield `<DataArray ${attributes} format="ascii">\n`;
  for (const index of indices(rows)) yield `${row(index)}\n`;
  yield "</DataArray>\n";
}

/** The surface of a model with its results, for ParaView. */
export function* writeVtu({ nodes, points, faces }: Skin, fields: Iterable<NodalField>): Iterable<string> {
  const figures = (values: ArrayLike<number>) => Array.from(values, (value) => Number(value.toPrecision(7))).join(" ");
  yield '<?xml version="1.0"?>\n<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian">\n';
  yield `<UnstructuredGrid>\n<Piece NumberOfPoints="${nodes.length}" NumberOfCells="${faces.length}">\n<Points>\n`;
  yield* dataArray('type="Float64" NumberOfComponents="3"', nodes.length, (node) => figures(vectorAt(points, node)));
  yield "</Points>\n<Cells>\n";
  yield* dataArray('type="Int32" Name="connectivity"', faces.length, (face) => faces[face]?.join(" ") ?? "");
  yield* dataArray('type="Int32" Name="offsets"', faces.length, (face) => String(6 * (face + 1)));
  yield* dataArray('type="UInt8" Name="types"', faces.length, () => String(QUADRATIC_TRIANGLE));
  yield "</Cells>\n<PointData>\n";
  for (const { name, components, at } of fields) {
    const attributes = `type="Float64" Name="${name}" NumberOfComponents="${components}"`;
    yield* dataArray(attributes, nodes.length, (node) => figures(at(node)));
  }
  yield "</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
}
