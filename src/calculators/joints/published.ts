import { TEXTBOOK } from "../../catalog/size-blocks.ts";
import { t } from "../../sheet/text.ts";
import type { PublishedExample } from "../calculator.ts";

const problem = (number: string) =>
  t(`${TEXTBOOK.en}, part III, problem ${number}`, `${TEXTBOOK.ru}, часть III, задача ${number}`);
const example = (number: string) => t(`${TEXTBOOK.en}, example ${number}`, `${TEXTBOOK.ru}, пример ${number}`);

const GRADE_6 = t(
  "The printed tolerance, 112 µm, is that of grade 6; grade 7 has 140 µm in ISO 965-1.",
  "Напечатанный допуск 112 мкм относится к 6-й степени; для 7-й по ISO 965-1 он равен 140 мкм.",
);
const ROUNDED_UP = t(
  "8 − 1.082532 is 6.917 (ISO 724); the book has 6.918.",
  "8 − 1,082532 = 6,917 (ISO 724); в учебнике принято 6,918.",
);
const NEXT_RANGE = t(
  "±9.5 µm is js6 over 50 mm; up to 50 mm inclusive IT6 is 16 µm.",
  "±9,5 мкм — это js6 свыше 50 мм; до 50 мм включительно IT6 = 16 мкм.",
);
const FULL_WIDTH = t(
  "The solution takes the whole width, 20 mm, though its own formula (6.1) has B − 2r = 16 mm.",
  "В решении взята вся ширина кольца, 20 мм, хотя по его же формуле (6.1) B − 2r = 16 мм.",
);
const DEPTH = t(
  "The book gives +0.15 mm for every key; ГОСТ 23360 has +0.2 mm for this one.",
  "В учебнике для всех шпонок дано +0,15 мм; по ГОСТ 23360 для этой шпонки +0,2 мм.",
);

export const thread: readonly PublishedExample[] = [
  {
    source: problem("8"),
    case: { calc: "thread", designation: "M8x1-6H/7g6g" },
    figures: [
      { id: "pitch", printed: 1, unit: "mm" },
      { id: "internal.major.lower", printed: 0, unit: "µm" },
      { id: "internal.major.min", printed: 8, unit: "mm" },
      { id: "internal.minor.nominal", printed: 6.918, unit: "mm", differs: ROUNDED_UP },
      { id: "internal.minor.lower", printed: 0, unit: "µm" },
      { id: "internal.minor.upper", printed: 236, unit: "µm" },
      { id: "internal.minor.tolerance", printed: 236, unit: "µm" },
      { id: "internal.minor.min", printed: 6.918, unit: "mm", differs: ROUNDED_UP },
      { id: "internal.minor.max", printed: 7.154, unit: "mm", differs: ROUNDED_UP },
      { id: "internal.pitchDiameter.nominal", printed: 7.35, unit: "mm" },
      { id: "internal.pitchDiameter.lower", printed: 0, unit: "µm" },
      { id: "internal.pitchDiameter.upper", printed: 150, unit: "µm" },
      { id: "internal.pitchDiameter.tolerance", printed: 150, unit: "µm" },
      { id: "internal.pitchDiameter.min", printed: 7.35, unit: "mm" },
      { id: "internal.pitchDiameter.max", printed: 7.5, unit: "mm" },
      { id: "external.major.upper", printed: -26, unit: "µm" },
      { id: "external.major.lower", printed: -206, unit: "µm" },
      { id: "external.major.tolerance", printed: 180, unit: "µm" },
      { id: "external.major.max", printed: 7.974, unit: "mm" },
      { id: "external.major.min", printed: 7.794, unit: "mm" },
      { id: "external.minor.upper", printed: -26, unit: "µm" },
      { id: "external.minor.max", printed: 6.892, unit: "mm", differs: ROUNDED_UP },
      { id: "external.pitchDiameter.upper", printed: -26, unit: "µm" },
      { id: "external.pitchDiameter.max", printed: 7.324, unit: "mm" },
      { id: "external.pitchDiameter.lower", printed: -138, unit: "µm", differs: GRADE_6 },
      { id: "external.pitchDiameter.tolerance", printed: 112, unit: "µm", differs: GRADE_6 },
      { id: "external.pitchDiameter.min", printed: 7.212, unit: "mm", differs: GRADE_6 },
    ],
  },
];

