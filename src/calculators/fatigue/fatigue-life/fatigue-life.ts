import type { Host } from "../../../input/host.ts";
import { choice, group, positive, quantity, type Values } from "../../../input/schema.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { annex, checkAtLeast, ENDURANCE_LIMIT, KNEE, MAX_SLOPE, SLOPE, STANDARD } from "../common.ts";
import { power } from "../counting/totals.ts";
import { LOADS, loadField, quantityField } from "../loads.ts";
import { meanStressField, remarkOnMeans } from "../mean-stress.ts";
import { readSpectrum, type Spectrum, spectrumField, sumOver } from "../spectrum.ts";
import { showDamage } from "./figures.ts";
import { RULES, wording, words } from "./wording.ts";

const fields = {
  quantity: quantityField,
  spectrum: spectrumField(t("Spectrum of one block", "Спектр одного блока нагружения")),
  meanStress: meanStressField,
  curve: group(t("S-N curve of the part", "Кривая усталости детали"), {
    enduranceLimit: loadField("σ_D", ENDURANCE_LIMIT, { above: 0 }),
    slope: quantity("m", "", SLOPE, { min: 1, max: MAX_SLOPE }),
    kneeCycles: positive("N_G", "", KNEE)
      .default(2e6)
      .help(t("The default is the safe end of 7.1.2.", "По умолчанию нижняя граница по п. 7.1.2.")),
  }),
  rule: choice(t("Rule of damage summation", "Гипотеза суммирования повреждений"), RULES).default("elementary"),
  damageSum: positive("a_p", "", t("Damage sum at failure", "Сумма относительных долговечностей"))
    .optional()
    .help(
      t(
        "1 by default. Not with `corrected` or `reference`.",
        "По умолчанию 1. Не задаётся при `corrected` и `reference`.",
      ),
    ),
  reference: group(t("Test with a similar spectrum", "Испытание при подобном спектре"), {
    spectrum: spectrumField(t("Spectrum", "Спектр")),
    life: positive("N_1", "", t("Life in cycles", "Долговечность в циклах")),
  })
    .optional()
    .rare(),
  blockDuration: positive("t_b", "s", t("Duration of one block", "Длительность блока")).optional(),
  requiredCycles: positive("N_req", "", t("Required life in cycles", "Требуемая долговечность в циклах")).optional(),
};

type LifeInput = Values<typeof fields>;

/** 6.3.2: the curve's usual range starts here. */
const LOW_CYCLE = 5e4;

/** The damage of one cycle, 1/N(a). */
function damageOf({ curve, rule }: LifeInput) {
  const [limit, m, knee] = [curve.enduranceLimit.value, curve.slope.value, curve.kneeCycles.value];
  const below = { elementary: m, haibach: 2 * m - 1, original: undefined, corrected: undefined }[rule];
  return (amplitude: number) => {
    // A step that is at the limit on paper must not fall below it by rounding.
    const slope = amplitude >= limit * (1 - 1e-12) ? m : below;
    return slope === undefined ? 0 : power(amplitude / limit, slope) / knee;
  };
}

/** Serensen and Kogaev's damage sum. */
async function correctedSum(sheet: Sheet, spectrum: Spectrum, top: Quantity, limit: Quantity): Promise<Quantity> {
  const clause = sheet.clause(words.serensenKogaev, "recalled");
  const counts = (amplitude: number) => Number(amplitude >= 0.5 * limit.value * (1 - 1e-12));
  const ratio = (await sumOver(spectrum, (a) => (counts(a) * a) / top.value)) / (await sumOver(spectrum, counts));
  const xi = clause.computed("corrected.meanRatio", "ξ", ratio, "");
  return clause.step("damageSum", "a_p", "")`max(0.1, (${top} * ${xi} - 0.5 * ${limit}) / (${top} - 0.5 * ${limit}))`;
}

/** Annex 3: the damage sum that a test with a similar spectrum reached. */
async function relativeSum(
  sheet: Sheet,
  input: LifeInput,
  reference: NonNullable<LifeInput["reference"]>,
  top: Quantity,
  host: Host,
) {
  const tested = await readSpectrum(sheet, reference.spectrum, "reference.spectrum", input.meanStress, host);
  const damage = await sumOver(tested, damageOf(input));
  if (damage === 0) refuse("reference.spectrum", words.harmlessReference);
  if (Math.abs(tested.top - top.value) > (0.01 + 1e-12) * top.value) {
    sheet.warn("out-of-range", fill(words.otherMaxima, { top, tested: tested.top }));
  }
  const clause = sheet.clause(annex(3), "derived");
  const nu1 = clause.computed("reference.cycles", "ν_1", tested.cycles, "");
  const D1 = clause.computed("reference.damage", "D_1", damage, "", { source: RULES[input.rule] });
  const perCycle = clause.step("reference.damagePerCycle", "d_1", "")`${D1} / ${nu1}`;
  return clause.step("damageSum", "a_p", "")`${reference.life} * ${perCycle}`;
}

