import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { streamRecord } from "./record.ts";

const bytesOf = (array) => Buffer.from(array.buffer);

function npy(descr, shape, data, isFortran = false) {
  const header = `{'descr': ${descr}, 'fortran_order': ${isFortran ? "True" : "False"}, 'shape': (${shape}), }`.padEnd(
    117,
  );
  return Buffer.concat([Buffer.from("\x93NUMPY\x01\x00\x76\x00", "latin1"), Buffer.from(`${header}\n`), data]);
}

async function read(file, bytes, options = {}, onRead = undefined) {
  const host = {
    async *streamFile() {
      for (let at = 0; at < bytes.length; at += 1001) yield bytes.subarray(at, at + 1001);
    },
  };
  const samples = [];
  for await (const piece of streamRecord(host, { field: "record", file, unit: "N", ...options }, onRead)) {
    for (const sample of piece) samples.push(sample);
  }
  return samples;
}

const SIX = bytesOf(Float64Array.of(1, 2, 3, 4, 5, 6));

test.each([
  ["a.f32", bytesOf(Float32Array.of(1.5, -2)), {}, [1.5, -2]],
  ["a.F64", bytesOf(Float64Array.of(0.1, Number.NaN)), {}, [0.1, Number.NaN]],
  ["-", bytesOf(Float32Array.of(1.5)), { format: "f32", fileUnit: "kN" }, [1500]],
  ["-", npy("'<f8'", "6,", SIX), {}, [1, 2, 3, 4, 5, 6]],
  ["a.npy", npy("'>i2'", "2,", Buffer.of(1, 0, 255, 255)), {}, [256, -1]],
  ["a.npy", npy("'<f8'", "3, 2", SIX), {}, [2, 4, 6]],
  ["a.npy", npy("'<f8'", "3, 2", SIX, true), { column: "1" }, [1, 2, 3]],
  ["a.npy", npy("'<f8'", "1, 6", SIX), {}, [1, 2, 3, 4, 5, 6]],
])("record %# is read", async (file, bytes, options, expected) =>
  expect(await read(file, bytes, options)).toEqual(expected),
);

test.each([
  ["a.f64", SIX.subarray(1), {}, "cut short"],
  ["a.f32", Buffer.from("load\n1.5\n2.5\n3.5\n"), {}, "this is text"],
  ["a.f64", SIX, { column: "load" }, "no column"],
  ["a.f64", SIX, { fileUnit: "mm" }, "does not fit"],
  ["a.npy", SIX, {}, "not a NumPy"],
  ["a.npy", npy("'<f8'", "7,", SIX), {}, "cut short"],
  ["a.npy", npy("'<c16'", "3,", SIX), {}, "c16"],
  ["a.npy", npy("[('t', '<f8')]", "6,", SIX), {}, "named fields"],
  ["a.npy", npy("'<f8'", "2, 3", SIX), {}, "transpose"],
  ["a.npy", npy("'<f8'", "1, 2, 3", SIX), {}, "shape"],
])("record %# is refused", (file, bytes, options, message) =>
  expect(read(file, bytes, options)).rejects.toThrow(message),
);

test("a long array keeps its column across the pieces, and is hashed whole", async () => {
  const bytes = npy("'<f4'", "50000, 3", bytesOf(Float32Array.from({ length: 150_000 }, (_, at) => at)));
  const sources = [];
  const samples = await read("a.npy", bytes, { column: "2" }, (source) => sources.push(source));
  expect(samples.every((sample, row) => sample === 3 * row + 1)).toBe(true);
  expect(sources).toEqual([{ name: "a.npy", rows: 50_000, hash: createHash("sha256").update(bytes).digest("hex") }]);
});
