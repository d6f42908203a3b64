import { fill, type Text, t } from "../../sheet/text.ts";
import type { PrintedFigure, PublishedExample } from "../calculator.ts";
import { STANDARD } from "./common.ts";
import { STANDARD_SEQUENCES } from "./tables.ts";

const place = (en: string, ru: string) =>
  fill(t("{standard}, {place}", "{standard}, {place}"), { standard: STANDARD, place: t(en, ru) });

const NO_CAUSE = t(
  "Formula (1) with m = 6, which gives the other four spectra within 0.002, gives 0.7405 from the printed steps.",
  "Формула (1) при m = 6, дающая остальные четыре спектра с точностью 0,002, по напечатанным ступеням даёт 0,7405.",
);
const BETWEEN = t(
  "A rainflow count lies between the extrema and range counts, which are both 0.37.",
  "Результат метода «дождя» лежит между результатами методов экстремумов и размахов, а оба они равны 0,37.",
);
const OTHER_ERROR = t("4056·1.275 is 5171; the printed figure is 4056·1.3.", "4056·1,275 = 5171; напечатано 4056·1,3.");
const ONE_SIXTH = t(
  "Formula (4) gives 0.17, and the text's own 1:6 is 0.167.",
  "Формула (4) даёт 0,17, а указанное там же 1:6 равно 0,167.",
);
const OTHER_FORMULA = t(
  "1/0.7 is 1.43; 1:1.5 is what formula (17) gives.",
  "1/0,7 = 1,43; отношение 1:1,5 даёт формула (17).",
);

const near = (id: string, printed: number, abs: number, differs?: Text): PrintedFigure => ({
  id,
  printed,
  abs,
  ...(differs && { differs }),
});

const FULLNESS = [
  ["bb-0", 0.353, 0.0011],
  ["bb-1-3", 0.507, 0.002],
  ["bb-2-3", 0.737, 0.0005],
  ["br", 0.368, 0.0005],
  ["be", 0.222, 0.0005],
] as const;
const DAMAGE_SHARES = [0.05, 0.01, 0, 0, 0, 0.01, 0.05, 0.14, 0.19, 0.1, 0.02, 0.1, 0.19, 0.14];

export const blockProgram: PublishedExample[] = [
  ...FULLNESS.map(([standard, printed, abs]) => ({
    source: place(`figure 5, ${standard}`, `черт. 5, ${standard}`),
    case: { calc: "block-program", spectrum: { standard, maxAmplitude: 200 } },
    figures: [near("block.fullness", printed, abs, standard === "bb-2-3" ? NO_CAUSE : undefined)],
  })),
  {
    source: place("table 2", "табл. 2"),
    case: { calc: "block-program", spectrum: { standard: "bb-0", maxAmplitude: 300 }, slope: 4 },
    figures: DAMAGE_SHARES.map((share, at) => near(`part.${at + 1}.damageShare`, share, 0.005)),
  },
];

export const randomSequence: PublishedExample[] = [
  ...Object.entries(STANDARD_SEQUENCES).map(([standard, row]) => ({
    source: place(`table 3, ${standard.toUpperCase()}`, `табл. 3, ${standard.toUpperCase()}`),
    case: { calc: "random-sequence", standard, maxAmplitude: 200 },
    figures: [
      near("irregularity", row.irregularity, 0.01),
      near("positiveMaximaShare", row.positiveMaximaShare, 0.01),
      near("fullness.extrema", row.extrema, 0.015),
      standard === "c9"
        ? near("fullness.rainflow", 0.27, 0.015, BETWEEN)
        : near("fullness.rainflow", row.rainflow, 0.015),
      near("fullness.ranges", row.ranges, 0.015),
    ],
  })),
  {
    source: place("note to figure 6", "примечание к черт. 6"),
    case: { calc: "random-sequence", standard: "c9", maxAmplitude: 200, maxima: 10_000 },
    figures: [near("crestFactor", 4.29, 0.005)],
  },
];

const SPRINGS = [1015, 6580, 3343, 5286, 2840, 1035, 7650, 5270, 3785, 9628, 4577, 3685, 6423, 5584];

export const testPlan: PublishedExample[] = [
  {
    source: place("Annex 2, examples 1 and 2, four springs", "прил. 2, примеры 1 и 2, четыре рессоры"),
    case: { calc: "test-plan", relativeError: 0.275, lives: SPRINGS.slice(0, 4) },
    figures: [
      { id: "specimens.required", printed: 4 },
      near("life.mean", 4056, 0.5),
      near("life.lower", 2940, 1),
      near("life.upper", 5270, 1, OTHER_ERROR),
    ],
  },
  {
    source: place("Annex 2, example 2, fourteen springs", "прил. 2, пример 2, четырнадцать рессор"),
    case: { calc: "test-plan", relativeError: 0.15, lives: SPRINGS },
    figures: [
      { id: "specimens.required", printed: 14 },
      near("life.mean", 4764, 0.5),
      near("life.lower", 4050, 0.5),
      near("life.upper", 5480, 1.5),
    ],
  },
];

export const scatter: PublishedExample[] = [
  {
    source: place("Annex 4, example", "прил. 4, пример"),
    case: { calc: "scatter", life: { lgDeviation: 0.3 }, slope: 5 },
    figures: [
      near("life.ratio", 0.15, 0.005, ONE_SIXTH),
      near("life.inverseRatio", 6, 0.15),
      near("life.lnDeviation", 0.7, 0.01),
      near("life.variation", 0.8, 0.02),
      near("stress.lgDeviation", 0.06, 0.005),
      near("stress.lnDeviation", 0.14, 0.005),
      near("stress.variation", 0.16, 0.005),
      near("stress.ratio", 0.7, 0.005),
      near("stress.inverseRatio", 1.5, 0.05, OTHER_FORMULA),
    ],
  },
];

export const fatigueLife: PublishedExample[] = [
  {
    source: t(
      "Haibach, Betriebsfestigkeit (2006), p. 271, as quoted in pyLife's tests",
      "Haibach, Betriebsfestigkeit (2006), с. 271, по тестам pyLife",
    ),
    case: {
      calc: "fatigue-life",
      spectrum: {
        steps: [10, 90, 900, 9000, 90_000, 900_000].map((cycles, at) => ({ amplitude: 350 - 50 * at, cycles })),
      },
      curve: { enduranceLimit: 125, slope: 7 },
    },
    figures: [{ id: "life.cycles", printed: 2_167_330, rel: 5e-6 }],
  },
];
