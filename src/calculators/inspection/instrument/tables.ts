import type { Row } from "../../../catalog/iso286/tables.ts";
import { type Text, t } from "../../../sheet/text.ts";

// The textbook's tables, model-transcribed. Sizes are in mm and errors in µm.

/** Table 3.2 (ГОСТ 8.051-81): the permissible error for IT6 to IT14. */
export const PERMISSIBLE_ERRORS: readonly Row[] = [
  [0, 3, 1.8, 3, 3, 6, 8, 12, 20, 30, 50],
  [3, 6, 2, 3, 4, 8, 10, 16, 30, 40, 60],
  [6, 10, 2, 4, 5, 9, 12, 18, 30, 50, 80],
  [10, 18, 3, 5, 7, 10, 14, 30, 40, 60, 90],
  [18, 30, 4, 6, 8, 12, 18, 30, 50, 70, 120],
  [30, 50, 5, 7, 10, 16, 20, 40, 50, 80, 140],
  [50, 80, 5, 9, 12, 18, 30, 40, 60, 100, 160],
  [80, 120, 6, 10, 12, 20, 30, 50, 70, 120, 180],
  [120, 180, 7, 12, 16, 30, 40, 50, 80, 140, 200],
  [180, 250, 8, 12, 18, 30, 40, 60, 100, 160, 240],
  [250, 315, 10, 14, 20, 30, 50, 70, 120, 180, 260],
  [315, 400, 10, 16, 24, 40, 50, 80, 120, 180, 280],
  [400, 500, 12, 18, 26, 40, 50, 80, 140, 200, 320],
];

/** Table 3.3, against the relative error: false accepts and rejects in %, and the overrun over the tolerance. */
export const RISKS = {
  relativeError: [1.6, 3, 5, 8, 10, 12, 16],
  falseAccept: { normal: [0.37, 0.87, 1.6, 2.6, 3.1, 3.75, 5], uniform: [0.39, 0.9, 1.7, 2.8, 3.5, 4.11, 5.4] },
  falseReject: { normal: [0.7, 1.2, 2, 3.4, 4.5, 5.4, 7.8], uniform: [0.75, 1.3, 2.25, 3.7, 4.75, 5.8, 8.25] },
  overrun: [0.01, 0.03, 0.06, 0.1, 0.14, 0.17, 0.25],
};

export interface Instrument {
  readonly id: string;
  readonly name: Text;
  readonly surface: "external" | "internal" | "both";
  /** Table 2.5 has the instrument's own error only; table 3.1, that of the whole measurement. */
  readonly table: "2.5" | "3.1";
  readonly errors: readonly Row[];
}

