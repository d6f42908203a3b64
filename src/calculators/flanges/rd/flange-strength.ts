import { largest, type Operand, sum, term } from "../../../sheet/formula.ts";
import type { Basis, Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import type { Judge } from "../comparison.ts";
import type { Forces } from "../loads.ts";
import type { Metal } from "../steel.ts";
import { rootAllowable, shellAllowable, type When } from "./allowables.ts";
import type { RdFlange } from "./rules.ts";

/** The hub's root (S1) and the shell (S0), with the ids and symbols of their stresses. */
function section(name: "hub" | "shell", digit: string, basis: Basis) {
  const surface = (side: string, letter: string, isOuter: boolean) => ({
    isOuter,
    hoop: [`${name}.${side}.hoop.assembly`, `σ_h${digit}^${letter}`, "MPa"] as const,
    meridionalIncrement: [`${name}.${side}.meridional.increment`, `Δσ_x${digit}^${letter}`, "MPa"] as const,
    hoopIncrement: [`${name}.${side}.hoop.increment`, `Δσ_h${digit}^${letter}`, "MPa"] as const,
    meridionalTotal: [`${name}.${side}.meridional.total`, `Σσ_x${digit}^${letter}`, "MPa"] as const,
    hoopTotal: [`${name}.${side}.hoop.total`, `Σσ_h${digit}^${letter}`, "MPa"] as const,
    equivalent: [`${name}.${side}.equivalent`, `σ_e${digit}^${letter}`, "MPa"] as const,
  });
  return {
    name,
    basis,
    surfaces: [surface("outer", "o", true), surface("inner", "i", false)],
    bending: [`${name}.bending.assembly`, `σ_${digit}`, "MPa"] as const,
    bendingIncrement: [`${name}.bending.increment`, `Δσ_${digit}`, "MPa"] as const,
    membrane: [`${name}.membrane`, `σ_m${digit}`, "MPa"] as const,
    stress: {
      assembly: [`${name}.stress.assembly`, `σ_S${digit}^a`, "MPa"] as const,
      operating: [`${name}.stress.operating`, `σ_S${digit}^op`, "MPa"] as const,
    },
    check: { assembly: `${name}.assembly`, operating: `${name}.operating` },
  };
}

export const HUB = section("hub", "1", "source");
export const SHELL = section("shell", "0", "example");
export type Section = typeof HUB;

/** The outer surface, then the inner. */
export type Surfaces = readonly { readonly meridional: Operand; readonly hoop: Operand }[];

export interface Assembled {
  readonly M0: Quantity;
  readonly theta: Quantity;
}

export interface Increments {
  readonly dM: Quantity;
  readonly dTheta: Quantity;
}

export const equivalent = (x: Operand, h: Operand) => term`sqrt(${x}^2 + ${h}^2 - ${x} * ${h})`;

/** 8.1. */
export function turnAtAssembly(sheet: Sheet, { arms, compliance }: RdFlange, P: Quantity): Assembled {
  const clause = sheet.clause("8.1", "example");
  const M0 = clause.step("moment.assembly", "M_0", "N·m")`${P} * ${arms.b}`;
  return { M0, theta: clause.step("rotation.assembly", "θ", "rad")`${M0} * ${compliance.yf}` };
}

/** 8.2. */
export function turnInOperation(sheet: Sheet, flange: RdFlange, dP: Quantity, { Q, condition }: Forces): Increments {
  const { arms, compliance, shape } = flange;
  const clause = sheet.clause("8.2", "example");
  const E = condition.metals.flanges[flange.name].body.get("modulus");
  const dM = clause.step("moment.increment", "ΔM", "N·m")`${dP} * ${arms.b} + ${Q} * ${arms.e}`;
  const step = clause.step("rotation.increment", "Δθ", "rad");
  return {
    dM,
    dTheta: E === shape.E20 ? step`${dM} * ${compliance.yf}` : step`${dM} * ${compliance.yf} * (${shape.E20} / ${E})`,
  };
}

export function bendingStress({ shape, compliance }: RdFlange, { name }: Section, moment: Quantity) {
  const { T, f, Ds, S1, input } = shape;
  const factor = name === "shell" && f.value !== 1 ? term`${f} * ${T}` : T;
  return term`${factor} * ${compliance.omega} * ${moment} / (${Ds} * (${S1} - ${input.corrosion})^2)`;
}

/** Bending stretches the outer surface and shortens the inner. */
function withBending(rest: Operand | undefined, bending: Operand, isOuter: boolean): Operand {
  if (rest === undefined) return isOuter ? bending : term`-${bending}`;
  return isOuter ? term`${rest} + ${bending}` : term`${rest} - ${bending}`;
}

/** The ring's rotation stretches the hub's root. The RD leaves this out for the shell. */
function ringStretch({ shape }: RdFlange, { name }: Section, E: Quantity, rotation: Quantity) {
  return name === "hub" ? term`${E} * ${shape.h} * ${rotation} / ${shape.D}` : undefined;
}

function compare(sheet: Sheet, at: Section, when: When, stress: Operand, metal: Metal, isTest: boolean) {
  const [id, symbol, unit] = at.stress[when];
  const demand = sheet.clause("8.7", at.basis).step(id, symbol, unit)`${stress}`;
  const capacity =
    at.name === "hub" ? rootAllowable(sheet, "hub", when, metal, isTest) : shellAllowable(sheet, when, metal, isTest);
  return { sheet, id: at.check[when], clause: "8.7", basis: at.basis, demand, capacity };
}

/** 8.3, 8.5 and 8.7. */
export function sectionAtAssembly(
  sheet: Sheet,
  flange: RdFlange,
  at: Section,
  { M0, theta }: Assembled,
  metal: Metal,
  isTest: boolean,
  judge: Judge,
): Surfaces {
  const sigma = sheet.clause("8.3", at.basis).step(...at.bending)`${bendingStress(flange, at, M0)}`;
  const stretch = ringStretch(flange, at, flange.shape.E20, theta);
  const surfaces = at.surfaces.map(({ isOuter, hoop }) => ({
    meridional: withBending(undefined, sigma, isOuter),
    hoop: sheet.clause("8.5", at.basis).step(...hoop)`${withBending(stretch, term`0.3 * ${sigma}`, isOuter)}`,
  }));
  // Without the stretch the two surfaces differ only in sign.
  const distinct = stretch ? surfaces : surfaces.slice(0, 1);
  judge(
    compare(
      sheet,
      at,
      "assembly",
      largest(distinct.map(({ meridional, hoop }) => equivalent(meridional, hoop))),
      metal,
      isTest,
    ),
  );
  return surfaces;
}

/** 8.4, 8.6 and 8.7. Gives the increments. */
export function sectionInOperation(
  sheet: Sheet,
  flange: RdFlange,
  at: Section,
  assembly: Surfaces,
  { dM, dTheta }: Increments,
  { Q, condition }: Forces,
  judge: Judge,
): Surfaces {
  const { D, S0, S1, input } = flange.shape;
  const metal = condition.metals.flanges[flange.name].body;
  const wall = term`${at.name === "hub" ? S1 : S0} - ${input.corrosion}`;
  const along = sheet.clause("8.4", at.basis);
  const around = sheet.clause("8.6", at.basis);
  const strength = sheet.clause("8.7", at.basis);

  const dSigma = along.step(...at.bendingIncrement)`${bendingStress(flange, at, dM)}`;
  const membrane = along.step(...at.membrane)`${Q} / (pi * ${D} * ${wall})`;
  const swelling = sum([
    term`${condition.p} * ${D} / (2 * ${wall})`,
    ringStretch(flange, at, metal.get("modulus"), dTheta),
  ]);
  const increments = at.surfaces.map(({ isOuter, meridionalIncrement, hoopIncrement }) => ({
    meridional: along.step(...meridionalIncrement)`${withBending(membrane, dSigma, isOuter)}`,
    hoop: around.step(...hoopIncrement)`${withBending(swelling, term`0.3 * ${dSigma}`, isOuter)}`,
  }));
  const equivalents = at.surfaces.map((names, side) => {
    const [before, added] = [assembly[side], increments[side]] as [Surfaces[0], Surfaces[0]];
    const meridional = strength.step(...names.meridionalTotal)`${before.meridional} + ${added.meridional}`;
    const hoop = strength.step(...names.hoopTotal)`${before.hoop} + ${added.hoop}`;
    return strength.step(...names.equivalent)`${equivalent(meridional, hoop)}`;
  });
  judge(compare(sheet, at, "operating", largest(equivalents), metal, condition.isTest));
  return increments;
}
