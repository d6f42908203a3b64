import { baseOf, largest, type Operand, sum, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { indexOfLargest, nil } from "../steps.ts";
import type { Face } from "./face.ts";
import type { Joint } from "./joint.ts";
import { isDynamic } from "./schema/fields.ts";
import { remarks, sources } from "./wording/messages.ts";
import { refusals } from "./wording/refusals.ts";

export const COMPONENTS = ["forceX", "forceY", "forceZ", "momentX", "momentY", "momentZ"] as const;
export type Component = (typeof COMPONENTS)[number];

/** At the centroid of the bolts. A component that is zero is absent, and so drops out of the printed formulas. */
export type Loads = Readonly<Partial<Record<Component, Quantity | undefined>>> & {
  /** The least load over the peak; absent if static. */
  readonly R: Quantity | undefined;
};

/** How the attached body moves on a compliant base, or what each bolt takes on a rigid one: level + gx·x + gy·y. */
interface Plane {
  readonly level: Operand | undefined;
  readonly gx: Quantity | undefined;
  readonly gy: Quantity | undefined;
}

export interface BoltLoads {
  readonly loads: Loads;
  readonly plane: Plane;
  /** Of each bolt, N: at the peak load, or the greatest under a dynamic one. */
  readonly axial: readonly number[];
  readonly shear: readonly number[];
  /** The greatest pull and shear on any bolt in any state; absent if there is none. */
  readonly Fl: Quantity | undefined;
  readonly Q: Quantity | undefined;
  /** The greatest axial load of either sign. */
  readonly swing: Operand | undefined;
  /** Positions from 0. */
  readonly mostPulled: number;
  readonly mostSheared: number;
}

const nonZero = (load: Quantity) => (load.value === 0 ? undefined : load);
const sizeOf = (operand: Operand | undefined) => (operand === undefined ? 0 : baseOf(operand));

/** The loads moved to the centroid: r × F joins the moments. */
export function resolveLoads(sheet: Sheet, { input, pattern }: Joint): Loads {
  const { loads } = input;
  const [forceX, forceY, forceZ, momentX, momentY, momentZ] = COMPONENTS.map((name) => nonZero(loads[name]));
  const clause = sheet.clause("2.3.1", "derived");
  const R =
    loads.kind === "static"
      ? undefined
      : (loads.ratio ??
        clause.given("load.ratio", "R", loads.kind === "harmonic" ? -1 : 0, "", { source: sources.byDefault }));
  if (!loads.point) return { forceX, forceY, forceZ, momentX, momentY, momentZ, R };

  const [rx, ry, rz] = loads.point.map((coordinate, axis) => {
    const centre = pattern.layout.centroid[axis];
    if (!centre) return nonZero(coordinate);
    const [name, letter] = axis === 0 ? ["X", "x"] : ["Y", "y"];
    const centroid = clause.computed(`pattern.centroid${name}`, `${letter}_0`, centre, "mm");
    return nonZero(clause.step(`load.arm${name}`, `r_${letter}`, "mm")`${coordinate} - ${centroid}`);
  });
  type Factor = Quantity | undefined;
  const moment = (axis: string, own: Factor, r1: Factor, F1: Factor, r2: Factor, F2: Factor) => {
    const added = [r1 && F1 && term`${r1} * ${F1}`, r2 && F2 && term`-${r2} * ${F2}`];
    if (!added.some(Boolean)) return own;
    const total = clause.step(`load.moment${axis}`, `M_${axis.toLowerCase()}0`, "N·m")`${sum([own, ...added])}`;
    const cancels = Math.abs(total.base) <= 1e-12 * Math.max(...added.map((part) => Math.abs(sizeOf(part))));
    return cancels ? undefined : total;
  };
  return {
    forceX,
    forceY,
    forceZ,
    momentX: moment("X", momentX, ry, forceZ, rz, forceY),
    momentY: moment("Y", momentY, rz, forceX, rx, forceZ),
    momentZ: moment("Z", momentZ, rx, forceY, ry, forceX),
    R,
  };
}

/** Solves Sxx·gx + Sxy·gy = −My and Sxy·gx + Syy·gy = Mx. */
function gradients(
  sheet: Sheet,
  { momentX: Mx, momentY: My }: Loads,
  Sxx: Quantity,
  Syy: Quantity,
  Sxy: Quantity | undefined,
  isBase = false,
) {
  if (!Mx && !My) return { gx: undefined, gy: undefined };
  const clause = isBase ? sheet.clause("(2.75)–(2.77)", "derived") : sheet.clause("(2.5)", Sxy ? "derived" : "example");
  const stepX = isBase ? clause.step("base.slopeX", "g_x", "rad") : clause.step("load.gradientX", "g_x", "N/mm");
  const stepY = isBase ? clause.step("base.slopeY", "g_y", "rad") : clause.step("load.gradientY", "g_y", "N/mm");
  const [xx, yy, xy, mx, my] = [Sxx.base, Syy.base, sizeOf(Sxy), sizeOf(Mx), sizeOf(My)];
  if (!isBase && xx * yy - xy ** 2 <= 1e-12 * (xx + yy) ** 2) {
    // Bolts on one line hold only the moment across it.
    const miss = Math.hypot(xy * mx + yy * my, xx * mx + xy * my) / (xx + yy);
    if (!(miss <= 1e-6 * Math.hypot(mx, my)))
      refuse(Math.abs(mx) >= Math.abs(my) ? "loads.momentX" : "loads.momentY", refusals.momentAboutRow);
    return { gx: My && stepX`-${My} / (${Sxx} + ${Syy})`, gy: Mx && stepY`${Mx} / (${Sxx} + ${Syy})` };
  }
  if (!Sxy) return { gx: My && stepX`-${My} / ${Sxx}`, gy: Mx && stepY`${Mx} / ${Syy}` };
  const determinant = term`${Sxx} * ${Syy} - ${Sxy}^2`;
  return {
    gx: stepX`-${sum([My && term`${My} * ${Syy}`, Mx && term`${Mx} * ${Sxy}`])} / ${determinant}`,
    gy: stepY`${sum([Mx && term`${Mx} * ${Sxx}`, My && term`${My} * ${Sxy}`])} / ${determinant}`,
  };
}

/** 2.4.3: the base and the bolts resist together. */
function settlement(sheet: Sheet, { input, pattern, face }: Joint, loads: Loads, anchor: Quantity): Plane {
  const [{ n, Sxx, Syy, Sxy }, { A, Jx, Jy }, k0] = [pattern, face as Face, input.base.modulus as Quantity];
  const clause = sheet.clause("(2.73)", "derived");
  const level =
    loads.forceZ && clause.step("base.lift", "w", "mm")`${loads.forceZ} / (${k0} * ${A} + ${n} / ${anchor})`;
  if (!loads.momentX && !loads.momentY) return { level, gx: undefined, gy: undefined };
  const Cxx = clause.step("base.stiffnessXX", "C_xx", "N·mm")`${k0} * ${Jy} + ${Sxx} / ${anchor}`;
  const Cyy = clause.step("base.stiffnessYY", "C_yy", "N·mm")`${k0} * ${Jx} + ${Syy} / ${anchor}`;
  const Cxy = Sxy && clause.step("base.stiffnessXY", "C_xy", "N·mm")`${Sxy} / ${anchor}`;
  return { level, ...gradients(sheet, loads, Cxx, Cyy, Cxy, true) };
}

/** The coordinates of a bolt that a step is worked for, each written once and only if it is needed. */
function coordinates(sheet: Sheet, { pattern }: Joint) {
  const written = new Map<string, Quantity>();
  return (at: number, axis: 0 | 1) => {
    const name = axis === 0 ? "x" : "y";
    const id = `bolt.${at + 1}.${name}`;
    const value = pattern.layout.points[at]?.[axis] as number;
    const coordinate =
      written.get(id) ??
      sheet.clause("2.3.2", "source").computed(id, `${name}_${at + 1}`, value, "mm", { source: sources.fromCentroid });
    written.set(id, coordinate);
    return coordinate;
  };
}

type Locate = ReturnType<typeof coordinates>;

/** A dynamic load swings both ways, and its components with any signs, so each adds its size. */
function axialLoads(sheet: Sheet, joint: Joint, loads: Loads, locate: Locate, anchor: Quantity | undefined) {
  const { n, Sxx, Syy, Sxy, layout } = joint.pattern;
  const { forceZ, R } = loads;
  const plane: Plane = anchor
    ? settlement(sheet, joint, loads, anchor)
    : { level: forceZ && term`${forceZ} / ${n}`, ...gradients(sheet, loads, Sxx, Syy, Sxy) };
  const { level, gx, gy } = plane;
  const swings = isDynamic(joint.input);
  const worst = swings ? Math.abs : (value: number) => value;
  const axial = layout.points.map(
    ([x, y]) => (sizeOf(level) + worst(sizeOf(gx) * x) + worst(sizeOf(gy) * y)) / (anchor?.base ?? 1),
  );
  const mostPulled = indexOfLargest(axial);
  if (!level && !gx && !gy) return { plane, axial, mostPulled, Fl: nil(sheet, "load.axial", "N"), swing: undefined };

  const clause = anchor ? sheet.clause("(2.75)–(2.77)", "derived") : sheet.clause("(2.2), (2.5)", "example");
  const loadOn = (at: number, id: string, symbol: string) => {
    const share = (g: Quantity, axis: 0 | 1) =>
      swings ? term`abs(${g} * ${locate(at, axis)})` : term`${g} * ${locate(at, axis)}`;
    const total = sum([level, gx && share(gx, 0), gy && share(gy, 1)]);
    return anchor ? clause.step(id, symbol, "N")`${total} / ${anchor}` : clause.step(id, symbol, "N")`${total}`;
  };
  const mostPressed = indexOfLargest(axial, (load) => -load);
  const pressedInCycle = R && (axial[mostPressed] as number) < 0;
  if (!pressedInCycle && (axial[mostPulled] as number) > 0) {
    const Fl = loadOn(mostPulled, "load.axial", "F_l");
    return { plane, axial, mostPulled, Fl, swing: Fl };
  }
  const greatest = loadOn(mostPulled, "load.greatest", "F_max");
  const least = pressedInCycle ? loadOn(mostPressed, "load.least", "F_min") : undefined;
  const reversed = least && R && R.value < 0 ? term`${R} * ${least}` : undefined;
  const Fl = nonZero(clause.step("load.axial", "F_l", "N")`${largest([0, greatest, reversed])}`);
  const mostPulledInCycle = sizeOf(reversed) > Math.max(0, greatest.base) * (1 + 1e-12) ? mostPressed : mostPulled;
  return { plane, axial, mostPulled: mostPulledInCycle, Fl, swing: least && term`max(${greatest}, abs(${least}))` };
}

/** (3.1)-(3.4): the force is shared equally, and the torque in proportion to the radius. */
function shearLoads(
  sheet: Sheet,
  { input, pattern }: Joint,
  { forceX: Fx, forceY: Fy, momentZ }: Loads,
  locate: Locate,
) {
  const { n, Sxx, Syy, layout } = pattern;
  if (momentZ && n.value === 1 && input.slip.model !== "face") refuse("loads.momentZ", refusals.torqueOnOneBolt);
  const Mz = n.value > 1 ? momentZ : undefined;
  const swings = isDynamic(input);
  const worst = swings ? Math.abs : (value: number) => value;
  const turn = Mz ? Mz.base / (Sxx.base + Syy.base) : 0;
  const shear = layout.points.map(([x, y]) =>
    Math.hypot(sizeOf(Fx) / n.value + worst(-turn * y), sizeOf(Fy) / n.value + worst(turn * x)),
  );
  const mostSheared = indexOfLargest(shear);
  if (!Fx && !Fy && !Mz) return { shear, mostSheared, Q: nil(sheet, "load.shear", "N") };

  const component = (force: Quantity | undefined, axis: 0 | 1) => {
    const direct = force && term`${force} / ${n}`;
    if (!Mz) return direct;
    const arm = locate(mostSheared, axis);
    const turning = term`${Mz} * ${swings ? term`abs(${arm})` : arm} / (${Sxx} + ${Syy})`;
    return sum([direct, axis === 1 && !swings ? term`-${turning}` : turning]);
  };
  const Q = sheet
    .clause("(3.1)–(3.4)", "source")
    .step("load.shear", "Q", "N")`${resultant(component(Fx, 1), component(Fy, 0))}`;
  return { shear, mostSheared, Q };
}

/** Of two perpendicular components, either of which may be absent. */
export function resultant(one: Operand | undefined, other: Operand | undefined): Operand {
  if (one && other) return term`sqrt(${one}^2 + ${other}^2)`;
  const only = one ?? other ?? 0;
  return baseOf(only) < 0 ? term`abs(${only})` : only;
}

/** The load on each bolt. `anchor` is a bolt's compliance on a compliant base. */
export function shareLoads(sheet: Sheet, joint: Joint, loads: Loads, anchor?: Quantity): BoltLoads {
  const locate = coordinates(sheet, joint);
  const axial = axialLoads(sheet, joint, loads, locate, anchor);
  const shear = shearLoads(sheet, joint, loads, locate);
  const bends = loads.momentX || loads.momentY;
  if (axial.Fl && bends) sheet.remark(fill(remarks.mostPulled, { bolt: axial.mostPulled + 1 }));
  if (shear.Q && loads.momentZ) sheet.remark(fill(remarks.mostSheared, { bolt: shear.mostSheared + 1 }));
  return { loads, ...axial, ...shear };
}
