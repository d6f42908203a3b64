import type { Host } from "../../../input/host.ts";
import { fold, quote } from "../../../input/letters.ts";
import { warnOfUnused } from "../../../input/reading.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { checkAtLeast, checkFrequency, MAX_UTILISATION, STANDARD, total } from "../common.ts";
import { power } from "../counting/totals.ts";
import { LOADS } from "../loads.ts";
import { remarkOnMeans } from "../mean-stress.ts";
import { readSpectrum, sumOver } from "../spectrum.ts";
import { cut, type Part, partsOf, rowsOf, type Step, scaled } from "./block.ts";
import { reportParts, reportSteps } from "./programme.ts";
import { type BlockInput, fields } from "./schema.ts";
import { wording, words } from "./wording.ts";

/** The size of a standard spectrum, though its printed rows add up to a few cycles more. */
const STANDARD_SIZE = 1e6;
/** 4.3.3: with fewer blocks the order of the steps affects the life. */
const LEAST_BLOCKS = 10;

interface Block {
  readonly top: Quantity;
  readonly steps: readonly Step[];
  readonly fullCycles: Quantity;
  readonly testCycles: Quantity;
  readonly damage: Quantity;
}

async function buildBlock(sheet: Sheet, input: BlockInput, host: Host): Promise<Block> {
  const { slope: m, blockCycles, omission, frequency } = input;
  const load = LOADS[input.quantity];
  const isStandard = input.spectrum.standard !== undefined;
  const spectrum = await readSpectrum(sheet, input.spectrum, "spectrum", input.meanStress, host);

  sheet.section(words.spectrum);
  remarkOnMeans(sheet, input.meanStress);
  const formula1 = sheet.clause("4.3.2", "example");
  const top = formula1.computed("maxAmplitude", load.symbol("σ_a,max"), spectrum.top, load.unit);
  const size = formula1.computed("spectrum.cycles", "Σh", spectrum.cycles, "");
  const D0 = formula1.computed(
    "spectrum.relativeDamage",
    "D_0",
    await sumOver(spectrum, (a) => power(a / top.value, m.value)),
    "",
  );
  formula1.step("spectrum.fullness", "V_0", "")`(${D0} / ${size})^(1 / ${m})`;
  if (omission && omission.below.value > top.value * (1 + 1e-12))
    refuse("omission.below", fill(words.omitsAll, { top }));
  if (isStandard && blockCycles && (blockCycles.value < 1e4 || blockCycles.value > 1e6))
    sheet.warn("out-of-range", words.blockSize);

  sheet.section(words.block);
  const derived = sheet.clause("4.3.2", "derived");
  const nominal = isStandard ? STANDARD_SIZE : size;
  const scale = derived.step("block.scale", "c", "");
  const factor = blockCycles ? scale`${blockCycles} / ${nominal}` : scale`1`;
  const levels = isStandard ? await rowsOf(spectrum) : await cut(spectrum, input.stepCount.value);
  if (levels.length !== input.stepCount.value) warnOfUnused(sheet, { unused: ["stepCount"] });
  const rounding = Number(input.rounding ?? (isStandard ? 1 : 2));
  sheet.remark(fill(words.rounded, { rounding }));
  const omitBelow = omission?.below.value ?? 0;
  const steps = scaled(levels, { factor: factor.value, rounding, slope: m.value, top: top.value, omitBelow });
  reportSteps(sheet, input, steps);

  const kept = steps.filter(({ isKept }) => isKept);
  const fullCycles = derived.computed("block.fullCycles", "ν_0", total(steps.map(({ average }) => average)), "");
  const testCycles = derived.computed("block.cycles", "ν_t", total(kept.map(({ average }) => average)), "");
  const damage = formula1.computed("block.relativeDamage", "D_t", total(kept.map((step) => step.damage)), "");
  const fullness = formula1.step("block.fullness", "V", "")`(${damage} / ${testCycles})^(1 / ${m})`;
  const ratio = derived.step("block.damageRatio", "K_D", "")`${damage} / (${factor} * ${D0})`;
  sheet.highlight(
    testCycles,
    fullness,
    ratio,
    frequency && derived.step("block.duration", "t_b", "s")`${testCycles} / ${frequency}`,
  );
  return { top, steps, fullCycles, testCycles, damage };
}

/** 4.5.2, at the safe ends of its ranges. */
function checkOmission(sheet: Sheet, { quantity, omission, enduranceLimit: limit }: BlockInput, block: Block): void {
  const { top, steps, damage } = block;
  const load = LOADS[quantity];
  const given = omission?.limit;
  if (given && given.value > Math.max(0.3 * top.value, 0.7 * (limit?.value ?? 0)) * (1 + 1e-12)) {
    sheet.warn("out-of-range", words.limitTooHigh);
  }
  const omitted = steps.find(({ isKept, cycles }) => !isKept && cycles > 0);
  if (!omitted) return;
  const clause = sheet.clause("4.5.2", "source");
  const harmless = clause.step("omission.limit", ...load.as("σ_lim"));
  let allowed: Quantity;
  if (given) allowed = harmless`${given}`;
  else if (!limit) allowed = harmless`0.1 * ${top}`;
  else allowed = top.value > limit.value ? harmless`max(0.5 * ${limit}, 0.125 * ${top})` : harmless`0.5 * ${limit}`;
  clause.check(
    "omission",
    clause.computed("omission.amplitude", load.symbol("σ_a,om"), omitted.amplitude, load.unit),
    allowed,
  );
  const derived = sheet.clause("4.5.2", "derived");
  const lost = derived.computed(
    "omission.relativeDamage",
    "D_om",
    total(steps.map((step) => (step.isKept ? 0 : step.damage))),
    "",
  );
  derived.step("omission.damageShare", "δ_om", "")`${lost} / (${damage} + ${lost})`;
}

