import { type Text, t } from "../../../sheet/text.ts";

export type GasketKind = "soft" | "metal" | "jacketed" | "ring";
export type GasketProperty = "factor" | "seatingStress" | "allowableStress" | "compressionFactor" | "modulus";

export interface GasketRow extends Partial<Readonly<Record<GasketProperty, number>>> {
  readonly name: Text;
  readonly kind: GasketKind;
  /** The modulus depends on the shape (rubber) or on the load (graphite). */
  readonly rule?: "rubber" | "graphite";
  readonly maxThickness?: number;
  /** Cells that are illegible or absent in the RD, taken from ГОСТ 34233.4. */
  readonly parallel?: readonly GasketProperty[];
}

/** РД 26-15-88, Table 4 and Annex 6, model-transcribed; MPa and mm. */
export const GASKETS: Readonly<Record<string, GasketRow>> = {
  "rubber-soft": {
    name: t("Rubber to ГОСТ 7338, up to 65 Shore A", "Резина по ГОСТ 7338, твёрдость по Шору А до 65"),
    kind: "soft",
    factor: 0.5,
    seatingStress: 2,
    allowableStress: 18,
    compressionFactor: 0.04,
    modulus: 3,
    rule: "rubber",
    parallel: ["compressionFactor", "allowableStress"],
  },
  "rubber-hard": {
    name: t("Rubber to ГОСТ 7338, above 65 Shore A", "Резина по ГОСТ 7338, твёрдость по Шору А более 65"),
    kind: "soft",
    factor: 1,
    seatingStress: 4,
    allowableStress: 20,
    compressionFactor: 0.09,
    modulus: 4,
    rule: "rubber",
  },
  paronite: {
    name: t("Paronite to ГОСТ 481, up to 2 mm thick", "Паронит по ГОСТ 481, толщина не более 2 мм"),
    kind: "soft",
    factor: 2.5,
    seatingStress: 20,
    allowableStress: 130,
    compressionFactor: 0.9,
    modulus: 2000,
    maxThickness: 2,
  },
  "paronite-penetrating": {
    name: t(
      "Paronite, for penetrating media (hydrogen, helium, light oil products, liquefied gases)",
      "Паронит, среды с высокой проникающей способностью (водород, гелий, лёгкие нефтепродукты, сжиженные газы)",
    ),
    kind: "soft",
    factor: 2.5,
    seatingStress: 35,
    allowableStress: 130,
    compressionFactor: 0.9,
    modulus: 2000,
    maxThickness: 2,
  },
  "asbestos-board": {
    name: t("Asbestos board to ГОСТ 2850, 1–3 mm thick", "Картон асбестовый по ГОСТ 2850, толщина 1–3 мм"),
    kind: "soft",
    factor: 2.5,
    seatingStress: 20,
    allowableStress: 130,
    compressionFactor: 0.9,
    modulus: 2000,
    maxThickness: 3,
  },
  ptfe: {
    name: t("PTFE, 1–3 mm thick", "Фторопласт-4, толщина 1–3 мм"),
    kind: "soft",
    factor: 2.5,
    seatingStress: 10,
    allowableStress: 40,
    compressionFactor: 1,
    modulus: 2000,
    maxThickness: 3,
    parallel: ["allowableStress"],
  },
  "graphite-obturator": {
    name: t("Expanded graphite with an obturator", "ТРГ «Графлекс» с обтюратором, армированная или неармированная"),
    kind: "soft",
    factor: 2,
    seatingStress: 4,
    allowableStress: 200,
    compressionFactor: 1,
    modulus: 2000,
    rule: "graphite",
    parallel: ["compressionFactor", "modulus"],
  },
  "graphite-reinforced-2mm": {
    name: t("Reinforced expanded graphite, 2 mm", "ТРГ «Графлекс» армированная без обтюратора, 2 мм"),
    kind: "soft",
    factor: 2.5,
    seatingStress: 4,
    allowableStress: 120,
    compressionFactor: 1,
    modulus: 2000,
    maxThickness: 2,
    rule: "graphite",
    parallel: ["compressionFactor", "modulus"],
  },
  "graphite-reinforced-3mm": {
    name: t("Reinforced expanded graphite, 3 mm", "ТРГ «Графлекс» армированная без обтюратора, 3 мм"),
    kind: "soft",
    factor: 2.5,
    seatingStress: 4,
    allowableStress: 100,
    compressionFactor: 1,
    modulus: 2000,
    maxThickness: 3,
    rule: "graphite",
    parallel: ["compressionFactor", "modulus"],
  },
  aluminium: {
    name: t("Aluminium АД to ГОСТ 21631", "Алюминий АД по ГОСТ 21631"),
    kind: "metal",
    factor: 4,
    seatingStress: 60,
  },
  brass: {
    name: t("Brass Л63 to ГОСТ 2208", "Латунь Л63 по ГОСТ 2208"),
    kind: "metal",
    factor: 4.75,
    seatingStress: 90,
  },
  steel: {
    name: t("Steel 05кп to ГОСТ 9045", "Сталь 05кп по ГОСТ 9045"),
    kind: "metal",
    factor: 5.5,
    seatingStress: 125,
  },
  "jacketed-aluminium": {
    name: t("Asbestos in an aluminium jacket", "Асбест в оболочке из алюминия"),
    kind: "jacketed",
    factor: 3.25,
    seatingStress: 38,
    parallel: ["factor"],
  },
  "jacketed-copper": {
    name: t("Asbestos in a copper or brass jacket", "Асбест в оболочке из меди или латуни"),
    kind: "jacketed",
    factor: 3.5,
    seatingStress: 46,
  },
  "jacketed-steel": {
    name: t("Asbestos in a jacket of steel 05кп", "Асбест в оболочке из стали 05кп"),
    kind: "jacketed",
    factor: 3.75,
    seatingStress: 53,
  },
  "jacketed-stainless": {
    name: t("Asbestos in a stainless steel jacket", "Асбест в оболочке из стали типа 12Х18Н10Т"),
    kind: "jacketed",
    factor: 3.75,
    seatingStress: 63,
    parallel: ["seatingStress"],
  },
  "spiral-wound-stainless": {
    name: t("Spiral-wound, stainless steel strip", "Спирально-навитая с лентой из нержавеющей стали"),
    kind: "jacketed",
    factor: 3,
    seatingStress: 69,
    parallel: ["factor", "seatingStress"],
  },
  "spiral-wound-carbon": {
    name: t("Spiral-wound, carbon steel strip", "Спирально-навитая с лентой из углеродистой стали"),
    kind: "jacketed",
    factor: 2.5,
    seatingStress: 69,
    parallel: ["factor", "seatingStress"],
  },
  "ring-steel": {
    name: t(
      "Oval or octagonal ring of steel 05кп or 08Х13",
      "Кольцо овального или восьмигранного сечения из стали 05кп или 08Х13",
    ),
    kind: "ring",
    factor: 5.5,
    seatingStress: 125,
    parallel: ["factor"],
  },
  "ring-stainless": {
    name: t(
      "Oval or octagonal ring of steel 08Х18Н10Т",
      "Кольцо овального или восьмигранного сечения из стали 08Х18Н10Т",
    ),
    kind: "ring",
    factor: 6.5,
    seatingStress: 180,
  },
};

/** The short Russian names that engineers type. A name that fits several rows is not among them. */
export const GASKET_NAMES: Readonly<Record<string, string>> = {
  "резина мягкая": "rubber-soft",
  "мягкая резина": "rubber-soft",
  "резина твёрдая": "rubber-hard",
  "твёрдая резина": "rubber-hard",
  паронит: "paronite",
  "паронит для проникающих сред": "paronite-penetrating",
  "картон асбестовый": "asbestos-board",
  "асбестовый картон": "asbestos-board",
  асбокартон: "asbestos-board",
  фторопласт: "ptfe",
  "фторопласт-4": "ptfe",
  "ф-4": "ptfe",
  "ТРГ с обтюратором": "graphite-obturator",
  алюминий: "aluminium",
  aluminum: "aluminium",
  латунь: "brass",
  сталь: "steel",
  "сталь 05кп": "steel",
};
