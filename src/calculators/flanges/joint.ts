import type { Quantity } from "../../sheet/quantity.ts";
import type { Scope, Sheet } from "../../sheet/sheet.ts";
import { type Bolts, describeBolts, rimThickness } from "./bolts.ts";
import { coverCompliance } from "./cover.ts";
import { type Arms, type FlangeShape, flangeArms, flangeShape } from "./flange-shape.ts";
import { describeGasket, type Gasket } from "./gasket.ts";
import { flangesOf } from "./limits.ts";
import type { Rules } from "./rules.ts";
import { type JointInput, MATE_INDEX } from "./schema.ts";
import { Metal, steelOf } from "./steel.ts";
import { headings, warnings } from "./wording/messages.ts";

export type FlangeName = "flange" | "mate";

export interface Flange<Compliance = unknown> {
  readonly name: FlangeName;
  /** The part of `sheet` that belongs to this flange. */
  on(sheet: Sheet): Sheet;
  readonly shape: FlangeShape;
  readonly compliance: Compliance & { readonly yf: Quantity };
  readonly arms: Arms;
}

/** The steel of every part, at the temperatures of one condition. */
export interface Metals {
  readonly flanges: Readonly<Record<FlangeName, { readonly body: Metal; readonly ring: Metal | undefined }>>;
  readonly bolts: Metal;
  readonly cover: Metal | undefined;
}

/** All that does not depend on the loads. */
export interface Joint<Compliance = unknown> {
  readonly input: JointInput;
  readonly rules: Rules<Compliance>;
  readonly cold: Metals;
  readonly gasket: Gasket;
  readonly bolts: Bolts;
  readonly flanges: readonly Flange<Compliance>[];
  readonly cover: { readonly yc: Quantity; readonly bc: Quantity } | undefined;
}

const SCOPES: Readonly<Record<FlangeName | "alone", Scope>> = {
  alone: { labelledAs: "flange" },
  flange: { labelledAs: "flange", title: headings.firstFlange },
  mate: { labelledAs: "flange", title: headings.mateContext, index: MATE_INDEX },
};

export function flangeSheet(sheet: Sheet, input: JointInput, name: FlangeName): Sheet {
  return sheet.within(name, SCOPES[input.mate ? name : "alone"]);
}

function coldMetals(sheet: Sheet, input: JointInput, { isGost }: Rules): Metals {
  const ofFlange = (name: FlangeName, { material, thickness, ring }: JointInput["flange"]) => {
    const own = flangeSheet(sheet, input, name);
    const field = `${name}.material`;
    const body = new Metal(own, steelOf("flange", field, material, thickness.value)).list("modulus", "allowable");
    const ringSteel =
      ring &&
      steelOf("ring", ring.material ? `${name}.ring.material` : field, ring.material ?? material, ring.thickness.value);
    return { body, ring: ringSteel && new Metal(own, ringSteel).list("modulus", "allowable") };
  };
  const { cover } = input;
  const flange = ofFlange("flange", input.flange);
  const mate = input.mate ? ofFlange("mate", input.mate) : flange;
  const coverSteel =
    cover &&
    steelOf(
      "cover",
      cover.material ? "cover.material" : "flange.material",
      cover.material ?? input.flange.material,
      rimThickness(cover).value,
    );
  return {
    flanges: { flange, mate },
    cover: coverSteel && new Metal(sheet, coverSteel).list("modulus"),
    bolts: new Metal(sheet, steelOf("bolts", "bolts.material", input.bolts.material, 0, isGost)).list(
      "modulus",
      "allowable",
    ),
  };
}

/** Section 3: the sizes and compliances of the parts. */
export function describeJoint<C>(sheet: Sheet, input: JointInput, rules: Rules<C>, graphiteModulus?: number): Joint<C> {
  sheet.section(headings.coldMaterials);
  const cold = coldMetals(sheet, input, rules);

  sheet.section(headings.gasketAndBolts);
  const gasket = describeGasket(sheet, input, rules, graphiteModulus);
  const bolts = describeBolts(sheet, input, rules, cold.bolts);

  const flanges = flangesOf(input).map(([name, part]): Flange<C> => {
    sheet.section(name === "flange" ? headings.flangeFactors : headings.mateFactors);
    const on = (outer: Sheet) => flangeSheet(outer, input, name);
    const own = on(sheet);
    const { body, ring } = cold.flanges[name];
    const shape = flangeShape(own, part, rules, body.get("modulus"));
    const compliance = rules.flangeCompliance(own, shape);
    return {
      name,
      on,
      shape,
      compliance,
      arms: flangeArms(own, shape, rules, bolts.Db, gasket.Dg, ring?.get("modulus")),
    };
  });

  if (!input.cover || !cold.cover) return { input, rules, cold, gasket, bolts, flanges, cover: undefined };
  sheet.section(headings.cover);
  sheet.warn("cover-not-checked", warnings.coverNotChecked);
  const bc = rules.cite(sheet, "3.10", "parallel").step("cover.arm", "b_c", "mm")`0.5 * (${bolts.Db} - ${gasket.Dg})`;
  const yc = coverCompliance(sheet, input.cover, input.flange, rules, gasket.Dg, cold.cover.get("modulus"));
  return { input, rules, cold, gasket, bolts, flanges, cover: { yc, bc } };
}