/** From shop tools to laboratory ones. In the short rows of table 3.1 the figures are taken to start at its first column. */
export const INSTRUMENTS: readonly Instrument[] = [
  {
    id: "caliper-0.1",
    name: t("vernier caliper, 0.1 mm", "штангенциркуль, отсчёт 0,1 мм"),
    surface: "external",
    table: "3.1",
    errors: [
      [0, 10, 150],
      [10, 50, 150],
      [50, 80, 160],
      [80, 120, 170],
      [120, 180, 190],
      [180, 260, 200],
      [260, 360, 210],
      [360, 500, 230],
    ],
  },
  {
    id: "caliper-0.05",
    name: t("vernier caliper, 0.05 mm", "штангенциркуль, отсчёт 0,05 мм"),
    surface: "external",
    table: "3.1",
    errors: [
      [0, 10, 80],
      [10, 50, 80],
      [50, 80, 90],
      [80, 120, 100],
      [120, 180, 100],
      [180, 260, 100],
      [260, 360, 110],
      [360, 500, 110],
    ],
  },
  {
    id: "caliper-0.02",
    name: t("vernier caliper, 0.02 mm", "штангенциркуль, отсчёт 0,02 мм"),
    surface: "external",
    table: "3.1",
    errors: [
      [0, 10, 40],
      [10, 50, 40],
      [50, 80, 45],
      [80, 120, 45],
      [120, 180, 45],
      [180, 260, 50],
      [260, 360, 60],
      [360, 500, 70],
    ],
  },
  {
    id: "micrometer",
    name: t("micrometer", "микрометр гладкий"),
    surface: "external",
    table: "3.1",
    errors: [
      [0, 10, 7],
      [10, 50, 8],
      [50, 80, 9],
      [80, 120, 10],
      [120, 180, 12],
      [180, 260, 15],
      [260, 360, 20],
      [360, 500, 25],
    ],
  },
  {
    id: "dial-indicator",
    name: t("dial indicator", "индикатор часового типа"),
    surface: "external",
    table: "3.1",
    errors: [
      [0, 10, 15],
      [10, 50, 15],
      [50, 80, 15],
      [80, 120, 15],
      [120, 180, 15],
      [180, 260, 16],
      [260, 360, 16],
      [360, 500, 16],
    ],
  },
  {
    id: "bore-gauge-10",
    name: t("dial bore gauge, 0.01 mm, class 2", "нутромер индикаторный, цена деления 0,01 мм, класс 2"),
    surface: "internal",
    table: "2.5",
    errors: [
      [6, 18, 12],
      [18, 50, 15],
      [50, 250, 18],
      [250, 500, 22],
    ],
  },
  {
    id: "lever-snap-10",
    name: t("indicating snap gauge, 10 µm", "скоба с отсчётным устройством, цена деления 10 мкм"),
    surface: "external",
    table: "3.1",
    errors: [
      [0, 10, 7],
      [10, 50, 7],
      [50, 80, 7.5],
      [80, 120, 7.5],
      [120, 180, 8],
    ],
  },
  {
    id: "lever-micrometer",
    name: t("lever micrometer", "микрометр рычажный"),
    surface: "external",
    table: "3.1",
    errors: [
      [0, 10, 3],
      [10, 50, 4],
    ],
  },
  {
    id: "lever-snap-2",
    name: t("lever snap gauge, 2 µm", "скоба рычажная, цена деления 2 мкм"),
    surface: "external",
    table: "3.1",
    errors: [
      [0, 10, 3],
      [10, 50, 3.5],
      [50, 80, 4],
      [80, 120, 4.5],
    ],
  },
  {
    id: "bore-gauge-2",
    name: t("bore gauge, 0.002 mm", "нутромер, цена деления 0,002 мм"),
    surface: "internal",
    table: "2.5",
    errors: [
      [10, 50, 3.5],
      [50, 260, 4],
    ],
  },
  {
    id: "bore-gauge-1",
    name: t("bore gauge, 0.001 mm", "нутромер, цена деления 0,001 мм"),
    surface: "internal",
    table: "2.5",
    errors: [[3, 10, 1.8]],
  },
  {
    id: "minimeter-5",
    name: t("minimeter, 5 µm", "миниметр, цена деления 5 мкм"),
    surface: "external",
    table: "3.1",
    errors: [
      [0, 10, 2.2],
      [10, 50, 2.5],
      [50, 80, 3],
      [80, 120, 3.5],
      [120, 180, 4],
      [180, 260, 5],
      [260, 360, 6.5],
      [360, 500, 8.5],
    ],
  },
  {
    id: "minimeter-2",
    name: t("minimeter, 2 µm", "миниметр, цена деления 2 мкм"),
    surface: "external",
    table: "3.1",
    errors: [
      [0, 10, 1.4],
      [10, 50, 1.8],
      [50, 80, 2.5],
      [80, 120, 3],
      [120, 180, 3.5],
      [180, 260, 5],
      [260, 360, 6.5],
      [360, 500, 8],
    ],
  },
  {
    id: "minimeter-1",
    name: t("minimeter, 1 µm", "миниметр, цена деления 1 мкм"),
    surface: "external",
    table: "3.1",
    errors: [
      [0, 10, 1],
      [10, 50, 1.5],
      [50, 80, 2],
      [80, 120, 2.5],
      [120, 180, 3],
      [180, 260, 4.5],
      [260, 360, 6],
      [360, 500, 8],
    ],
  },
  {
    id: "tool-microscope",
    name: t("toolmaker's microscope", "микроскоп инструментальный"),
    surface: "both",
    table: "3.1",
    errors: [
      [0, 10, 5],
      [10, 50, 5],
    ],
  },
  {
    id: "universal-microscope",
    name: t("universal microscope", "микроскоп универсальный"),
    surface: "both",
    table: "3.1",
    errors: [
      [0, 10, 1.5],
      [10, 50, 2],
      [50, 80, 2.5],
      [80, 120, 2.5],
      [120, 180, 3],
      [180, 260, 3.5],
    ],
  },
  {
    id: "optimeter",
    name: t("optimeter, external sizes", "оптиметр (наружные размеры)"),
    surface: "external",
    table: "3.1",
    errors: [
      [0, 10, 0.7],
      [10, 50, 1],
      [50, 80, 1.3],
      [80, 120, 1.6],
      [120, 180, 1.8],
      [180, 260, 2.5],
      [260, 360, 3.5],
      [360, 500, 4.5],
    ],
  },
  {
    id: "optimeter-internal",
    name: t("optimeter, internal sizes", "оптиметр (внутренние размеры)"),
    surface: "internal",
    table: "3.1",
    errors: [
      [10, 50, 0.9],
      [50, 80, 1.1],
      [80, 120, 1.3],
      [120, 180, 1.4],
      [180, 260, 1.6],
    ],
  },
];
