import type { Clause } from "../../../sheet/clause.ts";
import { type Operand, term } from "../../../sheet/formula.ts";
import type { Basis, Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { barrelFactor, largestBore, onNeck, otherNeck } from "../crank.ts";
import { exceeds } from "../limits.ts";
import type { NeckName } from "../schema.ts";
import { concentration, given, lazy, warnOfIdle } from "../steps.ts";
import { headings, remarks } from "../wording/messages.ts";
import { outOfRange, warnings } from "../wording/warnings.ts";
import type { Ranges } from "./ranges.ts";
import type { Shaft } from "./shaft.ts";
import type { Pair } from "./static-factors.ts";

export interface FatigueFactors {
  readonly journalHole: Quantity | undefined;
  readonly journalFillet: Pair;
  readonly pinHole: Pair;
  readonly pinFillet: Pair;
  readonly pinFlank: Quantity;
}

/** One neck under one load: where the terms of its fillet's formula are written. */
interface Fillet {
  readonly sheet: Sheet;
  readonly terms: Sheet;
  readonly shaft: Shaft;
  readonly name: NeckName;
  readonly ranges: Ranges;
}

const ratioOf =
  ({ shaft, name, ranges }: Fillet, clause: Clause) =>
  (id: Parameters<Ranges["clamp"]>[2], size: Operand, min: number, max: number) =>
    ranges.clamp(clause, name, id, term`${size} / ${shaft.input[name].diameter}`, min, max);

/** The fits fall below 1 for a centred bore, where a factor of the offset cannot. A solid neck has none. */
function offsetTerm(fillet: Fillet, clause: string, limit: number, fit: (u: Quantity) => [Operand, Basis]): Operand {
  const neck = fillet.shaft.input[fillet.name];
  if (largestBore(neck).value === 0) return 1;
  const u = ratioOf(fillet, fillet.terms.clause(clause, "example"))("offsetRatio", neck.boreOffset, 0, limit);
  const [fitted, basis] = fit(u);
  const isCentred = neck.boreOffset.value === 0;
  return fillet.terms
    .clause(clause, isCentred ? "derived" : basis)
    .step("offsetTerm", "k_e", "")`${isCentred ? term`max(1, ${fitted})` : fitted}`;
}

/** (4.3.5-2) to (4.3.5-9). */
function filletTorsion(fillet: Fillet, kb: Operand): Operand {
  const { sheet, terms, shaft, name } = fillet;
  const neck = shaft.input[name];
  const clause = terms.clause("4.3.5", "example");
  const ratio = ratioOf(fillet, clause);
  const ρ = ratio("filletRatio", neck.filletRadius, 0, 0.12);
  const B = ratio("widthRatio", shaft.b, 1.2, 1.9);
  const H = ratio("thicknessRatio", shaft.h, 0.2, 0.33);
  const S = ratio("overlapRatio", shaft.Δ, 0, 0.28);
  const q = ratio("barrelRatio", largestBore(neck), 0, 0.8);
  const k0 = exceeds(0.05, ρ.value)
    ? clause.step(
        "baseFactor",
        "k_0",
        "",
      )`2.702 - 20.887 * ${ρ} - 0.239 * ${q} + 84.798 * ${ρ}^2 + 3.831 * ${ρ} * ${q} - 0.475 * ${q}^2`
    : terms
        .clause("4.3.5", "source")
        .step("baseFactor", "k_0", "")`1.828 - 3.260 * ${ρ} + 0.591 * ${ρ} * ${q} - 0.361 * ${q}`;
  const βb = clause.step("widthTerm", "β_b", "")`4.414 - 3.264 * ${B} + 0.848 * ${B}^2`;
  const βH = clause.step("thicknessTerm", "β_H", "")`2.1389 - 6.740 * ${H} + 9.853 * ${H}^2`;
  const βΔ =
    S.value > 0
      ? clause.step("overlapTerm", "β_Δ", "")`0.967 + 0.684 * ${S} - 0.445 * ${S}^2 - 0.586 * ${S} * ${βb} * ${βH}`
      : 1;
  const ke = offsetTerm(fillet, "4.3.5", 0.14, (u) => {
    if (exceeds(0.05, u.value)) {
      return [
        term`0.854 + 1.365 * ${u} + 0.551 * ${q} + 25.638 * ${u}^2 - 6.973 * ${u} * ${q} - 0.488 * ${q}^2`,
        "source",
      ];
    }
    sheet.warn("doubtful-formula", fill(warnings.doubtfulOffset, { neck: outOfRange[name] }));
    return [
      term`1.349 - 5.447 * ${u} + 14.594 * ${u}^2 - 0.0678 * ${q}^2 + abs(0.623 * ${q} - 6.942 * ${u} * ${q})`,
      "derived",
    ];
  });
  return term`${k0} * ${βb} * ${βH} * ${βΔ} * ${ke} * ${kb}`;
}

/** (4.4.11-10) to (4.4.11-12): how near the other neck's bore comes to this fillet. */
function distanceTerm({ sheet, terms, shaft, name, ranges }: Fillet, S: Quantity): Operand {
  const other = otherNeck(name);
  const { filletRadius: r, diameter: d } = shaft.input[name];
  const bored = shaft.input[other];
  const d2 = largestBore(bored);
  if (d2.value === 0) return 1;
  const id = `${other}.boreDistance`;
  const Lb =
    given(sheet, id, bored.boreDistance) ??
    onNeck(sheet, other)
      .clause("4.4.11", "derived")
      .step(id, "L_b", "mm")`max(0, ${shaft.R} + ${bored.boreOffset} - ${d2} / 2 - ${d} / 2)`;
  const clause = terms.clause("4.4.11", "example");
  const best = clause.step("bestDistance", "L^*", "mm")`${r} * (2.313 - 0.955 * ${S} + 12.551 * ${S}^2)`;
  if (Lb.value > best.value) {
    const y = ranges.clamp(clause, name, "distanceRatio", term`(${Lb} - ${best}) / ${r}`, 0, 7);
    return clause.step("distanceTerm", "β_L", "")`1.003 + 0.0323 * ${y}`;
  }
  const step = terms.clause("4.4.11", "derived").step("distanceTerm", "β_L", "", { empirical: true });
  const byRatio = term`1.212 - 0.218 * ${Lb} / ${best}`;
  // The print has a difference of lengths, in metres, where its stated range needs their ratio.
  return shaft.toTheLetter && Lb.value < best.value
    ? step`max(1, ${byRatio}, 1.212 + 0.218 * (${Lb} - ${best}) / 1000)`
    : step`max(1, ${byRatio})`;
}

/** (4.4.11-2) to (4.4.11-14), 4.5.9. */
function filletBending(fillet: Fillet): Operand {
  const { terms, shaft, name, ranges } = fillet;
  const neck = shaft.input[name];
  const clause = terms.clause("4.4.11", "example");
  const ratio = ratioOf(fillet, clause);
  const B = ratio("widthRatio", shaft.b, 1.1, 1.9);
  const H = ratio("thicknessRatio", shaft.h, 0.2, 0.33);
  const S = ratio("overlapRatio", shaft.Δ, -0.1, 0.3);
  const q = ratio("barrelRatio", largestBore(neck), 0, 0.8);
  // A sharper fillet than the tests had is not raised to their range: that would be unsafe.
  const x = clause.step("sharpness", "x", "")`min(${neck.filletRadius} / ${shaft.h}, 0.36)`;
  const value = neck.filletRadius.value / shaft.h.value;
  ranges.note(name, { name: "r/h", value, min: 0.16, max: 0.36, used: value > x.value ? x.value : undefined });
  const k0 = clause.step("baseFactor", "k_0", "")`4.48 - 13.115 * ${x} + 17.432 * ${x}^2`;
  const βb = clause.step("widthTerm", "β_b", "")`0.813 + 0.0739 * ${B}^2`;
  const βq = exceeds(0.02, q.value) ? 1 : clause.step("boreTerm", "β_q", "")`1.080 - 0.562 * ${q} + 0.982 * ${q}^2`;
  const βΔ = clause.step("overlapTerm", "β_Δ", "")`1 - (2.233 - 1.408 * ${B} + 0.390 * ${B}^2)
    * (1 - (0.998 - 1.576 * ${S} - 1.628 * ${S}^2 + 3.929 * ${S} * ${H}))`;
  const βL = distanceTerm(fillet, S);
  const ke = offsetTerm(fillet, "4.4.11", 0.16, (u) =>
    exceeds(0.05, u.value)
      ? [term`0.966 + 0.152 * ${q} + 15.201 * ${u}^2 - 2.409 * ${q} * ${u} - 0.153 * ${q}^2`, "example"]
      : [term`1.131 - 2.160 * ${u} - 0.252 * ${q} + 5.632 * ${u}^2 + 3.150 * ${q} * ${u} - 0.0416 * ${q}^2`, "source"],
  );
  return term`${k0} * ${βb} * ${βq} * ${βΔ} * ${βL} * ${ke}`;
}

/** 4.4.12: the pin's fillet, 90° off the plane of the throw. */
function flankBending(terms: Sheet, { input: { pin, material }, b }: Shaft): Operand {
  const clause = terms.clause("4.4.12", "derived");
  const ρ = clause.step("filletRatio", "ρ", "")`${pin.filletRadius} / ${pin.diameter}`;
  const B = clause.step("widthRatio", "B", "")`max(${b} / ${pin.diameter}, 1.1)`;
  const k5 = clause.step(
    "softFactor",
    "k_500",
    "",
  )`9.643 + 76.479 * ${ρ} - 184.476 * ${ρ}^2 + 271.988 * ${ρ}^2.5 + 33.940 / ln(${ρ})`;
  const k12 = clause.step(
    "hardFactor",
    "k_1200",
    "",
  )`20.963 + 187.501 * ${ρ} - 438.474 * ${ρ}^2 + 641.926 * ${ρ}^2.5 + 81.991 / ln(${ρ})`;
  const k = clause.step("baseFactor", "k_0", "", {
    empirical: true,
  })`${k5} + (${k12} - ${k5}) * (max(${material.tensileStrength}, 500) - 500) / 700`;
  if (exceeds(B.value, 1.7)) return k;
  const ξ = clause.step(
    "widthTerm",
    "ξ",
    "",
  )`191.596 - 23.618 * ${B} - 205.941 * ln(${B}) / ${B} - 167.728 / ${B} + 68.073 * ln(${B}) / ${B}^2`;
  return term`(${k} - 1) * ${ξ} + 1`;
}

/** 4.3.5, 4.4.11 and 4.4.12: the effective concentration factors, fitted to Leikin's tests. */
export function fatigueFactors(sheet: Sheet, shaft: Shaft, ranges: Ranges): FatigueFactors {
  const { input } = shaft;
  const known = input.factors.fatigue;
  const Rm = input.material.tensileStrength;
  sheet.section(headings.fatigueFactors);
  sheet.remark(remarks.unitTerms);

  const factorsOf = (name: NeckName) => {
    const own = onNeck(sheet, name);
    const kb = lazy(() => barrelFactor(sheet, shaft, name) ?? 1);
    const termsOf = (load: string) => onNeck(sheet, name, `terms.${load}.${name}`);
    const filletIn = (load: string): Fillet => ({ sheet, terms: termsOf(load), shaft, name, ranges });
    const factor = (
      id: string,
      symbol: string,
      clause: string,
      field: Quantity | undefined,
      formula: () => Operand,
      basis: Basis = "example",
    ) => concentration(own, own.clause(clause, basis), `factors.fatigue.${name}${id}`, symbol, field, formula);
    const atHole = (formula: Operand) => {
      const { oilHole, diameter } = input[name];
      ranges.note(name, { name: "dₒ/d", value: (oilHole?.value ?? 0) / diameter.value, min: 0.05, max: 0.25 });
      return formula;
    };

    sheet.subsection(headings[`${name}Torsion`]);
    const torsion = factor("Fillet.torsion", "k_τ", "4.3.5", known[`${name}Fillet`].torsion, () =>
      filletTorsion(filletIn("torsion"), kb()),
    );
    sheet.subsection(headings[`${name}Bending`]);
    const bending = factor("Fillet.bending", "k_σ", "4.4.11", known[`${name}Fillet`].bending, () =>
      filletBending(filletIn("bending")),
    );
    const holeTorsion = () => {
      sheet.subsection(headings[`${name}Hole`]);
      return factor("Hole.torsion", "k_τo", "4.3.5", known[`${name}Hole`].torsion, () =>
        atHole(term`(1.577 + 0.000357 * ${Rm}) * ${kb()}`),
      );
    };
    return { fillet: { bending, torsion }, holeTorsion, factor, atHole, termsOf };
  };

  const journal = factorsOf("journal");
  const journalHole = input.journal.oilHole && journal.holeTorsion();
  const pin = factorsOf("pin");
  const pinHole = {
    torsion: pin.holeTorsion(),
    bending: pin.factor("Hole.bending", "k_σo", "4.4.11", known.pinHole.bending, () => {
      ranges.note("pin", { name: "Rm", value: Rm.value, min: 600, max: 1200, used: Rm.value < 600 ? 600 : undefined });
      return pin.atHole(term`1.7 + 0.0005 * max(${Rm}, 600)`);
    }),
  };
  sheet.subsection(headings.pinFlank);
  const pinFlank = pin.factor(
    "Flank.bending",
    "k_σ90",
    "4.4.12",
    known.pinFlank.bending,
    () => flankBending(pin.termsOf("flank"), shaft),
    "derived",
  );

  const isIdle = (name: NeckName) => largestBore(input[name]).value === 0 || known[`${otherNeck(name)}Fillet`].bending;
  warnOfIdle(sheet, [isIdle("journal") && input.journal.boreDistance, isIdle("pin") && input.pin.boreDistance]);
  return { journalHole, journalFillet: journal.fillet, pinHole, pinFillet: pin.fillet, pinFlank };
}
