import { extremesOf } from "../../../numerics/statistics.ts";
import type { Clause } from "../../../sheet/clause.ts";
import { type Term, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { at, firstAt } from "../over-cycle.ts";
import { found, foundRange, lazy } from "../steps.ts";
import { remarks, sources } from "../wording/messages.ts";
import { bendingStresses } from "./bending.ts";
import type { FatiguePoint, Ground } from "./fatigue-points.ts";

type Extremes = Readonly<Record<"max" | "min", Quantity>>;
type Bending = NonNullable<FatiguePoint["bending"]>;

/** A safety factor whose reciprocal is below this is left out: the point carries no such stress. */
const UNSTRESSED = 1e-9;

export interface Rating {
  readonly point: FatiguePoint;
  /** 1/c, which is finite even where c is not. */
  readonly reciprocal: number;
  readonly safety: Quantity | undefined;
  /** The reciprocal in torsion, to stand in a check that has no safety factor. */
  readonly share: Quantity;
  /** What the result holds of every point. */
  readonly results: readonly (Quantity | undefined)[];
}

export function shearExtremes(clause: Clause, id: string, torque: Extremes, W: Quantity): Extremes {
  const shear = (end: "max" | "min") => clause.step(`${id}.${end}`, `τ^${end}`, "MPa")`${torque[end]} / (2 * ${W})`;
  return { max: shear("max"), min: shear("min") };
}

/** The mean keeps its sign. */
export function amplitudeAndMean(clause: Clause, id: string, symbol: "σ" | "τ", { max, min }: Extremes) {
  return {
    amplitude: clause.step(`${id}.amplitude`, `${symbol}_a`, "MPa")`(${max} - ${min}) / 2`,
    mean: clause.step(`${id}.mean`, `${symbol}_m`, "MPa")`(${max} + ${min}) / 2`,
  };
}

function clausesOf({ name }: Bending) {
  return name.includes("Web")
    ? ({ stress: "4.5.4–4.5.7", basis: "example", bending: "4.5.10", total: "4.5.11" } as const)
    : ({
        stress: "4.4.7, 4.4.8",
        basis: name === "pinFlank" ? "derived" : "example",
        bending: "4.4.14",
        total: "4.4.15",
      } as const);
}

/** The two instants of the cycle that bound a point's bending stress, from the rods' forces on. */
function workBending(sheet: Sheet, { shaft, C, ΔM, loading }: Ground, id: string, bending: Bending): Extremes {
  const { name, forces, stresses } = bending;
  const range = extremesOf(stresses);
  const stress = (end: "max" | "min") => {
    const index = firstAt(stresses, range[end]);
    const terms = sheet.within(`terms.${id}.${end}`);
    const source = loading.cycle ? sources.atAngle(end, at(loading.cycle.angles, index)) : sources.givenLoads;
    const clause = terms.clause("2.2.3", "example");
    const T = lazy(() => found(clause, "tangential", "T", at(forces.T, index), "N", source));
    const Z = lazy(() => found(clause, "radial", "Z", at(forces.Z, index), "N", source));
    const formula = bendingStresses(terms, shaft, C, ΔM, T, Z)[name]();
    const { stress: cited, basis } = clausesOf(bending);
    return sheet.clause(cited, basis).step(`${id}.bending.${end}`, `σ^${end}`, "MPa")`${formula}`;
  };
  return { max: stress("max"), min: stress("min") };
}

/** (4.3.7-1), (4.4.13), (4.4.14-1), (4.5.10): the reciprocal of the safety factor under one kind of stress. */
function shareOf(
  clause: Clause,
  { endurance }: Ground,
  point: FatiguePoint,
  load: "bending" | "torsion",
  k: Quantity,
  extremes: Extremes,
) {
  const [id, symbol] = load === "bending" ? (["normal", "σ"] as const) : (["shear", "τ"] as const);
  const [limit, ψ, ε] = [endurance.limit[load], endurance.ψ[load], endurance.ε[point.neck][load]];
  const β = point.isHole ? endurance.β.hole : endurance.β.fillet;
  const { amplitude, mean } = amplitudeAndMean(clause, id, symbol, extremes);
  return clause.step(
    `${id}.share`,
    `u_${symbol}`,
    "",
  )`max(0, ${k} * ${amplitude} / (${ε} * ${β} * ${limit}) + ${ψ} * ${mean} / ${limit})`;
}

const torsionClause = ({ neck }: FatiguePoint) => (neck === "pin" ? "4.4.13" : "4.3.7");

function shareInTorsion(terms: Sheet, ground: Ground, point: FatiguePoint): Quantity {
  const { neck, number } = point;
  const twisted = neck === "pin" ? terms.clause("4.4.3", "source") : terms.clause("4.3.2", "example");
  const torque = foundRange(
    twisted,
    "torque",
    "M_t",
    point.torque,
    "N·m",
    sources.torqueOf(neck, number + 1, !ground.loading.cycle),
  );
  const shear = shearExtremes(
    terms.clause(neck === "pin" ? "4.4.7" : "4.3.2", "example"),
    "shear",
    torque,
    ground.shaft.W[neck],
  );
  return shareOf(terms.clause(torsionClause(point), "example"), ground, point, "torsion", point.kτ, shear);
}

/** Rates points on one sheet. Unless they are `worked`, the bending extremes are only quoted. */
export function rater(sheet: Sheet, ground: Ground, extremes: "worked" | "quoted"): (point: FatiguePoint) => Rating {
  // A fillet's torsion serves the web and the flank beside it too, and is written once.
  const twists = new Map<string, Quantity>();
  const safetyOf = (clause: string, id: string, symbol: string, share: Quantity | Term) =>
    share.base < UNSTRESSED ? undefined : sheet.clause(clause, "example").step(id, symbol, "")`1 / ${share}`;

  return (point) => {
    const { id, bending } = point;
    const terms = sheet.within(`terms.${id}`);
    const notch = [point.neck, point.number, point.isHole].join();
    if (twists.has(notch)) sheet.remark(remarks.sameTorsion(point.neck, point.number + 1));
    const share = twists.get(notch) ?? shareInTorsion(terms, ground, point);
    twists.set(notch, share);
    const cτ = safetyOf(torsionClause(point), bending ? `${id}.fatigue.torsion` : `${id}.fatigue`, "c_τ", share);
    if (!bending) return { point, reciprocal: share.value, safety: cτ, share, results: [cτ] };

    const clauses = clausesOf(bending);
    const stresses =
      extremes === "worked"
        ? workBending(sheet, ground, id, bending)
        : foundRange(
            sheet.clause(clauses.stress, clauses.basis),
            `${id}.bending`,
            "σ",
            extremesOf(bending.stresses),
            "MPa",
          );
    const inBending = shareOf(terms.clause(clauses.bending, "example"), ground, point, "bending", bending.kσ, stresses);
    const cσ = safetyOf(clauses.bending, `${id}.fatigue.bending`, "c_σ", inBending);
    const total = term`sqrt(${inBending}^2 + ${share}^2)`;
    const safety = safetyOf(clauses.total, `${id}.fatigue.total`, "c", total);
    return { point, reciprocal: total.base, safety, share, results: [stresses.max, stresses.min, cσ, cτ, safety] };
  };
}
