import type { Point } from "../../../../sheet/figure.ts";
import { centreOf, type Fillet, type Hole, reachOf } from "./shape.ts";
import type { Vector } from "./vector.ts";

export type Density = "coarse" | "normal" | "fine";

/** Elements on a quarter of a fillet, round a hole and across the thinner neck, and how fast their size grows. */
export const DENSITIES = {
  coarse: { onFillet: 2, roundHole: 10, acrossNeck: 3, growth: 0.9 },
  normal: { onFillet: 4, roundHole: 16, acrossNeck: 4, growth: 0.7 },
  fine: { onFillet: 6, roundHole: 24, acrossNeck: 5, growth: 0.55 },
} as const;

/** A corner of a profile, as (x, radius). With a `centre`, the side that ends here is an arc. */
export interface Corner {
  readonly at: Point;
  readonly centre?: Point;
}

const TAGS_IN_BLOCK = 1000;

function figure(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError("A mesh script takes finite numbers only");
  return String(Number(value.toFixed(9)));
}

/** Gmsh's parser of size formulas needs each number in parentheses. */
function formula(strings: TemplateStringsArray, ...parts: (number | string)[]): string {
  const put = (part: number | string | undefined) => (typeof part === "number" ? `(${figure(part)})` : (part ?? ""));
  return strings.map((text, index) => text + put(parts[index])).join("");
}

// The small term keeps the root real where rounding takes its argument below zero.
const hypot = (a: string, b: string) => `Sqrt((${a})^2+(${b})^2+1e-9)`;

/** From the neck's cylinder, round the fillet, to `sunk` inside the web: no body then ends in a knife edge. */
export function filletProfile(fillet: Fillet, sunk: number): Corner[] {
  const { neck, face, inwards } = fillet;
  const centre = centreOf(fillet);
  return [
    { at: [centre[0], neck.diameter / 2] },
    { at: [face + inwards * neck.recess, centre[1]], centre },
    ...(neck.recess > 0 ? [{ at: [face, reachOf(neck)] as const, centre }] : []),
    { at: [face + inwards * (neck.recess + sunk), reachOf(neck)] },
  ];
}

export function reversed(corners: readonly Corner[]): Corner[] {
  return corners.map(({ at }, index) => ({ at, centre: corners[index + 1]?.centre })).reverse();
}

/** A Gmsh script. Sizes are formulas of position and faces are later found by coordinates: no tag matters. */
export class Script {
  private readonly lines = ['SetFactory("OpenCASCADE");'];
  private readonly sizes: string[] = [];
  private readonly density: (typeof DENSITIES)[Density];
  private bodies = 0;

  constructor(density: Density) {
    this.density = DENSITIES[density];
  }

  private body(make: (name: string, tag: number) => string): string {
    const name = `body${++this.bodies}`;
    this.lines.push(make(name, this.bodies * TAGS_IN_BLOCK));
    return name;
  }

  private surface(tag: number, corners: readonly { at: Vector; centre?: Vector | undefined }[]): string {
    const point = (offset: number, at: Vector) => `Point(${tag + offset})={${at.map(figure)}};`;
    const sides = corners.map(({ centre }, index) => {
      const from = tag + ((index || corners.length) - 1);
      const middle = corners.length + index;
      return centre
        ? `${point(middle, centre)} Circle(${tag + index})={${from},${tag + middle},${tag + index}};`
        : `Line(${tag + index})={${from},${tag + index}};`;
    });
    const loop = `Curve Loop(${tag})={${tag}:${tag + corners.length - 1}}; Plane Surface(${tag})={${tag}};`;
    return [corners.map(({ at }, index) => point(index, at)).join(" "), sides.join(" "), loop].join("\n");
  }

  /** A plate with the `outline` (y, z). */
  extrude(outline: readonly Point[], x: number, thickness: number): string {
    const corners = outline.map(([y, z]) => ({ at: [x, y, z] as const }));
    return this.body(
      (name, tag) =>
        `${this.surface(tag, corners)}\ne[]=Extrude{${figure(thickness)},0,0}{Surface{${tag}};}; ${name}=e[1];`,
    );
  }

