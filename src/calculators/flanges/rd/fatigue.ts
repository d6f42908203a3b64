import { interpolate } from "../../../numerics/interpolate.ts";
import { largest, type Operand, sum, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { type JointInput, MAX_CYCLES } from "../schema.ts";
import { classOf, type Metal } from "../steel.ts";
import { CREEP_TEMPERATURES, FILLET_CONCENTRATION } from "../tables/factors.ts";
import { headings, remarks, sources, warnings } from "../wording/messages.ts";
import { refusals } from "../wording/refusals.ts";
import type { When } from "./allowables.ts";
import type { RdFlange, RdJoint } from "./rules.ts";
import type { FlangeStresses, Stresses } from "./strength.ts";

type FatigueInput = NonNullable<JointInput["fatigue"]>;

const CURVE = "ГОСТ 25859-83";
const SUPERSCRIPT = { assembly: "a", operating: "op" };

/** Section 9: the damage of the assemblies and of every regime's cycles, summed for each flange. */
export function checkFatigue(
  outer: Sheet,
  joint: RdJoint,
  fatigue: FatigueInput,
  all: readonly FlangeStresses[],
): void {
  outer.section(headings.fatigue);
  if (!fatigue.coefficientB) outer.warn("fatigue-constant-recalled", warnings.fatigueConstant);
  const cycles = [fatigue.cycles, ...(joint.input.otherRegimes ?? []).map((regime) => regime.cycles)];

  for (const { flange, assembly, increments } of all) {
    if (all.length > 1) outer.subsection(headings[flange.name]);
    const own = flange.on(outer);
    const cold = joint.cold.flanges[flange.name].body;
    const concentration = filletConcentration(own, flange);
    const curve = fatigueCurve(own, fatigue, cold);
    const damageOf = (sheet: Sheet, when: When, stresses: Stresses, metal: Metal, count: Operand) => {
      const amplitude = stressAmplitude(sheet, flange, when, stresses, concentration);
      return term`${count} / ${allowableCycles(sheet, when, amplitude, curve, metal)}`;
    };
    const damages = [
      damageOf(own, "assembly", assembly, cold, fatigue.assemblies),
      ...increments.map((stresses, regime) => {
        const { on, metals } = stresses.condition;
        return damageOf(
          flange.on(on(outer)),
          "operating",
          stresses,
          metals.flanges[flange.name].body,
          cycles[regime] ?? 0,
        );
      }),
    ];
    const clause = own.clause("9.3", "source");
    clause.check("fatigue", clause.step("fatigue.damage", "U", "")`${sum(damages)}`, 1);
  }
}

function filletConcentration(sheet: Sheet, { shape: { input, S1 } }: RdFlange): Quantity | undefined {
  if (!input.filletRadius) return undefined;
  if (input.factors?.filletConcentration) return input.factors.filletConcentration;
  const ratio = input.filletRadius.value / S1.value;
  return sheet
    .clause(sources.figure10, "parallel")
    .given("fatigue.concentration", "α_σ", interpolate(FILLET_CONCENTRATION, ratio), "", {
      source: fill(remarks.atFilletRatio, { ratio }),
    });
}

/** 9.1 and 9.2. The weld of a flat flange raises the shell's stresses by half. */
function stressAmplitude(
  sheet: Sheet,
  { shape }: RdFlange,
  when: When,
  { hub, shell = [] }: Stresses,
  concentration?: Quantity,
) {
  const ranges = largest(
    shell.flatMap(({ meridional, hoop }) => [
      term`abs(${meridional})`,
      term`abs(${hoop})`,
      term`abs(${meridional} - ${hoop})`,
    ]),
  );
  const clause = sheet.clause(when === "assembly" ? "9.1" : "9.2", "source");
  const range = clause.step(`fatigue.shellRange.${when}`, `σ_R^${SUPERSCRIPT[when]}`, "MPa")`${ranges}`;
  const root = hub?.[0] && concentration && term`${concentration} * abs(${hub[0].meridional})`;
  const peak = largest([root, shape.input.type === "flat" ? term`1.5 * ${range}` : range]);
  return clause.step(`fatigue.amplitude.${when}`, `σ_a^${SUPERSCRIPT[when]}`, "MPa")`0.5 * ${peak}`;
}

interface FatigueCurve {
  readonly A: Quantity;
  /** B as given, or B0, which the tensile strength then caps. */
  readonly B: Quantity;
}

function fatigueCurve(sheet: Sheet, { coefficientA, coefficientB }: FatigueInput, cold: Metal): FatigueCurve {
  const steelClass = classOf(cold.steel);
  const byClass = { source: remarks.bySteelClass };
  const A =
    coefficientA ??
    sheet
      .clause(CURVE, "parallel")
      .given("fatigue.factorA", "A", steelClass === "low-alloy" ? 45000 : 60000, "MPa", byClass);
  if (coefficientB) return { A, B: coefficientB };
  const clause = sheet.clause(CURVE, "recalled");
  if (steelClass === "austenitic") return { A, B: clause.given("fatigue.factorB0", "B_0", 270, "MPa", byClass) };
  return {
    A,
    B: clause.step("fatigue.factorB0", "B_0", "MPa")`0.66 * ${cold.get("tensile")} - 0.43 * ${cold.get("yield")}`,
  };
}

function allowableCycles(sheet: Sheet, when: When, amplitude: Quantity, curve: FatigueCurve, metal: Metal): Quantity {
  const { temperature, steel } = metal;
  const limit = CREEP_TEMPERATURES[classOf(steel)];
  if (temperature && temperature.value > limit) refuse("fatigue", fill(refusals.fatigueTooHot, { temperature, limit }));
  const tf = temperature && temperature.value > 20 ? temperature : 20;
  const B = curve.B.isInput
    ? curve.B
    : sheet
        .clause(CURVE, "recalled")
        .step(
          `fatigue.factorB.${when}`,
          `B^${SUPERSCRIPT[when]}`,
          "MPa",
        )`min(${curve.B}, 0.4 * ${metal.get("tensile")})`;

  const clause = sheet.clause(CURVE, "parallel");
  const [id, symbol] = [`fatigue.allowableCycles.${when}`, `[N]^${SUPERSCRIPT[when]}`];
  if (amplitude.value <= B.value / 2)
    return clause.given(id, symbol, MAX_CYCLES, "", { source: remarks.belowFatigueLimit });
  return clause.step(id, symbol, "", { empirical: true })`
    min(10^6, (${curve.A} * (2300 - ${tf}) / (2300 * (${amplitude} - ${B} / 2)))^2 / 10)`;
}
