import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { type Interval, ratio } from "../common/checks.ts";
import { fitDiagram, ZONES_CAPTION } from "../common/diagram.ts";
import { describePair } from "../common/parts.ts";
import { selectFit } from "../common/selection.ts";
import { TEXTBOOK } from "../common/sources.ts";
import { FIT_SECTION } from "../common/wording.ts";
import { zonesOfFit } from "../common/zones.ts";
import { describeAssembly } from "./assembly.ts";
import { type Corrections, type Cylinders, describeCylinders, describeInterferences } from "./joint.ts";
import { refuseFaults, SIDES } from "./materials.ts";
import type { PressFitInput } from "./schema.ts";
import { jointSketch } from "./sketch.ts";
import { remarks, sections, sources, warnings, ZONES } from "./wording.ts";

export function reportPressFit(sheet: Sheet, input: PressFitInput): void {
  refuseFaults(input);
  sheet.cite(TEXTBOOK);
  sheet.omit(remarks.leftOut);
  sheet.figure("sketch", sections.sketch, () => jointSketch(input), "summary");
  const cylinders = describeCylinders(sheet, input);
  const { edgeFactor, length, diameter } = input;
  if (edgeFactor.origin === "default" && length.value < diameter.value)
    sheet.warn("edge-factor-assumed", warnings.edge);
  if (cylinders.materials.hub.kind === "cast-iron") sheet.warn("brittle-hub", warnings.brittle);

  const { corrections, permitted } = describeInterferences(sheet, input, cylinders);
  const N = interferenceOf(sheet, input, permitted);
  sheet.highlight(N.min, N.max, permitted.min, permitted.max);
  checkGrip(sheet, input, cylinders, corrections, N.min);
  checkStrength(sheet, input, cylinders, corrections, N.max);
  describeAssembly(sheet, input, cylinders, corrections.U, N.max);
}

function interferenceOf(
  sheet: Sheet,
  { diameter: size, interference, fit: name, system }: PressFitInput,
  permitted: Interval,
): Interval {
  if (interference) {
    return {
      min: sheet.echo("fit.minInterference", interference.min),
      max: sheet.echo("fit.maxInterference", interference.max),
    };
  }
  const range = { min: -permitted.max.value, max: -permitted.min.value };
  const zones = name === undefined ? selectFit(sheet, { size, system, range }) : zonesOfFit(size, name, "fit");
  sheet.section(FIT_SECTION);
  const fit = describePair(sheet, size, zones, ["interference"]);
  sheet.highlight(fit.name);
  sheet.figure("zones", ZONES_CAPTION, () => fitDiagram(size, fit));
  return fit.interference;
}

function checkGrip(
  sheet: Sheet,
  input: PressFitInput,
  { c, F, required }: Cylinders,
  { U, loosening }: Corrections,
  Nmin: Quantity,
) {
  const { diameter: d, length: l, friction: f } = input;
  sheet.section(sections.grip);
  const clause = sheet.clause("1.7.2", "source");
  const p = clause.step("pressure.min", "p_min", "MPa")`max(0, ${Nmin} - ${U} - ${loosening}) / ${c}`;
  const force = clause.step("capacity.axialForce", "[P]", "N")`pi * ${d} * ${l} * ${f} * ${p}`;
  sheet.highlight(clause.step("capacity.torque", "[M]", "N·m")`${force} * ${d} / 2`);
  if (F.value === 0) return;
  clause.step("capacity.safety", "n_a", "")`${force} / ${F}`;
  clause.checkAtLeast("slip", p, required, ratio(required.value, p.value));
}

function checkStrength(
  sheet: Sheet,
  input: PressFitInput,
  cylinders: Cylinders,
  { relief, tightening }: Corrections,
  Nmax: Quantity,
) {
  const { c, allowable, plastic, materials } = cylinders;
  const { hub: Qa, shaft: Qb } = cylinders.Q;
  sheet.section(sections.strength);
  const p = sheet
    .clause("1.7.2", "source")
    .step("pressure.max", "p_max", "MPa")`max(0, ${Nmax} - ${relief} + ${tightening}) / ${c}`;
  const zones = SIDES.map((side) => {
    const limit = allowable[side];
    const { utilisation } = sheet
      .clause("1.7.2", "source")
      .check(`${side}.strength`, p, limit, ratio(p.value, limit.value));
    const zone = utilisation <= 1 ? "elastic" : p.value <= plastic[side].value ? "elastic-plastic" : "plastic";
    return sheet.clause(sources.chart, "example").finding(`${side}.zone`, zone, ZONES[zone]).value;
  });
  if (zones.some((zone) => zone !== "elastic")) sheet.remark(remarks.overestimates);

  const lame = sheet.clause("1.7.2", "derived");
  lame.step("hub.hoopStress", "σ_θA", "MPa")`${p} * (1 + ${Qa}^2) / (1 - ${Qa}^2)`;
  lame.step("hub.equivalentStress", "σ_eqA", "MPa")`${p} * sqrt(3 + ${Qa}^4) / (1 - ${Qa}^2)`;
  lame.step(
    "hub.outerGrowth",
    "Δd_2",
    "µm",
  )`2 * ${p} * ${input.hub.outerDiameter} * ${Qa}^2 / (${materials.hub.E} * (1 - ${Qa}^2))`;
  const isHollow = Qb.value > 0;
  const stress = lame.step("shaft.equivalentStress", "σ_eqB", "MPa");
  if (isHollow) stress`2 * ${p} / (1 - ${Qb}^2)`;
  else stress`${p}`;
  const ofBore = isHollow ? lame : sheet.unlisted().clause("1.7.2", "derived");
  ofBore.step(
    "shaft.boreShrinkage",
    "Δd_1",
    "µm",
  )`2 * ${p} * ${input.shaft.bore} / (${materials.shaft.E} * (1 - ${Qb}^2))`;
}
