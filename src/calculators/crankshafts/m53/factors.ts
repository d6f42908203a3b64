import { type Operand, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { Objections } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { type Crank, isBarrel, largestBore } from "../crank.ts";
import { exceeds } from "../limits.ts";
import type { NeckInput, ShaftInput } from "../schema.ts";
import { concentration } from "../steps.ts";
import { m53 } from "./wording.ts";

const PIN_FILLET = ["pinFillet.bending", "pinFillet.torsion"] as const;
const JOURNAL_FILLET = ["journalFillet.bending", "journalFillet.compression", "journalFillet.torsion"] as const;
const FILLETS = [...PIN_FILLET, ...JOURNAL_FILLET];
const HOLE = ["pinHole.bending", "pinHole.torsion"] as const;
type FactorId = (typeof FILLETS)[number] | (typeof HOLE)[number];

function knownFactor({ factors }: ShaftInput, id: FactorId): Quantity | undefined {
  const [point, load] = id.split(".") as [keyof typeof factors.m53, string];
  return (factors.m53[point] as Record<string, Quantity | undefined>)[load];
}

/** All are to the pin's diameter. Outside its range a ratio is refused, unless every factor that uses it is given. */
function ratiosOf(sheet: Sheet, { input, Δ, b }: Crank, h: Quantity) {
  const { pin, journal } = input;
  const clause = sheet.within("terms.m53").clause("M53.3", "parallel");
  const objections = new Objections();
  const isNeeded = (id: FactorId) =>
    !knownFactor(input, id) && (input.throw.construction === "solid" || !id.startsWith("journal"));
  const ratio = (
    id: string,
    symbol: string,
    size: Quantity,
    min: number,
    max: number,
    users: readonly FactorId[],
    field = size.id,
  ) => {
    const step = clause.step(id, symbol, "")`${size} / ${pin.diameter}`;
    const factors = users.filter(isNeeded).map((user) => `factors.m53.${user}`);
    const limit = exceeds(min, step.value) ? min : exceeds(step.value, max) ? max : undefined;
    if (limit !== undefined && factors.length > 0) {
      objections.add(
        field,
        fill(limit === min ? m53.ratioBelow : m53.ratioAbove, {
          ratio: m53.ratios[id] ?? id,
          value: step.value,
          limit,
          factors,
        }),
      );
    }
    return step;
  };
  const boreOf = (neck: NeckInput) => (isBarrel(neck) ? largestBore(neck) : neck.bore);
  const ratios = {
    rH: ratio("pinFilletRatio", "r_H", pin.filletRadius, 0.03, 0.13, PIN_FILLET),
    rG: ratio("journalFilletRatio", "r_G", journal.filletRadius, 0.03, 0.13, JOURNAL_FILLET),
    s: ratio("overlapRatio", "S", Δ, -Infinity, 0.5, FILLETS, "engine.stroke"),
    w: ratio("thicknessRatio", "H", h, 0.2, 0.8, FILLETS, "web.thickness"),
    B: ratio("widthRatio", "B", b, 1.1, 2.2, FILLETS),
    g: ratio("journalBoreRatio", "g", boreOf(journal), 0, 0.8, ["pinFillet.bending", "journalFillet.bending"]),
    q: ratio("pinBoreRatio", "q", boreOf(pin), 0, 0.8, [
      "pinFillet.bending",
      "journalFillet.bending",
      "journalFillet.compression",
    ]),
    o: ratio("holeRatio", "o", pin.oilHole, 0, 0.2, HOLE),
  };
  objections.refuseIfAny();
  return { ...ratios, v: clause.step("separation", "v", "")`1 - max(${ratios.s}, -0.5)`, terms: clause };
}

/** M53.3. A semi-built shaft has no journal fillet. */
export function concentrationFactors(sheet: Sheet, crank: Crank, h: Quantity) {
  const { input } = crank;
  const { pin, journal } = input;
  sheet.section(m53.factors);
  const { rH, rG, s, w, B, g, q, o, v, terms } = ratiosOf(sheet, crank, h);
  const clause = sheet.clause("M53.3", "parallel");
  const factor = (id: FactorId, symbol: string, formula: () => Operand) =>
    concentration(sheet, clause, `factors.m53.${id}`, symbol, knownFactor(input, id), formula);
  const fr = clause.step(
    "factors.m53.recess",
    "f_r",
    "",
  )`max(1, 1 + (${pin.recess} + ${journal.recess}) / ${pin.diameter} * (1.8 + 3.2 * ${s}))`;
  const inTorsion = (r: Operand) =>
    term`0.8 * ${r}^(-0.322 + 0.1015 * ${v}) * (7.8955 - 10.654 * ${B} + 5.3482 * ${B}^2 - 0.857 * ${B}^3) * ${w}^-0.145`;

  const αB = factor("pinFillet.bending", "α_B", () => {
    const F = terms.step(
      "pinShape",
      "F",
      "",
    )`-4.1883 + 29.2004 * ${w} - 77.5925 * ${w}^2 + 91.9454 * ${w}^3 - 40.0416 * ${w}^4
      + ${v} * (9.5440 - 58.3480 * ${w} + 159.3415 * ${w}^2 - 192.5846 * ${w}^3 + 85.2916 * ${w}^4)
      + ${v}^2 * (-3.8399 + 25.0444 * ${w} - 70.5571 * ${w}^2 + 87.0328 * ${w}^3 - 39.1832 * ${w}^4)`;
    return term`2.6914 * ${F} * 2.1790 * ${w}^0.7171 * (0.6840 - 0.0077 * ${B} + 0.1473 * ${B}^2) * 0.2081 * ${rH}^-0.5231
      * (0.9993 + 0.27 * ${g} - 1.0211 * ${g}^2 + 0.5306 * ${g}^3) * (0.9978 + 0.3145 * ${q} - 1.5241 * ${q}^2 + 2.4147 * ${q}^3) * ${fr}`;
  });
  const αT = factor("pinFillet.torsion", "α_T", () => inTorsion(rH));

  const ofJournal = () => ({
    βB: factor("journalFillet.bending", "β_B", () => {
      const G = terms.step("journalShape", "G", "")`-1.7625 + 2.9821 * ${w} - 1.5276 * ${w}^2
        + ${v} * (5.1169 - 5.8089 * ${w} + 3.1391 * ${w}^2) + ${v}^2 * (-2.1567 + 2.3297 * ${w} - 1.2952 * ${w}^2)`;
      return term`2.7146 * ${G} * 2.2422 * ${w}^0.7548 * (0.5616 + 0.1197 * ${B} + 0.1176 * ${B}^2) * 0.1908 * ${rG}^-0.5568
        * (1.0012 - 0.6441 * ${g} + 1.2265 * ${g}^2) * (1.0022 - 0.1903 * ${q} + 0.0073 * ${q}^2) * ${fr}`;
    }),
    βQ: factor(
      "journalFillet.compression",
      "β_Q",
      () => term`3.0128 * (0.4368 + 2.1630 * ${v} - 1.5212 * ${v}^2) * (${w} / (0.0637 + 0.9369 * ${w}))
      * (${B} - 0.5) * 0.5331 * ${rG}^-0.2038 * (0.9937 - 1.1949 * ${q} + 1.7373 * ${q}^2) * ${fr}`,
    ),
    βT: factor("journalFillet.torsion", "β_T", () => inTorsion(term`${journal.filletRadius} / ${journal.diameter}`)),
  });

  return {
    αB,
    αT,
    journal: input.throw.construction === "solid" ? ofJournal() : undefined,
    γB: factor("pinHole.bending", "γ_B", () => term`3 - 5.88 * ${o} + 34.6 * ${o}^2`),
    γT: factor("pinHole.torsion", "γ_T", () => term`4 - 6 * ${o} + 30 * ${o}^2`),
  };
}
