import { baseOf, type Operand, smallest, sum, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import type { Joint } from "./joint.ts";
import { remarks, warnings } from "./wording/messages.ts";

/** A depth below the bearing face, and the cone's diameter there. */
interface Level {
  readonly z: Operand;
  readonly D: Quantity;
}

export interface Cones {
  /** Two for a bolt, one for a screw or stud. */
  readonly count: 1 | 2;
  readonly height: Quantity;
  readonly baseDiameter: Quantity;
  /** The compliances of their outer fifths, which belong to the bolt system, and of the rest. */
  readonly bolt: Quantity;
  readonly body: Quantity;
  /** The cone's diameter at each face between parts, or between the last part and the base. */
  readonly faces: readonly Quantity[];
}

/** How far the radius grows per unit of depth, over the cone's tangent. The examples of 5.4 draw it half as fast. */
export const spreadOf = ({ input }: Joint) => (input.clamp.coneRule === "examples" ? 0.5 : 1);

const SAME_DEPTH = 1e-9;

/** 2.3.6: the pressure cones in the clamped parts. */
export function pressureCones(sheet: Sheet, joint: Joint): Cones {
  const { input, bolt, pattern } = joint;
  const { parts = [] } = input;
  const { coneTangent: tangent, outerDiameter: limit } = input.clamp;
  const { a, d0 } = bolt;
  const L = bolt.L as Quantity;
  const count = input.bolts.kind === "bolt" ? 2 : 1;
  const clause = sheet.clause("2.3.6", "example");
  const isHalved = spreadOf(joint) < 1;
  if (tangent.value < 0.4 || tangent.value > 0.5) sheet.warn("out-of-range", fill(warnings.coneTangent, { tangent }));

  const height = clause.step("cone.height", "h_c", "mm")`${count === 2 ? term`${L} / 2` : L}`;
  const levels: Level[] = limit && limit.value < a.value ? [{ z: 0, D: limit }] : [{ z: 0, D: a }];
  const addLevel = (z: Operand, id: string, symbol: string): Level => {
    const widened = isHalved ? term`${a} + ${z} * ${tangent}` : term`${a} + 2 * ${z} * ${tangent}`;
    const level = { z, D: clause.step(id, symbol, "mm")`${smallest([limit, widened])}` };
    levels.push(level);
    return level;
  };
  const levelAt = (z: Operand) =>
    levels.find((level) => Math.abs(baseOf(level.z) - baseOf(z)) < SAME_DEPTH) ??
    addLevel(z, `cone.${levels.length - 2}.diameter`, `D_z${levels.length - 2}`);
  const top = levels[0] as Level;
  const split = addLevel(term`0.2 * ${height}`, "cone.splitDiameter", "D_s");
  const base = addLevel(height, "cone.baseDiameter", "D_c");
  if (base.D.value > pattern.layout.nearest.spacing) {
    sheet.warn(
      "cones-overlap",
      fill(warnings.conesOverlap, { diameter: base.D, spacing: pattern.layout.nearest.spacing }),
    );
  }
  const depthOf = (stack: typeof parts) => sum(stack.map(({ thickness }) => thickness));
  const faces = parts.slice(0, count === 2 ? -1 : undefined).map((_, at) => {
    const fromHead = depthOf(parts.slice(0, at + 1));
    return levelAt(baseOf(fromHead) <= height.base + SAME_DEPTH ? fromHead : depthOf(parts.slice(at + 1))).D;
  });

  let slices = 0;
  const slice = ({ z: u, D: Du }: Level, { z: v, D: Dv }: Level, E: Quantity) => {
    const cone =
      Dv.value > Du.value &&
      term`ln((${Du} + ${d0}) * (${Dv} - ${d0}) / ((${Du} - ${d0}) * (${Dv} + ${d0}))) / (pi * ${E} * ${d0} * ${tangent})`;
    const depth = sum([v, u !== 0 && term`-${u}`]);
    const straight = sum([isHalved ? term`${depth} / 2` : depth, cone && term`-(${Dv} - ${Du}) / (2 * ${tangent})`]);
    const sleeve = baseOf(straight) > SAME_DEPTH && term`4 * ${straight} / (pi * ${E} * (${Dv}^2 - ${d0}^2))`;
    slices += 1;
    return sheet
      .clause("(2.12), (2.14)", sleeve ? "derived" : "example")
      .step(`cone.${slices}.compliance`, `λ_k${slices}`, "mm/N")`${sum([cone, sleeve])}`;
  };

  /** One cone, cut where the bolt system ends and where the modulus changes. */
  const cone = (stack: typeof parts) => {
    const outer: Quantity[] = [];
    const inner: Quantity[] = [];
    let from = top;
    for (const [at, { elasticModulus: E }] of stack.entries()) {
      if (stack[at + 1]?.elasticModulus.value === E.value) continue;
      const depth = depthOf(stack.slice(0, at + 1));
      const to = baseOf(depth) < height.base ? levelAt(depth) : base;
      if (baseOf(from.z) < baseOf(split.z) && baseOf(to.z) > baseOf(split.z)) {
        outer.push(slice(from, split, E));
        from = split;
      }
      (baseOf(to.z) <= baseOf(split.z) ? outer : inner).push(slice(from, to, E));
      from = to;
      if (to === base) break;
    }
    return { outer, inner };
  };
  const isUniform = parts.every(({ elasticModulus }) => elasticModulus.value === parts[0]?.elasticModulus.value);
  sheet.remark(count === 1 ? remarks.oneCone : isUniform ? remarks.twoEqualCones : remarks.twoCones);
  const cones = count === 2 && !isUniform ? [cone(parts), cone(parts.toReversed())] : [cone(parts)];
  const total = (side: "outer" | "inner") => {
    const all = sum(cones.flatMap((one) => one[side]));
    return cones.length < count ? term`2 * ${all}` : all;
  };
  const ofBolt = clause.step("compliance.coneBolt", "λ_cb", "mm/N")`${total("outer")}`;
  const ofBody = clause.step("compliance.coneBody", "λ_cd", "mm/N")`${total("inner")}`;
  sheet.unlisted().clause("2.3.6", "example").step("compliance.cones", "λ_k", "mm/N")`${ofBolt} + ${ofBody}`;
  return { count, height, baseDiameter: base.D, bolt: ofBolt, body: ofBody, faces };
}
