import type { Quantity } from "../../../sheet/quantity.ts";
import { Objections, refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { notAbove } from "../common/zones.ts";
import { INDEX, type PressFitInput, type Side } from "./schema.ts";
import { MATERIALS, type MaterialKind } from "./tables.ts";
import { refusals, sources } from "./wording.ts";

export interface Material {
  readonly kind: MaterialKind | "other";
  readonly σ: Quantity;
  readonly E: Quantity;
  readonly μ: Quantity;
  /** Only where a step uses it. */
  readonly α: Quantity | undefined;
}

export type Materials = Readonly<Record<Side, Material>>;
export const SIDES = ["hub", "shaft"] as const;

const rowOf = ({ grade }: PressFitInput[Side]["material"]) => (grade === undefined ? undefined : MATERIALS[grade]);
const kindOf = (material: PressFitInput[Side]["material"]) => material.kind ?? rowOf(material)?.kind ?? "other";

function isHeatedOrCooled({ assembly: { method, cooledShaft } }: PressFitInput, side: Side): boolean {
  return side === "hub" ? method === "heat-hub" : method === "cool-shaft" || cooledShaft !== undefined;
}

const needsExpansion = (input: PressFitInput, side: Side) =>
  input[side].temperature.value !== 20 || isHeatedOrCooled(input, side);

/** Every fault that lies between fields. */
export function refuseFaults(input: PressFitInput): void {
  const { diameter, hub, shaft, fit, interference, load, smoothing, assembly } = input;
  const objections = new Objections();
  const below = (value: Quantity, limit: Quantity) =>
    objections.add(value.id, fill(refusals.notBelow, { value, limit, other: limit.id }));
  if (hub.outerDiameter.value <= diameter.value)
    objections.add("hub.outerDiameter", notAbove(hub.outerDiameter, diameter));
  if (shaft.bore.value >= diameter.value) below(shaft.bore, diameter);
  if (fit !== undefined && interference) objections.add("interference", refusals.fitTwice);
  if (interference && interference.max.value < interference.min.value) {
    objections.add("interference.max", notAbove(interference.max, interference.min));
  }
  if (fit === undefined && !interference && !load.torque.value && !load.axialForce.value)
    objections.add("load", refusals.noLoad);
  const { cooledShaft, ambient } = assembly;
  if (cooledShaft && ambient && cooledShaft.value > ambient.value) below(cooledShaft, ambient);

  for (const side of SIDES) {
    const { material, roughness } = input[side];
    const needed = [
      "yieldStrength",
      "elasticModulus",
      "poisson",
      ...(needsExpansion(input, side) ? (["expansion"] as const) : []),
    ] as const;
    for (const name of needed) {
      if (!material[name] && !rowOf(material)) objections.add(`${side}.material.${name}`, refusals.noProperty);
    }
    if (material.expansion?.value === 0 && isHeatedOrCooled(input, side))
      objections.add(material.expansion.id, refusals.noExpansion);
    if (smoothing) continue;
    if (kindOf(material) === "other") objections.add("smoothing", fill(refusals.noKind, { side }));
    if (!roughness) objections.add(`${side}.roughness`, refusals.noRoughness);
  }
  objections.refuseIfAny();
}

export function readMaterial(sheet: Sheet, input: PressFitInput, side: Side): Material {
  const { material } = input[side];
  const property = (
    name: "yieldStrength" | "elasticModulus" | "poisson" | "expansion",
    symbol: string,
    unit: string,
  ) => {
    const clause = name === "expansion" ? sheet.clause("", "recalled") : sheet.clause(sources.materials, "source");
    const tabulated = () => rowOf(material)?.[name] ?? refuse(`${side}.material.${name}`, refusals.noProperty);
    return (
      material[name] ??
      clause.given(`${side}.${name}`, symbol + INDEX[side], tabulated(), unit, { source: material.grade ?? "" })
    );
  };
  return {
    kind: kindOf(material),
    σ: property("yieldStrength", "σ_y", "MPa"),
    E: property("elasticModulus", "E_", "MPa"),
    μ: property("poisson", "μ_", ""),
    α: needsExpansion(input, side) ? property("expansion", "α_", "1/K") : undefined,
  };
}
