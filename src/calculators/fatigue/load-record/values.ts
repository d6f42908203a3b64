import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { STANDARD } from "../common.ts";
import { METHODS } from "../counting/fields.ts";
import { warnOfLosses } from "../counting/losses.ts";
import type { Matrices } from "../counting/matrices.ts";
import { Crossings } from "../counting/methods.ts";
import { Rainflow } from "../counting/rainflow.ts";
import type { Survey } from "../counting/scanner.ts";
import type { Tally } from "../counting/tally.ts";
import { SPECTRUM_STEPS } from "../counting/totals.ts";
import { LOADS, type Load } from "../loads.ts";
import { remarkOnMeans } from "../mean-stress.ts";
import type { CountOptions } from "./schema.ts";
import { words } from "./words.ts";

export interface Count {
  readonly input: CountOptions;
  readonly survey: Survey;
  readonly tally: Tally;
}

const MAX_RESIDUE_LISTED = 100;

export function reportRecord(sheet: Sheet, { input, survey, tally }: Count): void {
  const load = LOADS[input.quantity];
  sheet.cite(STANDARD);
  sheet.section(words.record);
  warnOfLosses(sheet, input, survey);
  const clause = sheet.clause("3.1", "derived");
  const found = (id: "max" | "min" | "mean" | "deviation", symbol: string) =>
    clause.computed(id, load.symbol(symbol), survey[id], load.unit);
  const samples = clause.computed("samples", "n", survey.samples, "", { exact: true });
  sheet.highlight(samples, found("max", "σ_max"), found("min", "σ_min"));
  found("mean", "σ_m");
  found("deviation", "S");
  if (input.sampleRate) {
    const duration = clause.step("duration", "T", "s");
    const skipped = survey.skipped > 0 && clause.computed("skippedSamples", "n_s", survey.skipped, "", { exact: true });
    if (skipped) duration`(${samples} + ${skipped}) / ${input.sampleRate}`;
    else duration`${samples} / ${input.sampleRate}`;
  }

  const points = clause.computed("turningPoints", "n_e", tally.turningPoints, "", { exact: true });
  if (!tally.crossings) return;
  const crossings = clause.computed("referenceCrossings", "n_0", tally.crossings.count, "", { exact: true });
  if (points.value < 3) return;
  sheet.highlight(
    sheet.clause("4.4.3", "derived").step("irregularity", "χ", "")`min(1, ${crossings} / (${points} - 2))`,
  );
}

export function reportCycles(sheet: Sheet, { input, tally }: Count): void {
  const load = LOADS[input.quantity];
  const { method, totals, matrices } = tally;
  sheet.section(words.counting);
  const basis = input.method === "rainflow" || input.method === "ranges" ? "parallel" : "recalled";
  const [clause, unlisted] = [sheet.clause("ASTM E1049", basis), sheet.unlisted().clause("ASTM E1049", basis)];
  const counted = { exact: true, source: METHODS[tally.options.method] };
  if (method instanceof Rainflow) {
    clause.computed("cycles.closed", "N_c", method.closed, "", counted);
    clause.computed("residue.count", "n_r", method.residue.length, "", counted);
    method.residue.subarray(0, MAX_RESIDUE_LISTED).forEach((point, at) => {
      unlisted.computed(`residue.${at + 1}.value`, load.symbol("σ_r"), point, load.unit);
    });
  }
  sheet.highlight(clause.computed("cycles.total", "N", totals.cycles, "", counted));
  if (totals.cycles === 0) sheet.warn("no-cycles", tally.turningPoints === 0 ? words.noReversal : words.noCycles);
  (method instanceof Crossings ? method.counts : []).forEach(({ value, crossings }, at) => {
    unlisted.computed(`level.${at + 1}.value`, load.symbol("σ_j"), value, load.unit);
    unlisted.computed(`level.${at + 1}.crossings`, "n_j", crossings, "");
  });
  rangesOf(tally).forEach(([range, cycles], at) => {
    unlisted.computed(`range.${at + 1}.value`, load.symbol("Δσ"), range, load.unit);
    unlisted.computed(`range.${at + 1}.cycles`, "h", cycles, "");
  });
  if (matrices && tally.turningPoints > 0) reportMatrices(sheet, matrices, load);
}

