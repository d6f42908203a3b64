/** Two accounts of how the oil film varies with the clearance: the table of load coefficients, and formula (1.25). */
import { interpolate } from "../../../numerics/interpolate.ts";
import { term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { NOISE } from "../common/precision.ts";
import type { BearingInput } from "./schema.ts";
import { ECCENTRICITIES, LENGTH_RATIOS, LOAD_COEFFICIENTS } from "./table.ts";
import { messages, TABLE } from "./wording.ts";

/** The least clearance or the greatest. */
export type End = "Min" | "Max";

/** B is the bearing's scale of clearance, d·√(μω/p): the clearance is B·√C_R, and the film B·A/2. */
export interface FilmLaw {
  /** The largest A. */
  readonly peak: Quantity;
  readonly optimum: Quantity;
  /** The clearance at which the film has thinned to `h`. */
  functional(end: End, B: Quantity, h: Quantity): Quantity;
  /** Writes the film and the eccentricity at a clearance, if the law reaches it. */
  describeAt(end: End, B: Quantity, S: Quantity): Quantity | undefined;
  /** For the plot, in µm. NaN where the law does not reach. */
  filmAt(B: number, S: number): number;
}

/** The first χ at which a function, linear between the nodes and starting below zero, reaches it. */
function firstZero(nodes: readonly number[], values: readonly number[]): number | undefined {
  const at = values.findIndex((value) => value >= -1e-12);
  const [before = Number.NaN, after = Number.NaN] = [values[at - 1], values[at]];
  if (at <= 0) return after <= 1e-12 ? nodes[0] : undefined;
  return interpolate({ x: [before, after], y: nodes.slice(at - 1, at + 1) }, 0);
}

export function tabulatedLaw(sheet: Sheet, { length, diameter }: BearingInput, B1: Quantity): FilmLaw {
  const clause = sheet.clause(TABLE, "parallel");
  const ratio = sheet.clause("1.7.1", "source").step("lengthRatio", "λ", "")`${length} / ${diameter}`;
  if (ratio.value < 0.4 - NOISE || ratio.value > 1.5 + NOISE) refuse("length", fill(messages.lengthRatio, { ratio }));
  const nodes = ECCENTRICITIES.map((χ, column) => {
    const C = interpolate({ x: LENGTH_RATIOS, y: LOAD_COEFFICIENTS.map((row) => row[column] as number) }, ratio.value);
    return { χ, C, A: (1 - χ) * Math.sqrt(C) };
  });
  const columns = [
    { id: "eccentricity", label: messages.eccentricity, symbol: "χ", exact: true },
    { id: "loadCoefficient", label: messages.loadCoefficient, symbol: "C_R" },
    { id: "filmCoefficient", label: messages.filmCoefficient, symbol: "A" },
  ];
  sheet.remark(messages.howTabulated);
  sheet.table("coefficients", messages.coefficients, columns, () => nodes.map(({ χ, C, A }) => [χ, C, A]));
  const best = nodes.reduce((top, node) => (node.A > top.A ? node : top));
  const peak = clause.given("film.peakCoefficient", "A_opt", best.A, "");
  const χBest = clause.given("eccentricity.optimum", "χ_opt", best.χ, "");
  const eccentricityAt = (B: number, S: number) =>
    firstZero(
      ECCENTRICITIES,
      nodes.map(({ χ, A }) => A - (S / B) * (1 - χ)),
    );

  return {
    peak,
    optimum: clause.step("clearance.optimum", "S_opt", "µm")`${B1} * ${peak} / (1 - ${χBest})`,
    functional(end, B, h) {
      const index = end.toLowerCase();
      const needed = clause.step(`film.coefficientAt${end}`, `A_${index}`, "")`2 * ${h} / ${B}`;
      const inwards = end === "Min" ? nodes : nodes.toReversed();
      const outermost = inwards[0] ?? best;
      const clearance = clause.step(`clearance.functional${end}`, `[S]_${index}`, "µm");
      if (outermost.A >= needed.value) {
        sheet.remark(fill(messages[`tableEnds${end}`], { at: outermost.χ }));
        return clearance`${B} * sqrt(${clause.given(`loadCoefficientAt${end}`, `C_R${index}`, outermost.C, "")})`;
      }
      const root =
        firstZero(
          inwards.map(({ χ }) => χ),
          inwards.map(({ A }) => A - needed.value),
        ) ?? best.χ;
      const χ = clause.computed(`eccentricity.functional${end}`, `[χ]_${index}`, root, "", { source: messages.whereA });
      return clearance`2 * ${h} / (1 - ${χ})`;
    },
    describeAt(end, B, S) {
      const root = eccentricityAt(B.value, S.value);
      if (root === undefined) return undefined;
      const index = end === "Min" ? 1 : 2;
      const χ = clause.computed(`eccentricity.at${end}Clearance`, `χ_${index}`, root, "", { source: messages.whereS });
      return sheet
        .clause("1.7.1 (1.21)", "source")
        .step(`film.at${end}Clearance`, `h_${index}`, "µm")`${S} * (1 - ${χ}) / 2`;
    },
    filmAt: (B, S) => (S * (1 - (eccentricityAt(B, S) ?? Number.NaN))) / 2,
  };
}

/** (1.25) to (1.27): C_R = k/(1 − χ) − m. */
export function closedLaw(sheet: Sheet, { k, m }: NonNullable<BearingInput["loadCurve"]>, B1: Quantity): FilmLaw {
  const clause = sheet.clause("1.7.1 (1.25–1.27)", "source");
  const film = (B: Quantity | number, S: Quantity | number) =>
    term`min(${S} / 2, ${k} * ${S} / (2 * ((${S} / ${B})^2 + ${m})))`;
  return {
    peak: clause.step("film.peakCoefficient", "A_opt", "")`${k} / (2 * sqrt(${m}))`,
    optimum: clause.step("clearance.optimum", "S_opt", "µm")`${B1} * sqrt(${m})`,
    functional(end, B, h) {
      const discriminant = term`${k}^2 * ${B}^4 - 16 * ${h}^2 * ${m} * ${B}^2`;
      const root = discriminant.base > 0 ? term`sqrt(${discriminant})` : 0;
      const clearance = clause.step(`clearance.functional${end}`, `[S]_${end.toLowerCase()}`, "µm");
      return end === "Min"
        ? clearance`(${k} * ${B}^2 - ${root}) / (4 * ${h})`
        : clearance`(${k} * ${B}^2 + ${root}) / (4 * ${h})`;
    },
    describeAt(end, B, S) {
      if (S.value <= 0) return undefined;
      const index = end === "Min" ? 1 : 2;
      const h = clause.step(`film.at${end}Clearance`, `h_${index}`, "µm")`${film(B, S)}`;
      sheet
        .clause("1.7.1 (1.21)", "source")
        .step(`eccentricity.at${end}Clearance`, `χ_${index}`, "")`1 - 2 * ${h} / ${S}`;
      return h;
    },
    filmAt: (B, S) => film(B, S).base,
  };
}
