import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { lacks } from "../../../../test/support/programs.ts";
import { localEngines } from "../../../node/engines/options.ts";
import { journalFactors, peakUnder, principal, shear } from "./factors.ts";
import { filletNodes, solveJournal } from "./model/models.ts";
import { packMesh, readMsh, unpackMesh } from "./model/msh.ts";
import { filletProfile, Script } from "./model/script.ts";
import { reachOf } from "./model/shape.ts";
import { skinOf } from "./model/skin.ts";
import { throwScript } from "./model/solids.ts";
import { solveUnitLoads } from "./model/solve.ts";
import { counterweightLoads, sectorLoads } from "./model/surface-loads.ts";
import { integrate, repair } from "./model/tetrahedra.ts";

const STEEL = { modulus: 210_000, poissonRatio: 0.3, density: 7.85e-9 };
const PLAIN = { diameter: 100, filletRadius: 0, recess: 0, bore: 0, boreOffset: 0, oilHole: 0 };

const expectNear = (value, reference, share) => expect.soft(Math.abs(value / reference - 1)).toBeLessThan(share);

describe.skipIf(lacks("gmsh", "ccx"))("the real engines on simple solids", { timeout: 900_000 }, () => {
  const cache = mkdtempSync(join(tmpdir(), "zapas-bars-"));
  const engines = localEngines({ cache });
  afterAll(() => rmSync(cache, { recursive: true, force: true }));

  // Peterson's fits for a shoulder fillet, which are themselves good to a few per cent only.
  test.each([
    [150, 10, 1.743, 1.413],
    [120, 5, 1.956, 1.56],
  ])("a bar stepped from 100 to %d mm, with a fillet of %d mm", async (shoulder, filletRadius, bending, torsion) => {
    const fillet = { neck: { ...PLAIN, filletRadius }, axis: 0, face: 100, inwards: 1 };
    const script = new Script("normal");
    script.refineFillet(fillet);
    const corners = [{ at: [0, 50] }, ...filletProfile(fillet, 0).slice(0, 2)];
    const bar = script.revolve([...corners, { at: [100, shoulder / 2] }, { at: [200, shoulder / 2] }], 0, -1);
    const order = { name: "bar", script: script.finish(bar, 100), length: 200, material: STEEL, loads: () => [] };
    const solution = await solveUnitLoads({ engines }, { ...order, stages: { solve: () => "" }, rotates: false });
    const nodes = filletNodes(solution.skin, fillet);
    const W = (Math.PI * 100 ** 3) / 32;
    expectNear(peakUnder(solution, nodes, [0, 0, W], principal), bending, 0.08);
    expectNear(peakUnder(solution, nodes, [2 * W, 0, 0], shear), torsion, 0.04);
  });

  // Peterson's fits for a cross hole are recalled, and lie 8 % below a converged mesh. The scatter of the normal mesh
  // can take it past their 12 %, so it is held to the converged figures of a second implementation instead.
  test.each([
    ["a solid bar", "fine", "Peterson's fits", { oilHole: 10 }, 2.74, 3.68, 0.12],
    ["a solid bar", "normal", "a converged mesh", { oilHole: 10 }, 2.99, 4, 0.06],
    ["the Annex's journal", "normal", "UR M53", { diameter: 160, bore: 75, oilHole: 10 }, 2.77, 3.74, 0.12],
  ])("a cross hole in %s, on the %s mesh, against %s", async (_, density, __, sizes, bending, torsion, share) => {
    const neck = { ...PLAIN, ...sizes };
    const factors = journalFactors(await solveJournal({ engines }, neck, STEEL, density), neck);
    expectNear(factors.bending, bending, share);
    expectNear(factors.torsion, torsion, share);
  });

  test("a throw with recessed fillets and cut corners has the volume of its drawing", async () => {
    const journal = { ...PLAIN, diameter: 120, filletRadius: 12, recess: 7, bore: 40, boreOffset: 5 };
    const pin = { ...PLAIN, filletRadius: 12, recess: 5, oilHole: 6 };
    const half = [-85, 60, -50, 95, 150, 95, 185, 60].flatMap((y, at, all) => (at % 2 ? [] : [[y, all[at + 1]]]));
    const outline = [...half, ...half.map(([y, z]) => [y, -z]).reverse()];
    const sizes = { span: 260, crankRadius: 110, pinPosition: 120, pinLength: 70, webThickness: 45, oilHoleAngle: 1 };
    const shape = { ...sizes, outline, journal, pin };
    const digest = { format: "mesh", read: (output) => packMesh(readMsh(output)) };
    const input = throwScript(shape, "coarse");
    const mesh = unpackMesh(await engines.run({ engine: "mesher", name: "throw", input, digest }));
    repair(mesh);

    /** By Pappus: what a fillet adds to its neck and web, ring by ring. */
    function ofFillet(neck) {
      const [a, r, steps] = [neck.diameter / 2, neck.filletRadius, 10_000];
      const step = (reachOf(neck) - a) / steps;
      const radii = Array.from({ length: steps }, (_, index) => a + (index + 0.5) * step);
      const height = (radius) => r - neck.recess - Math.sqrt(r ** 2 - (radius - a - r) ** 2);
      return radii.reduce((sum, radius) => sum + 2 * Math.PI * radius * height(radius) * step, 0);
    }
    const webs = 2 * 45 * (270 * 190 - 2 * 35 ** 2);
    const necks = Math.PI * (60 ** 2 * 100 + 50 ** 2 * 70 - 20 ** 2 * 190 - 3 ** 2 * 100);
    expectNear(integrate(mesh).volume, webs + necks + 2 * ofFillet(journal) + 2 * ofFillet(pin), 0.001);

    // A sector of 30° projects onto a chord of d·sin 15°, along the 56 mm between the fillets.
    const skin = skinOf(mesh);
    const pressed = sectorLoads(skin, shape).reduce((sum, { area }) => sum + area, 0);
    expectNear(pressed, 12 * 100 * Math.sin(Math.PI / 12) * 56, 0.02);
    for (const { area } of counterweightLoads(skin, shape)) expectNear(area, 120 * 45, 1e-6);
  });
});
