import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readFrd } from "./frd.ts";
import { packMesh, readMsh, unpackMesh } from "./msh.ts";
import { skinOf } from "./skin.ts";
import { integrate, repair } from "./tetrahedra.ts";

const bytes = (text) => new TextEncoder().encode(text);

/** A corner of a cube of side 2, with its nodes in Gmsh's order and numbered with gaps. */
const NODES = ["0 0 0", "2 0 0", "0 2 0", "0 0 2", "1 0 0", "1 1 0", "0 1 0", "0 0 1", "0 1 1", "1 0 1"];
const MSH = `$MeshFormat
2.2 0 8
$EndMeshFormat
$Nodes
10
${NODES.map((point, index) => `${3 * index + 1} ${point}`).join("\n")}
$EndNodes
$Elements
1
1 11 2 1 1 ${NODES.map((_, index) => 3 * index + 1).join(" ")}
$EndElements
`;

const FRD = `    2C                             2                                     1
 -1         1 0.00000E+00 0.00000E+00 0.00000E+00
 -3
 -4  DISP        4    1
 -5  D1          1    2    1    0
 -1         1-1.50000E-07-2.25000E+01 3.00000E+00
 -1         3 1.00000E+00 2.00000E+00 3.00000E+00
 -3
 -4  STRESS      6    1
 -1         1 1.00000E+00-2.00000E+00 3.00000E+00-4.00000E+00 5.00000E+00-6.12345E+11
 -1         2 9.00000E+00 9.00000E+00 9.00000E+00 9.00000E+00 9.00000E+00 9.00000E+00
 -1         3 0.00000E+00 0.00000E+00 0.00000E+00 0.00000E+00 0.00000E+00 7.00000E-01
 -3
 9999
`;
const WANTED = Int32Array.of(0, 2);

/** A piece of the text replaced, or the text cut short. */
const damaged = (text) =>
  fc
    .tuple(
      fc.nat(text.length),
      fc.oneof(fc.nat(12), fc.constant(text.length)),
      fc.oneof(fc.string({ maxLength: 6 }), fc.constantFrom("\n", "-1", "NaN", "1e999", "99999999999", "E+99", "0.5")),
    )
    .map(([at, length, piece]) => bytes(text.slice(0, at) + piece + text.slice(at + length)));

function survives(text, read, isSound) {
  const property = fc.property(damaged(text), (input) => {
    try {
      return isSound(read(input));
    } catch (error) {
      return error.name === "EngineError";
    }
  });
  fc.assert(property, { seed: 11, numRuns: 5000 });
}

describe("a Gmsh mesh", () => {
  test.each(["\n", "\r\n"])("is read in CalculiX's order, with line ends %j", (end) => {
    const mesh = readMsh(bytes(MSH.replaceAll("\n", end)));
    expect([...mesh.elements]).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 9, 8]);
    expect(unpackMesh(packMesh(mesh))).toEqual(mesh);
    expect(skinOf(mesh).faces).toHaveLength(4);
    // Closed forms: V = a³/6, and the centroid at a/4.
    const { volume, force } = integrate(mesh);
    expect(volume).toBeCloseTo(8 / 6, 12);
    expect(force[1]).toBeCloseTo(8 / 6 / 2, 12);
  });

  test("has an inverted element mended, and a flat one refused", () => {
    const bent = readMsh(bytes(MSH.replace("13 1 0 0", "13 1 1.2 0")));
    expect([[...repair(bent)], [...repair(bent)]]).toEqual([[0], []]);
    expect(() => repair(readMsh(bytes(MSH.replace("10 0 0 2", "10 1 1 0"))))).toThrow("distorted");
  });

  test("is refused if it is too large or of another kind", () => {
    expect(() => readMsh(bytes(MSH.replace("\n10\n", "\n600000\n") + " ".repeat(1e6)))).toThrow("limit is 500000");
    expect(() => readMsh(bytes(MSH.replace("2.2", "4.1")))).toThrow("line 2");
    expect(() => readMsh(bytes(MSH.replace("1 11 2", "1 4 2")))).toThrow("line 19");
  });

  test("gives sound numbers or an engine's error, however damaged", () => {
    survives(
      MSH,
      readMsh,
      ({ points, elements }) => points.every(Number.isFinite) && elements.every((n) => n >= 0 && 3 * n < points.length),
    );
  });
});

describe("CalculiX's results", () => {
  test.each(["\n", "\r\n"])("are read by columns, with line ends %j", (end) => {
    expect(readFrd(bytes(FRD.replaceAll("\n", end)), WANTED, 1)).toEqual(
      Float32Array.of(1, -2, 3, -4, 5, -6.12345e11, -1.5e-7, -22.5, 3, 0, 0, 0, 0, 0, 0.7, 1, 2, 3),
    );
  });

  test("must have every block and every node, once", () => {
    const read =
      (text, cases = 1) =>
      () =>
        readFrd(bytes(text), WANTED, cases);
    expect(read(FRD, 2)).toThrow("for 1 load cases, where 2");
    expect(read(FRD + FRD)).toThrow("for 2 load cases, where 1");
    expect(read(FRD.replace(/ -1 {9}3 0.*\n/, ""))).toThrow("line 12");
    expect(read(FRD.replace("   3 0.0", "   1 0.0"))).toThrow("line 12");
    expect(read(FRD.replace(" 7.00000E-01", "         NaN"))).toThrow("line 12");
    expect(read(FRD.slice(0, -10))).toThrow("cannot be read");
  });

  test("give finite numbers or an engine's error, however damaged", () => {
    survives(
      FRD,
      (input) => readFrd(input, WANTED, 1),
      (values) => values.length === 18 && values.every(Number.isFinite),
    );
  });
});
