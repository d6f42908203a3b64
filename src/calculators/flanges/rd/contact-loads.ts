import { type Operand, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { bothSides } from "../bolts.ts";
import type { Condition } from "../conditions.ts";
import type { Belt } from "../gasket.ts";
import type { Joint } from "../joint.ts";
import { type Forces, forcesOf, noThermalLoad, thermalMismatch } from "../loads.ts";
import { heated } from "../stiffness.ts";
import { CONTACT_COEFFICIENTS } from "../tables/factors.ts";
import { headings, remarks } from "../wording/messages.ts";

// The coefficients of 12.3.7 and 12.4.2 are destroyed in our copy. These are derived from the same elastic model:
// rigid rings on three springs, which are the inner belt, the bolts and the outer belt.

export interface Belts {
  readonly outer: Belt;
  readonly a: Quantity;
  readonly b: Quantity;
  readonly gamma1: Quantity;
  readonly alpha1: Quantity;
  readonly alpha2: Quantity;
}

export interface ContactLoading {
  readonly forces: Forces;
  /** On the inner belt, and on the bolts. */
  readonly thermal: { readonly Qt1: Quantity; readonly Qt: Quantity } | undefined;
  readonly P1: Quantity;
}

/** The two belts' reactions u1, u2 to the gaps r1, r2 that a load would open at them. */
function reactions(
  sheet: Sheet,
  joint: Joint,
  { outer, a, b }: Pick<Belts, "outer" | "a" | "b">,
  yb: Operand,
  Y: Operand,
  hot: boolean,
) {
  const clause = sheet.clause(hot ? "12.4.2" : "12.3.7", "derived");
  const [id, mark] = hot ? ["contact.hot", "^t"] : ["contact.cold", ""];
  const y11 = clause.step(`${id}.inner`, `y_11${mark}`, "mm/N")`${joint.gasket.yg} + ${yb} + ${Y} * ${b}^2`;
  const y12 = clause.step(`${id}.mutual`, `y_12${mark}`, "mm/N")`${yb} - ${Y} * ${a} * ${b}`;
  const y22 = clause.step(`${id}.outer`, `y_22${mark}`, "mm/N")`${outer.yg} + ${yb} + ${Y} * ${a}^2`;
  const determinant = term`${y11} * ${y22} - ${y12}^2`;
  return (r1: Operand, r2: Operand) =>
    [
      term`(${r1} * ${y22} - ${r2} * ${y12}) / ${determinant}`,
      term`(${r2} * ${y11} - ${r1} * ${y12}) / ${determinant}`,
    ] as const;
}

/** 12.3.6 and 12.3.7: how the belts share the tightening load, and how an axial load relieves them. */
export function describeBelts(sheet: Sheet, joint: Joint, outer: Belt): Belts {
  const { input, gasket, bolts, flanges } = joint;
  const { yb } = bolts;
  sheet.section(headings.stiffness);
  const a = sheet.clause("12.3.6", "source").step("contact.arm", "a", "mm")`0.5 * (${outer.Dg} - ${bolts.Db})`;
  const b = flanges[0]?.arms.b as Quantity;
  const clause = sheet.clause("12.3.7", "derived");
  const Y = clause.step(
    "contact.flangeCompliance",
    "Y",
    "1/(N·mm)",
  )`${bothSides(input, flanges, ({ compliance }) => compliance.yf)}`;
  const Z = clause.step(
    "contact.loadCompliance",
    "Z",
    "1/N",
  )`${bothSides(input, flanges, ({ compliance, arms }) => term`${compliance.yf} * (${b} + ${arms.e})`)}`;
  const gamma1 = clause.step("contact.innerShare", "γ_1", "")`
    (${outer.yg} + ${Y} * ${a} * (${a} + ${b})) / (${gasket.yg} + ${outer.yg} + ${Y} * (${a} + ${b})^2)`;
  const [inner, outside] = reactions(
    sheet,
    joint,
    { outer, a, b },
    yb,
    Y,
    false,
  )(term`${yb} + ${b} * ${Z}`, term`${yb} - ${a} * ${Z}`);
  const alpha2 = clause.step("contact.reliefFactor", "α_2", "")`${inner}`;
  const alpha3 = clause.step("contact.outerReliefFactor", "α_3", "")`${outside}`;
  const alpha1 = clause.step("contact.boltFactor", "α_1", "")`1 - ${alpha2} - ${alpha3}`;
  compareWithTable6(sheet, input.flange.innerDiameter.value, [gamma1.value, alpha1.value, alpha2.value]);
  return { outer, a, b, gamma1, alpha1, alpha2 };
}

function compareWithTable6(sheet: Sheet, D: number, ours: readonly number[]): void {
  const columns = [
    { id: "source", label: remarks.valuesOf },
    { id: "innerDiameter", label: "", symbol: "D", unit: "mm" },
    { id: "gamma1", label: "", symbol: "γ_1" },
    { id: "alpha1", label: "", symbol: "α_1" },
    { id: "alpha2", label: "", symbol: "α_2" },
  ];
  sheet.table("contact.table6", remarks.table6, columns, () => {
    const nearest = CONTACT_COEFFICIENTS.reduce((best, row) =>
      Math.abs(row[0] - D) < Math.abs(best[0] - D) ? row : best,
    );
    return [
      [remarks.thisJoint, D, ...ours],
      [remarks.standardFlange, ...nearest],
    ];
  });
}

/** 12.4.1 to 12.4.3 for one condition. */
export function contactLoadingOf(outer: Sheet, joint: Joint, belts: Belts, condition: Condition): ContactLoading {
  const { input, cold, bolts, flanges } = joint;
  const forces = forcesOf(outer, joint, condition);
  const sheet = condition.on(outer);
  if (condition.isTest) {
    noThermalLoad(sheet, joint);
    return tightenBelts(outer, joint, belts, forces, undefined);
  }
  const { metals } = condition;
  const clause = sheet.clause("12.4.2", "derived");
  const mismatch = thermalMismatch(sheet, joint, condition);
  const yb = clause.step("contact.hot.bolts", "y_b^t", "mm/N")`${heated(joint, bolts.yb, cold.bolts, metals.bolts)}`;
  const Y = clause.step("contact.hot.flanges", "Y^t", "1/(N·mm)")`${bothSides(input, flanges, ({ name, compliance }) =>
    heated(joint, compliance.yf, cold.flanges[name].body, metals.flanges[name].body),
  )}`;
  const [inner, outside] = reactions(sheet, joint, belts, yb, Y, true)(mismatch, mismatch);
  const Qt1 = clause.step("contact.innerThermal", "Q_t1", "N")`${inner}`;
  const Qt2 = clause.step("contact.outerThermal", "Q_t2", "N")`${outside}`;
  const Qt = clause.step("load.thermal", "Q_t", "N")`${Qt1} + ${Qt2}`;
  return tightenBelts(outer, joint, belts, forces, { Qt1, Qt });
}

export function tightenBelts(
  sheet: Sheet,
  { gasket, rules }: Joint,
  belts: Belts,
  forces: Forces,
  thermal: ContactLoading["thermal"],
): ContactLoading {
  const { condition, Q } = forces;
  const { outer, gamma1, alpha2 } = belts;
  const relief = thermal ? term`${alpha2} * ${Q} - min(${thermal.Qt1}, 0)` : term`${alpha2} * ${Q}`;
  const P1 = condition.on(sheet).clause("12.4.3", "derived").step("bolts.tightnessLoad", "P_b1", "N")`
    pi * (${gasket.Dg} * ${gasket.b0} + ${outer.Dg} * ${outer.b0}) * ${gasket.m} * ${rules.sealedPressure(condition.p)} + ${relief} / ${gamma1}`;
  return { forces, thermal, P1 };
}
