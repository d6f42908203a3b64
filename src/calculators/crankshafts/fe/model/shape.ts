import type { Point } from "../../../../sheet/figure.ts";
import type { Vector } from "./vector.ts";

/**
 * The solid in plain numbers (mm, rad), which is all that reaches an engine. x runs from the front bearing centre to
 * the rear one, y points to the pin, and z is the direction of rotation.
 */
export interface ThrowShape {
  readonly span: number;
  readonly crankRadius: number;
  readonly pinPosition: number;
  readonly pinLength: number;
  readonly webThickness: number;
  /** Points (y, z), convex. */
  readonly outline: readonly Point[];
  readonly journal: Neck;
  readonly pin: Neck;
  readonly oilHoleAngle: number;
}

export interface Neck {
  readonly diameter: number;
  readonly filletRadius: number;
  readonly recess: number;
  readonly bore: number;
  /** Away from the other neck. */
  readonly boreOffset: number;
  /** 0 for none. */
  readonly oilHole: number;
}

/** A fillet's torus. The web lies towards `inwards`·x from the web's `face`. */
export interface Fillet {
  readonly neck: Neck;
  readonly axis: number;
  readonly face: number;
  readonly inwards: 1 | -1;
}

/** A radial hole through the point (x, axis, 0). */
export interface Hole {
  readonly neck: Neck;
  readonly x: number;
  readonly axis: number;
  readonly angle: number;
  readonly isThrough: boolean;
}

/** The radius at which a fillet meets the web's face. */
export function reachOf({ diameter, filletRadius: r, recess: t }: Neck): number {
  return diameter / 2 + r + Math.sqrt(r ** 2 - (r - t) ** 2);
}

export function rectangularWeb(journal: Neck, pin: Neck, crankRadius: number, width: number): Point[] {
  const margin = 0.05 * Math.max(journal.diameter, pin.diameter);
  const [low, high] = [-reachOf(journal) - margin, crankRadius + reachOf(pin) + margin];
  return [
    [low, -width / 2],
    [high, -width / 2],
    [high, width / 2],
    [low, width / 2],
  ];
}

/** Front to rear: a journal's, the pin's two, a journal's. */
export function filletsOf(shape: ThrowShape): readonly [Fillet, Fillet, Fillet, Fillet] {
  const { journal, pin, crankRadius: axis, pinPosition, pinLength, webThickness } = shape;
  const [front, rear] = [pinPosition - pinLength / 2, pinPosition + pinLength / 2];
  return [
    { neck: journal, axis: 0, face: front - webThickness, inwards: 1 },
    { neck: pin, axis, face: front, inwards: -1 },
    { neck: pin, axis, face: rear, inwards: 1 },
    { neck: journal, axis: 0, face: rear + webThickness, inwards: -1 },
  ];
}

/** Of the fillet's arc, as (x, radius). */
export function centreOf({ neck, face, inwards }: Fillet): Point {
  return [face + inwards * (neck.recess - neck.filletRadius), neck.diameter / 2 + neck.filletRadius];
}

/** A hole ends on the neck's axis only if the bore takes in that end: a blind end would be a sharp notch. */
export function holeIn(neck: Neck, x: number, axis: number, angle: number): Hole {
  return { neck, x, axis, angle, isThrough: neck.boreOffset + neck.oilHole / 2 >= 0.95 * (neck.bore / 2) };
}

export function pinHoleOf({ pin, pinPosition, crankRadius, oilHoleAngle }: ThrowShape): Hole {
  return holeIn(pin, pinPosition, crankRadius, oilHoleAngle);
}

/** The journal model is a tube as long as its diameter, with the hole through its thinnest wall. */
export function journalHoleOf(journal: Neck): Hole {
  return holeIn(journal, journal.diameter / 2, 0, 0);
}

export function distanceToArc(fillet: Fillet, [x, y, z]: Vector): number {
  const { filletRadius: r, recess: t } = fillet.neck;
  const [centreX, centreRadius] = centreOf(fillet);
  const [along, out] = [fillet.inwards * (x - centreX), Math.hypot(y - fillet.axis, z) - centreRadius];
  const angle = Math.min(Math.max(Math.atan2(out, along), -Math.PI / 2), Math.acos(1 - t / r));
  return Math.hypot(along - r * Math.cos(angle), out - r * Math.sin(angle));
}

export function isOnWall(hole: Hole, [x, y, z]: Vector): boolean {
  const [cos, sin, radius] = [Math.cos(hole.angle), Math.sin(hole.angle), hole.neck.oilHole / 2];
  const [along, across] = [(y - hole.axis) * cos + z * sin, z * cos - (y - hole.axis) * sin];
  return (hole.isThrough || along > 0) && Math.abs(Math.hypot(x - hole.x, across) - radius) < 0.08 * radius;
}