export const rangesOf = ({ totals }: Tally) => [...(totals.ranges ?? [])].sort(([one], [other]) => other - one);

function reportMatrices(sheet: Sheet, matrices: Matrices, load: Load): void {
  const { count, lower, width } = matrices.classes;
  const clause = sheet.clause("4.4.3.2", "derived");
  clause.computed("classes.lower", load.symbol("σ_l"), lower, load.unit);
  clause.computed("classes.width", "w", width, load.unit);
  const unlisted = sheet.unlisted().clause("4.4.3.2", "derived");
  for (const name of ["fromTo", "rangeMean", "markov"] as const) {
    matrices[name].forEach((cycles, cell) => {
      if (cycles > 0)
        unlisted.computed(`${name}.${Math.floor(cell / count) + 1}.${(cell % count) + 1}`, "h", cycles, "");
    });
  }
}

/** None if the top step was not known while the cycles were counted. */
export function spectrumOf({ totals, options: { spectrumTop } }: Tally) {
  let cumulative = 0;
  if (!spectrumTop || totals.top === 0) return [];
  return Array.from(totals.steps, (cycles, at) => {
    cumulative += cycles;
    return { amplitude: (spectrumTop * (SPECTRUM_STEPS - at)) / SPECTRUM_STEPS, cycles, cumulative };
  });
}

export function reportSpectrum(sheet: Sheet, { input, survey, tally }: Count): void {
  const load = LOADS[input.quantity];
  const { slope: m, equivalentCycles, spectrumTop } = input;
  const { totals, options } = tally;
  if (spectrumTop && totals.top > spectrumTop.value * (1 + 1e-9)) {
    refuse("spectrumTop", fill(words.topTooLow, { top: String(totals.top) }));
  }
  sheet.section(words.spectrum);
  remarkOnMeans(sheet, input.meanStress);
  const clause = sheet.clause("4.3.2", "derived");
  const top = clause.computed("maxAmplitude", load.symbol("σ_a,max"), totals.top, load.unit);
  const formula1 = sheet.clause("4.3.2", "example");
  const cycles = clause.computed("spectrum.size", "Σh", totals.cycles, "", { exact: true });
  const damage = formula1.computed("spectrum.relativeDamage", "D_0", totals.damage, "");
  const fullness = totals.top > 0 ? formula1.step("fullness", "V", "")`(${damage} / ${cycles})^(1 / ${m})` : undefined;
  const equivalent = clause.step("equivalentAmplitude", ...load.as("σ_eq"))`
    ${top} * (${damage} / ${equivalentCycles})^(1 / ${m})`;
  clause.step("equivalentRange", ...load.as("Δσ_eq"))`2 * ${equivalent}`;
  sheet.highlight(top, fullness, equivalent);

  const unlisted = sheet.unlisted().clause("4.3.2", "source");
  spectrumOf(tally).forEach(({ amplitude, cycles, cumulative }, at) => {
    unlisted.computed(`spectrum.${at + 1}.amplitude`, load.symbol("σ_a"), amplitude, load.unit);
    unlisted.computed(`spectrum.${at + 1}.cycles`, "h", cycles, "");
    unlisted.computed(`spectrum.${at + 1}.cumulative`, "H", cumulative, "");
  });

  const width = (survey.max - survey.min) / (input.classes.count.value - 1);
  const wanted = [
    !options.classes && `classes.lower=${survey.min - width / 2}, classes.width=${width}`,
    options.reference === undefined && `reference=${survey.mean}`,
    options.spectrumTop === undefined && `spectrumTop=${totals.top}`,
  ].filter((setting) => setting !== false);
  if (wanted.length > 0 && totals.top > 0) sheet.warn("values-left-out", fill(words.leftOut, { wanted }));
}