  /** A profile closed down to the line y = `axis`. Its seam lies on the `side` of y, away from the other neck. */
  revolve(profile: readonly Corner[], axis: number, side: 1 | -1): string {
    const onAxis = (corner: Corner | undefined): Corner => ({ at: [corner?.at[0] ?? 0, 0] });
    const place = ([x, radius]: Point): Vector => [x, axis + side * radius, 0];
    const corners = [onAxis(profile[0]), ...profile, onAxis(profile.at(-1))].map(({ at, centre }) => ({
      at: place(at),
      centre: centre && place(centre),
    }));
    const turn = `Extrude{{1,0,0},{0,${figure(axis)},0},2*Pi}`;
    return this.body((name, tag) => `${this.surface(tag, corners)}\ne[]=${turn}{Surface{${tag}};}; ${name}=e[1];`);
  }

  cylinder(from: Vector, along: Vector, diameter: number): string {
    return this.body((name) => `${name}=newv; Cylinder(${name})={${[...from, ...along, diameter / 2].map(figure)}};`);
  }

  combine(operation: "Union" | "Difference", body: string, tools: readonly string[]): string {
    if (tools.length === 0) return body;
    const call = `Boolean${operation}{Volume{${body}};Delete;}{Volume{${tools}};Delete;}`;
    return `${this.body((name) => `${name}[]=${call};`)}[]`;
  }

  /** All round: under torque an offset bore puts the peak on the far side. */
  refineFillet(fillet: Fillet): void {
    const r = fillet.neck.filletRadius;
    const size = (Math.PI * r) / (2 * this.density.onFillet);
    const [x, radius] = centreOf(fillet);
    const toCentre = hypot(formula`x-${x}`, formula`${hypot(formula`y-${fillet.axis}`, "z")}-${radius}`);
    this.sizes.push(formula`${size}+${this.density.growth}*Max(0,Abs(${toCentre}-${r})-${size / 2})`);
  }

  /** The tool that cuts an oil hole, with the mesh refined round it, most at its mouth. */
  oilHole({ neck: { diameter, oilHole }, x, axis, angle, isThrough }: Hole): string {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const size = (Math.PI * oilHole) / this.density.roundHole;
    const along = formula`((y-${axis})*${cos}+z*${sin})`;
    const toAxis = hypot(formula`x-${x}`, formula`z*${cos}-(y-${axis})*${sin}`);
    const toWall = hypot(formula`${toAxis}-${oilHole / 2}`, isThrough ? "0" : `Min(0,${along})`);
    const depth = formula`${diameter / 2}-${isThrough ? `Abs(${along})` : along}`;
    const onWall = formula`Min(${(Math.PI * oilHole) / 8},${size}+0.25*Max(0,${depth}-${oilHole}))`;
    this.sizes.push(formula`${onWall}+${this.density.growth}*Max(0,${toWall}-${size / 2})`);
    const [start, end] = [isThrough ? -0.55 * diameter : 0, 0.55 * diameter];
    const length = end - start;
    return this.cylinder([x, axis + start * cos, start * sin], [0, length * cos, length * sin], oilHole);
  }

  /** The tool that cuts a bore. Without its own size, elements on its wall turn inside out. */
  bore(diameter: number, y: number, from: number, to: number): string {
    const beyond = formula`Max(0,Max(${from}-x,x-${to}))`;
    const toWall = hypot(formula`${hypot(formula`y-${y}`, "z")}-${diameter / 2}`, beyond);
    this.sizes.push(formula`${(Math.PI * diameter) / 12}+${this.density.growth}*${toWall}`);
    return this.cylinder([from, y, 0], [to - from, 0, 0], diameter);
  }

  finish(solid: string, thinnestNeck: number): string {
    const all = this.sizes.length + 1;
    return [
      ...this.lines,
      `Physical Volume(1)={${solid}};`,
      ...this.sizes.map((size, index) => `Field[${index + 1}]=MathEval; Field[${index + 1}].F="${size}";`),
      `Field[${all}]=Min; Field[${all}].FieldsList={1:${all - 1}}; Background Field=${all};`,
      `Mesh.MeshSizeMax=${figure(thinnestNeck / this.density.acrossNeck)};`,
      "Mesh.MeshSizeFromPoints=0; Mesh.MeshSizeExtendFromBoundary=0; Mesh.MinimumCirclePoints=12;",
      "Mesh.Algorithm=6; Mesh.Algorithm3D=1; Mesh.OptimizeThreshold=0.35;",
      "Mesh.ElementOrder=2; Mesh.HighOrderOptimize=0; Mesh.MshFileVersion=2.2; Mesh.Binary=0;",
      "",
    ].join("\n");
  }
}