async function run(sheet: Sheet, input: LifeInput, host: Host): Promise<void> {
  const { rule, reference, blockDuration, requiredCycles } = input;
  const { enduranceLimit: limit, slope: m, kneeCycles } = input.curve;
  const load = LOADS[input.quantity];
  if (input.damageSum && (reference || rule === "corrected")) refuse("damageSum", words.sumIsFound);
  if (reference && rule === "corrected") refuse("rule", words.twoCorrections);
  const spectrum = await readSpectrum(sheet, input.spectrum, "spectrum", input.meanStress, host);

  sheet.cite(STANDARD);
  sheet.section(words.spectrum);
  remarkOnMeans(sheet, input.meanStress);
  if (spectrum.hasMeans) {
    sheet.remark(words.meansIgnored);
    sheet.omit(words.meansIgnored);
  }
  const formula1 = sheet.clause("4.3.2", "example");
  const nu = formula1.computed("block.cycles", "ν", spectrum.cycles, "");
  const top = formula1.computed("maxAmplitude", load.symbol("σ_a,max"), spectrum.top, load.unit);
  const relative = await sumOver(spectrum, (a) => power(a / spectrum.top, m.value));
  const D0 = formula1.computed("spectrum.relativeDamage", "D_0", relative, "");
  formula1.step("fullness", "V", "")`(${D0} / ${nu})^(1 / ${m})`;

  sheet.section(words.damage);
  sheet.remark(words[rule]);
  const miner = sheet.clause("3.2.3", "parallel");
  const D =
    rule === "elementary"
      ? miner.step("block.damage", "D", "")`${D0} / ${kneeCycles} * (${top} / ${limit})^${m}`
      : miner.computed("block.damage", "D", await sumOver(spectrum, damageOf(input)), "", {
          source: words.damageSource,
        });
  await showDamage(sheet, spectrum, damageOf(input), limit, !input.spectrum.record);
  if (kneeCycles.value * (limit.value / top.value) ** m.value < LOW_CYCLE) sheet.warn("low-cycle", words.lowCycle);

  sheet.section(words.life);
  sheet.omit(words.survival);
  const clause = sheet.clause(annex(3), "source");
  let sum: Quantity | undefined;
  if (reference) sum = await relativeSum(sheet, input, reference, top, host);
  else if (rule === "corrected" && D.value > 0) sum = await correctedSum(sheet, spectrum, top, limit);
  else if (input.damageSum) sum = miner.step("damageSum", "a_p", "")`${input.damageSum}`;
  else sum = miner.given("damageSum", "a_p", 1, "");

  if (D.value === 0) {
    sheet.highlight(clause.finding("life.kind", "unlimited", words.unlimited));
    if (requiredCycles) clause.check("life", D, 0, 0);
    return;
  }
  clause.finding("life.kind", "finite", words.finite);
  const blocks = clause.step("life.blocks", "λ", "")`${sum} / ${D}`;
  const cycles = clause.step("life.cycles", "N", "")`${nu} * ${blocks}`;
  sheet.highlight(
    cycles,
    blocks,
    blockDuration && clause.step("life.duration", "T", "s")`${blocks} * ${blockDuration}`,
    D,
  );
  if (requiredCycles) checkAtLeast(clause, "life", cycles, requiredCycles);
}

export default defineCalculator({
  title: t("Fatigue life under a spectrum", "Долговечность при нерегулярном нагружении"),
  summary: t(
    "The life of a part under a load spectrum, by linear damage summation.",
    "Долговечность детали при заданном спектре нагружения по линейной гипотезе суммирования повреждений.",
  ),
  fields,
  example: {
    spectrum: { standard: "br", maxAmplitude: "220 MPa", mean: "60 MPa" },
    meanStress: { method: "linear", sensitivity: 0.1 },
    curve: { enduranceLimit: "120 MPa", slope: 6 },
    rule: "haibach",
    requiredCycles: 5_000_000,
  },
  wording,
  published: async () => (await import("../published.ts")).fatigueLife,
  run,
});
