import { warnOfUnused } from "../../../input/reading.ts";
import { flag, group, positive, type Values } from "../../../input/schema.ts";
import { normalCdf, normalQuantile } from "../../../numerics/distributions.ts";
import { meanOf, sampleDeviation } from "../../../numerics/statistics.ts";
import type { Clause } from "../../../sheet/clause.ts";
import type { Plot } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { annex, livesField, MAX_SLOPE, SLOPE, STANDARD, survivalField, Z90 } from "../common.ts";
import { countLevels } from "../line.ts";
import { quantityField } from "../loads.ts";
import { MEASURES, wording, words } from "./wording.ts";

const fields = {
  quantity: quantityField.rare(),
  life: group(t("Scatter of life", "Рассеяние долговечности"), {
    ratio: positive("T_N", "", MEASURES.ratio, { below: 1 })
      .optional()
      .help(
        t(
          "Life that 90 % survive over life that 10 % survive: below 1.",
          "Отношение долговечностей при вероятностях неразрушения 90 и 10 %: меньше 1.",
        ),
      ),
    lgDeviation: positive("σ_lg", "", MEASURES.lgDeviation, { max: 5 }).optional(),
    lnDeviation: positive("σ_ln", "", MEASURES.lnDeviation, { max: 12 }).optional(),
    variation: positive("ν_N", "", MEASURES.variation).optional(),
  })
    .optional()
    .help(
      t(
        "At most one measure, or `lives`. The ratio is 1/3 by default (7.2.4).",
        "Не больше одной характеристики либо `lives`. По умолчанию мера рассеяния 1/3 (п. 7.2.4).",
      ),
    ),
  lives: livesField(2),
  otherInfluences: flag(t("Other influences", "Дополнительные источники рассеяния"))
    .default(false)
    .help(
      t(
        "Several melts, raw surfaces or an unstable process halve the ratio.",
        "Несколько плавок, необработанная поверхность или нестабильная технология вдвое уменьшают меру рассеяния.",
      ),
    ),
  slope: positive("m", "", SLOPE, { max: MAX_SLOPE }).optional(),
  limit: group(t("Scatter of the endurance limit", "Рассеяние предела выносливости"), {
    variation: positive("ν", "", MEASURES.variation, { below: 1 / Z90 }).optional(),
    ratio: positive("T", "", MEASURES.ratio, { below: 1 }).optional(),
  })
    .optional()
    .rare()
    .help(
      t(
        "One of the two. By default it follows from the slope.",
        "Одно из двух полей. По умолчанию определяется через показатель наклона.",
      ),
    ),
  singleLife: positive(
    "N_1",
    "",
    t("Life of the only part tested", "Долговечность единственной испытанной детали"),
  ).optional(),
  survival: survivalField,
};

type ScatterInput = Values<typeof fields>;

/** Formulas (1) to (13) of Annex 4 in their exact forms, from whichever measure is given. */
function lnDeviationOf(sheet: Sheet, { life, lives, otherInfluences }: ScatterInput, z90: Quantity): Quantity {
  const { ratio, lgDeviation, lnDeviation, variation } = life ?? {};
  if ([ratio, lgDeviation, lnDeviation, variation, lives].filter(Boolean).length > 1) refuse("life", words.oneMeasure);
  if (lives && countLevels([...lives.columns.life]) < 2) refuse("lives", words.equalLives);
  const clause = sheet.clause(annex(4), "example");
  const [id, symbol] = otherInfluences ? ["life.ownLnDeviation", "σ_ln,0"] : ["life.lnDeviation", "σ_ln"];
  const step = clause.step(id, symbol, "");
  let own: Quantity;
  if (lives)
    own = clause.computed(id, symbol, sampleDeviation(Array.from(lives.columns.life, Math.log)), "", {
      source: words.fromLives,
    });
  else if (lnDeviation) own = step`${lnDeviation}`;
  else if (lgDeviation) own = step`${lgDeviation} * ln(10)`;
  else if (variation) own = step`sqrt(ln(1 + ${variation}^2))`;
  else
    own = step`-ln(${ratio ?? sheet.clause("7.2.4", "source").step("life.usualRatio", "T_0", "")`1 / 3`}) / (2 * ${z90})`;
  if (!otherInfluences) return own;
  sheet.remark(words.doubled);
  return sheet.clause("7.2.4", "derived").step("life.lnDeviation", "σ_ln", "")`${own} + ln(2) / (2 * ${z90})`;
}

