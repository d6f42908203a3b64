import type { Operand } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Objections } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { objectToEndurance, within } from "../limits.ts";
import { bendingEndurance, isIron, roughnessFactor } from "../material.ts";
import { given } from "../steps.ts";
import type { CriterionInput } from "./schema.ts";
import { greatestPrincipal, type Tensor, tensorOf, vonMises } from "./tensor.ts";
import { words } from "./wording.ts";

/** Р.008-2004, chapter 6: the safety factors of a hot spot whose stresses come from a finite-element model. */

/** What is the same for every spot. */
export interface Criterion {
  readonly input: CriterionInput;
  readonly σ1: Quantity;
  readonly βT: Quantity;
  readonly εLimit: Quantity;
}

export interface Spot {
  readonly diameter: Quantity;
  /** The two instants that bound the cycle, in MPa. */
  readonly max: Tensor<Quantity>;
  readonly min: Tensor<Quantity>;
  readonly notchFactor: Operand;
  readonly hardeningFactor: Operand;
}

/** 4.6.3. */
const SUFFICIENT = 1.15;
const MARGINAL = 1.1;
/** In MPa. A smaller stress is the noise of a zero. */
const NO_STRESS = 1e-9;

export function objectToCriterion({ material }: CriterionInput, objections: Objections): void {
  objectToEndurance(material, objections);
  within(objections, material.yieldStrength, 1, material.tensileStrength.value, "Re ≤ Rm");
}

export function describeCriterion(sheet: Sheet, input: CriterionInput): Criterion {
  const { material, surface, size } = input;
  const clause = sheet.clause("6.2.1", "source");
  if (!material.yieldStrength) sheet.warn("yield-not-checked", words.yieldNotChecked);
  return {
    input,
    σ1: bendingEndurance(sheet, material),
    βT:
      roughnessFactor(sheet, material, surface) ??
      clause.given("surface.roughnessFactor", "β_T", 0.8, "", { source: words.fineTurning }),
    εLimit:
      given(sheet, "size.limit", size.limit) ??
      clause.given("size.limit", "ε_∞", isIron(material) ? 0.4 : 0.5, "", {
        source: isIron(material) ? words.iron : words.steel,
      }),
  };
}

/** 6.2.1, 6.3.1 and 6.3.2. A factor whose denominator is zero is left out. */
export function rateFatigue(sheet: Sheet, { input, σ1, βT, εLimit }: Criterion, spot: Spot) {
  const { max, min, notchFactor: k } = spot;
  const clause = sheet.clause("6.2.1", "example");
  const ε = clause.step(
    "sizeFactor",
    "ε",
    "",
  )`${εLimit} + (1 - ${εLimit}) * exp(-${input.size.rate} * ${spot.diameter})`;
  const β = sheet
    .clause("6.2.1", "source")
    .step("surfaceFactor", "β", "")`${βT} * ${input.surface.corrosionFactor} * ${spot.hardeningFactor}`;
  const halves = tensorOf(
    (name, index) =>
      clause.step(
        `amplitudes.${name}`,
        `${index < 3 ? "σ" : "τ"}_${name}^a`,
        "MPa",
      )`(${max[index]} - ${min[index]}) / 2`,
  );
  const amplitude = clause.step("amplitude", "σ_a", "MPa")`${vonMises(halves)}`;
  const principal = greatestPrincipal(tensorOf((_, index) => (max[index].base + min[index].base) / 2));
  const mean = clause.computed("mean", "σ_m", Math.abs(principal) > NO_STRESS ? principal : 0, "MPa", {
    source: words.principal,
  });
  const ψ =
    mean.base > 0
      ? clause.step(
          "meanFactor",
          "ψ",
          "",
        )`${σ1} * (1 - sqrt(max(0, 1 - ${mean} / ${input.material.tensileStrength}))) / ${mean}`
      : clause.given("meanFactor", "ψ", 0, "", { source: words.noTension });
  const reducedAmplitude = clause.step(
    "reducedAmplitude",
    "σ_y",
    "MPa",
  )`${k} * ${amplitude} / (${ε} * ${β}) + ${ψ} * ${mean}`;
  const fatigueSafety =
    reducedAmplitude.base > 0
      ? sheet.clause("6.3.1", "example").step("fatigueSafety", "c", "")`${σ1} / ${reducedAmplitude}`
      : undefined;
  const amplitudeSafety =
    amplitude.base > 0
      ? sheet
          .clause("6.3.2", "example")
          .step("amplitudeSafety", "c_a", "")`max(0, ${σ1} - ${ψ} * ${mean}) * ${ε} * ${β} / (${k} * ${amplitude})`
      : undefined;
  return { amplitude, mean, reducedAmplitude, fatigueSafety, amplitudeSafety };
}

/** 6.3.3 and 6.3.4, from the greatest von Mises stress. */
export function rateStatic(sheet: Sheet, { input: { material } }: Criterion, equivalent: Quantity) {
  const isStressed = equivalent.base > 0;
  const { tensileStrength: Rm, yieldStrength: Re } = material;
  return {
    equivalent,
    ultimateSafety: isStressed
      ? sheet.clause("6.3.3", "example").step("ultimateSafety", "n_u", "")`${Rm} / ${equivalent}`
      : undefined,
    yieldSafety:
      isStressed && Re
        ? sheet.clause("6.3.4", "source").step("yieldSafety", "n_y", "")`${Re} / ${equivalent}`
        : undefined,
  };
}

export function rateSpot(sheet: Sheet, criterion: Criterion, spot: Spot) {
  const fatigue = rateFatigue(sheet, criterion, spot);
  const clause = sheet.clause("6.3.3", "example");
  const at = (end: "max" | "min") => clause.step(`vonMises.${end}`, `σ_i^${end}`, "MPa")`${vonMises(spot[end])}`;
  return {
    ...fatigue,
    ...rateStatic(sheet, criterion, clause.step("equivalent", "σ_eq", "MPa")`max(${at("max")}, ${at("min")})`),
  };
}

export type SpotRating = ReturnType<typeof rateSpot>;

/** `idOf` names each check. A spot without stress has no safety factor, and passes with a utilisation of 0. */
export function checkSpot(
  sheet: Sheet,
  { input, σ1 }: Criterion,
  rating: SpotRating,
  idOf = (kind: string) => kind,
): void {
  const { material, requiredSafety } = input;
  const check = (
    kind: string,
    cited: string,
    safety: Quantity | undefined,
    required: Quantity,
    stress: Quantity,
    limit: Quantity,
  ) => {
    const clause = sheet.clause(cited, kind === "fatigue" ? "source" : "derived");
    return safety ? clause.checkAtLeast(idOf(kind), safety, required) : clause.check(idOf(kind), stress, limit);
  };
  check("fatigue", "6.3.1, 4.6.3", rating.fatigueSafety, requiredSafety.fatigue, rating.reducedAmplitude, σ1);
  check("ultimate", "6.3.3", rating.ultimateSafety, requiredSafety.static, rating.equivalent, material.tensileStrength);
  if (material.yieldStrength)
    check("yield", "6.3.4", rating.yieldSafety, requiredSafety.static, rating.equivalent, material.yieldStrength);
}

/** The Register's bands for the lowest fatigue safety, whatever the user requires. */
export function warnOfMinimum(sheet: Sheet, minimum: Quantity): void {
  if (minimum.value < MARGINAL) sheet.warn("fatigue-insufficient", fill(words.insufficient, { minimum }));
  else if (minimum.value < SUFFICIENT) sheet.warn("fatigue-marginal", fill(words.marginal, { minimum }));
}
