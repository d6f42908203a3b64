import type { Clause } from "../../../sheet/clause.ts";
import { term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { at, firstAt, rangeOf } from "../over-cycle.ts";
import { found, foundRange, lazy } from "../steps.ts";
import { sources } from "../wording/messages.ts";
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

/** The two instants of the cycle that bound a point's bending stress, from the rods' forces on. */
function workBending(
  sheet: Sheet,
  { shaft, C, ΔM, loading }: Ground,
  id: string,
  { name, forces, stresses }: Bending,
): Extremes {
  const range = rangeOf(stresses);
  const stress = (end: "max" | "min") => {
    const index = firstAt(stresses, range[end]);
    const terms = sheet.within(`terms.${id}.${end}`);
    const source = loading.cycle ? sources.atAngle(end, at(loading.cycle.angles, index)) : sources.givenLoads;
    const clause = terms.clause("2.2.3", "example");
    const T = lazy(() => found(clause, "tangential", "T", at(forces.T, index), "N", source));
    const Z = lazy(() => found(clause, "radial", "Z", at(forces.Z, index), "N", source));
    const formula = bendingStresses(terms, shaft, C, ΔM, T, Z)[name]();
    const cited = name.includes("Web")
      ? sheet.clause("4.5.4–4.5.7", "example")
      : sheet.clause("4.4.7, 4.4.8", name === "pinFlank" ? "derived" : "example");
    return cited.step(`${id}.bending.${end}`, `σ^${end}`, "MPa")`${formula}`;
  };
  return { max: stress("max"), min: stress("min") };
}

/** 4.3.7, 4.4.13 to 4.4.15, 4.5.10 and 4.5.11. Unless it `isWorked`, the bending extremes are only quoted. */
export function ratePoint(sheet: Sheet, ground: Ground, point: FatiguePoint, isWorked = false): Rating {
  const { id, neck, bending } = point;
  const { limit, ψ, ε, β } = ground.endurance;
  const terms = sheet.within(`terms.${id}`);
  const isWeb = bending?.name.includes("Web");
  const surface = point.isHole ? β.hole : β.fillet;

  const rate = (load: "bending" | "torsion", clause: string, k: Quantity, extremes: Extremes) => {
    const [stress, symbol] = load === "bending" ? (["normal", "σ"] as const) : (["shear", "τ"] as const);
    const cited = terms.clause(clause, "example");
    const { amplitude, mean } = amplitudeAndMean(cited, stress, symbol, extremes);
    const share = cited.step(
      `${stress}.share`,
      `u_${symbol}`,
      "",
    )`max(0, (${k} * ${amplitude} / (${ε[neck][load]} * ${surface}) + ${ψ[load]} * ${mean}) / ${limit[load]})`;
    const step = sheet
      .clause(clause, "example")
      .step(bending ? `${id}.fatigue.${load}` : `${id}.fatigue`, `c_${symbol}`, "");
    return { share, safety: share.value < UNSTRESSED ? undefined : step`1 / ${share}` };
  };

  const twisted = terms.clause(neck === "pin" ? "4.4.3" : "4.3.2", neck === "pin" ? "source" : "example");
  const torque = foundRange(
    twisted,
    "torque",
    "M_t",
    point.torque,
    "N·m",
    sources.torqueOf(neck, point.number + 1, !ground.loading.cycle),
  );
  const shear = shearExtremes(
    terms.clause(neck === "pin" ? "4.4.7" : "4.3.2", "example"),
    "shear",
    torque,
    ground.shaft.W[neck],
  );
  const τ = rate("torsion", neck === "pin" ? "4.4.13" : "4.3.7", point.kτ, shear);
  if (!bending) return { point, reciprocal: τ.share.value, ...τ, results: [τ.safety] };

  const stresses = isWorked
    ? workBending(sheet, ground, id, bending)
    : foundRange(
        sheet.clause(isWeb ? "4.5.4–4.5.7" : "4.4.7, 4.4.8", "example"),
        `${id}.bending`,
        "σ",
        rangeOf(bending.stresses),
        "MPa",
      );
  const σ = rate("bending", isWeb ? "4.5.10" : "4.4.14", bending.kσ, stresses);
  const total = term`sqrt(${σ.share}^2 + ${τ.share}^2)`;
  const step = sheet.clause(isWeb ? "4.5.11" : "4.4.15", "example").step(`${id}.fatigue.total`, "c", "");
  const safety = total.base < UNSTRESSED ? undefined : step`1 / ${total}`;
  return {
    point,
    reciprocal: total.base,
    safety,
    share: τ.share,
    results: [stresses.max, stresses.min, σ.safety, τ.safety, safety],
  };
}
