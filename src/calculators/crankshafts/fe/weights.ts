import { Matrix, solve } from "ml-matrix";
import { type Bearings, continuousShaft } from "./continuous.ts";
import { CASES, type ThrowModel } from "./model/models.ts";
import { SECTORS } from "./model/surface-loads.ts";
import { cross, indices, minus, type Vector, vectorAt } from "./model/vector.ts";

/** What does not change with the crank angle. In N, mm, s and rad. */
export interface Shaft {
  readonly supports: "pinned" | "clamped" | Bearings;
  readonly loadArc: number;
  readonly speedSquared: number;
  /** Of the rods, outwards on the pin. */
  readonly centrifugal: number;
  /** On each web, towards the pin. */
  readonly counterweight: number;
}

/** The forces on the throws at one angle of the shaft, and the torque that arrives at each from the front. */
export interface Instant {
  readonly angle: number;
  readonly throws: readonly { readonly radial: number; readonly tangential: number; readonly torque: number }[];
}

export interface LoadedThrow {
  /** Of the unit solutions. */
  readonly weights: Float64Array;
  /** The moments in the journals at the two bearing centres, in the throw's axes. */
  readonly front: Vector;
  readonly rear: Vector;
}

export interface LoadedShaft {
  readonly throws: readonly LoadedThrow[];
  /** (y, z) on each bearing, in the axes of the first throw. Only in the continuous scheme. */
  readonly reactions: readonly (readonly [number, number])[];
}

const SAMPLES_IN_SECTOR = 30;
const SECTOR = (2 * Math.PI) / SECTORS;

/** The sectors' weights for a force (y, z) on the pin: a parabola round it, uniform along it (5.3.1). */
export function sectorWeights({ loads }: Pick<ThrowModel, "loads">, loadArc: number, y: number, z: number): number[] {
  const size = Math.hypot(y, z);
  const middle = Math.atan2(-z, -y);
  const sectors = loads.slice(0, SECTORS).map(({ area, force: [, ny, nz] }, sector) => {
    const turn = sector * SECTOR - middle;
    const centre = Math.atan2(Math.sin(turn), Math.cos(turn));
    let sum = 0;
    for (let sample = 0.5; sample < SAMPLES_IN_SECTOR; sample++) {
      sum += Math.max(0, 1 - ((2 * (centre + (sample / SAMPLES_IN_SECTOR - 0.5) * SECTOR)) / loadArc) ** 2);
    }
    return {
      pressure: (area * sum) / SAMPLES_IN_SECTOR,
      along: (ny * y + nz * z) / size,
      across: (nz * y - ny * z) / size,
    };
  });
  if (size === 0) return sectors.map(() => 0);
  // A slight tilt of the parabola makes the resultant exact on any mesh.
  const sum = (term: (sector: (typeof sectors)[number]) => number) =>
    sectors.reduce((total, sector) => total + sector.pressure * term(sector), 0);
  const tilt = -sum(({ across }) => across) / sum(({ across }) => across ** 2);
  const scale = size / sum(({ along, across }) => along * (1 + tilt * across));
  return sectors.map(({ pressure, across }) => scale * pressure * (1 + tilt * across));
}

/** The front face's motions under its own six loads. */
export function complianceOf({ motions }: ThrowModel): Matrix {
  return motions.subMatrix(0, 5, CASES.front, CASES.front + 5);
}

/** Gives the weights of every throw's unit solutions at any instant. */
export function shaftLoader(model: ThrowModel, shaft: Shaft): (instant: Instant) => LoadedShaft {
  const { supports } = shaft;
  const L = model.shape.span;
  const C = complianceOf(model);
  const resultants = new Matrix(model.resultants.map((row) => [...row])).transpose();
  const assembly = typeof supports === "string" ? undefined : continuousShaft(C, L, supports);
  const held = [1, 2, 4, 5];

  /** The throw as a cantilever under all but the loads on its front face. */
  function cantilever({ radial, tangential, torque }: Instant["throws"][number]) {
    const weights = new Float64Array(CASES.count);
    weights[CASES.rotation] = shaft.speedSquared;
    weights.set(sectorWeights(model, shaft.loadArc, shaft.centrifugal - radial, tangential), CASES.sectors);
    weights.fill(shaft.counterweight, CASES.counterweights);
    const column = Matrix.columnVector(weights);
    return { weights, torque, resultant: resultants.mmul(column), motion: model.motions.mmul(column) };
  }

  function split({ torque, resultant, motion }: ReturnType<typeof cantilever>): number[] {
    if (supports === "pinned") {
      const [, Wy = 0, Wz = 0, , WMy = 0, WMz = 0] = resultant.to1DArray();
      return [0, (WMz - L * Wy) / L, -(WMy + L * Wz) / L, torque, 0, 0];
    }
    const free = C.getColumnVector(3).mul(torque).add(motion).selection(held, [0]).neg();
    const [Fy = 0, Fz = 0, My = 0, Mz = 0] = solve(C.selection(held, held), free).to1DArray();
    return [0, Fy, Fz, torque, My, Mz];
  }

  return ({ angle, throws }) => {
    const cantilevers = throws.map(cantilever);
    const { faceLoads, reactions } = assembly?.(angle, cantilevers) ?? {
      faceLoads: cantilevers.map(split),
      reactions: [],
    };
    const loaded = cantilevers.map(({ weights, resultant }, index): LoadedThrow => {
      const face = faceLoads[index] ?? [];
      weights.set(face, CASES.front);
      const total = indices(6).map((row) => resultant.get(row, 0) + (face[row] ?? 0));
      const rear = minus(vectorAt(total, 1), cross([L, 0, 0], vectorAt(total, 0)));
      return { weights, front: vectorAt(face, 1), rear };
    });
    return { throws: loaded, reactions };
  };
}
