import { type Operand, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { plotCurve } from "./figures/plots.ts";
import type { Joint } from "./joint.ts";
import { requiredSafety } from "./margins.ts";
import { isDynamic, type JointInput } from "./schema/fields.ts";
import type { Section, Stressed } from "./strength.ts";
import { captions, columns, headings, omissions, remarks, sources, warnings } from "./wording/messages.ts";
import { refusals } from "./wording/refusals.ts";

export type Curve = NonNullable<JointInput["fatigue"]["curve"]>;
type Cycled = Section & { readonly cycle: NonNullable<Section["cycle"]> };
/** The limit amplitude of a section. */
type Limit = (section: Section) => Quantity;

const LOW_CYCLES = 1e5;
const NOTCH_SENSITIVITY = { carbon: 0.6, alloy: 0.8, titanium: 1 };

function tabulatedLimit(sheet: Sheet, { input: { bolts, fatigue }, material, bolt }: Joint): Limit {
  const id = "fatigue.thread.limitAmplitude";
  const lookUp = () => {
    const { grade, className } = material;
    if (grade) {
      const value = grade[bolts.threadMaking][bolts.heatTreatment === "after-threading" ? 0 : 1];
      const source = fill(sources.gradeAsTested, { name: grade.name, from: grade.tensile[0], to: grade.tensile[1] });
      return sheet.clause(sources.table("2.10"), "source").given(id, "σ_lim", value, "MPa", { source });
    }
    if (!className || Number(className) < 8.8) return refuse("fatigue.limitAmplitude", refusals.limitAmplitudeRequired);
    return sheet
      .clause("VDI 2230", "parallel")
      .step(id, "σ_lim", "MPa", { empirical: true })`0.85 * (150 / ${bolt.d} + 45)`;
  };
  const thread = sheet.echo(id, fatigue.limitAmplitude) ?? lookUp();
  const shank = sheet.echo("fatigue.shank.limitAmplitude", fatigue.shankLimitAmplitude ?? thread);
  return ({ name }) => (name === "thread" ? thread : shank);
}

/** (2.61)-(2.64): from the endurance limit of a plain bar. */
function notchedLimit(sheet: Sheet, { input: { bolts, fatigue }, material: { grade, type } }: Joint): Limit {
  const fromTable = () =>
    sheet
      .clause(sources.table("2.10"), "source")
      .given(
        "material.enduranceLimit",
        "σ_-1",
        grade?.endurance ?? refuse("bolts.material.enduranceLimit", refusals.enduranceRequired),
        "MPa",
        { source: grade?.name ?? "" },
      );
  const endurance = bolts.material.enduranceLimit ?? fromTable();
  const clause = sheet.clause("2.3.10.4", "source");
  const q = fatigue.notchSensitivity ?? clause.given("fatigue.notchSensitivity", "q_σ", NOTCH_SENSITIVITY[type], "");
  const rolling = bolts.threadMaking === "rolled" && type !== "titanium" ? 1.2 : 1;
  const βt = fatigue.sizeFactor && clause.given("fatigue.hardening", "β_t", rolling, "");
  // 1 + 1.1·√(P/r), with the root radius r = 0.144·P.
  const inThread =
    fatigue.threadConcentration ??
    sheet.clause(sources.birger, "recalled").step("fatigue.threadConcentration", "α_σ", "")`1 + 1.1 * sqrt(1 / 0.144)`;
  return ({ name, sheet: own }) => {
    const α = name === "thread" ? inThread : (fatigue.headConcentration as Quantity);
    const K = own.clause("(2.62)", "source").step(`fatigue.${name}.concentration`, "K_σ", "")`1 + ${q} * (${α} - 1)`;
    const { sizeFactor: ε, designFactor: βk } = fatigue;
    const limit = own
      .clause(ε ? "(2.61)" : "(2.63), (2.64)", ε ? "source" : "derived")
      .step(`fatigue.${name}.limitAmplitude`, "σ_lim", "MPa");
    if (!ε || !βt) return limit`${endurance} / ${K}`;
    return name === "thread" ? limit`${endurance} * ${ε} * ${βt} * ${βk} / ${K}` : limit`${endurance} * ${ε} / ${K}`;
  };
}

/** What the mean stress does to the limit amplitude; absent if nothing. */
function meanStressFactor(
  { input, material }: Joint,
  { name, sheet, cycle: { mean }, strength }: Cycled,
): Quantity | undefined {
  const { yieldStrength: σy, tensileStrength: σu } = material;
  const step = (formulas: string, basis: "derived" | "example") =>
    sheet.clause(formulas, basis).step(`fatigue.${name}.meanFactor`, "c_m", "");
  if (input.fatigue.method === "no-test-data") return step("(2.63), (2.64)", "derived")`1 - ${mean} / ${strength(σu)}`;
  if (isDynamic(input) || mean.value >= 0.5 * σy.value) return undefined;
  // As example 5.4.1 evaluates it, which is the safer reading, though it jumps at half the yield strength.
  return step("(2.59), (2.60)", "example")`(1 - ${mean} / ${σy}) / (1 - 0.5 * ${σy} / ${σu})`;
}

function checkAmplitudes(sheet: Sheet, joint: Joint, sections: readonly Cycled[]): void {
  const { cycles, lowCycleAmplitude, method } = joint.input.fatigue;
  const lowCycle = cycles && cycles.value <= LOW_CYCLES ? lowCycleAmplitude : undefined;
  const required = requiredSafety(sheet, joint.input, lowCycle ? "lowCycle" : "fatigue");
  const limitOf: Limit = lowCycle
    ? () => lowCycle
    : method === "table"
      ? tabulatedLimit(sheet, joint)
      : notchedLimit(sheet, joint);
  const [formulas, basis] = lowCycle
    ? (["(5.18)", "source"] as const)
    : method === "no-test-data"
      ? (["(2.63), (2.64)", "derived"] as const)
      : ([isDynamic(joint.input) ? "(5.19)" : "(2.57)–(2.60)", "example"] as const);
  for (const section of sections) {
    const limit = limitOf(section);
    const c = lowCycle ? undefined : meanStressFactor(joint, section);
    const safety = section.sheet
      .clause(formulas, basis)
      .step(
        `safety.fatigue.${section.name}`,
        "n_a",
        "",
      )`${c ? term`${c} * ${limit}` : limit} / ${section.cycle.amplitude}`;
    sheet.clause(lowCycle ? "5.3" : "2.3.10.4", basis).checkAtLeast(`fatigue.${section.name}`, safety, required);
  }
}

/** N(σ): straight on logarithmic axes between the points, which are in rising order of amplitude, and beyond the ends. */
function cyclesAt(curve: Curve, amplitude: Exclude<Operand, number>) {
  const above = curve.findIndex(
    (point, at) => at > 0 && (point.amplitude.base >= amplitude.base || at === curve.length - 1),
  );
  const [{ amplitude: σ1, cycles: N1 }, { amplitude: σ2, cycles: N2 }] = curve.slice(above - 1) as [Curve[0], Curve[0]];
  return term`${N1} * (${σ1} / ${amplitude})^(lg(${N1} / ${N2}) / lg(${σ2} / ${σ1}))`;
}

/** (2.66). The allowable cycles keep both margins: on life, and on amplitude. */
function checkDamage(sheet: Sheet, { input }: Joint, curve: Curve, amplitude: Quantity): void {
  const onLife = requiredSafety(sheet, input, "life");
  const onAmplitude = requiredSafety(sheet, input, "fatigue");
  const levels = (input.fatigue.spectrum ?? []).map(({ level, cycles }) => {
    const stress = term`${level} * ${amplitude}`;
    const [life, raised] = [cyclesAt(curve, stress), cyclesAt(curve, term`${onAmplitude} * ${stress}`)];
    const allowed = term`min(${life} / ${onLife}, ${raised})`;
    return { level, cycles, stress, life, raised, allowed, damage: cycles.value / allowed.base };
  });
  sheet.remark(remarks.damage);
  const worst = levels.reduce((one, other) => (other.damage > one.damage ? other : one));
  sheet
    .clause("(2.66)", "derived")
    .step("fatigue.allowedCycles", `[N]_${levels.indexOf(worst) + 1}`, "")`${worst.allowed}`;
  sheet.table("damage", captions.damage, columns.damage, () =>
    levels.map(({ level, cycles, stress, life, raised, allowed, damage }) => [
      level.value,
      stress.base,
      cycles.value,
      life.base,
      raised.base,
      allowed.base,
      damage,
    ]),
  );
  const clause = sheet.clause("2.3.11", "source");
  const total = levels.reduce((sum, { damage }) => sum + damage, 0);
  clause.check("damage", clause.computed("fatigue.damage", "D_Σ", total, "", { source: sources.damageSum }), 1);
}

/** (2.65). */
function checkLife(sheet: Sheet, { input }: Joint, curve: Curve, amplitude: Quantity): void {
  const cycles = input.fatigue.cycles ?? refuse("fatigue.cycles", refusals.cyclesRequired);
  const clause = sheet.clause("2.3.11", "source");
  const life = clause.step("fatigue.cyclesToFailure", "N_f", "")`${cyclesAt(curve, amplitude)}`;
  const required = requiredSafety(sheet, input, "life");
  clause.checkAtLeast("life", clause.step("safety.life", "n_N", "")`${life} / ${cycles}`, required);
}

/** 2.3.10.4, 2.3.11. */
export function checkFatigue(sheet: Sheet, joint: Joint, stressed: Stressed): void {
  const { fatigue, loads } = joint.input;
  if (loads.kind === "static") return;
  sheet.section(headings.fatigue);
  const sections = stressed.sections.filter((section): section is Cycled => section.cycle !== undefined);
  const amplitude = sections[0]?.cycle.amplitude;
  const cycles = fatigue.cycles?.value ?? (loads.kind === "impact" && !fatigue.spectrum ? 1 : Infinity);
  if (!amplitude || cycles <= 1) {
    sheet.remark(amplitude ? remarks.oneCycle : remarks.noAmplitude);
    if (amplitude && fatigue.curve) sheet.warn("not-checked", warnings.curveWithOneCycle);
    return;
  }
  if (!fatigue.spectrum) checkAmplitudes(sheet, joint, sections);
  const curve = fatigue.curve?.toSorted((one, other) => one.amplitude.value - other.amplitude.value);
  if (!curve) return;
  (fatigue.spectrum ? checkDamage : checkLife)(sheet, joint, curve, amplitude);
  const applied = fatigue.spectrum?.map(
    ({ level, cycles }) => [cycles.value, level.value * amplitude.value] as const,
  ) ?? [[cycles, amplitude.value] as const];
  const isOnCurve = (stress: number) =>
    curve.some(({ amplitude }) => amplitude.value <= stress) &&
    curve.some(({ amplitude }) => amplitude.value >= stress);
  if (!applied.every(([, stress]) => isOnCurve(stress))) sheet.omit(omissions.extrapolated);
  sheet.figure("curve", captions.curve, () => plotCurve(curve, applied));
}
