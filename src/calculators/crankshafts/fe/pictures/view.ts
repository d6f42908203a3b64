import type { Point } from "../../../../sheet/figure.ts";
import { normalAt, type Skin } from "../model/skin.ts";
import { samplesAtNodes } from "../model/tetrahedra.ts";
import { cross, dot, indices, minus, plus, times, unit, type Vector, vectorAt } from "../model/vector.ts";

/** A six-node face as four flat triangles. */
const QUARTERS = [
  [0, 3, 5],
  [3, 1, 4],
  [5, 4, 2],
  [3, 4, 5],
] as const;
const AT_NODES = samplesAtNodes(3);
/** Faces that meet at a greater angle than this one's cosine make an edge of the drawing. */
const CREASE = Math.cos((40 * Math.PI) / 180);
export const BACKGROUND = -1;

/** The skin seen from one side, through a depth buffer. Pixels run left to right and then downwards. */
export class View {
  readonly width: number;
  readonly height: number;
  private readonly skin: Skin;
  private readonly eye: Vector;
  /** Of each node: its column, its row and its nearness, all in pixels. */
  private readonly screen: Float64Array;
  private readonly nearness: Float32Array;
  /** At each pixel: 4·face + quarter, and the weights of that triangle's second and third corners. */
  private readonly triangles: Int32Array;
  private readonly weights: Float32Array;

  /** `eye` points at the viewer; y is up; the body's longer side takes `pixels`. */
  constructor(skin: Skin, eye: Vector, pixels: number) {
    this.skin = skin;
    this.eye = unit(eye);
    const right = unit(cross([0, 1, 0], this.eye));
    const axes = [right, cross(right, this.eye), this.eye];
    const nodes = indices(skin.nodes.length);
    const along = axes.map((axis) => {
      const values = nodes.map((node) => dot(axis, vectorAt(skin.points, node)));
      const low = values.reduce((a, b) => Math.min(a, b));
      return { values, low, length: values.reduce((a, b) => Math.max(a, b)) - low };
    });
    const [across = 1, down = 1] = along.map(({ length }) => length);
    const zoom = pixels / Math.max(across, down);
    this.screen = new Float64Array(3 * nodes.length);
    for (const [axis, { values, low }] of along.entries()) {
      for (const [node, value] of values.entries()) this.screen[3 * node + axis] = 2 + (value - low) * zoom;
    }
    this.width = Math.ceil(across * zoom) + 4;
    this.height = Math.ceil(down * zoom) + 4;
    this.nearness = new Float32Array(this.width * this.height);
    this.triangles = new Int32Array(this.width * this.height).fill(BACKGROUND);
    this.weights = new Float32Array(2 * this.width * this.height);
    for (let triangle = 0; triangle < 4 * skin.faces.length; triangle++) this.paint(triangle);
  }

  private corner(triangle: number, corner: 0 | 1 | 2): number {
    return this.skin.faces[triangle >> 2]?.[QUARTERS[(triangle & 3) as 0][corner]] as number;
  }

  private paint(triangle: number): void {
    const a = this.at(this.corner(triangle, 0));
    const [b, c] = [minus(this.at(this.corner(triangle, 1)), a), minus(this.at(this.corner(triangle, 2)), a)];
    const area = b[0] * c[1] - b[1] * c[0];
    if (area >= 0) return;
    const first = (axis: 0 | 1) => Math.floor(a[axis] + Math.min(0, b[axis], c[axis]));
    const last = (axis: 0 | 1) => Math.floor(a[axis] + Math.max(0, b[axis], c[axis]));
    const [left, right, bottom] = [first(0), last(0), last(1)];
    for (let row = first(1); row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const x = column + 0.5 - a[0];
        const y = row + 0.5 - a[1];
        const u = (x * c[1] - y * c[0]) / area;
        const v = (y * b[0] - x * b[1]) / area;
        if (u < -1e-9 || v < -1e-9 || u + v > 1 + 1e-9) continue;
        const pixel = row * this.width + column;
        const nearness = a[2] + u * b[2] + v * c[2];
        if (nearness <= (this.nearness[pixel] as number)) continue;
        this.nearness[pixel] = nearness;
        this.triangles[pixel] = triangle;
        this.weights[2 * pixel] = u;
        this.weights[2 * pixel + 1] = v;
      }
    }
  }

  at(node: number): Vector {
    return vectorAt(this.screen, node);
  }

  /** `slack`, in pixels, is how far it may lie behind the surface. A point on an outline shows beside it. */
  shows([x, y, nearness]: Vector, slack = 3): boolean {
    const pixel = Math.floor(y) * this.width + Math.floor(x);
    return [0, -1, 1, -this.width, this.width].some((step) => (this.nearness[pixel + step] ?? 0) < nearness + slack);
  }

  /** The face seen at each pixel. */
  faces(): Int32Array {
    return this.triangles.map((triangle) => triangle >> 2);
  }

  /** The band of the nodal `values` seen at each pixel. */
  bands(values: ArrayLike<number>, step: number, count: number): Int32Array {
    return this.triangles.map((triangle, pixel) => {
      if (triangle === BACKGROUND) return BACKGROUND;
      const u = this.weights[2 * pixel] as number;
      const v = this.weights[2 * pixel + 1] as number;
      const value =
        (1 - u - v) * (values[this.corner(triangle, 0)] as number) +
        u * (values[this.corner(triangle, 1)] as number) +
        v * (values[this.corner(triangle, 2)] as number);
      return Math.max(0, Math.min(count - 1, Math.floor(value / step)));
    });
  }

  /** The sharp edges and the outlines, in short pieces. */
  private *contours(): Iterable<readonly [Vector, Vector]> {
    const across = new Map<number, Vector>();
    for (const face of this.skin.faces) {
      const normals = AT_NODES.map((sample) => unit(normalAt(this.skin, face, sample)));
      const at = (place: number) => this.at(face[place] as number);
      for (const side of [0, 1, 2]) {
        const [middle, normal] = [face[3 + side] as number, normals[3 + side] as Vector];
        const other = across.get(middle);
        across.set(middle, normal);
        if (!other || dot(other, normal) > CREASE) continue;
        yield [at(side), at(3 + side)];
        yield [at(3 + side), at((side + 1) % 3)];
      }
      const facing = (place: number) => dot(normals[place] as Vector, this.eye);
      for (const quarter of QUARTERS) {
        const [from, to] = quarter.flatMap((a, index) => {
          const b = quarter[(index + 1) % 3] as number;
          if (facing(a) > 0 === facing(b) > 0) return [];
          return [plus(at(a), times(minus(at(b), at(a)), facing(a) / (facing(a) - facing(b))))];
        });
        if (from && to) yield [from, to];
      }
    }
  }

  /** The visible stretches of the contours. */
  lines(): Point[][] {
    const lines: Point[][] = [];
    for (const [from, to] of this.contours()) {
      const steps = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / 2) || 1;
      const at = (step: number) => plus(from, times(minus(to, from), step / steps));
      for (let step = 0, start = 0; step <= steps; step++) {
        if (step < steps && this.shows(at(step + 0.5))) continue;
        if (step > start) lines.push([at(start), at(step)].map(([x, y]) => [x, y]));
        start = step + 1;
      }
    }
    return lines;
  }
}
