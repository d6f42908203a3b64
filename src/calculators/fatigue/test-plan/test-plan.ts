import { normalQuantile } from "../../../numerics/distributions.ts";
import { meanOf, sampleDeviation } from "../../../numerics/statistics.ts";
import type { Plot } from "../../../sheet/figure.ts";
import { largest, smallest, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { annex, checkAtLeast, checkFrequency, checkYesNo, STANDARD, Z90 } from "../common.ts";
import { LOADS } from "../loads.ts";
import { TEST_TYPES } from "../tables.ts";
import { fields, type PlanInput, TYPES } from "./schema.ts";
import { GROUPS, wording, words } from "./wording.ts";

/** Table 1. */
function chooseType(sheet: Sheet, purpose: keyof typeof TEST_TYPES, testType: PlanInput["testType"]): void {
  const [types, cells] = [Object.keys(TYPES) as (keyof typeof TYPES)[], TEST_TYPES[purpose]];
  const isLegible = ["endurance-limit", "sn-curve", "life", "service-curve"].includes(purpose);
  const clause = sheet.clause("1.1.1", isLegible ? "source" : "derived");
  const allowed = types.filter((_, column) => cells[column] === "yes");
  sheet.section(words.type);
  sheet.highlight(
    clause.finding("testTypes", allowed.join(","), fill(words.list, { list: allowed.map((type) => TYPES[type]) })),
  );
  if (!testType) return;
  if (cells[types.indexOf(testType)] === "lost") sheet.warn("table-cell-lost", words.cellLost);
  else checkYesNo(clause, "testType", allowed.includes(testType));
}

/** Annex 2. Its nomogram is lost; the two-sided interval of a mean gives both of its printed points. */
async function countParts(sheet: Sheet, input: PlanInput, error: Quantity): Promise<void> {
  const { confidence, lives } = input;
  const least = input.safetyCritical ? 0.9 : 0.8;
  if (confidence && confidence.value < least) refuse("confidence", words.lowConfidence);
  if (error.value < 0.1 || error.value > 0.4) sheet.warn("out-of-range", words.unusualError);
  sheet.section(words.parts);
  const source = sheet.clause(annex(2), "source");
  const beta = confidence ?? source.given("confidence", "β", least, "");
  if (beta.value !== 0.8) sheet.warn("nomogram-extrapolated", words.extrapolated);
  const clause = sheet.clause(annex(2), beta.value === 0.8 ? "example" : "derived");
  const ratio = input.scatterRatio ?? sheet.clause("7.2.4", "source").step("scatterRatio", "T_N", "")`1 / 3`;
  const z90 = source.computed("quantile90", "z_90", Z90, "");
  const deviation = sheet.clause(annex(4), "source").step("life.lnDeviation", "σ_ln", "")`-ln(${ratio}) / (2 * ${z90})`;
  const z = clause.computed("quantile", "z", normalQuantile((1 + beta.value) / 2), "");
  const exact = clause.step("specimens.exact", "x", "")`(${z} * ${deviation} / ${error})^2`;
  const required = clause.computed("specimens.required", "n_req", Math.max(1, Math.ceil(exact.value - 1e-9)), "", {
    source: words.roundedUp,
  });
  const group = error.value <= 0.2 ? "high" : error.value <= 0.3 ? "medium" : "low";
  sheet.highlight(required, source.finding("accuracyGroup", group, GROUPS[group]));
  const planned = lives ? source.computed("specimens.tested", "n", lives.length, "") : input.specimens;
  if (planned) checkAtLeast(clause, "specimens", planned, required);

  const draw = (): Plot => {
    const [from, to] = [Math.min(0.1, error.value), Math.max(0.4, error.value)];
    const x = Array.from({ length: 61 }, (_, at) => from + ((to - from) * at) / 60);
    const series = [{ style: "line", x, y: x.map((at) => exact.value * (error.value / at) ** 2) }] as const;
    const marks = [{ at: [error.value, exact.value], label: `n = ${required.value}` }] as const;
    return { kind: "plot", x: { label: words.error }, y: { label: words.parts, min: 0 }, series, marks };
  };
  sheet.figure("parts", words.nomogram, draw, "summary");
  if (lives && planned) await evaluateLives(sheet, [...lives.columns.life], planned, error, beta);
}

async function evaluateLives(
  sheet: Sheet,
  lives: number[],
  n: Quantity,
  error: Quantity,
  beta: Quantity,
): Promise<void> {
  sheet.section(words.life);
  const clause = sheet.clause(annex(2), "example");
  const mean = clause.computed("life.mean", "N_m", meanOf(lives), "");
  const lower = clause.step("life.lower", "N_min", "")`(1 - ${error}) * ${mean}`;
  sheet.highlight(mean, lower, clause.step("life.upper", "N_max", "")`(1 + ${error}) * ${mean}`);
  if (lives.length < 2) return;
  const { studentQuantile } = await import("../../../numerics/sample-quantiles.ts");
  const own = sheet.clause(annex(2), "derived");
  const s = own.computed("life.deviation", "s", sampleDeviation(lives), "");
  const v = own.step("life.variation", "v", "")`${s} / ${mean}`;
  const student = own.computed("studentQuantile", "t", studentQuantile((1 + beta.value) / 2, lives.length - 1), "");
  const supported = own.step("life.sampleError", "ε_n", "")`${student} * ${v} / sqrt(${n})`;
  if (supported.value > error.value) sheet.warn("scatter-above-assumed", fill(words.moreScatter, { supported, error }));
}

/** 5.8: every load lies within 0.2 to 0.8 of the measuring range. */
function chooseRange(
  sheet: Sheet,
  { quantity }: PlanInput,
  { ranges, loads }: NonNullable<PlanInput["machine"]>,
): void {
  const load = LOADS[quantity];
  for (const peak of loads) if (peak.value === 0) refuse(peak.id, words.zeroLoad);
  sheet.section(words.machine);
  const clause = sheet.clause("5.8", "source");
  const sizes = loads.map((peak) => (peak.value < 0 ? term`abs(${peak})` : peak));
  const top = clause.step("machine.maxLoad", ...load.as("σ_max"))`${largest(sizes)}`;
  const bottom = clause.step("machine.minLoad", ...load.as("σ_min"))`${smallest(sizes)}`;
  const ascending = ranges.toSorted((one, other) => one.value - other.value);
  const chosen = ascending.find(({ value }) => top.value <= 0.8 * value * (1 + 1e-9)) ?? (ascending.at(-1) as Quantity);
  const range = clause.step("machine.range", "R", load.unit)`${chosen}`;
  sheet.highlight(range);
  clause.check("machine.upper", clause.step("machine.upperShare", "k_max", "")`${top} / ${range}`, 0.8);
  checkAtLeast(clause, "machine.lower", clause.step("machine.lowerShare", "k_min", "")`${bottom} / ${range}`, 0.2);
}

export default defineCalculator({
  title: t("Fatigue test plan", "План испытаний на усталость"),
  summary: t(
    "The type of test, the number of parts and the machine's range, and the mean life from the results.",
    "Вид испытаний, число деталей, диапазон машины и средняя долговечность по результатам.",
  ),
  fields,
  example: {
    quantity: "force",
    purpose: "life",
    testType: "block",
    relativeError: 0.25,
    specimens: 6,
    machine: { ranges: ["50 kN", "100 kN", "250 kN"], loads: ["72 kN", "45 kN", "24 kN"] },
    frequency: "25 Hz",
  },
  wording,
  published: async () => (await import("../published.ts")).testPlan,
  async run(sheet, input) {
    const { purpose, testType, relativeError, machine, frequency, serviceFrequency, bendingShare } = input;
    if (testType && !purpose) refuse("purpose", words.needsPurpose);
    if (!relativeError && (input.specimens || input.lives)) refuse("relativeError", words.needsError);
    if (!(relativeError || purpose || machine || frequency || bendingShare))
      refuse("relativeError", words.nothingToPlan);
    sheet.cite(STANDARD);
    if (purpose) chooseType(sheet, purpose, testType);
    if (relativeError) await countParts(sheet, input, relativeError);
    if (machine) chooseRange(sheet, input, machine);
    if (frequency || bendingShare) sheet.section(words.conditions);
    checkFrequency(sheet, frequency);
    if (frequency && serviceFrequency && serviceFrequency.value < 1 && frequency.value >= 10)
      sheet.warn("frequency-effect", words.frequencyEffect);
    if (bendingShare) sheet.clause("6.3.8", "source").check("bending", bendingShare, 0.1);
  },
});