export const bearingFit: readonly PublishedExample[] = [
  {
    source: problem("5"),
    case: {
      calc: "bearing-fit",
      bearing: { designation: "210", class: "P0", chamfer: "0 mm" },
      rotating: "shaft",
      load: { radial: "3 kN", duty: "shock" },
    },
    figures: [
      { id: "bearing.bore", printed: 50, unit: "mm" },
      { id: "bearing.outerDiameter", printed: 90, unit: "mm" },
      { id: "bearing.width", printed: 20, unit: "mm" },
      { id: "inner.loading", printed: "circulating" },
      { id: "outer.loading", printed: "local" },
      { id: "dutyFactor", printed: 1.8 },
      { id: "inner.intensity", printed: 270, unit: "N/mm" },
      { id: "shaft.class", printed: "js6" },
      { id: "shaft.upper", printed: 9.5, unit: "µm", differs: NEXT_RANGE },
      { id: "shaft.lower", printed: -9.5, unit: "µm", differs: NEXT_RANGE },
      { id: "inner.upper", printed: 0, unit: "µm" },
      { id: "inner.lower", printed: -12, unit: "µm" },
      { id: "housing.class", printed: "H7" },
      { id: "housing.upper", printed: 35, unit: "µm" },
      { id: "housing.lower", printed: 0, unit: "µm" },
      { id: "outer.upper", printed: 0, unit: "µm" },
      { id: "outer.lower", printed: -15, unit: "µm" },
      { id: "inner.fit.name", printed: "L0/js6" },
      { id: "outer.fit.name", printed: "H7/l0" },
    ],
  },
  {
    source: t(`${problem("5").en}, with the chamfers`, `${problem("5").ru}, с учётом фасок`),
    case: { calc: "bearing-fit", bearing: { designation: "210" }, load: { radial: "3 kN" } },
    figures: [
      { id: "inner.intensity", printed: 270, unit: "N/mm", differs: FULL_WIDTH },
      { id: "shaft.class", printed: "js6", differs: FULL_WIDTH },
      { id: "housing.class", printed: "H7" },
    ],
  },
];

export const key: readonly PublishedExample[] = [
  {
    source: problem("6"),
    case: { calc: "key", shaftDiameter: "36 mm", joint: "free", key: { length: "70 mm" }, slotLength: "80 mm" },
    figures: [
      { id: "key.width.nominal", printed: 10, unit: "mm" },
      { id: "key.width.upper", printed: 0, unit: "µm" },
      { id: "key.width.lower", printed: -36, unit: "µm" },
      { id: "key.width.class", printed: "h9" },
      { id: "key.height.nominal", printed: 8, unit: "mm" },
      { id: "key.height.class", printed: "h11" },
      { id: "key.length.class", printed: "h14" },
      { id: "shaftSlot.length.class", printed: "H15" },
      { id: "shaftSlot.width.class", printed: "H9" },
      { id: "hubSlot.width.class", printed: "D10" },
      { id: "shaftSlot.width.upper", printed: 36, unit: "µm" },
      { id: "shaftSlot.width.lower", printed: 0, unit: "µm" },
      { id: "hubSlot.width.upper", printed: 98, unit: "µm" },
      { id: "hubSlot.width.lower", printed: 40, unit: "µm" },
      { id: "shaftSlot.depth.nominal", printed: 5, unit: "mm" },
      { id: "hubSlot.depth.nominal", printed: 3.3, unit: "mm" },
      { id: "shaftSlot.depth.upper", printed: 150, unit: "µm", differs: DEPTH },
      { id: "hubSlot.depth.upper", printed: 150, unit: "µm", differs: DEPTH },
      { id: "hubSlot.control.nominal", printed: 39.3, unit: "mm" },
      { id: "slotRadius.min", printed: 0.25, unit: "mm" },
      { id: "slotRadius.max", printed: 0.4, unit: "mm" },
    ],
  },
];