/** Gives the acceleration by load. */
function accelerate(sheet: Sheet, input: BlockInput, block: Block): Quantity {
  const { frequency, serviceFrequency, loadFactor, slope } = input;
  sheet.section(words.acceleration);
  checkOmission(sheet, input, block);
  const clause = sheet.clause("4.5.2", "derived");
  const byOmission = clause.step("acceleration.byOmission", "K_1", "")`${block.fullCycles} / ${block.testCycles}`;
  const byLoad = clause.step("acceleration.byLoad", "K_2", "")`${loadFactor}^${slope}`;
  const faster = clause.step("acceleration.byFrequency", "K_3", "");
  const byFrequency = frequency && serviceFrequency ? faster`${frequency} / ${serviceFrequency}` : faster`1`;
  sheet.highlight(clause.step("acceleration.total", "K", "")`${byOmission} * ${byLoad} * ${byFrequency}`);
  if (input.timeDependent) {
    const ban = sheet.clause("4.5.1", "source");
    ban.check(
      "acceleration",
      ban.step("acceleration.largest", "K_max", "")`max(${byOmission}, ${byLoad}, ${byFrequency})`,
      1,
    );
  }
  if (input.fastenedJoint) sheet.warn("fastened-joint", words.fastenedJoint);
  checkFrequency(sheet, frequency);
  return byLoad;
}

/** 4.3.3: the last block counts for the share of its damage that was done. */
function blocksSurvived(sheet: Sheet, failure: NonNullable<BlockInput["failure"]>, parts: readonly Part[]): Quantity {
  const part = parts.find(({ label, cycles }) => fold(label) === fold(failure.part) && cycles > 0);
  const labels = parts.filter(({ cycles }) => cycles > 0).map(({ label }) => label);
  if (!part) return refuse("failure.part", fill(words.noSuchPart, { label: quote(failure.part), labels }));
  if (failure.cycles.value > part.cycles)
    refuse("failure.cycles", fill(words.tooManyCycles, { label: part.label, cycles: part.cycles }));
  const clause = sheet.clause("4.3.3", "source");
  const source = fill(words.ofPart, { label: part.label });
  const earlier = clause.computed(
    "life.earlierShare",
    "ΣΔD",
    parts[parts.indexOf(part) - 1]?.cumulativeShare ?? 0,
    "",
    { source },
  );
  const share = clause.computed("life.partShare", "ΔD", part.share, "", { source });
  const cycles = clause.computed("life.partCycles", "n", part.cycles, "", { source });
  const last = sheet
    .clause("4.3.3", "derived")
    .step("life.lastBlockShare", "Δλ", "")`${earlier} + ${share} * ${failure.cycles} / ${cycles}`;
  return clause.step("life.blocks", "λ", "")`${failure.blocks} + ${last}`;
}

function evaluateLife(sheet: Sheet, input: BlockInput, block: Block, parts: readonly Part[], byLoad: Quantity): void {
  const { failure, expectedLife } = input;
  if (!failure && !expectedLife) return;
  sheet.section(words.life);
  const clause = sheet.clause("4.3.3", "source");
  const blocks = failure
    ? blocksSurvived(sheet, failure, parts)
    : clause.step("expectedBlocks", "λ", "")`${expectedLife ?? 0} / (${block.fullCycles} * ${byLoad})`;
  sheet.highlight(blocks);
  if (failure) {
    clause.step("life.testCycles", "N_t", "")`${blocks} * ${block.testCycles}`;
    const service = sheet
      .clause("4.5.2", "derived")
      .step("life.serviceCycles", "N_s", "")`${blocks} * ${block.fullCycles} * ${byLoad}`;
    const isRayleigh = input.spectrum.standard === "br";
    sheet.highlight(
      service,
      isRayleigh ? sheet.clause("4.3.5", "source").step("life.randomEstimate", "N_r", "")`${service} / 3.5` : undefined,
    );
  }
  if (blocks.value * MAX_UTILISATION > LEAST_BLOCKS) checkAtLeast(clause, "blocks", blocks, LEAST_BLOCKS);
  else clause.checkAtLeast("blocks", blocks, LEAST_BLOCKS, MAX_UTILISATION);
}

export default defineCalculator({
  title: t("Block test programme", "Блок-программа испытаний на усталость"),
  summary: t(
    "Builds a multi-step fatigue test from a spectrum, shortens it, and turns its outcome into a life.",
    "Блок нагружения по спектру, ускорение испытаний и долговечность по их результату.",
  ),
  fields,
  example: {
    spectrum: { standard: "br", maxAmplitude: "240 MPa" },
    blockCycles: 500_000,
    enduranceLimit: "130 MPa",
    omission: { below: "50 MPa" },
    frequency: "30 Hz",
    serviceFrequency: "5 Hz",
    expectedLife: 20_000_000,
  },
  wording,
  published: async () => (await import("../published.ts")).blockProgram,
  async run(sheet, input, host) {
    if (input.serviceFrequency && !input.frequency) refuse("frequency", words.needsFrequency);
    sheet.cite(STANDARD);
    sheet.omit(words.unsafeSide);
    const block = await buildBlock(sheet, input, host);
    const parts = partsOf(block.steps);
    reportParts(sheet, input, parts);
    evaluateLife(sheet, input, block, parts, accelerate(sheet, input, block));
  },
});
