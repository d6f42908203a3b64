import type { Host } from "../../input/host.ts";
import { warnOfUnused } from "../../input/reading.ts";
import { choice, group, quantity, type ValueOf } from "../../input/schema.ts";
import { refuse } from "../../sheet/refusal.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { type Text, t } from "../../sheet/text.ts";
import { MAX_AMPLITUDE, RELATIVE_DAMAGE } from "./common.ts";
import { countingFields, recordField } from "./counting/fields.ts";
import { History, warnOfReading } from "./counting/history.ts";
import { warnOfLosses } from "./counting/losses.ts";
import { startMethod } from "./counting/methods.ts";
import { settledOptions } from "./counting/plan.ts";
import { AMPLITUDE, CYCLES, loadField, loadTable, MEAN } from "./loads.ts";
import { correctionOf, type MeanStress } from "./mean-stress.ts";
import { STANDARD_SPECTRA } from "./tables.ts";

export function spectrumField(label: Text) {
  return group(label, {
    standard: choice(t("Standard spectrum", "Типовой спектр"), {
      "bb-0": t("binomial, p = 0", "биномиальный, p = 0"),
      "bb-1-3": t("binomial, p = 1/3", "биномиальный, p = 1/3"),
      "bb-2-3": t("binomial, p = 2/3", "биномиальный, p = 2/3"),
      br: t("Rayleigh", "рэлеевский"),
      be: t("exponential", "экспоненциальный"),
    }).optional(),
    maxAmplitude: loadField("σ_a,max", MAX_AMPLITUDE, { above: 0 }).when({ standard: true }),
    mean: loadField("σ_m", MEAN).default(0).when({ standard: true }),
    steps: loadTable(
      t("Steps", "Ступени"),
      (load) => ({
        amplitude: load.field("σ_a", AMPLITUDE, { min: 0 }),
        cycles: quantity("n", "", CYCLES, { min: 0 }),
        mean: load.field("σ_m", MEAN).default(0),
      }),
      1,
      1_000_000,
    ).optional(),
    record: recordField.optional(),
    ...countingFields({ record: true }),
  }).help(t("Exactly one of `standard`, `steps` and `record`.", "Ровно одно из полей `standard`, `steps` и `record`."));
}

export type SpectrumInput = ValueOf<ReturnType<typeof spectrumField>>;

type Visit = (amplitude: number, mean: number, cycles: number) => void;

/** Cycles after the mean-stress correction. They are gone through, not held: a record may give billions. */
export interface Spectrum {
  /** The largest amplitude. */
  readonly top: number;
  readonly cycles: number;
  /** Some cycle has a mean that no correction has taken up. */
  readonly hasMeans: boolean;
  each(visit: Visit): Promise<void> | void;
}

const ONE_SOURCE = t(
  "give exactly one of `standard`, `steps` and `record`",
  "задайте ровно одно из полей `standard`, `steps` и `record`",
);
const EMPTY = t("has no cycle with an amplitude above 0", "нет ни одного цикла с амплитудой больше нуля");

async function sourceOf(sheet: Sheet, input: SpectrumInput, host: Host): Promise<Spectrum["each"]> {
  const { standard, steps, record } = input;
  if (record) {
    const history = await History.read(record, input, host);
    warnOfReading(sheet, record);
    warnOfLosses(sheet, input, history.survey);
    if (input.reference && (input.method === "rainflow" || input.method === "ranges"))
      warnOfUnused(sheet, { unused: [input.reference.id] });
    const options = settledOptions(input, history.survey, record.field);
    return (visit) =>
      history.feed(
        startMethod(options, ({ from, to, count }) => {
          for (let at = 0; at < from.length; at++) {
            const [start, end] = [from[at] as number, to[at] as number];
            visit(Math.abs(start - end) / 2, (start + end) / 2, count);
          }
        }),
      );
  }
  if (steps) {
    const { amplitude, mean, cycles } = steps.columns;
    return (visit) => {
      for (const [row, a] of amplitude.entries()) visit(a, mean[row] ?? 0, cycles[row] ?? 0);
    };
  }
  const { amplitudes, cycles } = STANDARD_SPECTRA[standard ?? "br"];
  const [top, mean] = [input.maxAmplitude?.value ?? 0, input.mean?.value ?? 0];
  return (visit) => {
    for (const [row, share] of amplitudes.entries()) visit(share * top, mean, cycles[row] ?? 0);
  };
}

export async function readSpectrum(
  sheet: Sheet,
  input: SpectrumInput,
  field: string,
  meanStress: MeanStress,
  host: Host,
): Promise<Spectrum> {
  if ([input.standard, input.steps, input.record].filter(Boolean).length !== 1) refuse(field, ONE_SOURCE);
  const source = await sourceOf(sheet, input, host);
  const correction = correctionOf(meanStress);
  const each: Spectrum["each"] = (visit) =>
    source((amplitude, mean, cycles) => {
      if (amplitude === 0 || cycles === 0) return;
      if (correction) visit(correction(amplitude, mean), 0, cycles);
      else visit(amplitude, mean, cycles);
    });
  const spectrum = { top: 0, cycles: 0, hasMeans: false, each };
  await each((amplitude, mean, cycles) => {
    spectrum.top = Math.max(spectrum.top, amplitude);
    spectrum.cycles += cycles;
    spectrum.hasMeans ||= mean !== 0;
  });
  return spectrum.top > 0 ? spectrum : refuse(field, EMPTY);
}

/** Σ h·weight(a). */
export async function sumOver(spectrum: Spectrum, weight: (amplitude: number) => number): Promise<number> {
  let sum = 0;
  await spectrum.each((amplitude, _, cycles) => {
    sum += cycles * weight(amplitude);
  });
  return sum;
}

export const spectrumLabels = {
  maxAmplitude: MAX_AMPLITUDE,
  "spectrum.relativeDamage": RELATIVE_DAMAGE,
};
