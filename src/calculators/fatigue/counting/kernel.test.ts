import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { assembleKernel } from "../../../../scripts/embed-kernel.mjs";
import { createRandom } from "../../../numerics/random.ts";
import { createCycleCounter } from "../load-record/counter.ts";
import { kernelFor, PIECE } from "./kernel.ts";
import { KERNEL } from "./kernel-bytes.ts";

test("the kernel's bytes are its source: run `node scripts/embed-kernel.mjs`", async () => {
  expect(KERNEL).toBe(await assembleKernel());
});

test("the kernel counts what the plain loops count where WebAssembly is forbidden, ties and all", async () => {
  expect(kernelFor(PIECE)).toBeDefined();
  vi.resetModules();
  vi.stubGlobal("WebAssembly", undefined);
  const plain = await import("../load-record/counter.ts");
  expect((await import("./kernel.ts")).kernelFor(PIECE)).toBeUndefined();
  vi.unstubAllGlobals();

  const options = fc.record({
    gate: fc.constantFrom(0, 0, 1, 2.5),
    method: fc.constantFrom("rainflow", "rainflow", "ranges", "extrema"),
    slope: fc.integer({ min: 1, max: 16 }),
    classes: fc.record({ count: fc.integer({ min: 2, max: 24 }) }),
    scale: fc.constantFrom(1, -1, 2 ** -700),
  });
  const lengths = fc.oneof(
    fc.integer({ min: 1, max: 200 }),
    fc.integer({ min: 1, max: 3 * PIECE }),
    fc.constantFrom(PIECE, PIECE + 1, 2 * PIECE),
  );
  const property = fc.property(
    options,
    lengths,
    fc.nat(),
    fc.constantFrom(0.3, 2, 1000),
    (options, length, seed, spread) => {
      const { normal } = createRandom(seed);
      const record = Float64Array.from({ length }, () => Math.round(spread * normal()));
      const [quick, slow] = [createCycleCounter, plain.createCycleCounter].map((create) => {
        const counter = create(options);
        counter.push(record);
        return counter.finish().values;
      });
      expect(Object.keys(quick)).toEqual(Object.keys(slow));
      const differs = ([id, { value }]) => Math.abs(quick[id].value - value) > 1e-12 * Math.abs(value);
      expect(Object.entries(slow).filter(differs)).toEqual([]);
    },
  );
  fc.assert(property, { seed: 4096, numRuns: 80 });
}, 60_000);
