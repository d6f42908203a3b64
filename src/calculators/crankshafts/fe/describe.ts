import type { Point } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import type { Dynamics } from "../dynamics.ts";
import { exceeds } from "../limits.ts";
import { isIron } from "../material.ts";
import { centrifugalForces } from "../register/bending.ts";
import type { NeckInput } from "../schema.ts";
import { words as spotWords } from "../spots/wording.ts";
import { found, given } from "../steps.ts";
import type { Elastic } from "./model/deck.ts";
import { CASES, type JournalModel, type ThrowModel } from "./model/models.ts";
import { type Neck, reachOf, rectangularWeb, type ThrowShape } from "./model/shape.ts";
import type { FeInput } from "./schema.ts";
import { complianceOf, type Shaft } from "./weights.ts";
import { remarks, sources, warnings } from "./wording/messages.ts";

const ELASTIC = {
  elasticModulus: { symbol: "E", unit: "MPa", steel: 210_000, iron: 180_000, usual: [120_000, 230_000] },
  poissonRatio: { symbol: "ν", unit: "", steel: 0.3, iron: 0.29, usual: [0.2, 0.35] },
  density: { symbol: "ρ", unit: "kg/m³", steel: 7850, iron: 7300, usual: [6500, 8300] },
} as const;

export function neckOf({ diameter, filletRadius, recess, bore, boreOffset, oilHole }: NeckInput): Neck {
  return {
    diameter: diameter.base,
    filletRadius: filletRadius.base,
    recess: recess.base,
    bore: bore.base,
    boreOffset: boreOffset.base,
    oilHole: oilHole?.base ?? 0,
  };
}

/** As typed, less any corner that repeats the next, such as a closing one. */
export function givenOutline({ fe }: FeInput): Point[] | undefined {
  const points = fe.web.outline?.map(([y, z]): Point => [y?.base ?? 0, z?.base ?? 0]);
  return points?.filter((point, index) => point.join() !== points[(index + 1) % points.length]?.join());
}

export function shapeOf(input: FeInput): ThrowShape {
  const [journal, pin] = [neckOf(input.journal), neckOf(input.pin)];
  const [span, crankRadius] = [input.throw.span.base, input.engine.stroke.base / 2];
  return {
    span,
    crankRadius,
    pinPosition: input.throw.pinPosition?.base ?? span / 2,
    pinLength: input.pin.length.base,
    webThickness: input.web.thickness.base,
    outline: givenOutline(input) ?? rectangularWeb(journal, pin, crankRadius, input.web.width.base),
    journal,
    pin,
    oilHoleAngle: input.pin.oilHoleAngle.base,
  };
}

/** 5.4. */
export function describeElastic(sheet: Sheet, { material }: FeInput): Elastic {
  const kind = isIron(material) ? "iron" : "steel";
  const property = (name: keyof typeof ELASTIC): number => {
    const { symbol, unit, usual, [kind]: value } = ELASTIC[name];
    const id = `material.${name}`;
    const basis = kind === "iron" && name !== "density" ? "source" : "derived";
    const quantity =
      given(sheet, id, material[name]) ??
      sheet.clause("5.4", basis).given(id, symbol, value, unit, { source: spotWords[kind] });
    if (quantity.value < usual[0] || quantity.value > usual[1])
      sheet.warn("out-of-range", fill(warnings.unusualProperty, { id, value: quantity }));
    return quantity.base;
  };
  return { modulus: property("elasticModulus"), poissonRatio: property("poissonRatio"), density: property("density") };
}

export function describeModel(
  sheet: Sheet,
  input: FeInput,
  model: ThrowModel,
  journal: JournalModel | undefined,
  versions: { readonly mesher: string; readonly solver: string },
): void {
  const { mesh, shape } = model;
  const clause = sheet.clause("5.2", "derived");
  const count = (id: string, symbol: string, value: number) => clause.computed(id, symbol, value, "", { exact: true });
  sheet.remark(remarks.model);
  if (!input.fe.web.outline) {
    const [low = 0, high = 0] = shape.outline.map(([y]) => y);
    sheet.remark(fill(remarks.rectangle, { below: -low, above: high }));
  }
  clause.finding("tools.mesher", versions.mesher, `Gmsh ${versions.mesher}`);
  clause.finding("tools.solver", versions.solver, `CalculiX ${versions.solver}`);
  count("mesh.nodes", "n_n", mesh.points.length / 3);
  count("mesh.elements", "n_e", mesh.elements.length / 10);
  count("mesh.repaired", "n_r", model.repaired.size);
  found(clause, "model.volume", "V", model.volume, "mm³", sources.model);
  found(clause, "throw.torsionalStiffness", "C_t", 1 / complianceOf(model).get(3, 3), "N·m/rad", sources.twist);
  if (journal) sheet.remark(fill(remarks.journalModel, { nodes: String(journal.mesh.points.length / 3) }));

  if (input.fe.mesh === "coarse") sheet.warn("coarse-mesh", warnings.coarseMesh);
  if (input.throw.construction !== "solid") sheet.warn("shrink-fit-ignored", warnings.shrinkFit);
  const ring = 2 * Math.max(reachOf(shape.journal), reachOf(shape.pin));
  if (!input.fe.web.outline && exceeds(ring, input.web.width.base))
    sheet.warn("web-narrow", fill(warnings.webNarrow, { ring }));
}

function supportsOf({ fe }: FeInput, { lags }: Dynamics): Shaft["supports"] {
  const { type, stiffness, offsets } = fe.supports;
  if (fe.scheme === "split") return type;
  const springs = [stiffness].flat() as Quantity[];
  return {
    lags: lags.map(([lag]) => (lag * Math.PI) / 180),
    stiffness: Array.from({ length: lags.length + 1 }, (_, at) => (springs[at] ?? (springs[0] as Quantity)).base),
    offsets: offsets?.map(([y, z]) => [y?.base ?? 0, z?.base ?? 0]) ?? [],
  };
}

/** 5.2.3 and 5.3. The counterweights bring the model's unbalance to the user's, whatever the web's outline. */
export function describeShaft(sheet: Sheet, input: FeInput, dynamics: Dynamics, model: ThrowModel): Shaft {
  const { ω, w, crank } = dynamics;
  const { Cr, Cp, Cw, Cc } = centrifugalForces(sheet, crank, w);
  const clause = sheet.clause("5.2.3", "derived");
  const onWeb = clause.step("model.counterweight", "F_c", "N");
  const unbalance = () =>
    found(clause, "model.unbalance", "U", model.resultants[CASES.rotation]?.[1] ?? 0, "kg·mm", sources.model);
  const counterweight =
    input.masses.pin.value === 0 && input.masses.web.value === 0
      ? onWeb`-${Cc}`
      : onWeb`(${Cp} - ${Cr} + 2 * ${Cw} - 2 * ${Cc} - ${ω}^2 * ${unbalance()}) / 2`;
  const supports = supportsOf(input, dynamics);
  sheet.remark(fill(remarks.loads, { arc: input.fe.loadArc }));
  sheet.remark(remarks.supports[typeof supports === "string" ? supports : "continuous"]);
  return {
    supports,
    loadArc: input.fe.loadArc.base,
    speedSquared: ω.base ** 2,
    centrifugal: Cr.base,
    counterweight: counterweight.base,
  };
}
