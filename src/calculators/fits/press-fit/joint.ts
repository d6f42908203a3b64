/** 1.7.2: the two thick cylinders by Lamé, and the interferences between which they hold and stay elastic. */
import { type Operand, sum, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { joined } from "../common/diagram.ts";
import { referenceTemperature } from "../common/parts.ts";
import { precise } from "../common/precision.ts";
import { type Materials, readMaterial, SIDES } from "./materials.ts";
import type { PressFitInput, Side } from "./schema.ts";
import { SMOOTHING } from "./tables.ts";
import { MATERIAL_KINDS, METHODS, remarks, sections, sources } from "./wording.ts";

export interface Cylinders {
  readonly materials: Materials;
  /** Inner over outer diameter. */
  readonly Q: Record<Side, Quantity>;
  /** Interference per unit of pressure. */
  readonly c: Quantity;
  readonly F: Quantity;
  readonly required: Quantity;
  readonly allowable: Record<Side, Quantity>;
  readonly plastic: Record<Side, Quantity>;
}

/** What is lost of the interference. A correction that does not apply is 0, and drops out of the formulas. */
export interface Corrections {
  readonly U: Quantity;
  /** The smoothing that may be counted on to relieve the parts. */
  readonly relief: Operand;
  readonly loosening: Operand;
  readonly tightening: Operand;
}

export function describeCylinders(sheet: Sheet, input: PressFitInput): Cylinders {
  const { diameter: d, length: l, friction: f, safety: n, edgeFactor: χ, load, hub, shaft } = input;
  sheet.section(sections.compliance);
  const [A, B] = [readMaterial(sheet, input, "hub"), readMaterial(sheet, input, "shaft")];
  const lame = sheet.clause("1.7.2 (1.30)", "source");
  const Qa = lame.step("hub.diameterRatio", "Q_A", "")`${d} / ${hub.outerDiameter}`;
  const Qb = lame.step("shaft.diameterRatio", "Q_B", "")`${shaft.bore} / ${d}`;
  const CA = lame.step("hub.lame", "C_A", "")`(1 + ${Qa}^2) / (1 - ${Qa}^2) + ${A.μ}`;
  const CB = lame.step("shaft.lame", "C_B", "")`(1 + ${Qb}^2) / (1 - ${Qb}^2) - ${B.μ}`;
  const c = sheet
    .clause("1.7.2 (1.29)", "source")
    .step("compliance", "c", "µm/MPa")`${d} * (${CA} / ${A.E} + ${CB} / ${B.E})`;

  sheet.section(sections.pressures);
  const grip = sheet.clause("1.7.2 (1.33)", "source");
  const F = grip.step("load.force", "F", "N")`sqrt((2 * ${load.torque} / ${d})^2 + ${load.axialForce}^2)`;
  const required = grip.step("pressure.required", "[p]_min", "MPa")`${n} * ${F} / (pi * ${d} * ${l} * ${f})`;
  const strength = sheet.clause("1.7.2 (1.34)", "source");
  const allowable = {
    hub: strength.step("hub.allowablePressure", "[p]_A", "MPa")`0.58 * ${A.σ} * (1 - ${Qa}^2) * ${χ}`,
    shaft: strength.step("shaft.allowablePressure", "[p]_B", "MPa")`0.58 * ${B.σ} * (1 - ${Qb}^2) * ${χ}`,
  };
  const chart = sheet.clause(sources.chart, "example");
  const plastic = {
    hub: chart.step("hub.plasticPressure", "p_plA", "MPa")`1.16 * ${A.σ} * ln(1 / ${Qa})`,
    shaft:
      Qb.value > 0
        ? chart.step("shaft.plasticPressure", "p_plB", "MPa")`1.16 * ${B.σ} * ln(1 / ${Qb})`
        : sheet.clause(sources.chart, "derived").step("shaft.plasticPressure", "p_plB", "MPa")`${B.σ}`,
  };
  return { materials: { hub: A, shaft: B }, Q: { hub: Qa, shaft: Qb }, c, F, required, allowable, plastic };
}

function smoothingOf(sheet: Sheet, { smoothing, assembly, hub, shaft }: PressFitInput, materials: Materials): Quantity {
  if (smoothing) return sheet.echo("interference.smoothing", smoothing);
  const method = assembly.cooledShaft ? "cool-shaft" : assembly.method;
  const kind =
    (["bronze", "cast-iron"] as const).find((name) => SIDES.some((side) => materials[side].kind === name)) ?? "steel";
  const source = joined(", ", METHODS[method], MATERIAL_KINDS[kind]);
  const K = sheet
    .clause(sources.smoothing, "source")
    .given("smoothingFactor", "K", SMOOTHING[method][kind], "", { source });
  const clause = sheet.clause("1.7.2 (1.35)", "source");
  return clause.step("interference.smoothing", "U", "µm")`2 * ${K} * ${sum([hub.roughness, shaft.roughness])}`;
}

function thermalLoss(sheet: Sheet, input: PressFitInput, materials: Materials): Quantity {
  const warm = SIDES.filter((side) => input[side].temperature.value !== 20);
  const clause = (warm.length > 0 ? sheet : sheet.unlisted()).clause("1.7.2", "derived");
  const loss = precise(clause, "interference.thermalLoss", "δ_t", "µm");
  if (warm.length === 0) return loss`0`;
  const reference = referenceTemperature(sheet);
  const strain = (side: Side) =>
    warm.includes(side) ? term`${materials[side].α ?? 0} * (${input[side].temperature} - ${reference})` : 0;
  return loss`${input.diameter} * (${strain("hub")} - ${strain("shaft")})`;
}

export function describeInterferences(
  sheet: Sheet,
  input: PressFitInput,
  { materials, c, required, allowable }: Cylinders,
) {
  sheet.section(sections.interferences);
  const lame = sheet.clause("1.7.2 (1.29)", "source");
  const elasticMin = lame.step("interference.elasticMin", "N_min^e", "µm")`${c} * ${required}`;
  const elasticMax = lame.step(
    "interference.elasticMax",
    "N_max^e",
    "µm",
  )`${c} * min(${allowable.hub}, ${allowable.shaft})`;
  const U = smoothingOf(sheet, input, materials);
  const isRelieved = input.smoothing !== undefined || input.assembly.method.startsWith("press");
  if (!isRelieved) sheet.remark(remarks.noRelief);
  const δ = thermalLoss(sheet, input, materials);
  if (δ.value !== 0) sheet.remark(δ.value > 0 ? remarks.looser : remarks.tighter);
  const corrections: Corrections = {
    U,
    relief: isRelieved ? U : 0,
    loosening: δ.value > 0 ? δ : 0,
    tightening: δ.value < 0 ? term`abs(${δ})` : 0,
  };
  const { relief, loosening, tightening } = corrections;
  const clause = sheet.clause("1.7.2 (1.36)", "source");
  const min = clause.step("interference.required", "[N]_min", "µm")`${elasticMin} + ${U} + ${loosening}`;
  const max = clause.step("interference.allowed", "[N]_max", "µm")`${elasticMax} + ${relief} - ${tightening}`;
  return { corrections, permitted: { min, max } };
}
