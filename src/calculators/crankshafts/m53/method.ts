import { largest, type Operand, smallest, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Objections } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { barrelFactor, type Cite, type Crank, describeCrank, isBarrel, sectionModulus } from "../crank.ts";
import { within } from "../limits.ts";
import { describeLoading } from "../loading.ts";
import { isIron, manufactureFactor, notchStrength } from "../material.ts";
import { NECKS, type NeckName, type ShaftInput } from "../schema.ts";
import { given, lazy, warnOfIdle } from "../steps.ts";
import { headings } from "../wording/messages.ts";
import { PLACES } from "../wording/places.ts";
import { concentrationFactors } from "./factors.ts";
import { designTorques, effectiveThickness, nominalBending, workGreatestForce } from "./nominal.ts";
import { checkShrinkFit, objectToShrinkFit } from "./shrink-fit.ts";
import { m53 } from "./wording.ts";

const SAFETY_SYMBOLS = { pinFillet: "Q_P", journalFillet: "Q_J", pinHole: "Q_o" };

/** The rule leaves the dynamics to the designer. */
const citeAsRegister: Cite = (sheet, clause, basis) =>
  sheet.clause(fill(m53.asInRegister, { clause }), basis === "derived" ? basis : "parallel");

export function objectForM53(input: ShaftInput, objections: Objections): void {
  const { material, pin, torsion, shrinkFit } = input;
  if (isIron(material)) objections.add("material.type", m53.steelOnly);
  within(objections, pin.rodSpacing, 0, pin.length.value, "c ≤ lP");
  within(objections, torsion.peak, torsion.amplitude?.value ?? 0, Infinity, "Mmax ≥ MT");
  within(objections, input.requiredSafety.fatigue, 1.15, 10, "M53.7");
  if (shrinkFit) objectToShrinkFit(input, shrinkFit, objections);
}

/** M53.4: misalignment and the bedplate's deformation, and axial vibration. */
function additionalStress(sheet: Sheet, { engine }: ShaftInput): Quantity {
  const clause = sheet.clause("M53.4", "parallel");
  const crosshead = engine.crosshead ?? engine.strokes.value === 2;
  const σax =
    given(sheet, "engine.axialStress", engine.axialStress) ??
    clause.given("engine.axialStress", "σ_ax", crosshead ? 20 : 0, "MPa", {
      source: crosshead ? m53.crosshead : m53.trunkPiston,
    });
  return clause.step("additionalStress", "σ_add", "MPa")`10 + ${σax}`;
}

/** M53.5 to M53.7 at one point, from its alternating stresses. Gives the acceptability factor. */
function checkPoint(
  sheet: Sheet,
  input: ShaftInput,
  km: () => Quantity,
  σadd: Quantity,
  name: `${NeckName}Fillet` | "pinHole",
  bending: Operand,
  torsion: Operand,
) {
  const isHole = name === "pinHole";
  const { diameter, filletRadius } = name === "journalFillet" ? input.journal : input.pin;
  sheet.subsection(PLACES[name]);
  const peak = sheet.clause("M53.2", "parallel");
  const σ = peak.step(`${name}.bending`, "σ", "MPa")`${bending}`;
  const τ = peak.step(`${name}.torsion`, "τ", "MPa")`${torsion}`;
  const step = sheet.clause("M53.5", "parallel").step(`${name}.stress`, "σ_v", "MPa");
  const stress = isHole
    ? step`(${σ} + 2 * sqrt(${σ}^2 + 2.25 * ${τ}^2)) / 3`
    : step`sqrt((${σ} + ${σadd})^2 + 3 * ${τ}^2)`;

  const id = `allowable.${name}`;
  const strength =
    given(sheet, id, input.allowable[name]) ??
    notchStrength(
      sheet.clause("M53.6", "parallel"),
      id,
      "σ_DW",
      isHole ? term`min(${km()}, 1)` : km(),
      input.material.tensileStrength,
      diameter,
      isHole ? term`${input.pin.oilHole} / 2` : filletRadius,
    );
  const clause = sheet.clause("M53.7", "parallel");
  const safety = clause.step(`${name}.safety`, SAFETY_SYMBOLS[name], "")`${strength} / ${stress}`;
  clause.checkAtLeast(`fatigue.${name}`, safety, input.requiredSafety.fatigue);
  return { name, σ, τ, stress, strength, safety };
}

