import { largest, type Operand, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import type { Judge } from "../comparison.ts";
import type { Condition } from "../conditions.ts";
import type { Metals } from "../joint.ts";
import type { Forces } from "../loads.ts";
import type { Metal } from "../steel.ts";
import { factorY, type GostFlange, type GostJoint } from "./rules.ts";

type When = "assembly" | "operating";
const SUPERSCRIPT = { assembly: "a", operating: "op" };

/** A flange with the factors of its strength checks. */
export interface Rated {
  readonly flange: GostFlange;
  readonly CF: Quantity;
  readonly KS: Quantity;
  readonly ringY: Quantity | undefined;
}

/** One of the two runs, or the test. */
export interface Run {
  readonly P: Quantity;
  readonly KT: Quantity;
  readonly isTest: boolean;
  readonly judge: Judge;
}

/** With both signs of the external moment. */
export interface Membranes {
  readonly shell: readonly Quantity[];
  readonly hub: readonly Quantity[];
  readonly hoop: Quantity;
}

export const isTapered = ({ shape }: GostFlange) => shape.S1.value > shape.S0.value;

export function rate(outer: Sheet, { bolts, gasket }: GostJoint, flange: GostFlange): Rated {
  const { h, K, input } = flange.shape;
  const clause = flange.on(outer).clause("8", "parallel");
  const CF = clause.step("boltSpacingFactor", "C_F", "")`
    max(1, sqrt(pi * ${bolts.Db} / (${bolts.n} * (2 * ${bolts.d} + 6 * ${h} / (${gasket.m} + 0.5)))))`;
  const KS = clause.step("sizeFactor", "K_S", "")`min(1.2, max(1, 1 + 0.2 * (${K} - 1.4) / 0.6))`;
  const ringK =
    input.ring &&
    clause.step("ring.diameterRatio", "K_k", "")`${input.ring.outerDiameter} / ${input.ring.innerDiameter}`;
  return { flange, CF, KS, ringY: ringK && clause.step("ring.factorY", "β_Yk", "")`${factorY(ringK)}` };
}

/** In the test the margin on yield is 1.1 in place of 1.5. */
function allowableOf(metal: Metal, isTest: boolean): Operand {
  return isTest ? term`${metal.get("allowable")} * (1.5 / 1.1)` : metal.get("allowable");
}

/** They do not depend on the bolt load, so both runs share them and their check. */
export function checkMembranes(sheet: Sheet, flange: GostFlange, { p, F, M, metals, isTest }: Condition): Membranes {
  const { D, S0, S1, input } = flange.shape;
  const clause = sheet.clause("8", "parallel");
  const meridional = (part: string, digit: string, S: Quantity) => {
    const [axial, bending] = [term`0.785 * ${D}^2 * ${p} + ${F}`, term`4 * abs(${M}) / (${D} + ${S})`];
    const area = term`pi * (${D} + ${S}) * (${S} - ${input.corrosion})`;
    const plus = clause.step(`${part}.membrane`, `σ_m${digit}`, "MPa")`(${axial} + ${bending}) / ${area}`;
    if (M.value === 0) return [plus];
    return [plus, clause.step(`${part}.leewardMembrane`, `σ_m${digit}^−`, "MPa")`(${axial} - ${bending}) / ${area}`];
  };
  const shell = meridional("shell", "0", S0);
  const hub = isTapered(flange) ? meridional("hub", "1", S1) : shell;
  if (hub === shell) sheet.echo("hub.membrane", shell[0]);
  const hoop = clause.step("shell.hoopMembrane", "σ_o", "MPa")`${p} * ${D} / (2 * (${S0} - ${input.corrosion}))`;

  const strength = sheet.clause("8.5", "parallel");
  const stress = strength.step(
    "shell.membraneStress",
    "σ_mem",
    "MPa",
  )`${largest([hoop, ...shell].map((each) => term`abs(${each})`))}`;
  const allowable = strength.step(
    "shell.membraneAllowable",
    "[σ]_mem",
    "MPa",
  )`${allowableOf(metals.flanges[flange.name].body, isTest)}`;
  strength.check("shell.membrane", stress, allowable);
  return { shell, hub, hoop };
}

export function assemblyMoment(sheet: Sheet, { flange, CF }: Rated, P: Quantity): Quantity {
  return sheet.clause("8", "parallel").step("moment.assembly", "M_f^a", "N·m")`${CF} * ${P} * ${flange.arms.b}`;
}

export function operatingMoment(
  sheet: Sheet,
  { flange, CF }: Rated,
  Pr: Quantity,
  { Qp, QM, Q, condition }: Forces,
): Quantity {
  const { b, e } = flange.arms;
  const loads = QM.value === 0 ? [Q] : [Q, term`${Qp} + ${condition.F} - ${QM}`];
  const moments = loads.flatMap((load) => [term`${Pr} * ${b} + ${load} * ${e}`, term`abs(${load}) * ${e}`]);
  return sheet.clause("8", "parallel").step("moment.operating", "M_f^op", "N·m")`${CF} * ${largest(moments)}`;
}

/** Sections 8 and 8.5: at assembly, or with `membranes` in operation. `load` is the bolts'. */
export function checkStresses(
  sheet: Sheet,
  rated: Rated,
  run: Run,
  metals: Metals,
  Mf: Quantity,
  load: Quantity,
  membranes?: Membranes,
): void {
  const { flange, CF, KS, ringY } = rated;
  const { D, Ds, h, S1, f, input } = flange.shape;
  const { l0, F, Y, Z, lambda } = flange.compliance;
  const { KT, isTest } = run;
  const when: When = membranes ? "operating" : "assembly";
  const clause = sheet.clause("8", "parallel");
  const stress = (id: string, subscript: string) =>
    clause.step(`${id}.${when}`, `σ_${subscript}^${SUPERSCRIPT[when]}`, "MPa");
  const compare = (part: string, subscript: string, value: Operand, limit: Operand) => {
    const strength = sheet.clause("8.5", "parallel");
    const demand = strength.step(`${part}.stress.${when}`, `σ_${subscript}^${SUPERSCRIPT[when]}`, "MPa")`${value}`;
    const capacity = strength.step(
      `${part}.allowable.${when}`,
      `[σ]_${subscript}^${SUPERSCRIPT[when]}`,
      "MPa",
    )`${limit}`;
    run.judge({ sheet, id: `${part}.${when}`, clause: "8.5", basis: "parallel", demand, capacity });
  };

  const tapered = isTapered(flange);
  const bending = term`${Mf} / (${lambda} * (${S1} - ${input.corrosion})^2 * ${Ds})`;
  const sigma1 = tapered ? stress("hub.bending", "1")`${bending}` : undefined;
  const sigma0 = stress(
    "shell.bending",
    "0",
  )`${f.value === 1 ? (sigma1 ?? bending) : term`${f} * ${sigma1 ?? bending}`}`;
  const sigmaR = stress(
    "plate.radial",
    "R",
  )`(1.33 * ${F} * ${h} + ${l0}) * ${Mf} / (${lambda} * ${h}^2 * ${l0} * ${D})`;
  const sigmaT = stress("plate.hoop", "T")`${Y} * ${Mf} / (${h}^2 * ${D}) - ${Z} * ${sigmaR}`;

  const atRoot = sigma1 ?? (f.value === 1 ? sigma0 : bending);
  const root = largest(
    membranes?.hub.flatMap((m) => [
      term`abs(${atRoot} - ${m} + ${sigmaR})`,
      term`abs(${atRoot} - ${m} + ${sigmaT})`,
      term`abs(${atRoot} + ${m})`,
    ]) ?? [term`abs(${atRoot} + ${sigmaR})`, term`abs(${atRoot} + ${sigmaT})`],
  );
  const { body, ring } = metals.flanges[flange.name];
  const allowable = allowableOf(body, isTest);
  if (tapered) {
    compare("hub", "S1", root, term`${KS} * ${KT} * 1.5 * ${allowable}`);
    compare("shell", "S0", membranes ? smallEnd(sigma0, membranes) : sigma0, term`1.3 * 3 * ${allowable}`);
  } else {
    compare("shell", "S0", root, term`${KS} * ${KT} * ${input.shellAllowableFactor as Quantity} * ${allowable}`);
  }
  compare("plate", "P", term`max(abs(${sigmaR}), abs(${sigmaT}))`, term`${KT} * ${allowable}`);

  if (!ring || !ringY || !input.ring || !flange.arms.ring) return;
  const { thickness: hk, innerDiameter: Dk } = input.ring;
  const inRing = term`${ringY} * ${CF} * abs(${load}) * ${flange.arms.ring.a} / (${hk}^2 * ${Dk})`;
  compare("ring", "k", inRing, term`${KT} * ${allowableOf(ring, isTest)}`);
}

function smallEnd(sigma0: Quantity, { shell, hoop }: Membranes): Operand {
  return largest([
    term`0.3 * abs(${sigma0}) + abs(${hoop})`,
    ...shell.flatMap((m) => [term`abs(${sigma0}) + abs(${m})`, term`0.7 * abs(${sigma0}) + abs(${m} - ${hoop})`]),
  ]);
}

/** Section 9. */
export function checkRotation(
  sheet: Sheet,
  { cold }: GostJoint,
  { flange, CF }: Rated,
  run: Run,
  metals: Metals,
  Mf: Quantity,
  Pr: Quantity,
): void {
  const { D, E20, input } = flange.shape;
  const { body, ring } = metals.flanges[flange.name];
  const clause = sheet.clause("9", "parallel");
  const compare = (id: string, symbol: string, rotation: Quantity, limit: Operand) => {
    const demand =
      rotation.value < 0 ? clause.step(`${id}.largest`, `${symbol}^max`, "rad")`abs(${rotation})` : rotation;
    const step = clause.step(`${id}.allowable`, symbol.replace("θ", "[θ]"), "rad", { empirical: true });
    const capacity = run.isTest ? step`1.3 * ${limit}` : step`${limit}`;
    run.judge({ sheet, id, clause: "9", basis: "parallel", demand, capacity });
  };

  const theta = clause.step(
    "rotation.total",
    "θ",
    "rad",
  )`${Mf} * ${flange.compliance.yf} * (${E20} / ${body.get("modulus")})`;
  compare(
    "rotation",
    "θ",
    theta,
    input.hubLength ? term`min(0.013, max(0.006, 0.006 + 0.007 * (${D} - 400) / 1600))` : 0.013,
  );

  const coldRing = cold.flanges[flange.name].ring;
  if (!ring || !coldRing || !flange.arms.ring) return;
  const { a, yk } = flange.arms.ring;
  const thetaK = clause.step(
    "ring.rotation",
    "θ_k",
    "rad",
  )`${CF} * ${Pr} * ${a} * ${yk} * (${coldRing.get("modulus")} / ${ring.get("modulus")})`;
  compare("ring.rotation", "θ_k", thetaK, 0.02);
}
