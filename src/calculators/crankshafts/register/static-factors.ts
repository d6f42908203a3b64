import { type Operand, term } from "../../../sheet/formula.ts";
import type { Basis, Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { type Crank, onNeck } from "../crank.ts";
import { exceeds } from "../limits.ts";
import type { NeckName } from "../schema.ts";
import { concentration, lazy } from "../steps.ts";
import { headings, sources } from "../wording/messages.ts";
import { PLACES } from "../wording/places.ts";
import { outOfRange, warnings } from "../wording/warnings.ts";
import { Ranges } from "./ranges.ts";

export interface Pair {
  readonly bending: Quantity;
  readonly torsion: Quantity;
}

export interface StaticFactors {
  readonly journalHole: Pair | undefined;
  readonly journalFillet: Pair & { readonly compression: Quantity };
  readonly pinHole: Pair;
  readonly pinFillet: Pair;
}

/** Above this overlap (3.3.9-2) falls, while tests and UR M53 have the factor rise. */
const TRUSTED_OVERLAP = 0.15;

function recessFactor(sheet: Sheet, { input: { journal, pin }, Δ }: Crank, ranges: Ranges): Quantity {
  const clause = sheet.clause("3.3.9", "source");
  const id = "factors.static.recess";
  if (journal.recess.value + pin.recess.value === 0)
    return clause.given(id, "k_r", 1, "", { source: sources.noRecess });
  sheet.warn("recess", warnings.recess);
  const S = ranges.clamp(
    sheet.within("terms.recess").clause("3.3.9", "source"),
    "pin",
    "overlapRatio",
    term`${Δ} / ${pin.diameter}`,
    -0.3,
    0.5,
  );
  return clause.step(
    id,
    "k_r",
    "",
  )`1 + (${pin.recess} / ${pin.diameter} + ${journal.recess} / ${journal.diameter}) * (1.8 + 3.2 * ${S})`;
}

/** What the two necks have in common. A ratio is worked, and held to its range, only if a formula needs it. */
function neckFactors(outer: Sheet, { input, Δ, b, h }: Crank, name: NeckName, kr: Quantity, ranges: Ranges) {
  const { diameter: d, bore, filletRadius, oilHole } = input[name];
  const Rm = input.material.tensileStrength;
  const sheet = onNeck(outer, name);
  const terms = sheet.within(`terms.static.${name}`).clause("3.3.9", "source");
  const ratio = (id: Parameters<Ranges["clamp"]>[2], size: Operand, min: number, max: number) =>
    lazy(() => ranges.clamp(terms, name, id, term`${size} / ${d}`, min, max));
  const S = ratio("overlapRatio", Δ, -0.5, 0.7);
  const H = ratio("thicknessRatio", h, 0.2, 0.8);
  const B = ratio("widthRatio", b, 1.2, 2.2);
  const q = ratio("boreRatio", bore, 0, 0.8);
  const ρ = ratio("filletRatio", filletRadius, 0.03, 0.13);
  const o = ratio("holeRatio", oilHole ?? 0, 0, 0.2);

  const factor = (
    place: "Hole" | "Fillet",
    load: keyof Pair | "compression",
    symbol: string,
    clause: string,
    basis: Basis,
    formula: () => Operand,
  ) => {
    const known: Partial<Record<typeof load, Quantity | undefined>> = input.factors.static[`${name}${place}`];
    return concentration(
      sheet,
      sheet.clause(clause, basis),
      `factors.static.${name}${place}.${load}`,
      symbol,
      known[load],
      formula,
    );
  };

  const hole = (): Pair => ({
    bending: factor("Hole", "bending", "α_σo", "3.3.5", name === "pin" ? "example" : "source", () =>
      exceeds(0.085, o().value)
        ? term`exp(1.221 - 11.6 * ${o()}) + 0.0005 * ${Rm}`
        : term`exp(0.3383 - 1.215 * ${o()}) + 0.0005 * ${Rm}`,
    ),
    torsion: factor("Hole", "torsion", "α_τo", "3.3.10", "source", () =>
      exceeds(0.09, o().value)
        ? term`exp(1.2625 - 11.25 * ${o()}) + 0.000342 * ${Rm}`
        : term`exp(0.455 - 2.273 * ${o()}) + 0.000357 * ${Rm}`,
    ),
  });

  const filletTorsion = () =>
    factor("Fillet", "torsion", "α_τ", name === "pin" ? "3.5.10" : "3.3.9", "source", () => {
      if (exceeds(S().value, TRUSTED_OVERLAP))
        sheet.warn("overlap-torsion", fill(warnings.overlapTorsion, { neck: outOfRange[name], S: S() }));
      const toPin = name === "pin" ? 1 : term`${d} / ${input.pin.diameter}`;
      return term`9.809 - 3.214 * ${H()} - 7.460 * ${B()} - 9.461 * ${ρ()} + 0.733 * ${S()} * ${H()} * ${toPin}
        + 11.123 * ${S()} * ${ρ()} - 2.521 * ${S()} * ${kr} + 2.507 * ${H()}^2 + 2.136 * ${B()}^2 + 0.201 * ${q()}^2`;
    });

  outer.subsection(PLACES[name]);
  return { S, H, B, q, ρ, factor, hole, filletTorsion };
}

function journalFactors({ S, H, B, q, ρ, factor, filletTorsion }: ReturnType<typeof neckFactors>, kr: Quantity) {
  return {
    torsion: filletTorsion(),
    bending: factor(
      "Fillet",
      "bending",
      "α_σ",
      "3.4.8",
      "source",
      () => term`1.202 + 4.037 * ${H()} - 1.887 * ${S()}^2
      - 1.290 * ${S()} * ${B()} + 10.31 * ${S()} * ${ρ()} + 1.974 * ${H()} * ${B()} - 36.479 * ${H()} * ${ρ()} - 1.323 * ${H()} * ${q()}`,
    ),
    compression: factor(
      "Fillet",
      "compression",
      "α_c",
      "3.4.8",
      "source",
      () => term`-0.0446 - 3.089 * ${S()}^2 + 1.704 * ${S()} * ${B()}
      - 6.196 * ${S()} * ${ρ()} + 1.314 * ${H()} * ${q()} - 2.968 * ${B()} * ${ρ()} + 1.783 * ${B()} * ${kr}`,
    ),
  };
}

function pinFactors({ S, H, B, q, ρ, factor, filletTorsion }: ReturnType<typeof neckFactors>): Pair {
  return {
    torsion: filletTorsion(),
    bending: factor(
      "Fillet",
      "bending",
      "α_σ",
      "3.5.5",
      "example",
      () => term`2.846 - 2.273 * ${S()} - 22.740 * ${ρ()}
      - 1.069 * ${q()} + 2.292 * ${H()} * ${B()} + 2.248 * ${H()} * ${q()}`,
    ),
  };
}

/** 3.3.5 to 3.5.10: the theoretical concentration factors. */
export function staticFactors(sheet: Sheet, crank: Crank): StaticFactors {
  sheet.section(headings.staticFactors);
  const ranges = new Ranges();
  const kr = recessFactor(sheet, crank, ranges);
  const journal = neckFactors(sheet, crank, "journal", kr, ranges);
  const journalFillet = journalFactors(journal, kr);
  const journalHole = crank.input.journal.oilHole && journal.hole();
  const pin = neckFactors(sheet, crank, "pin", kr, ranges);
  const factors = { journalFillet, journalHole, pinFillet: pinFactors(pin), pinHole: pin.hole() };
  ranges.warn(sheet, outOfRange.static);
  return factors;
}
