import { centreOf, filletsOf, type ThrowShape } from "./shape.ts";
import { facesWhere, normalAt, type Skin, someOf } from "./skin.ts";
import { sampleAt } from "./tetrahedra.ts";
import { cross, indices, lengthOf, ORIGIN, plus, times, type Vector, vectorAt } from "./vector.ts";

export const SECTORS = 12;
/** In mm: how far a node may be from the surface that it is taken to lie on. */
export const ON_SURFACE = 1e-4;

/** Nodal forces on the skin, scaled to a resultant of 1 N. */
export interface SurfaceLoad {
  readonly forces: readonly (readonly [node: number, force: Vector])[];
  readonly force: Vector;
  /** About the origin. */
  readonly moment: Vector;
  /** The resultant of a unit pressure, before scaling. */
  readonly area: number;
}

/** Six points on a triangle, exact to the fourth degree (Strang and Fix). */
const RULE = [
  { near: 0.445948490915965, weight: 0.223381589678011 },
  { near: 0.091576213509771, weight: 0.109951743655322 },
].flatMap(({ near, weight }) =>
  indices(3).map((far) => ({ weight, sample: sampleAt(indices(3).map((at) => (at === far ? 1 - 2 * near : near))) })),
);

/** f = −∫N·n dA of a unit pressure, without its x part. */
function pressureOn(skin: Skin, faces: readonly (readonly number[])[]): [number, Vector][] {
  const forces = new Map<number, Vector>();
  for (const face of faces) {
    for (const { weight, sample } of RULE) {
      const [, y, z] = normalAt(skin, face, sample);
      face.forEach((node, place) => {
        const share = times([0, y, z], (-weight / 2) * (sample.values[place] as number));
        forces.set(node, plus(forces.get(node) ?? ORIGIN, share));
      });
    }
  }
  return [...forces];
}

function scaled(skin: Skin, unscaled: [number, Vector][]): SurfaceLoad {
  const total = someOf(unscaled).reduce((sum, [, force]) => plus(sum, force), ORIGIN);
  const area = lengthOf(total);
  const forces = unscaled.map(([node, force]) => [node, times(force, 1 / area)] as const);
  const moment = forces.reduce((sum, [node, force]) => plus(sum, cross(vectorAt(skin.points, node), force)), ORIGIN);
  return { forces, force: times(total, 1 / area), moment, area };
}

/** Pressure on each sector of the pin's cylinder. The first is centred on the side farthest from the shaft's axis. */
export function sectorLoads(skin: Skin, shape: ThrowShape): SurfaceLoad[] {
  const [, front, rear] = filletsOf(shape);
  const [from, to] = [centreOf(front)[0] - ON_SURFACE, centreOf(rear)[0] + ON_SURFACE];
  const isOnPin = ([x, y, z]: Vector) =>
    x > from && x < to && Math.abs(Math.hypot(y - shape.crankRadius, z) - shape.pin.diameter / 2) < ON_SURFACE;
  const sectorOf = (node: number) => {
    const [, y, z] = vectorAt(skin.points, node);
    return (Math.round((Math.atan2(z, y - shape.crankRadius) / (2 * Math.PI)) * SECTORS) + SECTORS) % SECTORS;
  };
  const forces = pressureOn(skin, facesWhere(skin, isOnPin));
  const within = (sector: number) => forces.filter(([node]) => sectorOf(node) === sector);
  return indices(SECTORS).map((sector) => scaled(skin, within(sector)));
}

/** Along +y on the lowest face of each web. */
export function counterweightLoads(skin: Skin, shape: ThrowShape): SurfaceLoad[] {
  const lowest = Math.min(...shape.outline.map(([y]) => y));
  return [-1, 1].map((side) => {
    const isOnFace = ([x, y]: Vector) => Math.abs(y - lowest) < ON_SURFACE && side * (x - shape.pinPosition) > 0;
    return scaled(skin, pressureOn(skin, facesWhere(skin, isOnFace)));
  });
}
