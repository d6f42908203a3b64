import { grade } from "../../input/grades.ts";
import { choice, positive, quantity, shortGroup, type ValueOf } from "../../input/schema.ts";
import { t } from "../../sheet/text.ts";
import { BOLT_STEELS } from "./tables/bolt-steels.ts";
import { FLANGE_STEELS } from "./tables/flange-steels.ts";
import { GASKET_NAMES, GASKETS } from "./tables/gaskets.ts";
import type { SteelRow } from "./tables/steel-row.ts";
import { GASKET_PROPERTIES, PROPERTIES, propertySymbol, type SteelPart } from "./wording/properties.ts";

const MATERIAL = t("Material", "Материал");
const GRADE = t("Grade", "Марка");

/** A tube sheet and washers take the first table that has the grade. */
const EITHER_STEELS = [...FLANGE_STEELS, ...BOLT_STEELS];

export function steelTable(part: SteelPart): readonly SteelRow[] {
  return part === "bolts" ? BOLT_STEELS : part === "tubeSheet" || part === "washers" ? EITHER_STEELS : FLANGE_STEELS;
}

function steelFields(part: SteelPart) {
  const stress = (name: keyof typeof PROPERTIES, min = 0.1) =>
    quantity(propertySymbol(name, part), "MPa", PROPERTIES[name].label, { min }).optional().rare();
  return {
    grade: grade(GRADE, [...new Set(steelTable(part).flatMap((row) => row.grades))]).optional(),
    class: choice(t("Class of steel", "Класс стали"), {
      carbon: t("carbon", "углеродистая"),
      "low-alloy": t("low-alloy", "низколегированная"),
      austenitic: t("austenitic", "аустенитная"),
    })
      .optional()
      .rare(),
    // The limits catch a modulus meant in GPa, and an expansion typed without its 10⁻⁶.
    modulus20: stress("modulus20", 1000),
    modulus: stress("modulus", 1000),
    expansion: quantity(propertySymbol("expansion", part), "1/°C", PROPERTIES.expansion.label, { min: 0, max: 1e-3 })
      .optional()
      .rare(),
    allowable20: stress("allowable20"),
    allowable: stress("allowable"),
    yield20: stress("yield20"),
    yield: stress("yield"),
    tensile20: stress("tensile20"),
    tensile: stress("tensile"),
  };
}

const STEEL_HELP = t(
  "A grade, or its properties, or a grade with the properties that override the table.",
  "Марка стали, или её свойства, или марка со свойствами, заменяющими табличные.",
);

export function steel(part: SteelPart) {
  return shortGroup(MATERIAL, "grade", steelFields(part)).help(STEEL_HELP);
}

const creep = (name: "ruptureStrength" | "creepLimit") =>
  positive(propertySymbol(name, "bolts"), "MPa", PROPERTIES[name].label).optional().rare();

export const boltSteel = shortGroup(MATERIAL, "grade", {
  ...steelFields("bolts"),
  ruptureStrength: creep("ruptureStrength"),
  creepLimit: creep("creepLimit"),
}).help(STEEL_HELP);

export type SteelInput = ValueOf<ReturnType<typeof steel>> & Partial<ValueOf<typeof boltSteel>>;

function gasketProperty(name: keyof typeof GASKET_PROPERTIES, mayBeZero = false) {
  const { symbol, unit, label } = GASKET_PROPERTIES[name];
  return quantity(symbol, unit, label, mayBeZero ? { min: 0 } : { above: 0 })
    .optional()
    .rare();
}

export const gasketMaterial = shortGroup(MATERIAL, "grade", {
  grade: choice(MATERIAL, Object.fromEntries(Object.entries(GASKETS).map(([id, { name }]) => [id, name])), {
    aliases: GASKET_NAMES,
  }).optional(),
  kind: choice(t("Kind", "Вид"), {
    soft: t("soft", "неметаллическая"),
    metal: t("flat metal", "плоская металлическая"),
    jacketed: t("jacketed or spiral-wound", "комбинированная"),
    ring: t("oval or octagonal ring", "кольцо овального или восьмиугольного сечения"),
  })
    .optional()
    .rare(),
  factor: gasketProperty("factor", true),
  seatingStress: gasketProperty("seatingStress", true),
  allowableStress: gasketProperty("allowableStress"),
  compressionFactor: gasketProperty("compressionFactor"),
  modulus: gasketProperty("modulus"),
});
