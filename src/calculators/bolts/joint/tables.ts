import { t } from "../../../sheet/text.ts";

/** The tables of Р 50-54-90-88, model-transcribed. */

/** Table 2.1: allowable stress over yield strength, at these diameters in mm. */
export const RATIO_DIAMETERS = [6, 16, 30, 60];
export const ALLOWABLE_RATIOS = {
  carbon: { constant: [0.2, 0.25, 0.4, 0.6], variable: [0.08, 0.12, 0.12, 0.08] },
  alloy: { constant: [0.15, 0.2, 0.3, 0.3], variable: [0.1, 0.15, 0.15, 0.1] },
};

const finish = (coefficient: number, exponent: number, en: string, ru: string) => ({
  coefficient,
  exponent,
  name: t(en, ru),
});

/**
 * Tables 2.3 and 2.4: two surfaces approach by w = C·p^e, w in µm and p in MPa. Illegible rows are left out, a range is
 * taken at its upper end, and the exponents of steel-turned-fine, iron-lapped and aluminium-turned-rough lack a digit
 * in the scan.
 */
export const FINISHES = {
  "steel-turned-rough": finish(26.284, 0.227, "steel on steel, rough-turned", "сталь по стали, грубое точение"),
  "steel-turned-fine": finish(5.92, 0.24, "steel on steel, turned to Rz 12.5", "сталь по стали, точение Rz 12,5"),
  "steel-lapped": finish(0.524, 0.27, "steel on steel, fine-lapped", "сталь по стали, тонкая притирка"),
  "iron-turned-rough": finish(35.6, 0.232, "iron on iron, rough-turned", "чугун по чугуну, грубое точение"),
  "iron-lapped": finish(2.68, 0.278, "iron on iron, rough-lapped", "чугун по чугуну, грубая притирка"),
  "aluminium-turned-rough": finish(45.6, 0.25, "aluminium alloy, rough-turned", "сплав АЛ9, грубое точение"),
  "aluminium-lapped": finish(3.93, 0.306, "aluminium alloy, rough-lapped", "сплав АЛ9, грубая притирка"),
  "aluminium-lapped-fine": finish(1.45, 0.313, "aluminium alloy, fine-lapped", "сплав АЛ9, тонкая притирка"),
  "steel-ground": finish(1.532, 0.5, "steel on steel, ground to Ra 1.25", "сталь по стали, шлифование Ra 1,25"),
  "steel-ground-fine": finish(1.12, 0.5, "steel on steel, ground to Ra 0.63", "сталь по стали, шлифование Ra 0,63"),
  "steel-iron-ground": finish(1.12, 0.5, "steel on iron, rough-ground", "сталь по чугуну, грубое шлифование"),
  "steel-iron-ground-fine": finish(
    0.479,
    0.5,
    "steel on iron, ground to Ra 0.16",
    "сталь по чугуну, шлифование Ra 0,16",
  ),
  "steel-iron-lapped": finish(0.415, 0.5, "steel on iron, lapped", "сталь по чугуну, притирка"),
  "iron-ground-scraped": finish(2.87, 0.5, "iron, ground on scraped", "чугун по чугуну, шлифование и шабрение"),
  "iron-scraped-rough": finish(
    6.39,
    0.5,
    "iron, scraped 15–20 µm deep",
    "чугун по чугуну, шабрение, впадины 15–20 мкм",
  ),
  "iron-scraped": finish(4.79, 0.5, "iron, scraped 6–8 µm deep", "чугун по чугуну, шабрение, впадины 6–8 мкм"),
  "iron-scraped-fine": finish(1.28, 0.5, "iron, scraped 3–5 µm deep", "чугун по чугуну, шабрение, впадины 3–5 мкм"),
};

/** Table 2.5: mean friction in the thread and under the nut, by coating and lubricant. */
export const FRICTION = {
  none: { dry: [0.4, 0.2], "machine-oil": [0.21, 0.12], grease: [0.19, 0.13], "oil-mos2": [0.13, 0.09] },
  cadmium: { dry: [0.29, 0.17], "machine-oil": [0.21, 0.11], grease: [0.18, 0.11], "oil-mos2": [0.14, 0.06] },
  zinc: { dry: [0.4, 0.09], "machine-oil": [0.19, 0.1], grease: [0.17, 0.09], "oil-mos2": [0.17, 0.08] },
  phosphate: { dry: [0.2, 0.1], "machine-oil": [0.18, 0.11], grease: [0.17, 0.11], "oil-mos2": [0.16, 0.09] },
  oxide: { dry: [0.64, 0.34], "machine-oil": [0.45, 0.26], grease: [0.44, 0.26], "oil-mos2": [0.18, 0.08] },
} as const;

export interface Grade {
  readonly name: string;
  readonly type: "carbon" | "alloy" | "titanium";
  /** The tensile strengths at which it was tested. */
  readonly tensile: readonly [from: number, to: number];
  readonly endurance: number;
  /** Limit amplitudes, heat-treated after and before threading. */
  readonly cut: readonly [after: number, before: number];
  readonly rolled: readonly [after: number, before: number];
}

/** Table 2.10, MPa. Two cells are restored: 55 of rolled 35, and 90 of cut 40ХН2МА. */
export const GRADES: readonly Grade[] = [
  { name: "35", type: "carbon", tensile: [500, 600], endurance: 200, cut: [45, 55], rolled: [55, 65] },
  { name: "45", type: "carbon", tensile: [900, 950], endurance: 250, cut: [50, 60], rolled: [65, 75] },
  { name: "38ХА", type: "alloy", tensile: [1100, 1200], endurance: 300, cut: [55, 70], rolled: [75, 85] },
  { name: "30ХГСА", type: "alloy", tensile: [1200, 1300], endurance: 300, cut: [65, 75], rolled: [75, 85] },
  { name: "40ХН2МА", type: "alloy", tensile: [1100, 1200], endurance: 450, cut: [90, 100], rolled: [95, 110] },
  { name: "13Х11Н2В2МФ", type: "alloy", tensile: [1050, 1150], endurance: 300, cut: [50, 65], rolled: [60, 70] },
  { name: "10Х11Н20Т3Р", type: "alloy", tensile: [1100, 1200], endurance: 300, cut: [55, 70], rolled: [60, 70] },
  { name: "ВТ3-1", type: "titanium", tensile: [1100, 1200], endurance: 350, cut: [45, 60], rolled: [40, 60] },
  { name: "ВТ9", type: "titanium", tensile: [1150, 1250], endurance: 350, cut: [45, 60], rolled: [40, 60] },
  { name: "ВТ16", type: "titanium", tensile: [1150, 1250], endurance: 350, cut: [45, 60], rolled: [50, 70] },
];
