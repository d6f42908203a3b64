import { term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import type { Joint } from "../joint.ts";
import { classOf, type Metal, missingProperty, type Steel } from "../steel.ts";
import { BOLT_MARGINS, CREEP_TEMPERATURES } from "../tables/factors.ts";
import { sources } from "../wording/messages.ts";

export type When = "assembly" | "operating";

/** Table 2. Where the strengths are not known, a low-alloy steel is taken to have the high ratio. */
function marginsOf(steel: Steel) {
  const { yield20, tensile20 } = steel.typed;
  if (classOf(steel) === "austenitic") return BOLT_MARGINS.austenitic;
  const high = yield20 && tensile20 ? yield20.value / tensile20.value >= 0.7 - 1e-12 : classOf(steel) === "low-alloy";
  return high ? BOLT_MARGINS.highYieldRatio : BOLT_MARGINS.lowYieldRatio;
}

const isControlled = ({ input }: Joint) => input.bolts.tightening !== "uncontrolled";

/** 2.1 to 2.4: the given or tabulated value, else from the strengths. */
function nominalAllowable(sheet: Sheet, joint: Joint, metal: Metal): Quantity {
  if (metal.has("allowable")) return metal.get("allowable");
  const { steel, temperature } = metal;
  if (!metal.has("yield")) missingProperty(steel, temperature ? "allowable" : "allowable20");
  const margin = marginsOf(steel)[isControlled(joint) ? "controlled" : "uncontrolled"];
  const byYield = term`${metal.get("yield")} / ${margin}`;
  const clause = sheet.clause("2.1", "source");
  if (!temperature) return clause.step("bolts.material.allowable20", "[σ]_b^20", "MPa")`${byYield}`;
  const step = clause.step("bolts.material.allowable", "[σ]_b", "MPa");
  if (temperature.value <= CREEP_TEMPERATURES[classOf(steel)]) return step`${byYield}`;
  const rupture = steel.typed.ruptureStrength ?? missingProperty(steel, "ruptureStrength");
  const creep = steel.typed.creepLimit ?? missingProperty(steel, "creepLimit");
  return step`min(${byYield}, ${rupture} / 1.8, ${creep} / 1.1)`;
}

/** 12.2.1: contacting flanges may load their bolts a quarter more. */
function withContactBonus(sheet: Sheet, joint: Joint, allowable: Quantity, id: string, symbol: string): Quantity {
  return joint.gasket.outer ? sheet.clause("12.2.1", "source").step(id, symbol, "MPa")`1.25 * ${allowable}` : allowable;
}

export function boltAllowable(sheet: Sheet, joint: Joint, metal: Metal): Quantity {
  const nominal = nominalAllowable(sheet, joint, metal);
  return metal.temperature
    ? withContactBonus(sheet, joint, nominal, "bolts.contactAllowable", "[σ]_bk")
    : withContactBonus(sheet, joint, nominal, "bolts.contactAllowable20", "[σ]_bk^20");
}

/** Without a yield strength, the one that the allowable at 20 °C implies. That allowable has any contact bonus already. */
export function boltTestAllowable(sheet: Sheet, joint: Joint, allowable20: Quantity): Quantity {
  const { steel } = joint.cold.bolts;
  const margins = marginsOf(steel);
  const table = sheet.clause(sources.table2, "source");
  const margin = table.given(
    "bolts.margin",
    "n_T",
    margins[isControlled(joint) ? "testControlled" : "testUncontrolled"],
    "",
  );
  const { yield20 } = steel.typed;
  const step = sheet.clause("2.3", yield20 ? "source" : "derived").step("bolts.testAllowable", "[σ]_b", "MPa");
  if (!yield20) return step`${allowable20} * ${margins.least} / ${margin}`;
  return withContactBonus(sheet, joint, step`${yield20} / ${margin}`, "bolts.contactAllowable20", "[σ]_bk^20");
}

const SUPERSCRIPT = { assembly: "a", operating: "op" };

/** 2.5, for the hub's root and the loose ring. */
export function rootAllowable(sheet: Sheet, part: "hub" | "ring", when: When, metal: Metal, isTest: boolean): Quantity {
  const symbol = `[σ]_${part === "hub" ? "1" : "k"}^${SUPERSCRIPT[when]}`;
  return sheet
    .clause("2.5", "source")
    .step(`${part}.allowable.${when}`, symbol, "MPa")`${isTest ? 2 : 1.5} * ${metal.get("allowable")}`;
}

/** 2.5, for the shell. The scan reads 2.3 in the test's formula; every test allowable is 4/3 of the other, so it is 2.7. */
export function shellAllowable(sheet: Sheet, when: When, metal: Metal, isTest: boolean): Quantity {
  const ratio = term`${metal.get("yield")} / ${metal.get("tensile")}`;
  const clause = sheet.clause("2.5", isTest ? "derived" : "example");
  const step =
    when === "assembly"
      ? clause.step("shell.allowable.assembly", "[σ]_0^a", "MPa")
      : clause.step("shell.allowable.operating", "[σ]_0^op", "MPa");
  return isTest
    ? step`(6 - 2.7 * ${ratio}) * ${metal.get("allowable")}`
    : step`(4.5 - 2 * ${ratio}) * ${metal.get("allowable")}`;
}