function warnOfDesign(sheet: Sheet, input: ShaftInput): void {
  const { journal, pin, material } = input;
  if (NECKS.some((name) => isBarrel(input[name]) || input[name].boreOffset.value > 0))
    sheet.warn("bore-shape", m53.boreShape);
  if (material.manufacture === "cast") sheet.warn("cast-steel", m53.castSteel);
  if (journal.oilHole && journal.diameter.value < pin.diameter.value) sheet.warn("journal-hole", m53.journalHole);
  if (input.throw.construction === "solid") return;
  if (!input.shrinkFit) sheet.warn("shrink-fit-not-checked", m53.fitNotChecked);
  warnOfIdle(sheet, [input.allowable.journalFillet]);
}

/** IACS Unified Requirement M53: the fatigue of a solid or semi-built steel shaft, and its shrink fit. */
export function checkToM53(sheet: Sheet, input: ShaftInput): Crank {
  sheet.cite(m53.standard);
  sheet.warn("method-restored", m53.restored);
  const crank = describeCrank(sheet, input, citeAsRegister);
  const modulusOf = (name: NeckName) =>
    sectionModulus(sheet, crank, name, { barrel: barrelFactor(sheet, crank, name) });
  const [WJ, WP] = [modulusOf("journal"), modulusOf("pin")];
  const h = effectiveThickness(sheet, crank);
  const loading = describeLoading(sheet, crank);
  workGreatestForce(sheet, loading);
  const { αB, αT, journal, γB, γT } = concentrationFactors(sheet, crank, h);

  sheet.section(m53.nominal);
  const { webs, σo } = nominalBending(sheet, crank, loading, h, WP);
  sheet.subsection(m53.torsion);
  const { MT, Mmax } = designTorques(sheet, crank, loading);
  const clause = sheet.clause("M53.2", "parallel");
  const τP = clause.step("pin.shear", "τ_P", "MPa")`${MT} / (2 * ${WP})`;
  const τJ = journal && clause.step("journal.shear", "τ_J", "MPa")`${MT} / (2 * ${WJ})`;

  sheet.section(headings.fatigue);
  const σadd = additionalStress(sheet, input);
  const km = lazy(() => manufactureFactor(sheet.clause("M53.6", "parallel"), input.material));
  const check = checkPoint.bind(undefined, sheet, input, km, σadd);
  const points = [
    check("pinFillet", term`${αB} * ${largest(webs.map(({ σB }) => σB))}`, term`${αT} * ${τP}`),
    journal &&
      τJ &&
      check(
        "journalFillet",
        largest(webs.map(({ σB, σQ }) => term`${journal.βB} * ${σB} + ${journal.βQ} * ${σQ}`)),
        term`${journal.βT} * ${τJ}`,
      ),
    check("pinHole", term`${γB} * ${σo}`, term`${γT} * ${τP}`),
  ].filter((point) => point !== undefined);
  sheet.subsection(headings.fatigueSummary);
  sheet.table("fatigue", m53.table, m53.columns, () =>
    points.map(({ name, σ, τ, stress, strength, safety }) => [
      PLACES[name],
      ...[σ, τ, stress, strength, safety].map(({ value }) => value),
    ]),
  );
  sheet.highlight(
    MT,
    sheet
      .clause("M53.7", "parallel")
      .step("fatigue.minimum", "Q_min", "")`${smallest(points.map(({ safety }) => safety))}`,
  );

  if (input.shrinkFit) checkShrinkFit(sheet, crank, input.shrinkFit, Mmax);
  warnOfDesign(sheet, input);
  for (const omission of m53.omissions) sheet.omit(omission);
  return crank;
}