export const spline: readonly PublishedExample[] = [
  {
    source: problem("7"),
    case: {
      calc: "spline",
      designation: "6x28x34x7",
      centringAccuracy: "high",
      fits: { inner: "H7/e8", width: "F8/f7" },
    },
    figures: [
      { id: "teeth", printed: 6 },
      { id: "centring", printed: "inner" },
      { id: "inner.hub.upper", printed: 21, unit: "µm" },
      { id: "inner.shaft.lower", printed: -73, unit: "µm" },
      { id: "outer.hub.class", printed: "H12" },
      { id: "outer.shaft.class", printed: "a11" },
      { id: "width.shaft.lower", printed: -28, unit: "µm" },
    ],
  },
  {
    source: example("6.2"),
    case: { calc: "spline", designation: "D-6×28H11/a11×32H8/f7×6D9/h8" },
    figures: [
      { id: "centring", printed: "outer" },
      { id: "teeth", printed: 6 },
      { id: "designation.hub", printed: "D-6x28H11x32H8x6D9" },
      { id: "designation.shaft", printed: "D-6x28a11x32f7x6h8" },
    ],
  },
  {
    source: example("6.5"),
    case: { calc: "spline", designation: "50×2×H9/g9 ГОСТ 6033-80" },
    figures: [
      { id: "diameter", printed: 50, unit: "mm" },
      { id: "module", printed: 2, unit: "mm" },
      { id: "centring", printed: "sides" },
    ],
  },
  {
    source: example("6.6"),
    case: { calc: "spline", designation: "50×H7/g6×2 ГОСТ 6033-80" },
    figures: [
      { id: "diameter", printed: 50, unit: "mm" },
      { id: "module", printed: 2, unit: "mm" },
      { id: "centring", printed: "outer" },
    ],
  },
  {
    source: example("6.7"),
    case: { calc: "spline", designation: "i50×2×H7/g6 ГОСТ 6033-80" },
    figures: [
      { id: "diameter", printed: 50, unit: "mm" },
      { id: "module", printed: 2, unit: "mm" },
      { id: "centring", printed: "inner" },
      { id: "inner.hub.class", printed: "H7" },
      { id: "inner.shaft.class", printed: "g6" },
    ],
  },
];

export const gearAccuracy: readonly PublishedExample[] = [
  {
    source: example("6.14"),
    case: { calc: "gear-accuracy", designation: "8-7-6-B ГОСТ 1643-81" },
    figures: [
      { id: "grade.kinematic", printed: 8 },
      { id: "grade.smoothness", printed: 7 },
      { id: "grade.contact", printed: 6 },
      { id: "mating", printed: "B" },
      { id: "backlashTolerance", printed: "b" },
      { id: "centreDistanceClass", printed: "V" },
    ],
  },
  {
    source: example("6.15"),
    case: { calc: "gear-accuracy", designation: "7-Ca/V-128 ГОСТ 1643-81", centreDistance: "450 mm" },
    figures: [
      { id: "grade.kinematic", printed: 7 },
      { id: "grade.smoothness", printed: 7 },
      { id: "grade.contact", printed: 7 },
      { id: "mating", printed: "C" },
      { id: "backlashTolerance", printed: "a" },
      { id: "centreDistanceClass", printed: "V" },
      { id: "backlash.guaranteed", printed: 128, unit: "µm", abs: 0.5 },
    ],
  },
  {
    source: example("6.16"),
    case: { calc: "gear-accuracy", designation: "8-N-6-С ГОСТ 1643-81" },
    figures: [
      { id: "grade.kinematic", printed: 8 },
      { id: "grade.smoothness", printed: "N" },
      { id: "grade.contact", printed: 6 },
      { id: "mating", printed: "C" },
      { id: "backlashTolerance", printed: "c" },
      { id: "centreDistanceClass", printed: "IV" },
    ],
  },
  {
    source: example("6.17"),
    case: { calc: "gear-accuracy", designation: "7-8-8-Pf ГОСТ 9178-72" },
    figures: [
      { id: "grade.kinematic", printed: 7 },
      { id: "grade.smoothness", printed: 8 },
      { id: "grade.contact", printed: 8 },
      { id: "mating", printed: "P" },
      { id: "backlashTolerance", printed: "f" },
    ],
  },
  {
    source: example("6.18"),
    case: { calc: "gear-accuracy", designation: "8-7-6-Ba ГОСТ 3675-81" },
    figures: [
      { id: "grade.kinematic", printed: 8 },
      { id: "grade.smoothness", printed: 7 },
      { id: "grade.contact", printed: 6 },
      { id: "mating", printed: "B" },
      { id: "backlashTolerance", printed: "a" },
    ],
  },
];