/** Formulas (17) and (18), for a normally distributed endurance limit. */
function scatterOfLimit(
  clause: Clause,
  { limit }: ScatterInput,
  fromSlope: Quantity | undefined,
  z90: Quantity,
): Quantity[] {
  const step = clause.step("limit.variation", "ν", "");
  const known = limit?.variation ?? fromSlope;
  const v = limit?.ratio ? step`(1 - ${limit.ratio}) / (${z90} * (1 + ${limit.ratio}))` : known && step`${known}`;
  if (!v || Z90 * v.value >= 1) return [];
  return [clause.step("limit.ratio", "T", "")`(1 - ${z90} * ${v}) / (1 + ${z90} * ${v})`];
}

function run(sheet: Sheet, input: ScatterInput): void {
  const { slope: m, limit, singleLife, lives } = input;
  if (limit?.ratio && limit.variation) refuse("limit", words.oneLimitMeasure);
  sheet.cite(STANDARD);
  sheet.section(words.life);
  const clause = sheet.clause(annex(4), "example");
  const z90 = clause.computed("quantile90", "z_90", Z90, "");
  const ln = lnDeviationOf(sheet, input, z90);
  const lg = clause.step("life.lgDeviation", "σ_lg", "")`${ln} / ln(10)`;
  const ratio = clause.step("life.ratio", "T_N", "")`exp(-2 * ${z90} * ${ln})`;
  const inverse = clause.step("life.inverseRatio", "K_N", "")`1 / ${ratio}`;
  const variation = clause.step("life.variation", "ν_N", "")`sqrt(exp(${ln}^2) - 1)`;
  sheet.highlight(ratio, inverse, lg, variation);

  if (m || limit?.ratio || limit?.variation) sheet.section(words.strength);
  let ofStress: Quantity | undefined;
  if (m) {
    clause.step("stress.lgDeviation", "σ_lgσ", "")`${lg} / ${m}`;
    clause.step("stress.lnDeviation", "σ_lnσ", "")`${ln} / ${m}`;
    const stressRatio = clause.step("stress.ratio", "T_σ", "")`${ratio}^(1 / ${m})`;
    clause.step("stress.inverseRatio", "K_σ", "")`1 / ${stressRatio}`;
    ofStress = clause.step("stress.variation", "ν_σ", "")`${variation} / ${m}`;
    sheet.highlight(stressRatio);
  }
  sheet.highlight(...scatterOfLimit(clause, input, ofStress, z90));

  let median: Quantity | undefined;
  if (singleLife || lives) sheet.section(words.lives);
  if (singleLife) {
    sheet.remark(words.single);
    median = sheet.clause("7.2.4", "source").step("life.median", "N_50", "")`${singleLife} * sqrt(${ratio})`;
  } else if (lives) {
    median = clause.computed("life.median", "N_50", Math.exp(meanOf(Array.from(lives.columns.life, Math.log))), "", {
      source: words.geometricMean,
    });
  }
  if (median) {
    const derived = sheet.clause(annex(4), "derived");
    const z = derived.computed("normalQuantile", "z_P", normalQuantile(input.survival.value), "");
    sheet.highlight(median, derived.step("life.atSurvival", "N_P", "")`${median} * exp(-${z} * ${ln})`);
  } else if (input.survival.origin === "typed") warnOfUnused(sheet, { unused: ["survival"] });
  sheet.figure("survival", words.figure, () => plotSurvival(ln.value, median), "summary");
}

function plotSurvival(deviation: number, median: Quantity | undefined): Plot {
  const lifeAt = (z: number) => (median?.value ?? 1) * Math.exp(-z * deviation);
  const zs = Array.from({ length: 61 }, (_, at) => 3 - at / 10);
  return {
    kind: "plot",
    x: { label: median ? words.lives : words.relativeLife, scale: "log" },
    y: { label: words.survival, min: 0, max: 1 },
    series: [{ style: "line", x: zs.map(lifeAt), y: zs.map(normalCdf) }],
    marks: [90, 50, 10].map((percent) => ({
      at: [lifeAt(normalQuantile(percent / 100)), percent / 100],
      label: `${percent} %`,
    })),
  };
}

export default defineCalculator({
  title: t("Scatter of fatigue life", "Рассеяние усталостной долговечности"),
  summary: t(
    "Converts among the scatter measures of life and strength, and gives the life at a survival probability.",
    "Пересчёт характеристик рассеяния долговечности и прочности; долговечность при заданной вероятности неразрушения.",
  ),
  fields,
  example: { life: { lgDeviation: 0.2 }, slope: 5, singleLife: 840_000 },
  wording,
  published: async () => (await import("../published.ts")).scatter,
  run,
});
